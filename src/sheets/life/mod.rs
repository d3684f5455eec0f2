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

use raceway::life::Variation;
use raceway::{Bearing, InputError, key};

use crate::calculation::Answer;
use crate::conditions::life::{LEAST_RADIAL_LOAD, ROTATING_LOAD, VARIATION};
use crate::conditions::service::LIFE_WANTED;
use crate::{Block, Context, Digest, Field, ReadFields, Sheet};

pub fn sheet(cx: &Context, bearing: &Bearing) -> Sheet {
    let variation: &[Field] = match cx.inputs.choice(VARIATION) {
        Ok(Variation::Linear) => &[VARIATION, LEAST_RADIAL_LOAD],
        Ok(Variation::Rotating) => &[VARIATION, ROTATING_LOAD],
        _ => &[VARIATION],
    };
    let own = vec![
        Block::Fields(vec![cx.load_factor_control(), cx.control(LIFE_WANTED)]),
        service::modified_life_fold(cx),
        cx.folded(key!("life.varying"), vec![cx.fields(variation)]),
        duty::fold(cx),
        service::use_fold(cx, bearing),
        frequencies::fold(cx, bearing),
    ];
    let own = vec![cx.further(key!("life.further"), own)];
    let mut sheet = Sheet::new(cx, cx.tab_form(bearing, own), blocks(cx, bearing));
    // The frequencies need no load, so they stand even where the life cannot.
    sheet.results.extend(frequencies::section(cx, bearing));
    sheet
}

pub fn digest(cx: &Context, bearing: &Bearing) -> Result<Digest, InputError> {
    let Answer { result: rated, working, .. } = &*cx.life(bearing)?;
    Ok(Digest { figures: results::figures(cx, &rated.life, working), notices: results::notices(cx, working) })
}

fn blocks(cx: &Context, bearing: &Bearing) -> Result<Vec<Block>, InputError> {
    let Answer { input, result: rated, working } = &*cx.life(bearing)?;
    let mut blocks =
        vec![Block::Figures(results::figures(cx, &rated.life, working)), Block::Notices(results::notices(cx, working))];
    blocks.extend(rated.cycle.as_ref().map(|cycle| duty::section(cx, cycle)));
    let plot = plot::life_against_load(cx, bearing, &input.service, rated);
    blocks.push(Block::columns(plot.into_iter().chain([results::facts(cx, rated)]).collect()));
    blocks.push(Block::Working(working.steps.clone()));
    Ok(blocks)
}
