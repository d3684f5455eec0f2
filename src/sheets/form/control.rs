//! From a field and the inputs to its control.

use raceway::{Bounds, Key, Value, input_error, key};

use crate::block::Widget;
use crate::field::{Kind, read_stored};
use crate::locale::EntryFault;
use crate::{Action, Block, Button, Context, Control, Field, ReadFields};

impl Context<'_> {
    pub fn fields(&self, fields: &[Field]) -> Block {
        Block::Fields(fields.iter().map(|&field| self.control(field)).collect())
    }

    pub fn control(&self, field: Field) -> Control {
        let mut control = Control {
            key: field.key(),
            label: self.label(Key::unchecked(&field.label_key())),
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
                let automatic = default.is_none().then_some(("", key!("common.automatic")));
                let options =
                    automatic.into_iter().chain(names.iter().map(|&(code, term)| (code, Key::unchecked(term))));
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
            Err(EntryFault::Ambiguous(readings)) => (input_error!("ambiguous", ""), readings.to_vec()),
            // It was typed in another language or other units, where it was unclear.
            Ok(reading) => (input_error!("ambiguous", ""), vec![reading]),
            Err(EntryFault::WrongUnit(unit)) => (input_error!("wrong_unit", "").with("unit", unit), Vec::new()),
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
