//! Fetches what the first result does without: at once where it is needed, else soon after that result.

use std::time::Duration;

use leptos::prelude::*;
use raceway::key;
use raceway_sheets::pages::Bundle;
use raceway_sheets::{Route, in_bundle};
use wasm_bindgen_futures::spawn_local;

use crate::catalog::{RETRY_AFTER, supply};
use crate::state::App;
use crate::{embed, lists};

/// Lets the first result be drawn undisturbed.
const HEAD_START: Duration = Duration::from_millis(300);

in_bundle!(
    lists,
    fn start_lists(app: App) -> () {
        app.owner.get_value().with(|| lists::listen(app))
    }
);
in_bundle!(
    embed,
    fn start_embed(app: App) -> () {
        app.owner.get_value().with(|| embed::listen(app))
    }
);

pub fn listen(app: App) {
    let needed = Memo::new(move |_| Bundle::of(&app.address.read().route));
    Effect::new(move || {
        if let Some(bundle) = needed.get().filter(|&bundle| !bundle.is_here() || app.lacks_texts_for(bundle)) {
            let fetch = move || fetch_while_needed(app, bundle, needed);
            // The summary has its answers already, and asking for the rest would delay their frame.
            if bundle == Bundle::Overview {
                request_animation_frame(move || set_timeout(fetch, Duration::ZERO))
            } else {
                fetch()
            }
        }
    });
    if app.embed.is_some() {
        join_host(app);
    }
    fetch_the_rest_soon(app, needed);
}

fn fetch_the_rest_soon(app: App, needed: Memo<Option<Bundle>>) {
    let is_first_page_here = needed.get_untracked().is_none_or(Bundle::is_here);
    set_timeout(
        move || if is_first_page_here { fetch_the_rest(app) } else { fetch_the_rest_soon(app, needed) },
        HEAD_START,
    );
}

/// An example is worked by the calculator's own pages, so it needs their bundles too.
fn with_needs(bundle: Bundle) -> impl Iterator<Item = Bundle> {
    Bundle::ALL.into_iter().filter(move |&other| other == bundle || (bundle == Bundle::Study && other != Bundle::Lists))
}

async fn fetch(app: App, bundle: Bundle) -> bool {
    let mut is_here = !bundle.needs_all_texts() || app.complete_texts().await;
    for needed in with_needs(bundle) {
        is_here = is_here && needed.fetch().await;
    }
    is_here
}

fn fetch_while_needed(app: App, bundle: Bundle, needed: Memo<Option<Bundle>>) {
    spawn_local(async move {
        if fetch(app, bundle).await {
            app.address.notify();
        } else if needed.get_untracked() == Some(bundle) {
            app.tell(key!("shell.page_failed"));
            set_timeout(move || fetch_while_needed(app, bundle, needed), RETRY_AFTER);
        }
    });
}

fn join_host(app: App) {
    spawn_local(async move {
        if start_embed(app).await.is_err() {
            set_timeout(move || join_host(app), RETRY_AFTER);
        }
    });
}

fn fetch_the_rest(app: App) {
    spawn_local(async move {
        for bundle in Bundle::ALL.into_iter().filter(|bundle| !bundle.needs_all_texts()) {
            bundle.fetch().await;
        }
        // A designation that names no bearing waits for the search.
        app.address.notify();
        // A user's list may name any bundled bearing, so the lists wait for all of the catalogue.
        let is_ready = app.complete_texts().await & supply(app.catalog, &app.catalog.absent(), false).await;
        if !is_ready || start_lists(app).await.is_err() {
            return set_timeout(move || fetch_the_rest(app), RETRY_AFTER);
        }
        for bundle in Bundle::ALL {
            bundle.fetch().await;
        }
    });
}

impl App {
    pub fn lacks_texts_for(self, bundle: Bundle) -> bool {
        bundle.needs_all_texts() && !self.has_all_texts.get_value()
    }

    /// Fetches a page's code ahead of its turn. A failure is told only once the page is opened.
    pub fn prefetch(self, route: &Route) {
        if let Some(bundle) = Bundle::of(route).filter(|bundle| !bundle.is_here()) {
            spawn_local(async move {
                fetch(self, bundle).await;
            });
        }
    }

    /// Runs a function of a bundle, which may still need its texts.
    pub fn when_fetched<E>(self, call: impl Future<Output = Result<(), E>> + 'static) {
        spawn_local(async move {
            if !self.complete_texts().await || call.await.is_err() {
                self.tell(key!("shell.action_failed"));
            }
        });
    }
}
