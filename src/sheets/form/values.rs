//! The fields for a bearing's own ratings and factors.

use raceway::catalog::invariants;
use raceway::profile::Estimate;
use raceway::{Bearing, Property, key};

use crate::block::Layout;
use crate::subject::entered::{enterable, entered, field};
use crate::{Action, Block, Context, Notice, Tone};

/// Fields that show, while empty, the value that applies.
pub fn fields(cx: &Context, bearing: &Bearing, properties: &[Property]) -> Block {
    let control = |&property: &Property| {
        let control = cx.control(field(property));
        let Some(known) = bearing.get(property).filter(|_| control.value.is_empty()) else { return control };
        let hint = if bearing.is_estimated(property) { cx.text(key!("common.estimated")) } else { String::new() };
        control.when_empty(cx.number(known, property.unit())).hint(hint)
    };
    Block::Fields(properties.iter().map(control).collect())
}

/// Fields for the bearing's ratings and factors, under the keys `bearing.c_kn` and so on.
pub fn value_fields(cx: &Context, bearing: &Bearing) -> Block {
    let [first, rest] = enterable(bearing);
    let entered = entered(cx.inputs, bearing);
    let mut rest = vec![fields(cx, bearing, &rest)];
    if bearing.source.is_some() && !entered.is_empty() {
        let cleared = entered.iter().map(|&property| (field(property).key(), None)).collect();
        rest.push(Block::Buttons(vec![cx.button(key!("catalog.clear_values"), Action::Change(cleared))]));
    }
    let flaws = Block::Notices(if entered.is_empty() { Vec::new() } else { flaw_notices(cx, bearing) });
    let first = fields(cx, bearing, &first);
    // The layout must not depend on what is typed, or the field would vanish under the user's fingers.
    if is_plan(bearing) && *bearing.kind.estimate() == Estimate::NotCovered {
        let ask = Block::Note(cx.text(key!("catalog.enter_ratings")));
        return cx
            .section(key!("catalog.values"), vec![ask, first, flaws, cx.folded(key!("catalog.more_values"), rest)]);
    }
    let title = match entered.len() {
        0 => cx.text(key!("catalog.values")),
        count => cx.counted(key!("catalog.values_entered"), count),
    };
    rest.insert(0, first);
    let fold = Block::group(Layout::Folded, key!("catalog.values").as_str(), title, rest);
    Block::group(Layout::Section, "bearing", String::new(), vec![fold, flaws])
}

/// A bearing of which only the standard's dimensions are known.
fn is_plan(bearing: &Bearing) -> bool {
    bearing.maker.is_none() && bearing.source.as_deref().is_some_and(|source| source.starts_with("iso-"))
}

/// The values that do not go with the others. One that is out of bounds is left to its field.
pub fn flaw_notices(cx: &Context, bearing: &Bearing) -> Vec<Notice> {
    let flaws = invariants::check(bearing).into_iter().filter(|_| bearing.check().is_ok());
    let notice = |flaw: invariants::Flaw| {
        let values = [
            ("property", flaw.property.into()),
            ("cause", flaw.cause.into()),
            ("expected", flaw.property.unit().range(flaw.expected.map(rounded))),
        ];
        let tone = if flaw.impossible { Tone::Problem } else { Tone::Warning };
        Notice { tone, text: cx.say(key!("catalog.flaw"), &values), button: None }
    };
    flaws.map(notice).collect()
}

/// The limits of what is usual are rough.
pub fn rounded(limit: f64) -> f64 {
    let scale = 10f64.powf(1.0 - limit.max(1e-9).log10().floor());
    (limit * scale).round() / scale
}
