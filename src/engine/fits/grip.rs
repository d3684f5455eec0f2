//! Whether each ring is held as it should be: not creeping, not overstrained, and free to slide where it must.

use super::class::{Class, Part};
use super::fit::{Case, Fit};
use super::seat::{Seat, SeatClass, TIMKEN_S4, field, seat, timken_s4_um};
use super::shaft_class::LADDER;
use super::{SeatFinish, Turning, clearance, losses};
use crate::Unit::{Celsius, Kelvin, Megapascal, Micrometre, Millimetre, Newton};
use crate::bearing::Ribs;
use crate::sources::{FIRST_PRINCIPLES, NTN};
use crate::{Finding, Key, Property, Range, Working, key};

/// NTN's limit for the hoop stress from a fit.
const HOOP_STRESS_LIMIT_MPA: f64 = 127.0;

fn smoothing_mm(finish: SeatFinish) -> f64 {
    if finish == SeatFinish::Ground { 2.0 } else { 3.0 }
}

/// The interference in µm that is left once pressing has flattened the seat's roughness.
///
/// I · d/(d + 2) on a ground seat and I · d/(d + 3) on a turned one, d in mm (NSK 9.4 and 9.5). A loose fit stays as it is.
pub(super) fn smoothed_um(interference_um: f64, diameter_mm: f64, finish: SeatFinish) -> f64 {
    interference_um.min(interference_um * diameter_mm / (diameter_mm + smoothing_mm(finish)))
}

pub(super) fn check(case: &Case<'_>, fit: &Fit, working: &mut Working) {
    let (shaft, housing) = (fit.shaft.as_ref(), fit.housing.as_ref());
    if let Some(shaft) = shaft {
        if shaft.class == "s4" {
            let finding = working.warn(key!("fits.iso_s4"));
            if timken_s4_um(case.bore_mm).is_some() {
                finding.remedy("shaft_class", TIMKEN_S4);
            }
        }
        check_creep(case, fit, working);
        check_hoop_stress(case, shaft, working);
    }
    let Some(housing) = housing else { return };
    check_housing(case, fit, working);
    let slides = |seat: &Seat| seat.interference_um.is_some_and(|fit| fit.mean() <= 0.0);
    let slides_within = matches!(case.bearing.variant.ribs, Some(Ribs::N | Ribs::Nu));
    if case.input.must_slide && !slides_within && !slides(housing) && !shaft.is_some_and(slides) {
        working.warn(key!("fits.cannot_slide"));
    }
}

/// The interference that a solid, smooth shaft needs under load and heat, in µm (NTN).
///
/// 0.08·√(d·Fr/B), or 0.02·Fr/B above 0.3·C0, with Fr in N; and 0.0015·d·ΔT for a bearing warmer than its surroundings.
fn needed_um(case: &Case<'_>, working: &mut Working) -> Option<f64> {
    let width =
        working.read(case.bearing, Property::InnerWidth).or_else(|| working.read(case.bearing, Property::Width));
    let rings = if case.input.paired.is_some() { 2.0 } else { 1.0 };
    let (width_mm, bore_mm, load_n) = (rings * width.filter(|mm| *mm > 0.0)?, case.bore_mm, case.radial_kn * 1000.0);
    let very_heavy =
        working.read(case.bearing, Property::StaticRating).is_some_and(|c0| case.radial_kn > 0.3 * rings * c0);
    let step = working
        .step(key!("fits.load_loosening"), NTN)
        .with("F_r", Newton.of(load_n))
        .with("B", Millimetre.of(width_mm));
    let (step, by_load) = if very_heavy {
        (step.formula("I_F = 0.02 * F_r / B"), 0.02 * load_n / width_mm)
    } else {
        let step = step.formula("I_F = 0.08 * sqrt(d * F_r / B)").with("d", Millimetre.of(bore_mm));
        (step, 0.08 * (bore_mm * load_n / width_mm).sqrt())
    };
    step.gives(Micrometre.of(by_load));
    // A shaft that brings the heat is no cooler than its ring.
    let warming_k =
        if case.input.hot_shaft { 0.0 } else { (case.input.temperature_c() - case.input.ambient_c()).max(0.0) };
    let by_heat = 0.0015 * bore_mm * warming_k;
    let step = working.step(key!("fits.heat_loosening"), NTN).formula("I_T = 0.0015 * d * DeltaT");
    step.with("d", Millimetre.of(bore_mm)).with("DeltaT", Kelvin.of(warming_k)).gives(Micrometre.of(by_heat));

    let (rough_mm, share) =
        (smoothing_mm(case.input.seat_finish.unwrap_or(SeatFinish::Ground)), losses::hollow_share(case));
    let needed = (by_load / share + by_heat) * (bore_mm + rough_mm) / bore_mm;
    let step = working.step(key!("fits.needed_interference"), NTN).formula("I_req = (I_F / c + I_T) * (d + r) / d");
    let step = step.with("I_F", Micrometre.of(by_load)).with("c", share).with("I_T", Micrometre.of(by_heat));
    let step = step.with("d", Millimetre.of(bore_mm)).with("r", Millimetre.of(rough_mm));
    step.because(key!("fits.needed_terms")).gives(Micrometre.of(needed));
    Some(needed)
}

