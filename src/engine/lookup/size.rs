//! Searching by dimensions: `25x52x15`, `30 × 62 × 17,25 mm`, `1 1/4 x 2.328 in`, `d25 D52`.

use std::ops::Range;

use super::index::List;
use crate::Code;
use crate::designation::text::run;

const MM_PER_INCH: f32 = crate::quantity::MM_PER_INCH as f32;
/// Two sizes this close are one: it covers a catalogue's rounding and three decimals of an inch.
const SAME_MM: f32 = 0.015;
/// No bearing is larger, so a number beyond it is a designation, as in `2 x 6205`.
const LARGEST_MM: f32 = 3000.0;

/// The low bits of what [`List::of_size`] gives are the row, and the rest its rank.
pub(super) const ROW_BITS: u32 = 24;

/// Bore, outside diameter and width in mm; NaN for one that was not given.
pub(super) type Dimensions = [f32; 3];

/// The numbers of a size as they were typed.
#[derive(Clone, Debug)]
pub(super) struct TypedSize {
    /// Where it stands in the query.
    pub at: Range<usize>,
    numbers: Vec<Number>,
}

#[derive(Clone, Copy, Debug)]
struct Number {
    value: f32,
    mm_per_unit: Option<f32>,
    /// Which dimension its label names.
    place: Option<usize>,
}

struct Scanner<'a> {
    text: &'a [u8],
    at: usize,
}

impl Scanner<'_> {
    fn skip_spaces(&mut self) {
        self.at += run(&self.text[self.at..], u8::is_ascii_whitespace);
    }

    /// Takes one of the words, with the spaces before it, and tells which.
    fn take(&mut self, words: &[&str]) -> Option<usize> {
        let start = self.at;
        self.skip_spaces();
        let rest = &self.text[self.at..];
        let found =
            words.iter().position(|word| rest.first() == word.as_bytes().first() && rest.starts_with(word.as_bytes()));
        self.at = found.map_or(start, |found| self.at + words[found].len());
        found
    }

    fn digits(&mut self) -> Option<(f32, i32)> {
        let digits = &self.text[self.at..][..run(&self.text[self.at..], u8::is_ascii_digit)];
        self.at += digits.len();
        let value = digits.iter().fold(0.0, |value, digit| 10.0 * value + f32::from(digit - b'0'));
        (1..=8).contains(&digits.len()).then_some((value, digits.len() as i32))
    }

    /// `3/4`, if the denominator is one that an inch is divided into.
    fn fraction(&mut self) -> Option<f32> {
        let start = self.at;
        let parts = self.digits().zip(self.take(&["/"]).and_then(|_| self.digits()));
        let fraction =
            parts.filter(|((above, _), (below, _))| above < below && [2.0, 4.0, 8.0, 16.0, 32.0, 64.0].contains(below));
        if fraction.is_none() {
            self.at = start;
        }
        fraction.map(|((above, _), (below, _))| above / below)
    }

    /// The value, and whether it has a fraction and so is in inches.
    fn value(&mut self) -> Option<(f32, bool)> {
        if let Some(fraction) = self.fraction() {
            return Some((fraction, true));
        }
        let whole = if self.text.get(self.at) == Some(&b'.') { 0.0 } else { self.digits()?.0 };
        match self.text[self.at..] {
            [b'.' | b',', b'0'..=b'9', ..] => {
                self.at += 1;
                self.digits().map(|(decimals, count)| (whole + decimals / 10_f32.powi(count), false))
            }
            [b' ' | b'-', b'0'..=b'9', ..] => {
                self.at += 1;
                let fraction = self.fraction();
                self.at -= usize::from(fraction.is_none());
                Some((whole + fraction.unwrap_or(0.0), fraction.is_some()))
            }
            _ => (whole > 0.0).then_some((whole, false)),
        }
    }

    fn number(&mut self) -> Option<Number> {
        // Capitals hide the difference of d and D, so these two are told apart by their size.
        const LABELS: [&str; 11] = ["ID", "BORE", "OD", "WIDTH", "B", "W", "T", "H", "D", "Ø", "⌀"];
        let label = self.take(&LABELS);
        if label.is_some() {
            self.take(&["=", ":"]);
        }
        self.skip_spaces();
        let (value, is_fraction) = self.value()?;
        let unit = self.take(&["MM", "INCHES", "INCH", "IN", "\"", "''", "ZOLL", "CALA", "CALE", "CALI", "CAL"]);
        let mm_per_unit = match unit {
            Some(0) => Some(1.0),
            _ => (unit.is_some() || is_fraction).then_some(MM_PER_INCH),
        };
        let place = label.map(|label| [0, 0, 1, 2, 2, 2, 2, 2, 3, 3, 3][label]);
        Some(Number { value, mm_per_unit, place }).filter(|_| value > 0.0 && value <= LARGEST_MM)
    }
}

