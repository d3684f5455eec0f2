//! The shoulders that a bearing's rings stand against.

use crate::bearing::Pairing;
use crate::{Bearing, Property};

/// The limits of a shoulder's diameter and of its fillet, as far as the bearing's values give them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shoulder {
    pub min_mm: Option<f64>,
    pub max_mm: Option<f64>,
    pub fillet_max_mm: Option<f64>,
}

/// The shaft's shoulder and the housing's.
pub fn shoulders(bearing: &Bearing) -> [Shoulder; 2] {
    use Property::*;
    // A pair turns narrow faces outwards: the cones' if it is face to face, the cups' if back to back.
    let of_pair = |pairing, property| bearing.get(property).filter(|_| bearing.variant.pairing == Some(pairing));
    let fillet =
        |pairing, own, chamfer| of_pair(pairing, SpacerFilletMax).or(bearing.get(own)).or(bearing.get(chamfer));
    let min_mm = bearing.get(ShaftShoulderMin);
    // A cone's two limits are for its two faces, and make no range.
    let is_cone = bearing.kind.has_cone_and_cup();
    let shaft = Shoulder {
        min_mm,
        max_mm: bearing.get(ShaftShoulderMax).filter(|_| !is_cone || min_mm.is_none()),
        fillet_max_mm: fillet(Pairing::FaceToFace, ShaftFilletMax, InnerChamfer),
    };
    let housing = Shoulder {
        min_mm: bearing.get(HousingShoulderMin).or(of_pair(Pairing::BackToBack, HousingReliefMin)),
        max_mm: bearing.get(HousingShoulderMax),
        fillet_max_mm: fillet(Pairing::BackToBack, HousingFilletMax, OuterChamfer),
    };
    [shaft, housing]
}
