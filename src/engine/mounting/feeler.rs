//! A spherical roller bearing on a taper, mounted by measuring its clearance (Timken, table 5 and example 1).

use super::Verdict::{AboveClass, BelowClass, InClass, Questioned, Right, TooLoose, TooTight};
use super::{FINAL_CLEARANCE, MEASURED_CLEARANCE, Mounting, MountingInput, Procedure, Verdict, drive_up, judge, nut};
use crate::Unit::{Micrometre, Millimetre};
use crate::bearing::ClearanceClass;
use crate::catalog::Parts;
use crate::sources::{Source, TIMKEN};
use crate::{Bearing, Code, InputError, Maker, Property, Range, Working, fits, key};

const TABLE: Source = TIMKEN.table("5");
/// The table is rounded to the micrometre from inches, so an inch blade on a limit may lie half of one beyond it.
const ROUNDING_UM: f64 = 0.501;
/// No feeler blade is thinner. A smaller reading was meant in another unit.
const THINNEST_BLADE_UM: f64 = 5.0;
/// Two steps of a common set of blades, by which the rows may always differ.
const TWO_BLADES_UM: f64 = 20.0;

pub(super) fn plan(
    parts: &Parts,
    bearing: &Bearing,
    input: &MountingInput,
    on_sleeve: bool,
    result: &mut Mounting,
    working: &mut Working,
) -> Result<(), InputError> {
    let bore = working.require(bearing, Property::Bore)?;
    let Some(reduction) = fits::reduction_um(bore) else {
        working.problem(key!("mounting.bore_not_in_table")).with("bore", Millimetre.of(bore));
        return Ok(());
    };
    result.procedure = Some(Procedure::ClearanceReduction);
    if bearing.maker.is_some() && bearing.made_by() != Some(Maker::Timken) {
        working.note(key!("mounting.timken_table"));
    }
    let class = (input.clearance_class.or(input.fit.as_ref().and_then(|fit| fit.clearance_class)))
        .unwrap_or_else(|| fits::standard_clearance_class(bearing));

    result.reduction_um = Some(reduction);
    result.initial_clearance_um = fits::initial_clearance_um(bearing, class);
    result.least_clearance_um = fits::least_clearance_um(bore, class);
    for (code, value) in [
        (key!("mounting.step_initial"), result.initial_clearance_um.map(|range| Micrometre.range(range))),
        (key!("mounting.step_reduction"), Some(Micrometre.range(reduction))),
        (key!("mounting.step_least"), result.least_clearance_um.map(|least| Micrometre.of(least))),
    ] {
        if let Some(value) = value {
            let step = working.step(code, TABLE).with("bore", Millimetre.of(bore)).with("class", class);
            step.because(key!("mounting.for_bore_and_class")).gives(value);
        }
    }
    if result.least_clearance_um.is_none() {
        working.problem(key!("mounting.no_least_clearance")).with("class", class);
    } else if class == ClearanceClass::C5 {
        working.note(key!("mounting.least_of_c4"));
    }

    let row_gap = TWO_BLADES_UM.max(reduction.min / 2.0);
    let before = mean_of_rows(
        MEASURED_CLEARANCE.key,
        [input.measured_clearance_um, input.measured_second_row_um],
        row_gap,
        working,
    );
    let measured = before.and_then(|reading| reading.filter(|&reading| is_possible(bearing, reading, working)));
    result.measured_clearance_um = measured;
    result.initial_verdict = match (before, measured, result.initial_clearance_um) {
        (Some(_), None, _) => Some(Questioned),
        (_, Some(measured), Some(range)) => Some(against_class(bearing, class, range, measured, working)),
        _ => None,
    };
    if result.initial_verdict != Some(Questioned) {
        let start = measured.map(|measured| Range::new(measured, measured)).or(result.initial_clearance_um);
        result.target_clearance_um =
            start.and_then(|start| target(start, reduction, result.least_clearance_um?, working));
    }

    result.taper = input.taper.or_else(|| drive_up::taper(bearing));
    result.drive_up_mm = result.taper.and_then(|taper| drive_up::drive_up_mm(bore, taper, on_sleeve, working));
    if result.drive_up_mm.is_none() {
        working.warn(if result.taper.is_some() {
            key!("mounting.no_drive_up")
        } else {
            key!("mounting.taper_unknown")
        });
    }
    result.shortened_drive_up_mm = shortened(result, reduction, working);
    let cannot_be_mounted =
        result.least_clearance_um.is_none() || (measured.is_some() && result.target_clearance_um.is_none());
    let travel = result.shortened_drive_up_mm.or(result.drive_up_mm).filter(|_| !cannot_be_mounted);
    if let Some(travel) = travel {
        result.thread_pitch_mm = nut::pitch_mm(parts, bore, input.thread_pitch_mm, working);
        result.nut_angle_deg = result.thread_pitch_mm.map(|pitch| travel.map(|s| nut::angle_deg(s, pitch, working)));
    }

    let by_distance = travel.zip(input.measured_drive_up_mm).map(|(travel, s)| nut::judge_drive_up(s, travel, working));
    result.distance_verdict = by_distance;
    result.verdict = match mean_of_rows(
        FINAL_CLEARANCE.key,
        [input.final_clearance_um, input.final_second_row_um],
        row_gap,
        working,
    ) {
        Some(Some(after)) => judge_final(after, reduction, result, working),
        Some(None) => Some(Questioned),
        None => by_distance,
    };
    Ok(())
}

