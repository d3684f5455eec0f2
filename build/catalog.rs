//! Reads and checks the catalogue's lists, and puts their rows into an order that no file's name or place decides.

use std::cmp::Ordering;
use std::path::Path;

use super::csv_file::{CsvFile, Row, read_by_maker, read_folder};
use super::lists;
use super::schema::{Schema, codes};
use super::vocabulary::*;

pub struct Lists {
    pub bearings: Vec<Row>,
    /// The accessories, then the entries of the sleeve index, which have no designation.
    pub parts: Vec<Row>,
    pub corrections: Vec<Row>,
}

pub fn read(catalog: &Path) -> Result<Lists, String> {
    let makers = codes(Maker::NAMES);
    let by_maker = |folder: &str, schema: Schema| checked(read_by_maker(&catalog.join(folder), &makers)?, &schema);
    let mut bearings = by_maker("makers", Schema::bearings())?;
    bearings.extend(checked(read_folder(&catalog.join("plans"))?, &Schema::bearings())?);
    let parts = by_maker("parts", Schema::accessories())?;
    let sleeve_index = by_maker("sleeve-index", Schema::sleeve_index())?;
    let corrections = by_maker("corrections", Schema::corrections())?;
    checked(read_folder(&catalog.join("omitted"))?, &Schema::omitted())?;
    lists::check_sizes(&bearings)?;
    lists::check_unique(&bearings, |file| file.maker)?;
    // A part is named by its designation alone, in links and by other parts.
    lists::check_unique(&parts, |_| "")?;
    lists::check_corrections(&corrections, [&bearings, &parts])?;

    let (mut bearings, mut parts) = (rows(&bearings), rows(&parts));
    bearings.sort_by(by_preference);
    let kinds = codes(AccessoryKind::NAMES);
    parts.sort_by_key(|part| kinds.iter().position(|kind| *kind == part.cell("kind")));
    parts.extend(rows(&sleeve_index));
    Ok(Lists { bearings, parts, corrections: rows(&corrections) })
}

fn checked(files: Vec<CsvFile>, schema: &Schema) -> Result<Vec<CsvFile>, String> {
    files.iter().try_for_each(|file| schema.check(file))?;
    Ok(files)
}

fn rows(files: &[CsvFile]) -> Vec<Row> {
    files.iter().flat_map(CsvFile::filled_rows).collect()
}

/// By type and size. Where a name fits several rows equally well, the first in this order is opened: the lowest
/// rated, which errs on the safe side, and then the plainest name. The first release's rows go by their names alone.
pub fn by_preference(one: &Row, other: &Row) -> Ordering {
    const COMMONEST_RIBS: [&str; 4] = ["NU", "NJ", "NUP", "N"];
    fn rank(row: &Row) -> impl PartialOrd + '_ {
        let number = |column| row.cell(column).parse().unwrap_or(f64::INFINITY);
        let kind = BearingType::NAMES.iter().position(|kind| kind.0 == row.cell("type"));
        let ribs = COMMONEST_RIBS.iter().position(|ribs| row.cell("features").split(' ').any(|word| word == *ribs));
        let rating = if is_of_first_release(row.cell("source")) { 0.0 } else { number("c_kn") };
        let name = row.cell("designation");
        // The common series have the shorter numbers: 6010 before 16010.
        let digits = name.split(|sign: char| !sign.is_ascii_digit()).find(|run| !run.is_empty()).map(str::len);
        let size = (number("bore_mm"), number("outside_mm"), ribs, digits, number("width_mm"));
        (kind, size, rating, name.len(), name, row.cell("maker"))
    }
    fn compare<Rank: PartialOrd>(one: Rank, other: Rank) -> Ordering {
        one.partial_cmp(&other).unwrap_or(Ordering::Equal)
    }
    compare(rank(one), rank(other))
}
