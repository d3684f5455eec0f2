//! The tools, which need no bearing.

use raceway::{Code, Key, key};

use super::{Page, Tool};
use crate::block::Card;
use crate::library::ToolKey;
use crate::{Address, Block, Context, Route, Sheet, catalog, fits, life, lookup, lubrication};

pub(super) fn page(cx: &Context, tool: Tool) -> Page {
    let key = ToolKey {
        tool,
        inputs: cx.inputs.clone(),
        locale: cx.locale.clone(),
        today: cx.today.to_owned(),
        kept: cx.library.kept.clone(),
        rows: cx.library.catalogues.at_hand(),
    };
    let [form, results] = cx.library.tool.get(cx.catalog(), key, |_| {
        let Sheet { form, results } = sheet(cx, tool);
        [form, results]
    });
    Page { subtitles: vec![about(cx, tool.key())], ..Page::new(cx.text(tool.key()), Sheet { form, results }) }
}

fn sheet(cx: &Context, tool: Tool) -> Sheet {
    match tool {
        Tool::Limits => fits::limits_tool(cx),
        Tool::Shaft => life::shaft_tool(cx),
        Tool::Selection => life::selection_tool(cx),
        Tool::Guide => life::guide_tool(cx),
        Tool::Viscosity => lubrication::viscosity_tool(cx),
        Tool::GreaseChange => lubrication::grease_change_tool(cx),
        Tool::Browse => lookup::browse_tool(cx),
        Tool::Compare => lookup::compare_tool(cx),
        Tool::OwnBearing => catalog::own_bearing_tool(cx),
    }
}

fn about(cx: &Context, title_key: Key) -> String {
    cx.text(Key::unchecked(&["about.", title_key.as_str()].concat()))
}

pub(super) fn index(cx: &Context) -> Page {
    let tools = Tool::ALL.iter().map(|&tool| (tool.key(), Route::Tool(tool)));
    let others = [(key!("page.catalogues"), Route::Catalogues), (key!("page.glossary"), Route::Glossary)];
    let cards = tools.chain(others).map(|(title_key, route)| Card {
        title: cx.text(title_key),
        lines: vec![about(cx, title_key)],
        badges: Vec::new(),
        address: Address::from(route),
    });
    Page::new(cx.text(key!("page.tools")), Sheet::without_form(vec![Block::Cards(cards.collect())]))
}
