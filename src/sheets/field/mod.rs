//! The declaration of one input, by which its text is read.

mod read;

use raceway::{Bounds, Code, Key};

pub use read::ReadFields;
pub(crate) use read::read_stored;

/// An input of a page. Its key is the engine's, and its label the text `field.` and the key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field {
    name: &'static str,
    label: Option<Key<'static>>,
    parent: Option<&'static str>,
    row: Option<usize>,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Number { bounds: Bounds, default: Option<f64>, is_optional: bool },
    Choice { names: &'static [(&'static str, &'static str)], default: Option<&'static str> },
    Flag { default: bool },
    Text,
}

impl Field {
    const fn new(name: &'static str, kind: Kind) -> Self {
        Self { name, label: None, parent: None, row: None, kind }
    }

    /// A number that the user has to give.
    pub const fn number(bounds: Bounds) -> Self {
        Self::new(bounds.key, Kind::Number { bounds, default: None, is_optional: false })
    }

    /// A number that shows its default until it is changed.
    pub const fn number_or(bounds: Bounds, default: f64) -> Self {
        Self::new(bounds.key, Kind::Number { bounds, default: Some(default), is_optional: false })
    }

    /// A number that may stay empty.
    pub const fn optional(bounds: Bounds) -> Self {
        Self::new(bounds.key, Kind::Number { bounds, default: None, is_optional: true })
    }

    /// One member of `T`, by its code. Without a default, "automatic" is offered first.
    pub const fn choice<T: Code>(key: &'static str, default: Option<&'static str>) -> Self {
        Self::new(key, Kind::Choice { names: T::NAMES, default })
    }

    pub const fn flag(key: &'static str, default: bool) -> Self {
        Self::new(key, Kind::Flag { default })
    }

    pub const fn text(key: &'static str) -> Self {
        Self::new(key, Kind::Text)
    }

    /// With another text as its label.
    #[must_use]
    pub const fn labelled(self, key: Key<'static>) -> Self {
        Self { label: Some(key), ..self }
    }

    /// As part of another input: `a.radial_kn`.
    #[must_use]
    pub const fn within(self, parent: &'static str) -> Self {
        Self { parent: Some(parent), ..self }
    }

    /// In a row of a list: `duty.2.radial_kn`.
    #[must_use]
    pub const fn in_row(self, list: &'static str, row: usize) -> Self {
        Self { parent: Some(list), row: Some(row), ..self }
    }

    pub fn key(self) -> String {
        match (self.parent, self.row) {
            (Some(list), Some(row)) => format!("{list}.{row}.{}", self.name),
            (Some(parent), None) => [parent, ".", self.name].concat(),
            _ => self.name.to_owned(),
        }
    }

    pub(crate) fn label_key(self) -> String {
        self.label.map_or_else(|| ["field.", self.name].concat(), |key| key.as_str().to_owned())
    }

    pub(crate) fn default_text(self) -> Option<&'static str> {
        match self.kind {
            Kind::Choice { default, .. } => default,
            Kind::Flag { default: true } => Some("true"),
            _ => None,
        }
    }
}
