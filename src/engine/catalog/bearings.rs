//! The makers' bearings and those of the ISO dimension plans.

use std::borrow::Cow;
use std::sync::LazyLock;

use super::packed::{self, Row};
use super::{estimate_ratings, maker};
use crate::bearing::{Pairing, Ribs, Sealing, Variant};
use crate::{Bearing, BearingType, Code, Property, Working};

/// Every bundled bearing. Those of a dimension plan have no maker.
pub fn bearings() -> &'static [Bearing] {
    static BEARINGS: LazyLock<Vec<Bearing>> = LazyLock::new(|| bearings_with(""));
    &BEARINGS
}

/// Unpacks the bearings that have this text in their designation.
pub(crate) fn bearings_with(part: &str) -> Vec<Bearing> {
    let (mut bearings, mut columns) = (Vec::new(), Vec::new());
    packed::for_each_row(include_str!(concat!(env!("OUT_DIR"), "/bearings.txt")), part, &mut |row| {
        bearings.extend(read(row, &mut columns));
    });
    bearings
}

fn read(row: &Row<'_>, columns: &mut Vec<Option<Property>>) -> Option<Bearing> {
    let mut bearing = Bearing::new(row.text("designation")?, BearingType::from_code(row.text("type")?)?);
    let source = row.text("source")?;
    bearing.source = Some(Cow::Borrowed(source));
    bearing.maker = maker(source).map(Cow::Borrowed);
    bearing.series = row.text("series").map(Cow::Borrowed);
    bearing.variant = row.text("features").map(variant).unwrap_or_default();
    for (property, cell) in row.coded(columns) {
        bearing.set(property, cell.parse().ok()?);
    }
    estimate_ratings(&mut bearing, &mut Working::without_steps());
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
