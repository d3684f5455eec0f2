//! Links and edits that hold on to their bearing: a bundled one by its maker and row, a listed one by its data.

use raceway::Bearing;

use super::list_of;
use crate::form::Changes;
use crate::subject::carried::{FROM, LIST, SIDES, description, key};
use crate::subject::row;
use crate::{Address, Context, Inputs, Route, Tab, Tool};

/// A name that leads to this bearing even where a bundled one has its designation.
pub fn qualified_name(bearing: &Bearing, name: String) -> String {
    match list_of(bearing) {
        Some(list) => [&name, FROM, list].concat(),
        None => name,
    }
}

/// The page of a bearing from anywhere. `name` is what a bundled one is to be found by.
pub fn address(bearing: &Bearing, name: &str, tab: Tab, mut inputs: Inputs) -> Address {
    inputs.apply(&description(bearing, LIST));
    inputs.apply(&row::naming(bearing, name, ""));
    Address::bearing(if list_of(bearing).is_some() { &bearing.designation } else { name }, tab, inputs)
}

/// The maker and the row of each bundled bearing on a page, as far as its inputs lack them after these edits.
pub fn rows_to_name(cx: &Context, route: &Route, edits: &Changes) -> Changes {
    let starts: &[&str] = match route {
        Route::Bearing { designation, .. } => {
            return row::missing_from(cx.inputs, "", designation, &cx.subject(designation));
        }
        Route::Tool(Tool::Shaft) => &["a.", "b."],
        Route::Tool(Tool::Compare) => &["compare.0.", "compare.1.", "compare.2.", "compare.3."],
        _ => &[],
    };
    let mut changes = Vec::new();
    for start in starts {
        let (key, cleared) = ([start, "bearing"].concat(), row::cleared(start));
        let is_edited = |key: &String| edits.iter().any(|edit| edit.0 == *key);
        let mut inputs = cx.inputs.clone();
        // A name that is typed anew must not keep the row of the old one.
        if is_edited(&key) && !is_edited(&cleared[0].0) {
            inputs.apply(&cleared);
            changes.extend(cleared);
        }
        let name = cx.inputs.get(&key).unwrap_or_default().trim();
        if !name.is_empty() && row::maker(&inputs, start).is_none() {
            changes.extend(row::missing_from(&inputs, start, name, &Context { inputs: &inputs, ..*cx }.subject(name)));
        }
    }
    changes
}

/// What a page's inputs lack of its bearings, where those were found in a list by their names alone.
pub fn changes_to_carry(cx: &Context, route: &Route) -> Changes {
    let listed = |name: &str| {
        let subject = cx.subject(name);
        list_of(subject.bearing.as_ref()?)?;
        Some(subject.identity.as_ref()?.bearing.clone())
    };
    let mut changes = Vec::new();
    match route {
        _ if cx.library.catalogues.lists.is_empty() || cx.inputs.get(LIST).is_some() => {}
        Route::Bearing { designation, .. } => {
            changes.extend(listed(designation).iter().flat_map(|one| description(one, LIST)))
        }
        Route::Tool(Tool::Shaft) => {
            for (input, parent) in SIDES {
                let (name, name_key) = (cx.inputs.get(input).unwrap_or_default().trim(), key(parent, "name"));
                if let Some(bearing) = listed(name).filter(|_| cx.inputs.get(&name_key) != Some(name)) {
                    changes.extend(description(&bearing, parent));
                    changes.push((name_key, Some(name.to_owned())));
                }
            }
        }
        _ => {}
    }
    changes
}
