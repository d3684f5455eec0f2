//! From a file's bytes to checked bearings: cells, then the header, the columns' meanings and units, then each row.

mod columns;
mod delimited;
mod encoding;
mod heading;
mod inches;
mod kinds;
mod layout;
mod number;
mod offer;
mod plan;
mod rows;
mod table;
mod units;
mod vocabulary;
mod workbook;

use raceway::lookup::Finder;
use raceway::{Code, InputError, input_error};

use crate::{Article, Fault, MOST_BYTES, MOST_ROWS, Options, Outcome, Problem, Report};
use layout::Layout;
use plan::Plan;

#[derive(Debug)]
pub struct Import {
    /// While the report has questions, these rest on guesses and are fit only for a preview.
    pub articles: Vec<Article>,
    pub report: Report,
}

impl Import {
    /// The report with only the gravest problems, which is what the app shows, and the list's stored parts.
    pub fn for_storage(self) -> (Report, Vec<String>) {
        const SHOWN_PROBLEMS: usize = 1000;
        let mut report = self.report;
        report.problems.sort_by_key(|problem| problem.outcome);
        report.problems.truncate(SHOWN_PROBLEMS);
        (report, crate::stored::pack(&self.articles))
    }
}

/// Is told now and then what share of the work is done.
type Progress<'a> = &'a mut dyn FnMut(f64);

/// Reads a CSV, TSV or XLSX file. An error means that nothing in it can be read.
pub fn read(
    bytes: &[u8],
    options: &Options,
    catalog: &'static Finder,
    progress: Progress<'_>,
) -> Result<Import, InputError> {
    if bytes.len() > MOST_BYTES {
        return Err(input_error!("file_too_large", "file").with("max", (MOST_BYTES >> 20) as f64));
    }
    // Without all of the catalogue, a row that names one of its bearings would pass for unknown.
    catalog.bearings()?;
    let mut report = Report::default();
    let is_workbook = bytes.starts_with(b"PK\x03\x04");
    let unpacking = if is_workbook { 0.6 } else { 0.2 };
    let table = if is_workbook {
        workbook::read(bytes, options.sheet.as_deref(), &mut report, &mut |share| progress(share * unpacking))?
    } else {
        let (text, encoding) = encoding::decode(bytes, options.encoding)?;
        report.encoding = Some(encoding);
        delimited::read(&text, &mut |share| progress(share * unpacking))?
    };
    let layout = Layout::of(&table)?;
    let plan = Plan::make(&table, layout, options, catalog)?;
    report.columns = plan.describe();
    (report.problems, report.notes) = plan.remarks.iter().cloned().partition(|one| one.outcome == Outcome::Question);
    if report.sheets.len() > 1 && options.sheet.is_none() {
        let note = Problem::new(plan.header_line, Fault::OtherSheets, Outcome::Note);
        report.notes.push(note.showing(report.sheet.as_deref().unwrap_or_default()));
    }
    let articles = rows::read(&plan, &mut report, &mut |share| progress(unpacking + share * (1.0 - unpacking)));
    Ok(Import { articles, report })
}

fn too_many_rows() -> InputError {
    input_error!("too_many_rows", "file").with("max", MOST_ROWS as f64)
}

impl Problem {
    fn new(row: u32, cause: impl Code, outcome: Outcome) -> Self {
        Self { row, code: cause.code().into(), outcome, column: None, field: None, value: None, expected: None }
    }

    fn showing(self, value: &str) -> Self {
        Self { value: (!value.is_empty()).then(|| shortened(value)), ..self }
    }
}

fn shortened(text: &str) -> String {
    const SHOWN: usize = 60;
    text.char_indices().nth(SHOWN).map_or_else(|| text.to_owned(), |(end, _)| [&text[..end], "…"].concat())
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_unstable_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

/// The share of the answers that are yes; 0 if there are none.
fn share(answers: impl Iterator<Item = bool>) -> f64 {
    let (yes, all) = answers.fold((0, 0), |(yes, all), answer| (yes + u32::from(answer), all + 1));
    f64::from(yes) / f64::from(all.max(1))
}
