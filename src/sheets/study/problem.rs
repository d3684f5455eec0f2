//! An example with its numbers, put through the calculator.

use raceway::{Code, Key, Step, Unit, Value};

use super::Calculator;
use super::example::{Answer, Example, words};
use crate::block::leaves;
use crate::library::Library;
use crate::{Address, Block, Context, Label, Route};

pub struct Problem {
    pub calculator: Calculator,
    pub example: Example,
    pub address: Address,
    /// What the calculator shows at that address.
    pub results: Vec<Block>,
    pub steps: Vec<Step>,
}

/// An answer as the calculator finds it.
pub struct Solved<'a> {
    pub answer: Answer,
    pub label: Label,
    pub step: &'a Step,
    pub value: Value,
}

/// The unit that ends an input's key.
pub(super) fn unit_of(key: &str) -> Unit {
    key.rsplit_once('_').and_then(|parts| Unit::from_code(parts.1)).unwrap_or(Unit::One)
}

/// A number or a range, by its ends.
pub fn ends_of(value: &Value) -> Option<([f64; 2], Unit)> {
    match *value {
        Value::Number(number, unit) => Some(([number, number], unit)),
        Value::Range(range, unit) => Some(([range.min, range.max], unit)),
        _ => None,
    }
}

impl Problem {
    pub fn new(cx: &Context, calculator: Calculator, example: Example, address: Address) -> Self {
        // The user's own bearings and lists must not stand in for the example's, nor a sweep's results for the page's.
        let cx = Context { inputs: &address.inputs, library: &Library::new(cx.catalog()), ..*cx };
        let results = calculator(&cx, &address.route).sheet.results;
        let mut steps = Vec::new();
        for block in leaves(&results) {
            if let Block::Working(recorded) = block {
                steps.extend_from_slice(recorded);
            }
        }
        Self { calculator, example, address, results, steps }
    }

    /// The task in words. A placeholder is an input's key with `_` for each `.`.
    pub(super) fn statement(&self, cx: &Context) -> Vec<Block> {
        let names: Vec<_> = self.address.inputs.iter().map(|(key, _)| key.replace('.', "_")).collect();
        let written = self.address.inputs.iter().map(|(key, text)| match text.parse() {
            Ok(number) => cx.precise(&unit_of(key).of(number)).into(),
            Err(_) => Value::from(text),
        });
        let mut values: Vec<_> = names.iter().map(String::as_str).zip(written).collect();
        if let Route::Bearing { designation, .. } = &self.address.route {
            values.push(("bearing", designation.as_str().into()));
        }
        let offers = self.offers().map(|(name, rating)| (name.to_owned().into(), cx.cell(Unit::Kilonewton.of(rating))));
        vec![Block::Text(cx.say(Key::unchecked(self.example.line("problem")), &values)), Block::Facts(offers.collect())]
    }

    /// The bearings to choose from, with their dynamic ratings.
    fn offers(&self) -> impl Iterator<Item = (&'static str, f64)> {
        self.example.lines("offer").map(words).filter_map(|[name, rating]| Some((name, rating.parse().ok()?)))
    }

    /// The answers whose steps the calculator has recorded.
    pub fn solved(&self, cx: &Context) -> Vec<Solved<'_>> {
        self.example.answers().into_iter().filter_map(|answer| self.solve(cx, answer)).collect()
    }

    fn solve(&self, cx: &Context, answer: Answer) -> Option<Solved<'_>> {
        let step = self.steps.iter().filter(|step| step.code == answer.code).nth(answer.occurrence - 1)?;
        let value = match answer.symbol {
            "" => step.result.clone(),
            "offers" => {
                let ([needed, _], _) = ends_of(&step.result)?;
                let adequate: Vec<_> = self.offers().filter(|offer| offer.1 >= needed).map(|offer| offer.0).collect();
                adequate.join(", ").into()
            }
            symbol => step.values.get(symbol)?.clone(),
        };
        let key = Key::unchecked(answer.option("name").unwrap_or(step.code));
        let mut label = Label { text: cx.say(key, step.values.as_slice()), ..cx.label(key) };
        if let [part, number] = answer.part
            && !part.is_empty()
        {
            label.text = [&cx.say(Key::unchecked(part), &[("number", number.into())]), " · ", &label.text].concat();
        }
        Some(Solved { answer, label, step, value })
    }
}
