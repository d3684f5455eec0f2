//! One bearing, one page: its tabs share the inputs.

use raceway::{Bearing, Code, Property, Unit};

use super::{Bundle, Page, Tab, TabLink, summary};
use crate::{Address, Block, Context, Route, Sheet, Tone, catalog, fits, life, lookup, lubrication, mounting, report};

pub fn tab_sheet(tab: Tab, cx: &Context, bearing: &Bearing, designation: &str) -> Sheet {
    match tab {
        Tab::Data => catalog::data_sheet(cx, bearing, designation),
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
    let Some(bearing) = catalog::bearing_in_use(cx, designation) else {
        return catalog::refused_description(cx, designation)
            .or_else(|| Bundle::Search.page(cx, &Route::Bearing { designation: designation.to_owned(), tab: current }))
            .unwrap_or_else(|| Page::blank(cx));
    };
    let link = |&tab: &Tab| TabLink {
        text: cx.text(tab.term()),
        address: Address::bearing(designation, tab, cx.inputs.clone()),
        is_current: tab == current,
    };
    let mut sheet = sheet(current, cx, &bearing, designation);
    // The summary and the report have these among their own notices.
    if !matches!(current, Tab::Summary | Tab::Report) {
        let mut notices = lookup::identification_notices(cx, designation);
        notices.retain(|notice| current == Tab::Data || notice.tone <= Tone::Warning);
        sheet.results.insert(0, Block::Notices(notices));
    }
    Page {
        title: designation.to_owned(),
        subtitles: [cx.make_and_type(&bearing)]
            .into_iter()
            .chain(cx.size(&bearing))
            .chain(crate::import::origin(cx, &bearing))
            .collect(),
        tabs: Tab::ALL.iter().map(link).collect(),
        sheet,
        is_waiting: false,
    }
}

impl Context<'_> {
    /// Such as `Timken · Spherical roller bearing`.
    pub fn make_and_type(&self, bearing: &Bearing) -> String {
        let kind = self.text(bearing.kind.term());
        bearing.maker.as_deref().map(|maker| [maker, " · ", &kind].concat()).unwrap_or(kind)
    }

    /// Such as `150 × 270 × 73 mm`.
    pub fn size(&self, bearing: &Bearing) -> Option<String> {
        let side = |property| bearing.get(property).map(|size| self.number(size, Unit::Millimetre));
        let sides = [side(Property::Bore)?, side(Property::Outside)?, side(Property::Width)?];
        Some(sides.join(" × ") + "\u{a0}" + &self.unit(Unit::Millimetre))
    }
}
