//! Search as people type: by designation, by size, by sleeve, and failing those by what is near.

use super::identity::remark_on_wanted;
use super::index::{List, Role};
use super::resolve::Resolution;
use super::results::{Collector, Design, Keep, Match, Results};
use super::size::{Dimensions, ROW_BITS, TypedSize};
use super::wanted::is_made_by;
use super::{Wanted, check_length, near, parts};
use crate::designation::text::{self, Cleaned};
use crate::designation::{Designation, Meaning};
use crate::{Bearing, InputError, Property, Unit, Working, key};

/// The bearings of several lists that match a query. Among equally good hits an earlier list comes first.
///
/// ```
/// use raceway::lookup;
/// let lists = [lookup::bundled()];
/// let results = lookup::search("22230 em w33", &lists, 10, None).unwrap();
/// assert_eq!(results.name(&results.hits[0]), "22230EMW33");
/// ```
pub fn search<'a>(query: &str, lists: &'a [List<'a>], limit: usize, keep: Keep<'_>) -> Result<Results<'a>, InputError> {
    check_length(query, "query")?;
    let mut found = Collector::new(lists, limit, keep);
    let capitals = text::capitals(query.trim());
    let mut working = Working::without_steps();
    let cleaned = Cleaned::of_capitals(&capitals);
    let size = TypedSize::find(&capitals, false);
    if let Some(size) = &size {
        // A user's list may name a bearing by its size, and a shop's title gives the designation beside it.
        found.add_beginning(&text::key(&cleaned.text), Match::Begins);
        let beside = [&capitals[..size.at.start], " ", &capitals[size.at.end..]].concat();
        found.add_named(&Cleaned::of_capitals(&beside), Match::Exact);
        found.add_size(size, &mut working);
    }
    if !found.has_any() && !cleaned.text.is_empty() {
        found.add_designation(&cleaned, &capitals, &mut working);
    }
    if found.results.total == 0 && found.dropped > 0 {
        working.note(key!("search.all_filtered")).with("count", found.dropped as f64);
    } else if !found.has_any() && !capitals.is_empty() {
        match size.map(|size| size.readings()[0]) {
            Some(size) => explain_size(size, &mut working),
            None if working.findings.is_empty() => {
                working.note(key!("search.not_understood"));
            }
            None => {}
        }
    }
    found.results.findings = working.findings;
    Ok(found.results)
}

/// As [`search`], for one maker's bearings. If that maker has none of them, it gives the others' and says so.
#[doc(hidden)]
pub fn search_of_maker<'a>(
    query: &str,
    maker: &str,
    lists: &'a [List<'a>],
    limit: usize,
) -> Result<Results<'a>, InputError> {
    check_length(maker, "maker")?;
    let own = search(query, lists, limit, Some(&|list, row| is_made_by(maker, &lists[list].rows[row])))?;
    if own.total > 0 {
        return Ok(own);
    }
    let (mut all, mut working) = (search(query, lists, limit, None)?, Working::without_steps());
    if let Some(first) = all.hits.first() {
        remark_on_wanted(&Wanted { maker: Some(maker), ..query.into() }, all.row(first), &mut working);
    }
    all.findings.extend(working.findings);
    Ok(all)
}

/// The bearings with the bore, outside diameter and width of this one, itself included if it is listed.
pub fn same_size<'a>(bearing: &Bearing, lists: &'a [List<'a>], limit: usize, keep: Keep<'_>) -> Results<'a> {
    let mut found = Collector::new(lists, limit, keep);
    let size = [Property::Bore, Property::Outside, Property::Width].map(|size| bearing.get(size));
    if let [Some(bore), Some(outside), Some(width)] = size {
        found.add_dimensions(&[[bore as f32, outside as f32, width as f32]], false);
    }
    found.results
}

fn explain_size([bore, outside, _]: Dimensions, working: &mut Working) {
    let known = if bore.is_nan() { outside } else { bore };
    let mm = |size: f32| Unit::Millimetre.of((f64::from(size) * 1000.0).round() / 1000.0);
    if bore.is_nan() || outside.is_nan() {
        working.note(key!("search.no_such_diameter")).with("diameter", mm(known));
    } else {
        working.note(key!("search.no_such_size")).with("bore", mm(bore)).with("outside", mm(outside));
    }
}

/// Says what a number stands for that no list has.
fn explain_number(typed: &Designation, working: &mut Working) {
    match (typed.kind(), typed.bore_mm()) {
        (Some(kind), Some(bore)) => {
            let finding = working.note(key!("search.number_not_listed")).with("number", typed.stem.as_str());
            finding.with("type", kind).with("bore", Unit::Millimetre.of(bore));
        }
        (Some(_), None) if typed.has(Meaning::Cone) => {
            working.note(key!("search.rings_not_listed")).with("number", typed.stem.as_str());
        }
        _ => {}
    }
}

