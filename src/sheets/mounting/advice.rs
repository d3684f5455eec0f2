//! How the work is done, in words. The figures are Timken's, but for the storage times, which are SKF's (2018).

use raceway::Unit::{Celsius, Millimetre, Percent, Year};
use raceway::mounting::{Method, Procedure, Ring};
use raceway::profile::Rows;
use raceway::{Key, Property, Range, key};

use super::{Job, Stage};
use crate::{Block, Context, Notice, Tone};

fn list(cx: &Context, keys: &[(bool, Key)]) -> Block {
    Block::List(keys.iter().filter(|key| key.0).map(|key| cx.text(key.1)).collect())
}

pub fn prepare(cx: &Context, job: &Job) -> Vec<Block> {
    let is_greased = job.bearing.variant.sealing.is_some();
    let warning = |text| Notice { tone: Tone::Warning, text, button: None };
    let safety = vec![
        warning(cx.text(key!("mounting.safety_machine"))),
        warning(cx.text(key!("mounting.safety_air"))),
        warning(
            cx.say(key!("mounting.safety_heat"), &[("limit", Celsius.of(raceway::mounting::most_heat_c(job.bearing)))]),
        ),
    ];
    let work = [
        (true, key!("mounting.clean_place")),
        (true, key!("mounting.clean_seats")),
        (!is_greased, key!("mounting.keep_preservative")),
        (is_greased, key!("mounting.never_wash")),
        (true, key!("mounting.safety_blows")),
    ];
    let store = [("range", Celsius.range(Range::new(0.0, 40.0))), ("humidity", Percent.of(60.0))];
    let shelf_life = match is_greased {
        true => cx.say(key!("mounting.shelf_greased"), &[("years", Year.of(3.0))]),
        false => cx.say(
            key!("mounting.shelf_open"),
            &[("years", Year.of(10.0)), ("room", Celsius.range(Range::new(20.0, 25.0)))],
        ),
    };
    let procedure = match job.procedure {
        Some(procedure) => Block::Verdict(Tone::Plain, cx.value(&procedure.into())),
        None => Block::Notices(job.working.findings.iter().map(|finding| cx.notice(finding)).collect()),
    };
    let storage = vec![cx.say(key!("mounting.store"), &store), shelf_life, cx.text(key!("mounting.shelf_passed"))];
    vec![
        procedure,
        Block::Notices(safety),
        list(cx, &work),
        cx.folded(key!("mounting.storage"), vec![Block::List(storage)]),
    ]
}

pub fn how_to(cx: &Context, job: &Job, stage: Stage) -> Block {
    let result = &job.result;
    let by_feeler = job.procedure == Some(Procedure::ClearanceReduction);
    let method = result.method;
    let is_hot = matches!(method, Some(Method::Induction | Method::OilBath));
    let outer_is_tight = matches!(result.press_on, Some(Ring::Outer | Ring::Both | Ring::Each));
    let keys: &[(bool, Key)] = match stage {
        Stage::Shaft | Stage::Housing => {
            &[(true, key!("mounting.how_measure")), (true, key!("mounting.how_measure_warm"))]
        }
        Stage::FirstReading => {
            &[(true, key!("mounting.how_settle")), (true, key!("mounting.how_feel")), (true, key!("mounting.how_rows"))]
        }
        Stage::DriveUp if job.procedure.is_some() => &[
            (true, key!("mounting.how_contact")),
            (by_feeler, key!("mounting.how_drive_by_clearance")),
            (!by_feeler, key!("mounting.how_drive_by_angle")),
        ],
        Stage::FinalReading => &[(true, key!("mounting.how_final")), (true, key!("mounting.how_rows"))],
        Stage::Swivel => &[(true, key!("mounting.how_swivel"))],
        Stage::PutOn => &[
            (method == Some(Method::Induction), key!("mounting.how_induction")),
            (method == Some(Method::OilBath), key!("mounting.how_oil")),
            (is_hot, key!("mounting.how_hot")),
            (method == Some(Method::Press), key!("mounting.how_press")),
            (method == Some(Method::ByHand), key!("mounting.how_by_hand")),
            (outer_is_tight && is_hot, key!("mounting.how_cool_first")),
            (result.press_on == Some(Ring::Both) && !is_hot, key!("mounting.how_plate")),
            (!is_hot || outer_is_tight, key!("mounting.how_never_through")),
        ],
        _ => &[],
    };
    let mut items: Vec<_> = keys.iter().filter(|key| key.0).map(|key| cx.text(key.1)).collect();
    if matches!(stage, Stage::PutOn | Stage::DriveUp) {
        items.extend(job.bearing.kind.texts().mounting.map(|key| cx.text(key)));
        let protrusion = job.bearing.get(Property::BallProtrusion);
        items.extend(protrusion.map(|mm| cx.say(key!("mounting.balls_protrude"), &[("by", Millimetre.of(mm))])));
    }
    Block::List(items)
}

pub fn finish(cx: &Context, job: &Job) -> Vec<Block> {
    let (kind, variant) = (job.bearing.kind, job.bearing.variant);
    let is_adjusted = match kind.shape().rows {
        Rows::OneOblique { .. } | Rows::OneOrTwoOblique => true,
        Rows::One | Rows::TwoOpposed | Rows::MatchedPair { .. } => false,
    };
    let is_on_taper = variant.tapered_bore || job.on_sleeve;
    let keys = [
        (job.result.heating.is_some(), key!("mounting.retighten")),
        (is_adjusted && variant.pairing.is_none(), key!("mounting.adjust")),
        (is_on_taper, key!("mounting.lock_nut")),
        (job.on_sleeve && variant.sealing.is_some(), key!("mounting.washer_for_seal")),
        (variant.extended_inner_ring, key!("mounting.lock_pin")),
        (!is_on_taper && !variant.extended_inner_ring, key!("mounting.lock_ring")),
        (!variant.sealing.is_some_and(|sealing| sealing.is_closed()), key!("mounting.lubricate")),
        (true, key!("mounting.turn_by_hand")),
        (true, key!("mounting.trial_run")),
    ];
    vec![list(cx, &keys), Block::notice(Tone::Warning, cx.text(key!("mounting.safety_atmosphere")))]
}
