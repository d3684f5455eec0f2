//! Ranges of micrometres side by side about a zero line, to one scale: tolerance zones, and the clearance's waterfall.

use raceway::{Range, Unit, key};

use crate::Context;
use crate::drawing::{Anchor, Drawing, Pen, WIDTH};

const LEFT: f64 = 22.0;
const TOP: f64 = 22.0;
const BOTTOM: f64 = 190.0;

pub(super) struct Bar {
    /// Broken into two lines at its first space.
    pub name: String,
    pub range_um: Range,
    pub pen: Pen,
}

pub(super) struct Bars {
    pub drawing: Drawing,
    span_um: Range,
    column: f64,
}

impl Bars {
    /// The zero line, and room for these bars and one more level.
    pub fn new(caption: String, bars: &[Bar], level_um: f64) -> Self {
        let widen = |span: Range, bar: &Bar| Range::new(span.min.min(bar.range_um.min), span.max.max(bar.range_um.max));
        let span_um = bars.iter().fold(Range::new(0.0, level_um), widen);
        let column = (WIDTH - LEFT) / bars.len() as f64;
        let mut this = Self { drawing: Drawing::new(caption, WIDTH, BOTTOM + 62.0), span_um, column };
        this.level(Pen::OUTLINE, 0.0);
        this.drawing.text(Pen::LABEL, (LEFT - 6.0, this.y(0.0) + 4.0), Anchor::End, "0");
        this
    }

    pub fn y(&self, um: f64) -> f64 {
        TOP + (BOTTOM - TOP) * (self.span_um.max - um) / self.span_um.width().max(0.1)
    }

    /// The left and right edge of a bar.
    pub fn edges(&self, index: usize) -> (f64, f64) {
        let (middle, half) = (LEFT + self.column * (index as f64 + 0.5), (self.column * 0.28).min(40.0));
        (middle - half, middle + half)
    }

    pub fn level(&mut self, pen: Pen, um: f64) {
        self.drawing.line(pen, (LEFT, self.y(um)), (WIDTH, self.y(um)));
    }

    /// Parts the bars before this one from the rest.
    pub fn divide(&mut self, index: usize) {
        let x = LEFT + self.column * index as f64;
        self.drawing.line(Pen::GRID, (x, 4.0), (x, BOTTOM + 58.0));
    }

    pub fn draw(&mut self, cx: &Context, bars: &[Bar], unit: Unit) {
        for (index, bar) in bars.iter().enumerate() {
            let ((left, right), Range { min, max }) = (self.edges(index), bar.range_um);
            let (middle, top, bottom) = ((left + right) / 2.0, self.y(max), self.y(min));
            self.drawing.rectangle(bar.pen, (left, top), (right, bottom));
            // A figure that the zero line would strike through goes beyond it.
            let zero = self.y(0.0);
            let top = if (0.0..18.0).contains(&(top - zero)) { zero } else { top };
            let bottom = if (0.0..18.0).contains(&(zero - bottom)) { zero } else { bottom };
            let (first, second) = bar.name.split_once(' ').unwrap_or((&bar.name, ""));
            for (pen, y, text) in [
                (Pen::STRONG_LABEL, top - 6.0, cx.number(max, unit).as_str()),
                (Pen::STRONG_LABEL, bottom + 15.0, &cx.number(min, unit)),
                (Pen::SMALL_LABEL, BOTTOM + 39.0, first),
                (Pen::SMALL_LABEL, BOTTOM + 54.0, second),
            ] {
                self.drawing.text(pen, (middle, y), Anchor::Middle, text);
            }
        }
    }
}

/// Tolerance zones about the nominal size. `second_seat` is where the housing's begin, if the shaft's come before.
pub(super) fn zones(cx: &Context, zones: &[Bar], second_seat: Option<usize>) -> Drawing {
    let mut bars =
        Bars::new(cx.say(key!("fits.zones_caption"), &[("unit", cx.unit(Unit::Micrometre).into())]), zones, 0.0);
    if let Some(index) = second_seat {
        bars.divide(index);
    }
    bars.draw(cx, zones, Unit::DeviationMicrometre);
    bars.drawing
}
