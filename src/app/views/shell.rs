//! What surrounds every page.

use leptos::html::Dialog;
use leptos::prelude::*;
use raceway::{Key, key};

use super::header::Header;
use super::page::CurrentPage;
use crate::browser;
use crate::state::App;

#[component]
pub fn Shell(app: App) -> impl IntoView {
    Effect::new(|| browser::tell_page("raceway-ready"));
    view! {
        <button class="skip" on:click=|_| browser::focus("title")>{app.text(key!("shell.skip"))}</button>
        <Header app />
        <CurrentPage app />
        <Explanation app />
        <div class="toast" role="status">{move || app.toast.get()}</div>
    }
}

/// The glossary's entry for the term that was tapped.
#[component]
fn Explanation(app: App) -> AnyView {
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move || match dialog.get() {
        Some(dialog) if app.explained.read().is_some() => drop(dialog.show_modal()),
        Some(dialog) => dialog.close(),
        None => {}
    });
    let title = move || app.explained.get().unwrap_or_default().text;
    let text = move || {
        let (key, locale) = (app.explained.get()?.help?, app.locale.read());
        Some(locale.text(if locale.texts.get(&key).is_some() { Key::unchecked(&key) } else { key!("page.loading") }))
    };
    view! {
        <dialog node_ref=dialog aria-labelledby="explained" on:close=move |_| app.explained.set(None)>
            <h2 id="explained">{title}</h2>
            <p>{text}</p>
            <button class="button" on:click=move |_| app.explained.set(None)>{app.text(key!("shell.close"))}</button>
        </dialog>
    }
    .into_any()
}
