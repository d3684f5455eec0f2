//! A page, and the calculation on it: its form and its results.

use raceway::{Code, InputError, Property, key};

use crate::block::leaves;
use crate::{Action, Address, Block, Context, Control, Figure, Notice, Tone};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    /// Beside the results, or above them on a narrow screen. Without one the results take the whole width.
    pub form: Vec<Block>,
    pub results: Vec<Block>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Page {
    pub title: String,
    /// A few words each, beside the title.
    pub subtitles: Vec<String>,
    pub tabs: Vec<TabLink>,
    pub sheet: Sheet,
    pub is_waiting: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TabLink {
    pub text: String,
    pub address: Address,
    pub is_current: bool,
}

impl Page {
    pub fn new(title: String, sheet: Sheet) -> Self {
        Self { title, sheet, ..Self::default() }
    }
}

/// One subject in brief, for the summary and the label.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Digest {
    pub figures: Vec<Figure>,
    pub notices: Vec<Notice>,
}

impl Sheet {
    pub fn without_form(results: Vec<Block>) -> Self {
        Self { form: Vec::new(), results }
    }

    /// Where an input was refused, its field says why, and a pointer to it stands in place of the results.
    pub fn new(cx: &Context, mut form: Vec<Block>, results: Result<Vec<Block>, InputError>) -> Self {
        let results = results.unwrap_or_else(|error| {
            let control = control_mut(&mut form, &error.field);
            let notice = cx.refusal(&error, control.as_deref());
            if let Some(control) = control.filter(|control| control.message.is_none() && error.code != "missing") {
                control.message = Some(cx.cause(&error));
            }
            vec![Block::Notices(vec![notice])]
        });
        Self { form, results }
    }

    /// Puts a block in place of the results, and takes what was said of the inputs away with them.
    pub(crate) fn withhold_results(&mut self, instead: Block) {
        silence(&mut self.form);
        self.results = vec![instead];
    }

    /// What a screen reader says when the results have changed: the answer and what is wrong with it.
    pub fn announcement(&self) -> String {
        let blocks = leaves(&self.results);
        let verdicts = blocks.iter().filter(|block| matches!(block, Block::Verdict(..)));
        let answer = verdicts.chain(&blocks).find_map(|block| match block {
            Block::Verdict(_, text) => Some(vec![text.clone()]),
            Block::Figures(all) => Some(all.iter().map(|one| [&one.label.text, ": ", &one.value].concat()).collect()),
            _ => None,
        });
        let gravest = blocks.iter().find_map(|block| match block {
            Block::Notices(notices) => notices.first().map(|notice| notice.text.clone()),
            _ => None,
        });
        answer.into_iter().flatten().chain(gravest).collect::<Vec<_>>().join(". ")
    }
}

impl Context<'_> {
    /// Names a refused input and the cause. Given its control, it offers the way there.
    pub fn refusal(&self, error: &InputError, control: Option<&Control>) -> Notice {
        let name = error.field.rsplit('.').next().unwrap_or_default();
        let own_label = ["field.", name].concat();
        let field = match (control, Property::from_code(name)) {
            (Some(control), _) => control.label.text.clone(),
            (None, Some(property)) => self.text(property.key()),
            (None, None) => self.texts.get(&own_label).unwrap_or(name).to_owned(),
        };
        let cause = control.and_then(|control| control.message.clone()).unwrap_or_else(|| self.cause(error));
        Notice {
            tone: if error.code == "missing" { Tone::Note } else { Tone::Problem },
            text: self.say(key!("common.refused"), &[("field", field.into()), ("cause", cause.into())]),
            button: control.map(|control| self.button(key!("common.go_to_field"), Action::Focus(control.key.clone()))),
        }
    }
}

fn silence(blocks: &mut [Block]) {
    for block in blocks {
        match block {
            Block::Fields(controls) => {
                controls.iter_mut().for_each(|one| (one.message, one.offers) = (None, Vec::new()))
            }
            Block::Group(group) => silence(&mut group.blocks),
            _ => {}
        }
    }
}

fn control_mut<'a>(blocks: &'a mut [Block], key: &str) -> Option<&'a mut Control> {
    blocks.iter_mut().find_map(|block| match block {
        Block::Fields(controls) => controls.iter_mut().find(|control| control.key == key),
        Block::Group(group) => control_mut(&mut group.blocks, key),
        _ => None,
    })
}
