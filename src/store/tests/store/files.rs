use std::collections::BTreeMap;

use raceway_store::file::{self, FileFault, LARGEST_FILE_BYTES, Tally};
use raceway_store::{Host, MemoryHost, Refusal};

use crate::support::*;

fn stored_after_import(bytes: impl AsRef<[u8]>) -> BTreeMap<String, String> {
    let device = MemoryHost::default();
    Window::open(&device, "#/sessions", None).import(bytes).unwrap();
    device.contents()
}

#[test]
fn everything_arrives_on_another_device_as_it_left() {
    let device = MemoryHost::default();
    let mut tab = Window::open(&device, "#/sessions", None);
    assert_eq!(tab.import(FILE), Ok(Tally { added: 3, ..Tally::default() }));
    let before = device.contents();
    assert_eq!(stored_after_import(tab.export_all()), before);
    let one = file::export(&device, &mut tab.sessions, "19d4330a2e0bb7720d4").unwrap();
    assert_eq!(stored_after_import(one).len(), 1);
}

#[test]
fn an_import_overwrites_nothing_and_adds_each_version_once() {
    let device = MemoryHost::default();
    let mut tab = Window::open(&device, "#/sessions", None);
    tab.import(FILE).unwrap();
    let before = device.contents();
    let edited = FILE.replace("35.5", "40").replace("\"150\"", "\"100\"");
    assert_eq!(tab.import(&edited), Ok(Tally { known: 1, beside: 2, ..Tally::default() }));
    assert_eq!(tab.import(&edited), Ok(Tally { known: 3, ..Tally::default() }));
    assert!(before.iter().all(|(key, text)| device.read(key).as_ref() == Some(text)));
    assert_eq!((tab.count(), tab.kept.all().len()), (3, 2));
}

#[test]
fn a_file_that_an_editor_saved_again_gives_the_same() {
    for format in ["\"format\": 1.0", "\"format\": \"1\""] {
        assert_eq!(stored_after_import(FILE.replace("\"format\": 1", format)), stored_after_import(FILE));
    }
    let marked = format!("\u{feff}{}", FILE.replace('\n', "\r\n"));
    let wide = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let (little, big) = (u16::to_le_bytes, u16::to_be_bytes);
    for variant in
        [marked.clone().into_bytes(), wide(&marked, little), wide(&marked, big), wide(FILE, little), wide(FILE, big)]
    {
        assert_eq!(stored_after_import(variant), stored_after_import(FILE));
    }
}

#[test]
fn a_file_cut_anywhere_imports_nothing() {
    let device = MemoryHost::default();
    let mut tab = Window::open(&device, "#/sessions", None);
    for length in FILE.find(',').unwrap()..FILE.trim_end().len() {
        assert_eq!(tab.import(&FILE.as_bytes()[..length]), Err(FileFault::Truncated), "{length}");
    }
    assert!(device.contents().is_empty());
}

#[test]
fn a_refused_file_is_told_its_cause() {
    let device = MemoryHost::default();
    let mut tab = Window::open(&device, "#/sessions", None);
    let latin: Vec<u8> = FILE.chars().map(|letter| u8::try_from(letter).unwrap_or(b'?')).collect();
    let nested = format!("[\"raceway-sessions\",{}", "[".repeat(100_000));
    for (bytes, fault) in [
        (b" \n".to_vec(), FileFault::Empty),
        (b"designation,bore\n6205,25\n".to_vec(), FileFault::Foreign),
        (br#"{"name": "raceway-sessions"}"#.to_vec(), FileFault::Foreign),
        (b"\x89PNG\r\n".to_vec(), FileFault::Foreign),
        (latin, FileFault::Encoding),
        (FILE.replacen("\"format\": 1", "\"format\": 2", 1).into(), FileFault::Newer),
        (FILE.replacen("\"format\": 1", "format", 1).into(), FileFault::Damaged { line: 3 }),
        (nested.into(), FileFault::Damaged { line: 1 }),
        (vec![b' '; LARGEST_FILE_BYTES + 1], FileFault::TooLarge),
    ] {
        assert_eq!(tab.import(bytes), Err(fault));
    }
}

#[test]
fn what_cannot_be_imported_is_counted() {
    let device = MemoryHost::default();
    let mut tab = Window::open(&device, "#/sessions", None);
    let mixed = FILE
        .replace("\"740\"", "[]")
        .replace("      \"format\": 1,\n      \"id\": \"19d4330a2e0bb", "\"format\": 2, \"id\": \"");
    device.refuse_all(Refusal::Full);
    assert_eq!(tab.import(mixed), Ok(Tally { corrupt: 1, newer: 1, no_room: 1, ..Tally::default() }));
}

#[test]
fn where_storage_is_denied_work_can_still_be_exported() {
    let device = MemoryHost::default();
    device.refuse_all(Refusal::Denied);
    let mut tab = Window::open(&device, LINK, None);
    assert_eq!(tab.sessions.refusal(), Some(Refusal::Denied));
    assert!(!tab.enter("session.name", "Fan"));
    assert!(stored_after_import(tab.export_all()).values().any(|text| text.contains("Fan")));
}
