//! Hands the engine the catalogue's shards, which public/scripts/catalog.js fetches.

use std::time::Duration;

use leptos::prelude::*;
use raceway::key;
use raceway::lookup::Finder;
use raceway_sheets::{Context, Inputs};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use crate::browser::Timer;
use crate::state::App;

/// Shorter than a toast lasts, so that the word of a failure stays for as long as the failure.
pub const RETRY_AFTER: Duration = Duration::from_secs(4);

#[wasm_bindgen(js_namespace = racewayCatalog)]
extern "C" {
    fn directory() -> String;
    fn likely() -> Option<String>;
    fn fetch(name: &str, is_awaited: bool) -> js_sys::Promise;
}

/// With the shard that the link is likely to need, which has been on its way as long as the wasm.
pub async fn first_catalog() -> &'static Finder {
    let catalog = Finder::awaiting(directory());
    if let Some(name) = likely() {
        supply(catalog, &[&name], true).await;
    }
    catalog
}

/// Fetches shards side by side. Tells whether all have come.
pub async fn supply(catalog: &Finder, names: &[&str], is_awaited: bool) -> bool {
    let requests: Vec<_> = names.iter().map(|name| JsFuture::from(fetch(name, is_awaited))).collect();
    let mut have_come = true;
    for (name, request) in names.iter().zip(requests) {
        let text = request.await.ok().and_then(|text| text.as_string());
        have_come &= text.is_some_and(|text| catalog.supply(name, text));
    }
    have_come
}

impl App {
    /// Fetches the shards that have been missed, and has everything made again that missed them.
    pub fn fetch_wanted_shards(self) {
        let wanted = self.catalog.take_wanted();
        if wanted.is_empty() {
            return;
        }
        spawn_local(async move {
            thread_local!(static RETRY: Timer = Timer::default());
            if supply(self.catalog, &wanted, true).await {
                return self.library.notify();
            }
            self.tell(key!("shell.page_failed"));
            RETRY.with(|timer| timer.restart(RETRY_AFTER, move || self.library.notify()));
        });
    }

    /// Runs a command's code once it has every shard that it needs. If one does not come, the user is told.
    pub async fn with_shards<T>(self, inputs: &Inputs, read: impl Fn(&Context) -> T) -> Option<T> {
        loop {
            if let Some(result) = untrack(|| self.in_context(inputs, |cx| cx.if_whole(|| read(cx)))) {
                return Some(result);
            }
            if !supply(self.catalog, &self.catalog.take_wanted(), true).await {
                self.tell(key!("shell.action_failed"));
                return None;
            }
        }
    }
}
