//! The bundled catalogue: bearings, the parts that mount them, and the corrections made to the makers' tables.

mod accessory;
mod bearings;
mod bundled;
mod correction;
mod estimate;
pub mod invariants;
mod packed;
mod parts;
mod shards;

pub use accessory::Accessory;
pub use bundled::{
    accessories, accessories_for, accessory, bearings, bearings_for, chosen_sleeve, corrections, sleeves_for,
};
pub use correction::Correction;
pub use estimate::estimate_ratings;

pub use crate::vocabulary::{AccessoryKind, CorrectionReason, Marking, Measure};
#[doc(hidden)]
pub use crate::vocabulary::{Publication, is_of_first_release};
#[doc(hidden)]
pub use parts::Parts;
#[doc(hidden)]
pub use shards::{Catalog, shard_key};
