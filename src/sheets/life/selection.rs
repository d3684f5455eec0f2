//! The tool that finds the bearings for a job.

use raceway::life::{self, Candidate, Miss, Order, Requirement, SelectInput, Selection, select};
use raceway::{Bearing, BearingType, Code, InputError, Property, Severity, Unit, Working, key};

use super::results::{cell, labels};
use super::{plot, service};
use crate::conditions::{self, AXIAL_LOAD, RADIAL_LOAD, SPEED};
use crate::import::{self, Export, StockFilter};
use crate::{Action, Block, Cell, Context, Field, Inputs, Notice, ReadFields, Sheet, Tab, Table, Tone};

const LIFE_WANTED: Field = Field::number_or(life::service::LIFE_WANTED, 20_000.0);
const BORE: Field = Field::optional(life::BORE).labelled(key!("property.bore_mm"));
const MIN_BORE: Field = Field::optional(life::MIN_BORE).labelled(key!("requirement.min_bore_mm"));
const MAX_OUTSIDE: Field = Field::optional(life::MAX_OUTSIDE).labelled(key!("requirement.max_outside_mm"));
const MAX_WIDTH: Field = Field::optional(life::MAX_WIDTH).labelled(key!("requirement.max_width_mm"));
const TYPE: Field = Field::choice::<BearingType>("type", None).labelled(key!("requirement.type"));
const ESTIMATED: Field = Field::flag("include_estimated", false).labelled(key!("requirement.include_estimated"));
const ORDER: Field = Field::choice::<Order>("order", Some("smallest")).labelled(key!("life.order_by"));
const SHOWS_MORE: Field = Field::flag("view.more", false);

const FEW_ROWS: f64 = 12.0;
const MANY_ROWS: f64 = 100.0;

pub fn selection_tool(cx: &Context) -> Sheet {
    let any = || cx.text(key!("life.any"));
    let room = [BORE, MIN_BORE, MAX_OUTSIDE, MAX_WIDTH, TYPE].map(|field| cx.control(field).when_empty(any()));
    let further = vec![
        cx.section(
            key!("life.room"),
            vec![Block::Fields(room.into()), cx.fields(&[ORDER, ESTIMATED]), StockFilter::field(cx)],
        ),
        service::tool_use_fold(cx, &[]),
        service::modified_life_fold(cx),
    ];
    let form = vec![
        cx.section(key!("page.conditions"), vec![cx.fields(&[RADIAL_LOAD, AXIAL_LOAD, SPEED, LIFE_WANTED])]),
        cx.further(key!("life.further_selection"), further),
    ];
    Sheet::new(cx, form, results(cx))
}

fn selected<'a>(cx: &Context<'a>, limit: f64, working: &mut Working) -> Result<Selection<'a>, InputError> {
    let inputs = cx.inputs;
    let mut input = SelectInput::new(inputs.number(RADIAL_LOAD)?, inputs.number(AXIAL_LOAD)?, inputs.number(SPEED)?);
    let wanted_h = inputs.number(LIFE_WANTED)?;
    (input.bore_mm, input.min_bore_mm) = (inputs.optional(BORE)?, inputs.optional(MIN_BORE)?);
    (input.max_outside_mm, input.max_width_mm) = (inputs.optional(MAX_OUTSIDE)?, inputs.optional(MAX_WIDTH)?);
    (input.kind, input.order) = (inputs.optional_choice(TYPE)?, inputs.optional_choice(ORDER)?);
    input.include_estimated = inputs.flag(ESTIMATED);
    input.limit = Some(limit);
    let mut service = conditions::service::general(cx.inputs)?;
    service.life_h = Some(wanted_h);
    select(StockFilter::new(cx).bearings(), &input, &service, working)
}

/// Every bearing that passes, however few of them show.
pub fn all_selected<'a>(cx: &Context<'a>) -> Vec<Candidate<'a>> {
    selected(cx, life::LIMIT.max, &mut Working::without_steps())
        .map(|selection| selection.candidates)
        .unwrap_or_default()
}

