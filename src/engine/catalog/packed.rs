//! Reads the lists that the build script packed column by column.

use std::ops::Range;

use crate::Code;

/// One row of a packed list.
pub(super) struct Row<'a> {
    columns: &'a [&'static str],
    cells: &'a [&'static str],
}

impl Row<'_> {
    /// The cell under a heading, unless it is empty.
    pub fn text(&self, column: &str) -> Option<&'static str> {
        let index = self.columns.iter().position(|name| *name == column)?;
        Some(self.cells[index]).filter(|cell| !cell.is_empty())
    }

    /// The cells that are not empty, of the columns that are codes of `T`.
    ///
    /// `known` remembers the codes from row to row.
    pub fn coded<'a, T: Code>(&'a self, known: &'a mut Vec<Option<T>>) -> impl Iterator<Item = (T, &'static str)> {
        known.resize(self.columns.len(), None);
        known.iter_mut().zip(self.columns).zip(self.cells).filter_map(|((code, column), &cell)| {
            if !code.is_some_and(|code| code.code() == *column) {
                *code = T::from_code(column);
            }
            code.filter(|_| !cell.is_empty()).map(|code| (code, cell))
        })
    }
}

/// Visits the rows whose first cell holds `part`.
pub(super) fn for_each_row(packed: &'static str, part: &str, visit: &mut dyn FnMut(&Row<'_>)) {
    let mut lines = packed.split('\n');
    loop {
        let mut file: Vec<_> = lines.by_ref().take_while(|line| !line.is_empty()).map(Column::new).collect();
        let Some(first) = file.first() else { return };
        if !first.line.contains(part) {
            continue;
        }
        let columns: Vec<_> = file.iter_mut().map(|column| column.cell(0).unwrap_or_default()).collect();
        let mut cells = Vec::new();
        for row in 1.. {
            let Some(name) = file[0].cell(row) else { break };
            if name.contains(part) {
                cells.clear();
                cells.extend(file.iter_mut().map(|column| column.cell(row).unwrap_or_default()));
                visit(&Row { columns: &columns, cells: &cells });
            }
        }
    }
}

/// One line of a packed file, read from the top down.
struct Column {
    line: &'static str,
    rows_read: usize,
    next: usize,
    /// The last cell that was no ditto mark.
    last: Range<usize>,
}

impl Column {
    fn new(line: &'static str) -> Self {
        Self { line, rows_read: 0, next: 0, last: 0..0 }
    }

    /// It counts bytes by hand: in wasm built for size, `split` is several times as slow.
    fn cell(&mut self, row: usize) -> Option<&'static str> {
        let bytes = self.line.as_bytes();
        while self.rows_read <= row {
            let (start, mut end) = (self.next, self.next);
            if start > bytes.len() {
                return None;
            }
            while end < bytes.len() && bytes[end] != b'\t' {
                end += 1;
            }
            if end != start + 1 || bytes[start] != b'"' {
                self.last = start..end;
            }
            (self.rows_read, self.next) = (self.rows_read + 1, end + 1);
        }
        self.line.get(self.last.clone())
    }
}
