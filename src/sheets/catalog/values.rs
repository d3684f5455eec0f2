//! The ratings and factors that a user enters, in place of a catalogue's or where it has none.

use raceway::Property::{self, *};
use raceway::bearing::Pairing;
use raceway::catalog::{estimate_ratings, invariants};
use raceway::{Bearing, BearingType, Code, Working};

use super::own;
use crate::block::Layout;
use crate::{Action, Block, Context, Field, Inputs, Notice, ReadFields, Tone, lookup};

pub(super) const PARENT: &str = "bearing";

pub(super) fn field(property: Property) -> Field {
    Field::optional(property.bounds()).within(PARENT).labelled(property.term())
}

/// The inputs to take along to another bearing, which must not inherit this one's ratings, readings or records.
pub fn without_bearing_values(inputs: &Inputs) -> Inputs {
    inputs.iter().filter(|(key, _)| !key.starts_with("bearing.") && !crate::mounting::is_of_one_bearing(key)).collect()
}

/// What may be entered for a bearing of this type: first what a life needs, then the rest.
pub(super) fn enterable(bearing: &Bearing) -> [Vec<Property>; 2] {
    let factors: &[Property] = match bearing.kind {
        BearingType::DeepGrooveBall => &[F0],
        BearingType::AngularContactBall => &[ContactAngle],
        BearingType::TaperedRoller => &[E, Y, Y0],
        BearingType::TaperedPair if bearing.variant.pairing == Some(Pairing::Tandem) => &[E, Y, Y0],
        BearingType::TaperedPair | BearingType::SphericalRoller | BearingType::SelfAligningBall => &[E, Y1, Y2, Y0],
        _ => &[],
    };
    // The rating for 90 million revolutions counts only where there is no C.
    let may_lack_c = bearing.source.is_none() || bearing.get(DynamicRating).is_none();
    let mut rest = Vec::from_iter((bearing.kind == BearingType::TaperedRoller && may_lack_c).then_some(Rating90));
    rest.extend([FatigueLimit, ReferenceSpeed]);
    rest.extend(bearing.get(GreaseReferenceSpeed).map(|_| GreaseReferenceSpeed));
    rest.extend((bearing.kind == BearingType::AngularContactBall).then_some(F0));
    rest.extend([LimitingSpeed, Misalignment, Mass]);
    [[&[DynamicRating, StaticRating], factors].concat(), rest]
}

pub(super) fn entered(inputs: &Inputs, bearing: &Bearing) -> Vec<Property> {
    enterable(bearing).concat().into_iter().filter(|&property| inputs.text(field(property)).is_some()).collect()
}

/// A value that is no number stays as NaN, so that each calculation refuses it rather than fall back on the catalogue's.
pub(super) fn with_entered(inputs: &Inputs, mut bearing: Bearing) -> Bearing {
    for property in entered(inputs, &bearing) {
        bearing.set(property, inputs.text(field(property)).and_then(|text| text.parse().ok()).unwrap_or(f64::NAN));
    }
    bearing
}

/// The bearing before the values entered on this page: as the inputs describe it, as kept, or as catalogued.
pub(super) fn named(cx: &Context, designation: &str) -> Option<Bearing> {
    let kept = || {
        let inputs = &own::kept(cx, designation).filter(|_| crate::import::carried(cx, designation).is_none())?.inputs;
        Some(with_entered(inputs, own::described(inputs, designation).ok()?))
    };
    let mut bearing = match own::is_described(cx.inputs) {
        true => own::described(cx.inputs, designation).ok()?,
        false => {
            kept().or_else(|| Some(lookup::identify(cx, designation, &mut Working::without_steps()).ok()?.bearing))?
        }
    };
    if bearing.source.is_none() {
        estimate_ratings(&mut bearing, &mut Working::without_steps());
    }
    Some(bearing)
}

/// The bearing that a page calculates with: the one named, or the one that the inputs describe, with the user's values.
pub fn bearing_in_use(cx: &Context, designation: &str) -> Option<Bearing> {
    Some(with_entered(cx.inputs, named(cx, designation)?))
}

/// Fields that show, while empty, the value that applies.
pub(super) fn fields(cx: &Context, bearing: &Bearing, properties: &[Property]) -> Block {
    let control = |&property: &Property| {
        let control = cx.control(field(property));
        let Some(known) = bearing.get(property).filter(|_| control.value.is_empty()) else { return control };
        let hint = if bearing.is_estimated(property) { cx.text("common.estimated") } else { String::new() };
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
        rest.push(Block::Buttons(vec![cx.button("catalog.clear_values", Action::Change(cleared))]));
    }
    let flaws = Block::Notices(if entered.is_empty() { Vec::new() } else { flaw_notices(cx, bearing) });
    let first = fields(cx, bearing, &first);
    // The layout must not depend on what is typed, or the field would vanish under the user's fingers.
    if is_plan(bearing) && bearing.kind != BearingType::DeepGrooveBall {
        let ask = Block::Note(cx.text("catalog.enter_ratings"));
        return cx.section("catalog.values", vec![ask, first, flaws, cx.folded("catalog.more_values", rest)]);
    }
    let title = match entered.len() {
        0 => cx.text("catalog.values"),
        count => cx.counted("catalog.values_entered", count),
    };
    rest.insert(0, first);
    let fold = Block::group(Layout::Folded, "catalog.values", title, rest);
    Block::group(Layout::Section, "bearing", String::new(), vec![fold, flaws])
}

/// A bearing of which only the standard's dimensions are known.
pub(super) fn is_plan(bearing: &Bearing) -> bool {
    bearing.maker.is_none() && bearing.source.as_deref().is_some_and(|source| source.starts_with("iso-"))
}

/// The values that do not go with the others. One that is out of bounds is left to its field.
pub(super) fn flaw_notices(cx: &Context, bearing: &Bearing) -> Vec<Notice> {
    let flaws = invariants::check(bearing).into_iter().filter(|_| bearing.check().is_ok());
    let notice = |flaw: invariants::Flaw| {
        let values = [
            ("property", flaw.property.into()),
            ("cause", flaw.cause.into()),
            ("expected", flaw.property.unit().range(flaw.expected.map(rounded))),
        ];
        let tone = if flaw.impossible { Tone::Problem } else { Tone::Warning };
        Notice { tone, text: cx.say("catalog.flaw", &values), button: None }
    };
    flaws.map(notice).collect()
}

/// The limits of what is usual are rough.
pub(crate) fn rounded(limit: f64) -> f64 {
    let scale = 10f64.powf(1.0 - limit.max(1e-9).log10().floor());
    (limit * scale).round() / scale
}
