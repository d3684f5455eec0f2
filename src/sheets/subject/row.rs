//! A bundled bearing's maker and row stand in the inputs, so that no row that is added later changes what they open.
//!
//! `maker` names the maker, and `row` the row's own designation where that differs from the page's. A tool that has
//! several bearings puts its own start before both keys: `a.maker`, `compare.2.row`.

use raceway::Bearing;
use raceway::lookup::Wanted;
use raceway_store::{Changes, Inputs};

use super::Subject;
use crate::catalogues::list_of;

const MAKER: &str = "maker";
pub const ROW: &str = "row";

pub fn is_key(key: &str) -> bool {
    key == MAKER || key == ROW
}

fn entry<'a>(inputs: &'a Inputs, start: &str, key: &str) -> Option<&'a str> {
    inputs.get(&[start, key].concat()).map(str::trim).filter(|text| !text.is_empty())
}

pub fn maker<'a>(inputs: &'a Inputs, start: &str) -> Option<&'a str> {
    entry(inputs, start, MAKER)
}

pub fn wanted<'a>(inputs: &'a Inputs, designation: &'a str) -> Wanted<'a> {
    Wanted { designation, maker: maker(inputs, ""), row: entry(inputs, "", ROW) }
}

fn changes(start: &str, maker: Option<&str>, row: Option<&str>) -> Changes {
    [(MAKER, maker), (ROW, row)].map(|(key, text)| ([start, key].concat(), text.map(str::to_owned))).into()
}

/// The maker of a bundled row. A dimension plan has none, so its name will open a maker's row once there is one.
pub fn maker_of(bearing: &Bearing) -> Option<&str> {
    bearing.maker.as_deref().filter(|_| bearing.source.is_some() && list_of(bearing).is_none())
}

/// Sets both keys, so that nothing stays of a bearing that stood there before. `name` is what it is found by.
pub fn naming(bearing: &Bearing, name: &str, start: &str) -> Changes {
    let maker = maker_of(bearing);
    changes(start, maker, maker.and(Some(bearing.designation.as_str())).filter(|row| *row != name))
}

pub fn cleared(start: &str) -> Changes {
    changes(start, None, None)
}

/// The inputs as the page of one of a tool's bearings would have them.
pub fn of_one(inputs: &Inputs, start: &str) -> Changes {
    changes("", maker(inputs, start), entry(inputs, start, ROW))
}

/// What the inputs do not say yet of the row that a name has opened. What they ask for stays, even if it was not found.
pub fn missing_from(inputs: &Inputs, start: &str, name: &str, subject: &Subject) -> Changes {
    let Some(identity) = subject.identity.as_ref().filter(|_| !subject.is_own) else { return Vec::new() };
    let opened = maker_of(&identity.bearing).unwrap_or_default();
    let mut changes = naming(&identity.bearing, name, start);
    let is_asked_for = maker(inputs, start).is_none_or(|asked| asked.eq_ignore_ascii_case(opened));
    changes.retain(|(key, text)| is_asked_for && text.is_some() && entry(inputs, "", key).is_none());
    changes
}
