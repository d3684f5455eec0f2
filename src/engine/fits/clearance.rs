//! Clearance from the box to running, and the smallest class that is safe.

use serde::Serialize;

use super::fit::{Case, Fit};
use super::grip::smoothed_um;
use super::{drive_up, initial, losses};
use crate::Unit::{Celsius, Micrometre, Millimetre, Rpm};
use crate::bearing::ClearanceClass;
use crate::profile::{Clearance, OnTaper};
use crate::sources::{FIRST_PRINCIPLES, NSK, SKF_2018, SKF_TAPERED, TIMKEN};
use crate::{Code, Property, Range, Working, codes, key};

codes! {
    /// What has last changed the clearance.
    pub enum Stage in "clearance_stage" {
        New = "new",
        ShaftFit = "shaft_fit",
        DriveUp = "drive_up",
        HousingFit = "housing_fit",
        Smoothing = "smoothing",
        HousingHeat = "housing_heat",
        RingHeat = "ring_heat",
    }
}

codes! {
    /// How a bearing's own clearance class does in its seats.
    pub enum ClassVerdict {
        Enough = "enough",
        /// Safe, though the worst case is a preload after mounting.
        ProbablyEnough = "probably_enough",
        /// The advised class should be ordered instead.
        TakeAdvised = "take_advised",
        TooLittle = "too_little",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ClearanceStage {
    pub stage: Stage,
    pub clearance_um: Range,
}

/// How one clearance class would fare in these seats.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ClassOutcome {
    pub class: ClearanceClass,
    pub initial_um: Range,
    pub mounted_um: Range,
    pub operating_um: Range,
    /// Enough is left after mounting and in operation. The rule of speed is not part of this.
    pub safe: bool,
}

const NO_LOSS: Range = Range::new(0.0, 0.0);

/// The interferences that squeeze a bearing, and what they cost. `scale` turns radial clearance into a pair's axial.
struct Squeeze<'a> {
    case: &'a Case<'a>,
    /// On a taper, the prescribed reduction of clearance instead.
    shaft_um: Range,
    housing_um: Range,
    inner_factor: f64,
    outer_factor: f64,
    growth_um: f64,
    thermal_um: f64,
    scale: f64,
}

impl Squeeze<'_> {
    fn inner_loss(&self, smooth: bool) -> Range {
        let finish = self.case.input.seat_finish.filter(|_| smooth && !self.case.bearing.variant.tapered_bore);
        self.shaft_um
            .map(|um| self.inner_factor * finish.map_or(um, |to| smoothed_um(um, self.case.bore_mm, to)).max(0.0))
    }

    fn outer_loss(&self, smooth: bool, growth_um: f64) -> Range {
        let finish = self.case.input.seat_finish.filter(|_| smooth);
        let left = |um| finish.map_or(um, |to| smoothed_um(um, self.case.outside_mm, to)) - growth_um;
        self.housing_um.map(|um| self.outer_factor * left(um).max(0.0))
    }

    /// The clearance after each stage, in the order of [`Stage`]: the greatest loss meets the least clearance.
    fn stages(&self, initial: Range, class: ClearanceClass) -> [Range; 6] {
        let mut start = initial;
        if self.case.bearing.variant.tapered_bore {
            // The fitter measures, and stops at the least permitted clearance.
            let stop = drive_up::least_clearance_um(self.case.bore_mm, class).unwrap_or(f64::MIN);
            start.min = (stop + self.shaft_um.max).clamp(initial.min, initial.min + self.shaft_um.width());
        }
        let after = |smooth, outer: Range, thermal_um: f64| {
            let inner = self.inner_loss(smooth);
            let (most, least) = (inner.max + outer.max + thermal_um, inner.min + outer.min + thermal_um);
            Range::new(start.min - self.scale * most, start.max - self.scale * least)
        };
        let warm = self.outer_loss(true, self.growth_um);
        [
            initial,
            after(false, NO_LOSS, 0.0),
            after(false, self.outer_loss(false, 0.0), 0.0),
            after(true, self.outer_loss(true, 0.0), 0.0),
            after(true, warm, 0.0),
            after(true, warm, self.thermal_um),
        ]
    }
}

/// Worst-case and probable squeeze, and the rules that judge a clearance under them.
struct Judge<'a> {
    worst: Squeeze<'a>,
    probable: Squeeze<'a>,
    /// How much a light-alloy housing has grown (so, shrunk) at a cold start.
    cold_growth_um: f64,
    /// The least mounted clearance that Timken allows.
    least_um: Option<f64>,
}

