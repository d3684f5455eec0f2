//! The type of each row.

use std::collections::HashMap;

use raceway::designation::Designation;
use raceway::lookup::LONGEST_QUERY;
use raceway::{Bearing, BearingType, Code, Property};

use super::columns::SIZES;
use super::plan::Plan;
use super::table::Row;
use super::vocabulary::{self, TYPES};
use crate::{Info, Role};

#[derive(Default)]
pub struct Kinds {
    /// What each text of the type column names, so that a long list reads each once.
    named: HashMap<String, Option<Named>>,
    /// The type of nearly all rows that tell theirs, if those are most.
    pub usual: Option<BearingType>,
}

/// `None` is a type that Raceway cannot calculate.
type Named = Option<BearingType>;

fn named(text: &str) -> Option<Named> {
    let folded = vocabulary::folded(&text[..text.floor_char_boundary(LONGEST_QUERY)]);
    let by_words = || TYPES.iter().find(|entry| vocabulary::matches(entry.1, &folded)).map(|entry| entry.0);
    BearingType::from_code(text).map(Some).or_else(by_words)
}

/// A designation that a spreadsheet took for a number and wrote as 6,205 or 22 230, without that mark.
pub fn ungrouped(designation: &str) -> String {
    let digits: String = designation.chars().filter(char::is_ascii_digit).collect();
    let is_grouped = matches!(designation.as_bytes(), [_, .., b',' | b'.' | b' ' | b'\'', _, _, _])
        && digits.len() + 1 == designation.len();
    if is_grouped && Designation::read(&digits).bore_mm().is_some() { digits } else { designation.to_owned() }
}

impl Kinds {
    pub fn of(plan: &Plan<'_>) -> Self {
        let texts = plan.sample.iter().map(|row| plan.text(*row, Info::Type));
        let told: Vec<BearingType> = plan.sample.iter().filter_map(|row| plan.stated_kind(*row)).collect();
        // T, B and C side by side are the widths of a tapered bearing, its cone and its cup.
        let has_cups = [Property::InnerWidth, Property::OuterWidth]
            .iter()
            .all(|&width| plan.sample.iter().all(|row| plan.property(*row, width).is_some()));
        let is_usual = |kind: &BearingType| {
            let count = told.iter().filter(|other| *other == kind).count();
            let are_enough = count * 4 >= plan.sample.len() * 3 || (has_cups && count > 0 && kind.has_one_cone());
            are_enough && count * 20 >= told.len() * 19
        };
        Self {
            named: texts.map(|text| (text.to_owned(), named(text))).collect(),
            usual: BearingType::ALL.iter().copied().find(is_usual),
        }
    }
}

impl<'a> Plan<'a> {
    pub fn designation(&self, row: Row<'a>) -> Designation {
        let text = self.text(row, Info::Designation);
        Designation::read(&ungrouped(&text[..text.floor_char_boundary(LONGEST_QUERY)]))
    }

    fn named_kind(&self, row: Row<'a>) -> Option<Named> {
        let text = self.text(row, Info::Type);
        self.kinds.named.get(text).copied().unwrap_or_else(|| if text.is_empty() { None } else { named(text) })
    }

    pub fn is_of_foreign_kind(&self, row: Row<'a>) -> bool {
        self.named_kind(row) == Some(None)
    }

    /// By the type column, else by a designation that has the row's bore, else by the options, else by any designation.
    pub fn stated_kind(&self, row: Row<'a>) -> Option<BearingType> {
        let (named, designation) = (self.named_kind(row), self.designation(row));
        let (read, bore) = (designation.kind(), self.property(row, Property::Bore));
        let is_confirmed =
            designation.bore_mm().is_some_and(|coded| bore.is_none_or(|bore| (bore - coded).abs() < 0.05));
        match named {
            Some(Some(named)) if read.is_some_and(|read| read.single() == named) => read,
            Some(named) => named,
            None if is_confirmed => read.or(self.options.kind),
            None => self
                .options
                .kind
                .or(read)
                .or_else(|| Some(self.catalog.find(self.text(row, Info::Designation)).ok()?.kind)),
        }
    }

    pub fn kind(&self, row: Row<'a>) -> Option<BearingType> {
        self.stated_kind(row).or(self.kinds.usual)
    }

    /// A row's type and size; of a list without sizes, those of the bundled bearing.
    pub fn outline(&self, row: Row<'a>) -> Option<Bearing> {
        let has_sizes = SIZES.iter().any(|&size| self.column(Role::Number(size)).is_some());
        let bundled = if has_sizes { None } else { Some(self.catalog.find(self.text(row, Info::Designation)).ok()?) };
        // The type only sets the scale here, and a deep groove ball bearing's lies between the others'.
        let mut bearing = Bearing::new("", self.kind(row).unwrap_or(BearingType::USUAL));
        for size in SIZES {
            let fallback = || match size {
                Property::Width if has_sizes => self.property(row, Property::InnerWidth),
                _ => bundled.as_ref()?.get(size),
            };
            bearing.set(size, self.property(row, size).or_else(fallback)?);
        }
        bearing.check().is_ok().then_some(bearing)
    }
}
