//! Numbers with their units, as they appear in steps, findings and errors.

use serde::ser::Serializer;
use serde::{Deserialize, Serialize};

use crate::{Code, Key, codes};

pub(crate) const MM_PER_INCH: f64 = 25.4;

codes! {
    /// The unit of a number in the engine. The code is the ending of keys that hold such a number.
    pub enum Unit {
        /// A ratio, a factor or a count.
        One = "1",
        Percent = "pct",
        Millimetre = "mm",
        /// Millimetres to machine or measure to, which are shown to the micrometre.
        ExactMillimetre = "exact_mm",
        Micrometre = "um",
        /// Micrometres from a nominal size, which are shown with their sign.
        DeviationMicrometre = "deviation_um",
        /// Surface roughness in micrometres.
        RoughnessMicrometre = "roughness_um",
        Kilometre = "km",
        SquareMillimetre = "mm2",
        CubicCentimetre = "cm3",
        Degree = "deg",
        Newton = "n",
        Kilonewton = "kn",
        NewtonMillimetre = "nmm",
        NewtonMetre = "nm",
        Megapascal = "mpa",
        Watt = "w",
        Kilowatt = "kw",
        Rpm = "rpm",
        /// Speed times diameter, n·dm.
        MillimetrePerMinute = "mm_min",
        Hertz = "hz",
        Celsius = "c",
        /// A difference of temperature.
        Kelvin = "k",
        /// Kinematic viscosity, mm²/s.
        Centistoke = "mm2s",
        Gram = "g",
        Kilogram = "kg",
        LitrePerMinute = "l_min",
        MillionRevolutions = "mrev",
        Hour = "h",
        Day = "days",
        Year = "years",
    }
}

impl Unit {
    /// A number in this unit.
    pub const fn of(self, number: f64) -> Value {
        Value::Number(number, self)
    }

    /// A range in this unit.
    pub const fn range(self, range: Range) -> Value {
        Value::Range(range, self)
    }
}

/// From a least to a greatest value, both included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Range {
    pub min: f64,
    pub max: f64,
}

impl Range {
    pub const fn new(min: f64, max: f64) -> Self {
        Self { min, max }
    }

    pub fn mean(self) -> f64 {
        (self.min + self.max) / 2.0
    }

    pub fn width(self) -> f64 {
        self.max - self.min
    }

    pub fn contains(self, value: f64) -> bool {
        (self.min..=self.max).contains(&value)
    }

    /// Applies a rising function to both ends.
    pub fn map(self, mut rising: impl FnMut(f64) -> f64) -> Self {
        Self::new(rising(self.min), rising(self.max))
    }
}

/// Something that a step, a finding or an error mentions.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(with = "Wire<'static>"))]
#[non_exhaustive]
pub enum Value {
    Number(f64, Unit),
    Range(Range, Unit),
    /// The same in every language: a designation, a class, or what a user typed.
    Text(String),
    /// A translation key.
    Term(&'static str),
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Unit::One.of(number)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Key<'static>> for Value {
    fn from(key: Key<'static>) -> Self {
        Self::Term(key.as_str())
    }
}

impl<T: Code> From<T> for Value {
    fn from(member: T) -> Self {
        Self::Term(member.term())
    }
}

/// A [`Value`] as it is serialised.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Value"))]
#[serde(untagged)]
enum Wire<'a> {
    Number { value: f64, unit: &'a str },
    Range { min: f64, max: f64, unit: &'a str },
    Text { text: &'a str },
    Term { term: &'a str },
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            &Self::Number(value, unit) => Wire::Number { value, unit: unit.code() },
            &Self::Range(Range { min, max }, unit) => Wire::Range { min, max, unit: unit.code() },
            Self::Text(text) => Wire::Text { text },
            Self::Term(term) => term.strip_prefix('=').map_or(Wire::Term { term }, |text| Wire::Text { text }),
        }
        .serialize(serializer)
    }
}

/// Named values, in the order in which they were given.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[cfg_attr(
    feature = "schema",
    schemars(inline, description = "By name.", with = "std::collections::BTreeMap<String, Value>")
)]
pub struct Values(Vec<(&'static str, Value)>);

impl Values {
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    pub fn as_slice(&self) -> &[(&'static str, Value)] {
        &self.0
    }

    pub(crate) fn push(&mut self, name: &'static str, value: Value) {
        self.0.push((name, value));
    }
}

impl Serialize for Values {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}
