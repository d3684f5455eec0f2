//! What the fit is calculated from.

use raceway::bearing::{ClearanceClass, Precision};
use raceway::fits::{self, FitInput, HousingMaterial, SeatFinish, Turning};
use raceway::{Bearing, InputError, key};

use super::{AMBIENT_TEMPERATURE, AXIAL_LOAD, LOAD_FACTOR, RADIAL_LOAD, SPEED, TEMPERATURE, paired};
use crate::{Field, Inputs, ReadFields};

pub const TURNING: Field = Field::choice::<Turning>("turning", Some("shaft"));
pub const SHOCKS: Field = Field::flag("shocks", false);
pub const CLEARANCE_CLASS: Field = Field::choice::<ClearanceClass>("clearance_class", None);
pub const ON_SLEEVE: Field = Field::flag("on_sleeve", false);
pub const SEAT_FINISH: Field = Field::choice::<SeatFinish>("seat_finish", None);
pub const SHAFT_CLASS: Field = Field::text("shaft_class");
pub const HOUSING_CLASS: Field = Field::text("housing_class");
pub const PRECISION: Field = Field::choice::<Precision>("precision", None);
pub const MUST_SLIDE: Field = Field::flag("must_slide", false);
pub const SPLIT_HOUSING: Field = Field::flag("split_housing", false);
pub const THIN_HOUSING: Field = Field::flag("thin_housing", false);
pub const HOT_SHAFT: Field = Field::flag("hot_shaft", false);
pub const HIGH_PRECISION: Field = Field::flag("high_precision", false);
pub const EASY_DUTY: Field = Field::flag("easy_duty", false);
pub const SLEEVE_SHAFT: Field = Field::optional(fits::SLEEVE_SHAFT);
pub const SHAFT_BORE: Field = Field::optional(fits::SHAFT_BORE);
pub const HOUSING_OUTSIDE: Field = Field::optional(fits::HOUSING_OUTSIDE);
pub const HOUSING_MATERIAL: Field = Field::choice::<HousingMaterial>("housing_material", Some("ferrous"));
pub const RING_DIFFERENCE: Field = Field::optional(fits::RING_DIFFERENCE);
pub const SLEEVE: Field = Field::text("sleeve").labelled(key!("catalog.sleeve_and_shaft"));

pub fn input(inputs: &Inputs, bearing: &Bearing) -> Result<FitInput, InputError> {
    let mut input = FitInput::new(inputs.number(RADIAL_LOAD)?, inputs.number(SPEED)?);
    input.axial_kn = inputs.optional(AXIAL_LOAD)?;
    input.load_factor = inputs.optional(LOAD_FACTOR)?;
    input.paired = paired(inputs, bearing)?;
    input.temperature_c = inputs.optional(TEMPERATURE)?;
    input.ambient_c = inputs.optional(AMBIENT_TEMPERATURE)?;
    input.shaft_class = inputs.text(SHAFT_CLASS).map(str::to_owned);
    input.housing_class = inputs.text(HOUSING_CLASS).map(str::to_owned);
    input.clearance_class = inputs.optional_choice(CLEARANCE_CLASS)?;
    input.precision = inputs.optional_choice(PRECISION)?;
    input.turning = inputs.choice(TURNING)?;
    input.shocks = inputs.flag(SHOCKS);
    input.must_slide = inputs.flag(MUST_SLIDE);
    input.split_housing = inputs.flag(SPLIT_HOUSING);
    input.thin_housing = inputs.flag(THIN_HOUSING);
    input.hot_shaft = inputs.flag(HOT_SHAFT);
    input.high_precision = inputs.flag(HIGH_PRECISION);
    input.easy_duty = inputs.flag(EASY_DUTY);
    input.on_sleeve = inputs.flag(ON_SLEEVE);
    input.sleeve = inputs.text(SLEEVE).map(str::to_owned);
    input.sleeve_shaft_mm = if input.on_sleeve { inputs.optional(SLEEVE_SHAFT)? } else { None };
    input.shaft_bore_mm = inputs.optional(SHAFT_BORE)?;
    input.housing_material = inputs.choice(HOUSING_MATERIAL)?;
    input.housing_outside_mm = inputs.optional(HOUSING_OUTSIDE)?;
    input.seat_finish = inputs.optional_choice(SEAT_FINISH)?;
    input.ring_difference_k = inputs.optional(RING_DIFFERENCE)?;
    Ok(input)
}
