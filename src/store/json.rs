//! The pieces of JSON that a stored session and the export file share.

use serde_json::{Map, Value};

use crate::Inputs;

pub(crate) fn object(members: &mut dyn Iterator<Item = (&str, &str)>) -> Value {
    let mut map = Map::new();
    for (key, text) in members {
        map.insert(key.to_owned(), text.into());
    }
    map.into()
}

/// An object whose members are all text.
pub(crate) fn texts(value: &Value) -> Option<Inputs> {
    value.as_object()?.iter().try_fold(Inputs::default(), |all, (key, text)| Some(all.with(key, text.as_str()?)))
}

pub(crate) fn parse(text: &str) -> Result<Value, serde_json::Error> {
    serde_json::from_str(text)
}

/// The format's number, also where another program has rewritten it as `1.0` or `"1"`.
pub(crate) fn number_of(value: &Value) -> Option<u64> {
    let number: f64 = value["format"].as_f64().or_else(|| value["format"].as_str()?.parse().ok())?;
    (number.fract() == 0.0).then_some(number as u64)
}
