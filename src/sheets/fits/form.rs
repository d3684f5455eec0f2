//! What the Fits tab asks, and the engine's input made from it.

use raceway::bearing::{ClearanceClass, Precision};
use raceway::fits::{self, Fit, FitInput, HousingMaterial, Seat, SeatFinish, Turning};
use raceway::{Bearing, Code, InputError};

use crate::form::Widget;
use crate::pages::conditions;
use crate::{Block, Context, Control, Field, ReadFields};

pub const TURNING: Field = Field::choice::<Turning>("turning", Some("shaft"));
pub const SHOCKS: Field = Field::flag("shocks", false);
pub const CLEARANCE_CLASS: Field = Field::choice::<ClearanceClass>("clearance_class", None);
pub const ON_SLEEVE: Field = Field::flag("on_sleeve", false);
pub const SEAT_FINISH: Field = Field::choice::<SeatFinish>("seat_finish", None);
pub const SHAFT_CLASS: Field = Field::text("shaft_class");
pub const HOUSING_CLASS: Field = Field::text("housing_class");
const PRECISION: Field = Field::choice::<Precision>("precision", None);
const MUST_SLIDE: Field = Field::flag("must_slide", false);
const SPLIT_HOUSING: Field = Field::flag("split_housing", false);
const THIN_HOUSING: Field = Field::flag("thin_housing", false);
const HOT_SHAFT: Field = Field::flag("hot_shaft", false);
const HIGH_PRECISION: Field = Field::flag("high_precision", false);
const EASY_DUTY: Field = Field::flag("easy_duty", false);
const SLEEVE_SHAFT: Field = Field::optional(fits::SLEEVE_SHAFT);
const SHAFT_BORE: Field = Field::optional(fits::SHAFT_BORE);
const HOUSING_OUTSIDE: Field = Field::optional(fits::HOUSING_OUTSIDE);
const HOUSING_MATERIAL: Field = Field::choice::<HousingMaterial>("housing_material", Some("ferrous"));
const RING_DIFFERENCE: Field = Field::optional(fits::RING_DIFFERENCE);

const SHAFT_CLASSES: &str =
    "e7 f6 f7 g5 g6 h5 h6 h7 h8 h9 h10 h11 j5 j6 js4 js5 js6 js7 k4 k5 k6 m5 m6 n5 n6 p5 p6 p7 r6 r7 s6 s7";
const HOUSING_CLASSES: &str = "E8 F6 F7 G6 G7 H5 H6 H7 H8 H9 H10 J6 J7 JS5 JS6 JS7 K5 K6 K7 M5 M6 M7 N6 N7 P6 P7 R6 R7";

pub fn input(cx: &Context, bearing: &Bearing) -> Result<FitInput, InputError> {
    let inputs = cx.inputs;
    let mut input = FitInput::new(inputs.number(conditions::RADIAL_LOAD)?, inputs.number(conditions::SPEED)?);
    input.axial_kn = inputs.optional(conditions::AXIAL_LOAD)?;
    input.load_factor = inputs.optional(conditions::LOAD_FACTOR)?;
    input.paired = conditions::paired(cx, bearing)?;
    input.temperature_c = inputs.optional(conditions::TEMPERATURE)?;
    input.ambient_c = inputs.optional(conditions::AMBIENT_TEMPERATURE)?;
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
    input.sleeve = inputs.text(crate::catalog::SLEEVE).map(str::to_owned);
    input.sleeve_shaft_mm = if input.on_sleeve { inputs.optional(SLEEVE_SHAFT)? } else { None };
    input.shaft_bore_mm = inputs.optional(SHAFT_BORE)?;
    input.housing_material = inputs.choice(HOUSING_MATERIAL)?;
    input.housing_outside_mm = inputs.optional(HOUSING_OUTSIDE)?;
    input.seat_finish = inputs.optional_choice(SEAT_FINISH)?;
    input.ring_difference_k = inputs.optional(RING_DIFFERENCE)?;
    Ok(input)
}

