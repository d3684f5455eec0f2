//! The Data and Parts tabs, a part's page, entered values and bearings described by hand.

use proptest::prelude::*;
use raceway::{Bearing, BearingType, Code, Property, catalog};
use raceway_sheets::block::leaves;
use raceway_sheets::catalog::{bearing_drawing, bearing_in_use, kept_cards, without_bearing_values};
use raceway_sheets::library::{Kept, Library};
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::lookup::best_address;
use raceway_sheets::{Action, Address, Block, Context, Inputs, Page, Route};

use crate::sample::sample;
use crate::support::{assert_shows, english, locale, open, open_in, seeded, shown, steps};

/// A kept bearing as the first version stored it. It must stay readable.
const KEPT: &str = "#/?bearing.bore_mm=40&bearing.c_kn=62&bearing.c0_kn=53&bearing.outside_mm=80&bearing.ribs=NJ\
    &bearing.type=cylindrical_roller&bearing.width_mm=18";

fn library() -> Library {
    Library {
        kept: vec![Kept { shelf: "bearing".into(), name: "Pump 3".into(), inputs: Address::parse(KEPT).inputs }].into(),
        ..Library::default()
    }
}

fn with_context<T>(link: &str, read: impl FnOnce(&Context) -> T) -> T {
    read(&Context { locale: &english(), inputs: &Address::parse(link).inputs, library: &library(), today: "" })
}

fn action(page: &Page, text: &str) -> Action {
    let buttons = leaves(&page.sheet.results).into_iter().flat_map(|block| match block {
        Block::Buttons(buttons) => buttons.clone(),
        Block::Notices(notices) => notices.iter().filter_map(|notice| notice.button.clone()).collect(),
        _ => Vec::new(),
    });
    buttons.into_iter().find(|button| button.text == text).unwrap_or_else(|| panic!("no button {text}")).action
}

fn follow(page: &Page, text: &str) -> String {
    let Action::Go(address) = action(page, text) else { panic!("{text} is no link") };
    address.link()
}

fn link(designation: &str, tab: &str) -> String {
    format!("#/bearing/{}/{tab}", designation.replace('/', "%2F"))
}

#[test]
fn the_data_tab_shows_values_source_and_corrections() {
    let page = open("#/bearing/23184YMB/data");
    for text in ["420 mm", "Timken, Spherical Roller Bearing Catalog", "Misprint.", "\"3.2\"", "\"3.29\"", "D = 700"] {
        assert_shows(&page, text);
    }
    assert!(!shown(&open("#/bearing/22230EM/data")).contains("Corrected value"));
    assert_shows(&open("#/bearing/1215/data"), "lacks this bearing’s load factors");
}

#[test]
fn every_column_and_correction_has_its_texts() {
    let (mut seen, polish) = (Vec::new(), locale(Language::Polish, UnitSystem::Us));
    for bearing in catalog::bearings() {
        let shape = (bearing.kind, bearing.variant, bearing.properties().map(|known| known.0).collect::<Vec<_>>());
        if !seen.contains(&shape) || !catalog::corrections(&bearing.designation).is_empty() {
            seen.push(shape);
            let page = open_in(&polish, &Library::default(), &link(&bearing.designation, "data"));
            assert!(!page.tabs.is_empty(), "{}", bearing.designation);
        }
    }
    for part in catalog::accessories().iter().step_by(catalog::accessories().len().div_ceil(150)) {
        let link = Address::from(Route::Part(part.designation.into())).link();
        assert_eq!(open_in(&polish, &Library::default(), &link).title, part.designation);
    }
}

#[test]
fn an_estimate_says_so_and_shows_its_working() {
    let page = open("#/bearing/6205/data");
    assert_shows(&page, "text: \"14.1 kN\", note: \"\", tone: Plain, estimated: true");
    assert_eq!(steps(&page).len(), 6);
    assert_eq!(steps(&open("#/bearing/6320/data?bearing.c0_kn=140&bearing.f0=13")).len(), 4);
}

#[test]
fn an_entered_value_takes_the_place_of_the_catalogues() {
    assert_shows(
        &open("#/bearing/6205/data?bearing.c_kn=14.8"),
        "text: \"14.8 kN\", note: \"entered\", tone: Plain, estimated: false",
    );
    assert_shows(&open("#/bearing/22206EJ/data?bearing.c_kn=70"), "entered; catalogue: 67.4 kN");
    let form = format!("{:?}", open("#/bearing/22206EJ/data?bearing.c_kn=67400").sheet.form);
    assert!(form.contains("out of proportion to the static rating"), "{form}");
    let inputs = Address::parse("#/?bearing.c_kn=70&radial_kn=2").inputs;
    assert_eq!(without_bearing_values(&inputs), Inputs::default().with("radial_kn", "2"));
}

