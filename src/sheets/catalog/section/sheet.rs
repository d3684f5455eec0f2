//! Puts a section on paper: both halves, the dimensions and, where the section is small, an enlarged detail.

use raceway::{Key, Unit};

use super::shapes::{Section, Side};
use crate::Context;
use crate::drawing::{Anchor, Drawing, Pen, Point, WIDTH};

const TALLEST: f64 = 310.0;
const WIDEST: f64 = 230.0;
/// From one dimension line to the next.
const STEP: f64 = 25.0;
/// A section lower than this is also shown enlarged, up to `DETAIL` each way.
const LEGIBLE: f64 = 52.0;
const DETAIL: f64 = 140.0;

#[derive(Clone, Copy)]
struct View {
    /// Where the axis meets the left face.
    origin: Point,
    scale: f64,
}

impl View {
    /// A negative radius lies in the lower half.
    fn at(self, x: f64, radius: f64) -> Point {
        (self.origin.0 + self.scale * x, self.origin.1 - self.scale * radius)
    }

    /// One half of the section: the upper for a `side` of 1 and the lower for −1.
    fn half(self, drawing: &mut Drawing, parts: &[(Pen, Vec<Point>)], side: f64) {
        for (pen, outline) in parts {
            let points: Vec<_> = outline.iter().map(|&(x, radius)| self.at(x, side * radius)).collect();
            if points.len() > 2 { drawing.polygon(*pen, &points) } else { drawing.polyline(*pen, &points) }
        }
    }

    /// What is seen of each ring behind the cut: its two faces, down to the radius `lowest` or else right across.
    fn faces(self, drawing: &mut Drawing, section: &Section, lowest: Option<f64>) {
        for (_, outline) in &section.rings {
            let (left, right) = extent(outline.iter().map(|point| point.0));
            let top =
                |face: f64| extent(outline.iter().filter(|point| (point.0 - face).abs() < 1e-6).map(|point| point.1)).1;
            let bottom = |face: f64| self.at(face, lowest.unwrap_or(-top(face)));
            let level = top(left).min(top(right));
            let corners = [
                bottom(left),
                self.at(left, top(left)),
                self.at(left, level),
                self.at(right, level),
                self.at(right, top(right)),
                bottom(right),
            ];
            if lowest.is_some() {
                drawing.polyline(Pen::METAL, &corners)
            } else {
                drawing.polygon(Pen::METAL, &corners)
            }
        }
    }
}

fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)))
}

pub fn draw(cx: &Context, section: &Section, caption_key: Key) -> Drawing {
    let points = || section.rings.iter().flat_map(|ring| &ring.1);
    let ends = section.lengths.iter().flat_map(|length| [length.2, length.3]);
    let (left, right) = extent(points().map(|point| point.0).chain(ends));
    let outer = extent(points().map(|point| point.1)).1;
    let scale = (TALLEST / 2.0 / outer).min(WIDEST / (right - left));
    let count = |side| section.lengths.iter().filter(|length| length.0 == side).count() as f64;
    let top = 16.0 + STEP * count(Side::Above);
    let height = top + 2.0 * scale * outer + 8.0 + (STEP + 8.0) * count(Side::Below);

    let envelope = section.envelope;
    let enlargement = (DETAIL / (scale * envelope.height().max(right - left))).floor().min(20.0);
    let has_detail = scale * envelope.height() < LEGIBLE && enlargement >= 2.0 && !section.details.is_empty();
    let middle = if has_detail { 0.27 * WIDTH } else { WIDTH / 2.0 };
    let view = View { origin: (middle - scale * (left + right) / 2.0, top + scale * outer), scale };

    let caption = cx.say(caption_key, &[("unit", cx.unit(Unit::Millimetre).into())]);
    let mut drawing = Drawing::new(caption, WIDTH, height.max(if has_detail { 2.0 * DETAIL } else { 0.0 }));
    view.faces(&mut drawing, section, None);
    for side in [1.0, -1.0] {
        view.half(&mut drawing, &section.rings, side);
        view.half(&mut drawing, &section.details, side);
    }
    let (start, end) = (view.at(left, 0.0), view.at(right, 0.0));
    drawing.line(Pen::CENTRE_LINE, (start.0 - 10.0, start.1), (end.0 + 10.0, end.1));
    lengths(cx, &mut drawing, section, view, outer);
    diameters(cx, &mut drawing, section, view, [start.0, end.0]);
    if let Some(taper) = section.taper {
        let (x, y) = view.at(envelope.width / 2.0, -envelope.inner);
        drawing.text(Pen::SMALL_LABEL, (x, y - 8.0), Anchor::Middle, taper);
    }
    if has_detail {
        detail(&mut drawing, section, view, enlargement);
    }
    drawing
}

