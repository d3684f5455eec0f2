//! The clearance that a bearing has in its box.

use super::in_step;
use crate::bearing::{ClearanceClass, Pairing};
use crate::designation::BasicNumber;
use crate::profile::{Clearance, Table};
use crate::tables::{matched_pairs, radial_clearance};
use crate::{Bearing, Property, Range};

/// The table of radial clearance for a bearing's type and bore, if there is one.
pub(super) fn table(bearing: &Bearing) -> Option<Table> {
    let Clearance::Classes { cylindrical_bore, tapered_bore, .. } = bearing.kind.fits().clearance else { return None };
    if bearing.variant.tapered_bore { tapered_bore } else { Some(cylindrical_bore) }
}

/// Whether such a bearing is ordered with a class of radial clearance.
pub fn has_clearance_classes(bearing: &Bearing) -> bool {
    matches!(bearing.kind.fits().clearance, Clearance::Classes { .. })
}

/// The class that the designation names, or else the one that such a bearing is made with.
pub fn standard_clearance_class(bearing: &Bearing) -> ClearanceClass {
    bearing.variant.clearance_class.unwrap_or(match (bearing.kind.fits().clearance, bearing.get(Property::Bore)) {
        (Clearance::Classes { c3_above_mm: Some(limit), .. }, Some(bore)) if bore > limit => ClearanceClass::C3,
        _ => ClearanceClass::Normal,
    })
}

/// The radial internal clearance before mounting in µm, where a table holds this type, bore and class.
pub fn initial_clearance_um(bearing: &Bearing, class: ClearanceClass) -> Option<Range> {
    let (family, bore_mm) = (table(bearing)?.family, bearing.get(Property::Bore)?);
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
    matches!(bearing.kind.fits().clearance, Clearance::MatchedPair) && bearing.variant.pairing != Some(Pairing::Tandem)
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
