//! Cuts the text after the basic number into the makers' codes.

use std::ops::Range;
use std::sync::LazyLock;

use super::text::{is_separator, run, starts_with_seal};
use super::{Meaning, Piece};
use crate::profile::Spellings;
use crate::tables::{suffix_equivalents, suffixes};
use crate::{BearingType, Code};

/// A known code. One that ends in `#` in its table takes a number: `DB31`, `C220`.
struct Suffix {
    code: &'static str,
    numbered: bool,
    /// One bit for each bearing type that uses the code.
    types: u64,
    meaning: Option<Meaning>,
    value: &'static str,
    /// The codes that it stands for, or includes.
    includes: &'static str,
    /// Whether it is another maker's name for the Timken code in `includes`.
    foreign: bool,
}

const _: () = assert!(BearingType::ALL.len() <= u64::BITS as usize, "a Suffix keeps one bit for each");

fn type_bit(kind: BearingType) -> u64 {
    1 << kind.single().index()
}

/// Every code, filed under its first character, longest first.
static SUFFIXES: LazyLock<Vec<Vec<Suffix>>> = LazyLock::new(|| {
    let mut filed: Vec<Vec<Suffix>> = (0..=b'Z').map(|_| Vec::new()).collect();
    let mut add = |code: &'static str, types, meaning, value, includes, foreign| {
        let (code, numbered) = code.strip_suffix('#').map_or((code, false), |code| (code, true));
        let list = &mut filed[usize::from(code.as_bytes()[0])];
        let at = list.partition_point(|other| other.code.len() >= code.len());
        list.insert(at, Suffix { code, numbered, types, meaning, value, includes, foreign });
    };
    for row in suffixes::ROWS {
        let types = row.types.split(' ').filter_map(BearingType::from_code).map(type_bit).sum();
        add(
            row.code,
            if types == 0 { u64::MAX } else { types },
            Meaning::from_code(row.meaning),
            row.value,
            row.includes,
            false,
        );
    }
    let spelled_alike = BearingType::ALL.iter().filter(|kind| kind.naming().spellings == Spellings::SphericalCodes);
    let types = spelled_alike.fold(0, |types, &kind| types | type_bit(kind));
    for row in suffix_equivalents::ROWS {
        for code in [row.skf, row.fag, row.nsk].into_iter().flat_map(str::split_ascii_whitespace) {
            add(code, types, None, "", row.timken, true);
        }
    }
    filed
});

fn candidates(text: &[u8], types: u64) -> impl Iterator<Item = &'static Suffix> {
    let list = text.first().and_then(|&first| SUFFIXES.get(usize::from(first)));
    list.into_iter().flatten().filter(move |suffix| suffix.types & types != 0)
}

/// The length of the number at the start of the text, with its decimals.
pub(super) fn number_length(text: &[u8]) -> usize {
    let whole = run(text, u8::is_ascii_digit);
    match &text[whole..] {
        [b'.', rest @ ..] if whole > 0 && run(rest, u8::is_ascii_digit) == 1 && !starts_with_seal(rest) => whole + 2,
        _ => whole,
    }
}

/// How much of the text a code covers. A space may stand before its digits: `VE 553`, `C 3`.
fn covered(suffix: &Suffix, text: &[u8]) -> Option<usize> {
    let mut at = 0;
    for byte in suffix.code.bytes() {
        if at > 0 && byte.is_ascii_digit() && text.get(at) == Some(&b' ') && !starts_with_seal(&text[at + 1..]) {
            at += 1;
        }
        if text.get(at) != Some(&byte) {
            return None;
        }
        at += 1;
    }
    if !suffix.numbered {
        return Some(at);
    }
    let digits = number_length(&text[at..]);
    let least = if suffix.code == "C" { 2 } else { 1 };
    (digits >= least && !starts_with_seal(&text[at..])).then_some(at + digits)
}

