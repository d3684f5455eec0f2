//! Links and edits that take a listed bearing's data along, so that they open without the list.

use raceway::Bearing;

use super::list_of;
use crate::form::Changes;
use crate::subject::carried::{FROM, LIST, SIDES, description, key};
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
    Address::bearing(if list_of(bearing).is_some() { &bearing.designation } else { name }, tab, inputs)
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
