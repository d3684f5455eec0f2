//! The catalogue as data that is handed in, shard by shard.
//!
//! The shards are `index` (every row's name and size), `parts`, `corrections`, and those of rows, each of which is named
//! after its first [`shard_key`]. Whoever asks for a shard that is not there gets an error, and the shard is noted as
//! wanted. The host then supplies it and asks again.

use std::fmt;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::bearings::Bearings;
use super::{Accessory, Correction, Parts, correction, packed};
use crate::designation::{BasicNumber, Designation, Meaning};
use crate::{Bearing, InputError, Maker, input_error};

const KEY_DIGITS: usize = 4;

/// The first digits of a basic number. All rows that a designation can mean have the same ones.
pub fn shard_key(designation: &Designation) -> String {
    let (number, bore) = BasicNumber::of(&designation.stem).size();
    // A cone is also asked for without its cup.
    let mut key = [number, if designation.has(Meaning::Cup) { "" } else { bore }].concat();
    key.truncate(KEY_DIGITS);
    key
}

/// A shard's packed text, once it has come.
struct Slot {
    name: &'static str,
    text: OnceLock<&'static str>,
    is_wanted: AtomicBool,
}

/// A shard is unpacked when it is first read.
struct Shard<Content> {
    slot: Slot,
    content: OnceLock<Content>,
}

impl<Content> Shard<Content> {
    fn new(name: &'static str) -> Self {
        Self { slot: Slot { name, text: OnceLock::new(), is_wanted: AtomicBool::new(false) }, content: OnceLock::new() }
    }
}

/// The bearings, parts and corrections, as far as they have been supplied.
pub struct Catalog {
    index: Shard<Bearings>,
    rows: Vec<Shard<Bearings>>,
    parts: Shard<Parts>,
    corrections: Shard<Vec<Correction>>,
    misses: AtomicUsize,
}

impl fmt::Debug for Catalog {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Catalog").field("absent", &self.absent()).finish_non_exhaustive()
    }
}

impl Catalog {
    /// A catalogue of which nothing has come yet. `directory` has the names of its shards of rows, in rising order.
    pub fn awaiting(directory: impl IntoIterator<Item = &'static str>) -> Self {
        Self {
            index: Shard::new("index"),
            rows: directory.into_iter().map(Shard::new).collect(),
            parts: Shard::new("parts"),
            corrections: Shard::new("corrections"),
            misses: AtomicUsize::new(0),
        }
    }

    /// A catalogue whose index holds the whole rows.
    pub(super) fn whole(bearings: &'static str, parts: &'static str, corrections: &'static str) -> Self {
        let catalog = Self::awaiting([]);
        for (slot, text) in catalog.slots().zip([bearings, parts, corrections]) {
            slot.text.get_or_init(|| text);
        }
        catalog
    }

    fn slots(&self) -> impl Iterator<Item = &Slot> {
        [&self.index.slot, &self.parts.slot, &self.corrections.slot]
            .into_iter()
            .chain(self.rows.iter().map(|it| &it.slot))
    }

    /// Takes a shard's text and keeps it for good. Tells whether it is one.
    pub fn supply(&self, name: &str, text: String) -> bool {
        let slot = self.slots().find(|slot| slot.name == name).filter(|_| packed::is_packed(&text));
        slot.map(|slot| slot.text.get_or_init(|| text.leak())).is_some()
    }

    /// The shards that have not come.
    pub fn absent(&self) -> Vec<&'static str> {
        self.slots().filter(|slot| slot.text.get().is_none()).map(|slot| slot.name).collect()
    }

    /// The shards that have been asked for since the last call, and have not come.
    pub fn take_wanted(&self) -> Vec<&'static str> {
        let is_wanted = |slot: &&Slot| slot.is_wanted.swap(false, Relaxed) && slot.text.get().is_none();
        self.slots().filter(is_wanted).map(|slot| slot.name).collect()
    }

    /// What `work` gives, and whether it had every shard that it asked for. If not, its result must not be relied on.
    pub fn watch<T>(&self, work: impl FnOnce() -> T) -> (T, bool) {
        let before = self.misses.load(Relaxed);
        let result = work();
        (result, self.misses.load(Relaxed) == before)
    }

    fn text(&self, slot: &Slot) -> Result<&'static str, InputError> {
        slot.text.get().copied().ok_or_else(|| {
            slot.is_wanted.store(true, Relaxed);
            self.misses.fetch_add(1, Relaxed);
            input_error!("catalog_not_loaded", "bearing")
        })
    }

    fn read<'a, T>(&self, shard: &'a Shard<T>, unpack: fn(&'static str) -> T) -> Result<&'a T, InputError> {
        self.text(&shard.slot).map(|text| shard.content.get_or_init(|| unpack(text)))
    }

    /// Every row with at least its name, maker, type, design and size.
    pub(crate) fn outlines(&self) -> Result<&[Bearing], InputError> {
        Ok(&self.read(&self.index, Bearings::unpack)?.rows)
    }

    /// The whole row at a position of [`Catalog::outlines`].
    pub(crate) fn row(&self, position: usize) -> Result<&Bearing, InputError> {
        let index = self.read(&self.index, Bearings::unpack)?;
        Ok(match index.places.get(position) {
            Some(&(shard, row)) => &self.shard(shard)?[row],
            None => &index.rows[position],
        })
    }

    /// Every whole row.
    pub fn bearings(&self) -> Result<Vec<&Bearing>, InputError> {
        // All are asked for before any is missed, so that they are fetched together.
        let shards: Vec<_> = (0..self.rows.len()).map(|number| self.shard(number)).collect();
        let index = self.read(&self.index, Bearings::unpack)?;
        let shards = shards.into_iter().collect::<Result<Vec<_>, _>>()?;
        Ok(match shards.is_empty() {
            true => index.rows.iter().collect(),
            false => index.places.iter().map(|&(shard, row)| &shards[shard][row]).collect(),
        })
    }

    pub(crate) fn shard_count(&self) -> usize {
        self.rows.len()
    }

    /// The number of the shard in which a designation's rows must be, if there are shards.
    pub(crate) fn shard_of(&self, designation: &Designation) -> Option<usize> {
        let key = shard_key(designation);
        self.rows.partition_point(|shard| shard.slot.name <= key.as_str()).checked_sub(1)
    }

    pub(crate) fn shard(&self, number: usize) -> Result<&[Bearing], InputError> {
        Ok(&self.read(&self.rows[number], Bearings::unpack)?.rows)
    }

    pub fn parts(&self) -> Result<&Parts, InputError> {
        self.read(&self.parts, Parts::unpack)
    }

    /// The bearings that take a sleeve, or that are in a kit.
    pub fn bearings_for(&self, sleeve: &Accessory) -> Result<Vec<&Bearing>, InputError> {
        let rows: Vec<_> = self.parts()?.rows_taking(sleeve, self.outlines()?).iter().map(|&at| self.row(at)).collect();
        rows.into_iter().collect()
    }

    pub(super) fn corrections(&self) -> Result<&[Correction], InputError> {
        Ok(self.read(&self.corrections, correction::unpack)?)
    }

    /// The corrections to one maker's bearing or accessory.
    pub fn corrections_of(&self, maker: Option<Maker>, designation: &str) -> Result<Vec<&Correction>, InputError> {
        Ok(self.corrections()?.iter().filter(|one| (one.maker, one.designation) == (maker, designation)).collect())
    }
}
