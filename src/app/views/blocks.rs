//! A list of blocks that changes in place, so that typing keeps its field and a fold stays open.

use leptos::prelude::*;
use raceway_sheets::Block;
use raceway_sheets::block::{Group, Layout};
use web_sys::Element;

use super::buttons::Buttons;
use super::drawing::Picture;
use super::fields::Fields;
use super::part;
use super::results::{Cards, Figures, List, Notices, Verdict};
use super::rows::{Row, Rows, redrawn};
use super::tables::{Facts, Grid};
use super::text::{Paragraph, frame, nothing};
use super::working::{FoldedWorking, OpenWorking};
use crate::browser;
use crate::state::App;

/// The id of a guide's heading.
pub const GUIDE_TITLE: &str = "guide-title";
/// Of the headings next under the page's title.
pub const TOP_LEVEL: u8 = 2;
/// Where shell.css puts the form beside the results.
const WIDE: &str = "(min-width: 760px)";

#[component]
pub fn Blocks(
    app: App,
    blocks: Vec<Block>,
    /// Of the headings in these blocks.
    #[prop(default = TOP_LEVEL)]
    level: u8,
) -> AnyView {
    let rows = blocks.into_iter().filter(|block| !block.is_empty()).map(|block| row(block, level)).collect();
    part! { <Rows app rows /> }
}

fn row(block: Block, level: u8) -> Row {
    let key = [kind(&block), " ", name(&block)].concat();
    match block {
        Block::Working(steps) => Row::new(&key, steps, |app, steps| part! { <FoldedWorking app steps /> }),
        block => Row::new(&key, (block, level), |app, item| {
            redrawn(app, move || {
                let (block, level) = item.get();
                part! { <AnyBlock app block level /> }
            })
        }),
    }
}

fn kind(block: &Block) -> &'static str {
    match block {
        Block::Figures(_) => "figures",
        Block::Verdict(..) => "verdict",
        Block::Notices(_) => "notices",
        Block::Text(_) | Block::Note(_) => "text",
        Block::List(_) => "list",
        Block::Facts(_) => "facts",
        Block::Table(_) => "table",
        Block::Cards(_) => "cards",
        Block::Drawing(_) => "drawing",
        Block::Working(_) => "fold working",
        Block::OpenWorking(_) => "steps",
        Block::Fields(_) => "fields",
        Block::Buttons(_) => "buttons",
        Block::Group(group) => class(group.layout),
    }
}

/// What tells a block from others of its kind, whatever it now says. One that holds no state has none.
fn name(block: &Block) -> &str {
    match block {
        Block::Fields(controls) => controls.first().map_or("", |control| &control.key),
        Block::Working(_) => "working",
        Block::Group(group) if group.id.is_empty() => {
            group.blocks.iter().map(name).find(|name| !name.is_empty()).unwrap_or_default()
        }
        Block::Group(group) => &group.id,
        _ => "",
    }
}

fn class(layout: Layout) -> &'static str {
    match layout {
        Layout::Section => "stack",
        Layout::Folded => "fold",
        Layout::FoldedIfNarrow => "fold further",
        Layout::Columns => "columns",
        Layout::Panel => "stack panel",
        Layout::Guide => "stack guide",
    }
}

#[component]
fn AnyBlock(app: App, block: Block, level: u8) -> AnyView {
    match block {
        Block::Figures(figures) => part! { <Figures app figures /> },
        Block::Verdict(tone, text) => part! { <Verdict app tone text /> },
        Block::Notices(notices) => part! { <Notices app notices /> },
        Block::Text(text) => part! { <Paragraph class="text" text /> },
        Block::Note(text) => part! { <Paragraph class="small" text /> },
        Block::List(items) => part! { <List items /> },
        Block::Facts(facts) => part! { <Facts app facts /> },
        Block::Table(table) => part! { <Grid app table /> },
        Block::Cards(cards) => part! { <Cards app cards /> },
        Block::Drawing(drawing) => part! { <Picture drawing /> },
        Block::Working(steps) | Block::OpenWorking(steps) => part! { <OpenWorking app steps /> },
        Block::Fields(controls) => part! { <Fields app controls /> },
        Block::Buttons(buttons) => part! { <Buttons app buttons /> },
        Block::Group(group) => part! { <Grouped app group level /> },
    }
}

#[component]
pub fn Grouped(app: App, group: Group, level: u8) -> AnyView {
    match group.layout {
        Layout::Folded | Layout::FoldedIfNarrow => part! { <Fold app group level /> },
        Layout::Section | Layout::Columns | Layout::Panel | Layout::Guide => part! { <Section app group level /> },
    }
}

#[component]
fn Section(app: App, group: Group, level: u8) -> AnyView {
    let Group { id, title, layout, blocks } = group;
    let inner_level = level + u8::from(!title.is_empty());
    let heading = if title.is_empty() {
        nothing()
    } else {
        let (id, tabindex) = (layout == Layout::Guide).then_some((GUIDE_TITLE, "-1")).unzip();
        let heading = view! { <div role="heading" id=id tabindex=tabindex>{title}</div> };
        // Leptos has no name for this attribute.
        heading.into_inner().attr("aria-level", level.to_string()).into_any()
    };
    view! { <section class=class(layout) data-id=id>{heading} <Blocks app blocks level=inner_level /></section> }
        .into_any()
}

#[component]
fn Fold(app: App, group: Group, level: u8) -> AnyView {
    let opens = group.layout == Layout::FoldedIfNarrow && browser::matches_media(WIDE);
    view! {
        <details class=class(group.layout) use:open_if=opens>
            <summary>{group.title}</summary>
            {frame("stack", [part! { <Blocks app blocks=group.blocks level /> }])}
        </details>
    }
    .into_any()
}

/// Only the user closes it again, so turning a tablet never hides the field that is being typed in.
fn open_if(fold: Element, opens: bool) {
    if opens && !fold.has_attribute("open") {
        let _ = fold.set_attribute("open", "");
    }
}
