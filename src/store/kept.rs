//! The user's lubricants and bearings, each stored under a key of its own.

use crate::{Address, Host, Inputs, Refusal};

const PREFIX: &str = "raceway.kept.1.";

/// A named set of inputs, such as a lubricant or a bearing described by hand.
#[derive(Clone, Debug, PartialEq)]
pub struct Kept {
    /// What kind of thing it is. Stored, so it never changes.
    pub shelf: String,
    pub name: String,
    pub inputs: Inputs,
}

impl Kept {
    fn key(&self) -> String {
        [PREFIX, &self.shelf, ".", &self.name].concat()
    }

    fn read(host: &dyn Host, key: &str) -> Option<Self> {
        let (shelf, name) = key.strip_prefix(PREFIX)?.split_once('.')?;
        Some(Self { shelf: shelf.to_owned(), name: name.to_owned(), inputs: Address::parse(&host.read(key)?).inputs })
    }

    pub(crate) fn write(&self, host: &dyn Host) -> Result<(), Refusal> {
        host.write(&self.key(), &Address { inputs: self.inputs.clone(), ..Address::default() }.link())
    }
}

/// The kept things that this tab knows, in step with storage.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shelves(pub(crate) Vec<Kept>);

impl From<Vec<Kept>> for Shelves {
    fn from(things: Vec<Kept>) -> Self {
        Self(things)
    }
}

impl Shelves {
    pub fn load(host: &dyn Host) -> Self {
        Self(host.keys().unwrap_or_default().iter().filter_map(|key| Kept::read(host, key)).collect())
    }

    pub fn all(&self) -> &[Kept] {
        &self.0
    }

    /// In place of anything of that name. Where storage refuses, it is kept for this visit.
    pub fn keep(&mut self, host: &dyn Host, thing: &Kept) -> Result<(), Refusal> {
        self.replace(&thing.key(), Some(thing.clone()));
        thing.write(host)
    }

    pub fn discard(&mut self, host: &dyn Host, thing: &Kept) {
        self.replace(&thing.key(), None);
        host.remove(&thing.key());
    }

    /// Another tab has written to this key, or cleared them all.
    pub fn hear(&mut self, host: &dyn Host, key: Option<&str>) {
        match key {
            Some(key) => self.replace(key, Kept::read(host, key)),
            None => *self = Self::load(host),
        }
    }

    fn replace(&mut self, key: &str, thing: Option<Kept>) {
        self.0.retain(|other| other.key() != key);
        self.0.extend(thing);
    }
}
