//! The lubricant to use, the one in use, and the film that it forms.

use serde::Serialize;

use super::HEAVY_LOAD;
use super::duty::Duty;
use super::grease::{self, FactoryGrease, Grease};
use super::input::DEFAULT_KAPPA;
use super::method::PRACTICAL_LIMIT_C;
use crate::Unit::{Celsius, Centistoke};
use crate::lubricant::film::{LEAST_KAPPA, viscosity_ratio};
use crate::lubricant::grade;
use crate::lubricant::method::Method;
use crate::lubricant::oil::{LINE_RANGE_C, Oil, USUAL_INDEX, VISCOSITY_40};
use crate::lubricant::temperature::LubricantRange;
use crate::{InputError, Working, codes, key};

/// The thickest grade that is advised where none reaches the wanted κ.
const THICKEST_GRADE: f64 = 1500.0;
/// The pour point that Timken asks of an ordinary mineral oil (table 18).
const OIL_POUR_POINT_C: f64 = -10.0;
/// NTN advises synthetic oils from here.
const HOTTEST_FOR_MINERAL_OIL_C: f64 = 150.0;
/// SKF's limit for sulphur-phosphorus additives that have not been tested in bearings.
const HOTTEST_FOR_EP_C: f64 = 80.0;

codes! {
    /// Whose viscosity the results are for.
    pub enum LubricantBasis in "lubricant_basis" {
        Entered = "entered",
        Factory = "factory",
        Advised = "advised",
    }
}

codes! {
    /// What a viscosity ratio means.
    pub enum Regime in "regime" {
        /// κ below 0.1.
        NoFilm = "no_film",
        /// From 0.1 to 0.4.
        Boundary = "boundary",
        /// From 0.4 to 1.
        Thin = "thin",
        /// From 1 to 4.
        Adequate = "adequate",
        /// From 4.
        Full = "full",
    }
}

/// The lubricant to ask for.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Choice {
    /// The thinnest ISO VG grade that reaches the wanted κ.
    pub grade: Option<f64>,
    pub grease: Option<Grease>,
    pub factory_grease: Option<FactoryGrease>,
}

/// The lubricant that the results are for.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Lubricant {
    pub basis: LubricantBasis,
    pub viscosity_40_mm2s: f64,
    pub viscosity_100_mm2s: f64,
    pub viscosity_index: Option<f64>,
}

impl Lubricant {
    fn new(basis: LubricantBasis, oil: Oil) -> Self {
        let viscosity_index = oil.index(&mut Working::without_steps());
        Self { basis, viscosity_40_mm2s: oil.at_40, viscosity_100_mm2s: oil.at_100, viscosity_index }
    }

