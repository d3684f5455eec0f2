//! Search, browse, compare and the designation's explanation.

use raceway::Code;
use raceway_sheets::block::{Card, leaves};
use raceway_sheets::library::{Kept, Library};
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::{Address, Block, Context, Inputs, Page, Table, lookup};

use crate::sample::sample;
use crate::support::{assert_shows, english, locale, open, open_in, shown};

fn search(query: &str) -> Page {
    open(&Address::search(query).link())
}

fn cards(page: &Page) -> Vec<Card> {
    let blocks = leaves(&page.sheet.results).into_iter();
    blocks.flat_map(|block| if let Block::Cards(cards) = block { cards.clone() } else { Vec::new() }).collect()
}

fn table(page: &Page) -> Table {
    let mut blocks = leaves(&page.sheet.results).into_iter();
    blocks.find_map(|block| if let Block::Table(table) = block { Some(table.clone()) } else { None }).unwrap()
}

fn in_context<T>(read: impl Fn(&Context) -> T) -> T {
    read(&Context { locale: &english(), inputs: &Inputs::default(), library: &Library::default(), today: "2026-03-31" })
}

fn explained(designation: &str) -> String {
    let bearing = raceway::lookup::find(designation).unwrap();
    format!("{:?}", in_context(|cx| lookup::designation_blocks(cx, &bearing, designation))).replace("\\u{a0}", " ")
}

#[test]
fn a_hit_links_to_the_designation_as_typed() {
    let found = cards(&search("22230 em w33"));
    assert_eq!(found[0].address.link(), "#/bearing/22230EMW33?maker=Timken&row=22230EM");
    assert_eq!((found[0].badges.len(), found[1].badges[0].as_str()), (0, "other design"));
    assert_eq!(cards(&search("22238EN"))[0].badges, ["near"]);
}

#[test]
fn enter_opens_only_what_the_query_names() {
    let best = |query: &'static str| in_context(|cx| lookup::best_address(cx, query)).map(|address| address.link());
    assert_eq!(best("22230 em w33").unwrap(), "#/bearing/22230EMW33?maker=Timken&row=22230EM");
    assert_eq!(best("22230").unwrap(), "#/bearing/22230?maker=Timken&row=22230EJ");
    assert_eq!(best("608 c3").unwrap(), "#/bearing/608%20C3");
    assert_eq!(best("km 2").unwrap(), "#/part/KM2");
    assert_eq!(best("h2328").unwrap(), "#/part/H2328");
    assert!(best("50 H7/k6").unwrap().starts_with("#/tools/limits?"));
    for query in ["", "2223", "62O5", "22238EN", "25x52x15", "25580", "29.9x62.1x17.2"] {
        assert_eq!(best(query), None, "{query}");
    }
}

#[test]
fn a_fit_in_the_search_box_leads_to_its_limits() {
    let found = cards(&search("50 H7/k6"));
    assert_eq!(found.len(), 1);
    assert_shows(&open(&found[0].address.link()), "50.025");
}

#[test]
fn nothing_found_says_why_and_what_to_try() {
    assert_shows(&search("29420E"), "bore 100 mm");
    assert_shows(&search("29420E"), "described by hand");
    assert_shows(&search(&"6".repeat(201)), "at most 200 characters");
    assert_shows(&open("#/bearing/25580"), "fits bearings of different sizes");
    assert_eq!(cards(&open("#/bearing/62O5"))[0].title, "6205");
}

#[test]
fn every_kind_of_answer_has_its_texts_in_every_language() {
    let queries = [
        "",
        "2",
        "H2",
        "H2328",
        "688ZZ",
        "30206 DB",
        "62O5",
        "29.9x62.1",
        "25x400",
        "d=2900",
        "HH926749",
        "xyz",
        "30307 R",
        "2206 2RS K",
        "31305 DF",
    ];
    let names = ["22220 EK/C3", "22230", "L44649", "22215EM", "32205", "22230EMC6W47XYZ", "6205 P4"];
    let links = queries
        .map(Address::search)
        .into_iter()
        .map(|address| address.link())
        .chain(names.map(|name| format!("#/bearing/{name}/data")));
    for link in links {
        for &language in Language::ALL {
            assert!(
                !open_in(&locale(language, UnitSystem::Us), &Library::default(), &link)
                    .sheet
                    .results
                    .iter()
                    .all(Block::is_empty),
                "{link}"
            );
        }
    }
}

#[test]
fn another_makers_name_is_answered_plainly_on_every_tab() {
    for tab in ["", "/data", "/fits", "/life", "/parts"] {
        assert_shows(
            &open(&format!("#/bearing/22220EAKE4C3{tab}")),
            "The ratings shown are Timken’s, for its 22220EJ.",
        );
    }
    assert_shows(&open("#/bearing/22230"), "Also listed: 22230EM.");
}

#[test]
fn the_designation_is_explained_translated_and_set_beside_its_size() {
    let blocks = explained("22220 CCK/C3W507");
    for text in [
        "Bore code: 100 mm",
        "corresponds to Timken’s EJ",
        "requirements; Lubrication groove",
        "22220-E1-K-",
        "22220EM",
    ] {
        assert!(blocks.contains(text), "{text} is not in {blocks}");
    }
    assert!(explained("M 84548/2/510/2/QVQ506").contains("Width tolerance 0 to +51 µm"));
    for row in sample(330) {
        assert!(!explained(&row.designation).contains('⟦'), "{}", row.designation);
    }
}

#[test]
fn browsing_filters_sorts_and_shows_more() {
    let page =
        open("#/tools/browse?type=spherical_roller&min_bore_mm=150&max_bore_mm=150&order=width_mm&descending=true");
    assert_eq!(table(&page).rows[0][0].text, "23330EMB");
    assert_shows(&open("#/tools/browse?maker=Timken"), "467 bearings");
    assert_eq!(table(&open("#/tools/browse?view.shown=60")).rows.len(), 60);
    assert!(!shown(&open("#/tools/browse?maker=none")).contains("SKF"));
    assert_shows(&open("#/tools/browse?min_bore_mm=9000"), "No bearing passes");
    assert_shows(&open("#/tools/browse?min_bore_mm=50&max_bore_mm=40"), "Bore up to");
}

#[test]
fn compared_bearings_stand_side_by_side_and_an_unknown_one_gets_offers() {
    let page = open("#/tools/compare?compare.0.bearing=6205&compare.1.bearing=62O5&compare.3.bearing=30205");
    let table = table(&page);
    let width = table.rows.iter().find(|row| row[0].text == "Width").unwrap();
    assert_eq!([width[1].text.as_str(), width[2].text.as_str()], ["15\u{a0}mm", "16.25\u{a0}mm"]);
    let Block::Fields(controls) = &page.sheet.form[0] else { panic!("no fields") };
    assert!(controls[1].message.is_some() && controls[1].offers[0].text == "6205");
}

#[test]
fn a_bearing_that_the_user_keeps_is_found() {
    let inputs = Inputs::default().with("bearing.type", "deep_groove_ball");
    let kept = vec![Kept { shelf: "bearing".into(), name: "Fan end".into(), inputs }].into();
    let library = Library { kept, ..Library::default() };
    let page = open_in(&english(), &library, "#/search?q=fan");
    assert_eq!(cards(&page)[0].title, "Fan end");
    assert!(!shown(&page).contains("Nothing found"));
}
