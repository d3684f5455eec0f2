//! The modified rating life: reliability, lubrication and contamination.

use super::rating::Life;
use super::service::{Cleanliness, Conditions};
use crate::Unit::{Hour, Kilonewton, Millimetre};
use crate::lubricant::film::{LEAST_KAPPA, rated_viscosity, viscosity_ratio};
use crate::sources::{ISO_281, NSK};
use crate::{Bearing, Code, InputError, Property, Working, key};

const GREATEST_KAPPA: f64 = 4.0;
const GREATEST_FACTOR: f64 = 50.0;
/// Where the standard's charts of eC·Cu/P end.
const GREATEST_LOAD_RATIO: f64 = 5.0;

/// Lnm = a1·aISO·L10 (ISO 281:2007), or a1·a2·a3·L10 (NSK equation 5.7), if either was asked for.
pub(super) fn modify(
    life: &mut Life,
    bearing: &Bearing,
    load_kn: f64,
    speed_rpm: f64,
    conditions: &Conditions,
    working: &mut Working,
) -> Result<(), InputError> {
    if !conditions.modifies() {
        return Ok(());
    }
    life.a1 = Some(conditions.a1);
    if let (None, Some(viscosity)) = (conditions.service.a23, conditions.viscosity_mm2s) {
        let mean_diameter = bearing.mean_diameter_mm()?;
        let rated = rated_viscosity(mean_diameter, speed_rpm, working);
        let kappa = viscosity_ratio(viscosity, rated, working);
        (life.viscosity_mm2s, life.rated_viscosity_mm2s, life.kappa) = (Some(viscosity), Some(rated), Some(kappa));
        if kappa < LEAST_KAPPA {
            working.problem(key!("life.film_too_thin")).with("kappa", kappa);
            return Ok(());
        }
        let contamination = contamination_factor(conditions, mean_diameter, working);
        let limit = fatigue_limit(bearing, mean_diameter, working)?;
        let ratio = (contamination * limit / load_kn).min(GREATEST_LOAD_RATIO);
        let step = working.step(key!("life.load_ratio"), ISO_281).formula("x = min(e_C * P_u / P, 5)");
        step.with("e_C", contamination)
            .with("P_u", Kilonewton.of(limit))
            .with("P", Kilonewton.of(load_kn))
            .gives(ratio);
        let mut factor = a_iso(bearing, kappa, ratio, working);
        if kappa < 1.0 {
            factor = thin_film(factor, bearing, contamination, ratio, conditions.service.ep_additives, working);
            working.warn(key!("life.thin_film")).with("kappa", kappa);
        }
        (life.contamination_factor, life.pu_kn, life.a_iso) = (Some(contamination), Some(limit), Some(factor));
    }
    let (Some(total), Some(revolutions), Some(hours)) = (total_factor(life, conditions), life.l10_mrev, life.l10_h)
    else {
        return Ok(());
    };
    let (source, formula, second) = match (conditions.service.a23, life.a_iso) {
        (Some(a23), _) => (NSK.equation("5.7"), "L_nm = a_1 * a_23 * L_10h", Some(("a_23", a23))),
        (_, Some(a_iso)) => (ISO_281, "L_nm = a_1 * a_ISO * L_10h", Some(("a_ISO", a_iso))),
        _ => (ISO_281, "L_nm = a_1 * L_10h", None),
    };
    let mut step = working.step(key!("life.modified"), source).formula(formula).with("a_1", conditions.a1);
    if let Some((symbol, factor)) = second {
        step = step.with(symbol, factor);
    }
    step.with("L_10h", Hour.of(hours)).gives(Hour.of(total * hours));
    (life.lnm_mrev, life.lnm_h) = (Some(total * revolutions), Some(total * hours));
    Ok(())
}

/// Lnm/L10. Absent if a lubricant was given for which there is no aISO.
pub(super) fn total_factor(life: &Life, conditions: &Conditions) -> Option<f64> {
    if let (Some(modified), Some(basic)) = (life.lnm_h, life.l10_h) {
        return Some(modified / basic);
    }
    let service = conditions.service;
    let lubricated = service.viscosity_mm2s.or(service.viscosity_40_mm2s).is_some();
    Some(conditions.a1 * service.a23.or(if lubricated { life.a_iso } else { Some(1.0) })?)
}

