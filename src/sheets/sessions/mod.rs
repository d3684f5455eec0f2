//! The session of the page on the screen: how it is saved, and the results that it records. `raceway-store` keeps it.

mod commands;
mod head;
mod headlines;
mod saving;

pub use head::head;
pub use raceway_store::sessions::continues;

pub use crate::block::SessionCommand as Command;
