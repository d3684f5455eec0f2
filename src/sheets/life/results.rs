//! A life in figures, findings and facts.

use raceway::life::Life;
use raceway::{Key, Property, Unit, Value, Working, key};

use crate::calculation::Rated;
use crate::context::gravest_first;
use crate::{Block, Cell, Context, Figure, Label, Notice, Tone};

pub(super) fn is_beyond_life_equation(working: &Working) -> bool {
    working.has(key!("life.above_half_rating")) || working.has(key!("life.above_static_rating"))
}

/// The lives and the static safety, as far as there are any.
pub(super) fn figures(cx: &Context, life: &Life, working: &Working) -> Vec<Figure> {
    let rests_on = |property| working.estimated.contains(&property);
    let has_estimate = working.estimated.iter().any(|&property| property != Property::FatigueLimit);
    let unreliable = is_beyond_life_equation(working);
    let mut figures = Vec::new();
    let mut hours = |label, hours: Option<f64>, revolutions: Option<f64>, estimated| {
        let (Some(hours), Some(revolutions)) = (hours, revolutions) else { return };
        let note = cx.value(&Unit::MillionRevolutions.of(revolutions));
        let tone = if unreliable { Tone::Problem } else { Tone::Plain };
        figures.push(cx.figure(label, Unit::Hour.of(hours)).note(note).tone(tone).estimated(estimated));
    };
    hours(key!("life.l10"), life.l10_h, life.l10_mrev, has_estimate);
    hours(key!("life.lnm"), life.lnm_h, life.lnm_mrev, !working.estimated.is_empty());
    if let Some(judged) = figures.last_mut().filter(|_| working.has(key!("life.too_short"))) {
        judged.tone = Tone::Problem;
    }
    if let Some(rating) = life.required_c_kn {
        let estimated = working.estimated.iter().any(|&property| property != Property::DynamicRating);
        figures.push(cx.figure(key!("life.required_rating"), Unit::Kilonewton.of(rating)).estimated(estimated));
    }
    if let Some(safety) = life.s0 {
        let figure = cx
            .figure(key!("life.s0"), safety.into())
            .note(cx.say(key!("life.at_least"), &[("least", life.least_s0.into())]));
        let tone = if safety < life.least_s0 { Tone::Problem } else { Tone::Good };
        figures.push(figure.tone(tone).estimated(rests_on(Property::StaticRating)));
    }
    figures
}

/// As [`Context::notices`], each beginning with the step or the bearing that it is about.
pub(super) fn notices(cx: &Context, working: &Working) -> Vec<Notice> {
    let mut estimates = Working::new();
    estimates.estimated.clone_from(&working.estimated);
    let mut notices = cx.notices(&estimates);
    for finding in &working.findings {
        let mut notice = cx.notice(finding);
        for (name, key) in [("step", key!("life.in_step")), ("bearing", key!("life.at_bearing"))] {
            if let Some(subject) = finding.values.get(name) {
                notice.text = cx.say(key, &[("subject", subject.clone()), ("text", notice.text.into())]);
            }
        }
        notices.push(notice);
    }
    gravest_first(&notices)
}

pub(super) fn facts(cx: &Context, rated: &Rated) -> Block {
    use Unit::*;
    let life = &rated.life;
    let load_label =
        if rated.cycle.is_some() { key!("life.mean_equivalent_load") } else { key!("life.equivalent_load") };
    let facts = [
        (load_label, life.p_kn, Kilonewton),
        (key!("life.mean_speed"), rated.cycle.as_ref().map(|cycle| cycle.mean_speed_rpm), Rpm),
        (key!("life.rating_used"), life.c_kn, Kilonewton),
        (key!("life.years"), life.life_years, Year),
        (key!("life.distance"), life.distance_km, Kilometre),
        (key!("life.fh"), life.life_factor, One),
        (key!("life.fn"), life.speed_factor, One),
        (key!("life.a1_label"), life.a1, One),
        (key!("life.kappa"), life.kappa, One),
        (key!("field.contamination_factor"), life.contamination_factor, One),
        (key!("life.a_iso"), life.a_iso, One),
        (key!("life.static_load"), Some(life.p0_kn), Kilonewton),
        (key!("life.minimum_load"), life.minimum_load_kn, Kilonewton),
        (key!("life.permissible_axial_load"), life.permissible_axial_kn, Kilonewton),
    ];
    Block::Facts(facts.into_iter().filter_map(|(key, number, unit)| Some(cx.fact(key, unit.of(number?)))).collect())
}

/// A number of a table, or a dash.
pub(super) fn cell(cx: &Context, number: Option<f64>, unit: Unit) -> Cell {
    cx.cell(number.map_or(Value::from(key!("=–")), |number| unit.of(number)))
}

pub(super) fn labels(cx: &Context, keys: &[Key]) -> Vec<Label> {
    keys.iter().map(|&key| cx.label(key)).collect()
}
