//! A recorded step as it is read: formula, numbers put in, result, reason and source.

pub mod formula;
mod mathml;

use raceway::{Key, Step, Value};

use crate::locale::UnitSystem;
use crate::{Label, Locale};
use mathml::{EQUALS, Typesetter, math};

#[derive(Clone, Debug, PartialEq)]
pub struct WrittenStep {
    pub title: String,
    /// MathML: the formula, then the same with its numbers. Empty for a table or a decision.
    pub formulas: Vec<String>,
    pub result: String,
    pub symbols: Vec<Symbol>,
    pub reason: String,
    pub source: String,
    pub estimated: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    pub mathml: String,
    pub name: Label,
    pub value: String,
}

impl Locale {
    pub fn write_step(&self, step: &Step) -> WrittenStep {
        // The constants of a formula hold for the engine's units only, so its numbers stay in them.
        let metric = Locale { units: UnitSystem::Metric, ..self.clone() };
        let in_both = |value: &Value| match (metric.precise(value), self.precise(value)) {
            (metric, own) if metric == own => own,
            (metric, own) => [&metric, " (", &own, ")"].concat(),
        };
        let parsed = step.formula.and_then(formula::parse);
        let formulas = parsed.iter().flat_map(|(defined, expression)| {
            let typeset = |numbers| Typesetter { locale: &metric, numbers }.write(expression);
            [
                math(&(mathml::symbol(defined) + EQUALS + &typeset(None))),
                math(&(EQUALS.to_owned() + &typeset(Some(&step.values)))),
            ]
        });
        let is_used = |name: &str| {
            let mut words = step.formula.unwrap_or_default().split(|sign: char| !sign.is_alphanumeric() && sign != '_');
            words.any(|word| word == name)
        };
        let symbols = step.values.as_slice().iter().filter(|(name, _)| is_used(name)).map(|(name, value)| Symbol {
            mathml: math(&mathml::symbol(name)),
            name: self.symbol_name(step, name),
            value: in_both(value),
        });
        WrittenStep {
            title: self.say(Key::unchecked(step.code), step.values.as_slice()),
            formulas: formulas.collect(),
            result: if parsed.is_some() { in_both(&step.result) } else { self.precise(&step.result) },
            symbols: symbols.collect(),
            reason: step
                .reason
                .map(|reason| self.say(Key::unchecked(reason), step.values.as_slice()))
                .unwrap_or_default(),
            source: self.source(step.source),
            estimated: step.estimated,
        }
    }

    /// What a symbol means in this very step, else in the step's subject, else everywhere.
    fn symbol_name(&self, step: &Step, symbol: &str) -> Label {
        let subject = step.code.split('.').next().unwrap_or_default();
        let mut own = [step.code, subject].map(|scope| ["symbol.", scope, ".", symbol].concat()).into_iter();
        let key = own.find(|key| self.texts.get(key).is_some()).unwrap_or_else(|| ["symbol.", symbol].concat());
        self.label(Key::unchecked(&key))
    }
}