    pub fn oil(self) -> Oil {
        Oil { at_40: self.viscosity_40_mm2s, at_100: self.viscosity_100_mm2s }
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Film {
    pub viscosity_mm2s: Option<f64>,
    pub rated_viscosity_mm2s: Option<f64>,
    pub kappa: Option<f64>,
    pub regime: Option<Regime>,
    pub ep_additives_advised: bool,
    pub start_viscosity_mm2s: Option<f64>,
}

/// What to use, and what the results are for: the user's lubricant, else the factory's, else the one advised.
pub(super) fn choose(
    duty: &Duty,
    method: Method,
    rated: Option<f64>,
    working: &mut Working,
) -> Result<(Choice, Option<Lubricant>), InputError> {
    let input = duty.input;
    let entered = match input.viscosity_40_mm2s {
        Some(at_40) => Oil::new(at_40, input.viscosity_100_mm2s, input.viscosity_index, working)?,
        None => None,
    };
    let index = entered.map_or(input.viscosity_index.unwrap_or(USUAL_INDEX), Oil::family_index);
    let needed = rated.map(|rated| rated * input.wanted_kappa.unwrap_or(DEFAULT_KAPPA));
    let needed = needed.filter(|_| LINE_RANGE_C.contains(input.temperature_c));
    let mut choice = Choice::default();
    let advised = if duty.is_greased_for_life() {
        choice.factory_grease = grease::from_factory(duty, working);
        if let Some(factory) = choice.factory_grease.filter(|it| entered.is_some_and(|oil| oil != it.oil())) {
            working.warn(key!("lubrication.not_factory_grease")).with("name", factory.name);
        }
        choice.factory_grease.map(|factory| Lubricant::new(LubricantBasis::Factory, factory.oil()))
    } else {
        choice.grade =
            needed.and_then(|it| grade::reaching(it, input.temperature_c, index, working)).map(|it| it.grade);
        let mut grade = choice.grade.or(needed.map(|_| THICKEST_GRADE));
        if method == Method::Grease {
            // A grease has its own, lower limit, and its own finding.
            working.findings.retain(|finding| finding.code != key!("lubrication.no_grade"));
            let grease = grease::choose(duty, grade.unwrap_or(0.0), working);
            (choice.grease, grade) = (Some(grease), Some(grease.base_oil_grades.min));
        }
        let advised = grade::grades(index).find(|candidate| Some(candidate.grade) == grade);
        advised.map(|advised| Lubricant::new(LubricantBasis::Advised, advised.oil))
    };
    let in_use = match input.viscosity_40_mm2s {
        Some(_) => entered.map(|oil| Lubricant::new(LubricantBasis::Entered, oil)),
        None => advised,
    };
    if input.viscosity_40_mm2s.is_none() && in_use.is_none() && !LINE_RANGE_C.contains(input.temperature_c) {
        working.problem(key!("lubrication.beyond_line")).with("range", Celsius.range(LINE_RANGE_C));
    }
    Ok((choice, in_use))
}

/// The data sheet's range, else the factory grease's, else the limit of the thickener.
pub(super) fn range(duty: &Duty, method: Method, choice: &Choice, working: &mut Working) -> LubricantRange {
    let input = duty.input;
    let factory = choice.factory_grease.map(|factory| factory.temperature_c);
    let thickener = input.thickener.or(choice.grease.map(|grease| grease.thickener));
    let thickener = thickener.filter(|_| method == Method::Grease);
    let max_c = input.lubricant_max_c.or(factory.map(|range| range.max)).or(thickener.and_then(|it| it.max_c()));
    if max_c.is_none() && method == Method::Grease && input.temperature_c > PRACTICAL_LIMIT_C {
        working.warn(key!("lubrication.grease_limit_unknown"));
    } else if max_c.is_none() && input.temperature_c >= HOTTEST_FOR_MINERAL_OIL_C {
        working.warn(key!("lubrication.too_hot_for_mineral")).with("limit", Celsius.of(HOTTEST_FOR_MINERAL_OIL_C));
    }
    LubricantRange { min_c: input.lubricant_min_c.or(factory.map(|range| range.min)), max_c }
}

/// κ, what it means, and whether it calls for EP additives (below 1, or above P = C/4).
pub(super) fn film(duty: &Duty, viscosity: Option<f64>, rated: Option<f64>, working: &mut Working) -> Film {
    let mut film = Film { viscosity_mm2s: viscosity, rated_viscosity_mm2s: rated, ..Film::default() };
    if let Some((viscosity, rated)) = viscosity.zip(rated) {
        let kappa = viscosity / rated;
        film.regime = Some(match kappa {
            ..LEAST_KAPPA => Regime::NoFilm,
            ..0.4 => Regime::Boundary,
            ..1.0 => Regime::Thin,
            ..4.0 => Regime::Adequate,
            _ => Regime::Full,
        });
        film.kappa = (kappa >= LEAST_KAPPA).then(|| viscosity_ratio(viscosity, rated, working));
    }
    let thin = film.regime.is_some_and(|regime| regime < Regime::Adequate);
    film.ep_additives_advised = thin || duty.load_ratio.is_some_and(|ratio| ratio > HEAVY_LOAD);
    if film.ep_additives_advised && duty.input.temperature_c > HOTTEST_FOR_EP_C {
        working.note(key!("lubrication.ep_when_hot")).with("limit", Celsius.of(HOTTEST_FOR_EP_C));
    }
    film
}

/// Reports a film that is too thin, and offers the grade that mends it.
pub(super) fn report_thin_film(duty: &Duty, film: &Film, choice: &Choice, working: &mut Working) {
    let finding = match film.regime {
        Some(Regime::NoFilm) => working.problem(key!("lubrication.kappa_too_low")),
        Some(Regime::Boundary | Regime::Thin) => working.warn(key!("lubrication.thin_film")),
        _ => return,
    };
    // A viscosity at 100 °C that stayed behind would make nonsense of the new grade.
    let replaceable = duty.input.viscosity_40_mm2s.filter(|_| duty.input.viscosity_100_mm2s.is_none());
    let thickest = choice.grease.map_or(THICKEST_GRADE, |grease| grease.base_oil_grades.max);
    if let Some(grade) = choice
        .grade
        .map(|grade| grade.min(thickest))
        .filter(|&grade| replaceable.is_some_and(|entered| entered < grade))
    {
        finding.remedy(VISCOSITY_40.key, Centistoke.of(grade));
    }
}

/// The viscosity at the coldest start, unless the lubricant cannot be counted on to flow.
pub(super) fn cold_start(
    duty: &Duty,
    method: Method,
    oil: Oil,
    range: LubricantRange,
    working: &mut Working,
) -> Option<f64> {
    let start = duty.input.coldest();
    let pour_point = if method == Method::Grease { grease::POUR_POINT_C } else { OIL_POUR_POINT_C };
    if start < range.min_c.unwrap_or(pour_point) {
        match range.min_c {
            Some(min) => working.problem(key!("lubrication.start_too_cold")).with("limit", Celsius.of(min)),
            None => working.warn(key!("lubrication.check_pour_point")).with("limit", Celsius.of(pour_point)),
        }
        .with("start", Celsius.of(start));
        return None;
    }
    oil.viscosity_at(start, &mut Working::without_steps()).filter(|_| range.contains(start))
}
