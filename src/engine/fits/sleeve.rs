//! What a sleeve means for a bearing whose designation does not state a tapered bore.

use std::borrow::Cow;

use crate::{Bearing, Working, key};

/// The bearing that goes onto the seat: on a sleeve, its version with a tapered bore, if the type has one.
pub(crate) fn seated<'a>(bearing: &'a Bearing, on_sleeve: bool, working: &mut Working) -> Cow<'a, Bearing> {
    let mut bearing = Cow::Borrowed(bearing);
    if on_sleeve && !bearing.variant.tapered_bore {
        if bearing.kind.can_have_tapered_bore() {
            working.note(key!("mounting.sleeve_needs_taper"));
            bearing.to_mut().variant.tapered_bore = true;
        } else {
            working.problem(key!("fits.no_tapered_version"));
        }
    }
    bearing
}
