//! What a search returns. A hit is a position in a list; its name and its bearing are made only when asked for.

use super::index::List;
use crate::bearing::Variant;
use crate::catalog::Accessory;
use crate::designation::text::Cleaned;
use crate::designation::{Designation, Meaning, Piece, with_taper};
use crate::{Bearing, Finding, Maker, codes};

codes! {
    /// Why a bearing is among the results.
    pub enum Match in "match" {
        /// It has the designation or the size that was asked for.
        Exact = "exact",
        /// It has the same basic number, in another design.
        SameNumber = "same_number",
        /// Its designation, or the number of its cone or cup, begins with the query.
        Begins = "begins",
        /// It takes the sleeve that was asked for.
        TakesPart = "takes_part",
        /// It is only similar.
        Near = "near",
    }
}

/// In which design a row is offered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Design {
    Own,
    /// As the reading at this position of [`Results::readings`] states it.
    AsTyped(usize),
    /// With its own cage, and the other known suffixes of that reading.
    WithSuffixes(usize),
    Tapered,
}

/// One bearing among the results.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hit {
    /// The position of its list among those searched.
    pub list: usize,
    /// Its position in that list.
    pub row: usize,
    pub matched: Match,
    pub(super) design: Design,
}

/// Tells by list and row whether a bearing may be among the results, such as one that is in stock.
pub type Keep<'a> = Option<&'a dyn Fn(usize, usize) -> bool>;

/// The bearings and parts that a query finds, best first.
#[derive(Debug)]
#[non_exhaustive]
pub struct Results<'a> {
    /// How many bearings there are, however few of them `hits` holds.
    pub total: usize,
    pub hits: Vec<Hit>,
    /// The sleeves, nuts, washers and plates whose designation begins with the query.
    pub parts: Vec<&'static Accessory>,
    /// Why nothing was found, or only something near.
    pub findings: Vec<Finding>,
    pub(super) lists: &'a [List<'a>],
    pub(super) readings: Vec<Designation>,
}

/// Gathers hits in order, each row once.
pub(super) struct Collector<'a, 'k> {
    pub results: Results<'a>,
    pub limit: usize,
    keep: Keep<'k>,
    /// One bit for each row of each list.
    seen: Vec<Vec<u32>>,
    /// How many rows `keep` turned down.
    pub dropped: usize,
}

impl<'a, 'k> Collector<'a, 'k> {
    pub fn new(lists: &'a [List<'a>], limit: usize, keep: Keep<'k>) -> Self {
        let hits = Vec::with_capacity(limit.min(32));
        let results = Results { total: 0, hits, parts: Vec::new(), findings: Vec::new(), lists, readings: Vec::new() };
        let seen = lists.iter().map(|list| vec![0; list.rows.len() / 32 + 1]).collect();
        Self { results, limit, keep, seen, dropped: 0 }
    }

    pub fn add(&mut self, list: usize, row: u32, matched: Match, design: Design) {
        let row = row as usize;
        let (word, bit) = (&mut self.seen[list][row / 32], 1 << (row % 32));
        if *word & bit != 0 {
            return;
        }
        *word |= bit;
        if self.keep.is_some_and(|keep| !keep(list, row)) {
            self.dropped += 1;
            return;
        }
        self.results.total += 1;
        if self.results.hits.len() < self.limit {
            self.results.hits.push(Hit { list, row, matched, design });
        }
    }

    /// Whether anything has matched, even if it was then turned down.
    pub fn has_any(&self) -> bool {
        self.results.total + self.dropped + self.results.parts.len() > 0
    }
}

/// Whether a typed suffix goes along to the rows with another cage.
pub(super) fn is_carried(piece: &Piece) -> bool {
    !matches!(piece.meaning, Meaning::Unknown | Meaning::OtherSize | Meaning::InternalDesign | Meaning::XLife)
        && piece.meaning.cage().is_none()
        && !piece.meaning.is_basic()
}

impl<'a> Results<'a> {
    /// The row of a hit, as its list has it.
    pub fn row(&self, hit: &Hit) -> &'a Bearing {
        self.lists[hit.list].row(hit.row)
    }

    /// Whether [`Results::bearing`] depends on the row alone, and not on the query.
    pub fn is_as_listed(&self, hit: &Hit) -> bool {
        hit.design == Design::Own
    }

    /// The design in which a hit is offered.
    pub fn variant(&self, hit: &Hit) -> Variant {
        let own = self.lists[hit.list].keys.readings[hit.row].variant;
        match hit.design {
            Design::Own => own,
            Design::AsTyped(at) => self.readings[at].over(own),
            Design::WithSuffixes(at) => Variant { cage: own.cage, ..self.readings[at].over(own) },
            Design::Tapered => Variant { tapered_bore: true, ..own },
        }
    }

    /// The bearing of a hit, with the design that the query stated.
    pub fn bearing(&self, hit: &Hit) -> Bearing {
        let typed = match hit.design {
            Design::AsTyped(at) | Design::WithSuffixes(at) => Some(&self.readings[at]),
            Design::Own | Design::Tapered => None,
        };
        let mut bearing = self.lists[hit.list].bearing(hit.row as u32, typed);
        bearing.variant = self.variant(hit);
        bearing
    }

    /// The query tidied for this hit: a designation that its list's `find` resolves to [`Results::bearing`].
    pub fn name(&self, hit: &Hit) -> String {
        let (list, row) = (&self.lists[hit.list], self.row(hit));
        let is_timkens = row.made_by() == Some(Maker::Timken);
        let (maker, spaced) = match hit.design {
            Design::Own => return row.designation.clone(),
            Design::Tapered => return with_taper(&row.designation),
            Design::AsTyped(at) => (self.readings[at].maker(), self.readings[at].text.clone()),
            Design::WithSuffixes(at) => {
                let (typed, own) = (&self.readings[at], &list.keys.readings[hit.row].marks);
                let added = typed.suffixes().filter(|piece| is_carried(piece) && !own.has_piece(typed, piece));
                let append = |name: String, piece: &Piece| match piece.meaning {
                    Meaning::Taper if is_timkens => with_taper(&name),
                    _ => name + " " + typed.text_of(piece),
                };
                (typed.maker(), added.fold(row.designation.clone(), append))
            }
        };
        // Timken writes its designations without spaces; other makers need theirs.
        let joined = Cleaned::new(&spaced).text.replace(' ', "");
        let is_same = is_timkens && list.find(&joined).ok() == Some(self.bearing(hit));
        let name = if is_same { joined } else { spaced };
        match maker.filter(|maker| super::is_other_maker(maker, row)) {
            Some(maker) => [maker, " ", &name].concat(),
            None => name,
        }
    }
}
