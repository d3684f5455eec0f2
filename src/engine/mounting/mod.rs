//! Checking a real seat, and mounting a bearing on it.

mod cylindrical;
mod drive_up;
mod feeler;
mod input;
mod nut;
mod seat;
mod self_aligning;

use serde::Serialize;

pub use cylindrical::{Heating, Method, Ring, most_heat_c};
pub use drive_up::{Taper, taper};
pub use input::{
    FINAL_CLEARANCE, FINAL_SECOND_ROW, HEATED_TO, HOUSING_READINGS, MEASURED_CLEARANCE, MEASURED_DRIVE_UP,
    MEASURED_SECOND_ROW, MountingInput, ROOM_TEMPERATURE, SHAFT_READINGS, THREAD_PITCH,
};
pub use seat::SeatCheck;
pub use self_aligning::Swivel;

use crate::Unit::Micrometre;
use crate::catalog::Catalog;
use crate::fits::{self, Seat};
use crate::profile::OnTaper;
use crate::{Bearing, InputError, Property, Range, Working, codes, key};

codes! {
    /// The way in which a bearing is mounted and checked.
    pub enum Procedure in "procedure" {
        /// A spherical roller bearing is driven up a taper until feeler gauges show the right clearance.
        ClearanceReduction = "clearance_reduction",
        /// A self-aligning ball bearing is driven up a taper by a set turn of the nut.
        NutAngle = "nut_angle",
        /// The bore is heated, pressed or slid onto a cylindrical seat.
        CylindricalSeat = "cylindrical_seat",
    }
}

codes! {
    /// What a reading means.
    pub enum Verdict in "verdict" {
        Right = "right",
        TooLoose = "too_loose",
        TooTight = "too_tight",
        InClass = "in_class",
        BelowClass = "below_class",
        AboveClass = "above_class",
        InTolerance = "in_tolerance",
        Oversize = "oversize",
        Undersize = "undersize",
        /// Too oval or too tapered, or too large in one place and too small in another.
        OutOfShape = "out_of_shape",
        TooCold = "too_cold",
        TooHot = "too_hot",
        /// The reading cannot be right, so it is not judged.
        Questioned = "questioned",
    }
}

impl Verdict {
    pub fn passes(self) -> bool {
        matches!(self, Self::Right | Self::InClass | Self::InTolerance)
    }
}

/// How to mount a bearing, and what the readings say. What does not apply to it is absent.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Mounting {
    /// Absent where no source covers the bearing; a finding says so.
    pub procedure: Option<Procedure>,
    pub shaft: Option<SeatCheck>,
    pub housing: Option<SeatCheck>,
    pub taper: Option<Taper>,
    /// The clearance of the bearing's class, before mounting.
    pub initial_clearance_um: Option<Range>,
    /// The mean of both rows before mounting.
    pub measured_clearance_um: Option<f64>,
    pub initial_verdict: Option<Verdict>,
    pub reduction_um: Option<Range>,
    /// Where to stop, never under the least clearance. Without a reading it spans the whole class. Absent for C2.
    pub target_clearance_um: Option<Range>,
    pub least_clearance_um: Option<f64>,
    pub drive_up_mm: Option<Range>,
    /// The part of the drive-up that keeps the least clearance, if the whole of it does not.
    pub shortened_drive_up_mm: Option<Range>,
    pub thread_pitch_mm: Option<f64>,
    /// The turn of the nut from first contact, for the shortened drive-up if there is one.
    pub nut_angle_deg: Option<Range>,
    /// The mean of both rows after mounting.
    pub final_clearance_um: Option<f64>,
    pub achieved_reduction_um: Option<f64>,
    /// The verdict on the measured distance alone.
    pub distance_verdict: Option<Verdict>,
    /// The verdict on the drive-up: by clearance or swivel if that was checked, else by the distance.
    pub verdict: Option<Verdict>,
    /// How the inner ring goes onto a cylindrical seat.
    pub method: Option<Method>,
    pub heating: Option<Heating>,
    /// The ring that takes the mounting force.
    pub press_on: Option<Ring>,
}

