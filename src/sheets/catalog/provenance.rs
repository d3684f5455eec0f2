//! Where a row comes from, and where it departs from the print.

use raceway::catalog::{Correction, Marking, Measure, Publication};
use raceway::{Code, Key, Maker, Property, Unit, key};

use crate::locale::UnitSystem;
use crate::{Block, Cell, Context, Table};

/// The text that describes a publication.
fn title_key(publication: Publication) -> Option<Key<'static>> {
    Some(match publication {
        Publication::TimkenPolish | Publication::TimkenGerman => key!("source.timken"),
        Publication::SkfTapered => key!("source.skf-tapered"),
        Publication::SkfSelfAligning => key!("source.skf-self-aligning"),
        Publication::Iso15 => key!("catalog.from_iso_15"),
        Publication::Iso104 => key!("catalog.from_iso_104"),
        _ => return None,
    })
}

pub(crate) fn blocks(cx: &Context, maker: Option<Maker>, source: Option<&str>, designation: &str) -> Vec<Block> {
    let Some(source) = source else { return vec![Block::Text(cx.text(key!("catalog.from_user")))] };
    let Some(title) = source.split_once(": ").and_then(|source| title_key(Publication::from_code(source.0)?)) else {
        return vec![Block::Text(crate::import::source_text(cx, source))];
    };
    let mut blocks = vec![Block::Text(cx.text(title))];
    if maker.is_none() {
        return blocks;
    }
    let corrections = cx.catalog().corrections_of(maker, designation).unwrap_or_default();
    let rows: Vec<_> = corrections.into_iter().map(|correction| row(cx, correction)).collect();
    if !rows.is_empty() {
        let head = [key!("catalog.corrected"), key!("catalog.printed"), key!("catalog.used"), key!("catalog.why")]
            .map(|key| cx.label(key));
        blocks.push(Block::Table(Table { title: cx.text(key!("catalog.corrected")), head: head.into(), rows }));
    }
    blocks.push(Block::Note(cx.text(key!("catalog.transcribed"))));
    blocks
}

fn row(cx: &Context, correction: &Correction) -> Vec<Cell> {
    let column = correction.column;
    let (key, unit) = match (Property::from_code(column), Measure::from_code(column), Marking::from_code(column)) {
        (Some(property), ..) => (property.key(), property.unit()),
        (_, Some(measure), _) => (measure.key(), measure.unit()),
        (.., Some(marking)) => (marking.key(), Unit::One),
        _ => match column {
            "series" => (key!("catalog.series"), Unit::One),
            "nut" => (key!("accessory.lock_nut"), Unit::One),
            "lock" => (key!("catalog.lock"), Unit::One),
            "hydraulic_nut" => (key!("accessory.hydraulic_nut"), Unit::One),
            _ => (key!("catalog.designation"), Unit::One),
        },
    };
    // Never converted, so that it can be found in the print.
    let symbol = UnitSystem::Metric.shown(unit).symbol;
    let show = |cell: Option<&str>, absent| match cell.map(|text| (text, text.parse())) {
        Some((_, Ok(number))) if key != key!("catalog.series") => {
            [cx.digits(number, 7), cx.text(symbol)].join("\u{a0}").trim_end().to_owned().into()
        }
        Some((text, _)) => text.to_owned().into(),
        None => cx.text(absent).into(),
    };
    let why = Cell::from(cx.text(correction.reason.key())).note(correction.evidence.to_owned());
    vec![
        cx.text(key).into(),
        show(correction.printed, key!("catalog.illegible")),
        show(correction.used, key!("catalog.left_out")),
        why,
    ]
}
