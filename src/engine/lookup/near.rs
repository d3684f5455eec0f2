//! What someone may have meant by a designation that names nothing.

use super::index::{List, Role};
use super::parts;
use super::resolve::Resolution;
use super::results::{Collector, Design, Match};
use crate::designation::text::{self, Cleaned};
use crate::designation::{Designation, Meaning};

/// Longer numbers are not tried for slips.
const LONGEST_NUMBER: usize = 20;
/// How many later words of a query are tried as its designation.
const MOST_WORDS: usize = 8;

/// Whether an unknown suffix is the row's own with one wrong letter, as in 22238EN.
pub(super) fn is_slip(list: &List<'_>, resolution: &Resolution, key: &[u8]) -> bool {
    let first_suffix = resolution.typed.suffixes().next();
    let Some(unknown) = first_suffix.filter(|piece| piece.meaning == Meaning::Unknown && piece.at.len() > 1) else {
        return false;
    };
    let typed_length = text::key(&resolution.typed.text[..unknown.at.end]).len();
    let is_one_off = |row: u32| {
        let own = text::key(&Cleaned::new(&list.rows[row as usize].designation).text);
        own.len() >= typed_length
            && own.iter().zip(key).take(typed_length).filter(|(own, typed)| own != typed).count() == 1
    };
    !resolution.is_named() && resolution.candidates.iter().take_while(|next| next.fits).any(|next| is_one_off(next.row))
}

/// The text with digits for the letters that look like them: O and I beside a digit, and S, B, Z and L between two.
fn with_digits_restored(text: &str) -> String {
    let mut bytes = text.as_bytes().to_vec();
    for at in 0..bytes.len() {
        let after_digit = at > 0 && bytes[at - 1].is_ascii_digit();
        let before_digit = bytes.get(at + 1).is_some_and(|next| next.is_ascii_digit() || *next == b'O');
        let within_number = at < 5 && (after_digit && before_digit);
        bytes[at] = match bytes[at] {
            b'O' if after_digit || before_digit => b'0',
            b'I' if after_digit || before_digit => b'1',
            b'L' if within_number => b'1',
            b'Z' if within_number => b'2',
            b'S' if within_number || (after_digit && at == 3) => b'5',
            b'B' if within_number || (after_digit && at == 3) => b'8',
            other => other,
        };
    }
    String::from_utf8(bytes).unwrap_or_default()
}

pub(super) fn add(found: &mut Collector<'_, '_>, cleaned: &Cleaned, typed: &Designation) {
    let named = |found: &mut Collector<'_, '_>, text: &str| {
        if !found.has_any() && text != cleaned.text {
            found.add_named(&Cleaned { text: text.to_owned(), maker: cleaned.maker }, Match::Near);
            parts::add(found, &text::key(text), Match::Near);
        }
    };
    let text = cleaned.text.as_str();
    named(found, &with_digits_restored(text));
    if text.contains("0H") {
        named(found, &text.replace("0H", "OH"));
    }
    if text.starts_with('A') {
        named(found, &if text.contains("HX") { text.replacen("HX", "H", 1) } else { text.replacen('H', "HX", 1) });
    }
    if let Some((first, second)) = typed.stem.split_once('/') {
        // The cup before its cone, a cup that is not listed, or a bore after a whole number.
        named(found, &[second, "/", first].concat());
        named(found, first);
        if !found.has_any() && typed.has(Meaning::Cup) {
            let number = first.trim_end_matches(|last: char| last.is_ascii_uppercase());
            found.add_beginning(number.as_bytes(), Match::Near);
        }
    }
    // A part with a suffix of its maker's: H 2328 G, HMV 24E.
    if !found.has_any() && typed.kind().is_none() && typed.stem.len() < text.len() {
        parts::add(found, typed.stem.as_bytes(), Match::Near);
    }
    // A prefix, a quantity or words before the number: SS6205, 2 x 6205, pump 6205.
    let bytes = text.as_bytes();
    let begins_word = |&at: &usize| {
        let (before, here) = (bytes[at - 1], bytes[at]);
        here.is_ascii_alphanumeric()
            && (text::is_separator(&before) || (here.is_ascii_digit() && !before.is_ascii_digit()))
    };
    for start in (1..bytes.len()).filter(begins_word).take(MOST_WORDS) {
        if !found.has_any() && text.len() - start > 2 {
            found.add_named(&Cleaned { text: text[start..].to_owned(), maker: cleaned.maker }, Match::Near);
        }
    }
    if !found.has_any() && (4..=LONGEST_NUMBER).contains(&typed.stem.len()) {
        add_one_slip_away(found, typed);
    }
}

/// Adds the rows whose number differs by two swapped characters, or a wrong, a surplus or a missing one.
fn add_one_slip_away(found: &mut Collector<'_, '_>, typed: &Designation) {
    // A number that names a type is more likely a size that is not listed than a slip for another type.
    let (stem, kind) = (typed.stem.as_bytes(), typed.kind());
    let mut changed = Vec::with_capacity(stem.len() + 1);
    let mut try_with = |at: usize, removed: usize, inserted: &[u8]| {
        changed.clear();
        for part in [&stem[..at], inserted, &stem[at + removed..]] {
            changed.extend_from_slice(part);
        }
        for (list_at, list) in found.results.lists.iter().enumerate() {
            for entry in list.keys.equal(&changed).iter().filter(|entry| matches!(entry.role, Role::Stem | Role::Cone))
            {
                if kind.is_none_or(|kind| kind == list.rows[entry.row as usize].kind) {
                    found.add(list_at, entry.row, Match::Near, Design::Own);
                }
            }
        }
    };
    for at in (0..stem.len() - 1).rev() {
        try_with(at, 2, &[stem[at + 1], stem[at]]);
    }
    for at in (0..stem.len()).rev() {
        let others = if stem[at].is_ascii_uppercase() { b'A'..=b'Z' } else { b'0'..=b'9' };
        // The neighbouring sizes come first.
        for step in 1..others.len() as u8 {
            for other in [stem[at].wrapping_sub(step), stem[at].wrapping_add(step)] {
                if others.contains(&other) {
                    try_with(at, 1, &[other]);
                }
            }
        }
    }
    for at in (0..stem.len()).rev() {
        try_with(at, 1, &[]);
    }
    for at in (0..stem.len()).rev() {
        for digit in b'0'..=b'9' {
            try_with(at, 0, &[digit]);
        }
    }
}
