//! The two seats: their figures, their tolerance zones and what a machinist needs.

use raceway::Unit::{DeviationMicrometre, Micrometre, RoughnessMicrometre};
use raceway::fits::{Fit, Seat};
use raceway::{Bearing, Key, key};

use super::bars::{self, Bar};
use super::seat_drawing::{self, Side};
use super::{classed, classed_figure, in_words};
use crate::drawing::{Drawing, Pen};
use crate::{Block, Cell, Context, Figure, Label, Table};

fn seats(fit: &Fit) -> Vec<(Side, Key<'static>, &Seat)> {
    let both = [(Side::Shaft, key!("fits.shaft"), &fit.shaft), (Side::Housing, key!("fits.housing"), &fit.housing)];
    both.into_iter().filter_map(|(side, key, seat)| Some((side, key, seat.as_ref()?))).collect()
}

/// A corrected seat must not pass for the plain ISO class.
fn class_name(cx: &Context, seat: &Seat) -> String {
    if seat.corrected {
        cx.say(key!("fits.corrected"), &[("class", seat.class.as_str().into())])
    } else {
        seat.class.clone()
    }
}

pub(super) fn figures(cx: &Context, fit: &Fit) -> Vec<Figure> {
    let figure = |(_, key, seat): (Side, Key, &Seat)| {
        let words = seat.interference_um.map(|um| in_words(cx, um)).unwrap_or_default();
        classed_figure(cx, key, &class_name(cx, seat), seat.size_mm).note(words)
    };
    seats(fit).into_iter().map(figure).collect()
}

pub(super) fn zones(cx: &Context, fit: &Fit) -> Option<Drawing> {
    let (mut zones, mut second_seat) = (Vec::new(), None);
    for (side, key, seat) in seats(fit) {
        second_seat = Some(zones.len()).filter(|count| *count > 0);
        let ring = if side == Side::Shaft { key!("fits.bearing_bore") } else { key!("fits.bearing_outside") };
        zones.extend(seat.ring_deviation_um.map(|range_um| Bar {
            name: cx.text(ring),
            range_um,
            pen: Pen::NEUTRAL_AREA,
        }));
        zones.push(Bar { name: classed(cx, key, &seat.class), range_um: seat.deviation_um, pen: Pen::ACCENT_AREA });
    }
    (!zones.is_empty()).then(|| bars::zones(cx, &zones, second_seat))
}

pub(super) fn details(cx: &Context, bearing: &Bearing, fit: &Fit) -> Vec<Block> {
    let seats = seats(fit);
    let row = |key: Key, text: &dyn Fn(&Seat) -> Option<String>| {
        let texts: Vec<_> = seats.iter().map(|seat| text(seat.2)).collect();
        let is_known = texts.iter().any(Option::is_some);
        let cells = texts.into_iter().map(|text| Cell::from(text.unwrap_or_else(|| "–".to_owned())));
        is_known.then(|| [cx.text(key).into()].into_iter().chain(cells).collect())
    };
    let rows = [
        row(key!("fits.deviations"), &|seat| Some(cx.value(&DeviationMicrometre.range(seat.deviation_um)))),
        row(key!("fits.ring_deviations"), &|seat| Some(cx.value(&DeviationMicrometre.range(seat.ring_deviation_um?)))),
        row(key!("fits.worst_fit"), &|seat| Some(in_words(cx, seat.interference_um?))),
        row(key!("fits.probable_fit"), &|seat| Some(in_words(cx, seat.probable_interference_um?.map(f64::round)))),
        row(key!("fits.roughness"), &|seat| Some(cx.value(&RoughnessMicrometre.of(seat.roughness_um)))),
        row(key!("fits.radial_runout"), &|seat| Some(cx.value(&Micrometre.of(seat.radial_runout_um?)))),
        row(key!("fits.axial_runout"), &|seat| Some(cx.value(&Micrometre.of(seat.axial_runout_um?)))),
    ];
    let names = seats.iter().map(|&(_, key, seat)| classed(cx, key, &class_name(cx, seat)).into());
    let head = [Label::default()].into_iter().chain(names).collect();
    let reasons = seats.iter().filter_map(|&(_, key, seat)| {
        let part = classed(cx, key, seat.recommended_class.as_deref()?);
        Some(cx.say(
            key!("fits.recommended_because"),
            &[("part", part.into()), ("reason", cx.text(Key::unchecked(seat.reason?)).into())],
        ))
    });
    let mut incomplete = false;
    let drawings = seats
        .iter()
        .map(|&(side, _, seat)| Block::Drawing(seat_drawing::draw(cx, bearing, side, seat, &mut incomplete)));
    vec![
        Block::List(reasons.collect()),
        Block::columns(drawings.collect()),
        Block::Note(if incomplete { cx.text(key!("fits.shoulder_unknown")) } else { String::new() }),
        Block::Table(Table { title: cx.text(key!("fits.seats")), head, rows: rows.into_iter().flatten().collect() }),
    ]
}
