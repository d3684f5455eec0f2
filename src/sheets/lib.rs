//! What each of Raceway's screens says, in the user's language and units.
//!
//! A page is a function from an [`Address`] to a [`Page`] of plain blocks. It knows no browser, so native tests reach
//! every screen. This crate serves the app alone and is no public interface.

pub mod block;
pub mod context;
pub mod drawing;
pub mod embed;
pub mod form;
pub mod library;
pub mod locale;
pub mod pages;
pub mod sheet;
pub mod working;

pub mod catalog;
pub mod fits;
pub mod import;
pub mod life;
pub mod lookup;
pub mod lubrication;
pub mod mounting;
pub mod report;
pub mod sessions;
pub mod study;

pub use block::{Action, Block, Button, Cell, Figure, Label, Notice, Table, Tone};
pub use context::Context;
pub use form::{Control, Field, Inputs, ReadFields};
pub use locale::Locale;
pub use pages::Page;
pub use raceway_store::{Address, Route, address};
pub use sheet::{Digest, Sheet};
