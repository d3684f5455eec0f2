//! How a file is understood, before it comes in. The user's corrections are inputs, which lists.js makes into options.

use raceway::Property::{DynamicRating, StaticRating};
use raceway::{Bearing, BearingType, Code, Key, key};
use raceway_import::{Column, DecimalMark, Encoding, FileUnit, Outcome, Report, Role};

use super::page::button;
use super::{Command, Draft, Refusal, offer_line, problems};
use crate::block::Layout;
use crate::form::Widget;
use crate::{Block, Cell, Context, Control, Field, ReadFields, Table, Tone};

pub(super) const TYPE: Field = Field::choice::<BearingType>("type", None).within("view").labelled(key!("import.type"));
pub(super) const DECIMAL_MARK: Field =
    Field::choice::<DecimalMark>("decimal_mark", None).within("view").labelled(key!("import.decimal_mark"));
const ENCODING: Field = Field::choice::<Encoding>("encoding", None).within("view").labelled(key!("import.encoding"));
const SHEET: Field = Field::text("sheet").within("view").labelled(key!("import.sheet"));
const MAKER: Field = Field::text("maker").within("view").labelled(key!("column.maker"));

/// Each sheet of a workbook has its own columns, and so its own corrections.
fn key(cx: &Context, what: &str, name: &str) -> String {
    ["view.", what, ".", name, ".", cx.inputs.text(SHEET).unwrap_or_default()].concat()
}

pub(super) fn column_key(cx: &Context, position: usize) -> String {
    key(cx, "columns", &position.to_string())
}

pub(super) fn unit_key(cx: &Context, role: Role) -> String {
    key(cx, "units", role.code())
}

pub(super) fn blocks(cx: &Context, draft: &Draft) -> Vec<Block> {
    let report = draft.report.as_ref();
    let (tone, verdict) = match (draft.progress, &draft.refusal, report) {
        (Some(percent), ..) => (Tone::Plain, cx.say(key!("import.reading"), &[("percent", percent.into())])),
        (_, Some(refusal), _) => (Tone::Problem, cause(cx, refusal)),
        (.., Some(report)) if report.has_questions() => (Tone::Warning, cx.text(key!("import.has_questions"))),
        (.., Some(report)) if report.imported > 0 => (Tone::Good, cx.counted(key!("import.ready"), report.imported)),
        _ => (Tone::Problem, cx.text(key!("import.nothing_usable"))),
    };
    let mut buttons = vec![button(cx, key!("import.cancel"), Command::Cancel)];
    if tone == Tone::Good {
        let replaces = cx.library.catalogues.lists.iter().any(|list| list.name == draft.name);
        buttons.insert(
            0,
            button(cx, if replaces { key!("import.replace") } else { key!("import.accept") }, Command::Accept)
                .primary(),
        );
    }
    let mut blocks = vec![Block::Verdict(tone, verdict), Block::Buttons(buttons)];
    let Some(report) = report else { return blocks };
    let of_rows: Vec<_> = report.problems.iter().filter(|problem| problem.outcome != Outcome::Question).collect();
    blocks.extend([
        Block::Notices(problems::notices(cx, report)),
        cx.section(key!("import.first_rows"), vec![first_rows(cx, draft)]),
        problems::of_rows(cx, report, &of_rows),
        cx.section(key!("import.columns"), (1..).zip(&report.columns).map(|(at, one)| column(cx, at, one)).collect()),
        cx.section(key!("import.whole_file"), vec![Block::Fields(file_controls(cx, report))]),
    ]);
    blocks
}

fn cause(cx: &Context, Refusal(code, values): &Refusal) -> String {
    let value = |name: &str, text: &str| match text.parse() {
        Ok(number) if name == "max" => cx.digits(number, 9),
        _ => text.to_owned(),
    };
    let values: Vec<_> = values.iter().map(|(name, text)| (name.as_str(), value(name, text).into())).collect();
    match code.as_str() {
        // The worker's own two, which no code of the engine raises.
        "reader_failed" => cx.text(key!("error.reader_failed")),
        "file_unreadable" => cx.text(key!("error.file_unreadable")),
        _ => cx.say(Key::unchecked(&["error.", code].concat()), &values),
    }
}

