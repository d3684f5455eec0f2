//! A result that is kept for as long as what it was made from stays the same.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use raceway::catalog::Catalog;

/// It holds the latest result only, and subscribes to nothing, so it cannot grow.
#[derive(Debug)]
pub struct Memo<K, V> {
    latest: Mutex<Option<(K, V)>>,
    runs: AtomicUsize,
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self { latest: Mutex::new(None), runs: AtomicUsize::new(0) }
    }
}

impl<K: PartialEq, V: Clone> Memo<K, V> {
    /// `make` must read nothing but the key and the catalogue. What it made while a shard was missing is not kept.
    pub fn get(&self, catalog: &Catalog, key: K, make: impl FnOnce(&K) -> V) -> V {
        if let Some((_, value)) = self.latest().as_ref().filter(|latest| latest.0 == key) {
            return value.clone();
        }
        self.runs.fetch_add(1, Ordering::Relaxed);
        let (value, is_whole) = catalog.watch(|| make(&key));
        *self.latest() = is_whole.then(|| (key, value.clone()));
        value
    }

    /// How often a result had to be made.
    pub fn runs(&self) -> usize {
        self.runs.load(Ordering::Relaxed)
    }

    fn latest(&self) -> MutexGuard<'_, Option<(K, V)>> {
        self.latest.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
