//! A bearing's two seats and its clearance in them.

use serde::Serialize;

use super::class::{Class, Part};
use super::clearance::{self, ClassOutcome, ClassVerdict, ClearanceStage};
use super::seat::{Advice, SKF_SEATS, Seat, SeatClass, seat};
use super::{FitInput, grip, housing_class, initial, shaft_class};
use crate::Unit::{DeviationMicrometre, Kelvin, Kilonewton};
use crate::bearing::{ClearanceClass, Precision};
use crate::catalog;
use crate::catalog::{Catalog, Parts};
use crate::profile::SeatRules;
use crate::sources::{SKF_2018, SKF_TAPERED, TIMKEN};
use crate::{Bearing, InputError, Maker, Property, Range, Working, key, life};

/// What is absent has a finding that says why. Clearances are whole micrometres, negative for preload, and
/// worst cases unless they are called probable.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Fit {
    pub shaft: Option<Seat>,
    pub housing: Option<Seat>,
    /// P/C.
    pub load_ratio: Option<f64>,
    pub clearance_class: Option<ClearanceClass>,
    /// The smallest safe class from Normal up, or the next where the speed asks for it.
    pub advised_clearance_class: Option<ClearanceClass>,
    /// On `clearance_class`.
    pub clearance_verdict: Option<ClassVerdict>,
    /// The clearances are a matched pair's axial ones. All others are radial.
    pub clearance_is_axial: bool,
    pub initial_clearance_um: Option<Range>,
    /// At 20 °C, with no credit for smoothing.
    pub mounted_clearance_um: Option<Range>,
    /// What a spherical roller bearing must keep after mounting on a cylindrical seat or in a tight housing.
    pub least_clearance_um: Option<f64>,
    pub operating_clearance_um: Option<Range>,
    pub probable_operating_clearance_um: Option<Range>,
    pub clearance_stages: Vec<ClearanceStage>,
    pub clearance_classes: Vec<ClassOutcome>,
    /// The deviations of a matched pair's overall width.
    pub pair_width_deviation_um: Option<Range>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Load {
    Light,
    Normal,
    Heavy,
}

/// The checked inputs of one calculation.
pub(super) struct Case<'a> {
    pub bearing: &'a Bearing,
    pub input: &'a FitInput,
    pub bore_mm: f64,
    pub outside_mm: f64,
    pub precision: Precision,
    /// With the load factor.
    pub radial_kn: f64,
    pub load: Load,
}

impl Case<'_> {
    pub fn size_mm(&self, seat: Part) -> f64 {
        if seat == Part::Shaft { self.bore_mm } else { self.outside_mm }
    }

    pub fn rules(&self) -> SeatRules {
        self.bearing.kind.fits().seats
    }

    pub fn is_timken_spherical(&self) -> bool {
        self.rules() == SeatRules::Spherical && self.bearing.made_by() == Some(Maker::Timken)
    }

    pub fn has_only_axial_load(&self) -> bool {
        self.radial_kn == 0.0 && self.input.axial_kn.is_some_and(|kn| kn > 0.0)
    }
}

/// The classes, sizes and fits of a bearing's seats on a steel shaft, and its clearance from the box to running.
pub fn fit(bearing: &Bearing, input: &FitInput, working: &mut Working) -> Result<Fit, InputError> {
    fit_in(Catalog::bundled(), bearing, input, working)
}

/// As [`fit`], with the sleeves of this catalogue.
#[doc(hidden)]
pub fn fit_in(
    catalog: &Catalog,
    bearing: &Bearing,
    input: &FitInput,
    working: &mut Working,
) -> Result<Fit, InputError> {
    bearing.check()?;
    let (bore_mm, outside_mm) =
        (working.require(bearing, Property::Bore)?, working.require(bearing, Property::Outside)?);
    input.check(bore_mm, outside_mm)?;
    life::check_paired(bearing, input.paired)?;
    let chosen = |part, text: &Option<String>| text.as_deref().map(|text| SeatClass::read(part, text)).transpose();
    let (shaft_class, housing_class) =
        (chosen(Part::Shaft, &input.shaft_class)?, chosen(Part::Hole, &input.housing_class)?);
    let seated = super::seated(bearing, input.on_sleeve, working);
    let bearing = &*seated;
    let (axial_kn, load_factor) = (input.axial_kn.unwrap_or(0.0), input.load_factor.unwrap_or(1.0));
    let loads_kn = life::factored_loads(input.radial_kn, axial_kn, load_factor, working);
    let (load_ratio, load) = load(bearing, input, loads_kn, working);
    let precision = input.precision.or(bearing.variant.precision).unwrap_or(Precision::Normal);
    let case = Case { bearing, input, bore_mm, outside_mm, precision, radial_kn: loads_kn.0, load };

    let shaft = if bearing.variant.tapered_bore {
        sleeve_seat(catalog, &case, shaft_class, working)?
    } else if input.on_sleeve {
        None
    } else {
        seat(&case, Part::Shaft, bore_mm, shaft_class, shaft_class::advise(&case, working), working)?
    };
    let housing = seat(&case, Part::Hole, outside_mm, housing_class, housing_class::advise(&case, working), working)?;
    let mut fit = Fit { shaft, housing, load_ratio, ..Fit::default() };
    clearance::complete(&case, &mut fit, working);
    grip::check(&case, &fit, working);
    if input.hot_shaft && input.ring_difference_k.is_none() && fit.operating_clearance_um.is_some() {
        working.warn(key!("fits.hot_shaft_difference")).with("difference", Kelvin.of(input.ring_difference_k()));
    }
    fit.pair_width_deviation_um = initial::pair_width_um(bearing);
    if let Some(width) = fit.pair_width_deviation_um {
        working.step(key!("fits.pair_width"), SKF_TAPERED).gives(DeviationMicrometre.range(width));
    }
    Ok(fit)
}

