//! The user's own lists of bearings: the page that opens them, and their place in the other screens.

mod carried;
mod offers;
mod page;
mod preview;
mod problems;

use raceway::{Bearing, key};

pub use carried::{address, changes_to_carry, qualified_name, rows_to_name};
pub use offers::{StockFilter, offer, offer_line, offers_block, without_twins};
pub use page::page;
pub use raceway_import::Offer;

pub use crate::block::{Export, ListCommand as Command};
use crate::catalogues::{Catalogue, Draft, Refusal, SOURCE};
pub use crate::catalogues::{State, list_of};
use crate::{Action, Block, Button, Context, Tone};

pub fn export_button(cx: &Context, which: Export) -> Button {
    cx.button(key!("import.export"), Action::Catalogue(Command::Export(which)))
}

/// Says that results may lack the rows of a list that is not there yet.
pub fn loading_notice(cx: &Context) -> Block {
    match cx.library.catalogues.lists.iter().find(|list| list.state == State::Loading) {
        Some(list) => {
            Block::notice(Tone::Note, cx.say(key!("import.still_loading"), &[("name", list.name.as_str().into())]))
        }
        None => Block::Notices(Vec::new()),
    }
}

/// A bearing's `source` in words.
pub fn source_text(cx: &Context, source: &str) -> String {
    source
        .strip_prefix(SOURCE)
        .map_or_else(|| source.to_owned(), |list| cx.say(key!("import.from_list"), &[("name", list.into())]))
}

/// The mark of a bearing that has a list's own data.
pub fn origin(cx: &Context, bearing: &Bearing) -> Option<String> {
    list_of(bearing).and(bearing.source.as_deref()).map(|source| source_text(cx, source))
}
