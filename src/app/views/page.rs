//! The page at the present address: its head, its tabs, its form and its results.

use std::time::Duration;

use leptos::prelude::*;
use raceway::key;
use raceway_sheets::block::Group;
use raceway_sheets::pages::TabLink;
use raceway_sheets::{Address, Block, Page, Route, Sheet};
use web_sys::{Element, Event};

use super::blocks::{Blocks, Grouped, TOP_LEVEL};
use super::part;
use super::rows::redrawn;
use super::screens::Results;
use super::source;
use super::text::{Paragraph, each, frame, nothing, said};
use crate::browser;
use crate::state::App;

/// The id of the group that the tabs of a bearing share.
const CONDITIONS: &str = key!("page.conditions").as_str();

#[component]
pub fn CurrentPage(app: App) -> AnyView {
    let page = Memo::new(move |_| source::page(app));
    let title = Memo::new(move |_| page.read().title.clone());
    Effect::new(move || document().set_title(&(title.get() + " · Raceway")));
    rescue_focus(title, Memo::new(move |_| app.address.read().route.clone()));
    let announcement = redrawn(app, {
        let spoken = announcement(page);
        move || spoken.get().into_any()
    });
    let content = redrawn(app, move || {
        let Page { title, subtitles, tabs, sheet, .. } = page.get();
        let beside = source::beside_title(app);
        view! {
            <Head app title subtitles beside />
            <Tabs app tabs />
            <FormAndResults app sheet />
        }
        .into_any()
    });
    view! {
        <main aria-busy=move || page.read().is_waiting.to_string()>
            {content}
            <div class="unseen" aria-live="polite">{announcement}</div>
        </main>
    }
    .into_any()
}

#[component]
fn Head(app: App, title: String, subtitles: Vec<String>, beside: Vec<Block>) -> AnyView {
    let title = view! { <h1 id="title" tabindex="-1">{title}</h1> }.into_any();
    let subtitles = each(subtitles, |text| part! { <Paragraph text /> });
    frame("page-head", [title, subtitles, frame("session", [part! { <Blocks app blocks=beside /> }])])
}

#[component]
fn Tabs(app: App, tabs: Vec<TabLink>) -> AnyView {
    if tabs.is_empty() {
        return nothing();
    }
    let links = each(tabs, |TabLink { text, address, is_current }| {
        view! { <a href=address.link() aria-current=is_current.then_some("page")>{text}</a> }.into_any()
    });
    view! {
        <nav
            class="tabs"
            aria-label=said(app, key!("shell.tabs"))
            on:pointerover=move |event| prefetch_target(app, &event)
            on:keyup=move |event| prefetch_target(app, &event)
        >
            {links}
        </nav>
    }
    .into_any()
}

/// A tab that the pointer or the keyboard has reached will probably be opened, so its code need not wait for its turn.
fn prefetch_target(app: App, event: &Event) {
    if let Some(link) = event_target::<Element>(event).get_attribute("href") {
        app.prefetch(&Address::parse(&link).route);
    }
}

#[component]
fn FormAndResults(app: App, sheet: Sheet) -> AnyView {
    let Sheet { mut form, results } = sheet;
    let class = if form.iter().all(Block::is_empty) { "sheet" } else { "sheet with-form" };
    let has_conditions = matches!(form.first(), Some(Block::Group(group)) if group.id == CONDITIONS);
    let conditions = match has_conditions.then(|| form.remove(0)) {
        Some(Block::Group(group)) => part! { <Conditions app group /> },
        _ => nothing(),
    };
    let form = frame("form", [conditions, part! { <Blocks app blocks=form /> }]);
    frame(class, [form, frame("results", [part! { <Results app blocks=results /> }])])
}

/// The loads, the speed and the temperature. They are entered once, so their fields stay while the tabs change.
#[component]
fn Conditions(app: App, group: Group) -> AnyView {
    part! { <Grouped app group level=TOP_LEVEL /> }
}

/// The answer, once typing has paused.
fn announcement(page: Memo<Page>) -> ReadSignal<String> {
    let (spoken, speak) = signal(String::new());
    let text = Memo::new(move |_| page.read().sheet.announcement());
    Effect::new(move |waiting: Option<Option<TimeoutHandle>>| {
        waiting.flatten().inspect(|timeout| timeout.clear());
        let text = text.get();
        set_timeout_with_handle(move || speak.set(text), Duration::from_millis(700)).ok()
    });
    spoken
}

/// A link that leads to another page or tab is gone afterwards, and with it the keyboard's place.
fn rescue_focus(title: Memo<String>, route: Memo<Route>) {
    let rescue = || {
        // Around an embed the focus may be in the host's page, where it must stay.
        let is_here = document().has_focus().unwrap_or(false);
        if is_here && document().active_element().is_none_or(|element| element.tag_name() == "BODY") {
            browser::focus("title");
        }
    };
    let track = move || {
        title.track();
        route.track();
    };
    Effect::watch(track, move |_, _, _| request_animation_frame(rescue), false);
}
