//! The file that carries sessions to another device. See docs/stored-formats.md.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::addition::{Addition, fingerprint};
use crate::sessions::{Fault, Wording, format};
use crate::{Host, Kept, Sessions, Shelves, VERSION, json};

pub const LARGEST_FILE_BYTES: usize = 20_000_000;
const KIND: &str = "raceway-sessions";
const FORMAT: u64 = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FileFault {
    TooLarge,
    /// The device could not read it.
    Unread,
    Empty,
    /// Neither UTF-8 nor UTF-16.
    Encoding,
    Truncated,
    Damaged {
        line: usize,
    },
    Foreign,
    Newer,
}

/// What became of the sessions, lubricants and bearings of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub added: usize,
    pub known: usize,
    /// They differ from the ones here, and were added beside them.
    pub beside: usize,
    pub corrupt: usize,
    pub newer: usize,
    pub no_room: usize,
}

impl Tally {
    fn count(&mut self, addition: Addition) {
        *match addition {
            Addition::New => &mut self.added,
            Addition::Known => &mut self.known,
            Addition::Beside => &mut self.beside,
            Addition::NoRoom => &mut self.no_room,
        } += 1;
    }
}

/// The file of one session, as it is stored now.
pub fn export(host: &dyn Host, sessions: &mut Sessions, id: &str) -> Option<String> {
    sessions.pull(host, id);
    Some(write(vec![format::encode(&sessions.find(id)?.session)], &[], &host.time(0)))
}

/// The file of everything, which counts as a backup.
pub fn export_all(host: &dyn Host, sessions: &mut Sessions, kept: &Shelves) -> String {
    let now = host.time(0);
    sessions.load(host);
    let mut all: Vec<_> = sessions.all().map(format::encode).collect();
    // A newer version will read its own, and a damaged one may yet be mended by hand.
    let unreadable = sessions.unreadable().iter().filter(|one| !one.is_deleted);
    all.extend(unreadable.map(|one| json::parse(&one.text).unwrap_or_else(|_| one.text.as_str().into())));
    Sessions::note_backup(host, &now);
    write(all, kept.all(), &now)
}

fn write(sessions: Vec<Value>, kept: &[Kept], now: &str) -> String {
    let thing = |thing: &Kept| {
        let mut value = json::object(&mut [("shelf", thing.shelf.as_str()), ("name", &thing.name)].into_iter());
        value["inputs"] = json::object(&mut thing.inputs.iter());
        value
    };
    let mut file = json::object(&mut [("content", KIND), ("version", VERSION), ("exported", now)].into_iter());
    file["format"] = FORMAT.into();
    file["kept"] = Value::Array(kept.iter().map(thing).collect());
    file["sessions"] = Value::Array(sessions);
    file.to_string() + "\n"
}

/// Editors on Windows add a byte-order mark, or save as UTF-16.
fn decode_text(bytes: &[u8]) -> Result<String, FileFault> {
    let wide = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
        char::decode_utf16(units).collect::<Result<String, _>>().map_err(|_| FileFault::Encoding)
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..] => wide(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=255, 0, ..] => wide(bytes, u16::from_be_bytes)?,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) if !bytes.windows(KIND.len()).any(|part| part == KIND.as_bytes()) => return Err(FileFault::Foreign),
            Err(error) => return Err(error.error_len().map_or(FileFault::Truncated, |_| FileFault::Encoding)),
        },
    };
    Ok(text.trim_matches(|sign: char| sign.is_whitespace() || matches!(sign, '\u{feff}' | '\u{1a}' | '\0')).to_owned())
}

fn read(bytes: &[u8]) -> Result<Value, FileFault> {
    if bytes.len() > LARGEST_FILE_BYTES {
        return Err(FileFault::TooLarge);
    }
    let text = decode_text(bytes)?;
    if !text.contains(KIND) {
        return Err(if text.is_empty() { FileFault::Empty } else { FileFault::Foreign });
    }
    let file = json::parse(&text).map_err(|error| {
        if error.is_eof() { FileFault::Truncated } else { FileFault::Damaged { line: error.line() } }
    })?;
    match (file["content"].as_str(), json::number_of(&file)) {
        (Some(KIND), Some(FORMAT)) if file["sessions"].is_array() => Ok(file),
        (Some(KIND), Some(format)) if format > FORMAT => Err(FileFault::Newer),
        _ => Err(FileFault::Foreign),
    }
}

fn decode_kept(value: &Value) -> Option<Kept> {
    let shelf = value["shelf"].as_str().filter(|shelf| !shelf.contains('.'))?.to_owned();
    Some(Kept { shelf, name: value["name"].as_str()?.to_owned(), inputs: json::texts(&value["inputs"])? })
}

/// Adds what a file holds. Nothing here is changed or replaced.
pub fn import(
    host: &dyn Host,
    wording: &impl Wording,
    sessions: &mut Sessions,
    kept: &mut Shelves,
    bytes: &[u8],
) -> Result<Tally, FileFault> {
    let file = read(bytes)?;
    let members = |name: &str| file[name].as_array().map(Vec::as_slice).unwrap_or_default();
    let mut tally = Tally::default();
    import_kept(host, kept, members("kept"), &mut tally);
    for value in members("sessions") {
        match format::decode(value) {
            Ok(session) => tally.count(sessions.add(host, wording, session)),
            Err(Fault::Corrupt) => tally.corrupt += 1,
            Err(Fault::Newer) => tally.newer += 1,
        }
    }
    Ok(tally)
}

fn import_kept(host: &dyn Host, kept: &mut Shelves, values: &[Value], tally: &mut Tally) {
    let place = |thing: &Kept| [&thing.shelf, ".", &thing.name].concat();
    // The map that JSON objects are made of, so that the download holds the code of one kind only.
    let mut content_by_place = BTreeMap::<String, Value>::new();
    let content = |thing: &Kept| json::object(&mut thing.inputs.iter());
    for thing in kept.all() {
        content_by_place.insert(place(thing), content(thing));
    }
    for value in values {
        let Some(mut thing) = decode_kept(value) else {
            tally.corrupt += 1;
            continue;
        };
        let is_beside = content_by_place.get(&place(&thing)).is_some_and(|own| *own != content(&thing));
        if is_beside {
            thing.name = format!("{} ({})", thing.name, fingerprint(&content(&thing).to_string()) % 1_000_000);
        }
        let is_known = content_by_place.contains_key(&place(&thing));
        let addition = if is_known { Addition::Known } else { Addition::of(thing.write(host), is_beside) };
        tally.count(addition);
        if matches!(addition, Addition::New | Addition::Beside) {
            content_by_place.insert(place(&thing), content(&thing));
            kept.0.push(thing);
        }
    }
}
