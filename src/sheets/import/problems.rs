//! A file's questions, notes and bad rows, in words.

use raceway::catalog::invariants::Cause;
use raceway::{Code, Value, key};
use raceway_import::{Fault, Outcome, Problem, Report};

use super::preview::{DECIMAL_MARK, TYPE, column_key, unit_key};
use crate::block::Layout;
use crate::form::values::rounded;
use crate::{Action, Block, Button, Cell, Context, Notice, Table, Tone};

/// More rows than these stand in a fold.
const FEW: usize = 8;

fn unit(report: &Report, problem: &Problem) -> &'static str {
    problem.column.and_then(|position| report.columns.get(position - 1)?.unit).map_or("", Code::code)
}

fn cause(cx: &Context, report: &Report, problem: &Problem) -> String {
    let term = Fault::from_code(&problem.code).map(Code::key).or(Cause::from_code(&problem.code).map(Code::key));
    let values = [
        ("value", problem.value.clone().unwrap_or_default().into()),
        ("field", Value::from(problem.field.map_or(key!("="), |field| field.key()))),
        ("unit", unit(report, problem).into()),
        ("row", problem.row.to_string().into()),
    ];
    cx.say(term.unwrap_or(key!("=")), &values)
}

/// The questions, each with the way to answer it, then what will happen to the rows, then the notes.
pub(super) fn notices(cx: &Context, report: &Report) -> Vec<Notice> {
    let questions = report.problems.iter().filter(|problem| problem.outcome == Outcome::Question);
    let mut notices: Vec<Notice> = questions
        .map(|question| Notice {
            tone: Tone::Warning,
            text: cause(cx, report, question),
            button: answer(cx, report, question),
        })
        .collect();
    let counts = [
        (key!("import.skipped"), report.skipped, Tone::Warning),
        (key!("import.warned"), report.warned, Tone::Warning),
        (key!("import.attached"), report.attached, Tone::Note),
    ];
    for (key, count, tone) in counts.into_iter().filter(|count| count.1 > 0 && !report.has_questions()) {
        notices.push(Notice { tone, text: cx.counted(key, count), button: None });
    }
    notices.extend(report.notes.iter().map(|note| Notice {
        tone: Tone::Note,
        text: cause(cx, report, note),
        button: None,
    }));
    notices
}

fn answer(cx: &Context, report: &Report, question: &Problem) -> Option<Button> {
    let confirm = |key: String, value: &str| cx.button(key!("import.confirm"), Action::set(&key, &value.into()));
    let go_to = |key: String| cx.button(key!("common.go_to_field"), Action::Focus(key));
    Some(match Fault::from_code(&question.code)? {
        Fault::UnclearUnit => confirm(unit_key(cx, question.field?), unit(report, question)),
        Fault::UnclearColumn => confirm(column_key(cx, question.column?), question.field?.code()),
        Fault::AmbiguousNumber => go_to(DECIMAL_MARK.key()),
        Fault::UnclearType => go_to(TYPE.key()),
        _ => go_to(column_key(cx, 1)),
    })
}

pub(super) fn of_rows(cx: &Context, report: &Report, problems: &[&Problem]) -> Block {
    let row = |problem: &&Problem| {
        let (outcome, tone) = if problem.outcome == Outcome::Skipped {
            (key!("import.left_out"), Tone::Problem)
        } else {
            (key!("import.comes_in"), Tone::Warning)
        };
        let expected = match (problem.field, problem.expected) {
            (Some(raceway_import::Role::Number(property)), Some(range))
                if problem.code != Cause::OutsideNotAboveBore.code() =>
            {
                let is_one_value = problem.code == Cause::BoreCode.code();
                let unit = property.unit();
                let expected = if is_one_value { unit.of(range.mean()) } else { unit.range(range.map(rounded)) };
                cx.say(key!("import.expected"), &[("expected", expected)])
            }
            _ => String::new(),
        };
        vec![
            problem.row.to_string().into(),
            problem.field.map(|field| cx.text(field.key())).unwrap_or_default().into(),
            problem.value.clone().unwrap_or_default().into(),
            Cell::from(cause(cx, report, problem)).note(expected),
            Cell::from(cx.text(outcome)).tone(tone),
        ]
    };
    let head =
        [key!("import.row"), key!("import.column"), key!("import.value"), key!("import.cause"), key!("import.outcome")];
    let shown = if report.has_questions() { &[] } else { problems };
    let title = cx.text(key!("import.problems"));
    let table = Table {
        title: title.clone(),
        head: head.map(|key| cx.label(key)).into(),
        rows: shown.iter().map(row).collect(),
    };
    let mut blocks = vec![Block::Table(table)];
    if !shown.is_empty() && shown.len() < report.skipped + report.warned {
        blocks.push(Block::Note(cx.say(key!("import.only_first"), &[("most", (shown.len() as f64).into())])));
    }
    Block::group(
        if shown.len() > FEW { Layout::Folded } else { Layout::Section },
        key!("import.problems").as_str(),
        title,
        blocks,
    )
}