impl TypedSize {
    /// The size within a query in capitals. Unless `loose`, something must mark it as one: an x, a unit or labels.
    pub fn find(query: &str, loose: bool) -> Option<Self> {
        let text = query.as_bytes();
        let may_be_size = |pair: &[u8]| {
            matches!(
                pair,
                [b'X' | b'*' | b'"' | b'\'' | 0x80.., _]
                    | b"MM"
                    | b"IN"
                    | b"BY"
                    | b"OR"
                    | b"ZO"
                    | b"CA"
                    | [b'D', b'0'..=b'9' | b' ' | b'=' | b':']
            )
        };
        if !loose
            && !text.ends_with(b"X")
            && !text.ends_with(b"*")
            && !text.ends_with(b"\"")
            && !text.windows(2).any(may_be_size)
        {
            return None;
        }
        let begins_word =
            |&at: &usize| text[at] != b' ' && (at == 0 || matches!(text[at - 1], b' ' | b'(' | b'#' | b';'));
        (0..text.len()).filter(begins_word).find_map(|start| Self::read(text, start, loose))
    }

    fn read(text: &[u8], start: usize, loose: bool) -> Option<Self> {
        let mut scanner = Scanner { text, at: start };
        let mut numbers = vec![scanner.number()?];
        let (mut has_cross, mut end) = (false, scanner.at);
        while numbers.len() < 3 {
            let is_cross = scanner.take(&["X", "*", "BY", "·"]).is_some();
            if !is_cross {
                scanner.take(&[",", ";", "/", "-"]);
            }
            has_cross |= is_cross;
            end = if is_cross { scanner.at } else { end };
            match scanner.number() {
                Some(next) if is_cross || loose || next.place.is_some() || next.mm_per_unit.is_some() => {
                    numbers.push(next)
                }
                _ => break,
            }
            end = scanner.at;
        }
        let is_whole_query = start == 0 && text[end..].trim_ascii().is_empty();
        let is_size = match numbers[..] {
            // 135X may be a cone, but 25X is a size being typed.
            [only] => {
                is_whole_query
                    && only.place.is_none_or(|place| place != 2)
                    && (has_cross || only.place.is_some() || only.mm_per_unit.is_some())
            }
            _ => text.get(end).is_none_or(|next| !next.is_ascii_alphanumeric()) && (has_cross || is_whole_query),
        };
        is_size.then_some(Self { at: start..end, numbers })
    }

    /// What the numbers may stand for, likeliest first: in mm before inches, and with the width last.
    pub fn readings(&self) -> Vec<Dimensions> {
        let stated = self.numbers.iter().rev().find_map(|number| number.mm_per_unit);
        let labelled_width = self.numbers.iter().position(|number| number.place == Some(2));
        let mut readings = Vec::new();
        for mm_per_unit in if stated.is_some() { &[f32::NAN][..] } else { &[1.0, MM_PER_INCH] } {
            let mut mm = [f32::NAN; 3];
            for (mm, number) in mm.iter_mut().zip(&self.numbers) {
                *mm = number.value * number.mm_per_unit.or(stated).unwrap_or(*mm_per_unit);
            }
            for width_at in [2, 1, 0] {
                if labelled_width.map_or(width_at == 2 || self.numbers.len() == 3, |labelled| labelled == width_at) {
                    let (a, b) = (mm[(width_at + 1) % 3], mm[(width_at + 2) % 3]);
                    let (smaller, larger) = (a.min(b), a.max(b));
                    readings.push(match () {
                        () if !a.is_nan() && !b.is_nan() => [smaller, larger, mm[width_at]],
                        () if self.numbers.iter().any(|number| number.place == Some(1)) => {
                            [f32::NAN, larger, mm[width_at]]
                        }
                        () => [smaller, f32::NAN, mm[width_at]],
                    });
                }
            }
        }
        readings
    }
}

/// How far a caliper's reading of a diameter may be off, in mm.
fn reach_mm(diameter_mm: f32) -> f32 {
    0.5 + 0.015 * diameter_mm
}

impl List<'_> {
    /// The rows of a size, or if `near` those whose diameters come close to it, ranked by their distance in µm.
    pub(super) fn of_size(&self, wanted: Dimensions, near: bool) -> Vec<u64> {
        let reach = |at: usize| match (near, at) {
            (false, _) => SAME_MM,
            (true, 2) => f32::INFINITY,
            (true, _) => reach_mm(wanted[at]),
        };
        let size = |row: u32| self.keys.readings[row as usize].size;
        let mut rows = &self.keys.by_bore[..];
        if !wanted[0].is_nan() {
            rows = &rows[rows.partition_point(|&row| size(row)[0] < wanted[0] - reach(0))..];
            rows = &rows[..rows.partition_point(|&row| size(row)[0] <= wanted[0] + reach(0))];
        }
        let (reach, mut found) = ([reach(0), reach(1), reach(2)], Vec::new());
        'rows: for &row in rows {
            let (size, mut distance_mm) = (size(row), 0.0);
            for at in 0..3 {
                let off = (size[at] - wanted[at]).abs();
                if off <= reach[at] {
                    distance_mm += off;
                } else if !wanted[at].is_nan() {
                    continue 'rows;
                }
            }
            // Exact matches are listed by the dimensions that were left open, and then the commonest type first.
            let rank = if near {
                (1000.0 * distance_mm) as u32
            } else {
                ((10.0 * size[1]) as u32) << 12 | (4.0 * size[2]) as u32 & 0xFFF
            };
            found.push(
                (u64::from(rank) << 8 | self.rows[row as usize].kind.index() as u64) << ROW_BITS | u64::from(row),
            );
        }
        found.sort_unstable();
        found
    }
}
