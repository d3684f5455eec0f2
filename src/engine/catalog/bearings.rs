//! The makers' bearings and those of the ISO dimension plans.

use std::borrow::Cow;

use super::estimate_ratings;
use super::packed::{self, Codes, Row};
use crate::bearing::{Pairing, Ribs, Sealing, Variant};
use crate::{Bearing, BearingType, Code, Property, Working};

/// The rows of a shard or of the index.
#[derive(Default)]
pub(super) struct Bearings {
    pub rows: Vec<Bearing>,
    /// Of an index: each row's shard, and its position there. Empty where the rows are whole.
    pub places: Vec<(usize, usize)>,
}

impl Bearings {
    pub fn unpack(text: &'static str) -> Self {
        let (mut all, mut columns, mut counts) = (Self::default(), Codes::default(), Vec::new());
        packed::for_each_row(text, &mut |row| {
            let Some(mut bearing) = read(row, &mut columns) else { return };
            if let Some(shard) = row.text("shard").and_then(|cell| cell.parse::<usize>().ok()) {
                counts.resize(counts.len().max(shard + 1), 0);
                all.places.push((shard, counts[shard]));
                counts[shard] += 1;
            } else {
                estimate_ratings(&mut bearing, &mut Working::without_steps());
            }
            all.rows.push(bearing);
        });
        all
    }
}

fn read(row: &Row<'_>, columns: &mut Codes<Property>) -> Option<Bearing> {
    let mut bearing = Bearing::new(row.text("designation")?, BearingType::from_code(row.text("type")?)?);
    bearing.source = row.text("source").map(Cow::Borrowed);
    bearing.maker = row.text("maker").map(Cow::Borrowed);
    bearing.series = row.text("series").map(Cow::Borrowed);
    bearing.variant = row.text("features").map(variant).unwrap_or_default();
    for (property, cell) in row.coded(columns) {
        bearing.set(property, cell.parse().ok()?);
    }
    Some(bearing)
}

fn variant(features: &str) -> Variant {
    let has = |feature: &str| features.split(' ').any(|word| word == feature);
    Variant {
        tapered_bore: has("tapered_bore"),
        sealing: has("sealed").then_some(Sealing::Sealed),
        pairing: features.split(' ').find_map(Pairing::from_code),
        ribs: features.split(' ').find_map(Ribs::from_code),
        explorer: has("explorer"),
        inch: has("inch"),
        flanged: has("flanged"),
        extended_inner_ring: has("extended_inner_ring"),
        ..Variant::default()
    }
}
