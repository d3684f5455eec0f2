//! Reads the catalogue's files, keeping line numbers for messages.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

pub struct CsvFile {
    pub path: PathBuf,
    /// Whose folder it lies in; empty outside a maker's.
    pub maker: &'static str,
    pub header: Vec<String>,
    pub rows: Vec<csv::StringRecord>,
}

/// The cells of a row that are not empty, by their column.
#[derive(Clone, Debug, PartialEq)]
pub struct Row(pub BTreeMap<String, String>);

impl Row {
    pub fn cell(&self, column: &str) -> &str {
        self.0.get(column).map_or("", String::as_str)
    }

    pub fn columns(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}

impl CsvFile {
    fn read(path: PathBuf) -> Result<Self, String> {
        let bytes = fs::read(&path).map_err(|error| format!("{}: {error}", path.display()))?;
        Self::parse(path, &bytes)
    }

    pub fn parse(path: PathBuf, bytes: &[u8]) -> Result<Self, String> {
        let describe = |error: csv::Error| format!("{}: {error}", path.display());
        let mut reader = csv::ReaderBuilder::new().flexible(true).from_reader(bytes);
        let header = reader.headers().map_err(describe)?.iter().map(str::to_owned).collect();
        let rows = reader.records().collect::<Result<_, _>>().map_err(describe)?;
        let file = Self { path, maker: "", header, rows };
        match file.rows.iter().find(|row| row.len() != file.header.len()) {
            Some(row) => Err(file.fault(row, &format!("has {} cells under {} columns", row.len(), file.header.len()))),
            None => Ok(file),
        }
    }

    /// The cell under a heading; empty where the file has no such column.
    pub fn cell<'a>(&self, row: &'a csv::StringRecord, column: &str) -> &'a str {
        self.header.iter().position(|name| name == column).map_or("", |index| &row[index])
    }

    /// Each row, with the file's maker as one more cell.
    pub fn filled_rows(&self) -> impl Iterator<Item = Row> {
        self.rows.iter().map(|row| {
            let cells = self.header.iter().map(String::as_str).zip(row).chain([("maker", self.maker)]);
            Row(cells.filter(|cell| !cell.1.is_empty()).map(|(column, cell)| (column.into(), cell.into())).collect())
        })
    }

    pub fn fault(&self, row: &csv::StringRecord, message: &str) -> String {
        format!("{}:{}: {message}", self.path.display(), row.position().map_or(0, csv::Position::line))
    }

    pub fn require(&self, column: &str) -> Result<(), String> {
        match self.rows.iter().find(|row| self.cell(row, column).is_empty()) {
            Some(row) => Err(self.fault(row, &format!("{column} is empty"))),
            None => Ok(()),
        }
    }
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let entries = fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.is_dir() || path.extension().is_some_and(|extension| extension == "csv"));
    paths.sort();
    Ok(paths)
}

/// Every CSV file in a folder.
pub fn read_folder(folder: &Path) -> Result<Vec<CsvFile>, String> {
    entries(folder)?.into_iter().map(CsvFile::read).collect()
}

/// Every CSV file in the folders that are named after makers, in small letters.
pub fn read_by_maker(folder: &Path, makers: &[&'static str]) -> Result<Vec<CsvFile>, String> {
    let mut files = Vec::new();
    for path in entries(folder)? {
        let maker = makers.iter().find(|maker| path.ends_with(maker.to_lowercase()));
        let maker = maker.ok_or_else(|| format!("{}: is not the folder of a known maker", path.display()))?;
        files.extend(read_folder(&path)?.into_iter().map(|file| CsvFile { maker, ..file }));
    }
    Ok(files)
}
