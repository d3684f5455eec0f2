//! The limit deviations of every class, from the base tables and the rules of ISO 286-1:2010.

use super::class::{Class, Part};
use super::tidy;
use crate::Unit::{DeviationMicrometre, Micrometre, Millimetre};
use crate::sources::ISO_286;
use crate::tables::{iso286_deviations, iso286_grades, iso286_j};
use crate::{InputError, Key, Range, Working, input_error, key};

/// The standard tolerance of a grade (IT01 is −1) in µm, up to 3150 mm (table 1).
///
/// From IT7 on, five grades further is ten times as wide. IT14 to IT18 are not used up to 1 mm.
pub(super) fn standard_tolerance_um(grade: i8, size_mm: f64) -> Option<f64> {
    let row = iso286_grades::ROWS.iter().find(|row| size_mm <= row.up_to_mm)?;
    match grade {
        -1 => row.it01,
        0 => row.it0,
        1..=11 => [row.it1, row.it2, row.it3, row.it4, row.it5, row.it6, row.it7, row.it8, row.it9, row.it10, row.it11]
            .get(grade as usize - 1)
            .copied(),
        14.. if size_mm <= 1.0 => None,
        12..=18 => Some(10.0 * standard_tolerance_um(grade - 5, size_mm)?),
        _ => None,
    }
}

/// A shaft's fundamental deviation: the upper one for a to h, the lower one for k to zc (tables 4 and 5).
fn tabled_um(letter: &str, size_mm: f64) -> Option<f64> {
    let row = iso286_deviations::ROWS.iter().find(|row| size_mm <= row.up_to_mm)?;
    match letter {
        "a" | "b" if size_mm <= 1.0 => None,
        "a" => row.a,
        "b" => row.b,
        "c" => row.c,
        "cd" => row.cd,
        "d" => Some(row.d),
        "e" => Some(row.e),
        "ef" => row.ef,
        "f" => Some(row.f),
        "fg" => row.fg,
        "g" => Some(row.g),
        "h" => Some(0.0),
        "k" => Some(row.k),
        "m" => Some(row.m),
        "n" => Some(row.n),
        "p" => Some(row.p),
        "r" => Some(row.r),
        "s" => Some(row.s),
        "t" => row.t,
        "u" => Some(row.u),
        "v" => row.v,
        "x" => row.x,
        "y" => row.y,
        "z" => row.z,
        "za" => row.za,
        "zb" => row.zb,
        "zc" => row.zc,
        _ => None,
    }
}

/// The lower deviation of j or the upper one of J, which follow no rule.
fn j_um(class: Class, size_mm: f64) -> Option<f64> {
    let row = iso286_j::ROWS.iter().find(|row| size_mm <= row.up_to_mm)?;
    match (class.part, class.grade) {
        (Part::Shaft, 5 | 6) => Some(row.j6),
        (Part::Shaft, 7) => Some(row.j7),
        (Part::Shaft, 8) => row.j8,
        (Part::Hole, 6) => Some(row.hole_j6),
        (Part::Hole, 7) => Some(row.hole_j7),
        (Part::Hole, 8) => Some(row.hole_j8),
        _ => None,
    }
}

/// The limit that a class's letter fixes, and the rule that gave it.
struct Fundamental {
    um: f64,
    delta_um: f64,
    reason: Key<'static>,
}

fn fundamental(class: Class, size_mm: f64, tolerance_um: f64) -> Option<Fundamental> {
    let Class { part, letter, grade } = class;
    let plain = |um, reason| Some(Fundamental { um, delta_um: 0.0, reason });
    match letter {
        "js" if part == Part::Hole => return plain(tolerance_um / 2.0, key!("fits.rule_symmetric")),
        "js" => return plain(-tolerance_um / 2.0, key!("fits.rule_symmetric")),
        "j" => return plain(j_um(class, size_mm)?, key!("fits.rule_table")),
        _ => {}
    }
    let shaft_um = tabled_um(letter, size_mm)?;
    let middle_size = super::in_step(size_mm, 3.0, 500.0);
    let last_delta_grade = if matches!(letter, "k" | "m" | "n") { 8 } else { 7 };
    match (part, letter) {
        (Part::Shaft, "k") if !(4..=7).contains(&grade) => plain(0.0, key!("fits.rule_exception")),
        (Part::Shaft, _) => plain(shaft_um, key!("fits.rule_table")),
        (_, "k") if grade > 8 && size_mm > 3.0 => None,
        (_, "n") if grade > 8 && size_mm <= 1.0 => None,
        (_, "n") if grade > 8 && middle_size => plain(0.0, key!("fits.rule_exception")),
        (_, "m") if grade == 6 && super::in_step(size_mm, 250.0, 315.0) => plain(-9.0, key!("fits.rule_exception")),
        _ if letter <= "h" || !middle_size || grade > last_delta_grade => plain(-shaft_um, key!("fits.rule_mirror")),
        // The standard gives no Δ for finer grades.
        _ if grade < 3 => None,
        _ => {
            let delta_um = tolerance_um - standard_tolerance_um(grade - 1, size_mm)?;
            Some(Fundamental { um: delta_um - shaft_um, delta_um, reason: key!("fits.rule_delta") })
        }
    }
}

/// The lower and upper deviation in µm, if the standard defines the class at this size.
pub(super) fn deviations_um(class: Class, size_mm: f64, working: &mut Working) -> Option<Range> {
    let tolerance = standard_tolerance_um(class.grade, size_mm)?;
    let Fundamental { um, delta_um, reason } = fundamental(class, size_mm, tolerance)?;
    let step = working.step(key!("fits.standard_tolerance"), ISO_286.table("1")).with("grade", class.grade_name());
    step.with("size", Millimetre.of(size_mm)).gives(Micrometre.of(tolerance));
    let mut step = working.step(key!("fits.fundamental_deviation"), ISO_286).with("class", class.to_string());
    if delta_um != 0.0 {
        step = step.formula("ES = Delta - ei").with("Delta", Micrometre.of(delta_um));
        step = step.with("ei", DeviationMicrometre.of(delta_um - um));
    }
    step.because(reason).gives(DeviationMicrometre.of(tidy(um)));

    let fixes_upper = (class.part == Part::Shaft) == (class.letter <= "h");
    let (formula, symbol) = match (class.part, fixes_upper) {
        (Part::Shaft, true) => ("ei = es - IT", "es"),
        (Part::Shaft, false) => ("es = ei + IT", "ei"),
        (Part::Hole, true) => ("EI = ES - IT", "ES"),
        (Part::Hole, false) => ("ES = EI + IT", "EI"),
    };
    let (um, other) = (tidy(um), tidy(if fixes_upper { um - tolerance } else { um + tolerance }));
    let step = working.step(key!("fits.other_deviation"), ISO_286).formula(formula).with("class", class.to_string());
    step.with(symbol, DeviationMicrometre.of(um))
        .with("IT", Micrometre.of(tolerance))
        .gives(DeviationMicrometre.of(other));
    Some(Range::new(um.min(other), um.max(other)))
}

/// As [`deviations_um`], for trying a class out.
pub(super) fn peek_um(class: Class, size_mm: f64) -> Option<Range> {
    deviations_um(class, size_mm, &mut Working::without_steps())
}

pub(super) fn undefined(class: &str, size_mm: f64, field: &str) -> InputError {
    input_error!("class_undefined", field).with("class", class).with("size", Millimetre.of(size_mm))
}