#[derive(Clone, Copy, PartialEq)]
enum Fault {
    BelowLeast,
    Preload,
    ColdPreload,
}

impl Judge<'_> {
    /// Rollers must keep some clearance in every probable case. Balls may run slightly preloaded, so the mean counts.
    fn fault(&self, initial: Range, class: ClearanceClass) -> Option<Fault> {
        let balls = self.worst.case.bearing.kind.has_balls();
        let preloaded = |range: Range| whole(if balls { range.mean() } else { range.min }) < 0.0;
        let [.., mounted, _, _, _] = self.worst.stages(initial, class);
        let [.., at_rest, _, running] = self.probable.stages(initial, class);
        let [.., cold, _] = Squeeze { growth_um: self.cold_growth_um, ..self.probable }.stages(initial, class);
        if self.least_um.is_some_and(|least| whole(mounted.min) < least) {
            Some(Fault::BelowLeast)
        } else if preloaded(running) {
            Some(Fault::Preload)
        } else {
            (preloaded(at_rest) || preloaded(cold)).then_some(Fault::ColdPreload)
        }
    }
}

/// Clearances are published to the micrometre, and the factors of loss are no better.
fn whole(um: f64) -> f64 {
    um.round() + 0.0
}

/// Fills in the clearances of a fit whose seats are known. What stays absent has a finding.
pub(super) fn complete(case: &Case<'_>, fit: &mut Fit, working: &mut Working) -> Option<()> {
    let class = case.input.clearance_class.unwrap_or_else(|| initial::standard_clearance_class(case.bearing));
    let initial = initial_clearance(case, class, fit, working)?;
    fit.initial_clearance_um = Some(initial);
    let judge = judge(case, fit, working)?;
    let stages = judge.worst.stages(initial, class);
    let [.., probable] = judge.probable.stages(initial, class);
    record(&judge.worst, &stages, probable, working);

    let on_shaft = if case.bearing.variant.tapered_bore { Stage::DriveUp } else { Stage::ShaftFit };
    let names = [Stage::New, on_shaft, Stage::HousingFit, Stage::Smoothing, Stage::HousingHeat, Stage::RingHeat];
    let applies = [true, true, true, case.input.seat_finish.is_some(), judge.worst.growth_um != 0.0, true];
    fit.clearance_stages = (0..names.len())
        .filter(|&index| applies[index])
        .map(|index| ClearanceStage { stage: names[index], clearance_um: stages[index].map(whole) })
        .collect();
    fit.mounted_clearance_um = Some(stages[2].map(whole));
    fit.operating_clearance_um = Some(stages[5].map(whole));
    fit.probable_operating_clearance_um = Some(probable.map(whole));
    fit.least_clearance_um = judge.least_um;
    for &class in ClearanceClass::ALL {
        if let Some(initial_um) = initial::initial_clearance_um(case.bearing, class) {
            let [_, _, mounted_um, _, _, operating_um] =
                judge.worst.stages(initial_um, class).map(|range| range.map(whole));
            let safe = judge.fault(initial_um, class).is_none();
            fit.clearance_classes.push(ClassOutcome { class, initial_um, mounted_um, operating_um, safe });
        }
    }
    advise(case, judge.fault(initial, class), fit, working)
}

fn initial_clearance(case: &Case<'_>, class: ClearanceClass, fit: &mut Fit, working: &mut Working) -> Option<Range> {
    let bearing = case.bearing;
    let (initial, source) = match bearing.kind.fits().clearance {
        Clearance::Classes { cylindrical_bore, .. } => {
            fit.clearance_class = Some(class);
            (initial::initial_clearance_um(bearing, class), initial::table(bearing).unwrap_or(cylindrical_bore).source)
        }
        Clearance::MatchedPair if initial::is_opposed_pair(bearing) => {
            fit.clearance_is_axial = true;
            (initial::pair_clearance_um(bearing), SKF_TAPERED)
        }
        Clearance::MatchedPair | Clearance::SetOnMounting => {
            working.note(key!("fits.clearance_set_on_mounting"));
            return None;
        }
        Clearance::NoneOfItsOwn => {
            working.note(key!("fits.thrust_no_clearance"));
            return None;
        }
    };
    let Some(initial) = initial else {
        match fit.clearance_class {
            Some(class) => working
                .warn(key!("fits.no_clearance_row"))
                .with("class", class)
                .with("size", Millimetre.of(case.bore_mm)),
            None => working.warn(key!("fits.no_pair_row")),
        };
        return None;
    };
    let step = match (fit.clearance_is_axial, bearing.variant.axial_clearance_um) {
        (false, _) => working.step(key!("fits.initial_clearance"), source).with("class", class),
        (true, None) => working.step(key!("fits.initial_axial_clearance"), source),
        (true, Some(_)) => working.step(key!("fits.initial_axial_clearance"), source).because(key!("fits.pair_suffix")),
    };
    step.gives(Micrometre.range(initial));
    Some(initial)
}

