//! The ratings and factors that a user enters, in place of a catalogue's or where it has none.

use raceway::Property::{self, *};
use raceway::{Bearing, Code};

use crate::{Field, Inputs, ReadFields};

pub const PARENT: &str = "bearing";

pub fn field(property: Property) -> Field {
    Field::optional(property.bounds()).within(PARENT).labelled(property.key())
}

/// What may be entered for a bearing of this type: first what a life needs, then the rest.
pub fn enterable(bearing: &Bearing) -> [Vec<Property>; 2] {
    let pages = bearing.kind.pages();
    // The rating for 90 million revolutions counts only where there is no C.
    let may_lack_c = bearing.source.is_none() || bearing.get(DynamicRating).is_none();
    let mut rest = Vec::from_iter((pages.takes_rating_90 && may_lack_c).then_some(Rating90));
    rest.extend([FatigueLimit, ReferenceSpeed]);
    rest.extend(bearing.get(GreaseReferenceSpeed).map(|_| GreaseReferenceSpeed));
    rest.extend(pages.rare_factors);
    rest.extend([LimitingSpeed, Misalignment, Mass]);
    [[&[DynamicRating, StaticRating], bearing.kind_for_factors().pages().factors].concat(), rest]
}

pub fn entered(inputs: &Inputs, bearing: &Bearing) -> Vec<Property> {
    enterable(bearing).concat().into_iter().filter(|&property| inputs.text(field(property)).is_some()).collect()
}

/// A value that is no number stays as NaN, so that each calculation refuses it rather than fall back on the catalogue's.
pub fn with_entered(inputs: &Inputs, mut bearing: Bearing) -> Bearing {
    for property in entered(inputs, &bearing) {
        bearing.set(property, inputs.text(field(property)).and_then(|text| text.parse().ok()).unwrap_or(f64::NAN));
    }
    bearing
}
