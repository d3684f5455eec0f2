//! What the life and its checks take from the type.

use crate::Key;
use crate::sources::Source;

#[derive(Clone, Copy)]
pub struct LifeRules {
    pub factors: LoadFactors,
    pub radial_limit: RadialLimit,
    pub axial_limit: AxialLimit,
    pub static_safety: StaticSafety,
    pub minimum_load: MinimumLoad,
    /// By how much special design and lubrication can raise a speed that heat limits, if NSK's table 6.1 says.
    pub high_speed_factor: Option<f64>,
    pub tilt: Tilt,
}

/// The factors of P = X·Fr + Y·Fa and of P0 = X0·Fr + Y0·Fa.
#[derive(Clone, Copy)]
pub enum LoadFactors {
    /// The same for every bearing and load.
    Fixed {
        dynamic: FixedFactors,
        at_rest: FixedFactors,
        /// The translation key of why.
        reason: Key<'static>,
    },
    /// They change where Fa/Fr passes e.
    Varying(VaryingFactors),
}

#[derive(Clone, Copy)]
pub struct FixedFactors {
    pub x: f64,
    pub y: f64,
    pub source: Source,
}

/// Where e and Y come from, if the maker gives none (ISO 281:2007, tables 3 and 8).
#[derive(Clone, Copy)]
pub enum VaryingFactors {
    /// The table of deep groove ball bearings, by f0·Fa/C0.
    ByRelativeLoad,
    /// The table of angular contact ball bearings, from 15° to 45°.
    ByTabledAngle,
    /// Multiples of tan α and cot α.
    ByTangent,
}

/// The radial load up to which the life equation applies (NSK section 5.4.1).
#[derive(Clone, Copy)]
pub enum RadialLimit {
    Unlimited,
    Zero,
    ShareOfAxial(f64),
}

/// What limits the axial load, besides the life.
#[derive(Clone, Copy, PartialEq)]
pub enum AxialLimit {
    /// The balls reach the edge of their groove.
    Groove,
    /// The rollers' ends overheat on the ribs.
    Ribs,
    NotCovered,
}

/// The least s0.
#[derive(Clone, Copy)]
pub enum StaticSafety {
    /// By NSK's table 5.8.
    ByRunning,
    Always(f64),
}

/// The load below which the rolling elements may skid, as a share of a rating.
#[derive(Clone, Copy)]
pub struct MinimumLoad {
    pub share: f64,
    /// For SKF's Explorer class, where it differs.
    pub explorer_share: Option<f64>,
    /// Of C0, and not of C.
    pub of_static_rating: bool,
    pub source: Source,
}

/// The misalignment that a bearing takes, if it has no limit of its own.
#[derive(Clone, Copy)]
pub enum Tilt {
    /// In minutes of arc: SKF's 2′ to 4′ if tapered, else NSK's 4′ (section 3.4).
    Minutes {
        safe: f64,
        limit: f64,
    },
    NotCovered,
}
