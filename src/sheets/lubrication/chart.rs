//! The ISO VG grades against temperature, with one lubricant among them.

use raceway::lubrication::{Oil, grades};
use raceway::{Range, Unit, Working, key};

use crate::drawing::{Anchor, Axis, Chart, Pen, Point};
use crate::{Block, Context};

/// Where the grades are labelled, as each has its own number for a viscosity there.
const LABELS_AT_C: f64 = 40.0;
const LEAST_LABEL_GAP: f64 = 11.0;
const SEGMENTS: u8 = 16;

/// `point` is the working point, and `needed` the viscosity to reach.
pub fn viscosity_chart(cx: &Context, oil: Oil, point: Point, needed: Option<f64>) -> Block {
    let (temperature, viscosity) = point;
    let across = Range::new((temperature - 10.0).clamp(-40.0, 20.0), (temperature + 20.0).clamp(120.0, 200.0));
    let other = needed.unwrap_or(viscosity);
    let up = Range::new((viscosity.min(other) / 1.5).min(3.0), (viscosity.max(other) * 2.0).max(2000.0));
    let axis = |key, unit, range, is_logarithmic| Axis { title: cx.text(key), unit, range, is_logarithmic };
    let index = oil.family_index();
    let mut chart = Chart::new(
        cx,
        cx.say(key!("lubrication.chart"), &[("index", index.into())]),
        axis(key!("field.temperature_c"), Unit::Celsius, across, false),
        axis(key!("lubrication.viscosity_label"), Unit::Centistoke, up, true),
    );
    let at = |oil: Oil, temperature| Some((temperature, oil.viscosity_at(temperature, &mut Working::without_steps())?));
    let line = |oil| -> Vec<Point> {
        let temperatures =
            (0..=SEGMENTS).map(|step| across.min + across.width() * f64::from(step) / f64::from(SEGMENTS));
        temperatures.filter_map(|temperature| at(oil, temperature)).collect()
    };
    let grades: Vec<_> = grades(index).collect();
    for grade in &grades {
        chart.curve(Pen::THIN, &line(grade.oil));
    }
    chart.curve(Pen::ACCENT, &line(oil));
    let mut last_label = f64::MAX;
    for grade in &grades {
        let place = at(grade.oil, LABELS_AT_C).and_then(|values| chart.position(values));
        if let Some((x, y)) = place.filter(|place| last_label - place.1 >= LEAST_LABEL_GAP) {
            chart.drawing.text(Pen::SMALL_LABEL, (x, y + 4.0), Anchor::Middle, &cx.digits(grade.grade, 4));
            last_label = y;
        }
    }
    if let Some(needed) = needed {
        chart.curve(Pen::PROBLEM, &[(across.min, needed), (across.max, needed)]);
        let legend = cx.say(key!("lubrication.needed"), &[("value", Unit::Centistoke.of(needed))]);
        chart.drawing.caption += &[" ", &legend].concat();
    }
    chart.mark(Pen::ACCENT_SOLID, point, &cx.value(&Unit::Centistoke.of(viscosity)));
    Block::Drawing(chart.drawing)
}
