//! Where to measure, how far to turn, and where a reading lies.

use raceway::Unit::{Degree, Micrometre};
use raceway::{Range, key};

use crate::drawing::{Anchor, Drawing, Pen, Point, WIDTH};
use crate::{Block, Context};

/// Clockwise from the top.
fn around((x, y): Point, radius: f64, degrees: f64) -> Point {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    (x + radius * sine, y - radius * cosine)
}

/// The seat from the side, with its two planes, and from the end, with its four directions.
pub fn planes(cx: &Context, is_housing: bool) -> Block {
    let mut drawing = Drawing::new(cx.text(key!("mounting.planes_caption")), WIDTH, 170.0);
    if is_housing {
        for side in [-1.0, 1.0] {
            let wall = [(20.0, 58.0), (200.0, 58.0), (200.0, 45.0), (60.0, 45.0), (60.0, 32.0), (20.0, 32.0)];
            drawing.polygon(Pen::HATCHED, &wall.map(|(x, radius)| (x, 90.0 + side * radius)));
        }
    } else {
        drawing.rectangle(Pen::METAL, (20.0, 32.0), (60.0, 148.0));
    }
    drawing.rectangle(Pen::METAL, (60.0, 45.0), (200.0, 135.0));
    drawing.line(Pen::CENTRE_LINE, (8.0, 90.0), (212.0, 90.0));
    for (x, name) in [(90.0, "A"), (170.0, "B")] {
        drawing.line(Pen::ACCENT, (x, 30.0), (x, 150.0));
        drawing.text(Pen::STRONG_LABEL, (x, 22.0), Anchor::Middle, name);
    }
    let centre = (310.0, 90.0);
    drawing.circle(Pen::METAL, centre, 45.0);
    for (angle, name) in [(0.0, "0°"), (45.0, "45°"), (90.0, "90°"), (135.0, "135°")] {
        drawing.line(Pen::ACCENT, around(centre, 56.0, angle), around(centre, -56.0, angle));
        let (x, y) = around(centre, 76.0, angle);
        drawing.text(Pen::LABEL, (x, y + 5.0), Anchor::Middle, name);
    }
    Block::Drawing(drawing)
}

/// The nut from the front, with the turn from the mark at first contact. Whole turns are counted beside it.
pub fn dial(cx: &Context, angle: Range) -> Block {
    let mut drawing = Drawing::new(cx.text(key!("mounting.dial_caption")), WIDTH, 210.0);
    let centre = (120.0, 108.0);
    drawing.circle(Pen::METAL, centre, 84.0);
    drawing.circle(Pen::OUTLINE, centre, 50.0);
    for hour in 0..12 {
        let tick = f64::from(hour) * 30.0;
        drawing.line(
            Pen::THIN,
            around(centre, 84.0, tick),
            around(centre, if hour % 3 == 0 { 96.0 } else { 90.0 }, tick),
        );
    }
    let turns = (angle.min / 360.0).floor();
    let rest = angle.map(|degrees| degrees - 360.0 * turns);
    let arc = |radius, from: f64, to: f64| {
        (0..=36).map(move |i| around(centre, radius, from + (to - from) * f64::from(i) / 36.0))
    };
    let band: Vec<_> = arc(84.0, rest.min, rest.max).chain(arc(50.0, rest.max, rest.min)).collect();
    drawing.polygon(Pen::GOOD_AREA, &band);
    drawing.line(Pen::OUTLINE, around(centre, 50.0, 0.0), around(centre, 104.0, 0.0));
    drawing.polyline(Pen::ACCENT, &arc(67.0, 0.0, rest.min).collect::<Vec<_>>());
    drawing.arrow(Pen::ACCENT, around(centre, 67.0, rest.min - 9.0), around(centre, 67.0, rest.min));

    let whole =
        if turns > 0.0 { cx.say(key!("mounting.whole_turns"), &[("count", turns.into())]) } else { String::new() };
    drawing.text(Pen::STRONG_LABEL, (236.0, 94.0), Anchor::Start, &whole);
    drawing.text(Pen::STRONG_LABEL, (236.0, 114.0), Anchor::Start, &cx.value(&Degree.range(rest)));
    Block::Drawing(drawing)
}

/// A scale of clearance with the window to hit, the least that may be left, and the reading.
pub fn gauge(cx: &Context, window: Option<Range>, reading: Option<f64>, least: Option<f64>) -> Option<Block> {
    let window = window?;
    let marks = [reading, least].into_iter().flatten();
    let span = marks.fold(window, |span, mark| Range::new(span.min.min(mark), span.max.max(mark)));
    let margin = (0.25 * span.width()).max(10.0);
    let x = |um: f64| 10.0 + (WIDTH - 20.0) * (um - span.min + margin) / (span.width() + 2.0 * margin);

    let mut drawing = Drawing::new(cx.text(key!("mounting.gauge_caption")), WIDTH, 118.0);
    drawing.rectangle(Pen::NEUTRAL_AREA, (10.0, 46.0), (WIDTH - 10.0, 76.0));
    if let Some(least) = least {
        drawing.rectangle(Pen::PROBLEM_AREA, (10.0, 46.0), (x(least), 76.0));
    }
    drawing.rectangle(Pen::GOOD_AREA, (x(window.min), 46.0), (x(window.max), 76.0));
    drawing.text(Pen::LABEL, (x(window.mean()), 94.0), Anchor::Middle, &cx.value(&Micrometre.range(window)));
    drawing.text(Pen::SMALL_LABEL, (10.0, 112.0), Anchor::Start, &cx.text(key!("mounting.tighter")));
    drawing.text(Pen::SMALL_LABEL, (WIDTH - 10.0, 112.0), Anchor::End, &cx.text(key!("mounting.looser")));
    if let Some(reading) = reading {
        drawing.arrow(Pen::ACCENT, (x(reading), 24.0), (x(reading), 61.0));
        drawing.text(Pen::STRONG_LABEL, (x(reading), 18.0), Anchor::Middle, &cx.value(&Micrometre.of(reading)));
    }
    Some(Block::Drawing(drawing))
}
