//! What the life is calculated from.

use raceway::life::{self, DutyStep, LifeInput, Service, Variation};
use raceway::{Bearing, InputError, conditions as bounds};

use super::{AXIAL_LOAD, RADIAL_LOAD, SPEED, TEMPERATURE, service};
use crate::{Field, Inputs, ReadFields};

pub const VARIATION: Field = Field::choice::<Variation>("variation", Some("constant"));
pub const LEAST_RADIAL_LOAD: Field = Field::number_or(life::LEAST_RADIAL_LOAD, 0.0);
pub const ROTATING_LOAD: Field = Field::number(life::ROTATING_LOAD);

pub const DUTY: &str = "duty";
pub const STEP_FIELDS: [Field; 5] =
    [Field::number(life::SHARE), RADIAL_LOAD, AXIAL_LOAD, SPEED, Field::optional(bounds::TEMPERATURE)];

#[derive(Clone, Debug, PartialEq)]
pub struct LifeConditions {
    pub service: Service,
    pub loading: Loading,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Loading {
    Steady(LifeInput),
    /// It takes the place of the operating conditions.
    Cycle(Vec<DutyStep>),
}

pub fn input(inputs: &Inputs, bearing: &Bearing) -> Result<LifeConditions, InputError> {
    let (service, steps) = (service::of_bearing(inputs, bearing)?, steps(inputs)?);
    let loading = if steps.is_empty() { Loading::Steady(steady(inputs)?) } else { Loading::Cycle(steps) };
    Ok(LifeConditions { service, loading })
}

fn steady(inputs: &Inputs) -> Result<LifeInput, InputError> {
    let mut input = LifeInput::new(inputs.number(RADIAL_LOAD)?, inputs.number(AXIAL_LOAD)?, inputs.number(SPEED)?);
    input.variation = inputs.optional_choice(VARIATION)?;
    match input.variation {
        Some(Variation::Linear) => input.least_radial_kn = inputs.optional(LEAST_RADIAL_LOAD)?,
        Some(Variation::Rotating) => input.rotating_kn = inputs.optional(ROTATING_LOAD)?,
        _ => {}
    }
    Ok(input)
}

fn steps(inputs: &Inputs) -> Result<Vec<DutyStep>, InputError> {
    let mut steps = Vec::new();
    for row in 0..inputs.rows(DUTY)? {
        let [share, radial, axial, speed, temperature] = STEP_FIELDS.map(|field| field.in_row(DUTY, row));
        let number = |field| inputs.number(field);
        let mut step = DutyStep::new(number(share)?, number(radial)?, number(axial)?, number(speed)?);
        step.temperature_c = inputs.optional(temperature)?;
        steps.push(step);
    }
    Ok(steps)
}

/// Whether a rotating load or a step of the duty cycle goes beyond the conditions that the other tabs follow.
pub fn exceeds_conditions(inputs: &Inputs) -> bool {
    let exceeds = |value: f64, field| inputs.number(field).is_ok_and(|condition| value > condition);
    let steps = steps(inputs).unwrap_or_default();
    if steps.is_empty() {
        return inputs.choice(VARIATION) == Ok(Variation::Rotating)
            && inputs.number(ROTATING_LOAD).is_ok_and(|kn| kn > 0.0);
    }
    steps.iter().any(|step| {
        exceeds(step.radial_kn, RADIAL_LOAD)
            || exceeds(step.axial_kn, AXIAL_LOAD)
            || exceeds(step.speed_rpm, SPEED)
            || step.temperature_c.is_some_and(|celsius| exceeds(celsius, TEMPERATURE))
    })
}
