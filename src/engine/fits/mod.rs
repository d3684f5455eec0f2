//! ISO 286 limits, bearing seats and internal clearance.
//!
//! Interference is positive and a loose fit negative. Size steps run over one size, up to and including the next.

mod callout;
mod class;
mod clearance;
mod drive_up;
mod fit;
mod grip;
mod housing_class;
mod initial;
mod input;
mod iso286;
mod limits;
mod losses;
mod rings;
mod seat;
mod shaft_class;
mod shoulder;
mod sleeve;

pub use crate::conditions::Turning;
pub use callout::Callout;
pub use clearance::{ClassOutcome, ClassVerdict, ClearanceStage, Stage};
pub(crate) use drive_up::{drive_up_row, least_clearance_um, reduction_um};
#[doc(hidden)]
pub use fit::fit_in;
pub use fit::{Fit, fit};
pub use initial::{has_clearance_classes, initial_clearance_um, standard_clearance_class};
pub use input::{FitInput, HOUSING_OUTSIDE, HousingMaterial, RING_DIFFERENCE, SHAFT_BORE, SLEEVE_SHAFT, SeatFinish};
pub use limits::{FitKind, IsoFit, IsoFitInput, Limits, LimitsInput, SIZE, iso_fit, limits};
pub use seat::{Seat, TIMKEN_S4};
pub use shoulder::{Shoulder, shoulders};
pub(crate) use sleeve::seated;

fn in_step(size_mm: f64, over_mm: f64, up_to_mm: f64) -> bool {
    over_mm < size_mm && size_mm <= up_to_mm
}

/// Rounds away the binary noise of sums such as 0.3 + 0.6, and the sign of a zero.
fn tidy(number: f64) -> f64 {
    (number * 1e6).round() / 1e6 + 0.0
}
