//! Sorted keys over a list of bearings, so that a query costs a few binary searches.

use std::cmp::Ordering;
use std::ops::Deref;

use super::Finder;
use super::marks::Marks;
use crate::bearing::Variant;
use crate::designation::{Designation, Meaning, text};
use crate::{Bearing, Property};

/// A column of notes taken for the makers must not make a menu of thousands.
const MOST_MAKERS: usize = 60;

/// What a key is to its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Name,
    /// The name without any slash or hyphen.
    BareName,
    Stem,
    Cone,
    /// Something else that is stamped on a ring: the cup, a number without its letters, or 6805 for 61805.
    Fragment,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    /// The key's first eight bytes, which settle most comparisons.
    head: u64,
    start: u32,
    end: u32,
    pub row: u32,
    pub role: Role,
}

/// What was read from one row's designation.
#[derive(Debug)]
pub(super) struct Reading {
    pub variant: Variant,
    pub marks: Marks,
    /// Bore, outside diameter and width in mm; NaN where unknown.
    pub size: [f32; 3],
}

#[derive(Debug)]
pub(super) struct Keys {
    text: Vec<u8>,
    entries: Vec<Entry>,
    pub readings: Vec<Reading>,
    /// The rows that have a bore, by rising bore.
    pub by_bore: Vec<u32>,
    makers: Vec<String>,
}

/// A list of bearings, made searchable. `Rows` is whatever owns them: a `Vec`, an `Rc<[Bearing]>` or a slice.
#[derive(Debug)]
pub struct Index<Rows> {
    rows: Rows,
    keys: Keys,
}

/// An index of any owner, borrowed for one query.
#[derive(Clone, Copy, Debug)]
pub struct List<'a> {
    /// Of a catalogue in shards, only their outlines.
    pub(super) rows: &'a [Bearing],
    pub(super) keys: &'a Keys,
    /// A catalogue row stands for every variant of its bearing; a row of a user's list is one article.
    pub(super) takes_suffixes: bool,
    /// Of a catalogue: where its whole rows and its parts are.
    pub(super) finder: Option<&'static Finder>,
}

impl<Rows: Deref<Target = [Bearing]>> Index<Rows> {
    /// Indexes a list in O(n log n).
    pub fn new(rows: Rows) -> Self {
        Self { keys: Keys::new(&rows), rows }
    }

    pub fn rows(&self) -> &[Bearing] {
        &self.rows
    }

    pub fn list(&self) -> List<'_> {
        List { rows: &self.rows, keys: &self.keys, takes_suffixes: false, finder: None }
    }
}

impl<'a> List<'a> {
    pub fn rows(&self) -> &'a [Bearing] {
        self.rows
    }

    /// The whole row. Its outline stands in while its shard has not come, which the catalogue notes.
    pub(super) fn row(&self, position: usize) -> &'a Bearing {
        self.finder.and_then(|finder| finder.row(position).ok()).unwrap_or(&self.rows[position])
    }

    /// The positions of the rows that have this basic number, whatever their suffixes.
    pub fn rows_of_number(&self, designation: &Designation) -> Vec<usize> {
        let entries = self.keys.equal(designation.stem.as_bytes()).iter();
        entries.filter(|entry| entry.role == Role::Stem).map(|entry| entry.row as usize).collect()
    }

    /// The rows' makers in alphabetical order; of very many, only those that come first in the list.
    pub fn makers(&self) -> &'a [String] {
        &self.keys.makers
    }
}

fn without_prefix(key: &[u8]) -> &[u8] {
    &key[text::run(key, u8::is_ascii_uppercase)..]
}

fn head(key: &[u8]) -> u64 {
    let mut head = 0;
    for at in 0..8 {
        head = head << 8 | u64::from(if at < key.len() { key[at] } else { 0 });
    }
    head
}

impl Keys {
    pub const EMPTY: Self =
        Self { text: Vec::new(), entries: Vec::new(), readings: Vec::new(), by_bore: Vec::new(), makers: Vec::new() };

