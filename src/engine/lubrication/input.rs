//! What the lubrication of a bearing depends on.

use serde::Deserialize;

use super::calendar::CalendarInput;
use crate::Unit::{Celsius, CubicCentimetre, Gram, Hour, Kelvin, One};
use crate::bearing::Pairing;
use crate::conditions::{
    AMBIENT_TEMPERATURE, AXIAL_LOAD, DEFAULT_AMBIENT_C, HOURS_PER_DAY, LOAD_FACTOR, RADIAL_LOAD, SPEED, TEMPERATURE,
    Turning,
};
use crate::lubricant::method::Method;
use crate::lubricant::oil::{VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX};
use crate::lubricant::temperature::LubricantRange;
use crate::lubricant::thickener::Thickener;
use crate::{Bounds, InputError, codes, input_error};

pub const START_TEMPERATURE: Bounds = Bounds::new("start_c", Celsius, -80.0, 300.0);
pub const WANTED_KAPPA: Bounds = Bounds::new("wanted_kappa", One, 0.1, 10.0);
pub const HOUSING_VOLUME: Bounds = Bounds::new("housing_volume_cm3", CubicCentimetre, 0.0, 10_000_000.0);
pub const STROKE: Bounds = Bounds::new("stroke_g", Gram, 0.05, 100.0);
pub const OIL_RISE: Bounds = Bounds::new("oil_rise_k", Kelvin, 1.0, 100.0);
pub const KNOWN_GREASE_LIFE: Bounds = Bounds::new("known_grease_life_h", Hour, 1.0, 1_000_000.0);
pub const KNOWN_GREASE_TEMPERATURE: Bounds = Bounds::new("known_grease_life_c", Celsius, -40.0, 300.0);

pub const DEFAULT_KAPPA: f64 = 2.0;
pub const DEFAULT_OIL_RISE_K: f64 = 10.0;

codes! {
    /// How much dirt or vibration a bearing meets.
    pub enum Exposure in "exposure" {
        Light = "light",
        Moderate = "moderate",
        Hard = "hard",
        VeryHard = "very_hard",
    }
}

/// What the lubrication of a bearing depends on.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "LubricationConditions"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LubricationInput {
    pub speed_rpm: f64,
    pub temperature_c: f64,
    /// Of the oil or the grease's base oil. Without it the results are those of the lubricant advised, or of a sealed
    /// bearing's own.
    pub viscosity_40_mm2s: Option<f64>,
    pub viscosity_100_mm2s: Option<f64>,
    /// Used without `viscosity_100_mm2s`. 95 if absent.
    pub viscosity_index: Option<f64>,
    pub lubricant_min_c: Option<f64>,
    pub lubricant_max_c: Option<f64>,
    pub thickener: Option<Thickener>,
    /// That of the grease which the new one replaces.
    pub old_thickener: Option<Thickener>,
    /// Overrides the advice.
    pub lubrication_method: Option<Method>,
    /// 2 if absent.
    pub wanted_kappa: Option<f64>,
    /// Friction and heat need a load.
    pub radial_kn: Option<f64>,
    pub axial_kn: Option<f64>,
    /// NSK's fw, on both loads. 1 if absent.
    pub load_factor: Option<f64>,
    /// Two of a single-row tapered or angular contact bearing stand side by side, and share the loads.
    /// Amounts of grease are for each.
    pub paired: Option<Pairing>,
    /// 20 if absent.
    pub ambient_c: Option<f64>,
    /// The coldest start; the ambient temperature if left out.
    pub start_c: Option<f64>,
    pub dirt: Option<Exposure>,
    pub vibration: Option<Exposure>,
    #[serde(default)]
    pub wet: bool,
    #[serde(default)]
    pub food_contact: bool,
    #[serde(default)]
    pub vertical_shaft: bool,
    /// `housing` and `unbalance` shorten the interval.
    #[serde(default)]
    pub turning: Turning,
    #[serde(default)]
    pub feed_through_groove: bool,
    /// The free space in the housing beside the bearing.
    pub housing_volume_cm3: Option<f64>,
    /// What one stroke of the grease gun delivers.
    pub stroke_g: Option<f64>,
    /// 24 if absent.
    pub hours_per_day: Option<f64>,
    /// How much circulating oil may warm up in the bearing. 10 if absent.
    pub oil_rise_k: Option<f64>,
    /// A life of the grease that is known from a data sheet or from experience. It needs `known_grease_life_c`.
    pub known_grease_life_h: Option<f64>,
    /// The temperature for which `known_grease_life_h` holds.
    pub known_grease_life_c: Option<f64>,
    /// Asks for the schedule as a calendar file, `calendar_ics`.
    pub calendar: Option<CalendarInput>,
}

impl LubricationInput {
    pub fn new(speed_rpm: f64, temperature_c: f64) -> Self {
        Self { speed_rpm, temperature_c, ..Self::default() }
    }

    pub(super) fn check(&self) -> Result<(), InputError> {
        for (bounds, value) in [
            (&SPEED, Some(self.speed_rpm)),
            (&TEMPERATURE, Some(self.temperature_c)),
            (&VISCOSITY_40, self.viscosity_40_mm2s),
            (&VISCOSITY_100, self.viscosity_100_mm2s),
            (&VISCOSITY_INDEX, self.viscosity_index),
            (&WANTED_KAPPA, self.wanted_kappa),
            (&RADIAL_LOAD, self.radial_kn),
            (&AXIAL_LOAD, self.axial_kn),
            (&LOAD_FACTOR, self.load_factor),
            (&AMBIENT_TEMPERATURE, self.ambient_c),
            (&START_TEMPERATURE, self.start_c),
            (&HOUSING_VOLUME, self.housing_volume_cm3),
            (&STROKE, self.stroke_g),
            (&HOURS_PER_DAY, self.hours_per_day),
            (&OIL_RISE, self.oil_rise_k),
            (&KNOWN_GREASE_LIFE, self.known_grease_life_h),
            (&KNOWN_GREASE_TEMPERATURE, self.known_grease_life_c),
        ] {
            bounds.check_optional(value)?;
        }
        for (given, partner, bounds) in [
            (self.viscosity_100_mm2s, self.viscosity_40_mm2s, &VISCOSITY_40),
            (self.known_grease_life_h, self.known_grease_life_c, &KNOWN_GREASE_TEMPERATURE),
            (self.known_grease_life_c, self.known_grease_life_h, &KNOWN_GREASE_LIFE),
        ] {
            if given.is_some() && partner.is_none() {
                return Err(input_error!("missing", bounds.key));
            }
        }
        LubricantRange { min_c: self.lubricant_min_c, max_c: self.lubricant_max_c }.check()?;
        self.calendar.as_ref().map_or(Ok(()), |calendar| calendar.check().map_err(|error| error.within("calendar")))
    }

    pub(super) fn ambient(&self) -> f64 {
        self.ambient_c.unwrap_or(DEFAULT_AMBIENT_C)
    }

    /// A bearing that runs colder than its surroundings is at its coldest in operation.
    pub(super) fn coldest(&self) -> f64 {
        self.start_c.unwrap_or(self.ambient().min(self.temperature_c))
    }
}
