//! The Mounting tab: a guide with one step to a screen, and the record that it leaves.

mod advice;
mod job;
mod pictures;
mod record;
mod screens;
mod stage;

use raceway::{Bearing, Code, key};

use crate::block::Layout;
use crate::{Action, Block, Cell, Context, Field, ReadFields, Sheet, Table};
use job::Job;
use stage::Stage;

pub fn sheet(cx: &Context, bearing: &Bearing) -> Sheet {
    let job = Job::read(cx, bearing);
    let current = cx.inputs.optional_choice::<Stage>(stage::CURRENT).ok().flatten();
    let position = job.stages.iter().position(|&stage| Some(stage) == current).unwrap_or(0);
    let stage = job.stages[position];

    let mut blocks = screens::screen(cx, &job, stage);
    let back = position.checked_sub(1).map(|before| cx.button(key!("mounting.back"), job.stages[before].open()));
    let next = job.stages.get(position + 1).map(|next| cx.button(key!("mounting.next"), next.open()).primary());
    blocks.push(Block::Buttons(back.into_iter().chain(next).collect()));
    let (number, total) = ((position + 1) as f64, job.stages.len() as f64);
    let title =
        cx.say(key!("mounting.heading"), &[("number", number.into()), ("total", total.into()), ("name", stage.into())]);

    let guide = Block::group(Layout::Guide, stage.code(), title, blocks);
    Sheet::without_form(vec![guide, outline(cx, &job, Some(stage)), Block::Working(job.working.steps)])
}

/// Every step with its figure or its verdict, and a way there. Without a current one, only those that have either.
fn outline(cx: &Context, job: &Job, current: Option<Stage>) -> Block {
    let row = |(index, &stage): (usize, &Stage)| {
        let name = Cell::from([&(index + 1).to_string(), ".\u{a0}", &cx.text(stage.key())].concat());
        let action: Option<Action> = (Some(stage) != current).then(|| stage.open());
        let verdict = job.verdict(stage).map(|verdict| screens::verdict_cell(cx, verdict));
        vec![Cell { action, ..name }, screens::in_brief(cx, job, stage).into(), verdict.unwrap_or_default()]
    };
    let is_shown = |row: &Vec<Cell>| current.is_some() || row[1..].iter().any(|cell| !cell.text.is_empty());
    let table = Table {
        title: cx.text(key!("mounting.all_steps")),
        head: [key!("mounting.column_step"), key!("mounting.column_required"), key!("mounting.column_verdict")]
            .map(|key| cx.label(key))
            .into(),
        rows: job.stages.iter().enumerate().map(row).filter(is_shown).collect(),
    };
    if current.is_some() {
        cx.section(key!("mounting.all_steps"), vec![Block::Table(table)])
    } else {
        Block::Table(table)
    }
}

/// Whether an input was measured on one bearing, or is its record, and so says nothing of another.
pub fn is_of_one_bearing(key: &str) -> bool {
    let own = Stage::ALL.iter().flat_map(|stage| stage.readings()).chain([job::TAPER, job::PITCH]);
    key.starts_with("record.") || own.map(Field::key).any(|own| own == key)
}

/// The guide on one page, for the report.
pub fn in_brief(cx: &Context, bearing: &Bearing) -> Sheet {
    let job = Job::read(cx, bearing);
    let mut notices = cx.notices(&job.working);
    notices.extend(job.error.iter().map(|(_, error)| cx.refusal(error, None)));
    Sheet::without_form(vec![Block::Notices(notices), outline(cx, &job, None), Block::Working(job.working.steps)])
}

/// The mounting record, for the report: those that were signed, and readings that are not signed yet.
pub fn record(cx: &Context, bearing: &Bearing) -> Vec<Block> {
    record::for_report(cx, &Job::read(cx, bearing))
}
