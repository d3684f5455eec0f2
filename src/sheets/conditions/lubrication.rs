//! What the lubrication is calculated from.

use raceway::lubrication::{self as engine, Exposure, LubricationInput, Method, Thickener};
use raceway::{Bearing, InputError, conditions as bounds};

use super::fit::TURNING;
use super::{AMBIENT_TEMPERATURE, AXIAL_LOAD, LOAD_FACTOR, SPEED, TEMPERATURE, paired};
use crate::{Field, Inputs, ReadFields};

pub const METHOD: Field = Field::choice::<Method>("lubrication_method", None);
pub const VERTICAL_SHAFT: Field = Field::flag("vertical_shaft", false);
pub const VISCOSITY_40: Field = Field::optional(engine::VISCOSITY_40);
pub const VISCOSITY_100: Field = Field::optional(engine::VISCOSITY_100);
pub const VISCOSITY_INDEX: Field = Field::optional(engine::VISCOSITY_INDEX);
pub const LUBRICANT_MIN: Field = Field::optional(engine::LUBRICANT_MIN);
pub const LUBRICANT_MAX: Field = Field::optional(engine::LUBRICANT_MAX);
pub const THICKENER: Field = Field::choice::<Thickener>("thickener", None);
pub const OLD_THICKENER: Field = Field::choice::<Thickener>("old_thickener", None);

const RADIAL_LOAD: Field = Field::optional(bounds::RADIAL_LOAD);
pub const WANTED_KAPPA: Field = Field::number_or(engine::WANTED_KAPPA, engine::DEFAULT_KAPPA);
pub const START: Field = Field::optional(engine::START_TEMPERATURE);
pub const DIRT: Field = Field::choice::<Exposure>("dirt", Some("light"));
pub const VIBRATION: Field = Field::choice::<Exposure>("vibration", Some("light"));
pub const WET: Field = Field::flag("wet", false);
pub const FOOD_CONTACT: Field = Field::flag("food_contact", false);
pub const THROUGH_GROOVE: Field = Field::flag("feed_through_groove", false);
pub const HOUSING_VOLUME: Field = Field::optional(engine::HOUSING_VOLUME);
pub const STROKE: Field = Field::optional(engine::STROKE);
pub const HOURS_PER_DAY: Field = Field::number_or(engine::HOURS_PER_DAY, engine::DEFAULT_HOURS_PER_DAY);
pub const OIL_RISE: Field = Field::number_or(engine::OIL_RISE, engine::DEFAULT_OIL_RISE_K);
pub const KNOWN_LIFE: Field = Field::optional(engine::KNOWN_GREASE_LIFE);
pub const KNOWN_LIFE_AT: Field = Field::optional(engine::KNOWN_GREASE_TEMPERATURE);

/// The lubricant alone, in a bearing that stands still.
pub fn lubricant_input(inputs: &Inputs) -> Result<LubricationInput, InputError> {
    let mut input = LubricationInput::new(0.0, inputs.number(TEMPERATURE)?);
    input.viscosity_40_mm2s = inputs.optional(VISCOSITY_40)?;
    input.viscosity_100_mm2s = inputs.optional(VISCOSITY_100)?;
    input.viscosity_index = inputs.optional(VISCOSITY_INDEX)?;
    input.lubricant_min_c = inputs.optional(LUBRICANT_MIN)?;
    input.lubricant_max_c = inputs.optional(LUBRICANT_MAX)?;
    input.thickener = inputs.optional_choice(THICKENER)?;
    input.lubrication_method = inputs.optional_choice(METHOD)?;
    Ok(input)
}

pub fn input(inputs: &Inputs, bearing: &Bearing) -> Result<LubricationInput, InputError> {
    let mut input = lubricant_input(inputs)?;
    for (value, field) in [
        (&mut input.radial_kn, RADIAL_LOAD),
        (&mut input.axial_kn, AXIAL_LOAD),
        (&mut input.load_factor, LOAD_FACTOR),
        (&mut input.wanted_kappa, WANTED_KAPPA),
        (&mut input.ambient_c, AMBIENT_TEMPERATURE),
        (&mut input.start_c, START),
        (&mut input.housing_volume_cm3, HOUSING_VOLUME),
        (&mut input.stroke_g, STROKE),
        (&mut input.hours_per_day, HOURS_PER_DAY),
        (&mut input.oil_rise_k, OIL_RISE),
        (&mut input.known_grease_life_h, KNOWN_LIFE),
        (&mut input.known_grease_life_c, KNOWN_LIFE_AT),
    ] {
        *value = inputs.optional(field)?;
    }
    input.speed_rpm = inputs.number(SPEED)?;
    // The axial load shows 0 until it is changed, which is not a load that was entered.
    input.axial_kn = input.axial_kn.filter(|&load| load > 0.0);
    input.paired = paired(inputs, bearing)?;
    input.old_thickener = inputs.optional_choice(OLD_THICKENER)?;
    input.dirt = inputs.optional_choice(DIRT)?;
    input.vibration = inputs.optional_choice(VIBRATION)?;
    input.wet = inputs.flag(WET);
    input.food_contact = inputs.flag(FOOD_CONTACT);
    input.vertical_shaft = inputs.flag(VERTICAL_SHAFT);
    input.feed_through_groove = inputs.flag(THROUGH_GROOVE);
    input.turning = inputs.choice(TURNING)?;
    Ok(input)
}
