//! The page of the user's lists.

use raceway::{Key, key};
use raceway_import::{MOST_BYTES, MOST_ROWS};

use super::{Catalogue, Command, Export, State, preview};
use crate::{Action, Block, Button, Cell, Context, Page, Sheet, Table, Tone};

pub(super) fn button(cx: &Context, text_key: Key, command: Command) -> Button {
    cx.button(text_key, Action::Catalogue(command))
}

pub fn page(cx: &Context) -> Page {
    let catalogues = &cx.library.catalogues;
    let title = cx.text(key!("page.catalogues"));
    if let Some(draft) = &catalogues.draft {
        let subtitles = vec![draft.name.clone()];
        return Page { subtitles, ..Page::new(title, Sheet::without_form(preview::blocks(cx, draft))) };
    }
    let head =
        [key!("import.list"), key!("import.bearings"), key!("import.state"), key!("=")].map(|key| cx.label(key)).into();
    let rows = catalogues.lists.iter().map(|list| row(cx, list)).collect();
    let limits = [("megabytes", ((MOST_BYTES >> 20) as f64).into()), ("rows", cx.digits(MOST_ROWS as f64, 9).into())];
    let blocks = vec![
        Block::Text(cx.text(key!("import.about"))),
        Block::Buttons(vec![
            button(cx, key!("import.choose_file"), Command::ChooseFile).primary(),
            button(cx, key!("import.template"), Command::Export(Export::Template)),
        ]),
        Block::Note(cx.say(key!("import.limits"), &limits)),
        Block::Table(Table { title: title.clone(), head, rows }),
    ];
    Page::new(title, Sheet::without_form(blocks))
}

fn row(cx: &Context, list: &Catalogue) -> Vec<Cell> {
    let (state, tone) = match list.state {
        State::Loading => (key!("import.loading"), Tone::Plain),
        State::Stored => (key!("import.stored"), Tone::Good),
        State::InMemory => (key!("import.in_memory"), Tone::Warning),
        State::Unreadable => (key!("import.unreadable"), Tone::Problem),
    };
    let count = if list.state == State::Loading { String::new() } else { cx.digits(list.bearings().count() as f64, 9) };
    vec![
        list.name.clone().into(),
        count.into(),
        Cell::from(cx.text(state)).tone(tone),
        Cell::from(cx.text(key!("import.remove"))).action(Action::Catalogue(Command::Remove(list.name.clone()))),
    ]
}