/// The known code at the start of the text, and its length.
fn known(text: &[u8], types: u64, depth: u8) -> Option<(&'static Suffix, usize)> {
    candidates(text, types).find_map(|suffix| {
        let length = covered(suffix, text)?;
        let rest = &text[length..];
        let ends_here = match rest.first() {
            None => true,
            Some(next) if is_separator(next) => true,
            // C35 is not C3.
            Some(next) if next.is_ascii_digit() => starts_with_seal(rest),
            // A single letter counts only before another code, or the K of any word would make a bore tapered.
            Some(next) if length == 1 => {
                let is_variant_number = matches!(next, b'W' | b'V') && rest.iter().take(3).any(u8::is_ascii_digit);
                is_variant_number || (depth < 4 && known(rest, types, depth + 1).is_some())
            }
            Some(_) => true,
        };
        ends_here.then_some((suffix, length))
    })
}

/// An unknown code is letters and their digits, or digits and their letters: the grease code 5K has no taper in it.
fn unknown_length(text: &[u8]) -> usize {
    let is_letter = |byte: &u8| !byte.is_ascii_digit() && !is_separator(byte);
    match run(text, is_letter) {
        0 => run(text, |byte| !is_separator(byte)),
        letters if starts_with_seal(&text[letters..]) => letters,
        letters => letters + run(&text[letters..], u8::is_ascii_digit),
    }
}

/// Adds the pieces of one code: its own meaning, and those of the codes that it includes.
fn expand(suffix: &Suffix, piece: &Piece, types: u64, pieces: &mut Vec<Piece>) {
    if let Some(meaning) = suffix.meaning {
        pieces.push(Piece { meaning, value: suffix.value, ..piece.clone() });
    }
    for code in suffix.includes.split_ascii_whitespace() {
        if let Some(included) = candidates(code.as_bytes(), types).find(|other| other.code == code && !other.foreign) {
            expand(included, piece, types, pieces);
        }
    }
}

/// Reads `text[span]` as suffixes of a bearing of this type. What is not known becomes a piece that says so.
pub(super) fn read(text: &str, span: Range<usize>, kind: Option<BearingType>, pieces: &mut Vec<Piece>) {
    // Of an unknown type only the codes that mean the same for most types can be trusted.
    let types = type_bit(kind.unwrap_or(BearingType::USUAL));
    let (bytes, mut at) = (&text.as_bytes()[..span.end], span.start);
    while at < span.end {
        let rest = &bytes[at..];
        if let Some((suffix, length)) = known(rest, types, 0) {
            let code = if suffix.foreign { suffix.includes } else { suffix.code };
            let piece = Piece { code, foreign: suffix.foreign, ..Piece::new(at..at + length, Meaning::Unknown) };
            expand(suffix, &piece, types, pieces);
            at += length;
        } else if is_separator(&rest[0]) {
            at += 1;
        } else {
            let end = at + unknown_length(rest);
            match pieces.last_mut() {
                Some(last) if last.meaning == Meaning::Unknown && last.at.end == at => last.at.end = end,
                _ => pieces.push(Piece::new(at..end, Meaning::Unknown)),
            }
            at = end;
        }
    }
}

/// Whether an unknown code after an ISO number states another size: a bore such as `5/8`, `-10` or `16MM`, or X1 to X3.
pub(super) fn states_a_size(text: &[u8], at: Range<usize>) -> bool {
    let code = &text[at.clone()];
    let digits = run(code, u8::is_ascii_digit);
    // A longer number after a space is a standard's or a maker's: DIN 625.
    let is_bore =
        matches!(&code[digits..], b"" | b"MM") && digits > 0 && (digits < 3 || !text[..at.start].ends_with(b" "));
    is_bore
        || (0..code.len()).any(|at| matches!(code[at..], [b'X', b'1'..=b'3'] | [b'X', b'1'..=b'3', b'A'..=b'Z', ..]))
}
