//! The tolerances of a bearing's own bore and outside diameter.

use super::class::{Class, Part};
use super::fit::Case;
use super::{in_step, iso286};
use crate::Unit::{DeviationMicrometre, Millimetre};
use crate::bearing::Precision;
use crate::designation::Designation;
use crate::profile::RingTolerances;
use crate::sources::{ISO_492, SKF_SELF_ALIGNING, SKF_TAPERED, Source};
use crate::tables::ring_tolerances::{ROWS, Row};
use crate::{Bearing, Range, Working, key};

const NTN_THRUST: Source = Source::new(key!("source.ntn-thrust"));

/// Inch tapered bearings have plus tolerances. Rings with the prefix J are metric, though listed among them.
pub(super) fn has_plus_tolerances(bearing: &Bearing, seat: Part) -> bool {
    bearing.kind.fits().ring_tolerances == RingTolerances::TaperedOrInch
        && bearing.variant.inch
        && !Designation::of_bearing(bearing).metric_rings()[usize::from(seat == Part::Hole)]
}

fn row(family: &str, seat: Part, size_mm: f64) -> Option<&'static Row> {
    let ring = if seat == Part::Shaft { "bore" } else { "outside" };
    ROWS.iter().find(|row| row.family == family && row.ring == ring && in_step(size_mm, row.over_mm, row.up_to_mm))
}

/// The Normal tolerance of a metric radial bearing, which the ISO classes of seats presume.
pub(super) fn metric_tolerance_um(seat: Part, size_mm: f64) -> Option<f64> {
    row("radial", seat, size_mm)?.normal_um
}

/// The deviations in µm of the ring that meets this seat (ISO 492; ISO 199 for thrust bearings).
pub(super) fn deviations_um(case: &Case<'_>, seat: Part, working: &mut Working) -> Option<Range> {
    let (bearing, size_mm) = (case.bearing, case.size_mm(seat));
    let code = if seat == Part::Shaft { key!("fits.bore_tolerance") } else { key!("fits.outside_tolerance") };
    let (range, reason, source) = if seat == Part::Shaft && bearing.variant.extended_inner_ring {
        (iso286::peek_um(Class::hole("js", 7), size_mm), key!("fits.ring_js7"), SKF_SELF_ALIGNING)
    } else {
        let (family, reason, source) = match bearing.kind.fits().ring_tolerances {
            _ if has_plus_tolerances(bearing, seat) => ("inch", key!("fits.ring_inch"), SKF_TAPERED),
            RingTolerances::Tapered | RingTolerances::TaperedOrInch => ("tapered", key!("fits.ring_tapered"), ISO_492),
            RingTolerances::Thrust => ("thrust", key!("fits.ring_thrust"), NTN_THRUST),
            RingTolerances::Radial => ("radial", key!("fits.ring_radial"), ISO_492),
        };
        let width = row(family, seat, size_mm).and_then(|row| width_um(row, case.precision, size_mm, working));
        (width.map(|um| if family == "inch" { Range::new(0.0, um) } else { Range::new(-um, 0.0) }), reason, source)
    };
    match range {
        Some(range) => {
            let step = working.step(code, source).with("size", Millimetre.of(size_mm));
            step.because(reason).gives(DeviationMicrometre.range(range));
        }
        None => _ = working.problem(key!("fits.no_ring_tolerance")).with("size", Millimetre.of(size_mm)),
    }
    range
}

fn width_um(row: &Row, precision: Precision, size_mm: f64, working: &mut Working) -> Option<f64> {
    let finer = match precision {
        Precision::Normal => return row.normal_um,
        Precision::P6 => row.p6_um,
        Precision::P5 => row.p5_um,
    };
    if finer.is_none() && row.normal_um.is_some() {
        working
            .note(key!("fits.precision_not_tabled"))
            .with("precision", precision)
            .with("size", Millimetre.of(size_mm));
    }
    finer.or(row.normal_um)
}
