//! What each step of the guide shows: what to aim for, where to type, the verdict, and how it is done.

use raceway::Unit::{Celsius, Degree, Micrometre, Millimetre};
use raceway::mounting::{self as engine, Method, Procedure, SeatCheck, Verdict};
use raceway::{Code, InputError, Key, Range, Value, key};

use super::job::{self, Job};
use super::{Stage, advice, pictures, record};
use crate::block::Layout;
use crate::conditions::fit::{CLEARANCE_CLASS, HOUSING_CLASS, ON_SLEEVE, SHAFT_CLASS};
use crate::conditions::{RADIAL_LOAD, SPEED};
use crate::context::gravest_first;
use crate::{Block, Cell, Context, Figure, Notice, ReadFields, Tone, fits};

/// The parts of a step that takes readings. The fields stand above whatever changes as one types.
#[derive(Default)]
struct Parts {
    aim: Vec<Figure>,
    fields: Vec<Block>,
    outcome: Vec<Figure>,
    picture: Option<Block>,
    options: Vec<Block>,
}

pub fn screen(cx: &Context, job: &Job, stage: Stage) -> Vec<Block> {
    let parts = match stage {
        Stage::Prepare => return [vec![refusal(cx, job, stage)], advice::prepare(cx, job)].concat(),
        Stage::Finish => return advice::finish(cx, job),
        Stage::Record => return [vec![refusal(cx, job, stage)], record::screen(cx, job)].concat(),
        Stage::Seats => return seats(cx, job),
        Stage::Shaft => seat(cx, job, stage, job.result.shaft.as_ref()),
        Stage::Housing => seat(cx, job, stage, job.result.housing.as_ref()),
        Stage::FirstReading => first_reading(cx, job),
        Stage::DriveUp => drive_up(cx, job),
        Stage::FinalReading => final_reading(cx, job),
        Stage::Swivel => {
            let choice = cx.control(job::SWIVEL).when_empty(cx.text(key!("mounting.not_checked"))).spread_out();
            Parts { fields: vec![Block::Fields(vec![choice])], ..Parts::default() }
        }
        Stage::PutOn => put_on(cx, job),
    };
    let verdict = job.verdict(stage).map(|verdict| Block::Verdict(tone(verdict), cx.text(verdict.key())));

    let mut doing = vec![refusal(cx, job, stage), Block::Figures(parts.aim)];
    doing.extend(parts.fields.into_iter().chain(verdict));
    doing.extend([findings(cx, job, stage), Block::Figures(parts.outcome)]);
    let showing = parts.picture.into_iter().chain([advice::how_to(cx, job, stage)]).chain(parts.options).collect();
    let side = |id, blocks| Block::group(Layout::Section, id, String::new(), blocks);
    vec![Block::columns(vec![side("doing", doing), side("showing", showing)])]
}

fn findings(cx: &Context, job: &Job, stage: Stage) -> Block {
    let shown = job.working.findings.iter().filter(|finding| stage.shows(finding));
    let notices: Vec<_> = shown.map(|finding| cx.notice(finding)).collect();
    Block::Notices(gravest_first(&notices))
}

/// What keeps this step from its figures, and the way to it.
fn refusal(cx: &Context, job: &Job, current: Stage) -> Block {
    let needs_seats = matches!(current, Stage::Seats | Stage::Shaft | Stage::Housing | Stage::PutOn);
    let seat_error = job.seat_error.as_ref().filter(|_| needs_seats).map(|error| (Stage::Seats, error));
    let Some((stage, error)) = job.error.as_ref().map(|(stage, error)| (*stage, error)).or(seat_error) else {
        return Block::Notices(Vec::new());
    };
    let is_field = |error: &InputError, field: &crate::Field| field.key() == error.field;
    let control = stage.readings().into_iter().find(|field| is_field(error, field)).map(|field| cx.control(field));
    let mut notice = cx.refusal(error, control.as_ref());
    if error.code == "missing" && [RADIAL_LOAD, SPEED].iter().any(|field| is_field(error, field)) {
        notice.text = cx.text(key!("mounting.seats_missing"));
    }
    let button = (stage != current).then(|| crate::Button::new(cx.text(stage.key()), stage.open()));
    Block::Notices(vec![Notice { button, ..notice }])
}