/// eC as entered, else the middle of the range for the level of cleanliness (ISO 281:2007, table 13).
fn contamination_factor(conditions: &Conditions, mean_diameter_mm: f64, working: &mut Working) -> f64 {
    if let Some(entered) = conditions.service.contamination_factor {
        return entered;
    }
    let level = conditions.service.cleanliness.unwrap_or(Cleanliness::Normal);
    let by_level = if mean_diameter_mm < 100.0 {
        [1.0, 0.7, 0.55, 0.4, 0.2, 0.05, 0.0]
    } else {
        [1.0, 0.85, 0.7, 0.5, 0.3, 0.05, 0.0]
    };
    let factor = by_level[level.index()];
    let step = working.step(key!("life.contamination"), ISO_281.table("13")).because(key!("life.middle_of_range"));
    step.with("level", level).with("d_m", Millimetre.of(mean_diameter_mm)).gives(factor);
    factor
}

/// Pu in kN as published, else estimated from C0 (ISO 281:2007, annex B).
fn fatigue_limit(bearing: &Bearing, mean_diameter_mm: f64, working: &mut Working) -> Result<f64, InputError> {
    if let Some(published) = working.read(bearing, Property::FatigueLimit) {
        return Ok(published);
    }
    let rating = working.require(bearing, Property::StaticRating)?;
    let (formula, divisor, power) = if bearing.kind.has_balls() {
        ("P_u = C_0 / 22 * min(100 / d_m, 1)^0.5", 22.0, 0.5)
    } else {
        ("P_u = C_0 / 8.2 * min(100 / d_m, 1)^0.3", 8.2, 0.3)
    };
    let limit = rating / divisor * (100.0 / mean_diameter_mm).min(1.0).powf(power);
    working.mark_estimated(Property::FatigueLimit);
    let step = working.step(key!("life.fatigue_limit"), ISO_281).formula(formula).with("C_0", Kilonewton.of(rating));
    step.with("d_m", Millimetre.of(mean_diameter_mm)).gives(Kilonewton.of(limit));
    Ok(limit)
}

/// The life modification factor from κ and x = eC·Pu/P (ISO 281:2007, equations 31 to 42).
///
/// Holds from κ = 0.1; above 4 it counts as 4. The factor is at most 50.
fn a_iso(bearing: &Bearing, kappa: f64, load_ratio: f64, working: &mut Working) -> f64 {
    let reason = if kappa > GREATEST_KAPPA { key!("life.kappa_capped") } else { key!("life.kappa_range") };
    let kappa = kappa.min(GREATEST_KAPPA);
    let (q, ball, roller) = match kappa {
        ..0.4 => (0.054_381, 2.2649, 1.3993),
        ..1.0 => (0.190_87, 1.9987, 1.2348),
        _ => (0.071_739, 1.9987, 1.2348),
    };
    let thrust = bearing.kind.is_thrust();
    let (formula, constant, m, bracket, power) = if bearing.kind.has_balls() {
        let m = if thrust { 3.0 } else { 1.0 };
        let film = (2.5671 - ball / kappa.powf(q)).max(0.0).powf(0.83);
        let formula = "a_ISO = 0.1 * (1 - (2.5671 - A / kappa^q)^0.83 * (x / m)^(1 / 3))^(-9.3)";
        (formula, ball, m, 1.0 - film * (load_ratio / m).powf(1.0 / 3.0), -9.3)
    } else {
        let m = if thrust { 2.5 } else { 1.0 };
        let formula = "a_ISO = 0.1 * (1 - (1.5859 - A / kappa^q) * (x / m)^0.4)^(-9.185)";
        (formula, roller, m, 1.0 - (1.5859 - roller / kappa.powf(q)) * (load_ratio / m).powf(0.4), -9.185)
    };
    let factor = if bracket > 0.0 { 0.1 * bracket.powf(power) } else { GREATEST_FACTOR };
    let step = working.step(key!("life.a_iso"), ISO_281).with("kappa", kappa).with("x", load_ratio);
    if factor >= GREATEST_FACTOR {
        step.because(key!("life.a_iso_capped")).gives(GREATEST_FACTOR);
        return GREATEST_FACTOR;
    }
    step.formula(formula).with("A", constant).with("q", q).with("m", m).because(reason).gives(factor);
    factor
}

/// With proven EP additives and eC ≥ 0.2, a κ below 1 counts as 1, for a factor of up to 3 (ISO 281:2007).
fn thin_film(
    ordinary: f64,
    bearing: &Bearing,
    contamination: f64,
    load_ratio: f64,
    ep_additives: bool,
    working: &mut Working,
) -> f64 {
    if !ep_additives {
        return ordinary;
    }
    if contamination < 0.2 {
        working.note(key!("life.too_dirty_for_additives"));
        return ordinary;
    }
    let at_one = a_iso(bearing, 1.0, load_ratio, working);
    let factor = at_one.min(3.0).max(ordinary);
    let step = working.step(key!("life.with_additives"), ISO_281).formula("a_ISO = max(min(a_EP, 3), a_0)");
    step.with("a_EP", at_one).with("a_0", ordinary).gives(factor);
    factor
}
