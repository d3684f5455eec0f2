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

/// Which texts a bundle's pages show. The first ones are all but those in `public/translations/later`.
#[derive(PartialEq)]
enum Needs {
    FirstTexts,
    AllTexts,
}

/// Declares each bundle with the function that makes its pages, after which its file is named too.
macro_rules! bundles {
    ($($(#[$doc:meta])* $bundle:ident($maker:ident, $needs:expr),)+) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Bundle {
            $($(#[$doc])* $bundle,)+
        }

        impl Bundle {
            pub const ALL: [Self; [$(Self::$bundle),+].len()] = [$(Self::$bundle),+];

            pub fn needs_all_texts(self) -> bool {
                Needs::AllTexts == match self {
                    $(Self::$bundle => $needs,)+
                }
            }

            /// Whether the bundle is there now. After a failure it can be asked for again.
            pub async fn fetch(self) -> bool {
                let fetched = match self {
                    $(Self::$bundle => {
                        in_bundle! { $maker, fn $maker() -> Maker { self::$maker } }
                        $maker().await
                    })+
                };
                fetched.map(|maker| FETCHED[self as usize].set(maker)).is_ok()
            }
        }
    };
}

bundles! {
    /// The bearing's drawing and data at the foot of the summary, whose answers are in the main file.
    Overview(overview, Needs::FirstTexts),
    Search(search, Needs::FirstTexts),
    Fits(fits, Needs::FirstTexts),
    Life(life, Needs::FirstTexts),
    Lubrication(lubrication, Needs::FirstTexts),
    Details(details, Needs::AllTexts),
    Tools(tools, Needs::AllTexts),
    Lists(lists, Needs::AllTexts),
    Study(study, Needs::AllTexts),
}

impl Bundle {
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

static FETCHED: [OnceLock<Maker>; Bundle::ALL.len()] = [const { OnceLock::new() }; _];

impl Bundle {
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
