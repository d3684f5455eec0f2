//! The fields of a bearing's page, and the engine's typed inputs that are read from them.
//!
//! Those declared here are the operating conditions, which are entered once and which every tab follows.

pub mod fit;
pub mod life;
pub mod lubrication;
pub mod service;

use raceway::bearing::Pairing;
use raceway::fits::FitInput;
use raceway::life::can_be_paired;
use raceway::lubrication::LubricationInput;
use raceway::{Bearing, InputError, conditions as bounds};

use crate::{Field, Inputs, ReadFields};
use life::LifeConditions;

pub const RADIAL_LOAD: Field = Field::number(bounds::RADIAL_LOAD);
pub const AXIAL_LOAD: Field = Field::number_or(bounds::AXIAL_LOAD, 0.0);
pub const SPEED: Field = Field::number(bounds::SPEED);
pub const TEMPERATURE: Field = Field::number_or(bounds::TEMPERATURE, bounds::DEFAULT_TEMPERATURE_C);
pub const AMBIENT_TEMPERATURE: Field = Field::number_or(bounds::AMBIENT_TEMPERATURE, bounds::DEFAULT_AMBIENT_C);
pub const LOAD_FACTOR: Field = Field::number_or(bounds::LOAD_FACTOR, 1.0);
pub const PAIRED: Field = Field::choice::<Pairing>("paired", None);

/// A choice left over from another bearing does not count for one that cannot be paired.
pub fn paired(inputs: &Inputs, bearing: &Bearing) -> Result<Option<Pairing>, InputError> {
    if can_be_paired(bearing) { inputs.optional_choice(PAIRED) } else { Ok(None) }
}

/// A page's inputs, read for one bearing. A refused input stops only the calculations that need it.
#[derive(Debug)]
pub struct Conditions {
    pub fit: Result<FitInput, InputError>,
    pub life: Result<LifeConditions, InputError>,
    pub lubrication: Result<LubricationInput, InputError>,
}

impl Conditions {
    pub fn read(inputs: &Inputs, bearing: &Bearing) -> Self {
        Self {
            fit: fit::input(inputs, bearing),
            life: life::input(inputs, bearing),
            lubrication: lubrication::input(inputs, bearing),
        }
    }
}
