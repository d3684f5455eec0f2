//! A session as it is stored and exported. See docs/stored-formats.md.

use serde_json::Value;

use super::session::{DETAILS, Session, holds_work, work};
use crate::Address;
use crate::json::{number_of, parse, texts};

pub(super) const KEY_PREFIX: &str = "raceway.session.";
const FORMAT: u64 = 1;
const LONGEST_ID: usize = 64;

/// Why a stored session cannot be read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Corrupt,
    Newer,
}

pub(super) fn key(id: &str) -> String {
    [KEY_PREFIX, id].concat()
}

fn member_name(detail: &str) -> &str {
    detail.trim_start_matches("session.")
}

/// Printing a `Value` would put a 10 kB table for floats into the first download, so only its strings are printed.
pub(super) fn write(session: &Session) -> String {
    let quoted = |text: &str| serde_json::to_string(text).unwrap_or_default();
    let members = |members: &mut dyn Iterator<Item = (&str, &str)>| {
        members.map(|(key, text)| quoted(key) + ":" + &quoted(text)).collect::<Vec<_>>().join(",")
    };
    let page = Address::from(session.route.clone()).link();
    let Session { id, created, changed, version, .. } = session;
    let facts = [("id", id), ("page", &page), ("created", created), ("changed", changed), ("version", version)];
    let details = DETAILS.iter().filter_map(|key| Some((member_name(key), session.entries.get(key)?)));
    format!(
        r#"{{"format":{FORMAT},{},"inputs":{{{}}},"headlines":{{{}}}}}"#,
        members(&mut facts.iter().map(|(key, text)| (*key, text.as_str())).chain(details)),
        members(&mut work(&session.entries)),
        members(&mut session.headlines.iter()),
    )
}

pub(crate) fn encode(session: &Session) -> Value {
    parse(&write(session)).unwrap_or_default()
}

pub(super) fn read(text: &str) -> Result<Session, Fault> {
    decode(&parse(text).map_err(|_| Fault::Corrupt)?)
}

pub(crate) fn decode(value: &Value) -> Result<Session, Fault> {
    match number_of(value) {
        Some(FORMAT) => decode_first_format(value).ok_or(Fault::Corrupt),
        Some(format) if format > FORMAT => Err(Fault::Newer),
        _ => Err(Fault::Corrupt),
    }
}

fn decode_first_format(value: &Value) -> Option<Session> {
    let text = |key: &str| value[key].as_str().map(str::to_owned);
    let mut entries = texts(&value["inputs"])?;
    for key in DETAILS {
        if let Some(detail) = value.get(member_name(key)) {
            entries.set(key, detail.as_str()?);
        }
    }
    Some(Session {
        id: text("id").filter(|id| (1..=LONGEST_ID).contains(&id.len()) && id.bytes().all(is_id_letter))?,
        route: Some(Address::parse(&text("page")?).route).filter(holds_work)?,
        entries,
        created: text("created")?,
        changed: text("changed")?,
        version: text("version")?,
        headlines: texts(&value["headlines"])?,
    })
}

fn is_id_letter(letter: u8) -> bool {
    letter.is_ascii_alphanumeric() || letter == b'-'
}
