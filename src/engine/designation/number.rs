//! Reads the basic number, which fixes a bearing's type and size: ISO, ISO 355 or ABMA.

use std::ops::Range;

use super::suffix::{self, number_length};
use super::text::{is_maker, is_separator, run, starts_with_seal};
use super::{Designation, Meaning, Piece};
use crate::BearingType::{self, TaperedRoller};
use crate::Code;
use crate::profile::series_number;

/// The type that an ISO series belongs to.
fn series_type(prefix: &str, series: &str) -> Option<BearingType> {
    let series = series_number(series)?;
    let names_it =
        |kind: &BearingType| kind.naming().series.contains(&series) && kind.naming().prefixes.contains(&prefix);
    BearingType::ALL.iter().copied().find(names_it)
}

/// The bore that a two-digit code stands for, in mm.
pub(crate) fn coded_bore_mm(code: f64) -> f64 {
    [10.0, 12.0, 15.0, 17.0].get(code as usize).copied().unwrap_or(5.0 * code)
}

fn is_abma_prefix(prefix: &str) -> bool {
    matches!(prefix.strip_prefix('J').unwrap_or(prefix), "EL" | "LL" | "L" | "LM" | "M" | "HM" | "H" | "HH" | "EH")
}

/// Where a name's basic number stands. It allocates nothing, so a sweep can ask it of every bearing.
pub(crate) struct BasicNumber<'a> {
    /// The word before the digits, such as `NU`, unless that is a maker's name.
    pub prefix: &'a str,
    pub digits: &'a str,
    pub rest: &'a str,
}

impl<'a> BasicNumber<'a> {
    pub fn of(name: &'a str) -> Self {
        let first_digit = |text: &str| run(text.as_bytes(), |byte| !byte.is_ascii_digit());
        let (mut before, mut number) = name.split_at(first_digit(name));
        // NTN's prefix is the only one with a digit.
        if let [b'4', b'T' | b't', ..] = number.as_bytes() {
            (before, number) = number[2..].split_at(first_digit(&number[2..]));
        }
        let (digits, rest) = number.split_at(run(number.as_bytes(), u8::is_ascii_digit));
        let word = before.rsplit([' ', '-']).find(|word| !word.is_empty());
        Self { prefix: word.filter(|word| !is_maker(word)).unwrap_or_default(), digits, rest }
    }

    /// The digits, and those of a bore after a slash.
    pub fn size(&self) -> (&'a str, &'a str) {
        let bore = self.rest.strip_prefix('/').unwrap_or_default();
        (self.digits, &bore[..run(bore.as_bytes(), u8::is_ascii_digit)])
    }

    /// The digits before the bore: 222 of `SKF 22220 K`, 230 of `230/500`, 2 of `NU 208`. Empty for an ABMA prefix.
    pub fn series(&self) -> &'a str {
        let states_bore = matches!(
            self.rest.as_bytes(),
            [b'/', b'0'..=b'9', ..] | [b' ' | b'-', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', ..]
        );
        match self.digits.len() {
            _ if is_abma_prefix(self.prefix) => "",
            ..=3 if states_bore => self.digits,
            length => &self.digits[..length.saturating_sub(2)],
        }
    }
}

/// One ring of an ABMA designation: `LM 48548 A`.
struct Ring {
    prefix: Range<usize>,
    digits: Range<usize>,
    /// The letters after the number. They can mean another size: cone 368 has a bore of 50 mm, 368 A of 2 inches.
    letters: Range<usize>,
}

/// Fills in a designation from its text.
pub(super) struct Reader<'a> {
    pub text: &'a str,
    pub read: &'a mut Designation,
}