/// The mean of the rows that were measured: `None` if neither was, `Some(None)` if a reading is questioned.
fn mean_of_rows(
    field: &str,
    rows: [Option<f64>; 2],
    allowed_gap_um: f64,
    working: &mut Working,
) -> Option<Option<f64>> {
    if let Some(&reading) = rows.iter().flatten().find(|&&row| row > 0.0 && row < THINNEST_BLADE_UM) {
        working
            .warn(key!("mounting.thinner_than_a_blade"))
            .with("field", field)
            .with("reading", Micrometre.of(reading));
        return Some(None);
    }
    let [Some(first), Some(second)] = rows else { return rows[0].or(rows[1]).map(Some) };
    if (first - second).abs() > allowed_gap_um + ROUNDING_UM {
        let finding = working.warn(key!("mounting.rows_differ")).with("field", field);
        finding.with("first", Micrometre.of(first)).with("second", Micrometre.of(second));
        return Some(None);
    }
    let mean = (first + second) / 2.0;
    (working.step(key!("mounting.step_mean_of_rows"), TIMKEN).formula("G = (G_1 + G_2) / 2"))
        .with("G_1", Micrometre.of(first))
        .with("G_2", Micrometre.of(second))
        .gives(Micrometre.of(mean));
    Some(Some(mean))
}

/// Whether any bearing of this size could read so: from half the least of C2 to one and a half times the most of C5.
fn is_possible(bearing: &Bearing, reading_um: f64, working: &mut Working) -> bool {
    let ends = [ClearanceClass::C2, ClearanceClass::C5].map(|class| fits::initial_clearance_um(bearing, class));
    let [Some(tightest), Some(loosest)] = ends else { return true };
    let possible = Range::new(tightest.min / 2.0, loosest.max * 1.5).contains(reading_um);
    if !possible {
        (working.warn(key!("mounting.impossible_clearance")).with("reading", Micrometre.of(reading_um)))
            .with("classes", Micrometre.range(Range::new(tightest.min, loosest.max)));
    }
    possible
}

fn against_class(
    bearing: &Bearing,
    class: ClearanceClass,
    range: Range,
    reading: f64,
    working: &mut Working,
) -> Verdict {
    let verdict = judge(reading, range, ROUNDING_UM, [BelowClass, InClass, AboveClass]);
    if verdict != InClass {
        let holds =
            |other: &&ClearanceClass| fits::initial_clearance_um(bearing, **other).is_some_and(|r| r.contains(reading));
        let finding = match ClearanceClass::ALL.iter().find(holds) {
            Some(&other) => {
                working.warn(key!("mounting.other_class")).with("other", other).remedy("clearance_class", other)
            }
            None => working.warn(key!("mounting.outside_every_class")),
        };
        finding.with("reading", Micrometre.of(reading)).with("class", class).with("range", Micrometre.range(range));
    }
    verdict
}

