//! What the Fits tab asks.

use raceway::bearing::Precision;
use raceway::fits::{self, Fit, FitInput, Seat};
use raceway::{Bearing, Code, key};

use crate::conditions::AMBIENT_TEMPERATURE;
use crate::conditions::fit::*;
use crate::form::Widget;
use crate::{Block, Context, Control, ReadFields};

const SHAFT_CLASSES: &str =
    "e7 f6 f7 g5 g6 h5 h6 h7 h8 h9 h10 h11 j5 j6 js4 js5 js6 js7 k4 k5 k6 m5 m6 n5 n6 p5 p6 p7 r6 r7 s6 s7";
const HOUSING_CLASSES: &str = "E8 F6 F7 G6 G7 H5 H6 H7 H8 H9 H10 J6 J7 JS5 JS6 JS7 K5 K6 K7 M5 M6 M7 N6 N7 P6 P7 R6 R7";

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
            Some(class) => cx.say(key!("fits.recommended"), &[("class", class.into())]),
            None => cx.text(key!("common.automatic")),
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
    seats.extend(cx.paired_control(bearing));
    let on_sleeve = cx.inputs.flag(ON_SLEEVE);
    if on_sleeve {
        seats.push(cx.control(SLEEVE_SHAFT).when_empty(cx.text(key!("common.automatic"))));
    }
    let [shaft, housing] = class_controls(cx, fit);
    seats.extend((on_sleeve || !bearing.variant.tapered_bore).then_some(shaft));
    seats.push(housing);
    let as_marked = |term| cx.say(key!("fits.as_marked"), &[("class", cx.text(term).into())]);
    if fits::has_clearance_classes(bearing) || cx.inputs.text(CLEARANCE_CLASS).is_some() {
        seats.push(cx.control(CLEARANCE_CLASS).when_empty(as_marked(fits::standard_clearance_class(bearing).key())));
    }
    let duty = cx.fields(&[SHOCKS, MUST_SLIDE, HOT_SHAFT, SPLIT_HOUSING, THIN_HOUSING, HIGH_PRECISION, EASY_DUTY]);
    let usual_difference = cx.entry_text(FitInput::DEFAULT_RING_DIFFERENCE_K, fits::RING_DIFFERENCE.unit);
    let parts = Block::Fields(vec![
        cx.control(RING_DIFFERENCE).when_empty(usual_difference),
        cx.control(AMBIENT_TEMPERATURE),
        cx.control(SHAFT_BORE).when_empty(cx.text(key!("fits.solid"))),
        cx.control(HOUSING_OUTSIDE).when_empty(cx.text(key!("fits.massive"))),
        cx.control(HOUSING_MATERIAL),
        cx.control(SEAT_FINISH).when_empty(cx.text(key!("fits.not_stated"))),
        cx.control(PRECISION).when_empty(as_marked(bearing.variant.precision.unwrap_or(Precision::Normal).key())),
    ]);
    let own = vec![
        cx.section(key!("fits.seats"), vec![Block::Fields(seats)]),
        cx.folded(key!("fits.duty"), vec![duty, Block::Fields(vec![cx.load_factor_control()])]),
        cx.folded(key!("fits.parts_and_heat"), vec![parts]),
    ];
    // It decides whether there is a shaft size at all, so it is never folded away.
    let sleeve = cx.fields(if bearing.variant.tapered_bore || on_sleeve { &[ON_SLEEVE] } else { &[] });
    cx.tab_form(bearing, vec![sleeve, cx.further(key!("fits.further"), own)])
}
