//! The Data tab: all that is known of a bearing, and where it comes from.

use raceway::Property::{self, *};
use raceway::bearing::Pairing;
use raceway::catalog::estimate_ratings;
use raceway::{Bearing, Code, Key, Value, Working, key, mounting};

use super::{bearing_drawing, own, provenance};
use crate::form::values::value_fields;
use crate::subject::entered::entered;
use crate::{Block, Cell, Context, Label, Sheet, Tone};

const MAIN: &[Property] =
    &[Bore, Outside, Width, DynamicRating, Rating90, StaticRating, FatigueLimit, LimitingSpeed, Mass];
/// It has no heading.
const MAIN_GROUP: Key = key!("=");

fn group_of(property: Property) -> Key<'static> {
    match property {
        _ if MAIN.contains(&property) => MAIN_GROUP,
        E | Y | Y1 | Y2 | Y0 | F0 | ContactAngle | GeometryFactor => key!("catalog.factors"),
        ReferenceSpeed | GreaseReferenceSpeed | Misalignment => key!("catalog.factors"),
        ShaftShoulderMin | ShaftShoulderMax | HousingShoulderMin | HousingShoulderMax | HousingReliefMin => {
            key!("catalog.abutments")
        }
        CageGapA | CageGapB | ShaftFilletMax | HousingFilletMax | SpacerFilletMax => key!("catalog.abutments"),
        _ => key!("catalog.dimensions"),
    }
}

/// Some columns mean something more particular on one type.
fn label_key(bearing: &Bearing, property: Property) -> Key<'static> {
    let is_tapered = bearing.kind.has_cone_and_cup();
    match property {
        Width if bearing.kind.is_thrust() => key!("catalog.height"),
        Width if is_tapered => key!("catalog.overall_width"),
        Width if bearing.variant.extended_inner_ring => OuterWidth.key(),
        Width => key!("catalog.width"),
        InnerWidth if is_tapered && bearing.kind.is_matched_pair() => key!("catalog.over_cones"),
        OuterWidth if is_tapered && bearing.kind.is_matched_pair() => key!("catalog.over_cups"),
        ShaftShoulderMin if is_tapered => key!("catalog.shoulder_large_face"),
        ShaftShoulderMax if is_tapered => key!("catalog.shoulder_small_face"),
        LoadCentre if bearing.variant.pairing == Some(Pairing::BackToBack) => key!("catalog.between_load_centres"),
        ReferenceSpeed if bearing.get(GreaseReferenceSpeed).is_some() => key!("catalog.reference_with_oil"),
        _ => property.key(),
    }
}

/// The values of one group. `before` is the bearing without what the user entered.
fn facts(cx: &Context, bearing: &Bearing, before: Option<&Bearing>, group: Key) -> Vec<(Label, Cell)> {
    let entered = entered(cx.inputs, bearing);
    let fact = |(property, value): (Property, f64)| {
        let unit = property.unit();
        let mut cell = cx.cell(unit.of(value)).estimated(bearing.is_estimated(property));
        if bearing.source.is_some() && entered.contains(&property) {
            cell.note = match before.and_then(|before| before.get(property).filter(|_| !before.is_estimated(property)))
            {
                Some(published) => cx.say(key!("catalog.entered_over"), &[("published", unit.of(published))]),
                None => cx.text(key!("catalog.entered")),
            };
        }
        (cx.label(label_key(bearing, property)), cell)
    };
    bearing
        .properties()
        .filter(|&(property, value)| group_of(property) == group && value.is_finite())
        .map(fact)
        .collect()
}

fn design(cx: &Context, bearing: &Bearing) -> Vec<(Label, Cell)> {
    let variant = bearing.variant;
    let bore = match mounting::taper(bearing) {
        Some(taper) => cx.say(key!("catalog.taper"), &[("taper", taper.into())]),
        None => cx.text(key!("catalog.tapered")),
    };
    let yes = |flag: bool| flag.then_some(Value::from(key!("catalog.yes")));
    let features = [
        (key!("catalog.series"), bearing.series.as_deref().map(Value::from)),
        (key!("catalog.bore_shape"), variant.tapered_bore.then(|| bore.into())),
        (key!("catalog.pairing"), variant.pairing.map(Value::from)),
        (key!("catalog.ribs"), variant.ribs.map(Value::from)),
        (key!("catalog.sealing"), variant.sealing.map(Value::from)),
        (key!("catalog.cage"), variant.cage.map(Value::from)),
        (key!("catalog.inch"), yes(variant.inch)),
        (key!("=SKF Explorer"), yes(variant.explorer)),
    ];
    features.into_iter().filter_map(|(key, value)| Some(cx.fact(key, value?))).collect()
}

fn beside_drawing(cx: &Context, bearing: &Bearing, facts: Vec<(Label, Cell)>) -> Block {
    Block::columns(bearing_drawing(cx, bearing).map(Block::Drawing).into_iter().chain([Block::Facts(facts)]).collect())
}

/// The section drawing beside the main figures, for the summary and the report.
pub fn overview(cx: &Context, bearing: &Bearing) -> Block {
    beside_drawing(cx, bearing, [facts(cx, bearing, None, MAIN_GROUP), design(cx, bearing)].concat())
}

/// `about_name` tells what the designation of a catalogued bearing means.
pub fn data_sheet(
    cx: &Context,
    bearing: &Bearing,
    designation: &str,
    about_name: fn(&Context, &Bearing, &str) -> Vec<Block>,
) -> Sheet {
    let before = &cx.subject(designation).named;
    let results = bearing.check().map(|()| {
        let group = |key| cx.section(key, vec![Block::Facts(facts(cx, bearing, before.as_ref(), key))]);
        let mut working = Working::new();
        if bearing.properties().any(|known| bearing.is_estimated(known.0)) {
            estimate_ratings(&mut bearing.clone(), &mut working);
        }
        let mut source = provenance::blocks(cx, bearing.made_by(), bearing.source.as_deref(), &bearing.designation);
        if !working.steps.is_empty() {
            source.extend([Block::Text(cx.text(key!("catalog.about_estimate"))), Block::Working(working.steps)]);
        }
        let key = if bearing.source.is_some() { key!("catalog.keep_as_own") } else { key!("catalog.edit_description") };
        source.push(Block::Buttons(vec![cx.button(key, own::edit(bearing, designation))]));

        let mut blocks = vec![beside_drawing(cx, bearing, facts(cx, bearing, before.as_ref(), MAIN_GROUP))];
        let row = cx.fact(key!("catalog.designation"), bearing.designation.as_str().into());
        let design = cx.section(key!("catalog.design"), vec![Block::Facts([vec![row], design(cx, bearing)].concat())]);
        let [factors, dimensions, abutments] =
            [key!("catalog.factors"), key!("catalog.dimensions"), key!("catalog.abutments")].map(group);
        blocks.push(Block::columns(vec![design, factors, dimensions, abutments]));
        if bearing.kind.pages().has_lost_factors && bearing.source.is_some() && bearing.get(E).is_none() {
            blocks.insert(0, Block::notice(Tone::Note, cx.text(key!("catalog.factors_lost"))));
        }
        if bearing.source.is_some() {
            blocks.extend(about_name(cx, bearing, designation));
        }
        blocks.push(cx.section(key!("catalog.source"), source));
        blocks
    });
    Sheet::new(cx, vec![value_fields(cx, bearing)], results)
}
