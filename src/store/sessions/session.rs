//! One piece of saved work.

use raceway::key;

use crate::{Address, Inputs, Route, Tool};

pub const NAME: &str = key!("session.name").as_str();
pub const MACHINE: &str = key!("session.machine").as_str();
pub const POSITION: &str = key!("session.position").as_str();
pub const NOTES: &str = key!("session.notes").as_str();
/// What the user says about a session. Each key is also that of its label.
pub const DETAILS: [&str; 4] = [NAME, MACHINE, POSITION, NOTES];

/// The words, in the user's language, of which a session's title is made.
pub trait Wording {
    fn tool(&self, tool: Tool) -> String;
    /// The name for a duplicate of the session with this title.
    fn copy_of(&self, title: &str) -> String;
    /// The name for a session from a file, which is added beside another version of itself.
    fn imported(&self, title: &str) -> String;
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Session {
    pub id: String,
    pub route: Route,
    /// The page's inputs and the details. They are one list, so that two tabs' edits merge key by key.
    pub entries: Inputs,
    pub created: String,
    pub changed: String,
    /// The version that gave the headlines.
    pub version: String,
    /// A few results as text, by the key of their label.
    pub headlines: Inputs,
}

impl Session {
    pub fn detail(&self, key: &str) -> &str {
        self.entries.get(key).unwrap_or_default().trim()
    }

    /// The bearing or the tool.
    pub fn subject(&self, wording: &impl Wording) -> String {
        match &self.route {
            Route::Bearing { designation, .. } => designation.clone(),
            Route::Tool(tool) => wording.tool(*tool),
            _ => String::new(),
        }
    }

    /// Such as `Conveyor 3, drive end`.
    pub fn place(&self) -> String {
        let parts: Vec<_> = [MACHINE, POSITION].iter().map(|key| self.detail(key)).filter(|x| !x.is_empty()).collect();
        parts.join(", ")
    }

    /// Its name, else its place, else its subject.
    pub fn title(&self, wording: &impl Wording) -> String {
        let candidates = [self.detail(NAME).to_owned(), self.place(), self.subject(wording)];
        candidates.into_iter().find(|title| !title.is_empty()).unwrap_or_default()
    }

    /// Puts the session's inputs in place of those of an address, which keeps its tab and its view.
    pub(super) fn show_at(&self, address: &mut Address) {
        let view = address.inputs.iter().filter(|(key, _)| is_view(key));
        address.inputs = work(&self.entries).chain(view).collect();
        if !is_same_subject(&address.route, &self.route) {
            address.route = self.route.clone();
        }
    }
}

/// Such a key says how a page is looked at, such as the step of a guide.
pub fn is_view(key: &str) -> bool {
    key.starts_with("view.")
}

/// The inputs that a calculation reads.
pub fn work(inputs: &Inputs) -> impl Iterator<Item = (&str, &str)> {
    inputs.iter().filter(|(key, _)| !is_view(key) && !DETAILS.contains(key))
}

/// Whether what is typed on this page is saved.
pub fn holds_work(route: &Route) -> bool {
    use Tool::{GreaseChange, Limits, Selection, Shaft, Viscosity};
    matches!(route, Route::Bearing { .. } | Route::Tool(Limits | Shaft | Selection | Viscosity | GreaseChange))
}

pub(super) fn is_same_subject(one: &Route, other: &Route) -> bool {
    match (one, other) {
        (Route::Bearing { designation: one, .. }, Route::Bearing { designation: other, .. }) => one == other,
        _ => one == other,
    }
}

/// Whether a step from one page to another stays in the session. It does only if it would overwrite nothing.
pub fn continues(from: &Address, to: &Address) -> bool {
    is_same_subject(&from.route, &to.route) && work(&from.inputs).all(|(key, value)| to.inputs.get(key) == Some(value))
}
