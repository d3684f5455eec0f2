//! Keeps the browser's address and the app's the same.
//!
//! Which session a page belongs to stands in the history's state, never in the link, so no link can overwrite one.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use raceway_sheets::form::Changes;
use raceway_sheets::{Address, Route, sessions};
use wasm_bindgen::JsCast;

use crate::browser::Timer;
use crate::state::App;
use crate::storage::Device;

/// A new address costs the browser as much as all the rest of a keystroke, so where it can wait, it does.
const PAUSE: Duration = Duration::from_millis(400);
/// A page may stay after all, and its address must then still follow.
const WHILE_LEAVING: Duration = Duration::from_secs(10);
const RETRY_AFTER: Duration = Duration::from_secs(1);

fn current_bookmark() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

fn current_address() -> Address {
    Address::parse(&window().location().hash().unwrap_or_default())
}

fn tabs_are_in_sight() -> bool {
    let Ok(Some(tabs)) = document().query_selector(".tabs") else { return false };
    let tabs: web_sys::HtmlElement = tabs.unchecked_into();
    window().scroll_y().is_ok_and(|scrolled| scrolled < f64::from(tabs.offset_top() + tabs.offset_height()))
}

pub fn listen(app: App) {
    app.enter(current_address(), current_bookmark());
    app.write_address_after(PAUSE);
    window_event_listener(ev::popstate, move |_| app.arrive(current_address(), current_bookmark()));
    // Chromium forgets the history's state, and so the session, if the address changes while a reload is under way.
    let leaving = ev::Custom::<web_sys::Event>::new("beforeunload");
    window_event_listener(leaving, move |_| app.write_address_after(WHILE_LEAVING));
    window_event_listener(ev::click, move |event| {
        let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key() || event.button() != 0;
        let link = (event.target())
            .and_then(|target| target.dyn_into::<web_sys::Element>().ok()?.closest("a[href^='#/']").ok()?)
            .and_then(|link| link.get_attribute("href"));
        if let Some(link) = link.filter(|_| !opens_elsewhere) {
            event.prevent_default();
            app.go(Address::parse(&link));
        }
    });
}

impl App {
    /// Opens another page, which Back leaves again.
    pub fn go(self, address: Address) {
        let (from, address) = (self.address.get_untracked(), self.settle(address));
        if address == from {
            return;
        }
        let is_same_bearing = matches!(
            (&from.route, &address.route),
            (Route::Bearing { designation: old, .. }, Route::Bearing { designation: new, .. }) if old == new
        );
        // A link far down a tab must not open another one in its middle.
        let keeps_place = is_same_bearing && (from.route == address.route || tabs_are_in_sight());
        match self.embed {
            Some(embed) => embed.leave(from.clone()),
            None => self.push_entry(&address),
        }
        if sessions::continues(&from, &address) {
            self.edit(&mut |library, locale, current| library.follow(&Device, locale, current, address.clone()));
        } else {
            self.arrive(address, None);
        }
        if !keeps_place {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }

    pub fn open_session(self, id: &str) {
        let route = self.library.read_untracked().sessions.all().find(|one| one.id == id).map(|one| one.route.clone());
        if let Some(address) = route.map(Address::from) {
            self.push_entry(&address);
            self.arrive(address, Some(id.to_owned()));
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }

    /// In an embed, the nearest place that the host shows.
    fn settle(self, address: Address) -> Address {
        match self.embed {
            Some(embed) => embed.visible.read_value().settle(address),
            None => address,
        }
    }

    pub fn arrive(self, address: Address, bookmark: Option<String>) {
        self.enter(address, bookmark);
        self.write_address();
    }

    fn enter(self, address: Address, bookmark: Option<String>) {
        let address = self.settle(address);
        self.edit_unannounced(&mut |library, _, current| {
            current.clone_from(&address);
            library.arrive(&Device, current, bookmark.as_deref());
        });
    }

    /// Changes inputs. Back does not undo typing.
    pub fn change(self, changes: &Changes) {
        let mut is_stored = false;
        self.edit_unannounced(&mut |library, locale, address| {
            is_stored = library.change(&Device, locale, address, changes);
        });
        // A reload finds a stored edit by the bookmark, whatever the address says.
        if is_stored && current_bookmark() == Some(self.library.read_untracked().sessions.bookmark()) {
            self.write_address_after(PAUSE);
        } else {
            self.write_address();
        }
    }

    /// Browsers refuse or ignore a flood of changes to the address, so a refused one is tried again.
    pub fn write_address(self) {
        let address = self.address.get_untracked();
        // The address bar keeps a link that leads nowhere, for the user to mend.
        if matches!(address.route, Route::NotFound | Route::TooLong) {
            return;
        }
        let (link, bookmark) = (address.link(), self.library.read_untracked().sessions.bookmark());
        let is_written = || {
            window().location().hash().is_ok_and(|hash| hash == link) && current_bookmark().as_ref() == Some(&bookmark)
        };
        if is_written() {
            return;
        }
        if let Ok(history) = window().history() {
            let _ = history.replace_state_with_url(&bookmark.as_str().into(), "", Some(&link));
        }
        if !is_written() {
            self.write_address_after(RETRY_AFTER);
        }
    }

    fn write_address_after(self, delay: Duration) {
        thread_local!(static WAITING: Timer = Timer::default());
        WAITING.with(|timer| timer.restart(delay, move || self.write_address()));
    }

    fn push_entry(self, address: &Address) {
        // The entry that is left must hold the last keystroke.
        self.write_address();
        if let Ok(history) = window().history() {
            let _ = history.push_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&address.link()));
        }
    }
}
