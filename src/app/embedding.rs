//! Whether the app is inside a host's page, and what it keeps while it is.

use leptos::prelude::*;
use raceway_sheets::Address;
use raceway_sheets::embed::{Events, Visible};

use crate::browser;

#[derive(Clone, Copy)]
pub struct Embed {
    pub visible: StoredValue<Visible>,
    /// The pages behind this one. The browser's own history is the host's.
    pub trail: RwSignal<Vec<Address>>,
    /// What the host has last been told of the bearing on the screen.
    pub events: RwSignal<Option<Events>>,
}

/// One of the host's attributes, if the app is embedded.
pub fn setting(name: &str) -> Option<String> {
    browser::root_attribute(&["data-embed-", name].concat())
}

impl Embed {
    pub fn of_page() -> Option<Self> {
        let visible = Visible::parse(&setting("tools")?);
        Some(Self { visible: StoredValue::new(visible), trail: RwSignal::default(), events: RwSignal::default() })
    }
}
