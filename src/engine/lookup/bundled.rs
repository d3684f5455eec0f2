//! The bundled catalogue as a list, and the short way to the first bearing that is asked of it.

use std::sync::{LazyLock, OnceLock};

use super::resolve::with_digits_joined;
use super::{Identity, Index, List, check_length};
use crate::designation::text::Cleaned;
use crate::designation::{BasicNumber, Designation};
use crate::{Bearing, InputError, Working, catalog};

/// The bundled catalogue.
pub fn bundled() -> List<'static> {
    static INDEX: LazyLock<Index<&'static [Bearing]>> = LazyLock::new(|| Index::new(catalog::bearings()));
    List { takes_suffixes: true, ..INDEX.list() }
}

/// The one bundled bearing that a designation names, with the design that its suffixes state. Never a near match.
///
/// ```
/// let bearing = raceway::lookup::find("22220-E1-K-C3").unwrap();
/// assert!(bearing.designation == "22220EJ" && bearing.variant.tapered_bore);
/// ```
pub fn find(designation: &str) -> Result<Bearing, InputError> {
    first_series(designation)
        .and_then(|list| list.find(designation).ok())
        .map_or_else(|| bundled().find(designation), Ok)
}

/// As [`find`], with findings wherever the row may not be the bearing in the hand.
pub fn identify(designation: &str, working: &mut Working) -> Result<Identity, InputError> {
    let found = first_series(designation).and_then(|list| list.identify(designation, working).ok());
    found.map_or_else(|| bundled().identify(designation, working), Ok)
}

/// Unpacking and indexing every row takes a quarter of the app's start, so the first bearing gets a list of its own.
fn first_series(designation: &str) -> Option<List<'static>> {
    static FIRST: OnceLock<Series> = OnceLock::new();
    let digits = leading_digits(designation)?;
    let first = FIRST.get_or_init(|| Series::new(digits.clone()));
    (first.digits == digits).then(|| first.list())
}

/// Digits that stand in the name of every row that a designation can mean.
fn leading_digits(designation: &str) -> Option<String> {
    check_length(designation, "bearing").ok()?;
    let cleaned = Cleaned::new(designation);
    // 60 22 may be 6022 or 60/22, which only the whole list can tell.
    if with_digits_joined(&cleaned).is_some() {
        return None;
    }
    let stem = Designation::of(cleaned, None).stem;
    BasicNumber::of(&stem).digits.get(..3).map(str::to_owned)
}

struct Series {
    digits: String,
    index: Index<Vec<Bearing>>,
}

impl Series {
    fn new(digits: String) -> Self {
        Self { index: Index::new(catalog::bearings_with(&digits)), digits }
    }

    fn list(&self) -> List<'_> {
        List { takes_suffixes: true, ..self.index.list() }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn a_series_answers_as_the_whole_catalogue_does() {
        let (mut lists, mut answered) = (HashMap::new(), 0);
        for name in catalog::bearings().iter().map(|bearing| &bearing.designation) {
            let bare = name.replace(['/', '-', ' '], "");
            let stem = Designation::read(name).stem;
            let cone = stem.split('/').next().unwrap().to_owned();
            let short = name.replacen("618", "68", 1).replacen("619", "69", 1);
            let dressed = [format!("skf {name} c3"), format!("{stem}2RS"), format!("{stem} K"), format!("4T-{stem}")];
            for typed in [name.clone(), name.replace('/', " "), bare, stem, cone, short].into_iter().chain(dressed) {
                let Some(digits) = leading_digits(&typed) else { continue };
                let series = lists.entry(digits.clone()).or_insert_with(|| Series::new(digits));
                let (mut own, mut whole) = (Working::new(), Working::new());
                if let Ok(found) = series.list().identify(&typed, &mut own) {
                    assert_eq!(
                        Ok(found.bearing),
                        bundled().identify(&typed, &mut whole).map(|it| it.bearing),
                        "{typed}"
                    );
                    assert_eq!(own.findings, whole.findings, "{typed}");
                    answered += 1;
                }
            }
        }
        assert!(answered > 5 * catalog::bearings().len());
    }
}
