//! The small parts that blocks are made of.

use leptos::prelude::*;
use raceway::{Key, key};
use raceway_sheets::{Label, Tone};

use super::part;
use crate::state::App;

/// A text in the present language. The row around it is drawn again when that changes.
pub fn said(app: App, key: Key) -> String {
    app.locale.read_untracked().text(key)
}

/// An empty text node, which holds a place and which CSS's `:empty` overlooks.
pub fn nothing() -> AnyView {
    String::new().into_any()
}

/// A view for each item. The elements stay in their places, and take the contents of whichever item is there now.
pub fn each<T>(items: impl IntoIterator<Item = T>, view: impl FnMut(T) -> AnyView) -> AnyView {
    items.into_iter().map(view).collect::<Vec<_>>().into_any()
}

/// A `div` of this class.
pub fn frame<const N: usize>(class: &'static str, children: [AnyView; N]) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn span(class: &'static str, content: AnyView) -> AnyView {
    view! { <span class=class>{content}</span> }.into_any()
}

/// Nothing, for an empty text.
#[component]
pub fn Paragraph(#[prop(optional)] class: Option<&'static str>, text: String) -> AnyView {
    if text.is_empty() { nothing() } else { view! { <p class=class>{text}</p> }.into_any() }
}

/// Words of another look after a space. Nothing, for an empty text.
#[component]
pub fn Aside(class: &'static str, text: String) -> AnyView {
    if text.is_empty() { nothing() } else { [" ".to_owned().into_any(), span(class, text.into_any())].into_any() }
}

#[component]
pub fn EstimateMark(app: App, estimated: bool) -> AnyView {
    if estimated {
        part! { <Aside class="badge estimate" text=said(app, key!("common.estimated")) /> }
    } else {
        nothing()
    }
}

/// Where the glossary has the term, a tap explains it.
#[component]
pub fn Term(app: App, label: Label) -> AnyView {
    let text = label.text.clone();
    if label.help.is_none() {
        return text.into_any();
    }
    let explain = move |_| app.explained.set(Some(label.clone()));
    view! { <button class="term" aria-haspopup="dialog" on:click=explain>{text}</button> }.into_any()
}

/// With the tone as a colour, a sign and, for screen readers, a word.
#[component]
pub fn Toned(app: App, tone: Tone, content: AnyView) -> AnyView {
    let (class, word) = match tone {
        Tone::Problem => ("toned problem", key!("severity.problem")),
        Tone::Warning => ("toned warning", key!("severity.warning")),
        Tone::Note => ("toned note", key!("severity.note")),
        Tone::Good => ("toned good", key!("common.good")),
        Tone::Plain => return content,
    };
    view! {
        <span class=class>
            <span class="sign" role="img" aria-label=said(app, word)></span>
            <span>{content}</span>
        </span>
    }
    .into_any()
}
