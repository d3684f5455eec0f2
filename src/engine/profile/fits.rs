//! What the seats and the clearance take from the type.

use crate::sources::Source;

#[derive(Clone, Copy)]
pub struct FitRules {
    pub seats: SeatRules,
    /// The rows of `shaft-classes.csv`, for a load that travels around the inner ring, if there are any.
    pub gripping_shaft: Option<Table>,
    pub ring_tolerances: RingTolerances,
    pub clearance: Clearance,
}

/// The rows of a table that have this `family`, and where they are published.
#[derive(Clone, Copy)]
pub struct Table {
    pub family: &'static str,
    pub source: Source,
}

/// The set of rules that advises the classes of shaft and housing. docs/methods/fits.md gives each.
#[derive(Clone, Copy, PartialEq)]
pub enum SeatRules {
    /// SKF's for radial bearings.
    Radial,
    /// Those, for a bearing that has no ring that must float.
    Adjusted,
    /// SKF's for a matched pair, which keep its axial clearance.
    MatchedPair,
    /// Timken's tables 6 and 7 for spherical roller bearings.
    Spherical,
    /// SKF's for a thrust bearing that takes no radial load.
    AxialOnly,
    /// SKF's for a thrust bearing that may take a radial load too.
    CombinedThrust,
}

/// The tolerances of the bore and the outside diameter.
#[derive(Clone, Copy, PartialEq)]
pub enum RingTolerances {
    Radial,
    Tapered,
    /// As `Tapered`, but an inch ring has plus tolerances.
    TaperedOrInch,
    Thrust,
}

/// The clearance of a new bearing.
#[derive(Clone, Copy)]
pub enum Clearance {
    /// Radial, in the classes of `radial-clearance.csv`.
    Classes {
        cylindrical_bore: Table,
        /// If there are rows for one.
        tapered_bore: Option<Table>,
        /// The bore above which C3 is standard, if it ever is.
        c3_above_mm: Option<f64>,
    },
    /// Axial, by `matched-pairs.csv`. A pair in tandem gets its clearance on mounting.
    MatchedPair,
    SetOnMounting,
    /// A thrust bearing has none.
    NoneOfItsOwn,
}
