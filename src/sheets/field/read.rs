//! Reads what the user has entered as the numbers and choices that fields declare.

use raceway::{Bounds, Code, InputError, input_error};

use super::{Field, Kind};
use crate::locale::EntryFault;
use crate::{Inputs, Locale};

/// Marks what was typed into a number's field but is no number, so that it is kept and never calculated with.
const UNREAD: char = '~';

impl Locale {
    /// What to keep for the text typed into a number's field.
    pub fn stored_number(&self, typed: &str, bounds: Bounds) -> String {
        match self.read_entry(typed, bounds) {
            Ok(number) => number.to_string(),
            Err(EntryFault::Empty) => String::new(),
            Err(_) => format!("{UNREAD}{typed}"),
        }
    }
}

/// The number in a stored text, or else what was typed.
pub(crate) fn read_stored(stored: &str) -> Result<f64, &str> {
    stored.parse().ok().filter(|number: &f64| number.is_finite()).ok_or(stored.trim_start_matches(UNREAD))
}

pub trait ReadFields {
    /// A number that may be left out.
    fn optional(&self, field: Field) -> Result<Option<f64>, InputError>;

    /// The text as entered, or else the field's default. Never empty.
    fn text(&self, field: Field) -> Option<&str>;

    /// A number that the calculation needs: as entered, or else the field's default.
    fn number(&self, field: Field) -> Result<f64, InputError> {
        self.optional(field)?.ok_or_else(|| input_error!("missing", &field.key()))
    }

    /// The member chosen, or else the field's default; `None` where the field has no default and was left alone.
    fn optional_choice<T: Code>(&self, field: Field) -> Result<Option<T>, InputError> {
        let unknown = |code: &str| input_error!("unknown_choice", &field.key()).with("choice", code);
        self.text(field).map(|code| T::from_code(code).ok_or_else(|| unknown(code))).transpose()
    }

    fn choice<T: Code>(&self, field: Field) -> Result<T, InputError> {
        self.optional_choice(field)?.ok_or_else(|| input_error!("missing", &field.key()))
    }

    fn flag(&self, field: Field) -> bool {
        self.text(field) == Some("true")
    }
}

impl ReadFields for Inputs {
    fn optional(&self, field: Field) -> Result<Option<f64>, InputError> {
        let key = field.key();
        let Kind::Number { bounds, default, is_optional } = field.kind else {
            return Err(input_error!("not_a_number", &key));
        };
        match self.get(&key).map(read_stored) {
            None => Ok(default),
            Some(Err("")) if is_optional => Ok(None),
            Some(Err("")) => Err(input_error!("missing", &key)),
            Some(Err(_)) => Err(input_error!("not_a_number", &key)),
            Some(Ok(number)) => bounds.check(number).map(Some).map_err(|mut error| {
                error.field = key;
                error
            }),
        }
    }

    fn text(&self, field: Field) -> Option<&str> {
        self.get(&field.key()).filter(|text| !text.is_empty()).or(field.default_text())
    }
}
