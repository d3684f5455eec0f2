//! The limits of one class, and the fit of a hole and a shaft.

use serde::{Deserialize, Serialize};

use super::class::{Class, Part};
use super::{iso286, tidy};
use crate::Unit::{self, DeviationMicrometre, Micrometre};
use crate::sources::{FIRST_PRINCIPLES, SKF_2018};
use crate::{Bounds, InputError, Range, Working, codes, key};

pub const SIZE: Bounds = Bounds::new("size_mm", Unit::Millimetre, 0.01, 3150.0);

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LimitsInput {
    /// Up to 3150.
    pub size_mm: f64,
    /// Capitals for a hole (`H7`), small letters for a shaft (`k6`).
    pub class: String,
}

impl LimitsInput {
    pub fn new(size_mm: f64, class: &str) -> Self {
        Self { size_mm, class: class.to_owned() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Limits {
    pub class: String,
    pub upper_um: f64,
    pub lower_um: f64,
    pub size_mm: Range,
}

impl Limits {
    pub fn deviation_um(&self) -> Range {
        Range::new(self.lower_um, self.upper_um)
    }
}

/// The limits of any class of ISO 286-1:2010, up to 3150 mm. One that it does not define is refused by name.
pub fn limits(input: &LimitsInput, working: &mut Working) -> Result<Limits, InputError> {
    let size_mm = SIZE.check(input.size_mm)?;
    limits_of(Class::read(&input.class, "class")?, size_mm, "class", working)
}

fn limits_of(class: Class, nominal_mm: f64, field: &str, working: &mut Working) -> Result<Limits, InputError> {
    let name = class.to_string();
    let deviation = iso286::deviations_um(class, tidy(nominal_mm), working)
        .filter(|deviation| sizes_mm(nominal_mm, *deviation).min > 0.0)
        .ok_or_else(|| iso286::undefined(&name, nominal_mm, field))?;
    Ok(Limits {
        class: name,
        upper_um: deviation.max,
        lower_um: deviation.min,
        size_mm: sizes_mm(nominal_mm, deviation),
    })
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct IsoFitInput {
    pub size_mm: f64,
    pub hole_class: String,
    pub shaft_class: String,
}

impl IsoFitInput {
    pub fn new(size_mm: f64, hole_class: &str, shaft_class: &str) -> Self {
        Self { size_mm, hole_class: hole_class.to_owned(), shaft_class: shaft_class.to_owned() }
    }
}

codes! {
    pub enum FitKind in "fit_kind" {
        Clearance = "clearance",
        Transition = "transition",
        Interference = "interference",
    }
}

impl FitKind {
    pub fn of(interference_um: Range) -> Self {
        if interference_um.max <= 0.0 {
            Self::Clearance
        } else if interference_um.min >= 0.0 {
            Self::Interference
        } else {
            Self::Transition
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct IsoFit {
    pub hole: Limits,
    pub shaft: Limits,
    pub kind: FitKind,
    pub interference_um: Range,
    pub probable_interference_um: Range,
}

/// The fit of a hole and a shaft of one nominal size, such as 50 H7/k6.
pub fn iso_fit(input: &IsoFitInput, working: &mut Working) -> Result<IsoFit, InputError> {
    let size_mm = SIZE.check(input.size_mm)?;
    let hole =
        limits_of(Class::read_for(Part::Hole, &input.hole_class, "hole_class")?, size_mm, "hole_class", working)?;
    let shaft = Class::read_for(Part::Shaft, &input.shaft_class, "shaft_class")?;
    let shaft = limits_of(shaft, size_mm, "shaft_class", working)?;
    let (worst, probable) = interference_um(shaft.deviation_um(), hole.deviation_um(), working);
    Ok(IsoFit { hole, shaft, kind: FitKind::of(worst), interference_um: worst, probable_interference_um: probable })
}

pub(super) fn sizes_mm(nominal_mm: f64, deviation_um: Range) -> Range {
    deviation_um.map(|um| tidy(nominal_mm + um / 1000.0))
}

/// The worst-case and the probable interference in µm, from the deviations of the inner and the outer part.
///
/// Probable: the mean ± half the root sum of squares of both tolerances, which assumes that each part's size is
/// normally distributed about the middle of its zone. It reproduces the examples of SKF (2018) within 1.5 µm.
pub(super) fn interference_um(inner: Range, outer: Range, working: &mut Working) -> (Range, Range) {
    let worst = Range::new(inner.min - outer.max, inner.max - outer.min).map(tidy);
    let step = working.step(key!("fits.least_interference"), FIRST_PRINCIPLES).formula("I_min = ei - ES");
    let step = step.with("ei", DeviationMicrometre.of(inner.min)).with("ES", DeviationMicrometre.of(outer.max));
    step.gives(Micrometre.of(worst.min));
    let step = working.step(key!("fits.greatest_interference"), FIRST_PRINCIPLES).formula("I_max = es - EI");
    let step = step.with("es", DeviationMicrometre.of(inner.max)).with("EI", DeviationMicrometre.of(outer.min));
    step.gives(Micrometre.of(worst.max));
    let spread = (inner.width() * inner.width() + outer.width() * outer.width()).sqrt() / 2.0;
    let step = working.step(key!("fits.probable_spread"), SKF_2018).formula("s = sqrt(T_1^2 + T_2^2) / 2");
    step.with("T_1", Micrometre.of(inner.width()))
        .with("T_2", Micrometre.of(outer.width()))
        .gives(Micrometre.of(spread));
    (worst, Range::new(worst.mean() - spread, worst.mean() + spread))
}
