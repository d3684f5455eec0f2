//! A session of an earlier version is compared with the present results. Where they agree, nothing is said.

use raceway_sheets::pages::Tool;
use raceway_store::{Host, VERSION};

use super::*;
use crate::every_page::filled_in;

const EARLIER: &str = "0.0.9";

/// Saves the page as the earlier version, and tells whether the session has any results to compare.
fn assert_reopens_quietly(link: &str) -> bool {
    let device = MemoryHost::default();
    let mut tab = Tab::open(&device, link, None);
    tab.enter("session.name", "Fan");
    for key in device.keys().unwrap() {
        let stored = device.read(&key).unwrap();
        device.write(&key, &stored.replace(&format!("\"{VERSION}\""), &format!("\"{EARLIER}\""))).unwrap();
    }
    let later = tab.reload();
    let session = later.library.sessions.current().unwrap();
    assert_eq!(session.version, EARLIER);
    assert!(!later.head().contains(EARLIER), "{link}: {}", later.head());
    session.headlines.iter().count() > 0
}

#[test]
fn the_same_results_of_a_bearing_raise_no_notice() {
    for name in ["22230EMW33", "6205-2RS", "30206", "NU210", "1205"] {
        let link = format!("#/bearing/{name}?radial_kn=3&speed_rpm=1200&viscosity_40_mm2s=68");
        assert!(assert_reopens_quietly(&link), "{link}");
    }
}

#[test]
fn the_same_results_of_a_tool_raise_no_notice() {
    let with_results = [Tool::Limits, Tool::Shaft, Tool::Viscosity];
    assert!(with_results.into_iter().all(|tool| assert_reopens_quietly(&filled_in(tool))));
    for tool in [Tool::Selection, Tool::GreaseChange] {
        assert_reopens_quietly(&filled_in(tool));
    }
}
