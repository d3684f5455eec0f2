//! Finding bearings in the catalogue that is compiled into the crate.

use std::sync::LazyLock;

use super::{Finder, Identity, List};
use crate::catalog::Catalog;
use crate::{Bearing, InputError, Working};

impl Finder {
    pub fn bundled() -> &'static Self {
        static BUNDLED: LazyLock<Finder> = LazyLock::new(|| Finder::new(Catalog::bundled()));
        &BUNDLED
    }
}

/// The bundled catalogue.
pub fn bundled() -> List<'static> {
    Finder::bundled().list()
}

/// The one bundled bearing that a designation names, with the design that its suffixes state. Never a near match.
///
/// A maker's name in the designation chooses among the makers of that number.
///
/// ```
/// let bearing = raceway::lookup::find("22220-E1-K-C3").unwrap();
/// assert!(bearing.designation == "22220EJ" && bearing.variant.tapered_bore);
/// ```
pub fn find(designation: &str) -> Result<Bearing, InputError> {
    bundled().find(designation)
}

/// As [`find`], with findings wherever the row may not be the bearing in the hand.
pub fn identify(designation: &str, working: &mut Working) -> Result<Identity, InputError> {
    bundled().identify(designation, working)
}
