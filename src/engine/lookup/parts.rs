//! Finding sleeves, nuts, washers and plates, and the bearings that take them.

use std::sync::OnceLock;

use super::index::Keys;
use super::results::{Collector, Design, Match};

#[derive(Debug)]
pub(super) struct Index {
    keys: Keys,
    /// The rows that take each part, worked out when first asked for.
    rows_taking: Vec<OnceLock<Vec<usize>>>,
}

/// Adds the parts that begin with a key, and the bearings of those that it names in full.
pub(super) fn add(found: &mut Collector<'_, '_>, key: &[u8], matched: Match) {
    let lists = found.results.lists;
    let Some((at, finder)) = (0..).zip(lists).find_map(|(at, list)| Some((at, list.finder?))) else { return };
    // Most queries begin with a digit and need not load the parts at all.
    if !key.first().is_some_and(u8::is_ascii_uppercase) {
        return;
    }
    let (Ok(parts), Ok(rows)) = (finder.parts(), finder.outlines()) else { return };
    let index = finder.parts.get_or_init(|| Index {
        keys: Keys::of_names(parts.all().iter().map(|part| part.designation)),
        rows_taking: vec![OnceLock::new(); parts.all().len()],
    });
    for entry in index.keys.beginning(key).iter().take(found.limit.max(1)) {
        found.results.parts.push(&parts.all()[entry.row as usize]);
    }
    for part in index.keys.equal(key).iter().map(|entry| entry.row as usize) {
        for &row in index.rows_taking[part].get_or_init(|| parts.rows_taking(&parts.all()[part], rows)) {
            found.add(
                at,
                row as u32,
                matched,
                if rows[row].variant.tapered_bore { Design::Own } else { Design::Tapered },
            );
        }
    }
}
