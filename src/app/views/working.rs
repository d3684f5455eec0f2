//! The working: folded, and fetched and typeset only once it is opened.

use leptos::ev::Event;
use leptos::prelude::*;
use raceway::{Step, key};
use raceway_sheets::in_bundle;
use raceway_sheets::working::{Symbol, WrittenStep};
use web_sys::Element;

use super::fetched::{Loading, fetched};
use super::part;
use super::rows::{Row, RowView, Rows, redrawn};
use super::text::{Aside, EstimateMark, Paragraph, Term, each, frame, nothing, said};
use crate::state::App;

#[component]
pub fn FoldedWorking(app: App, steps: ArcRwSignal<Vec<Step>>) -> AnyView {
    let is_open = ArcRwSignal::new(false);
    let toggle = {
        let is_open = is_open.clone();
        move |event: Event| is_open.set(event_target::<Element>(&event).has_attribute("open"))
    };
    let title = redrawn(app, move || said(app, key!("working.title")).into_any());
    let content = redrawn(app, move || match is_open.get() {
        true => part! { <OpenWorking app steps=steps.get() /> },
        false => nothing(),
    });
    view! { <details class="fold working" on:toggle=toggle><summary>{title}</summary> {content}</details> }.into_any()
}

#[component]
pub fn OpenWorking(app: App, steps: Vec<Step>) -> AnyView {
    part! { <Rows app rows=vec![Row::new("", steps, |app, steps| fetched(app, steps, written_steps))] /> }
}

// With the report, which must be whole as soon as it shows.
in_bundle! { details, fn written_steps() -> RowView<Vec<Step>> { |app, steps| part! { <Steps app steps /> } } }

#[component]
fn Steps(app: App, steps: ArcRwSignal<Vec<Step>>) -> AnyView {
    redrawn(app, move || {
        // The symbols' names are not among the first texts.
        if !app.has_all_texts.get_value() {
            return part! { <Loading app /> };
        }
        let written = |step| app.locale.read_untracked().write_step(step);
        let steps = steps.read();
        let items = each(steps.iter().map(written), |step| part! { <OneStep app step /> });
        view! { <ol class="steps">{items}</ol> }.into_any()
    })
}

#[component]
fn OneStep(app: App, step: WrittenStep) -> AnyView {
    let WrittenStep { title, formulas, result, symbols, reason, source, estimated } = step;
    let result = if formulas.is_empty() { result } else { ["= ", &result].concat() };
    view! {
        <li>
            {frame("title", [title.into_any(), part! { <EstimateMark app estimated /> }])}
            <div class="equation" tabindex="0">{each(formulas, math)} <Aside class="result" text=result /></div>
            {frame("symbols", [each(symbols, |symbol| part! { <SymbolEntry app symbol /> })])}
            <Paragraph class="text" text=reason />
            <Paragraph class="small" text=source />
        </li>
    }
    .into_any()
}

#[component]
fn SymbolEntry(app: App, symbol: Symbol) -> AnyView {
    let Symbol { mathml, name, value } = symbol;
    frame("symbol", [math(mathml), part! { <Term app label=name /> }, part! { <Aside class="amount" text=value /> }])
}

/// Only for the MathML that the sheets write.
fn math(mathml: String) -> AnyView {
    view! { <span class="math" inner_html=mathml></span> }.into_any()
}
