//! Pages over a catalogue that arrives in shards, and the maker and row that links and sessions hold.

use std::path::Path;

use raceway::Code;
use raceway::lookup::Finder;
use raceway_sheets::block::leaves;
use raceway_sheets::embed::events;
use raceway_sheets::library::Library;
use raceway_sheets::sessions::Command;
use raceway_sheets::{Action, Address, Block, Context, Page, Tab};
use raceway_store::MemoryHost;

use crate::packing::catalog::read;
use crate::packing::shards::{Shard, cut};
use crate::support::{english, open, open_in};

fn shards() -> Vec<Shard> {
    cut(&read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../catalog")).unwrap())
}

fn empty_library(shards: &[Shard]) -> Library {
    let of_rows = shards.iter().map(|shard| shard.name.as_str()).filter(|name| name.parse::<u32>().is_ok());
    Library::new(Finder::awaiting(of_rows.collect::<Vec<_>>().join(" ")))
}

/// Supplies what a page wants until it is there. Until then it must show no result.
fn wait_for(link: &str, shards: &[Shard]) -> (Page, Vec<&'static str>) {
    let (library, mut fetched) = (empty_library(shards), Vec::new());
    let catalog = library.catalogues.bundled;
    loop {
        let page = open_in(&english(), &library, link);
        let wanted = catalog.take_wanted();
        assert_eq!(page.is_waiting, !wanted.is_empty(), "{link}");
        if !page.is_waiting {
            return (page, fetched);
        }
        assert!(page.sheet.results.iter().all(|block| *block == Block::Note("Loading…".into())), "{link}");
        assert!(!format!("{page:?}").contains("message: Some"), "{link}");
        for name in wanted {
            assert!(catalog.supply(name, shards.iter().find(|shard| shard.name == name).unwrap().text.clone()));
            fetched.push(name);
        }
    }
}

#[test]
fn a_page_shows_nothing_until_it_can_show_what_the_whole_catalogue_gives() {
    let conditions = "radial_kn=9&speed_rpm=900&on_sleeve=true";
    let of_bearing = |name| Tab::ALL.iter().map(move |tab| format!("#/bearing/{name}/{}?{conditions}", tab.code()));
    let others = [
        "#/bearing/99999",
        "#/search?q=25x52x15",
        "#/search?q=H2328",
        "#/part/H2328",
        "#/examples/timken-2",
        "#/tools/browse?order=c_kn",
        "#/tools/compare?compare.0.bearing=6205&compare.1.bearing=30205",
        "#/tools/selection?radial_kn=9&speed_rpm=900",
        "#/tools/shaft?a.bearing=30206&b.bearing=32208",
    ];
    let shards = shards();
    for link in ["22220KEJ", "1208K"].into_iter().flat_map(of_bearing).chain(others.map(str::to_owned)) {
        assert_eq!(wait_for(&link, &shards).0, open(&link), "{link}");
    }
}

#[test]
fn the_first_result_needs_one_shard() {
    let shards = shards();
    for name in ["22230EMW33", "6205-2RS", "6805", "LM67048%2F10", "NU%20208"] {
        for tab in ["summary", "fits", "life", "lubrication"] {
            let (_, fetched) = wait_for(&format!("#/bearing/{name}/{tab}?radial_kn=2&speed_rpm=1200"), &shards);
            assert!(matches!(fetched[..], [one] if one != "index"), "{name} {tab}: {fetched:?}");
        }
    }
}

#[test]
fn a_host_hears_of_no_quote_while_its_sleeve_is_unknown() {
    let shards = shards();
    let (library, address) = (empty_library(&shards), Address::parse("#/bearing/22220KEJ"));
    let cx = Context { locale: &english(), inputs: &address.inputs, library: &library, today: "" };
    let (parts, others): (Vec<_>, Vec<_>) = shards.iter().partition(|shard| shard.name == "parts");
    others.iter().for_each(|shard| assert!(cx.catalog().supply(&shard.name, shard.text.clone())));
    assert!(events(&cx, &address.route).is_none());
    assert!(cx.catalog().supply("parts", parts[0].text.clone()));
    assert!(format!("{:?}", events(&cx, &address.route)).contains("H320"));
}

/// The link after these edits, which is also what the session holds.
fn edited(link: &str, edits: &[(&str, &str)]) -> String {
    let (host, mut library, mut address) = (MemoryHost::default(), Library::default(), Address::parse(link));
    library.arrive(&host, &mut address, None);
    for (key, text) in edits {
        library.change(&host, &english(), &mut address, &vec![((*key).to_owned(), Some((*text).to_owned()))]);
    }
    if edits.is_empty() {
        library.run(&host, &english(), &mut address, &Command::Save);
    }
    assert!(link.contains("compare") || library.sessions.current().unwrap().entries == address.inputs);
    address.link()
}

#[test]
fn a_session_holds_the_maker_and_the_row() {
    let load = [("radial_kn", "9")];
    assert_eq!(edited("#/bearing/22230", &load), "#/bearing/22230?maker=Timken&radial_kn=9&row=22230EJ");
    assert_eq!(edited("#/bearing/22230EM", &[]), "#/bearing/22230EM?maker=Timken");
    // A standard size has no maker, and what was asked for in vain stays, with its warning.
    assert_eq!(edited("#/bearing/6205", &load), "#/bearing/6205?radial_kn=9");
    assert_eq!(edited("#/bearing/22230?maker=NSK", &load), "#/bearing/22230?maker=NSK&radial_kn=9");
    assert!(format!("{:?}", open("#/bearing/22230/fits?maker=NSK")).contains("does not have this bearing from NSK"));
}

#[test]
fn a_name_that_is_typed_anew_gets_its_own_row() {
    let typed = |key| [(key, "22230"), (key, "1208 ETN9")];
    assert_eq!(edited("#/tools/shaft", &typed("b.bearing")), "#/tools/shaft?b.bearing=1208%20ETN9&b.maker=SKF");
    assert_eq!(
        edited("#/tools/compare", &typed("compare.1.bearing")[..1]),
        "#/tools/compare?compare.1.bearing=22230&compare.1.maker=Timken&compare.1.row=22230EJ"
    );
}

#[test]
fn the_row_of_a_link_is_the_one_that_opens() {
    let names_row = |link: &str| format!("{:?}", open(link)).contains("\"22230EM");
    for (link, row) in [
        ("#/tools/compare?compare.0.bearing=22230", "&compare.0.maker=Timken&compare.0.row=22230EM"),
        ("#/tools/shaft?a.bearing=22230", "&a.maker=Timken&a.row=22230EM"),
    ] {
        assert!(!names_row(link) && names_row(&[link, row].concat()), "{link}");
    }
    assert!(format!("{:?}", open("#/bearing/22230?maker=Timken&row=22230EM")).contains("Shown: 22230EM."));
}

#[test]
fn the_links_that_pages_make_name_the_maker() {
    let page = open("#/search?q=22230%20W33");
    let (mut links, blocks) = (Vec::new(), leaves(&page.sheet.results));
    for block in blocks {
        match block {
            Block::Cards(cards) => links.extend(cards.iter().map(|card| card.address.link())),
            Block::Buttons(buttons) => links.extend(buttons.iter().filter_map(|button| match &button.action {
                Action::Go(address) => Some(address.link()),
                _ => None,
            })),
            _ => {}
        }
    }
    assert_eq!(links[0], "#/bearing/22230EJW33?maker=Timken&row=22230EJ");
    assert!(links.last().unwrap().contains("compare.1.maker=Timken&compare.1.row=22230EM"), "{links:?}");
    assert!(format!("{:?}", open("#/bearing/22230/report")).contains("#/bearing/22230?maker=Timken&row=22230EJ"));
}
