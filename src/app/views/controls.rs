//! Fields. Each changes the page's inputs at every keystroke.

use leptos::prelude::*;
use raceway::Bounds;
use raceway_sheets::Control;
use raceway_sheets::form::Widget;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use super::Painter;
use super::patch::Patch;
use crate::state::App;

pub fn control_id(key: &str) -> String {
    ["field-", key].concat()
}

fn part_id(control: &Control, part: &str) -> String {
    control_id(&control.key) + part
}

/// The binding reads the property by its name, so it serves a select and a text area too.
fn as_input(element: &Element) -> &HtmlInputElement {
    element.unchecked_ref()
}

impl Patch<'_> {
    fn show_value(&mut self, value: &str) {
        let input = as_input(self.element());
        if input.value() != value {
            input.set_value(value);
        }
    }

    fn show_checked(&mut self, is_checked: bool) {
        as_input(self.element()).set_checked(is_checked);
    }

    fn input(&mut self, kind: &'static str, control: &Control) -> Patch<'_> {
        let mut input = self.keyed("input", "", kind);
        input.attribute("type", kind).attribute("id", &control_id(&control.key));
        input
    }

    fn take_text(&mut self, control: &Control) -> &mut Self {
        self.attribute("autocomplete", "off").attribute("placeholder", &control.placeholder);
        self.attribute("aria-invalid", if control.message.is_some() { "true" } else { "false" })
    }
}

impl App {
    fn store(self, key: &str, value: String) {
        self.change(&vec![(key.to_owned(), Some(value))]);
    }

    fn store_number(self, key: &str, typed: &str, bounds: Bounds) {
        let stored = self.locale.read_untracked().stored_number(typed, bounds);
        self.store(key, stored);
    }
}

