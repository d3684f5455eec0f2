//! The texts of one language.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Lines of `key`, a tab and the text, in the order of the keys' bytes, as the site's build writes them.
#[derive(Clone, Debug, Default)]
pub struct Texts(Arc<Lines>);

#[derive(Debug, Default)]
struct Lines {
    file: String,
    /// Where each line begins, has its tab and ends.
    marks: Vec<[usize; 3]>,
    /// While more texts are to come: how often one has been missed.
    misses: Option<AtomicUsize>,
}

impl Texts {
    pub fn new(file: String) -> Self {
        Self::read(file, None)
    }

    /// Those that are in the first download.
    pub fn first(file: String) -> Self {
        Self::read(file, Some(AtomicUsize::new(0)))
    }

    fn read(file: String, misses: Option<AtomicUsize>) -> Self {
        let mut marks = Vec::new();
        let mut start = 0;
        for line in file.split('\n') {
            marks.extend(line.find('\t').map(|tab| [start, start + tab, start + line.len()]));
            start += line.len() + 1;
        }
        Self(Arc::new(Lines { file, marks, misses }))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        let Lines { file, marks, .. } = &*self.0;
        let found = marks.binary_search_by(|&[start, tab, _]| file.as_bytes()[start..tab].cmp(key.as_bytes()));
        let [_, tab, end] = marks[found.ok()?];
        Some(&file[tab + 1..end])
    }

    /// What stands in for a text that is not here.
    pub(super) fn miss(&self, key: &str) -> String {
        // Tests look for these brackets.
        let Some(misses) = &self.0.misses else { return ["⟦", key, "⟧"].concat() };
        misses.fetch_add(1, Ordering::Relaxed);
        "…".to_owned()
    }

    /// Grows with each use of a text that is yet to come.
    pub(crate) fn misses(&self) -> usize {
        self.0.misses.as_ref().map_or(0, |misses| misses.load(Ordering::Relaxed))
    }

    /// Every key that begins with `prefix`.
    pub fn keys<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = &'a str> {
        let Lines { file, marks, .. } = &*self.0;
        marks.iter().map(|&[start, tab, _]| &file[start..tab]).filter(move |key| key.starts_with(prefix))
    }
}

impl PartialEq for Texts {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
