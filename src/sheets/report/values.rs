//! What the forms hold, as a list of facts.

use raceway::key;
use raceway_store::sessions::is_view;

use crate::block::Layout;
use crate::form::Widget;
use crate::{Block, Cell, Context, Control, Label, Tone};

#[derive(Default)]
pub(super) struct Values {
    /// Tabs share inputs, and each is listed once.
    keys: Vec<String>,
    pub facts: Vec<(Label, Cell)>,
}

impl Values {
    /// `row` names the row of a list that the blocks stand in, whose fields have the same labels as the next row's.
    pub fn gather(&mut self, cx: &Context, blocks: &[Block], row: &str) {
        for block in blocks {
            match block {
                Block::Fields(controls) => controls.iter().for_each(|control| self.add(cx, control, row)),
                Block::Group(group) => {
                    self.gather(cx, &group.blocks, if group.layout == Layout::Panel { &group.title } else { row });
                }
                _ => {}
            }
        }
    }

    fn add(&mut self, cx: &Context, control: &Control, row: &str) {
        let Control { key, label, value, .. } = control;
        if value.is_empty() || is_view(key) || self.keys.contains(key) {
            return;
        }
        let text = match &control.widget {
            Widget::Select(options) | Widget::Radios(options) => {
                options.iter().find(|option| option.0 == *value).map_or(value, |option| &option.1).clone()
            }
            Widget::Check if value == "true" => cx.text(key!("report.yes")),
            // A date that is merely offered, such as today for the last greasing, is no fact to put on record.
            Widget::Check | Widget::Date if cx.inputs.get(key).is_none() => return,
            Widget::Check => cx.text(key!("report.no")),
            _ if control.unit.is_empty() => value.clone(),
            _ => [value, "\u{a0}", &control.unit].concat(),
        };
        let name = if row.is_empty() { label.text.clone() } else { [row, ": ", &label.text].concat() };
        let tone = if control.message.is_some() { Tone::Problem } else { Tone::Plain };
        self.keys.push(key.clone());
        self.facts.push((name.into(), Cell::from(text).tone(tone).note(control.message.clone().unwrap_or_default())));
    }
}
