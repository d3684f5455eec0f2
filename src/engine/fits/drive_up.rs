//! What driving a spherical roller bearing up its taper does to its clearance: Timken's table 5.

use super::in_step;
use crate::Range;
use crate::bearing::ClearanceClass;
use crate::tables::timken_drive_up::{ROWS, Row};

pub(crate) fn drive_up_row(bore_mm: f64) -> Option<&'static Row> {
    ROWS.iter().find(|row| in_step(bore_mm, row.over_mm, row.to_mm))
}

/// The radial clearance that driving up should take away, in µm. Bores over 20 up to 1250 mm.
pub(crate) fn reduction_um(bore_mm: f64) -> Option<Range> {
    drive_up_row(bore_mm).map(|row| Range::new(row.reduction_min_um, row.reduction_max_um))
}

/// The least radial clearance that may be left after mounting, in µm. The table has none for C2, and C5 takes C4's.
pub(crate) fn least_clearance_um(bore_mm: f64, class: ClearanceClass) -> Option<f64> {
    let row = drive_up_row(bore_mm)?;
    match class {
        ClearanceClass::Normal => Some(row.least_normal_um),
        ClearanceClass::C3 => Some(row.least_c3_um),
        ClearanceClass::C4 | ClearanceClass::C5 => Some(row.least_c4_um),
        ClearanceClass::C2 => None,
    }
}
