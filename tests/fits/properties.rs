use proptest::prelude::*;
use proptest::sample::select;
use raceway::bearing::{ClearanceClass, Precision};
use raceway::fits::{Callout, Fit, FitInput, HousingMaterial, SeatFinish, Turning, fit};
use raceway::{Bearing, Code, Property, Severity, Value, Working, catalog};

use crate::support::sample::sample;
use crate::support::seeded;

/// Gives the fit, once it has been held to what every fit must keep.
fn check(bearing: &Bearing, input: &FitInput) -> Fit {
    let mut working = Working::without_steps();
    let name = &bearing.designation;
    let fit = fit(bearing, input, &mut working).unwrap_or_else(|error| panic!("{name}: {error}"));
    let says = |codes: &str| codes.split(' ').any(|code| working.has_finding(&format!("fits.{code}")));
    let has_problem = working.findings.iter().any(|finding| finding.severity == Severity::Problem);
    assert!(fit.shaft.is_some() || has_problem || says("tapered_journal sleeve_shaft_unknown"), "{name}");
    assert!(fit.housing.is_some() || has_problem || says("thrust_radial_gap"), "{name}");
    let no_clearance =
        "thrust_no_clearance clearance_set_on_mounting clearance_set_by_drive_up no_clearance_row no_pair_row";
    assert!(fit.mounted_clearance_um.is_some() || has_problem || says(no_clearance), "{name}");
    for seat in [&fit.shaft, &fit.housing].into_iter().flatten() {
        assert!(seat.size_mm.min < seat.size_mm.max, "{name}");
        if let (Some(worst), Some(probable)) = (seat.interference_um, seat.probable_interference_um) {
            assert!(worst.min < probable.min && probable.min < probable.max && probable.max < worst.max, "{name}");
        }
    }
    if let (Some(initial), Some(mounted)) = (fit.initial_clearance_um, fit.mounted_clearance_um) {
        assert!(mounted.min < mounted.max && mounted.min <= initial.min && mounted.max <= initial.max, "{name}");
        assert_eq!(fit.clearance_stages.last().map(|stage| stage.clearance_um), fit.operating_clearance_um);
    }
    let safe = |class| fit.clearance_classes.iter().any(|outcome| outcome.class == class && outcome.safe);
    assert!(fit.advised_clearance_class.is_none_or(safe), "{name}");
    check_creep_remedies(bearing, input, &working);
    fit
}

/// Each ends its creep, and neither overstrains the inner ring nor preloads a pair.
fn check_creep_remedies(bearing: &Bearing, input: &FitInput, working: &Working) {
    for creep in working.findings.iter().filter(|finding| finding.code.ends_with("_creep")) {
        let Some(remedy) = &creep.remedy else { continue };
        let Value::Text(class) = &remedy.value else { panic!("{remedy:?}") };
        let (mut input, mut after) = (input.clone(), Working::without_steps());
        let on_shaft = remedy.field == "shaft_class";
        let chosen = if on_shaft { &mut input.shaft_class } else { &mut input.housing_class };
        *chosen = Some(class.to_string());
        let is_pair = fit(bearing, &input, &mut after).unwrap().clearance_is_axial;
        let overstrained = on_shaft && after.has_finding("fits.hoop_stress_high");
        let preloaded = is_pair && (after.has_finding("fits.preload") || after.has_finding("fits.cold_preload"));
        assert!(!after.has_finding(creep.code) && !overstrained && !preloaded, "{}: {class}", bearing.designation);
    }
}

fn loaded(bearing: &Bearing, share: f64) -> f64 {
    share * bearing.get(Property::DynamicRating).unwrap_or(10.0)
}

#[test]
fn catalogue_bearings_get_a_fit_or_a_reason() {
    for bearing in sample(1000) {
        for (&turning, share) in Turning::ALL.iter().flat_map(|turning| [0.02, 0.08, 0.3].map(|share| (turning, share)))
        {
            let mut input = FitInput::new(loaded(bearing, share), 500.0);
            input.turning = turning;
            let fit = check(bearing, &input);
            let is_ordinary = share < 0.1 && !bearing.kind.is_thrust() && !bearing.variant.inch;
            assert!(!is_ordinary || fit.shaft.is_some() || fit.housing.is_some(), "{}", bearing.designation);
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn so_they_do_under_any_sensible_conditions(
        index in 0..catalog::bearings().len(),
        (share, speed_rpm, temperature_c, hollow) in (0.0..0.6, 0.0..20_000.0, -40.0..200.0, 0.0..0.95),
        flags in any::<[bool; 10]>(),
        turning in select(Turning::ALL),
        material in select(HousingMaterial::ALL),
        finish in proptest::option::of(select(SeatFinish::ALL)),
        class in proptest::option::of(select(ClearanceClass::ALL)),
        precision in proptest::option::of(select(Precision::ALL)),
    ) {
        let mut bearing = catalog::bearings()[index].clone();
        let mut input = FitInput::new(loaded(&bearing, share), speed_rpm);
        [input.shocks, input.must_slide, input.split_housing, input.thin_housing, input.hot_shaft, ..] = flags;
        [.., input.high_precision, input.easy_duty, input.on_sleeve, _, _] = flags;
        bearing.variant.tapered_bore |= flags[8] && bearing.maker.as_deref() == Some("Timken");
        input.shaft_bore_mm = bearing.get(Property::Bore).filter(|_| flags[9]).map(|bore| bore * hollow);
        (input.turning, input.housing_material, input.seat_finish) = (turning, material, finish);
        (input.clearance_class, input.precision, input.temperature_c) = (class, precision, Some(temperature_c));
        check(&bearing, &input);
    }

    #[test]
    fn any_text_is_a_callout_with_a_class_or_none(text in "[0-9 ,./Ø\"éHhjsk-]{0,10}") {
        prop_assert!(Callout::parse(&text).is_none_or(|read| read.hole_class.is_some() || read.shaft_class.is_some()));
    }

    #[test]
    fn a_size_and_a_class_are_a_callout(size in 1..3150, class in "(H|JS|h|js|k)[5-9]", gap in " ?(mm)? ?") {
        let read = Callout::parse(&format!("{size}{gap}{class}")).unwrap();
        prop_assert_eq!(read.size_mm, f64::from(size));
        let is_hole = class.starts_with(char::is_uppercase);
        prop_assert_eq!((read.hole_class.is_some(), read.shaft_class.is_some()), (is_hole, !is_hole));
    }
}
