//! Life against load, and life against size.

use raceway::life::{LifeInput, Service, life};
use raceway::{Bearing, Range, Unit, Working, key};

use super::results::is_beyond_life_equation;
use crate::calculation::Rated;
use crate::drawing::{Anchor, Axis, Chart, Pen, Point};
use crate::{Block, Context};

const CURVE_POINTS: i32 = 24;

fn life_axis(cx: &Context, range: Range) -> Axis {
    Axis { title: cx.text(key!("life.life")), unit: Unit::Hour, range, is_logarithmic: true }
}

fn wanted_line(cx: &Context, chart: &mut Chart, across: Range, wanted_h: f64) {
    chart.curve(Pen::PROBLEM, &[(across.min, wanted_h), (across.max, wanted_h)]);
    if let Some((x, y)) = chart.position((across.max, wanted_h)) {
        chart.drawing.text(Pen::SMALL_LABEL, (x - 4.0, y - 5.0), Anchor::End, &cx.text(key!("field.life_h")));
    }
}

/// From a third to three times the equivalent load, as far as the life equation holds.
#[expect(clippy::disallowed_methods, reason = "a sweep over other loads than the page's")]
pub(super) fn life_against_load(cx: &Context, bearing: &Bearing, service: &Service, rated: &Rated) -> Option<Block> {
    let (load, basic) = (rated.life.p_kn?, rated.life.l10_h?);
    // A cycle's modified life is a sum over its steps, which no one curve passes through.
    let modified = rated.life.lnm_h.filter(|_| rated.cycle.is_none());
    let mut service = service.clone();
    service.load_factor = None;
    let (mut basic_curve, mut modified_curve) = (Vec::new(), Vec::new());
    for index in 0..=CURVE_POINTS {
        let at = load * 3f64.powf(f64::from(2 * index - CURVE_POINTS) / f64::from(CURVE_POINTS));
        let (radial, axial) = if bearing.kind.is_thrust() { (0.0, at) } else { (at, 0.0) };
        let mut working = Working::without_steps();
        let input = LifeInput::new(radial, axial, rated.speed_rpm);
        let Ok(point) = life(bearing, &input, &service, &mut working) else { break };
        if is_beyond_life_equation(&working) {
            break;
        }
        basic_curve.extend(point.l10_h.map(|hours| (at, hours)));
        modified_curve.extend(modified.and(point.lnm_h).map(|hours| (at, hours)));
    }
    if basic_curve.len() < 2 {
        return None;
    }
    let judged = modified.unwrap_or(basic);
    let loads = Range::new(load / 3.0, load * 3.0);
    let lives = Range::new(basic.min(judged) / 40.0, basic.max(judged) * 40.0);
    let across = Axis {
        title: cx.text(key!("life.equivalent_load")),
        unit: Unit::Kilonewton,
        range: loads,
        is_logarithmic: true,
    };
    let caption = cx.text(if modified.is_some() { key!("life.plot_both") } else { key!("life.plot_basic") });
    let mut chart = Chart::new(cx, caption, across, life_axis(cx, lives));
    if let Some(wanted) = service.life_h {
        wanted_line(cx, &mut chart, loads, wanted);
    }
    chart.curve(if modified.is_some() { Pen::DASHED } else { Pen::ACCENT }, &basic_curve);
    chart.curve(Pen::ACCENT, &modified_curve);
    chart.mark(Pen::ACCENT_SOLID, (load, judged), &cx.value(&Unit::Hour.of(judged)));
    Some(Block::Drawing(chart.drawing))
}

/// Each point is an outside diameter and a life. The first that passes is named.
pub(super) fn life_against_size(
    cx: &Context,
    passing: &[Point],
    missing: &[Point],
    first: &str,
    wanted_h: f64,
) -> Option<Block> {
    let start = passing.first()?;
    let (mut sizes, mut lives) = (Range::new(start.0, start.0), Range::new(wanted_h, wanted_h));
    for &(size, hours) in passing.iter().chain(missing) {
        sizes = Range::new(sizes.min.min(size), sizes.max.max(size));
        lives = Range::new(lives.min.min(hours), lives.max.max(hours));
    }
    let sizes = Range::new(sizes.min * 0.92, sizes.max * 1.08);
    let across = Axis {
        title: cx.text(key!("property.outside_mm")),
        unit: Unit::Millimetre,
        range: sizes,
        is_logarithmic: false,
    };
    let up = life_axis(cx, Range::new(lives.min / 1.5, lives.max * 1.5));
    let mut chart = Chart::new(cx, cx.text(key!("life.plot_sizes")), across, up);
    wanted_line(cx, &mut chart, sizes, wanted_h);
    missing.iter().for_each(|&point| chart.mark(Pen::OUTLINE, point, ""));
    passing.iter().for_each(|&point| chart.mark(Pen::ACCENT_SOLID, point, ""));
    chart.mark(Pen::ACCENT_SOLID, *start, first);
    Some(Block::Drawing(chart.drawing))
}
