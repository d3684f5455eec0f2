//! The guide's inputs, and what the engine makes of them.

use raceway::fits::FitInput;
use raceway::mounting::{self as engine, Method, Mounting, MountingInput, Procedure, Swivel, Taper, Verdict};
use raceway::{Bearing, Bounds, InputError, Key, Range, Working, key};

use super::Stage;
use crate::conditions::{RADIAL_LOAD, SPEED, fit};
use crate::{Context, Field, Inputs, ReadFields};

pub const FIRST_ROWS: [Field; 2] =
    [Field::optional(engine::MEASURED_CLEARANCE), Field::optional(engine::MEASURED_SECOND_ROW)];
pub const FINAL_ROWS: [Field; 2] =
    [Field::optional(engine::FINAL_CLEARANCE), Field::optional(engine::FINAL_SECOND_ROW)];
pub const DISTANCE: Field = Field::optional(engine::MEASURED_DRIVE_UP);
pub const PITCH: Field = Field::optional(engine::THREAD_PITCH);
pub const TAPER: Field = Field::choice::<Taper>("taper", None);
pub const SWIVEL: Field = Field::choice::<Swivel>("swivel", None);
pub const METHOD: Field = Field::choice::<Method>("mounting_method", None);
pub const ROOM: Field = Field::number_or(engine::ROOM_TEMPERATURE, MountingInput::DEFAULT_ROOM_TEMPERATURE_C);
pub const HEATED_TO: Field = Field::optional(engine::HEATED_TO);

/// Two planes of four directions, under keys such as `shaft_readings_mm.1.3`.
pub fn seat_readings(list: Bounds) -> [[Field; 4]; 2] {
    const LABELS: [[Key; 4]; 2] = [
        [key!("=A 0°"), key!("=A 45°"), key!("=A 90°"), key!("=A 135°")],
        [key!("=B 0°"), key!("=B 45°"), key!("=B 90°"), key!("=B 135°")],
    ];
    [0, 1].map(|plane| {
        [0, 1, 2, 3].map(|direction| {
            let bounds = Bounds::new(["0", "1", "2", "3"][direction], list.unit, list.min, list.max);
            Field::optional(bounds).in_row(list.key, plane).labelled(LABELS[plane][direction])
        })
    })
}

pub struct Job<'a> {
    pub bearing: &'a Bearing,
    pub on_sleeve: bool,
    swivel_checked: bool,
    pub procedure: Option<Procedure>,
    pub stages: Vec<Stage>,
    /// Why the seats are not known. The steps that do not need them go on without.
    pub seat_error: Option<InputError>,
    /// The input that was refused, and its step. Nothing is judged until it is mended.
    pub error: Option<(Stage, InputError)>,
    pub result: Mounting,
    pub working: Working,
}

impl<'a> Job<'a> {
    pub fn read(cx: &Context, bearing: &'a Bearing) -> Self {
        let mut input = MountingInput::new();
        input.on_sleeve = cx.inputs.flag(fit::ON_SLEEVE);
        let procedure = cx.library.memos.mounting_procedure(bearing, input.on_sleeve);
        let stages = Stage::sequence(procedure, input.on_sleeve || !bearing.variant.tapered_bore);
        let seats = seats(cx, bearing);
        input.fit = seats.as_ref().ok().cloned();

        let mut error = None;
        for &stage in &stages {
            if let Err(refused) = read_stage(cx.inputs, stage, procedure, &mut input) {
                error.get_or_insert((stage, refused));
            }
        }
        let (on_sleeve, swivel_checked) = (input.on_sleeve, input.swivel.is_some());
        let answer = match error {
            Some(error) => Err(error),
            None => cx.library.memos.mounting(bearing, input).map_err(|refused| (Stage::Seats, refused)),
        };
        let (result, working) =
            answer.as_ref().map(|answer| (answer.result.clone(), answer.working.clone())).unwrap_or_default();
        let (seat_error, error) = (seats.err(), answer.err());
        Self { bearing, on_sleeve, swivel_checked, procedure, stages, seat_error, error, result, working }
    }

