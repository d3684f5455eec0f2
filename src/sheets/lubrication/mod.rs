//! The Lubrication tab and the tools for viscosity and grease.

mod card;
mod chart;
mod details;
mod form;
mod shelf;
mod tools;

use raceway::lubrication::{LubricantBasis, Lubrication, LubricationInput, Method, Regime};
use raceway::{Bearing, Code, InputError, Key, Severity, Unit, Working, key};

pub use shelf::lubricant_fields;
pub use tools::{grease_change_tool, viscosity_tool};

use crate::calculation::Answer;
use crate::conditions::lubrication::VISCOSITY_40;
use crate::{Action, Block, Button, Context, Digest, Figure, Sheet, Tone};

/// The steps whose reasons explain the decision.
const DECISIONS: [Key; 4] = [
    key!("lubrication.method"),
    key!("lubrication.thickener"),
    key!("lubrication.base_oil"),
    key!("lubrication.consistency"),
];

pub fn sheet(cx: &Context, bearing: &Bearing) -> Sheet {
    Sheet::new(cx, form::form(cx, bearing), results(cx, bearing))
}

fn results(cx: &Context, bearing: &Bearing) -> Result<Vec<Block>, InputError> {
    let Answer { input, result, working } = &*cx.lubrication(bearing)?;
    let fails = working.findings.iter().any(|finding| finding.severity == Severity::Problem);
    let why = cx.section(key!("lubrication.why"), vec![reasons(cx, working), details::speeds(cx, result, input)]);
    let mut sections = vec![why, film(cx, result, input)];
    if result.method == Method::Grease {
        sections.extend([details::amounts(cx, result, input), details::schedule(cx, bearing, result, input)]);
    }
    sections.extend([details::heat(cx, result, input), details::temperature_limits(cx, result, input)]);
    let is_greased_pair = input.paired.is_some() && result.method == Method::Grease;
    Ok(vec![
        Block::Verdict(if fails { Tone::Problem } else { Tone::Plain }, card::decision(cx, result, input)),
        Block::Note(if is_greased_pair { cx.text(key!("lubrication.for_each_of_pair")) } else { String::new() }),
        Block::Figures(film_figures(cx, result, input)),
        Block::Notices(cx.notices_under_conditions(working)),
        Block::columns(sections),
        Block::Working(working.steps.clone()),
    ])
}

fn reasons(cx: &Context, working: &Working) -> Block {
    let steps = DECISIONS.iter().filter_map(|&code| working.steps.iter().find(|step| step.code == code));
    let reason = |step: &raceway::Step| {
        let values = [("what", cx.text(Key::unchecked(step.code)).into()), ("value", step.result.clone())];
        cx.say(key!("lubrication.decided"), &values)
            + " "
            + &step.reason.map(|key| cx.text(Key::unchecked(key))).unwrap_or_default()
    };
    Block::List(steps.map(reason).collect())
}

fn kappa_figure(cx: &Context, result: &Lubrication) -> Option<Figure> {
    let regime = result.film.regime?;
    let tone = match regime {
        Regime::NoFilm => Tone::Problem,
        Regime::Boundary | Regime::Thin => Tone::Warning,
        _ => Tone::Good,
    };
    let value = result.film.kappa.map_or_else(|| "–".to_owned(), |kappa| cx.digits(kappa, 2));
    Some(Figure::new(cx.label(key!("lubrication.kappa")), value).note(cx.text(regime.key())).tone(tone))
}

fn film_figures(cx: &Context, result: &Lubrication, input: &LubricationInput) -> Vec<Figure> {
    let viscosity = result.film.viscosity_mm2s.zip(result.lubricant).map(|(viscosity, lubricant)| {
        let values = [("basis", lubricant.basis.into()), ("grade", lubricant.viscosity_40_mm2s.round().into())];
        cx.figure(key!("lubrication.viscosity"), Unit::Centistoke.of(viscosity))
            .note(cx.say(key!("lubrication.basis"), &values))
    });
    let rated = result
        .film
        .rated_viscosity_mm2s
        .map(|it| cx.figure(key!("lubrication.rated_viscosity"), Unit::Centistoke.of(it)));
    let grade = result.choice.grade.zip(input.wanted_kappa).map(|(grade, kappa)| {
        cx.figure(key!("lubrication.grade"), card::grade(grade))
            .note(cx.say(key!("lubrication.for_kappa"), &[("kappa", kappa.into())]))
    });
    [viscosity, rated, kappa_figure(cx, result), grade].into_iter().flatten().collect()
}

fn film(cx: &Context, result: &Lubrication, input: &LubricationInput) -> Block {
    let mut blocks = Vec::new();
    if let Some((lubricant, viscosity)) = result.lubricant.zip(result.film.viscosity_mm2s) {
        let point = (input.temperature_c, viscosity);
        blocks.push(chart::viscosity_chart(cx, lubricant.oil(), point, result.film.rated_viscosity_mm2s));
        let start = [(key!("lubrication.start_viscosity"), Unit::Centistoke, result.film.start_viscosity_mm2s)];
        blocks.push(Block::Facts(details::facts(cx, &start)));
        // The modified life counts only a lubricant that the user has settled on.
        if lubricant.basis == LubricantBasis::Advised {
            let text = cx.say(key!("lubrication.use_for_life"), &[("grade", card::grade(lubricant.viscosity_40_mm2s))]);
            let action = Action::set(&VISCOSITY_40.key(), &lubricant.viscosity_40_mm2s.into());
            blocks.push(Block::Buttons(vec![Button::new(text, action)]));
        }
    }
    cx.section(key!("lubrication.viscosity_label"), blocks)
}

pub fn digest(cx: &Context, bearing: &Bearing) -> Result<Digest, InputError> {
    let Answer { result, working, .. } = &*cx.lubrication(bearing)?;
    let mut method = cx.figure(key!("lubrication.lubricant"), result.method.into());
    method.note = match (result.method, result.choice.grade) {
        (Method::Grease, _) => card::lubricant(cx, result),
        (_, grade) => grade.map(|grade| cx.value(&card::grade(grade))).unwrap_or_default(),
    };
    let dose = result.quantities.dose_g.filter(|_| result.method == Method::Grease).map(|dose| Unit::Gram.of(dose));
    let interval = result.intervals.interval_h;
    let every =
        interval.map(|hours| cx.say(key!("lubrication.every"), &[("interval", card::rough(hours, Unit::Hour))]));
    let relubrication = dose.map(|dose| cx.figure(key!("lubrication.dose"), dose).note(every.unwrap_or_default()));
    Ok(Digest {
        figures: [Some(method), relubrication, kappa_figure(cx, result)].into_iter().flatten().collect(),
        notices: cx.notices_under_conditions(working),
    })
}
