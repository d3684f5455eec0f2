//! Finding bearings by what people type.

mod browse;
mod bundled;
mod finder;
mod identity;
mod index;
mod marks;
mod near;
mod parts;
mod resolve;
mod results;
mod search;
mod size;
mod wanted;

pub use browse::{Filter, browse};
pub use bundled::{bundled, find, identify};
#[doc(hidden)]
pub use finder::Finder;
pub use identity::Identity;
pub use index::{Index, List};
pub use results::{Hit, Keep, Match, Results};
#[doc(hidden)]
pub use search::search_of_maker;
pub use search::{same_size, search};
#[doc(hidden)]
pub use wanted::Wanted;

use crate::designation::Designation;
use crate::designation::text::{self, Cleaned};
use crate::{Bearing, InputError, input_error};
use resolve::{Candidate, Resolution};

/// The most characters that a query or a designation may have.
pub const LONGEST_QUERY: usize = 200;

impl List<'_> {
    /// As [`find`], in this list. A row of a user's list is found only with the suffixes that it has.
    pub fn find(&self, designation: &str) -> Result<Bearing, InputError> {
        let (resolution, row) = self.choose(designation.into())?;
        Ok(self.bearing(row, Some(&resolution.typed)))
    }

    fn choose(&self, wanted: Wanted<'_>) -> Result<(Resolution, u32), InputError> {
        let designation = wanted.designation;
        check_length(designation, "bearing")?;
        check_length(wanted.maker.unwrap_or_default(), "maker")?;
        check_length(wanted.row.unwrap_or_default(), "row")?;
        let cleaned = Cleaned::new(designation);
        let resolution = self.resolve(&cleaned, &text::key(&cleaned.text), &wanted);
        let error = |error: InputError| error.with("designation", designation);
        match resolution.chosen() {
            Some(chosen) => {
                // An outline must never pass for the bearing.
                self.finder.map(|finder| finder.row(chosen.row as usize)).transpose()?;
                Ok((resolution, chosen.row))
            }
            None if resolution.is_ambiguous => {
                Err(error(input_error!("ambiguous_bearing", "bearing"))
                    .with("choices", self.names(resolution.equals())))
            }
            None => Err(error(input_error!("unknown_bearing", "bearing"))),
        }
    }

    /// The first few candidates' designations, for a message.
    fn names<'c>(&self, candidates: impl Iterator<Item = &'c Candidate>) -> String {
        let names: Vec<&str> =
            candidates.take(6).map(|next| self.rows[next.row as usize].designation.as_str()).collect();
        names.join(", ")
    }

    /// A row with the design that its name states. Panics if the list has no such row.
    pub fn listed(&self, row: usize) -> Bearing {
        self.bearing(row as u32, None)
    }

    /// A row with the design that its own name states, and then the typed one.
    fn bearing(&self, row: u32, typed: Option<&Designation>) -> Bearing {
        let mut bearing = self.row(row as usize).clone();
        bearing.variant = self.keys.readings[row as usize].variant;
        if let Some(typed) = typed.filter(|_| self.takes_suffixes) {
            typed.apply(&mut bearing);
        }
        bearing
    }
}

/// Whether a row holds the data of another maker than the one asked for.
fn is_other_maker(asked: &str, row: &Bearing) -> bool {
    row.maker.is_some() && !wanted::is_made_by(asked, row)
}

fn check_length(text: &str, field: &str) -> Result<(), InputError> {
    if text.len() > LONGEST_QUERY && text.chars().nth(LONGEST_QUERY).is_some() {
        return Err(input_error!("query_too_long", field).with("max", LONGEST_QUERY as f64));
    }
    Ok(())
}

/// A rank and a position in one number, so that every ranking shares one sort.
fn ranked(rank: u32, position: u32) -> u64 {
    u64::from(rank) << 32 | u64::from(position)
}
