//! Saved work, with a device and its tabs in memory.

mod addresses;
mod editing;
mod failures;
mod files;
mod formats;
mod support;