/// P and C in kN, of the pair if there are two. C is estimated where it is not known.
fn load_and_rating_kn(
    bearing: &Bearing,
    input: &FitInput,
    (radial_kn, axial_kn): (f64, f64),
    working: &mut Working,
) -> Option<(f64, f64)> {
    let mut rated = bearing.clone();
    if rated.get(Property::DynamicRating).is_none() {
        catalog::estimate_ratings(&mut rated, working);
    }
    let rated = life::mounted(&rated, input.paired, working).ok()?;
    let rating_kn = life::dynamic_rating(&rated, working)?;
    let load = life::equivalent_load(&rated, radial_kn, axial_kn, working).ok()?;
    Some((load.p_kn, rating_kn))
}

/// P/C and its level. Light and normal loads end at 0.07 and 0.25 for Timken, at 0.05 and 0.1 for SKF.
/// Shocks count as a heavy load.
fn load(bearing: &Bearing, input: &FitInput, loads_kn: (f64, f64), working: &mut Working) -> (Option<f64>, Load) {
    let assumed = if input.shocks { Load::Heavy } else { Load::Normal };
    if bearing.kind.is_thrust() {
        return (None, assumed);
    }
    let Some((p_kn, rating_kn)) = load_and_rating_kn(bearing, input, loads_kn, working) else {
        if !input.shocks && (input.shaft_class.is_none() || input.housing_class.is_none()) {
            working.warn(key!("fits.load_unknown"));
        }
        return (None, assumed);
    };
    let (light, normal, source) = if bearing.kind.fits().seats == SeatRules::Spherical {
        (0.07, 0.25, TIMKEN.table("6"))
    } else {
        (0.05, 0.1, SKF_2018)
    };
    let ratio = p_kn / rating_kn;
    let (level, reason) = match super::tidy(ratio) {
        _ if input.shocks => (Load::Heavy, key!("fits.load_shocks")),
        ratio if ratio <= light => (Load::Light, key!("fits.load_light")),
        ratio if ratio <= normal => (Load::Normal, key!("fits.load_normal")),
        _ => (Load::Heavy, key!("fits.load_heavy")),
    };
    let step =
        working.step(key!("fits.load_ratio"), source).formula("r = P / C").with("light", light).with("normal", normal);
    step.with("P", Kilonewton.of(p_kn)).with("C", Kilonewton.of(rating_kn)).because(reason).gives(ratio);
    (Some(ratio), level)
}

/// The plain shaft under a sleeve. A tapered journal has no class.
fn sleeve_seat(
    catalog: &Catalog,
    case: &Case<'_>,
    chosen: Option<SeatClass>,
    working: &mut Working,
) -> Result<Option<Seat>, InputError> {
    if !case.input.on_sleeve {
        working.note(key!("fits.tapered_journal"));
        return Ok(None);
    }
    let Some(shaft_mm) = sleeve_shaft_mm(catalog.parts()?, case, working) else {
        working.warn(key!("fits.sleeve_shaft_unknown"));
        return Ok(None);
    };
    let advice = Advice::new(Class::shaft("h", 9), shaft_mm, key!("fits.shaft_sleeve"), SKF_SEATS);
    seat(case, Part::Shaft, shaft_mm, chosen, Some(advice), working)
}

/// The diameter entered, else the one that the sleeve is bored for.
fn sleeve_shaft_mm(parts: &Parts, case: &Case<'_>, working: &mut Working) -> Option<f64> {
    let (asked, entered) = (case.input.sleeve.as_deref(), case.input.sleeve_shaft_mm);
    let sleeve = parts.chosen_sleeve(case.bearing, asked);
    let (name, listed) = (sleeve.map(|it| it.designation), sleeve.and_then(catalog::Accessory::shaft_mm));
    let shaft_mm = entered.or(listed)?;
    // An inch shaft may be entered in millimetres, to two decimals as the makers print it.
    let differs = listed.is_some_and(|listed| (listed - shaft_mm).abs() > 0.01);
    if let Some(asked) = asked.filter(|_| differs || asked != name) {
        working.warn(key!("fits.not_for_sleeve")).with("sleeve", asked);
    }
    if let (None, Some(name)) = (entered, name) {
        working.note(key!("fits.shaft_of_sleeve")).with("sleeve", name);
    }
    Some(shaft_mm)
}
