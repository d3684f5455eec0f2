//! Local storage, which may be denied or full.
//!
//! gloo-storage's typed `get` and `set` go through JSON. A setting or a kept item is no JSON, and a damaged session must
//! be read as it stands, so texts go through its raw storage.

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::window;
use raceway_store::{Host, Refusal};

/// gloo-storage throws where storage is denied, so the window is asked first. An embed stores nothing.
fn open() -> Result<web_sys::Storage, Refusal> {
    if crate::embedding::setting("tools").is_some() {
        return Err(Refusal::Denied);
    }
    window().local_storage().ok().flatten().map(|_| LocalStorage::raw()).ok_or(Refusal::Denied)
}

pub struct Device;

impl Host for Device {
    fn read(&self, key: &str) -> Option<String> {
        open().ok()?.get_item(key).ok()?
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Refusal> {
        open()?.set_item(key, text).map_err(|_| Refusal::Full)
    }

    fn remove(&self, key: &str) {
        if open().is_ok() {
            LocalStorage::delete(key);
        }
    }

    fn keys(&self) -> Result<Vec<String>, Refusal> {
        Ok(js_sys::Object::keys(&open()?.into()).iter().filter_map(|key| key.as_string()).collect())
    }

    fn time(&self, days_ago: u32) -> String {
        let moment = js_sys::Date::now() - f64::from(days_ago) * 86_400_000.0;
        let minutes_east = -js_sys::Date::new(&moment.into()).get_timezone_offset();
        let local = String::from(js_sys::Date::new(&(moment + minutes_east * 60_000.0).into()).to_iso_string());
        let (sign, minutes) = (if minutes_east < 0.0 { "-" } else { "+" }, minutes_east.abs() as u32);
        format!("{}{sign}{:02}:{:02}", local.trim_end_matches('Z'), minutes / 60, minutes % 60)
    }

    fn new_id(&self) -> String {
        format!("{:x}{:08x}", js_sys::Date::now() as u64, (js_sys::Math::random() * f64::from(u32::MAX)) as u64)
    }
}
