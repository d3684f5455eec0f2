//! The clearance from the box to running: its figure, its waterfall and the classes compared.

use raceway::Unit::{DeviationMicrometre, Micrometre};
use raceway::fits::{ClassOutcome, ClassVerdict, ClearanceStage, Fit};
use raceway::{Code, Range, key};

use super::bars::{Bar, Bars};
use crate::conditions::fit::CLEARANCE_CLASS;
use crate::drawing::{Drawing, Pen};
use crate::{Action, Block, Cell, Context, Figure, Label, Table, Tone};

pub(super) fn figure(cx: &Context, fit: &Fit) -> Option<Figure> {
    let (key, range) = match fit.mounted_clearance_um {
        Some(mounted) if fit.clearance_is_axial => (key!("fits.mounted_axial_clearance"), mounted),
        Some(mounted) => (key!("fits.mounted_clearance"), mounted),
        None => (key!("fits.new_clearance"), fit.initial_clearance_um?),
    };
    let figure = cx.figure(key, Micrometre.range(range));
    let Some(class) = fit.clearance_class else { return Some(figure) };
    let (note, tone) = match fit.clearance_verdict {
        Some(ClassVerdict::TakeAdvised) => (key!("fits.order_instead"), Tone::Warning),
        Some(ClassVerdict::ProbablyEnough) => (key!("fits.class_suits_probably"), Tone::Note),
        Some(ClassVerdict::Enough) => (key!("fits.class_suits"), Tone::Good),
        Some(_) => (key!("fits.with_class"), Tone::Problem),
        None => (key!("fits.with_class"), Tone::Plain),
    };
    let advised = fit.advised_clearance_class.unwrap_or(class);
    Some(figure.note(cx.say(note, &[("class", class.into()), ("advised", advised.into())])).tone(tone))
}

pub(super) fn waterfall(cx: &Context, fit: &Fit) -> Option<Drawing> {
    fit.operating_clearance_um?;
    let stages = fit.clearance_stages.iter();
    let bar = |stage: &ClearanceStage| Bar {
        name: cx.text(stage.stage.key()),
        range_um: stage.clearance_um,
        pen: Pen::ACCENT_AREA,
    };
    let stages: Vec<_> = stages.map(bar).collect();
    let least_um = fit.least_clearance_um.unwrap_or(0.0);
    let key = match fit.least_clearance_um {
        Some(_) => key!("fits.waterfall_with_least"),
        None if fit.clearance_is_axial => key!("fits.waterfall_axial"),
        None => key!("fits.waterfall"),
    };
    let caption = cx.say(key, &[("unit", cx.unit(Micrometre).into()), ("least", Micrometre.of(least_um))]);
    let mut bars = Bars::new(caption, &stages, least_um);
    if least_um > 0.0 {
        bars.level(Pen::DASHED, least_um);
    }
    for (index, pair) in stages.windows(2).enumerate() {
        let (from, to, before, after) =
            (bars.edges(index).1, bars.edges(index + 1).0, pair[0].range_um, pair[1].range_um);
        let corners = [(from, before.max), (to, after.max), (to, after.min), (from, before.min)];
        bars.drawing.polygon(Pen::NEUTRAL_AREA, &corners.map(|(x, um)| (x, bars.y(um))));
    }
    bars.draw(cx, &stages, Micrometre);
    for (index, stage) in stages.iter().enumerate().filter(|(_, stage)| stage.range_um.min < 0.0) {
        let ((left, right), Range { min, max }) = (bars.edges(index), stage.range_um);
        bars.drawing.rectangle(Pen::PROBLEM_AREA, (left, bars.y(max.min(0.0))), (right, bars.y(min)));
    }
    Some(bars.drawing)
}

pub(super) fn details(cx: &Context, fit: &Fit) -> Vec<Block> {
    let row = |outcome: &ClassOutcome| {
        let class = cx.cell(outcome.class.into()).action(Action::set(&CLEARANCE_CLASS.key(), &outcome.class.into()));
        let (verdict, tone) = match outcome.safe {
            _ if fit.advised_clearance_class == Some(outcome.class) => (key!("fits.advised"), Tone::Good),
            true => (key!("fits.enough"), Tone::Plain),
            false => (key!("fits.too_little"), Tone::Warning),
        };
        let ranges =
            [outcome.initial_um, outcome.mounted_um, outcome.operating_um].map(|um| cx.cell(Micrometre.range(um)));
        [class].into_iter().chain(ranges).chain([Cell::from(cx.text(verdict)).tone(tone)]).collect()
    };
    let head = [
        key!("field.clearance_class"),
        key!("clearance_stage.new"),
        key!("fits.mounted"),
        key!("fits.running"),
        key!("fits.verdict"),
    ];
    let head: Vec<Label> = head.map(|key| cx.label(key)).into();
    let facts = [
        (key!("fits.initial_axial_clearance"), Micrometre, fit.initial_clearance_um.filter(|_| fit.clearance_is_axial)),
        (key!("fits.operating_clearance"), Micrometre, fit.operating_clearance_um),
        (key!("fits.probable_clearance"), Micrometre, fit.probable_operating_clearance_um),
        (key!("fits.pair_width"), DeviationMicrometre, fit.pair_width_deviation_um),
    ];
    vec![
        Block::Table(Table {
            title: cx.text(key!("fits.clearance")),
            head,
            rows: fit.clearance_classes.iter().map(row).collect(),
        }),
        Block::Note(if fit.clearance_classes.is_empty() { String::new() } else { cx.text(key!("fits.how_judged")) }),
        Block::Facts(facts.into_iter().filter_map(|(key, unit, um)| Some(cx.fact(key, unit.range(um?)))).collect()),
    ]
}
