//! The Parts tab: the sleeve for a shaft, and all that goes with it.

use raceway::catalog::{Accessory, AccessoryKind, Marking, Measure};
use raceway::designation::with_taper;
use raceway::lookup::Wanted;
use raceway::{Bearing, Code, Unit, Working, key};

use super::section::sleeve_drawing;
use crate::conditions::fit::{ON_SLEEVE, SLEEVE};
use crate::form::Widget;
use crate::locale::UnitSystem;
use crate::subject::row;
use crate::{
    Action, Address, Block, Button, Cell, Context, Figure, Notice, ReadFields, Route, Sheet, Tab, Table, Tone,
};

/// The sleeve that the Parts tab shows, and what goes with it. A cylindrical bore takes none.
pub fn chosen_parts(cx: &Context, bearing: &Bearing) -> Vec<&'static Accessory> {
    let sleeve =
        bearing.variant.tapered_bore.then(|| cx.parts().chosen_sleeve(bearing, cx.inputs.text(SLEEVE))).flatten();
    sleeve.into_iter().flat_map(|sleeve| [sleeve].into_iter().chain(cx.parts().companions(sleeve))).collect()
}

pub fn parts_sheet(cx: &Context, bearing: &Bearing, designation: &str) -> Sheet {
    let sleeves = cx.parts().sleeves_for(bearing);
    let Some(sleeve) = cx.parts().chosen_sleeve(bearing, cx.inputs.text(SLEEVE)) else {
        let key = if bearing.variant.tapered_bore {
            key!("catalog.no_sleeve_listed")
        } else {
            key!("catalog.needs_no_parts")
        };
        return Sheet::without_form(vec![Block::notice(Tone::Note, cx.text(key))]);
    };
    let option = |sleeve: &&Accessory| {
        let text = [sleeve.designation, &shaft(cx, sleeve).text].join(" · ");
        (sleeve.designation.to_owned(), text.trim_end_matches([' ', '·']).to_owned())
    };
    let mut choice = cx.control(SLEEVE).shown_as(Widget::Radios(sleeves.iter().map(option).collect()));
    choice.value = sleeve.designation.to_owned();

    let tapered = tapered_name(cx, bearing, designation, sleeve);
    let mut results = vec![answer(cx, sleeve), Block::Notices(notices(cx, bearing, sleeve, &tapered))];
    let list = cx.section(key!("catalog.parts_list"), parts_list(cx, bearing, sleeve, &tapered));
    results.push(Block::columns([list].into_iter().chain(sleeve_drawing(cx, sleeve).map(Block::Drawing)).collect()));
    if sleeves.len() > 1 {
        results.push(cx.section(key!("catalog.all_sleeves"), vec![sleeve_table(cx, &sleeves)]));
    }
    Sheet { form: vec![Block::Fields(vec![choice])], results }
}

/// The designation of the version with a tapered bore, keeping the typed suffixes where they still read the same.
fn tapered_name(cx: &Context, bearing: &Bearing, typed: &str, sleeve: &Accessory) -> String {
    if bearing.variant.tapered_bore {
        return typed.to_owned();
    }
    let number = bearing.designation.split(|letter: char| letter.is_ascii_alphabetic() || letter == ' ').next();
    let number = number.unwrap_or_default();
    let is_listed = |row: &&Bearing| row.variant.tapered_bore && row.designation.split(' ').next() == Some(number);
    if let Some(row) = cx.catalog().bearings_for(sleeve).into_iter().flatten().find(is_listed) {
        return row.designation.clone();
    }
    let reads_right = |name: &String| {
        let wanted = Wanted { maker: row::maker_of(bearing), ..name.as_str().into() };
        let found = cx.catalog().identify(wanted, &mut Working::without_steps()).map(|identity| identity.bearing);
        found.is_ok_and(|found| found.variant.tapered_bore && found.designation == bearing.designation)
    };
    Some(with_taper(typed)).filter(reads_right).unwrap_or_else(|| with_taper(&bearing.designation))
}

/// The shaft that a sleeve is bored for, in the user's units and, as a note, in the other ones.
pub(super) fn shaft(cx: &Context, sleeve: &Accessory) -> Cell {
    let Some(shaft_mm) = sleeve.measure(Measure::Shaft) else { return Cell::default() };
    let millimetres = cx.digits(shaft_mm, 6) + "\u{a0}mm";
    let fraction = sleeve.marking(Marking::ShaftInch).map(|fraction| fraction.replace(' ', "\u{a0}"));
    let is_inch = fraction.is_some();
    let shaft_inches = UnitSystem::Us.shown(Unit::Millimetre).show(shaft_mm);
    let inches = fraction.unwrap_or_else(|| cx.digits((shaft_inches * 1e4).round() / 1e4, 6)) + "\u{a0}in";
    match is_inch || cx.units == UnitSystem::Us {
        true => Cell::from(inches).note(millimetres),
        false => Cell::from(millimetres).note(inches),
    }
}

fn kind(cx: &Context, part: &Accessory) -> String {
    let kind = cx.text(part.kind.key());
    if part.hydraulic { cx.say(key!("catalog.with_oil_ducts"), &[("kind", kind.into())]) } else { kind }
}

