//! `raceway::conditions`.

use raceway::{Range, Unit, conditions};

use super::checks::assert_takes;

const _: [Range; 3] = conditions::USUAL_LOAD_FACTORS;
const _: f64 = conditions::DEFAULT_TEMPERATURE_C;
const _: f64 = conditions::DEFAULT_AMBIENT_C;

#[test]
fn every_input_keeps_its_key_unit_and_range() {
    assert_takes(conditions::RADIAL_LOAD, "radial_kn", Unit::Kilonewton, 0.0..=100000.0);
    assert_takes(conditions::AXIAL_LOAD, "axial_kn", Unit::Kilonewton, 0.0..=100000.0);
    assert_takes(conditions::LOAD_FACTOR, "load_factor", Unit::One, 1.0..=10.0);
    assert_takes(conditions::SPEED, "speed_rpm", Unit::Rpm, 0.0..=500000.0);
    assert_takes(conditions::TEMPERATURE, "temperature_c", Unit::Celsius, -80.0..=400.0);
    assert_takes(conditions::AMBIENT_TEMPERATURE, "ambient_c", Unit::Celsius, -80.0..=300.0);
}
