//! A dimensioned sketch of a shaft's or a housing's seat. It is not to scale, so that every figure has room.

use raceway::Unit::{ExactMillimetre, Millimetre, RoughnessMicrometre};
use raceway::fits::{Seat, Shoulder, shoulders};
use raceway::{Bearing, Property, key};

use crate::conditions::fit::ON_SLEEVE;
use crate::drawing::{Anchor, Drawing, Pen, Point, WIDTH};
use crate::{Context, ReadFields};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Shaft,
    Housing,
}

const AXIS: f64 = 128.0;
const START: f64 = 54.0;
const SHOULDER: f64 = 96.0;
const END: f64 = 304.0;
const FILLET: f64 = 8.0;
const HOUSING_WALL: f64 = 112.0;

/// `incomplete` is set if the catalogue lacks the shoulder or the fillet.
pub(super) fn draw(cx: &Context, bearing: &Bearing, side: Side, seat: &Seat, incomplete: &mut bool) -> Drawing {
    let is_shaft = side == Side::Shaft;
    let has_shoulder = !(is_shaft && (bearing.variant.tapered_bore || cx.inputs.flag(ON_SLEEVE)));
    // `free` is the way, from the upper surface, in which there is no metal.
    let (seat_half, shoulder_half, free) = if is_shaft { (48.0, 84.0, -1.0) } else { (88.0, 52.0, 1.0) };
    let shoulder_half = if has_shoulder { shoulder_half } else { seat_half };
    let key = if is_shaft { key!("fits.shaft_drawing") } else { key!("fits.housing_drawing") };
    let mut drawing = Drawing::new(cx.say(key, &[("unit", cx.unit(Millimetre).into())]), WIDTH, 276.0);
    outline(&mut drawing, side, seat_half, shoulder_half, free);
    let (top, bottom) = (AXIS - seat_half, AXIS + seat_half);

    extend(&mut drawing, END, END + 24.0, seat_half);
    drawing.dimension((END + 18.0, top), (END + 18.0, bottom), "");
    let class = if seat.corrected { "" } else { &seat.class };
    let name = ["Ø", &cx.number(seat.nominal_mm, Millimetre), " ", class].concat();
    drawing.text(Pen::LABEL, (END + 26.0, AXIS - 30.0), Anchor::Start, &name);
    for (y, mm) in [(AXIS - 8.0, seat.size_mm.max), (AXIS + 17.0, seat.size_mm.min)] {
        drawing.text(Pen::STRONG_LABEL, (END + 26.0, y), Anchor::Start, &cx.number(mm, ExactMillimetre));
    }

    let tick = |x: f64, height: f64| (END - 102.0 + x, top + free * height);
    drawing
        .polyline(Pen::OUTLINE, &[tick(5.0, 9.0), tick(-5.0, 9.0), tick(0.0, 0.0), tick(12.0, 22.0), tick(24.0, 22.0)]);
    let roughness = ["Ra ", &cx.value(&RoughnessMicrometre.of(seat.roughness_um))].concat();
    drawing.text(Pen::LABEL, (END - 87.0, top + free * 11.0 + 4.5), Anchor::Start, &roughness);
    if let Some(um) = seat.radial_runout_um {
        runout(cx, &mut drawing, (END - 64.0, bottom - free * 16.0), (END - 64.0, bottom), um);
    }
    if !has_shoulder {
        return drawing;
    }
    if let Some(um) = seat.axial_runout_um {
        let y = bottom - free * 26.0;
        runout(cx, &mut drawing, (SHOULDER + 16.0, y), (SHOULDER, y), um);
    }
    let shoulder = shoulders(bearing)[usize::from(!is_shaft)];
    let diameter = diameter(cx, shoulder);
    if let Some(text) = &diameter {
        extend(&mut drawing, START, START - 30.0, shoulder_half);
        drawing.dimension((START - 24.0, AXIS - shoulder_half), (START - 24.0, AXIS + shoulder_half), text);
    }
    *incomplete |= diameter.is_none() || shoulder.fillet_max_mm.is_none();
    if let Some(mm) = shoulder.fillet_max_mm {
        drawing.arrow(Pen::THIN, (SHOULDER + 34.0, top + free * 34.0), (SHOULDER + 2.5, top + free * 2.5));
        let text = ["R ≤ ", &cx.number(mm, Millimetre)].concat();
        drawing.text(Pen::LABEL, (SHOULDER + 24.0, top + free * 44.0 + 4.5), Anchor::Start, &text);
    }
    let ring_width = match side {
        _ if bearing.kind.is_matched_pair() => Property::Width,
        Side::Shaft => Property::InnerWidth,
        Side::Housing => Property::OuterWidth,
    };
    if let Some(mm) = bearing.get(ring_width).or(bearing.get(Property::Width)).filter(|_| !bearing.kind.is_thrust()) {
        for (x, half) in [(SHOULDER, shoulder_half), (END, seat_half)] {
            drawing.line(Pen::THIN, (x, AXIS + if is_shaft { half } else { HOUSING_WALL }), (x, 272.0));
        }
        drawing.dimension((SHOULDER, 266.0), (END, 266.0), &["(", &cx.number(mm, Millimetre), ")"].concat());
    }
    drawing
}

