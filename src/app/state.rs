//! What the app knows at any moment. Everything on the screen is derived from it.

use leptos::prelude::*;
use raceway::Key;
use raceway::lookup::Finder;
use raceway_sheets::library::Library;
use raceway_sheets::{Address, Context, Inputs, Label, Locale};

use crate::browser;
use crate::embedding::Embed;

#[derive(Clone, Copy)]
pub struct App {
    pub address: RwSignal<Address>,
    pub locale: RwSignal<Locale>,
    /// The first file of texts has only what the first screens need.
    pub has_all_texts: StoredValue<bool>,
    /// The library has it too. Its shards arrive by themselves, and the library's signal then tells of them.
    pub catalog: &'static Finder,
    pub library: RwSignal<Library>,
    /// The term whose explanation is open.
    pub explained: RwSignal<Option<Label>>,
    /// A short word on what a tap did.
    pub toast: RwSignal<String>,
    pub embed: Option<Embed>,
    /// For effects that start later, with their bundle.
    pub owner: StoredValue<Owner>,
}

impl App {
    /// A text that follows the language.
    pub fn text(self, key: Key<'static>) -> Signal<String> {
        Signal::derive(move || self.locale.read().text(key))
    }

    /// Runs a page's code on these inputs, and fetches the shards that it has missed.
    pub fn with_context<T>(self, inputs: &Inputs, read: impl FnOnce(&Context) -> T) -> T {
        let result = self.in_context(inputs, read);
        self.fetch_wanted_shards();
        result
    }

    pub fn in_context<T>(self, inputs: &Inputs, read: impl FnOnce(&Context) -> T) -> T {
        read(&Context { locale: &self.locale.read(), inputs, library: &self.library.read(), today: &browser::today() })
    }
}
