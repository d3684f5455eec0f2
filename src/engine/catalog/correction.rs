//! Where the catalogue departs from a maker's print, and why.

use serde::Serialize;

use super::CorrectionReason;
use super::packed::{self, Row};
use crate::{Code, Maker};

/// One value that differs from the print.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Correction {
    #[serde(skip)]
    pub(super) designation: &'static str,
    #[serde(skip)]
    pub(super) maker: Option<Maker>,
    /// The column of the catalogue, such as `c0_kn`.
    pub column: &'static str,
    /// Absent where the cell is lost.
    pub printed: Option<&'static str>,
    /// Absent where the value is dropped.
    pub used: Option<&'static str>,
    #[cfg_attr(feature = "schema", schemars(with = "String"))]
    pub reason: CorrectionReason,
    /// One sentence in English.
    pub evidence: &'static str,
}

pub(super) fn unpack(text: &'static str) -> Vec<Correction> {
    let mut corrections = Vec::new();
    packed::for_each_row(text, &mut |row| corrections.extend(read(row)));
    corrections
}

fn read(row: &Row<'_>) -> Option<Correction> {
    Some(Correction {
        designation: row.text("designation")?,
        maker: row.maker(),
        column: row.text("column")?,
        printed: row.text("printed"),
        used: row.text("used"),
        reason: CorrectionReason::from_code(row.text("reason")?)?,
        evidence: row.text("evidence")?,
    })
}
