//! What a bearing's page says of its designation.

use raceway::designation::{MakersName, Meaning, Part};
use raceway::lookup::{self, Identity};
use raceway::{Bearing, Code, Property, key};

use super::{compare, link_to, lists, number_cell};
use crate::context::gravest_first;
use crate::import::list_of;
use crate::{Action, Address, Block, Cell, Context, Label, Notice, Table, Tone};

const MOST_OF_SAME_SIZE: usize = 20;

/// What the user must know about how the designation was read: another maker's ratings, an unknown suffix, a cage chosen.
pub fn identification_notices(cx: &Context, designation: &str) -> Vec<Notice> {
    let subject = cx.subject(designation);
    if subject.is_own || subject.identity.is_none() {
        return Vec::new();
    }
    let notices = subject.working.findings.iter().map(|finding| {
        let is_choice = finding.code == key!("lookup.several_rows");
        let button = is_choice.then(|| cx.button(key!("lookup.choose"), Action::Go(Address::search(designation))));
        Notice { button, ..cx.notice(finding) }
    });
    gravest_first(&notices.collect::<Vec<_>>())
}

/// For the Data tab: each part's meaning, other makers' names, bearings of the same size.
pub fn designation_blocks(cx: &Context, bearing: &Bearing, designation: &str) -> Vec<Block> {
    let identity = cx.subject(designation).identity.clone().unwrap_or_else(|| Identity::of(bearing));
    vec![
        cx.section(key!("lookup.designation"), vec![parts(cx, &identity.parts)]),
        cx.section(key!("lookup.other_makers"), other_makers(cx, &identity.other_makers)),
        cx.section(key!("lookup.same_size"), same_size(cx, bearing, designation)),
    ]
}

fn parts(cx: &Context, parts: &[Part]) -> Block {
    let meaning = |part: &Part| cx.say(part.meaning.key(), &[("value", part.value.clone().unwrap_or("".into()))]);
    // A code such as W507 stands for several things.
    let row = |same: &[Part]| {
        let meanings: Vec<_> = same.iter().map(meaning).collect();
        let note = same[0].timken.map(|code| cx.say(key!("lookup.like_timken"), &[("code", code.into())]));
        let tone = if same[0].meaning == Meaning::Unknown { Tone::Note } else { Tone::Plain };
        vec![same[0].text.clone().into(), Cell::from(meanings.join("; ")).note(note.unwrap_or_default()).tone(tone)]
    };
    let is_understood = parts.iter().any(|part| !matches!(part.meaning, Meaning::Unknown | Meaning::UnknownNumber));
    let rows = parts.chunk_by(|a, b| a.text == b.text && a.timken == b.timken && a.meaning > Meaning::Cup);
    Block::Table(Table {
        title: cx.text(key!("lookup.designation")),
        head: vec![cx.label(key!("lookup.part")), cx.label(key!("lookup.meaning"))],
        rows: rows.filter(|_| is_understood).map(row).collect(),
    })
}

fn other_makers(cx: &Context, names: &[MakersName]) -> Vec<Block> {
    let fact = |name: &MakersName| {
        let left_out = (!name.left_out.is_empty())
            .then(|| cx.say(key!("lookup.no_code_for"), &[("codes", name.left_out.join(", ").into())]));
        (Label::from(name.maker.to_owned()), Cell::from(name.designation.clone()).note(left_out.unwrap_or_default()))
    };
    if names.is_empty() {
        return Vec::new();
    }
    vec![Block::Facts(names.iter().map(fact).collect()), Block::Note(cx.text(key!("lookup.other_makers_about")))]
}

fn same_size(cx: &Context, bearing: &Bearing, designation: &str) -> Vec<Block> {
    const COLUMNS: [Property; 2] = [Property::DynamicRating, Property::StaticRating];
    let lists = lists(cx);
    let is_other = |list: usize, row: usize| {
        let other = &lists[list].rows()[row];
        let has_own_data = list + 1 == lists.len() || list_of(other).is_some();
        has_own_data
            && (&other.designation, &other.maker, list_of(other))
                != (&bearing.designation, &bearing.maker, list_of(bearing))
    };
    let results = lookup::same_size(bearing, &lists, MOST_OF_SAME_SIZE, Some(&is_other));
    if results.total == 0 {
        return Vec::new();
    }
    let rows = results.hits.iter().map(|hit| {
        let (other, name) = (results.row(hit), results.name(hit));
        let compare = Action::Go(compare::address(&[(bearing, designation.to_owned()), (other, name.clone())]));
        let mut cells = vec![link_to(other, name), cx.make_and_type(other).into()];
        cells.extend(COLUMNS.map(|property| number_cell(cx, other, property)));
        cells.push(Cell::from(cx.text(key!("lookup.compare"))).action(compare));
        cells
    });
    let mut head = vec![cx.label(key!("lookup.designation")), cx.label(key!("lookup.type"))];
    head.extend(COLUMNS.map(|property| super::browse::heading(cx, property)));
    head.push(Label::default());
    let unlisted = results.total - results.hits.len();
    let note = if unlisted > 0 { cx.counted(key!("lookup.and_more"), unlisted) + " " } else { String::new() };
    let table = Table { title: cx.text(key!("lookup.same_size")), head, rows: rows.collect() };
    vec![Block::Table(table), Block::Note(note + &cx.text(key!("lookup.same_size_about")))]
}
