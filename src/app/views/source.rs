//! Where the components get what they show.

use leptos::prelude::*;
use raceway_sheets::pages::Bundle;
use raceway_sheets::{Block, Page, sessions};

use crate::state::App;

/// The page at the present address.
pub fn page(app: App) -> Page {
    let address = app.address.read();
    let lacks_texts = Bundle::of(&address.route).is_some_and(|bundle| app.lacks_texts_for(bundle));
    let make = if lacks_texts { Page::waiting } else { Page::at };
    let mut page = app.with_context(&address.inputs, |cx| make(cx, &address.route));
    app.embed.inspect(|embed| embed.visible.read_value().restrict(&mut page));
    page
}

/// Beside the page's title: the session, or an embed's buttons.
pub fn beside_title(app: App) -> Vec<Block> {
    let address = app.address.read();
    match app.embed {
        Some(embed) => embed.head(app),
        None => app.with_context(&address.inputs, |cx| sessions::head(cx, &address.route)),
    }
}
