//! The estimate of deep groove ratings against what makers publish.

use proptest::prelude::*;
use raceway::Property::{self, *};
use raceway::catalog::estimate_ratings;
use raceway::{Bearing, BearingType, Working};

use crate::support::{assert_relative, seeded};
use crate::{fixture, row, value};

fn sized(bore: f64, outside: f64, width: f64) -> Bearing {
    Bearing::new("", BearingType::DeepGrooveBall).with(Bore, bore).with(Outside, outside).with(Width, width)
}

fn estimated(mut bearing: Bearing) -> Bearing {
    estimate_ratings(&mut bearing, &mut Working::new());
    bearing
}

/// The relative errors, smallest first whatever their sign.
fn errors(property: Property, column: usize) -> Vec<f64> {
    let published = fixture(include_str!("published-ratings.csv"));
    let error =
        |cells: &csv::StringRecord| Some(value(row(&cells[0]), property) / cells[column].parse::<f64>().ok()? - 1.0);
    let mut errors: Vec<_> = published.iter().filter_map(error).collect();
    errors.sort_by(|a, b| a.abs().total_cmp(&b.abs()));
    errors
}

#[test]
fn estimates_are_near_published_ratings() {
    for (property, column) in [(DynamicRating, 2), (StaticRating, 3), (F0, 4)] {
        let errors = errors(property, column);
        let [median, nine_in_ten, worst] =
            [0.5, 0.9, 1.0].map(|share| errors[((errors.len() - 1) as f64 * share).round() as usize]);
        println!(
            "{property:?}: {} ratings, median {median:.3}, nine in ten {nine_in_ten:.3}, worst {worst:.3}",
            errors.len()
        );
        assert!(median.abs() < 0.05 && nine_in_ten.abs() < 0.15, "{property:?}");
    }
}

#[test]
fn the_formulas_are_those_of_the_standards() {
    // Worked apart, small ball: Dw 7.97, Z 8.971, fc 59.83, f0 13.79. Large ball: Dw 35.25, Z 8.372, fc 59.49, f0 13.39.
    for (designation, ratings) in [("6205", [14.08, 7.858, 13.79]), ("6320", [170.5, 139.3, 13.39])] {
        for (property, expected) in [DynamicRating, StaticRating, F0].into_iter().zip(ratings) {
            assert_relative(value(row(designation), property), expected, 0.004);
        }
    }
}

#[test]
fn a_known_rating_is_kept() {
    let bearing = estimated(sized(25.0, 52.0, 15.0).with(DynamicRating, 14.8));
    assert_eq!((bearing.get(DynamicRating), bearing.is_estimated(DynamicRating)), (Some(14.8), false));
    assert!(bearing.is_estimated(StaticRating) && bearing.is_estimated(F0));
}

#[test]
fn nothing_is_estimated_outside_the_measured_range() {
    let mut roller = sized(25.0, 52.0, 15.0);
    roller.kind = BearingType::CylindricalRoller;
    for bearing in
        [roller, sized(2.0, 6.0, 2.3), sized(500.0, 720.0, 100.0), sized(10.0, 11.0, 4.0), sized(10.0, 90.0, 40.0)]
    {
        assert_eq!(estimated(bearing.clone()), bearing);
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn usual_proportions_get_positive_estimates(bore in 10.0..200.0, section in 0.2..0.7, width in 0.5..1.5) {
        let height = section * bore;
        let bearing = estimated(sized(bore, bore + 2.0 * height, width * height));
        for property in [DynamicRating, StaticRating, F0] {
            prop_assert!(bearing.is_estimated(property) && value(&bearing, property) > 0.0);
        }
    }

    #[test]
    fn any_estimate_is_a_positive_number(bore in 0.0..300.0, outside in 0.0..600.0, width in 0.0..150.0) {
        let bearing = estimated(sized(bore, outside, width));
        let estimates: Vec<_> = bearing.properties().filter(|known| bearing.is_estimated(known.0)).collect();
        prop_assume!(!estimates.is_empty());
        prop_assert!(estimates.iter().all(|(_, value)| value.is_finite() && *value > 0.0));
    }
}
