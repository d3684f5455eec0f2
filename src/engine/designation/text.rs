//! Brings typed text into one spelling.

use crate::{Code, Maker};

pub(super) fn is_maker(word: &str) -> bool {
    Maker::named(word).is_some()
}

/// Words of a parts list or a shop's title that say nothing about which bearing is meant.
const FILLERS: &[&str] = &[
    "BEARING",
    "BEARINGS",
    "BRG",
    "BALL",
    "ROLLER",
    "DEEP",
    "GROOVE",
    "SPHERICAL",
    "TAPERED",
    "TAPER",
    "CYLINDRICAL",
    "ANGULAR",
    "CONTACT",
    "THRUST",
    "SELF",
    "ALIGNING",
    "EXPLORER",
    "KULKOWE",
    "STOZKOWE",
    "BARYLKOWE",
    "WALCOWE",
    "WAHLIWE",
    "LOZYSKO",
    "LOZYSKA",
    "SLEEVE",
    "ADAPTER",
    "SPANNHULSE",
    "TULEJA",
    "DIN",
];

/// The capital that a letter stands for: without its accent, and Latin for a Cyrillic letter of the same shape.
fn plain_capital(letter: char) -> char {
    const FROM: &str = "ÄÖÜĄĆĘŁŃÓŚŹŻАВЕКМНОРСТХ";
    const TO: &[u8] = b"AOUACELNOSZZABEKMHOPCTX";
    if letter.is_ascii() {
        return letter.to_ascii_uppercase();
    }
    let capital = letter.to_uppercase().next().unwrap_or(letter);
    match capital {
        '×' => 'X',
        '‐'..='―' | '−' => '-',
        '⁄' | '∕' => '/',
        '″' | '”' | '“' => '"',
        '！'..='～' => char::from_u32(capital as u32 - 0xFEE0).unwrap_or(capital),
        _ => FROM.chars().position(|from| from == capital).map_or(capital, |at| TO[at] as char),
    }
}

/// The text in capitals, with look-alikes replaced and invisible characters dropped.
pub(crate) fn capitals(text: &str) -> String {
    let mut capitals = String::with_capacity(text.len());
    for letter in text.chars() {
        if !matches!(letter, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}') {
            capitals.push(plain_capital(letter));
        }
    }
    capitals
}

fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || (!character.is_ascii() && character.is_alphanumeric())
}

/// A designation without the words around it: capitals and digits, parted by one space, `-`, `.`, `/` or `/-`.
#[derive(Clone, Debug)]
pub(crate) struct Cleaned {
    pub text: String,
    pub maker: Option<Maker>,
}

impl Cleaned {
    pub fn new(typed: &str) -> Self {
        Self::of_capitals(&capitals(typed))
    }

    pub fn of_capitals(mut rest: &str) -> Self {
        let mut cleaned = Self { text: String::with_capacity(rest.len()), maker: None };
        while let Some(start) = rest.find(is_word_character) {
            let (gap, tail) = rest.split_at(start);
            let (word, tail) = tail.split_at(tail.find(|next| !is_word_character(next)).unwrap_or(tail.len()));
            rest = tail;
            let word = cleaned.without_maker(word);
            let is_filler =
                word.len() > 2 && word.as_bytes()[0] > b'9' && (FILLERS.contains(&word) || word.ends_with("LAGER"));
            if word.is_empty() || is_filler {
                continue;
            }
            let is_parted_seal = (word.starts_with("RS") || word == "Z")
                && matches!(cleaned.text.as_bytes(), [.., b'0'..=b'9', b' ' | b'-' | b'/', b'2']);
            if !cleaned.text.is_empty() && !is_parted_seal {
                cleaned.text.push_str(separator(gap));
            }
            cleaned.text.push_str(word);
        }
        cleaned
    }

    /// Takes a maker's name off a word, also where it was typed without a space: `SKF6205`, `6205SKF`.
    fn without_maker<'a>(&mut self, word: &'a str) -> &'a str {
        let bytes = word.as_bytes();
        let (head, tail) = (
            run(bytes, u8::is_ascii_uppercase),
            bytes.iter().rev().take_while(|byte| byte.is_ascii_uppercase()).count(),
        );
        if head < 3 && tail < 3 {
            return word;
        }
        for &maker in Maker::ALL {
            let (name, length) = (maker.code(), maker.code().len());
            let rest =
                if length <= head && word[..length].eq_ignore_ascii_case(name) && (length == head || head < word.len())
                {
                    &word[length..]
                } else if length == tail && word[word.len() - length..].eq_ignore_ascii_case(name) {
                    &word[..word.len() - length]
                } else {
                    continue;
                };
            self.maker = Some(maker);
            return rest;
        }
        word
    }
}

fn separator(gap: &str) -> &'static str {
    match gap {
        " " => " ",
        "." | "," => ".",
        "/-" => "/-",
        _ if gap.contains(['/', '\\', '+']) => "/",
        _ if gap.contains(['-', '_']) => "-",
        _ => " ",
    }
}

pub(crate) fn is_separator(byte: &u8) -> bool {
    matches!(byte, b' ' | b'-' | b'.' | b'/')
}

/// How many bytes at the start pass a test.
pub(crate) fn run(bytes: &[u8], test: fn(&u8) -> bool) -> usize {
    bytes.iter().position(|byte| !test(byte)).unwrap_or(bytes.len())
}

/// Whether the text begins with a seal code such as `2RS` or `2Z`, whose 2 is not part of the number before it.
pub(crate) fn starts_with_seal(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [b'2', b'Z', ..]
            | [b'2', b'R', b'S' | b'Z', ..]
            | [b'2', b'H' | b'B', b'R', ..]
            | [b'2', b'N' | b'C', b'S', ..]
    )
}

/// Cleaned text as it is compared: without separators, but for those that tell 302/28 from 30228 and 623-2Z from 6232 Z.
pub(crate) fn key(cleaned: &str) -> Vec<u8> {
    let bytes = cleaned.as_bytes();
    let mut key: Vec<u8> = Vec::with_capacity(bytes.len());
    for (at, byte) in bytes.iter().enumerate() {
        let next = &bytes[at + 1..];
        if !is_separator(byte) {
            key.push(*byte);
        } else if key.last().is_some_and(u8::is_ascii_digit) && next.first().is_some_and(u8::is_ascii_digit) {
            if starts_with_seal(next) {
                key.push(b'-');
            } else if matches!(byte, b'/' | b'.') {
                key.push(*byte);
            }
        }
    }
    key
}
