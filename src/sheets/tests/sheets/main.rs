//! What the screens say, without a browser.

#[path = "../../../../tests/support/sample.rs"]
mod sample;
mod support;

mod addresses;
mod every_page;
mod first_texts;
mod fuzz;
mod numbers;
mod once;

mod catalog;
mod embed;
mod fits;
mod import;
mod life;
mod lookup;
mod lubrication;
mod mounting;
#[path = "../../../../build/with_engine.rs"]
mod packing;
mod report;
mod sessions;
mod shards;
mod study;
