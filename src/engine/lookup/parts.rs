//! Finding sleeves, nuts, washers and plates, and the bearings that take them.

use std::sync::{LazyLock, OnceLock};

use super::index::Keys;
use super::results::{Collector, Design, Match};
use crate::catalog;

static KEYS: LazyLock<Keys> =
    LazyLock::new(|| Keys::of_names(catalog::accessories().iter().map(|part| part.designation)));

/// The bundled rows that take a part, worked out when first asked for.
fn rows_taking(part: usize) -> &'static [u32] {
    static ROWS: LazyLock<Vec<OnceLock<Vec<u32>>>> =
        LazyLock::new(|| vec![OnceLock::new(); catalog::accessories().len()]);
    ROWS[part].get_or_init(|| {
        let taking = catalog::bearings_for(&catalog::accessories()[part]);
        let is_taking = |row: &(u32, &crate::Bearing)| taking.iter().any(|bearing| std::ptr::eq(*bearing, row.1));
        (0..).zip(catalog::bearings()).filter(is_taking).map(|row| row.0).collect()
    })
}

/// Adds the parts that begin with a key, and the bearings of those that it names in full.
pub(super) fn add(found: &mut Collector<'_, '_>, key: &[u8], matched: Match) {
    let Some(at) = found.results.lists.iter().position(|list| list.takes_suffixes) else { return };
    // Most queries begin with a digit and need not load the parts at all.
    if !key.first().is_some_and(u8::is_ascii_uppercase) {
        return;
    }
    for entry in KEYS.beginning(key).iter().take(found.limit.max(1)) {
        found.results.parts.push(&catalog::accessories()[entry.row as usize]);
    }
    for entry in KEYS.equal(key) {
        for &row in rows_taking(entry.row as usize) {
            let is_tapered = catalog::bearings()[row as usize].variant.tapered_bore;
            found.add(at, row, matched, if is_tapered { Design::Own } else { Design::Tapered });
        }
    }
}
