//! The rating life of one bearing under one load.

use std::borrow::Cow;

use serde::Serialize;

use super::equivalent::{dynamic_load, static_load};
use super::factors::needs_opposing;
use super::service::{Conditions, LIFE_WANTED, Service};
use super::varying::LifeInput;
use super::{axial, checks, modified};
use crate::Unit::{Day, Hour, Kilometre, Kilonewton, Millimetre, MillionRevolutions, Rpm, Year};
use crate::bearing::Pairing;
use crate::conditions::DEFAULT_HOURS_PER_DAY;
use crate::sources::{FIRST_PRINCIPLES, ISO_281, NSK};
use crate::{Bearing, InputError, Property, Working, input_error, key};

/// Below this, a load in kN or a speed in r/min is none at all. It keeps every life finite.
pub(super) const NEGLIGIBLE: f64 = 1e-9;

/// What a bearing does under its loads. A value that does not apply, or cannot be calculated, is absent.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Life {
    /// As it was rated: after averaging and the load factor.
    pub radial_kn: f64,
    /// As it was rated: after the load factor, and with an induced axial load.
    pub axial_kn: f64,
    pub p_kn: Option<f64>,
    pub e: Option<f64>,
    pub x: Option<f64>,
    pub y: Option<f64>,
    /// The dynamic rating that was used: of the pair, from C90, or lowered by heat.
    pub c_kn: Option<f64>,
    pub l10_mrev: Option<f64>,
    pub l10_h: Option<f64>,
    /// NSK's fn.
    pub speed_factor: Option<f64>,
    /// NSK's fh.
    pub life_factor: Option<f64>,
    pub a1: Option<f64>,
    pub viscosity_mm2s: Option<f64>,
    pub rated_viscosity_mm2s: Option<f64>,
    pub kappa: Option<f64>,
    pub contamination_factor: Option<f64>,
    pub pu_kn: Option<f64>,
    pub a_iso: Option<f64>,
    pub lnm_mrev: Option<f64>,
    pub lnm_h: Option<f64>,
    /// Of the modified life where there is one.
    pub life_years: Option<f64>,
    pub distance_km: Option<f64>,
    /// The dynamic rating that just gives the life wanted.
    pub required_c_kn: Option<f64>,
    pub p0_kn: f64,
    pub s0: Option<f64>,
    pub least_s0: f64,
    pub minimum_load_kn: Option<f64>,
    pub permissible_axial_kn: Option<f64>,
}

impl Life {
    /// The life to judge by: the modified one if it was asked for.
    pub(super) fn hours(&self, conditions: &Conditions) -> Option<f64> {
        if conditions.modifies() { self.lnm_h } else { self.l10_h }
    }
}

/// Checked loads in kN, with the load factor in them, and a speed.
#[derive(Clone, Copy)]
pub(crate) struct Case {
    pub radial_kn: f64,
    pub axial_kn: f64,
    pub peak_radial_kn: f64,
    pub speed_rpm: f64,
}

impl Case {
    pub fn steady(radial_kn: f64, axial_kn: f64, speed_rpm: f64) -> Self {
        Self { radial_kn, axial_kn, peak_radial_kn: radial_kn, speed_rpm }
    }

    pub fn turns(self) -> bool {
        self.speed_rpm >= NEGLIGIBLE
    }
}

/// The rating life and static safety of a bearing, with a finding for each check that it fails (ISO 281:2007, ISO 76).
///
/// At zero speed there is only the static check. Given the life wanted, the bearing needs no dynamic rating.
pub fn life(
    bearing: &Bearing,
    input: &LifeInput,
    service: &Service,
    working: &mut Working,
) -> Result<Life, InputError> {
    let conditions = Conditions::new(service, working)?;
    let bearing = mounted(bearing, service.paired, working)?;
    let case = input.case(conditions.load_factor, working)?;
    let mut life = rate(&bearing, case, &conditions, working)?;
    conclude(&mut life, &bearing, case.speed_rpm, &conditions, working);
    note_opposing(&bearing, working);
    Ok(life)
}

