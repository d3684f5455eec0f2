//! Where the header is, and which rows hold bearings.

use raceway::{InputError, input_error};

use super::heading::Heading;
use super::table::{Row, Table};
use super::{median, number};
use crate::{MOST_COLUMNS, MOST_ROWS, Role};

/// The header is looked for among this many filled rows.
pub const MOST_TITLE_ROWS: usize = 50;

pub struct Header {
    index: usize,
    /// How many of its cells are known headings.
    pub known: usize,
}

pub struct Layout<'a> {
    pub headers: Vec<String>,
    pub header_line: u32,
    pub rows: Vec<Row<'a>>,
}

/// The first of the rows with the most known headings.
pub fn best_header(table: &Table) -> Option<Header> {
    let header = |index| {
        let cells = table.row(index).cells();
        Header { index, known: cells.filter(|cell| Heading::read(cell.text).role != Role::IGNORED).count() }
    };
    let headers = (0..table.len().min(MOST_TITLE_ROWS)).rev().map(header);
    // A title may be a known word too, but a header is no row of numbers.
    headers.filter(|header| header.known > 0 && !is_data(table.row(header.index))).max_by_key(|header| header.known)
}

fn is_data(row: Row<'_>) -> bool {
    row.cells().filter(|cell| number::parse(*cell).is_some()).count() * 2 > row.cells().len()
}

/// Whether a row goes on with the header: it gives symbols or units, and nothing else.
fn is_subheader(row: Row<'_>) -> bool {
    let is_heading = |text: &str| {
        matches!(text, "-" | "–" | "—" | "[-]") || Heading::read(text).role != Role::IGNORED || Heading::is_unit(text)
    };
    row.cells().len() > 1 && row.cells().all(|cell| is_heading(cell.text))
}

impl<'a> Layout<'a> {
    pub fn of(table: &'a Table) -> Result<Self, InputError> {
        let is_wide = |index: &usize| table.row(*index).cells().len() > 1;
        let first_wide = (0..table.len().min(MOST_TITLE_ROWS)).find(is_wide).unwrap_or(0);
        let found = best_header(table).filter(|header| header.known > 1 || header.index == first_wide);
        let top = found.as_ref().map_or(first_wide, |header| header.index);
        if top >= table.len() {
            return Err(input_error!("no_rows", "file"));
        }
        let has_digits = table.row(top).cells().any(|cell| cell.text.bytes().filter(u8::is_ascii_digit).count() > 2);
        let mut header_rows: Vec<Row<'a>> =
            (found.is_some() || !has_digits).then(|| table.row(top)).into_iter().collect();
        let below = (top + header_rows.len()..table.len()).map(|index| table.row(index));
        header_rows.extend(below.take(2).take_while(|row| is_subheader(*row)));

        // A list that was printed on several pages repeats its header.
        let is_repeat = |row: &Row<'_>| {
            header_rows.iter().any(|header| row.cells().map(|cell| cell.text).eq(header.cells().map(|cell| cell.text)))
        };
        let rows: Vec<Row<'a>> = (top + header_rows.len()..table.len())
            .map(|index| table.row(index))
            .filter(|row| !is_repeat(row))
            .collect();
        if rows.len() > MOST_ROWS {
            return Err(super::too_many_rows());
        }
        // The lower of two widths, so that one shifted row of two does not count as usual.
        let usual = median(rows.iter().map(|row| -(row.width() as f64)).collect());
        let usual = -usual.ok_or_else(|| input_error!("no_rows", "file"))? as usize;
        let named = header_rows.iter().map(|row| row.width()).max();
        let width = match named {
            // Beyond a text file's header, a cell means that the row has shifted.
            Some(named) if table.separator == Some(b',') => named,
            _ => named.unwrap_or(0).max(usual),
        };
        if width > MOST_COLUMNS {
            return Err(input_error!("too_many_columns", "file").with("max", MOST_COLUMNS as f64));
        }
        let header = |column| {
            let parts = header_rows.iter().map(|row| row.cell(column).text).filter(|text| !text.is_empty());
            parts.collect::<Vec<_>>().join(" ")
        };
        Ok(Self { headers: (0..width).map(header).collect(), header_line: table.row(top).line, rows })
    }
}
