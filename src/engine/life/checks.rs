//! What ends a bearing before fatigue does: denting, skidding, overload, speed, tilt and heat.

use super::factors::has_opposed_rows;
use super::rating::{Case, Life, NEGLIGIBLE};
use super::service::{Conditions, Running, Service};
use crate::Unit::{Centistoke, Degree, Kilonewton, Millimetre, Rpm};
use crate::lubricant::temperature::{LubricantRange, temperature_limits};
use crate::profile::{StaticSafety, Tilt};
use crate::sources::{NSK, SKF_2018};
use crate::{Bearing, Property, Working, key};

/// s0 = C0/P0 against the least value of NSK's table 5.8.
pub(super) fn static_safety(life: &mut Life, bearing: &Bearing, service: &Service, working: &mut Working) {
    let by_running = match (service.running.unwrap_or(Running::Normal), bearing.kind.has_balls()) {
        (Running::Normal, true) => 1.0,
        (Running::Normal, false) | (Running::Shock, true) => 1.5,
        (Running::Shock, false) | (Running::Quiet, true) => 2.0,
        (Running::Quiet, false) => 3.0,
    };
    life.least_s0 = match bearing.kind.life().static_safety {
        StaticSafety::ByRunning => by_running,
        StaticSafety::Always(least) => least,
    };
    let Some(rating) = working.read(bearing, Property::StaticRating) else {
        working.note(key!("life.static_unchecked"));
        return;
    };
    if life.p0_kn < NEGLIGIBLE {
        return;
    }
    let safety = rating / life.p0_kn;
    let step = working.step(key!("life.static_safety"), NSK.equation("5.33")).formula("s_0 = C_0 / P_0");
    step.with("C_0", Kilonewton.of(rating)).with("P_0", Kilonewton.of(life.p0_kn)).gives(safety);
    if safety < life.least_s0 {
        working.problem(key!("life.static_too_low")).with("actual", safety).with("limit", life.least_s0);
    }
    life.s0 = Some(safety);
}

/// The checks of a bearing that turns.
pub(super) fn running(life: &mut Life, bearing: &Bearing, case: Case, conditions: &Conditions, working: &mut Working) {
    let load = life.p_kn.unwrap_or_default();
    overload(bearing, life.c_kn, load, working);
    life.minimum_load_kn = minimum_load(bearing, life.c_kn, case.speed_rpm, conditions, working);
    // SKF asks a radial load of an opposed pair. A single row may get its load from a preload.
    let is_opposed_pair = bearing.kind.is_matched_pair() && has_opposed_rows(bearing);
    let actual = if is_opposed_pair { case.radial_kn } else { load };
    if let Some(least) = life.minimum_load_kn.filter(|&least| actual < least) {
        working
            .warn(key!("life.below_minimum_load"))
            .with("actual", Kilonewton.of(actual))
            .with("limit", Kilonewton.of(least));
        if actual < load {
            working.note(key!("life.minimum_load_is_radial"));
        }
    }
    speed(bearing, life, case, conditions.service, working);
    if let Some(tilt) = conditions.service.shaft_misalignment_deg.filter(|&tilt| tilt > 0.0) {
        misalignment(bearing, tilt, working);
    }
    if let Some(temperature) = conditions.service.temperature_c {
        temperature_limits(bearing, LubricantRange::default(), temperature, working);
    }
}

/// The life equation holds up to P = 0.5·C, and for radial bearings up to P = C0 (NSK section 5.2.5).
fn overload(bearing: &Bearing, rating_kn: Option<f64>, load_kn: f64, working: &mut Working) {
    let dynamic = rating_kn.map_or(f64::MAX, |rating| 0.5 * rating);
    let limit = bearing.get(Property::StaticRating).filter(|_| !bearing.kind.is_thrust()).unwrap_or(f64::MAX);
    if load_kn > dynamic.min(limit) {
        let code = if limit < dynamic { key!("life.above_static_rating") } else { key!("life.above_half_rating") };
        working.problem(code).with("actual", Kilonewton.of(load_kn)).with("limit", Kilonewton.of(dynamic.min(limit)));
    }
}

/// The load in kN below which the rolling elements may skid.
fn minimum_load(
    bearing: &Bearing,
    rating_kn: Option<f64>,
    speed_rpm: f64,
    conditions: &Conditions,
    working: &mut Working,
) -> Option<f64> {
    if let Some(least) = minimum_ball_load(bearing, speed_rpm, conditions, working) {
        return Some(least);
    }
    let rule = bearing.kind.life().minimum_load;
    let share = rule.explorer_share.filter(|_| bearing.variant.explorer).unwrap_or(rule.share);
    let (formula, symbol, rating) = if rule.of_static_rating {
        ("P_min = k * C_0", "C_0", bearing.get(Property::StaticRating)?)
    } else {
        // Heat lowers the rating, but not the load that keeps the rolling elements rolling.
        ("P_min = k * C", "C", rating_kn? / conditions.temperature_factor?)
    };
    let step = working.step(key!("life.minimum_load"), rule.source).formula(formula).with("k", share);
    step.with(symbol, Kilonewton.of(rating)).gives(Kilonewton.of(share * rating));
    Some(share * rating)
}