pub(super) fn note_opposing(bearing: &Bearing, working: &mut Working) {
    if needs_opposing(bearing) {
        working.note(key!("life.needs_opposing"));
    }
}

/// The exponent p of the life equation.
pub(super) fn exponent(bearing: &Bearing) -> f64 {
    if bearing.kind.has_balls() { 3.0 } else { 10.0 / 3.0 }
}

/// Whether [`Service::paired`] applies: to one row with a contact angle that is not yet part of a pair.
pub fn can_be_paired(bearing: &Bearing) -> bool {
    needs_opposing(bearing) && !bearing.kind.is_matched_pair() && bearing.variant.pairing.is_none()
}

pub(crate) fn check_paired(bearing: &Bearing, paired: Option<Pairing>) -> Result<(), InputError> {
    if paired.is_some() && !can_be_paired(bearing) {
        return Err(input_error!("not_pairable", "paired"));
    }
    Ok(())
}

/// The checked bearing, or two of it side by side as one (ISO 281:2007: C grows as i^0.7 for balls, i^(7/9) for rollers).
pub(crate) fn mounted<'a>(
    bearing: &'a Bearing,
    paired: Option<Pairing>,
    working: &mut Working,
) -> Result<Cow<'a, Bearing>, InputError> {
    bearing.check()?;
    check_paired(bearing, paired)?;
    let Some(pairing) = paired else { return Ok(Cow::Borrowed(bearing)) };
    let mut pair = bearing.clone();
    pair.variant.pairing = Some(pairing);
    let rows_exponent = if bearing.kind.has_balls() { 0.7 } else { 7.0 / 9.0 };
    if let Some(single) = dynamic_rating(bearing, working) {
        let rating = 2f64.powf(rows_exponent) * single;
        let step = working.step(key!("life.pair_rating"), ISO_281).formula("C = 2^k * C_1").with("k", rows_exponent);
        step.with("C_1", Kilonewton.of(single)).gives(Kilonewton.of(rating));
        pair.set(Property::DynamicRating, rating);
    }
    let mut derive = |from: Property, factor: f64, to: Property| {
        if let Some(value) = working.read(bearing, from) {
            pair.set(to, factor * value);
        }
    };
    derive(Property::StaticRating, 2.0, Property::StaticRating);
    derive(Property::FatigueLimit, 2.0, Property::FatigueLimit);
    if pairing != Pairing::Tandem {
        derive(Property::Y0, 2.0, Property::Y0);
    }
    if let Some(kind) = bearing.kind.pair() {
        // Y, Y1 and Y2 are 0.4, 0.45 and 0.67 times cot α.
        derive(Property::Y, 0.45 / 0.4, Property::Y1);
        derive(Property::Y, 0.67 / 0.4, Property::Y2);
        if let (None, Some(y)) = (bearing.get(Property::E), bearing.get(Property::Y)) {
            pair.set(Property::E, 0.6 / y);
        }
        pair.kind = kind;
    }
    Ok(Cow::Owned(pair))
}

/// C in kN, for one million revolutions. Where it is missing, one for 90 million is converted by the life equation.
pub(crate) fn dynamic_rating(bearing: &Bearing, working: &mut Working) -> Option<f64> {
    if let Some(rating) = working.read(bearing, Property::DynamicRating) {
        return Some(rating);
    }
    let c90 = working.read(bearing, Property::Rating90)?;
    let rating = c90 * 90f64.powf(1.0 / exponent(bearing));
    let step =
        working.step(key!("life.from_c90"), ISO_281).formula("C = 90^(1 / p) * C_90").with("p", exponent(bearing));
    step.with("C_90", Kilonewton.of(c90)).gives(Kilonewton.of(rating));
    Some(rating)
}

/// The lives, the static safety and the checks of one case.
pub(super) fn rate(
    bearing: &Bearing,
    case: Case,
    conditions: &Conditions,
    working: &mut Working,
) -> Result<Life, InputError> {
    let mut life = fatigue(bearing, case, conditions, working)?;
    check(&mut life, bearing, case, conditions, working)?;
    Ok(life)
}

