//! Reads the lists that the build packed column by column.

use crate::{Code, Maker};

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

    pub fn maker(&self) -> Option<Maker> {
        Maker::from_code(self.text("maker")?)
    }

    /// The cells that are not empty, of the columns that are codes of `T`.
    ///
    /// `known` remembers each column's code from row to row.
    pub fn coded<'a, T: Code>(&'a self, known: &'a mut Codes<T>) -> impl Iterator<Item = (T, &'static str)> {
        // No two blocks begin at one address.
        if known.block != self.columns[0].as_ptr().addr() {
            known.block = self.columns[0].as_ptr().addr();
            known.columns.clear();
            for &code in T::ALL {
                known.columns.extend(self.columns.iter().position(|name| *name == code.code()).map(|at| (code, at)));
            }
        }
        known.columns.iter().map(|&(code, at)| (code, self.cells[at])).filter(|cell| !cell.1.is_empty())
    }
}

/// Where the codes of `T` stand among the columns of a block, in their own order.
pub(super) struct Codes<T> {
    block: usize,
    columns: Vec<(T, usize)>,
}

impl<T> Default for Codes<T> {
    fn default() -> Self {
        Self { block: 0, columns: Vec::new() }
    }
}

/// Whether a text is a whole packed list, and not the page that a host sends in place of a missing file.
pub(super) fn is_packed(text: &str) -> bool {
    text.starts_with("designation\t") && text.ends_with("\n\n")
}

pub(super) fn for_each_row(packed: &'static str, visit: &mut dyn FnMut(&Row<'_>)) {
    let mut lines = packed.split('\n');
    loop {
        let mut block: Vec<_> = lines.by_ref().take_while(|line| !line.is_empty()).map(Column::new).collect();
        let columns: Vec<_> = block.iter_mut().filter_map(Column::next_cell).collect();
        if columns.is_empty() {
            return;
        }
        let mut cells = Vec::new();
        loop {
            cells.clear();
            cells.extend(block.iter_mut().filter_map(Column::next_cell));
            if cells.len() < columns.len() {
                break;
            }
            visit(&Row { columns: &columns, cells: &cells });
        }
    }
}

/// One line of a packed list, read from the top down.
struct Column {
    line: &'static str,
    next: usize,
    /// The last cell that was no ditto mark.
    last: &'static str,
}

impl Column {
    fn new(line: &'static str) -> Self {
        Self { line, next: 0, last: "" }
    }

    /// It counts bytes by hand: in wasm built for size, `split` is several times as slow.
    fn next_cell(&mut self) -> Option<&'static str> {
        let (bytes, start, mut end) = (self.line.as_bytes(), self.next, self.next);
        while end < bytes.len() && bytes[end] != b'\t' {
            end += 1;
        }
        if end != start + 1 || bytes[start] != b'"' {
            self.last = self.line.get(start..end)?;
        }
        self.next = end + 1;
        Some(self.last)
    }
}
