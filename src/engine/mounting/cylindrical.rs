//! A cylindrical bore: heating it, or pressing it on, and by which ring.

use serde::Serialize;

use super::{Mounting, MountingInput, Procedure, SeatCheck, Verdict, judge};
use crate::Unit::{Celsius, Kelvin, Micrometre, Millimetre};
use crate::bearing::Cage;
use crate::fits::Seat;
use crate::profile::Rings;
use crate::sources::{FIRST_PRINCIPLES, SKF_SELF_ALIGNING, Source, TIMKEN};
use crate::{Bearing, BearingType, InputError, Key, Property, Range, Working, codes, key};

const SCHAEFFLER: Source = Source::new(key!("source.schaeffler"));
/// The expansion of bearing steel, in µm per mm and kelvin.
const EXPANSION: f64 = 0.012;
/// What the ring may cool by on its way to the shoulder.
const MARGIN_K: f64 = 30.0;
/// With less in hand than this, the ring would seize halfway. Raceway's own rule.
const LEAST_MARGIN_K: f64 = 10.0;
/// No bearing is ever heated above this (Timken).
const NEVER_ABOVE_C: f64 = 149.0;
/// Nor one that holds grease above this (SKF).
const SEALED_C: f64 = 80.0;
/// Up to this bore SKF calls a bearing small, and mounts it cold.
const SMALL_BORE_MM: f64 = 80.0;

codes! {
    /// How an inner ring goes onto a cylindrical seat.
    #[cfg_attr(feature = "schema", schemars(rename = "MountingMethod"))]
    pub enum Method in "mounting_method" {
        Induction = "induction",
        OilBath = "oil_bath",
        Press = "press",
        /// The fit is loose.
        ByHand = "by_hand",
    }
}

codes! {
    /// The ring that takes the mounting force: the one with the tight fit.
    pub enum Ring in "press_on" {
        Inner = "inner",
        Outer = "outer",
        /// Both together, through a plate.
        Both = "both",
        /// The bearing comes apart, and each ring goes to its own seat.
        Each = "each",
        Neither = "neither",
    }
}

/// The temperatures for mounting hot.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Heating {
    /// The most that this bearing and this method allow.
    pub limit_c: f64,
    /// Where the bore is just as large as the shaft. Absent if the fit is not known.
    pub free_at_c: Option<f64>,
    /// Absent if the fit is not known, or the limit is too low for it.
    pub heat_to_c: Option<f64>,
    /// The temperatures that are judged right.
    pub window_c: Option<Range>,
    pub verdict: Option<Verdict>,
}

pub(super) fn plan(
    bearing: &Bearing,
    input: &MountingInput,
    [shaft, housing]: [Option<&Seat>; 2],
    result: &mut Mounting,
    working: &mut Working,
) -> Result<(), InputError> {
    result.procedure = Some(Procedure::CylindricalSeat);
    if input.measured_clearance_um.is_some() || input.final_clearance_um.is_some() {
        working.note(key!("mounting.not_tapered"));
    }
    let shaft_fit = interference_um(shaft, result.shaft.as_ref());
    let on_shaft = shaft_fit.map(|fit| fit.max);
    let in_housing = interference_um(housing, result.housing.as_ref()).map(|fit| fit.max);
    result.press_on = on_shaft.zip(in_housing).map(|(inner, outer)| ring(bearing.kind, inner > 0.0, outer > 0.0));
    if on_shaft.is_none() {
        working.warn(key!("mounting.fit_unknown"));
    }

    let room = input.room_temperature_c.unwrap_or(MountingInput::DEFAULT_ROOM_TEMPERATURE_C);
    let free_at = match on_shaft.filter(|&interference| interference > 0.0) {
        Some(interference) => Some(free_at_c(room, interference, working.require(bearing, Property::Bore)?, working)),
        None => None,
    };
    let suffices = |method| free_at.is_none_or(|free_at| free_at + LEAST_MARGIN_K <= limit(bearing, method).0);
    let is_small = bearing.get(Property::Bore).is_some_and(|bore| bore <= SMALL_BORE_MM);
    let recommended = match (shaft_fit, free_at) {
        (Some(_), None) => Method::ByHand,
        // Heat does little for a bore that is mostly loose, and makes the outer ring tighter in its housing.
        (Some(fit), _) if is_small || fit.mean() <= 0.0 => Method::Press,
        // Its bore is toleranced to slide onto an unground shaft, and a pin or screw holds it.
        _ if bearing.variant.extended_inner_ring => Method::Press,
        _ if suffices(Method::Induction) => Method::Induction,
        _ if suffices(Method::OilBath) && bearing.variant.sealing.is_none() => Method::OilBath,
        _ => Method::Press,
    };
    let method = input.mounting_method.unwrap_or(recommended);
    result.method = Some(method);
    let unsuitable = match method {
        Method::ByHand if free_at.is_some() => Some(key!("mounting.too_tight_for_hand")),
        Method::OilBath if bearing.variant.sealing.is_some() => Some(key!("mounting.sealed_in_oil")),
        Method::Induction | Method::OilBath if !suffices(method) => Some(key!("mounting.heat_not_enough")),
        _ => None,
    };
    if let Some(code) = unsuitable {
        working.problem(code).remedy("mounting_method", recommended);
    }
    if matches!(method, Method::Induction | Method::OilBath) {
        result.heating = Some(heating(bearing, method, free_at, input.heated_to_c, working));
    } else if recommended == Method::Press && !suffices(Method::OilBath) {
        working.note(key!("mounting.press_as_heat_not_enough"));
    }
    Ok(())
}

