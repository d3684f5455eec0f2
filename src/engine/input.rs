//! Refusing input that cannot be calculated with.

use std::fmt;

use crate::{Unit, Value, Values};

/// Why an input was refused, and which one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct InputError {
    /// The cause, such as `too_large`. Its translation key is `error.` and the code.
    pub code: &'static str,
    /// The input's key, with dots between levels: `radial_kn`, `bearing.c_kn`, `duty.2.share`.
    pub field: String,
    pub values: Values,
}

/// An [`InputError`] with this code and field. It compiles only if the code has its text.
#[doc(hidden)]
#[macro_export]
macro_rules! input_error {
    ($code:literal, $field:expr $(,)?) => {{
        const _: $crate::Key = $crate::key!(concat!("error.", $code));
        #[allow(clippy::disallowed_methods)]
        let new = $crate::InputError::new;
        new($code, $field)
    }};
}

impl InputError {
    pub fn new(code: &'static str, field: &str) -> Self {
        Self { code, field: field.to_owned(), values: Values::default() }
    }

    /// Adds a value that the message mentions.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Value>) -> Self {
        self.values.push(name, value.into());
        self
    }

    /// Places the field inside another input: `share` within `duty.2`.
    #[must_use]
    pub fn within(mut self, parent: &str) -> Self {
        self.field = if self.field.is_empty() { parent.to_owned() } else { format!("{parent}.{}", self.field) };
        self
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.field, self.code.replace('_', " "))?;
        for (name, value) in self.values.as_slice() {
            match value {
                Value::Number(number, _) => write!(out, "; {name} {number}")?,
                Value::Range(range, _) => write!(out, "; {name} {} to {}", range.min, range.max)?,
                Value::Text(text) => write!(out, "; {name} {text}")?,
                Value::Term(term) => write!(out, "; {name} {}", term.trim_start_matches('='))?,
            }
        }
        Ok(())
    }
}

impl std::error::Error for InputError {}

/// A numeric input: its key, its unit and the values that make sense. The engine and the app's forms share it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    pub key: &'static str,
    pub unit: Unit,
    pub min: f64,
    pub max: f64,
}

impl Bounds {
    pub const fn new(key: &'static str, unit: Unit, min: f64, max: f64) -> Self {
        Self { key, unit, min, max }
    }

    /// The value, if it lies within the bounds.
    pub fn check(&self, value: f64) -> Result<f64, InputError> {
        if !value.is_finite() {
            Err(input_error!("not_a_number", self.key))
        } else if value < 0.0 && self.min >= 0.0 {
            Err(input_error!("negative", self.key))
        } else if value < self.min {
            Err(input_error!("too_small", self.key).with("min", self.unit.of(self.min)))
        } else if value > self.max {
            Err(input_error!("too_large", self.key).with("max", self.unit.of(self.max)))
        } else {
            Ok(value)
        }
    }

    /// As [`Bounds::check`], for an input that may be left out.
    pub fn check_optional(&self, value: Option<f64>) -> Result<Option<f64>, InputError> {
        value.map(|value| self.check(value)).transpose()
    }
}
