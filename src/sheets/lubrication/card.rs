//! The decision, in sentences that a technician can act on.

use raceway::lubrication::{Lubrication, LubricationInput, Method};
use raceway::{Code, Key, Unit, Value, key};

use crate::Context;

/// Rounded down to two digits, because an interval is a rough guide and early does no harm.
pub fn rough(number: f64, unit: Unit) -> Value {
    let step = 10f64.powf(number.log10().floor() - 1.0);
    unit.of((number / step + 1e-9).floor() * step)
}

pub fn grade(grade: f64) -> Value {
    format!("VG\u{a0}{}", grade as u32).into()
}

/// What to use, without a full stop.
pub fn lubricant(cx: &Context, result: &Lubrication) -> String {
    if let Some(factory) = result.choice.factory_grease {
        let values = [
            ("name", factory.name.into()),
            ("nlgi", f64::from(factory.nlgi).into()),
            ("viscosity", Unit::Centistoke.of(factory.viscosity_40_mm2s)),
            ("at", Unit::Celsius.of(40.0)),
        ];
        return cx.say(key!("lubrication.card_factory"), &values);
    }
    if result.greased_for_life {
        return cx.text(key!("lubrication.card_for_life"));
    }
    let Some(grease) = result.choice.grease else {
        let method = cx.text(result.method.key());
        return result.choice.grade.map(|it| [&method, ", ISO ", &cx.value(&grade(it))].concat()).unwrap_or(method);
    };
    let values = [
        ("thickener", grease.thickener.into()),
        ("nlgi", f64::from(grease.nlgi).into()),
        ("grades", Unit::One.range(grease.base_oil_grades)),
    ];
    cx.say(if grease.synthetic { key!("lubrication.card_synthetic") } else { key!("lubrication.card_grease") }, &values)
}

/// Such as `Add 99 g every 350 h`.
pub fn relubrication(cx: &Context, result: &Lubrication, through_groove: bool) -> Option<String> {
    let amounts = &result.quantities;
    let mut amount = cx.value(&Unit::Gram.of(amounts.dose_g?));
    if let Some(strokes) = amounts.dose_strokes {
        let count = if strokes < 3.0 { (strokes * 10.0).round() / 10.0 } else { strokes.round() };
        amount = cx.say(key!("lubrication.with_strokes"), &[("amount", amount.into()), ("count", count.into())]);
    }
    if through_groove && amounts.relubrication_groove_g.is_some() {
        amount = cx.say(key!("lubrication.through_groove"), &[("amount", amount.into())]);
    }
    Some(match result.intervals.interval_h {
        Some(hours) => {
            cx.say(key!("lubrication.card_add"), &[("amount", amount.into()), ("interval", rough(hours, Unit::Hour))])
        }
        None => cx.say(key!("lubrication.card_no_interval"), &[("amount", amount.into())]),
    })
}

pub fn decision(cx: &Context, result: &Lubrication, input: &LubricationInput) -> String {
    let with = |key: Key, value: Option<Value>| value.map(|value| cx.say(key, &[("value", value)]));
    let open = !result.greased_for_life;
    let mut sentences = vec![
        Some(lubricant(cx, result)),
        (open && result.film.ep_additives_advised).then(|| cx.text(key!("lubrication.card_ep"))),
        input.food_contact.then(|| cx.text(key!("lubrication.card_food"))),
    ];
    sentences.extend(match result.method {
        _ if !open => [
            Some(cx.text(key!("lubrication.card_leave_alone"))),
            with(key!("lubrication.card_life"), result.intervals.grease_life_h.map(|life| rough(life, Unit::Hour))),
        ],
        Method::Grease => [
            with(key!("lubrication.card_fill"), result.quantities.first_fill_g.map(|fill| Unit::Gram.of(fill))),
            relubrication(cx, result, input.feed_through_groove),
        ],
        Method::OilBath => {
            [with(key!("lubrication.card_level"), result.oil_level_mm.map(|level| Unit::Millimetre.of(level))), None]
        }
        Method::OilCirculation => [
            with(key!("lubrication.card_flow"), result.heat.oil_flow_l_min.map(|flow| Unit::LitrePerMinute.of(flow))),
            None,
        ],
        _ => [Some(cx.text(key!("lubrication.card_mist"))), None],
    });
    sentences.into_iter().flatten().collect::<Vec<_>>().join(". ") + "."
}
