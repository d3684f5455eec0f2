//! A bearing that the user describes by hand. The description is a set of inputs, so a link or a session holds all of it.

use raceway::Property::{self, Bore, Outside, Width};
use raceway::bearing::{Pairing, Ribs, Sealing};
use raceway::catalog::estimate_ratings;
use raceway::designation::Designation;
use raceway::lookup::LONGEST_QUERY;
use raceway::{Bearing, BearingType, Code, InputError, Working};

use super::values::{self, PARENT};
use crate::block::Card;
use crate::library::Kept;
use crate::pages::{Tab, Tool};
use crate::{Action, Address, Block, Cell, Context, Field, Inputs, Notice, Page, ReadFields, Sheet, Table, Tone};

const SHELF: &str = "bearing";
const SIZES: [Property; 3] = [Bore, Outside, Width];

const NAME: Field = Field::text("name").labelled("catalog.own_name");
const MAKER: Field = Field::text("maker").within(PARENT).labelled("catalog.maker");
const TYPE: Field =
    Field::choice::<BearingType>("type", Some("deep_groove_ball")).within(PARENT).labelled("catalog.type");
const RIBS: Field = Field::choice::<Ribs>("ribs", None).within(PARENT).labelled("catalog.ribs");
const PAIRING: Field = Field::choice::<Pairing>("pairing", Some("DF")).within(PARENT).labelled("catalog.pairing");
const SEALING: Field = Field::choice::<Sealing>("sealing", None).within(PARENT).labelled("catalog.sealing");
const TAPERED_BORE: Field = Field::flag("tapered_bore", false).within(PARENT).labelled("catalog.tapered_bore");
const INCH: Field = Field::flag("inch", false).within(PARENT).labelled("catalog.inch");

pub(super) fn is_described(inputs: &Inputs) -> bool {
    inputs.get("bearing.type").is_some()
}

/// Whether the page is about the user's own bearing, even if the catalogue knows its name.
pub fn is_own(cx: &Context, name: &str) -> bool {
    is_described(cx.inputs) || kept(cx, name).is_some()
}

/// What is wrong with a link's description of a bearing, and the way to mend it.
pub fn refused_description(cx: &Context, name: &str) -> Option<Page> {
    let error = described(cx.inputs, name).err().filter(|_| is_described(cx.inputs))?;
    let tool = Address::tool(Tool::OwnBearing, cx.inputs.clone().with(&NAME.key(), name));
    let button = Some(cx.button("catalog.edit_description", Action::Go(tool)));
    let notice = Block::Notices(vec![Notice { button, ..cx.refusal(&error, None) }]);
    Some(Page::new(cx.text("catalog.own_bearing"), Sheet::without_form(vec![notice])))
}

pub(super) fn kept<'a>(cx: &Context<'a>, name: &str) -> Option<&'a Kept> {
    cx.library.shelf(SHELF).find(|kept| kept.name == name.trim())
}

/// The fields of a type's design, apart from its numbers.
fn design_fields(kind: BearingType) -> Vec<Field> {
    let mut fields = match kind {
        BearingType::CylindricalRoller => vec![RIBS],
        BearingType::TaperedRoller => vec![INCH],
        BearingType::TaperedPair => vec![PAIRING, INCH],
        _ if kind.is_thrust() => Vec::new(),
        _ => vec![SEALING],
    };
    fields.extend(kind.can_have_tapered_bore().then_some(TAPERED_BORE));
    fields
}

/// Type and design, from the fields and from the name if that is a designation of this type.
fn designed(inputs: &Inputs, name: &str) -> Result<Bearing, InputError> {
    let mut bearing = Bearing::new(name, inputs.choice(TYPE)?);
    if name.chars().count() > LONGEST_QUERY {
        return Err(InputError::new("query_too_long", "name").with("max", LONGEST_QUERY as f64));
    }
    let read = Designation::of_bearing(&bearing);
    if read.kind() == Some(bearing.kind) {
        read.apply(&mut bearing);
    }
    bearing.maker = inputs.text(MAKER).map(|maker| maker.trim().to_owned().into());
    let variant = &mut bearing.variant;
    for field in design_fields(bearing.kind) {
        match field {
            _ if field == RIBS => variant.ribs = inputs.optional_choice(field)?.or(variant.ribs),
            _ if field == SEALING => variant.sealing = inputs.optional_choice(field)?.or(variant.sealing),
            _ if field == PAIRING => variant.pairing = inputs.optional_choice(field)?,
            _ if field == INCH => variant.inch = inputs.flag(field),
            _ => variant.tapered_bore |= inputs.flag(field),
        }
    }
    Ok(bearing)
}

