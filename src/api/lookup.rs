//! `search` and `bearing`.
//!
//! Building an object across the wasm border costs far more than a search, so a search returns only numbers.
//! JavaScript asks for each bearing or part once, by its number, and keeps it.

use std::cell::RefCell;

use raceway::catalog::{self, Accessory, Catalog, Correction};
use raceway::designation::{MakersName, Part};
use raceway::lookup::{self, Hit, Results, Wanted};
use raceway::{Bearing, Code, Finding, InputError, Working, input_error};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::arguments::Arguments;
use crate::reply;

/// Beyond this many, the designs that queries have stated are forgotten.
const MOST_DESIGNS: usize = 256;

#[derive(Default)]
struct Memory {
    /// Catalogue rows in designs that queries stated. Their numbers follow those of the catalogue's rows.
    designs: Vec<(usize, Bearing)>,
    /// Counts how often `designs` was emptied.
    generation: u32,
    /// Those of the last search.
    findings: Vec<Finding>,
}

thread_local!(static MEMORY: RefCell<Memory> = RefCell::default());

impl Memory {
    fn number_of(&mut self, results: &Results, hit: &Hit) -> usize {
        if results.is_as_listed(hit) {
            return hit.row;
        }
        let bearing = results.bearing(hit);
        let known = self.designs.iter().position(|design| design.0 == hit.row && design.1 == bearing);
        let place = known.unwrap_or_else(|| {
            self.designs.push((hit.row, bearing));
            self.designs.len() - 1
        });
        catalog::bearings().len() + place
    }
}

fn named(maker: &Option<String>) -> Option<&str> {
    maker.as_deref().map(str::trim).filter(|maker| !maker.is_empty())
}

/// The generation, the total, the counts of findings and of hits, each hit's number and match, and the parts' numbers.
#[wasm_bindgen]
pub fn search_numbers(query: &str, limit: u32, maker: Option<String>) -> Result<Vec<u32>, JsValue> {
    let lists = [lookup::bundled()];
    let results = match named(&maker) {
        Some(maker) => lookup::search_of_maker(query, maker, &lists, limit as usize),
        None => lookup::search(query, &lists, limit as usize, None),
    };
    let results = results.map_err(reply::error)?;
    MEMORY.with_borrow_mut(|memory| {
        if memory.designs.len() > MOST_DESIGNS {
            memory.designs.clear();
            memory.generation = memory.generation.wrapping_add(1);
        }
        let mut numbers = Vec::with_capacity(4 + 2 * results.hits.len() + results.parts.len());
        numbers.extend([
            memory.generation,
            results.total as u32,
            results.findings.len() as u32,
            results.hits.len() as u32,
        ]);
        for hit in &results.hits {
            numbers.push(memory.number_of(&results, hit) as u32);
            numbers.push(hit.matched.index() as u32);
        }
        for &part in &results.parts {
            let offset = std::ptr::from_ref(part).addr() - catalog::accessories().as_ptr().addr();
            numbers.push((offset / size_of::<Accessory>()) as u32);
        }
        memory.findings = results.findings;
        Ok(numbers)
    })
}

/// The bearing with a number of [`search_numbers`], and why it matched.
#[wasm_bindgen]
pub fn numbered_hit(number: usize, matched: usize) -> JsValue {
    #[derive(Serialize)]
    struct Reply {
        #[serde(flatten)]
        bearing: Option<Bearing>,
        r#match: Option<&'static lookup::Match>,
    }
    let bearing = match number.checked_sub(catalog::bearings().len()) {
        None => Some(lookup::bundled().listed(number)),
        Some(place) => MEMORY.with_borrow(|memory| memory.designs.get(place).map(|design| design.1.clone())),
    };
    reply::plain(&Reply { bearing, r#match: lookup::Match::ALL.get(matched) })
}

#[wasm_bindgen]
pub fn numbered_part(number: usize) -> JsValue {
    reply::plain(&catalog::accessories().get(number))
}

#[wasm_bindgen]
pub fn last_findings() -> JsValue {
    MEMORY.with_borrow(|memory| reply::plain(&memory.findings))
}

#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SearchInput {
    /// A designation, a size or a sleeve, as typed. At most 200 characters.
    query: String,
    /// Only this maker's bearings. If it has none of those found, the others' are given, with a warning.
    maker: Option<String>,
    /// The most hits, and the most accessories, to return. 20 if left out.
    limit: Option<f64>,
}

/// Says what is wrong with an input that JavaScript did not take for a query.
pub fn check_search(arguments: Arguments) -> Result<JsValue, InputError> {
    let input: SearchInput = arguments.rest()?;
    raceway::Bounds::new("limit", raceway::Unit::One, 0.0, u32::MAX.into()).check_optional(input.limit)?;
    if input.limit.is_some_and(|limit| limit.fract() != 0.0) {
        return Err(input_error!("wrong_type", "limit"));
    }
    Ok(reply::plain(&input))
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct BearingQuery {
    designation: String,
    maker: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct BearingResult<'a> {
    #[serde(flatten)]
    bearing: &'a Bearing,
    /// Each other maker's row of this number.
    makers: Vec<Bearing>,
    decoded: Vec<Part>,
    other_makers: Vec<MakersName>,
    /// The designations of the other bearings with this bore, outside diameter and width.
    same_size: Vec<&'a str>,
    /// The sleeves for the version with a tapered bore, with their nuts, washers and plates.
    accessories: Vec<&'static Accessory>,
    corrections: Vec<&'static Correction>,
    /// Where the catalogue's row may not be the bearing that was asked for.
    findings: Vec<Finding>,
}

pub fn bearing(arguments: Arguments) -> Result<JsValue, InputError> {
    let BearingQuery { designation, maker } = arguments.rest()?;
    let (lists, mut working) = ([lookup::bundled()], Working::without_steps());
    let wanted = Wanted { designation: &designation, maker: named(&maker), row: None };
    let identity = lists[0].identify_wanted(wanted, &mut working).map_err(|mut error| {
        error.field = error.field.replace("bearing", "designation");
        error
    })?;
    let bearing = &identity.bearing;
    let same_size = lookup::same_size(bearing, &lists, usize::MAX, None);
    let names = same_size.hits.iter().map(|hit| same_size.row(hit).designation.as_str());
    Ok(reply::plain(&BearingResult {
        bearing,
        makers: lists[0].of_other_makers(wanted)?,
        decoded: identity.parts,
        other_makers: identity.other_makers,
        same_size: names.filter(|name| *name != bearing.designation).collect(),
        accessories: catalog::accessories_for(bearing),
        corrections: Catalog::bundled().corrections_of(bearing.made_by(), &bearing.designation)?,
        findings: working.findings,
    }))
}
