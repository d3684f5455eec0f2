//! An adapter sleeve with its nut, or a withdrawal sleeve.

use raceway::catalog::{Accessory, AccessoryKind, Marking, Measure};
use raceway::key;

use super::shapes::{Envelope, Section, Side, rectangle};
use super::sheet;
use crate::Context;
use crate::drawing::{Drawing, Pen};

/// None for other parts, and for a sleeve that is known by name alone.
pub fn sleeve_drawing(cx: &Context, sleeve: &Accessory) -> Option<Drawing> {
    let (shaft, length) = (sleeve.measure(Measure::Shaft)?, sleeve.measure(Measure::Length)?);
    let thread: f64 = sleeve.marking(Marking::Thread)?.split([' ', 'x']).nth(1)?.parse().ok()?;
    let (inner, crest) = (shaft / 2.0, thread / 2.0);
    let wall = crest - inner;
    let mut section = Section::new(Envelope { inner, outer: crest, width: length, slope: 0.0 });
    section.length(Side::Above, "L", 0.0, length);
    section.diameters.push((Side::Right, "d₁", length, shaft));
    let threaded;
    let seat = if sleeve.kind == AccessoryKind::AdapterSleeve {
        let (outside, nut) = (sleeve.measure(Measure::NutOutside)?, sleeve.measure(Measure::NutWidth)?);
        let (top, bevel) = (outside / 2.0, 0.2 * nut.min(outside / 2.0 - crest));
        threaded = 1.15 * nut;
        section.envelope.outer = top;
        section.rings.push((
            Pen::HATCHED_BACK,
            vec![(0.0, crest), (0.0, top), (nut - bevel, top), (nut, top - bevel), (nut, crest)],
        ));
        section.length(Side::Above, "C", 0.0, nut);
        section.diameters.push((Side::Left, "D₃", 0.0, outside));
        [crest, crest + (length - threaded) / 30.0]
    } else {
        threaded = sleeve.measure(Measure::ThreadLength)?;
        section.length(Side::Above, "b", 0.0, threaded);
        section.diameters.push((Side::Left, "", 0.0, thread));
        [crest - 0.15 * wall, inner + 0.45 * wall]
    };
    let outline =
        vec![(0.0, inner), (0.0, crest), (threaded, crest), (threaded, seat[0]), (length, seat[1]), (length, inner)];
    section.rings.push((Pen::HATCHED, outline));
    section.details.push((Pen::THIN, rectangle((0.0, crest - 0.2 * wall), (threaded, crest))));
    Some(sheet::draw(cx, &section, key!("catalog.sleeve_caption")))
}