#[test]
fn a_bad_entry_is_refused_and_never_replaced_by_the_catalogues_value() {
    for (entry, cause) in [("~abc", "This is not a number."), ("-5", "This cannot be negative.")] {
        let inputs = format!("?bearing.c_kn={entry}");
        assert!(with_context(&inputs, |cx| bearing_in_use(cx, "22206EJ")).unwrap().check().is_err());
        assert_shows(&open(&format!("#/bearing/22206EJ/data{inputs}")), &format!("Dynamic load rating C: {cause}"));
    }
}

#[test]
fn a_bearing_is_described_kept_and_found_again() {
    let tool = KEPT.replace("#/?", "#/tools/own-bearing?name=Pump%203&");
    let page = open(&tool);
    assert_eq!(action(&page, "Keep on this device"), Action::Keep(library().kept.all()[0].clone()));
    assert_shows(&open_in(&english(), &library(), &tool), "among your own");
    assert_shows(&open_in(&english(), &library(), &tool.replace("=62", "=60")), "Replace the kept one");

    // The link holds the whole description, so it opens on a device that has kept nothing.
    let opened = open(&follow(&page, "Calculate with it"));
    assert_eq!(opened.subtitles, ["Cylindrical roller bearing", "40 × 80 × 18\u{a0}mm"]);
    assert_eq!(with_context("", |cx| bearing_in_use(cx, "Pump 3")).unwrap().get(Property::DynamicRating), Some(62.0));
    assert_eq!(with_context("", |cx| [kept_cards(cx, "pump3").len(), kept_cards(cx, "6205").len()]), [1, 0]);
}

#[test]
fn search_finds_a_kept_bearing() {
    let page = open_in(&english(), &library(), "#/search?q=pump");
    assert_shows(&page, "Pump 3");
    assert!(!shown(&page).contains("Notices"), "{}", shown(&page));
}

#[test]
fn enter_opens_a_kept_bearing_by_its_whole_name() {
    let best = |query: &str| with_context("", |cx| best_address(cx, query)).map(|address| address.link());
    for query in ["Pump 3", "PUMP3", " pump-3 "] {
        let link = best(query).unwrap();
        assert!(link.starts_with("#/bearing/Pump%203?") && link.contains("bearing.c_kn=62"), "{query}: {link}");
    }
    assert_eq!([best("pump"), best("")], [None, None]);
}

#[test]
fn a_described_bearing_is_not_taken_for_the_catalogues_of_that_name() {
    let described = "?bearing.type=spherical_roller&bearing.bore_mm=100&bearing.outside_mm=180&bearing.width_mm=46";
    assert_shows(&open("#/bearing/22220-E1/data"), "Timken");
    assert!(!shown(&open(&format!("#/bearing/22220-E1/data{described}"))).contains("Timken"));
    assert_shows(&open("#/bearing/6205?bearing.type=thrust_ball"), "Bore d: Enter a value.");
}

#[test]
fn a_correction_is_shown_as_printed_in_any_units() {
    let page = open_in(&locale(Language::English, UnitSystem::Us), &Library::default(), "#/part/H308");
    assert_shows(&page, "0.42 kg");
}

#[test]
fn a_description_says_what_is_wrong_with_it() {
    let tool = |inputs: &str| open(&format!("#/tools/own-bearing?bearing.bore_mm=25&bearing.width_mm=15&{inputs}"));
    assert_shows(&tool("bearing.outside_mm=52"), "Designation or name: Enter a value.");
    assert_shows(&tool("name=A"), "Outside diameter D: Enter a value.");
    assert_shows(&tool("name=A&bearing.outside_mm=20"), "must be larger than the bore");
    assert_shows(&tool("name=A&bearing.outside_mm=52&bearing.type=x"), "not one of the choices");
    assert_shows(&tool("name=6206&bearing.outside_mm=52"), "stands for another bore");
    assert_shows(&tool("name=A&bearing.outside_mm=52"), "estimated: true");
}

#[test]
fn a_catalogue_bearing_becomes_ones_own_with_its_entries_and_without_its_estimates() {
    let tool = follow(&open("#/bearing/6205-2RS/data?bearing.c_kn=14.8"), "Keep as a bearing of my own");
    assert!(
        tool.contains("bearing.c_kn=14.8") && tool.contains("bearing.sealing=sealed") && !tool.contains("c0_kn"),
        "{tool}"
    );
}

