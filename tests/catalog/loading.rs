//! Everything in the files arrives in the library.

use std::fs;
use std::path::{Path, PathBuf};

use raceway::catalog::{self, CorrectionReason, Marking, Measure};
use raceway::{BearingType, Code, Property};

use crate::{makers_rows, of_type, row};

/// The files in a folder of the catalogue, and in its makers' folders.
fn files_of(path: PathBuf) -> Vec<PathBuf> {
    fs::read_dir(&path)
        .map_or(vec![path], |entries| entries.flat_map(|entry| files_of(entry.unwrap().path())).collect())
}

/// Each row of a folder as (column, cell), without its empty cells.
fn rows_of(folder: &str) -> Vec<Vec<(String, String)>> {
    let mut rows = Vec::new();
    for file in files_of(Path::new(env!("CARGO_MANIFEST_DIR")).join("catalog").join(folder)) {
        let mut reader = csv::Reader::from_path(file).unwrap();
        let header = reader.headers().unwrap().clone();
        for record in reader.records().map(Result::unwrap) {
            let cells = header.iter().zip(&record).filter(|(_, cell)| !cell.is_empty());
            rows.push(cells.map(|(column, cell)| (column.to_owned(), cell.to_owned())).collect());
        }
    }
    rows
}

#[test]
fn every_cell_of_every_bearing_is_loaded() {
    let rows = [rows_of("makers"), rows_of("plans")].concat();
    assert_eq!(rows.len(), catalog::bearings().len());
    for cells in rows {
        let bearing = row(&cells[0].1);
        let mut numbers = 0;
        for (column, cell) in &cells[1..] {
            match column.as_str() {
                "type" => assert_eq!(bearing.kind.code(), cell),
                "series" => assert_eq!(bearing.series.as_deref(), Some(cell.as_str())),
                "source" => assert_eq!(bearing.source.as_deref(), Some(cell.as_str())),
                "features" => {
                    let variant = serde_json::to_string(&bearing.variant).unwrap();
                    assert!(cell.split(' ').all(|word| variant.contains(&format!("\"{word}\""))), "{cell}: {variant}");
                }
                _ => {
                    assert_eq!(bearing.get(Property::from_code(column).unwrap()), cell.parse().ok());
                    numbers += 1;
                }
            }
        }
        assert_eq!(bearing.properties().filter(|known| !bearing.is_estimated(known.0)).count(), numbers);
    }
}

#[test]
fn every_cell_of_every_accessory_is_loaded() {
    for cells in rows_of("parts") {
        let part = catalog::accessory(&cells[0].1).unwrap();
        let json = serde_json::to_value(part).unwrap();
        for (column, cell) in &cells {
            match (Measure::from_code(column), column.as_str()) {
                (Some(_), _) => assert_eq!(json[column].as_f64(), cell.parse().ok()),
                (_, "hydraulic") => assert_eq!(json[column], true),
                _ => assert_eq!(json[column], cell.as_str()),
            }
        }
        assert_eq!(json.as_object().unwrap().len(), cells.len() + 1, "{} has only its maker besides", part.designation);
    }
    assert_eq!(catalog::accessory("HA2328").unwrap().marking(Marking::ShaftInch), Some("4 15/16"));
}

#[test]
fn each_table_has_its_rows() {
    let count = |table: &str| makers_rows().filter(|bearing| bearing.source.as_ref().unwrap().ends_with(table)).count();
    let tables = [
        ("bearing tables", 467),
        ("metric single row", 286),
        ("inch single row", 199),
        ("flanged single row", 6),
        ("face-to-face pairs", 90),
        ("back-to-back pairs", 41),
        ("tandem pairs", 4),
    ];
    assert_eq!(tables.map(|(table, _)| (table, count(table))), tables);
    let (tapered, plain): (Vec<_>, Vec<_>) =
        of_type(BearingType::SelfAligningBall).partition(|bearing| bearing.variant.tapered_bore);
    assert_eq!((plain.len(), tapered.len()), (129, 72));
    assert_eq!(plain.iter().filter(|bearing| bearing.get(Property::E).is_none()).count(), 33);
    let timken = catalog::accessories().iter().filter(|part| part.maker == Some("Timken") && !part.name_only);
    assert_eq!(timken.count(), 944);
}

#[test]
fn no_maker_row_holds_an_estimate() {
    assert!(makers_rows().all(|bearing| bearing.properties().all(|known| !bearing.is_estimated(known.0))));
}

#[test]
fn a_corrected_row_tells_what_was_printed() {
    let [correction] = catalog::corrections("23184YMB")[..] else { panic!("one correction") };
    assert_eq!((correction.column, correction.printed, correction.used), ("y2", Some("3.20"), Some("3.29")));
    assert_eq!(correction.reason, CorrectionReason::Misprint);
    assert_eq!(row("23926EM").get(Property::ReferenceSpeed), None);
    assert_eq!(catalog::corrections("23926EM")[0].used, None);
    assert!(catalog::corrections("22230EM").is_empty());
    for cells in rows_of("corrections") {
        let evidence = &cells.last().unwrap().1;
        assert!(catalog::corrections(&cells[0].1).iter().any(|correction| correction.evidence == evidence));
    }
}
