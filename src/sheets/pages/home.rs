//! The first screen: what to type, and a start for each kind of user.

use raceway::{Key, key};

use super::Page;
use crate::block::Card;
use crate::{Action, Address, Block, Button, Context, Sheet, session_list};

const QUERIES: [&str; 6] = ["6205-2RS C3", "22230 EM W33", "LM67048/10", "40x80x18", "H2328", "50 H7/k6"];

/// The title, the text and the link of each start.
const STARTS: [(Key, Key, &str); 3] = [
    (key!("home.fit"), key!("home.fit_about"), "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200"),
    (key!("home.buy"), key!("home.buy_about"), "#/bearing/22220KEJ/parts"),
    (key!("home.learn"), key!("home.learn_about"), "#/examples"),
];

pub(super) fn page(cx: &Context) -> Page {
    let queries = QUERIES.map(|query| Button::new(query.to_owned(), Action::Go(Address::search(query))));
    let starts = STARTS.map(|(title, about, link)| Card {
        title: cx.text(title),
        lines: vec![cx.text(about)],
        badges: Vec::new(),
        address: Address::parse(link),
    });
    let results = vec![
        session_list::latest(cx),
        cx.section(
            key!("home.type"),
            vec![Block::Text(cx.text(key!("home.type_about"))), Block::Buttons(queries.into())],
        ),
        cx.section(key!("home.starts"), vec![Block::Cards(starts.into())]),
        Block::Note(cx.text(key!("home.small_print"))),
    ];
    Page {
        subtitles: vec![cx.text(key!("home.about"))],
        ..Page::new(cx.text(key!("home.title")), Sheet::without_form(results))
    }
}