pub(super) fn link(designation: &str) -> Cell {
    Cell::from(designation.to_owned()).action(Action::Go(Route::Part(designation.to_owned()).into()))
}

fn answer(cx: &Context, sleeve: &Accessory) -> Block {
    let mut figures = vec![
        Figure::new(kind(cx, sleeve).into(), sleeve.designation.to_owned())
            .note(sleeve.maker.unwrap_or_default().to_owned()),
    ];
    let shaft = shaft(cx, sleeve);
    if !shaft.text.is_empty() {
        figures.push(Figure::new(cx.label(Measure::Shaft.key()), shaft.text).note(shaft.note));
    }
    Block::Figures(figures)
}

fn notices(cx: &Context, bearing: &Bearing, sleeve: &Accessory, tapered: &str) -> Vec<Notice> {
    let mut notices = Vec::new();
    if !bearing.variant.tapered_bore {
        // The version with a tapered bore may have a row of its own.
        let mut inputs = cx.inputs.clone();
        inputs.remove(row::ROW);
        let open = Action::Go(Address::bearing(tapered, Tab::Parts, inputs));
        let button = Some(Button::new(cx.say(key!("common.use"), &[("value", tapered.into())]), open));
        notices.push(Notice { tone: Tone::Warning, text: cx.text(key!("catalog.needs_tapered_bore")), button });
    } else if cx.inputs.flag(ON_SLEEVE) {
        notices.push(Notice { tone: Tone::Good, text: cx.text(key!("catalog.sleeve_in_use")), button: None });
    } else {
        let changes =
            vec![(ON_SLEEVE.key(), Some("true".to_owned())), (SLEEVE.key(), Some(sleeve.designation.to_owned()))];
        let text = cx.say(key!("common.use"), &[("value", sleeve.designation.into())]);
        let button = Some(Button::new(text, Action::Change(changes)));
        notices.push(Notice { tone: Tone::Note, text: cx.text(key!("catalog.sleeve_not_in_use")), button });
    }
    if sleeve.name_only {
        notices.push(Notice { tone: Tone::Note, text: cx.text(key!("catalog.name_only")), button: None });
    }
    notices
}

fn parts_list(cx: &Context, bearing: &Bearing, sleeve: &Accessory, tapered: &str) -> Vec<Block> {
    let mut lines = Vec::new();
    if sleeve.kind != AccessoryKind::Kit {
        lines.push((tapered, cx.text(bearing.kind.key()), String::new()));
    }
    let shaft = shaft(cx, sleeve);
    let mut remark = String::new();
    if !shaft.text.is_empty() {
        remark = cx.say(key!("catalog.for_shaft"), &[("shaft", shaft.text.into()), ("other", shaft.note.into())]);
    }
    lines.push((sleeve.designation, kind(cx, sleeve), remark));
    for part in cx.parts().companions(sleeve) {
        let remark = match (sleeve.kind, part.kind) {
            (_, AccessoryKind::HydraulicNut) => key!("catalog.optional_tool"),
            (AccessoryKind::WithdrawalSleeve, _) => key!("catalog.for_dismounting"),
            _ => key!("catalog.included"),
        };
        lines.push((part.designation, kind(cx, part), cx.text(remark)));
    }
    let maker = sleeve.maker.unwrap_or_default();
    let text = |(name, kind, remark): &(&str, String, String)| {
        [maker, " ", name, "\t", kind, "\t", remark].concat().trim_end().replace('\u{a0}', " ") + "\n"
    };
    let copy = cx.button(key!("catalog.copy_list"), Action::Copy(lines.iter().map(text).collect())).primary();
    let row = |(name, kind, remark): (&str, String, String)| {
        vec![if name == tapered { name.to_owned().into() } else { link(name) }, Cell::from(kind).note(remark)]
    };
    let head = vec![cx.label(key!("catalog.designation")), cx.label(key!("catalog.part"))];
    let table = Table { title: cx.text(key!("catalog.parts_list")), head, rows: lines.into_iter().map(row).collect() };
    vec![Block::Table(table), Block::Buttons(vec![copy])]
}

pub(super) fn sleeve_table(cx: &Context, sleeves: &[&Accessory]) -> Block {
    let row = |sleeve: &&Accessory| {
        let length = sleeve.measure(Measure::Length).map(|length| cx.cell(Unit::Millimetre.of(length)));
        let mut cells =
            vec![link(sleeve.designation), kind(cx, sleeve).into(), shaft(cx, sleeve), length.unwrap_or_default()];
        cells.extend([sleeve.nut, sleeve.lock, sleeve.hydraulic_nut].map(|name| name.map(link).unwrap_or_default()));
        cells
    };
    let head = [
        key!("catalog.designation"),
        key!("catalog.part"),
        Measure::Shaft.key(),
        Measure::Length.key(),
        AccessoryKind::LockNut.key(),
        key!("catalog.lock"),
        AccessoryKind::HydraulicNut.key(),
    ];
    let head = head.map(|key| cx.label(key)).into();
    Block::Table(Table { title: cx.text(key!("catalog.all_sleeves")), head, rows: sleeves.iter().map(row).collect() })
}

pub(super) fn describe(cx: &Context, part: &Accessory) -> String {
    [part.maker.unwrap_or_default(), " · ", &kind(cx, part)].concat()
}
