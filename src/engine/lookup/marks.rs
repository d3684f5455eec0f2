//! The suffixes of a designation in a form that compares quickly, whichever maker spelled them.

use crate::Code;
use crate::designation::{Designation, Meaning, Piece};

/// For each suffix its meaning in the top byte and a hash of its value below.
#[derive(Clone, Debug, Default)]
pub(super) struct Marks(Vec<u32>);

fn meaning(mark: u32) -> Meaning {
    Meaning::ALL[(mark >> 24) as usize]
}

fn mark(designation: &Designation, piece: &Piece) -> u32 {
    let value = match piece.meaning {
        Meaning::Unknown | Meaning::OtherSize | Meaning::PairWidth | Meaning::AxialClearance => {
            designation.text_of(piece)
        }
        _ => piece.value,
    };
    let hash = value.bytes().fold(0_u32, |hash, byte| hash.wrapping_mul(131).wrapping_add(byte.into()));
    (piece.meaning.index() as u32) << 24 | hash & 0xFF_FFFF
}

impl Marks {
    pub fn of(designation: &Designation) -> Self {
        let mut marks = Vec::new();
        for piece in designation.pieces.iter().filter(|piece| !piece.meaning.is_basic()) {
            let mark = mark(designation, piece);
            if !marks.contains(&mark) {
                marks.push(mark);
            }
            // The number in DB31 tells the spacers' design, which is kept apart so that a plain DB still fits.
            if matches!(piece.code, "DB" | "DF" | "DT") && piece.at.len() > 2 {
                marks.push(self::mark(designation, &Piece { meaning: Meaning::Unknown, ..piece.clone() }));
            }
        }
        Self(marks)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn has_piece(&self, designation: &Designation, piece: &Piece) -> bool {
        self.0.contains(&mark(designation, piece))
    }

    /// How many of these the other has too.
    pub fn shared_with(&self, other: &Self) -> usize {
        self.0.iter().filter(|mark| other.0.contains(mark)).count()
    }

    /// Whether both name the same design of cage.
    pub fn shares_cage_with(&self, other: &Self) -> bool {
        self.0.iter().any(|&mark| meaning(mark).cage().is_some() && other.0.contains(&mark))
    }

    /// Whether one of these, of a meaning that passes the test, is not among the other's.
    pub fn any_beyond(&self, other: &Self, test: fn(Meaning) -> bool) -> bool {
        self.0.iter().any(|&mark| test(meaning(mark)) && !other.0.contains(&mark))
    }
}
