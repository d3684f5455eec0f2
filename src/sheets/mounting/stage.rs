//! The steps of the guide, and what belongs to each.

use raceway::mounting::{self as engine, Procedure};
use raceway::{Code, Finding, Key, Unit, Value, codes, key};

use super::job;
use crate::{Action, Field};

pub const CURRENT: Field = Field::choice::<Stage>("view.mounting_step", None);

codes! {
    pub enum Stage in "mounting_step" {
        Prepare = "prepare",
        Seats = "seats",
        Shaft = "shaft",
        Housing = "housing",
        FirstReading = "first_reading",
        DriveUp = "drive_up",
        FinalReading = "final_reading",
        Swivel = "swivel",
        PutOn = "put_on",
        Finish = "finish",
        Record = "record",
    }
}

impl Stage {
    pub fn sequence(procedure: Option<Procedure>, has_plain_shaft: bool) -> Vec<Self> {
        let own: &[Self] = match procedure {
            Some(Procedure::ClearanceReduction) => &[Self::FirstReading, Self::DriveUp, Self::FinalReading],
            Some(Procedure::NutAngle) => &[Self::DriveUp, Self::Swivel],
            Some(_) => &[Self::PutOn],
            // The step stays, to say why it has no figures.
            None => &[Self::DriveUp],
        };
        let shaft: &[Self] = if has_plain_shaft { &[Self::Shaft] } else { &[] };
        [&[Self::Prepare, Self::Seats], shaft, &[Self::Housing], own, &[Self::Finish, Self::Record]].concat()
    }

    pub fn open(self) -> Action {
        Action::set(&CURRENT.key(), &self.into())
    }

    /// What is measured in this step.
    pub fn readings(self) -> Vec<Field> {
        match self {
            Self::Shaft => job::seat_readings(engine::SHAFT_READINGS).concat(),
            Self::Housing => job::seat_readings(engine::HOUSING_READINGS).concat(),
            Self::FirstReading => job::FIRST_ROWS.into(),
            Self::DriveUp => vec![job::DISTANCE],
            Self::FinalReading => job::FINAL_ROWS.into(),
            Self::Swivel => vec![job::SWIVEL],
            Self::PutOn => vec![job::HEATED_TO],
            Self::Prepare | Self::Seats | Self::Finish | Self::Record => Vec::new(),
        }
    }

    pub fn unit(self) -> Unit {
        match self {
            Self::Shaft | Self::Housing => Unit::ExactMillimetre,
            Self::DriveUp => Unit::Millimetre,
            Self::PutOn => Unit::Celsius,
            _ => Unit::Micrometre,
        }
    }

    /// Whether a finding is shown in this step.
    pub fn shows(self, finding: &Finding) -> bool {
        match (finding.values.get("part"), finding.values.get("field")) {
            (Some(Value::Term(part)), _) => return part.ends_with(self.code()),
            (_, Some(Value::Text(field))) => return self.readings().iter().any(|reading| reading.key() == *field),
            _ => {}
        }
        let is_among = |codes: &[Key]| codes.iter().any(|&code| finding.code == code);
        if is_among(&[key!("mounting.sleeve_needs_taper"), key!("fits.no_tapered_version")]) {
            matches!(self, Self::Seats | Self::DriveUp | Self::PutOn)
        } else if is_among(OF_LEAST_CLEARANCE) {
            matches!(self, Self::FirstReading | Self::DriveUp | Self::FinalReading)
        } else if is_among(OF_FIRST_READING) {
            self == Self::FirstReading
        } else if is_among(OF_FINAL_READING) {
            matches!(self, Self::FinalReading | Self::Swivel)
        } else {
            matches!(self, Self::DriveUp | Self::PutOn)
        }
    }
}

const OF_LEAST_CLEARANCE: &[Key] = &[
    key!("mounting.too_little_clearance"),
    key!("mounting.no_least_clearance"),
    key!("mounting.least_of_c4"),
    key!("mounting.stop_at_least"),
    key!("mounting.tight_housing"),
];
const OF_FIRST_READING: &[Key] =
    &[key!("mounting.impossible_clearance"), key!("mounting.other_class"), key!("mounting.outside_every_class")];
const OF_FINAL_READING: &[Key] = &[
    key!("mounting.clearance_grew"),
    key!("mounting.under_least"),
    key!("mounting.needs_first_reading"),
    key!("mounting.reduced_too_far"),
    key!("mounting.drive_further"),
    key!("mounting.methods_disagree"),
    key!("mounting.swivels_freely"),
    key!("mounting.turns_stiffly"),
];
