//! What the Lubrication tab asks.

use raceway::{Bearing, key};

use super::shelf;
use crate::conditions::AMBIENT_TEMPERATURE;
use crate::conditions::fit::TURNING;
use crate::conditions::lubrication::*;
use crate::{Block, Context};

pub fn form(cx: &Context, bearing: &Bearing) -> Vec<Block> {
    let surroundings = [AMBIENT_TEMPERATURE, START, DIRT, VIBRATION, WET, FOOD_CONTACT, VERTICAL_SHAFT, TURNING];
    let greasing = [STROKE, HOURS_PER_DAY, HOUSING_VOLUME, THROUGH_GROOVE];
    let old_thickener = cx.control(OLD_THICKENER).when_empty(cx.text(key!("lubrication.not_known")));
    let mut more = Vec::from([WANTED_KAPPA, OIL_RISE, KNOWN_LIFE, KNOWN_LIFE_AT].map(|field| cx.control(field)));
    more.push(cx.load_factor_control());
    more.extend(cx.paired_control(bearing));
    let own = vec![
        cx.section(key!("lubrication.lubricant"), [vec![cx.fields(&[METHOD])], shelf::lubricant_fields(cx)].concat()),
        cx.folded(key!("lubrication.surroundings"), vec![cx.fields(&surroundings)]),
        cx.folded(key!("lubrication.greasing"), vec![cx.fields(&greasing), Block::Fields(vec![old_thickener])]),
        cx.folded(key!("lubrication.more"), vec![Block::Fields(more)]),
    ];
    cx.tab_form(bearing, vec![cx.further(key!("lubrication.further"), own)])
}
