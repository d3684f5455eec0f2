//! What other makers call a bearing.

use serde::Serialize;

use super::{Designation, Meaning, Piece};
use crate::Code;
use crate::Maker::{self, Fag, Nsk, Ntn, Skf, Timken};
use crate::profile::Spellings;
use crate::tables::{seal_equivalents, suffix_equivalents};

/// A designation in one maker's spelling. It says nothing of whether that maker builds the bearing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MakersName {
    pub maker: &'static str,
    pub designation: String,
    /// The suffixes for which no code of this maker is known, and which the designation therefore lacks.
    pub left_out: Vec<String>,
}

/// Where a code stands in a name.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Design,
    Taper,
    Clearance,
    Other,
}

fn place(piece: &Piece) -> Place {
    match piece.meaning {
        Meaning::Taper | Meaning::Taper30 => Place::Taper,
        Meaning::OneShield | Meaning::TwoShields | Meaning::OneSeal | Meaning::TwoSeals => Place::Design,
        _ if piece.meaning.cage().is_some() => Place::Design,
        _ if piece.code.starts_with('C') => Place::Clearance,
        _ => Place::Other,
    }
}

/// A maker's code for one of Timken's spherical roller codes (Timken, table 27).
fn spherical_code(maker: Maker, timken: &'static str) -> Option<&'static str> {
    if maker == Timken {
        return Some(if timken == "K30" { "K" } else { timken });
    }
    let row = suffix_equivalents::ROWS.iter().find(|row| row.timken == timken)?;
    let codes = match maker {
        Skf => row.skf,
        Fag => row.fag,
        _ => row.nsk,
    };
    codes.split_ascii_whitespace().next().filter(|code| !code.ends_with('#'))
}

/// A maker's code for a deep groove bearing's seals. Clearance and precision classes are the same everywhere.
fn ball_code(maker: Maker, piece: &Piece) -> Option<&'static str> {
    if matches!(piece.meaning, Meaning::ClearanceSmaller | Meaning::ClearanceGreater | Meaning::Precision) {
        return Some(piece.value);
    }
    let row = seal_equivalents::ROWS.iter().find(|row| row.meaning == piece.meaning.code())?;
    Some(match maker {
        Skf => row.skf,
        Fag => row.fag,
        Nsk => row.nsk,
        _ => row.ntn,
    })
}

impl Designation {
    pub(crate) fn spellings(&self) -> Spellings {
        self.kind.map_or(Spellings::NotCovered, |kind| kind.naming().spellings)
    }

    /// The same bearing as other makers spell it: for spherical roller bearings, and deep groove bearings with seals.
    ///
    /// `row` is the catalogue's designation, which supplies the cage unless this one names another material.
    pub(crate) fn at_other_makers(&self, row: &Self) -> Vec<MakersName> {
        let makers = match self.spellings() {
            Spellings::SphericalCodes => [Timken, Skf, Fag, Nsk],
            Spellings::SealCodes if self.variant().sealing.is_some() => [Skf, Fag, Nsk, Ntn],
            Spellings::SealCodes | Spellings::NotCovered => return Vec::new(),
        };
        let is_cage = |piece: &&Piece| piece.meaning.cage().is_some();
        let (typed_cage, own_cage) = (self.pieces.iter().rfind(is_cage), row.pieces.iter().find(is_cage));
        let other_cage =
            typed_cage.filter(|typed| own_cage.is_none_or(|own| own.meaning.cage() != typed.meaning.cage()));
        let mut pieces: Vec<&Piece> = other_cage.or(own_cage).into_iter().collect();
        pieces.extend(self.suffixes().filter(|piece| !is_cage(piece) && piece.meaning != Meaning::ClearanceNormal));
        makers.into_iter().map(|maker| self.spelled_by(maker, &pieces)).collect()
    }

    fn spelled_by(&self, maker: Maker, pieces: &[&Piece]) -> MakersName {
        use Place::*;
        let is_spherical = self.spellings() == Spellings::SphericalCodes;
        let is_fag_cage = maker == Fag && is_spherical && pieces.first().is_some_and(|cage| cage.code != "EJ");
        let order = match maker {
            _ if maker == Timken || is_fag_cage => [Taper, Design, Other, Clearance],
            Skf => [Design, Taper, Clearance, Other],
            _ => [Design, Taper, Other, Clearance],
        };
        let mut name = MakersName { maker: maker.code(), designation: self.stem.clone(), left_out: Vec::new() };
        if matches!(maker, Nsk | Ntn) && (self.stem.starts_with("618") || self.stem.starts_with("619")) {
            name.designation = ["6", &self.stem[2..3], self.stem[3..].trim_start_matches('/')].concat();
        }
        let number_length = name.designation.len();
        for wanted in order {
            for piece in pieces.iter().filter(|piece| place(piece) == wanted) {
                let Some(code) = self.code_at(maker, piece) else {
                    // A cage taken from the catalogue's row has no text here.
                    let text = if piece.code.is_empty() || piece.foreign { self.text_of(piece) } else { piece.code };
                    name.left_out.push(text.to_owned());
                    continue;
                };
                let suffixes = &name.designation[number_length..];
                name.designation += match (maker, wanted) {
                    (Fag, _) => "-",
                    (Skf, Design | Taper) if suffixes.is_empty() => {
                        if is_spherical {
                            " "
                        } else {
                            "-"
                        }
                    }
                    (Skf, Clearance | Other) if !suffixes.contains('/') => "/",
                    _ => "",
                };
                name.designation += code;
            }
        }
        name
    }

    fn code_at(&self, maker: Maker, piece: &Piece) -> Option<&'static str> {
        if self.spellings() != Spellings::SphericalCodes {
            return ball_code(maker, piece);
        }
        // Timken writes K for both tapers; the others write K30 for the 1:30 of the 24 series.
        let code = match place(piece) {
            Place::Taper => {
                if self.stem.starts_with("24") {
                    "K30"
                } else {
                    "K"
                }
            }
            _ if piece.meaning == Meaning::Groove && piece.code == "D1" => "W33",
            _ => piece.code,
        };
        let is_timkens = code.starts_with(['W', 'Y']) || suffix_equivalents::ROWS.iter().any(|row| row.timken == code);
        spherical_code(maker, code).filter(|_| is_timkens)
    }
}
