use raceway_sheets::Block;
use raceway_sheets::block::leaves;

use super::*;
use crate::support::{assert_shows, shown};

fn names(page: &Page) -> Vec<&str> {
    let tables = leaves(&page.sheet.results).into_iter();
    let rows = tables.flat_map(|block| if let Block::Table(table) = block { table.rows.as_slice() } else { &[] });
    rows.map(|row| row[0].text.as_str()).collect()
}

#[test]
fn the_list_is_searched_and_sorted_as_people_expect() {
    let device = MemoryHost::default();
    for (bearing, machine) in [("22230EMW33", "Pump 10"), ("6205", "Łuszczarka"), ("6308", "pump 2")] {
        Tab::open(&device, &format!("#/bearing/{bearing}"), None).enter("session.machine", machine);
    }
    let tab = Tab::open(&device, "#/sessions", None);
    assert_eq!(names(&tab.page("#/sessions")), ["pump 2", "Łuszczarka", "Pump 10"]);
    assert_eq!(names(&tab.page("#/sessions?order=machine")), ["Łuszczarka", "pump 2", "Pump 10"]);
    assert_eq!(names(&tab.page("#/sessions?order=subject")), ["Łuszczarka", "pump 2", "Pump 10"]);
    assert_eq!(names(&tab.page("#/sessions?q=luszcz")), ["Łuszczarka"]);
    assert_eq!(names(&tab.page("#/sessions?q=PUMP+22230+em")), ["Pump 10"]);
    assert_shows(&tab.page("#/sessions?q=fan"), "No session matches");
}

#[test]
fn a_session_is_duplicated_deleted_and_brought_back() {
    let device = device_with_session(STORED);
    let mut tab = Tab::open(&device, "#/sessions", None);
    tab.run(Command::Duplicate(STORED_ID.into()));
    tab.run(Command::Delete(STORED_ID.into()));
    assert_shows(&tab.page("#/sessions"), "Undo");
    assert_eq!(names(&tab.reload().page("#/sessions")), ["Überholung 2026 (copy)"]);
    tab.run(Command::Restore(STORED_ID.into()));
    assert_eq!(names(&tab.reload().page("#/")), ["Überholung 2026 (copy)", "Überholung 2026"]);
}

#[test]
fn work_without_a_backup_brings_a_reminder_after_a_week() {
    let device = MemoryHost::default();
    Tab::open(&device, LINK, None).enter("radial_kn", "1");
    let reminds = || shown(&Tab::open(&device, "#/", None).page("#/")).contains("1 session is in no backup");
    assert!(!reminds());
    device.pass_days(8);
    assert!(reminds());
    Tab::open(&device, "#/sessions", None).run(Command::ExportAll);
    assert!(!reminds());
}

#[test]
fn a_result_that_another_version_gave_otherwise_is_told_until_it_is_accepted() {
    let saved_by_old = |range: &str| {
        let headlines = format!("\"headlines\": {{\"fits.shaft_size\": \"{range} exact_mm\"}}");
        device_with_session(&STORED.replace("0.1.0", "0.0.9").replace("\"headlines\": {}", &headlines))
    };
    assert!(!Tab::open(&saved_by_old("150.043 150.068"), LINK, Some(STORED_ID)).head().contains("0.0.9"));
    let device = saved_by_old("150.027 150.052");
    let mut tab = Tab::open(&device, LINK, Some(STORED_ID));
    tab.enter("session.name", "Fan");
    assert!(tab.head().contains("was 150.027 to 150.052 mm, now 150.043 to 150.068 mm"), "{}", tab.head());
    tab.run(Command::Save);
    assert!(!tab.reload().head().contains("0.0.9"));
    assert!(tab.library.sessions.current().unwrap().headlines.get("fits.shaft_size").unwrap().starts_with("150.04"));
}
