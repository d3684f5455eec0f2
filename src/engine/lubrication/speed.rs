//! The speed against the bearing's thermal and mechanical limits.

use serde::Serialize;

use super::duty::Duty;
use super::interval;
use crate::Unit::{Millimetre, MillimetrePerMinute, Rpm};
use crate::lubricant::method::Method;
use crate::sources::FIRST_PRINCIPLES;
use crate::{Property, Working, key};

/// From this share of its rating for grease Timken counts a bearing as fast.
const FAST_SHARE: f64 = 0.75;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Speeds {
    /// n·dm.
    pub speed_factor_mm_min: f64,
    /// The thermal reference speed with the method in use.
    pub reference_rpm: Option<f64>,
    pub limiting_rpm: Option<f64>,
}

/// The thermal reference speed. A maker that gives only one means it for oil and grease alike.
pub(super) fn reference(duty: &Duty, with_grease: bool) -> Option<f64> {
    let for_grease = duty.bearing.get(Property::GreaseReferenceSpeed);
    let for_oil = duty.bearing.get(Property::ReferenceSpeed);
    if with_grease { for_grease.or(for_oil) } else { for_oil.or(for_grease) }
}

/// Where no speed rating is known, grease ends at an n·dm of Raceway's own.
pub(super) fn outruns_grease(duty: &Duty) -> bool {
    let limit = if duty.bearing.kind.has_balls() { 500_000.0 } else { 300_000.0 };
    reference(duty, true).or(duty.bearing.get(Property::LimitingSpeed)).is_none() && duty.speed_factor() > limit
}

/// Whether the speed calls for a thinner base oil and less grease in the housing.
pub(super) fn is_fast(duty: &Duty) -> bool {
    let published = [reference(duty, true), duty.bearing.get(Property::LimitingSpeed)];
    let rating = published.into_iter().flatten().reduce(f64::min).unwrap_or_else(|| interval::top_speed(duty));
    duty.input.speed_rpm >= FAST_SHARE * rating
}

pub(super) fn check(duty: &Duty, method: Method, working: &mut Working) -> Speeds {
    let speed = duty.input.speed_rpm;
    let speeds = Speeds {
        speed_factor_mm_min: duty.speed_factor(),
        reference_rpm: reference(duty, method == Method::Grease),
        limiting_rpm: working.read(duty.bearing, Property::LimitingSpeed),
    };
    working
        .step(key!("lubrication.speed_factor"), FIRST_PRINCIPLES)
        .formula("A = n * d_m")
        .with("n", Rpm.of(speed))
        .with("d_m", Millimetre.of(duty.mean_diameter))
        .gives(MillimetrePerMinute.of(speeds.speed_factor_mm_min));
    match (speeds.limiting_rpm, speeds.reference_rpm) {
        (Some(limit), _) if speed > limit => {
            working.problem(key!("lubrication.above_limiting")).with("limit", Rpm.of(limit))
        }
        (_, Some(limit)) if speed > limit => {
            working.warn(key!("lubrication.above_reference")).with("limit", Rpm.of(limit))
        }
        _ if method == Method::Grease && outruns_grease(duty) => working.warn(key!("lubrication.too_fast_for_grease")),
        (None, _) => working.note(key!("lubrication.no_limiting_speed")),
        _ => return speeds,
    };
    speeds
}
