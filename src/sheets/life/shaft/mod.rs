//! The tool for a shaft on two bearings.

mod bearings;
mod diagram;
mod elements;

use raceway::life::{InducedRule, Life, PairInput, pair_life};
use raceway::loads::{self, Arrangement, ShaftInput, shaft_loads};
use raceway::{InputError, Unit, Working, input_error, key};

use super::{results, service};
use crate::block::Layout;
use crate::conditions::service::{LIFE_WANTED, carried, general};
use crate::conditions::{RADIAL_LOAD, SPEED};
use crate::{Action, Address, Block, Context, Field, ReadFields, Sheet, Tone, Tool};
use bearings::{SIDES, Side};

const POSITION_A: Field = Field::number_or(loads::POSITION_A, 0.0);
const POSITION_B: Field = Field::number(loads::POSITION_B);
const POWER: Field = Field::optional(loads::POWER);
const ARRANGEMENT: Field = Field::choice::<Arrangement>("arrangement", Some("locating_a"));
const INDUCED_RULE: Field = Field::choice::<InducedRule>("induced_rule", Some("skf"));
/// An opposed pair whose loads are given, as in a textbook, needs no shaft.
const KNOWN_LOADS: Field = Field::flag("known_loads", false);
const OUTSIDE_FORCE: Field = Field::number_or(loads::AXIAL_FORCE, 0.0).labelled(key!("loads.force_on_b"));

const EXAMPLE: &str = "#/tools/shaft?speed_rpm=1450&power_kw=22&position_b_mm=300&a.bearing=22208EJ&b.bearing=22208EJ\
    &loads.0.kind=driving_gear&loads.0.position_mm=110&loads.0.diameter_mm=80&loads.0.helix_angle_deg=15\
    &loads.1.kind=v_belt&loads.1.position_mm=400&loads.1.diameter_mm=160";

pub fn shaft_tool(cx: &Context) -> Sheet {
    let known = cx.inputs.flag(KNOWN_LOADS);
    let is_opposed = known || cx.inputs.choice(ARRANGEMENT).is_ok_and(Arrangement::is_opposed);
    let mut fields =
        if known { vec![SPEED, OUTSIDE_FORCE] } else { vec![SPEED, POWER, POSITION_A, POSITION_B, ARRANGEMENT] };
    fields.extend(is_opposed.then_some(INDUCED_RULE));
    let mut form = vec![cx.section(key!("loads.shaft"), vec![cx.fields(&fields), cx.fields(&[KNOWN_LOADS])])];
    if !known {
        form.push(elements::section(cx));
    }
    form.extend(SIDES.iter().map(|side| side.section(cx, known)));
    form.push(service::tool_use_fold(cx, &[LIFE_WANTED]));
    form.push(service::modified_life_fold(cx));
    Sheet::new(cx, form, if known { pair_results(cx) } else { shaft_results(cx) })
}

fn shaft_results(cx: &Context) -> Result<Vec<Block>, InputError> {
    let inputs = cx.inputs;
    if inputs.rows(elements::LIST)? == 0 {
        let example = cx.button(key!("loads.show_example"), Action::Go(Address::parse(EXAMPLE)));
        return Ok(vec![Block::notice(Tone::Note, cx.text(key!("loads.begin"))), Block::Buttons(vec![example])]);
    }
    let speed = inputs.number(SPEED)?;
    let mut input = ShaftInput::new(inputs.number(POSITION_A)?, inputs.number(POSITION_B)?, elements::read(cx)?, speed);
    input.power_kw = inputs.optional(POWER)?;
    input.arrangement = inputs.optional_choice(ARRANGEMENT)?;
    input.induced_rule = inputs.optional_choice(INDUCED_RULE)?;
    let (a, b) = (SIDES[0].bearing(cx)?, SIDES[1].bearing(cx)?);
    let mut working = Working::new();
    let shaft = shaft_loads([a.as_ref(), b.as_ref()], &input, &general(cx.inputs)?, &mut working)?;
    let loads = [&shaft.a, &shaft.b].map(|load| Load {
        radial_kn: load.radial_kn,
        axial_kn: load.axial_kn,
        life: load.life.as_ref(),
    });
    let diagram = Block::Drawing(diagram::free_body(cx, &shaft, inputs.choice(ARRANGEMENT)?));
    Ok(blocks(cx, loads, [shaft.system_l10_h, shaft.system_lnm_h], Some(diagram), speed, working))
}

