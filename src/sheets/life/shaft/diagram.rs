//! The free-body diagram of a shaft: its loads above it, its bearings' reactions below, one plane under the other.

use raceway::loads::{Arrangement, Force, Reaction, ShaftLoads};
use raceway::{Key, Range, Unit, key};

use crate::Context;
use crate::drawing::{Anchor, Drawing, Pen, WIDTH};

const PLANE_HEIGHT: f64 = 204.0;
/// From the top of a plane to the shaft's axis.
const AXIS: f64 = 104.0;
const SHAFT_RADIUS: f64 = 5.0;
const ACROSS: Range = Range::new(52.0, WIDTH - 52.0);
/// Less than this, in kN or N·m, is what rounding leaves of nothing.
const NOTHING: f64 = 1e-9;

struct Diagram<'a> {
    cx: &'a Context<'a>,
    drawing: Drawing,
    shaft: &'a ShaftLoads,
    positions: Range,
}

pub(super) fn free_body(cx: &Context, shaft: &ShaftLoads, arrangement: Arrangement) -> Drawing {
    let mut positions = Range::new(shaft.a.position_mm, shaft.b.position_mm);
    for force in &shaft.forces {
        positions = Range::new(positions.min.min(force.position_mm), positions.max.max(force.position_mm));
    }
    let is_sideways = |force: &Force| force.horizontal_kn.abs() + force.horizontal_couple_nm.abs() > NOTHING;
    let planes = if shaft.forces.iter().any(is_sideways) { 2.0 } else { 1.0 };
    let drawing = Drawing::new(cx.text(key!("loads.diagram")), WIDTH, planes * PLANE_HEIGHT + 26.0);
    let mut diagram = Diagram { cx, drawing, shaft, positions };
    diagram.plane(
        key!("loads.vertical_plane"),
        AXIS,
        |force| (force.vertical_kn, force.vertical_couple_nm),
        |load| load.vertical_kn,
    );
    diagram.axial_forces(arrangement);
    if planes > 1.0 {
        let part = |force: &Force| (force.horizontal_kn, force.horizontal_couple_nm);
        diagram.plane(key!("loads.horizontal_plane"), AXIS + PLANE_HEIGHT, part, |load| load.horizontal_kn);
    }
    let (a, b, level) = (shaft.a.position_mm, shaft.b.position_mm, planes * PLANE_HEIGHT + 16.0);
    let (from, to) = ((diagram.x(a), level), (diagram.x(b), level));
    diagram.drawing.dimension(from, to, &cx.value(&Unit::Millimetre.of(b - a)));
    diagram.drawing
}

impl Diagram<'_> {
    fn x(&self, position_mm: f64) -> f64 {
        ACROSS.min + (position_mm - self.positions.min) / self.positions.width() * ACROSS.width()
    }

    fn force_text(&self, kilonewtons: f64) -> String {
        self.cx.value(&Unit::Kilonewton.of(kilonewtons.abs()))
    }

    /// An upright arrow between two levels, which points down the page for a positive force.
    fn upright(&mut self, pen: Pen, x: f64, levels: Range, force: f64) {
        let (tail, tip) = if force > 0.0 { (levels.min, levels.max) } else { (levels.max, levels.min) };
        if force.abs() > NOTHING {
            self.drawing.arrow(pen, (x, tail), (x, tip));
        }
    }

    fn plane(&mut self, title: Key, axis: f64, part: fn(&Force) -> (f64, f64), load: fn(&Reaction) -> f64) {
        let shaft = self.shaft;
        self.drawing.text(Pen::SMALL_LABEL, (4.0, axis - AXIS + 14.0), Anchor::Start, &self.cx.text(title));
        self.drawing.rectangle(
            Pen::METAL,
            (ACROSS.min - 16.0, axis - SHAFT_RADIUS),
            (ACROSS.max + 16.0, axis + SHAFT_RADIUS),
        );
        for (index, force) in shaft.forces.iter().enumerate() {
            let (radial, couple) = part(force);
            let x = self.x(force.position_mm);
            // Neighbours stand at two heights, so that their labels miss each other.
            let top = axis - if index % 2 == 0 { 46.0 } else { 64.0 };
            self.upright(Pen::OUTLINE, x, Range::new(top, axis - SHAFT_RADIUS), radial);
            let mut parts = Vec::new();
            parts.extend((radial.abs() > NOTHING).then(|| self.force_text(radial)));
            if couple.abs() > NOTHING {
                let turn = if couple > 0.0 { "↺ " } else { "↻ " };
                parts.push([turn, &self.cx.value(&Unit::NewtonMetre.of(couple.abs()))].concat());
            }
            if !parts.is_empty() {
                let label = format!("{}: {}", index + 1, parts.join(", "));
                let half_width = 3.4 * label.chars().count() as f64;
                let centre = x.max(half_width).min(WIDTH - half_width);
                self.drawing.text(Pen::LABEL, (centre, top - 5.0), Anchor::Middle, &label);
            }
        }
        for (name, reaction, outward) in [("A", &shaft.a, -1.0), ("B", &shaft.b, 1.0)] {
            let (x, foot) = (self.x(reaction.position_mm), axis + 22.0);
            self.drawing.polygon(Pen::NEUTRAL_AREA, &[(x, axis + SHAFT_RADIUS), (x - 10.0, foot), (x + 10.0, foot)]);
            self.drawing.text(Pen::STRONG_LABEL, (x + 19.0 * outward, foot), Anchor::Middle, name);
            self.upright(Pen::ACCENT, x, Range::new(foot + 3.0, foot + 36.0), -load(reaction));
            let is_crowded = self.x(shaft.b.position_mm) - self.x(shaft.a.position_mm) < 70.0 && outward > 0.0;
            let level = foot + if is_crowded { 66.0 } else { 52.0 };
            self.drawing.text(Pen::STRONG_LABEL, (x, level), Anchor::Middle, &self.force_text(load(reaction)));
        }
    }

    /// Each axial force, and what the bearings hold against their sum.
    fn axial_forces(&mut self, arrangement: Arrangement) {
        let shaft = self.shaft;
        for force in &shaft.forces {
            self.level(Pen::OUTLINE, self.x(force.position_mm), AXIS - 14.0, force.axial_kn, force.axial_kn.signum());
        }
        for (reaction, inward) in [(&shaft.a, 1.0), (&shaft.b, -1.0)] {
            // Bearings in O pull the shaft apart, and in X they push it together.
            let direction = match arrangement {
                Arrangement::BackToBack => -inward,
                Arrangement::FaceToFace => inward,
                _ => -shaft.axial_kn.signum(),
            };
            let start = self.x(reaction.position_mm) + inward * 34.0 - direction * 15.0;
            self.level(Pen::ACCENT, start, AXIS + 46.0, reaction.axial_kn, direction);
        }
    }

    fn level(&mut self, pen: Pen, x: f64, y: f64, force: f64, direction: f64) {
        if force.abs() > NOTHING {
            self.drawing.arrow(pen, (x, y), (x + 30.0 * direction, y));
            let centre = x + direction * if pen == Pen::ACCENT { 15.0 } else { 30.0 };
            self.drawing.text(Pen::SMALL_LABEL, (centre, y - 7.0), Anchor::Middle, &self.force_text(force));
        }
    }
}