fn seats(cx: &Context, job: &Job) -> Vec<Block> {
    let bearing = job.bearing;
    let [shaft, housing] = fits::class_controls(cx, None);
    let sleeve = (bearing.variant.tapered_bore || job.on_sleeve).then(|| cx.control(ON_SLEEVE));
    let shaft = job.stages.contains(&Stage::Shaft).then_some(shaft);
    let classes = sleeve.into_iter().chain(shaft).chain([housing]).collect();
    let seats = [(Stage::Shaft, &job.result.shaft), (Stage::Housing, &job.result.housing)];
    let sizes = seats.into_iter().filter_map(|(stage, seat)| Some(size(cx, job, stage, seat.as_ref()?)));
    let bore_note = match (bearing.variant.tapered_bore, job.on_sleeve) {
        (true, false) => cx.text(key!("mounting.tapered_journal")),
        (false, false) if bearing.kind.can_have_tapered_bore() => cx.text(key!("mounting.add_k")),
        _ => String::new(),
    };
    vec![
        Block::Text(cx.text(key!("mounting.seats_how"))),
        Block::Fields(classes),
        cx.fields(&[RADIAL_LOAD, SPEED]),
        if job.seat_error.as_ref().is_some_and(|error| error.code == "missing" && !error.field.contains('.')) {
            Block::Notices(Vec::new())
        } else {
            refusal(cx, job, Stage::Seats)
        },
        findings(cx, job, Stage::Seats),
        Block::Figures(sizes.collect()),
        Block::Note(bore_note),
    ]
}

fn size(cx: &Context, job: &Job, stage: Stage, seat: &SeatCheck) -> Figure {
    let name = if stage == Stage::Shaft { key!("mounting.shaft_size") } else { key!("mounting.housing_size") };
    let label = cx.say(name, &[("class", seat.class.as_str().into())]);
    // A class that is recommended for an estimated rating is an estimate too.
    let class = if stage == Stage::Shaft { SHAFT_CLASS } else { HOUSING_CLASS };
    let is_estimate = cx.inputs.text(class).is_none() && !job.working.estimated.is_empty();
    Figure::new(label.into(), cx.value(&stage.unit().range(seat.size_mm))).estimated(is_estimate)
}

fn seat(cx: &Context, job: &Job, stage: Stage, seat: Option<&SeatCheck>) -> Parts {
    let list = if stage == Stage::Shaft { engine::SHAFT_READINGS } else { engine::HOUSING_READINGS };
    let fields = job::seat_readings(list).iter().map(|plane| cx.fields(plane)).collect();
    let mut parts = Parts { fields, picture: Some(pictures::planes(cx, stage == Stage::Housing)), ..Parts::default() };
    let Some(seat) = seat else { return parts };
    parts.aim.push(size(cx, job, stage, seat));
    for (key, amount) in [(key!("mounting.ovality"), seat.ovality_um), (key!("mounting.seat_taper"), seat.taper_um)] {
        let Some(amount) = amount else { continue };
        let mut figure = cx.figure(key, Micrometre.of(amount));
        if let Some(limit) = seat.form_limit_um {
            figure.note = cx.say(key!("mounting.at_most"), &[("limit", Micrometre.of(limit))]);
            figure.tone = if amount > limit { Tone::Problem } else { Tone::Plain };
        }
        parts.outcome.push(figure);
    }
    let fit = seat.interference_um.map(|fit| Figure::new(cx.label(key!("mounting.this_fit")), fits::in_words(cx, fit)));
    parts.outcome.extend(fit);
    parts
}

fn first_reading(cx: &Context, job: &Job) -> Parts {
    let result = &job.result;
    let marked = raceway::fits::standard_clearance_class(job.bearing);
    let class = cx.control(CLEARANCE_CLASS).when_empty(cx.say(key!("mounting.as_marked"), &[("value", marked.into())]));
    Parts {
        aim: figures(
            cx,
            &[(key!("mounting.step_initial"), result.initial_clearance_um.map(|range| Micrometre.range(range)))],
        ),
        fields: vec![cx.fields(&job::FIRST_ROWS)],
        outcome: target(cx, job).into_iter().collect(),
        picture: pictures::gauge(cx, result.initial_clearance_um, result.measured_clearance_um, None),
        options: vec![Block::Fields(vec![class])],
    }
}

fn target(cx: &Context, job: &Job) -> Option<Figure> {
    let figure = cx.figure(key!("mounting.target"), Micrometre.range(job.window(Stage::FinalReading)?));
    let least = job.result.least_clearance_um;
    Some(figure.note(
        least.map(|um| cx.say(key!("mounting.never_under"), &[("least", Micrometre.of(um))])).unwrap_or_default(),
    ))
}

