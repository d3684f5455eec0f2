//! The parts that every screen is made of. Their texts are ready to show, and are never markup.

mod command;
mod control;

use raceway::{Severity, Step, Value};
use raceway_store::{Address, Changes, Kept};

pub use command::{Export, ListCommand, SessionCommand};
pub use control::{Control, Widget};

use crate::drawing::Drawing;
pub use crate::locale::Label;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// The answer, in large figures.
    Figures(Vec<Figure>),
    /// The answer as a sentence, in large type.
    Verdict(Tone, String),
    Notices(Vec<Notice>),
    Text(String),
    /// Small print.
    Note(String),
    List(Vec<String>),
    /// Labels with their values.
    Facts(Vec<(Label, Cell)>),
    Table(Table),
    /// Things to choose from, each a large link.
    Cards(Vec<Card>),
    Drawing(Drawing),
    /// The recorded steps, folded.
    Working(Vec<Step>),
    /// The recorded steps written out, for paper.
    OpenWorking(Vec<Step>),
    Fields(Vec<Control>),
    Buttons(Vec<Button>),
    Group(Group),
}

/// Blocks that belong together. It keeps its place on the screen, and its fold, as long as its `id` stays.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub id: String,
    pub title: String,
    pub layout: Layout,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Layout {
    /// Under a heading.
    Section,
    /// Closed until its heading is tapped.
    Folded,
    /// The rest of a long form: folded where it would stand above the answer, and plain where it stands beside it.
    FoldedIfNarrow,
    /// Side by side where there is room.
    Columns,
    /// In a frame: one row of a list, or one of two bearings.
    Panel,
    /// With controls for gloved hands. The screen stays awake while one shows.
    Guide,
}

impl Block {
    pub fn group(layout: Layout, id: &str, title: String, blocks: Vec<Block>) -> Self {
        Self::Group(Group { id: id.to_owned(), title, layout, blocks })
    }

    pub fn columns(blocks: Vec<Block>) -> Self {
        Self::group(Layout::Columns, "", String::new(), blocks)
    }

    pub fn notice(tone: Tone, text: String) -> Self {
        Self::Notices(vec![Notice { tone, text, button: None }])
    }

    /// Whether there is nothing to show. Such a block may be passed around; the screen leaves it out.
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Figures(figures) => figures.is_empty(),
            Self::Notices(notices) => notices.is_empty(),
            Self::Verdict(_, text) | Self::Text(text) | Self::Note(text) => text.is_empty(),
            Self::List(items) => items.is_empty(),
            Self::Facts(facts) => facts.is_empty(),
            Self::Table(table) => table.rows.is_empty(),
            Self::Cards(cards) => cards.is_empty(),
            Self::Drawing(_) => false,
            Self::Working(steps) | Self::OpenWorking(steps) => steps.is_empty(),
            Self::Fields(controls) => controls.is_empty(),
            Self::Buttons(buttons) => buttons.is_empty(),
            Self::Group(group) => group.blocks.iter().all(Self::is_empty),
        }
    }
}

/// The blocks, with those of groups in place of the groups.
pub fn leaves(blocks: &[Block]) -> Vec<&Block> {
    let mut found = Vec::new();
    for block in blocks {
        match block {
            Block::Group(group) => found.extend(leaves(&group.blocks)),
            leaf => found.push(leaf),
        }
    }
    found
}

/// How good or bad something is. Where it shows as a colour it also shows as a sign.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tone {
    Problem,
    Warning,
    Note,
    Good,
    #[default]
    Plain,
}

impl From<Severity> for Tone {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Problem => Self::Problem,
            Severity::Warning => Self::Warning,
            _ => Self::Note,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub label: Label,
    pub value: String,
    /// A line under the value.
    pub note: String,
    pub tone: Tone,
    pub estimated: bool,
}

impl Figure {
    pub fn new(label: Label, value: String) -> Self {
        Self { label, value, ..Self::default() }
    }

    #[must_use]
    pub fn note(self, note: String) -> Self {
        Self { note, ..self }
    }

    #[must_use]
    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    #[must_use]
    pub fn estimated(self, estimated: bool) -> Self {
        Self { estimated, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub tone: Tone,
    pub text: String,
    pub button: Option<Button>,
}

/// The first cell of a row is its heading. On a narrow screen a table of many columns becomes a card for each row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// For screen readers.
    pub title: String,
    pub head: Vec<Label>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    /// Small, after the text.
    pub note: String,
    pub tone: Tone,
    pub estimated: bool,
    /// Makes the text a link or a button.
    pub action: Option<Action>,
    /// In a row's heading: what the row stands for. It keeps its elements, and the focus, when the table is reordered.
    pub id: String,
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

impl Cell {
    #[must_use]
    pub fn note(self, note: String) -> Self {
        Self { note, ..self }
    }

    #[must_use]
    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    #[must_use]
    pub fn estimated(self, estimated: bool) -> Self {
        Self { estimated, ..self }
    }

    #[must_use]
    pub fn action(self, action: Action) -> Self {
        Self { action: Some(action), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub title: String,
    pub lines: Vec<String>,
    /// Short marks beside the title, such as "near".
    pub badges: Vec<String>,
    pub address: Address,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub text: String,
    pub action: Action,
    pub is_primary: bool,
}

impl Button {
    pub fn new(text: String, action: Action) -> Self {
        Self { text, action, is_primary: false }
    }

    #[must_use]
    pub fn primary(self) -> Self {
        Self { is_primary: true, ..self }
    }
}

/// What a tap does.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Change(Changes),
    Go(Address),
    /// Moves to the field with this key, opening the folds around it.
    Focus(String),
    Copy(String),
    Download {
        file_name: String,
        media_type: &'static str,
        content: String,
    },
    Print,
    /// In an embed: to the page before, and asking the host for a quote.
    Back,
    Quote,
    /// Puts something into the user's library, in place of anything of that name.
    Keep(Kept),
    Discard(Kept),
    Session(SessionCommand),
    Catalogue(ListCommand),
    /// Opens an http or https address in a new tab.
    Visit(String),
}

impl Action {
    /// Sets one input.
    pub fn set(key: &str, value: &Value) -> Self {
        let text = match value {
            Value::Number(number, _) => number.to_string(),
            Value::Text(text) => text.clone(),
            // A member of a set of codes: `prefix.code`, or `=code`.
            Value::Term(term) => term.split_once(['.', '=']).map_or(*term, |parts| parts.1).to_owned(),
            _ => String::new(),
        };
        Self::Change(vec![(key.to_owned(), Some(text))])
    }
}
