//! The calculations of life and loads. Each takes its own keys, and the conditions of service beside them.

use raceway::life::{self, DutyStep, InducedRule, LifeInput, PairInput, SelectInput};
use raceway::loads::ShaftInput;
use raceway::{Bearing, InputError, Working, catalog, loads};
use serde::Deserialize;
use wasm_bindgen::JsValue;

use crate::arguments::Arguments;
use crate::reply::with_working;

pub fn life(mut arguments: Arguments) -> Result<JsValue, InputError> {
    with_working(|working| {
        let bearing = arguments.take_bearing(working)?;
        let own = arguments.take_keys_of::<LifeInput>();
        let (service, input) = (arguments.rest()?, own.rest()?);
        life::life(&bearing, &input, &service, working)
    })
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct DutyCycle {
    /// Up to 10,000 steps.
    duty: Vec<DutyStep>,
}

pub fn duty_life(mut arguments: Arguments) -> Result<JsValue, InputError> {
    with_working(|working| {
        let bearing = arguments.take_bearing(working)?;
        let own = arguments.take_keys_of::<DutyCycle>();
        let (service, DutyCycle { duty }) = (arguments.rest()?, own.rest()?);
        life::duty_life(&bearing, &duty, &service, working)
    })
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct PairSide {
    radial_kn: f64,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct PairLoads {
    /// Presses on b; a negative one presses on a.
    #[serde(default)]
    axial_kn: f64,
    speed_rpm: f64,
    /// `skf` if absent.
    induced_rule: Option<InducedRule>,
}

pub fn pair_life(mut arguments: Arguments) -> Result<JsValue, InputError> {
    with_working(|working| {
        let (a, on_a): (_, PairSide) = take_side(&mut arguments, "a", working)?;
        let (b, on_b): (_, PairSide) = take_side(&mut arguments, "b", working)?;
        let own = arguments.take_keys_of::<PairLoads>();
        let (service, shared): (_, PairLoads) = (arguments.rest()?, own.rest()?);
        let mut input = PairInput::new([on_a.radial_kn, on_b.radial_kn], shared.axial_kn, shared.speed_rpm);
        input.induced_rule = shared.induced_rule;
        life::pair_life([&a, &b], &input, &service, working)
    })
}

pub fn select(mut arguments: Arguments) -> Result<JsValue, InputError> {
    let mut looked_up = Working::without_steps();
    let own_bearings = arguments.take_bearings("own_bearings", &mut looked_up)?;
    let own = arguments.take_keys_of::<SelectInput>();
    let (service, input) = (arguments.rest()?, own.rest()?);
    with_working(|working| {
        working.findings = looked_up.findings;
        life::select(own_bearings.iter().chain(catalog::bearings()), &input, &service, working)
    })
}

pub fn shaft_loads(mut arguments: Arguments) -> Result<JsValue, InputError> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct NothingElse {}
    with_working(|working| {
        let mut named =
            |key| arguments.has(key).then(|| take_side::<NothingElse>(&mut arguments, key, working).map(|side| side.0));
        let (a, b) = (named("a").transpose()?, named("b").transpose()?);
        let own = arguments.take_keys_of::<ShaftInput>();
        let (service, input) = (arguments.rest()?, own.rest()?);
        loads::shaft_loads([a.as_ref(), b.as_ref()], &input, &service, working)
    })
}

pub fn defect_frequencies(arguments: Arguments) -> Result<JsValue, InputError> {
    let input = arguments.rest()?;
    with_working(|working| life::defect_frequencies(&input, working))
}

/// One of two bearings, with the other keys of its object.
fn take_side<T: serde::de::DeserializeOwned>(
    arguments: &mut Arguments,
    key: &str,
    working: &mut Working,
) -> Result<(Bearing, T), InputError> {
    let mut side = arguments.take_part(key)?;
    side.take_bearing(working).and_then(|bearing| Ok((bearing, side.rest()?))).map_err(|error| error.within(key))
}