/// Frm = kr·(ν·n/1000)^(2/3)·(dm/100)² in kN, for a radial ball bearing whose kr is given (SKF, Rolling bearings).
fn minimum_ball_load(bearing: &Bearing, speed_rpm: f64, conditions: &Conditions, working: &mut Working) -> Option<f64> {
    let service = conditions.service;
    let factor = service.minimum_load_factor.filter(|_| bearing.kind.is_radial_ball())?;
    let (Some(viscosity), Ok(mean_diameter)) =
        (service.cold_viscosity_mm2s.or(conditions.viscosity_mm2s), bearing.mean_diameter_mm())
    else {
        working.note(key!("life.minimum_load_factor_unused"));
        return None;
    };
    let least = factor * (viscosity * speed_rpm / 1000.0).powf(2.0 / 3.0) * (mean_diameter / 100.0).powi(2);
    working
        .step(key!("life.minimum_load"), SKF_2018)
        .formula("P_min = k_r * (nu * n / 1000)^(2 / 3) * (d_m / 100)^2")
        .with("k_r", factor)
        .with("nu", Centistoke.of(viscosity))
        .with("n", Rpm.of(speed_rpm))
        .with("d_m", Millimetre.of(mean_diameter))
        .gives(Kilonewton.of(least));
    Some(least)
}

/// The speed against the catalogue's two, and NSK's conditions for trusting them (NSK section 6).
fn speed(bearing: &Bearing, life: &Life, case: Case, service: &Service, working: &mut Working) {
    let speed = case.speed_rpm;
    let with_grease = if service.uses_oil() { None } else { working.read(bearing, Property::GreaseReferenceSpeed) };
    let reference = with_grease.or_else(|| working.read(bearing, Property::ReferenceSpeed));
    let limiting = working.read(bearing, Property::LimitingSpeed);
    if let Some(limit) = limiting.filter(|&limit| speed > limit) {
        working.problem(key!("life.above_limiting_speed")).with("actual", Rpm.of(speed)).with("limit", Rpm.of(limit));
        return;
    }
    let Some(lower) = reference.into_iter().chain(limiting).reduce(f64::min) else {
        working.note(key!("life.speed_unchecked"));
        return;
    };
    if speed > lower {
        working.warn(key!("life.above_reference_speed")).with("limit", Rpm.of(lower));
        if let Some(factor) = bearing.kind.life().high_speed_factor {
            let reach = (factor * lower).min(limiting.unwrap_or(f64::MAX));
            working.note(key!("life.high_speed_measures")).with("factor", factor).with("limit", Rpm.of(reach));
        }
    } else if speed > 0.7 * lower {
        working.note(key!("life.near_speed_limit")).with("limit", Rpm.of(lower));
    }
    // NSK gives the corrections only as charts, so they are named, where the speed is high enough to matter.
    if speed > 0.5 * lower {
        if life.c_kn.zip(life.p_kn).is_some_and(|(rating, load)| load > 0.08 * rating) {
            working.warn(key!("life.speed_under_heavy_load")).with("limit", Rpm.of(lower));
        }
        if !bearing.kind.is_thrust() && case.axial_kn > 0.2 * case.radial_kn {
            working.warn(key!("life.speed_under_axial_load")).with("limit", Rpm.of(lower));
        }
    }
}

/// The tilt against the bearing's own limit, else its type's.
fn misalignment(bearing: &Bearing, tilt_deg: f64, working: &mut Working) {
    let (safe, limit) = match (working.read(bearing, Property::Misalignment), bearing.kind.life().tilt) {
        (Some(limit), _) => (limit, limit),
        (None, Tilt::Minutes { safe, limit }) => (safe / 60.0, limit / 60.0),
        (None, Tilt::NotCovered) => {
            working.warn(key!("life.misalignment_unchecked"));
            return;
        }
    };
    if tilt_deg > limit {
        working.problem(key!("life.misaligned")).with("actual", Degree.of(tilt_deg)).with("limit", Degree.of(limit));
    } else if tilt_deg > safe {
        working.warn(key!("life.nearly_misaligned")).with("limit", Degree.of(limit));
    }
}