/// The clearance to stop at, in µm: G_min = max(G − Δ_max, G_least), G_max = max(G − Δ_min, G_least).
fn target(start: Range, reduction: Range, floor: f64, working: &mut Working) -> Option<Range> {
    let target = Range::new((start.min - reduction.max).max(floor), (start.max - reduction.min).max(floor));
    let shortfall = floor + reduction.min - start.max;
    if shortfall > THINNEST_BLADE_UM + ROUNDING_UM {
        working.problem(key!("mounting.too_little_clearance")).with("needed", Micrometre.of(floor + reduction.min));
        return None;
    }
    if shortfall > ROUNDING_UM {
        working
            .note(key!("mounting.stop_at_least"))
            .with("least", Micrometre.of(floor))
            .with("by", Micrometre.of(shortfall));
    }
    (working.step(key!("mounting.step_target_min"), TABLE).formula("G_min = max(G - Delta_max, G_least)"))
        .with("G", Micrometre.of(start.min))
        .with("Delta_max", Micrometre.of(reduction.max))
        .with("G_least", Micrometre.of(floor))
        .gives(Micrometre.of(target.min));
    (working.step(key!("mounting.step_target_max"), TABLE).formula("G_max = max(G - Delta_min, G_least)"))
        .with("G_least", Micrometre.of(floor))
        .with("G", Micrometre.of(start.max))
        .with("Delta_min", Micrometre.of(reduction.min))
        .gives(Micrometre.of(target.max));
    Some(target)
}

/// The drive-up that stops at the least clearance, in mm, by interpolating between the ends of the table's row.
fn shortened(result: &Mounting, reduction: Range, working: &mut Working) -> Option<Range> {
    let (full, target) = (result.drive_up_mm?, result.target_clearance_um?);
    let allowed = (result.measured_clearance_um? - target.min).max(reduction.min);
    if allowed > reduction.max - ROUNDING_UM {
        return None;
    }
    let most = full.min + full.width() * (allowed - reduction.min) / reduction.width();
    (working.step(key!("mounting.step_shortened"), TABLE))
        .formula("s = s_min + (s_max - s_min) * (Delta - Delta_min) / (Delta_max - Delta_min)")
        .with("s_min", Millimetre.of(full.min))
        .with("s_max", Millimetre.of(full.max))
        .with("Delta", Micrometre.of(allowed))
        .with("Delta_min", Micrometre.of(reduction.min))
        .with("Delta_max", Micrometre.of(reduction.max))
        .gives(Millimetre.of(most));
    working
        .note(key!("mounting.drive_up_shortened"))
        .with("least", Micrometre.of(target.min))
        .with("most", Millimetre.of(most));
    Some(Range::new(full.min, most))
}

fn judge_final(after: f64, reduction: Range, result: &mut Mounting, working: &mut Working) -> Option<Verdict> {
    let before = result.measured_clearance_um;
    if let Some(before) = before.filter(|before| after > before + ROUNDING_UM) {
        working
            .warn(key!("mounting.clearance_grew"))
            .with("before", Micrometre.of(before))
            .with("after", Micrometre.of(after));
        return Some(Questioned);
    }
    result.final_clearance_um = Some(after);
    result.achieved_reduction_um = before.map(|before| before - after);
    let least = result.least_clearance_um.unwrap_or(THINNEST_BLADE_UM);
    if after < least - ROUNDING_UM {
        working
            .problem(key!("mounting.under_least"))
            .with("after", Micrometre.of(after))
            .with("least", Micrometre.of(least));
        return Some(TooTight);
    }
    let Some((before, achieved)) = before.zip(result.achieved_reduction_um) else {
        working.warn(key!("mounting.needs_first_reading"));
        return None;
    };
    (working.step(key!("mounting.step_achieved"), TIMKEN).formula("Delta = G - G_end"))
        .with("G", Micrometre.of(before))
        .with("G_end", Micrometre.of(after))
        .gives(Micrometre.of(achieved));
    // A target at the least clearance may ask for a little less than the table's reduction.
    let wanted = result.target_clearance_um.map_or(reduction.min, |target| before - target.max);
    let verdict = judge(achieved, Range::new(wanted, reduction.max), ROUNDING_UM, [TooLoose, Right, TooTight]);
    if verdict == TooTight {
        working.problem(key!("mounting.reduced_too_far")).with("by", Micrometre.of(achieved - reduction.max));
    } else if verdict == TooLoose && result.target_clearance_um.is_some() {
        working.warn(key!("mounting.drive_further")).with("by", Micrometre.of(wanted - achieved));
    }
    (verdict == TooTight || result.least_clearance_um.is_some()).then_some(verdict)
}
