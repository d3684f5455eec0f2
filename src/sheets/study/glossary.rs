//! The glossary's entries on one page. Each is the texts `glossary.ID` and `glossary.ID.name`.

use crate::block::Layout;
use crate::locale::simplified;
use crate::{Block, Context, Field, Page, ReadFields, Sheet};

const CONFUSIONS: [&str; 4] = ["glossary.c3", "glossary.signs", "glossary.l10", "glossary.makers"];
const SOUGHT: Field = Field::text("view.term").labelled("example.find_term");

pub(super) fn page(cx: &Context) -> Page {
    let sought = simplified(cx.inputs.text(SOUGHT).unwrap_or_default().trim());
    let name = |key: &str| cx.text(&[key, ".name"].concat());
    let is_sought = |key: &&str| simplified(&[&name(key), " ", &cx.text(key)].concat()).contains(&sought);
    let entry = |key: &str| Block::group(Layout::Panel, key, name(key), vec![Block::Text(cx.text(key))]);

    let keys = cx.texts.keys("glossary.").filter_map(|key| key.strip_suffix(".name"));
    let mut terms: Vec<(String, &str)> = Vec::new();
    for key in keys.filter(|key| !CONFUSIONS.contains(key)).filter(is_sought) {
        let order = simplified(&name(key));
        terms.insert(terms.partition_point(|term| term.0 < order), (order, key));
    }
    let confusions: Vec<_> = CONFUSIONS.into_iter().filter(is_sought).map(entry).collect();
    let mut blocks = vec![cx.fields(&[SOUGHT])];
    if confusions.is_empty() && terms.is_empty() {
        blocks.push(Block::Text(cx.text("example.no_term")));
    }
    blocks.push(cx.section("example.confusions", vec![Block::columns(confusions)]));
    blocks.push(cx.section("example.terms", vec![Block::columns(terms.iter().map(|term| entry(term.1)).collect())]));
    Page {
        subtitles: vec![cx.text("about.page.glossary")],
        ..Page::new(cx.text("page.glossary"), Sheet::without_form(blocks))
    }
}
