//! A bearing from a list travels in the inputs, so that its link or its session opens without the list.
//!
//! `bearing.list` is the list's name, and `bearing.list.KEY` each of the row's values. What the user enters over them
//! stands under `bearing.KEY`, as for any bearing. The two bearings of a shaft travel as `a.bearing.list` and
//! `b.bearing.list`, with the `name` that they were typed by.

use raceway::{Bearing, BearingType, Code, InputError, Property, input_error};
use raceway_import::Article;
use raceway_store::{Changes, Inputs};

use crate::catalogues::{AtHand, SOURCE, list_of};

pub const LIST: &str = "bearing.list";
/// The input of each of a shaft's bearings, and the key of its list.
pub const SIDES: [(&str, &str); 2] = [("a.bearing", "a.bearing.list"), ("b.bearing", "b.bearing.list")];
/// Between a designation and the name of the list that it is to be taken from.
pub const FROM: &str = " @ ";

pub fn key(parent: &str, name: &str) -> String {
    [parent, ".", name].concat()
}

/// Sets every key, so that nothing stays of a bearing that stood there before.
pub fn description(bearing: &Bearing, parent: &str) -> Changes {
    let Some(list) = list_of(bearing) else { return Vec::new() };
    let mut changes = vec![(parent.to_owned(), Some(list.to_owned()))];
    let texts = [
        ("type", Some(bearing.kind.code())),
        ("maker", bearing.maker.as_deref()),
        ("series", bearing.series.as_deref()),
        ("inch", bearing.variant.inch.then_some("true")),
    ];
    changes.extend(texts.map(|(name, text)| (key(parent, name), text.map(str::to_owned))));
    for &property in Property::ALL {
        let value = bearing.get(property).filter(|_| !bearing.is_estimated(property));
        changes.push((key(parent, property.code()), value.map(|value| value.to_string())));
    }
    changes
}

/// The key under which the inputs carry the bearing of a name.
fn parent_of(inputs: &Inputs, name: &str) -> Option<&'static str> {
    let side = || SIDES.iter().map(|side| side.1).find(|parent| inputs.get(&key(parent, "name")) == Some(name));
    inputs.get(LIST).map(|_| LIST).or_else(side)
}

/// The bearing that the inputs carry, or that a name with its list's name stands for. `None` if neither is the case.
pub(super) fn bearing(inputs: &Inputs, rows: &AtHand, name: &str) -> Option<Result<Bearing, InputError>> {
    let (designation, list) = name.split_once(FROM).map_or((name, None), |(name, list)| (name, Some(list)));
    let bearing = match (parent_of(inputs, name), list) {
        (Some(parent), _) => described(inputs, designation, parent),
        (None, Some(list)) => {
            let mut parts = rows.parts().filter(|part| part.0.name == list);
            parts.find_map(|part| part.1.list().find(designation).ok())
        }
        (None, None) => return None,
    };
    Some(bearing.ok_or_else(|| input_error!("unknown_bearing", "bearing").with("designation", name)))
}

fn described(inputs: &Inputs, designation: &str, parent: &str) -> Option<Bearing> {
    let text = |name| inputs.get(&key(parent, name));
    let kind = BearingType::from_code(text("type")?).filter(|_| designation.len() <= raceway::lookup::LONGEST_QUERY)?;
    let mut bearing = Bearing::new(designation, kind);
    let owned = |name| text(name).map(|text| text.to_owned().into());
    (bearing.maker, bearing.series) = (owned("maker"), owned("series"));
    bearing.source = Some([SOURCE, inputs.get(parent)?].concat().into());
    bearing.variant.inch = text("inch").is_some();
    for &property in Property::ALL {
        if let Some(number) = text(property.code()) {
            bearing.set(property, number.parse().ok()?);
        }
    }
    bearing.check().is_ok().then(|| Article::own(bearing).bearing)
}
