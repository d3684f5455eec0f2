//! The standard tables: a module with `Row` and `ROWS` for each file in `catalog/tables`, written by the build script.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
