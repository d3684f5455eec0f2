//! The published answers beside Raceway's, and why they differ.

use raceway::{Key, Range, Unit, Value, key};

use super::example::ends;
use super::problem::{Solved, ends_of};
use crate::{Block, Context, Table};

/// A difference below these is none worth a word.
const LEAST_PERCENT: f64 = 0.05;
const LEAST_MICROMETRES: f64 = 0.05;

pub(super) fn blocks(cx: &Context, solved: &[Solved]) -> Vec<Block> {
    let (mut rows, mut reasons) = (Vec::new(), Vec::<(&str, Vec<&str>)>::new());
    let mut is_rounded = false;
    for one in solved {
        let published = published(one);
        let gap = published.as_ref().and_then(|published| difference(cx, published, &one.value));
        match gap.as_ref().map(|_| one.answer.option("why")) {
            Some(Some(why)) => match reasons.iter_mut().find(|reason| reason.0 == why) {
                Some(reason) => reason.1.push(&one.label.text),
                None => reasons.push((why, vec![&one.label.text])),
            },
            Some(None) => is_rounded = true,
            None => {}
        }
        let no_gap = || if published.is_some() { cx.text(key!("example.same")) } else { "–".to_owned() };
        rows.push(vec![
            one.label.text.clone().into(),
            published.as_ref().map_or_else(|| "–".to_owned(), |value| written(cx, value, 6)).into(),
            written(cx, &one.value, 5).into(),
            gap.unwrap_or_else(no_gap).into(),
        ]);
    }
    let head = [key!("example.asked"), key!("example.published"), key!("=Raceway"), key!("example.difference")]
        .map(|key| cx.label(key));
    let is_only_reason = reasons.len() == 1 && !is_rounded;
    let explain = |(why, labels): &(&str, Vec<&str>)| {
        let why = cx.text(Key::unchecked(why));
        if is_only_reason { why } else { [&labels.join(", "), ": ", &why].concat() }
    };
    let mut reasons: Vec<_> = reasons.iter().map(explain).collect();
    if is_rounded {
        reasons.push(cx.text(if reasons.is_empty() {
            key!("example.why_rounded")
        } else {
            key!("example.why_rest_rounded")
        }));
    }
    vec![Block::Table(Table { title: cx.text(key!("example.answers")), head: head.into(), rows }), Block::List(reasons)]
}

fn published(solved: &Solved) -> Option<Value> {
    let text = Some(solved.answer.published).filter(|text| !text.is_empty())?;
    Some(match (&solved.value, ends(text)) {
        (Value::Number(_, unit), Some([number, _])) => unit.of(number),
        (Value::Range(_, unit), Some([min, max])) => unit.range(Range::new(min, max)),
        _ => text.replace('_', " ").into(),
    })
}

/// Publications print lives with more digits than the working does.
pub(super) fn written(cx: &Context, value: &Value, digits_of_hours: i32) -> String {
    match *value {
        Value::Number(hours, Unit::Hour) => {
            [&cx.digits(hours.round(), digits_of_hours), "\u{a0}", &cx.unit(Unit::Hour)].concat()
        }
        _ => cx.precise(value),
    }
}

/// Raceway's value less the published one, at the end where they lie further apart.
fn difference(cx: &Context, published: &Value, own: &Value) -> Option<String> {
    let Some(((theirs, unit), (ours, _))) = ends_of(published).zip(ends_of(own)) else {
        return (cx.value(published) != cx.value(own)).then(|| "≠".to_owned());
    };
    let end = usize::from((ours[1] - theirs[1]).abs() > (ours[0] - theirs[0]).abs());
    let gap = ours[end] - theirs[end];
    let (size, least, unit) = match unit {
        Unit::Micrometre => (gap.abs(), LEAST_MICROMETRES, unit),
        Unit::ExactMillimetre => (1000.0 * gap.abs(), LEAST_MICROMETRES, Unit::Micrometre),
        _ => (100.0 * (gap / theirs[end]).abs(), LEAST_PERCENT, Unit::Percent),
    };
    let sign = if gap < 0.0 { "−" } else { "+" };
    (size >= least).then(|| [sign, &cx.precise(&unit.of((size * 10.0).round() / 10.0))].concat())
}