fn outline(drawing: &mut Drawing, side: Side, seat_half: f64, shoulder_half: f64, free: f64) {
    let half = |sign: f64| {
        let at = |x, half: f64| (x, AXIS + sign * half);
        let radius = if seat_half == shoulder_half { 0.0 } else { FILLET };
        let fillet = [(0.0, 1.0), (0.08, 0.62), (0.29, 0.29), (0.62, 0.08), (1.0, 0.0)];
        let mut points = vec![at(START, shoulder_half), at(SHOULDER, shoulder_half)];
        points.extend(fillet.map(|(x, y)| at(SHOULDER + x * radius, seat_half - free * y * radius)));
        points.push(at(END, seat_half));
        points
    };
    if side == Side::Shaft {
        let points: Vec<_> = half(-1.0).into_iter().chain(half(1.0).into_iter().rev()).collect();
        drawing.polygon(Pen::NEUTRAL_AREA, &points);
        drawing.polygon(Pen::OUTLINE, &points);
    } else {
        for sign in [-1.0, 1.0] {
            let mut points = half(sign);
            points.extend([END, START].map(|x| (x, AXIS + sign * HOUSING_WALL)));
            drawing.polygon(Pen::HATCHED, &points);
        }
        for (x, half) in [(START, shoulder_half), (END, seat_half)] {
            drawing.line(Pen::OUTLINE, (x, AXIS - half), (x, AXIS + half));
        }
    }
    if seat_half != shoulder_half {
        drawing.line(Pen::OUTLINE, (SHOULDER, AXIS - shoulder_half), (SHOULDER, AXIS + shoulder_half));
    }
    drawing.line(Pen::CENTRE_LINE, (START - 12.0, AXIS), (END + 12.0, AXIS));
}

/// The two extension lines of a diameter.
fn extend(drawing: &mut Drawing, from: f64, to: f64, half: f64) {
    for y in [AXIS - half, AXIS + half] {
        drawing.line(Pen::THIN, (from, y), (to, y));
    }
}

/// ISO 1101's frame for total run-out, with a leader from `tail` to the surface.
fn runout(cx: &Context, drawing: &mut Drawing, tail: Point, tip: Point, um: f64) {
    const FRAME: Point = (76.0, 20.0);
    let (x, y) = if tail.1 == tip.1 {
        (tail.0, tail.1 - FRAME.1 / 2.0)
    } else {
        (tail.0 - FRAME.0 / 3.0, if tail.1 < tip.1 { tail.1 - FRAME.1 } else { tail.1 })
    };
    drawing.arrow(Pen::THIN, tail, tip);
    drawing.rectangle(Pen::METAL, (x, y), (x + FRAME.0, y + FRAME.1));
    drawing.line(Pen::OUTLINE, (x + 22.0, y), (x + 22.0, y + FRAME.1));
    drawing.line(Pen::THIN, (x + 4.0, y + 17.0), (x + 12.0, y + 17.0));
    for foot in [x + 4.0, x + 12.0] {
        drawing.arrow(Pen::THIN, (foot, y + 17.0), (foot + 7.0, y + 3.0));
    }
    drawing.text(Pen::SMALL_LABEL, (x + 49.0, y + 14.5), Anchor::Middle, &cx.number(um / 1000.0, ExactMillimetre));
}

fn diameter(cx: &Context, shoulder: Shoulder) -> Option<String> {
    let [min, max] = [shoulder.min_mm, shoulder.max_mm].map(|limit| limit.map(|mm| cx.number(mm, Millimetre)));
    Some(match (min, max) {
        (Some(min), Some(max)) if min != max => ["Ø", &min, "–", &max].concat(),
        (Some(min), Some(_)) => ["Ø", &min].concat(),
        (Some(min), None) => ["Ø ≥ ", &min].concat(),
        (None, max) => ["Ø ≤ ", &max?].concat(),
    })
}
