//! The accessories, and which of them mount which bearing by the makers' own indexes.

use super::accessory::{self, Accessory};
use super::packed::{self, Codes, Row};
use super::{AccessoryKind, Measure};
use crate::designation::BasicNumber;
use crate::{Bearing, Code, Maker};

/// Every accessory, with the makers' indexes of sleeves.
#[derive(Default)]
pub struct Parts {
    all: Vec<Accessory>,
    links: Vec<Link>,
}

struct Link {
    /// A basic number, which stands for all its designs, or a whole designation.
    bearing: &'static str,
    maker: Maker,
    sleeve: &'static str,
    kind: AccessoryKind,
    shaft_mm: Option<f64>,
    source: &'static str,
}

fn read_link(row: &Row<'_>) -> Option<Link> {
    Some(Link {
        bearing: row.text("bearing")?,
        maker: row.maker()?,
        sleeve: row.text("sleeve")?,
        kind: AccessoryKind::from_code(row.text("kind")?)?,
        shaft_mm: row.text("shaft_mm").and_then(|cell| cell.parse().ok()),
        source: row.text("source")?,
    })
}

/// Whether an entry of a maker's index means this bearing, or its version with a tapered bore.
fn means(maker: Option<Maker>, entry: &str, bearing: &Bearing) -> bool {
    let is_whole_name = || entry.contains(' ');
    maker == bearing.kind.mounting().sleeves_indexed_by
        && BasicNumber::of(entry).size() == BasicNumber::of(&bearing.designation).size()
        && maker == bearing.made_by()
        // A sealed bearing needs a sleeve whose washer clears the seal.
        && (!is_whole_name() || entry.contains("2RS") == bearing.variant.sealing.is_some())
}

/// Whether a sleeve is the one that an index names, or that one bored for an inch shaft (`HE`, `HA` for `H`).
fn stands_for(sleeve: &Accessory, indexed: &str) -> bool {
    let size = sleeve.designation.strip_prefix("HE").or_else(|| sleeve.designation.strip_prefix("HA"));
    sleeve.designation == indexed || size.is_some() && size == indexed.strip_prefix('H')
}

impl Parts {
    pub fn none() -> &'static Self {
        static NONE: Parts = Parts { all: Vec::new(), links: Vec::new() };
        &NONE
    }

    pub(super) fn unpack(text: &'static str) -> Self {
        let (mut parts, mut measures, mut markings) = (Self::default(), Codes::default(), Codes::default());
        packed::for_each_row(text, &mut |row| match row.text("designation") {
            Some(_) => parts.all.extend(accessory::read(row, &mut measures, &mut markings)),
            None => parts.links.extend(read_link(row)),
        });
        parts.add_named();
        parts
    }

    fn add_named(&mut self) {
        let all = &mut self.all;
        let mut names: Vec<&str> = all.iter().map(|part| part.designation).collect();
        names.sort_unstable();
        let mut is_new = |name| names.binary_search(&name).map_err(|place| names.insert(place, name)).is_err();
        for index in 0..all.len() {
            let Accessory { nut, lock, hydraulic_nut, maker, source, .. } = all[index];
            let is_plate = lock.is_some_and(|name| name.starts_with("MS"));
            let lock_kind = if is_plate { AccessoryKind::LockingPlate } else { AccessoryKind::LockWasher };
            for (name, kind) in
                [(nut, AccessoryKind::LockNut), (lock, lock_kind), (hydraulic_nut, AccessoryKind::HydraulicNut)]
            {
                all.extend(name.filter(|name| is_new(name)).map(|name| Accessory::named(name, kind, maker, source)));
            }
        }
        for link in self.links.iter().filter(|link| is_new(link.sleeve)) {
            let mut sleeve = Accessory::named(link.sleeve, link.kind, Some(link.maker.code()), link.source);
            sleeve.measures.extend(link.shaft_mm.map(|shaft| (Measure::Shaft, shaft)));
            all.push(sleeve);
        }
    }

    /// First those with a row, then those that a table only names.
    pub fn all(&self) -> &[Accessory] {
        &self.all
    }

    /// The accessory with exactly this designation.
    pub fn named(&self, designation: &str) -> Option<&Accessory> {
        self.all.iter().find(|part| part.designation == designation)
    }

    /// Sleeve, nut, washer or plate, and hydraulic nut, as far as a part names them.
    pub fn companions<'a>(&'a self, part: &Accessory) -> impl Iterator<Item = &'a Accessory> + use<'a> {
        [part.sleeve, part.nut, part.lock, part.hydraulic_nut].into_iter().flatten().filter_map(|name| self.named(name))
    }

    /// The sleeves and kits for a bearing's version with a tapered bore.
    pub fn sleeves_for(&self, bearing: &Bearing) -> Vec<&Accessory> {
        let mut sleeves = Vec::new();
        for link in self.links.iter().filter(|link| means(Some(link.maker), link.bearing, bearing)) {
            sleeves.extend(self.named(link.sleeve));
            sleeves.extend(
                self.all.iter().filter(|part| part.designation != link.sleeve && stands_for(part, link.sleeve)),
            );
        }
        sleeves.extend(
            self.all.iter().filter(|kit| kit.bearing.is_some_and(|entry| means(kit.made_by(), entry, bearing))),
        );
        sleeves
    }

    /// The one of [`Parts::sleeves_for`] that has this name, else the first.
    pub fn chosen_sleeve(&self, bearing: &Bearing, name: Option<&str>) -> Option<&Accessory> {
        let sleeves = self.sleeves_for(bearing);
        sleeves.iter().find(|sleeve| Some(sleeve.designation) == name).or(sleeves.first()).copied()
    }

    /// [`Parts::sleeves_for`], followed by their companions, each once.
    pub fn accessories_for(&self, bearing: &Bearing) -> Vec<&Accessory> {
        let mut parts = self.sleeves_for(bearing);
        for index in 0..parts.len() {
            for companion in self.companions(parts[index]) {
                if !parts.iter().any(|part| part.designation == companion.designation) {
                    parts.push(companion);
                }
            }
        }
        parts
    }

    /// The positions of the rows that take a sleeve, or that are in a kit.
    pub(crate) fn rows_taking(&self, sleeve: &Accessory, rows: &[Bearing]) -> Vec<usize> {
        let indexed = self.links.iter().filter(|link| stands_for(sleeve, link.sleeve));
        let indexed = indexed.map(|link| (Some(link.maker), link.bearing));
        let entries: Vec<_> = indexed.chain(sleeve.bearing.map(|entry| (sleeve.made_by(), entry))).collect();
        let takes = |row: &Bearing, (maker, entry): (_, &str)| {
            (!entry.contains(' ') || entry == row.designation) && means(maker, entry, row)
        };
        (0..rows.len()).filter(|&at| entries.iter().any(|&entry| takes(&rows[at], entry))).collect()
    }
}
