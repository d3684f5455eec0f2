//! The app's whole state, as it stands after the `#` of a link: `#/bearing/22230EMW33/fits?radial_kn=90`.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use raceway::{Code, codes};

use crate::Inputs;

/// A longer link is refused unread.
pub const LONGEST_LINK: usize = 64_000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

codes! {
    exhaustive pub enum Tab in "tab" {
        Summary = "summary",
        Data = "data",
        Fits = "fits",
        Mounting = "mounting",
        Life = "life",
        Lubrication = "lubrication",
        Parts = "parts",
        Report = "report",
    }
}

codes! {
    exhaustive pub enum Tool in "tool" {
        Limits = "limits",
        Shaft = "shaft",
        Selection = "selection",
        Guide = "guide",
        Viscosity = "viscosity",
        GreaseChange = "grease-change",
        Browse = "browse",
        Compare = "compare",
        OwnBearing = "own-bearing",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Route {
    #[default]
    Home,
    Search,
    Bearing {
        designation: String,
        tab: Tab,
    },
    /// A sleeve, a nut or another accessory.
    Part(String),
    Tools,
    Tool(Tool),
    Examples,
    Example(String),
    Glossary,
    Sessions,
    /// The user's imported lists.
    Catalogues,
    NotFound,
    TooLong,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    pub route: Route,
    pub inputs: Inputs,
}

impl From<Route> for Address {
    fn from(route: Route) -> Self {
        Self { route, inputs: Inputs::default() }
    }
}

impl Address {
    pub fn bearing(designation: &str, tab: Tab, inputs: Inputs) -> Self {
        Self { route: Route::Bearing { designation: designation.to_owned(), tab }, inputs }
    }

    pub fn tool(tool: Tool, inputs: Inputs) -> Self {
        Self { route: Route::Tool(tool), inputs }
    }

    pub fn search(query: &str) -> Self {
        Self { route: Route::Search, inputs: Inputs::default().with("q", query) }
    }

    /// Reads a link's fragment, with or without its `#`.
    pub fn parse(fragment: &str) -> Self {
        if fragment.len() > LONGEST_LINK {
            return Route::TooLong.into();
        }
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let path = percent_decode_str(path.trim_matches('/')).decode_utf8_lossy();
        Self { route: route(&path), inputs: form_urlencoded::parse(query.as_bytes()).collect() }
    }

    /// The fragment, with its `#`.
    pub fn link(&self) -> String {
        let escaped = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
        let mut link = String::from("#/");
        link += &match &self.route {
            Route::Home => String::new(),
            Route::Search => "search".into(),
            Route::Bearing { designation, tab: Tab::Summary } if split_tab(designation).is_none() => {
                ["bearing/", &escaped(designation)].concat()
            }
            Route::Bearing { designation, tab } => ["bearing/", &escaped(designation), "/", tab.code()].concat(),
            Route::Part(designation) => ["part/", &escaped(designation)].concat(),
            Route::Tools => "tools".into(),
            Route::Tool(tool) => ["tools/", tool.code()].concat(),
            Route::Examples => "examples".into(),
            Route::Example(id) => ["examples/", &escaped(id)].concat(),
            Route::Glossary => "glossary".into(),
            Route::Sessions => "sessions".into(),
            Route::Catalogues => "catalogues".into(),
            Route::NotFound | Route::TooLong => "not-found".into(),
        };
        for (index, (key, value)) in self.inputs.iter().enumerate() {
            link += &[if index == 0 { "?" } else { "&" }, &escaped(key), "=", &escaped(value)].concat();
        }
        link
    }
}

fn route(path: &str) -> Route {
    match path.split_once('/').unwrap_or((path, "")) {
        ("", _) | ("bearing", "") => Route::Home,
        ("search", "") => Route::Search,
        ("bearing", rest) => {
            let (designation, tab) = split_tab(rest).unwrap_or((rest, Tab::Summary));
            Route::Bearing { designation: designation.to_owned(), tab }
        }
        ("part", designation) => Route::Part(designation.to_owned()),
        ("tools", "") => Route::Tools,
        ("tools", code) => Tool::from_code(code).map_or(Route::NotFound, Route::Tool),
        ("examples", "") => Route::Examples,
        ("examples", id) => Route::Example(id.to_owned()),
        ("glossary", "") => Route::Glossary,
        ("sessions", "") => Route::Sessions,
        ("catalogues", "") => Route::Catalogues,
        _ => Route::NotFound,
    }
}

/// A designation may hold slashes, escaped or not, so the tab is known by its name.
fn split_tab(path: &str) -> Option<(&str, Tab)> {
    let (designation, tab) = path.rsplit_once('/')?;
    Some((designation, Tab::from_code(tab)?))
}
