//! A size with its classes, as a drawing writes it.

use super::class::{Class, Part};
use super::tidy;
use crate::quantity::MM_PER_INCH;

/// Half the last digit of an inch size with four decimals.
const INCH_ROUNDING_MM: f64 = 0.000_05 * MM_PER_INCH;

/// Such as `50 H7/k6`, `Ø25h6` or `1 1/2" H8/f7`. It has at least one class.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Callout {
    /// The nominal size. It was typed in inches if the text says so (`in`, `"`, a fraction), else in millimetres.
    pub size_mm: f64,
    pub has_unit: bool,
    /// The size reads as a thousand times more where a comma groups digits: `1,500`.
    pub ambiguous: bool,
    pub hole_class: Option<String>,
    pub shaft_class: Option<String>,
}

impl Callout {
    /// `None` unless the whole text is a size followed by one class, or by a hole's and a shaft's.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().trim_start_matches(['Ø', 'ø', '⌀', '∅']);
        let (size, rest) = text.split_at(text.find(|c: char| c.is_alphabetic() || matches!(c, '"' | '″' | '”'))?);
        let unit = ["mm", "inch", "in", "\"", "″", "”"].into_iter().find(|unit| rest.starts_with(unit));
        let rest = rest[unit.map_or(0, str::len)..].trim();
        let (first, second) = split_classes(rest);
        let first = Class::parse(first)?;
        let (hole, shaft) = match second {
            None if first.part == Part::Hole => (Some(first), None),
            None => (None, Some(first)),
            Some(second) => match (first, Class::parse(second)?) {
                (shaft @ Class { part: Part::Shaft, .. }, hole @ Class { part: Part::Hole, .. }) => {
                    (Some(hole), Some(shaft))
                }
                // Typed all in one case, the order tells: the hole comes first.
                (hole, shaft) => (Some(Class { part: Part::Hole, ..hole }), Some(Class { part: Part::Shaft, ..shaft })),
            },
        };
        let size = size.trim();
        let grouped =
            |(whole, rest): (&str, &str)| whole.len() == 1 && matches!(whole, "1" | "2" | "3") && rest.len() == 3;
        let inch = unit.map(|unit| unit != "mm").or(size.contains('/').then_some(true));
        Some(Self {
            size_mm: number(size).map(|size| if inch == Some(true) { inches_to_mm(size) } else { size })?,
            has_unit: inch.is_some(),
            ambiguous: inch != Some(true) && size.split_once(',').is_some_and(grouped),
            hole_class: hole.map(|class| class.to_string()),
            shaft_class: shaft.map(|class| class.to_string()),
        })
    }
}

/// An inch size that is a whole millimetre rounded to four decimals means that millimetre: 0.7087 in is 18 mm, and
/// 18.001 mm would fall into the next size step.
fn inches_to_mm(inches: f64) -> f64 {
    let exact = inches * MM_PER_INCH;
    if (exact - exact.round()).abs() <= INCH_ROUNDING_MM { exact.round() } else { tidy(exact) }
}

/// Cuts after the first class's digits.
fn split_classes(text: &str) -> (&str, Option<&str>) {
    let digits = text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
    match text[digits..].find(|c: char| !c.is_ascii_digit()) {
        Some(length) => {
            let (first, rest) = text.split_at(digits + length);
            (first, Some(rest.trim_start_matches([' ', '/', '-'])))
        }
        None => (text, None),
    }
}

/// A decimal with point or comma, or a fraction such as `1 7/16`.
fn number(text: &str) -> Option<f64> {
    let whole = |digits: &str| digits.trim().parse::<u16>().ok().map(f64::from);
    let Some((before, denominator)) = text.split_once('/') else {
        return text.replace(',', ".").parse().ok().filter(|size| *size > 0.0);
    };
    let (units, numerator) = before.split_once([' ', '-']).unwrap_or(("0", before));
    let (numerator, denominator) = (whole(numerator)?, whole(denominator)?);
    // Only an inch's own fractions, so that the bearing 230/500 is not taken for one.
    let is_inch_fraction = numerator < denominator && 64.0 % denominator == 0.0;
    is_inch_fraction.then_some(whole(units)? + numerator / denominator)
}
