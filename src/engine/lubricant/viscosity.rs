//! A lubricant by itself, with no bearing.

use serde::{Deserialize, Serialize};

use super::grade;
use super::oil::{LINE_RANGE_C, Oil};
use super::temperature::{LubricantRange, Part, report};
use crate::Unit::Centistoke;
use crate::conditions::TEMPERATURE;
use crate::{Bounds, InputError, Working};

pub const WANTED_VISCOSITY: Bounds = Bounds::new("wanted_viscosity_mm2s", Centistoke, 0.5, 100_000.0);

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ViscosityInput {
    pub viscosity_40_mm2s: f64,
    pub temperature_c: f64,
    pub viscosity_100_mm2s: Option<f64>,
    /// Used without `viscosity_100_mm2s`. 95 if absent.
    pub viscosity_index: Option<f64>,
    pub lubricant_min_c: Option<f64>,
    pub lubricant_max_c: Option<f64>,
    /// Asks for the grade that has this viscosity at the temperature.
    pub wanted_viscosity_mm2s: Option<f64>,
}

impl ViscosityInput {
    pub fn new(viscosity_40_mm2s: f64, temperature_c: f64) -> Self {
        Self { viscosity_40_mm2s, temperature_c, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Viscosity {
    pub viscosity_mm2s: Option<f64>,
    pub viscosity_100_mm2s: Option<f64>,
    /// Unrounded.
    pub viscosity_index: Option<f64>,
    pub grade: Option<f64>,
    #[serde(skip)]
    pub oil: Option<Oil>,
}

/// A lubricant's viscosity at a temperature (ASTM D341) and its index (ASTM D2270).
pub fn viscosity(input: &ViscosityInput, working: &mut Working) -> Result<Viscosity, InputError> {
    let temperature = TEMPERATURE.check(input.temperature_c)?;
    let wanted = WANTED_VISCOSITY.check_optional(input.wanted_viscosity_mm2s)?;
    let range = LubricantRange { min_c: input.lubricant_min_c, max_c: input.lubricant_max_c };
    range.check()?;
    let Some(oil) = Oil::new(input.viscosity_40_mm2s, input.viscosity_100_mm2s, input.viscosity_index, working)? else {
        return Ok(Viscosity::default());
    };
    report(Part::Lubricant, range.min_c, range.max_c, temperature, working);
    Ok(Viscosity {
        viscosity_mm2s: if range.contains(temperature) { oil.viscosity_at(temperature, working) } else { None },
        viscosity_100_mm2s: Some(oil.at_100),
        viscosity_index: oil.index(&mut Working::without_steps()),
        grade: (wanted.filter(|_| LINE_RANGE_C.contains(temperature)))
            .and_then(|wanted| grade::reaching(wanted, temperature, oil.family_index(), working))
            .map(|grade| grade.grade),
        oil: Some(oil),
    })
}