fn judge<'a>(case: &'a Case<'a>, fit: &Fit, working: &mut Working) -> Option<Judge<'a>> {
    let is_tabled = case.bearing.kind.mounting().on_taper == OnTaper::ClearanceReduction;
    let housing = fit.housing.as_ref()?;
    let tapered = case.bearing.variant.tapered_bore;
    let (shaft_um, probable_shaft_um, inner_factor) = if tapered {
        let Some(reduction) = drive_up::reduction_um(case.bore_mm).filter(|_| is_tabled) else {
            working.note(key!("fits.clearance_set_by_drive_up"));
            return None;
        };
        (reduction, reduction, 1.0)
    } else {
        let shaft = fit.shaft.as_ref()?;
        (shaft.interference_um?, shaft.probable_interference_um?, losses::inner_factor(case, working))
    };
    // On a taper the fitter sees to the least clearance, unless the housing takes more afterwards.
    let unmeasured = !tapered || housing.interference_um?.max > 0.0;
    // A bearing needs no more for being marked C3, so every class is held to Normal's least clearance.
    let least_um =
        drive_up::least_clearance_um(case.bore_mm, ClearanceClass::Normal).filter(|_| is_tabled && unmeasured);
    if let Some(least) = least_um {
        working.step(key!("fits.least_clearance"), TIMKEN.table("5")).gives(Micrometre.of(least));
    }
    let worst = Squeeze {
        case,
        shaft_um,
        housing_um: housing.interference_um?,
        inner_factor,
        outer_factor: losses::outer_factor(case, working),
        growth_um: losses::housing_growth_um(case, case.input.temperature_c(), working),
        thermal_um: losses::thermal_loss_um(case, working),
        scale: if fit.clearance_is_axial { axial_scale(case, working)? } else { 1.0 },
    };
    let probable = Squeeze { shaft_um: probable_shaft_um, housing_um: housing.probable_interference_um?, ..worst };
    let coldest_c = case.input.ambient_c().min(losses::MEASURING_TEMPERATURE_C);
    let cold_growth_um = losses::housing_growth_um(case, coldest_c, &mut Working::without_steps());
    Some(Judge { worst, probable, cold_growth_um, least_um })
}

/// A pair loses cot α times as much axial clearance as radial, and e = 1.5·tan α (ISO 281).
fn axial_scale(case: &Case<'_>, working: &mut Working) -> Option<f64> {
    let Some(e) = working.read(case.bearing, Property::E) else {
        working.warn(key!("fits.no_contact_angle"));
        return None;
    };
    working.step(key!("fits.axial_scale"), FIRST_PRINCIPLES).formula("a = 1.5 / e").with("e", e).gives(1.5 / e);
    Some(1.5 / e)
}

