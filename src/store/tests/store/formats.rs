//! The formats of docs/stored-formats.md, read from their fixtures and written back.

use std::collections::BTreeMap;

use raceway::codes;
use raceway_store::{Host, MemoryHost, Setting};
use serde_json::Value;

use crate::support::*;

codes! {
    enum Choice {
        Polish = "pl",
        Us = "us",
    }
}

fn storage(fixture: &str) -> BTreeMap<String, String> {
    serde_json::from_str(fixture).unwrap()
}

#[test]
fn a_session_of_the_first_format_is_read_and_written_back_whole() {
    let device = device_with_session(STORED);
    let mut tab = Window::open(&device, "#/", Some(STORED_ID));
    assert_eq!(tab.address.link(), "#/bearing/22230EMW33/fits?housing_class=H8&radial_kn=90&speed_rpm=1200");
    assert_eq!(tab.sessions.current().unwrap().detail("session.notes"), "Shaft reground.\nŁożysko from the store.");

    tab.sessions.delete(&device, STORED_ID);
    assert!(device.contents().is_empty());
    tab.sessions.restore(&device, STORED_ID);
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    assert_eq!(json(&device.read(&key(STORED_ID)).unwrap()), json(STORED));
}

#[test]
fn a_kept_item_of_the_first_format_is_read_and_written_back_whole() {
    let stored = storage(include_str!("../fixtures/kept-1.json"));
    let device = MemoryHost::holding(stored.clone());
    let mut kept = Window::open(&device, "#/", None).kept;
    let grease = kept.all()[0].clone();
    assert_eq!((&*grease.shelf, &*grease.name), ("lubricant", "Plant grease no. 2"));
    assert_eq!(grease.inputs.get("viscosity_100_mm2s"), Some("14.5"));

    let other = MemoryHost::default();
    kept.keep(&other, &grease).unwrap();
    assert_eq!(other.contents(), stored);
}

#[test]
fn settings_are_bare_codes() {
    let mut stored = storage(include_str!("../fixtures/settings-1.json"));
    let device = MemoryHost::holding(stored.clone());
    assert_eq!(Setting::Language.read(&device), Some(Choice::Polish));
    assert_eq!(Setting::Units.read(&device), Some(Choice::Us));
    assert_eq!(Window::open(&device, "#/", None).sessions.survey().backup, stored.remove("raceway.backup").unwrap());

    let other = MemoryHost::default();
    Setting::Language.write(&other, Choice::Polish).unwrap();
    Setting::Units.write(&other, Choice::Us).unwrap();
    assert_eq!(other.contents(), stored);
}