fn pair_results(cx: &Context) -> Result<Vec<Block>, InputError> {
    let inputs = cx.inputs;
    let radial = [inputs.number(RADIAL_LOAD.within("a"))?, inputs.number(RADIAL_LOAD.within("b"))?];
    let mut input = PairInput::new(radial, inputs.number(OUTSIDE_FORCE)?, inputs.number(SPEED)?);
    input.induced_rule = inputs.optional_choice(INDUCED_RULE)?;
    let needed = |side: &Side| side.bearing(cx)?.ok_or_else(|| input_error!("missing", "bearing").within(side.key));
    let mut working = Working::new();
    let pair = pair_life([&needed(&SIDES[0])?, &needed(&SIDES[1])?], &input, &general(cx.inputs)?, &mut working)?;
    let loads =
        [&pair.a, &pair.b].map(|life| Load { radial_kn: life.radial_kn, axial_kn: life.axial_kn, life: Some(life) });
    Ok(blocks(cx, loads, [pair.system_l10_h, pair.system_lnm_h], None, input.speed_rpm, working))
}

struct Load<'a> {
    radial_kn: f64,
    axial_kn: f64,
    life: Option<&'a Life>,
}

fn blocks(
    cx: &Context,
    loads: [Load; 2],
    system_h: [Option<f64>; 2],
    diagram: Option<Block>,
    speed_rpm: f64,
    working: Working,
) -> Vec<Block> {
    let estimated = !working.estimated.is_empty();
    let (mut figures, mut panels) = (Vec::new(), Vec::new());
    for (side, load) in SIDES.iter().zip(&loads) {
        let axial = cx.say(key!("loads.and_axial"), &[("load", Unit::Kilonewton.of(load.axial_kn))]);
        let figure = cx.figure(side.load_label, Unit::Kilonewton.of(load.radial_kn));
        figures.push(if load.axial_kn > 0.0 { figure.note(axial) } else { figure });
        panels.push(panel(cx, side, load, speed_rpm, estimated));
    }
    for (key, hours) in [key!("life.system"), key!("life.modified_system")].into_iter().zip(system_h) {
        figures.extend(hours.map(|hours| cx.figure(key, Unit::Hour.of(hours)).estimated(estimated)));
    }
    let mut blocks = vec![Block::Figures(figures), Block::Notices(results::notices(cx, &working))];
    blocks.extend(diagram);
    blocks.extend([Block::columns(panels), Block::Working(working.steps)]);
    blocks
}

/// One bearing's life, and the way to its page or to the selection, with its loads.
fn panel(cx: &Context, side: &Side, load: &Load, speed_rpm: f64, estimated: bool) -> Block {
    let mut facts = Vec::new();
    if let Some(life) = load.life {
        for (key, number, unit) in [
            (key!("life.equivalent_load"), life.p_kn, Unit::Kilonewton),
            (key!("life.l10"), life.l10_h, Unit::Hour),
            (key!("life.lnm"), life.lnm_h, Unit::Hour),
            (key!("life.s0"), life.s0, Unit::One),
        ] {
            facts.extend(number.map(|number| (cx.label(key), cx.cell(unit.of(number)).estimated(estimated))));
        }
    }
    // The loads already hold the load factor, so it stays behind.
    let mut inputs = carried(cx.inputs).with("speed_rpm", &speed_rpm.to_string());
    for (key, kilonewtons) in [("radial_kn", load.radial_kn), ("axial_kn", load.axial_kn)] {
        inputs.set(key, &((kilonewtons * 1e4).round() / 1e4).to_string());
    }
    let mut buttons = Vec::from_iter(side.open_button(cx, &inputs));
    buttons.push(cx.button(key!("loads.find_bearing"), Action::Go(Address::tool(Tool::Selection, inputs))));
    let blocks = vec![Block::Facts(facts), Block::Buttons(buttons)];
    Block::group(Layout::Panel, side.key, cx.text(side.title), blocks)
}
