//! Which rows of a list a designation names.

use super::Wanted;
use super::index::{List, Role};
use super::marks::Marks;
use super::results::{Design, is_carried};
use crate::designation::text::{self, Cleaned};
use crate::designation::{Designation, Meaning, Piece};

/// A row that has the typed basic number.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    pub row: u32,
    /// Whether the row's dimensions and load factors hold for what was typed.
    pub fits: bool,
    /// Whether the typed text is the row's own name.
    pub is_named: bool,
    /// Whether it is the very row that a link or a session holds.
    pub is_wanted: bool,
    /// Among the makers of a number, the highest comes first.
    pub precedence: u32,
    /// How much of what was typed the row has.
    agreement: usize,
    /// How many of the typed suffixes it has, the cage aside.
    shared: usize,
    /// How many suffixes the row has that were not typed.
    surplus: usize,
}

/// What a list makes of a designation.
#[derive(Debug)]
pub(super) struct Resolution {
    pub typed: Designation,
    /// Best first.
    pub candidates: Vec<Candidate>,
    /// Whether the rows that fit equally well differ in size, so that none can be chosen.
    pub is_ambiguous: bool,
    /// Whether the typed seals make the bearing wider than its row.
    pub is_widened: bool,
}

impl Resolution {
    /// The row that the designation names.
    pub fn chosen(&self) -> Option<Candidate> {
        self.candidates.first().copied().filter(|best| best.fits && !self.is_ambiguous)
    }

    pub fn is_named(&self) -> bool {
        self.candidates.first().is_some_and(|best| best.is_named)
    }

    /// In which design to offer the candidate at a place, so that it has a name that leads back to it.
    pub fn design(&self, list: &List<'_>, place: usize, is_near: bool) -> fn(usize) -> Design {
        let (typed, candidate) = (&self.typed, &self.candidates[place]);
        let (row, own) = (&list.rows[candidate.row as usize], &list.keys.readings[candidate.row as usize].marks);
        let is_foreign = typed.maker().is_some_and(|maker| super::is_other_maker(maker, row));
        let is_added = |piece: &Piece| !piece.meaning.is_basic() && (piece.foreign || !own.has_piece(typed, piece));
        if !list.takes_suffixes || (self.is_named() && !is_foreign) || candidate.shared < self.candidates[0].shared {
            return |_| Design::Own;
        }
        // With a taper or seals that another row has, the name would lead to that one.
        let has = |row: u32, piece: &Piece| list.keys.readings[row as usize].marks.has_piece(typed, piece);
        let is_anothers = |piece: &Piece| !has(candidate.row, piece) && has(self.candidates[0].row, piece);
        if typed.pieces.iter().any(|piece| must_be_asked_for(piece.meaning) && is_anothers(piece)) {
            return |_| Design::Own;
        }
        let is_chosen = place == 0 && !self.is_ambiguous && !is_near;
        let is_typed_needed = typed.pieces.iter().any(|piece| is_added(piece) && !is_carried(piece));
        let is_carrying =
            is_foreign || typed.pieces.iter().any(|piece| is_carried(piece) && !own.has_piece(typed, piece));
        // The page must be able to say that it chose the cup, or the steep design, or another maker's row.
        let is_partial = (!typed.has(Meaning::Cup) && typed.bore_mm().is_none())
            || typed.has(Meaning::MakersPrefix)
            || own.any_beyond(&Marks::default(), |meaning| meaning == Meaning::SteepAngle);
        let is_sole = self.equals().count() == 1;
        match () {
            () if is_chosen && (is_typed_needed || (is_sole && (is_carrying || is_partial))) => Design::AsTyped,
            () if is_carrying => Design::WithSuffixes,
            () => |_| Design::Own,
        }
    }

    /// The rows that fit as well as the best one, itself included.
    pub fn equals(&self) -> impl Iterator<Item = &Candidate> {
        let best = self.candidates.first();
        let rank = |candidate: &Candidate| (candidate.precedence, candidate.is_named, candidate.agreement);
        self.candidates.iter().take_while(move |other| other.fits && best.map(rank) == Some(rank(other)))
    }
}

/// The text without the spaces in its number, as in `22 230 EM`; `None` if there are none.
pub(super) fn with_digits_joined(cleaned: &Cleaned) -> Option<Cleaned> {
    let bytes = cleaned.text.as_bytes();
    let is_gap = |at: usize| {
        bytes[at] == b' '
            && bytes[at - 1].is_ascii_digit()
            && bytes[at + 1].is_ascii_digit()
            && !text::starts_with_seal(&bytes[at + 1..])
    };
    let letters = text::run(bytes, |byte| !byte.is_ascii_digit());
    let number_end = letters + text::run(&bytes[letters..], |byte| matches!(byte, b'0'..=b'9' | b' ' | b'/'));
    (0..number_end).any(is_gap).then(|| {
        let kept = cleaned.text.char_indices().filter(|&(at, _)| at >= number_end || !is_gap(at));
        Cleaned { text: kept.map(|kept| kept.1).collect(), maker: cleaned.maker }
    })
}

/// Shields make the narrowest miniature bearings wider: 688 ZZ is 5 mm wide, 688 only 4.
fn is_widened_by_seals(typed: &Designation) -> bool {
    let below = if typed.stem.starts_with("618/") {
        10.0
    } else if typed.stem.starts_with("619/") || typed.stem == "603" {
        4.0
    } else {
        return false;
    };
    typed.bore_mm().is_some_and(|bore| bore < below) && typed.variant().sealing.is_some()
}

