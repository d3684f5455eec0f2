//! How the designations of a type are read.

#[derive(Clone, Copy)]
pub struct Naming {
    /// The letters that may stand before the basic number. The empty text allows none.
    pub prefixes: &'static [&'static str],
    /// The digits before the bore code that, after one of the prefixes, stand for this type and no other.
    pub series: &'static [u16],
    /// Such bearings are often large: six digits are a series and a bore, and a 2 before RS belongs to the seal.
    pub is_often_large: bool,
    /// Whether an open bearing's row also holds for its sealed versions.
    pub seals_keep_values: bool,
    pub spellings: Spellings,
}

/// The table that turns one maker's suffixes into another's.
#[derive(Clone, Copy, PartialEq)]
pub enum Spellings {
    /// Timken's table 27, of the codes of spherical roller bearings.
    SphericalCodes,
    /// That of the seals and shields of ball bearings.
    SealCodes,
    NotCovered,
}

/// A series' digits as the number by which the profiles list it.
pub(crate) fn series_number(digits: &str) -> Option<u16> {
    digits.parse().ok().filter(|_| !digits.starts_with('0'))
}
