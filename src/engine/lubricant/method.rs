//! The ways of supplying a lubricant.

use crate::codes;

codes! {
    /// How the lubricant gets into the bearing.
    #[cfg_attr(feature = "schema", schemars(rename = "LubricationMethod"))]
    pub enum Method in "lubrication_method" {
        Grease = "grease",
        OilBath = "oil_bath",
        OilCirculation = "oil_circulation",
        OilMist = "oil_mist",
    }
}