/// The first half of [`rate`]: L10 = (C/P)^p million revolutions, and the modified life (ISO 281:2007).
pub(super) fn fatigue(
    bearing: &Bearing,
    case: Case,
    conditions: &Conditions,
    working: &mut Working,
) -> Result<Life, InputError> {
    let mut life = Life { radial_kn: case.radial_kn, axial_kn: case.axial_kn, ..Life::default() };
    let carried = axial::carries_direction(bearing, case, working);
    if !case.turns() {
        working.require(bearing, Property::StaticRating)?;
        working.note(key!("life.standstill"));
        return Ok(life);
    }
    let load = dynamic_load(bearing, case.radial_kn, case.axial_kn, working)?;
    (life.p_kn, life.e, life.x, life.y) = (Some(load.p_kn), load.e, Some(load.x), Some(load.y));
    let rating = dynamic_rating(bearing, working);
    if rating.is_none() && conditions.service.life_h.is_none() {
        return Err(Property::DynamicRating.missing());
    }
    let Some(heat) = conditions.temperature_factor.filter(|_| carried) else { return Ok(life) };
    life.c_kn = rating.map(|cold| hot_rating(cold, heat, working));
    if load.p_kn < NEGLIGIBLE {
        working.note(key!("life.no_load"));
        return Ok(life);
    }
    if let Some(rating) = life.c_kn {
        let revolutions = basic_life(bearing, rating, load.p_kn, working);
        life.l10_mrev = Some(revolutions);
        life.l10_h = Some(hours(revolutions, case.speed_rpm, working));
    }
    modified::modify(&mut life, bearing, load.p_kn, case.speed_rpm, conditions, working)?;
    Ok(life)
}

/// The second half of [`rate`].
pub(super) fn check(
    life: &mut Life,
    bearing: &Bearing,
    case: Case,
    conditions: &Conditions,
    working: &mut Working,
) -> Result<(), InputError> {
    life.p0_kn = static_load(bearing, case.peak_radial_kn, case.axial_kn, working)?;
    checks::static_safety(life, bearing, conditions.service, working);
    life.permissible_axial_kn = axial::permissible_axial_load(bearing, case, conditions.service, working);
    if case.turns() {
        checks::running(life, bearing, case, conditions, working);
    }
    Ok(())
}

fn hot_rating(cold_kn: f64, factor: f64, working: &mut Working) -> f64 {
    if factor < 1.0 {
        let step =
            working.step(key!("life.hot_rating"), NSK.equation("5.4")).formula("C_t = f_t * C").with("f_t", factor);
        step.with("C", Kilonewton.of(cold_kn)).gives(Kilonewton.of(factor * cold_kn));
    }
    factor * cold_kn
}

pub(super) fn basic_life(bearing: &Bearing, rating_kn: f64, load_kn: f64, working: &mut Working) -> f64 {
    let revolutions = (rating_kn / load_kn).powf(exponent(bearing));
    let reason = if bearing.kind.has_balls() { key!("life.ball_exponent") } else { key!("life.roller_exponent") };
    (working.step(key!("life.basic"), ISO_281).formula("L_10 = (C / P)^p").because(reason))
        .with("C", Kilonewton.of(rating_kn))
        .with("P", Kilonewton.of(load_kn))
        .with("p", exponent(bearing))
        .gives(MillionRevolutions.of(revolutions));
    revolutions
}

pub(super) fn hours(revolutions: f64, speed_rpm: f64, working: &mut Working) -> f64 {
    let hours = 1e6 * revolutions / (60.0 * speed_rpm);
    let step = working.step(key!("life.hours"), ISO_281).formula("L_10h = 10^6 * L_10 / (60 * n)");
    step.with("L_10", MillionRevolutions.of(revolutions)).with("n", Rpm.of(speed_rpm)).gives(Hour.of(hours));
    hours
}

