//! Packs rows column by column, which compresses far better than row by row.
//!
//! Each line is a column: its name, then its cells, all separated by tabs. An empty line ends a block of rows.
//! A cell that repeats the one above it is a ditto mark.

use std::collections::BTreeSet;

use super::csv_file::Row;

/// Every packed text begins with this column, by which the engine knows one.
const FIRST: &str = "designation";

/// A new block begins with each type or kind, so that few cells are empty.
pub fn by_column(rows: &[Row]) -> String {
    let sort = |row: &Row| [row.cell("type"), row.cell("kind")].concat();
    rows.chunk_by(|one, next| sort(one) == sort(next)).map(block).collect()
}

fn block(rows: &[Row]) -> String {
    let columns: BTreeSet<&str> = rows.iter().flat_map(Row::columns).filter(|column| *column != FIRST).collect();
    let mut packed = String::new();
    for column in [FIRST].into_iter().chain(columns) {
        packed += column;
        let mut above = "";
        for cell in rows.iter().map(|row| row.cell(column)) {
            packed += "\t";
            packed += if cell == above && cell.len() > 6 { "\"" } else { cell };
            above = cell;
        }
        packed += "\n";
    }
    packed + "\n"
}
