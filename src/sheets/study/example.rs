//! The files of `catalog/examples`, which both the gallery and the tests read. docs/validation.md gives their format.

use raceway::{Key, key};

use crate::Address;

/// An example's id and its file.
type File = (&'static str, &'static str);

macro_rules! files {
    ($($id:literal),+) => { &[$(($id, include_str!(concat!("../../../catalog/examples/", $id, ".txt")))),+] };
}

/// By the key of their heading, the easiest first.
pub(super) const TOPICS: [(Key, &[File]); 5] = [
    (key!("example.topic_life"), files!["nsk-1", "ntn-6", "nsk-2", "nsk-3", "nsk-4", "nsk-6", "skf-sheave"]),
    (key!("example.topic_pairs"), files!["ntn-4", "jtekt-8", "nsk-5", "skf-pump"]),
    (key!("example.topic_service"), files!["skf-duty", "jtekt-3", "skf-6309"]),
    (key!("example.topic_fits"), files!["timken-1", "timken-2", "skf-warm-ring", "skf-tight-housing"]),
    (key!("example.topic_lubrication"), files!["urb-oil", "skf-viscosity", "astm-index", "urb-grease"]),
];

pub fn all() -> impl Iterator<Item = Example> {
    TOPICS.iter().flat_map(|topic| topic.1).map(Example::new)
}

#[derive(Clone, Copy)]
pub struct Example {
    pub id: &'static str,
    file: &'static str,
}

/// One thing that an example asks for.
#[derive(Clone, Default)]
pub struct Answer {
    /// The code of the step that finds it.
    pub code: &'static str,
    /// Which of the steps with that code, from 1.
    pub occurrence: usize,
    /// The step's symbol that is asked for, or nothing for its result.
    pub symbol: &'static str,
    /// A number, `least..greatest` or a text, in the step's unit. Empty where none was published.
    pub published: &'static str,
    /// How far Raceway may be off: in the step's unit, or with `%`.
    pub tolerance: &'static str,
    /// The key and the number of the bearing, seat or duty step that it belongs to.
    pub part: [&'static str; 2],
    options: Vec<&'static str>,
}

impl Answer {
    /// What follows `name=`, `why=` or `expect=`; an empty text for `watch`.
    pub fn option(&self, name: &str) -> Option<&'static str> {
        self.options.iter().find_map(|option| Some(option.strip_prefix(name)?.trim_start_matches('=')))
    }
}

/// The first words of a line, and empty ones for those that it lacks.
pub(super) fn words<const N: usize>(line: &'static str) -> [&'static str; N] {
    let mut words = line.split(' ');
    [(); N].map(|()| words.next().unwrap_or_default())
}

/// A published number or range, by its ends.
pub fn ends(published: &str) -> Option<[f64; 2]> {
    let (least, greatest) = published.split_once("..").unwrap_or((published, published));
    Some([least.parse().ok()?, greatest.parse().ok()?])
}

impl Example {
    pub(super) fn new(&(id, file): &File) -> Self {
        Self { id, file }
    }

    /// The rest of each line that begins with this word.
    pub fn lines(self, word: &'static str) -> impl Iterator<Item = &'static str> {
        self.file.lines().filter_map(move |line| line.strip_prefix(word)?.strip_prefix(' '))
    }

    pub fn line(self, word: &'static str) -> &'static str {
        self.lines(word).next().unwrap_or_default()
    }

    /// The calculator's page with the published numbers, or with those that a seed picks.
    pub fn address(self, seed: Option<u32>) -> Address {
        let mut address = Address::parse(self.line("link"));
        let Some(mut state) = seed.map(u64::from) else { return address };
        for line in self.lines("vary") {
            let words: Vec<_> = line.split(' ').collect();
            // A link holds the seed, so these constants must stay. The shift lets neighbouring seeds differ freely.
            state = (state ^ (state >> 29)).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            if let [key, choices @ ..] = words.as_slice() {
                address.inputs.set(key, choices[(state >> 40) as usize % choices.len()]);
            }
        }
        address
    }

    pub fn answers(self) -> Vec<Answer> {
        let (mut answers, mut part) = (Vec::new(), [""; 2]);
        for line in self.file.lines() {
            match words(line) {
                ["part", key, number, _] => part = [key, number],
                ["answer", step, published, tolerance] => {
                    let (step, symbol) = step.split_once(':').unwrap_or((step, ""));
                    let (code, occurrence) = step.split_once('#').unwrap_or((step, ""));
                    let (published, tolerance) = if published == "-" { ("", "") } else { (published, tolerance) };
                    let (occurrence, options) = (occurrence.parse().unwrap_or(1), line.split(' ').skip(3).collect());
                    answers.push(Answer { code, occurrence, symbol, published, tolerance, part, options });
                }
                _ => {}
            }
        }
        answers
    }
}
