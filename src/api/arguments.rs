//! Reads a JavaScript object into the engine's typed inputs, naming the key that is wrong.

use js_sys::{Array, Object, Reflect};
use raceway::designation::Designation;
use raceway::{Bearing, Code, InputError, Property, Working, input_error, lookup};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_aux::serde_introspection::serde_introspect;
use serde_json::{Map, Value};
use wasm_bindgen::{JsCast, JsValue};

use crate::reply;

/// These bound the work that an input can cause, and end a circular one.
const DEEPEST: usize = 8;
const MOST_VALUES: usize = 100_000;

/// Keys that `search` and `bearing` add to a Bearing, which may be handed back as it came.
const ADDED_KEYS: [&str; 9] =
    ["match", "makers", "decoded", "other_makers", "same_size", "accessories", "corrections", "findings", "offer"];

pub struct Arguments(Map<String, Value>);

impl Arguments {
    /// serde-wasm-bindgen would pass over an unknown key and take NaN for "left out", so the object is copied first.
    pub fn read(input: &JsValue) -> Result<Self, InputError> {
        let mut budget = MOST_VALUES;
        Self::of(copy(input, 0, &mut budget)?).ok_or_else(|| input_error!("wrong_type", "input"))
    }

    fn of(value: Value) -> Option<Self> {
        if let Value::Object(map) = value { Some(Self(map)) } else { None }
    }

    fn take(&mut self, key: &str) -> Result<Value, InputError> {
        self.0.remove(key).ok_or_else(|| input_error!("missing", key))
    }

    /// Takes out the object under a key. Place its errors with `within`.
    pub fn take_part(&mut self, key: &str) -> Result<Self, InputError> {
        Self::of(self.take(key)?).ok_or_else(|| input_error!("wrong_type", key))
    }

    /// Takes out `bearing`: a designation as typed, or an object. The lookup's findings go to `working`.
    pub fn take_bearing(&mut self, working: &mut Working) -> Result<Bearing, InputError> {
        match self.take("bearing")? {
            Value::String(designation) => Ok(lookup::identify(&designation, working)?.bearing),
            Value::Object(keys) => described_bearing(keys).map_err(|error| error.within("bearing")),
            _ => Err(input_error!("wrong_type", "bearing")),
        }
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }

    /// Takes out those keys of a struct that are there.
    pub fn take_keys_of<T: DeserializeOwned>(&mut self) -> Self {
        Self(serde_introspect::<T>().iter().filter_map(|key| self.0.remove_entry(*key)).collect())
    }

    /// Takes out a list of bearing objects, which may be absent, and checks each.
    pub fn take_bearings(&mut self, key: &str, working: &mut Working) -> Result<Vec<Bearing>, InputError> {
        let Value::Array(items) = self.0.remove(key).unwrap_or(Value::Array(Vec::new())) else {
            return Err(input_error!("wrong_type", key));
        };
        let read = |(index, item)| {
            let bearing = Self(Map::from_iter([("bearing".into(), item)])).take_bearing(working);
            bearing.and_then(|bearing| bearing.check().map(|()| bearing)).map_err(|mut error| {
                error.field = error.field.replacen("bearing", &format!("{key}.{index}"), 1);
                error
            })
        };
        items.into_iter().enumerate().map(read).collect()
    }

    /// All that has not been taken out, as the engine's input.
    pub fn rest<T: DeserializeOwned>(self) -> Result<T, InputError> {
        serde_path_to_error::deserialize(Value::Object(self.0)).map_err(describe)
    }

    /// Runs a calculation on one bearing.
    pub fn calculate<Input: DeserializeOwned, Output: Serialize>(
        mut self,
        calculation: fn(&Bearing, &Input, &mut Working) -> Result<Output, InputError>,
    ) -> Result<JsValue, InputError> {
        reply::with_working(|working| calculation(&self.take_bearing(working)?, &self.rest()?, working))
    }
}

