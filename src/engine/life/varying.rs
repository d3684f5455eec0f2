//! The loads on one bearing, and the mean of a radial load that varies.

use serde::Deserialize;

use super::rating::Case;
use crate::Unit::Kilonewton;
use crate::conditions::{AXIAL_LOAD, RADIAL_LOAD, SPEED};
use crate::sources::NSK;
use crate::{Bounds, InputError, Key, Working, codes, input_error, key};

pub const LEAST_RADIAL_LOAD: Bounds = Bounds { key: "least_radial_kn", ..RADIAL_LOAD };
pub const ROTATING_LOAD: Bounds = Bounds { key: "rotating_kn", ..RADIAL_LOAD };

codes! {
    /// How the radial load changes with time.
    pub enum Variation in "variation" {
        Constant = "constant",
        /// Evenly between `least_radial_kn` and `radial_kn`.
        Linear = "linear",
        /// As a sine wave between zero and `radial_kn`.
        Sine = "sine",
        /// As the upper halves of a sine wave, one after the other.
        SineArches = "sine_arches",
        /// `radial_kn` stands still and `rotating_kn` turns with the shaft.
        Rotating = "rotating",
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "LifeLoads"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LifeInput {
    /// The highest value of a load that varies; the stationary part of one that rotates.
    pub radial_kn: f64,
    #[serde(default)]
    pub axial_kn: f64,
    /// Zero gives the static check alone.
    pub speed_rpm: f64,
    pub variation: Option<Variation>,
    pub least_radial_kn: Option<f64>,
    pub rotating_kn: Option<f64>,
}

impl LifeInput {
    pub fn new(radial_kn: f64, axial_kn: f64, speed_rpm: f64) -> Self {
        Self { radial_kn, axial_kn, speed_rpm, variation: None, least_radial_kn: None, rotating_kn: None }
    }

    /// The checked loads as the bearing meets them: averaged, and multiplied by the load factor.
    pub(super) fn case(&self, load_factor: f64, working: &mut Working) -> Result<Case, InputError> {
        RADIAL_LOAD.check(self.radial_kn)?;
        let axial_kn = AXIAL_LOAD.check(self.axial_kn)?;
        let speed_rpm = SPEED.check(self.speed_rpm)?;
        let (mean_kn, peak_kn) = self.mean_and_peak(working)?;
        let (radial_kn, axial_kn) = factored_loads(mean_kn, axial_kn, load_factor, working);
        Ok(Case { radial_kn, axial_kn, peak_radial_kn: load_factor * peak_kn, speed_rpm })
    }

    /// The constant load Fm that gives the same life, and the highest load, in kN (NSK equations 5.20 to 5.24).
    fn mean_and_peak(&self, working: &mut Working) -> Result<(f64, f64), InputError> {
        let radial = self.radial_kn;
        let least = LEAST_RADIAL_LOAD.check_optional(self.least_radial_kn)?;
        let rotating = ROTATING_LOAD.check_optional(self.rotating_kn)?;
        // A second load that is given says by itself how the load varies.
        let implied = rotating.map(|_| Variation::Rotating).or(least.map(|_| Variation::Linear));
        let (equation, formula, [first, second], mean, peak) = match self.variation.or(implied) {
            None | Some(Variation::Constant) => return Ok((radial, radial)),
            Some(Variation::Linear) => {
                let least = Bounds { max: radial, ..LEAST_RADIAL_LOAD }.check(least.unwrap_or(0.0))?;
                let loads = [Some(("F_min", least)), Some(("F_max", radial))];
                ("5.20", "F_m = (F_min + 2 * F_max) / 3", loads, (least + 2.0 * radial) / 3.0, radial)
            }
            Some(Variation::Sine) => {
                ("5.21", "F_m = 0.65 * F_max", [Some(("F_max", radial)), None], 0.65 * radial, radial)
            }
            Some(Variation::SineArches) => {
                ("5.22", "F_m = 0.75 * F_max", [Some(("F_max", radial)), None], 0.75 * radial, radial)
            }
            Some(Variation::Rotating) => {
                let rotating = rotating.ok_or_else(|| input_error!("missing", ROTATING_LOAD.key))?;
                let (larger, smaller) = (radial.max(rotating), radial.min(rotating));
                if smaller == 0.0 {
                    return Ok((larger, larger));
                }
                let (equation, formula) = if rotating >= radial {
                    ("5.23", "F_m = F_R + 0.3 * F_S + 0.2 * F_S^2 / F_R")
                } else {
                    ("5.24", "F_m = F_S + 0.3 * F_R + 0.2 * F_R^2 / F_S")
                };
                let mean = larger + smaller * (0.3 + 0.2 * (smaller / larger));
                (equation, formula, [Some(("F_R", rotating)), Some(("F_S", radial))], mean, larger + smaller)
            }
        };
        let mut step = working.step(key!("life.mean_load"), NSK.equation(equation)).formula(formula);
        for (symbol, load) in first.into_iter().chain(second) {
            step = step.with(symbol, Kilonewton.of(load));
        }
        step.gives(Kilonewton.of(mean));
        Ok((mean, peak))
    }
}

/// The radial and the axial load in kN, each times the load factor.
pub(crate) fn factored_loads(radial_kn: f64, axial_kn: f64, load_factor: f64, working: &mut Working) -> (f64, f64) {
    let radial_kn = factored(key!("life.factored_radial"), radial_kn, load_factor, working);
    (radial_kn, factored(key!("life.factored_axial"), axial_kn, load_factor, working))
}

/// A calculated load times the load factor fw (NSK equation 5.8).
pub(super) fn factored(code: Key<'static>, load_kn: f64, load_factor: f64, working: &mut Working) -> f64 {
    let factored = load_factor * load_kn;
    if factored != load_kn {
        let step = working.step(code, NSK.equation("5.8")).formula("F = f_w * F_c");
        step.with("f_w", load_factor).with("F_c", Kilonewton.of(load_kn)).gives(Kilonewton.of(factored));
    }
    factored
}
