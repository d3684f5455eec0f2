//! One seat: the size to machine to, the fit that it gives, and its form and finish.

use serde::Serialize;

use super::class::{Class, Part};
use super::fit::Case;
use super::limits::{interference_um, sizes_mm};
use super::{in_step, iso286, rings};
use crate::Unit::{DeviationMicrometre, ExactMillimetre, Micrometre, Millimetre, RoughnessMicrometre};
use crate::bearing::Precision;
use crate::sources::{ISO_286, SKF_2018, SKF_TAPERED, Source, TIMKEN};
use crate::tables::timken_s4;
use crate::{InputError, Key, Range, Working, key};

pub(super) const SKF_SEATS: Source = Source::new(key!("source.skf-seats"));

/// Timken's own loose shaft fit for a load that turns with the shaft. ISO s4 is a heavy press fit.
pub const TIMKEN_S4: &str = "Timken s4";

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Seat {
    pub class: String,
    pub recommended_class: Option<String>,
    /// The translation key of why that class is recommended.
    pub reason: Option<&'static str>,
    pub nominal_mm: f64,
    pub deviation_um: Range,
    /// The deviations are not the class's own: they are corrected for an inch bearing's plus tolerance.
    pub corrected: bool,
    /// What to machine to.
    pub size_mm: Range,
    /// Absent, like the interferences, under a sleeve and where no table holds the ring.
    pub ring_deviation_um: Option<Range>,
    pub interference_um: Option<Range>,
    pub probable_interference_um: Option<Range>,
    /// The greatest Ra.
    pub roughness_um: f64,
    /// The seat's total radial run-out, which also bounds its cylindricity.
    pub radial_runout_um: Option<f64>,
    /// The shoulder's total axial run-out.
    pub axial_runout_um: Option<f64>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SeatClass {
    Iso(Class),
    TimkenS4,
}

impl SeatClass {
    pub fn read(part: Part, text: &str) -> Result<Self, InputError> {
        if part == Part::Shaft && text.trim().eq_ignore_ascii_case(TIMKEN_S4) {
            return Ok(Self::TimkenS4);
        }
        Class::read_for(part, text, field(part)).map(Self::Iso)
    }

    fn name(self) -> String {
        match self {
            Self::Iso(class) => class.to_string(),
            Self::TimkenS4 => TIMKEN_S4.to_owned(),
        }
    }
}

/// A recommended class, and why.
#[derive(Clone, Copy)]
pub(super) struct Advice {
    pub class: SeatClass,
    pub reason: Key<'static>,
    pub source: Source,
}

impl Advice {
    /// ISO 286 has no j or J above 500 mm, where js and JS take their place.
    pub fn new(mut class: Class, size_mm: f64, reason: Key<'static>, source: Source) -> Self {
        if class.letter == "j" && size_mm > 500.0 {
            class.letter = "js";
        }
        Self { class: SeatClass::Iso(class), reason, source }
    }
}

pub(super) fn field(part: Part) -> &'static str {
    if part == Part::Shaft { "shaft_class" } else { "housing_class" }
}

pub(super) fn timken_s4_um(bore_mm: f64) -> Option<Range> {
    let row = timken_s4::ROWS.iter().find(|row| in_step(bore_mm, row.over_mm, row.up_to_mm))?;
    Some(Range::new(row.lower_um, row.upper_um))
}