    pub fn new(rows: &[Bearing]) -> Self {
        let mut keys = Self::EMPTY;
        for (row, bearing) in (0..).zip(rows) {
            let designation = Designation::of_bearing(bearing);
            keys.add_row(row, &designation);
            if let Some(maker) = bearing.maker.as_deref().filter(|_| keys.makers.len() < MOST_MAKERS)
                && let Err(place) = keys.makers.binary_search_by(|known| known.as_str().cmp(maker))
            {
                keys.makers.insert(place, maker.to_owned());
            }
            let size = [Property::Bore, Property::Outside, Property::Width]
                .map(|size| bearing.get(size).map_or(f32::NAN, |mm| mm as f32));
            keys.readings.push(Reading {
                variant: designation.over(bearing.variant),
                marks: Marks::of(&designation),
                size,
            });
        }
        keys.sort();
        let with_bore = (0..).zip(&keys.readings).filter(|row| row.1.size[0] > 0.0);
        let mut by_bore: Vec<u64> =
            with_bore.map(|(row, reading)| super::ranked(reading.size[0].to_bits(), row)).collect();
        by_bore.sort_unstable();
        keys.by_bore = by_bore.into_iter().map(|ranked| ranked as u32).collect();
        keys
    }

    /// The keys of things that have nothing but a name.
    pub fn of_names(names: impl Iterator<Item = &'static str>) -> Self {
        let mut keys = Self::EMPTY;
        for (row, name) in (0..).zip(names) {
            keys.add(&text::key(name), row, Role::Name);
        }
        keys.sort();
        keys
    }

    fn sort(&mut self) {
        let mut entries = std::mem::take(&mut self.entries);
        entries.sort_unstable_by(|a, b| {
            let by_key = if a.head == b.head { self.key(a).cmp(self.key(b)) } else { a.head.cmp(&b.head) };
            by_key.then(a.role.cmp(&b.role)).then(a.row.cmp(&b.row))
        });
        self.entries = entries;
    }

    fn add_row(&mut self, row: u32, designation: &Designation) {
        let name = text::key(&designation.text);
        self.add(&name, row, Role::Name);
        if name.iter().any(text::is_separator) {
            let bare: Vec<u8> = name.iter().copied().filter(|byte| !text::is_separator(byte)).collect();
            self.add(&bare, row, Role::BareName);
        }
        let stem = designation.stem.as_bytes();
        self.add(stem, row, Role::Stem);
        if let [b'6', b'1', series @ (b'8' | b'9'), rest @ ..] = stem {
            self.add(&[&[b'6', *series], rest.strip_prefix(b"/").unwrap_or(rest)].concat(), row, Role::Fragment);
        }
        let digits = without_prefix(stem);
        match designation.stem.split_once('/').filter(|_| designation.has(Meaning::Cup)) {
            Some((cone, cup)) => {
                let (cone, cup) = (cone.as_bytes(), cup.as_bytes());
                self.add(cone, row, Role::Cone);
                self.add(cup, row, Role::Fragment);
                if digits != stem {
                    self.add(&[without_prefix(cone), b"/", without_prefix(cup)].concat(), row, Role::Fragment);
                    self.add(without_prefix(cup), row, Role::Fragment);
                }
            }
            None if digits != stem && !digits.is_empty() => self.add(digits, row, Role::Fragment),
            None => {}
        }
    }

    fn add(&mut self, key: &[u8], row: u32, role: Role) {
        let start = self.text.len() as u32;
        self.text.extend_from_slice(key);
        self.entries.push(Entry { head: head(key), start, end: self.text.len() as u32, row, role });
    }

    pub fn key(&self, entry: &Entry) -> &[u8] {
        &self.text[entry.start as usize..entry.end as usize]
    }

    fn compare(&self, entry: &Entry, head: u64, key: &[u8]) -> Ordering {
        if entry.head != head || key.len() < 8 { entry.head.cmp(&head) } else { self.key(entry).cmp(key) }
    }

    /// The entries from the first whose key is not below this one.
    fn from(&self, key: &[u8], head: u64) -> &[Entry] {
        let (mut low, mut high) = (0, self.entries.len());
        while low < high {
            let middle = (low + high) / 2;
            let entry = &self.entries[middle];
            if entry.head < head || (entry.head == head && self.compare(entry, head, key).is_lt()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        &self.entries[low..]
    }

    /// The entries with exactly this key, by role and then in the order of the list.
    pub fn equal(&self, key: &[u8]) -> &[Entry] {
        let head = head(key);
        let from = if key.is_empty() { &[] } else { self.from(key, head) };
        &from[..from.iter().take_while(|entry| self.compare(entry, head, key).is_eq()).count()]
    }

    /// The entries whose key begins with this one.
    pub fn beginning(&self, key: &[u8]) -> &[Entry] {
        let from = if key.is_empty() { &[] } else { self.from(key, head(key)) };
        match from.first() {
            Some(first) if self.key(first).starts_with(key) => {
                &from[..from.partition_point(|entry| self.key(entry).starts_with(key))]
            }
            _ => &[],
        }
    }
}
