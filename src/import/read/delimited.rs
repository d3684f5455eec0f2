//! CSV and TSV.

use raceway::{InputError, input_error};

use super::Progress;
use super::layout::{self, MOST_TITLE_ROWS};
use super::table::Table;

/// Among equally good ones the later wins, since a comma is as often a decimal mark.
const SEPARATORS: [u8; 4] = *b"|,;\t";

pub fn read(text: &str, progress: Progress<'_>) -> Result<Table, InputError> {
    let start = &text[..text.floor_char_boundary(1 << 16)];
    let fitness = |&separator: &u8| {
        let mut table = Table::default();
        // What was read before a fault tells enough; the full reading reports it.
        let _ = fill(&mut table, start, separator, MOST_TITLE_ROWS, &mut |_| {});
        let fewest_cells = (table.len() / 2..table.len()).map(|row| table.row(row).cells().len()).min();
        (layout::best_header(&table).map_or(0, |header| header.known), fewest_cells, separator == b',')
    };
    let best = SEPARATORS.into_iter().max_by_key(|separator| match fitness(separator) {
        // A single column has no separator to go by.
        (known, Some(1), is_comma) => (known, Some(1), is_comma),
        (known, cells, _) => (known, cells, false),
    });
    let mut table = Table::default();
    table.separator = best;
    fill(&mut table, text, best.unwrap_or(b','), usize::MAX, progress)?;
    Ok(table)
}

fn fill(
    table: &mut Table,
    text: &str,
    separator: u8,
    most_rows: usize,
    progress: Progress<'_>,
) -> Result<(), InputError> {
    let bytes = text.as_bytes();
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(bytes);
    let (mut record, mut line, mut counted, mut fields_before) = (csv::StringRecord::new(), 1, 0, 0);
    while table.len() < most_rows && reader.read_record(&mut record).map_err(|_| input_error!("not_a_table", "file"))? {
        // The reader's own count of lines stops before the empty lines that it skips.
        let from = record.position().map_or(counted, |position| position.byte() as usize);
        let start = from + bytes[from..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        let ends_line = |at: &usize| bytes[*at] == b'\n' || (bytes[*at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
        line += (counted..start).filter(ends_line).count() as u32;
        counted = start;
        for (column, field) in record.iter().enumerate() {
            if swallows_rows(field, separator, fields_before) {
                return Err(input_error!("unclosed_quote", "file").with("row", line.to_string()));
            }
            table.push(column, unguarded(field), false)?;
        }
        table.end_row(line)?;
        fields_before = record.len();
        if table.len() % 4096 == 1 {
            progress(start as f64 / bytes.len() as f64);
        }
    }
    Ok(())
}

/// Whether a field holds a line that looks like a row, as it does after a quote that is never closed.
fn swallows_rows(field: &str, separator: u8, fields: usize) -> bool {
    let is_row = |line: &str| line.bytes().filter(|&byte| byte == separator).count() + 1 >= fields.max(2);
    field.split(['\r', '\n']).skip(1).any(is_row)
}

/// Without what keeps a spreadsheet from taking a text for a formula or a number, and without quotes after a space.
fn unguarded(field: &str) -> &str {
    let field = field.trim();
    let quoted = field.strip_prefix('=').unwrap_or(field).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let guarded = field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
    quoted.or(guarded).unwrap_or(field)
}
