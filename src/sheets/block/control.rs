//! A field as it is shown: with its label, its present value and what is wrong with that.

use raceway::Bounds;

use super::{Button, Label};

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
