//! What stands under the decision: amounts, schedule, heat, speed and temperature limits.

use raceway::lubrication::{CalendarInput, Lubrication, LubricationInput, Method, PartLimit};
use raceway::{Bearing, Code, Key, Range, Unit, Value, key};

use super::card::{self, rough};
use crate::form::Widget;
use crate::locale::UnitSystem;
use crate::{Action, Block, Button, Cell, Context, Field, Label, ReadFields, Table, Tone};

const GREASED_ON: Field = Field::text("greased_on");
const PLACE: Field = Field::text("greasing_place");

/// Those of the values that are known.
pub fn facts(cx: &Context, all: &[(Key, Unit, Option<f64>)]) -> Vec<(Label, Cell)> {
    all.iter().filter_map(|&(key, unit, number)| Some(cx.fact(key, unit.of(number?)))).collect()
}

/// In grams and ounces whatever the units, as a cartridge may be marked in either.
pub fn amounts(cx: &Context, result: &Lubrication, input: &LubricationInput) -> Block {
    let amounts = &result.quantities;
    let single = |grams: Option<f64>| grams.map(|grams| Range::new(grams, grams));
    let rows = [
        (key!("lubrication.first_fill"), single(amounts.first_fill_g)),
        (key!("lubrication.housing_fill"), amounts.housing_fill_g),
        (key!("lubrication.side_dose"), single(amounts.relubrication_g)),
        (key!("lubrication.groove_dose"), single(amounts.relubrication_groove_g)),
        (key!("lubrication.daily_feed"), single(result.intervals.daily_feed_g)),
    ];
    let grams_per_ounce = UnitSystem::Us.shown(Unit::Gram).to_engine(1.0);
    let columns =
        [(key!("=g"), Some(1.0)), (key!("=oz"), Some(grams_per_ounce)), (key!("lubrication.strokes"), input.stroke_g)];
    let columns = || columns.iter().filter_map(|&(key, grams)| Some((key, grams?)));
    let row = |&(key, grams): &(Key, Option<Range>)| {
        let grams = grams?;
        let cells = columns().map(|(_, size)| {
            let [min, max] = [grams.min, grams.max]
                .map(|end| end / size)
                .map(|end| cx.digits(end, if end < 100.0 && !(10.0..50.0).contains(&end) { 2 } else { 3 }));
            Cell::from(if min == max {
                min
            } else {
                cx.say(key!("common.range"), &[("min", min.into()), ("max", max.into())])
            })
        });
        Some([cx.text(key).into()].into_iter().chain(cells).collect())
    };
    let table = Table {
        title: cx.text(key!("lubrication.amounts")),
        head: [Label::default()].into_iter().chain(columns().map(|column| cx.label(column.0))).collect(),
        rows: rows.iter().filter_map(row).collect(),
    };
    let mut rest = facts(cx, &[(key!("lubrication.free_volume"), Unit::CubicCentimetre, amounts.free_volume_cm3)]);
    rest.extend(
        amounts.housing_fill_pct.map(|share| cx.fact(key!("lubrication.housing_share"), Unit::Percent.range(share))),
    );
    cx.section(key!("lubrication.amounts"), vec![Block::Table(table), Block::Facts(rest)])
}

pub fn schedule(cx: &Context, bearing: &Bearing, result: &Lubrication, input: &LubricationInput) -> Block {
    let intervals = &result.intervals;
    let known: Vec<_> = [
        (key!("lubrication.interval"), Unit::Hour, intervals.interval_h),
        (key!("lubrication.interval_days"), Unit::Day, intervals.interval_days),
        (key!("lubrication.grease_life"), Unit::Hour, intervals.grease_life_h),
        (key!("lubrication.life_by_rule"), Unit::Hour, result.grease_life_by_rule_h),
    ]
    .into_iter()
    .filter_map(|(key, unit, number)| Some(cx.fact(key, rough(number?, unit))))
    .collect();
    if known.is_empty() {
        return Block::Facts(known);
    }
    let mut blocks = vec![Block::Facts(known), Block::Note(cx.text(key!("lubrication.rough_guide")))];
    if let Some(days) = intervals.interval_days.filter(|&days| days >= 1.0) {
        let mut date = cx.control(GREASED_ON).shown_as(Widget::Date);
        cx.inputs.text(GREASED_ON).unwrap_or(cx.today).clone_into(&mut date.value);
        let name = [cx.inputs.text(PLACE).unwrap_or_default(), " ", &bearing.designation].concat();
        let title = cx.say(key!("lubrication.event"), &[("name", name.trim().into())]);
        let dose = card::relubrication(cx, result, input.feed_through_groove).unwrap_or_default();
        // Whoever reads the event is to take the grease that is in the bearing, which need not be the one advised.
        let grease = super::shelf::name(cx).map_or_else(|| card::lubricant(cx, result), str::to_owned);
        let download = match CalendarInput::new(&date.value, &title, &[dose, grease].join("\n")).to_ics(days) {
            Ok(file) => {
                let (file_name, media_type) = (cx.text(key!("lubrication.file_name")) + ".ics", "text/calendar");
                let action = Action::Download { file_name, media_type, content: file.unwrap_or_default() };
                Block::Buttons(vec![cx.button(key!("lubrication.download"), action)])
            }
            Err(error) => Block::notice(Tone::Problem, cx.cause(&error)),
        };
        blocks.push(
            cx.folded(key!("lubrication.calendar"), vec![Block::Fields(vec![cx.control(PLACE), date]), download]),
        );
    }
    cx.section(key!("lubrication.how_often"), blocks)
}

