//! The words that the catalogue's files may use.
//!
//! The build script compiles this module too, to check those files. So it holds declarations and nothing else.

mod bearing;
mod origin;
mod part;

pub use bearing::{BearingType, Pairing, Property, Ribs};
pub use origin::{CorrectionReason, Maker};
pub use part::{AccessoryKind, Marking, Measure};
