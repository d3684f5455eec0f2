//! The inputs of a page: how they are declared, kept and shown.

mod control;
mod field;
mod inputs;

pub use control::{Control, Widget};
pub use field::Field;
pub use inputs::ReadFields;
pub use raceway_store::{Changes, Inputs};
