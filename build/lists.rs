//! The checks that reach across rows and files.

use std::collections::HashMap;

use csv::StringRecord;

use super::csv_file::CsvFile;

fn rows(files: &[CsvFile]) -> impl Iterator<Item = (&CsvFile, &StringRecord)> {
    files.iter().flat_map(|file| file.rows.iter().map(move |row| (file, row)))
}

pub fn check_sizes(bearings: &[CsvFile]) -> Result<(), String> {
    for (file, row) in rows(bearings) {
        let size = |column| file.cell(row, column).parse().unwrap_or(0.0);
        if size("bore_mm") <= 0.0 || size("width_mm") <= 0.0 {
            return Err(file.fault(row, "a size is zero"));
        }
        if size("bore_mm") >= size("outside_mm") {
            return Err(file.fault(row, "the bore is not below the outside diameter"));
        }
    }
    Ok(())
}

/// No name may stand twice within one scope, such as a maker.
pub fn check_unique(files: &[CsvFile], scope: fn(&CsvFile) -> &str) -> Result<(), String> {
    let mut names = HashMap::new();
    for (file, row) in rows(files) {
        let name = file.cell(row, "designation");
        // The slash counts: 302/28 and 30228 are two bearings.
        if let Some(first) = names.insert((scope(file), name.to_uppercase().replace([' ', '-'], "")), name) {
            return Err(file.fault(row, &format!("{name} is already listed as {first}")));
        }
    }
    Ok(())
}

/// A correction must name a row of its maker's, and the row must hold the value that the correction says is used.
pub fn check_corrections(corrections: &[CsvFile], lists: [&[CsvFile]; 2]) -> Result<(), String> {
    let named: HashMap<_, _> = lists
        .into_iter()
        .flat_map(rows)
        .map(|(file, row)| ((file.maker, file.cell(row, "designation")), (file, row)))
        .collect();
    for (file, row) in rows(corrections) {
        let [name, column, used] = ["designation", "column", "used"].map(|column| file.cell(row, column));
        let (list, corrected) =
            named.get(&(file.maker, name)).ok_or_else(|| file.fault(row, &format!("{name} has no row")))?;
        if !list.header.iter().any(|known| known == column) {
            return Err(file.fault(row, &format!("{name} has no column {column}")));
        }
        let held = list.cell(corrected, column);
        if held != used && !held.parse::<f64>().is_ok_and(|held| used.parse() == Ok(held)) {
            return Err(file.fault(row, &format!("{column} of {name} is \"{held}\", not \"{used}\"")));
        }
    }
    Ok(())
}
