//! How a file was understood, and what was wrong with it.

use std::borrow::Cow;

use raceway::{Range, codes};
use serde::{Deserialize, Serialize};

use crate::{Encoding, FileUnit, Role};

codes! {
    /// What can be wrong with a file or a row, besides the flaws of [`raceway::catalog::invariants`].
    pub enum Fault in "import_fault" {
        MissingColumn = "missing_column",
        UnclearColumn = "unclear_column",
        UnclearUnit = "unclear_unit",
        AmbiguousNumber = "ambiguous_number",
        UnclearType = "unclear_type",
        MissingValue = "missing_value",
        NotANumber = "not_a_number",
        TooLong = "too_long",
        ExtraCells = "extra_cells",
        UnknownType = "unknown_type",
        UnknownBearing = "unknown_bearing",
        AmbiguousBearing = "ambiguous_bearing",
        TypeAssumed = "type_assumed",
        NotMetric = "not_metric",
        Duplicate = "duplicate",
        BadLink = "bad_link",
        UnreadValue = "unread_value",
        UnitInferred = "unit_inferred",
        WidthCalledC = "width_called_c",
        RepeatedRating = "repeated_rating",
        ColumnSetAside = "column_set_aside",
        BoresFilled = "bores_filled",
        OtherSheets = "other_sheets",
    }
}

codes! {
    /// What follows from a problem.
    #[cfg_attr(feature = "schema", schemars(rename = "ImportOutcome"))]
    pub enum Outcome {
        /// Nothing comes in until an option answers it.
        Question = "question",
        /// The row is left out.
        Skipped = "skipped",
        /// The row comes in.
        Warning = "warning",
        /// A decision about the whole file.
        Note = "note",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ImportProblem"))]
pub struct Problem {
    /// The line of a text file or the row of a sheet, from 1.
    pub row: u32,
    /// The code of a fault of the file, or of a flaw in the values of the bearing.
    pub code: Cow<'static, str>,
    pub outcome: Outcome,
    /// The column's position, from 1.
    pub column: Option<usize>,
    pub field: Option<Role>,
    /// As the file has it.
    pub value: Option<String>,
    /// In the unit that ends the field's key.
    pub expected: Option<Range>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ImportColumn"))]
pub struct Column {
    pub header: String,
    pub field: Role,
    pub unit: Option<FileUnit>,
    /// Its first few values.
    pub examples: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ImportReport"))]
pub struct Report {
    /// How each column was read.
    pub columns: Vec<Column>,
    /// The questions, then the rest by row.
    pub problems: Vec<Problem>,
    /// Decisions about the whole file, such as a unit that was inferred.
    pub notes: Vec<Problem>,
    /// How many rows come in.
    pub imported: usize,
    /// How many of those that come in only name a bundled bearing, and have its data.
    pub attached: usize,
    pub skipped: usize,
    /// How many of those that come in have a warning.
    pub warned: usize,
    /// Of a text file.
    pub encoding: Option<Encoding>,
    /// Of a workbook: the one that was read.
    pub sheet: Option<String>,
    /// Of a workbook: all that are not hidden.
    pub sheets: Vec<String>,
}

impl Report {
    pub fn has_questions(&self) -> bool {
        self.problems.first().is_some_and(|problem| problem.outcome == Outcome::Question)
    }
}
