//! The frequencies at which a damaged bearing knocks.

use serde::{Deserialize, Serialize};

use crate::Unit::{Degree, Hertz, Millimetre, One, Rpm};
use crate::conditions::SPEED;
use crate::sources::FIRST_PRINCIPLES;
use crate::{Bounds, InputError, Working, input_error, key};

pub const ROLLING_ELEMENTS: Bounds = Bounds::new("rolling_elements", One, 3.0, 1000.0);
pub const ELEMENT_DIAMETER: Bounds = Bounds::new("element_diameter_mm", Millimetre, 0.1, 1000.0);
pub const PITCH_DIAMETER: Bounds = Bounds::new("pitch_diameter_mm", Millimetre, 0.5, 10_000.0);
pub const CONTACT_ANGLE: Bounds = Bounds::new("contact_angle_deg", Degree, 0.0, 90.0);

/// A bearing's inner geometry. No designation fixes it, so none of it is ever assumed.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "DefectFrequenciesInput"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct FrequencyInput {
    /// In one row.
    pub rolling_elements: f64,
    pub element_diameter_mm: f64,
    pub pitch_diameter_mm: f64,
    pub contact_angle_deg: f64,
    pub speed_rpm: f64,
    #[serde(default)]
    pub outer_ring_rotates: bool,
}

impl FrequencyInput {
    pub fn new(
        rolling_elements: f64,
        element_diameter_mm: f64,
        pitch_diameter_mm: f64,
        contact_angle_deg: f64,
        speed_rpm: f64,
    ) -> Self {
        let outer_ring_rotates = false;
        Self {
            rolling_elements,
            element_diameter_mm,
            pitch_diameter_mm,
            contact_angle_deg,
            speed_rpm,
            outer_ring_rotates,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Frequencies {
    pub shaft_hz: f64,
    /// FTF.
    pub cage_hz: f64,
    /// BPFO.
    pub outer_ring_hz: f64,
    /// BPFI.
    pub inner_ring_hz: f64,
    /// BSF.
    pub element_spin_hz: f64,
    /// Twice BSF: a flaw on a rolling element strikes both rings in each turn.
    pub element_defect_hz: f64,
}

/// The defect frequencies in Hz, from the kinematics of rolling without slip, with one ring at rest.
pub fn defect_frequencies(input: &FrequencyInput, working: &mut Working) -> Result<Frequencies, InputError> {
    let count = ROLLING_ELEMENTS.check(input.rolling_elements)?;
    let element = ELEMENT_DIAMETER.check(input.element_diameter_mm)?;
    let pitch = PITCH_DIAMETER.check(input.pitch_diameter_mm)?;
    let angle = CONTACT_ANGLE.check(input.contact_angle_deg)?;
    let speed = SPEED.check(input.speed_rpm)?;
    if count.fract() != 0.0 {
        return Err(input_error!("not_whole", ROLLING_ELEMENTS.key));
    }
    // One percent of slack lets a full complement through with rounded sizes.
    if element > 1.01 * pitch * (std::f64::consts::PI / count).sin() {
        return Err(input_error!("elements_do_not_fit", ROLLING_ELEMENTS.key));
    }
    let shaft_hz = speed / 60.0;
    let step = working.step(key!("life.shaft_frequency"), FIRST_PRINCIPLES).formula("f = n / 60");
    step.with("n", Rpm.of(speed)).gives(Hertz.of(shaft_hz));
    let gamma = element / pitch * angle.to_radians().cos();
    let step = working.step(key!("life.diameter_ratio"), FIRST_PRINCIPLES).formula("gamma = D_w / D_pw * cos(alpha)");
    step.with("D_w", Millimetre.of(element))
        .with("D_pw", Millimetre.of(pitch))
        .with("alpha", Degree.of(angle))
        .gives(gamma);

    let mut frequency = |code, formula, symbol: Option<(&'static str, f64)>, order: f64| {
        let mut step = working.step(code, FIRST_PRINCIPLES).formula(formula).with("f", Hertz.of(shaft_hz));
        if let Some((symbol, value)) = symbol {
            step = step.with(symbol, value);
        }
        step.with("gamma", gamma).gives(Hertz.of(order * shaft_hz));
        order * shaft_hz
    };
    let (slower, faster, elements) = ((1.0 - gamma) / 2.0, (1.0 + gamma) / 2.0, Some(("Z", count)));
    let (formula, order) = if input.outer_ring_rotates {
        ("f_c = f * (1 + gamma) / 2", faster)
    } else {
        ("f_c = f * (1 - gamma) / 2", slower)
    };
    let cage_hz = frequency(key!("life.cage_frequency"), formula, None, order);
    let outer_ring_hz =
        frequency(key!("life.outer_frequency"), "f_o = Z * f * (1 - gamma) / 2", elements, count * slower);
    let inner_ring_hz =
        frequency(key!("life.inner_frequency"), "f_i = Z * f * (1 + gamma) / 2", elements, count * faster);
    let (ratio, spin) = (pitch / element, pitch / element * 2.0 * slower * faster);
    let element_spin_hz =
        frequency(key!("life.spin_frequency"), "f_s = r * f * (1 - gamma^2) / 2", Some(("r", ratio)), spin);
    let element_defect_hz = 2.0 * element_spin_hz;
    Ok(Frequencies { shaft_hz, cage_hz, outer_ring_hz, inner_ring_hz, element_spin_hz, element_defect_hz })
}
