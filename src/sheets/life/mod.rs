//! The Life tab and the tools for loads and selection.

mod duty;
mod frequencies;
mod guide;
mod paste;
mod plot;
mod results;
mod selection;
mod service;
mod shaft;

pub use guide::guide_tool;
pub use selection::{all_selected, selection_tool};
pub use shaft::shaft_tool;

use raceway::life::{self, DutyLife, Life, LifeInput, Service, Variation};
use raceway::{Bearing, InputError, Unit, Working};

use crate::pages::conditions::{self, AXIAL_LOAD, RADIAL_LOAD, SPEED};
use crate::{Block, Context, Digest, Field, ReadFields, Sheet};

const VARIATION: Field = Field::choice::<Variation>("variation", Some("constant"));
const LEAST_RADIAL_LOAD: Field = Field::number_or(life::LEAST_RADIAL_LOAD, 0.0);
const ROTATING_LOAD: Field = Field::number(life::ROTATING_LOAD);

pub fn sheet(cx: &Context, bearing: &Bearing) -> Sheet {
    let variation: &[Field] = match cx.inputs.choice(VARIATION) {
        Ok(Variation::Linear) => &[VARIATION, LEAST_RADIAL_LOAD],
        Ok(Variation::Rotating) => &[VARIATION, ROTATING_LOAD],
        _ => &[VARIATION],
    };
    let own = vec![
        Block::Fields(vec![conditions::load_factor_control(cx), cx.control(service::LIFE_WANTED)]),
        service::modified_life_fold(cx),
        cx.folded("life.varying", vec![cx.fields(variation)]),
        duty::fold(cx),
        service::use_fold(cx, bearing),
        frequencies::fold(cx, bearing),
    ];
    let own = vec![conditions::further(cx, "life.further", own)];
    let mut sheet = Sheet::new(cx, conditions::form(cx, bearing, own), blocks(cx, bearing));
    // The frequencies need no load, so they stand even where the life cannot.
    sheet.results.extend(frequencies::section(cx, bearing));
    sheet
}

pub fn digest(cx: &Context, bearing: &Bearing) -> Result<Digest, InputError> {
    let Rated { life, working, .. } = rate(cx, bearing)?;
    let headlines =
        [("life.l10", life.l10_h, Unit::Hour), ("life.lnm", life.lnm_h, Unit::Hour), ("life.s0", life.s0, Unit::One)];
    Ok(Digest {
        figures: results::figures(cx, &life, &working),
        notices: results::notices(cx, &working),
        headlines: headlines.into_iter().filter_map(|(key, number, unit)| Some((key, unit.of(number?)))).collect(),
    })
}

/// Whether a rotating load or a step of the duty cycle goes beyond the conditions that the other tabs follow.
pub fn exceeds_conditions(cx: &Context) -> bool {
    let exceeds = |value: f64, field| cx.inputs.number(field).is_ok_and(|condition| value > condition);
    let steps = duty::steps(cx).unwrap_or_default();
    if steps.is_empty() {
        return cx.inputs.choice(VARIATION) == Ok(Variation::Rotating)
            && cx.inputs.number(ROTATING_LOAD).is_ok_and(|kn| kn > 0.0);
    }
    steps.iter().any(|step| {
        exceeds(step.radial_kn, RADIAL_LOAD)
            || exceeds(step.axial_kn, AXIAL_LOAD)
            || exceeds(step.speed_rpm, SPEED)
            || step.temperature_c.is_some_and(|celsius| exceeds(celsius, conditions::TEMPERATURE))
    })
}

struct Rated {
    life: Life,
    speed_rpm: f64,
    cycle: Option<DutyLife>,
    service: Service,
    working: Working,
}

/// The life under the duty cycle if there is one, else under the conditions.
fn rate(cx: &Context, bearing: &Bearing) -> Result<Rated, InputError> {
    let mut working = Working::new();
    let service = service::of_bearing(cx, bearing)?;
    let steps = duty::steps(cx)?;
    if !steps.is_empty() {
        let cycle = life::duty_life(bearing, &steps, &service, &mut working)?;
        let (life, speed_rpm) = (cycle.cycle.clone(), cycle.mean_speed_rpm);
        return Ok(Rated { life, speed_rpm, cycle: Some(cycle), service, working });
    }
    let mut input =
        LifeInput::new(cx.inputs.number(RADIAL_LOAD)?, cx.inputs.number(AXIAL_LOAD)?, cx.inputs.number(SPEED)?);
    input.variation = cx.inputs.optional_choice(VARIATION)?;
    match input.variation {
        Some(Variation::Linear) => input.least_radial_kn = cx.inputs.optional(LEAST_RADIAL_LOAD)?,
        Some(Variation::Rotating) => input.rotating_kn = cx.inputs.optional(ROTATING_LOAD)?,
        _ => {}
    }
    let life = life::life(bearing, &input, &service, &mut working)?;
    Ok(Rated { life, speed_rpm: input.speed_rpm, cycle: None, service, working })
}

fn blocks(cx: &Context, bearing: &Bearing) -> Result<Vec<Block>, InputError> {
    let rated = rate(cx, bearing)?;
    let mut blocks = vec![
        Block::Figures(results::figures(cx, &rated.life, &rated.working)),
        Block::Notices(results::notices(cx, &rated.working)),
    ];
    blocks.extend(rated.cycle.as_ref().map(|cycle| duty::section(cx, cycle)));
    let plot = plot::life_against_load(cx, bearing, &rated);
    blocks.push(Block::columns(plot.into_iter().chain([results::facts(cx, &rated)]).collect()));
    blocks.push(Block::Working(rated.working.steps));
    Ok(blocks)
}
