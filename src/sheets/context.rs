//! All that a page may know, and the short ways of making blocks from it.

use std::ops::Deref;
use std::sync::Arc;

use raceway::catalog::Parts;
use raceway::fits::{Fit, FitInput};
use raceway::lookup::Finder;
use raceway::lubrication::{Lubrication, LubricationInput};
use raceway::{Bearing, Code, Finding, Key, Property, Unit, Value, Working, key};

use crate::block::{Layout, SessionCommand};
use crate::calculation::{Outcome, Rated};
use crate::conditions::life::LifeConditions;
use crate::library::Library;
use crate::subject::{Clues, Subject, row};
use crate::{Action, Block, Button, Cell, Figure, Inputs, Label, Locale, Notice, Tone};

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub locale: &'a Locale,
    pub inputs: &'a Inputs,
    pub library: &'a Library,
    /// The user's date, as `2026-03-31`.
    pub today: &'a str,
}

impl Deref for Context<'_> {
    type Target = Locale;

    fn deref(&self) -> &Locale {
        self.locale
    }
}

/// The bearing and its results under the page's conditions. However often they are asked for, each is found once.
impl Context<'_> {
    pub fn catalog(&self) -> &'static Finder {
        self.library.catalogues.bundled
    }

    /// There are none while their shard has not come, and a page that asked for them is then not shown.
    pub fn parts(&self) -> &'static Parts {
        self.catalog().parts().unwrap_or(Parts::none())
    }

    /// What `work` gives, unless it lacked a shard of the catalogue.
    pub fn if_whole<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let (result, is_whole) = self.catalog().watch(work);
        is_whole.then_some(result)
    }

    pub fn subject(&self, designation: &str) -> Arc<Subject> {
        self.library.memos.subject(self.clues(designation))
    }

    /// The page's inputs, with the maker and the row that its designation has opened.
    pub(crate) fn inputs_with_row(&self, designation: &str) -> Inputs {
        let mut inputs = self.inputs.clone();
        inputs.apply(&row::missing_from(self.inputs, "", designation, &self.subject(designation)));
        inputs
    }

    pub(crate) fn clues(&self, designation: &str) -> Clues {
        Clues::gather(designation, self.inputs, &self.library.kept, &self.library.catalogues)
    }

    pub fn fit(&self, bearing: &Bearing) -> Outcome<FitInput, Fit> {
        self.library.memos.fit(bearing, self.inputs)
    }

    pub fn life(&self, bearing: &Bearing) -> Outcome<LifeConditions, Rated> {
        self.library.memos.life(bearing, self.inputs)
    }

    pub fn lubrication(&self, bearing: &Bearing) -> Outcome<LubricationInput, Lubrication> {
        self.library.memos.lubrication(bearing, self.inputs)
    }
}

impl Context<'_> {
    pub fn section(&self, title_key: Key, blocks: Vec<Block>) -> Block {
        Block::group(Layout::Section, title_key.as_str(), self.text(title_key), blocks)
    }

    pub fn folded(&self, title_key: Key, blocks: Vec<Block>) -> Block {
        Block::group(Layout::Folded, title_key.as_str(), self.text(title_key), blocks)
    }

    pub fn figure(&self, label_key: Key, value: Value) -> Figure {
        Figure::new(self.label(label_key), self.value(&value))
    }

    pub fn fact(&self, label_key: Key, value: Value) -> (Label, Cell) {
        (self.label(label_key), self.cell(value))
    }

    pub fn cell(&self, value: Value) -> Cell {
        self.value(&value).into()
    }

    /// Where the details are: in the session, or in the link while there is none.
    pub(crate) fn details(&self) -> &Inputs {
        self.library.sessions.current().map_or(self.inputs, |session| &session.entries)
    }

    pub(crate) fn command(&self, text_key: Key, command: SessionCommand) -> Button {
        self.button(text_key, Action::Session(command))
    }

    pub fn button(&self, text_key: Key, action: Action) -> Button {
        Button::new(self.text(text_key), action)
    }

    /// A calculation's findings, the gravest first, and the estimates that it rests on.
    pub fn findings(&self, working: &Working) -> Block {
        Block::Notices(self.notices(working))
    }

    pub fn notices(&self, working: &Working) -> Vec<Notice> {
        let mut notices: Vec<_> = working.findings.iter().map(|finding| self.notice(finding)).collect();
        if !working.estimated.is_empty() {
            let names: Vec<_> = working.estimated.iter().map(|&property| self.value(&property.into())).collect();
            let text = self.say(key!("common.rests_on_estimates"), &[("values", names.join(", ").into())]);
            notices.push(Notice { tone: Tone::Warning, text, button: None });
        }
        gravest_first(&notices)
    }

    pub fn notice(&self, finding: &Finding) -> Notice {
        let button = finding.remedy.as_ref().map(|remedy| {
            let text = self.say(key!("common.use"), &[("value", remedy.value.clone())]);
            Button::new(text, Action::set(remedy.field, &remedy.value))
        });
        Notice {
            tone: finding.severity.into(),
            text: self.say(Key::unchecked(finding.code), finding.values.as_slice()),
            button,
        }
    }

    /// Such as `Timken · Spherical roller bearing`.
    pub fn make_and_type(&self, bearing: &Bearing) -> String {
        let kind = self.text(bearing.kind.key());
        bearing.maker.as_deref().map(|maker| [maker, " · ", &kind].concat()).unwrap_or(kind)
    }

    /// Such as `150 × 270 × 73 mm`.
    pub fn size(&self, bearing: &Bearing) -> Option<String> {
        let side = |property| bearing.get(property).map(|size| self.number(size, Unit::Millimetre));
        let sides = [side(Property::Bore)?, side(Property::Outside)?, side(Property::Width)?];
        Some(sides.join(" × ") + "\u{a0}" + &self.unit(Unit::Millimetre))
    }
}

/// In order of gravity, each text once.
pub fn gravest_first(notices: &[Notice]) -> Vec<Notice> {
    let mut ordered: Vec<Notice> = Vec::new();
    for notice in notices {
        if ordered.iter().all(|other| other.text != notice.text) {
            ordered.insert(ordered.partition_point(|other| other.tone <= notice.tone), notice.clone());
        }
    }
    ordered
}
