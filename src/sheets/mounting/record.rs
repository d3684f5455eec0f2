//! The mounting record. Signing copies the readings, what was required and the verdicts into the inputs under
//! `record.N.`, where nothing is calculated again: a record says what the fitter was told on the day.

use raceway::mounting::{Method, Swivel, Verdict};
use raceway::{Code, Range, Value, key};

use super::job::{self, Job};
use super::{Stage, screens};
use crate::block::Layout;
use crate::form::{Changes, Widget};
use crate::{Action, Block, Cell, Context, Field, Inputs, ReadFields, Table, Tone};

const LIST: &str = "record";
const FITTER: Field = Field::text("fitter");
const DATE: Field = Field::text("mounted_on");
const DESIGNATION: &str = "designation";
const VERSION: &str = "version";
/// The verdict of a check that applied to the bearing and was not made.
const UNJUDGED: &str = "none";

fn key(stage: Stage, name: &str) -> String {
    [stage.code(), ".", name].concat()
}

/// The record that signing now would make.
fn draft(cx: &Context, job: &Job) -> Inputs {
    let mut record = Inputs::default().with(DESIGNATION, &job.bearing.designation);
    for &stage in job.stages.iter().filter(|stage| !stage.readings().is_empty()) {
        let verdict = job.verdict(stage);
        // The distance is a spare check, and a bearing that is not heated has no temperature.
        let is_due = stage != Stage::DriveUp && (stage != Stage::PutOn || job.result.heating.is_some());
        if is_due || verdict.is_some() {
            record.set(&key(stage, "verdict"), verdict.map_or(UNJUDGED, Verdict::code));
            for field in stage.readings() {
                cx.inputs.text(field).inspect(|reading| record.set(&field.key(), reading));
            }
        }
        if let Some(window) = job.window(stage) {
            record.set(&key(stage, "min"), &short(window.min));
            record.set(&key(stage, "max"), &short(window.max));
        }
    }
    for (stage, seat) in [(Stage::Shaft, &job.result.shaft), (Stage::Housing, &job.result.housing)] {
        seat.as_ref().inspect(|seat| record.set(&key(stage, "class"), &seat.class));
    }
    job.result.method.inspect(|method| record.set(&job::METHOD.key(), method.code()));
    record
}

fn short(number: f64) -> String {
    ((number * 1e4).round() / 1e4).to_string()
}

/// The signed records, oldest first, each with its row in the list.
fn signed(inputs: &Inputs) -> Vec<(usize, Inputs)> {
    let record = |row: usize| {
        let prefix = prefix(row);
        (row, inputs.iter().filter_map(|(key, value)| Some((key.strip_prefix(&prefix)?, value))).collect::<Inputs>())
    };
    (0..inputs.rows(LIST).unwrap_or(Inputs::MOST_ROWS)).map(record).filter(|record| !record.1.is_empty()).collect()
}

fn prefix(row: usize) -> String {
    [LIST, ".", &row.to_string(), "."].concat()
}

fn is_signed(draft: &Inputs, records: &[(usize, Inputs)]) -> bool {
    records.last().is_some_and(|(_, last)| {
        let mut unsigned = last.clone();
        [&FITTER.key(), &DATE.key(), VERSION].into_iter().for_each(|key| unsigned.remove(key));
        unsigned == *draft
    })
}

fn has_readings(record: &Inputs) -> bool {
    Stage::ALL.iter().flat_map(|stage| stage.readings()).any(|field| record.text(field).is_some())
}

pub fn screen(cx: &Context, job: &Job) -> Vec<Block> {
    let (draft, records) = (draft(cx, job), signed(cx.inputs));
    let mut blocks = Vec::new();
    let is_signed = is_signed(&draft, &records);
    if job.error.is_none() && !is_signed {
        blocks.extend([outcome(cx, &draft), table(cx, &draft)]);
        blocks.extend(signing(cx, &draft, records.last().map_or(0, |last| last.0 + 1)));
    }
    for (row, record) in records.iter().rev() {
        let delete = cx.button(key!("mounting.delete_now"), Action::Change(cx.inputs.without_row(LIST, *row)));
        let mut content = written_out(cx, record);
        content.push(cx.folded(key!("mounting.delete"), vec![Block::Buttons(vec![delete])]));
        blocks.push(Block::group(Layout::Panel, &prefix(*row), cx.text(key!("mounting.signed_record")), content));
    }
    if is_signed {
        let fields = Stage::ALL.iter().flat_map(|stage| stage.readings()).chain([DATE, super::stage::CURRENT]);
        let again =
            cx.button(key!("mounting.start_again"), Action::Change(fields.map(|field| (field.key(), None)).collect()));
        blocks.push(Block::Buttons(vec![again]));
    }
    blocks
}