/// Puts a life into the user's terms, and judges it against what is wanted.
pub(super) fn conclude(
    life: &mut Life,
    bearing: &Bearing,
    speed_rpm: f64,
    conditions: &Conditions,
    working: &mut Working,
) {
    let service = conditions.service;
    life_factor(life, bearing, speed_rpm, service, working);
    life.required_c_kn = required_rating(life, bearing, speed_rpm, conditions, working);
    let Some(hours) = life.hours(conditions) else { return };
    if let Some(wanted) = service.life_h.filter(|&wanted| hours < wanted) {
        working
            .problem(key!("life.too_short"))
            .with("life", Hour.of(hours))
            .with("wanted", LIFE_WANTED.unit.of(wanted));
    }
    let (daily, days) =
        (service.hours_per_day.unwrap_or(DEFAULT_HOURS_PER_DAY), service.days_per_year.unwrap_or(365.0));
    let years = hours / (daily * days);
    let step = working.step(key!("life.years"), FIRST_PRINCIPLES).formula("L_y = L_h / (t_d * N_d)");
    step.with("L_h", Hour.of(hours)).with("t_d", Hour.of(daily)).with("N_d", Day.of(days)).gives(Year.of(years));
    life.life_years = Some(years);
    if let Some(wheel) = service.wheel_diameter_mm {
        let revolutions = hours * 60.0 * speed_rpm / 1e6;
        let distance = std::f64::consts::PI * wheel * revolutions;
        let step = working.step(key!("life.distance"), FIRST_PRINCIPLES).formula("L_s = pi * D * L");
        step.with("D", Millimetre.of(wheel))
            .with("L", MillionRevolutions.of(revolutions))
            .gives(Kilometre.of(distance));
        life.distance_km = Some(distance);
    }
}

/// fn = (0.03·n)^(−1/p) and fh = fn·C/P, so that L10h = 500·fh^p (NSK tables 5.1 and 5.2).
fn life_factor(life: &mut Life, bearing: &Bearing, speed_rpm: f64, service: &Service, working: &mut Working) {
    let (Some(rating), Some(load), Some(_)) = (life.c_kn, life.p_kn, life.l10_h) else { return };
    let speed_factor = (0.03 * speed_rpm).powf(-1.0 / exponent(bearing));
    let step = working.step(key!("life.fn"), NSK.table("5.2")).formula("f_n = (0.03 * n)^(-1 / p)");
    step.with("n", Rpm.of(speed_rpm)).with("p", exponent(bearing)).gives(speed_factor);
    let factor = speed_factor * rating / load;
    let step = working.step(key!("life.fh"), NSK.table("5.2")).formula("f_h = f_n * C / P").with("f_n", speed_factor);
    step.with("C", Kilonewton.of(rating)).with("P", Kilonewton.of(load)).gives(factor);
    (life.speed_factor, life.life_factor) = (Some(speed_factor), Some(factor));

    let Some(usual) = service.application.map(|application| application.life_factors()) else { return };
    if factor < usual.min {
        working.warn(key!("life.below_guide")).with("factor", factor).with("least", usual.min);
    } else if factor > usual.max {
        working.note(key!("life.above_guide")).with("factor", factor).with("most", usual.max);
    } else {
        working.note(key!("life.within_guide")).with("factor", factor);
    }
}

/// The life equation solved for C, with the life factors as they are for this bearing.
fn required_rating(
    life: &Life,
    bearing: &Bearing,
    speed_rpm: f64,
    conditions: &Conditions,
    working: &mut Working,
) -> Option<f64> {
    let (wanted, load, heat) = (conditions.service.life_h?, life.p_kn?, conditions.temperature_factor?);
    if load < NEGLIGIBLE || !axial::takes_direction(bearing, life.radial_kn, life.axial_kn) {
        return None;
    }
    let factor = if conditions.modifies() { modified::total_factor(life, conditions)? } else { 1.0 };
    let rating = load / heat * (60.0 * speed_rpm * wanted / (1e6 * factor)).powf(1.0 / exponent(bearing));
    working
        .step(key!("life.required_rating"), ISO_281)
        .formula("C_req = P / f_t * (60 * n * L_h / (10^6 * a))^(1 / p)")
        .with("P", Kilonewton.of(load))
        .with("f_t", heat)
        .with("n", Rpm.of(speed_rpm))
        .with("L_h", Hour.of(wanted))
        .with("a", factor)
        .with("p", exponent(bearing))
        .gives(Kilonewton.of(rating));
    Some(rating)
}
