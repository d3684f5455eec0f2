//! The Report tab: the other tabs as one printed page, or a label for the machine.

mod code;
mod label;
mod paper;
mod values;

use raceway::{Bearing, Code, Key, codes, key};
use raceway_store::VERSION;
use raceway_store::sessions::DETAILS;

use crate::block::{Layout, leaves};
use crate::{
    Action, Block, Cell, Context, Field, Label, ReadFields, Sheet, Tab, catalog, fits, life, lookup, lubrication,
    mounting,
};

type Chapter = fn(&Context, &Bearing, &str) -> Sheet;

codes! {
    enum Printout in "printout" {
        Report = "report",
        Label = "label",
    }
}

const PRINTOUT: Field = Field::choice::<Printout>("view.printout", Some("report")).labelled(key!("report.printout"));
const WITH_WORKING: Field = Field::flag("view.working", false).labelled(key!("report.with_working"));
const SUBJECTS: [(Tab, Field, Chapter); 5] = [
    (Tab::Fits, Field::flag("view.print_fits", true), |cx, bearing, _| fits::sheet(cx, bearing)),
    (Tab::Mounting, Field::flag("view.print_mounting", true), |cx, bearing, _| mounting::in_brief(cx, bearing)),
    (Tab::Life, Field::flag("view.print_life", true), |cx, bearing, _| life::sheet(cx, bearing)),
    (Tab::Lubrication, Field::flag("view.print_lubrication", true), |cx, bearing, _| lubrication::sheet(cx, bearing)),
    (Tab::Parts, Field::flag("view.print_parts", false), catalog::parts_sheet),
];

pub fn sheet(cx: &Context, bearing: &Bearing, designation: &str) -> Sheet {
    let share = code::share_link(cx, designation).map(|link| cx.button(key!("report.copy_link"), Action::Copy(link)));
    let buttons = [cx.button(key!("report.print"), Action::Print).primary()].into_iter().chain(share).collect();
    let mut form = vec![Block::Fields(vec![cx.control(PRINTOUT).spread_out()]), Block::Buttons(buttons)];
    if cx.inputs.choice(PRINTOUT) == Ok(Printout::Label) {
        return Sheet { form, results: vec![label::label(cx, bearing, designation)] };
    }
    let subjects = SUBJECTS.map(|(tab, field, _)| field.labelled(tab.key()));
    form.extend([cx.fields(&[WITH_WORKING]), cx.folded(key!("report.contents"), vec![cx.fields(&subjects)])]);
    Sheet { form, results: vec![report(cx, bearing, designation)] }
}

fn report(cx: &Context, bearing: &Bearing, designation: &str) -> Block {
    let with_working = cx.inputs.flag(WITH_WORKING);
    let mut values = values::Values::default();
    let (mut chapters, mut workings, mut sources) = (Vec::new(), Vec::new(), Vec::new());
    for (tab, _, chapter) in SUBJECTS.into_iter().filter(|(_, field, _)| cx.inputs.flag(*field)) {
        let Sheet { form, results } = chapter(cx, bearing, designation);
        values.gather(cx, &form, "");
        values.gather(cx, &results, "");
        let mut steps = Vec::new();
        for block in leaves(&results) {
            if let Block::Working(more) = block {
                steps.extend_from_slice(more);
            }
        }
        for source in steps.iter().map(|step| cx.text(Key::unchecked(step.source.publication))) {
            if !sources.contains(&source) {
                sources.push(source);
            }
        }
        chapters.push(cx.section(tab.key(), paper::printable(results)));
        if with_working {
            let title = [&cx.text(key!("working.title")), ": ", &cx.text(tab.key())].concat();
            workings.push(Block::group(Layout::Section, tab.code(), title, vec![Block::OpenWorking(steps)]));
        }
    }
    let mut facts = details(cx, &DETAILS);
    facts.push(cx.fact(key!("report.date"), cx.today.into()));
    facts.push(cx.fact(key!("report.version"), ["Raceway ", VERSION].concat().into()));
    let about = [Block::Text(describe(cx, bearing)), Block::Facts(facts)];
    let mut blocks = vec![
        beside_code(cx, designation, about.into()),
        cx.section(
            key!("page.bearing"),
            paper::printable(vec![
                Block::Notices(lookup::identification_notices(cx, designation)),
                catalog::overview(cx, bearing),
            ]),
        ),
        cx.section(key!("report.inputs"), vec![Block::Facts(values.facts)]),
    ];
    blocks.extend(chapters);
    blocks.push(cx.section(key!("report.record"), paper::printable(mounting::record(cx, bearing))));
    blocks.push(cx.section(key!("report.signatures"), vec![signatures(cx)]));
    let mut credits = paper::printable(catalog::provenance::blocks(
        cx,
        bearing.made_by(),
        bearing.source.as_deref(),
        &bearing.designation,
    ));
    credits.extend([
        cx.section(key!("report.methods"), vec![Block::List(sources)]),
        Block::Note(cx.text(key!("report.small_print"))),
    ]);
    blocks.push(cx.section(key!("report.sources"), credits));
    blocks.extend(workings);
    Block::group(Layout::Section, "paper", cx.say(key!("report.title"), &[("designation", designation.into())]), blocks)
}

fn describe(cx: &Context, bearing: &Bearing) -> String {
    [cx.make_and_type(bearing)].into_iter().chain(cx.size(bearing)).collect::<Vec<_>>().join(" · ")
}

/// Those of the session's details that are filled in.
fn details(cx: &Context, keys: &[&str]) -> Vec<(Label, Cell)> {
    let fact = |key: &&str| {
        Some(cx.fact(Key::unchecked(key), cx.details().get(key).filter(|text| !text.trim().is_empty())?.into()))
    };
    keys.iter().filter_map(fact).collect()
}

fn beside_code(cx: &Context, designation: &str, blocks: Vec<Block>) -> Block {
    let text = Block::group(Layout::Section, "", String::new(), blocks);
    Block::group(Layout::Columns, "with-code", String::new(), vec![text, code::qr_code(cx, designation)])
}

/// Lines to write on.
fn signatures(cx: &Context) -> Block {
    let lines = [key!("report.mounted_by"), key!("report.checked_by")];
    Block::Facts(lines.map(|key| (cx.label(key), cx.text(key!("report.sign_here")).into())).into())
}
