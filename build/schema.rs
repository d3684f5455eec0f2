//! What each list of the catalogue may hold. Its words are the engine's own, so the two cannot drift.

use std::collections::HashSet;

use super::csv_file::CsvFile;
use super::vocabulary::*;

const FEATURES: [&str; 6] = ["explorer", "inch", "flanged", "sealed", "extended_inner_ring", "tapered_bore"];

pub fn codes(names: &[(&'static str, &str)]) -> Vec<&'static str> {
    names.iter().map(|name| name.0).collect()
}

#[derive(Default)]
pub struct Schema {
    required: &'static [&'static str],
    texts: Vec<&'static str>,
    numbers: Vec<&'static str>,
    /// Columns of space-separated words, with the words that each allows.
    choices: Vec<(&'static str, Vec<&'static str>)>,
}

impl Schema {
    pub fn bearings() -> Self {
        let features = [FEATURES.to_vec(), codes(Pairing::NAMES), codes(Ribs::NAMES)].concat();
        Self {
            required: &["designation", "type", "bore_mm", "outside_mm", "width_mm", "source"],
            texts: vec!["designation", "series", "source"],
            numbers: codes(Property::NAMES),
            choices: vec![("type", codes(BearingType::NAMES)), ("features", features)],
        }
    }

    pub fn accessories() -> Self {
        Self {
            required: &["designation", "kind", "source"],
            texts: [
                &["designation", "source", "bearing", "sleeve", "nut", "lock", "hydraulic_nut"],
                &*codes(Marking::NAMES),
            ]
            .concat(),
            numbers: codes(Measure::NAMES),
            choices: vec![("kind", codes(AccessoryKind::NAMES)), ("hydraulic", vec!["yes"])],
        }
    }

    pub fn sleeve_index() -> Self {
        Self {
            required: &["bearing", "sleeve", "kind", "source"],
            texts: vec!["bearing", "sleeve", "source"],
            numbers: vec!["shaft_mm"],
            choices: vec![("kind", vec!["adapter_sleeve", "withdrawal_sleeve"])],
        }
    }

    pub fn corrections() -> Self {
        Self {
            required: &["designation", "column", "reason", "evidence"],
            texts: vec!["designation", "column", "printed", "used", "evidence"],
            choices: vec![("reason", codes(CorrectionReason::NAMES))],
            ..Self::default()
        }
    }

    pub fn omitted() -> Self {
        Self { required: &["table", "row", "reason"], texts: vec!["table", "row", "reason"], ..Self::default() }
    }

    pub fn check(&self, file: &CsvFile) -> Result<(), String> {
        let mut seen = HashSet::new();
        for column in &file.header {
            if !self.knows(column) {
                return Err(format!("{}:1: unknown column {column}", file.path.display()));
            }
            if !seen.insert(column) {
                return Err(format!("{}:1: column {column} stands twice", file.path.display()));
            }
        }
        for column in self.required {
            file.require(column)?;
        }
        for row in &file.rows {
            for (column, cell) in file.header.iter().zip(row).filter(|(_, cell)| !cell.is_empty()) {
                self.check_cell(file.maker, column, cell)
                    .map_err(|cause| file.fault(row, &format!("{column} {cause}: {cell}")))?;
            }
        }
        Ok(())
    }

    fn knows(&self, column: &str) -> bool {
        self.texts.contains(&column) || self.numbers.contains(&column) || self.words(column).is_some()
    }

    fn words(&self, column: &str) -> Option<&[&str]> {
        self.choices.iter().find(|choice| choice.0 == column).map(|choice| choice.1.as_slice())
    }

    fn check_cell(&self, maker: &str, column: &str, cell: &str) -> Result<(), &'static str> {
        if cell.trim() != cell || cell.contains(char::is_control) {
            return Err("has stray white space");
        }
        if self.numbers.contains(&column) && !cell.parse().is_ok_and(|value: f64| value.is_finite() && value >= 0.0) {
            return Err("is not a number");
        }
        if let Some(words) = self.words(column) {
            let several = column == "features";
            if !(words.contains(&cell) || several && cell.split(' ').all(|word| words.contains(&word))) {
                return Err("is unknown");
            }
        }
        if column == "source" { check_source(maker, cell) } else { Ok(()) }
    }
}

/// A maker's publications begin with its name, and those of the dimension plans with `iso`.
fn check_source(maker: &str, source: &str) -> Result<(), &'static str> {
    let known = source.split_once(": ").filter(|source| codes(Publication::NAMES).contains(&source.0));
    let (publication, _) = known.ok_or("names no known publication and table")?;
    let publisher = if maker.is_empty() { "iso" } else { maker };
    let is_own = publication.split('-').next().is_some_and(|name| name.eq_ignore_ascii_case(publisher));
    if is_own { Ok(()) } else { Err("is another maker's") }
}
