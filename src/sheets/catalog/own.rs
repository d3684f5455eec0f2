//! The tool in which a user describes a bearing, and the bearings that were kept there.

use raceway::catalog::estimate_ratings;
use raceway::{Bearing, BearingType, InputError, Working, input_error, key};

use crate::block::Card;
use crate::form::values;
use crate::library::Kept;
use crate::subject::entered;
use crate::subject::own::{
    self, MAKER, NAME, SHELF, SIZES, TYPE, described, description, design_fields, designed, is_described,
};
use crate::{Action, Address, Block, Cell, Context, Notice, Page, ReadFields, Sheet, Tab, Table, Tone, Tool};

/// What is wrong with a link's description of a bearing, and the way to mend it.
pub fn refused_description(cx: &Context, name: &str) -> Option<Page> {
    let error = described(cx.inputs, name).err().filter(|_| is_described(cx.inputs))?;
    let tool = Address::tool(Tool::OwnBearing, cx.inputs.clone().with(&NAME.key(), name));
    let button = Some(cx.button(key!("catalog.edit_description"), Action::Go(tool)));
    let notice = Block::Notices(vec![Notice { button, ..cx.refusal(&error, None) }]);
    Some(Page::new(cx.text(key!("catalog.own_bearing")), Sheet::without_form(vec![notice])))
}

fn kept<'a>(cx: &Context<'a>, name: &str) -> Option<&'a Kept> {
    own::kept(&cx.library.kept, name)
}

/// The tool, filled in with this bearing.
pub(super) fn edit(bearing: &Bearing, name: &str) -> Action {
    Action::Go(Address::tool(Tool::OwnBearing, description(bearing).with(&NAME.key(), name)))
}

pub fn own_bearing_tool(cx: &Context) -> Sheet {
    let name = cx.inputs.text(NAME).unwrap_or_default().trim();
    let mut bearing = (described(cx.inputs, name).or_else(|_| designed(cx.inputs, "")))
        .unwrap_or_else(|_| Bearing::new("", BearingType::USUAL));
    estimate_ratings(&mut bearing, &mut Working::without_steps());
    let design = design_fields(bearing.kind).into_iter().map(|field| cx.control(field));
    let design = design.map(|control| control.when_empty(cx.text(key!("catalog.by_name")))).collect();
    let [first, rest] = entered::enterable(&bearing);
    let rest = cx.folded(key!("catalog.more_values"), vec![values::fields(cx, &bearing, &rest), cx.fields(&[MAKER])]);
    let form = vec![
        cx.section(
            key!("catalog.own_bearing"),
            vec![cx.fields(&[NAME, TYPE]), cx.fields(&SIZES.map(entered::field)), Block::Fields(design)],
        ),
        cx.section(key!("catalog.values"), vec![values::fields(cx, &bearing, &first), rest]),
    ];
    let mut sheet = Sheet::new(cx, form, preview(cx, name));
    sheet.results.push(cx.section(key!("catalog.kept"), vec![kept_table(cx)]));
    sheet
}

fn preview(cx: &Context, name: &str) -> Result<Vec<Block>, InputError> {
    if name.is_empty() {
        return Err(input_error!("missing", &NAME.key()));
    }
    let mut bearing = entered::with_entered(cx.inputs, described(cx.inputs, name)?);
    bearing.check()?;
    estimate_ratings(&mut bearing, &mut Working::without_steps());
    let mine = Kept { shelf: SHELF.into(), name: name.into(), inputs: description(&bearing) };
    let mut buttons = vec![cx.button(key!("catalog.calculate"), Action::Go(address(&mine))).primary()];
    let mut notices = values::flaw_notices(cx, &bearing);
    match kept(cx, name) {
        Some(same) if *same == mine => {
            notices.push(Notice { tone: Tone::Good, text: cx.text(key!("catalog.is_kept")), button: None });
        }
        Some(_) => buttons.push(cx.button(key!("catalog.replace"), Action::Keep(mine))),
        None => buttons.push(cx.button(key!("catalog.keep"), Action::Keep(mine))),
    }
    Ok(vec![Block::Buttons(buttons), Block::Notices(notices), super::overview(cx, &bearing)])
}

fn address(kept: &Kept) -> Address {
    Address::bearing(&kept.name, Tab::Summary, kept.inputs.clone())
}

/// Type and size of a kept bearing, if they can be read.
fn lines(cx: &Context, kept: &Kept) -> [String; 2] {
    let bearing = described(&kept.inputs, &kept.name);
    bearing.map(|bearing| [cx.make_and_type(&bearing), cx.size(&bearing).unwrap_or_default()]).unwrap_or_default()
}

fn kept_table(cx: &Context) -> Block {
    let row = |kept: &Kept| {
        let [kind, size] = lines(cx, kept);
        let edit = Address::tool(Tool::OwnBearing, kept.inputs.clone().with(&NAME.key(), &kept.name));
        vec![
            Cell::from(kept.name.clone()).action(Action::Go(address(kept))),
            kind.into(),
            size.into(),
            Cell::from(cx.text(key!("catalog.edit"))).action(Action::Go(edit)),
            Cell::from(cx.text(key!("catalog.discard"))).action(Action::Discard(kept.clone())),
        ]
    };
    let head = [key!("catalog.own_name"), key!("catalog.type"), key!("catalog.dimensions"), key!("="), key!("=")]
        .map(|key| cx.label(key))
        .into();
    Block::Table(Table { title: cx.text(key!("catalog.kept")), head, rows: cx.library.shelf(SHELF).map(row).collect() })
}

/// A name apart from its case and spacing.
fn plain(name: &str) -> String {
    name.to_uppercase().replace([' ', '-'], "")
}

/// The page of the kept bearing that has this name, in any case and spacing.
pub fn kept_address(cx: &Context, name: &str) -> Option<Address> {
    kept(cx, name).or_else(|| cx.library.shelf(SHELF).find(|kept| plain(&kept.name) == plain(name))).map(address)
}

/// The kept bearings whose name holds the query, in any case and spacing.
pub fn kept_cards(cx: &Context, query: &str) -> Vec<Card> {
    let query = plain(query);
    let card = |kept: &Kept| Card {
        title: kept.name.clone(),
        lines: lines(cx, kept).into(),
        badges: vec![cx.text(key!("catalog.own_badge"))],
        address: address(kept),
    };
    cx.library.shelf(SHELF).filter(|kept| plain(&kept.name).contains(&query)).map(card).collect()
}
