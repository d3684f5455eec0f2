//! The life under a cycle of loads and speeds.

use serde::{Deserialize, Serialize};

use super::rating::{
    Case, Life, NEGLIGIBLE, basic_life, conclude, dynamic_rating, exponent, hours, mounted, note_opposing, rate,
};
use super::service::{Conditions, Service};
use super::varying::LifeInput;
use crate::Unit::{Hour, Kilonewton, One, Rpm};
use crate::sources::{NSK, SKF_GENERAL};
use crate::{Bearing, Bounds, Finding, InputError, Working, input_error, key};

/// A step's share of the time, in any unit: percent, hours or a fraction.
pub const SHARE: Bounds = Bounds::new("share", One, 0.0, 1e9);
const MOST_DUTY_STEPS: usize = 10_000;
/// The working shows each step of a cycle of up to this many.
const MOST_STEPS_SHOWN: usize = 12;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DutyStep {
    /// Of the time, in any unit. A step with no share counts for the checks alone.
    pub share: f64,
    pub radial_kn: f64,
    #[serde(default)]
    pub axial_kn: f64,
    pub speed_rpm: f64,
    /// Where it differs from the temperature of the whole cycle.
    pub temperature_c: Option<f64>,
}

impl DutyStep {
    pub fn new(share: f64, radial_kn: f64, axial_kn: f64, speed_rpm: f64) -> Self {
        Self { share, radial_kn, axial_kn, speed_rpm, temperature_c: None }
    }
}

/// The life of a whole cycle. Its loads are the highest, its static safety the least, and P is the mean.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct DutyLife {
    /// Of the whole cycle.
    #[serde(flatten)]
    pub cycle: Life,
    pub mean_speed_rpm: f64,
    /// Each step as if it were the only one.
    pub duty: Vec<Life>,
    /// Each step's part in using up the life.
    pub damage_pct: Vec<f64>,
}

/// The life under a duty cycle: 1/L = Σ Ui/Li for time shares Ui, and Pm = (Σ Pi^p·ni·Ui / nm)^(1/p) (NSK 5.18, 5.19).
///
/// Every step is checked. One at standstill or with no share, such as a rare peak, counts for the checks alone.
pub fn duty_life(
    bearing: &Bearing,
    duty: &[DutyStep],
    service: &Service,
    working: &mut Working,
) -> Result<DutyLife, InputError> {
    let conditions = Conditions::without_viscosity(service, &mut Working::without_steps())?;
    let bearing = mounted(bearing, service.paired, working)?;
    let total_share = total_share(duty)?;
    let power = exponent(&bearing);
    let mut findings: Vec<(f64, Finding)> = Vec::new();
    let mut lives = Vec::with_capacity(duty.len());
    let mut damages = Vec::with_capacity(duty.len());
    let mut cycle = Life::default();
    let (mut mean_speed, mut load_sum, mut basic_damage) = (0.0, 0.0, 0.0);
    let (mut basic_known, mut modified_known) = (true, true);
    for (index, step) in duty.iter().enumerate() {
        let mut own = if duty.len() <= MOST_STEPS_SHOWN { Working::new() } else { Working::without_steps() };
        let share = step.share / total_share;
        own.step(key!("life.duty_step"), NSK.section("5.3.5")).with("number", (index + 1) as f64).gives(share);
        let (life, case) = rate_step(&bearing, step, service, &mut own).map_err(|error| in_step(error, index))?;
        let load = life.p_kn.unwrap_or_default();
        let counts = share > 0.0 && case.turns();
        if counts {
            mean_speed += share * case.speed_rpm;
            load_sum += share * case.speed_rpm * load.powf(power);
            if load >= NEGLIGIBLE {
                basic_known &= life.l10_h.is_some();
                modified_known &= life.lnm_h.is_some();
            }
        }
        basic_damage += life.l10_h.map_or(0.0, |hours| share / hours);
        damages.push(life.hours(&conditions).map_or(0.0, |hours| share / hours));
        keep_extremes(&mut cycle, &life);
        keep_findings(&mut findings, own.findings, life.p0_kn, index);
        own.estimated.into_iter().for_each(|property| working.mark_estimated(property));
        working.steps.append(&mut own.steps);
        lives.push(life);
    }
    working.findings.extend(findings.into_iter().map(|entry| entry.1));

    let damage: f64 = damages.iter().sum();
    if mean_speed < NEGLIGIBLE {
        working.note(key!("life.standstill"));
    } else {
        working
            .step(key!("life.mean_speed"), NSK.equation("5.19"))
            .because(key!("life.mean_by_time"))
            .gives(Rpm.of(mean_speed));
        let load = (load_sum / mean_speed).powf(1.0 / power);
        let step = working.step(key!("life.mean_equivalent_load"), NSK.equation("5.18"));
        step.because(key!("life.mean_by_revolutions")).with("p", power).gives(Kilonewton.of(load));
        cycle.p_kn = Some(load);
        if load < NEGLIGIBLE {
            working.note(key!("life.no_load"));
        } else if basic_known && basic_damage > 0.0 {
            // Steps at different temperatures have different ratings. This one gives the sum of their damage.
            let rating = load * (60.0 * mean_speed / (1e6 * basic_damage)).powf(1.0 / power);
            let revolutions = basic_life(&bearing, rating, load, working);
            (cycle.c_kn, cycle.l10_mrev) = (Some(rating), Some(revolutions));
            cycle.l10_h = Some(hours(revolutions, mean_speed, working));
            if modified_known && damage > 0.0 {
                working
                    .step(key!("life.modified"), SKF_GENERAL)
                    .because(key!("life.sum_of_damage"))
                    .gives(Hour.of(1.0 / damage));
                cycle.a1 = Some(conditions.a1);
                (cycle.lnm_h, cycle.lnm_mrev) = (Some(1.0 / damage), Some(60.0 * mean_speed / (1e6 * damage)));
            }
        }
        let cold = dynamic_rating(&bearing, &mut Working::without_steps());
        let temperature_factor = match (cycle.c_kn, cold) {
            (Some(hot), Some(cold)) => Some(hot / cold),
            (_, None) if duty.iter().all(|step| step.temperature_c.is_none()) => conditions.temperature_factor,
            _ => None,
        };
        conclude(&mut cycle, &bearing, mean_speed, &Conditions { temperature_factor, ..conditions }, working);
    }
    note_opposing(&bearing, working);
    let damage_pct = damages.iter().map(|part| if damage > 0.0 { part / damage * 100.0 } else { 0.0 }).collect();
    Ok(DutyLife { cycle, mean_speed_rpm: mean_speed, duty: lives, damage_pct })
}

