//! The catalogue that is compiled into the crate. A program that calls nothing here does not carry it.

use std::sync::LazyLock;

use super::{Accessory, Catalog, Correction, Parts};
use crate::Bearing;

impl Catalog {
    /// All rows, none of which has to be waited for.
    pub fn bundled() -> &'static Self {
        static BUNDLED: LazyLock<Catalog> = LazyLock::new(|| {
            Catalog::whole(
                include_str!(concat!(env!("OUT_DIR"), "/bearings.txt")),
                include_str!(concat!(env!("OUT_DIR"), "/parts.txt")),
                include_str!(concat!(env!("OUT_DIR"), "/corrections.txt")),
            )
        });
        &BUNDLED
    }
}

fn parts() -> &'static Parts {
    Catalog::bundled().parts().expect("the bundled catalogue has its parts")
}

/// Every bundled bearing, by type and size. Those of a dimension plan have no maker.
pub fn bearings() -> &'static [Bearing] {
    Catalog::bundled().outlines().unwrap_or_default()
}

/// Every accessory: first those with a row, then those that a table only names.
///
/// SKF's `H 305` and Timken's `H305` are two of them.
pub fn accessories() -> &'static [Accessory] {
    parts().all()
}

/// The accessory with exactly this designation.
pub fn accessory(designation: &str) -> Option<&'static Accessory> {
    parts().named(designation)
}

impl Accessory {
    /// The parts that go with this one: sleeve, nut, washer or plate, and hydraulic nut, as far as it names them.
    pub fn companions(&self) -> impl Iterator<Item = &'static Self> + use<> {
        parts().companions(self)
    }
}

/// The sleeves and kits for a bearing. They fit only its version with a tapered bore, whichever version is given.
pub fn sleeves_for(bearing: &Bearing) -> Vec<&'static Accessory> {
    parts().sleeves_for(bearing)
}

/// The one of [`sleeves_for`] that has this name, else the first.
pub fn chosen_sleeve(bearing: &Bearing, name: Option<&str>) -> Option<&'static Accessory> {
    parts().chosen_sleeve(bearing, name)
}

/// [`sleeves_for`], followed by their nuts, washers, plates and hydraulic nuts, each once.
pub fn accessories_for(bearing: &Bearing) -> Vec<&'static Accessory> {
    parts().accessories_for(bearing)
}

/// The bundled bearings that take a sleeve, or that are in a kit. Timken's need the tapered bore (K) ordered.
pub fn bearings_for(sleeve: &Accessory) -> Vec<&'static Bearing> {
    Catalog::bundled().bearings_for(sleeve).unwrap_or_default()
}

/// The corrections to the rows of bundled bearings or accessories with exactly this designation, whoever makes them.
pub fn corrections(designation: &str) -> Vec<&'static Correction> {
    let all = Catalog::bundled().corrections().unwrap_or_default();
    all.iter().filter(|correction| correction.designation == designation).collect()
}
