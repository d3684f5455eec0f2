//! What the screens say, without a browser.

#[path = "../../../../tests/support/sample.rs"]
mod sample;
mod support;

mod addresses;
mod every_page;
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
mod report;
mod sessions;
mod study;
