//! Viscosity, grease, friction and heat.

mod calendar;
mod duty;
mod grease;
mod heat;
mod input;
mod interval;
mod lubricant;
mod method;
mod quantity;
mod speed;

use serde::Serialize;

pub use crate::conditions::{DEFAULT_HOURS_PER_DAY, HOURS_PER_DAY};
pub use crate::lubricant::grade::{Grade, grades};
pub use crate::lubricant::method::Method;
pub use crate::lubricant::oil::{Oil, USUAL_INDEX, VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX};
pub use crate::lubricant::temperature::{LUBRICANT_MAX, LUBRICANT_MIN, Part, PartLimit, TemperatureLimits};
pub use crate::lubricant::thickener::{ChartRow, Compatibility, Thickener, change_grease, compatibility_chart};
pub use crate::lubricant::viscosity::{Viscosity, ViscosityInput, WANTED_VISCOSITY, viscosity};
pub use calendar::CalendarInput;
pub use grease::{FactoryGrease, Grease};
pub use heat::Heat;
pub use input::*;
pub use interval::Intervals;
pub use lubricant::{Choice, Film, Lubricant, LubricantBasis, Regime};
pub use quantity::Quantities;
pub use speed::Speeds;

use crate::lubricant::film::rated_viscosity;
use crate::lubricant::temperature::temperature_limits;
use crate::sources::Source;
use crate::{Bearing, InputError, Working, key};
use duty::Duty;
use heat::Friction;

/// Where a publication gives the reasons but no threshold.
const RACEWAY: Source = Source::new(key!("source.raceway-lubrication"));
/// Above this P/C, SKF gives up relubrication at intervals for a continuous feed or oil.
const HEAVY_LOAD: f64 = 0.25;

/// Which lubricant, how much, how often and how hot, serialised as one flat object. What lies outside a method's
/// range is absent, and a finding says why.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Lubrication {
    /// The method that the results are for.
    pub method: Method,
    pub advised_method: Method,
    /// The translation key of why that method is advised.
    pub method_reason: &'static str,
    pub greased_for_life: bool,
    /// The highest level of an oil bath at rest, below the shaft's axis.
    pub oil_level_mm: Option<f64>,
    #[serde(flatten)]
    pub choice: Choice,
    /// The lubricant that the results are for.
    pub lubricant: Option<Lubricant>,
    #[serde(flatten)]
    pub film: Film,
    #[serde(flatten)]
    pub quantities: Quantities,
    #[serde(flatten)]
    pub intervals: Intervals,
    /// The known life of the grease, carried over to the operating temperature.
    pub grease_life_by_rule_h: Option<f64>,
    pub calendar_ics: Option<String>,
    /// Of the old thickener with the one entered or advised.
    pub compatibility: Option<Compatibility>,
    #[serde(flatten)]
    pub heat: Heat,
    #[serde(flatten)]
    pub speeds: Speeds,
    pub temperature_limits: TemperatureLimits,
}

/// The lubrication of a bearing. It needs the bore and the outside diameter; what else is missing leaves gaps.
pub fn lubrication(
    bearing: &Bearing,
    input: &LubricationInput,
    working: &mut Working,
) -> Result<Lubrication, InputError> {
    let duty = &Duty::new(bearing, input, working)?;
    let rated = duty.turns().then(|| rated_viscosity(duty.mean_diameter, input.speed_rpm, working));
    if rated.is_none() {
        working.note(key!("lubrication.standing"));
    }
    let friction = Friction::of(duty, working);
    let uncooled_c = friction.as_ref().zip(rated).and_then(|(it, rated)| it.temperature_with(rated, input.ambient()));
    let (advised_method, method_reason) = method::advise(duty, uncooled_c, working);
    let method = method::in_use(duty, advised_method, working);
    let speeds = speed::check(duty, method, working);
    let oil_level_mm = if method == Method::OilBath { method::bath_level(duty, working) } else { None };

    let (choice, lubricant) = lubricant::choose(duty, method, rated, working)?;
    let range = lubricant::range(duty, method, &choice, working);
    let temperature_limits = temperature_limits(bearing, range, input.temperature_c, working);
    let within_range = range.contains(input.temperature_c);
    let oil = lubricant.map(Lubricant::oil);
    let viscosity = oil.filter(|_| within_range).and_then(|oil| oil.viscosity_at(input.temperature_c, working));
    let mut film = lubricant::film(duty, viscosity, rated, working);
    lubricant::report_thin_film(duty, &film, &choice, working);
    film.start_viscosity_mm2s = oil.and_then(|oil| lubricant::cold_start(duty, method, oil, range, working));

    let quantities = quantity::quantities(duty, working);
    let grease_works =
        method == Method::Grease && temperature_limits.parts.iter().all(|part| part.allows(input.temperature_c));
    let intervals = if grease_works && duty.turns() {
        interval::intervals(duty, quantities.dose_g, working)
    } else {
        Intervals::default()
    };
    let grease_life_by_rule_h = if grease_works { interval::life_by_rule(input, working) } else { None };
    let new_thickener = input.thickener.or(choice.grease.map(|grease| grease.thickener));
    let compatibility = input.old_thickener.zip(new_thickener).map(|(old, new)| change_grease(old, new, working));

    let mut heat = heat::losses(duty, friction.as_ref(), viscosity, working);
    if let Some((friction, oil)) = friction.zip(oil) {
        heat.running_temperature_c = heat::running_temperature(duty, &friction, oil, method, working);
    }
    Ok(Lubrication {
        method,
        advised_method,
        method_reason: method_reason.as_str(),
        greased_for_life: duty.is_greased_for_life(),
        oil_level_mm,
        choice,
        lubricant,
        film,
        quantities,
        intervals,
        grease_life_by_rule_h,
        calendar_ics: schedule(input, intervals, working)?,
        compatibility,
        heat,
        speeds,
        temperature_limits,
    })
}

fn schedule(
    input: &LubricationInput,
    intervals: Intervals,
    working: &mut Working,
) -> Result<Option<String>, InputError> {
    let Some(calendar) = &input.calendar else { return Ok(None) };
    let file = calendar.to_ics(intervals.interval_days.unwrap_or(0.0))?;
    if file.is_none() {
        working.note(key!("lubrication.no_schedule"));
    }
    Ok(file)
}
