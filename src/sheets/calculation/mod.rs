//! The one place where the engine calculates for a bearing's page.
//!
//! The inputs are read into typed conditions once, and each calculation is a memo whose key is the bearing and its own
//! typed input. Tabs, summary, report, label, headlines and events all read these, in whatever order.
//! `clippy.toml` forbids the engine's calculations elsewhere.

mod memo;

use std::sync::Arc;

use raceway::catalog::Catalog;
use raceway::fits::{Fit, FitInput};
use raceway::life::{DutyLife, Life, Service};
use raceway::lookup::Finder;
use raceway::lubrication::{Lubrication, LubricationInput, Part};
use raceway::mounting::{Mounting, MountingInput, Procedure};
use raceway::{Bearing, InputError, Working};
use raceway_store::Inputs;
use raceway_store::sessions::work;

pub use memo::Memo;

use crate::conditions::Conditions;
use crate::conditions::life::{LifeConditions, Loading};
use crate::conditions::lubrication::lubricant_input;
use crate::subject::{Clues, Subject};

/// What the engine gave for an input.
#[derive(Debug)]
pub struct Answer<I, R> {
    pub input: I,
    pub result: R,
    pub working: Working,
}

pub type Outcome<I, R> = Result<Arc<Answer<I, R>>, InputError>;
type Calculation<I, R> = Memo<(Bearing, I), Outcome<I, R>>;

/// The life under the duty cycle if there is one, else under the conditions.
#[derive(Debug)]
pub struct Rated {
    pub life: Life,
    pub speed_rpm: f64,
    pub cycle: Option<DutyLife>,
}

#[derive(Debug)]
pub struct Memos {
    catalog: &'static Finder,
    subject: Memo<Clues, Arc<Subject>>,
    conditions: Memo<(Bearing, Inputs), Arc<Conditions>>,
    fit: Calculation<FitInput, Fit>,
    life: Calculation<LifeConditions, Rated>,
    lubrication: Calculation<LubricationInput, Lubrication>,
    mounting: Calculation<MountingInput, Mounting>,
    /// The mounting before any reading, whose procedure says which readings there are.
    mounting_plan: Calculation<MountingInput, Mounting>,
}

/// How often each memo has done its work.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Runs {
    pub subject: usize,
    pub conditions: usize,
    pub fit: usize,
    pub life: usize,
    pub lubrication: usize,
    pub mounting: usize,
}

#[expect(clippy::disallowed_methods, reason = "these are the memos")]
impl Memos {
    pub fn new(catalog: &'static Finder) -> Self {
        Self {
            catalog,
            subject: Memo::default(),
            conditions: Memo::default(),
            fit: Memo::default(),
            life: Memo::default(),
            lubrication: Memo::default(),
            mounting: Memo::default(),
            mounting_plan: Memo::default(),
        }
    }

    pub fn subject(&self, clues: Clues) -> Arc<Subject> {
        self.subject.get(self.catalog, clues, |clues| Arc::new(clues.subject(self.catalog)))
    }

    fn conditions(&self, bearing: &Bearing, inputs: &Inputs) -> Arc<Conditions> {
        let key = (bearing.clone(), work(inputs).collect());
        self.conditions.get(self.catalog, key, |(bearing, inputs)| Arc::new(Conditions::read(inputs, bearing)))
    }

    pub fn fit(&self, bearing: &Bearing, inputs: &Inputs) -> Outcome<FitInput, Fit> {
        self.fit_of(bearing, self.conditions(bearing, inputs).fit.clone()?)
    }

    pub fn fit_of(&self, bearing: &Bearing, input: FitInput) -> Outcome<FitInput, Fit> {
        self.fit.answer(self.catalog, bearing, input, |bearing, input, working| {
            raceway::fits::fit_in(self.catalog, bearing, input, working)
        })
    }

    pub fn lubrication(&self, bearing: &Bearing, inputs: &Inputs) -> Outcome<LubricationInput, Lubrication> {
        self.lubrication_of(bearing, self.conditions(bearing, inputs).lubrication.clone()?)
    }

