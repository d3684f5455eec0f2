//! Small services of the browser.

use std::cell::Cell;
use std::time::Duration;

use leptos::prelude::{TimeoutHandle, document, set_timeout, set_timeout_with_handle, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlElement, Response, Url};

#[wasm_bindgen]
extern "C" {
    type MediaQueryList;
    #[wasm_bindgen(js_name = matchMedia)]
    fn match_media(query: &str) -> MediaQueryList;
    #[wasm_bindgen(method, getter)]
    fn matches(list: &MediaQueryList) -> bool;
}

/// Unlike asking for the window's width, this forces no layout of a half-written page.
pub fn matches_media(query: &str) -> bool {
    match_media(query).matches()
}

/// A timeout of which only the latest is waiting.
#[derive(Default)]
pub struct Timer(Cell<Option<TimeoutHandle>>);

impl Timer {
    pub fn restart(&self, delay: Duration, then: impl FnOnce() + 'static) {
        self.0.replace(set_timeout_with_handle(then, delay).ok()).inspect(|earlier| earlier.clear());
    }
}

/// The user's date, as `2026-03-31`.
pub fn today() -> String {
    let now = js_sys::Date::new_0();
    format!("{}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

/// The page's address without its query and fragment.
pub fn site() -> String {
    window().location().href().unwrap_or_default().split(['?', '#']).next().unwrap_or_default().to_owned()
}

pub fn root_attribute(name: &str) -> Option<String> {
    document().document_element()?.get_attribute(name)
}

pub fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(name, value);
    }
}

/// Sends an event to the page's scripts.
pub fn tell_page(name: &str) {
    if let Ok(event) = web_sys::Event::new(name) {
        let _ = window().dispatch_event(&event);
    }
}

pub async fn fetch_text(url: &str) -> Option<String> {
    let response: Response = JsFuture::from(window().fetch_with_str(url)).await.ok()?.unchecked_into();
    JsFuture::from(response.text().ok().filter(|_| response.ok())?).await.ok()?.as_string()
}

/// Whether the text reached the clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    // A page served without HTTPS has none.
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

pub fn download(file_name: &str, media_type: &str, content: &str) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&content.into()), &options)?;
    let url = Url::create_object_url_with_blob(&blob)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(file_name);
    link.click();
    // Safari reads the blob only once the user has agreed to the download.
    set_timeout(move || drop(Url::revoke_object_url(&url)), Duration::from_secs(60));
    Ok(())
}

/// Moves the focus to an element, opening the folds around it.
pub fn focus(id: &str) {
    let Some(element) = document().get_element_by_id(id) else { return };
    for fold in std::iter::successors(element.parent_element(), |element| element.parent_element()) {
        if fold.tag_name() == "DETAILS" {
            let _ = fold.set_attribute("open", "");
        }
    }
    let _ = element.unchecked_into::<HtmlElement>().focus();
}
