//! The ratings and factors that a user enters, in place of a catalogue's or where it has none.

use raceway::Property::{self, *};
use raceway::bearing::Pairing;
use raceway::{Bearing, BearingType, Code};

use crate::{Field, Inputs, ReadFields};

pub const PARENT: &str = "bearing";

pub fn field(property: Property) -> Field {
    Field::optional(property.bounds()).within(PARENT).labelled(property.term())
}

/// What may be entered for a bearing of this type: first what a life needs, then the rest.
pub fn enterable(bearing: &Bearing) -> [Vec<Property>; 2] {
    let factors: &[Property] = match bearing.kind {
        BearingType::DeepGrooveBall => &[F0],
        BearingType::AngularContactBall => &[ContactAngle],
        BearingType::TaperedRoller => &[E, Y, Y0],
        BearingType::TaperedPair if bearing.variant.pairing == Some(Pairing::Tandem) => &[E, Y, Y0],
        BearingType::TaperedPair | BearingType::SphericalRoller | BearingType::SelfAligningBall => &[E, Y1, Y2, Y0],
        _ => &[],
    };
    // The rating for 90 million revolutions counts only where there is no C.
    let may_lack_c = bearing.source.is_none() || bearing.get(DynamicRating).is_none();
    let mut rest = Vec::from_iter((bearing.kind == BearingType::TaperedRoller && may_lack_c).then_some(Rating90));
    rest.extend([FatigueLimit, ReferenceSpeed]);
    rest.extend(bearing.get(GreaseReferenceSpeed).map(|_| GreaseReferenceSpeed));
    rest.extend((bearing.kind == BearingType::AngularContactBall).then_some(F0));
    rest.extend([LimitingSpeed, Misalignment, Mass]);
    [[&[DynamicRating, StaticRating], factors].concat(), rest]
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
