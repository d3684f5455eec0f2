//! The operating conditions, which are entered once and which every tab follows.

use raceway::bearing::Pairing;
use raceway::life::can_be_paired;
use raceway::{Bearing, InputError, Unit, Working, conditions};

use crate::block::Layout;
use crate::context::gravest_first;
use crate::{Block, Context, Control, Field, Notice, ReadFields, Tone, catalog, life};

pub const RADIAL_LOAD: Field = Field::number(conditions::RADIAL_LOAD);
pub const AXIAL_LOAD: Field = Field::number_or(conditions::AXIAL_LOAD, 0.0);
pub const SPEED: Field = Field::number(conditions::SPEED);
pub const TEMPERATURE: Field = Field::number_or(conditions::TEMPERATURE, conditions::DEFAULT_TEMPERATURE_C);
pub const AMBIENT_TEMPERATURE: Field = Field::number_or(conditions::AMBIENT_TEMPERATURE, conditions::DEFAULT_AMBIENT_C);
pub const LOAD_FACTOR: Field = Field::number_or(conditions::LOAD_FACTOR, 1.0);
const PAIRED: Field = Field::choice::<Pairing>("paired", None);

/// A choice left over from another bearing does not count for one that cannot be paired.
pub fn paired(cx: &Context, bearing: &Bearing) -> Result<Option<Pairing>, InputError> {
    if can_be_paired(bearing) { cx.inputs.optional_choice(PAIRED) } else { Ok(None) }
}

pub fn paired_control(cx: &Context, bearing: &Bearing) -> Option<Control> {
    can_be_paired(bearing).then(|| cx.control(PAIRED).when_empty(cx.text("life.single")))
}

pub fn load_factor_control(cx: &Context) -> Control {
    let [smooth, normal, shock] = conditions::USUAL_LOAD_FACTORS.map(|range| Unit::One.range(range));
    let ranges = [("smooth", smooth), ("normal", normal), ("shock", shock)];
    cx.control(LOAD_FACTOR).hint(cx.say("life.load_factor_hint", &ranges))
}

/// The findings of a calculation that follows the conditions, with what the Life tab adds to them.
pub fn notices(cx: &Context, working: &Working) -> Vec<Notice> {
    let mut notices = cx.notices(working);
    if life::exceeds_conditions(cx) {
        notices.push(Notice { tone: Tone::Warning, text: cx.text("page.conditions_exceeded"), button: None });
    }
    if let Some(factor) = cx.inputs.number(LOAD_FACTOR).ok().filter(|factor| *factor != 1.0) {
        let text = cx.say("page.loads_factored", &[("factor", factor.into())]);
        notices.push(Notice { tone: Tone::Note, text, button: None });
    }
    gravest_first(&notices)
}

/// The inputs after the conditions, which on a phone must not push the answer off the screen.
pub fn further(cx: &Context, title_key: &str, blocks: Vec<Block>) -> Block {
    Block::group(Layout::FoldedIfNarrow, title_key, cx.text(title_key), blocks)
}

/// The form of a tab: the conditions, the tab's own blocks, and the bearing's values to fill in or override.
pub fn form(cx: &Context, bearing: &Bearing, own: Vec<Block>) -> Vec<Block> {
    let shared = cx.section("page.conditions", vec![cx.fields(&[RADIAL_LOAD, AXIAL_LOAD, SPEED, TEMPERATURE])]);
    [shared].into_iter().chain(own).chain([catalog::value_fields(cx, bearing)]).collect()
}