/// The mounting procedure for a bearing, with a verdict on every reading that is given.
pub fn mounting(bearing: &Bearing, input: &MountingInput, working: &mut Working) -> Result<Mounting, InputError> {
    mounting_in(Catalog::bundled(), bearing, input, working)
}

/// As [`mounting`], with the sleeves and nuts of this catalogue.
#[doc(hidden)]
pub fn mounting_in(
    catalog: &Catalog,
    bearing: &Bearing,
    input: &MountingInput,
    working: &mut Working,
) -> Result<Mounting, InputError> {
    bearing.check()?;
    input.check()?;
    let on_sleeve = input.on_sleeve || input.fit.as_ref().is_some_and(|fit| fit.on_sleeve);
    let bearing = fits::seated(bearing, on_sleeve, working);
    let (tapered, bearing) = (bearing.variant.tapered_bore, &*bearing);

    let [shaft, housing] = seats(catalog, bearing, input, on_sleeve, working)?;
    let mut result = Mounting {
        shaft: seat::check(shaft.as_ref(), seat::Part::Shaft, &input.shaft_readings_mm, working),
        housing: seat::check(housing.as_ref(), seat::Part::Housing, &input.housing_readings_mm, working),
        ..Mounting::default()
    };
    match bearing.kind.mounting().on_taper {
        _ if !tapered => cylindrical::plan(bearing, input, [shaft.as_ref(), housing.as_ref()], &mut result, working)?,
        OnTaper::ClearanceReduction => feeler::plan(catalog.parts()?, bearing, input, on_sleeve, &mut result, working)?,
        OnTaper::NutAngle => self_aligning::plan(catalog.parts()?, bearing, input, &mut result, working)?,
        OnTaper::NotCovered | OnTaper::NeverTapered => {
            working.problem(key!("mounting.no_taper_method")).with("type", bearing.kind);
        }
    }
    if let (Some(by_distance), Some(verdict)) = (result.distance_verdict, result.verdict)
        && by_distance != verdict
        && ![by_distance, verdict].contains(&Verdict::Questioned)
    {
        working.warn(key!("mounting.methods_disagree"));
    }
    let hollow = input.fit.as_ref().and_then(|fit| fit.shaft_bore_mm).zip(bearing.get(Property::Bore));
    if result.drive_up_mm.is_some() && hollow.is_some_and(|(hole, bore)| hole >= bore / 2.0) {
        working.warn(key!("mounting.thin_shaft"));
    }
    Ok(result)
}

/// The shaft and housing seats. Their working and findings belong to the fit, and are not repeated here.
fn seats(
    catalog: &Catalog,
    bearing: &Bearing,
    input: &MountingInput,
    on_sleeve: bool,
    working: &mut Working,
) -> Result<[Option<Seat>; 2], InputError> {
    let Some(mut conditions) = input.fit.clone() else { return Ok([None, None]) };
    conditions.on_sleeve = on_sleeve;
    conditions.clearance_class = input.clearance_class.or(conditions.clearance_class);
    let mut of_fit = Working::without_steps();
    let fit = fits::fit_in(catalog, bearing, &conditions, &mut of_fit)
        .map_err(|error| if error.field.starts_with("bearing") { error } else { error.within("fit") })?;
    if conditions.shaft_class.is_none() || conditions.housing_class.is_none() {
        of_fit.estimated.into_iter().for_each(|property| working.mark_estimated(property));
    }
    if let Some((mounted, least)) = fit.mounted_clearance_um.zip(fit.least_clearance_um)
        && bearing.variant.tapered_bore
        && mounted.min < least
    {
        (working.warn(key!("mounting.tight_housing")).with("mounted", Micrometre.of(mounted.min)))
            .with("least", Micrometre.of(least));
    }
    Ok([fit.shaft, fit.housing])
}

/// Where a reading lies against its window, which is widened by the slack.
fn judge(value: f64, window: Range, slack: f64, [below, within, above]: [Verdict; 3]) -> Verdict {
    if value < window.min - slack {
        below
    } else if value > window.max + slack {
        above
    } else {
        within
    }
}