fn record(squeeze: &Squeeze<'_>, stages: &[Range; 6], probable: Range, working: &mut Working) {
    let [initial, _, mounted, smoothed, _, running] = *stages;
    let source = if squeeze.case.is_timken_spherical() { TIMKEN } else { SKF_2018 };
    if squeeze.case.bearing.variant.tapered_bore {
        let step = working.step(key!("fits.mounted_clearance"), TIMKEN.table("5")).because(key!("fits.after_drive_up"));
        step.with("reduction", Micrometre.range(squeeze.shaft_um)).gives(Micrometre.range(mounted));
    } else {
        for (code, before, shaft_um, housing_um, after) in [
            (key!("fits.mounted_least"), initial.min, squeeze.shaft_um.max, squeeze.housing_um.max, mounted.min),
            (key!("fits.mounted_greatest"), initial.max, squeeze.shaft_um.min, squeeze.housing_um.min, mounted.max),
        ] {
            let mut step = working.step(code, source).formula("G_m = G - f_1 * I_s - f_2 * I_h");
            if squeeze.scale != 1.0 {
                step = step.formula("G_m = G - a * (f_1 * I_s + f_2 * I_h)").with("a", squeeze.scale);
            }
            let step = step.with("G", Micrometre.of(before)).with("f_1", squeeze.inner_factor);
            let step = step.with("I_s", Micrometre.of(shaft_um.max(0.0))).with("f_2", squeeze.outer_factor);
            step.with("I_h", Micrometre.of(housing_um.max(0.0))).gives(Micrometre.of(after));
        }
    }
    if let Some(finish) = squeeze.case.input.seat_finish {
        working.step(key!("fits.smoothed_clearance"), NSK).with("finish", finish).gives(Micrometre.range(smoothed));
    }
    working.step(key!("fits.operating_clearance"), SKF_2018).gives(Micrometre.range(running));
    working.step(key!("fits.probable_clearance"), SKF_2018).gives(Micrometre.range(probable));
}

/// Timken: above 70 % of the thermal reference speed, take more clearance. The speed with grease is the lower one.
fn is_fast(case: &Case<'_>, working: &mut Working) -> Option<f64> {
    let reference = working.read(case.bearing, Property::GreaseReferenceSpeed);
    let reference = reference.or_else(|| working.read(case.bearing, Property::ReferenceSpeed))?;
    let limit = reference * 7.0 / 10.0;
    working
        .step(key!("fits.speed_rule"), TIMKEN)
        .formula("n_70 = 0.7 * n_r")
        .with("n_r", Rpm.of(reference))
        .gives(Rpm.of(limit));
    (case.input.speed_rpm > limit).then_some(limit)
}

fn advise(case: &Case<'_>, fault: Option<Fault>, fit: &mut Fit, working: &mut Working) -> Option<()> {
    let fast = is_fast(case, working);
    // C2 is for special needs: it is never advised, though it may be found safe.
    let mut safe =
        fit.clearance_classes.iter().filter(|outcome| outcome.safe && outcome.class >= ClearanceClass::Normal);
    let smallest = safe.next().map(|outcome| outcome.class);
    let advised = if fast.is_some() { safe.next().map(|outcome| outcome.class).or(smallest) } else { smallest };
    fit.advised_clearance_class = advised;
    if let Some(advised) = advised {
        let reason =
            if Some(advised) == smallest { key!("fits.smallest_safe") } else { key!("fits.one_more_for_speed") };
        working.step(key!("fits.advised_clearance"), FIRST_PRINCIPLES).because(reason).gives(advised);
    }
    let larger = advised.filter(|advised| Some(*advised) > fit.clearance_class);
    let (mounted, running) = (fit.mounted_clearance_um?, fit.probable_operating_clearance_um?);
    fit.clearance_verdict = fit.clearance_class.map(|class| match fault {
        // Whoever has chosen C2 keeps it as long as it is safe.
        _ if larger.is_some() && (class != ClearanceClass::C2 || fault.is_some()) => ClassVerdict::TakeAdvised,
        Some(_) => ClassVerdict::TooLittle,
        None if mounted.min < 0.0 => ClassVerdict::ProbablyEnough,
        None => ClassVerdict::Enough,
    });
    let finding = match (fault, fast) {
        (Some(Fault::BelowLeast), _) => (working.warn(key!("fits.clearance_too_small")))
            .with("mounted", Micrometre.of(mounted.min))
            .with("least", Micrometre.of(fit.least_clearance_um?)),
        (Some(Fault::Preload), _) => working.warn(key!("fits.preload")).with("running", Micrometre.range(running)),
        (Some(Fault::ColdPreload), _) => (working.warn(key!("fits.cold_preload")))
            .with("temperature", Celsius.of(case.input.ambient_c().min(losses::MEASURING_TEMPERATURE_C))),
        (None, Some(limit)) if larger.is_some() || advised == smallest => {
            working.warn(key!("fits.fast_running")).with("limit", Rpm.of(limit))
        }
        (None, _) => return None,
    };
    if let Some(class) = larger {
        finding.remedy("clearance_class", class);
    } else if fault.is_some() && advised.is_none() && !fit.clearance_is_axial {
        working.problem(key!("fits.no_safe_class"));
    }
    Some(())
}
