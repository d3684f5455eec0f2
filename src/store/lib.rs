//! What Raceway keeps on a device: sessions, kept items and settings, their formats and their merging.
//!
//! It knows no browser, language or page. The device is behind [`Host`], so that a native test can fill its storage or
//! play a second tab. This crate serves the app alone and is no public interface. See docs/stored-formats.md.

mod addition;
pub mod address;
pub mod file;
mod host;
mod inputs;
mod json;
mod kept;
mod memory;
pub mod sessions;
mod settings;

pub use address::{Address, Route, Tab, Tool};
pub use host::{Host, Refusal};
pub use inputs::{Changes, Inputs};
pub use kept::{Kept, Shelves};
pub use memory::MemoryHost;
pub use sessions::{Session, Sessions};
pub use settings::Setting;

/// The version that calculates now.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
