//! Up to four bearings side by side.

use raceway::{Bearing, Code, Key, Property, Unit, Working, key, lookup};

use super::search::design_words;
use super::{identify, link_to, lists};
use crate::form::Changes;
use crate::import::qualified_name;
use crate::subject::row;
use crate::{
    Action, Address, Block, Button, Cell, Context, Control, Field, Inputs, Label, Notice, ReadFields, Route, Sheet,
    Table, Tool,
};

pub(super) const MOST: usize = 4;
const MOST_OFFERS: usize = 4;

fn field(place: usize) -> Field {
    Field::text("bearing").labelled(key!("page.bearing")).in_row("compare", place)
}

/// How the keys of a place begin.
fn start(place: usize) -> String {
    format!("compare.{place}.")
}

/// Puts a bearing, found by this name, into a place.
fn filling(place: usize, bearing: &Bearing, name: &str) -> Changes {
    let mut changes = row::naming(bearing, name, &start(place));
    changes.push((field(place).key(), Some(qualified_name(bearing, name.to_owned()))));
    changes
}

/// The comparison of these bearings, each with the name that it is found by.
pub(super) fn address(bearings: &[(&Bearing, String)]) -> Address {
    let mut inputs = Inputs::default();
    for (place, (bearing, name)) in bearings.iter().take(MOST).enumerate() {
        inputs.apply(&filling(place, bearing, name));
    }
    Address::tool(Tool::Compare, inputs)
}

/// The comparison of the bearings that have been chosen on another page.
pub(super) fn address_of_chosen(cx: &Context) -> Address {
    Address::tool(Tool::Compare, cx.inputs.iter().filter(|(key, _)| key.starts_with("compare.")).collect())
}

/// The designation in each place.
pub(super) fn chosen<'a>(cx: &Context<'a>) -> [Option<&'a str>; MOST] {
    std::array::from_fn(|place| cx.inputs.text(field(place)).map(str::trim).filter(|name| !name.is_empty()))
}

/// Puts a bearing into the first free place, or takes it out again.
pub(super) fn toggle(cx: &Context, chosen: &[Option<&str>], bearing: &Bearing, name: &str) -> Cell {
    let qualified = qualified_name(bearing, name.to_owned());
    let holds_it = |&place: &usize| {
        chosen[place] == Some(&qualified)
            && row::maker(cx.inputs, &start(place)).is_none_or(|maker| Some(maker) == row::maker_of(bearing))
    };
    let (text, changes) = match ((0..MOST).find(holds_it), chosen.iter().position(Option::is_none)) {
        (Some(place), _) => {
            (key!("lookup.remove"), [row::cleared(&start(place)), vec![(field(place).key(), None)]].concat())
        }
        (None, Some(place)) => (key!("lookup.add"), filling(place, bearing, name)),
        (None, None) => return Cell::default(),
    };
    Cell::from(cx.text(text)).action(Action::Change(changes))
}

pub fn compare_tool(cx: &Context) -> Sheet {
    let (mut controls, mut bearings, mut notices) = (Vec::new(), Vec::new(), Vec::new());
    for (place, name) in chosen(cx).into_iter().enumerate() {
        let mut control = cx.control(field(place));
        control.label.text += &[" ", &(place + 1).to_string()].concat();
        if let Some(name) = name {
            let mut working = Working::without_steps();
            let inputs = &mut cx.inputs.clone();
            inputs.apply(&row::of_one(cx.inputs, &start(place)));
            match identify(&Context { inputs, ..*cx }, name, &mut working) {
                Ok(identity) => bearings.push((name, identity.bearing)),
                Err(error) => {
                    control.message = Some(cx.cause(&error));
                    offer_hits(cx, &mut control, place, name);
                }
            }
            let about = |notice: Notice| Notice { text: [name, ": ", &notice.text].concat(), ..notice };
            notices.extend(cx.notices(&working).into_iter().map(about));
        }
        controls.push(control);
    }
    let results = if bearings.is_empty() {
        let browse = cx.button(Tool::Browse.key(), Action::Go(Route::Tool(Tool::Browse).into()));
        vec![Block::Text(cx.text(key!("lookup.compare_about"))), Block::Buttons(vec![browse])]
    } else {
        vec![Block::Notices(notices), Block::Table(table(cx, &bearings))]
    };
    Sheet { form: vec![Block::Fields(controls)], results }
}

fn offer_hits(cx: &Context, control: &mut Control, place: usize, query: &str) {
    let lists = lists(cx);
    let Ok(results) = lookup::search(query, &lists, MOST_OFFERS, None) else { return };
    for (bearing, name) in results.hits.iter().map(|hit| (results.row(hit), results.name(hit))) {
        let choose = Action::Change(filling(place, bearing, &name));
        control.offers.push(Button::new(qualified_name(bearing, name), choose));
    }
}

fn table(cx: &Context, bearings: &[(&str, Bearing)]) -> Table {
    let row = |label: Key, cell: &dyn Fn(&Bearing) -> Cell| -> Vec<Cell> {
        [cx.text(label).into()].into_iter().chain(bearings.iter().map(|named| cell(&named.1))).collect()
    };
    let or_dash = |text: String| Cell::from(if text.is_empty() { "–".to_owned() } else { text });
    let mut open = vec![Cell::from(cx.text(key!("page.bearing")))];
    open.extend(
        bearings
            .iter()
            .map(|(name, bearing)| Cell { text: bearing.designation.clone(), ..link_to(bearing, (*name).to_owned()) }),
    );
    let mut rows = vec![
        open,
        row(key!("lookup.maker"), &|bearing| or_dash(bearing.maker.as_deref().unwrap_or_default().to_owned())),
        row(key!("lookup.type"), &|bearing| cx.cell(bearing.kind.into())),
        row(key!("lookup.design"), &|bearing| or_dash(design_words(cx, bearing).join(", "))),
    ];
    let first = &bearings[0].1;
    for &property in
        Property::ALL.iter().filter(|&&property| bearings.iter().any(|named| named.1.get(property).is_some()))
    {
        rows.push(row(property.key(), &|bearing| match bearing.get(property) {
            Some(value) => cx
                .cell(property.unit().of(value))
                .estimated(bearing.is_estimated(property))
                .note(difference(cx, property, first, bearing)),
            None => or_dash(String::new()),
        }));
    }
    let head = [Label::default()].into_iter().chain(bearings.iter().map(|named| named.0.to_owned().into()));
    Table { title: cx.text(Tool::Compare.key()), head: head.collect(), rows }
}

/// How a rating, speed or mass stands to the first bearing's. Estimates are too rough for that.
fn difference(cx: &Context, property: Property, first: &Bearing, other: &Bearing) -> String {
    let is_compared = matches!(property.unit(), Unit::Kilonewton | Unit::Rpm | Unit::Kilogram)
        && !first.is_estimated(property)
        && !other.is_estimated(property);
    let percent =
        first.get(property).zip(other.get(property)).map(|(first, other)| (100.0 * (other / first - 1.0)).round());
    match percent.filter(|percent| is_compared && *percent != 0.0) {
        Some(percent) => [if percent > 0.0 { "+" } else { "−" }, &cx.digits(percent.abs(), 9), "\u{a0}%"].concat(),
        None => String::new(),
    }
}
