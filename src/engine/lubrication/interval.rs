//! How often to relubricate, and how long a grease lasts.

use serde::Serialize;

use super::HEAVY_LOAD;
use super::duty::Duty;
use super::input::{Exposure, LubricationInput};
use crate::Unit::{Celsius, Day, Gram, Hour, Kelvin, Millimetre, Rpm};
use crate::conditions::DEFAULT_HOURS_PER_DAY;
use crate::sources::{FIRST_PRINCIPLES, SKF_2018, Source, TIMKEN};
use crate::{Key, Working, key};

const URB: Source = Source::new(key!("source.urb"));
/// SKF advises against longer intervals.
const LONGEST_INTERVAL_H: f64 = 30_000.0;
/// Raceway's own: no grease is counted on for more than about eleven years of running.
const LONGEST_LIFE_H: f64 = 100_000.0;
/// More often than weekly is work for an automatic lubricator.
const SHORTEST_BY_HAND_DAYS: f64 = 7.0;
/// How far from a known temperature Timken's rule of thumb is followed.
const RULE_REACH_K: f64 = 50.0;

/// Hours of operation, and rough guides all.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Intervals {
    /// Hours of operation; a rough guide.
    pub interval_h: Option<f64>,
    /// The interval in days of the calendar.
    pub interval_days: Option<f64>,
    /// What an automatic lubricator delivers in a day.
    pub daily_feed_g: Option<f64>,
    /// Of a bearing that is greased for life.
    pub grease_life_h: Option<f64>,
}

/// The middle of URB's range of f₂ for the worse of dirt and vibration. Water counts as hard.
fn surroundings_factor(input: &LubricationInput) -> (Exposure, f64) {
    let exposure = input.dirt.max(input.vibration).max(input.wet.then_some(Exposure::Hard)).unwrap_or(Exposure::Light);
    let factor = match exposure {
        Exposure::Light => 1.0,
        Exposure::Moderate => 0.8,
        Exposure::Hard => 0.55,
        Exposure::VeryHard => 0.25,
    };
    (exposure, factor)
}

/// SKF takes n·D in place of n·dm when the outer ring rotates, or the load turns with the shaft.
fn speed_multiplier(duty: &Duty) -> f64 {
    if duty.input.turning.sweeps_outer_ring() { duty.outside / duty.mean_diameter } else { 1.0 }
}

/// The speed at which the formula's interval falls to nothing.
pub(super) fn top_speed(duty: &Duty) -> f64 {
    3.5e6 / duty.bore.powf(1.5) / speed_multiplier(duty)
}

/// The interval, or for a closed bearing the life of its grease. Both must be within their temperatures.
pub(super) fn intervals(duty: &Duty, dose_g: Option<f64>, working: &mut Working) -> Intervals {
    let rules = duty.bearing.kind.lubrication();
    if duty.is_greased_for_life() {
        let life = hours(duty, key!("lubrication.grease_life"), rules.grease_life_factor, LONGEST_LIFE_H, working);
        return Intervals { grease_life_h: life, ..Intervals::default() };
    }
    let Some(interval) = hours(duty, key!("lubrication.interval"), rules.interval_factor, LONGEST_INTERVAL_H, working)
    else {
        return Intervals::default();
    };
    let per_day = duty.input.hours_per_day.unwrap_or(DEFAULT_HOURS_PER_DAY);
    let days = interval / per_day;
    working
        .step(key!("lubrication.interval_days"), FIRST_PRINCIPLES)
        .formula("t_d = t / h")
        .with("t", Hour.of(interval))
        .with("h", Hour.of(per_day))
        .gives(Day.of(days));
    if days < SHORTEST_BY_HAND_DAYS {
        working.warn(key!("lubrication.short_interval"));
    }
    let daily_feed_g = dose_g.map(|dose| {
        let step = working.step(key!("lubrication.daily_feed"), FIRST_PRINCIPLES).formula("G_d = G / t_d");
        step.with("G", Gram.of(dose)).with("t_d", Day.of(days)).gives(Gram.of(dose / days));
        dose / days
    });
    Intervals { interval_h: Some(interval), interval_days: Some(days), daily_feed_g, grease_life_h: None }
}

