//! What holds for every bearing and every input.

use proptest::prelude::*;
use raceway::catalog::bearings;
use raceway::life::{DutyStep, PairInput, duty_life, pair_life};
use raceway::{Property, Working};
use serde_json::json;

use crate::support::seeded;
use crate::{given, rate, try_rate};

/// From nothing, through the absurdly small, to the largest that is accepted.
fn up_to(most: f64) -> impl Strategy<Value = f64> {
    prop_oneof![
        Just(0.0),
        Just(1e-300),
        Just(2e-9),
        Just(most),
        (-7.0..0.0f64).prop_map(move |power| most * 10f64.powf(power))
    ]
}

proptest! {
    #![proptest_config(seeded(600))]

    /// Rounded factors make P step at e, so each load keeps its direction.
    #[test]
    fn life_falls_as_load_rises(index in 0..bearings().len(), share in 0.001..0.5f64, rise in 1.01..3.0f64, axial: bool) {
        let bearing = &bearings()[index];
        let has_axial_factor = [Property::F0, Property::Y, Property::Y2].iter().any(|&one| bearing.get(one).is_some());
        let axial = bearing.kind.is_thrust() || axial && has_axial_factor;
        prop_assume!(bearing.get(Property::DynamicRating).is_some());
        let lives = |share: f64| {
            let load = share * bearing.get(Property::DynamicRating).unwrap();
            let loads = if axial { [0.0, load, 1000.0] } else { [load, 0.0, 1000.0] };
            let life = rate(bearing, loads, json!({"viscosity_mm2s": 30}));
            life.l10_h.zip(life.lnm_h).unwrap_or_else(|| panic!("{} has no life under {loads:?}", bearing.designation))
        };
        let (light, heavy) = (lives(share), lives(share * rise));
        prop_assert!(heavy.0 < light.0 && heavy.1 < light.1);
    }

    #[test]
    fn nothing_gives_nan_or_infinity(
        index in 0..bearings().len(),
        (radial, axial, speed, share) in (up_to(1e5), up_to(1e5), up_to(5e5), up_to(1e9)),
        viscosity in 0.01..1e4f64,
        contamination in up_to(1.0),
        temperature in -80.0..400.0f64,
        ep_additives: bool,
    ) {
        let bearing = &bearings()[index];
        let service = json!({"viscosity_mm2s": viscosity, "contamination_factor": contamination, "on_sleeve": true,
            "temperature_c": temperature, "ep_additives": ep_additives, "life_h": 1e7, "wheel_diameter_mm": 500});
        let mut working = Working::new();
        let steps = [DutyStep::new(share, radial, axial, speed), DutyStep::new(1.0, axial, 0.0, radial)];
        let duty = duty_life(bearing, &steps, &given(service.clone()), &mut working);
        let input = PairInput::new([radial, axial], -axial, speed);
        let pair = pair_life([bearing, bearing], &input, &given(service.clone()), &mut working);
        let single = try_rate(bearing, [radial, axial, speed], service);
        // Every input is within its bounds, so only a gap in the bearing's data may stop the calculation.
        prop_assert!(single.as_ref().err().is_none_or(|error| error.field.starts_with("bearing.")), "{single:?}");
        let is_rated = single.is_ok();
        let all = format!("{:?}", (single, duty, pair, working));
        prop_assert!(!all.contains("NaN") && !all.contains("(inf") && !all.contains(" inf"), "{all}");
        prop_assume!(is_rated);
    }
}
