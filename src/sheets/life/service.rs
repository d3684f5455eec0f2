//! The fields for the conditions of service, which the tab and the tools share.

use raceway::profile::AxialLimit;
use raceway::{Bearing, key};

use crate::conditions::TEMPERATURE;
use crate::conditions::fit::ON_SLEEVE;
use crate::conditions::lubrication::{HOURS_PER_DAY, METHOD};
use crate::conditions::service::*;
use crate::lubrication::lubricant_fields;
use crate::{Block, Context, Field, ReadFields};

pub(super) fn modified_life_fold(cx: &Context) -> Block {
    let mut blocks = vec![cx.fields(&[RELIABILITY, RELIABILITY_TABLE])];
    blocks.extend(lubricant_fields(cx));
    blocks.extend([
        cx.fields(&[METHOD, CLEANLINESS, EP_ADDITIVES]),
        Block::Note(cx.text(key!("life.entered_factors"))),
        cx.fields(&[VISCOSITY, CONTAMINATION_FACTOR, A23]),
    ]);
    cx.folded(key!("life.modified_fold"), blocks)
}

pub(super) fn use_fold(cx: &Context, bearing: &Bearing) -> Block {
    let mut controls = vec![cx.control(APPLICATION).when_empty(cx.text(key!("life.not_given")))];
    controls
        .extend([RUNNING, HOURS_PER_DAY, DAYS_PER_YEAR, WHEEL_DIAMETER, MISALIGNMENT].map(|field| cx.control(field)));
    controls.extend(cx.paired_control(bearing));
    if bearing.kind.life().axial_limit == AxialLimit::Ribs {
        controls.push(cx.control(AXIAL_DURATION));
    }
    if bearing.kind.is_radial_ball() {
        controls.extend([cx.control(MINIMUM_LOAD_FACTOR), cx.control(COLD_VISCOSITY)]);
    }
    if bearing.variant.tapered_bore || cx.inputs.flag(ON_SLEEVE) {
        controls.push(cx.control(ON_SLEEVE));
    }
    cx.folded(key!("life.use_fold"), vec![Block::Fields(controls)])
}

/// As [`use_fold`], for a tool, which has no one bearing. Its own fields follow the load factor.
pub(super) fn tool_use_fold(cx: &Context, own: &[Field]) -> Block {
    let fields = own.iter().chain(&[TEMPERATURE, MISALIGNMENT, RUNNING]).map(|field| cx.control(*field));
    cx.folded(
        key!("life.use_fold"),
        vec![Block::Fields([cx.load_factor_control()].into_iter().chain(fields).collect())],
    )
}
