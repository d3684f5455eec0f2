use proptest::option;
use proptest::prelude::*;
use raceway::lubrication::{LubricationInput, ViscosityInput, lubrication};
use raceway::{Value, Working, catalog};

use crate::support::{assert_relative, seeded};

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn an_oil_passes_through_its_two_points_and_thins_as_it_warms(
        at_100 in 1.0..80.0f64, ratio in 1.5..12.0f64, temperature in 0.0..150.0f64,
    ) {
        let mut input = ViscosityInput::new(at_100 * ratio, 40.0);
        input.viscosity_100_mm2s = Some(at_100);
        let oil = raceway::lubrication::viscosity(&input, &mut Working::new()).unwrap().oil.unwrap();
        let at = |temperature| oil.viscosity_at(temperature, &mut Working::new());
        assert_relative(at(40.0).unwrap(), at_100 * ratio, 1e-3);
        assert_relative(at(100.0).unwrap(), at_100, 1e-3);
        prop_assert!(at(temperature + 1.0).unwrap() < at(temperature).unwrap());
    }

    #[test]
    fn any_bearing_in_any_conditions_gives_finite_numbers_or_a_finding(
        index in 0..catalog::bearings().len(),
        speed in prop_oneof![Just(0.0), 0.0..3000.0f64, 0.0..500_000.0f64],
        temperature in prop_oneof![0.0..150.0f64, -80.0..400.0f64],
        viscosity in option::of(1.0..2000.0f64),
        radial in option::of(0.0..500.0f64),
        axial in option::of(0.0..100.0f64),
    ) {
        let mut input = LubricationInput::new(speed, temperature);
        (input.viscosity_40_mm2s, input.radial_kn, input.axial_kn) = (viscosity, radial, axial);
        let mut working = Working::new();
        let result = lubrication(&catalog::bearings()[index], &input, &mut working).unwrap();
        let printed = format!("{result:?}{working:?}");
        prop_assert!(!printed.contains("NaN") && !printed.contains("(inf") && !printed.contains(" inf"));
        let explained = working.findings.iter().any(|finding| finding.severity == raceway::Severity::Problem);
        prop_assert!(result.film.kappa.is_some() || explained || speed == 0.0);
        for step in working.steps.iter().filter(|step| step.code.contains("volume") || step.code.contains("interval")) {
            prop_assert!(matches!(step.result, Value::Number(number, _) if number > 0.0));
        }
    }
}
