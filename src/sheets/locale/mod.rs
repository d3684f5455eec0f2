//! Turns the engine's codes into the user's language and its numbers into the user's units.

mod entry;
mod format;
mod searching;
mod texts;
mod units;

use raceway::sources::{Place, Source};
use raceway::{InputError, Key, Value, codes, key};

pub use entry::{Entry, EntryFault};
pub(crate) use searching::simplified;
pub use texts::Texts;
pub use units::{ShownUnit, UnitSystem};

codes! {
    pub enum Language {
        English = "en",
        German = "de",
        Polish = "pl",
    }
}

impl Language {
    /// The language's name in itself.
    pub fn name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::German => "Deutsch",
            Self::Polish => "Polski",
        }
    }

    pub fn decimal_mark(self) -> char {
        if self == Self::English { '.' } else { ',' }
    }

    /// Which of a text's forms, separated by `|`, goes with a count (the CLDR cardinal rules).
    fn plural_form(self, text: &str, count: f64) -> &str {
        let whole = count as u64;
        let position = match self {
            _ if count == 1.0 => 0,
            Self::Polish if count.fract() != 0.0 => 3,
            Self::Polish if !(2..=4).contains(&(whole % 10)) || (12..=14).contains(&(whole % 100)) => 2,
            _ => 1,
        };
        text.split('|').take(position + 1).last().unwrap_or_default()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Label {
    pub text: String,
    /// The key of the text that a tap on the label shows.
    pub help: Option<String>,
}

impl From<String> for Label {
    fn from(text: String) -> Self {
        Self { text, help: None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Locale {
    pub language: Language,
    pub units: UnitSystem,
    pub texts: Texts,
}

impl Locale {
    pub fn text(&self, key: Key) -> String {
        let key = key.as_str();
        match key.strip_prefix('=').or_else(|| self.texts.get(key)) {
            Some(text) => text.to_owned(),
            None => self.texts.miss(key),
        }
    }

    /// A text with its `{placeholders}` filled. A value named `count` chooses the plural form.
    pub fn say(&self, key: Key, values: &[(&str, Value)]) -> String {
        let text = self.text(key);
        let value = |name: &str| values.iter().find(|entry| entry.0 == name).map(|entry| &entry.1);
        let mut rest = match value("count") {
            Some(Value::Number(count, _)) => self.language.plural_form(&text, *count),
            _ => &text,
        };
        let mut said = String::new();
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
        {
            said += before;
            said += &value(name).map_or_else(|| ["⟦", name, "⟧"].concat(), |value| self.value(value));
            rest = after;
        }
        said + rest
    }

    /// A text whose only placeholder is `{count}`.
    pub fn counted(&self, key: Key, count: usize) -> String {
        self.say(key, &[("count", (count as f64).into())])
    }

    /// A text together with the glossary entry that explains it, if one does.
    pub fn label(&self, key: Key) -> Label {
        Label { text: self.text(key), help: self.texts.get(&["?", key.as_str()].concat()).map(str::to_owned) }
    }

    /// Why an input was refused, without the field's name.
    pub fn cause(&self, error: &InputError) -> String {
        self.say(Key::unchecked(&["error.", error.code].concat()), error.values.as_slice())
    }

    pub fn source(&self, source: Source) -> String {
        let (key, number) = match source.place {
            Some(Place::Table(number)) => (key!("working.table"), number),
            Some(Place::Section(number)) => (key!("working.section"), number),
            Some(Place::Equation(number)) => (key!("working.equation"), number),
            _ => return self.text(Key::unchecked(source.publication)),
        };
        self.say(key, &[("publication", Value::Term(source.publication)), ("number", number.into())])
    }
}
