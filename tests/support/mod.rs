//! Helpers that the test programs share.
#![allow(dead_code)] // Each test program uses its own few.

pub mod sample;

use proptest::test_runner::{Config, RngSeed};
use raceway::Bearing;

/// The bearing that a designation names.
pub fn bearing(designation: &str) -> Bearing {
    raceway::lookup::find(designation).unwrap()
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

#[track_caller]
pub fn assert_relative(actual: f64, expected: f64, share: f64) {
    assert_near(actual, expected, share * expected.abs());
}

/// The same cases at every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(281), failure_persistence: None, ..Config::default() }
}
