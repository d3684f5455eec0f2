//! How fits and heat change a bearing's radial clearance. Rings, shafts and housings are thick-walled cylinders (Lamé).

use super::HousingMaterial;
use super::fit::Case;
use crate::Unit::{Celsius, Kelvin, Micrometre, Millimetre};
use crate::sources::{FIRST_PRINCIPLES, JTEKT, NTN, SKF_2018, TIMKEN};
use crate::{Working, key};

/// Sizes hold at this temperature.
pub(super) const MEASURING_TEMPERATURE_C: f64 = 20.0;
const POISSON: f64 = 0.3;
/// Steel's modulus of elasticity over aluminium's.
const ALLOY_COMPLIANCE: f64 = 3.0;

/// Each raceway lies this share of D − d from its ring's seat.
fn raceway_share(case: &Case<'_>) -> f64 {
    if case.bearing.kind.has_balls() { 0.2 } else { 0.25 }
}

/// The bore over the inner raceway's diameter, k.
pub(super) fn inner_ratio(case: &Case<'_>) -> f64 {
    case.bore_mm / (case.bore_mm + raceway_share(case) * (case.outside_mm - case.bore_mm))
}

/// The seat pressure on a hollow shaft over that on a solid one: (1 − k₀²)/(1 − k²·k₀²), k₀ being its bore ratio.
pub(super) fn hollow_share(case: &Case<'_>) -> f64 {
    let (k, k0) = (inner_ratio(case), case.input.shaft_bore_mm.unwrap_or(0.0) / case.bore_mm);
    (1.0 - k0 * k0) / (1.0 - k * k * k0 * k0)
}

/// The share of the shaft's interference by which the inner raceway grows: Timken's 0.8, or k.
pub(super) fn inner_factor(case: &Case<'_>, working: &mut Working) -> f64 {
    let k = inner_ratio(case);
    let solid = if case.is_timken_spherical() {
        working.step(key!("fits.inner_factor"), TIMKEN).because(key!("fits.factor_timken")).gives(0.8);
        0.8
    } else {
        let step = working.step(key!("fits.inner_factor"), NTN.table("8.5")).formula("f_1 = d / (d + q * (D - d))");
        let step = step.with("d", Millimetre.of(case.bore_mm)).with("D", Millimetre.of(case.outside_mm));
        step.with("q", raceway_share(case)).because(key!("fits.factor_geometry")).gives(k);
        k
    };
    let Some(shaft_bore_mm) = case.input.shaft_bore_mm.filter(|mm| *mm > 0.0) else { return solid };
    let hollow = solid * hollow_share(case);
    let step = working
        .step(key!("fits.hollow_factor"), FIRST_PRINCIPLES)
        .formula("f_h = f_1 * (1 - k_0^2) / (1 - k^2 * k_0^2)");
    step.with("f_1", solid).with("k_0", shaft_bore_mm / case.bore_mm).with("k", k).gives(hollow);
    hollow
}

/// The share of the housing's interference by which the outer raceway shrinks: Timken's 0.6, or h = De/D,
/// less where the housing is thin or of light alloy.
pub(super) fn outer_factor(case: &Case<'_>, working: &mut Working) -> f64 {
    let h = 1.0 - raceway_share(case) * (1.0 - case.bore_mm / case.outside_mm);
    let massive = if case.is_timken_spherical() {
        working.step(key!("fits.outer_factor"), TIMKEN).because(key!("fits.factor_timken")).gives(0.6);
        0.6
    } else {
        let step = working.step(key!("fits.outer_factor"), JTEKT).formula("f_2 = (D - q * (D - d)) / D");
        let step = step.with("d", Millimetre.of(case.bore_mm)).with("D", Millimetre.of(case.outside_mm));
        step.with("q", raceway_share(case)).because(key!("fits.factor_geometry")).gives(h);
        h
    };
    let h0 = case.input.housing_outside_mm.map_or(0.0, |mm| case.outside_mm / mm);
    let compliance = if case.input.housing_material == HousingMaterial::LightAlloy { ALLOY_COMPLIANCE } else { 1.0 };
    if h0 == 0.0 && compliance == 1.0 {
        return massive;
    }
    let wall = compliance * ((1.0 + h0 * h0) / (1.0 - h0 * h0) + POISSON) - POISSON;
    let step = working
        .step(key!("fits.housing_compliance"), FIRST_PRINCIPLES)
        .formula("w = m * ((1 + h_0^2) / (1 - h_0^2) + nu) - nu");
    step.with("m", compliance).with("h_0", h0).with("nu", POISSON).gives(wall);
    let yielding = massive * 2.0 / (1.0 + h * h + wall * (1.0 - h * h));
    let step = working
        .step(key!("fits.yielding_factor"), FIRST_PRINCIPLES)
        .formula("f_w = 2 * f_2 / (1 + h^2 + w * (1 - h^2))");
    step.with("f_2", massive).with("h", h).with("w", wall).gives(yielding);
    yielding
}

/// How much looser a light-alloy housing is at a temperature, in µm: (23 − 12)·10⁻⁶/K · D · (T − 20 °C).
pub(super) fn housing_growth_um(case: &Case<'_>, temperature_c: f64, working: &mut Working) -> f64 {
    if case.input.housing_material != HousingMaterial::LightAlloy {
        return 0.0;
    }
    let growth = 0.011 * case.outside_mm * (temperature_c - MEASURING_TEMPERATURE_C);
    let step = working.step(key!("fits.housing_growth"), NTN).formula("Delta_h = (0.023 - 0.012) * D * (T - 20)");
    step.with("D", Millimetre.of(case.outside_mm)).with("T", Celsius.of(temperature_c)).gives(Micrometre.of(growth));
    growth
}

/// The clearance that a warmer inner ring takes, in µm: 0.012 · ΔT · dm (SKF, 2018).
pub(super) fn thermal_loss_um(case: &Case<'_>, working: &mut Working) -> f64 {
    let (difference_k, mean_mm) = (case.input.ring_difference_k(), (case.bore_mm + case.outside_mm) / 2.0);
    let loss = 0.012 * difference_k * mean_mm;
    let step = working.step(key!("fits.thermal_loss"), SKF_2018).formula("Delta_T = 0.012 * DeltaT * d_m");
    step.with("DeltaT", Kelvin.of(difference_k)).with("d_m", Millimetre.of(mean_mm)).gives(Micrometre.of(loss));
    loss
}
