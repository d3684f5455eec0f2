//! The fields for the conditions of service, which the tab and the tools share.

use raceway::life::Service;
use raceway::life::service::{self as bounds, Application, AxialDuration, Cleanliness, ReliabilityTable, Running};
use raceway::{Bearing, BearingType, InputError};

use crate::fits::ON_SLEEVE;
use crate::lubrication::{
    HOURS_PER_DAY, LUBRICANT_MAX, LUBRICANT_MIN, METHOD, THICKENER, VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX,
    lubricant_fields,
};
use crate::pages::conditions::{LOAD_FACTOR, TEMPERATURE, load_factor_control, paired, paired_control};
use crate::{Block, Context, Field, Inputs, ReadFields};

pub(super) const LIFE_WANTED: Field = Field::optional(bounds::LIFE_WANTED);
const RUNNING: Field = Field::choice::<Running>("running", Some("normal"));
const MISALIGNMENT: Field = Field::number_or(bounds::MISALIGNMENT, 0.0);

const RELIABILITY: Field = Field::number_or(bounds::RELIABILITY, 90.0);
const RELIABILITY_TABLE: Field = Field::choice::<ReliabilityTable>("reliability_table", Some("iso_2007"));
const EP_ADDITIVES: Field = Field::flag("ep_additives", false);
const VISCOSITY: Field = Field::optional(bounds::VISCOSITY);
const CLEANLINESS: Field = Field::choice::<Cleanliness>("cleanliness", Some("normal"));
const CONTAMINATION_FACTOR: Field = Field::optional(bounds::CONTAMINATION_FACTOR);
const A23: Field = Field::optional(bounds::A23);

const APPLICATION: Field = Field::choice::<Application>("application", None);
const DAYS_PER_YEAR: Field = Field::number_or(bounds::DAYS_PER_YEAR, 365.0);
const WHEEL_DIAMETER: Field = Field::optional(bounds::WHEEL_DIAMETER);
const AXIAL_DURATION: Field = Field::choice::<AxialDuration>("axial_duration", Some("continuous"));
const MINIMUM_LOAD_FACTOR: Field = Field::optional(bounds::MINIMUM_LOAD_FACTOR);
const COLD_VISCOSITY: Field = Field::optional(bounds::COLD_VISCOSITY);

pub(super) fn modified_life_fold(cx: &Context) -> Block {
    let mut blocks = vec![cx.fields(&[RELIABILITY, RELIABILITY_TABLE])];
    blocks.extend(lubricant_fields(cx));
    blocks.extend([
        cx.fields(&[METHOD, CLEANLINESS, EP_ADDITIVES]),
        Block::Note(cx.text("life.entered_factors")),
        cx.fields(&[VISCOSITY, CONTAMINATION_FACTOR, A23]),
    ]);
    cx.folded("life.modified_fold", blocks)
}

pub(super) fn use_fold(cx: &Context, bearing: &Bearing) -> Block {
    let mut controls = vec![cx.control(APPLICATION).when_empty(cx.text("life.not_given"))];
    controls
        .extend([RUNNING, HOURS_PER_DAY, DAYS_PER_YEAR, WHEEL_DIAMETER, MISALIGNMENT].map(|field| cx.control(field)));
    controls.extend(paired_control(cx, bearing));
    if bearing.kind == BearingType::CylindricalRoller {
        controls.push(cx.control(AXIAL_DURATION));
    }
    if bearing.kind.is_radial_ball() {
        controls.extend([cx.control(MINIMUM_LOAD_FACTOR), cx.control(COLD_VISCOSITY)]);
    }
    if bearing.variant.tapered_bore || cx.inputs.flag(ON_SLEEVE) {
        controls.push(cx.control(ON_SLEEVE));
    }
    cx.folded("life.use_fold", vec![Block::Fields(controls)])
}

/// As [`use_fold`], for a tool, which has no one bearing. Its own fields follow the load factor.
pub(super) fn tool_use_fold(cx: &Context, own: &[Field]) -> Block {
    let fields = own.iter().chain(&[TEMPERATURE, MISALIGNMENT, RUNNING]).map(|field| cx.control(*field));
    cx.folded("life.use_fold", vec![Block::Fields([load_factor_control(cx)].into_iter().chain(fields).collect())])
}

/// What holds for any bearing.
pub(super) fn general(cx: &Context) -> Result<Service, InputError> {
    let inputs = cx.inputs;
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

/// With the fields of [`use_fold`].
pub(super) fn of_bearing(cx: &Context, bearing: &Bearing) -> Result<Service, InputError> {
    let inputs = cx.inputs;
    let mut service = general(cx)?;
    crate::lubrication::complete_lubricant(cx, bearing, &mut service)?;
    service.application = inputs.optional_choice(APPLICATION)?;
    service.hours_per_day = inputs.optional(HOURS_PER_DAY)?;
    service.days_per_year = inputs.optional(DAYS_PER_YEAR)?;
    service.wheel_diameter_mm = inputs.optional(WHEEL_DIAMETER)?;
    service.on_sleeve = inputs.flag(ON_SLEEVE);
    service.paired = paired(cx, bearing)?;
    if bearing.kind == BearingType::CylindricalRoller {
        service.axial_duration = inputs.optional_choice(AXIAL_DURATION)?;
    }
    if bearing.kind.is_radial_ball() {
        service.minimum_load_factor = inputs.optional(MINIMUM_LOAD_FACTOR)?;
        service.cold_viscosity_mm2s = inputs.optional(COLD_VISCOSITY)?;
    }
    Ok(service)
}

/// The inputs of [`general`] that go along from a tool to a bearing, but for the load factor.
pub(super) fn carried(cx: &Context) -> Inputs {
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
    fields.into_iter().filter_map(|field| Some((field.key(), cx.inputs.get(&field.key())?))).collect()
}
