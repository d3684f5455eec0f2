//! Storage fails at each write in turn.

use raceway_store::file::Tally;
use raceway_store::{Host, MemoryHost, Refusal};

use crate::support::*;

const EDITS: [(&str, &str); 4] =
    [("radial_kn", "10"), ("session.name", "Fan"), ("speed_rpm", "500"), ("shaft_class", "n6")];

#[test]
fn an_edit_is_called_saved_only_if_storage_took_it_and_the_next_write_makes_it_good() {
    for refusal in [Refusal::Full, Refusal::Denied] {
        for failing in 0..EDITS.len() {
            let device = device_with_session(STORED);
            let mut tab = Window::open(&device, LINK, Some(STORED_ID));
            device.refuse(failing..failing + 1, refusal);
            for (index, (name, value)) in EDITS.into_iter().enumerate() {
                let before = device.contents();
                assert_eq!(tab.enter(name, value), index != failing);
                assert_eq!(device.contents() == before, index == failing);
                assert_eq!(tab.sessions.refusal(), (index == failing).then_some(refusal));
            }
            assert!(tab.enter("axial_kn", "1"));
            let later = Window::open(&device, LINK, Some(STORED_ID));
            for (name, value) in EDITS {
                assert_eq!(later.sessions.current().unwrap().entries.get(name), Some(value), "write {failing}");
            }
        }
    }
}

#[test]
fn an_import_counts_what_found_no_room_and_a_second_one_adds_it() {
    let whole = MemoryHost::default();
    Window::open(&whole, "#/sessions", None).import(FILE).unwrap();
    assert_eq!(whole.writes(), 3);
    for failing in 0..whole.writes() {
        let device = MemoryHost::default();
        let mut tab = Window::open(&device, "#/sessions", None);
        device.refuse(failing..failing + 1, Refusal::Full);
        assert_eq!(tab.import(FILE), Ok(Tally { added: 2, no_room: 1, ..Tally::default() }));
        assert_eq!(tab.import(FILE), Ok(Tally { added: 1, known: 2, ..Tally::default() }));
        assert_eq!(device.contents(), whole.contents());
    }
}

#[test]
fn a_duplicate_without_room_is_stored_once_something_is_deleted() {
    let device = device_with_session(STORED);
    let mut tab = Window::open(&device, "#/sessions", None);
    device.refuse(0..1, Refusal::Full);
    tab.sessions.duplicate(&device, &Plain, STORED_ID);
    assert_eq!((tab.count(), tab.reload().count()), (2, 1));
    tab.sessions.delete(&device, STORED_ID);
    let titles: Vec<_> = tab.reload().sessions.all().map(|session| session.title(&Plain)).collect();
    assert_eq!(titles, ["copy of Überholung 2026"]);
}

#[test]
fn an_unreadable_session_whose_restoring_fails_can_be_restored_again() {
    let device = device_with_session("[]");
    let mut tab = Window::open(&device, "#/sessions", None);
    tab.sessions.delete(&device, STORED_ID);
    device.refuse(0..1, Refusal::Full);
    tab.sessions.restore(&device, STORED_ID);
    assert_eq!((tab.sessions.refusal(), device.read(&key(STORED_ID))), (Some(Refusal::Full), None));
    tab.sessions.restore(&device, STORED_ID);
    assert_eq!(device.read(&key(STORED_ID)).unwrap(), "[]");
}
