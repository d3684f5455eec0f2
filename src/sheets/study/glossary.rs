//! The glossary's entries on one page. Each is the texts `glossary.ID` and `glossary.ID.name`.

use raceway::{Key, key};

use crate::block::Layout;
use crate::locale::simplified;
use crate::{Block, Context, Field, Page, ReadFields, Sheet};

const CONFUSIONS: [Key; 4] =
    [key!("glossary.c3"), key!("glossary.signs"), key!("glossary.l10"), key!("glossary.makers")];
const SOUGHT: Field = Field::text("view.term").labelled(key!("example.find_term"));

pub(super) fn page(cx: &Context) -> Page {
    let sought = simplified(cx.inputs.text(SOUGHT).unwrap_or_default().trim());
    let name = |key: Key| cx.text(Key::unchecked(&[key.as_str(), ".name"].concat()));
    let is_sought = |&key: &Key| simplified(&[&name(key), " ", &cx.text(key)].concat()).contains(&sought);
    let entry = |key: Key| Block::group(Layout::Panel, key.as_str(), name(key), vec![Block::Text(cx.text(key))]);

    let keys = cx.texts.keys("glossary.").filter_map(|key| key.strip_suffix(".name")).map(Key::unchecked);
    let mut terms: Vec<(String, Key)> = Vec::new();
    for key in keys.filter(|key| !CONFUSIONS.contains(key)).filter(is_sought) {
        let order = simplified(&name(key));
        terms.insert(terms.partition_point(|term| term.0 < order), (order, key));
    }
    let confusions: Vec<_> = CONFUSIONS.into_iter().filter(is_sought).map(entry).collect();
    let mut blocks = vec![cx.fields(&[SOUGHT])];
    if confusions.is_empty() && terms.is_empty() {
        blocks.push(Block::Text(cx.text(key!("example.no_term"))));
    }
    blocks.push(cx.section(key!("example.confusions"), vec![Block::columns(confusions)]));
    blocks.push(
        cx.section(key!("example.terms"), vec![Block::columns(terms.iter().map(|term| entry(term.1)).collect())]),
    );
    Page {
        subtitles: vec![cx.text(key!("about.page.glossary"))],
        ..Page::new(cx.text(key!("page.glossary")), Sheet::without_form(blocks))
    }
}
