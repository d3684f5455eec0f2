//! What can be tapped: a link where it leads somewhere, else a button.

use leptos::prelude::*;
use raceway_sheets::{Action, Button};

use super::part;
use super::text::{each, frame};
use crate::state::App;

#[component]
pub fn Buttons(app: App, buttons: Vec<Button>) -> AnyView {
    frame("buttons", [each(buttons, |button| part! { <PushButton app button /> })])
}

#[component]
pub fn PushButton(app: App, button: Button) -> AnyView {
    let class = if button.is_primary { "button primary" } else { "button" };
    part! { <Actionable app class text=button.text action=button.action /> }
}

#[component]
pub fn Actionable(app: App, class: &'static str, text: String, action: Action) -> AnyView {
    let (href, elsewhere) = match action {
        Action::Go(address) => (address.link(), None),
        Action::Visit(link) => (link, Some(("_blank", "noopener noreferrer"))),
        _ => return view! { <button class=class on:click=move |_| app.act(&action)>{text}</button> }.into_any(),
    };
    let (target, rel) = elsewhere.unzip();
    view! { <a class=class href=href target=target rel=rel>{text}</a> }.into_any()
}