pub fn heat(cx: &Context, result: &Lubrication, input: &LubricationInput) -> Block {
    let heat = &result.heat;
    let mut known = facts(
        cx,
        &[
            (key!("lubrication.torque"), Unit::NewtonMetre, heat.torque_nmm.map(|torque| torque / 1000.0)),
            (key!("lubrication.power_loss"), Unit::Watt, heat.power_loss_w),
            (
                key!("lubrication.oil_flow"),
                Unit::LitrePerMinute,
                heat.oil_flow_l_min.filter(|_| !result.greased_for_life),
            ),
        ],
    );
    let mut blocks = Vec::new();
    if let Some(estimate) = heat.running_temperature_c.map(f64::round) {
        let value = Unit::Celsius.of(estimate);
        known.push((cx.label(key!("lubrication.running_temperature")), cx.cell(value.clone()).estimated(true)));
        blocks.push(Block::Note(cx.text(key!("lubrication.balance_note"))));
        if estimate != input.temperature_c && result.method != Method::OilCirculation {
            let text = cx.say(key!("lubrication.adopt"), &[("value", value.clone())]);
            blocks.push(Block::Buttons(vec![Button::new(text, Action::set("temperature_c", &value))]));
        }
    }
    blocks.insert(0, Block::Facts(known));
    cx.section(key!("lubrication.heat"), blocks)
}

pub fn speeds(cx: &Context, result: &Lubrication, input: &LubricationInput) -> Block {
    let against = |key, limit: Option<f64>, passed| {
        let share = input.speed_rpm / limit?;
        let note = cx.say(key!("lubrication.share_used"), &[("share", Unit::Percent.of((100.0 * share).round()))]);
        let cell = cx.cell(Unit::Rpm.of(limit?)).note(note).tone(if share > 1.0 { passed } else { Tone::Good });
        Some((cx.label(key), cell))
    };
    let known = [
        against(key!("lubrication.reference_speed"), result.speeds.reference_rpm, Tone::Warning),
        against(key!("property.limiting_rpm"), result.speeds.limiting_rpm, Tone::Problem),
        Some(
            cx.fact(key!("lubrication.speed_factor"), Unit::MillimetrePerMinute.of(result.speeds.speed_factor_mm_min)),
        ),
    ];
    Block::Facts(known.into_iter().flatten().collect())
}

pub fn temperature_limits(cx: &Context, result: &Lubrication, input: &LubricationInput) -> Block {
    let limits = &result.temperature_limits;
    let fact = |limit: &PartLimit| {
        let open_ended = |key, end| Value::from(cx.say(key, &[("value", Unit::Celsius.of(end))]));
        let mut cell = cx.cell(match (limit.min_c, limit.max_c) {
            (Some(min), Some(max)) => Unit::Celsius.range(Range::new(min, max)),
            (Some(min), None) => open_ended(key!("lubrication.from"), min),
            (None, max) => open_ended(key!("lubrication.up_to"), max?),
        });
        if limit.part == limits.binding {
            cell.note = cx.text(key!("lubrication.binds"));
        }
        if !limit.allows(input.temperature_c) {
            cell.tone = Tone::Problem;
        }
        Some((cx.label(limit.part.key()), cell))
    };
    cx.section(
        key!("lubrication.temperature_limits"),
        vec![Block::Facts(limits.parts.iter().filter_map(fact).collect())],
    )
}
