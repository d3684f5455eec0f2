//! Makes the app's state, and joins it to the browser.

use leptos::prelude::*;
use raceway::lookup::Finder;
use raceway_sheets::Locale;
use raceway_sheets::library::Library;

use crate::embedding::Embed;
use crate::state::App;
use crate::storage::Device;
use crate::{browser, bundles, navigation, sessions};

impl App {
    pub fn start(locale: Locale, catalog: &'static Finder) -> Self {
        let app = Self {
            address: RwSignal::default(),
            locale: RwSignal::new(locale),
            has_all_texts: StoredValue::new(false),
            catalog,
            library: RwSignal::new(Library::new(catalog)),
            explained: RwSignal::new(None),
            toast: RwSignal::default(),
            embed: Embed::of_page(),
            owner: StoredValue::new(Owner::current().unwrap_or_default()),
        };
        app.library.write().site = browser::site();
        app.library.write().load(&Device);
        navigation::listen(app);
        bundles::listen(app);
        if app.embed.is_none() {
            sessions::listen(app);
        }
        app
    }
}
