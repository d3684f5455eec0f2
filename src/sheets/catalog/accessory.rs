//! The page of a sleeve, nut, washer, plate or kit.

use raceway::catalog::{Accessory, AccessoryKind, Marking, Measure};
use raceway::designation::with_taper;
use raceway::{Bearing, Code, key};

use super::parts::{describe, link, shaft, sleeve_table};
use super::provenance;
use super::section::sleeve_drawing;
use crate::block::Card;
use crate::{Action, Address, Block, Context, Inputs, Notice, Page, Sheet, Tab, Tone};

pub fn part_page(cx: &Context, designation: &str) -> Page {
    let plain = |name: &str| name.to_ascii_uppercase().replace([' ', '-'], "");
    let typed = plain(designation);
    let loosely = || cx.parts().all().iter().find(|part| plain(part.designation) == typed);
    let Some(part) = cx.parts().named(designation).or_else(loosely) else {
        let text = cx.say(key!("catalog.unknown_part"), &[("designation", designation.into())]);
        let button = Some(cx.button(key!("catalog.search"), Action::Go(Address::search(designation))));
        let notice = Block::Notices(vec![Notice { tone: Tone::Problem, text, button }]);
        return Page::new(cx.text(key!("page.not_found")), Sheet::without_form(vec![notice]));
    };
    let names_it = |sleeve: &&Accessory| {
        sleeve.kind <= AccessoryKind::WithdrawalSleeve
            && [sleeve.nut, sleeve.lock, sleeve.hydraulic_nut].contains(&Some(part.designation))
    };
    let sleeves: Vec<_> = cx.parts().all().iter().filter(names_it).collect();
    let cards = cx.catalog().bearings_for(part).into_iter().flatten().map(|bearing| card(cx, bearing, part)).collect();
    let drawing = sleeve_drawing(cx, part).map(Block::Drawing);
    let mut results = vec![
        Block::columns(drawing.into_iter().chain([facts(cx, part)]).collect()),
        cx.section(key!("catalog.fits_bearings"), vec![Block::Cards(cards)]),
        cx.section(key!("catalog.fits_sleeves"), vec![sleeve_table(cx, &sleeves)]),
        cx.section(key!("catalog.source"), provenance::blocks(cx, part.made_by(), Some(part.source), part.designation)),
    ];
    if part.name_only {
        results.insert(0, Block::notice(Tone::Note, cx.text(key!("catalog.name_only"))));
    }
    Page { subtitles: vec![describe(cx, part)], ..Page::new(part.designation.to_owned(), Sheet::without_form(results)) }
}

fn facts(cx: &Context, part: &Accessory) -> Block {
    let mut facts = Vec::new();
    for &measure in Measure::ALL {
        facts.extend(part.measure(measure).map(|value| match measure {
            Measure::Shaft => (cx.label(measure.key()), shaft(cx, part)),
            _ => cx.fact(measure.key(), measure.unit().of(value)),
        }));
    }
    let markings = part.markings.iter().filter(|marking| marking.0 != Marking::ShaftInch);
    facts.extend(markings.map(|&(marking, text)| cx.fact(marking.key(), text.into())));
    facts.extend(cx.parts().companions(part).map(|other| (cx.label(other.kind.key()), link(other.designation))));
    Block::Facts(facts)
}

fn card(cx: &Context, bearing: &Bearing, sleeve: &Accessory) -> Card {
    // Timken lists no rows for the tapered bore.
    let name =
        if bearing.variant.tapered_bore { bearing.designation.clone() } else { with_taper(&bearing.designation) };
    Card {
        address: crate::import::address(
            bearing,
            &name,
            Tab::Parts,
            Inputs::default().with("sleeve", sleeve.designation),
        ),
        title: name,
        lines: [cx.make_and_type(bearing)].into_iter().chain(cx.size(bearing)).collect(),
        badges: Vec::new(),
    }
}
