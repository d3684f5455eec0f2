//! Joins the user's lists to public/scripts/lists.js, which reads files in a worker and keeps them in IndexedDB.

use leptos::prelude::*;
use raceway_sheets::import::{self, Command};
use raceway_sheets::{Inputs, Route, in_bundle};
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
    let hear = move |message: String, name: String, text: String| {
        if app.library.write_untracked().catalogues.hear(&message, &name, &text) {
            app.library.notify();
        }
    };
    start(&Closure::<dyn Fn(String, String, String)>::new(hear).into_js_value());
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
