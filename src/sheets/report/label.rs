//! A label for the machine: seat sizes, grease and interval.

use raceway::{Bearing, key};
use raceway_store::VERSION;
use raceway_store::sessions::DETAILS;

use super::{beside_code, details};
use crate::block::Layout;
use crate::brief::digests;
use crate::context::gravest_first;
use crate::{Block, Cell, Context, Figure, Notice, Tab, Tone, lookup};

pub(super) fn label(cx: &Context, bearing: &Bearing, designation: &str) -> Block {
    let mut facts = Vec::new();
    let (mut findings, mut notices) = (lookup::identification_notices(cx, designation), Vec::new());
    for (tab, digest) in digests(cx, bearing) {
        match digest {
            Ok(digest) => {
                findings.extend(digest.notices);
                facts.extend(digest.figures.into_iter().filter(|_| tab != Tab::Life).map(fact));
            }
            Err(error) if tab != Tab::Life => notices.push(cx.refusal(&error, None)),
            Err(_) => {}
        }
    }
    // There is no room for the findings, but a label must not look better than its calculation.
    let grave: Vec<_> = gravest_first(&findings).into_iter().filter(|notice| notice.tone <= Tone::Warning).collect();
    if let Some(gravest) = grave.first() {
        let text = cx.counted(key!("report.findings_elsewhere"), grave.len());
        notices.push(Notice { tone: gravest.tone, text, button: None });
    }
    let names = details(cx, &DETAILS[..3]).into_iter().map(|fact| fact.1.text).collect::<Vec<_>>().join(" · ");
    let blocks = vec![
        Block::Text(names),
        beside_code(cx, designation, vec![Block::Facts(facts)]),
        Block::Notices(gravest_first(&notices)),
        Block::Note([cx.today, " · Raceway ", VERSION].concat()),
    ];
    Block::group(Layout::Section, "label", designation.to_owned(), blocks)
}

fn fact(figure: Figure) -> (crate::Label, Cell) {
    (figure.label, Cell::from(figure.value).note(figure.note).tone(figure.tone).estimated(figure.estimated))
}