impl Collector<'_, '_> {
    fn add_designation(&mut self, cleaned: &Cleaned, capitals: &str, working: &mut Working) {
        let key = text::key(&cleaned.text);
        let lists = self.results.lists;
        let resolutions: Vec<Resolution> =
            lists.iter().map(|list| list.resolve(cleaned, &key, &Wanted::default())).collect();
        let Some(typed) = resolutions.first().map(|resolution| &resolution.typed) else { return };
        // An unknown suffix may be a known one half typed.
        if typed.has(Meaning::Unknown) && resolutions.iter().all(|resolution| !resolution.is_named()) {
            self.add_beginning(&key, Match::Begins);
        }
        let is_slip =
            !self.has_any() && lists.iter().zip(&resolutions).any(|(list, found)| near::is_slip(list, found, &key));
        let has_fit = self.add_resolved(&resolutions, if is_slip { Match::Near } else { Match::Exact });
        if has_fit {
            self.add_other_designs(&resolutions, Match::SameNumber);
        }
        self.add_beginning(&key, Match::Begins);
        if typed.suffixes().next().is_none() && typed.stem.as_bytes() != key {
            self.add_beginning(typed.stem.as_bytes(), Match::Begins);
        }
        parts::add(self, &key, Match::TakesPart);

        if is_slip {
            working.note(key!("search.near_name"));
        } else if !self.has_any()
            && !typed.is_cut_short()
            && resolutions.iter().any(|found| !found.candidates.is_empty())
        {
            self.add_other_designs(&resolutions, Match::Near);
            working.warn(if resolutions.iter().any(|found| found.is_widened) {
                key!("search.wider_when_sealed")
            } else {
                key!("search.design_not_listed")
            });
        } else if !self.has_any() {
            if let Some(size) = TypedSize::find(capitals, true) {
                self.add_size(&size, working);
            }
            if !self.has_any() {
                explain_number(typed, working);
                near::add(self, cleaned, typed);
                if self.has_any() {
                    working.note(key!("search.near_name"));
                }
            }
        }
        if has_fit {
            self.results.readings.extend(resolutions.into_iter().map(|resolution| resolution.typed));
        }
    }

    /// Adds the rows that a text names, if there are any.
    pub(super) fn add_named(&mut self, cleaned: &Cleaned, matched: Match) {
        if cleaned.text.is_empty() {
            return;
        }
        let key = text::key(&cleaned.text);
        let resolutions: Vec<Resolution> =
            self.results.lists.iter().map(|list| list.resolve(cleaned, &key, &Wanted::default())).collect();
        self.add_resolved(&resolutions, matched);
        self.results.readings.extend(resolutions.into_iter().map(|resolution| resolution.typed));
    }

    /// Adds the rows that fit. The caller then appends the resolutions' readings to the results.
    fn add_resolved(&mut self, resolutions: &[Resolution], matched: Match) -> bool {
        let (first_reading, mut has_fit) = (self.results.readings.len(), false);
        for only_best in [true, false] {
            for (at, resolution) in resolutions.iter().enumerate() {
                let equals = resolution.equals().count();
                for (place, candidate) in resolution.candidates.iter().enumerate().take_while(|next| next.1.fits) {
                    if only_best == (place < equals) {
                        let design = resolution.design(&self.results.lists[at], place, matched == Match::Near);
                        let matched = if only_best || matched == Match::Near { matched } else { Match::SameNumber };
                        self.add(at, candidate.row, matched, design(first_reading + at));
                        has_fit = true;
                    }
                }
            }
        }
        has_fit
    }

    fn add_other_designs(&mut self, resolutions: &[Resolution], matched: Match) {
        for (at, resolution) in resolutions.iter().enumerate() {
            for candidate in &resolution.candidates {
                self.add(at, candidate.row, matched, Design::Own);
            }
        }
    }

    pub(super) fn add_beginning(&mut self, key: &[u8], matched: Match) {
        for (at, list) in self.results.lists.iter().enumerate() {
            for entry in list.keys.beginning(key) {
                let is_name =
                    matched != Match::Near && entry.role == Role::Name && list.keys.key(entry).len() == key.len();
                self.add(at, entry.row, if is_name { Match::Exact } else { matched }, Design::Own);
            }
        }
    }

    fn add_size(&mut self, size: &TypedSize, working: &mut Working) {
        let readings = size.readings();
        if !self.add_dimensions(&readings, false) && self.add_dimensions(&readings, true) {
            working.note(key!("search.near_size"));
        }
    }

    /// Adds the rows of the first reading that has any.
    fn add_dimensions(&mut self, readings: &[Dimensions], near: bool) -> bool {
        for &wanted in readings {
            let mut rows: Vec<Vec<u64>> = self.results.lists.iter().map(|list| list.of_size(wanted, near)).collect();
            if rows.iter().all(Vec::is_empty) {
                continue;
            }
            rows.iter_mut().for_each(|rows| rows.reverse());
            while let Some((_, at)) =
                rows.iter().zip(0..).filter_map(|(rows, at)| Some((rows.last()? >> ROW_BITS, at))).min()
            {
                let row = rows[at].pop().unwrap_or_default() as u32 % (1 << ROW_BITS);
                self.add(at, row, if near { Match::Near } else { Match::Exact }, Design::Own);
            }
            return true;
        }
        false
    }
}
