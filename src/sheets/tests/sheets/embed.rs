//! What a host lets be seen, and what it is told.

use raceway_sheets::embed::{Events, Visible, events};
use raceway_sheets::library::Library;
use raceway_sheets::{Address, Context, Route};
use serde_json::Value;

use crate::support::{english, open};

fn events_at(link: &str) -> Option<Events> {
    let address = Address::parse(link);
    let cx = Context { locale: &english(), inputs: &address.inputs, library: &Library::default(), today: "2026-03-31" };
    events(&cx, &address.route)
}

#[test]
fn a_hidden_tab_has_no_link_and_gives_way_to_a_shown_one() {
    let visible = Visible::parse("Fits, life");
    let settled = |link: &str| visible.settle(Address::parse(link)).link();
    assert_eq!(settled("#/bearing/6205/life"), "#/bearing/6205/life");
    assert_eq!(settled("#/bearing/6205/parts?radial_kn=2"), "#/bearing/6205/fits?radial_kn=2");
    assert_eq!(settled("#/tools/selection"), Address::default().link());

    let mut page = open("#/bearing/6205/life");
    visible.restrict(&mut page);
    assert_eq!(page.tabs.len(), 2);
}

#[test]
fn a_visitors_own_work_is_never_shown() {
    let all = Visible::default();
    assert!(all.shows(&Route::Tools) && !all.shows(&Route::Sessions) && !all.shows(&Route::Catalogues));
}

#[test]
fn a_quote_has_the_bearing_its_conditions_and_the_chosen_sleeve() {
    let sent = events_at("#/bearing/22328KEJ/parts?radial_kn=90&speed_rpm=300&sleeve=HA2328&view.x=1").unwrap();
    let quote = sent.quote;
    assert_eq!(quote["designation"], "22328KEJ");
    assert_eq!(quote["bearing"]["type"], "spherical_roller");
    assert_eq!(quote["bearing"]["bore_mm"], 140.0);
    assert!(!quote["bearing"].as_object().unwrap().values().any(Value::is_null));
    assert_eq!(quote["conditions"]["radial_kn"], 90.0);
    assert_eq!(quote["conditions"]["temperature_c"], 70.0);
    assert!(quote["conditions"].get("view.x").is_none());
    assert_eq!(quote["accessories"][0]["designation"], "HA2328");
    assert!(sent.calculate.is_some());
}

#[test]
fn nothing_is_sent_without_a_bearing_and_no_results_without_conditions() {
    assert_eq!(events_at("#/tools/selection"), None);
    assert_eq!(events_at("#/bearing/6205/life").unwrap().calculate, None);
}