fn total_share(duty: &[DutyStep]) -> Result<f64, InputError> {
    if duty.len() > MOST_DUTY_STEPS {
        return Err(input_error!("too_many_rows", "duty").with("max", MOST_DUTY_STEPS as f64));
    }
    let mut total = 0.0;
    for (index, step) in duty.iter().enumerate() {
        total += SHARE.check(step.share).map_err(|error| in_step(error, index))?;
    }
    if total > 0.0 { Ok(total) } else { Err(input_error!("no_shares", "duty")) }
}

/// Names the step in an error about one of its own values.
fn in_step(error: InputError, index: usize) -> InputError {
    if error.field.starts_with("bearing") { error } else { error.within(&format!("duty.{index}")) }
}

fn rate_step(
    bearing: &Bearing,
    step: &DutyStep,
    service: &Service,
    working: &mut Working,
) -> Result<(Life, Case), InputError> {
    let service = Service { temperature_c: step.temperature_c.or(service.temperature_c), ..service.clone() };
    let conditions = Conditions::new(&service, working)?;
    let case = LifeInput::new(step.radial_kn, step.axial_kn, step.speed_rpm).case(conditions.load_factor, working)?;
    Ok((rate(bearing, case, &conditions, working)?, case))
}

fn keep_extremes(cycle: &mut Life, step: &Life) {
    cycle.radial_kn = cycle.radial_kn.max(step.radial_kn);
    cycle.axial_kn = cycle.axial_kn.max(step.axial_kn);
    if step.p0_kn >= cycle.p0_kn {
        (cycle.p0_kn, cycle.s0, cycle.least_s0) = (step.p0_kn, step.s0, step.least_s0);
    }
}

/// Keeps each kind of finding once, from the most heavily loaded step that has it.
fn keep_findings(kept: &mut Vec<(f64, Finding)>, found: Vec<Finding>, load_kn: f64, index: usize) {
    for mut finding in found {
        if finding.code == key!("life.standstill") || finding.code == key!("life.no_load") {
            continue;
        }
        finding.remedy = None;
        finding.with("step", (index + 1) as f64);
        let alike =
            |other: &Finding| other.code == finding.code && other.values.get("part") == finding.values.get("part");
        match kept.iter_mut().find(|entry| alike(&entry.1)) {
            Some(entry) if load_kn > entry.0 => *entry = (load_kn, finding),
            Some(_) => {}
            None => kept.push((load_kn, finding)),
        }
    }
}