    fn lubrication_of(&self, bearing: &Bearing, input: LubricationInput) -> Outcome<LubricationInput, Lubrication> {
        self.lubrication.answer(self.catalog, bearing, input, raceway::lubrication::lubrication)
    }

    pub fn life(&self, bearing: &Bearing, inputs: &Inputs) -> Outcome<LifeConditions, Rated> {
        let conditions = self.conditions(bearing, inputs);
        let mut input = conditions.life.clone()?;
        // A duty cycle needs no speed among the conditions, and its lubricant still counts.
        let lubricant = conditions.lubrication.clone().or_else(|_| lubricant_input(inputs))?;
        if let Ok(lubrication) = self.lubrication_of(bearing, lubricant) {
            complete_lubricant(&mut input.service, &lubrication.result);
        }
        self.life.answer(self.catalog, bearing, input, |bearing, LifeConditions { service, loading }, working| {
            match loading {
                Loading::Steady(load) => {
                    let life = raceway::life::life(bearing, load, service, working)?;
                    Ok(Rated { life, speed_rpm: load.speed_rpm, cycle: None })
                }
                Loading::Cycle(steps) => {
                    let cycle = raceway::life::duty_life(bearing, steps, service, working)?;
                    Ok(Rated { life: cycle.cycle.clone(), speed_rpm: cycle.mean_speed_rpm, cycle: Some(cycle) })
                }
            }
        })
    }

    /// Only the guide reads its readings and asks for this, so none of its code is in the first download.
    pub fn mounting(&self, bearing: &Bearing, input: MountingInput) -> Outcome<MountingInput, Mounting> {
        self.mount(&self.mounting, bearing, input)
    }

    pub fn mounting_procedure(&self, bearing: &Bearing, on_sleeve: bool) -> Option<Procedure> {
        let mut input = MountingInput::new();
        input.on_sleeve = on_sleeve;
        self.mount(&self.mounting_plan, bearing, input).ok()?.result.procedure
    }

    fn mount(
        &self,
        memo: &Calculation<MountingInput, Mounting>,
        bearing: &Bearing,
        input: MountingInput,
    ) -> Outcome<MountingInput, Mounting> {
        memo.answer(self.catalog, bearing, input, |bearing, input, working| {
            raceway::mounting::mounting_in(self.catalog, bearing, input, working)
        })
    }

    pub fn runs(&self) -> Runs {
        Runs {
            subject: self.subject.runs(),
            conditions: self.conditions.runs(),
            fit: self.fit.runs(),
            life: self.life.runs(),
            lubrication: self.lubrication.runs(),
            mounting: self.mounting.runs() + self.mounting_plan.runs(),
        }
    }
}

impl<I: Clone + PartialEq, R> Calculation<I, R> {
    fn answer(
        &self,
        catalog: &Catalog,
        bearing: &Bearing,
        input: I,
        engine: impl FnOnce(&Bearing, &I, &mut Working) -> Result<R, InputError>,
    ) -> Outcome<I, R> {
        self.get(catalog, (bearing.clone(), input), |(bearing, input)| {
            let mut working = Working::new();
            let result = engine(bearing, input, &mut working)?;
            Ok(Arc::new(Answer { input: input.clone(), result, working }))
        })
    }
}

/// Gives the service a sealed bearing's own grease and the lubricant's limits, so that both tabs have the same κ.
fn complete_lubricant(service: &mut Service, result: &Lubrication) {
    if let (None, Some(factory)) = (service.viscosity_40_mm2s, result.choice.factory_grease) {
        service.viscosity_40_mm2s = Some(factory.viscosity_40_mm2s);
        service.viscosity_100_mm2s = Some(factory.viscosity_100_mm2s);
        service.viscosity_index = None;
    }
    let limits = result.temperature_limits.parts.iter().find(|limit| limit.part == Part::Lubricant);
    service.lubricant_min_c = limits.and_then(|limit| limit.min_c);
    service.lubricant_max_c = limits.and_then(|limit| limit.max_c);
    // These limits hold the thickener's, where it counts.
    service.thickener = None;
}
