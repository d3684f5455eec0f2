//! What the user has entered, as it goes into a link or a session.

use raceway::{InputError, input_error};

/// Keys with their new values; `None` takes a key away.
pub type Changes = Vec<(String, Option<String>)>;

/// Text by key. A number is in the unit that ends its key, with a decimal point, whatever the user's units and language.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Inputs(Vec<(String, String)>);

impl Inputs {
    /// The most rows that a list, such as a duty cycle, may have.
    pub const MOST_ROWS: usize = 200;

    fn position(&self, key: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|entry| entry.0.as_str().cmp(key))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.position(key).ok().map(|index| self.0[index].1.as_str())
    }

    pub fn set(&mut self, key: &str, value: &str) {
        match self.position(key) {
            Ok(index) => value.clone_into(&mut self.0[index].1),
            Err(index) => self.0.insert(index, (key.to_owned(), value.to_owned())),
        }
    }

    #[must_use]
    pub fn with(mut self, key: &str, value: &str) -> Self {
        self.set(key, value);
        self
    }

    pub fn remove(&mut self, key: &str) {
        if let Ok(index) = self.position(key) {
            self.0.remove(index);
        }
    }

    pub fn apply(&mut self, changes: &Changes) {
        for (key, value) in changes {
            match value {
                Some(value) => self.set(key, value),
                None => self.remove(key),
            }
        }
    }

    /// In the order of the keys.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many rows a list has: the keys of its rows are `list.0.…`, `list.1.…`.
    pub fn rows(&self, list: &str) -> Result<usize, InputError> {
        match self.iter().filter_map(|(key, _)| row_of(key, list)).map(|(row, _)| row).max() {
            Some(last) if last >= Self::MOST_ROWS => {
                Err(input_error!("too_many_rows", list).with("max", Self::MOST_ROWS as f64))
            }
            last => Ok(last.map_or(0, |last| last + 1)),
        }
    }

    /// The changes that take one row out of a list and close the gap.
    pub fn without_row(&self, list: &str, gone: usize) -> Changes {
        let cells = || self.iter().filter_map(|(key, value)| Some((key, row_of(key, list)?, value)));
        let cleared = cells().filter(|(_, (row, _), _)| *row >= gone).map(|(key, ..)| (key.to_owned(), None));
        let moved = (cells().filter(|(_, (row, _), _)| *row > gone))
            .map(|(_, (row, name), value)| (format!("{list}.{}.{name}", row - 1), Some(value.to_owned())));
        cleared.chain(moved).collect()
    }
}

fn row_of<'a>(key: &'a str, list: &str) -> Option<(usize, &'a str)> {
    let (row, name) = key.strip_prefix(list)?.strip_prefix('.')?.split_once('.')?;
    Some((row.parse().ok()?, name))
}

impl<K: AsRef<str>, V: AsRef<str>> FromIterator<(K, V)> for Inputs {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        pairs.into_iter().fold(Self::default(), |inputs, (key, value)| inputs.with(key.as_ref(), value.as_ref()))
    }
}
