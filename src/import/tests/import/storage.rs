use raceway::Property::*;
use raceway::bearing::Sealing;
use raceway_import::stored::{self, Part};

use crate::support::*;

const VERSION_1: &str = include_str!("stored-list-1.txt");

fn unpack(text: &str, source: &str) -> Option<Part> {
    Part::unpack(text, source, raceway::lookup::Finder::bundled())
}

#[test]
fn version_1_still_loads() {
    let part = unpack(VERSION_1, "stock.csv").unwrap();
    let sealed = part.list().find("6205 2rs").unwrap();
    assert_eq!((sealed.get(DynamicRating), sealed.variant.sealing), (Some(14.5), Some(Sealing::Sealed)));
    assert_eq!((sealed.maker.as_deref(), sealed.source.as_deref()), (Some("Acme"), Some("stock.csv")));
    let offer = part.offer(0).unwrap();
    assert_eq!(
        (offer.stock, offer.price, offer.link.as_deref()),
        (Some(12.0), Some(3.9), Some("https://shop.example/1"))
    );
    assert!(part.bearings()[1].variant.inch && part.offer(1).is_none());
    assert_eq!((part.bearings()[2].maker.as_deref(), part.bearings()[2].get(Bore)), (Some("Timken"), Some(100.0)));
}

#[test]
fn a_later_version_or_a_cut_text_is_not_loaded() {
    assert!(unpack(&VERSION_1.replace("list-1", "list-2"), "").is_none());
    assert!(unpack(&VERSION_1[..100], "").is_none());
}

#[test]
fn what_is_stored_comes_back_the_same() {
    let import = read_cleanly(
        "Designation;Maker;d;D;B;C [lbf];Price\n7205 B;\"Two\tlines\nhere\";25;52;15;3333;1.5\n22220-E1-K;FAG;;;;;200\n",
    );
    let part = unpack(&stored::pack(&import.articles)[0], "").unwrap();
    assert_eq!(part.bearings().len(), 2);
    for (row, article) in import.articles.iter().enumerate() {
        assert!(part.bearings()[row].properties().eq(article.bearing.properties()));
        assert_eq!((&part.bearings()[row].maker, part.offer(row)), (&article.bearing.maker, article.offer.as_deref()));
    }
    assert_eq!(part.bearings()[0], import.articles[0].bearing);
    assert_eq!(part.bearings()[1].designation, "FAG 22220-E1-K");
}
