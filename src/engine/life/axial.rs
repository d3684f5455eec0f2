//! How much axial load a bearing can take, and how much radial load a thrust bearing.

use super::rating::Case;
use super::service::{AxialDuration, Service};
use crate::Unit::{Kilonewton, Millimetre, Rpm};
use crate::bearing::Ribs;
use crate::designation::BasicNumber;
use crate::profile::{AxialLimit, RadialLimit};
use crate::sources::{NSK, SKF_ONLINE, SKF_SELF_ALIGNING};
use crate::{Bearing, Code, Property, Working, key};

/// Whether the life equation applies to loads in these directions (NSK section 5.4.1).
pub(super) fn takes_direction(bearing: &Bearing, radial_kn: f64, axial_kn: f64) -> bool {
    match bearing.kind.life().radial_limit {
        RadialLimit::Unlimited => true,
        RadialLimit::Zero => radial_kn == 0.0,
        RadialLimit::ShareOfAxial(share) => radial_kn <= share * axial_kn,
    }
}

/// As [`takes_direction`], with a finding if it does not.
pub(super) fn carries_direction(bearing: &Bearing, case: Case, working: &mut Working) -> bool {
    if takes_direction(bearing, case.peak_radial_kn, case.axial_kn) {
        return true;
    }
    if let RadialLimit::ShareOfAxial(share) = bearing.kind.life().radial_limit {
        working.problem(key!("life.radial_share_too_high")).with("limit", Kilonewton.of(share * case.axial_kn));
    } else {
        working.problem(key!("life.no_radial_capacity")).remedy("radial_kn", Kilonewton.of(0.0));
    }
    false
}

/// The least of the limits in kN that apply to an axial load, with a finding for each that it passes.
pub(super) fn permissible_axial_load(
    bearing: &Bearing,
    case: Case,
    service: &Service,
    working: &mut Working,
) -> Option<f64> {
    if case.axial_kn == 0.0 {
        return None;
    }
    let own = match bearing.kind.life().axial_limit {
        AxialLimit::Ribs => on_ribs(bearing, case, service, working),
        AxialLimit::Groove => in_groove(bearing, working),
        AxialLimit::NotCovered => None,
    };
    let takes_sleeve = bearing.variant.tapered_bore || bearing.kind.can_have_tapered_bore();
    let sleeve = if service.on_sleeve && takes_sleeve { on_sleeve(bearing, working) } else { None };
    for (limit, code) in [(own, key!("life.axial_too_high")), (sleeve, key!("life.sleeve_may_slip"))] {
        if let Some(limit) = limit.filter(|&limit| case.axial_kn > limit) {
            working.problem(code).with("actual", Kilonewton.of(case.axial_kn)).with("limit", Kilonewton.of(limit));
        }
    }
    own.into_iter().chain(sleeve).reduce(f64::min)
}

/// Fap = 0.003·B·d in kN: what friction holds on an adapter sleeve on a plain shaft (SKF).
fn on_sleeve(bearing: &Bearing, working: &mut Working) -> Option<f64> {
    let (Some(width), Some(bore)) = (bearing.get(Property::Width), bearing.get(Property::Bore)) else {
        working.warn(key!("life.axial_unchecked"));
        return None;
    };
    let limit = 0.003 * width * bore;
    let step = working.step(key!("life.sleeve_axial_load"), SKF_SELF_ALIGNING).formula("F_ap = 0.003 * B * d");
    step.with("B", Millimetre.of(width)).with("d", Millimetre.of(bore)).gives(Kilonewton.of(limit));
    Some(limit)
}

/// 0.5·C0, or 0.25·C0 up to a bore of 12 mm and in the diameter series 8, 9, 0 and 1 (SKF).
fn in_groove(bearing: &Bearing, working: &mut Working) -> Option<f64> {
    let rating = bearing.get(Property::StaticRating)?;
    let small = bearing.get(Property::Bore).is_some_and(|bore| bore <= 12.0);
    let share = if small || matches!(diameter_series(bearing), Some(b'8' | b'9' | b'0' | b'1')) { 0.25 } else { 0.5 };
    let step = working.step(key!("life.permissible_axial_load"), SKF_ONLINE).formula("F_ap = k * C_0").with("k", share);
    step.with("C_0", Kilonewton.of(rating)).gives(Kilonewton.of(share * rating));
    Some(share * rating)
}

/// What the ribs of a cylindrical roller bearing carry without overheating, in kN (NSK equations 5.34 and 5.35).
///
/// For the diameter series 2 to 4 and bores up to 200 mm. The radial load must be 2.5 times the axial one.
fn on_ribs(bearing: &Bearing, case: Case, service: &Service, working: &mut Working) -> Option<f64> {
    match bearing.variant.ribs {
        Some(Ribs::N | Ribs::Nu) => {
            working.problem(key!("life.no_axial_capacity"));
            return None;
        }
        Some(Ribs::Nj) => _ = working.note(key!("life.axial_one_way")),
        Some(Ribs::Nup) => {}
        None => _ = working.warn(key!("life.ribs_unknown")),
    }
    if case.radial_kn < 2.5 * case.axial_kn {
        working.problem(key!("life.axial_share_too_high")).with("limit", Kilonewton.of(case.radial_kn / 2.5));
    }
    let size_factor = match diameter_series(bearing) {
        Some(b'2') => Some(0.75),
        Some(b'3') => Some(1.0),
        Some(b'4') => Some(1.2),
        _ => None,
    };
    let bore = bearing.get(Property::Bore).filter(|&bore| bore <= 200.0);
    // NSK's charts begin at 200 r/min. Slower than that the ribs' strength decides, of which it says nothing.
    let (Some(k), Some(bore), 200.0..) = (size_factor, bore, case.speed_rpm) else {
        working.warn(key!("life.axial_unchecked"));
        return None;
    };
    let f = 1.0 + service.axial_duration.unwrap_or(AxialDuration::Continuous).index() as f64;
    let (size, speed) = (k * bore, case.speed_rpm);
    let (equation, formula, kgf) = if service.uses_oil() {
        let formula = "F_ap = max(0.0098 * f * (490 * (k * d)^2 / (n + 1000) - 0.000135 * (k * d)^3.4), 0)";
        ("5.35", formula, 490.0 * size * size / (speed + 1000.0) - 0.000_135 * size.powf(3.4))
    } else {
        let formula = "F_ap = max(0.0098 * f * (900 * (k * d)^2 / (n + 1500) - 0.023 * (k * d)^2.5), 0)";
        ("5.34", formula, 900.0 * size * size / (speed + 1500.0) - 0.023 * size.powf(2.5))
    };
    let limit = (0.0098 * f * kgf).max(0.0);
    let step = working.step(key!("life.permissible_axial_load"), NSK.equation(equation)).formula(formula).with("f", f);
    step.with("k", k).with("d", Millimetre.of(bore)).with("n", Rpm.of(speed)).gives(Kilonewton.of(limit));
    Some(limit)
}

/// The digit before the bore code: the 2 of `NJ 2210` and of `62/28`.
fn diameter_series(bearing: &Bearing) -> Option<u8> {
    BasicNumber::of(&bearing.designation).series().bytes().next_back()
}
