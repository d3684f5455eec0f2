//! A catalogue, made searchable as far as it has arrived.

use std::ops::Deref;
use std::sync::OnceLock;

use super::index::Keys;
use super::resolve::with_digits_joined;
use super::{Identity, List, Wanted, check_length, parts};
use crate::catalog::Catalog;
use crate::designation::Designation;
use crate::designation::text::Cleaned;
use crate::{Bearing, InputError, Working};

/// A catalogue with its keys, which are made when they are first needed.
#[derive(Debug)]
pub struct Finder {
    catalog: &'static Catalog,
    keys: OnceLock<Keys>,
    shard_keys: Vec<OnceLock<Keys>>,
    pub(super) parts: OnceLock<parts::Index>,
}

impl Deref for Finder {
    type Target = Catalog;

    fn deref(&self) -> &Catalog {
        self.catalog
    }
}

impl Finder {
    pub fn new(catalog: &'static Catalog) -> Self {
        let shard_keys = (0..catalog.shard_count()).map(|_| OnceLock::new()).collect();
        Self { catalog, keys: OnceLock::new(), shard_keys, parts: OnceLock::new() }
    }

    /// See [`Catalog::awaiting`]. It is made once, and lasts as long as the program.
    pub fn awaiting(directory: String) -> &'static Self {
        let catalog = Catalog::awaiting(directory.leak().split_terminator(' '));
        Box::leak(Box::new(Self::new(Box::leak(Box::new(catalog)))))
    }

    /// All rows. The list is empty while the index has not come.
    pub fn list(&'static self) -> List<'static> {
        static NO_KEYS: Keys = Keys::EMPTY;
        let outlines = self.catalog.outlines();
        let keys = outlines.as_ref().map_or(&NO_KEYS, |rows| self.keys.get_or_init(|| Keys::new(rows)));
        List { rows: outlines.unwrap_or_default(), keys, takes_suffixes: true, finder: Some(self) }
    }

    /// As [`List::find`].
    pub fn find(&'static self, designation: &str) -> Result<Bearing, InputError> {
        self.list_if_here()?.find(designation)
    }

    fn list_if_here(&'static self) -> Result<List<'static>, InputError> {
        self.catalog.outlines().map(|_| self.list())
    }

    /// As [`List::identify`]. For most names their own shard is enough, without the index.
    pub fn identify(&'static self, wanted: Wanted<'_>, working: &mut Working) -> Result<Identity, InputError> {
        check_length(wanted.designation, "bearing")?;
        let cleaned = Cleaned::new(wanted.designation);
        let may_be_joined = with_digits_joined(&cleaned).is_some();
        let typed = Designation::of(cleaned, None);
        // 60 22 may be 6022 or 60/22, and 6232Z a 6232 or a 623, which only the whole list can tell.
        let is_plain = !may_be_joined && !typed.has_fused_seal;
        if let Some(number) = self.catalog.shard_of(&typed).filter(|_| is_plain) {
            let rows = self.catalog.shard(number)?;
            let keys = self.shard_keys[number].get_or_init(|| Keys::new(rows));
            if let Ok(found) =
                (List { rows, keys, takes_suffixes: true, finder: None }).identify_wanted(wanted, working)
            {
                return Ok(found);
            }
        }
        self.list_if_here()?.identify_wanted(wanted, working)
    }
}
