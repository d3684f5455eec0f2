//! Answers, findings and things to choose from.

use leptos::prelude::*;
use raceway_sheets::block::Card;
use raceway_sheets::{Figure, Notice, Tone};

use super::buttons::PushButton;
use super::part;
use super::rows::{Row, Rows, redrawn};
use super::text::{Aside, EstimateMark, Paragraph, Term, Toned, each, frame, nothing};
use crate::state::App;

#[component]
pub fn Figures(app: App, figures: Vec<Figure>) -> AnyView {
    frame("figures", [each(figures, |figure| part! { <LargeFigure app figure /> })])
}

#[component]
fn LargeFigure(app: App, figure: Figure) -> AnyView {
    let Figure { label, value, note, tone, estimated } = figure;
    let name = frame("name", [part! { <Term app label /> }, part! { <EstimateMark app estimated /> }]);
    let value = frame("value", [part! { <Toned app tone content=value.into_any() /> }]);
    frame("figure", [name, value, part! { <Paragraph class="small" text=note /> }])
}

#[component]
pub fn Verdict(app: App, tone: Tone, text: String) -> AnyView {
    frame("verdict", [part! { <Toned app tone content=text.into_any() /> }])
}

#[component]
pub fn Notices(app: App, notices: Vec<Notice>) -> AnyView {
    frame("notices", [each(notices, |notice| part! { <OneNotice app notice /> })])
}

#[component]
fn OneNotice(app: App, notice: Notice) -> AnyView {
    let Notice { tone, text, button } = notice;
    let class = match tone {
        Tone::Problem => "notice problem",
        Tone::Warning => "notice warning",
        Tone::Good => "notice good",
        Tone::Note | Tone::Plain => "notice",
    };
    let message = frame("message", [part! { <Toned app tone content=text.into_any() /> }]);
    frame(class, [message, button.map_or_else(nothing, |button| part! { <PushButton app button /> })])
}

#[component]
pub fn List(items: Vec<String>) -> AnyView {
    view! { <ul class="list">{each(items, |item| view! { <li>{item}</li> }.into_any())}</ul> }.into_any()
}

#[component]
pub fn Cards(app: App, cards: Vec<Card>) -> AnyView {
    let row = |card: Card| {
        Row::new(&card.title.clone(), card, |app, card| redrawn(app, move || part! { <CardLink card=card.get() /> }))
    };
    frame("cards", [part! { <Rows app rows=cards.into_iter().map(row).collect() /> }])
}

#[component]
fn CardLink(card: Card) -> AnyView {
    let Card { title, lines, badges, address } = card;
    let title = frame("title", [title.into_any(), each(badges, |text| part! { <Aside class="badge" text /> })]);
    let lines = each(lines, |text| part! { <Paragraph class="line" text /> });
    view! { <a class="card" href=address.link()>{title} {lines}</a> }.into_any()
}