fn signing(cx: &Context, draft: &Inputs, row: usize) -> Vec<Block> {
    let date = cx.inputs.text(DATE).unwrap_or(cx.today);
    let mut date_control = cx.control(DATE).shown_as(Widget::Date);
    date.clone_into(&mut date_control.value);
    let fields = Block::Fields(vec![cx.control(FITTER), date_control]);
    let Some(fitter) = cx.inputs.text(FITTER).map(str::trim).filter(|name| !name.is_empty()) else {
        return vec![fields, Block::Note(cx.text(key!("mounting.name_to_sign")))];
    };
    if row >= Inputs::MOST_ROWS {
        return vec![fields, Block::notice(Tone::Problem, cx.text(key!("mounting.too_many_records")))];
    }
    let record =
        draft.clone().with(&FITTER.key(), fitter).with(&DATE.key(), date).with(VERSION, env!("CARGO_PKG_VERSION"));
    let changes: Changes = record.iter().map(|(key, value)| (prefix(row) + key, Some(value.to_owned()))).collect();
    vec![fields, Block::Buttons(vec![cx.button(key!("mounting.sign"), Action::Change(changes)).primary()])]
}

pub fn for_report(cx: &Context, job: &Job) -> Vec<Block> {
    let (draft, records) = (draft(cx, job), signed(cx.inputs));
    let section =
        |row, blocks| Block::group(Layout::Section, &prefix(row), cx.text(key!("mounting.signed_record")), blocks);
    let mut blocks: Vec<_> = records.iter().map(|(row, record)| section(*row, written_out(cx, record))).collect();
    if has_readings(&draft) && !is_signed(&draft, &records) {
        blocks.push(cx.section(key!("mounting.unsigned"), vec![outcome(cx, &draft), table(cx, &draft)]));
    }
    blocks
}

fn written_out(cx: &Context, record: &Inputs) -> Vec<Block> {
    let fact = |label, key: &str| Some(cx.fact(label, record.get(key)?.into()));
    let facts = [
        fact(key!("field.fitter"), &FITTER.key()),
        fact(key!("field.mounted_on"), &DATE.key()),
        fact(key!("page.bearing"), DESIGNATION),
        fact(key!("mounting.judged_by"), VERSION),
    ];
    vec![outcome(cx, record), Block::Facts(facts.into_iter().flatten().collect()), table(cx, record)]
}

/// The one verdict on the whole record. A verdict that this version does not know has not passed.
fn outcome(cx: &Context, record: &Inputs) -> Block {
    let verdicts: Vec<_> = Stage::ALL.iter().filter_map(|&stage| record.get(&key(stage, "verdict"))).collect();
    let passed = verdicts.iter().filter(|code| Verdict::from_code(code).is_some_and(Verdict::passes)).count();
    let left_out = verdicts.iter().filter(|&&code| code == UNJUDGED).count();
    let (tone, text) = match (passed, left_out) {
        _ if passed + left_out < verdicts.len() => (Tone::Problem, key!("mounting.record_fails")),
        (0, _) => (Tone::Note, key!("mounting.record_empty")),
        (_, 0) => (Tone::Good, key!("mounting.record_passes")),
        _ => (Tone::Note, key!("mounting.record_partial")),
    };
    Block::Verdict(tone, cx.text(text))
}

fn table(cx: &Context, record: &Inputs) -> Block {
    let head = [
        key!("mounting.column_step"),
        key!("mounting.column_kind"),
        key!("mounting.column_required"),
        key!("mounting.column_readings"),
        key!("mounting.column_verdict"),
    ];
    Block::Table(Table {
        title: cx.text(Stage::Record.key()),
        head: head.map(|key| cx.label(key)).into(),
        rows: Stage::ALL.iter().filter_map(|&stage| row(cx, record, stage)).collect(),
    })
}

fn row(cx: &Context, record: &Inputs, stage: Stage) -> Option<Vec<Cell>> {
    let stored = |name| record.get(&key(stage, name));
    let number = |name| stored(name)?.parse().ok().filter(|number: &f64| number.is_finite());
    let window = number("min").zip(number("max")).map(|(min, max)| cx.value(&stage.unit().range(Range::new(min, max))));
    let method = record.optional_choice::<Method>(job::METHOD).ok().flatten().filter(|_| stage == Stage::PutOn);
    let kind = method.map(|method| cx.text(method.key())).or(stored("class").map(str::to_owned));
    let verdict = stored("verdict").map(|code| match Verdict::from_code(code) {
        Some(verdict) => screens::verdict_cell(cx, verdict),
        None if code == UNJUDGED => cx.text(key!("mounting.not_checked")).into(),
        None => code.to_owned().into(),
    });
    if window.is_none() && kind.is_none() && verdict.is_none() {
        return None;
    }
    let texts =
        [cx.text(stage.key()), kind.unwrap_or_default(), window.unwrap_or_default(), readings(cx, record, stage)];
    Some(texts.into_iter().map(Cell::from).chain([verdict.unwrap_or_default()]).collect())
}

fn readings(cx: &Context, record: &Inputs, stage: Stage) -> String {
    if stage == Stage::Swivel {
        let swivel = record.optional_choice::<Swivel>(job::SWIVEL).ok().flatten();
        return swivel.map(|swivel| cx.value(&Value::from(swivel))).unwrap_or_default();
    }
    let is_seat = matches!(stage, Stage::Shaft | Stage::Housing);
    let write = |field: Field| {
        let value = cx.value(&stage.unit().of(record.optional(field).ok()??));
        Some(if is_seat {
            [&cx.control(field).label.text.replace(' ', "\u{a0}"), ":\u{a0}", &value].concat()
        } else {
            value
        })
    };
    stage.readings().into_iter().filter_map(write).collect::<Vec<_>>().join("; ")
}
