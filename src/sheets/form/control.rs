//! A field as it is shown: with its label, its present value and what is wrong with that.

use raceway::{Bounds, InputError, Value};

use super::field::Kind;
use super::inputs::read_stored;
use super::{Field, ReadFields};
use crate::locale::EntryFault;
use crate::{Action, Button, Context, Label};

#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub key: String,
    pub label: Label,
    pub widget: Widget,
    /// A number in the user's units, a choice's code, `true`, or text.
    pub value: String,
    /// The unit's symbol, after a number.
    pub unit: String,
    /// What applies while the field is empty.
    pub placeholder: String,
    pub hint: String,
    /// What is wrong with the value.
    pub message: Option<String>,
    /// Offered under the message, such as both readings of `1,500`.
    pub offers: Vec<Button>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Widget {
    Number(Bounds),
    /// A number to drag, in the engine's unit.
    Slider {
        min: f64,
        max: f64,
        position: f64,
    },
    /// Codes with their texts, in a list that drops down.
    Select(Vec<(String, String)>),
    /// Codes with their texts, all in view.
    Radios(Vec<(String, String)>),
    Check,
    Text,
    /// Text of several lines.
    Lines,
    /// As `2026-03-31`.
    Date,
}

impl Control {
    #[must_use]
    pub fn shown_as(self, widget: Widget) -> Self {
        Self { widget, ..self }
    }

    /// A choice with all its options in view.
    #[must_use]
    pub fn spread_out(self) -> Self {
        match self.widget {
            Widget::Select(options) => Self { widget: Widget::Radios(options), ..self },
            _ => self,
        }
    }

    /// Says what applies while nothing is entered or chosen.
    #[must_use]
    pub fn when_empty(mut self, text: String) -> Self {
        match &mut self.widget {
            Widget::Select(options) | Widget::Radios(options) if options.first().is_some_and(|o| o.0.is_empty()) => {
                options[0].1 = text;
            }
            _ => self.placeholder = text,
        }
        self
    }

    #[must_use]
    pub fn hint(self, hint: String) -> Self {
        Self { hint, ..self }
    }
}

impl Context<'_> {
    pub fn control(&self, field: Field) -> Control {
        let mut control = Control {
            key: field.key(),
            label: self.label(&field.label_key()),
            widget: Widget::Text,
            value: self.inputs.text(field).unwrap_or_default().to_owned(),
            unit: String::new(),
            placeholder: String::new(),
            hint: String::new(),
            message: None,
            offers: Vec::new(),
        };
        match field.kind {
            Kind::Number { bounds, default, .. } => self.fill_number(&mut control, field, bounds, default),
            Kind::Choice { names, default } => {
                let automatic = default.is_none().then_some(&("", "common.automatic"));
                let options = automatic.into_iter().chain(names);
                control.widget = Widget::Select(options.map(|name| (name.0.to_owned(), self.text(name.1))).collect());
            }
            Kind::Flag { .. } => control.widget = Widget::Check,
            Kind::Text => {}
        }
        control
    }

    fn fill_number(&self, control: &mut Control, field: Field, bounds: Bounds, default: Option<f64>) {
        control.widget = Widget::Number(bounds);
        control.unit = self.unit(bounds.unit);
        control.message = self.inputs.optional(field).err().map(|error| self.cause(&error));
        match self.inputs.get(&control.key).map(read_stored).or(default.map(Ok)) {
            Some(Ok(number)) => control.value = self.entry_text(number, bounds.unit),
            Some(Err(typed)) => {
                control.value = typed.to_owned();
                self.explain_entry(control, bounds);
            }
            None => {}
        }
    }

    fn explain_entry(&self, control: &mut Control, bounds: Bounds) {
        let (error, readings) = match self.read_entry(&control.value, bounds) {
            Err(EntryFault::Ambiguous(readings)) => (InputError::new("ambiguous", ""), readings.to_vec()),
            // It was typed in another language or other units, where it was unclear.
            Ok(reading) => (InputError::new("ambiguous", ""), vec![reading]),
            Err(EntryFault::WrongUnit(unit)) => (InputError::new("wrong_unit", "").with("unit", unit), Vec::new()),
            Err(_) => return,
        };
        control.message = Some(self.cause(&error));
        let offer = |number: f64| {
            let text = [&self.entry_text(number, bounds.unit), " ", &control.unit].concat();
            Button::new(text, Action::set(&control.key, &Value::from(number)))
        };
        control.offers = readings.into_iter().map(offer).collect();
    }
}
