//! Pictures, as SVG. Looks come from the style sheet, so they follow the theme and print well.

mod chart;

use std::fmt::{self, Write};
use std::sync::Arc;

pub use chart::{Axis, Chart};

/// From the top left corner, in units of which a label's letters are 13 high and about 7 wide.
pub type Point = (f64, f64);

/// The width at which labels can still be read on a phone.
pub const WIDTH: f64 = 420.0;

/// A class of `public/styles/drawings.css`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen(pub &'static str);

impl Pen {
    pub const OUTLINE: Self = Self("outline");
    pub const THIN: Self = Self("thin");
    pub const GRID: Self = Self("grid");
    pub const DASHED: Self = Self("dashed");
    pub const CENTRE_LINE: Self = Self("centre-line");
    pub const HATCHED: Self = Self("hatched");
    /// Hatched the other way, for the neighbouring part.
    pub const HATCHED_BACK: Self = Self("hatched-back");
    pub const METAL: Self = Self("metal");
    pub const SOLID: Self = Self("solid");
    pub const ACCENT: Self = Self("accent");
    pub const ACCENT_AREA: Self = Self("accent-area");
    pub const ACCENT_SOLID: Self = Self("accent-solid");
    pub const NEUTRAL_AREA: Self = Self("neutral-area");
    pub const GOOD_AREA: Self = Self("good-area");
    pub const PROBLEM: Self = Self("problem");
    pub const PROBLEM_AREA: Self = Self("problem-area");
    pub const LABEL: Self = Self("label");
    pub const SMALL_LABEL: Self = Self("small-label");
    pub const STRONG_LABEL: Self = Self("strong-label");
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
    /// Centred, and read from below.
    Upright,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    /// Shown under the picture, and read out in its place.
    pub caption: String,
    pub size: Point,
    /// Shared, because each list that the drawing stands in keeps a copy of it.
    pub shapes: Arc<Vec<Shape>>,
}

/// One SVG element.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub pen: Pen,
    pub geometry: Geometry,
}

/// Its texts are the values of SVG's attributes.
#[derive(Clone, Debug, PartialEq)]
pub enum Geometry {
    Polyline(String),
    Polygon(String),
    Path(String),
    /// The centre's x and y, and the radius.
    Circle([String; 3]),
    Text {
        transform: String,
        anchor: &'static str,
        text: String,
    },
    /// Shapes that make one thing, such as an arrow.
    Group(Vec<Shape>),
}

impl Drawing {
    pub fn new(caption: String, width: f64, height: f64) -> Self {
        Self { caption, size: (width, height), shapes: Arc::default() }
    }

    fn add(&mut self, pen: Pen, geometry: Geometry) {
        Arc::make_mut(&mut self.shapes).push(Shape { pen, geometry });
    }

    /// Makes one group of all that `draw` adds, which may be groups too. The name is its class.
    pub fn group(&mut self, name: &'static str, draw: impl FnOnce(&mut Self)) {
        let first = self.shapes.len();
        draw(self);
        let shapes = Arc::make_mut(&mut self.shapes).split_off(first);
        self.add(Pen(name), Geometry::Group(shapes));
    }

    pub fn line(&mut self, pen: Pen, from: Point, to: Point) {
        self.polyline(pen, &[from, to]);
    }

    pub fn polyline(&mut self, pen: Pen, points: &[Point]) {
        self.add(pen, Geometry::Polyline(listed(points)));
    }

    pub fn polygon(&mut self, pen: Pen, points: &[Point]) {
        self.add(pen, Geometry::Polygon(listed(points)));
    }

    /// Between two opposite corners.
    pub fn rectangle(&mut self, pen: Pen, (x1, y1): Point, (x2, y2): Point) {
        self.polygon(pen, &[(x1, y1), (x2, y1), (x2, y2), (x1, y2)]);
    }

    pub fn circle(&mut self, pen: Pen, (x, y): Point, radius: f64) {
        self.add(pen, Geometry::Circle([x, y, radius].map(|length| Tenths(length).to_string())));
    }

    /// Any outline, in SVG's path syntax.
    pub fn path(&mut self, pen: Pen, commands: &str) {
        self.add(pen, Geometry::Path(commands.to_owned()));
    }

    /// With its baseline through the point.
    pub fn text(&mut self, pen: Pen, (x, y): Point, anchor: Anchor, text: &str) {
        let (anchor, turn) = match anchor {
            Anchor::Start => ("start", ""),
            Anchor::Middle => ("middle", ""),
            Anchor::End => ("end", ""),
            Anchor::Upright => ("middle", " rotate(-90)"),
        };
        let transform = format!("translate({} {}){turn}", Tenths(x), Tenths(y));
        self.add(pen, Geometry::Text { transform, anchor, text: text.to_owned() });
    }

    /// A line with a head at `tip`.
    pub fn arrow(&mut self, pen: Pen, tail: Point, tip: Point) {
        let length = (tip.0 - tail.0).hypot(tip.1 - tail.1).max(0.01);
        let (along_x, along_y) = ((tip.0 - tail.0) / length, (tip.1 - tail.1) / length);
        let barb = |side: f64| (tip.0 - 8.0 * along_x + side * along_y, tip.1 - 8.0 * along_y - side * along_x);
        let head = if pen == Pen::ACCENT { Pen::ACCENT_SOLID } else { Pen::SOLID };
        self.group("arrow", |arrow| {
            arrow.line(pen, tail, barb(0.0));
            arrow.polygon(head, &[tip, barb(2.6), barb(-2.6)]);
        });
    }

    /// A level or upright dimension line, with its figure above it or to its left.
    pub fn dimension(&mut self, from: Point, to: Point, text: &str) {
        let middle = ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0);
        self.group("dimension", |dimension| {
            dimension.arrow(Pen::THIN, middle, from);
            dimension.arrow(Pen::THIN, middle, to);
            if (to.0 - from.0).abs() < (to.1 - from.1).abs() {
                dimension.text(Pen::LABEL, (middle.0 - 5.0, middle.1), Anchor::Upright, text);
            } else {
                dimension.text(Pen::LABEL, (middle.0, middle.1 - 6.0), Anchor::Middle, text);
            }
        });
    }
}

fn listed(points: &[Point]) -> String {
    let mut list = String::new();
    for &(x, y) in points {
        let _ = write!(list, "{},{} ", Tenths(x), Tenths(y));
    }
    list
}

/// A length to one decimal. A page has hundreds, and `{:.1}` takes several times as long.
struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if !self.0.is_finite() {
            return self.0.fmt(out);
        }
        let (sign, tenths) = (if self.0 < 0.0 { "-" } else { "" }, (self.0.abs() * 10.0).round() as u32);
        write!(out, "{sign}{}.{}", tenths / 10, tenths % 10)
    }
}
