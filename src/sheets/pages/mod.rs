//! From an address to the page that it shows.

mod bearing;
mod bundles;
mod home;
mod summary;
mod tools;

pub use bundles::Bundle;
pub use raceway_store::{Tab, Tool};

use raceway::key;

use crate::address::LONGEST_LINK;
pub use crate::sheet::{Page, TabLink};
use crate::{Block, Context, Route, Sheet, Tone};

impl Page {
    /// The page at a route, with the inputs of `cx`.
    pub fn at(cx: &Context, route: &Route) -> Self {
        Self::once_whole(cx, route, Self::made)
    }

    /// Stands in until the page's code and texts have arrived.
    pub fn waiting(cx: &Context, route: &Route) -> Self {
        Self::once_whole(cx, route, Self::stand_in)
    }

    /// Nothing that lacked a shard of the catalogue or a text is shown, but a form stays under the user's fingers.
    fn once_whole(cx: &Context, route: &Route, make: fn(&Context, &Route) -> Self) -> Self {
        let misses = cx.texts.misses();
        let (mut page, is_whole) = cx.catalog().watch(|| make(cx, route));
        if is_whole && cx.texts.misses() == misses {
            return page;
        }
        match route {
            Route::Search => page.subtitles.clear(),
            Route::Tool(_) => {}
            _ if page.tabs.is_empty() => return Self::blank(cx),
            _ => {}
        }
        page.sheet.withhold_results(Block::Note(cx.text(key!("page.loading"))));
        Self { is_waiting: true, ..page }
    }

    fn made(cx: &Context, route: &Route) -> Self {
        let refused = |text: String| {
            Self::new(cx.text(key!("page.not_found")), Sheet::without_form(vec![Block::notice(Tone::Problem, text)]))
        };
        if let Some(bundle) = Bundle::of(route) {
            return bundle.page(cx, route).unwrap_or_else(|| Self::stand_in(cx, route));
        }
        match route {
            Route::Home => home::page(cx),
            Route::Tools => tools::index(cx),
            Route::TooLong => refused(cx.say(key!("page.link_too_long"), &[("max", (LONGEST_LINK as f64).into())])),
            _ => refused(cx.text(key!("page.unknown_link"))),
        }
    }

    fn blank(cx: &Context) -> Self {
        Self { is_waiting: true, ..Self::new(cx.text(key!("page.loading")), Sheet::default()) }
    }

    fn stand_in(cx: &Context, route: &Route) -> Self {
        let page = match route {
            Route::Bearing { designation, tab: Tab::Summary } => {
                bearing::page(cx, designation, Tab::Summary, |_, cx, bearing, name| summary::answers(cx, bearing, name))
            }
            Route::Bearing { designation, tab } => bearing::page(cx, designation, *tab, |_, cx, _, _| {
                Sheet::without_form(vec![Block::Note(cx.text(key!("page.loading")))])
            }),
            _ => Self::blank(cx),
        };
        Self { is_waiting: true, ..page }
    }
}
