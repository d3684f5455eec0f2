//! The site's file reader. It holds no catalogue: public/scripts/reader.js hands it the site's shards.

use js_sys::Function;
use raceway::lookup::Finder;
use raceway::{InputError, Value, input_error};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Reader(&'static Finder);

#[wasm_bindgen]
impl Reader {
    /// `directory` has the names of the catalogue's shards of rows, separated by spaces.
    #[wasm_bindgen(constructor)]
    pub fn new(directory: String) -> Self {
        Self(Finder::awaiting(directory))
    }

    /// Whether the text is that shard.
    pub fn supply(&self, name: &str, text: String) -> bool {
        self.0.supply(name, text)
    }

    /// The report, then the list's stored parts. It throws a refusal: its code, and its values as text.
    pub fn read(&self, bytes: &[u8], options: &str, progress: &Function) -> Result<JsValue, JsValue> {
        // serde-wasm-bindgen would pass over an unknown key.
        let options = serde_json::from_str(options).map_err(|error| refusal(&unknown_choice(&error)))?;
        let mut tell = |share: f64| drop(progress.call1(&JsValue::NULL, &share.into()));
        let import = raceway_import::read(bytes, &options, self.0, &mut tell).map_err(|error| refusal(&error))?;
        Ok(serde_wasm_bindgen::to_value(&import.for_storage())?)
    }
}

/// The options come from the page's address, in which only a choice can be wrong. serde quotes it in its message.
fn unknown_choice(error: &serde_json::Error) -> InputError {
    input_error!("unknown_choice", "options").with("choice", error.to_string().split('`').nth(1).unwrap_or_default())
}

fn refusal(error: &InputError) -> JsValue {
    let text = |value: &Value| match value {
        Value::Number(number, _) => number.to_string(),
        Value::Text(text) => text.clone(),
        _ => String::new(),
    };
    let values: Vec<_> = error.values.as_slice().iter().map(|(name, value)| (name, text(value))).collect();
    serde_wasm_bindgen::to_value(&(error.code, values)).unwrap_or_default()
}
