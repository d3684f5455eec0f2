//! What the compiler cannot check of a type's profile: that it agrees with the others and with the tables.

use raceway::bearing::ClearanceClass;
use raceway::designation::Designation;
use raceway::fits::{FitInput, fit, initial_clearance_um};
use raceway::profile::Clearance;
use raceway::{Bearing, BearingType, Code, Property, Working};

fn of_middle_size(kind: BearingType) -> Bearing {
    Bearing::new("", kind).with(Property::Bore, 60.0).with(Property::Outside, 130.0).with(Property::Width, 31.0)
}

#[test]
fn each_series_is_read_as_its_own_type() {
    for &kind in BearingType::ALL {
        let naming = kind.naming();
        assert_eq!(naming.series.is_empty(), kind.is_matched_pair(), "{kind:?}");
        for prefix in naming.prefixes {
            for series in naming.series {
                let name = format!("{prefix}{series}/28");
                assert_eq!(Designation::read(&name).kind(), Some(kind), "{name}");
            }
        }
    }
}

#[test]
fn a_pair_and_its_single_bearing_name_each_other() {
    for &kind in BearingType::ALL {
        let pair = BearingType::ALL.iter().copied().find(|pair| pair.is_matched_pair() && pair.single() == kind);
        assert_eq!(kind.pair(), pair, "{kind:?}");
    }
}

#[test]
fn the_tables_of_clearance_have_the_rows_that_a_profile_names() {
    for &kind in BearingType::ALL {
        let is_tabled = match kind.fits().clearance {
            Clearance::Classes { tapered_bore, .. } => [true, tapered_bore.is_some()],
            _ => [false; 2],
        };
        let has_row = [false, true].map(|tapered| {
            let mut bearing = of_middle_size(kind);
            bearing.variant.tapered_bore = tapered;
            initial_clearance_um(&bearing, ClearanceClass::Normal).is_some()
        });
        assert_eq!(has_row, is_tabled, "{kind:?}");
    }
}

#[test]
fn the_table_of_shafts_has_the_rows_that_a_profile_names() {
    for &kind in BearingType::ALL.iter().filter(|kind| kind.fits().gripping_shaft.is_some()) {
        let seats = fit(&of_middle_size(kind), &FitInput::new(5.0, 1000.0), &mut Working::new()).unwrap();
        assert!(seats.shaft.is_some(), "{kind:?}");
    }
}
