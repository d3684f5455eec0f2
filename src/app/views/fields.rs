//! Fields: a caption, a widget and remarks. Each changes the page's inputs at every keystroke.

use leptos::prelude::*;
use raceway::{Bounds, key};
use raceway_sheets::Control;
use raceway_sheets::form::Widget;

use super::buttons::Buttons;
use super::part;
use super::rows::{Row, Rows, redrawn};
use super::text::{Paragraph, frame, nothing, said};
use super::widgets::{CheckBox, Lines, NumberEntry, Radios, Select, Slider, TextEntry};
use crate::state::App;

pub fn control_id(key: &str) -> String {
    ["field-", key].concat()
}

pub fn part_id(control: &Control, part: &str) -> String {
    control_id(&control.key) + part
}

/// A widget's way back to the page's inputs.
#[derive(Clone)]
pub struct Binding {
    pub app: App,
    control: ArcRwSignal<Control>,
}

impl Binding {
    pub fn store(&self, value: String) {
        self.change(value);
        // What the page has not taken must not stay on show, though the control is then the same as before.
        let binding = self.clone();
        request_animation_frame(move || binding.show_stored());
    }

    pub fn store_number(&self, typed: &str, bounds: Bounds) {
        self.change(self.stored_number(typed, bounds));
    }

    pub fn stored_number(&self, typed: &str, bounds: Bounds) -> String {
        self.app.locale.read_untracked().stored_number(typed, bounds)
    }

    /// In place of whatever the widget shows now.
    pub fn show_stored(&self) {
        self.control.notify();
    }

    fn change(&self, value: String) {
        let key = self.control.read_untracked().key.clone();
        self.app.change(&vec![(key, Some(value))]);
    }
}

#[component]
pub fn Fields(app: App, controls: Vec<Control>) -> AnyView {
    let row =
        |control: Control| Row::new(&control.key.clone(), control, |app, control| part! { <Field app control /> });
    frame("fields", [part! { <Rows app rows=controls.into_iter().map(row).collect() /> }])
}

#[component]
fn Field(app: App, control: ArcRwSignal<Control>) -> AnyView {
    redrawn(app, move || {
        let binding = Binding { app, control: control.clone() };
        let control = &*control.read();
        let (class, widget) = match &control.widget {
            &Widget::Number(bounds) => ("field", part! { <NumberEntry binding control bounds /> }),
            &Widget::Slider { min, max, position } => {
                ("field whole", part! { <Slider binding control min max position /> })
            }
            Widget::Select(options) => ("field broad", part! { <Select binding control options /> }),
            Widget::Radios(options) => ("field whole", part! { <Radios binding control options /> }),
            Widget::Check => ("field whole check", part! { <CheckBox binding control /> }),
            Widget::Text | Widget::Date => ("field broad", part! { <TextEntry binding control /> }),
            Widget::Lines => ("field whole", part! { <Lines binding control /> }),
        };
        frame(class, [part! { <Caption app control /> }, widget, part! { <Remarks app control /> }])
    })
}

#[component]
fn Caption<'a>(app: App, control: &'a Control) -> AnyView {
    let (id, label) = (part_id(control, "-label"), control.label.clone());
    let name = view! { <label id=id.clone() for=control_id(&control.key)>{label.text.clone()}</label> }.into_any();
    let help = if label.help.is_some() {
        let explain = move |_| app.explained.set(Some(label.clone()));
        let purpose = said(app, key!("shell.explain"));
        view! { <button class="help" aria-label=purpose aria-describedby=id on:click=explain>"?"</button> }.into_any()
    } else {
        nothing()
    };
    frame("caption", [name, help])
}

#[component]
fn Remarks<'a>(app: App, control: &'a Control) -> AnyView {
    let buttons = control.offers.clone();
    let offers = if buttons.is_empty() {
        nothing()
    } else {
        part! { <Buttons app buttons /> }
    };
    let fault = part! { <Paragraph class="fault" text=control.message.clone().unwrap_or_default() /> };
    let hint = part! { <Paragraph class="small" text=control.hint.clone() /> };
    view! { <div class="remarks" id=part_id(control, "-remarks") aria-live="polite">{[fault, offers, hint]}</div> }
        .into_any()
}