    pub fn verdict(&self, stage: Stage) -> Option<Verdict> {
        let result = &self.result;
        match stage {
            Stage::Shaft => result.shaft.as_ref()?.verdict,
            Stage::Housing => result.housing.as_ref()?.verdict,
            Stage::FirstReading => result.initial_verdict,
            Stage::DriveUp => result.distance_verdict,
            // Without a reading of its own, the engine's verdict is that of the distance.
            Stage::FinalReading if result.final_clearance_um.is_none() && result.verdict == result.distance_verdict => {
                None
            }
            Stage::Swivel if !self.swivel_checked => None,
            Stage::FinalReading | Stage::Swivel => result.verdict,
            Stage::PutOn => result.heating.as_ref()?.verdict,
            Stage::Prepare | Stage::Seats | Stage::Finish | Stage::Record => None,
        }
    }

    /// What a step's reading should be, in the unit of [`Stage::unit`].
    pub fn window(&self, stage: Stage) -> Option<Range> {
        let result = &self.result;
        match stage {
            Stage::Shaft => Some(result.shaft.as_ref()?.size_mm),
            Stage::Housing => Some(result.housing.as_ref()?.size_mm),
            Stage::FirstReading => result.initial_clearance_um,
            // Where there is no turn because the bearing has too little clearance, there is no distance either.
            Stage::DriveUp if self.working.has(key!("mounting.too_little_clearance")) => None,
            Stage::DriveUp if self.working.has(key!("mounting.no_least_clearance")) => None,
            Stage::DriveUp => result.shortened_drive_up_mm.or(result.drive_up_mm),
            // The span of a whole class is no target for one bearing.
            Stage::FinalReading => result.measured_clearance_um.and(result.target_clearance_um),
            Stage::PutOn => result.heating.as_ref()?.window_c,
            _ => None,
        }
    }
}

/// The conditions that settle the seats. The classes on a drawing do as well as a load and a speed.
fn seats(cx: &Context, bearing: &Bearing) -> Result<FitInput, InputError> {
    let is_given = |field| cx.inputs.text(field).is_some();
    let is_shaft_settled = is_given(fit::SHAFT_CLASS) || bearing.variant.tapered_bore || cx.inputs.flag(fit::ON_SLEEVE);
    let lacking: Vec<_> = [RADIAL_LOAD, SPEED].into_iter().filter(|&field| !is_given(field)).collect();
    let answer = if is_given(fit::HOUSING_CLASS) && is_shaft_settled && !lacking.is_empty() {
        let inputs = lacking.iter().fold(cx.inputs.clone(), |inputs, field| inputs.with(&field.key(), "0"));
        cx.library.memos.fit_of(bearing, fit::input(&inputs, bearing)?)
    } else {
        cx.fit(bearing)
    };
    Ok(answer?.input.clone())
}

fn read_stage(
    inputs: &Inputs,
    stage: Stage,
    procedure: Option<Procedure>,
    input: &mut MountingInput,
) -> Result<(), InputError> {
    let planes = |list| -> Result<Vec<Vec<Option<f64>>>, InputError> {
        let mut planes = vec![Vec::new(), Vec::new()];
        for (plane, fields) in planes.iter_mut().zip(seat_readings(list)) {
            for field in fields {
                plane.push(inputs.optional(field)?);
            }
        }
        Ok(planes)
    };
    match stage {
        Stage::Shaft => input.shaft_readings_mm = planes(engine::SHAFT_READINGS)?,
        Stage::Housing => input.housing_readings_mm = planes(engine::HOUSING_READINGS)?,
        Stage::FirstReading => {
            input.clearance_class = inputs.optional_choice(fit::CLEARANCE_CLASS)?;
            input.measured_clearance_um = inputs.optional(FIRST_ROWS[0])?;
            input.measured_second_row_um = inputs.optional(FIRST_ROWS[1])?;
        }
        Stage::DriveUp if procedure.is_some() => {
            input.thread_pitch_mm = inputs.optional(PITCH)?;
            if procedure == Some(Procedure::ClearanceReduction) {
                input.taper = inputs.optional_choice(TAPER)?;
            }
            input.measured_drive_up_mm = inputs.optional(DISTANCE)?;
        }
        Stage::FinalReading => {
            input.final_clearance_um = inputs.optional(FINAL_ROWS[0])?;
            input.final_second_row_um = inputs.optional(FINAL_ROWS[1])?;
        }
        Stage::Swivel => input.swivel = inputs.optional_choice(SWIVEL)?,
        Stage::PutOn => {
            input.mounting_method = inputs.optional_choice(METHOD)?;
            input.room_temperature_c = inputs.optional(ROOM)?;
            input.heated_to_c = inputs.optional(HEATED_TO)?;
        }
        _ => {}
    }
    Ok(())
}
