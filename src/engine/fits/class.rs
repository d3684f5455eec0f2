//! The name of an ISO 286 tolerance class.

use std::fmt;

use crate::{InputError, input_error};

const LETTERS: &str = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Part {
    Shaft,
    Hole,
}

/// Such as `k6` or `JS7`. Whether it exists at a given size is for the tables to say.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Class {
    pub part: Part,
    /// In lower case, for holes too.
    pub letter: &'static str,
    /// IT01 is −1.
    pub grade: i8,
}

impl Class {
    pub const fn shaft(letter: &'static str, grade: i8) -> Self {
        Self { part: Part::Shaft, letter, grade }
    }

    pub const fn hole(letter: &'static str, grade: i8) -> Self {
        Self { part: Part::Hole, letter, grade }
    }

    /// Reads a class whose first letter tells a hole (`H7`, also `Js7`) from a shaft (`h7`).
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let (letters, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
        let letter = LETTERS.split(' ').find(|letter| letter.eq_ignore_ascii_case(letters.trim_end()))?;
        let grade = match digits.as_bytes() {
            b"01" => -1,
            [b'0', _, ..] => return None,
            _ => digits.parse().ok().filter(|grade| *grade <= 18)?,
        };
        let part = if text.starts_with(|c: char| c.is_ascii_uppercase()) { Part::Hole } else { Part::Shaft };
        Some(Self { part, letter, grade })
    }

    pub fn read(text: &str, field: &str) -> Result<Self, InputError> {
        Self::parse(text).ok_or_else(|| input_error!("unknown_class", field).with("class", text))
    }

    /// Refuses the other part's case rather than mend it: `P6` for a shaft may be a slip, or the wrong box.
    pub fn read_for(part: Part, text: &str, field: &str) -> Result<Self, InputError> {
        let class = Self::read(text, field)?;
        let error = match part {
            _ if class.part == part => return Ok(class),
            Part::Shaft => input_error!("not_a_shaft_class", field),
            Part::Hole => input_error!("not_a_hole_class", field),
        };
        Err(error.with("class", text).with("other", Self { part, ..class }.to_string()))
    }

    pub fn grade_name(self) -> String {
        if self.grade < 0 { "01".to_owned() } else { self.grade.to_string() }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.part {
            Part::Shaft => out.write_str(self.letter)?,
            Part::Hole => out.write_str(&self.letter.to_ascii_uppercase())?,
        }
        out.write_str(&self.grade_name())
    }
}
