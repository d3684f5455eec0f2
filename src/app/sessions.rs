//! Joins saved work to the browser: other tabs, files and the promise of lasting storage.

use leptos::ev;
use leptos::prelude::*;
use raceway::{Key, key};
use raceway_sheets::sessions::Command;
use raceway_sheets::{Address, Locale, in_bundle, library::Library};
use raceway_store::file::{FileFault, LARGEST_FILE_BYTES};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, HtmlInputElement};

use crate::state::App;
use crate::storage::Device;

// A page served without HTTPS has no `navigator.storage`, so both may throw.
#[wasm_bindgen(js_namespace = ["navigator", "storage"])]
extern "C" {
    #[wasm_bindgen(catch)]
    fn persist() -> Result<js_sys::Promise, JsValue>;
    #[wasm_bindgen(catch)]
    fn persisted() -> Result<js_sys::Promise, JsValue>;
}

type Edit<'a> = dyn FnMut(&mut Library, &Locale, &mut Address) + 'a;

pub fn listen(app: App) {
    window_event_listener(ev::storage, move |event| {
        app.edit(&mut |library, _, address| library.hear(&Device, address, event.key().as_deref()));
    });
    app.note_persistence(persisted(), None);
    // Firefox asks the user, so the question waits until there is something to lose.
    let has_session = Memo::new(move |_| app.library.read().sessions.current().is_some());
    Effect::new(move |has_asked: Option<bool>| {
        let asks = has_asked != Some(true) && has_session.get();
        if asks {
            app.note_persistence(persist(), None);
        }
        asks || has_asked == Some(true)
    });
}

impl App {
    /// Lets saved work and the address change together.
    pub fn edit(self, edit: &mut Edit) {
        self.edit_unannounced(edit);
        self.write_address();
    }

    /// As [`App::edit`], but the browser's own address is left to the caller.
    pub fn edit_unannounced(self, edit: &mut Edit) {
        let mut address = self.address.get_untracked();
        edit(&mut self.library.write(), &self.locale.read_untracked(), &mut address);
        self.address.set(address);
    }

    pub fn run(self, command: &Command) {
        match command {
            Command::Open(id) => self.open_session(id),
            Command::Import => drop(self.choose_file()),
            Command::Protect => self.note_persistence(persist(), Some(key!("sessions.not_protected"))),
            _ => self.when_fetched(run_on_library(self, command.clone())),
        }
    }

    fn run_on_library(self, command: &Command) {
        let mut download = None;
        self.edit(&mut |library, locale, address| download = library.run(&Device, locale, address, command));
        download.iter().for_each(|download| self.act(download));
    }

    fn note_persistence(self, answer: Result<js_sys::Promise, JsValue>, if_refused: Option<Key<'static>>) {
        spawn_local(async move {
            match answer {
                Ok(answer) if JsFuture::from(answer.clone()).await.is_ok_and(|granted| granted.is_truthy()) => {
                    self.library.write().sessions.is_persistent = true;
                }
                _ => if_refused.into_iter().for_each(|key| self.tell(key)),
            }
        });
    }

    fn choose_file(self) -> Option<()> {
        const ID: &str = "session-file";
        document().get_element_by_id(ID).inspect(|earlier| earlier.remove());
        let input: HtmlInputElement = document().create_element("input").ok()?.unchecked_into();
        input.set_id(ID);
        input.set_type("file");
        input.set_hidden(true);
        // Safari sends no `change` from an input that is not in the document.
        document().body()?.append_child(&input).ok()?;
        let chooser = input.clone();
        let chosen = Closure::once_into_js(move || {
            if let Some(file) = chooser.files().and_then(|files| files.get(0)) {
                spawn_local(self.import_sessions(file));
            }
        });
        input.set_onchange(Some(chosen.unchecked_ref()));
        input.click();
        Some(())
    }

    async fn import_sessions(self, file: File) {
        let bytes = if file.size() > LARGEST_FILE_BYTES as f64 {
            Err(FileFault::TooLarge)
        } else {
            let buffer = JsFuture::from(file.array_buffer()).await;
            buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()).map_err(|_| FileFault::Unread)
        };
        self.when_fetched(import_bytes(self, bytes));
    }

    fn import_bytes(self, bytes: Result<&[u8], FileFault>) {
        self.library.write().import(&Device, &self.locale.read_untracked(), bytes);
    }
}

in_bundle!(
    lists,
    fn run_on_library(app: App, command: Command) -> () {
        app.run_on_library(&command)
    }
);
in_bundle!(
    lists,
    fn import_bytes(app: App, bytes: Result<Vec<u8>, FileFault>) -> () {
        app.import_bytes(bytes.as_deref().map_err(|fault| *fault))
    }
);
