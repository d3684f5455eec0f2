//! A slider over a plot. It changes the plot and one figure only, so that nothing above it moves while it is dragged.

use raceway::{Key, Range, Unit, key};

use super::example::words;
use super::problem::{Problem, Solved, ends_of, unit_of};
use crate::block::leaves;
use crate::drawing::{Axis, Chart, Pen, Point};
use crate::form::Widget;
use crate::{Block, Context, Field, Figure};

pub(super) const DRAGGED: &str = "view.dragged";
const SWEEP_POINTS: i32 = 12;

pub(super) fn section(cx: &Context, problem: &Problem) -> Option<Block> {
    let [key, min, max, label] = words(problem.example.line("drag"));
    let label = Key::unchecked(label);
    let (range, unit) = (Range::new(min.parse().ok()?, max.parse().ok()?), unit_of(key));
    let dragged = cx.inputs.get(DRAGGED).and_then(|text| text.parse().ok()).filter(|&number| range.contains(number));
    let position = dragged.or_else(|| problem.address.inputs.get(key)?.parse().ok())?;
    let at = |number: f64| {
        let mut address = problem.address.clone();
        address.inputs.set(key, &number.to_string());
        Problem::new(cx, problem.calculator, problem.example, address)
    };
    let moved = dragged.map(at);
    let moved = moved.as_ref().unwrap_or(problem);
    let answer = watched(cx, moved)?;

    let plot = match problem.example.line("plot") {
        "sweep" => {
            let across = Axis { title: cx.text(label), unit, range, is_logarithmic: false };
            sweep(cx, across, position, &answer, &|number| Some(ends_of(&watched(cx, &at(number))?.value)?.0[0]))
        }
        number => {
            let mut drawings = leaves(&moved.results).into_iter().filter(|block| matches!(block, Block::Drawing(_)));
            drawings.nth(number.parse().unwrap_or(1) - 1).cloned()
        }
    };
    let mut slider = cx.control(Field::text(DRAGGED).labelled(label));
    slider.widget = Widget::Slider { min: range.min, max: range.max, position };
    (slider.value, slider.unit) = (cx.number(position, unit), cx.unit(unit));
    let figure = Figure::new(answer.label, cx.value(&answer.value));
    let blocks = [Some(Block::Fields(vec![slider])), plot, Some(Block::Figures(vec![figure]))];
    Some(cx.section(key!("example.explore"), blocks.into_iter().flatten().collect()))
}

fn watched<'a>(cx: &Context, problem: &'a Problem) -> Option<Solved<'a>> {
    problem.solved(cx).into_iter().find(|one| one.answer.option("watch").is_some())
}

/// The watched answer against the dragged input, for a calculation that has no plot of it.
fn sweep(
    cx: &Context,
    across: Axis,
    position: f64,
    answer: &Solved,
    answer_at: &dyn Fn(f64) -> Option<f64>,
) -> Option<Block> {
    let ([current, _], unit) = ends_of(&answer.value)?;
    let inputs = (0..=SWEEP_POINTS).map(|index| f64::from(index) / f64::from(SWEEP_POINTS));
    let inputs = inputs.map(|share| across.range.min + share * across.range.width());
    let mut points: Vec<Point> = inputs.filter_map(|input| Some((input, answer_at(input)?))).collect();
    points.insert(points.partition_point(|point| point.0 < position), (position, current));
    let (least, most) =
        points.iter().fold((current, current), |ends, point| (ends.0.min(point.1), ends.1.max(point.1)));
    let is_logarithmic = unit == Unit::Hour;
    let range = if is_logarithmic { Range::new(least / 1.5, most * 1.5) } else { Range::new(least * 0.9, most * 1.1) };
    let title = if unit == Unit::Hour { cx.text(key!("example.time")) } else { answer.label.text.clone() };
    let caption = cx.say(
        key!("example.sweep"),
        &[("result", answer.label.text.as_str().into()), ("input", across.title.as_str().into())],
    );
    let mut chart = Chart::new(cx, caption, across, Axis { title, unit, range, is_logarithmic });
    chart.curve(Pen::ACCENT, &points);
    chart.mark(Pen::ACCENT_SOLID, (position, current), &cx.value(&answer.value));
    Some(Block::Drawing(chart.drawing))
}
