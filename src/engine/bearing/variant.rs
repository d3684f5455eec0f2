//! How one bearing differs from others of its size: what its suffixes and its catalogue table say.

use serde::{Deserialize, Serialize};

use super::{Pairing, Ribs};
use crate::codes;

codes! {
    /// The group of radial internal clearance.
    pub enum ClearanceClass in "clearance_class" {
        C2 = "C2",
        Normal = "CN",
        C3 = "C3",
        C4 = "C4",
        C5 = "C5",
    }
}

codes! {
    /// The tolerance class of the rings (ISO 492).
    pub enum Precision in "precision" {
        Normal = "normal",
        P6 = "P6",
        P5 = "P5",
    }
}

codes! {
    /// What closes the bearing. An open bearing has none.
    pub enum Sealing in "sealing" {
        OneShield = "one_shield",
        OneSeal = "one_seal",
        Shielded = "shielded",
        Sealed = "sealed",
    }
}

impl Sealing {
    /// Closed on both sides, and so greased for life.
    pub fn is_closed(self) -> bool {
        matches!(self, Self::Shielded | Self::Sealed)
    }
}

codes! {
    pub enum Cage in "cage" {
        Steel = "steel",
        Brass = "brass",
        Polyamide = "polyamide",
    }
}

codes! {
    /// The heat stabilisation of the rings.
    pub enum Stabilisation {
        S0 = "S0",
        S1 = "S1",
        S2 = "S2",
        S3 = "S3",
        S4 = "S4",
    }
}

/// The design of a bearing. `None` and `false` mean that nothing says so.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(default)]
#[non_exhaustive]
pub struct Variant {
    #[serde(skip_serializing_if = "is_false")]
    pub tapered_bore: bool,
    /// The taper is stated to be 1:30 (K30).
    #[serde(skip_serializing_if = "is_false")]
    pub taper_30: bool,
    pub clearance_class: Option<ClearanceClass>,
    /// The mean axial clearance of a matched pair, from a suffix such as `C120`.
    pub axial_clearance_um: Option<f64>,
    pub precision: Option<Precision>,
    pub sealing: Option<Sealing>,
    pub cage: Option<Cage>,
    pub stabilisation: Option<Stabilisation>,
    pub pairing: Option<Pairing>,
    pub ribs: Option<Ribs>,
    /// A groove and holes in the outer ring (W33).
    #[serde(skip_serializing_if = "is_false")]
    pub lubrication_groove: bool,
    /// SKF's Explorer class.
    #[serde(skip_serializing_if = "is_false")]
    pub explorer: bool,
    /// Inch dimensions, and so inch tolerances.
    #[serde(skip_serializing_if = "is_false")]
    pub inch: bool,
    #[serde(skip_serializing_if = "is_false")]
    pub flanged: bool,
    #[serde(skip_serializing_if = "is_false")]
    pub extended_inner_ring: bool,
}

fn is_false(flag: &bool) -> bool {
    !flag
}
