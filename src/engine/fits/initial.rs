//! The clearance that a bearing has in its box.

use super::in_step;
use crate::bearing::{ClearanceClass, Pairing};
use crate::designation::BasicNumber;
use crate::sources::{ISO_5753, SKF_SELF_ALIGNING, Source, TIMKEN};
use crate::tables::{matched_pairs, radial_clearance};
use crate::{Bearing, BearingType, Property, Range};

/// The table of a bearing's radial clearance. Other types get theirs when they are mounted.
pub(super) fn family(bearing: &Bearing) -> Option<(&'static str, Source)> {
    match (bearing.kind, bearing.variant.tapered_bore) {
        (BearingType::SphericalRoller, false) => Some(("spherical", TIMKEN.table("4"))),
        (BearingType::SphericalRoller, true) => Some(("spherical_tapered", TIMKEN.table("5"))),
        (BearingType::SelfAligningBall, false) => Some(("self_aligning", SKF_SELF_ALIGNING.table("5"))),
        (BearingType::SelfAligningBall, true) => Some(("self_aligning_tapered", SKF_SELF_ALIGNING.table("5"))),
        (BearingType::DeepGrooveBall, _) => Some(("deep_groove_ball", ISO_5753)),
        (BearingType::CylindricalRoller, _) => Some(("cylindrical_roller", ISO_5753)),
        _ => None,
    }
}

/// Whether such a bearing is ordered with a class of radial clearance.
pub fn has_clearance_classes(bearing: &Bearing) -> bool {
    family(bearing).is_some()
}

/// The class that the designation names, or else the one that such a bearing is made with.
pub fn standard_clearance_class(bearing: &Bearing) -> ClearanceClass {
    let series_130_or_139 =
        bearing.kind == BearingType::SelfAligningBall && bearing.get(Property::Bore).is_some_and(|bore| bore > 140.0);
    bearing.variant.clearance_class.unwrap_or(if series_130_or_139 {
        ClearanceClass::C3
    } else {
        ClearanceClass::Normal
    })
}

/// The radial internal clearance before mounting in µm, where a table holds this type, bore and class.
pub fn initial_clearance_um(bearing: &Bearing, class: ClearanceClass) -> Option<Range> {
    let (family, bore_mm) = (family(bearing)?.0, bearing.get(Property::Bore)?);
    // The tables of these two hold cylindrical bores only.
    if bearing.variant.tapered_bore && !family.ends_with("_tapered") {
        return None;
    }
    let row = radial_clearance::ROWS
        .iter()
        .find(|row| row.family == family && in_step(bore_mm, row.over_mm, row.up_to_mm))?;
    let (min, max) = match class {
        // SKF makes these with anything from C2 to Normal.
        ClearanceClass::Normal if bearing.variant.extended_inner_ring => (row.c2_min_um, row.cn_max_um),
        ClearanceClass::C2 => (row.c2_min_um, row.c2_max_um),
        ClearanceClass::Normal => (row.cn_min_um, row.cn_max_um),
        ClearanceClass::C3 => (Some(row.c3_min_um), Some(row.c3_max_um)),
        ClearanceClass::C4 => (row.c4_min_um, row.c4_max_um),
        ClearanceClass::C5 => (row.c5_min_um, row.c5_max_um),
    };
    Some(Range::new(min?, max?))
}

/// Face to face or back to back, so that the spacers fix its axial clearance.
pub(super) fn is_opposed_pair(bearing: &Bearing) -> bool {
    bearing.kind == BearingType::TaperedPair && bearing.variant.pairing != Some(Pairing::Tandem)
}

/// A special clearance that the catalogue does not explain.
fn has_unknown_clearance(bearing: &Bearing) -> bool {
    bearing.designation.ends_with("CG")
}

/// Whether a pair has the axial clearance of SKF's table 2, which its shaft classes go with.
pub(super) fn has_standard_pair_clearance(bearing: &Bearing) -> bool {
    is_opposed_pair(bearing) && bearing.variant.axial_clearance_um.is_none() && !has_unknown_clearance(bearing)
}

fn pair_row(bearing: &Bearing) -> Option<&'static matched_pairs::Row> {
    let (series, bore_mm) = (BasicNumber::of(&bearing.designation).series(), bearing.get(Property::Bore)?);
    matched_pairs::ROWS.iter().find(|row| {
        is_opposed_pair(bearing)
            && row.series.split(' ').any(|name| name == series)
            && in_step(bore_mm, row.over_mm, row.up_to_mm)
    })
}

/// A matched pair's axial clearance before mounting in µm (SKF, table 2). A suffix such as C230 gives the middle
/// of a range as wide as the standard one.
pub(super) fn pair_clearance_um(bearing: &Bearing) -> Option<Range> {
    let row = pair_row(bearing).filter(|_| !has_unknown_clearance(bearing))?;
    let standard = Range::new(row.clearance_min_um, row.clearance_max_um);
    let shift = bearing.variant.axial_clearance_um.map_or(0.0, |mean| mean - standard.mean());
    Some(standard.map(|um| um + shift))
}

/// The deviations of a matched pair's overall width in µm (SKF, table 1).
pub(super) fn pair_width_um(bearing: &Bearing) -> Option<Range> {
    let row = pair_row(bearing)?;
    Some(Range::new(row.width_lower_um?, row.width_upper_um?))
}
