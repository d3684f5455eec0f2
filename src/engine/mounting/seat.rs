//! What micrometer readings say about a real shaft or housing.

use serde::Serialize;

use super::Verdict;
use crate::Unit::{DeviationMicrometre, ExactMillimetre, Micrometre};
use crate::fits::Seat;
use crate::quantity::MM_PER_INCH;
use crate::sources::FIRST_PRINCIPLES;
use crate::{Range, Working, codes, key};

codes! {
    pub(super) enum Part in "seat_part" {
        Shaft = "shaft",
        Housing = "housing",
    }
}

/// What a mistyped reading is multiplied by to give the true one: a slipped point, micrometres, or the other unit.
const SLIPS: [f64; 7] = [10.0, 0.1, 100.0, 0.01, 0.001, MM_PER_INCH, 1.0 / MM_PER_INCH];

/// A seat as it should be and, once it is measured, as it is.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct SeatCheck {
    pub class: String,
    pub size_mm: Range,
    /// The most by which any two readings may differ: twice the radial run-out tolerance.
    pub form_limit_um: Option<f64>,
    pub verdict: Option<Verdict>,
    /// The smallest and the largest reading. Absent, like all that follows from them, while a reading is questioned.
    pub measured_mm: Option<Range>,
    /// How far the worst reading is outside its limits: over is positive, under negative, and within is zero.
    pub outside_um: Option<f64>,
    /// The largest difference within one plane.
    pub ovality_um: Option<f64>,
    /// The difference between the two planes' means.
    pub taper_um: Option<f64>,
    /// The fit on this seat's mean diameter, over the tolerance of the ring.
    pub interference_um: Option<Range>,
}

pub(super) fn check(
    seat: Option<&Seat>,
    part: Part,
    planes: &[Vec<Option<f64>>],
    working: &mut Working,
) -> Option<SeatCheck> {
    let planes: Vec<Vec<f64>> = (planes.iter().map(|plane| plane.iter().flatten().copied().collect::<Vec<_>>()))
        .filter(|plane| !plane.is_empty())
        .collect();
    let readings = planes.concat();
    let Some(seat) = seat else {
        if !readings.is_empty() {
            working.warn(key!("mounting.no_seat_to_check")).with("part", part);
        }
        return None;
    };
    let mut check = SeatCheck {
        class: seat.class.clone(),
        size_mm: seat.size_mm,
        form_limit_um: seat.radial_runout_um.map(|runout| 2.0 * runout),
        verdict: None,
        measured_mm: None,
        outside_um: None,
        ovality_um: None,
        taper_um: None,
        interference_um: None,
    };
    if readings.is_empty() {
        return Some(check);
    }
    if question(seat, part, &readings, working) {
        check.verdict = Some(Verdict::Questioned);
        return Some(check);
    }

    let measured = span(&readings);
    let over = micrometres(measured.max - seat.size_mm.max).max(0.0);
    let under = micrometres(seat.size_mm.min - measured.min).max(0.0);
    check.measured_mm = Some(measured);
    check.outside_um = Some(if under > over { -under } else { over });
    for (code, by) in [(key!("mounting.oversize"), over), (key!("mounting.undersize"), under)] {
        if by > 0.0 {
            working.problem(code).with("part", part).with("by", Micrometre.of(by)).with("class", seat.class.as_str());
        }
    }
    let misshapen = check_form(&mut check, part, &planes, working);
    check.verdict = Some(match (over > 0.0, under > 0.0) {
        (true, false) => Verdict::Oversize,
        (false, true) => Verdict::Undersize,
        (false, false) if !misshapen => Verdict::InTolerance,
        _ => Verdict::OutOfShape,
    });
    let mean_mm = planes.iter().map(|plane| mean(plane)).sum::<f64>() / planes.len() as f64;
    check.interference_um =
        seat.ring_deviation_um.map(|ring| interference(part, mean_mm - seat.nominal_mm, ring, working));
    Some(check)
}

