//! The tool for ISO limits and fits.

use raceway::Unit::{DeviationMicrometre, Micrometre, Millimetre};
use raceway::fits::{self, Callout, IsoFitInput, Limits, LimitsInput};
use raceway::{Code, InputError, Key, Working, input_error, key};

use super::bars::{self, Bar};
use super::{classed, classed_figure, in_words};
use crate::drawing::Pen;
use crate::locale::UnitSystem;
use crate::{
    Action, Address, Block, Cell, Context, Field, Figure, Inputs, Notice, ReadFields, Sheet, Table, Tone, Tool,
};

const KEY: &str = "callout";
const CALLOUT: Field = Field::text(KEY);
const EXAMPLE: &str = "50 H7/k6";
/// From loose to tight.
const COMMON_FITS: [(&str, &str); 9] = [
    ("H11", "c11"),
    ("H9", "e8"),
    ("H8", "f7"),
    ("H7", "g6"),
    ("H7", "h6"),
    ("H7", "k6"),
    ("H7", "n6"),
    ("H7", "p6"),
    ("H7", "s6"),
];

/// The tool, for a query that is a size within ISO 286 and its classes.
pub fn callout_address(query: &str) -> Option<Address> {
    fits::SIZE.check(Callout::parse(query)?.size_mm).ok()?;
    Some(Address::tool(Tool::Limits, Inputs::default().with(KEY, query.trim())))
}

pub fn limits_tool(cx: &Context) -> Sheet {
    let control = cx.control(CALLOUT).when_empty(EXAMPLE.to_owned()).hint(cx.text(key!("fits.callout_hint")));
    let results = results(cx).map_err(|mut error| {
        KEY.clone_into(&mut error.field);
        error
    });
    Sheet::new(cx, vec![Block::Fields(vec![control])], results)
}

fn results(cx: &Context) -> Result<Vec<Block>, InputError> {
    let text = cx.inputs.text(CALLOUT).filter(|text| !text.trim().is_empty()).unwrap_or(EXAMPLE);
    let callout = Callout::parse(text).ok_or_else(|| input_error!("not_a_callout", KEY).with("text", text))?;
    if callout.ambiguous {
        return Err(input_error!("ambiguous_size", KEY));
    }
    let (size_mm, mut working) = (callout.size_mm, Working::new());
    let (hole, shaft) = (callout.hole_class.as_deref(), callout.shaft_class.as_deref());
    let mut facts = vec![cx.fact(key!("fits.nominal_size"), Millimetre.of(size_mm))];
    let (parts, verdict): (Vec<(Key, Limits)>, _) = if let (Some(hole), Some(shaft)) = (hole, shaft) {
        let fit = fits::iso_fit(&IsoFitInput::new(size_mm, hole, shaft), &mut working)?;
        facts.push((cx.label(key!("fits.probable_fit")), in_words(cx, fit.probable_interference_um).into()));
        let verdict = Figure::new(cx.label(fit.kind.key()), in_words(cx, fit.interference_um));
        (vec![(key!("fits.hole"), fit.hole), (key!("fits.shaft"), fit.shaft)], Some(verdict))
    } else {
        let limits = fits::limits(&LimitsInput::new(size_mm, hole.or(shaft).unwrap_or_default()), &mut working)?;
        facts.push(cx.fact(key!("fits.tolerance"), Micrometre.of(limits.deviation_um().width())));
        (vec![(if hole.is_some() { key!("fits.hole") } else { key!("fits.shaft") }, limits)], None)
    };
    let (mut figures, mut zones) = (Vec::new(), Vec::new());
    for (key, limits) in parts {
        let range_um = limits.deviation_um();
        figures.push(
            classed_figure(cx, key, &limits.class, limits.size_mm).note(cx.value(&DeviationMicrometre.range(range_um))),
        );
        let pen = if key == key!("fits.hole") { Pen::NEUTRAL_AREA } else { Pen::ACCENT_AREA };
        zones.push(Bar { name: classed(cx, key, &limits.class), range_um, pen });
    }
    figures.extend(verdict);
    Ok(vec![
        Block::Figures(figures),
        Block::Notices(read_as_millimetres(cx, &callout).into_iter().collect()),
        Block::Facts(facts),
        Block::columns(vec![Block::Drawing(bars::zones(cx, &zones, None)), common_fits(cx, size_mm)]),
        Block::Working(working.steps),
    ])
}

/// A bare size is millimetres whatever the user's units, so that a link means the same to all. An inch user is told.
fn read_as_millimetres(cx: &Context, callout: &Callout) -> Option<Notice> {
    if callout.has_unit || cx.units != UnitSystem::Us {
        return None;
    }
    let classes: Vec<_> =
        [&callout.hole_class, &callout.shaft_class].into_iter().flatten().map(String::as_str).collect();
    let in_inches = [&callout.size_mm.to_string(), " in ", &classes.join("/")].concat();
    let button = cx.button(key!("fits.read_as_inches"), Action::set(KEY, &in_inches.into()));
    Some(Notice { tone: Tone::Note, text: cx.text(key!("fits.read_as_mm")), button: Some(button) })
}

fn common_fits(cx: &Context, size_mm: f64) -> Block {
    let rows = COMMON_FITS.into_iter().filter_map(|(hole, shaft)| {
        let fit = fits::iso_fit(&IsoFitInput::new(size_mm, hole, shaft), &mut Working::without_steps()).ok()?;
        let name = [hole, "/", shaft].concat();
        let choose = Action::set(KEY, &[&size_mm.to_string(), " mm ", &name].concat().into());
        Some(vec![Cell::from(name).action(choose), in_words(cx, fit.interference_um).into()])
    });
    let head = vec![cx.label(key!("fits.common_fits")), cx.label(key!("fits.worst_fit"))];
    Block::Table(Table { title: cx.text(key!("fits.common_fits")), head, rows: rows.collect() })
}
