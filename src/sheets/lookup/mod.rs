//! Search, browse and compare.

mod browse;
mod compare;
mod designation;
mod search;

pub use browse::browse_tool;
pub use compare::compare_tool;
pub use designation::{designation_blocks, identification_notices};
pub use search::{best_address, each_found, search_page, unknown_bearing_page};

use raceway::lookup::{Identity, List};
use raceway::{Bearing, InputError, Property, Working, key};

use crate::{Action, Block, Button, Cell, Context, Inputs, Tab, import};

/// The input that holds how many hits show.
const SHOWN: &str = "view.shown";
const SHOWN_AT_FIRST: usize = 30;
/// More rows than these make a page slow and are no help.
const MOST_SHOWN: usize = 960;

/// The lists that are searched: the user's own, whose hits come first, then the bundled one.
fn lists<'a>(cx: &Context<'a>) -> Vec<List<'a>> {
    cx.library.catalogues.parts().map(|part| part.1.list()).chain([cx.catalog().list()]).collect()
}

/// For a name that is tried in passing. The page's own bearing is [`Context::subject`].
fn identify(cx: &Context, designation: &str, working: &mut Working) -> Result<Identity, InputError> {
    cx.clues(designation).identify(cx.catalog(), working)
}

fn link_to(bearing: &Bearing, name: String) -> Cell {
    let open = Action::Go(import::address(bearing, &name, Tab::Summary, Inputs::default()));
    Cell::from(name).note(import::list_of(bearing).unwrap_or_default().to_owned()).action(open)
}

/// One of a bearing's values without its unit, or a dash.
fn number_cell(cx: &Context, bearing: &Bearing, property: Property) -> Cell {
    let text = bearing.get(property).map_or_else(|| "–".to_owned(), |value| cx.number(value, property.unit()));
    Cell::from(text).estimated(bearing.is_estimated(property))
}

fn shown(cx: &Context) -> usize {
    cx.inputs.get(SHOWN).and_then(|text| text.parse().ok()).unwrap_or(SHOWN_AT_FIRST).clamp(SHOWN_AT_FIRST, MOST_SHOWN)
}

/// The way to the hits that do not show yet.
fn more(cx: &Context, total: usize) -> Block {
    let shown = shown(cx);
    if total <= shown {
        Block::Buttons(Vec::new())
    } else if shown == MOST_SHOWN {
        Block::Note(cx.text(key!("lookup.narrow_down")))
    } else {
        let show_more = Action::set(SHOWN, &((2 * shown) as f64).into());
        Block::Buttons(vec![Button::new(cx.counted(key!("lookup.show_more"), total - shown), show_more)])
    }
}