fn first_rows(cx: &Context, draft: &Draft) -> Block {
    let Some(part) = draft.first_rows.as_ref().map(|part| &part.0) else { return Block::List(Vec::new()) };
    let has_offers = (0..part.bearings().len()).any(|row| part.offer(row).is_some());
    let row = |(row, bearing): (usize, &Bearing)| {
        let mut cells: Vec<Cell> =
            [bearing.designation.clone(), cx.make_and_type(bearing), cx.size(bearing).unwrap_or_default()]
                .map(Cell::from)
                .into();
        for rating in [DynamicRating, StaticRating] {
            let cell =
                bearing.get(rating).map_or_else(|| "–".to_owned().into(), |value| cx.cell(rating.unit().of(value)));
            cells.push(cell.estimated(bearing.is_estimated(rating)));
        }
        cells.extend(has_offers.then(|| part.offer(row).map(|offer| offer_line(cx, offer)).unwrap_or_default().into()));
        cells
    };
    let head = [
        key!("column.designation"),
        key!("column.type"),
        key!("import.size"),
        key!("=C"),
        key!("=C₀"),
        key!("import.offers"),
    ];
    Block::Table(Table {
        title: cx.text(key!("import.first_rows")),
        head: head.iter().take(5 + usize::from(has_offers)).map(|&key| cx.label(key)).collect(),
        rows: part.bearings().iter().enumerate().map(row).collect(),
    })
}

/// A list to choose from, which shows the guess until the user chooses.
fn choice(cx: &Context, key: String, label: String, guess: &str, options: Vec<(String, String)>) -> Control {
    let value = cx.inputs.get(&key).unwrap_or(guess).to_owned();
    Control { key, label: label.into(), value, ..cx.control(SHEET).shown_as(Widget::Select(options)) }
}

pub(super) fn column_name(cx: &Context, position: usize, column: &Column) -> String {
    let number = cx.say(key!("import.column_number"), &[("number", (position as f64).into())]);
    if column.header.is_empty() { number } else { [&number, ": ", &column.header].concat() }
}

fn column(cx: &Context, position: usize, column: &Column) -> Block {
    let roles = Role::all().map(|role| (role.code().to_owned(), cx.text(role.key()))).collect();
    let role = choice(cx, column_key(cx, position), column_name(cx, position, column), column.field.code(), roles);
    let mut controls = vec![role.hint(column.examples.join(" · "))];
    if let Some(unit) = column.unit {
        let units = FileUnit::ALL.iter().filter(|other| other.quantity() == unit.quantity());
        let units = units.map(|unit| (unit.code().to_owned(), unit.code().to_owned())).collect();
        controls.push(choice(cx, unit_key(cx, column.field), cx.text(key!("import.unit")), unit.code(), units));
    }
    Block::group(Layout::Section, &position.to_string(), String::new(), vec![Block::Fields(controls)])
}

fn file_controls(cx: &Context, report: &Report) -> Vec<Control> {
    let mut controls = vec![cx.control(TYPE), cx.control(MAKER), cx.control(DECIMAL_MARK)];
    controls.extend(report.encoding.map(|guess| {
        let control = cx.control(ENCODING);
        let hint = if control.value.is_empty() { guess.code().to_owned() } else { String::new() };
        control.hint(hint)
    }));
    if let (Some(sheet), [_, _, ..]) = (&report.sheet, &report.sheets[..]) {
        let sheets = report.sheets.iter().map(|name| (name.clone(), name.clone())).collect();
        controls.push(choice(cx, SHEET.key(), cx.text(key!("import.sheet")), sheet, sheets));
    }
    controls
}
