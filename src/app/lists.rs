//! Joins the user's lists to public/scripts/lists.js, which reads files in a worker and keeps them in IndexedDB.

use leptos::prelude::*;
use raceway_sheets::import::{self, Command};
use raceway_sheets::{Inputs, Route, in_bundle};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

use crate::state::App;

#[wasm_bindgen(js_namespace = racewayLists)]
extern "C" {
    fn start(hear: &JsValue);
    fn choose();
    fn correct(link: &str);
    fn accept();
    fn cancel();
    fn remove(name: &str);
}

pub fn listen(app: App) {
    let hear = move |message: String, name: String, content: JsValue| match message.as_str() {
        "report" => app.library.write().catalogues.hear_report(&name, from_value(content).ok()),
        "refusal" => app.library.write().catalogues.hear_refusal(&name, from_value(content).ok()),
        _ => {
            let text = content.as_string().unwrap_or_default();
            if app.library.write_untracked().catalogues.hear(&message, &name, &text) {
                app.library.notify();
            }
        }
    };
    start(&Closure::<dyn Fn(String, String, JsValue)>::new(hear).into_js_value());
    Effect::new(move || {
        let address = app.address.read();
        if address.route == Route::Catalogues {
            correct(&address.link());
        }
    });
}

in_bundle!(
    lists,
    fn export(app: App, which: import::Export, inputs: Inputs) -> () {
        wasm_bindgen_futures::spawn_local(async move {
            app.with_shards(&inputs, |cx| raceway_sheets::export::download(cx, which))
                .await
                .inspect(|file| app.act(file));
        })
    }
);

impl App {
    pub fn run_on_lists(self, command: &Command) {
        let inputs = self.address.read_untracked().inputs.clone();
        match command {
            Command::ChooseFile => choose(),
            Command::Accept => accept(),
            Command::Cancel => cancel(),
            Command::Remove(name) => remove(name),
            Command::Export(which) => return self.when_fetched(export(self, *which, inputs)),
        }
        // The corrections were for the file before.
        self.change(&inputs.iter().map(|(key, _)| (key.to_owned(), None)).collect());
    }
}
