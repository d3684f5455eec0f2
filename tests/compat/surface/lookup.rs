//! `raceway::lookup`.

use std::fmt::Debug;
use std::ops::Deref;

use raceway::bearing::Variant;
use raceway::catalog::Accessory;
use raceway::designation::{Designation, MakersName, Part};
use raceway::lookup::{self, Filter, Hit, Identity, Index, Keep, List, Match, Results};
use raceway::{Bearing, BearingType, Finding, InputError, Property, Range, Working};

fn browse<'a>(filter: &Filter, lists: &'a [List<'a>], limit: usize, keep: Keep<'_>) -> Results<'a> {
    lookup::browse(filter, lists, limit, keep)
}

const _: fn() -> List<'static> = lookup::bundled;
const _: fn(&str) -> Result<Bearing, InputError> = lookup::find;
const _: fn(&str, &mut Working) -> Result<Identity, InputError> = lookup::identify;

fn same_size<'a>(bearing: &Bearing, lists: &'a [List<'a>], limit: usize, keep: Keep<'_>) -> Results<'a> {
    lookup::same_size(bearing, lists, limit, keep)
}

fn search<'a>(query: &str, lists: &'a [List<'a>], limit: usize, keep: Keep<'_>) -> Result<Results<'a>, InputError> {
    lookup::search(query, lists, limit, keep)
}

const _: usize = lookup::LONGEST_QUERY;

implements!(Filter: Clone, Debug, Default);
fields! { Filter;
    kind: Option<BearingType>,
    maker: Option<String>,
    ranges: Vec<(Property, Range)>,
    order: Option<Property>,
    descending: bool,
}

implements!(Identity: Clone, Debug);
fields! { Identity;
    bearing: Bearing,
    parts: Vec<Part>,
    other_makers: Vec<MakersName>,
}
const _: fn(&Bearing) -> Identity = Identity::of;

implements!(Index<Vec<Bearing>>: Debug);

fn index_new<Rows: Deref<Target = [Bearing]>>(rows: Rows) -> Index<Rows> {
    Index::new(rows)
}

fn index_rows<Rows: Deref<Target = [Bearing]>>(it: &Index<Rows>) -> &[Bearing] {
    Index::rows(it)
}

fn index_list<Rows: Deref<Target = [Bearing]>>(it: &Index<Rows>) -> List<'_> {
    Index::list(it)
}

implements!(List<'static>: Clone, Copy, Debug);

fn list_identify<'a>(it: &List<'a>, designation: &str, working: &mut Working) -> Result<Identity, InputError> {
    List::identify(it, designation, working)
}

fn list_rows<'a>(it: &List<'a>) -> &'a [Bearing] {
    List::rows(it)
}

fn list_rows_of_number<'a>(it: &List<'a>, designation: &Designation) -> Vec<usize> {
    List::rows_of_number(it, designation)
}

fn list_makers<'a>(it: &List<'a>) -> &'a [String] {
    List::makers(it)
}

fn list_find<'a>(it: &List<'a>, designation: &str) -> Result<Bearing, InputError> {
    List::find(it, designation)
}

fn list_listed<'a>(it: &List<'a>, row: usize) -> Bearing {
    List::listed(it, row)
}

implements!(Hit: Clone, Copy, Debug);
fields! { Hit;
    list: usize,
    row: usize,
    matched: Match,
}

fn keep<'a>(same: Keep<'a>) -> Option<&'a dyn Fn(usize, usize) -> bool> {
    same
}

implements!(Results<'static>: Debug);
fields! { Results<'a>;
    total: usize,
    hits: Vec<Hit>,
    parts: Vec<&'static Accessory>,
    findings: Vec<Finding>,
}

fn results_row<'a>(it: &Results<'a>, hit: &Hit) -> &'a Bearing {
    Results::row(it, hit)
}

fn results_is_as_listed<'a>(it: &Results<'a>, hit: &Hit) -> bool {
    Results::is_as_listed(it, hit)
}

fn results_variant<'a>(it: &Results<'a>, hit: &Hit) -> Variant {
    Results::variant(it, hit)
}

fn results_bearing<'a>(it: &Results<'a>, hit: &Hit) -> Bearing {
    Results::bearing(it, hit)
}

fn results_name<'a>(it: &Results<'a>, hit: &Hit) -> String {
    Results::name(it, hit)
}

#[test]
fn every_code_stays() {
    assert_codes! { Match, "match.";
        Exact = "exact", SameNumber = "same_number", Begins = "begins", TakesPart = "takes_part", Near = "near",
    }
}