/// t = k₀ · (14·10⁶/(n·√d) − 4·d) · f₁ · f₂ · f₃ in hours, with r/min and mm (URB, tables 5.3 to 5.5).
///
/// f₃ and the speed of a rotating outer ring are SKF's adjustments. Refused where less than an hour is left, and
/// above P = C/4.
fn hours(duty: &Duty, code: Key<'static>, k0: f64, longest: f64, working: &mut Working) -> Option<f64> {
    let input = duty.input;
    if duty.load_ratio.is_some_and(|ratio| ratio > HEAVY_LOAD) {
        working.warn(key!("lubrication.too_heavy_for_interval"));
        return None;
    }
    let speed = input.speed_rpm * speed_multiplier(duty);
    let f1 = 0.5f64.powf((input.temperature_c - 70.0).max(0.0) / 15.0);
    let (exposure, f2) = surroundings_factor(input);
    let halved = |condition: bool| if condition { 0.5 } else { 1.0 };
    let f3 = halved(input.vertical_shaft) * halved(duty.bore > 300.0);
    let hours = k0 * (14e6 / (speed * duty.bore.sqrt()) - 4.0 * duty.bore) * f1 * f2 * f3;
    if hours < 1.0 {
        working.warn(key!("lubrication.too_fast_for_interval")).with("limit", Rpm.of(top_speed(duty)));
        return None;
    }
    if input.turning.sweeps_outer_ring() {
        working
            .step(key!("lubrication.outer_ring_speed"), SKF_2018)
            .formula("n = n_o * D / d_m")
            .with("n_o", Rpm.of(input.speed_rpm))
            .with("D", Millimetre.of(duty.outside))
            .with("d_m", Millimetre.of(duty.mean_diameter))
            .gives(Rpm.of(speed));
    }
    working
        .step(key!("lubrication.temperature_factor"), URB)
        .formula("f_1 = 0.5^(max(T - 70, 0) / 15)")
        .with("T", Celsius.of(input.temperature_c))
        .gives(f1);
    working.step(key!("lubrication.surroundings_factor"), URB).with("exposure", exposure).gives(f2);
    working.step(key!("lubrication.position_factor"), SKF_2018).gives(f3);
    working
        .step(code, URB)
        .formula("t = k_0 * (14 * 10^6 / (n * sqrt(d)) - 4 * d) * f_1 * f_2 * f_3")
        .with("k_0", k0)
        .with("n", Rpm.of(speed))
        .with("d", Millimetre.of(duty.bore))
        .with("f_1", f1)
        .with("f_2", f2)
        .with("f_3", f3)
        .gives(Hour.of(hours));
    if hours > longest {
        working.note(key!("lubrication.capped")).with("limit", Hour.of(longest));
    }
    Some(hours.min(longest))
}

/// A known life of the grease at the operating temperature: it halves with each 10 °C (Timken's rule of thumb).
pub(super) fn life_by_rule(input: &LubricationInput, working: &mut Working) -> Option<f64> {
    let (known_h, known_c) = input.known_grease_life_h.zip(input.known_grease_life_c)?;
    if (input.temperature_c - known_c).abs() > RULE_REACH_K {
        working.warn(key!("lubrication.beyond_rule")).with("reach", Kelvin.of(RULE_REACH_K));
        return None;
    }
    let life = known_h * 0.5f64.powf((input.temperature_c - known_c) / 10.0);
    working
        .step(key!("lubrication.life_by_rule"), TIMKEN)
        .formula("t = t_0 * 0.5^((T - T_0) / 10)")
        .with("t_0", Hour.of(known_h))
        .with("T", Celsius.of(input.temperature_c))
        .with("T_0", Celsius.of(known_c))
        .gives(Hour.of(life));
    Some(life)
}
