//! The bundled catalogue and the user's own lists of bearings, as they arrive from the browser's side.

use std::sync::Arc;

use raceway::Bearing;
use raceway::lookup::Finder;
use raceway_import::Report;
use raceway_import::stored::Part;
use serde::Deserialize;

/// How the `source` of a bearing from a list begins. No bundled one's does.
pub(crate) const SOURCE: &str = "list: ";

/// The name of the list whose own data a bearing has.
pub fn list_of(bearing: &Bearing) -> Option<&str> {
    bearing.source.as_deref()?.strip_prefix(SOURCE)
}

/// A loaded part, which is the same as another only if it is that one.
#[derive(Clone, Debug)]
pub struct Shared(pub(crate) Arc<Part>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Shared {
    fn unpack(text: &str, list: &str, bundled: &'static Finder) -> Option<Self> {
        Part::unpack(text, &[SOURCE, list].concat(), bundled).map(|part| Self(Arc::new(part)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    Loading,
    Stored,
    /// Storage is denied or full, so the list lasts for this visit.
    InMemory,
    /// It is damaged or of a later version, and stays in storage as it is.
    Unreadable,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Catalogue {
    pub name: String,
    pub state: State,
    pub(crate) parts: Vec<Shared>,
    pub(crate) tells_stock: bool,
}

/// Why a file cannot be read at all: an error's code and its values.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Refusal(pub(crate) String, pub(crate) Vec<(String, String)>);

/// The file that is being looked at before it comes in.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub(crate) name: String,
    /// In per cent, while it is being read.
    pub(crate) progress: Option<f64>,
    /// The last one, which stays while the file is read again.
    pub(crate) report: Option<Report>,
    pub(crate) first_rows: Option<Shared>,
    pub(crate) refusal: Option<Refusal>,
}

#[derive(Debug)]
pub struct Catalogues {
    pub bundled: &'static Finder,
    pub lists: Vec<Catalogue>,
    pub draft: Option<Draft>,
}

impl Catalogues {
    pub fn new(bundled: &'static Finder) -> Self {
        Self { bundled, lists: Vec::new(), draft: None }
    }

    /// Takes in a text of public/scripts/lists.js, which describes each. Returns whether the screen should follow.
    pub fn hear(&mut self, message: &str, name: &str, text: &str) -> bool {
        match message {
            "begin" | "remove" => {
                self.lists.retain(|list| list.name != name);
                let fresh =
                    || Catalogue { name: name.into(), state: State::Loading, parts: Vec::new(), tells_stock: false };
                self.lists.extend((message == "begin").then(fresh));
            }
            "part" | "stored" | "in-memory" => {
                let is_loading = |list: &&mut Catalogue| list.name == name && list.state == State::Loading;
                match self.lists.iter_mut().find(is_loading) {
                    Some(list) if message == "part" => list.add(text, self.bundled),
                    Some(list) => list.state = if message == "stored" { State::Stored } else { State::InMemory },
                    None => {}
                }
            }
            "close" => self.draft = None,
            "progress" => self.draft_of(name).progress = text.parse().ok(),
            "first-rows" => self.draft_of(name).first_rows = Shared::unpack(text, name, self.bundled),
            _ => {}
        }
        !matches!(message, "part" | "first-rows")
    }

    /// The file in the preview has been read.
    pub fn hear_report(&mut self, name: &str, report: Option<Report>) {
        let draft = self.draft_of(name);
        (draft.progress, draft.refusal, draft.report) = (None, None, report);
    }

    /// The file in the preview cannot be read.
    pub fn hear_refusal(&mut self, name: &str, refusal: Option<Refusal>) {
        let draft = self.draft_of(name);
        (draft.progress, draft.refusal) = (None, refusal);
    }

    fn draft_of(&mut self, name: &str) -> &mut Draft {
        let draft = self.draft.get_or_insert_default();
        name.clone_into(&mut draft.name);
        draft
    }

    /// In the order in which they follow each other in a search.
    pub fn parts(&self) -> impl Iterator<Item = (&Catalogue, &Part)> {
        parts_of(&self.lists)
    }

    pub fn at_hand(&self) -> AtHand {
        AtHand { lists: self.lists.clone() }
    }
}

/// All the user's rows that can be looked up at one moment. A memo whose result depends on which rows have arrived has this in
/// its key, which is cheap to make and to compare.
#[derive(Clone, Debug, PartialEq)]
pub struct AtHand {
    lists: Vec<Catalogue>,
}

impl AtHand {
    /// As [`Catalogues::parts`].
    pub fn parts(&self) -> impl Iterator<Item = (&Catalogue, &Part)> {
        parts_of(&self.lists)
    }
}

fn parts_of(lists: &[Catalogue]) -> impl Iterator<Item = (&Catalogue, &Part)> {
    lists.iter().flat_map(|list| list.parts.iter().map(move |part| (list, &*part.0)))
}

impl Catalogue {
    fn add(&mut self, text: &str, bundled: &'static Finder) {
        let Some(part) = Shared::unpack(text, &self.name, bundled) else {
            (self.state, self.parts) = (State::Unreadable, Vec::new());
            return;
        };
        let tells_stock = |row| part.0.offer(row).is_some_and(|offer| offer.in_stock.is_some());
        self.tells_stock |= (0..part.0.bearings().len()).any(tells_stock);
        self.parts.push(part);
    }

    pub(crate) fn bearings(&self) -> impl Iterator<Item = &Bearing> {
        self.parts.iter().flat_map(|part| part.0.bearings())
    }
}