fn check_creep(case: &Case<'_>, fit: &Fit, working: &mut Working) -> Option<()> {
    let must_grip = case.input.turning.sweeps_inner_ring()
        && case.radial_kn > 0.0
        && !case.bearing.kind.is_thrust()
        && !case.bearing.variant.extended_inner_ring;
    let probable = fit.shaft.as_ref()?.probable_interference_um.filter(|_| must_grip)?;
    let needed = needed_um(case, working)?;
    let finding = if probable.mean() < needed {
        let grips = |tried: &Seat| tried.probable_interference_um.is_some_and(|um| um.mean() >= needed);
        warn_of_creep(key!("fits.inner_creep"), safe_class(case, fit, &LADDER, &grips), working)
    } else if probable.min < needed {
        working.note(key!("fits.inner_creep_at_limit"))
    } else {
        return None;
    };
    finding.with("needed", Micrometre.of(needed.round()));
    Some(())
}

/// The advised class, or else the first of `classes`, that grips and neither overstrains the ring nor preloads a pair.
/// Other bearings can be ordered with more clearance.
fn safe_class(case: &Case<'_>, fit: &Fit, classes: &[Class], grips: &dyn Fn(&Seat) -> bool) -> Option<Class> {
    let part = classes.first()?.part;
    let present = if part == Part::Shaft { fit.shaft.as_ref()? } else { fit.housing.as_ref()? };
    let is_safe = |class: &Class| {
        let mut trial = Working::without_steps();
        let tried = seat(case, part, present.nominal_mm, Some(SeatClass::Iso(*class)), None, &mut trial);
        let Some(mut tried) = tried.ok().flatten().filter(grips) else { return false };
        (tried.recommended_class, tried.reason) = (present.recommended_class.clone(), present.reason);
        let mut changed = Fit { shaft: fit.shaft.clone(), housing: fit.housing.clone(), ..Fit::default() };
        if part == Part::Shaft {
            check_hoop_stress(case, &tried, &mut trial);
            changed.shaft = Some(tried);
        } else {
            changed.housing = Some(tried);
        }
        if fit.clearance_is_axial {
            clearance::complete(case, &mut changed, &mut trial);
        }
        ![key!("fits.hoop_stress_high"), key!("fits.preload"), key!("fits.cold_preload")]
            .iter()
            .any(|&code| trial.has(code))
    };
    let advised = present.recommended_class.as_deref().and_then(Class::parse);
    advised.into_iter().chain(classes.iter().copied()).find(is_safe)
}

fn warn_of_creep<'a>(code: Key<'static>, remedy: Option<Class>, working: &'a mut Working) -> &'a mut Finding {
    let at = working.findings.len();
    let finding = working.warn(code);
    if let Some(class) = remedy {
        finding.remedy(field(class.part), class.to_string());
    } else {
        working.note(key!("fits.no_safe_grip"));
    }
    &mut working.findings[at]
}

/// σ = E·I·(1 + k²)/(2·d) at the bore, with E = 208 GPa. The makers' own classes are taken as proven.
fn check_hoop_stress(case: &Case<'_>, shaft: &Seat, working: &mut Working) -> Option<()> {
    let advised =
        shaft.recommended_class.as_deref().filter(|_| shaft.reason != Some(key!("fits.shaft_hollow").as_str()));
    let greatest = shaft.probable_interference_um.filter(|fit| fit.max > 0.0 && advised != Some(&shaft.class))?.max;
    let (k, share) = (losses::inner_ratio(case), losses::hollow_share(case));
    let stress = 208.0 * greatest * share * (1.0 + k * k) / (2.0 * case.bore_mm);
    let step =
        working.step(key!("fits.hoop_stress"), FIRST_PRINCIPLES).formula("sigma = 208 * I * c * (1 + k^2) / (2 * d)");
    let step = step.with("I", Micrometre.of(greatest)).with("c", share).with("k", k);
    step.with("d", Millimetre.of(case.bore_mm)).gives(Megapascal.of(stress));
    if stress > HOOP_STRESS_LIMIT_MPA {
        let finding = working.warn(key!("fits.hoop_stress_high")).with("stress", Megapascal.of(stress));
        finding.with("limit", Megapascal.of(HOOP_STRESS_LIMIT_MPA));
    }
    Some(())
}

fn check_housing(case: &Case<'_>, fit: &Fit, working: &mut Working) -> Option<()> {
    let housing = fit.housing.as_ref()?;
    let (input, class) = (case.input, Class::parse(&housing.class)?);
    if input.split_housing && class.letter > "k" {
        working.warn(key!("fits.split_housing")).with("class", housing.class.as_str());
    }
    let growth = losses::housing_growth_um(case, input.temperature_c(), &mut Working::without_steps());
    let warm: Range = housing.interference_um?.map(|um| um - growth);
    if input.turning.sweeps_outer_ring() && case.radial_kn > 0.0 && warm.mean() <= 0.0 {
        let grips = |tried: &Seat| tried.interference_um.is_some_and(|um| um.mean() > growth);
        let classes = ["n", "p", "r"].map(|letter| Class::hole(letter, 7));
        warn_of_creep(key!("fits.outer_creep"), safe_class(case, fit, &classes, &grips), working);
    }
    if growth > 0.0 {
        let lost_grip = input.turning == Turning::Varying && warm.max <= 0.0;
        let finding =
            if lost_grip { working.warn(key!("fits.alloy_loosens")) } else { working.note(key!("fits.alloy_loosens")) };
        finding.with("temperature", Celsius.of(input.temperature_c())).with("growth", Micrometre.of(growth.round()));
    }
    Some(())
}