#[test]
fn the_parts_list_follows_the_chosen_sleeve() {
    let Action::Copy(list) = action(&open("#/bearing/22328KEJW33C3/parts?sleeve=HA2328"), "Copy the list") else {
        panic!()
    };
    let expected = "Timken 22328KEJW33C3\tSpherical roller bearing\n\
        Timken HA2328\tAdapter sleeve\tfor a shaft of 4 15/16 in (125.41 mm)\n\
        Timken KM28\tLock nut\tincluded\nTimken MB28\tLock washer\tincluded\nTimken HMV28\tHydraulic nut\toptional tool\n";
    assert_eq!(list, expected);
    assert_shows(&open("#/bearing/22328KEJ/parts?sleeve=H305"), "for a shaft of 125 mm (4.9213 in)");
    assert_shows(&open("#/bearing/22328KEJ/parts?sleeve=AHX2328G"), "for dismounting");
    assert_shows(&open("#/bearing/1206 EKTN9/parts"), "no table row");
    assert_shows(&open("#/bearing/6205/parts"), "sits directly on the shaft");
    assert_shows(&open("#/bearing/249%2F1500KYMD/parts"), "lists no sleeve");
}

#[test]
fn a_cylindrical_bore_is_sent_to_its_tapered_version() {
    assert_eq!(follow(&open("#/bearing/22328EJW33C3/parts"), "Use 22328KEJW33C3"), "#/bearing/22328KEJW33C3/parts");
    assert_eq!(follow(&open("#/bearing/1206 ETN9/parts"), "Use 1206 EKTN9"), "#/bearing/1206%20EKTN9/parts");
}

#[test]
fn a_part_has_a_page() {
    let page = open("#/part/h 2328");
    for text in ["125 mm", "M 140x2", "KM28", "22328KEJ", "L = 131"] {
        assert_shows(&page, text);
    }
    assert_shows(&open("#/part/KM28"), "HE2328");
    assert_shows(&open("#/part/H308"), "In another unit.");
    assert_eq!(open("#/part/H 305").subtitles, ["SKF · Adapter sleeve"]);
    assert_shows(&open("#/part/X1"), "No part is known");
}

fn svg(bearing: &Bearing) -> Option<String> {
    static LOCALE: std::sync::LazyLock<raceway_sheets::Locale> = std::sync::LazyLock::new(english);
    let cx = Context { locale: &LOCALE, inputs: &Inputs::default(), library: &Library::default(), today: "" };
    bearing_drawing(&cx, bearing).map(|drawing| crate::support::svg(&drawing))
}

/// The least and greatest x and y of the hatched rings.
fn ring_extent(svg: &str) -> [f64; 4] {
    let outlines = svg.split("<polygon class=\"hatched").skip(1).map(|rest| rest.split('"').nth(2).unwrap());
    let points = outlines.flat_map(str::split_whitespace).map(|point| point.split_once(',').unwrap());
    points.fold([f64::MAX, f64::MIN, f64::MAX, f64::MIN], |[left, right, top, bottom], (x, y)| {
        let (x, y): (f64, f64) = (x.parse().unwrap(), y.parse().unwrap());
        [left.min(x), right.max(x), top.min(y), bottom.max(y)]
    })
}

#[test]
fn catalogue_bearings_are_drawn_to_scale_with_their_insides() {
    for bearing in sample(2500) {
        let (svg, size) = (svg(bearing).unwrap(), |property| bearing.get(property).unwrap_or(0.0));
        assert!(svg.contains("hatched-back"), "{} has only its outline", bearing.designation);
        // An enlarged detail follows the dimensions.
        let [left, right, top, bottom] = ring_extent(svg.split("<text").next().unwrap());
        let scale = (bottom - top) / size(Property::Outside).max(size(Property::FlangeDiameter));
        let width = size(Property::Width).max(size(Property::InnerWidth));
        assert!((right - left - scale * width).abs() < 0.3, "{}", bearing.designation);
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn any_sizes_give_a_drawing_on_the_paper(
        kind in proptest::sample::select(BearingType::ALL),
        sizes in [-0.3..3.0, -2.0..3.0, -0.3..3.0],
    ) {
        let [bore, wall, width] = sizes.map(|power: f64| 10f64.powf(power));
        let bearing = Bearing::new("", kind).with(Property::Bore, bore).with(Property::Outside, bore + wall).with(Property::Width, width);
        let svg = svg(&bearing).unwrap();
        let [left, right, top, _] = ring_extent(&svg);
        prop_assert!(!svg.contains("NaN") && left >= 0.0 && right <= 420.0 && top >= 0.0, "{left} {right} {top}");
    }
}
