//! The inputs of a page as they are shown, and the parts of the form that all tabs share.

mod conditions;
mod control;
pub(crate) mod values;

pub use raceway_store::Changes;

pub use crate::block::Widget;
