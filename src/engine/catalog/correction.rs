//! Where the catalogue departs from a maker's print, and why.

use std::sync::LazyLock;

use serde::Serialize;

use super::CorrectionReason;
use super::packed::{self, Row};
use crate::Code;

/// One value that differs from the print.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Correction {
    #[serde(skip)]
    designation: &'static str,
    /// The column of the catalogue, such as `c0_kn`.
    pub column: &'static str,
    /// Absent where the cell is lost.
    pub printed: Option<&'static str>,
    /// Absent where the value is dropped.
    pub used: Option<&'static str>,
    pub reason: CorrectionReason,
    /// One sentence in English.
    pub evidence: &'static str,
}

/// The corrections to the row of a bundled bearing or accessory with exactly this designation.
pub fn corrections(designation: &str) -> Vec<&'static Correction> {
    static CORRECTIONS: LazyLock<Vec<Correction>> = LazyLock::new(|| {
        let mut corrections = Vec::new();
        packed::for_each_row(include_str!(concat!(env!("OUT_DIR"), "/corrections.txt")), "", &mut |row| {
            corrections.extend(read(row));
        });
        corrections
    });
    CORRECTIONS.iter().filter(|correction| correction.designation == designation).collect()
}

fn read(row: &Row<'_>) -> Option<Correction> {
    Some(Correction {
        designation: row.text("designation")?,
        column: row.text("column")?,
        printed: row.text("printed"),
        used: row.text("used"),
        reason: CorrectionReason::from_code(row.text("reason")?)?,
        evidence: row.text("evidence")?,
    })
}
