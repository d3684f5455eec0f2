//! What the fitter chooses and measures.

use serde::Deserialize;

use super::{Method, Swivel, Taper};
use crate::bearing::ClearanceClass;
use crate::fits::FitInput;
use crate::{Bounds, InputError, Unit, input_error};

// Readings have wide bounds: one that is merely unlikely is questioned with a reason, not refused.
pub const MEASURED_CLEARANCE: Bounds = clearance("measured_clearance_um");
pub const MEASURED_SECOND_ROW: Bounds = clearance("measured_second_row_um");
pub const FINAL_CLEARANCE: Bounds = clearance("final_clearance_um");
pub const FINAL_SECOND_ROW: Bounds = clearance("final_second_row_um");
pub const MEASURED_DRIVE_UP: Bounds = Bounds::new("measured_drive_up_mm", Unit::ExactMillimetre, 0.0, 500.0);
pub const SHAFT_READINGS: Bounds = Bounds::new("shaft_readings_mm", Unit::ExactMillimetre, 0.0, 20_000.0);
pub const HOUSING_READINGS: Bounds = Bounds::new("housing_readings_mm", Unit::ExactMillimetre, 0.0, 20_000.0);
pub const HEATED_TO: Bounds = Bounds::new("heated_to_c", Unit::Celsius, 0.0, 2000.0);
pub const THREAD_PITCH: Bounds = Bounds::new("thread_pitch_mm", Unit::Millimetre, 0.5, 12.0);
pub const ROOM_TEMPERATURE: Bounds = Bounds::new("room_temperature_c", Unit::Celsius, -40.0, 60.0);

const PLANES: usize = 2;
const DIRECTIONS: usize = 4;

const fn clearance(key: &'static str) -> Bounds {
    Bounds::new(key, Unit::Micrometre, 0.0, 1e6)
}

/// Everything is optional: the result grows as the readings come in.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "MountingConditions"))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct MountingInput {
    /// The conditions that settle the seats. Heating, pressing and the seat checks need them.
    pub fit: Option<FitInput>,
    /// Micrometer readings: up to two planes, each with up to four directions.
    pub shaft_readings_mm: Vec<Vec<Option<f64>>>,
    pub housing_readings_mm: Vec<Vec<Option<f64>>>,
    /// Implies the bearing's version with a tapered bore.
    pub on_sleeve: bool,
    /// Overrides the designation's suffix.
    pub clearance_class: Option<ClearanceClass>,
    /// Overrides the taper of the series.
    pub taper: Option<Taper>,
    /// Overrides the pitch of the standard lock nut.
    pub thread_pitch_mm: Option<f64>,
    /// The feeler reading before mounting: of the first row, or the mean of both.
    pub measured_clearance_um: Option<f64>,
    pub measured_second_row_um: Option<f64>,
    /// The feeler reading after driving up: of the first row, or the mean of both.
    pub final_clearance_um: Option<f64>,
    pub final_second_row_um: Option<f64>,
    pub measured_drive_up_mm: Option<f64>,
    /// How the outer ring of a self-aligning ball bearing moves after driving up.
    pub swivel: Option<Swivel>,
    /// Overrides the recommended way onto a cylindrical seat.
    pub mounting_method: Option<Method>,
    /// The temperature of the shaft. 20 if absent.
    pub room_temperature_c: Option<f64>,
    pub heated_to_c: Option<f64>,
}

impl MountingInput {
    pub const DEFAULT_ROOM_TEMPERATURE_C: f64 = 20.0;

    pub fn new() -> Self {
        Self::default()
    }

    pub(super) fn check(&self) -> Result<(), InputError> {
        for (bounds, value) in [
            (MEASURED_CLEARANCE, self.measured_clearance_um),
            (MEASURED_SECOND_ROW, self.measured_second_row_um),
            (FINAL_CLEARANCE, self.final_clearance_um),
            (FINAL_SECOND_ROW, self.final_second_row_um),
            (MEASURED_DRIVE_UP, self.measured_drive_up_mm),
            (THREAD_PITCH, self.thread_pitch_mm),
            (ROOM_TEMPERATURE, self.room_temperature_c),
            (HEATED_TO, self.heated_to_c),
        ] {
            bounds.check_optional(value)?;
        }
        check_readings(SHAFT_READINGS, &self.shaft_readings_mm)?;
        check_readings(HOUSING_READINGS, &self.housing_readings_mm)
    }
}

fn check_readings(bounds: Bounds, planes: &[Vec<Option<f64>>]) -> Result<(), InputError> {
    if planes.len() > PLANES || planes.iter().any(|plane| plane.len() > DIRECTIONS) {
        return Err(input_error!("too_many_readings", bounds.key));
    }
    for (plane, readings) in planes.iter().enumerate() {
        for (direction, &reading) in readings.iter().enumerate() {
            bounds.check_optional(reading).map_err(|mut error| {
                error.field = format!("{}.{plane}.{direction}", bounds.key);
                error
            })?;
        }
    }
    Ok(())
}
