//! What mounting on a taper takes from the type.

use crate::vocabulary::{BearingType, Maker};

#[derive(Clone, Copy)]
pub struct MountingRules {
    pub on_taper: OnTaper,
    pub tapers: Tapers,
    /// The maker whose index of sleeves for this type is in the catalogue.
    pub sleeves_indexed_by: Option<Maker>,
}

/// How a tapered bore is driven up.
#[derive(Clone, Copy, PartialEq)]
pub enum OnTaper {
    /// Timken's table 5, which also gives the least clearance on any seat.
    ClearanceReduction,
    /// SKF's table 6 for self-aligning ball bearings.
    NutAngle,
    NotCovered,
    /// The type is not made with a tapered bore.
    NeverTapered,
}

/// The slope of a tapered bore whose designation does not state it.
#[derive(Clone, Copy)]
pub enum Tapers {
    OneIn12,
    BySeries { one_in_12: &'static [u16], one_in_30: &'static [u16] },
    NotCovered,
}

impl BearingType {
    /// Whether the type is also made with a tapered bore, and so can sit on a sleeve.
    pub fn can_have_tapered_bore(self) -> bool {
        self.mounting().on_taper != OnTaper::NeverTapered
    }
}
