//! The bundled catalogue: bearings, the parts that mount them, and the corrections made to the makers' tables.

mod accessory;
mod bearings;
mod correction;
mod estimate;
pub mod invariants;
mod packed;
mod parts;

pub use crate::vocabulary::{AccessoryKind, CorrectionReason, Marking, Measure};
pub use accessory::{Accessory, accessories, accessory};
pub use bearings::bearings;
pub(crate) use bearings::bearings_with;
pub use correction::{Correction, corrections};
pub use estimate::estimate_ratings;
pub use parts::{accessories_for, bearings_for, chosen_sleeve, sleeves_for};

/// The maker whose publication a row's `source` names.
fn maker(source: &str) -> Option<&'static str> {
    [("timken", "Timken"), ("skf", "SKF")].into_iter().find(|maker| source.starts_with(maker.0)).map(|maker| maker.1)
}