fn label(cx: &Context, symbol: &str, size_mm: f64) -> String {
    // The size is the difference of two positions.
    let size = cx.number((size_mm * 1e6).round() / 1e6, Unit::Millimetre);
    if symbol.is_empty() { size } else { [symbol, " = ", &size].concat() }
}

fn lengths(cx: &Context, drawing: &mut Drawing, section: &Section, view: View, outer: f64) {
    let mut above = view.at(0.0, outer).1;
    for &(side, symbol, from, to) in &section.lengths {
        let bore = view.at(0.0, section.envelope.inner).1;
        let y = match side {
            Side::Above => {
                above -= STEP;
                above + 4.0
            }
            Side::Below => view.at(0.0, -outer).1 + STEP + 4.0,
            _ => bore + (0.55 * (view.origin.1 - bore)).min(1.4 * STEP),
        };
        let [start, end] = [from, to].map(|x| (view.at(x, 0.0).0, y));
        for (x, (at, _)) in [(from, start), (to, end)].into_iter().filter(|_| side != Side::InBore) {
            let on_face = section.rings.iter().flat_map(|ring| &ring.1).filter(|point| (point.0 - x).abs() < 1e-6);
            let reach = extent(on_face.map(|point| point.1)).1.max(0.0);
            let sign = if side == Side::Above { 1.0 } else { -1.0 };
            drawing.line(Pen::THIN, (at, view.at(x, sign * reach).1), (at, y - 4.0 * sign));
        }
        let text = label(cx, symbol, to - from);
        if end.0 - start.0 > 22.0 {
            drawing.dimension(start, end, &text);
        } else {
            drawing.arrow(Pen::THIN, (start.0 - 16.0, y), start);
            drawing.arrow(Pen::THIN, (end.0 + 16.0, y), end);
            drawing.line(Pen::THIN, start, end);
            drawing.text(Pen::LABEL, ((start.0 + end.0) / 2.0, y - 7.0), Anchor::Middle, &text);
        }
    }
}

fn diameters(cx: &Context, drawing: &mut Drawing, section: &Section, view: View, [mut left, mut right]: [f64; 2]) {
    right += 14.0;
    for &(side, symbol, face, diameter) in &section.diameters {
        let (x, overshoot) = if side == Side::Left {
            left -= STEP;
            (left, -4.0)
        } else {
            right += STEP;
            (right, 4.0)
        };
        let [top, bottom] = [0.5, -0.5].map(|share| view.at(face, share * diameter));
        for from in [top, bottom] {
            drawing.line(Pen::THIN, from, (x + overshoot, from.1));
        }
        drawing.dimension((x, top.1), (x, bottom.1), &label(cx, symbol, diameter));
    }
}

fn detail(drawing: &mut Drawing, section: &Section, whole: View, enlargement: f64) {
    let (envelope, scale) = (section.envelope, whole.scale * enlargement);
    let (x, radius) = envelope.centre();
    let centre = (WIDTH - 18.0 - DETAIL / 2.0, whole.origin.1.max(DETAIL));
    let view = View { origin: (centre.0 - scale * x, centre.1 + scale * radius), scale };
    view.faces(drawing, section, Some(envelope.inner - 10.0 / scale));
    view.half(drawing, &section.rings, 1.0);
    let within: Vec<_> = section.details.iter().filter(|part| part.0 != Pen::CENTRE_LINE).cloned().collect();
    view.half(drawing, &within, 1.0);
    let top = view.at(x, envelope.outer);
    drawing.text(
        Pen::SMALL_LABEL,
        (top.0, top.1 - 12.0),
        Anchor::Middle,
        &("× ".to_owned() + &enlargement.to_string()),
    );
}
