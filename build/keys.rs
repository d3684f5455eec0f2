//! Lists the keys of the translations, so that the compiler can check each one that the code names.

use std::collections::BTreeSet;
use std::error::Error;
use std::fs;
use std::path::Path;

/// A sorted array of byte strings.
pub fn to_rust(folder: &Path) -> Result<String, String> {
    let keys: String =
        keys_in(folder).map_err(|error| error.to_string())?.iter().map(|key| format!("b{key:?},\n")).collect();
    Ok(format!("[\n{keys}]"))
}

fn keys_in(folder: &Path) -> Result<BTreeSet<String>, Box<dyn Error>> {
    let mut keys = BTreeSet::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))? {
        let path = entry?.path();
        if path.is_dir() {
            keys.append(&mut keys_in(&path)?);
        } else if path.extension().is_some_and(|ending| ending == "json") {
            let texts: serde_json::Map<_, _> =
                serde_json::from_slice(&fs::read(&path)?).map_err(|error| format!("{}: {error}", path.display()))?;
            keys.extend(texts.into_iter().map(|(key, _)| key));
        }
    }
    Ok(keys)
}