fn results(cx: &Context) -> Result<Vec<Block>, InputError> {
    let (inputs, mut working) = (cx.inputs, Working::without_steps());
    let selection = selected(cx, if inputs.flag(SHOWS_MORE) { MANY_ROWS } else { FEW_ROWS }, &mut working)?;
    let wanted_h = inputs.number(LIFE_WANTED)?;

    let mut carried = conditions::service::carried(cx.inputs).with(&LIFE_WANTED.key(), &wanted_h.to_string());
    for key in [RADIAL_LOAD, AXIAL_LOAD, SPEED, conditions::LOAD_FACTOR].map(Field::key) {
        inputs.get(&key).inspect(|value| carried.set(&key, value));
    }
    let mut blocks = vec![import::loading_notice(cx)];
    if let Some(first) = selection.candidates.first() {
        let key = if inputs.optional_choice(ORDER)? == Some(Order::Lightest) {
            key!("life.pass_lightest")
        } else {
            key!("life.pass_smallest")
        };
        let values =
            [("count", (selection.total as f64).into()), ("designation", first.bearing.designation.as_str().into())];
        blocks.push(Block::Verdict(Tone::Good, cx.say(key, &values)));
    }
    blocks.push(Block::Notices(advice(cx, &working)));
    blocks.push(candidates(cx, &selection.candidates, &carried));
    let mut buttons = Vec::new();
    if selection.total > selection.candidates.len() && !inputs.flag(SHOWS_MORE) {
        buttons.push(cx.button(key!("life.show_more"), Action::set(&SHOWS_MORE.key(), &"true".into())));
    }
    buttons.extend((selection.total > 0).then(|| import::export_button(cx, Export::Selection)));
    blocks.push(Block::Buttons(buttons));
    let point = |bearing: &Bearing, hours| Some((bearing.get(Property::Outside)?, hours));
    let passing: Vec<_> =
        selection.candidates.iter().filter_map(|one| point(one.bearing, one.life_margin * wanted_h)).collect();
    let missing: Vec<_> = selection.near_misses.iter().filter_map(|miss| point(miss.bearing, miss.life_h)).collect();
    let first = selection.candidates.first().map_or("", |first| &first.bearing.designation);
    blocks.extend(plot::life_against_size(cx, &passing, &missing, first, wanted_h));
    blocks.push(cx.section(key!("life.near_misses"), vec![near_misses(cx, &selection.near_misses, &carried)]));
    Ok(blocks)
}

/// In the engine's order, in which a failed check follows the bearing that fails it.
fn advice(cx: &Context, working: &Working) -> Vec<Notice> {
    let notices = working.findings.iter().map(|finding| {
        let mut notice = cx.notice(finding);
        if finding.code == key!("life.relax_estimated") {
            notice.button =
                Some(cx.button(key!("requirement.include_estimated"), Action::set(&ESTIMATED.key(), &"true".into())));
        }
        notice
    });
    notices.collect()
}

fn name(cx: &Context, bearing: &Bearing, carried: &Inputs) -> Cell {
    let open = Action::Go(import::address(bearing, &bearing.designation, Tab::Life, carried.clone()));
    let note = import::list_of(bearing).iter().fold(cx.text(bearing.kind.key()), |kind, list| kind + " · " + list);
    Cell::from(bearing.designation.clone()).note(note).action(open)
}

/// On one line.
fn size(cx: &Context, bearing: &Bearing) -> Cell {
    cx.size(bearing).unwrap_or_default().replace(' ', "\u{a0}").into()
}

fn candidates(cx: &Context, candidates: &[Candidate], carried: &Inputs) -> Block {
    let times = |factor: f64| cx.say(key!("life.times"), &[("factor", cx.digits(factor, 3).into())]);
    let rows = candidates.iter().map(|candidate| {
        let (bearing, life) = (candidate.bearing, &candidate.life);
        let estimated = |property| bearing.is_estimated(property);
        let warnings = candidate.findings.iter().filter(|finding| finding.severity == Severity::Warning).count();
        let checks = match warnings {
            0 => Cell::from(cx.text(key!("life.passed"))).tone(Tone::Good),
            _ => Cell::from(cx.counted(key!("life.warnings"), warnings)).tone(Tone::Warning),
        };
        let hours = cell(cx, life.lnm_h.or(life.l10_h), Unit::Hour).note(times(candidate.life_margin));
        vec![
            name(cx, bearing, carried),
            size(cx, bearing),
            cell(cx, bearing.get(Property::Mass), Unit::Kilogram).estimated(estimated(Property::Mass)),
            hours.estimated(estimated(Property::DynamicRating)),
            cell(cx, life.s0, Unit::One).estimated(estimated(Property::StaticRating)),
            cell(cx, bearing.get(Property::LimitingSpeed), Unit::Rpm)
                .note(candidate.speed_margin.map(times).unwrap_or_default()),
            checks,
        ]
    });
    let head = [
        key!("life.bearing"),
        key!("life.size"),
        key!("property.mass_kg"),
        key!("life.life"),
        key!("life.s0"),
        key!("property.limiting_rpm"),
        key!("life.checks"),
    ];
    Block::Table(Table { title: cx.text(key!("life.candidates")), head: labels(cx, &head), rows: rows.collect() })
}

fn near_misses(cx: &Context, misses: &[Miss], carried: &Inputs) -> Block {
    let rows = misses.iter().map(|miss| {
        let measure = |property| Unit::Millimetre.of(miss.bearing.get(property).unwrap_or_default());
        let (key, value) = match miss.requirement {
            Requirement::Outside => (key!("life.miss_outside"), measure(Property::Outside)),
            Requirement::Width => (key!("life.miss_width"), measure(Property::Width)),
            Requirement::LeastBore => (key!("life.miss_bore"), measure(Property::Bore)),
            _ => (key!("life.miss_life"), Unit::Hour.of(miss.life_h)),
        };
        let why =
            miss.finding.as_ref().map_or_else(|| cx.say(key, &[("value", value)]), |finding| cx.notice(finding).text);
        vec![name(cx, miss.bearing, carried), size(cx, miss.bearing), why.into()]
    });
    let head = labels(cx, &[key!("life.bearing"), key!("life.size"), key!("life.why")]);
    Block::Table(Table { title: cx.text(key!("life.near_misses")), head, rows: rows.collect() })
}
