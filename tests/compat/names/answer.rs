//! What a name opens, as one line of text.

use raceway::bearing::Variant;
use raceway::{Bearing, Working, lookup};
use serde_json::Value;

/// The keys of the release's variant. Later keys are left out of the comparison.
const VARIANT_KEYS: &str = "tapered_bore taper_30 clearance_class axial_clearance_um precision sealing cage \
                            stabilisation pairing ribs lubrication_groove explorer inch flanged extended_inner_ring";

/// `maker;row;variant;findings`, or the error's code.
pub fn answer(name: &str) -> String {
    let mut working = Working::new();
    let identified = lookup::identify(name, &mut working).map(|identity| identity.bearing);
    assert_eq!(lookup::find(name), identified, "find and identify differ on {name}");
    match identified {
        Ok(Bearing { maker, designation, variant, .. }) => {
            let findings: Vec<&str> = working.findings.iter().map(|finding| finding.code).collect();
            let findings = findings.join(" ").replace("lookup.", "");
            format!("{};{designation};{};{findings}", maker.unwrap_or_default(), words(variant))
        }
        Err(error) => error.code.to_owned(),
    }
}

/// Each flag that is set, and each value that is stated.
fn words(variant: Variant) -> String {
    let values = serde_json::to_value(variant).unwrap();
    let word = |key: &str| match &values[key] {
        Value::Null | Value::Bool(false) => None,
        Value::Bool(true) => Some(key.to_owned()),
        Value::String(code) => Some(code.clone()),
        number => Some(number.to_string()),
    };
    VARIANT_KEYS.split(' ').filter_map(word).collect::<Vec<_>>().join(" ")
}
