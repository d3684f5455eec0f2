//! The part of a field that is typed in, chosen from or dragged.

use leptos::ev::Event;
use leptos::prelude::*;
use raceway::{Bounds, key};
use raceway_sheets::Control;
use raceway_sheets::form::Widget;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use super::fields::{Binding, control_id, part_id};
use super::part;
use super::text::{each, frame, nothing, said};

/// Codes with their texts.
type Options = [(String, String)];

/// The binding reads the property by its name, so it serves a text area too.
fn value_of(element: &Element) -> String {
    element.unchecked_ref::<HtmlInputElement>().value()
}

/// `prop:value` would write it even where it is the same, which wipes a half-typed date.
fn show_value(element: Element, value: Option<String>) {
    if let Some(value) = value.filter(|value| *value != value_of(&element)) {
        element.unchecked_ref::<HtmlInputElement>().set_value(&value);
    }
}

fn store_value(binding: Binding) -> impl Fn(Event) {
    move |event| binding.store(event_target_value(&event))
}

fn invalid(control: &Control) -> &'static str {
    if control.message.is_some() { "true" } else { "false" }
}

/// Text, not `type="number"`, which loses a sign or a decimal mark while it is being typed.
#[component]
pub fn NumberEntry<'a>(binding: Binding, control: &'a Control, bounds: Bounds) -> AnyView {
    let unit_id = part_id(control, "-unit");
    let value = (!is_being_typed(&binding, control, bounds)).then(|| control.value.clone());
    let (typed, left) = (binding.clone(), binding.clone());
    let input = view! {
        <input
            type="text"
            id=control_id(&control.key)
            autocomplete="off"
            placeholder=control.placeholder.clone()
            aria-invalid=invalid(control)
            inputmode="decimal"
            aria-describedby=[&unit_id, " ", &part_id(control, "-remarks")].concat()
            on:input=move |event| typed.store_number(&event_target_value(&event), bounds)
            on:blur=move |_| left.show_stored()
            use:show_value=value
        />
    };
    let unit = view! { <span class="unit" id=unit_id>{control.unit.clone()}</span> };
    let text = control.value.clone();
    let sign_key = if bounds.min < 0.0 {
        part! { <SignKey binding text bounds /> }
    } else {
        nothing()
    };
    frame("entry", [input.into_any(), unit.into_any(), sign_key])
}

/// Such a field keeps the user's text rather than the number read from it, unless Back or a link has changed that.
fn is_being_typed(binding: &Binding, control: &Control, bounds: Bounds) -> bool {
    document().active_element().filter(|input| input.id() == control_id(&control.key)).is_some_and(|input| {
        let stored = binding.stored_number(&value_of(&input), bounds);
        binding.app.address.read_untracked().inputs.get(&control.key) == Some(&stored)
    })
}

/// The decimal keypad of iOS has no minus.
#[component]
fn SignKey(binding: Binding, text: String, bounds: Bounds) -> AnyView {
    let label = said(binding.app, key!("shell.change_sign"));
    let change_sign = move |_| {
        let unsigned = text.trim_start_matches(['-', '−']);
        let sign = if unsigned.len() < text.len() { "" } else { "-" };
        binding.store_number(&[sign, unsigned].concat(), bounds);
    };
    view! { <button class="sign-key" aria-label=label on:click=change_sign>"±"</button> }.into_any()
}

#[component]
pub fn Slider<'a>(binding: Binding, control: &'a Control, min: f64, max: f64, position: f64) -> AnyView {
    let amount = [&control.value, " ", &control.unit].concat();
    let step = 10f64.powf(((max - min) / 50.0).log10().floor());
    let input = view! {
        <input
            type="range"
            id=control_id(&control.key)
            min=min.to_string()
            max=max.to_string()
            step=step.to_string()
            aria-valuetext=amount.clone()
            on:input=store_value(binding)
            use:show_value=Some(position.to_string())
        />
    };
    frame("slider", [input.into_any(), view! { <span aria-hidden="true">{amount}</span> }.into_any()])
}

#[component]
pub fn Select<'a>(binding: Binding, control: &'a Control, options: &'a Options) -> AnyView {
    let options = each(with_chosen(control, options), |(code, text)| {
        view! { <option value=code prop:selected={code == control.value}>{text}</option> }.into_any()
    });
    let (id, remarks) = (control_id(&control.key), part_id(control, "-remarks"));
    view! { <select id=id aria-describedby=remarks on:change=store_value(binding)>{options}</select> }.into_any()
}

#[component]
pub fn Radios<'a>(binding: Binding, control: &'a Control, options: &'a Options) -> AnyView {
    let id = control_id(&control.key);
    let options = each(with_chosen(control, options), |(code, text)| {
        let (name, is_chosen, store) = (id.clone(), code == control.value, store_value(binding.clone()));
        let input = view! { <input type="radio" name=name value=code prop:checked=is_chosen on:change=store /> };
        view! { <label>{input} {text}</label> }.into_any()
    });
    let label = part_id(control, "-label");
    view! { <div class="radios" id=id role="radiogroup" tabindex="-1" aria-labelledby=label>{options}</div> }.into_any()
}

/// Each option's code and text. A link may hold a choice that is not on offer, which must not look like the first one.
fn with_chosen<'a>(control: &'a Control, options: &'a Options) -> impl Iterator<Item = (&'a str, &'a str)> {
    let chosen = control.value.as_str();
    let is_foreign = !chosen.is_empty() && options.iter().all(|option| option.0 != chosen);
    options.iter().map(|(code, text)| (code.as_str(), text.as_str())).chain(is_foreign.then_some((chosen, chosen)))
}

#[component]
pub fn CheckBox<'a>(binding: Binding, control: &'a Control) -> AnyView {
    let (id, is_checked) = (control_id(&control.key), control.value == "true");
    let store = move |event| binding.store(event_target_checked(&event).to_string());
    view! { <input type="checkbox" id=id prop:checked=is_checked on:change=store /> }.into_any()
}

/// One line of text, or a date.
#[component]
pub fn TextEntry<'a>(binding: Binding, control: &'a Control) -> AnyView {
    let (kind, longest) = if matches!(control.widget, Widget::Date) { ("date", None) } else { ("text", Some("200")) };
    view! {
        <input
            type=kind
            id=control_id(&control.key)
            maxlength=longest
            autocomplete="off"
            placeholder=control.placeholder.clone()
            aria-invalid=invalid(control)
            aria-describedby=part_id(control, "-remarks")
            on:input=store_value(binding)
            use:show_value=Some(control.value.clone())
        />
    }
    .into_any()
}

#[component]
pub fn Lines<'a>(binding: Binding, control: &'a Control) -> AnyView {
    view! {
        <textarea
            id=control_id(&control.key)
            rows="4"
            autocomplete="off"
            placeholder=control.placeholder.clone()
            aria-invalid=invalid(control)
            aria-describedby=part_id(control, "-remarks")
            on:input=store_value(binding)
            use:show_value=Some(control.value.clone())
        />
    }
    .into_any()
}
