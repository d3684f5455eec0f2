//! JSON Schema as TypeScript, as far as the API's types use it. It panics at anything else.

use serde_json::Value;

const LINE_LENGTH: usize = 120;

pub fn declaration(name: &str, schema: &Value) -> String {
    let variants = list(&schema["oneOf"]);
    let about_code = |it: &Value| Some(format!("- `{}`: {}", it["const"].as_str()?, it["description"].as_str()?));
    let about = comment(description(schema).chain(variants.iter().filter_map(about_code)), "");
    let members = if schema["properties"].is_object() {
        members(schema, list(&schema["required"]))
    } else if variants.iter().any(|variant| variant["properties"].is_object()) {
        // An enum with data is an object with one of its keys. So written, any key can be asked for.
        variants.iter().map(|variant| members(variant, &[])).collect()
    } else {
        let types = alternatives(schema);
        let line = format!("export type {name} = {};", types.join(" | "));
        return match line.len() {
            ..=LINE_LENGTH => format!("{about}{line}\n"),
            _ => format!("{about}export type {name} =\n  | {};\n", types.join("\n  | ")),
        };
    };
    format!("{about}export interface {name} {{\n{members}}}\n")
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn properties(schema: &Value) -> impl Iterator<Item = (&String, &Value)> {
    schema["properties"].as_object().into_iter().flatten()
}

fn members(schema: &Value, required: &[Value]) -> String {
    let line = |(key, value): (&String, &Value)| {
        let default =
            value["default"].as_str().filter(|text| !text.is_empty()).map(|default| format!("`{default}` if absent."));
        format!("{}  {};\n", comment(description(value).chain(default), "  "), member(key, value, required))
    };
    let other_keys = schema.get("additionalProperties").filter(|others| others.is_object());
    let index =
        other_keys.map(|others| format!("  [key: string]: {} | undefined;\n", alternatives(others).join(" | ")));
    properties(schema).map(line).chain(index).collect()
}

/// The API leaves out a key whose value is `None`.
fn member(key: &str, value: &Value, required: &[Value]) -> String {
    let (nulls, types): (Vec<_>, Vec<_>) = alternatives(value).into_iter().partition(|name| name == "null");
    let mark = if nulls.is_empty() && required.iter().any(|name| name == key) { "" } else { "?" };
    format!("{key}{mark}: {}", types.join(" | "))
}

/// The members of the union that a schema stands for.
fn alternatives(schema: &Value) -> Vec<String> {
    if let Some(path) = schema["$ref"].as_str() {
        vec![path.trim_start_matches("#/$defs/").to_owned()]
    } else if let Some(options) = schema.get("anyOf").or(schema.get("oneOf")) {
        list(options).iter().flat_map(alternatives).collect()
    } else if let Some(code) = schema.get("const") {
        vec![code.to_string()]
    } else if let Some(codes) = schema.get("enum") {
        list(codes).iter().map(Value::to_string).collect()
    } else if let Some(kinds) = schema["type"].as_array() {
        kinds.iter().map(|kind| of_kind(kind, schema)).collect()
    } else {
        vec![of_kind(&schema["type"], schema)]
    }
}

fn of_kind(kind: &Value, schema: &Value) -> String {
    match kind.as_str() {
        Some("integer") => "number".to_owned(),
        Some(plain @ ("number" | "string" | "boolean" | "null")) => plain.to_owned(),
        Some("array") => match alternatives(&schema["items"]).as_slice() {
            [item] => format!("{item}[]"),
            items => format!("({})[]", items.join(" | ")),
        },
        Some("object") if schema["properties"].is_object() => {
            let members = properties(schema).map(|(key, value)| member(key, value, list(&schema["required"])));
            format!("{{ {} }}", members.collect::<Vec<_>>().join("; "))
        }
        Some("object") => format!("Record<string, {}>", alternatives(&schema["additionalProperties"]).join(" | ")),
        _ => panic!("no TypeScript is known for {schema}"),
    }
}

fn description(schema: &Value) -> impl Iterator<Item = String> {
    schema["description"].as_str().into_iter().flat_map(str::lines).map(str::to_owned)
}

fn comment(lines: impl Iterator<Item = String>, indent: &str) -> String {
    let lines: Vec<_> = lines.collect();
    assert!(!lines.iter().any(|line| line.contains("[`")), "a link to Rust means nothing in TypeScript: {lines:?}");
    match lines.as_slice() {
        [] => String::new(),
        [line] => format!("{indent}/** {line} */\n"),
        lines => {
            let body: String =
                lines.iter().map(|line| format!("{indent} * {line}").trim_end().to_owned() + "\n").collect();
            format!("{indent}/**\n{body}{indent} */\n")
        }
    }
}
