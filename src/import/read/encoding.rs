//! From bytes to text.

use std::borrow::Cow;

use raceway::{InputError, input_error};

use crate::Encoding;

include!(concat!(env!("OUT_DIR"), "/code_pages.rs"));

/// Ą ą Ł ł Ś ś ź Ż ż in Windows-1250. In Windows-1252 they are signs, or letters that are rare inside a word.
const POLISH_LETTERS: &[u8] = b"\xA5\xB9\xA3\xB3\x8C\x9C\x9F\xAF\xBF";

pub fn decode(bytes: &[u8], chosen: Option<Encoding>) -> Result<(Cow<'_, str>, Encoding), InputError> {
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(input_error!("old_workbook", "file"));
    }
    let (encoding, bytes) = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => (Encoding::Utf8, rest),
        [0xFF, 0xFE, rest @ ..] => (Encoding::Utf16Le, rest),
        [0xFE, 0xFF, rest @ ..] => (Encoding::Utf16Be, rest),
        _ => (chosen.unwrap_or_else(|| guess(bytes)), bytes),
    };
    let by_table = |upper: &[char; 128]| {
        let letter = |&byte: &u8| byte.checked_sub(128).map_or(char::from(byte), |at| upper[usize::from(at)]);
        Some(bytes.iter().map(letter).collect())
    };
    let by_pairs = |unit: fn([u8; 2]) -> u16| {
        let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
        char::decode_utf16(units).map(Result::ok).collect::<Option<String>>().map(Cow::Owned)
    };
    let text = match encoding {
        Encoding::Utf8 if chosen.is_none() => Some(String::from_utf8_lossy(bytes)),
        Encoding::Utf8 => str::from_utf8(bytes).ok().map(Cow::Borrowed),
        Encoding::Utf16Le => by_pairs(u16::from_le_bytes),
        Encoding::Utf16Be => by_pairs(u16::from_be_bytes),
        Encoding::Windows1250 => by_table(&WINDOWS_1250),
        Encoding::Windows1251 => by_table(&WINDOWS_1251),
        Encoding::Windows1252 => by_table(&WINDOWS_1252),
    };
    let text = text.ok_or_else(|| input_error!("wrong_encoding", "encoding").with("encoding", encoding))?;
    let is_binary = text.trim_end_matches('\0').chars().take(4000).any(|letter| letter <= '\u{8}');
    let is_document = ["%PDF", "<", "{"].iter().any(|start| text.trim_start().starts_with(start));
    if is_binary || is_document { Err(input_error!("not_a_table", "file")) } else { Ok((text, encoding)) }
}

fn guess(bytes: &[u8]) -> Encoding {
    let start = &bytes[..bytes.len().min(400)];
    let has_zeros =
        |from: usize| start.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count() > start.len() / 8;
    let count = |length: usize, test: fn(&[u8]) -> bool| bytes.windows(length).filter(|run| test(run)).count();
    let is_polish = |pair: &[u8]| {
        // ć at the end of a word, as in "ilość", and ę or ń after a letter.
        (POLISH_LETTERS.contains(&pair[0]) && pair[1].is_ascii_alphabetic())
            || (pair[0].is_ascii_alphabetic() && b"\xB9\x9C\x9F\xBF\xEA\xF1\xE6\xCA\xD1\xC6".contains(&pair[1]))
    };
    // à â ç è é, which Polish lacks.
    let is_western = |one: &[u8]| b"\xE0\xE2\xE7\xE8\xE9".contains(&one[0]);
    match () {
        () if has_zeros(1) => Encoding::Utf16Le,
        () if has_zeros(0) => Encoding::Utf16Be,
        () if is_mostly_utf8(bytes) => Encoding::Utf8,
        () if count(5, |run| run.iter().all(|&byte| byte >= 0xC0)) > 0 => Encoding::Windows1251,
        () if count(2, is_polish) > count(1, is_western) => Encoding::Windows1250,
        () => Encoding::Windows1252,
    }
}

/// A stray byte costs one letter, and not every accent in the file.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        strays += usize::from(!chunk.invalid().is_empty());
    }
    strays == 0 || letters > 2 * strays
}
