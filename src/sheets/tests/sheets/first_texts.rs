//! Before all the texts have come. Every test that opens a first screen holds it to the first texts: see `open_in`.

use raceway::Code;
use raceway_sheets::library::Library;
use raceway_sheets::locale::Texts;
use raceway_sheets::{Address, Context, Locale, Page, Route, Tab, sessions};

use crate::support::{english, shown, with_first_texts};

fn make<T>(locale: &Locale, link: &str, make: fn(&Context, &Route) -> T) -> T {
    let Address { route, inputs } = &Address::parse(link);
    make(&Context { locale, inputs, library: &Library::default(), today: "2026-03-31" }, route)
}

#[test]
fn what_stands_in_for_a_later_page_needs_only_the_first_texts() {
    let tabs = Tab::ALL.iter().map(|tab| format!("#/bearing/22230EMW33/{}?radial_kn=90&speed_rpm=1200", tab.code()));
    let (all, first) = (english(), with_first_texts(&english()));
    for link in tabs.chain(["#/tools/shaft", "#/sessions", "#/examples"].map(String::from)) {
        assert_eq!(make(&first, &link, Page::waiting), make(&all, &link, Page::waiting));
        assert_eq!(make(&first, &link, sessions::head), make(&all, &link, sessions::head));
    }
}

#[test]
fn a_page_that_misses_a_text_waits_for_it() {
    let all = english();
    let open_without = |left_out: &str| {
        let keys = all.texts.keys("").filter(|&key| key != left_out);
        let lines = keys.map(|key| format!("{key}\t{}\n", all.texts.get(key).unwrap()));
        let locale = Locale { texts: Texts::first(lines.collect()), ..all };
        make(&locale, "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200", Page::at)
    };

    let whole = open_without("mounting.too_little_clearance");
    assert!(!whole.is_waiting && shown(&whole).contains("150.043"));

    let lacking = open_without("fits.shaft");
    assert!(lacking.is_waiting && !shown(&lacking).contains("150.043"));
    assert!(!format!("{lacking:?}").contains('⟦'));
    assert_eq!(lacking.sheet.form, whole.sheet.form);
}
