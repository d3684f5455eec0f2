//! The inputs of the Lubrication tab.

use raceway::lubrication::{self as engine, Exposure, LubricationInput, Method, Thickener};
use raceway::{Bearing, InputError, conditions as bounds};

use super::shelf;
use crate::fits::TURNING;
use crate::pages::conditions::{self, AMBIENT_TEMPERATURE, AXIAL_LOAD, SPEED, TEMPERATURE};
use crate::{Block, Context, Field, ReadFields};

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
const WANTED_KAPPA: Field = Field::number_or(engine::WANTED_KAPPA, engine::DEFAULT_KAPPA);
const START: Field = Field::optional(engine::START_TEMPERATURE);
const DIRT: Field = Field::choice::<Exposure>("dirt", Some("light"));
const VIBRATION: Field = Field::choice::<Exposure>("vibration", Some("light"));
const WET: Field = Field::flag("wet", false);
const FOOD_CONTACT: Field = Field::flag("food_contact", false);
const THROUGH_GROOVE: Field = Field::flag("feed_through_groove", false);
const HOUSING_VOLUME: Field = Field::optional(engine::HOUSING_VOLUME);
const STROKE: Field = Field::optional(engine::STROKE);
pub const HOURS_PER_DAY: Field = Field::number_or(engine::HOURS_PER_DAY, engine::DEFAULT_HOURS_PER_DAY);
const OIL_RISE: Field = Field::number_or(engine::OIL_RISE, engine::DEFAULT_OIL_RISE_K);
const KNOWN_LIFE: Field = Field::optional(engine::KNOWN_GREASE_LIFE);
const KNOWN_LIFE_AT: Field = Field::optional(engine::KNOWN_GREASE_TEMPERATURE);

pub fn form(cx: &Context, bearing: &Bearing) -> Vec<Block> {
    let surroundings = [AMBIENT_TEMPERATURE, START, DIRT, VIBRATION, WET, FOOD_CONTACT, VERTICAL_SHAFT, TURNING];
    let greasing = [STROKE, HOURS_PER_DAY, HOUSING_VOLUME, THROUGH_GROOVE];
    let old_thickener = cx.control(OLD_THICKENER).when_empty(cx.text("lubrication.not_known"));
    let mut more = Vec::from([WANTED_KAPPA, OIL_RISE, KNOWN_LIFE, KNOWN_LIFE_AT].map(|field| cx.control(field)));
    more.push(conditions::load_factor_control(cx));
    more.extend(conditions::paired_control(cx, bearing));
    let own = vec![
        cx.section("lubrication.lubricant", [vec![cx.fields(&[METHOD])], shelf::lubricant_fields(cx)].concat()),
        cx.folded("lubrication.surroundings", vec![cx.fields(&surroundings)]),
        cx.folded("lubrication.greasing", vec![cx.fields(&greasing), Block::Fields(vec![old_thickener])]),
        cx.folded("lubrication.more", vec![Block::Fields(more)]),
    ];
    conditions::form(cx, bearing, vec![conditions::further(cx, "lubrication.further", own)])
}

/// The lubricant alone, in a bearing that stands still.
pub fn lubricant_input(cx: &Context) -> Result<LubricationInput, InputError> {
    let mut input = LubricationInput::new(0.0, cx.inputs.number(TEMPERATURE)?);
    input.viscosity_40_mm2s = cx.inputs.optional(VISCOSITY_40)?;
    input.viscosity_100_mm2s = cx.inputs.optional(VISCOSITY_100)?;
    input.viscosity_index = cx.inputs.optional(VISCOSITY_INDEX)?;
    input.lubricant_min_c = cx.inputs.optional(LUBRICANT_MIN)?;
    input.lubricant_max_c = cx.inputs.optional(LUBRICANT_MAX)?;
    input.thickener = cx.inputs.optional_choice(THICKENER)?;
    input.lubrication_method = cx.inputs.optional_choice(METHOD)?;
    Ok(input)
}

pub fn input(cx: &Context, bearing: &Bearing) -> Result<LubricationInput, InputError> {
    let inputs = cx.inputs;
    let mut input = lubricant_input(cx)?;
    for (value, field) in [
        (&mut input.radial_kn, RADIAL_LOAD),
        (&mut input.axial_kn, AXIAL_LOAD),
        (&mut input.load_factor, conditions::LOAD_FACTOR),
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
    input.paired = conditions::paired(cx, bearing)?;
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
