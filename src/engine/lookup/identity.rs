//! What a designation says, and where the row that was found for it says something else.

use super::index::List;
use super::resolve::Resolution;
use super::wanted::{Wanted, is_foreign, is_made_by};
use crate::designation::{Designation, MakersName, Meaning, Part};
use crate::profile::Spellings;
use crate::{Bearing, InputError, Working, key};

/// A bearing, and what its designation as typed says of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Identity {
    pub bearing: Bearing,
    pub parts: Vec<Part>,
    pub other_makers: Vec<MakersName>,
}

impl Identity {
    /// The identity of a bearing that is in no list.
    pub fn of(bearing: &Bearing) -> Self {
        let own = Designation::of_bearing(bearing);
        Self { bearing: bearing.clone(), parts: own.parts(), other_makers: own.at_other_makers(&own) }
    }
}

impl List<'_> {
    /// As [`List::find`], with findings wherever the row may not be the bearing in the hand.
    pub fn identify(&self, designation: &str, working: &mut Working) -> Result<Identity, InputError> {
        self.identify_wanted(designation.into(), working)
    }

    #[doc(hidden)]
    pub fn identify_wanted(&self, wanted: Wanted<'_>, working: &mut Working) -> Result<Identity, InputError> {
        let (resolution, row) = self.choose(wanted)?;
        let (bearing, typed) = (self.bearing(row, Some(&resolution.typed)), &resolution.typed);
        if self.takes_suffixes {
            remark_on_wanted(&wanted, &bearing, working);
            self.remark_on_row(&resolution, row, working);
        }
        remark_on_suffixes(typed, working);
        let other_makers = typed.at_other_makers(&Designation::of_bearing(&bearing));
        Ok(Identity { bearing, parts: typed.parts(), other_makers })
    }

    /// Each other maker's best row for a designation, in the design that it states.
    #[doc(hidden)]
    pub fn of_other_makers(&self, wanted: Wanted<'_>) -> Result<Vec<Bearing>, InputError> {
        let (resolution, chosen) = self.choose(wanted)?;
        let mut rows = vec![self.bearing(chosen, None)];
        for candidate in resolution.candidates.iter().take_while(|candidate| candidate.fits) {
            let maker = &self.rows[candidate.row as usize].maker;
            if maker.is_some() && rows.iter().all(|row| row.maker != *maker) {
                rows.push(self.bearing(candidate.row, Some(&resolution.typed)));
            }
        }
        Ok(rows.split_off(1))
    }

    fn remark_on_row(&self, resolution: &Resolution, row: u32, working: &mut Working) {
        let (typed, own) = (&resolution.typed, self.keys.readings[row as usize].variant);
        let row = &self.rows[row as usize];
        let name = row.designation.as_str();
        let listed = Designation::of_bearing(row);
        if let Some(maker) = row.maker.as_deref().filter(|_| is_foreign(typed, row)) {
            working.warn(key!("lookup.other_makers_ratings")).with("maker", maker).with("row", name);
        }
        if resolution.equals().count() > 1 {
            working
                .note(key!("lookup.several_rows"))
                .with("row", name)
                .with("choices", self.names(resolution.equals().skip(1)));
        }
        if !resolution.is_named() && !typed.has(Meaning::Cup) && listed.has(Meaning::Cup) {
            working.warn(key!("lookup.cup_assumed")).with("row", name);
        }
        let asked = typed.over(own);
        let has_other_cage = own.cage.is_some() && asked.cage != own.cage;
        let has_other_seals = !row.kind.naming().seals_keep_values && asked.sealing != own.sealing;
        if row.maker.is_some() && (has_other_cage || has_other_seals) {
            working.warn(key!("lookup.design_not_listed")).with("row", name);
        }
        if row.kind.has_one_cone()
            && !resolution.is_named()
            && !typed.has(Meaning::SteepAngle)
            && listed.has(Meaning::SteepAngle)
        {
            working.warn(key!("lookup.steep_angle_assumed")).with("row", name);
        }
    }
}

pub(super) fn remark_on_wanted(wanted: &Wanted<'_>, row: &Bearing, working: &mut Working) {
    let name = row.designation.as_str();
    match (wanted.maker, row.maker.as_deref()) {
        (Some(asked), None) => _ = working.warn(key!("lookup.maker_only_size")).with("asked", asked).with("row", name),
        (Some(asked), Some(maker)) if !is_made_by(asked, row) => {
            working.warn(key!("lookup.maker_has_none")).with("asked", asked).with("maker", maker).with("row", name);
        }
        _ => {
            if let Some(asked) = wanted.row.filter(|&asked| asked != name) {
                working.warn(key!("lookup.other_row")).with("asked", asked).with("row", name);
            }
        }
    }
}

fn remark_on_suffixes(typed: &Designation, working: &mut Working) {
    use Meaning::*;
    let may_hide_taper = !typed.variant().tapered_bore && typed.spellings() == Spellings::SphericalCodes;
    let mut last_remarked = None;
    for piece in typed.pieces.iter().filter(|piece| !piece.meaning.is_basic()) {
        let finding = match piece.meaning {
            _ if last_remarked == Some(piece.at.start) => continue,
            Unknown if may_hide_taper && typed.text_of(piece).trim_end_matches("30").ends_with('K') => {
                working.warn(key!("lookup.unknown_may_be_taper"))
            }
            Unknown => working.note(key!("lookup.unknown_suffix")),
            ClearanceSpecial | ClearanceMotor => working.warn(key!("lookup.special_clearance")),
            CloseBore | CloseOutside | OversizeBore | Vibrating => working.warn(key!("lookup.special_tolerance")),
            Precision if !matches!(piece.value, "P6" | "P5") => working.warn(key!("lookup.finer_than_p5")),
            _ => continue,
        };
        finding.with("suffix", typed.text_of(piece));
        last_remarked = Some(piece.at.start);
    }
}
