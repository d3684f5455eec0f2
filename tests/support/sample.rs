//! A part of the catalogue, for tests that take long over each row.

use std::collections::HashMap;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use raceway::{Bearing, Code, catalog};

/// The same `count` rows at every run, or every row if `RACEWAY_ALL_ROWS` is set.
///
/// Each maker's rows of each type are a group. The groups take turns, and none is left out however small the count.
pub fn sample(count: usize) -> Vec<&'static Bearing> {
    let mut rows: Vec<_> = catalog::bearings().iter().collect();
    if std::env::var_os("RACEWAY_ALL_ROWS").is_some() {
        return rows;
    }
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    rows.sort_by_cached_key(|_| random.next_u64());
    let mut taken = HashMap::<_, usize>::new();
    let mut turns = Vec::new();
    for row in rows {
        let turn = taken.entry((row.kind.code(), row.maker.as_deref())).or_default();
        *turn += 1;
        turns.push((*turn, row));
    }
    turns.sort_by_key(|&(turn, _)| turn);
    turns.into_iter().take(count.max(taken.len())).map(|(_, row)| row).collect()
}
