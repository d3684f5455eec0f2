//! What each of Raceway's screens says, in the user's language and units.
//!
//! A page is a function from an [`Address`] to a [`Page`] of plain blocks. It knows no browser, so native tests reach
//! every screen. This crate serves the app alone and is no public interface.
//!
//! A module imports only from its own group and from those before it, and never in a circle.

// Words, numbers and the blocks that show them.
pub mod block;
pub mod drawing;
pub mod field;
pub mod locale;
mod split;
pub mod working;

// From the inputs to the engine's results.
pub mod calculation;
pub mod catalogues;
pub mod conditions;
pub mod subject;

// What every page is built with.
pub mod context;
pub mod form;
pub mod library;
pub mod sheet;

// The tabs and tools.
pub mod catalog;
pub mod fits;
pub mod import;
pub mod life;
pub mod lookup;
pub mod lubrication;
pub mod mounting;
mod session_list;

// What draws on several of them.
mod brief;
pub mod embed;
pub mod export;
pub mod pages;
pub mod report;
pub mod sessions;
pub mod study;

pub use block::{Action, Block, Button, Cell, Control, Figure, Notice, Table, Tone};
pub use context::Context;
pub use field::{Field, ReadFields};
pub use locale::{Label, Locale};
pub use raceway_store::{Address, Inputs, Route, Tab, Tool, address};
pub use sheet::{Digest, Page, Sheet};
