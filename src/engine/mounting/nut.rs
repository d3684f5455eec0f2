//! Driving up with a nut: its thread, its turn, and the distance that it gave.

use super::{Verdict, judge};
use crate::Unit::{Degree, Millimetre};
use crate::catalog::{self, Marking, Parts};
use crate::sources::FIRST_PRINCIPLES;
use crate::{Range, Working, key};

/// Half a division of a dial gauge.
const DIAL_MM: f64 = 0.005_01;

/// The diameter and the pitch of a thread such as `M 140x2` or `Tr 320x5`, in mm.
fn dimensions(thread: &str) -> Option<(f64, f64)> {
    let (diameter, pitch) = thread.trim_start_matches(|letter: char| !letter.is_ascii_digit()).split_once('x')?;
    Some((diameter.parse().ok()?, pitch.parse().ok()?))
}

/// The pitch that was entered, or else that of the catalogue's nuts and sleeves whose thread is the bearing's bore.
pub(super) fn pitch_mm(parts: &Parts, bore_mm: f64, entered: Option<f64>, working: &mut Working) -> Option<f64> {
    if entered.is_some() {
        return entered;
    }
    let standard = (parts.all().iter())
        .filter(|part| matches!(part.kind, catalog::AccessoryKind::AdapterSleeve | catalog::AccessoryKind::LockNut))
        .filter_map(|part| part.marking(Marking::Thread))
        .find_map(|thread| dimensions(thread).filter(|size| size.0 == bore_mm).map(|size| (thread, size.1)));
    match standard {
        Some((thread, _)) => working.note(key!("mounting.thread_assumed")).with("thread", thread),
        None => working.note(key!("mounting.thread_unknown")),
    };
    standard.map(|standard| standard.1)
}

/// The turn of a nut that advances it by a distance: α = 360° · s / p, with s and the pitch p in mm.
pub(super) fn angle_deg(drive_up_mm: f64, pitch_mm: f64, working: &mut Working) -> f64 {
    let angle = 360.0 * drive_up_mm / pitch_mm;
    (working.step(key!("mounting.step_nut_angle"), FIRST_PRINCIPLES).formula("alpha = 360 * s / p"))
        .with("s", Millimetre.of(drive_up_mm))
        .with("p", Millimetre.of(pitch_mm))
        .gives(Degree.of(angle));
    angle
}

/// Judges a measured drive-up. Over five times the most is a slip of the decimal point or the unit, and is questioned.
pub(super) fn judge_drive_up(measured_mm: f64, window: Range, working: &mut Working) -> Verdict {
    if measured_mm > 5.0 * window.max {
        (working.warn(key!("mounting.impossible_drive_up")).with("reading", Millimetre.of(measured_mm)))
            .with("range", Millimetre.range(window));
        return Verdict::Questioned;
    }
    judge(measured_mm, window, DIAL_MM, [Verdict::TooLoose, Verdict::Right, Verdict::TooTight])
}
