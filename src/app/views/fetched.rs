//! A component that is not in the first download.

use std::pin::Pin;

use leptos::prelude::*;
use raceway::key;
use wasm_bindgen_futures::spawn_local;

use super::part;
use super::rows::{RowView, redrawn};
use super::text::{Paragraph, frame, said};
use crate::catalog::RETRY_AFTER;
use crate::state::App;

type Fetch<T> = Box<dyn Fn() -> Pin<Box<dyn Future<Output = Option<RowView<T>>>>>>;

/// Shows the item with the component that a function of a bundle gives. If that bundle is here already, the component
/// is there before the next frame.
pub fn fetched<T, E, F>(app: App, item: ArcRwSignal<T>, fetch: fn() -> F) -> AnyView
where
    T: Send + Sync + 'static,
    F: Future<Output = Result<RowView<T>, E>> + 'static,
{
    once_here(app, item, Box::new(move || Box::pin(async move { fetch().await.ok() })))
}

fn once_here<T: Send + Sync + 'static>(app: App, item: ArcRwSignal<T>, fetch: Fetch<T>) -> AnyView {
    let view = RwSignal::new(None);
    fetch_while_shown(view, fetch);
    // Not `redrawn`, which would start the component afresh with each language.
    let draw: Box<dyn Fn() -> AnyView + Send> = Box::new(move || match view.try_get().flatten() {
        Some(view) => view(app, item.clone()),
        None => redrawn(app, move || part! { <Loading app /> }),
    });
    draw.into_any()
}

fn fetch_while_shown<T: 'static>(view: RwSignal<Option<RowView<T>>>, fetch: Fetch<T>) {
    spawn_local(async move {
        match fetch().await {
            Some(fetched) => drop(view.try_set(Some(fetched))),
            None if view.is_disposed() => {}
            None => set_timeout(move || fetch_while_shown(view, fetch), RETRY_AFTER),
        }
    });
}

#[component]
pub fn Loading(app: App) -> AnyView {
    frame("stack", [part! { <Paragraph class="small" text=said(app, key!("page.loading")) /> }])
}
