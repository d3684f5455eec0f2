//! The answers hidden: a field for each step, checked against the calculator's value.

use raceway::{Bounds, Key, Unit, Value, key};

use super::problem::{Solved, ends_of};
use crate::block::Layout;
use crate::{Block, Context, Field, ReadFields, Tone};

/// The list whose rows hold what the student has typed.
pub(super) const TRIES: &str = "view.try";

pub(super) fn blocks(cx: &Context, solved: &[Solved]) -> Vec<Block> {
    let checked: Vec<_> = solved.iter().enumerate().map(|(row, one)| step(cx, row, one)).collect();
    let right = checked.iter().filter(|step| step.1).count();
    let score =
        cx.say(key!("example.score"), &[("right", (right as f64).into()), ("total", (solved.len() as f64).into())]);
    let mut blocks = vec![Block::Note(cx.text(key!("example.practice_about")))];
    blocks.extend(checked.into_iter().map(|step| step.0));
    blocks.push(Block::Verdict(if right == solved.len() { Tone::Good } else { Tone::Plain }, score));
    blocks
}

/// One step's panel, and whether it is answered rightly.
fn step(cx: &Context, row: usize, solved: &Solved) -> (Block, bool) {
    let (fields, verdict) = match ends_of(&solved.value) {
        Some((ends, unit)) => check_numbers(cx, row, ends, unit, matches!(solved.value, Value::Range(..))),
        None => check_text(cx, row, &cx.value(&solved.value)),
    };
    let is_right = verdict == Some(key!("example.right"));
    let tone = if is_right { Tone::Good } else { Tone::Warning };
    let verdict = verdict.map_or(Block::Notices(Vec::new()), |key| Block::notice(tone, cx.text(key)));

    let mut hint = solved.step.clone();
    hint.result = "?".into();
    // The formula's numbers would give away a symbol that is asked for.
    hint.formula = hint.formula.filter(|_| solved.answer.symbol.is_empty());
    let answer = cx.folded(key!("example.give_up"), vec![Block::Text(cx.precise(&solved.value))]);
    let help = cx.folded(key!("example.hint"), vec![Block::OpenWorking(vec![hint]), answer]);

    // Other numbers get another id, which closes the folds again.
    let id = [&row.to_string(), " ", cx.inputs.get(super::gallery::SEED).unwrap_or_default()].concat();
    let title = [&(row + 1).to_string(), ". ", &solved.label.text].concat();
    (Block::group(Layout::Panel, &id, title, vec![fields, verdict, help]), is_right)
}

/// How far a careful hand calculation, with rounded factors and chart readings, may be off.
fn allowance(expected: f64, unit: Unit) -> f64 {
    match unit {
        Unit::Micrometre => 1.5,
        Unit::ExactMillimetre => 0.0015,
        Unit::Centistoke => 0.05 * expected,
        Unit::Hour | Unit::MillionRevolutions | Unit::One => 0.03 * expected.abs(),
        _ => 0.01 * expected.abs(),
    }
}

/// The fields, and the key of the verdict once all of them hold a number.
fn check_numbers(
    cx: &Context,
    row: usize,
    ends: [f64; 2],
    unit: Unit,
    is_range: bool,
) -> (Block, Option<Key<'static>>) {
    let names: &[_] = if is_range {
        &[("min", key!("example.from")), ("max", key!("example.to"))]
    } else {
        &[("value", key!("example.yours"))]
    };
    let least = if unit == Unit::Micrometre { -1e9 } else { 0.0 };
    let (mut fields, mut verdict) = (Vec::new(), Some(key!("example.right")));
    for (&(name, label), expected) in names.iter().zip(ends) {
        let field = Field::optional(Bounds::new(name, unit, least, 1e9)).in_row(TRIES, row).labelled(label);
        fields.push(field);
        verdict = match cx.inputs.optional(field).ok().flatten().map(|typed| typed - expected) {
            None => None,
            Some(gap) if gap.abs() <= allowance(expected, unit) => verdict,
            Some(_) if is_range => verdict.and(Some(key!("example.not_yet"))),
            Some(gap) => Some(if gap < 0.0 { key!("example.too_low") } else { key!("example.too_high") }),
        };
    }
    (cx.fields(&fields), verdict)
}

fn check_text(cx: &Context, row: usize, expected: &str) -> (Block, Option<Key<'static>>) {
    let field = Field::text("value").in_row(TRIES, row).labelled(key!("example.yours"));
    let judge = |typed| if names(typed) == names(expected) { key!("example.right") } else { key!("example.not_yet") };
    (cx.fields(&[field]), cx.inputs.text(field).map(judge))
}

/// The designations and classes in a text, sorted and in small letters: `ISO VG 22`, `vg22` and `22` are one answer.
fn names(text: &str) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for word in text.to_lowercase().replace("vg", " ").split(|sign: char| !sign.is_alphanumeric()) {
        let word = if word.starts_with("normal") { "cn" } else { word };
        if word == "cn" || word.contains(|sign: char| sign.is_ascii_digit()) {
            names.insert(names.partition_point(|name| name.as_str() < word), word.to_owned());
        }
    }
    names
}
