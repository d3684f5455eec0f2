//! The results of each screen: the search, and the tabs of a bearing.
//!
//! A screen's component lives from when the screen is opened until it is left, and is fetched with its pages' bundle.
//! So what it puts beside its blocks may hold state, and adds nothing to the first download.

use leptos::prelude::*;
use raceway_sheets::pages::{Bundle, Tab};
use raceway_sheets::{Block, Route, in_bundle};

use super::blocks::Blocks;
use super::fetched::fetched;
use super::part;
use super::rows::{Row, RowView, Rows, redrawn};
use crate::state::App;

type Shown = ArcRwSignal<Vec<Block>>;
type Screen = RowView<Vec<Block>>;

/// The screen's own results and then the working, which stays open from one tab to the next.
#[component]
pub fn Results(app: App, mut blocks: Vec<Block>) -> AnyView {
    let working = blocks.pop_if(|block| matches!(block, Block::Working(_)));
    let (key, screen) = screen(&app.address.read_untracked().route);
    view! {
        <Rows app rows=vec![Row::new(key, blocks, screen)] />
        <Blocks app blocks=working.into_iter().collect() />
    }
    .into_any()
}

fn screen(route: &Route) -> (&'static str, Screen) {
    match route {
        // The summary answers before its bundle is here.
        Route::Bearing { tab: Tab::Summary, .. } => ("summary", |app, results| part! { <SummaryTab app results /> }),
        _ if Bundle::of(route).is_some_and(|bundle| !bundle.is_here()) => ("waiting", in_order),
        Route::Search => ("search", |app, results| fetched(app, results, search)),
        Route::Bearing { tab, .. } => match tab {
            Tab::Fits => ("fits", |app, results| fetched(app, results, fits)),
            Tab::Life => ("life", |app, results| fetched(app, results, life)),
            Tab::Lubrication => ("lubrication", |app, results| fetched(app, results, lubrication)),
            _ => ("details", |app, results| fetched(app, results, details)),
        },
        _ => ("other", in_order),
    }
}

fn in_order(app: App, results: Shown) -> AnyView {
    redrawn(app, move || part! { <Blocks app blocks=results.get() /> })
}

in_bundle! { search, fn search() -> Screen { |app, results| part! { <SearchResults app results /> } } }
in_bundle! { fits, fn fits() -> Screen { |app, results| part! { <FitsTab app results /> } } }
in_bundle! { life, fn life() -> Screen { |app, results| part! { <LifeTab app results /> } } }
in_bundle! { lubrication, fn lubrication() -> Screen { |app, results| part! { <LubricationTab app results /> } } }
in_bundle! { details, fn details() -> Screen { |app, results| part! { <DetailsTab app results /> } } }

#[component]
fn SearchResults(app: App, results: Shown) -> AnyView {
    in_order(app, results)
}

#[component]
fn SummaryTab(app: App, results: Shown) -> AnyView {
    in_order(app, results)
}

#[component]
fn FitsTab(app: App, results: Shown) -> AnyView {
    in_order(app, results)
}

#[component]
fn LifeTab(app: App, results: Shown) -> AnyView {
    in_order(app, results)
}

#[component]
fn LubricationTab(app: App, results: Shown) -> AnyView {
    in_order(app, results)
}

/// Data, Mounting, Parts and Report, which share a bundle.
#[component]
fn DetailsTab(app: App, results: Shown) -> AnyView {
    in_order(app, results)
}
