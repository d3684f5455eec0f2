//! Which parts mount which bearing, by the makers' own indexes.

use std::sync::LazyLock;

use super::packed::{self, Row};
use super::{Accessory, AccessoryKind, accessories, accessory, bearings};
use crate::designation::BasicNumber;
use crate::{Bearing, BearingType, Code};

pub(super) struct Link {
    /// Timken's basic number or SKF's whole designation.
    bearing: &'static str,
    pub sleeve: &'static str,
    pub kind: AccessoryKind,
    pub shaft_mm: Option<f64>,
    pub source: &'static str,
}

pub(super) fn links() -> &'static [Link] {
    static LINKS: LazyLock<Vec<Link>> = LazyLock::new(|| {
        let mut links = Vec::new();
        packed::for_each_row(include_str!(concat!(env!("OUT_DIR"), "/sleeve-index.txt")), "", &mut |row| {
            links.extend(read(row));
        });
        links
    });
    &LINKS
}

fn read(row: &Row<'_>) -> Option<Link> {
    Some(Link {
        bearing: row.text("bearing")?,
        sleeve: row.text("sleeve")?,
        kind: AccessoryKind::from_code(row.text("kind")?)?,
        shaft_mm: row.text("shaft_mm").and_then(|cell| cell.parse().ok()),
        source: row.text("source")?,
    })
}

/// Whether an index entry means this bearing, or its version with a tapered bore.
fn means(entry: &str, bearing: &Bearing) -> bool {
    let same_size = || BasicNumber::of(entry).size() == BasicNumber::of(&bearing.designation).size();
    match (bearing.maker.as_deref(), bearing.kind) {
        (Some("Timken"), BearingType::SphericalRoller) => same_size() && !entry.contains(' '),
        // A sealed bearing needs a sleeve whose washer clears the seal.
        (Some("SKF"), BearingType::SelfAligningBall) => {
            same_size() && entry.contains(' ') && entry.contains("2RS") == bearing.variant.sealing.is_some()
        }
        _ => false,
    }
}

/// Whether a sleeve is the one that an index names, or that one bored for an inch shaft (`HE`, `HA` for `H`).
fn stands_for(sleeve: &Accessory, indexed: &str) -> bool {
    let size = sleeve.designation.strip_prefix("HE").or_else(|| sleeve.designation.strip_prefix("HA"));
    sleeve.designation == indexed || size.is_some() && size == indexed.strip_prefix('H')
}

/// The sleeves and kits for a bearing. They fit only its version with a tapered bore, whichever version is given.
pub fn sleeves_for(bearing: &Bearing) -> Vec<&'static Accessory> {
    let mut sleeves = Vec::new();
    for link in links().iter().filter(|link| means(link.bearing, bearing)) {
        sleeves.extend(accessory(link.sleeve));
        sleeves.extend(
            accessories().iter().filter(|part| part.designation != link.sleeve && stands_for(part, link.sleeve)),
        );
    }
    sleeves.extend(accessories().iter().filter(|kit| kit.bearing.is_some_and(|entry| means(entry, bearing))));
    sleeves
}

/// The one of [`sleeves_for`] that has this name, else the first.
pub fn chosen_sleeve(bearing: &Bearing, name: Option<&str>) -> Option<&'static Accessory> {
    let sleeves = sleeves_for(bearing);
    sleeves.iter().find(|sleeve| Some(sleeve.designation) == name).or(sleeves.first()).copied()
}

/// [`sleeves_for`], followed by their nuts, washers, plates and hydraulic nuts, each once.
pub fn accessories_for(bearing: &Bearing) -> Vec<&'static Accessory> {
    let mut parts = sleeves_for(bearing);
    for index in 0..parts.len() {
        for companion in parts[index].companions() {
            if !parts.iter().any(|part| part.designation == companion.designation) {
                parts.push(companion);
            }
        }
    }
    parts
}

/// The bundled bearings that take a sleeve, or that are in a kit. Timken's need the tapered bore (K) ordered.
pub fn bearings_for(sleeve: &Accessory) -> Vec<&'static Bearing> {
    let indexed = links().iter().filter(|link| stands_for(sleeve, link.sleeve)).map(|link| link.bearing);
    let entries: Vec<_> = indexed.chain(sleeve.bearing).collect();
    let takes = |bearing: &Bearing, entry: &str| {
        if entry.contains(' ') { entry == bearing.designation } else { means(entry, bearing) }
    };
    bearings().iter().filter(|bearing| entries.iter().any(|entry| takes(bearing, entry))).collect()
}
