//! Every public item of the release. A removal or a changed type fails to compile; an addition does not.
//!
//! A signature is held as a function pointer. Where that cannot be done (generic and `const` functions), a function
//! with the same signature calls it.

// These functions only have to compile, and their signatures are the release's.
#![allow(dead_code, clippy::type_complexity, clippy::needless_lifetimes)]

#[macro_use]
mod checks;

mod bearing;
mod catalog;
mod conditions;
mod designation;
mod fits;
mod life;
mod loads;
mod lookup;
mod lubrication;
mod mounting;
mod root;
mod sources;
