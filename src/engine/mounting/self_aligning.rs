//! A self-aligning ball bearing on a taper, mounted by the turn of its nut (SKF, table 6).

use super::{Mounting, MountingInput, Procedure, Taper, Verdict, nut};
use crate::Unit::{Degree, Millimetre};
use crate::catalog::Parts;
use crate::sources::SKF_SELF_ALIGNING;
use crate::tables::skf_nut_angles::ROWS;
use crate::{Bearing, InputError, Property, Range, Working, codes, key};

/// SKF gives one distance and no tolerance. Its distances and angles agree to this, so Raceway allows as much.
const TOLERANCE_MM: f64 = 0.05;

codes! {
    /// How the outer ring moves by hand. Its clearance is too small to measure with blades.
    pub enum Swivel in "swivel" {
        /// It turns and swivels out without resistance.
        Free = "free",
        /// It turns easily, and resists slightly when swivelled out.
        SlightResistance = "slight_resistance",
        /// It is hard to turn.
        Stiff = "stiff",
    }
}

pub(super) fn plan(
    parts: &Parts,
    bearing: &Bearing,
    input: &MountingInput,
    result: &mut Mounting,
    working: &mut Working,
) -> Result<(), InputError> {
    let bore = working.require(bearing, Property::Bore)?;
    result.procedure = Some(Procedure::NutAngle);
    result.taper = Some(Taper::OneIn12);
    result.verdict = input.swivel.map(|swivel| match swivel {
        Swivel::Free => Verdict::TooLoose,
        Swivel::SlightResistance => Verdict::Right,
        Swivel::Stiff => Verdict::TooTight,
    });
    if result.verdict == Some(Verdict::TooLoose) {
        working.warn(key!("mounting.swivels_freely"));
    } else if result.verdict == Some(Verdict::TooTight) {
        working.problem(key!("mounting.turns_stiffly"));
    }

    let Some(row) = ROWS.iter().find(|row| row.bore_mm == bore) else {
        working.warn(key!("mounting.no_nut_angle")).with("bore", Millimetre.of(bore));
        return Ok(());
    };
    let mut read = |code, value| {
        let step = working.step(code, SKF_SELF_ALIGNING.table("6")).with("bore", Millimetre.of(bore));
        step.because(key!("mounting.for_bore")).gives(value);
    };
    read(key!("mounting.step_drive_up"), Millimetre.of(row.drive_up_mm));
    let angle = match input.thread_pitch_mm {
        Some(pitch) => nut::angle_deg(row.drive_up_mm, pitch, working),
        None => {
            read(key!("mounting.step_nut_angle"), Degree.of(row.nut_angle_deg));
            row.nut_angle_deg
        }
    };
    result.thread_pitch_mm = nut::pitch_mm(parts, bore, input.thread_pitch_mm, working);
    result.drive_up_mm = Some(Range::new(row.drive_up_mm, row.drive_up_mm));
    result.nut_angle_deg = Some(Range::new(angle, angle));
    let window = Range::new(row.drive_up_mm - TOLERANCE_MM, row.drive_up_mm + TOLERANCE_MM);
    result.distance_verdict = input.measured_drive_up_mm.map(|measured| nut::judge_drive_up(measured, window, working));
    result.verdict = result.verdict.or(result.distance_verdict);
    Ok(())
}
