//! The components. They lay out what the pages say, and calculate nothing.
//!
//! Most take plain values, and Leptos writes only what differs when they are drawn again. Those that hold state, or
//! stand in a list that changes, are rows: see [`rows`] for the rules that keep their memory flat.
//!
//! Each returns an `AnyView`, so that elements of one shape share their code in the download.

mod blocks;
mod buttons;
mod drawing;
mod fetched;
mod fields;
mod header;
mod keyed;
mod page;
mod results;
mod rows;
mod screens;
mod shell;
mod source;
mod tables;
mod text;
mod widgets;
mod working;

pub use blocks::GUIDE_TITLE;
pub use fields::control_id;
pub use shell::Shell;

/// As `view!` for one component, whose `AnyView` it gives without boxing it again.
macro_rules! part {
    ($($component:tt)*) => { leptos::view! { $($component)* }.into_inner() };
}
use part;
