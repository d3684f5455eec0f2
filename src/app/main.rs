//! Raceway in the browser: a shell that shows the pages of `raceway-sheets` and keeps their state.

mod actions;
mod browser;
mod bundles;
mod catalog;
mod embed;
mod embedding;
mod lists;
mod navigation;
mod sessions;
mod settings;
mod start;
mod state;
mod storage;
mod views;

use leptos::prelude::*;

fn main() {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    wasm_bindgen_futures::spawn_local(async {
        let catalog = catalog::first_catalog().await;
        match settings::first_locale().await {
            Some(locale) => mount_to_body(move || view! { <views::Shell app=state::App::start(locale, catalog) /> }),
            None => browser::tell_page("raceway-failed"),
        }
    });
}