/// Type, design and sizes; ratings and factors are entered as for any bearing.
pub(super) fn described(inputs: &Inputs, name: &str) -> Result<Bearing, InputError> {
    let mut bearing = designed(inputs, name)?;
    for size in SIZES {
        bearing.set(size, inputs.number(values::field(size))?);
    }
    let read = Designation::of_bearing(&bearing);
    bearing.variant.inch |= read.kind().is_some() && read.is_inch(&bearing);
    bearing.check().map(|()| bearing)
}

/// The inputs that describe a bearing, without its estimates.
fn description(bearing: &Bearing) -> Inputs {
    let (variant, mut inputs) = (bearing.variant, Inputs::default());
    let choices = [
        (TYPE, Some(bearing.kind.code())),
        (MAKER, bearing.maker.as_deref()),
        (RIBS, variant.ribs.map(Code::code)),
        (PAIRING, variant.pairing.map(Code::code)),
        (SEALING, variant.sealing.map(Code::code)),
        (TAPERED_BORE, variant.tapered_bore.then_some("true")),
        (INCH, variant.inch.then_some("true")),
    ];
    for (field, text) in choices {
        text.into_iter().for_each(|text| inputs.set(&field.key(), text));
    }
    for property in SIZES.into_iter().chain(values::enterable(bearing).concat()) {
        if let Some(value) = bearing.get(property).filter(|_| !bearing.is_estimated(property)) {
            inputs.set(&values::field(property).key(), &value.to_string());
        }
    }
    inputs
}

/// The tool, filled in with this bearing.
pub(super) fn edit(bearing: &Bearing, name: &str) -> Action {
    Action::Go(Address::tool(Tool::OwnBearing, description(bearing).with(&NAME.key(), name)))
}

pub fn own_bearing_tool(cx: &Context) -> Sheet {
    let name = cx.inputs.text(NAME).unwrap_or_default().trim();
    let mut bearing = (described(cx.inputs, name).or_else(|_| designed(cx.inputs, "")))
        .unwrap_or_else(|_| Bearing::new("", BearingType::DeepGrooveBall));
    estimate_ratings(&mut bearing, &mut Working::without_steps());
    let design = design_fields(bearing.kind).into_iter().map(|field| cx.control(field));
    let design = design.map(|control| control.when_empty(cx.text("catalog.by_name"))).collect();
    let [first, rest] = values::enterable(&bearing);
    let rest = cx.folded("catalog.more_values", vec![values::fields(cx, &bearing, &rest), cx.fields(&[MAKER])]);
    let form = vec![
        cx.section(
            "catalog.own_bearing",
            vec![cx.fields(&[NAME, TYPE]), cx.fields(&SIZES.map(values::field)), Block::Fields(design)],
        ),
        cx.section("catalog.values", vec![values::fields(cx, &bearing, &first), rest]),
    ];
    let mut sheet = Sheet::new(cx, form, preview(cx, name));
    sheet.results.push(cx.section("catalog.kept", vec![kept_table(cx)]));
    sheet
}

fn preview(cx: &Context, name: &str) -> Result<Vec<Block>, InputError> {
    if name.is_empty() {
        return Err(InputError::new("missing", &NAME.key()));
    }
    let mut bearing = values::with_entered(cx.inputs, described(cx.inputs, name)?);
    bearing.check()?;
    estimate_ratings(&mut bearing, &mut Working::without_steps());
    let mine = Kept { shelf: SHELF.into(), name: name.into(), inputs: description(&bearing) };
    let mut buttons = vec![cx.button("catalog.calculate", Action::Go(address(&mine))).primary()];
    let mut notices = values::flaw_notices(cx, &bearing);
    match kept(cx, name) {
        Some(same) if *same == mine => {
            notices.push(Notice { tone: Tone::Good, text: cx.text("catalog.is_kept"), button: None });
        }
        Some(_) => buttons.push(cx.button("catalog.replace", Action::Keep(mine))),
        None => buttons.push(cx.button("catalog.keep", Action::Keep(mine))),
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
            Cell::from(cx.text("catalog.edit")).action(Action::Go(edit)),
            Cell::from(cx.text("catalog.discard")).action(Action::Discard(kept.clone())),
        ]
    };
    let head = ["catalog.own_name", "catalog.type", "catalog.dimensions", "=", "="].map(|key| cx.label(key)).into();
    Block::Table(Table { title: cx.text("catalog.kept"), head, rows: cx.library.shelf(SHELF).map(row).collect() })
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
        badges: vec![cx.text("catalog.own_badge")],
        address: address(kept),
    };
    cx.library.shelf(SHELF).filter(|kept| plain(&kept.name).contains(&query)).map(card).collect()
}
