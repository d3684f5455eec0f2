//! Which maker's row a name opens, where several makers list its number.

use super::index::List;
use super::resolve::Candidate;
use crate::Bearing;
use crate::designation::{Designation, Meaning, Piece};
use crate::vocabulary::is_of_first_release;

/// A designation as typed, and the row that a link, a session or a call says it stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wanted<'a> {
    pub designation: &'a str,
    pub maker: Option<&'a str>,
    /// The row's own designation, where that is another. It counts only together with its maker.
    pub row: Option<&'a str>,
}

impl<'a> From<&'a str> for Wanted<'a> {
    fn from(designation: &'a str) -> Self {
        Self { designation, ..Self::default() }
    }
}

impl Wanted<'_> {
    pub(super) fn is_row(&self, row: &Bearing) -> bool {
        self.row.unwrap_or(self.designation) == row.designation
            && self.maker.is_some_and(|maker| is_made_by(maker, row))
    }
}

pub(super) fn is_made_by(maker: &str, row: &Bearing) -> bool {
    row.maker.as_deref().is_some_and(|own| own.eq_ignore_ascii_case(maker))
}

/// Whether what was typed belongs to another maker than the row's: by its name, else by a code that only others use.
pub(super) fn is_foreign(typed: &Designation, row: &Bearing) -> bool {
    let is_foreign_code = |piece: &Piece| match piece.meaning {
        Meaning::MakersPrefix => piece.at.len() > 1,
        Meaning::InternalDesign | Meaning::XLife | Meaning::PolyamideCage => {
            Designation::of_bearing(row).pieces.iter().all(|own| own.code != piece.code)
        }
        _ => {
            piece.foreign
                && !Designation::of_bearing(row).pieces.iter().any(|own| own.foreign && own.code == piece.code)
        }
    };
    row.maker.is_some()
        && typed.maker().map_or_else(|| typed.pieces.iter().any(is_foreign_code), |it| !is_made_by(it, row))
}

impl List<'_> {
    /// Gives each row that fits its precedence: the maker asked for, and then what the first release would have opened
    /// without a warning. So no row that is added later takes a name from one that had it.
    pub(super) fn give_precedence(&self, typed: &Designation, wanted: &Wanted<'_>, candidates: &mut [Candidate]) {
        let row = |candidate: &Candidate| &self.rows[candidate.row as usize];
        let is_first = |row: &Bearing| row.source.as_deref().is_some_and(is_of_first_release);
        let was_settled =
            || candidates.iter().any(|one| one.fits && is_first(row(one)) && !is_foreign(typed, row(one)));
        let keeps_first = !candidates.iter().all(|one| is_first(row(one))) && was_settled();
        let asked = wanted.maker.or(typed.maker());
        for candidate in candidates.iter_mut().filter(|candidate| candidate.fits) {
            let row = row(candidate);
            candidate.is_wanted = wanted.is_row(row);
            candidate.precedence = 2 * u32::from(asked.is_some_and(|maker| is_made_by(maker, row)))
                + u32::from(keeps_first && is_first(row));
        }
    }
}