/// The shaft's and the housing's class. Given the fit, the first option names the recommended one.
pub fn class_controls(cx: &Context, fit: Option<&Fit>) -> [Control; 2] {
    let select = |field, classes: &str, special: Option<&str>, seat: Option<&Seat>| {
        let control = cx.control(field);
        let mut names: Vec<_> = classes.split(' ').chain(special).collect();
        // A link may hold any class.
        if !control.value.is_empty() && !names.contains(&control.value.as_str()) {
            names.push(&control.value);
        }
        let automatic = match seat.and_then(|seat| seat.recommended_class.as_deref()) {
            Some(class) => cx.say("fits.recommended", &[("class", class.into())]),
            None => cx.text("common.automatic"),
        };
        let options = names.into_iter().map(|name| (name.to_owned(), name.to_owned()));
        let options = [(String::new(), automatic)].into_iter().chain(options).collect();
        control.shown_as(Widget::Select(options))
    };
    [
        select(SHAFT_CLASS, SHAFT_CLASSES, Some(fits::TIMKEN_S4), fit.and_then(|fit| fit.shaft.as_ref())),
        select(HOUSING_CLASS, HOUSING_CLASSES, None, fit.and_then(|fit| fit.housing.as_ref())),
    ]
}

pub(super) fn form(cx: &Context, bearing: &Bearing, fit: Option<&Fit>) -> Vec<Block> {
    let mut seats = vec![cx.control(TURNING)];
    seats.extend(conditions::paired_control(cx, bearing));
    let on_sleeve = cx.inputs.flag(ON_SLEEVE);
    if on_sleeve {
        seats.push(cx.control(SLEEVE_SHAFT).when_empty(cx.text("common.automatic")));
    }
    let [shaft, housing] = class_controls(cx, fit);
    seats.extend((on_sleeve || !bearing.variant.tapered_bore).then_some(shaft));
    seats.push(housing);
    let as_marked = |term| cx.say("fits.as_marked", &[("class", cx.text(term).into())]);
    if fits::has_clearance_classes(bearing) || cx.inputs.text(CLEARANCE_CLASS).is_some() {
        seats.push(cx.control(CLEARANCE_CLASS).when_empty(as_marked(fits::standard_clearance_class(bearing).term())));
    }
    let duty = cx.fields(&[SHOCKS, MUST_SLIDE, HOT_SHAFT, SPLIT_HOUSING, THIN_HOUSING, HIGH_PRECISION, EASY_DUTY]);
    let usual_difference = cx.entry_text(FitInput::DEFAULT_RING_DIFFERENCE_K, fits::RING_DIFFERENCE.unit);
    let parts = Block::Fields(vec![
        cx.control(RING_DIFFERENCE).when_empty(usual_difference),
        cx.control(conditions::AMBIENT_TEMPERATURE),
        cx.control(SHAFT_BORE).when_empty(cx.text("fits.solid")),
        cx.control(HOUSING_OUTSIDE).when_empty(cx.text("fits.massive")),
        cx.control(HOUSING_MATERIAL),
        cx.control(SEAT_FINISH).when_empty(cx.text("fits.not_stated")),
        cx.control(PRECISION).when_empty(as_marked(bearing.variant.precision.unwrap_or(Precision::Normal).term())),
    ]);
    let own = vec![
        cx.section("fits.seats", vec![Block::Fields(seats)]),
        cx.folded("fits.duty", vec![duty, Block::Fields(vec![conditions::load_factor_control(cx)])]),
        cx.folded("fits.parts_and_heat", vec![parts]),
    ];
    // It decides whether there is a shaft size at all, so it is never folded away.
    let sleeve = cx.fields(if bearing.variant.tapered_bore || on_sleeve { &[ON_SLEEVE] } else { &[] });
    conditions::form(cx, bearing, vec![sleeve, conditions::further(cx, "fits.further", own)])
}
