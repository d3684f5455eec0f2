//! The lubrication functions that need no bearing.

use raceway::InputError;
use raceway::lubrication::{self, ChartRow, Compatibility, Thickener};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::arguments::Arguments;
use crate::reply;

pub fn viscosity(arguments: Arguments) -> Result<JsValue, InputError> {
    let input = arguments.rest()?;
    reply::with_working(|working| lubrication::viscosity(&input, working))
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct GreaseChangeInput {
    old_thickener: Thickener,
    thickener: Thickener,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct GreaseChange {
    compatibility: Compatibility,
    /// Every thickener, and how it mixes with each row's in turn.
    chart: Vec<ChartRow>,
}

pub fn grease_change(arguments: Arguments) -> Result<JsValue, InputError> {
    let input: GreaseChangeInput = arguments.rest()?;
    reply::with_working(|working| {
        let compatibility = lubrication::change_grease(input.old_thickener, input.thickener, working);
        Ok(GreaseChange { compatibility, chart: lubrication::compatibility_chart() })
    })
}
