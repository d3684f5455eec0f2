//! The checks that any maker's row is held to find the slips that lists really have.

use proptest::prelude::*;
use raceway::Property::{self, *};
use raceway::catalog::invariants::{Cause, check};
use raceway::{Bearing, BearingType, Code};

use crate::support::seeded;
use crate::{fixture, row};

fn flaws(designation: &str, changes: &[(Property, f64)]) -> Vec<(Cause, Property, bool)> {
    let changed =
        changes.iter().fold(row(designation).clone(), |bearing, &(property, value)| bearing.with(property, value));
    check(&changed).iter().map(|flaw| (flaw.cause, flaw.property, flaw.impossible)).collect()
}

#[test]
fn impossible_values_are_named_alone() {
    assert_eq!(flaws("30206 J2/Q", &[(Bore, 508.1)]), [(Cause::OutsideNotAboveBore, Outside, true)]);
    assert_eq!(flaws("30206 J2/Q", &[(Mass, -1.0)]), [(Cause::OutOfBounds, Mass, true)]);
    assert_eq!(flaws("30206 J2/Q", &[(Width, f64::NAN)]), [(Cause::OutOfBounds, Width, true)]);
}

#[test]
fn newtons_taken_for_kilonewtons_are_impossible() {
    let found = flaws("6205", &[(DynamicRating, 14_000.0), (StaticRating, 7_850.0)]);
    assert_eq!(found, [(Cause::RatingForSize, StaticRating, true)]);
    assert_eq!(flaws("NU 208", &[(DynamicRating, 62_000.0)]), [(Cause::RatingForSize, DynamicRating, true)]);
}

#[test]
fn a_slip_in_one_cell_is_odd() {
    for (designation, property, value, cause) in [
        ("6020", Bore, 105.0, Cause::BoreCode),
        ("230/500YMB", Bore, 510.0, Cause::BoreCode),
        ("NU 208", Width, 180.0, Cause::Proportions),
        ("2213 ETN9", DynamicRating, 351.0, Cause::RatingRatio),
        ("30206 J2/Q", FatigueLimit, 12.0, Cause::FatigueLimit),
        ("30206 J2/Q", Y, 1.0, Cause::LoadFactor),
        ("22230EM", Y2, 2.6, Cause::LoadFactor),
        ("30206 J2/Q", Mass, 0.45, Cause::Mass),
        ("30206 J2/Q", HousingShoulderMax, 63.0, Cause::Shoulder),
    ] {
        assert_eq!(flaws(designation, &[(property, value)]), [(cause, property, false)], "{designation}");
    }
}

#[test]
fn other_makers_ratings_pass() {
    for cells in fixture(include_str!("published-ratings.csv")) {
        let ratings = [(DynamicRating, cells[2].parse().unwrap()), (StaticRating, cells[3].parse().unwrap())];
        assert_eq!(flaws(&cells[0], &ratings), []);
    }
}

#[test]
fn an_inch_number_is_not_read_as_a_bore_code() {
    for (designation, bore) in [("33281/33462", 71.438), ("33281", 71.438), ("LM 30206", 31.75), ("R8", 12.7)] {
        assert_eq!(check(&Bearing::new(designation, BearingType::TaperedRoller).with(Bore, bore)), []);
    }
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn whatever_calculations_refuse_is_impossible(
        name in "[0-9/. NUé]{0,9}",
        kind in proptest::sample::select(BearingType::ALL),
        values in proptest::collection::vec((proptest::sample::select(&Property::ALL[..12]), -1.0..60.0), 0..8),
    ) {
        let bearing = values.iter().fold(Bearing::new(&name, kind), |bearing, &(property, value)| bearing.with(property, value));
        let flaws = check(&bearing);
        prop_assume!(bearing.check().is_err());
        prop_assert!(flaws.iter().any(|flaw| flaw.impossible));
    }
}
