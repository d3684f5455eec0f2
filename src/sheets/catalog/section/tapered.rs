//! The insides of tapered roller bearings and of their pairs.

use raceway::bearing::Pairing;
use raceway::{Bearing, Property};

use super::shapes::{Envelope, Outline, Section, Side, mirrored, rectangle, to_faces};
use crate::drawing::{Pen, Point};

/// One bearing, with the cup's thick face at 0 and the cone's large face at `overall`.
#[derive(Clone, Copy)]
struct Row {
    overall: f64,
    cone: f64,
    cup: f64,
    /// Of the cup's raceway.
    angle: f64,
}

impl Row {
    /// Draws the row from `start` on, turned round if `is_reversed`, and returns the middle of its roller.
    fn add(self, section: &mut Section, start: f64, is_reversed: bool) -> Point {
        let Self { overall, cone, cup, .. } = self;
        let envelope = section.envelope;
        let height = envelope.height();
        let angle = self.angle.min((0.42 * height / cup).atan());
        let (sin, cos) = angle.sin_cos();
        let on_cup = |x: f64| (x, envelope.outer - 0.13 * height - (cup - x) * angle.tan());
        let small_top = on_cup((0.08 * cup).max(overall - cone + 0.04 * overall));
        let small = (0.42 * height).min((small_top.1 - envelope.inner - 0.2 * height) / cos);
        let large_top = on_cup((0.96 * cup).min(0.85 * overall - small * sin));
        // Both of a roller's sides point at the same spot on the axis.
        let large = small * large_top.1 / small_top.1;
        let (end_sin, end_cos) = (angle - small * sin / small_top.1 / 2.0).sin_cos();
        let across = |top: Point, depth: f64| (top.0 + depth * end_sin, top.1 - depth * end_cos);
        let [small_end, large_end] =
            [(small_top, small), (large_top, large)].map(|(top, size)| move |share: f64| across(top, share * size));

        let place = |outline: &[Point]| -> Outline {
            let turned = if is_reversed { mirrored(outline, overall) } else { outline.to_vec() };
            turned.into_iter().map(|(x, radius)| (start + x, radius)).collect()
        };
        let ribbed = [small_end(0.84), small_end(1.0), large_end(1.0), large_end(0.66)];
        section.rings.insert(0, (Pen::HATCHED, envelope.outer_ring(place(&[on_cup(0.0), on_cup(cup)]))));
        section
            .rings
            .push((Pen::HATCHED_BACK, envelope.inner_ring(place(&to_faces(&ribbed, overall - cone, overall)))));

        let along = |depth: f64, share: f64| {
            let (from, to) = (small_end(depth), large_end(depth));
            (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
        };
        let cage = [along(0.3, -0.08), along(0.3, 1.1), along(0.42, 1.1), along(0.42, -0.08)];
        section.details.push((Pen::SOLID, place(&cage)));
        section.details.push((Pen::METAL, place(&[small_top, large_top, large_end(1.0), small_end(1.0)])));
        section.details.push((Pen::THIN, place(&[along(0.5, 0.15), along(0.5, 0.85)])));
        place(&[along(0.5, 0.5)])[0]
    }
}

pub fn draw(section: &mut Section, bearing: &Bearing) {
    let width = section.envelope.width;
    // ISO 281: e = 1.5·tan α.
    let angle = bearing.get(Property::E).filter(|e| (0.05..5.0).contains(e)).map_or(0.26, |e| (e / 1.5).atan());
    let known = |property| bearing.get(property).filter(|size| (0.3 * width..1.3 * width).contains(size));
    let (cone, cup) = (known(Property::InnerWidth), known(Property::OuterWidth).filter(|&cup| cup <= width));
    let load_centre = bearing.get(Property::LoadCentre).filter(|a| (0.1 * width..4.0 * width).contains(a));
    if bearing.kind.is_matched_pair() {
        return pair(section, bearing.variant.pairing, angle, [cone, cup, load_centre]);
    }
    let row = Row { overall: width, cone: cone.unwrap_or(0.94 * width), cup: cup.unwrap_or(0.78 * width), angle };
    let roller = row.add(section, 0.0, false);
    section.diameters[0].2 = width - row.cone;
    section.diameters[1].2 = row.cup;
    if let Some(cone) = cone {
        section.length(Side::InBore, "B", width - cone, width);
    }
    if let Some(cup) = cup {
        section.length(Side::Above, "C", 0.0, cup);
    }
    if let Some(load_centre) = load_centre {
        section.length(Side::Below, "a", 0.0, load_centre);
        section.details.push((Pen::CENTRE_LINE, vec![roller, (load_centre, 0.0)]));
    }
    if let (Some(diameter), Some(thickness)) =
        (bearing.get(Property::FlangeDiameter), bearing.get(Property::FlangeWidth))
    {
        let (outer, cup) = (section.envelope.outer, &mut section.rings[0].1);
        // The flange takes the place of the rounded corner at the thick face.
        cup.retain(|&(x, radius)| x > thickness || radius < outer - 0.1 * (outer - section.envelope.inner));
        cup.extend([(thickness, outer), (thickness, diameter / 2.0), (0.0, diameter / 2.0)]);
        section.diameters.push((Side::Left, "D₁", 0.0, diameter));
    }
}

/// Only the sizes over both cones or both cups are published, so each bearing's own are typical ones.
fn pair(section: &mut Section, pairing: Option<Pairing>, angle: f64, [cones, cups, spread]: [Option<f64>; 3]) {
    let Envelope { inner, outer, width, .. } = section.envelope;
    let short = |known: Option<f64>, usual: f64| width - known.unwrap_or(usual * width);
    let (overall, cone_short, cup_short, reversed) = match pairing {
        Some(Pairing::BackToBack) => {
            let cup_short = short(cups, 0.8) / 2.0;
            let overall = (5.0 * cup_short).clamp(0.25 * width, 0.46 * width);
            (overall, 0.06 * overall, cup_short, [true, false])
        }
        Some(Pairing::Tandem) => (0.46 * width, short(cones, 0.97), short(cups, 0.88), [false, false]),
        _ => (0.5 * width, short(cones, 0.94) / 2.0, 0.11 * width, [false, true]),
    };
    let row = Row { overall, cone: overall - cone_short, cup: overall - cup_short, angle };
    let rollers = [row.add(section, 0.0, reversed[0]), row.add(section, width - overall, reversed[1])];

    // A ring stands back from one face of its bearing: the cup from the right and the cone from the left.
    let inset = |is_inset: bool, by: f64| if is_inset { by } else { 0.0 };
    let gap = |by: f64, [first, second]: [bool; 2]| (overall - inset(first, by), width - overall + inset(second, by));
    let thickness = 0.14 * (outer - inner);
    let spacers = [
        (Pen::HATCHED_BACK, gap(cup_short, [!reversed[0], reversed[1]]), outer - thickness, 0),
        (Pen::HATCHED, gap(cone_short, [reversed[0], !reversed[1]]), inner, 3),
    ];
    for (pen, (from, to), radius, place) in spacers.into_iter().filter(|spacer| spacer.1.0 < spacer.1.1) {
        section.rings.insert(place, (pen, rectangle((from, radius), (to, radius + thickness))));
    }
    let (cones_start, cups_start) = (inset(!reversed[0], cone_short), inset(reversed[0], cup_short));
    section.diameters[0].2 = cones_start;
    section.diameters[1].2 = width - inset(!reversed[1], cup_short);
    if let Some(cones) = cones {
        section.length(Side::InBore, if reversed[1] { "2B" } else { "B" }, cones_start, cones_start + cones);
    }
    if let Some(cups) = cups {
        section.length(Side::Above, "C", cups_start, cups_start + cups);
    }
    if let Some(spread) = spread.filter(|_| reversed[0]) {
        let centres = [(width - spread) / 2.0, (width + spread) / 2.0];
        section.length(Side::Below, "a", centres[0], centres[1]);
        section.details.extend([0, 1].map(|row| (Pen::CENTRE_LINE, vec![rollers[row], (centres[row], 0.0)])));
    }
}
