//! The items at the root of the crate.

use std::error::Error;
use std::fmt::{Debug, Display};

use raceway::sources::Source;
use raceway::{
    Bounds, Code, Finding, InputError, Property, Range, Remedy, Severity, Step, Unit, Value, Values, Working,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(raceway::Bearing) -> raceway::bearing::Bearing = |same| same;
const _: fn(raceway::BearingType) -> raceway::bearing::BearingType = |same| same;
const _: fn(raceway::Property) -> raceway::bearing::Property = |same| same;

implements!(Bounds: Clone, Copy, Debug, PartialEq);
fields! { Bounds;
    key: &'static str,
    unit: Unit,
    min: f64,
    max: f64,
}

const fn bounds_new(key: &'static str, unit: Unit, min: f64, max: f64) -> Bounds {
    Bounds::new(key, unit, min, max)
}

const _: fn(&Bounds, f64) -> Result<f64, InputError> = Bounds::check;
const _: fn(&Bounds, Option<f64>) -> Result<Option<f64>, InputError> = Bounds::check_optional;

implements!(InputError: Clone, Debug, PartialEq, Display, Error);
fields! { InputError;
    code: &'static str,
    field: String,
    values: Values,
}
#[allow(clippy::disallowed_methods)]
const _: fn(&'static str, &str) -> InputError = InputError::new;

fn input_error_with(it: InputError, name: &'static str, value: impl Into<Value>) -> InputError {
    InputError::with(it, name, value)
}

const _: fn(InputError, &str) -> InputError = InputError::within;

implements!(Range: Clone, Copy, Debug, PartialEq, Serialize, DeserializeOwned);
fields! { Range;
    min: f64,
    max: f64,
}
const _: Range = Range { min: 0.0, max: 1.0 };

const fn range_new(min: f64, max: f64) -> Range {
    Range::new(min, max)
}

const _: fn(Range) -> f64 = Range::mean;
const _: fn(Range) -> f64 = Range::width;
const _: fn(Range, f64) -> bool = Range::contains;

fn range_map(it: Range, rising: impl FnMut(f64) -> f64) -> Range {
    Range::map(it, rising)
}

const fn unit_of(it: Unit, number: f64) -> Value {
    Unit::of(it, number)
}

const fn unit_range(it: Unit, range: Range) -> Value {
    Unit::range(it, range)
}

implements!(Value: Clone, Debug, PartialEq, Serialize);
const _: fn(f64, Unit) -> Value = Value::Number;
const _: fn(Range, Unit) -> Value = Value::Range;
const _: fn(String) -> Value = Value::Text;
const _: fn(&'static str) -> Value = Value::Term;
const _: fn(f64) -> Value = From::from;
const _: fn(&str) -> Value = |text| Value::from(text);
const _: fn(String) -> Value = From::from;

fn value_from_code(member: impl Code) -> Value {
    Value::from(member)
}

implements!(Values: Clone, Debug, Default, PartialEq, Serialize);

fn values_get<'this>(it: &'this Values, name: &str) -> Option<&'this Value> {
    Values::get(it, name)
}

const _: fn(&Values) -> &[(&'static str, Value)] = Values::as_slice;

implements!(Finding: Clone, Debug, PartialEq, Serialize);
fields! { Finding;
    code: &'static str,
    severity: Severity,
    values: Values,
    remedy: Option<Remedy>,
}

implements!(Remedy: Clone, Debug, PartialEq, Serialize);
fields! { Remedy;
    field: &'static str,
    value: Value,
}

implements!(Step: Clone, Debug, PartialEq, Serialize);
fields! { Step;
    code: &'static str,
    formula: Option<&'static str>,
    values: Values,
    reason: Option<&'static str>,
    result: Value,
    source: Source,
    estimated: bool,
}

implements!(Working: Clone, Debug, Default, PartialEq, Serialize);
fields! { Working;
    steps: Vec<Step>,
    findings: Vec<Finding>,
    estimated: Vec<Property>,
}
const _: fn() -> Working = Working::new;
const _: fn() -> Working = Working::without_steps;
const _: fn(&Working, &str) -> bool = Working::has_finding;

/// Another crate's `Code` needs these three items and no more.
#[derive(Clone, Copy, PartialEq)]
struct Only;

impl Code for Only {
    const ALL: &'static [Self] = &[Self];
    const NAMES: &'static [(&'static str, &'static str)] = &[("only", "=only")];

    fn index(self) -> usize {
        0
    }
}

const _: fn(Only) -> &'static str = Code::code;
const _: fn(Only) -> &'static str = Code::term;
const _: fn(&str) -> Option<Only> = Code::from_code;

#[test]
fn every_code_stays() {
    assert_codes! { Unit, "=";
        One = "1", Percent = "pct", Millimetre = "mm", ExactMillimetre = "exact_mm", Micrometre = "um",
        DeviationMicrometre = "deviation_um", RoughnessMicrometre = "roughness_um", Kilometre = "km",
        SquareMillimetre = "mm2", CubicCentimetre = "cm3", Degree = "deg", Newton = "n", Kilonewton = "kn",
        NewtonMillimetre = "nmm", NewtonMetre = "nm", Megapascal = "mpa", Watt = "w", Kilowatt = "kw", Rpm = "rpm",
        MillimetrePerMinute = "mm_min", Hertz = "hz", Celsius = "c", Kelvin = "k", Centistoke = "mm2s", Gram = "g",
        Kilogram = "kg", LitrePerMinute = "l_min", MillionRevolutions = "mrev", Hour = "h", Day = "days",
        Year = "years",
    }
    assert_codes! { Severity, "severity."; Note = "note", Warning = "warning", Problem = "problem" }
}
