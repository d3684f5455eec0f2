//! Which grease to use, by its properties.

use serde::Serialize;

use super::duty::Duty;
use super::input::Exposure;
use super::{HEAVY_LOAD, RACEWAY, speed};
use crate::Unit::One;
use crate::lubricant::oil::Oil;
use crate::lubricant::thickener::Thickener;
use crate::profile::SealedWith;
use crate::sources::{SKF_2018, SKF_SELF_ALIGNING, TIMKEN};
use crate::{Maker, Range, Working, key};

/// The pour point that Timken asks of an ordinary grease's base oil.
pub(super) const POUR_POINT_C: f64 = -18.0;
/// Above this an ordinary mineral base oil ages too fast.
const HOTTEST_FOR_MINERAL_C: f64 = 121.0;

/// A grease to ask a supplier for.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Grease {
    pub thickener: Thickener,
    pub nlgi: u8,
    /// ISO VG grades.
    pub base_oil_grades: Range,
    pub synthetic: bool,
    /// Registered for incidental contact with food.
    pub food_grade: bool,
}

/// The grease that a maker puts into a sealed bearing: lithium soap in mineral oil.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FactoryGrease {
    pub name: &'static str,
    pub nlgi: u8,
    pub viscosity_40_mm2s: f64,
    pub viscosity_100_mm2s: f64,
    pub temperature_c: Range,
}

impl FactoryGrease {
    pub(super) fn oil(self) -> Oil {
        Oil { at_40: self.viscosity_40_mm2s, at_100: self.viscosity_100_mm2s }
    }
}

/// Known only for SKF's sealed self-aligning ball bearings (table 2 of their chapter).
pub(super) fn from_factory(duty: &Duty, working: &mut Working) -> Option<FactoryGrease> {
    let from_skf = duty.bearing.made_by() == Some(Maker::Skf);
    if !from_skf || duty.bearing.kind.lubrication().sealed_with != SealedWith::SkfMt47OrMt33 {
        if duty.input.viscosity_40_mm2s.is_none() {
            working.note(key!("lubrication.factory_grease_unknown"));
        }
        return None;
    }
    let (name, nlgi, viscosity_40_mm2s, viscosity_100_mm2s, max_c) =
        if duty.outside <= 62.0 { ("SKF MT47", 2, 70.0, 7.3, 110.0) } else { ("SKF MT33", 3, 98.0, 9.4, 120.0) };
    working.step(key!("lubrication.factory_grease"), SKF_SELF_ALIGNING.table("2")).gives(name);
    Some(FactoryGrease { name, nlgi, viscosity_40_mm2s, viscosity_100_mm2s, temperature_c: Range::new(-30.0, max_c) })
}

/// From Timken's tables 21, 23 and 26. `needed_grade` is the one that reaches the wanted κ.
pub(super) fn choose(duty: &Duty, needed_grade: f64, working: &mut Working) -> Grease {
    let input = duty.input;
    let base_oil_grades = base_oil(duty, needed_grade, working);
    let cold = input.coldest() <= POUR_POINT_C;
    let (nlgi, reason, source) = if cold && base_oil_grades.min > 220.0 {
        (1, key!("lubrication.why_soft"), TIMKEN)
    } else if input.vibration >= Some(Exposure::Hard) && !cold {
        (3, key!("lubrication.why_stiff"), SKF_2018)
    } else {
        (2, key!("lubrication.why_usual_consistency"), TIMKEN.table("26"))
    };
    working.step(key!("lubrication.consistency"), source).because(reason).gives(f64::from(nlgi));
    Grease {
        thickener: thickener(duty, working),
        nlgi,
        base_oil_grades,
        synthetic: cold || input.temperature_c > HOTTEST_FOR_MINERAL_C,
        food_grade: input.food_contact,
    }
}

fn thickener(duty: &Duty, working: &mut Working) -> Thickener {
    let input = duty.input;
    let (thickener, reason) = if Thickener::LithiumComplex.max_c().is_some_and(|max| input.temperature_c > max) {
        (Thickener::CalciumSulfonate, key!("lubrication.why_heat"))
    } else if input.food_contact {
        (Thickener::AluminiumComplex, key!("lubrication.why_food"))
    } else if input.wet {
        (Thickener::CalciumSulfonate, key!("lubrication.why_water"))
    } else if duty.load_ratio.is_some_and(|ratio| ratio > HEAVY_LOAD) {
        (Thickener::CalciumSulfonate, key!("lubrication.why_heavy"))
    } else if duty.bearing.kind.has_balls() && speed::is_fast(duty) {
        (Thickener::ShearStablePolyurea, key!("lubrication.why_fast_balls"))
    } else {
        (Thickener::LithiumComplex, key!("lubrication.why_usual"))
    };
    working.step(key!("lubrication.thickener"), TIMKEN.table("21, 23")).because(reason).gives(thickener);
    thickener
}

/// The thinnest of the usual bands that suits the bearing and holds the grade needed, as far as greases for this
/// speed have it. The limits in n·dm are Raceway's own.
fn base_oil(duty: &Duty, needed: f64, working: &mut Working) -> Range {
    let (balls, fast) = (duty.bearing.kind.has_balls(), speed::is_fast(duty));
    let thickest = match duty.speed_factor() {
        _ if fast => 150.0,
        ..20_000.0 if !balls => 1000.0,
        ..50_000.0 => 460.0,
        ..150_000.0 if !balls => 460.0,
        _ => 220.0,
    };
    if needed > thickest {
        working.warn(key!("lubrication.base_oil_capped")).with("grade", thickest);
    }
    let needed = needed.min(thickest);
    let (min, max, reason, source) = if balls && needed <= 100.0 {
        (68.0, 100.0, key!("lubrication.why_thin_for_balls"), SKF_SELF_ALIGNING.table("2"))
    } else if fast && needed <= 150.0 {
        (100.0, 150.0, key!("lubrication.why_thin_for_speed"), TIMKEN)
    } else if needed <= 220.0 {
        (150.0, 220.0, key!("lubrication.why_usual_oil"), TIMKEN.table("26"))
    } else if needed <= 460.0 {
        (320.0, 460.0, key!("lubrication.why_thick"), TIMKEN)
    } else {
        (needed, thickest, key!("lubrication.why_thick"), RACEWAY)
    };
    let grades = Range::new(needed.max(min), max);
    working.step(key!("lubrication.base_oil"), source).because(reason).gives(One.range(grades));
    grades
}
