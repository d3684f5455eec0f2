//! The Fits tab and the tool for ISO limits.

mod bars;
mod clearance;
mod form;
mod limits;
mod seat_drawing;
mod seats;

use raceway::Unit::{ExactMillimetre, Micrometre};
use raceway::fits::{Fit, FitKind};
use raceway::{Bearing, InputError, Key, Range, key};

pub use form::class_controls;
pub use limits::{callout_address, limits_tool};

use crate::{Block, Context, Digest, Figure, Sheet};

pub fn sheet(cx: &Context, bearing: &Bearing) -> Sheet {
    let answer = cx.fit(bearing);
    let form = form::form(cx, bearing, answer.as_ref().ok().map(|answer| &answer.result));
    let results = answer.map(|answer| {
        let fit = &answer.result;
        let pictures = [seats::zones(cx, fit), clearance::waterfall(cx, fit)];
        vec![
            Block::Figures(figures(cx, fit)),
            Block::Notices(cx.notices_under_conditions(&answer.working)),
            Block::columns(pictures.into_iter().flatten().map(Block::Drawing).collect()),
            cx.section(key!("fits.for_the_machinist"), seats::details(cx, bearing, fit)),
            cx.section(key!("fits.clearance"), clearance::details(cx, fit)),
            Block::Working(answer.working.steps.clone()),
        ]
    });
    Sheet::new(cx, form, results)
}

pub fn digest(cx: &Context, bearing: &Bearing) -> Result<Digest, InputError> {
    let answer = cx.fit(bearing)?;
    Ok(Digest { figures: figures(cx, &answer.result), notices: cx.notices_under_conditions(&answer.working) })
}

fn figures(cx: &Context, fit: &Fit) -> Vec<Figure> {
    seats::figures(cx, fit).into_iter().chain(clearance::figure(cx, fit)).collect()
}

/// A fit without signs, such as `43 to 93 µm tight`.
pub fn in_words(cx: &Context, interference_um: Range) -> String {
    let Range { min, max } = interference_um;
    match FitKind::of(interference_um) {
        FitKind::Interference => cx.say(key!("fits.tight"), &[("range", Micrometre.range(interference_um))]),
        FitKind::Clearance => cx.say(key!("fits.loose"), &[("range", Micrometre.range(Range::new(-max, -min)))]),
        _ => cx.say(key!("fits.loose_to_tight"), &[("loose", Micrometre.of(-min)), ("tight", Micrometre.of(max))]),
    }
}

/// A figure whose label names a class after the part, such as `Shaft p6`.
fn classed_figure(cx: &Context, part_key: Key, class: &str, size_mm: Range) -> Figure {
    let mut figure = cx.figure(part_key, ExactMillimetre.range(size_mm));
    figure.label.text = classed(cx, part_key, class);
    figure
}

fn classed(cx: &Context, part_key: Key, class: &str) -> String {
    [&cx.text(part_key), " ", class].concat()
}