impl Reader<'_> {
    fn bytes(&self, from: usize) -> &[u8] {
        &self.text.as_bytes()[from..]
    }

    fn span(&self, from: usize, test: fn(&u8) -> bool) -> Range<usize> {
        from..from + run(self.bytes(from), test)
    }

    fn after_separator(&self, at: usize) -> usize {
        self.span(at, is_separator).end
    }

    fn push(&mut self, at: Range<usize>, meaning: Meaning) {
        self.read.pieces.push(Piece::new(at, meaning));
    }

    /// Reads the number and returns where the suffixes begin. `6232RS` is 6232 with RS, or if `split_seal` 623 with 2RS.
    pub fn number(&mut self, split_seal: bool) -> usize {
        let start = self.makers_prefix(0);
        if let Some(end) = self.iso_355(start) {
            return end;
        }
        let mut ring = self.ring(start);
        let text = self.text;
        if ring.digits.is_empty() {
            self.read.stem.push_str(text);
            return text.len();
        }
        let fused = ring.digits.len() > 3 && starts_with_seal(self.bytes(ring.digits.end - 1));
        self.read.has_fused_seal = fused;
        if fused && split_seal {
            ring.digits.end -= 1;
            ring.letters = ring.digits.end..ring.digits.end;
        }
        let prefix = &text[ring.prefix.clone()];
        if let Some(end) = self.iso(&ring) {
            end
        } else if is_abma_prefix(prefix) && ring.digits.len() > 4 || matches!(prefix, "" | "A" | "EE") {
            self.abma(&ring)
        } else {
            self.read.stem.extend([prefix, &text[ring.digits.clone()]]);
            self.push(start..ring.digits.end, Meaning::UnknownNumber);
            ring.digits.end
        }
    }

    /// Passes over a prefix that leaves the size as it is.
    fn makers_prefix(&mut self, at: usize) -> usize {
        let (length, meaning) = match self.bytes(at) {
            [b'4', b'T', _, ..] | [b'H', b'R' | b'C', b' ' | b'-' | b'3', ..] => (2, Meaning::MakersPrefix),
            [b'K', b'-', ..] => (1, Meaning::MakersPrefix),
            [b'E', b'C', b'B', _, ..] => (3, Meaning::CaseHardenedInner),
            [b'E', b'C', b'D', _, ..] => (3, Meaning::CaseHardened),
            _ => return at,
        };
        self.push(at..at + length, meaning);
        self.after_separator(at + length)
    }

    fn ring(&self, start: usize) -> Ring {
        let prefix = self.span(start, u8::is_ascii_uppercase);
        let digits = self.span(self.after_separator(prefix.end), u8::is_ascii_digit);
        let gap = usize::from(matches!(self.bytes(digits.end), [b' ' | b'-', ..]));
        let letters = self.span(digits.end + gap, u8::is_ascii_uppercase);
        let is_suffix = letters.len() > 2
            || matches!(self.bytes(letters.start), [b'Q', ..])
            || matches!(self.bytes(letters.end), [b'0'..=b'9', ..] | [b' ', b'0'..=b'9', _, _, _, _, ..] if !matches!(self.bytes(letters.start), [b'A' | b'X' | b'S', b' ', ..]));
        let letters = if is_suffix || letters.is_empty() { digits.end..digits.end } else { letters };
        Ring { prefix, digits, letters }
    }

    /// `T2ED 045`: the ISO 355 series and the bore in mm.
    fn iso_355(&mut self, start: usize) -> Option<usize> {
        let [b'T', b'2'..=b'7', b'B'..=b'G', b'B'..=b'E', ..] = self.bytes(start) else { return None };
        let digits = self.span(self.after_separator(start + 4), u8::is_ascii_digit);
        self.read.bore_mm = Some(self.text[digits.clone()].parse().ok()?);
        self.read.kind = Some(TaperedRoller);
        let zeros = &"00"[..3_usize.saturating_sub(digits.len())];
        self.read.stem.extend([&self.text[start..start + 4], zeros, &self.text[digits.clone()]]);
        self.push(start..start + 4, Meaning::Iso355Series);
        self.push(digits.clone(), Meaning::BoreInMillimetres);
        Some(digits.end)
    }

    /// A number that follows the basic one and is no suffix: the bore of `230/500`, `32307/37` or `6203-12`.
    fn stated_bore(&self, after: usize) -> Option<Range<usize>> {
        let start = self.after_separator(after);
        let length = number_length(self.bytes(start));
        // A lone 2 before letters counts seals or shields, known or not.
        (length > 0 && !matches!(self.bytes(start), [b'2', b'A'..=b'Z', ..])).then_some(start..start + length)
    }

    /// `6205`, `NU 208`, `608`, `230/500`: a series and the bore.
    fn iso(&mut self, ring: &Ring) -> Option<usize> {
        let text = self.text;
        let (prefix, digits) = (&text[ring.prefix.clone()], &text[ring.digits.clone()]);
        let stated = self.stated_bore(ring.digits.end);
        let code_length = match digits.len() {
            _ if stated.is_some() && series_type(prefix, digits).is_some() => 0,
            3 if prefix.is_empty() && series_type("", digits).is_none_or(|_| digits.starts_with("62")) => 1,
            3 if prefix.is_empty() => return None,
            3.. => 2,
            _ => return None,
        };
        let (series, code) = digits.split_at(digits.len() - code_length);
        let kind = series_type(prefix, series)?;
        // 687/672 and 33281/33462 are a cone and a cup, although they begin like ISO numbers.
        let is_cup = |at: &Range<usize>| at.len() > 2 && code_length > 0;
        let is_miniature_series =
            matches!(series, "60" | "62" | "63" | "68" | "69" | "10" | "12" | "13") && code != "0";
        if stated.as_ref().is_some_and(is_cup)
            || self.bytes(ring.digits.end).starts_with(b"/K-")
            || (code_length == 1 && !is_miniature_series)
            || (code_length == 2 && prefix.is_empty() && series == "10")
        {
            return None;
        }

        self.read.kind = Some(kind);
        let is_thin_section = matches!(series, "68" | "69");
        let long_series = if is_thin_section { ["61", &series[1..]] } else { ["", series] };
        let slash = if is_thin_section && code_length == 1 { "/" } else { "" };
        self.read.stem.extend([prefix, long_series[0], long_series[1], slash, code]);
        if !prefix.is_empty() {
            self.push(ring.prefix.clone(), Meaning::Ribs);
        }
        let code_start = ring.digits.end - code_length;
        let Some(stated) = stated else {
            let code: f64 = code.parse().ok()?;
            self.read.bore_mm = Some(if code_length == 1 { code } else { coded_bore_mm(code) });
            self.push(ring.digits.start..code_start, Meaning::Series);
            self.push(
                code_start..ring.digits.end,
                if code_length == 1 { Meaning::BoreInMillimetres } else { Meaning::BoreCode },
            );
            return Some(ring.digits.end);
        };
        self.read.stem.extend(["/", &text[stated.clone()]]);
        self.push(ring.digits.clone(), Meaning::Series);
        // After a hyphen a whole number's bore is often in sixteenths of an inch, so only a slash is read.
        if code_length == 0 || (kind.has_cone_and_cup() && self.bytes(ring.digits.end).starts_with(b"/")) {
            self.read.bore_mm = text[stated.clone()].parse().ok();
            self.push(stated.clone(), Meaning::BoreInMillimetres);
        } else {
            self.push(stated.clone(), Meaning::UnknownNumber);
        }
        Some(stated.end)
    }

    /// `LM 67048/010`, `M 84548/2/510/2`, `387 A/382 A`: a cone and, in full or cut short, its cup.
    fn abma(&mut self, cone: &Ring) -> usize {
        let text = self.text;
        let (prefix, digits) = (&text[cone.prefix.clone()], &text[cone.digits.clone()]);
        self.read.stem.extend([prefix, digits, &text[cone.letters.clone()]]);
        let cup = self.cup(cone.letters.end);
        if cup.is_none() && !is_abma_prefix(prefix) {
            self.push(cone.prefix.start..cone.letters.end, Meaning::UnknownNumber);
            return cone.letters.end;
        }
        self.read.kind = Some(TaperedRoller);
        if is_abma_prefix(prefix) {
            self.push(cone.prefix.clone(), if prefix.starts_with('J') { Meaning::MetricDuty } else { Meaning::Duty });
        }
        let start = if is_abma_prefix(prefix) { cone.digits.start } else { cone.prefix.start };
        self.push(start..cone.letters.end, Meaning::Cone);
        let Some((width_end, cup)) = cup else { return cone.letters.end };
        suffix::read(text, cone.letters.end..width_end, self.read.kind, &mut self.read.pieces);
        let cup_prefix = if cup.prefix.is_empty() { prefix } else { &text[cup.prefix.clone()] };
        let left_out = &digits[..digits.len().saturating_sub(cup.digits.len())];
        self.read.stem.extend(["/", cup_prefix, left_out, &text[cup.digits.clone()], &text[cup.letters.clone()]]);
        self.push(cup.prefix.start..cup.letters.end, Meaning::Cup);
        cup.letters.end
    }

    /// The cup that follows a cone, and where the cone's width suffixes end.
    fn cup(&self, mut at: usize) -> Option<(usize, Ring)> {
        // A width suffix such as /2 or /W is short and stands between two slashes, with the cup still to come.
        while let [b'/', rest @ ..] = self.bytes(at) {
            let length = run(rest, |byte| *byte != b'/');
            let is_width = matches!(&rest[..length], [_] | [b'-', _] | [_, b'A'..=b'C'])
                || (length == 2
                    && rest[length..].iter().filter(|byte| byte.is_ascii_digit()).count() > 2
                    && !matches!(rest[length..], [b'/', b'Q' | b'V' | b'C', ..]));
            if !is_width || length == rest.len() {
                break;
            }
            at += 1 + length;
        }
        let start = self.after_separator(at);
        let cup = self.ring(if self.bytes(start).starts_with(b"K-") { start + 2 } else { start });
        let prefix = &self.text[cup.prefix.clone()];
        let has_prefix = (is_abma_prefix(prefix) || matches!(prefix, "A" | "EE")) && cup.digits.len() > 3;
        (has_prefix || (prefix.is_empty() && cup.digits.len() > 1)).then_some((at, cup))
    }
}