fn drive_up(cx: &Context, job: &Job) -> Parts {
    let result = &job.result;
    let Some(procedure) = job.procedure else { return Parts::default() };
    let angle = result.nut_angle_deg.map(|angle| angle.map(f64::round));
    let mut parts = Parts { picture: angle.map(|angle| pictures::dial(cx, angle)), ..Parts::default() };
    parts.aim.extend(target(cx, job));
    parts.aim.extend(figures(
        cx,
        &[
            (key!("mounting.step_reduction"), result.reduction_um.map(|range| Micrometre.range(range))),
            (key!("mounting.step_drive_up"), job.window(Stage::DriveUp).map(|range| Millimetre.range(range))),
            (key!("mounting.step_nut_angle"), angle.map(|range| Degree.range(range))),
        ],
    ));
    let pitch = result.thread_pitch_mm.map(|pitch| cx.number(pitch, Millimetre)).unwrap_or_default();
    let mut options = vec![cx.control(job::PITCH).when_empty(pitch)];
    if procedure == Procedure::ClearanceReduction {
        let by_series =
            engine::taper(job.bearing).map(|taper| cx.say(key!("mounting.as_marked"), &[("value", taper.into())]));
        options.push(cx.control(job::TAPER).when_empty(by_series.unwrap_or_else(|| cx.text(key!("mounting.choose")))));
    }
    parts.fields.push(Block::Fields(vec![cx.control(job::DISTANCE).when_empty(cx.text(key!("mounting.optional")))]));
    parts.options.push(Block::Fields(options));
    parts
}

fn final_reading(cx: &Context, job: &Job) -> Parts {
    let result = &job.result;
    let wanted =
        result.reduction_um.map(|range| cx.say(key!("mounting.wanted"), &[("range", Micrometre.range(range))]));
    let achieved = result.achieved_reduction_um.map(|um| cx.figure(key!("mounting.step_achieved"), Micrometre.of(um)));
    Parts {
        aim: target(cx, job).into_iter().collect(),
        fields: vec![cx.fields(&job::FINAL_ROWS)],
        outcome: achieved.map(|figure| figure.note(wanted.unwrap_or_default())).into_iter().collect(),
        picture: pictures::gauge(
            cx,
            job.window(Stage::FinalReading),
            result.final_clearance_um,
            result.least_clearance_um,
        ),
        options: Vec::new(),
    }
}

fn put_on(cx: &Context, job: &Job) -> Parts {
    let result = &job.result;
    let mut parts = Parts::default();
    let mut options = vec![cx.control(job::METHOD).when_empty(cx.text(key!("mounting.recommended")))];
    parts.aim = figures(cx, &[(key!("mounting.method"), result.method.map(Value::from))]);
    if let Some(heating) = &result.heating {
        parts.aim.push(match heating.heat_to_c.zip(heating.window_c) {
            Some((heat_to, window)) => (cx.figure(key!("mounting.step_heat_to"), Celsius.of(heat_to.round())))
                .note(cx.say(key!("mounting.wanted"), &[("range", Celsius.range(window.map(f64::round)))])),
            None => cx.figure(key!("mounting.step_limit"), Celsius.of(heating.limit_c)),
        });
    }
    // A refused entry must stay within reach, though there is no result to say whether the bearing is heated.
    if result.heating.is_some() || job.error.is_some() {
        parts.fields.push(cx.fields(&[job::HEATED_TO]));
    }
    options.push(cx.control(job::ROOM));
    let ring = result.press_on.filter(|&ring| result.method == Some(Method::Press) || ring != engine::Ring::Inner);
    parts.aim.extend(figures(cx, &[(key!("mounting.press_on"), ring.map(Value::from))]));
    parts.options.push(Block::Fields(options));
    parts
}

fn figures(cx: &Context, values: &[(Key, Option<Value>)]) -> Vec<Figure> {
    values.iter().filter_map(|(key, value)| Some(cx.figure(*key, value.clone()?))).collect()
}

/// What a step asks for, in a few characters.
pub fn in_brief(cx: &Context, job: &Job, stage: Stage) -> String {
    let window: Option<Range> = job.window(stage);
    match (stage, window, job.result.method) {
        (_, Some(window), _) => cx.value(&stage.unit().range(window)),
        (Stage::PutOn, None, Some(method)) if job.seat_error.is_none() => cx.text(method.key()),
        _ => String::new(),
    }
}

pub fn tone(verdict: Verdict) -> Tone {
    match verdict {
        _ if verdict.passes() => Tone::Good,
        Verdict::Questioned | Verdict::TooLoose | Verdict::TooCold | Verdict::BelowClass | Verdict::AboveClass => {
            Tone::Warning
        }
        _ => Tone::Problem,
    }
}

pub fn verdict_cell(cx: &Context, verdict: Verdict) -> Cell {
    cx.cell(verdict.into()).tone(tone(verdict))
}
