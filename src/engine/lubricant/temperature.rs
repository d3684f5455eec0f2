//! The temperatures that a bearing's parts can stand, and the part that gives way first.

use serde::Serialize;

use crate::Unit::Celsius;
use crate::bearing::{Cage, Sealing, Stabilisation};
use crate::sources::{SKF_SELF_ALIGNING, SKF_TAPERED, Source, TIMKEN};
use crate::{Bearing, Bounds, InputError, Maker, Working, codes, input_error, key};

pub const LUBRICANT_MIN: Bounds = Bounds::new("lubricant_min_c", Celsius, -100.0, 100.0);
pub const LUBRICANT_MAX: Bounds = Bounds::new("lubricant_max_c", Celsius, 0.0, 400.0);

const ENTERED: Source = Source::new(key!("source.lubricant-data"));
/// Timken's lower limit for rings, metal cages and shields.
const COLDEST_C: f64 = -54.0;
/// Above this, ordinary bearing steel falls below 58 HRC.
const FULL_HARDNESS_C: f64 = 120.0;

codes! {
    /// What sets a limit of temperature.
    #[cfg_attr(feature = "schema", schemars(rename = "LimitedPart"))]
    pub enum Part in "limited_part" {
        Steel = "steel",
        Stabilisation = "stabilisation",
        Cage = "cage",
        Seal = "seal",
        Lubricant = "lubricant",
    }
}

/// A lubricant's working temperatures, as far as they are known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct LubricantRange {
    pub min_c: Option<f64>,
    pub max_c: Option<f64>,
}

impl LubricantRange {
    pub(crate) fn check(self) -> Result<(), InputError> {
        match (LUBRICANT_MIN.check_optional(self.min_c)?, LUBRICANT_MAX.check_optional(self.max_c)?) {
            (Some(min), Some(max)) if max < min => {
                Err(input_error!("too_small", LUBRICANT_MAX.key).with("min", Celsius.of(min)))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn contains(self, temperature_c: f64) -> bool {
        self.min_c.is_none_or(|min| temperature_c >= min) && self.max_c.is_none_or(|max| temperature_c <= max)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct PartLimit {
    pub part: Part,
    pub min_c: Option<f64>,
    pub max_c: Option<f64>,
}

impl PartLimit {
    pub fn allows(&self, temperature_c: f64) -> bool {
        LubricantRange { min_c: self.min_c, max_c: self.max_c }.contains(temperature_c)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct TemperatureLimits {
    /// A cage of unknown material and a lubricant of unknown range are left out.
    pub parts: Vec<PartLimit>,
    /// The part with the lowest upper limit.
    pub binding: Part,
    pub max_c: f64,
}

/// The limits of steel, stabilisation, cage, seal and lubricant, with a finding for each that the temperature passes.
///
/// From Timken's tables 13 to 15, and from SKF for polyamide cages and nitrile seals.
pub(crate) fn temperature_limits(
    bearing: &Bearing,
    lubricant: LubricantRange,
    temperature_c: f64,
    working: &mut Working,
) -> TemperatureLimits {
    let mut limits = TemperatureLimits { parts: Vec::new(), binding: Part::Steel, max_c: f64::MAX };
    let mut add = |part: Part, min_c: Option<f64>, max_c: Option<f64>, source: Source| {
        limits.parts.push(PartLimit { part, min_c, max_c });
        report(part, min_c, max_c, temperature_c, working);
        let Some(max) = max_c else { return };
        working.step(key!("lubrication.temperature_limit"), source).with("part", part).gives(Celsius.of(max));
        if max < limits.max_c {
            (limits.binding, limits.max_c) = (part, max);
        }
    };

    let stable_c = stable_up_to(bearing);
    // Stabilised through-hardening steel serves to 232 °C; for a higher class the maker chooses a steel to match.
    let steel_c = if stable_c > FULL_HARDNESS_C { stable_c.max(232.0) } else { FULL_HARDNESS_C };
    add(Part::Steel, None, Some(steel_c), TIMKEN.table("14"));
    add(Part::Stabilisation, Some(COLDEST_C), Some(stable_c), TIMKEN.table("13"));
    match bearing.variant.cage {
        Some(Cage::Steel) => add(Part::Cage, Some(COLDEST_C), Some(204.0), TIMKEN.table("15")),
        Some(Cage::Brass) => add(Part::Cage, Some(COLDEST_C), Some(260.0), TIMKEN.table("15")),
        Some(Cage::Polyamide) => add(Part::Cage, None, Some(120.0), SKF_TAPERED),
        None => {}
    }
    match bearing.variant.sealing {
        Some(Sealing::Sealed | Sealing::OneSeal) => add(Part::Seal, Some(-40.0), Some(100.0), SKF_SELF_ALIGNING),
        Some(Sealing::Shielded | Sealing::OneShield) => {
            add(Part::Seal, Some(COLDEST_C), Some(204.0), TIMKEN.table("15"));
        }
        None => {}
    }
    if lubricant != LubricantRange::default() {
        add(Part::Lubricant, lubricant.min_c, lubricant.max_c, ENTERED);
    }
    if temperature_c > FULL_HARDNESS_C && temperature_c <= steel_c {
        working.note(key!("lubrication.hardness_falls")).with("limit", Celsius.of(FULL_HARDNESS_C));
    }
    limits
}

/// Reports a temperature outside a part's limits.
pub(super) fn report(part: Part, min_c: Option<f64>, max_c: Option<f64>, temperature_c: f64, working: &mut Working) {
    let (code, limit) = match (min_c, max_c) {
        (Some(min), _) if temperature_c < min => (key!("lubrication.too_cold"), min),
        (_, Some(max)) if temperature_c > max => (key!("lubrication.too_hot"), max),
        _ => return,
    };
    working.problem(code).with("part", part).with("limit", Celsius.of(limit));
}

/// Timken stabilises its roller bearings as standard. Of other makers' nothing is assumed.
fn stable_up_to(bearing: &Bearing) -> f64 {
    let as_standard = bearing.kind.lubrication().timken_stable_c.filter(|_| bearing.made_by() == Some(Maker::Timken));
    match bearing.variant.stabilisation {
        Some(Stabilisation::S0) => 150.0,
        Some(Stabilisation::S1) => 200.0,
        Some(Stabilisation::S2) => 250.0,
        Some(Stabilisation::S3) => 300.0,
        Some(Stabilisation::S4) => 350.0,
        None => as_standard.unwrap_or(FULL_HARDNESS_C),
    }
}
