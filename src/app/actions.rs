//! Carries out what a page's buttons ask for.

use std::time::Duration;

use leptos::prelude::*;
use raceway::{Key, key};
use raceway_sheets::Action;

use crate::browser::Timer;
use crate::state::App;
use crate::storage::Device;
use crate::{browser, views};

impl App {
    pub fn act(self, action: &Action) {
        match action {
            Action::Change(changes) => {
                self.change(changes);
                // A guide's buttons go with their step. The keyboard and the eye carry on at the top of the new one.
                request_animation_frame(|| {
                    if document().active_element().is_none_or(|element| element.tag_name() == "BODY") {
                        browser::focus(views::GUIDE_TITLE);
                    }
                });
            }
            Action::Go(address) => self.go(address.clone()),
            Action::Focus(key) => browser::focus(&views::control_id(key)),
            Action::Copy(text) => {
                let text = text.clone();
                wasm_bindgen_futures::spawn_local(async move {
                    self.tell(if browser::copy(&text).await { key!("shell.copied") } else { key!("shell.not_copied") });
                });
            }
            Action::Download { file_name, media_type, content } => {
                if browser::download(file_name, media_type, content).is_err() {
                    self.tell(key!("shell.not_downloaded"));
                }
            }
            Action::Back => self.go_back(),
            Action::Quote => self.request_quote(),
            Action::Print => drop(window().print()),
            Action::Keep(thing) => {
                let outcome = self.library.write().kept.keep(&Device, thing);
                self.tell(if outcome.is_ok() { key!("shell.kept") } else { key!("shell.not_kept") });
            }
            Action::Discard(thing) => self.library.write().kept.discard(&Device, thing),
            Action::Session(command) => self.run(command),
            Action::Catalogue(command) => self.run_on_lists(command),
            // It is shown as a link, which the browser follows.
            Action::Visit(_) => {}
        }
    }

    /// Shows a text for a few seconds, which begin anew if it is told again.
    pub fn tell(self, key: Key) {
        thread_local!(static CLEARING: Timer = Timer::default());
        self.toast.set(self.locale.read_untracked().text(key));
        CLEARING.with(|timer| timer.restart(Duration::from_secs(5), move || self.toast.set(String::new())));
    }
}