impl Painter<'_> {
    pub fn controls(&self, list: &mut Patch, controls: &[Control]) {
        for control in controls {
            let class = match control.widget {
                Widget::Number(_) => "field",
                Widget::Select(_) | Widget::Text | Widget::Date => "field broad",
                Widget::Slider { .. } | Widget::Radios(_) | Widget::Lines => "field whole",
                Widget::Check => "field whole check",
            };
            let mut field = list.keyed("div", class, &control.key);
            self.caption(&mut field.child("div", "caption"), control);
            match &control.widget {
                Widget::Number(bounds) => self.number(&mut field.child("div", "entry"), control, *bounds),
                &Widget::Slider { min, max, position } => {
                    self.slider(&mut field.child("div", "slider"), control, [min, max, position]);
                }
                Widget::Select(options) => self.select(&mut field.child("select", ""), control, options),
                Widget::Radios(options) => self.radios(&mut field.child("div", "radios"), control, options),
                Widget::Check => self.check(&mut field.input("checkbox", control), control),
                Widget::Text => self.text(field.input("text", control).attribute("maxlength", "200"), control),
                Widget::Date => self.text(&mut field.input("date", control), control),
                Widget::Lines => {
                    let mut area = field.child("textarea", "");
                    self.text(area.attribute("id", &control_id(&control.key)).attribute("rows", "4"), control);
                }
            }
            self.remarks(&mut field.child("div", "remarks"), control);
        }
    }

    fn caption(&self, caption: &mut Patch, control: &Control) {
        let id = part_id(control, "-label");
        let target = control_id(&control.key);
        caption.child("label", "").attribute("id", &id).attribute("for", &target).text(&control.label.text);
        if control.label.help.is_some() {
            let mut help = caption.child("button", "help");
            help.attribute("aria-label", &self.cx.text("shell.explain")).attribute("aria-describedby", &id).text("?");
            self.explain_on_tap(&mut help, &control.label);
        }
    }

    fn remarks(&self, remarks: &mut Patch, control: &Control) {
        remarks.attribute("id", &part_id(control, "-remarks")).attribute("aria-live", "polite");
        remarks.paragraph("fault", control.message.as_deref().unwrap_or_default());
        if !control.offers.is_empty() {
            self.buttons(remarks, &control.offers);
        }
        remarks.paragraph("small", &control.hint);
    }

    fn store_on(&self, kind: &'static str, input: &mut Patch, control: &Control) {
        let (app, key) = (self.app, control.key.clone());
        input.on(kind, move |input| app.store(&key, as_input(input).value()));
    }

    /// Text, not `type="number"`, which loses a sign or a decimal mark while it is being typed.
    fn number(&self, entry: &mut Patch, control: &Control, bounds: Bounds) {
        let (app, repaint, key) = (self.app, self.repaint, control.key.clone());
        let unit_id = part_id(control, "-unit");
        let mut input = entry.input("text", control);
        input.take_text(control).attribute("inputmode", "decimal");
        input.attribute("aria-describedby", &[&unit_id, " ", &part_id(control, "-remarks")].concat());
        input.on("input", move |input| app.store_number(&key, &as_input(input).value(), bounds));
        input.on("blur", move |_| repaint.notify());
        if !self.is_being_typed(input.element(), control, bounds) {
            input.show_value(&control.value);
        }
        drop(input);
        entry.child("span", "unit").attribute("id", &unit_id).text(&control.unit);
        // The decimal keypad of iOS has no minus.
        if bounds.min < 0.0 {
            let (key, text) = (control.key.clone(), control.value.clone());
            let mut sign_key = entry.child("button", "sign-key");
            sign_key.attribute("aria-label", &self.cx.text("shell.change_sign")).text("±").on("click", move |_| {
                let unsigned = text.trim_start_matches(['-', '−']);
                let sign = if unsigned.len() < text.len() { "" } else { "-" };
                app.store_number(&key, &[sign, unsigned].concat(), bounds);
            });
        }
    }

    /// Such a field keeps the user's text rather than the number read from it, unless Back or a link has changed that.
    fn is_being_typed(&self, input: &Element, control: &Control, bounds: Bounds) -> bool {
        self.focused.as_ref() == Some(input)
            && self.cx.inputs.get(&control.key) == Some(&self.cx.stored_number(&as_input(input).value(), bounds))
    }

    fn slider(&self, frame: &mut Patch, control: &Control, [min, max, position]: [f64; 3]) {
        let amount = [&control.value, " ", &control.unit].concat();
        let step = 10f64.powf(((max - min) / 50.0).log10().floor());
        let mut input = frame.input("range", control);
        for (name, number) in [("min", min), ("max", max), ("step", step)] {
            input.attribute(name, &number.to_string());
        }
        input.attribute("aria-valuetext", &amount).show_value(&position.to_string());
        self.store_on("input", &mut input, control);
        drop(input);
        frame.child("span", "").attribute("aria-hidden", "true").text(&amount);
    }

    fn select(&self, select: &mut Patch, control: &Control, options: &[(String, String)]) {
        select.attribute("id", &control_id(&control.key));
        select.attribute("aria-describedby", &part_id(control, "-remarks"));
        self.store_on("change", select, control);
        for (code, text) in with_chosen(control, options) {
            select.child("option", "").attribute("value", code).text(text);
        }
        let shown = with_chosen(control, options).find(|option| option.0 == control.value);
        select.show_value(shown.or(with_chosen(control, options).next()).map_or("", |option| option.0));
    }

    fn radios(&self, group: &mut Patch, control: &Control, options: &[(String, String)]) {
        let id = control_id(&control.key);
        group.attribute("id", &id).attribute("role", "radiogroup").attribute("tabindex", "-1");
        group.attribute("aria-labelledby", &part_id(control, "-label"));
        for (code, text) in with_chosen(control, options) {
            let mut label = group.child("label", "");
            let mut input = label.child("input", "");
            input.attribute("type", "radio").attribute("name", &id).attribute("value", code);
            input.show_checked(code == control.value);
            self.store_on("change", &mut input, control);
            drop(input);
            label.text(text);
        }
    }

    fn check(&self, input: &mut Patch, control: &Control) {
        let (app, key) = (self.app, control.key.clone());
        input.on("change", move |input| app.store(&key, as_input(input).checked().to_string()));
        input.show_checked(control.value == "true");
    }

    fn text(&self, input: &mut Patch, control: &Control) {
        input.take_text(control).attribute("aria-describedby", &part_id(control, "-remarks"));
        self.store_on("input", input, control);
        input.show_value(&control.value);
    }
}

/// Each option's code and text. A link may hold a choice that is not on offer, which must not look like the first one.
fn with_chosen<'a>(control: &'a Control, options: &'a [(String, String)]) -> impl Iterator<Item = (&'a str, &'a str)> {
    let chosen = control.value.as_str();
    let is_foreign = !chosen.is_empty() && options.iter().all(|option| option.0 != chosen);
    options.iter().map(|(code, text)| (code.as_str(), text.as_str())).chain(is_foreign.then_some((chosen, chosen)))
}
