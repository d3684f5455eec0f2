//! The language and the units.

use leptos::prelude::*;
use raceway::{Code, key};
use raceway_sheets::Locale;
use raceway_sheets::locale::{Language, Texts, UnitSystem};
use raceway_store::Setting;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::state::App;
use crate::storage::Device;
use crate::{browser, embedding};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = racewayFirstTexts)]
    static FIRST_TEXTS: js_sys::Promise;
}

pub async fn first_locale() -> Option<Locale> {
    let language = browser::root_attribute("lang").and_then(|code| Language::from_code(&code));
    let language = language.unwrap_or(Language::English);
    let units =
        embedding::setting("units").map_or_else(|| Setting::Units.read(&Device), |code| UnitSystem::from_code(&code));
    let texts = JsFuture::from(FIRST_TEXTS.with(Clone::clone)).await.ok()?.as_string()?;
    Some(Locale { language, units: units.unwrap_or(UnitSystem::Metric), texts: Texts::first(texts) })
}

async fn fetch_texts(language: Language) -> Option<Texts> {
    let file = browser::root_attribute(&["data-texts-", language.code()].concat())?;
    browser::fetch_text(&file).await.map(Texts::new)
}

impl App {
    /// Whether all the texts are there now.
    pub async fn complete_texts(self) -> bool {
        let language = self.locale.read_untracked().language;
        // A change of language may bring them meanwhile.
        if !self.has_all_texts.get_value()
            && let Some(texts) = fetch_texts(language).await
            && !self.has_all_texts.get_value()
        {
            self.has_all_texts.set_value(true);
            self.locale.write().texts = texts;
        }
        self.has_all_texts.get_value()
    }

    pub fn choose_language(self, language: Language) {
        thread_local!(static LATEST: std::cell::Cell<Option<Language>> = const { std::cell::Cell::new(None) });
        LATEST.set(Some(language));
        wasm_bindgen_futures::spawn_local(async move {
            let texts = fetch_texts(language).await;
            match texts {
                _ if LATEST.get() != Some(language) => {}
                Some(texts) => {
                    // Where storage is refused, the choice still holds for this visit.
                    let _ = Setting::Language.write(&Device, language);
                    browser::set_root_attribute("lang", language.code());
                    self.has_all_texts.set_value(true);
                    self.locale.update(|locale| (locale.language, locale.texts) = (language, texts));
                }
                None => {
                    self.locale.notify();
                    self.tell(key!("shell.language_failed"));
                }
            }
        });
    }

    pub fn choose_units(self, units: UnitSystem) {
        let _ = Setting::Units.write(&Device, units);
        self.locale.update(|locale| locale.units = units);
    }
}