/// Whether a reading cannot be right: it is over 2 % or 1 mm off the limits, or it alone is far from all the others.
fn question(seat: &Seat, part: Part, readings: &[f64], working: &mut Working) -> bool {
    let reach = (0.02 * seat.nominal_mm).min(1.0);
    let likely = Range::new(seat.size_mm.min - reach, seat.size_mm.max + reach);
    let (finding, reading) = if let Some(&reading) = readings.iter().find(|&&reading| !likely.contains(reading)) {
        match SLIPS.iter().map(|slip| reading * slip).find(|&meant| likely.contains(meant)) {
            Some(meant) => {
                (working.warn(key!("mounting.slipped_reading")).with("meant", ExactMillimetre.of(meant)), reading)
            }
            None => (working.warn(key!("mounting.impossible_reading")), reading),
        }
    } else if let Some(reading) = stray(seat.size_mm, readings) {
        (working.warn(key!("mounting.stray_reading")), reading)
    } else {
        return false;
    };
    finding
        .with("part", part)
        .with("reading", ExactMillimetre.of(reading))
        .with("size", ExactMillimetre.range(seat.size_mm));
    true
}

/// A reading that misses two or more others by over 0.2 mm, by five tolerances, and by five times their own spread.
fn stray(size_mm: Range, readings: &[f64]) -> Option<f64> {
    (0..readings.len()).filter(|_| readings.len() > 2).find_map(|index| {
        let mut others = readings.to_vec();
        let reading = others.swap_remove(index);
        let rest = span(&others);
        let gap = (reading - rest.max).max(rest.min - reading);
        (gap > (5.0 * size_mm.width().max(rest.width())).max(0.2)).then_some(reading)
    })
}

/// Works out ovality and taper, and says whether the readings together differ by more than the form allows.
fn check_form(check: &mut SeatCheck, part: Part, planes: &[Vec<f64>], working: &mut Working) -> bool {
    let mut difference = |code, pair: Range| {
        let difference = micrometres(pair.width());
        (working.step(code, FIRST_PRINCIPLES).formula("Delta = 1000 * (d_max - d_min)").with("part", part))
            .with("d_max", ExactMillimetre.of(pair.max))
            .with("d_min", ExactMillimetre.of(pair.min))
            .gives(Micrometre.of(difference));
        difference
    };
    let rounds = planes.iter().filter(|plane| plane.len() > 1).map(|plane| span(plane));
    let worst = rounds.reduce(|worst, plane| if plane.width() > worst.width() { plane } else { worst });
    check.ovality_um = worst.map(|plane| difference(key!("mounting.step_ovality"), plane));
    if let [first, second] = planes {
        check.taper_um = Some(difference(key!("mounting.step_taper"), span(&[mean(first), mean(second)])));
    }
    if check.ovality_um.is_none() || check.taper_um.is_none() {
        working.note(key!("mounting.few_readings")).with("part", part);
    }
    let spread = check.measured_mm.map_or(0.0, |measured| micrometres(measured.width()));
    let Some(limit) = check.form_limit_um.filter(|&limit| spread > limit) else { return false };
    (working.problem(key!("mounting.out_of_shape")).with("part", part))
        .with("spread", Micrometre.of(spread))
        .with("limit", Micrometre.of(limit));
    true
}

/// The interference in µm: the shaft's deviation less the bore's, or the outer ring's less the housing's.
fn interference(part: Part, seat_off_nominal_mm: f64, ring_um: Range, working: &mut Working) -> Range {
    let seat = micrometres(seat_off_nominal_mm);
    let (formula, sign, [loosest, tightest]) = match part {
        Part::Shaft => ("delta = e_seat - e_ring", 1.0, [ring_um.max, ring_um.min]),
        Part::Housing => ("delta = e_ring - e_seat", -1.0, [ring_um.min, ring_um.max]),
    };
    let mut fit = |code, ring: f64| {
        let interference = sign * (seat - ring) + 0.0;
        (working.step(code, FIRST_PRINCIPLES).formula(formula).with("part", part))
            .with("e_seat", DeviationMicrometre.of(seat))
            .with("e_ring", DeviationMicrometre.of(ring))
            .gives(Micrometre.of(interference));
        interference
    };
    Range::new(
        fit(key!("mounting.step_least_interference"), loosest),
        fit(key!("mounting.step_most_interference"), tightest),
    )
}

/// Rounded to a tenth, so that a reading typed on a limit is on it whatever binary fractions make of it.
fn micrometres(millimetres: f64) -> f64 {
    (millimetres * 1e4).round() / 10.0 + 0.0
}

fn mean(readings: &[f64]) -> f64 {
    readings.iter().sum::<f64>() / readings.len() as f64
}

fn span(readings: &[f64]) -> Range {
    let widen = |span: Range, &reading: &f64| Range::new(span.min.min(reading), span.max.max(reading));
    readings.iter().fold(Range::new(f64::INFINITY, f64::NEG_INFINITY), widen)
}
