//! `importCatalog`.

use js_sys::{Array, Function, JSON};
use raceway::Bearing;
use raceway::lookup::Finder;
use raceway_import::{Article, Import, Offer, Outcome};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::arguments::Arguments;
use crate::reply;

fn read(bytes: &[u8], options: &JsValue, progress: Option<Function>) -> Result<Import, JsValue> {
    let options = Arguments::read(options).and_then(Arguments::rest).map_err(reply::error)?;
    let mut tell = |share: f64| drop(progress.as_ref().map(|tell| tell.call1(&JsValue::NULL, &share.into())));
    raceway_import::read(bytes, &options, Finder::bundled(), &mut tell).map_err(reply::error)
}

/// One text and one call to the host's parser cost far less than a call for each key.
fn parsed(items: &[impl Serialize]) -> Result<Array, JsValue> {
    let all = Array::new();
    for chunk in items.chunks(500) {
        let mut value = serde_json::to_value(chunk).unwrap_or_default();
        reply::drop_nulls(&mut value);
        for item in JSON::parse(&value.to_string())?.unchecked_into::<Array>().iter() {
            all.push(&item);
        }
    }
    Ok(all)
}

#[wasm_bindgen]
pub fn import_catalog(bytes: &[u8], options: &JsValue, progress: Option<Function>) -> Result<JsValue, JsValue> {
    #[derive(Serialize)]
    struct Listed<'a> {
        #[serde(flatten)]
        bearing: &'a Bearing,
        offer: Option<&'a Offer>,
    }
    let Import { mut articles, mut report } = read(bytes, options, progress)?;
    if report.has_questions() {
        articles.clear();
        report.problems.retain(|problem| problem.outcome == Outcome::Question);
        (report.imported, report.attached, report.skipped, report.warned) = (0, 0, 0, 0);
    }
    let listed: Vec<Listed<'_>> =
        articles.iter().map(|Article { bearing, offer, .. }| Listed { bearing, offer: offer.as_deref() }).collect();
    let problems = std::mem::take(&mut report.problems);
    let result = reply::plain(&report);
    js_sys::Reflect::set(&result, &"bearings".into(), &parsed(&listed)?.into())?;
    js_sys::Reflect::set(&result, &"problems".into(), &parsed(&problems)?.into())?;
    Ok(result)
}
