//! The app inside a host's page. `public/scripts/frame.js` carries the messages.

use leptos::ev;
use leptos::prelude::*;
use raceway::key;
use raceway_sheets::embed::events;
use raceway_sheets::{Action, Address, Block, Button, Route, in_bundle};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{CustomEvent, CustomEventInit};

use crate::embedding::{Embed, setting};
use crate::state::App;

const LONGEST_TRAIL: usize = 50;

impl Embed {
    pub fn leave(self, address: Address) {
        let mut trail = self.trail.write();
        if trail.len() == LONGEST_TRAIL {
            trail.remove(0);
        }
        trail.push(address);
        tell_host("page", &JsValue::NULL);
    }

    /// Beside the title.
    pub fn head(self, app: App) -> Vec<Block> {
        let text = |key| app.locale.read().text(key);
        let back = (!self.trail.read().is_empty()).then(|| Button::new(text(key!("embed.back")), Action::Back));
        let is_offered = setting("quote").is_some_and(|quote| quote != "false") && self.events.read().is_some();
        let quote = is_offered.then(|| Button::new(text(key!("embed.quote")), Action::Quote).primary());
        vec![Block::Buttons(back.into_iter().chain(quote).collect())]
    }
}

fn tell_host(kind: &str, detail: &JsValue) {
    let init = CustomEventInit::new();
    init.set_detail(&js_sys::Array::of2(&kind.into(), detail));
    if let Ok(event) = CustomEvent::new_with_event_init_dict("raceway-to-host", &init) {
        let _ = window().dispatch_event(&event);
    }
}

/// Objects, not `Map`s. Only the embed's bundle may call it, so that the first download has no serialiser.
fn plain(detail: &impl Serialize) -> JsValue {
    detail.serialize(&Serializer::json_compatible()).unwrap_or_default()
}

in_bundle!(
    embed,
    fn send_quote(embed: Embed) -> () {
        embed.events.read_untracked().iter().for_each(|events| tell_host("quote", &plain(&events.quote)))
    }
);

pub fn listen(app: App) {
    window_event_listener(ev::Custom::<CustomEvent>::new("raceway-from-host"), move |event| {
        let link = js_sys::Reflect::get(&event.detail(), &JsValue::from("link")).ok().and_then(|link| link.as_string());
        link.into_iter().for_each(|link| app.go(Address::parse(&link)));
    });
    let Some(embed) = app.embed else { return };
    tell_host("ready", &js_sys::Object::new());
    Effect::new(move || {
        let address = app.address.read();
        let (last, now) =
            (embed.events.get_untracked(), app.with_context(&address.inputs, |cx| events(cx, &address.route)));
        tell_host("link", &address.link().into());
        if let Some(now) = &now {
            if last.as_ref().is_none_or(|last| last.select != now.select) {
                tell_host("select", &plain(&now.select));
            }
            if let Some(calculate) =
                now.calculate.as_ref().filter(|_| last.is_none_or(|last| last.calculate != now.calculate))
            {
                tell_host("calculate", &plain(calculate));
            }
        }
        embed.events.set(now);
    });
}

impl App {
    /// Whether the host, if there is one, lets this page be seen.
    pub fn shows(self, route: &Route) -> bool {
        self.embed.is_none_or(|embed| embed.visible.read_value().shows(route))
    }

    pub fn request_quote(self) {
        if let Some(embed) = self.embed {
            // The button shows only once the bundle is here.
            spawn_local(async move { _ = send_quote(embed).await });
        }
    }

    /// Between the tabs of one bearing, the inputs stay as they are now.
    pub fn go_back(self) {
        let Some(mut earlier) = self.embed.and_then(|embed| embed.trail.write().pop()) else { return };
        let now = self.address.get_untracked();
        if raceway_sheets::sessions::continues(&now, &Address { inputs: now.inputs.clone(), ..earlier.clone() }) {
            earlier.inputs = now.inputs;
        }
        self.arrive(earlier, None);
    }
}
