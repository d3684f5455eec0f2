//! Whole sessions coming and going: duplicated, brought in from a file, deleted and restored.

use super::session::is_same_subject;
use super::{NAME, Session, Sessions, Wording, format};
use crate::Host;
use crate::addition::{Addition, fingerprint};

impl Sessions {
    pub fn duplicate(&mut self, host: &dyn Host, wording: &impl Wording, id: &str) {
        let Some(mut copy) = self.find(id).map(|entry| entry.session.clone()) else { return };
        let now = host.time(0);
        copy.entries.set(NAME, &wording.copy_of(&copy.title(wording)));
        self.store(host, Session { id: host.new_id(), created: now.clone(), changed: now, ..copy }, Vec::new());
    }

    /// Adds a session from elsewhere. One that differs from its namesake here gets an id and a name of its own.
    pub(crate) fn add(&mut self, host: &dyn Host, wording: &impl Wording, mut session: Session) -> Addition {
        self.pull(host, &session.id);
        let own = self.find(&session.id).map(|entry| &entry.session);
        let is_same =
            own.is_some_and(|own| own.entries == session.entries && is_same_subject(&own.route, &session.route));
        let is_beside = own.is_some() || self.is_unreadable(&session.id);
        if is_beside && !is_same {
            let mark = fingerprint(&format::write(&session));
            session.id = format!("{:.40}-{mark}", session.id);
            session.entries.set(NAME, &wording.imported(&session.title(wording)));
            self.pull(host, &session.id);
        }
        if self.find(&session.id).is_some() || self.is_unreadable(&session.id) {
            return Addition::Known;
        }
        let written = host.write(&format::key(&session.id), &format::write(&session));
        let addition = Addition::of(written, is_beside);
        if addition != Addition::NoRoom {
            self.put(session, written.err().map(|_| Vec::new()));
        }
        addition
    }

    pub fn delete(&mut self, host: &dyn Host, id: &str) {
        self.pull(host, id);
        host.remove(&format::key(id));
        self.entry_mut(id).into_iter().for_each(|entry| entry.is_deleted = true);
        self.unreadable.iter_mut().filter(|one| one.id == id).for_each(|one| one.is_deleted = true);
        self.retry(host);
    }

    pub fn restore(&mut self, host: &dyn Host, id: &str) {
        // If another tab has saved it again meanwhile, that is the later state and nothing is left to restore.
        self.pull(host, id);
        if let Some(session) = self.entry_mut(id).filter(|entry| entry.is_deleted).map(|entry| entry.session.clone()) {
            self.store(host, session, Vec::new());
        }
        if let Some(one) = self.unreadable.iter_mut().find(|one| one.id == id && one.is_deleted) {
            self.refusal = host.write(&format::key(id), &one.text).err();
            one.is_deleted = self.refusal.is_some();
        }
    }
}
