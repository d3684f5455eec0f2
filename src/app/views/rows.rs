//! Lists whose rows keep their elements and their state, wherever they move.
//!
//! A row's component runs once, and is given a signal that is set whenever its item differs. Leptos never unsubscribes
//! an effect that it drops, and `<For>` keeps a trace of every row that it has had. So that memory stays flat:
//!
//! - List with [`Rows`], not with `<For>`.
//! - Inside a row, read a signal that outlives the row only untracked or after [`follow`].
//! - Inside [`redrawn`], use plain values and further `Rows`. A closure there would be built anew, with its elements.

use std::any::Any;

use leptos::prelude::*;
use leptos::reactive::graph::{Observer, Source, ToAnySource};

use super::keyed::KeyedRows;
use crate::state::App;

/// Makes a row's component.
pub type RowView<T> = fn(App, ArcRwSignal<T>) -> AnyView;

pub struct Row {
    /// What makes it the same row as before, whatever it now says. Rows that share a key are matched in their order.
    pub(super) key: String,
    pub(super) item: Box<dyn Item>,
}

impl Row {
    pub fn new<T: PartialEq + Send + Sync + 'static>(key: &str, value: T, view: RowView<T>) -> Self {
        Self { key: key.to_owned(), item: Box::new(TypedItem { value, view }) }
    }
}

/// Hides an item's type, so that one list can hold rows of several kinds and all lists share their code.
pub(super) trait Item: Send {
    /// The row's view, and the signal that it reads.
    fn start(self: Box<Self>, app: App) -> (AnyView, Box<dyn Any>);
    fn suits(&self, signal: &dyn Any) -> bool;
    fn update(self: Box<Self>, signal: &dyn Any);
}

struct TypedItem<T> {
    value: T,
    view: RowView<T>,
}

impl<T: PartialEq + Send + Sync + 'static> Item for TypedItem<T> {
    fn start(self: Box<Self>, app: App) -> (AnyView, Box<dyn Any>) {
        let signal = ArcRwSignal::new(self.value);
        ((self.view)(app, signal.clone()), Box::new(signal))
    }

    fn suits(&self, signal: &dyn Any) -> bool {
        signal.is::<ArcRwSignal<T>>()
    }

    fn update(self: Box<Self>, signal: &dyn Any) {
        if let Some(signal) = signal.downcast_ref::<ArcRwSignal<T>>()
            && *signal.read_untracked() != self.value
        {
            signal.set(self.value);
        }
    }
}

#[component]
pub fn Rows(app: App, rows: Vec<Row>) -> AnyView {
    KeyedRows { app, rows }.into_any()
}

/// Tracks a signal that outlives the running effect, and unsubscribes when that effect goes.
pub fn follow(signal: &(impl Track + ToAnySource)) {
    signal.track();
    if let Some(observer) = Observer::get() {
        let source = signal.to_any_source();
        on_cleanup(move || source.remove_subscriber(&observer));
    }
}

/// Draws again when a signal that `draw` reads has changed, or the language or the units have.
pub fn redrawn(app: App, draw: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    // One type of effect then serves every caller.
    fn boxed(app: App, draw: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        let view = move || {
            follow(&app.locale);
            draw()
        };
        view.into_any()
    }
    boxed(app, Box::new(draw))
}
