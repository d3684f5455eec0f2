//! The lubricating film: the viscosity that a bearing needs, and how the lubricant compares.

use crate::Unit::{Centistoke, Millimetre, Rpm};
use crate::sources::ISO_281;
use crate::{Working, key};

/// ISO 281's methods begin here.
pub(crate) const LEAST_KAPPA: f64 = 0.1;

/// Viscosity that a bearing needs at its operating temperature, in mm²/s (ISO 281:2007).
///
/// ν₁ = 45 000 · n^−0.83 · dm^−0.5 below 1000 r/min, otherwise 4500 · n^−0.5 · dm^−0.5.
/// Holds for mineral oils and a speed above zero. The two branches differ by 2 % where they meet.
pub(crate) fn rated_viscosity(mean_diameter_mm: f64, speed_rpm: f64, working: &mut Working) -> f64 {
    let (formula, reason, speed_term) = if speed_rpm < 1000.0 {
        ("nu_1 = 45000 / (n^0.83 * sqrt(d_m))", key!("lubrication.below_1000"), 45_000.0 / speed_rpm.powf(0.83))
    } else {
        ("nu_1 = 4500 / (sqrt(n) * sqrt(d_m))", key!("lubrication.from_1000"), 4500.0 / speed_rpm.sqrt())
    };
    let rated = speed_term / mean_diameter_mm.sqrt();
    working
        .step(key!("lubrication.rated_viscosity"), ISO_281)
        .formula(formula)
        .with("n", Rpm.of(speed_rpm))
        .with("d_m", Millimetre.of(mean_diameter_mm))
        .because(reason)
        .gives(Centistoke.of(rated));
    rated
}

/// The viscosity ratio κ = ν/ν₁ (ISO 281:2007). The standard's methods begin at 0.1, which the caller checks.
pub(crate) fn viscosity_ratio(viscosity_mm2s: f64, rated_viscosity_mm2s: f64, working: &mut Working) -> f64 {
    let kappa = viscosity_mm2s / rated_viscosity_mm2s;
    working
        .step(key!("lubrication.kappa"), ISO_281)
        .formula("kappa = nu / nu_1")
        .with("nu", Centistoke.of(viscosity_mm2s))
        .with("nu_1", Centistoke.of(rated_viscosity_mm2s))
        .gives(kappa);
    kappa
}
