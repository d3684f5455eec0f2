//! The tools for viscosity and for changing grease.

use raceway::lubrication::{self as engine, Compatibility, Thickener, ViscosityInput};
use raceway::{Code, InputError, Unit, Working, key};

use super::{card, chart, shelf};
use crate::conditions::TEMPERATURE;
use crate::conditions::lubrication::{OLD_THICKENER, THICKENER, VISCOSITY_40, lubricant_input};
use crate::drawing::{Anchor, Drawing, Pen, WIDTH};
use crate::{Block, Context, Field, Figure, ReadFields, Sheet, Tone};

const WANTED_VISCOSITY: Field = Field::optional(engine::WANTED_VISCOSITY);
const NEW_THICKENER: Field = THICKENER.labelled(key!("lubrication.new_thickener"));

pub fn viscosity_tool(cx: &Context) -> Sheet {
    let form = vec![
        cx.section(key!("lubrication.lubricant"), shelf::lubricant_fields(cx)),
        cx.section(key!("page.conditions"), vec![cx.fields(&[TEMPERATURE, WANTED_VISCOSITY])]),
    ];
    Sheet::new(cx, form, viscosity(cx))
}

fn viscosity(cx: &Context) -> Result<Vec<Block>, InputError> {
    let lubricant = lubricant_input(cx.inputs)?;
    let mut input = ViscosityInput::new(cx.inputs.number(VISCOSITY_40)?, lubricant.temperature_c);
    (input.viscosity_100_mm2s, input.viscosity_index) = (lubricant.viscosity_100_mm2s, lubricant.viscosity_index);
    input.lubricant_min_c = lubricant.lubricant_min_c;
    input.lubricant_max_c = lubricant.lubricant_max_c.or(lubricant.thickener.and_then(Thickener::max_c));
    input.wanted_viscosity_mm2s = cx.inputs.optional(WANTED_VISCOSITY)?;
    let mut working = Working::new();
    let result = engine::viscosity(&input, &mut working)?;
    let at = |temperature, viscosity| {
        let figure =
            Figure::new(cx.label(key!("lubrication.viscosity_label")), cx.precise(&Unit::Centistoke.of(viscosity)));
        figure.note(cx.say(key!("lubrication.at"), &[("value", Unit::Celsius.of(temperature))]))
    };
    let assumed = input.viscosity_100_mm2s.or(input.viscosity_index).is_none();
    let figures = [
        result.viscosity_mm2s.map(|viscosity| at(input.temperature_c, viscosity).estimated(assumed)),
        result
            .viscosity_index
            .map(|index| cx.figure(key!("field.viscosity_index"), index.round().into()).estimated(assumed)),
        result
            .viscosity_100_mm2s
            .filter(|_| input.viscosity_100_mm2s.is_none())
            .map(|it| at(100.0, it).estimated(assumed)),
        result.grade.map(|grade| cx.figure(key!("lubrication.grade"), card::grade(grade))),
    ];
    let mut blocks = vec![Block::Figures(figures.into_iter().flatten().collect()), cx.findings(&working)];
    if let Some((oil, viscosity)) = result.oil.zip(result.viscosity_mm2s) {
        blocks.push(chart::viscosity_chart(cx, oil, (input.temperature_c, viscosity), input.wanted_viscosity_mm2s));
    }
    blocks.push(Block::Working(working.steps));
    Ok(blocks)
}

pub fn grease_change_tool(cx: &Context) -> Sheet {
    let controls =
        [OLD_THICKENER, NEW_THICKENER].map(|it| cx.control(it).when_empty(cx.text(key!("lubrication.not_known"))));
    Sheet::new(cx, vec![Block::Fields(controls.into())], grease_change(cx))
}

fn grease_change(cx: &Context) -> Result<Vec<Block>, InputError> {
    let old = cx.inputs.optional_choice::<Thickener>(OLD_THICKENER)?;
    let pair = old.zip(cx.inputs.optional_choice(NEW_THICKENER)?);
    let mut working = Working::new();
    let answer = match pair {
        Some((old, new)) => {
            let verdict = engine::change_grease(old, new, &mut working);
            let values = [("old", old.into()), ("new", new.into()), ("verdict", verdict.into())];
            Block::Verdict(look(verdict).0, cx.say(key!("lubrication.change_verdict"), &values))
        }
        None => Block::notice(Tone::Note, cx.text(key!("lubrication.choose_thickeners"))),
    };
    // The chart's row in words, for those who cannot see it.
    let row = old.into_iter().flat_map(|old| {
        Thickener::ALL.iter().map(move |&new| {
            let verdict = old.mixes_with(new);
            (cx.label(new.key()), cx.cell(verdict.into()).tone(look(verdict).0))
        })
    });
    Ok(vec![
        answer,
        cx.findings(&working),
        Block::columns(vec![
            cx.section(key!("lubrication.whole_chart"), vec![compatibility_chart(cx, pair)]),
            cx.section(key!("lubrication.with_old"), vec![Block::Facts(row.collect())]),
        ]),
        Block::Working(working.steps),
    ])
}

fn look(verdict: Compatibility) -> (Tone, Pen, &'static str) {
    match verdict {
        Compatibility::Compatible => (Tone::Good, Pen::GOOD_AREA, "+"),
        Compatibility::Borderline => (Tone::Warning, Pen::NEUTRAL_AREA, "?"),
        _ => (Tone::Problem, Pen::PROBLEM_AREA, "×"),
    }
}

fn compatibility_chart(cx: &Context, chosen: Option<(Thickener, Thickener)>) -> Block {
    const CELL: f64 = 19.0;
    let side = CELL * Thickener::ALL.len() as f64;
    let left = WIDTH - side;
    let mut drawing = Drawing::new(cx.text(key!("lubrication.chart_legend")), WIDTH, side + CELL);
    for &old in Thickener::ALL {
        let offset = CELL * old.index() as f64;
        let (top, number) = (CELL + offset, (old.index() + 1).to_string());
        drawing.text(Pen::SMALL_LABEL, (left + offset + CELL / 2.0, 13.0), Anchor::Middle, &number);
        drawing.text(Pen::SMALL_LABEL, (14.0, top + 14.0), Anchor::End, &number);
        drawing.text(Pen::SMALL_LABEL, (20.0, top + 14.0), Anchor::Start, &cx.text(old.key()));
        for &new in Thickener::ALL {
            let (x, (_, pen, sign)) = (left + CELL * new.index() as f64, look(old.mixes_with(new)));
            drawing.rectangle(pen, (x + 1.5, top + 1.5), (x + CELL - 1.5, top + CELL - 1.5));
            drawing.text(Pen::LABEL, (x + CELL / 2.0, top + 14.0), Anchor::Middle, sign);
            if chosen == Some((old, new)) {
                drawing.rectangle(Pen::ACCENT, (x, top), (x + CELL, top + CELL));
            }
        }
    }
    Block::Drawing(drawing)
}
