//! The words that the catalogue's files may use.
//!
//! The build script compiles this module too, to check those files. So it uses nothing else of the engine.

mod bearing;
mod origin;
mod part;

pub use bearing::{BearingType, Pairing, Property, Ribs};
pub use origin::{CorrectionReason, Maker, Publication, is_of_first_release};
pub use part::{AccessoryKind, Marking, Measure};
