//! Writes numbers with no more digits than mean something.

use raceway::{Key, Range, Unit, Value, key};

use super::{Language, Locale};

const RESULT_DIGITS: i32 = 3;
const WORKING_DIGITS: i32 = 4;
const SHORT_DIGITS: i32 = 5;
/// A count that takes the plain plural in every language.
const MANY: f64 = 5.0;
/// Below this, 0.0001 in is too coarse a step.
const FINE_UM: f64 = 20.0;
const NO_BREAK_SPACE: &str = "\u{a0}";

impl Locale {
    /// A value with its unit, rounded as a result.
    pub fn value(&self, value: &Value) -> String {
        self.write(value, RESULT_DIGITS)
    }

    /// A value with its unit and one more digit, as in the working.
    pub fn precise(&self, value: &Value) -> String {
        self.write(value, WORKING_DIGITS)
    }

    /// A number of the engine's `unit`, converted and rounded but without a symbol: for tables and drawings.
    pub fn number(&self, number: f64, unit: Unit) -> String {
        self.round(number, unit, RESULT_DIGITS)
    }

    /// The symbol that goes with [`Locale::number`].
    pub fn unit(&self, unit: Unit) -> String {
        self.unit_after(MANY, unit)
    }

    fn unit_after(&self, count: f64, unit: Unit) -> String {
        self.language.plural_form(&self.text(self.units.shown(unit).symbol), count).to_owned()
    }

    /// A number as it is, with at most this many significant digits.
    pub fn digits(&self, number: f64, significant: i32) -> String {
        self.decimals(number, decimals_for(number, significant), 0)
    }

    /// What a field shows for a stored number: unrounded as far as anyone measures, and never grouped.
    pub fn entry_text(&self, number: f64, unit: Unit) -> String {
        let shown_unit = self.units.shown(unit);
        let shown = shown_unit.show(number);
        let digits = if shown_unit.is_converted() { 6 } else { 7 };
        plain(shown, decimals_for(shown, digits).max(0), 0).replace('.', &self.language.decimal_mark().to_string())
    }

    /// A large number, as `2.5·10⁷`.
    pub(crate) fn power_of_ten(&self, number: f64) -> String {
        let power = (number.abs().log10() + 1e-9).floor();
        let factor = self.digits(number / 10f64.powf(power), RESULT_DIGITS) + "·";
        [if factor == "1·" { "" } else { &factor }, "10", &superscript(power)].concat()
    }

    pub(crate) fn precise_number(&self, number: f64, unit: Unit) -> String {
        self.round(number, unit, WORKING_DIGITS)
    }

    fn write(&self, value: &Value, digits: i32) -> String {
        let (numbers, unit) = match value {
            Value::Number(number, unit) => (self.round(*number, *unit, digits), *unit),
            Value::Range(range, unit) => (self.span(*range, *unit, digits), *unit),
            Value::Term(key) => return self.text(Key::unchecked(key)),
            Value::Text(text) => return text.clone(),
            _ => return String::new(),
        };
        let gap = if matches!(unit, Unit::One | Unit::Degree) { "" } else { NO_BREAK_SPACE };
        let count = match value {
            // The word goes with the number as it is shown: 1.001 is one year.
            Value::Number(years, Unit::Year) => plain(*years, decimals_for(*years, digits), 0).parse().unwrap_or(MANY),
            _ => MANY,
        };
        numbers + gap + &self.unit_after(count, unit)
    }

    fn span(&self, range: Range, unit: Unit, digits: i32) -> String {
        let shown = self.units.shown(unit);
        // Where one end needs a fifth decimal of an inch, the other gets it too.
        let has_fine_end = [range.min, range.max]
            .iter()
            .any(|end| end.abs() < FINE_UM && !plain(shown.show(*end), 5, 5).ends_with('0'));
        let [min, max] = [range.min, range.max].map(|end| match unit {
            // Makers print 0.0001 in; that step (2.5 µm) is too coarse only for a narrow tolerance.
            Unit::ExactMillimetre if shown.is_converted() => {
                let decimals = if range.width() < 0.02 { 5 } else { 4 };
                self.decimals(shown.show(end), decimals, decimals)
            }
            Unit::Micrometre | Unit::DeviationMicrometre if shown.is_converted() && has_fine_end => {
                signed(self.decimals(shown.show(end), 5, if end == 0.0 { 0 } else { 5 }), unit)
            }
            _ => self.round(end, unit, digits),
        });
        if min == max { min } else { self.say(key!("common.range"), &[("min", min.into()), ("max", max.into())]) }
    }

