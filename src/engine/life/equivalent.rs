//! The one load that does to a bearing what its radial and axial loads do together.

use super::factors::{dynamic_factors, static_factors};
use crate::Unit::Kilonewton;
use crate::conditions::{AXIAL_LOAD, RADIAL_LOAD};
use crate::profile::LoadFactors;
use crate::sources::{ISO_76, ISO_281};
use crate::{Bearing, InputError, Working, key};

/// The equivalent dynamic load P = X·Fr + Y·Fa.
pub(crate) struct EquivalentLoad {
    pub p_kn: f64,
    pub x: f64,
    pub y: f64,
    /// The ratio Fa/Fr above which X and Y change, where it was needed.
    pub e: Option<f64>,
}

/// The equivalent dynamic load of any type of bearing (ISO 281:2007, tables 3 and 8; NSK equation 5.26).
///
/// P = X·Fr + Y·Fa in kN. An axial load on a bearing whose factors are unknown is refused with `axial_factor_missing`.
/// Whether the bearing can carry these loads at all is for `life` to say.
pub(crate) fn equivalent_load(
    bearing: &Bearing,
    radial_kn: f64,
    axial_kn: f64,
    working: &mut Working,
) -> Result<EquivalentLoad, InputError> {
    bearing.check()?;
    dynamic_load(bearing, RADIAL_LOAD.check(radial_kn)?, AXIAL_LOAD.check(axial_kn)?, working)
}

/// As [`equivalent_load`], for inputs that have been checked.
pub(super) fn dynamic_load(
    bearing: &Bearing,
    radial_kn: f64,
    axial_kn: f64,
    working: &mut Working,
) -> Result<EquivalentLoad, InputError> {
    let (x, y, e, reason, source) = match bearing.kind.life().factors {
        LoadFactors::Fixed { dynamic, reason, .. } => (dynamic.x, dynamic.y, None, reason, dynamic.source),
        LoadFactors::Varying(_) if axial_kn == 0.0 => (1.0, 0.0, None, key!("life.no_axial_load"), ISO_281),
        LoadFactors::Varying(method) => {
            let factors = dynamic_factors(bearing, method, radial_kn, axial_kn, working)?;
            let reason = if factors.above_e { key!("life.above_e") } else { key!("life.up_to_e") };
            (factors.x, factors.y, Some(factors.e), reason, ISO_281)
        }
    };
    let p_kn = x * radial_kn + y * axial_kn;
    let mut step = working.step(key!("life.equivalent_load"), source).formula("P = X * F_r + Y * F_a").because(reason);
    step = step.with("X", x).with("F_r", Kilonewton.of(radial_kn)).with("Y", y).with("F_a", Kilonewton.of(axial_kn));
    if let Some(e) = e {
        step = step.with("e", e);
    }
    step.gives(Kilonewton.of(p_kn));
    Ok(EquivalentLoad { p_kn, x, y, e })
}

/// The equivalent static load in kN (ISO 76; NSK equations 5.30 to 5.32).
///
/// Radial bearings: P0 = X0·Fr + Y0·Fa, but no less than Fr. Thrust bearings: P0 = X0·Fr + Fa.
pub(super) fn static_load(
    bearing: &Bearing,
    radial_kn: f64,
    axial_kn: f64,
    working: &mut Working,
) -> Result<f64, InputError> {
    let (x0, y0, source) = match bearing.kind.life().factors {
        LoadFactors::Fixed { at_rest, .. } => (at_rest.x, at_rest.y, at_rest.source),
        LoadFactors::Varying(_) if axial_kn == 0.0 => (1.0, 0.0, ISO_76),
        LoadFactors::Varying(method) => {
            let (x0, y0) = static_factors(bearing, method, working)?;
            (x0, y0, ISO_76)
        }
    };
    let combined = x0 * radial_kn + y0 * axial_kn;
    let (formula, p0_kn) = if bearing.kind.is_thrust() {
        ("P_0 = X_0 * F_r + Y_0 * F_a", combined)
    } else {
        ("P_0 = max(X_0 * F_r + Y_0 * F_a, F_r)", combined.max(radial_kn))
    };
    let step = working.step(key!("life.static_load"), source).formula(formula);
    let step = step.with("X_0", x0).with("F_r", Kilonewton.of(radial_kn)).with("Y_0", y0);
    step.with("F_a", Kilonewton.of(axial_kn)).gives(Kilonewton.of(p0_kn));
    Ok(p0_kn)
}
