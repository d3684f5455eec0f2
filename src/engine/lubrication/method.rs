//! Grease or oil, and how the oil is supplied.

use super::duty::Duty;
use super::input::Exposure;
use super::{RACEWAY, interval, speed};
use crate::Unit::Millimetre;
use crate::lubricant::method::Method;
use crate::sources::TIMKEN;
use crate::{Key, Working, key};

/// Above this Timken no longer advises a grease without being asked.
const HOTTEST_FOR_GREASE_C: f64 = 149.0;
/// Timken's practical upper limit for a bearing that runs for long.
pub(super) const PRACTICAL_LIMIT_C: f64 = 95.0;
/// A load up to this share of C is light.
const LIGHT_LOAD: f64 = 0.05;

/// The method to use and the translation key of why. The reasons are Timken's; the thresholds are named in the manual.
///
/// `uncooled_c` is the temperature that the bearing would reach with the thinnest oil that will do.
pub(super) fn advise(duty: &Duty, uncooled_c: Option<f64>, working: &mut Working) -> (Method, Key<'static>) {
    let input = duty.input;
    let above = |limit: Option<f64>| limit.is_some_and(|limit| input.speed_rpm > limit);
    let oil_speed = speed::reference(duty, false);
    let light = duty.load_ratio.is_some_and(|ratio| ratio <= LIGHT_LOAD);
    let (method, reason) = if duty.is_greased_for_life() {
        (Method::Grease, key!("lubrication.why_sealed"))
    } else if input.temperature_c > HOTTEST_FOR_GREASE_C {
        (Method::OilCirculation, key!("lubrication.why_hot"))
    } else if uncooled_c.is_some_and(|uncooled| uncooled > PRACTICAL_LIMIT_C.max(input.temperature_c)) {
        (Method::OilCirculation, key!("lubrication.why_cooling"))
    } else if speed::outruns_grease(duty) {
        (if light { Method::OilMist } else { Method::OilCirculation }, key!("lubrication.too_fast_for_grease"))
    } else if !above(speed::reference(duty, true)) && input.speed_rpm < interval::top_speed(duty) {
        (Method::Grease, key!("lubrication.why_grease"))
    } else if above(oil_speed) && light {
        (Method::OilMist, key!("lubrication.why_mist"))
    } else if above(oil_speed) {
        (Method::OilCirculation, key!("lubrication.why_too_fast_for_bath"))
    } else if input.wet || input.dirt >= Some(Exposure::Hard) {
        (Method::OilCirculation, key!("lubrication.why_flushing"))
    } else {
        (Method::OilBath, key!("lubrication.why_bath"))
    };
    working.step(key!("lubrication.method"), RACEWAY).because(reason).gives(method);
    (method, reason)
}

/// The method that the results are for: the user's, unless the bearing is closed.
pub(super) fn in_use(duty: &Duty, advised: Method, working: &mut Working) -> Method {
    let chosen = duty.input.lubrication_method.unwrap_or(advised);
    if chosen == advised {
        return advised;
    }
    if duty.is_greased_for_life() {
        working.warn(key!("lubrication.sealed_takes_no_oil"));
        return advised;
    }
    // Oil serves wherever grease does, and circulation wherever any oil does.
    if advised != Method::Grease && chosen != Method::OilCirculation {
        working
            .warn(key!("lubrication.other_method_advised"))
            .with("method", advised)
            .remedy("lubrication_method", advised);
    }
    chosen
}

/// How far below a horizontal shaft's axis the oil stands at rest, in mm: at the middle of the lowest rolling element.
pub(super) fn bath_level(duty: &Duty, working: &mut Working) -> Option<f64> {
    if duty.input.vertical_shaft || duty.bearing.kind.is_thrust() {
        working.note(key!("lubrication.upright_bath"));
        return None;
    }
    let level = duty.mean_diameter / 2.0;
    working
        .step(key!("lubrication.bath_level"), TIMKEN)
        .formula("h = d_m / 2")
        .with("d_m", Millimetre.of(duty.mean_diameter))
        .gives(Millimetre.of(level));
    Some(level)
}
