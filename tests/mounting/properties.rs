use proptest::prelude::*;
use raceway::mounting::{Procedure, Taper, Verdict};
use raceway::{Bearing, BearingType, Property, Severity};
use serde_json::json;

use crate::{attempt, support};

#[test]
fn catalogue_bearings_get_a_way_to_mount_them_or_a_finding_that_says_why_not() {
    for bearing in support::sample::sample(1500) {
        for on_sleeve in [false, true] {
            let radial_kn = bearing.get(Property::DynamicRating).unwrap_or(10.0) / 12.0;
            let input = json!({"on_sleeve": on_sleeve, "fit": {"radial_kn": radial_kn, "speed_rpm": 100}});
            let name = &bearing.designation;
            let (result, working) = attempt(bearing, input).unwrap_or_else(|error| panic!("{name}: {error}"));
            let has_way = match result.procedure {
                Some(Procedure::CylindricalSeat) => result.press_on.is_some(),
                Some(_) => result.drive_up_mm.is_some(),
                None => false,
            };
            assert!(has_way || working.findings.iter().any(|finding| finding.severity > Severity::Note), "{name}");
            if let Some(heating) = result.heating {
                assert!(heating.limit_c <= if bearing.variant.sealing.is_some() { 80.0 } else { 121.0 }, "{name}");
                assert!(heating.heat_to_c.is_none_or(|heat_to| heat_to <= heating.limit_c), "{name}");
            }
        }
    }
}

fn spherical(bore_mm: f64) -> Bearing {
    let mut bearing = Bearing::new("", BearingType::SphericalRoller).with(Property::Bore, bore_mm);
    bearing.variant.tapered_bore = true;
    bearing
}

/// Timken's text gives about 71 µm of reduction for each millimetre at 1:12, and 28 at 1:30.
#[test]
fn every_row_of_the_table_keeps_to_timkens_rule_of_thumb() {
    for bore in (25..=1250).step_by(5) {
        for (taper, per_mm) in [(Taper::OneIn12, 71.0), (Taper::OneIn30, 28.0)] {
            let (result, _) = attempt(&spherical(f64::from(bore)), json!({"taper": taper})).unwrap();
            let reduction = result.reduction_um.unwrap();
            assert_eq!(result.drive_up_mm.is_none(), taper == Taper::OneIn30 && bore <= 100);
            if let Some(drive_up) = result.drive_up_mm {
                support::assert_relative(reduction.min / drive_up.min, per_mm, 0.11);
                support::assert_relative(reduction.max / drive_up.max, per_mm, 0.11);
            }
        }
    }
}

proptest! {
    #![proptest_config(support::seeded(2000))]

    #[test]
    fn right_means_within_the_target_and_never_under_the_least(
        bore in 21..=1250,
        class in prop::sample::select(&["CN", "C3", "C4"]),
        within_class in -0.5..1.5,
        left in 0.1..1.0,
    ) {
        let bearing = spherical(f64::from(bore));
        let range = attempt(&bearing, json!({"clearance_class": class})).unwrap().0.initial_clearance_um.unwrap();
        let before: f64 = range.min + within_class * range.width();
        let (before, after) = (before.round(), f64::round(before * left).max(5.0));
        let input = json!({"clearance_class": class, "measured_clearance_um": before, "final_clearance_um": after});
        let (result, _) = attempt(&bearing, input).unwrap();
        let right = result.verdict == Some(Verdict::Right);
        prop_assert_eq!(right, result.target_clearance_um.is_some_and(|target| target.contains(after)));
        prop_assert!(!right || after >= result.least_clearance_um.unwrap());
    }
}
