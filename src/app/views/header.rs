//! The bar at the top: search, the main pages, language and units.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use raceway::{Code, Key, key};
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::{Address, Inputs, Route, in_bundle, lookup};
use wasm_bindgen_futures::spawn_local;

use crate::browser;
use crate::state::App;

#[component]
pub fn Header(app: App) -> AnyView {
    let link = move |route: Route, key: Key<'static>| {
        let href = Address::from(route.clone()).link();
        let is_shown = app.shows(&route);
        let current = move || (app.address.read().route == route).then_some("page");
        is_shown.then(|| view! { <a href=href aria-current=current>{app.text(key)}</a> })
    };
    view! {
        <header class="top">
            <a class="brand" href="#/">
                <svg aria-hidden="true"><use href="#logo"></use></svg>
                <span>"Raceway"</span>
            </a>
            <SearchBox app />
            <nav aria-label=app.text(key!("shell.main_pages"))>
                {link(Route::Sessions, key!("page.sessions"))}
                {link(Route::Tools, key!("page.tools"))}
                {link(Route::Examples, key!("page.examples"))}
            </nav>
            <div class="settings"><LanguageSwitch app /> <UnitsSwitch app /></div>
        </header>
    }
    .into_any()
}

in_bundle! { search, fn open_best_hit(app: App, query: String) -> () { spawn_local(app.open_best_hit(query)) } }

impl App {
    async fn open_best_hit(self, query: String) {
        let from = self.address.get_untracked();
        let best = self.with_shards(&Inputs::default(), |cx| lookup::best_address(cx, &query)).await;
        // The user may have gone on while a shard was fetched.
        if *self.address.read_untracked() == from {
            best.flatten().into_iter().for_each(|best| self.go(best));
            browser::focus("title");
        }
    }
}

#[component]
fn SearchBox(app: App) -> AnyView {
    let is_searching = move || app.address.read_untracked().route == Route::Search;
    let query = move || {
        let address = app.address.read();
        address.inputs.get("q").filter(|_| address.route == Route::Search).unwrap_or_default().to_owned()
    };
    let search = move |typed: String| {
        if is_searching() { app.change(&vec![("q".to_owned(), Some(typed))]) } else { app.go(Address::search(&typed)) }
    };
    let open_best = move |event: SubmitEvent| {
        event.prevent_default();
        let opened = open_best_hit(app, untrack(query));
        spawn_local(async move {
            // If the search cannot be fetched, its page says so.
            let _ = opened.await;
        });
    };
    view! {
        <form role="search" on:submit=open_best>
            <input
                id="search"
                type="search"
                autocomplete="off"
                autocapitalize="characters"
                spellcheck="false"
                aria-label=app.text(key!("shell.search"))
                placeholder="22230 EM W33, 40x80x18, 50 H7/k6 …"
                prop:value=query
                on:input:target=move |event| search(event.target().value())
            />
        </form>
    }
    .into_any()
}

#[component]
fn LanguageSwitch(app: App) -> AnyView {
    let option = move |&language: &Language| {
        let is_chosen = move || app.locale.read().language == language;
        view! {
            <option value=language.code() lang=language.code() aria-label=language.name() prop:selected=is_chosen>
                {language.code().to_ascii_uppercase()}
            </option>
        }
    };
    let choose = move |code: String| Language::from_code(&code).into_iter().for_each(|new| app.choose_language(new));
    view! {
        <select id="language" aria-label=app.text(key!("shell.language")) on:change:target=move |event| choose(event.target().value())>
            {Language::ALL.iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}

#[component]
fn UnitsSwitch(app: App) -> AnyView {
    let option = move |&units: &UnitSystem| {
        let is_chosen = move || app.locale.read().units == units;
        view! { <option value=units.code() prop:selected=is_chosen>{app.text(units.key())}</option> }
    };
    let choose = move |code: String| UnitSystem::from_code(&code).into_iter().for_each(|new| app.choose_units(new));
    view! {
        <select id="units" aria-label=app.text(key!("shell.units")) on:change:target=move |event| choose(event.target().value())>
            {UnitSystem::ALL.iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}
