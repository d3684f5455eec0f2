//! One bearing, one page: its tabs share the inputs.

use raceway::{Bearing, Code};

use super::{Bundle, Page, Tab, TabLink, summary};
use crate::{Address, Block, Context, Route, Sheet, Tone, catalog, fits, life, lookup, lubrication, mounting, report};

pub(super) fn tab_sheet(tab: Tab, cx: &Context, bearing: &Bearing, designation: &str) -> Sheet {
    match tab {
        Tab::Data => catalog::data_sheet(cx, bearing, designation, lookup::designation_blocks),
        Tab::Mounting => mounting::sheet(cx, bearing),
        Tab::Parts => catalog::parts_sheet(cx, bearing, designation),
        Tab::Report => report::sheet(cx, bearing, designation),
        Tab::Fits => fits::sheet(cx, bearing),
        Tab::Life => life::sheet(cx, bearing),
        Tab::Lubrication => lubrication::sheet(cx, bearing),
        Tab::Summary => summary::sheet(cx, bearing, designation),
    }
}

pub(super) type TabSheet = fn(Tab, &Context, &Bearing, &str) -> Sheet;

pub(super) fn page(cx: &Context, designation: &str, current: Tab, sheet: TabSheet) -> Page {
    // While its shard is on the way, the search for an unknown bearing would only ask for the index too.
    let Some(subject) = cx.if_whole(|| cx.subject(designation)) else { return Page::blank(cx) };
    let Some(bearing) = &subject.bearing else {
        return catalog::refused_description(cx, designation)
            .or_else(|| Bundle::Search.page(cx, &Route::Bearing { designation: designation.to_owned(), tab: current }))
            .unwrap_or_else(|| Page::blank(cx));
    };
    let link = |&tab: &Tab| TabLink {
        text: cx.text(tab.key()),
        address: Address::bearing(designation, tab, cx.inputs.clone()),
        is_current: tab == current,
    };
    let mut sheet = sheet(current, cx, bearing, designation);
    // The summary and the report have these among their own notices.
    if !matches!(current, Tab::Summary | Tab::Report) {
        let mut notices = lookup::identification_notices(cx, designation);
        notices.retain(|notice| current == Tab::Data || notice.tone <= Tone::Warning);
        sheet.results.insert(0, Block::Notices(notices));
    }
    Page {
        title: designation.to_owned(),
        subtitles: [cx.make_and_type(bearing)]
            .into_iter()
            .chain(cx.size(bearing))
            .chain(crate::import::origin(cx, bearing))
            .collect(),
        tabs: Tab::ALL.iter().map(link).collect(),
        sheet,
        is_waiting: false,
    }
}
