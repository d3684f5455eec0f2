use std::collections::BTreeMap;

use proptest::prelude::*;
use raceway_store::sessions::{Fault, continues};
use raceway_store::{Address, Host, Kept, MemoryHost, Refusal};

use crate::support::*;

#[test]
fn the_first_edit_saves_the_whole_page_and_it_wins_over_a_stale_address() {
    let device = MemoryHost::default();
    let mut tab = Window::open(&device, LINK, None);
    assert_eq!(tab.sessions.current(), None);
    tab.enter("radial_kn", "95");
    tab.enter("session.machine", "Conveyor 3");
    tab.enter("session.position", "drive end");
    assert!(!tab.address.link().contains("Conveyor"));
    let back = Window::open(&device, &format!("{LINK}&view.step=2"), Some(&tab.sessions.bookmark()));
    assert_eq!(back.address.link(), "#/bearing/22230EMW33/fits?radial_kn=95&speed_rpm=1200&view.step=2");
    assert_eq!(back.title(), "Conveyor 3, drive end");
    assert_eq!(back.count(), 1);
}

#[test]
fn looking_searching_and_examples_save_nothing() {
    let device = MemoryHost::default();
    Window::open(&device, LINK, None).enter("view.step", "2");
    for link in ["#/search", "#/examples/any", "#/tools/browse", "#/sessions"] {
        Window::open(&device, link, None).enter("radial_kn", "1");
    }
    assert!(device.contents().is_empty());
}

#[test]
fn a_link_never_overwrites() {
    let device = device_with_session(STORED);
    let mut tab = Window::open(&device, LINK, None);
    tab.enter("radial_kn", "10");
    assert_eq!((tab.count(), device.read(&key(STORED_ID)).unwrap().as_str()), (2, STORED));
    let stays = |to: &str| continues(&Address::parse(LINK), &Address::parse(to));
    assert!(stays("#/bearing/22230EMW33/life?radial_kn=90&speed_rpm=1200&life_h=1"));
    assert!(!stays("#/bearing/22230EMW33/life?radial_kn=91&speed_rpm=1200"));
    assert!(!stays("#/bearing/22230EMW33"));
    assert!(!stays("#/bearing/6205/fits?radial_kn=90&speed_rpm=1200"));
}

#[test]
fn unreadable_data_is_reported_and_never_written_over() {
    let newer = STORED.replace("\"format\": 1", "\"format\": 2");
    for (text, fault) in [(&STORED[..90], Fault::Corrupt), ("[]", Fault::Corrupt), (&newer, Fault::Newer)] {
        let device = device_with_session(text);
        let mut tab = Window::open(&device, LINK, Some(STORED_ID));
        tab.enter("radial_kn", "10");
        assert_eq!((tab.reload().input("radial_kn"), tab.count()), (Some("10"), 1));
        assert_eq!(tab.sessions.unreadable()[0].fault, fault);
        tab.sessions.delete(&device, STORED_ID);
        tab.sessions.restore(&device, STORED_ID);
        assert_eq!(device.read(&key(STORED_ID)).unwrap(), text);
    }
}

#[test]
fn open_work_goes_on_when_another_tab_deletes_or_upgrades_it() {
    for replacement in [None, Some(r#"{"format":2}"#)] {
        let device = device_with_session(STORED);
        let mut tab = Window::open(&device, LINK, Some(STORED_ID));
        device.remove(&key(STORED_ID));
        replacement.inspect(|text| device.write(&key(STORED_ID), text).unwrap());
        assert!(tab.enter("radial_kn", "10"));
        assert_eq!(tab.reload().title(), "Überholung 2026");
        assert!(replacement.is_none_or(|text| device.read(&key(STORED_ID)).unwrap() == text));
    }
}

#[test]
fn refused_edits_outlast_a_reload_and_are_saved_once_there_is_room() {
    let device = device_with_session(STORED);
    let mut tab = Window::open(&device, LINK, Some(STORED_ID));
    device.refuse_all(Refusal::Full);
    tab.enter("radial_kn", "10");
    let mut tab = tab.reload();
    assert_eq!(tab.input("radial_kn"), Some("10"));
    assert_eq!(tab.sessions.refusal(), Some(Refusal::Full));
    device.accept_all();
    Window::open(&device, LINK, Some(STORED_ID)).enter("speed_rpm", "500");
    tab.sessions.delete(&device, "another");
    let later = Window::open(&device, LINK, Some(STORED_ID));
    assert_eq!((later.input("radial_kn"), later.input("speed_rpm")), (Some("10"), Some("500")));
}

#[test]
fn headlines_follow_the_inputs_but_not_the_details() {
    let device = device_with_session(STORED);
    let mut tab = Window::open(&device, LINK, Some(STORED_ID));
    tab.enter("session.name", "Fan");
    assert!(tab.reload().sessions.current().unwrap().headlines.is_empty());
    tab.enter("radial_kn", "10");
    assert_eq!(tab.reload().sessions.current().unwrap().headlines.get("load"), Some("10"));
}

#[test]
fn a_tab_follows_what_it_hears_of_another() {
    let device = device_with_session(STORED);
    let [mut one, mut other] = [0, 1].map(|_| Window::open(&device, LINK, Some(STORED_ID)));
    one.enter("radial_kn", "10");
    other.sessions.hear(&device, &mut other.address, Some(&key(STORED_ID)));
    assert_eq!(other.input("radial_kn"), Some("10"));

    let grease = Kept { shelf: "lubricant".into(), name: "No. 2".into(), inputs: Address::parse("?a=1").inputs };
    one.kept.keep(&device, &grease).unwrap();
    other.kept.hear(&device, Some("raceway.kept.1.lubricant.No. 2"));
    assert_eq!(other.kept.all(), std::slice::from_ref(&grease));
    one.kept.discard(&device, &grease);
    other.kept.hear(&device, None);
    assert_eq!(other.kept.all(), []);
}

proptest! {
    #![proptest_config(seeded(32))]

    /// The tabs never hear of each other, which is the worst case.
    #[test]
    fn two_tabs_lose_no_edit(edits in prop::collection::vec((0..2usize, "[a-d]|session\\.notes", "\\PC{0,8}"), 1..8)) {
        let device = device_with_session(STORED);
        let mut tabs = [0, 1].map(|_| Window::open(&device, LINK, Some(STORED_ID)));
        let mut expected = BTreeMap::new();
        for (tab, key, value) in &edits {
            tabs[*tab].enter(key, value);
            expected.insert(key, value);
        }
        let later = tabs[0].reload();
        for (key, value) in expected {
            prop_assert_eq!(later.sessions.current().unwrap().entries.get(key), Some(value.as_str()));
        }
    }
}
