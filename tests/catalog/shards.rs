//! The catalogue in shards answers as the whole one does, and says what it lacks.

use std::path::Path;

use raceway::designation::Designation;
use raceway::lookup::{self, Filter, Finder};
use raceway::{Property, Working, catalog};

use crate::packing::catalog::{Lists, read};
use crate::packing::shards::{Shard, cut};

pub fn lists() -> Lists {
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("catalog")).unwrap()
}

/// A finder that has nothing yet, and the host that supplies it.
pub struct Site {
    pub finder: &'static Finder,
    shards: Vec<Shard>,
}

impl Site {
    pub fn of(lists: &Lists) -> Self {
        let shards = cut(lists);
        let of_rows = shards.iter().map(|shard| shard.name.as_str()).filter(|name| name.parse::<u32>().is_ok());
        Self { finder: Finder::awaiting(of_rows.collect::<Vec<_>>().join(" ")), shards }
    }

    /// Asks until nothing is wanted any more. Gives the answer and the shards that it took.
    pub fn ask<T>(&self, question: impl Fn(&'static Finder) -> T) -> (T, Vec<&'static str>) {
        let mut fetched = Vec::new();
        loop {
            let (answer, is_whole) = self.finder.watch(|| question(self.finder));
            let wanted = self.finder.take_wanted();
            assert_eq!(is_whole, wanted.is_empty());
            if is_whole {
                return (answer, fetched);
            }
            for name in wanted {
                let shard = self.shards.iter().find(|shard| shard.name == name).unwrap();
                assert!(self.finder.supply(name, shard.text.clone()));
                fetched.push(name);
            }
        }
    }
}

#[test]
fn a_bearing_needs_one_shard_and_no_index() {
    let site = Site::of(&lists());
    let identify = |finder: &'static Finder| finder.identify("22230 EM W33".into(), &mut Working::new());
    assert_eq!(identify(site.finder).unwrap_err().code, "catalog_not_loaded");
    let (identity, fetched) = site.ask(identify);
    // Timken's catalogue, 22230EM.
    assert_eq!(identity.unwrap().bearing.get(Property::Outside), Some(270.0));
    assert!(matches!(fetched[..], [name] if name != "index"), "{fetched:?}");
}

#[test]
fn an_outline_never_passes_for_a_bearing() {
    let site = Site::of(&lists());
    assert_eq!(site.ask(|finder| finder.list().rows().len()), (catalog::bearings().len(), vec!["index"]));
    assert_eq!(site.finder.find("22230").unwrap_err().code, "catalog_not_loaded");
}

#[test]
fn a_page_that_a_host_sends_for_a_missing_file_is_no_shard() {
    let site = Site::of(&lists());
    let text = &site.shards[0].text;
    for wrong in ["<!doctype html><title>Not found</title>\n\n", "", &text[..text.len() - 1]] {
        assert!(!site.finder.supply("0", wrong.to_owned()));
    }
    assert!(!site.finder.supply("no such shard", text.clone()));
    assert_eq!(site.finder.absent().len(), site.shards.len());
}

#[test]
fn the_shards_hold_every_row_once() {
    let site = Site::of(&lists());
    let (rows, _) = site.ask(|finder| finder.bearings());
    assert!(rows.unwrap().into_iter().eq(catalog::bearings()));
    assert_eq!(site.ask(|finder| finder.parts().map(|parts| parts.all())).0, Ok(catalog::accessories()));
}

#[test]
fn a_shard_answers_as_the_whole_catalogue_does() {
    let (site, mut answered) = (Site::of(&lists()), 0);
    for name in catalog::bearings().iter().map(|bearing| &bearing.designation) {
        let number = Designation::read(name).parts().into_iter().take(2).map(|part| part.text).collect::<String>();
        let cone = name.split('/').next().unwrap().to_owned();
        let short = name.replacen("618", "68", 1).replacen("619", "69", 1);
        let dressed = [format!("skf {name} c3"), format!("{number}2RS"), format!("{number} K"), format!("4T-{number}")];
        let bare = name.replace(['/', '-', ' '], "");
        for typed in [name.clone(), name.replace('/', " "), bare, number, cone, short].into_iter().chain(dressed) {
            let ask = |finder: &'static Finder| {
                let mut working = Working::new();
                (finder.identify(typed.as_str().into(), &mut working).map(|it| it.bearing), working.findings)
            };
            let whole = ask(Finder::bundled());
            assert_eq!(site.ask(ask).0, whole, "{typed}");
            answered += usize::from(whole.0.is_ok());
        }
    }
    assert!(answered > 5 * catalog::bearings().len());
}

#[test]
fn the_index_finds_what_the_whole_catalogue_does() {
    let site = Site::of(&lists());
    for query in ["22230", "222", "25x52x15", "29.9x62.1x17.2", "H2328", "LM67048/10", "22238EN", "62O5", "nu208"] {
        let ask = |finder: &'static Finder| {
            let lists = [finder.list()];
            let results = lookup::search(query, &lists, 30, None).unwrap();
            (
                results.hits.iter().map(|hit| (results.name(hit), results.bearing(hit))).collect::<Vec<_>>(),
                results.parts,
            )
        };
        assert!(!ask(Finder::bundled()).0.is_empty());
        assert_eq!(site.ask(ask).0, ask(Finder::bundled()), "{query}");
    }
    let mut filter = Filter::default();
    filter.order = Some(Property::DynamicRating);
    let weakest = |finder: &'static Finder| {
        let lists = [finder.list()];
        let results = lookup::browse(&filter, &lists, 30, None);
        results.hits.iter().map(|hit| results.bearing(hit)).collect::<Vec<_>>()
    };
    assert_eq!(site.ask(weakest).0, weakest(Finder::bundled()));
}