/// What the object leaves out of the design is read from its designation.
fn described_bearing(mut keys: Map<String, Value>) -> Result<Bearing, InputError> {
    keys.retain(|key, _| !ADDED_KEYS.contains(&key.as_str()));
    let bearing = read_bearing(keys.clone())?;
    if bearing.designation.is_empty() || bearing.designation.chars().nth(lookup::LONGEST_QUERY).is_some() {
        return Ok(bearing);
    }
    let designation = Designation::of_bearing(&bearing);
    let mut design = designation.variant();
    design.inch = designation.is_inch(&bearing);
    if let Ok(Value::Object(stated)) = serde_json::to_value(design) {
        for (key, value) in stated {
            keys.entry(key).or_insert(value);
        }
    }
    read_bearing(keys)
}

fn read_bearing(keys: Map<String, Value>) -> Result<Bearing, InputError> {
    let whole = Arguments(keys.clone()).rest();
    // serde loses the path inside a flattened struct, so each key is tried alone to find the one at fault.
    whole.map_err(|error: InputError| {
        let fault = |(key, value): (String, Value)| {
            let alone = Map::from_iter([("type".into(), "thrust_ball".into()), (key.clone(), value)]);
            let mut error = Arguments(alone).rest::<Bearing>().err()?;
            if error.values.get("choice") == Some(&key.as_str().into()) && Property::from_code(&key).is_none() {
                error = input_error!("unknown_key", "");
            }
            error.field = key;
            Some(error)
        };
        keys.into_iter().find_map(fault).unwrap_or(error)
    })
}

/// serde tells the kind of a fault only in its message.
fn describe(error: serde_path_to_error::Error<serde_json::Error>) -> InputError {
    let path = error.path().to_string().replace('[', ".").replace(']', "");
    let path = path.trim_matches('.');
    let message = error.inner().to_string();
    let quoted = message.split('`').nth(1).unwrap_or_default();
    if message.starts_with("missing field") {
        let error = input_error!("missing", quoted);
        if path.is_empty() { error } else { error.within(path) }
    } else if message.starts_with("unknown field") {
        input_error!("unknown_key", path)
    } else if message.starts_with("unknown variant") {
        input_error!("unknown_choice", path).with("choice", quoted)
    } else if message.ends_with("expected f64") {
        input_error!("not_a_number", path)
    } else {
        input_error!("wrong_type", path)
    }
}

/// `null` and `undefined` leave a key out, and a gap in a list.
fn copy(value: &JsValue, depth: usize, budget: &mut usize) -> Result<Value, InputError> {
    *budget = budget.checked_sub(1).filter(|_| depth <= DEEPEST).ok_or_else(|| input_error!("too_complex", ""))?;
    if let Some(number) = value.as_f64() {
        match number {
            _ if !number.is_finite() => Err(input_error!("not_a_number", "")),
            // So that a count such as `limit` can be read as one.
            _ if number.fract() == 0.0 && number.abs() < 1e15 => Ok((number as i64).into()),
            _ => Ok(number.into()),
        }
    } else if value.is_null() || value.is_undefined() {
        Ok(Value::Null)
    } else if let Some(text) = value.as_string() {
        Ok(text.into())
    } else if let Some(flag) = value.as_bool() {
        Ok(flag.into())
    } else if let Some(array) = value.dyn_ref::<Array>() {
        let item = |(index, item): (usize, JsValue)| {
            copy(&item, depth + 1, budget).map_err(|error| error.within(&index.to_string()))
        };
        array.iter().enumerate().map(item).collect()
    } else if value.is_object() {
        let mut map = Map::new();
        for key in Object::keys(value.unchecked_ref::<Object>()).iter() {
            let name = key.as_string().unwrap_or_default();
            let item = Reflect::get(value, &key).map_err(|_| input_error!("wrong_type", &name))?;
            if !item.is_null() && !item.is_undefined() {
                let item = copy(&item, depth + 1, budget).map_err(|error| error.within(&name))?;
                map.insert(name, item);
            }
        }
        Ok(Value::Object(map))
    } else {
        Err(input_error!("wrong_type", if depth == 0 { "input" } else { "" }))
    }
}
