//! The sessions that this tab knows, kept in step with storage.

use super::format::{self, Fault, KEY_PREFIX};
use super::{Session, Survey};
use crate::{Changes, Host, Refusal};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entry {
    pub session: Session,
    /// The edits that storage has not taken yet. They are made again on whatever another tab stores meanwhile.
    pub unsaved: Option<Changes>,
    /// It stays in the list for a while, to be brought back.
    pub is_deleted: bool,
}

/// Stored under a session's key, and never written over.
#[derive(Clone, Debug, PartialEq)]
pub struct Unreadable {
    pub id: String,
    pub text: String,
    pub fault: Fault,
    pub is_deleted: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sessions {
    /// In the order of their ids.
    pub(super) entries: Vec<Entry>,
    pub(super) unreadable: Vec<Unreadable>,
    /// The id of the page on the screen. It becomes a session's with the first edit.
    pub(super) open: String,
    pub(super) refusal: Option<Refusal>,
    pub(super) survey: Survey,
    /// Whether the device has promised not to clear its storage by itself.
    pub is_persistent: bool,
}

impl Sessions {
    pub fn all(&self) -> impl Iterator<Item = &Session> {
        self.entries.iter().filter(|entry| !entry.is_deleted).map(|entry| &entry.session)
    }

    /// The session on the screen.
    pub fn current(&self) -> Option<&Session> {
        self.find(&self.open).map(|entry| &entry.session)
    }

    /// With those that were deleted and can still be brought back.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn unreadable(&self) -> &[Unreadable] {
        &self.unreadable
    }

    /// The id of the page on the screen, whether or not it has a session yet.
    pub fn open_id(&self) -> &str {
        &self.open
    }

    /// Why storage is not taking edits.
    pub fn refusal(&self) -> Option<Refusal> {
        self.refusal
    }

    fn position(&self, id: &str) -> Result<usize, usize> {
        self.entries.binary_search_by(|entry| entry.session.id.as_str().cmp(id))
    }

    pub fn find(&self, id: &str) -> Option<&Entry> {
        self.position(id).ok().map(|index| &self.entries[index]).filter(|entry| !entry.is_deleted)
    }

    pub(super) fn entry_mut(&mut self, id: &str) -> Option<&mut Entry> {
        self.position(id).ok().map(|index| &mut self.entries[index])
    }

    pub fn is_unreadable(&self, id: &str) -> bool {
        self.unreadable.iter().any(|other| other.id == id)
    }

    pub(super) fn put(&mut self, session: Session, unsaved: Option<Changes>) {
        let position = self.position(&session.id);
        let entry = Entry { session, unsaved, is_deleted: false };
        match position {
            Ok(index) => self.entries[index] = entry,
            Err(index) => self.entries.insert(index, entry),
        }
    }

    pub(super) fn forget(&mut self, id: &str) {
        if let Ok(index) = self.position(id) {
            self.entries.remove(index);
        }
    }

    pub fn load(&mut self, host: &dyn Host) {
        let keys = host.keys().inspect_err(|&refusal| self.refusal = Some(refusal)).unwrap_or_default();
        let mut ids: Vec<_> = self.all().map(|session| session.id.clone()).collect();
        ids.extend(keys.iter().filter_map(|key| key.strip_prefix(KEY_PREFIX)).map(str::to_owned));
        ids.iter().for_each(|id| self.pull(host, id));
    }

    /// Takes over what is stored under an id.
    pub(crate) fn pull(&mut self, host: &dyn Host, id: &str) {
        let unsaved = self.find(id).and_then(|entry| entry.unsaved.clone());
        let text = host.read(&format::key(id));
        self.unreadable.retain(|other| other.id != id || (other.is_deleted && text.is_none()));
        let Some(text) = text else {
            let is_in_use = id == self.open || unsaved.is_some();
            match self.entry_mut(id).filter(|entry| !entry.is_deleted) {
                // Another tab has deleted what is on this one's screen. The next edit saves it again.
                Some(entry) if is_in_use => entry.unsaved = unsaved.or(Some(Vec::new())),
                Some(_) => self.forget(id),
                None => {}
            }
            return;
        };
        match format::read(&text) {
            Ok(mut session) => {
                id.clone_into(&mut session.id);
                if let (Some(changes), Some(own)) = (&unsaved, self.find(id)) {
                    session.entries.apply(changes);
                    session.changed = session.changed.max(own.session.changed.clone());
                }
                self.put(session, unsaved.filter(|changes| !changes.is_empty()));
            }
            Err(fault) => {
                self.unreadable.push(Unreadable { id: id.to_owned(), text, fault, is_deleted: false });
                self.move_aside(host, id, unsaved);
            }
        }
    }

    /// Work in progress goes on under another id when its own can no longer be written to.
    fn move_aside(&mut self, host: &dyn Host, id: &str, unsaved: Option<Changes>) {
        let own = self.find(id).filter(|_| id == self.open || unsaved.is_some()).map(|entry| entry.session.clone());
        self.forget(id);
        if let Some(session) = own {
            let new_id = host.new_id();
            if id == self.open {
                self.open.clone_from(&new_id);
            }
            self.put(Session { id: new_id, ..session }, Some(Vec::new()));
        }
    }

    /// Writes a session. Where storage refuses, the session lives on in memory with these edits noted.
    pub(super) fn store(&mut self, host: &dyn Host, session: Session, edits: Changes) {
        let refusal = host.write(&format::key(&session.id), &format::write(&session)).err();
        self.refusal = refusal;
        self.put(session, refusal.map(|_| edits));
    }

    /// Tries again what storage refused, for there may be room now.
    pub(super) fn retry(&mut self, host: &dyn Host) {
        let waiting = self.entries.iter().filter(|entry| entry.unsaved.is_some() && !entry.is_deleted);
        let ids: Vec<_> = waiting.map(|entry| entry.session.id.clone()).collect();
        let mut refusal = self.refusal.filter(|&refusal| refusal == Refusal::Denied);
        for id in ids {
            self.pull(host, &id);
            if let Some(Entry { session, unsaved: Some(edits), .. }) = self.find(&id).cloned() {
                self.store(host, session, edits);
                refusal = refusal.or(self.refusal);
            }
        }
        self.refusal = refusal;
    }
}
