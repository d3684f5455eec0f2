//! Where a row comes from, and where it departs from the print.

use raceway::catalog::{Correction, Marking, Measure, Publication};
use raceway::{Code, Maker, Property, Unit};

use crate::locale::UnitSystem;
use crate::{Block, Cell, Context, Table};

/// The text that describes a publication.
fn title_key(publication: Publication) -> Option<&'static str> {
    Some(match publication {
        Publication::TimkenPolish | Publication::TimkenGerman => "source.timken",
        Publication::SkfTapered => "source.skf-tapered",
        Publication::SkfSelfAligning => "source.skf-self-aligning",
        Publication::Iso15 => "catalog.from_iso_15",
        Publication::Iso104 => "catalog.from_iso_104",
        _ => return None,
    })
}

pub(crate) fn blocks(cx: &Context, maker: Option<Maker>, source: Option<&str>, designation: &str) -> Vec<Block> {
    let Some(source) = source else { return vec![Block::Text(cx.text("catalog.from_user"))] };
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
        let head = ["catalog.corrected", "catalog.printed", "catalog.used", "catalog.why"].map(|key| cx.label(key));
        blocks.push(Block::Table(Table { title: cx.text("catalog.corrected"), head: head.into(), rows }));
    }
    blocks.push(Block::Note(cx.text("catalog.transcribed")));
    blocks
}

fn row(cx: &Context, correction: &Correction) -> Vec<Cell> {
    let column = correction.column;
    let (key, unit) = match (Property::from_code(column), Measure::from_code(column), Marking::from_code(column)) {
        (Some(property), ..) => (property.term(), property.unit()),
        (_, Some(measure), _) => (measure.term(), measure.unit()),
        (.., Some(marking)) => (marking.term(), Unit::One),
        _ => match column {
            "series" => ("catalog.series", Unit::One),
            "nut" => ("accessory.lock_nut", Unit::One),
            "lock" => ("catalog.lock", Unit::One),
            "hydraulic_nut" => ("accessory.hydraulic_nut", Unit::One),
            _ => ("catalog.designation", Unit::One),
        },
    };
    // Never converted, so that it can be found in the print.
    let symbol = UnitSystem::Metric.shown(unit).symbol;
    let show = |cell: Option<&str>, absent| match cell.map(|text| (text, text.parse())) {
        Some((_, Ok(number))) if key != "catalog.series" => {
            [cx.digits(number, 7), cx.text(symbol)].join("\u{a0}").trim_end().to_owned().into()
        }
        Some((text, _)) => text.to_owned().into(),
        None => cx.text(absent).into(),
    };
    let why = Cell::from(cx.text(correction.reason.term())).note(correction.evidence.to_owned());
    vec![
        cx.text(key).into(),
        show(correction.printed, "catalog.illegible"),
        show(correction.used, "catalog.left_out"),
        why,
    ]
}
