//! What a fitter knows of a bearing's place in the machine.

use serde::Deserialize;

use crate::bearing::{ClearanceClass, Pairing, Precision};
use crate::conditions::{
    AMBIENT_TEMPERATURE, AXIAL_LOAD, DEFAULT_AMBIENT_C, DEFAULT_TEMPERATURE_C, LOAD_FACTOR, RADIAL_LOAD, SPEED,
    TEMPERATURE, Turning,
};
use crate::{Bounds, InputError, Unit, codes, input_error};

pub const SHAFT_BORE: Bounds = Bounds::new("shaft_bore_mm", Unit::Millimetre, 0.0, 10_000.0);
pub const HOUSING_OUTSIDE: Bounds = Bounds::new("housing_outside_mm", Unit::Millimetre, 1.0, 30_000.0);
pub const SLEEVE_SHAFT: Bounds = Bounds::new("sleeve_shaft_mm", Unit::Millimetre, 1.0, 3150.0);
pub const RING_DIFFERENCE: Bounds = Bounds::new("ring_difference_k", Unit::Kelvin, -100.0, 200.0);

codes! {
    #[derive(Default)]
    pub enum HousingMaterial in "housing_material" {
        /// Steel or cast iron.
        #[default]
        Ferrous = "ferrous",
        /// Aluminium alloy.
        LightAlloy = "light_alloy",
    }
}

codes! {
    pub enum SeatFinish in "seat_finish" {
        Ground = "ground",
        Turned = "turned",
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "FitConditions"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct FitInput {
    pub radial_kn: f64,
    pub axial_kn: Option<f64>,
    /// NSK's fw, on both loads. 1 if absent.
    pub load_factor: Option<f64>,
    pub speed_rpm: f64,
    /// Two of a single-row tapered or angular contact bearing stand side by side, and share the loads.
    pub paired: Option<Pairing>,
    /// In place of the recommended class: one of ISO 286, or `Timken s4`.
    pub shaft_class: Option<String>,
    pub housing_class: Option<String>,
    /// In place of what the designation says.
    pub clearance_class: Option<ClearanceClass>,
    pub precision: Option<Precision>,
    #[serde(default)]
    pub turning: Turning,
    #[serde(default)]
    pub shocks: bool,
    /// The bearing is the free one, and one of its rings must slide in its seat.
    #[serde(default)]
    pub must_slide: bool,
    #[serde(default)]
    pub split_housing: bool,
    #[serde(default)]
    pub thin_housing: bool,
    /// Heat comes in through the shaft.
    #[serde(default)]
    pub hot_shaft: bool,
    #[serde(default)]
    pub high_precision: bool,
    /// Plain duty, such as a line shaft.
    #[serde(default)]
    pub easy_duty: bool,
    /// A tapered bore sits on a sleeve, not on a tapered journal. It implies the tapered bore.
    #[serde(default)]
    pub on_sleeve: bool,
    /// With `on_sleeve`: one of the catalogue's sleeves for the bearing, such as `HE320`. The first if absent.
    pub sleeve: Option<String>,
    /// The shaft under the sleeve, in place of the one that the catalogue gives.
    pub sleeve_shaft_mm: Option<f64>,
    /// The bore of a hollow shaft.
    pub shaft_bore_mm: Option<f64>,
    #[serde(default)]
    pub housing_material: HousingMaterial,
    /// The diameter over the housing's wall. Without it the housing is massive.
    pub housing_outside_mm: Option<f64>,
    /// Without it the clearance gets no credit for smoothing, and the grip is that of ground seats.
    pub seat_finish: Option<SeatFinish>,
    /// 70 if absent.
    pub temperature_c: Option<f64>,
    /// 20 if absent.
    pub ambient_c: Option<f64>,
    /// How much warmer the inner ring runs than the outer. 5 if absent.
    pub ring_difference_k: Option<f64>,
}

impl FitInput {
    /// The lower end of NTN's usual 5 to 10 K.
    pub const DEFAULT_RING_DIFFERENCE_K: f64 = 5.0;

    pub fn new(radial_kn: f64, speed_rpm: f64) -> Self {
        Self {
            radial_kn,
            axial_kn: None,
            load_factor: None,
            speed_rpm,
            paired: None,
            shaft_class: None,
            housing_class: None,
            clearance_class: None,
            precision: None,
            turning: Turning::Shaft,
            shocks: false,
            must_slide: false,
            split_housing: false,
            thin_housing: false,
            hot_shaft: false,
            high_precision: false,
            easy_duty: false,
            on_sleeve: false,
            sleeve: None,
            sleeve_shaft_mm: None,
            shaft_bore_mm: None,
            housing_material: HousingMaterial::Ferrous,
            housing_outside_mm: None,
            seat_finish: None,
            temperature_c: None,
            ambient_c: None,
            ring_difference_k: None,
        }
    }

    pub(super) fn check(&self, bore_mm: f64, outside_mm: f64) -> Result<(), InputError> {
        for (bounds, value) in [
            (RADIAL_LOAD, Some(self.radial_kn)),
            (AXIAL_LOAD, self.axial_kn),
            (LOAD_FACTOR, self.load_factor),
            (SPEED, Some(self.speed_rpm)),
            (TEMPERATURE, self.temperature_c),
            (AMBIENT_TEMPERATURE, self.ambient_c),
            (RING_DIFFERENCE, self.ring_difference_k),
            (SLEEVE_SHAFT, self.sleeve_shaft_mm),
            (SHAFT_BORE, self.shaft_bore_mm),
            (HOUSING_OUTSIDE, self.housing_outside_mm),
        ] {
            bounds.check_optional(value)?;
        }
        for (bounds, value) in [(SHAFT_BORE, self.shaft_bore_mm), (SLEEVE_SHAFT, self.sleeve_shaft_mm)] {
            if value.is_some_and(|mm| mm >= bore_mm) {
                return Err(input_error!("not_below_bore", bounds.key).with("bore", Unit::Millimetre.of(bore_mm)));
            }
        }
        if self.housing_outside_mm.is_some_and(|mm| mm <= outside_mm) {
            let error = input_error!("not_above_outside", HOUSING_OUTSIDE.key);
            return Err(error.with("outside", Unit::Millimetre.of(outside_mm)));
        }
        Ok(())
    }

    pub(super) fn temperature_c(&self) -> f64 {
        self.temperature_c.unwrap_or(DEFAULT_TEMPERATURE_C)
    }

    pub(super) fn ambient_c(&self) -> f64 {
        self.ambient_c.unwrap_or(DEFAULT_AMBIENT_C)
    }

    pub(super) fn ring_difference_k(&self) -> f64 {
        self.ring_difference_k.unwrap_or(Self::DEFAULT_RING_DIFFERENCE_K)
    }
}
