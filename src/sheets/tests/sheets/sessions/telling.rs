//! Whether work is saved, and if not, why.

use raceway_store::Refusal;
use raceway_store::file::LARGEST_FILE_BYTES;

use super::*;
use crate::support::assert_shows;

const FILE: &str = include_str!("../../../../store/tests/fixtures/export-1.json");

#[test]
fn the_head_names_the_session_once_the_first_edit_has_saved_it() {
    let device = MemoryHost::default();
    let mut tab = Tab::open(&device, LINK, None);
    assert!(tab.head().contains("not saved yet"));
    tab.enter("session.machine", "Conveyor 3");
    tab.enter("session.position", "drive end");
    assert!(tab.reload().head().contains("Conveyor 3, drive end · saved"));
}

#[test]
fn storage_that_refuses_is_told_with_its_cause_and_an_export_still_works() {
    for (refusal, cause) in [(Refusal::Full, "storage is full"), (Refusal::Denied, "denies storage")] {
        let device = MemoryHost::default();
        device.refuse_all(refusal);
        let mut tab = Tab::open(&device, LINK, None);
        assert_eq!(tab.head().contains("not saving"), refusal == Refusal::Denied);
        tab.enter("session.name", "Fan 2");
        let mut tab = tab.reload();
        assert!(tab.head().contains("not saving") && tab.head().contains(cause));
        let export = Command::Export(tab.library.sessions.open_id().to_owned());
        let Some(Action::Download { file_name, content, .. }) = tab.run(export) else { panic!("nothing to download") };
        assert_eq!(file_name, "raceway-Fan-2-2026-04-10.json");
        assert!(content.contains("Fan 2"));
    }
}

#[test]
fn unreadable_data_is_reported() {
    let newer = STORED.replace("\"format\": 1", "\"format\": 2");
    for (text, said) in [(&STORED[..90], "is damaged"), (&newer, "newer version")] {
        let device = device_with_session(text);
        let tab = Tab::open(&device, LINK, Some(STORED_ID));
        assert!(tab.head().contains("cannot be read"));
        assert_shows(&tab.page("#/sessions"), said);
        assert_shows(&tab.page("#/"), "1 stored session cannot be read");
    }
}

#[test]
fn the_list_tells_what_became_of_a_file_until_it_is_opened_anew() {
    let device = MemoryHost::default();
    let mut tab = Tab::open(&device, "#/sessions", None);
    tab.library.import(&device, &english(), Ok(FILE.as_bytes()));
    assert_shows(&tab.page("#/sessions"), "Kruszarka żwiru, Antriebsseite, außen");
    tab.library.import(&device, &english(), Ok(&vec![b' '; LARGEST_FILE_BYTES + 1]));
    assert_shows(&tab.page("#/sessions"), "20 MB");
    tab.library.arrive(&device, &mut tab.address, None);
    assert!(!crate::support::shown(&tab.page("#/sessions")).contains("20 MB"));
}
