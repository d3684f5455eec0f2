//! The bundled catalogue, held against physics, against itself and against other publications.

#[path = "../support/mod.rs"]
mod support;

mod accessories;
mod build;
mod estimate;
mod flaws;
mod loading;
mod makers;
#[path = "../../build/with_engine.rs"]
mod packing;
mod pairs;
mod plans;
mod rows;
mod series;
mod shards;

use std::collections::BTreeSet;

use raceway::{Bearing, BearingType, Property, catalog};

/// The catalogue's own row, untouched by the lookup.
fn row(designation: &str) -> &'static Bearing {
    catalog::bearings().iter().find(|bearing| bearing.designation == designation).expect(designation)
}

fn makers_rows() -> impl Iterator<Item = &'static Bearing> {
    catalog::bearings().iter().filter(|bearing| bearing.maker.is_some())
}

fn of_type(kind: BearingType) -> impl Iterator<Item = &'static Bearing> {
    makers_rows().filter(move |bearing| bearing.kind == kind)
}

fn value(bearing: &Bearing, property: Property) -> f64 {
    bearing.get(property).unwrap_or_else(|| panic!("{} has no {property:?}", bearing.designation))
}

/// The digits with which a designation begins.
fn number(designation: &str) -> &str {
    designation.split(|letter: char| !letter.is_ascii_digit()).next().unwrap()
}

fn fixture(text: &str) -> Vec<csv::StringRecord> {
    let mut reader = csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(text.as_bytes());
    reader.records().map(Result::unwrap).collect()
}

/// Exactly the listed exceptions break a rule, so that one that no longer does is noticed too.
/// Each entry is a reason and the names that it covers, separated by commas.
#[track_caller]
fn assert_only_exceptions(broken: impl IntoIterator<Item = String>, exceptions: &[(&str, &str)]) {
    let listed = exceptions.iter().flat_map(|(_reason, names)| names.split(", "));
    assert_eq!(broken.into_iter().collect::<BTreeSet<_>>(), listed.map(str::to_owned).collect());
}

/// Holds a ratio within limits on every row that has the values for it.
#[track_caller]
fn assert_within(
    rows: impl Iterator<Item = &'static Bearing>,
    ratio: impl Fn(&Bearing) -> Option<f64>,
    limits: std::ops::RangeInclusive<f64>,
    exceptions: &[(&str, &str)],
) {
    let ratios: Vec<_> = rows.filter_map(|bearing| Some((bearing, ratio(bearing)?))).collect();
    assert!(!ratios.is_empty(), "no row has the values");
    let broken = ratios.iter().filter(|(_, ratio)| !limits.contains(ratio));
    assert_only_exceptions(broken.map(|(bearing, _)| bearing.designation.clone()), exceptions);
}
