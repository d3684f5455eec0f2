//! A bearing's data, drawing and parts, and the bearings that a user describes.

mod accessory;
mod data;
mod own;
mod parts;
pub(crate) mod provenance;
mod section;

use raceway::Bearing;

pub use accessory::part_page;
pub use data::{data_sheet, overview};
pub use own::{kept_address, kept_cards, own_bearing_tool, refused_description};
pub use parts::{chosen_parts, parts_sheet};
pub use section::bearing_drawing;

use crate::{Context, Inputs};

/// A copy of the bearing that a page calculates with.
pub fn bearing_in_use(cx: &Context, designation: &str) -> Option<Bearing> {
    cx.subject(designation).bearing.clone()
}

/// The inputs to take along to another bearing, which must not inherit this one's row, ratings, readings or records.
pub fn without_bearing_values(inputs: &Inputs) -> Inputs {
    let is_its_own = |key: &str| {
        key.starts_with("bearing.") || crate::subject::row::is_key(key) || crate::mounting::is_of_one_bearing(key)
    };
    inputs.iter().filter(|(key, _)| !is_its_own(key)).collect()
}