/// Whether a row with this suffix is another article than one asked for without it.
fn must_be_asked_for(meaning: Meaning) -> bool {
    use Meaning::*;
    matches!(meaning, FaceToFace | BackToBack | Tandem | Flange | Taper | TwoSeals)
}

impl List<'_> {
    pub(super) fn resolve(&self, cleaned: &Cleaned, key: &[u8], wanted: &Wanted<'_>) -> Resolution {
        let mut named = self.keys.equal(key).iter().filter(|entry| entry.role <= Role::BareName).peekable();
        let best_role = named.peek().map(|entry| entry.role);
        let named: Vec<u32> = named.filter(|entry| Some(entry.role) == best_role).map(|entry| entry.row).collect();
        let typed = match named.first() {
            Some(&row) => {
                let mut own = Designation::of_bearing(&self.rows[row as usize]);
                own.maker = cleaned.maker;
                own
            }
            None => self.reading_of(cleaned),
        };

        let marks = Marks::of(&typed);
        let cage = typed.variant().cage;
        let is_widened = is_widened_by_seals(&typed);
        let mut candidates: Vec<Candidate> = Vec::new();
        for entry in self.keys.equal(typed.stem.as_bytes()) {
            // 687 is a miniature ball bearing before it is the cone of 687/672.
            let is_cone = entry.role == Role::Cone && typed.bore_mm().is_none();
            if entry.role != Role::Stem && !is_cone {
                continue;
            }
            let own = &self.keys.readings[entry.row as usize];
            let shared = marks.shared_with(&own.marks);
            let is_named = named.binary_search(&entry.row).is_ok();
            let fits = if self.takes_suffixes {
                !is_widened
                    && !typed.is_cut_short()
                    && !marks.any_beyond(&own.marks, Meaning::changes_the_bearing)
                    && !own.marks.any_beyond(&marks, must_be_asked_for)
            } else {
                shared == marks.len() && shared == own.marks.len() && !is_cone
            };
            let is_makers = cleaned.maker.is_some() && cleaned.maker == self.rows[entry.row as usize].made_by();
            // The cage counts least: the X of HR32007XJ says more than its J.
            let same_cage = usize::from(marks.shares_cage_with(&own.marks));
            let same_material = usize::from(cage.is_some() && cage == own.variant.cage);
            let agreement = 8 * (shared - same_cage) + 2 * (same_cage + same_material) + usize::from(is_makers);
            candidates.push(Candidate {
                row: entry.row,
                fits: fits || is_named,
                is_named,
                is_wanted: false,
                precedence: 0,
                agreement,
                shared: shared - same_cage,
                surplus: own.marks.len() - shared,
            });
        }
        if self.takes_suffixes && candidates.len() > 1 {
            self.give_precedence(&typed, wanted, &mut candidates);
        }
        let mut resolution = Resolution { typed, candidates: best_first(candidates), is_ambiguous: false, is_widened };
        let size = |candidate: &Candidate| self.keys.readings[candidate.row as usize].size.map(f32::to_bits);
        let first_size = resolution.candidates.first().map(size);
        let is_settled = resolution.candidates.first().is_some_and(|best| best.is_named || best.is_wanted);
        resolution.is_ambiguous = !is_settled && resolution.equals().any(|other| Some(size(other)) != first_size);
        resolution
    }

    /// The reading of a text under which this list knows its number, else the plain one.
    fn reading_of(&self, cleaned: &Cleaned) -> Designation {
        let is_known = |reading: &Designation| {
            self.keys.equal(reading.stem.as_bytes()).iter().any(|entry| matches!(entry.role, Role::Stem | Role::Cone))
        };
        if let Some(joined) = with_digits_joined(cleaned).map(|joined| Designation::of(joined, None)).filter(is_known) {
            return joined;
        }
        let plain = Designation::of(cleaned.clone(), None);
        if plain.kind().is_some() {
            return plain;
        }
        // A cone without a prefix is known for one only by the list.
        match self.keys.equal(plain.stem.as_bytes()).iter().find(|entry| matches!(entry.role, Role::Stem | Role::Cone))
        {
            Some(entry) => Designation::of(cleaned.clone(), Some(self.rows[entry.row as usize].kind)),
            None => with_slash(cleaned).filter(is_known).unwrap_or(plain),
        }
    }
}

/// `230500` for 230/500, from a system that allows no slash.
fn with_slash(cleaned: &Cleaned) -> Option<Designation> {
    let text = &cleaned.text;
    let slashed =
        (text::run(text.as_bytes(), u8::is_ascii_digit) >= 6).then(|| [&text[..3], "/", &text[3..]].concat())?;
    Some(Designation::of(Cleaned { text: slashed, maker: cleaned.maker }, None))
        .filter(|read| read.kind().is_some_and(|kind| kind.naming().is_often_large))
}

fn best_first(candidates: Vec<Candidate>) -> Vec<Candidate> {
    if candidates.len() < 2 {
        return candidates;
    }
    let rank = |candidate: &Candidate| {
        let standing = u32::from(!candidate.is_wanted) << 4
            | (3 - candidate.precedence) << 2
            | (u32::from(!candidate.is_named) + u32::from(!candidate.fits));
        standing << 24 | (0xFFF - candidate.agreement.min(0xFFF) as u32) << 12 | candidate.surplus.min(0xFFF) as u32
    };
    let mut order: Vec<u64> =
        (0..).zip(&candidates).map(|(at, candidate)| super::ranked(rank(candidate), at)).collect();
    order.sort_unstable();
    order.into_iter().map(|ranked| candidates[ranked as u32 as usize]).collect()
}
