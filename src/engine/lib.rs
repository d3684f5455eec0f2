//! Raceway's engine: rolling-bearing lookup, fits, clearance, mounting, loads, life and lubrication.
//!
//! It knows no browser, storage, clock or language. A calculation takes a [`Bearing`], its inputs and a [`Working`],
//! in which it records its steps and findings as codes and numbers. Every name ends in the unit of its number.

mod codes;
mod input;
mod key;
mod lubricant;
mod quantity;
#[cfg(feature = "schema")]
mod schema;
mod tables;
mod vocabulary;
mod working;

pub mod bearing;
pub mod catalog;
pub mod conditions;
pub mod designation;
pub mod fits;
pub mod life;
pub mod loads;
pub mod lookup;
pub mod lubrication;
pub mod mounting;
#[doc(hidden)]
pub mod profile;
pub mod sources;

pub use bearing::{Bearing, BearingType, Maker, Property};
pub use codes::Code;
pub use input::{Bounds, InputError};
pub use quantity::{Range, Unit, Value, Values};
pub use working::{Finding, Remedy, Severity, Step, Working};

#[doc(hidden)]
pub use key::Key;
#[cfg(feature = "schema")]
#[doc(hidden)]
pub use schemars;
#[doc(hidden)]
pub use serde;

// `codes!` names the crate in a text, where `$crate` cannot stand.
#[cfg(feature = "schema")]
extern crate self as raceway;
