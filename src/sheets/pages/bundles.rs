//! The release build fetches the code of most pages when it is needed. Any other build has it all at once.
//!
//! `wasm-split` moves out of the main file whatever only a bundle reaches. So code in the main file must not call a
//! bundle's pages by name: it goes through [`Page::at`].

use std::pin::pin;
use std::sync::OnceLock;
use std::task::{self, Waker};

use super::{Page, Tab, bearing, summary, tools};
use crate::{Context, Route, catalog, fits, in_bundle, life, lookup, lubrication, study};

type Maker = fn(&Context, &Route) -> Option<Page>;

const COUNT: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bundle {
    /// The bearing's drawing and data at the foot of the summary, whose answers are in the main file.
    Overview,
    Search,
    Fits,
    Life,
    Lubrication,
    Details,
    Tools,
    Lists,
    Study,
}

impl Bundle {
    pub const ALL: [Self; COUNT] = [
        Self::Overview,
        Self::Search,
        Self::Fits,
        Self::Life,
        Self::Lubrication,
        Self::Details,
        Self::Tools,
        Self::Lists,
        Self::Study,
    ];

    /// `None` for the pages in the main file.
    pub fn of(route: &Route) -> Option<Self> {
        Some(match route {
            Route::Bearing { tab: Tab::Summary, .. } => Self::Overview,
            Route::Bearing { tab: Tab::Fits, .. } => Self::Fits,
            Route::Bearing { tab: Tab::Life, .. } => Self::Life,
            Route::Bearing { tab: Tab::Lubrication, .. } => Self::Lubrication,
            Route::Bearing { .. } | Route::Part(_) => Self::Details,
            Route::Tool(_) => Self::Tools,
            Route::Sessions | Route::Catalogues => Self::Lists,
            Route::Examples | Route::Example(_) | Route::Glossary => Self::Study,
            Route::Search => Self::Search,
            Route::Home | Route::Tools | Route::NotFound | Route::TooLong => return None,
        })
    }

    /// Whether its texts are left out of the file that is fetched first (see `scripts/site/split.js`).
    pub fn needs_all_texts(self) -> bool {
        !matches!(self, Self::Overview | Self::Search | Self::Fits | Self::Life | Self::Lubrication)
    }
}

fn tab(cx: &Context, route: &Route, sheet: bearing::TabSheet) -> Option<Page> {
    if let Route::Bearing { designation, tab } = route {
        Some(bearing::page(cx, designation, *tab, sheet))
    } else {
        None
    }
}

fn overview(cx: &Context, route: &Route) -> Option<Page> {
    tab(cx, route, |_, cx, bearing, designation| summary::sheet(cx, bearing, designation))
}

fn search(cx: &Context, route: &Route) -> Option<Page> {
    Some(match route {
        Route::Bearing { designation, .. } => lookup::unknown_bearing_page(cx, designation),
        _ => lookup::search_page(cx),
    })
}

fn fits(cx: &Context, route: &Route) -> Option<Page> {
    tab(cx, route, |_, cx, bearing, _| fits::sheet(cx, bearing))
}

fn life(cx: &Context, route: &Route) -> Option<Page> {
    tab(cx, route, |_, cx, bearing, _| life::sheet(cx, bearing))
}

fn lubrication(cx: &Context, route: &Route) -> Option<Page> {
    tab(cx, route, |_, cx, bearing, _| lubrication::sheet(cx, bearing))
}

fn details(cx: &Context, route: &Route) -> Option<Page> {
    if let Route::Part(designation) = route {
        Some(catalog::part_page(cx, designation))
    } else {
        tab(cx, route, bearing::tab_sheet)
    }
}

fn tools(cx: &Context, route: &Route) -> Option<Page> {
    if let Route::Tool(tool) = route { Some(tools::page(cx, *tool)) } else { None }
}

fn lists(cx: &Context, route: &Route) -> Option<Page> {
    match route {
        Route::Sessions => Some(crate::session_list::page(cx)),
        Route::Catalogues => Some(crate::import::page(cx)),
        _ => None,
    }
}

fn study(cx: &Context, route: &Route) -> Option<Page> {
    study::page(cx, route, Page::at)
}

in_bundle! { overview, fn fetch_overview() -> Maker { overview } }
in_bundle! { search, fn fetch_search() -> Maker { search } }
in_bundle! { fits, fn fetch_fits() -> Maker { fits } }
in_bundle! { life, fn fetch_life() -> Maker { life } }
in_bundle! { lubrication, fn fetch_lubrication() -> Maker { lubrication } }
in_bundle! { details, fn fetch_details() -> Maker { details } }
in_bundle! { tools, fn fetch_tools() -> Maker { tools } }
in_bundle! { lists, fn fetch_lists() -> Maker { lists } }
in_bundle! { study, fn fetch_study() -> Maker { study } }

static FETCHED: [OnceLock<Maker>; COUNT] = [const { OnceLock::new() }; COUNT];

impl Bundle {
    /// Whether the bundle is there now. After a failure it can be asked for again.
    pub async fn fetch(self) -> bool {
        let fetched = match self {
            Self::Overview => fetch_overview().await,
            Self::Search => fetch_search().await,
            Self::Fits => fetch_fits().await,
            Self::Life => fetch_life().await,
            Self::Lubrication => fetch_lubrication().await,
            Self::Details => fetch_details().await,
            Self::Tools => fetch_tools().await,
            Self::Lists => fetch_lists().await,
            Self::Study => fetch_study().await,
        };
        fetched.map(|maker| FETCHED[self as usize].set(maker)).is_ok()
    }

    pub fn is_here(self) -> bool {
        self.maker().is_some()
    }

    /// `None` until the bundle is here.
    pub(super) fn page(self, cx: &Context, route: &Route) -> Option<Page> {
        self.maker()?(cx, route)
    }

    fn maker(self) -> Option<Maker> {
        // Outside a browser nothing has to be waited for.
        if cfg!(not(target_family = "wasm")) {
            let _ = pin!(self.fetch()).poll(&mut task::Context::from_waker(Waker::noop()));
        }
        FETCHED[self as usize].get().copied()
    }
}
