//! A device for native tests.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::Range;

use crate::{Host, Refusal};

/// Storage in memory that refuses whichever writes it is told to. Its clock begins on 10 April 2026.
#[derive(Debug, Default)]
pub struct MemoryHost {
    storage: RefCell<BTreeMap<String, String>>,
    /// How many writes were asked for, refused ones too.
    writes: Cell<usize>,
    refused: RefCell<Option<(Range<usize>, Refusal)>>,
    ticks: Cell<u32>,
    days_passed: Cell<u32>,
}

impl MemoryHost {
    pub fn holding(storage: BTreeMap<String, String>) -> Self {
        Self { storage: storage.into(), ..Self::default() }
    }

    pub fn contents(&self) -> BTreeMap<String, String> {
        self.storage.borrow().clone()
    }

    /// How many writes have been asked for.
    pub fn writes(&self) -> usize {
        self.writes.get()
    }

    /// Refuses these writes, the host's first being number 0, and accepts all others.
    pub fn refuse(&self, writes: Range<usize>, refusal: Refusal) {
        self.refused.replace(Some((writes, refusal)));
    }

    pub fn refuse_all(&self, refusal: Refusal) {
        self.refuse(0..usize::MAX, refusal);
    }

    pub fn accept_all(&self) {
        self.refused.take();
    }

    /// Up to 20 days in all, for the month does not change.
    pub fn pass_days(&self, days: u32) {
        self.days_passed.update(|passed| passed + days);
    }

    /// What the next write would meet.
    fn refusal(&self) -> Option<Refusal> {
        self.refused.borrow().as_ref().filter(|(writes, _)| writes.contains(&self.writes())).map(|refused| refused.1)
    }

    fn tick(&self) -> u32 {
        self.ticks.replace(self.ticks.get() + 1)
    }
}

impl Host for MemoryHost {
    fn read(&self, key: &str) -> Option<String> {
        self.storage.borrow().get(key).cloned()
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Refusal> {
        let refusal = self.refusal();
        self.writes.update(|writes| writes + 1);
        refusal.map_or(Ok(()), Err)?;
        self.storage.borrow_mut().insert(key.into(), text.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.storage.borrow_mut().remove(key);
    }

    fn keys(&self) -> Result<Vec<String>, Refusal> {
        match self.refusal() {
            Some(Refusal::Denied) => Err(Refusal::Denied),
            _ => Ok(self.storage.borrow().keys().cloned().collect()),
        }
    }

    fn time(&self, days_ago: u32) -> String {
        format!("2026-04-{:02}T09:00:00.{:06}+02:00", 10 + self.days_passed.get() - days_ago, self.tick())
    }

    fn new_id(&self) -> String {
        format!("id{}", self.tick())
    }
}
