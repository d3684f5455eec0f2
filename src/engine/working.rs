//! What a calculation records while it runs: its steps, its findings and the estimates that it used.

use serde::Serialize;

use crate::sources::Source;
use crate::{Bearing, InputError, Key, Property, Value, Values, codes};

/// One line of a calculation, as an engineer would write it down.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Step {
    /// The translation key of what the step finds.
    pub code: &'static str,
    /// Such as `L_10 = (C / P)^p`. A step that reads a table or takes a decision has none.
    pub formula: Option<&'static str>,
    /// The formula's symbols, and whatever the code and the reason mention.
    pub values: Values,
    /// The translation key of why this branch or this table row applied.
    pub reason: Option<&'static str>,
    pub result: Value,
    pub source: Source,
    /// Whether an estimate had entered the calculation by this step.
    pub estimated: bool,
}

codes! {
    /// How much a finding matters.
    pub enum Severity in "severity" {
        Note = "note",
        Warning = "warning",
        /// The design or the reading fails, or the method does not apply.
        Problem = "problem",
    }
}

/// Something that the user should know about a result.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Finding {
    /// The translation key of the message.
    pub code: &'static str,
    pub severity: Severity,
    pub values: Values,
    pub remedy: Option<Remedy>,
}

/// A change of one input that answers a finding.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Remedy {
    pub field: &'static str,
    pub value: Value,
}

impl Finding {
    pub(crate) fn with(&mut self, name: &'static str, value: impl Into<Value>) -> &mut Self {
        self.values.push(name, value.into());
        self
    }

    pub(crate) fn remedy(&mut self, field: &'static str, value: impl Into<Value>) -> &mut Self {
        self.remedy = Some(Remedy { field, value: value.into() });
        self
    }
}

/// The record of a calculation.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Working {
    pub steps: Vec<Step>,
    pub findings: Vec<Finding>,
    /// The bearing's values that were used and are estimates.
    pub estimated: Vec<Property>,
    #[serde(skip)]
    skips_steps: bool,
}

impl Working {
    pub fn new() -> Self {
        Self::default()
    }

    /// For sweeps over many bearings or points: findings are kept, steps are not.
    pub fn without_steps() -> Self {
        Self { skips_steps: true, ..Self::default() }
    }

    pub fn has_finding(&self, code: &str) -> bool {
        self.findings.iter().any(|finding| finding.code == code)
    }

    /// As [`Working::has_finding`], by a code that the compiler has checked.
    #[doc(hidden)]
    pub fn has(&self, finding: Key) -> bool {
        self.has_finding(finding.as_str())
    }

    /// Begins a step, which [`StepDraft::gives`] ends.
    pub(crate) fn step(&mut self, code: Key<'static>, source: Source) -> StepDraft<'_> {
        if self.skips_steps {
            return StepDraft(None);
        }
        self.steps.push(Step {
            code: code.as_str(),
            formula: None,
            values: Values::default(),
            reason: None,
            result: code.into(),
            source,
            estimated: !self.estimated.is_empty(),
        });
        StepDraft(self.steps.last_mut())
    }

    pub(crate) fn note(&mut self, code: Key<'static>) -> &mut Finding {
        self.find(code, Severity::Note)
    }

    pub(crate) fn warn(&mut self, code: Key<'static>) -> &mut Finding {
        self.find(code, Severity::Warning)
    }

    pub(crate) fn problem(&mut self, code: Key<'static>) -> &mut Finding {
        self.find(code, Severity::Problem)
    }

    fn find(&mut self, code: Key<'static>, severity: Severity) -> &mut Finding {
        let index = self.findings.len();
        self.findings.push(Finding { code: code.as_str(), severity, values: Values::default(), remedy: None });
        &mut self.findings[index]
    }

    /// A value of the bearing, if known. Reading it here is what makes "estimated" travel to the result.
    pub(crate) fn read(&mut self, bearing: &Bearing, property: Property) -> Option<f64> {
        let value = bearing.get(property)?;
        if bearing.is_estimated(property) {
            self.mark_estimated(property);
        }
        Some(value)
    }

    /// As [`Working::read`], for a value that the calculation cannot do without.
    pub(crate) fn require(&mut self, bearing: &Bearing, property: Property) -> Result<f64, InputError> {
        self.read(bearing, property).ok_or_else(|| property.missing())
    }

    /// Records that the calculation goes on with an estimate of this value.
    pub(crate) fn mark_estimated(&mut self, property: Property) {
        if !self.estimated.contains(&property) {
            self.estimated.push(property);
        }
    }
}

/// A step being written. It costs next to nothing where steps are not kept.
#[must_use = "end the step with `gives`"]
pub(crate) struct StepDraft<'a>(Option<&'a mut Step>);

impl StepDraft<'_> {
    pub fn formula(mut self, formula: &'static str) -> Self {
        if let Some(step) = &mut self.0 {
            step.formula = Some(formula);
        }
        self
    }

    pub fn with(mut self, symbol: &'static str, value: impl Into<Value>) -> Self {
        if let Some(step) = &mut self.0 {
            step.values.push(symbol, value.into());
        }
        self
    }

    pub fn because(mut self, reason: Key<'static>) -> Self {
        if let Some(step) = &mut self.0 {
            step.reason = Some(reason.as_str());
        }
        self
    }

    pub fn gives(self, result: impl Into<Value>) {
        if let Some(step) = self.0 {
            step.result = result.into();
        }
    }
}
