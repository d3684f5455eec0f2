//! Raceway inside a host's page: what the host lets be seen, and what it is told.

use raceway::{Code, catalog as parts};
use serde::Serialize;
use serde_json::{Map, Value as Json, json};

use crate::conditions::{AXIAL_LOAD, TEMPERATURE};
use crate::subject::row;
use crate::{Action, Address, Block, Context, Page, ReadFields, Route, Tab, Tool, brief, catalog, import};

/// The tabs and tools that a host has chosen, by their codes. None chosen means all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visible(Vec<String>);

impl Visible {
    pub fn parse(list: &str) -> Self {
        Self(list.to_ascii_lowercase().split([',', ' ']).filter(|name| !name.is_empty()).map(str::to_owned).collect())
    }

    fn lists(&self, code: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|name| name == code)
    }

    /// A bearing needs at least one tab.
    fn first_tab(&self) -> Tab {
        Tab::ALL.iter().copied().find(|tab| self.lists(tab.code())).unwrap_or(Tab::Summary)
    }

    pub fn shows(&self, route: &Route) -> bool {
        match route {
            Route::Bearing { tab, .. } => self.lists(tab.code()) || *tab == self.first_tab(),
            Route::Tool(tool) => self.lists(tool.code()),
            Route::Tools => Tool::ALL.iter().any(|tool| self.lists(tool.code())),
            Route::Examples | Route::Example(_) => self.lists("examples"),
            // A visitor's own work and lists belong in the app itself.
            Route::Sessions | Route::Catalogues => false,
            _ => true,
        }
    }

    /// The nearest place that is shown.
    pub fn settle(&self, address: Address) -> Address {
        match &address.route {
            route if self.shows(route) => address,
            Route::Bearing { designation, .. } => Address::bearing(designation, self.first_tab(), address.inputs),
            _ => Address::default(),
        }
    }

    /// Takes away the ways to what is hidden.
    pub fn restrict(&self, page: &mut Page) {
        page.tabs.retain(|tab| self.shows(&tab.address.route));
        self.restrict_blocks(&mut page.sheet.form);
        self.restrict_blocks(&mut page.sheet.results);
    }

    fn restrict_blocks(&self, blocks: &mut Vec<Block>) {
        let leads_on = |address: &Address| matches!(address.route, Route::Bearing { .. }) || self.shows(&address.route);
        let hidden_summary = |id: &str| id.strip_prefix("tab.").is_some_and(|code| !self.lists(code));
        blocks.retain(|block| !matches!(block, Block::Group(group) if hidden_summary(&group.id)));
        for block in blocks {
            match block {
                Block::Group(group) => self.restrict_blocks(&mut group.blocks),
                Block::Cards(cards) => cards.retain(|card| leads_on(&card.address)),
                Block::Buttons(buttons) => buttons.retain(|button| match &button.action {
                    Action::Go(address) => leads_on(address),
                    action => !matches!(action, Action::Keep(_)),
                }),
                _ => {}
            }
        }
    }
}

/// The details of the events that a bearing's page sends.
#[derive(Clone, Debug, PartialEq)]
pub struct Events {
    pub select: Json,
    /// Once there are results.
    pub calculate: Option<Json>,
    pub quote: Json,
}

/// A host is told nothing while a shard is on its way.
pub fn events(cx: &Context, route: &Route) -> Option<Events> {
    cx.if_whole(|| bearings_events(cx, route))?
}

fn bearings_events(cx: &Context, route: &Route) -> Option<Events> {
    let Route::Bearing { designation, .. } = route else { return None };
    let bearing = catalog::bearing_in_use(cx, designation)?;
    let mut detail = json!({ "designation": designation, "bearing": without_unknowns(&bearing) });
    let select = detail.clone();

    detail["conditions"] = conditions(cx);
    detail["link"] = Address { route: route.clone(), inputs: cx.inputs_with_row(designation) }.link().into();
    let headlines = brief::headlines(cx, &bearing).into_iter();
    let results: Map<_, _> =
        headlines.map(|(key, value)| (key.as_str().to_owned(), without_unknowns(&value))).collect();
    let has_results = !results.is_empty();
    detail["results"] = results.into();
    let calculate = has_results.then(|| detail.clone());

    let accessory = |part: &parts::Accessory| json!({ "designation": part.designation, "kind": part.kind.code() });
    detail["accessories"] = catalog::chosen_parts(cx, &bearing).into_iter().map(accessory).collect();
    if let Some(offer) = import::offer(cx, &bearing) {
        detail["offer"] = without_unknowns(offer);
    }
    Some(Events { select, calculate, quote: detail })
}

/// What was entered, under the JavaScript API's keys, with the main conditions' defaults.
fn conditions(cx: &Context) -> Json {
    let mut conditions = Map::new();
    for field in [AXIAL_LOAD, TEMPERATURE] {
        conditions.extend(cx.inputs.number(field).ok().map(|number| (field.key(), number.into())));
    }
    let is_condition = |key: &str| !["view.", "session.", "bearing.", "record."].iter().any(|not| key.starts_with(not));
    for (key, text) in cx.inputs.iter().filter(|(key, text)| is_condition(key) && !row::is_key(key) && !text.is_empty())
    {
        let number = text.parse().ok().filter(|number: &f64| number.is_finite());
        let value = number.map(Json::from).or(text.parse::<bool>().ok().map(Json::from));
        conditions.insert(key.to_owned(), value.unwrap_or_else(|| text.trim_start_matches('~').into()));
    }
    conditions.into()
}

/// As the JavaScript API gives it, where what is unknown is absent.
fn without_unknowns(value: &impl Serialize) -> Json {
    let mut json = serde_json::to_value(value).unwrap_or_default();
    if let Some(members) = json.as_object_mut() {
        members.retain(|_, member| !member.is_null());
    }
    json
}