/// The seat in the chosen class, or else in the advised one. `None` comes with a finding.
pub(super) fn seat(
    case: &Case<'_>,
    part: Part,
    nominal_mm: f64,
    chosen: Option<SeatClass>,
    advice: Option<Advice>,
    working: &mut Working,
) -> Result<Option<Seat>, InputError> {
    if let Some(advice) = advice {
        let code = if part == Part::Shaft { key!("fits.shaft_class") } else { key!("fits.housing_class") };
        working.step(code, advice.source).because(advice.reason).gives(advice.class.name());
    }
    let Some(class) = chosen.or(advice.map(|advice| advice.class)) else { return Ok(None) };
    let name = class.name();
    let (deviation, grade) = match class {
        SeatClass::Iso(class) => (iso286::deviations_um(class, nominal_mm, working), class.grade),
        SeatClass::TimkenS4 => (timken_s4_um(nominal_mm), 5),
    };
    let Some(mut deviation) = deviation else {
        if chosen.is_some() {
            return Err(iso286::undefined(&name, nominal_mm, field(part)));
        }
        working.problem(key!("fits.beyond_iso_286")).with("size", Millimetre.of(nominal_mm));
        return Ok(None);
    };

    let under_sleeve = part == Part::Shaft && case.bearing.variant.tapered_bore;
    let ring = if under_sleeve { None } else { rings::deviations_um(case, part, working) };
    let corrected = rings::has_plus_tolerances(case.bearing, part) && !under_sleeve;
    if corrected {
        let (Some(ring), Some(metric_um)) = (ring, rings::metric_tolerance_um(part, nominal_mm)) else {
            return Ok(None);
        };
        deviation = correct_for_inch(deviation, ring.max, metric_um, working);
        if deviation.width() <= 0.0 {
            working.problem(key!("fits.inch_no_zone")).with("class", name);
            return Ok(None);
        } else if iso286::standard_tolerance_um(4, nominal_mm).is_some_and(|it4| deviation.width() < it4) {
            working
                .warn(key!("fits.inch_narrow_zone"))
                .with("class", name.as_str())
                .with("width", Micrometre.of(deviation.width()));
        }
    }
    let size_mm = sizes_mm(nominal_mm, deviation);
    let source = if class == SeatClass::TimkenS4 { TIMKEN.table("8") } else { ISO_286 };
    let step = working.step(key!("fits.seat_size"), source).with("class", name.as_str());
    step.with("deviation", DeviationMicrometre.range(deviation)).gives(ExactMillimetre.range(size_mm));
    let fit = ring.map(|ring| match part {
        Part::Shaft => interference_um(deviation, ring, working),
        Part::Hole => interference_um(ring, deviation, working),
    });
    let form_um = form_tolerance_um(case, part, grade, nominal_mm, working);
    Ok(Some(Seat {
        class: name,
        recommended_class: advice.map(|advice| advice.class.name()),
        reason: advice.map(|advice| advice.reason.as_str()),
        nominal_mm,
        deviation_um: deviation,
        corrected,
        size_mm,
        ring_deviation_um: ring,
        interference_um: fit.map(|fit| fit.0),
        probable_interference_um: fit.map(|fit| fit.1),
        roughness_um: roughness_um(part, nominal_mm, under_sleeve, working),
        radial_runout_um: form_um.map(|um| um / 2.0),
        axial_runout_um: form_um,
    }))
}

/// The deviations in µm that give an inch ring (0/+t) the extreme fits of a metric one (−t_m/0).
///
/// Upper + t_m and lower + t: the rule that SKF's tables 4 and 5 of corrected deviations follow.
fn correct_for_inch(class: Range, inch_um: f64, metric_um: f64, working: &mut Working) -> Range {
    let corrected = Range::new(class.min + inch_um, class.max + metric_um);
    let step = working.step(key!("fits.inch_upper"), SKF_TAPERED).formula("U_c = U + t_m");
    let step = step.with("U", DeviationMicrometre.of(class.max)).with("t_m", Micrometre.of(metric_um));
    step.gives(DeviationMicrometre.of(corrected.max));
    let step = working.step(key!("fits.inch_lower"), SKF_TAPERED).formula("L_c = L + t");
    let step = step.with("L", DeviationMicrometre.of(class.min)).with("t", Micrometre.of(inch_um));
    step.gives(DeviationMicrometre.of(corrected.min));
    corrected
}

/// SKF: IT5 on a shaft (IT6 for grade 7), a grade finer than the bore in a housing, IT4 for P6 and IT3 for P5.
fn form_tolerance_um(case: &Case<'_>, part: Part, grade: i8, size_mm: f64, working: &mut Working) -> Option<f64> {
    let form_grade = match (case.precision, part) {
        (Precision::P5, _) => 3,
        (Precision::P6, _) => 4,
        (_, Part::Shaft) if grade == 7 => 6,
        (_, Part::Shaft) => 5,
        (_, Part::Hole) => (grade - 1).clamp(1, 7),
    };
    let form_grade = form_grade.min(grade.max(1));
    let tolerance = iso286::standard_tolerance_um(form_grade, size_mm)?;
    working.step(key!("fits.runout"), SKF_SEATS).with("grade", form_grade.to_string()).gives(Micrometre.of(tolerance));
    Some(tolerance)
}

/// Timken's fits presume Ra 1.6 µm or better. SKF asks for 0.8 on shafts up to 80 mm and allows 3.2 under a sleeve.
fn roughness_um(part: Part, size_mm: f64, under_sleeve: bool, working: &mut Working) -> f64 {
    let (ra, source) = match part {
        Part::Shaft if under_sleeve => (3.2, SKF_SEATS),
        Part::Shaft if size_mm <= 80.0 => (0.8, SKF_2018),
        _ => (1.6, TIMKEN),
    };
    working.step(key!("fits.roughness"), source).gives(RoughnessMicrometre.of(ra));
    ra
}