/// The interference that the seat can have: as measured if it was, else by its class.
fn interference_um(seat: Option<&Seat>, check: Option<&SeatCheck>) -> Option<Range> {
    check.and_then(|check| check.interference_um).or(seat?.interference_um)
}

/// The force must never pass through the rolling elements (Timken).
fn ring(kind: BearingType, inner_tight: bool, outer_tight: bool) -> Ring {
    match (inner_tight, outer_tight) {
        (false, false) => Ring::Neither,
        (true, false) => Ring::Inner,
        (false, true) => Ring::Outer,
        (true, true) => match kind.shape().rings {
            Rings::Joined => Ring::Both,
            Rings::Separable | Rings::ConeAndCup => Ring::Each,
        },
    }
}

/// The temperature at which the bore has grown by the interference: T = T_room + δ / (α · d).
///
/// δ in µm, d in mm, α = 0.012 µm/(mm·K). Holds for a steel ring that is heated evenly.
fn free_at_c(room_c: f64, interference_um: f64, bore_mm: f64, working: &mut Working) -> f64 {
    let free_at = room_c + interference_um / (EXPANSION * bore_mm);
    (working.step(key!("mounting.step_free_at"), FIRST_PRINCIPLES).formula("T_0 = T_room + delta / (alpha * d)"))
        .with("T_room", Celsius.of(room_c))
        .with("delta", Micrometre.of(interference_um))
        .with("alpha", EXPANSION)
        .with("d", Millimetre.of(bore_mm))
        .gives(Celsius.of(free_at));
    free_at
}

/// The temperature in °C that no method may take this bearing above.
pub fn most_heat_c(bearing: &Bearing) -> f64 {
    if bearing.variant.sealing.is_some() { SEALED_C } else { NEVER_ABOVE_C }
}

/// The most to heat to in °C, with the reason and its source.
fn limit(bearing: &Bearing, method: Method) -> (f64, Key<'static>, Source) {
    if bearing.variant.sealing.is_some() {
        (SEALED_C, key!("mounting.limit_sealed"), SKF_SELF_ALIGNING)
    } else if method == Method::Induction {
        (93.0, key!("mounting.limit_induction"), TIMKEN)
    } else if bearing.variant.cage == Some(Cage::Polyamide) {
        (120.0, key!("mounting.limit_polyamide"), SKF_SELF_ALIGNING)
    } else {
        (121.0, key!("mounting.limit_oil"), TIMKEN)
    }
}

/// The temperature to heat to: T = min(T_0 + 30 K, T_limit), in °C. The margin is that of Schaeffler's heating chart.
fn heating(
    bearing: &Bearing,
    method: Method,
    free_at: Option<f64>,
    reading: Option<f64>,
    working: &mut Working,
) -> Heating {
    let (limit_c, reason, source) = limit(bearing, method);
    working.step(key!("mounting.step_limit"), source).because(reason).gives(Celsius.of(limit_c));
    let heat_to_c = free_at.filter(|free_at| free_at + LEAST_MARGIN_K <= limit_c).map(|free_at| {
        let heat_to = (free_at + MARGIN_K).min(limit_c);
        (working.step(key!("mounting.step_heat_to"), SCHAEFFLER).formula("T = min(T_0 + DeltaT, T_max)"))
            .with("T_0", Celsius.of(free_at))
            .with("DeltaT", Kelvin.of(MARGIN_K))
            .with("T_max", Celsius.of(limit_c))
            .gives(Celsius.of(heat_to));
        if free_at + MARGIN_K > limit_c {
            working.note(key!("mounting.small_margin")).with("margin", Kelvin.of(limit_c - free_at));
        }
        heat_to
    });
    let window_c = heat_to_c.and(free_at).map(|free_at| Range::new(free_at + LEAST_MARGIN_K, limit_c));
    let verdict = reading.and_then(|reading| judge_heat(reading, free_at, limit_c, working));
    Heating { limit_c, free_at_c: free_at, heat_to_c, window_c, verdict }
}

fn judge_heat(reading_c: f64, free_at: Option<f64>, limit_c: f64, working: &mut Working) -> Option<Verdict> {
    // No heater for bearings gets there; a digit too many does.
    if reading_c > 400.0 {
        working.warn(key!("mounting.impossible_temperature")).with("reading", Celsius.of(reading_c));
        return Some(Verdict::Questioned);
    }
    // The limits are whole degrees Fahrenheit, rounded: 200 °F is 93.3 °C.
    let slack = 0.5;
    if reading_c > limit_c + slack {
        let (code, limit) = match reading_c > NEVER_ABOVE_C + slack {
            true => (key!("mounting.overheated"), NEVER_ABOVE_C),
            false => (key!("mounting.above_limit"), limit_c),
        };
        working.problem(code).with("limit", Celsius.of(limit));
        return Some(Verdict::TooHot);
    }
    let window = Range::new(free_at? + LEAST_MARGIN_K, limit_c);
    Some(judge(reading_c, window, slack, [Verdict::TooCold, Verdict::Right, Verdict::TooHot]))
}
