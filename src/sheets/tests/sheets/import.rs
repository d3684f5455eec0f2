use raceway_sheets::block::{Card, leaves};
use raceway_sheets::import::{self, Export, State};
use raceway_sheets::library::Library;
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::{Action, Address, Block, Context, Locale, Page};

use crate::support::*;

/// A made-up 6205 whose C is 14 kN, a house bearing, and two offers of bundled bearings.
const PART: &str = "raceway-list-1\tbore_mm\toutside_mm\twidth_mm\tc_kn\tc0_kn
6205\tdeep_groove_ball\t=Acme;+1\t\t\tA-1\t12\t1\t3.9\tEUR\thttps://shop.example/1\t25\t52\t15\t14\t7.9
House 7\tcylindrical_roller\t\t\t\t\t\t\t\t\t\t27\t52\t15\t30\t28
22220EJ\t\t\t\t\tA-3\t0\t0\t210\t\t\t\t\t\t\t
22222EJ\t\t\t\t\tA-4\t2\t1\t\t\t\t\t\t\t\t";

fn library() -> Library {
    let mut library = Library::default();
    for (message, text) in [("begin", ""), ("part", PART), ("stored", "")] {
        library.catalogues.hear(message, "ours.csv", text);
    }
    library
}

fn with_list(link: &str) -> Page {
    open_in(&english(), &library(), link)
}

fn cards(link: &str) -> Vec<Card> {
    let page = with_list(link);
    let cards = leaves(&page.sheet.results).into_iter();
    cards.flat_map(|block| if let Block::Cards(cards) = block { cards.clone() } else { Vec::new() }).collect()
}

fn with_context<T>(locale: &Locale, link: &str, read: impl FnOnce(&Context, &Address) -> T) -> T {
    let address = Address::parse(link);
    read(&Context { locale, inputs: &address.inputs, library: &library(), today: "2026-03-31" }, &address)
}

fn exported(locale: &Locale, link: &str, which: Export) -> String {
    let Action::Download { content, .. } =
        with_context(locale, link, |cx, _| raceway_sheets::export::download(cx, which))
    else {
        panic!()
    };
    content
}

#[test]
fn an_imported_and_a_bundled_bearing_of_one_name_are_both_reached() {
    let cards = cards("#/search?q=6205");
    assert_eq!((&*cards[0].title, &*cards[0].badges, &*cards[1].title), ("6205", &["ours.csv".to_owned()][..], "6205"));
    let origin = "From the list ours.csv".to_owned();
    assert!(with_list(&cards[0].address.link()).subtitles.contains(&origin));
    assert!(!with_list(&cards[1].address.link()).subtitles.contains(&origin));
    assert_shows(&with_list("#/tools/compare?compare.0.bearing=6205 @ ours.csv&compare.1.bearing=6205"), "Acme");
}

#[test]
fn a_link_opens_without_the_list_and_a_damaged_one_never_falls_back() {
    let link = cards("#/search?q=6205")[0].address.link().replace("6205?", "6205/life?radial_kn=1.4&speed_rpm=1000&");
    // (14 / 1.4)³ million revolutions at 1000 r/min.
    let hours = steps(&open(&link))
        .iter()
        .any(|step| matches!(step.result, raceway::Value::Number(h, _) if (h - 1e9 / 60_000.0).abs() < 0.01));
    assert!(hours);
    assert!(open(&link.replace("c_kn=14", "c_kn=x")).tabs.is_empty());
}

#[test]
fn a_bearing_opened_by_name_is_carried_once_it_is_edited() {
    let changes = |link| with_context(&english(), link, |cx, address| import::changes_to_carry(cx, &address.route));
    assert!(changes("#/bearing/House 7").contains(&("bearing.list.c_kn".into(), Some("30".into()))));
    assert_eq!(changes("#/bearing/6205"), []);
}

#[test]
fn offers_attach_to_bundled_bearings_and_search_keeps_to_stock() {
    assert_shows(&with_list("#/bearing/22220EJ"), "210.00");
    assert_eq!(cards("#/search?q=22220EJ").iter().filter(|card| card.title == "22220EJ").count(), 1);
    let in_stock = cards("#/search?q=2222&in_stock=true");
    assert_eq!((in_stock.len(), in_stock[0].lines.last().unwrap().as_str()), (1, "A-4 · 2 in stock"));
    let part_number = |name| {
        with_context(&english(), "", |cx, _| {
            import::offer(cx, &raceway::lookup::find(name).unwrap())?.part_number.clone()
        })
    };
    assert_eq!(
        [part_number("22222 EJ"), part_number("22222EJC3"), part_number("6205")],
        [Some("A-4".into()), None, None]
    );
}

#[test]
fn selection_takes_imported_bearings() {
    let link = "#/tools/selection?radial_kn=2&speed_rpm=1000&bore_mm=27";
    assert_shows(&with_list(link), "House 7");
    assert!(exported(&english(), link, Export::Selection).contains("\r\nHouse 7,,cylindrical_roller,27,52,15,30,28,"));
}

#[test]
fn no_exported_text_becomes_a_formula() {
    let csv = exported(&locale(Language::German, UnitSystem::Metric), "#/search?q=6205", Export::Search);
    assert!(csv.contains("\r\n6205;\"'=Acme;'+1\";deep_groove_ball;25;52;15;14;7,9;"), "{csv}");
}

#[test]
fn a_part_that_cannot_be_read_marks_its_list() {
    let mut library = library();
    for (message, text) in [("begin", ""), ("part", PART), ("part", "raceway-list-2"), ("stored", "")] {
        library.catalogues.hear(message, "later.csv", text);
    }
    assert_eq!((library.catalogues.lists[1].state, library.catalogues.parts().count()), (State::Unreadable, 1));
    assert_shows(&open_in(&english(), &library, "#/catalogues"), "later version");
}

#[test]
fn a_shaft_carries_its_listed_bearings() {
    let link = with_context(&english(), "#/tools/shaft?a.bearing=6205 @ ours.csv&b.bearing=6205", |cx, address| {
        let mut address = address.clone();
        address.inputs.apply(&import::changes_to_carry(cx, &address.route));
        address.link()
    });
    assert!(link.contains("a.bearing.list.c_kn=14&") && !link.contains("b.bearing.list"));
    assert_eq!(format!("{:?}", open(&link).sheet.form).matches("Acme").count(), 1);
}
