//! The engine for JavaScript. `js/index.ts` is the public face of these functions.

mod arguments;
mod import;
mod life;
mod lookup;
mod lubrication;
mod reply;
#[cfg(test)]
mod typescript;

use wasm_bindgen::prelude::*;

use arguments::Arguments;

/// Runs the calculation of this name.
#[wasm_bindgen]
pub fn call(name: &str, input: &JsValue) -> Result<JsValue, JsValue> {
    let arguments = Arguments::read(input).map_err(reply::error)?;
    match name {
        // Lookup.
        "bearing" => lookup::bearing(arguments),
        "check_search" => lookup::check_search(arguments),

        // Fits.
        "limits" => {
            arguments.rest().and_then(|input| reply::with_working(|working| raceway::fits::limits(&input, working)))
        }
        "isoFit" => {
            arguments.rest().and_then(|input| reply::with_working(|working| raceway::fits::iso_fit(&input, working)))
        }
        "fit" => arguments.calculate(raceway::fits::fit),

        // Mounting.
        "mounting" => arguments.calculate(raceway::mounting::mounting),

        // Life and loads.
        "life" => life::life(arguments),
        "dutyLife" => life::duty_life(arguments),
        "pairLife" => life::pair_life(arguments),
        "select" => life::select(arguments),
        "shaftLoads" => life::shaft_loads(arguments),
        "defectFrequencies" => life::defect_frequencies(arguments),

        // Lubrication.
        "lubrication" => arguments.calculate(raceway::lubrication::lubrication),
        "viscosity" => lubrication::viscosity(arguments),
        "greaseChange" => lubrication::grease_change(arguments),
        _ => Err(raceway::input_error!("unknown_choice", "name")),
    }
    .map_err(reply::error)
}
