//! Leafing through the lists with filters.

use super::index::List;
use super::ranked;
use super::results::{Collector, Design, Keep, Match, Results};
use crate::{Bearing, BearingType, Property, Range};

/// Which bearings to list, and in which order.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Filter {
    pub kind: Option<BearingType>,
    /// An empty name asks for the bearings without a maker.
    pub maker: Option<String>,
    /// A bearing that lacks a value is outside every range of it.
    pub ranges: Vec<(Property, Range)>,
    /// The bore, if not given. Bearings that lack the value come last.
    pub order: Option<Property>,
    pub descending: bool,
}

impl Filter {
    fn admits(&self, bearing: &Bearing) -> bool {
        // A bound typed in inches must not lose the bearing that lies on it.
        let within = |value: f64, range: &Range| value >= range.min * (1.0 - 1e-9) && value <= range.max * (1.0 + 1e-9);
        self.kind.is_none_or(|kind| kind == bearing.kind)
            && self
                .maker
                .as_ref()
                .is_none_or(|maker| maker.eq_ignore_ascii_case(bearing.maker.as_deref().unwrap_or_default()))
            && self
                .ranges
                .iter()
                .all(|(property, range)| bearing.get(*property).is_some_and(|value| within(value, range)))
    }

    fn rank(&self, bearing: &Bearing) -> u32 {
        // The bits of a positive float rise with it.
        let bits = bearing.get(self.order.unwrap_or(Property::Bore)).map(|value| (value as f32).abs().to_bits());
        bits.map_or(u32::MAX, |bits| if self.descending { u32::MAX / 2 - bits } else { bits })
    }
}

/// The bearings that pass a filter, in its order.
pub fn browse<'a>(filter: &Filter, lists: &'a [List<'a>], limit: usize, keep: Keep<'_>) -> Results<'a> {
    let (mut places, mut order) = (Vec::new(), Vec::new());
    for (at, list) in lists.iter().enumerate() {
        for (row, bearing) in
            (0..).zip((0..list.rows.len()).map(|row| list.row(row))).filter(|row| filter.admits(row.1))
        {
            order.push(ranked(filter.rank(bearing), places.len() as u32));
            places.push((at, row));
        }
    }
    order.sort_unstable();
    let mut found = Collector::new(lists, limit, keep);
    for (at, row) in order.into_iter().map(|ranked| places[ranked as u32 as usize]) {
        found.add(at, row, Match::Exact, Design::Own);
    }
    found.results
}