    fn round(&self, number: f64, unit: Unit, digits: i32) -> String {
        use Unit::*;
        let shown_unit = self.units.shown(unit);
        let (shown, converted) = (shown_unit.show(number), shown_unit.is_converted());
        let extra = digits - RESULT_DIGITS;
        let (most, least) = match unit {
            ExactMillimetre if converted => (5, 4),
            ExactMillimetre => (4, 3),
            Millimetre if converted => (if has_decimals(number, 3) { 4 } else { 3 }, 0),
            Millimetre if has_decimals(number, 3) => (3, 0),
            Millimetre => (decimals_for(shown, digits + 1).clamp(0, 3), 0),
            Micrometre | DeviationMicrometre if converted => (if number.abs() < FINE_UM { 5 } else { 4 }, 4),
            Micrometre | DeviationMicrometre if has_decimals(number * 2.0, 0) => (1, 0),
            Micrometre | DeviationMicrometre => (i32::from(number.abs() < 5.0 || extra > 0), 0),
            Celsius | Kelvin => (i32::from(!converted && has_decimals(shown, 1)).max(extra), 0),
            Gram if !converted && (50.0..100.0).contains(&shown) && extra == 0 => (0, 0),
            // A short number was published or typed, so all of it means something.
            One | Percent | Kilonewton | Newton | Rpm | Kilogram | Degree if is_short(shown) => {
                (decimals_for(shown, SHORT_DIGITS).clamp(0, 8), 0)
            }
            _ => (decimals_for(shown, digits), 0),
        };
        signed(self.decimals(shown, most, if shown == 0.0 && unit != ExactMillimetre { 0 } else { least }), unit)
    }

    fn decimals(&self, number: f64, most: i32, least: i32) -> String {
        if number.abs() >= 1e12 && number.is_finite() {
            return self.power_of_ten(number);
        }
        let text = plain(number, most, least);
        let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
        let digits = whole.trim_start_matches('-');
        let mut written = String::from(if digits.len() < whole.len() { "−" } else { "" });
        for (index, digit) in digits.chars().enumerate() {
            if digits.len() > 4 && index > 0 && (digits.len() - index) % 3 == 0 {
                written += if self.language == Language::English { "," } else { NO_BREAK_SPACE };
            }
            written.push(digit);
        }
        if !fraction.is_empty() {
            written.push(self.language.decimal_mark());
        }
        written + fraction
    }
}

/// A deviation above zero carries its plus.
fn signed(number: String, unit: Unit) -> String {
    let is_positive = !number.starts_with('−') && number.contains(|digit| matches!(digit, '1'..='9'));
    if unit == Unit::DeviationMicrometre && is_positive { ["+", &number].concat() } else { number }
}

fn decimals_for(number: f64, significant: i32) -> i32 {
    if number == 0.0 || !number.is_finite() {
        0
    } else {
        (significant - 1 - number.abs().log10().floor() as i32).min(9)
    }
}

fn has_decimals(number: f64, decimals: i32) -> bool {
    let scaled = number * 10f64.powi(decimals);
    (scaled - scaled.round()).abs() < 1e-7
}

fn is_short(number: f64) -> bool {
    has_decimals(number, decimals_for(number, SHORT_DIGITS))
}

/// Rounds half away from zero to `most` decimals (tens, if negative), and drops trailing zeros down to `least`.
fn plain(number: f64, most: i32, least: i32) -> String {
    let scale = 10f64.powi(most);
    // The nudge keeps 98.55, which is stored as 98.549999…, from rounding down.
    let rounded = (number * scale * (1.0 + 1e-14)).round() / scale + 0.0;
    let mut text = format!("{rounded:.*}", most.max(0) as usize);
    for _ in least..most {
        if text.ends_with('0') {
            text.pop();
        }
    }
    text.trim_end_matches('.').to_owned()
}

fn superscript(power: f64) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    power.to_string().chars().filter_map(raised).collect()
}
