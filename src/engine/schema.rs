//! What the schemas behind the JavaScript API's types need, beyond what is derived.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::Code;

/// An object that may have a value under the code of each member of `Key`.
pub(crate) struct Keyed<Key, Value>(PhantomData<(Key, Value)>);

impl<Key: Code + JsonSchema, Value: JsonSchema> JsonSchema for Keyed<Key, Value> {
    fn schema_name() -> Cow<'static, str> {
        format!("{}By{}", Value::schema_name(), Key::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let keys = Key::json_schema(generator);
        let members = keys.get("oneOf").and_then(|members| members.as_array()).map_or(&[][..], Vec::as_slice);
        let mut properties = json_schema!({});
        for (code, _) in Key::NAMES {
            let mut value = generator.subschema_for::<Value>();
            if let Some(member) = members.iter().find(|member| member["const"] == *code) {
                value.insert("description".to_owned(), member["description"].clone());
            }
            properties.insert((*code).to_owned(), value.into());
        }
        json_schema!({ "type": "object", "properties": properties })
    }
}
