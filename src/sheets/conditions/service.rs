//! The conditions of service, which the life of any bearing is calculated with.

use raceway::life::Service;
use raceway::life::service::{self as bounds, Application, AxialDuration, Cleanliness, ReliabilityTable, Running};
use raceway::profile::AxialLimit;
use raceway::{Bearing, InputError};

use super::fit::ON_SLEEVE;
use super::lubrication::{
    HOURS_PER_DAY, LUBRICANT_MAX, LUBRICANT_MIN, METHOD, THICKENER, VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX,
};
use super::{LOAD_FACTOR, TEMPERATURE, paired};
use crate::{Field, Inputs, ReadFields};

pub const LIFE_WANTED: Field = Field::optional(bounds::LIFE_WANTED);
pub const RUNNING: Field = Field::choice::<Running>("running", Some("normal"));
pub const MISALIGNMENT: Field = Field::number_or(bounds::MISALIGNMENT, 0.0);

pub const RELIABILITY: Field = Field::number_or(bounds::RELIABILITY, 90.0);
pub const RELIABILITY_TABLE: Field = Field::choice::<ReliabilityTable>("reliability_table", Some("iso_2007"));
pub const EP_ADDITIVES: Field = Field::flag("ep_additives", false);
pub const VISCOSITY: Field = Field::optional(bounds::VISCOSITY);
pub const CLEANLINESS: Field = Field::choice::<Cleanliness>("cleanliness", Some("normal"));
pub const CONTAMINATION_FACTOR: Field = Field::optional(bounds::CONTAMINATION_FACTOR);
pub const A23: Field = Field::optional(bounds::A23);

pub const APPLICATION: Field = Field::choice::<Application>("application", None);
pub const DAYS_PER_YEAR: Field = Field::number_or(bounds::DAYS_PER_YEAR, 365.0);
pub const WHEEL_DIAMETER: Field = Field::optional(bounds::WHEEL_DIAMETER);
pub const AXIAL_DURATION: Field = Field::choice::<AxialDuration>("axial_duration", Some("continuous"));
pub const MINIMUM_LOAD_FACTOR: Field = Field::optional(bounds::MINIMUM_LOAD_FACTOR);
pub const COLD_VISCOSITY: Field = Field::optional(bounds::COLD_VISCOSITY);

/// What holds for any bearing.
pub fn general(inputs: &Inputs) -> Result<Service, InputError> {
    let mut service = Service::default();
    for (value, field) in [
        (&mut service.load_factor, LOAD_FACTOR),
        (&mut service.life_h, LIFE_WANTED),
        (&mut service.temperature_c, TEMPERATURE),
        (&mut service.reliability_pct, RELIABILITY),
        (&mut service.viscosity_40_mm2s, VISCOSITY_40),
        (&mut service.viscosity_100_mm2s, VISCOSITY_100),
        (&mut service.viscosity_index, VISCOSITY_INDEX),
        (&mut service.lubricant_min_c, LUBRICANT_MIN),
        (&mut service.lubricant_max_c, LUBRICANT_MAX),
        (&mut service.viscosity_mm2s, VISCOSITY),
        (&mut service.contamination_factor, CONTAMINATION_FACTOR),
        (&mut service.a23, A23),
        (&mut service.shaft_misalignment_deg, MISALIGNMENT),
    ] {
        *value = inputs.optional(field)?;
    }
    service.reliability_table = inputs.optional_choice(RELIABILITY_TABLE)?;
    service.lubrication_method = inputs.optional_choice(METHOD)?;
    service.thickener = inputs.optional_choice(THICKENER)?;
    service.cleanliness = inputs.optional_choice(CLEANLINESS)?;
    service.running = inputs.optional_choice(RUNNING)?;
    service.ep_additives = inputs.flag(EP_ADDITIVES);
    Ok(service)
}

/// With the fields that only a bearing's own page has.
pub fn of_bearing(inputs: &Inputs, bearing: &Bearing) -> Result<Service, InputError> {
    let mut service = general(inputs)?;
    service.application = inputs.optional_choice(APPLICATION)?;
    service.hours_per_day = inputs.optional(HOURS_PER_DAY)?;
    service.days_per_year = inputs.optional(DAYS_PER_YEAR)?;
    service.wheel_diameter_mm = inputs.optional(WHEEL_DIAMETER)?;
    service.on_sleeve = inputs.flag(ON_SLEEVE);
    service.paired = paired(inputs, bearing)?;
    if bearing.kind.life().axial_limit == AxialLimit::Ribs {
        service.axial_duration = inputs.optional_choice(AXIAL_DURATION)?;
    }
    if bearing.kind.is_radial_ball() {
        service.minimum_load_factor = inputs.optional(MINIMUM_LOAD_FACTOR)?;
        service.cold_viscosity_mm2s = inputs.optional(COLD_VISCOSITY)?;
    }
    Ok(service)
}

/// The inputs of [`general`] that go along from a tool to a bearing, but for the load factor.
pub fn carried(inputs: &Inputs) -> Inputs {
    let fields = [
        LIFE_WANTED,
        TEMPERATURE,
        RELIABILITY,
        RELIABILITY_TABLE,
        VISCOSITY_40,
        VISCOSITY_100,
        VISCOSITY_INDEX,
        LUBRICANT_MIN,
        LUBRICANT_MAX,
        THICKENER,
        VISCOSITY,
        METHOD,
        CLEANLINESS,
        CONTAMINATION_FACTOR,
        EP_ADDITIVES,
        A23,
        RUNNING,
        MISALIGNMENT,
    ];
    fields.into_iter().filter_map(|field| Some((field.key(), inputs.get(&field.key())?))).collect()
}
