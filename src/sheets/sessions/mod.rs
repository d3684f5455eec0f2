//! The screens that show saved work, and the results that a session records. `raceway-store` keeps it.

mod commands;
mod head;
mod headlines;
mod list;
mod saving;

pub use commands::Command;
pub use head::head;
pub(crate) use list::{latest, page};
pub use raceway_store::sessions::continues;
