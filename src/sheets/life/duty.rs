//! The steps of a duty cycle: their form and their table.

use raceway::life::DutyLife;
use raceway::{Unit, key};

use super::paste;
use super::results::{cell, labels};
use crate::block::Layout;
use crate::conditions::life::{DUTY, STEP_FIELDS};
use crate::form::{Changes, Widget};
use crate::{Action, Block, Button, Context, Field, Inputs, Table};

const PASTED: Field = Field::text("view.duty").labelled(key!("life.paste"));

pub(super) fn fold(cx: &Context) -> Block {
    let rows = cx.inputs.rows(DUTY).unwrap_or_default();
    let mut blocks = vec![Block::Note(cx.text(key!("life.duty_about")))];
    for row in 0..rows {
        let remove = cx.button(key!("life.remove"), Action::Change(cx.inputs.without_row(DUTY, row)));
        let fields = cx.fields(&STEP_FIELDS.map(|field| field.in_row(DUTY, row)));
        let title = cx.say(key!("life.step_number"), &[("number", ((row + 1) as f64).into())]);
        blocks.push(Block::group(
            Layout::Panel,
            &format!("{DUTY}{row}"),
            title,
            vec![fields, Block::Buttons(vec![remove])],
        ));
    }
    let mut buttons = Vec::new();
    if rows < Inputs::MOST_ROWS {
        buttons.push(cx.button(key!("life.add_step"), Action::Change(added_step(cx, rows))));
    }
    if !cleared(cx).is_empty() {
        buttons.push(cx.button(key!("life.clear_duty"), Action::Change(cleared(cx))));
    }
    blocks.push(Block::Buttons(buttons));
    blocks.push(paste_field(cx));
    cx.folded(key!("field.duty"), blocks)
}

/// A new step begins as a copy of the last one, or of the conditions.
fn added_step(cx: &Context, rows: usize) -> Changes {
    let mut changes = vec![(STEP_FIELDS[0].in_row(DUTY, rows).key(), Some("1".to_owned()))];
    for field in &STEP_FIELDS[..4] {
        let model = rows.checked_sub(1).map_or(*field, |last| field.in_row(DUTY, last));
        if let Some(value) = cx.inputs.get(&model.key()) {
            changes.push((field.in_row(DUTY, rows).key(), Some(value.to_owned())));
        }
    }
    changes
}

fn cleared(cx: &Context) -> Changes {
    let keys = cx.inputs.iter().filter(|(key, _)| key.split_once('.').is_some_and(|parts| parts.0 == DUTY));
    keys.map(|(key, _)| (key.to_owned(), None)).collect()
}

fn paste_field(cx: &Context) -> Block {
    let units = [("force", cx.unit(Unit::Kilonewton).into()), ("speed", cx.unit(Unit::Rpm).into())];
    let mut control = cx.control(PASTED).shown_as(Widget::Lines).hint(cx.say(key!("life.paste_hint"), &units));
    match paste::read(cx, &control.value) {
        Ok(rows) if rows.is_empty() => {}
        Ok(rows) => {
            let mut changes = cleared(cx);
            changes.push((PASTED.key(), None));
            for (row, cells) in rows.iter().enumerate() {
                let filled = STEP_FIELDS.iter().zip(cells).filter_map(|(field, &number)| Some((field, number?)));
                changes.extend(filled.map(|(field, number)| (field.in_row(DUTY, row).key(), Some(number.to_string()))));
            }
            let text = cx.counted(key!("life.use_steps"), rows.len());
            control.offers.push(Button::new(text, Action::Change(changes)).primary());
        }
        Err(message) => control.message = Some(message),
    }
    Block::Fields(vec![control])
}

pub(super) fn section(cx: &Context, cycle: &DutyLife) -> Block {
    let is_modified = cycle.cycle.lnm_h.is_some();
    let life_label = if is_modified { key!("life.lnm") } else { key!("life.l10") };
    let rows = cycle.duty.iter().zip(&cycle.damage_pct).enumerate().map(|(index, (step, &damage))| {
        vec![
            cx.say(key!("life.step_number"), &[("number", ((index + 1) as f64).into())]).into(),
            cell(cx, step.p_kn, Unit::Kilonewton),
            cell(cx, if is_modified { step.lnm_h } else { step.l10_h }, Unit::Hour),
            cell(cx, step.s0, Unit::One),
            cell(cx, Some((damage * 10.0).round() / 10.0), Unit::Percent),
        ]
    });
    let head = labels(
        cx,
        &[key!("life.step"), key!("life.equivalent_load"), life_label, key!("life.s0"), key!("life.damage")],
    );
    let table = Table { title: cx.text(key!("field.duty")), head, rows: rows.collect() };
    cx.section(key!("life.steps"), vec![Block::Table(table), Block::Note(cx.text(key!("life.duty_replaces")))])
}
