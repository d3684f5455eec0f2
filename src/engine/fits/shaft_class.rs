//! Which class the shaft should have.

use super::class::Class;
use super::fit::{Case, Load};
use super::seat::{Advice, SeatClass, timken_s4_um};
use super::{Turning, in_step, initial, iso286, losses, rings};
use crate::Unit::Millimetre;
use crate::profile::SeatRules;
use crate::sources::{FIRST_PRINCIPLES, SKF_2018, TIMKEN};
use crate::tables::shaft_classes;
use crate::{Working, key};

/// The usual classes of a gripping seat, from loose to tight.
pub(super) const LADDER: [Class; 6] = [
    Class::shaft("k", 6),
    Class::shaft("m", 6),
    Class::shaft("n", 6),
    Class::shaft("p", 6),
    Class::shaft("r", 6),
    Class::shaft("s", 6),
];

/// The class for a cylindrical bore on a steel shaft. `None` comes with a finding.
pub(super) fn advise(case: &Case<'_>, working: &mut Working) -> Option<Advice> {
    let (bearing, input) = (case.bearing, case.input);
    let advice =
        |letter, grade, reason, source| Some(Advice::new(Class::shaft(letter, grade), case.bore_mm, reason, source));
    let source = if case.rules() == SeatRules::Spherical { TIMKEN.table("6") } else { SKF_2018 };
    match case.rules() {
        SeatRules::AxialOnly => advice("h", 6, key!("fits.shaft_axial_only"), source),
        SeatRules::CombinedThrust if case.radial_kn == 0.0 => advice("j", 6, key!("fits.shaft_axial_only"), source),
        SeatRules::CombinedThrust if !input.turning.sweeps_inner_ring() => {
            advice("j", 6, key!("fits.shaft_stationary"), source)
        }
        _ if bearing.variant.extended_inner_ring => advice("h", 7, key!("fits.shaft_extended_ring"), FIRST_PRINCIPLES),
        _ if bearing.kind.has_balls() && case.has_only_axial_load() => {
            advice("j", 6, key!("fits.shaft_axial_only"), source)
        }
        _ if input.turning.sweeps_inner_ring() => gripping(case, working),
        _ if input.turning == Turning::Unbalance
            && case.is_timken_spherical()
            && timken_s4_um(case.bore_mm).is_some() =>
        {
            Some(Advice { class: SeatClass::TimkenS4, reason: key!("fits.shaft_unbalance"), source })
        }
        _ if input.must_slide => advice("g", 6, key!("fits.shaft_sliding"), source),
        _ => advice("h", 6, key!("fits.shaft_stationary"), source),
    }
}

/// The class for a load that travels around the inner ring.
fn gripping(case: &Case<'_>, working: &mut Working) -> Option<Advice> {
    let tabled = |load: &str| {
        let table = case.bearing.kind.fits().gripping_shaft?;
        let row = shaft_classes::ROWS.iter().find(|row| {
            row.family == table.family
                && row.load == load
                && in_step(case.bore_mm, row.over_mm, row.up_to_mm.unwrap_or(f64::MAX))
        })?;
        Some((Class::parse(row.class)?, table.source))
    };
    let (load, reason) = match (case.rules(), case.load) {
        (SeatRules::MatchedPair, _) if initial::has_standard_pair_clearance(case.bearing) => {
            ("normal", key!("fits.shaft_pair"))
        }
        (SeatRules::MatchedPair, _) => ("normal", key!("fits.shaft_special_pair")),
        (SeatRules::CombinedThrust, _) => ("normal", key!("fits.shaft_thrust")),
        (_, Load::Light) => ("light", key!("fits.shaft_light")),
        (_, Load::Normal) => ("normal", key!("fits.shaft_normal")),
        (_, Load::Heavy) => ("heavy", key!("fits.shaft_heavy")),
    };
    let (mut class, mut reason, mut source) = match (tabled(load), tabled("normal")) {
        (Some((class, source)), _) => (class, reason, source),
        (None, Some((class, source))) => {
            if load == "heavy" {
                working.note(key!("fits.no_heavy_row")).with("class", class.to_string());
            }
            (class, key!("fits.shaft_nearest_row"), source)
        }
        (None, None) => {
            working.problem(key!("fits.no_shaft_rule")).with("size", Millimetre.of(case.bore_mm));
            return None;
        }
    };
    if let Some(tighter) = for_hollow_shaft(case, class) {
        (class, reason, source) = (tighter, key!("fits.shaft_hollow"), FIRST_PRINCIPLES);
    }
    if case.input.high_precision && matches!(class.letter, "k" | "m") && class.grade == 6 {
        (class.grade, reason, source) = (5, key!("fits.shaft_precise"), TIMKEN.table("6"));
    }
    Some(Advice::new(class, case.bore_mm, reason, source))
}

/// A tighter class, if one comes nearer to the mean seat pressure of a solid shaft. A bore up to half the diameter
/// makes too little difference.
fn for_hollow_shaft(case: &Case<'_>, solid: Class) -> Option<Class> {
    case.input.shaft_bore_mm.filter(|bore| *bore > case.bore_mm / 2.0)?;
    let ring_um = rings::metric_tolerance_um(solid.part, case.bore_mm)?;
    let mean_um = |class| Some(iso286::peek_um(class, case.bore_mm)?.mean() + ring_um / 2.0);
    let needed_um = mean_um(solid)? / losses::hollow_share(case);
    let mut best = solid;
    for class in LADDER {
        if (mean_um(class)? - needed_um).abs() < (mean_um(best)? - needed_um).abs() {
            best = class;
        }
    }
    (best != solid).then_some(best)
}
