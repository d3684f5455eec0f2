//! The first tab: the answer of every other tab in brief, and what is wrong.

use raceway::{Bearing, Code, key};

use crate::brief::digests;
use crate::context::gravest_first;
use crate::{Action, Address, Block, Button, Context, ReadFields, Sheet, Tone, catalog, conditions, lookup};

pub(super) fn sheet(cx: &Context, bearing: &Bearing, designation: &str) -> Sheet {
    let mut sheet = answers(cx, bearing, designation);
    sheet.results.push(crate::import::offers_block(cx, bearing));
    sheet.results.push(cx.section(key!("page.bearing"), vec![catalog::overview(cx, bearing)]));
    sheet
}

/// The summary as far as the first download holds it.
pub(super) fn answers(cx: &Context, bearing: &Bearing, designation: &str) -> Sheet {
    let digests = digests(cx, bearing);
    let form = cx.tab_form(bearing, Vec::new());
    let mut results = vec![Block::Notices(lookup::identification_notices(cx, designation))];
    let conditions = [conditions::RADIAL_LOAD, conditions::AXIAL_LOAD, conditions::SPEED, conditions::TEMPERATURE];
    let unfilled = conditions.into_iter().find_map(|field| Some((field, cx.inputs.number(field).err()?)));
    if let Some((field, error)) = &unfilled {
        let mut notice = cx.refusal(error, Some(&cx.control(*field)));
        if cx.inputs.get(&error.field).is_none() {
            notice.text = cx.text(key!("page.enter_conditions"));
        }
        results.push(Block::Notices(vec![notice]));
    }
    let mut said = Vec::new();
    for (tab, digest) in digests {
        let open = Action::Go(Address::bearing(designation, tab, cx.inputs.clone()));
        let open = Button::new(cx.say(key!("page.open_tab"), &[("tab", tab.into())]), open);
        let blocks = match digest {
            Ok(mut digest) => {
                digest.notices.retain(|notice| notice.tone <= Tone::Warning && !said.contains(notice));
                said.extend_from_slice(&digest.notices);
                let notices = Block::Notices(gravest_first(&digest.notices));
                vec![Block::Figures(digest.figures), notices, Block::Buttons(vec![open])]
            }
            Err(_) if unfilled.is_some() => continue,
            Err(error) => vec![Block::Notices(vec![cx.refusal(&error, None)]), Block::Buttons(vec![open])],
        };
        results.push(cx.section(tab.key(), blocks));
    }
    Sheet { form, results }
}
