//! The session on the screen: arriving at it, editing it, and hearing of another tab's edits.

use super::format::{self, KEY_PREFIX};
use super::session::{DETAILS, holds_work, is_view};
use super::{Session, Sessions};
use crate::{Address, Changes, Host, Inputs, Route, VERSION};

/// Gives the few results of a page that its session records.
pub type Headlines<'a> = &'a dyn Fn(&Address) -> Inputs;

impl Sessions {
    /// What the browser's history keeps beside the link: the id, and the whole session while storage refuses it.
    pub fn bookmark(&self) -> String {
        match self.find(&self.open).filter(|entry| entry.unsaved.is_some()) {
            Some(entry) => [&self.open, " ", &format::write(&entry.session)].concat(),
            None => self.open.clone(),
        }
    }

    /// Comes to a page. With a bookmark, the saved session wins over the address. Without, the page is a new draft.
    pub fn arrive(&mut self, host: &dyn Host, address: &mut Address, bookmark: Option<&str>) {
        let bookmark = bookmark.map_or_else(|| host.new_id(), str::to_owned);
        let (id, unsaved) = bookmark.split_once(' ').unwrap_or((&bookmark, ""));
        self.open.clear();
        self.pull(host, id);
        id.clone_into(&mut self.open);
        if let Ok(own) = format::read(unsaved) {
            self.recover(host, own);
        }
        if let Some(session) = self.current() {
            session.show_at(address);
        }
        if holds_work(&address.route) {
            self.entries.retain(|entry| !entry.is_deleted);
            self.unreadable.retain(|unreadable| !unreadable.is_deleted);
        }
        if matches!(address.route, Route::Home | Route::Sessions) {
            self.take_survey(host);
        }
    }

    /// Brings back, after a reload, the edits that storage had refused.
    fn recover(&mut self, host: &dyn Host, own: Session) {
        let stored = self.current().cloned().unwrap_or_default();
        if own.id == self.open && own.changed > stored.changed && !self.is_unreadable(&own.id) {
            let edits = difference(&stored.entries, &own.entries);
            self.store(host, own, edits);
        }
    }

    /// Another tab has written to this key, or cleared them all.
    pub fn hear(&mut self, host: &dyn Host, address: &mut Address, key: Option<&str>) {
        match key.map(|key| key.strip_prefix(KEY_PREFIX)) {
            Some(Some(id)) => self.pull(host, id),
            Some(None) => {}
            None => self.load(host),
        }
        if let Some(session) = self.current() {
            session.show_at(address);
        }
    }

    /// Changes the inputs of a page, and saves them if they are work. Tells whether storage now holds all the changes.
    pub fn change(&mut self, host: &dyn Host, headlines: Headlines, address: &mut Address, changes: &Changes) -> bool {
        address.inputs.apply(changes);
        let edits: Changes = changes.iter().filter(|(key, _)| !is_view(key)).cloned().collect();
        let is_all_work = edits.len() == changes.len();
        if !edits.is_empty() {
            self.save(host, headlines, address, edits);
        }
        is_all_work && self.find(&self.open).is_some_and(|entry| entry.unsaved.is_none())
    }

    /// Goes to another tab of the page, by a link that may add inputs.
    pub fn follow(&mut self, host: &dyn Host, headlines: Headlines, address: &mut Address, to: Address) {
        let added = difference(&address.inputs, &to.inputs);
        address.route = to.route;
        match self.current() {
            Some(_) => _ = self.change(host, headlines, address, &added),
            None => address.inputs = to.inputs,
        }
    }

    /// Makes the edits on what is stored now, not on what this tab saw last, so that another tab's edits stay.
    /// Without edits it records the results that the page has now.
    pub fn save(&mut self, host: &dyn Host, headlines: Headlines, address: &mut Address, edits: Changes) {
        if !holds_work(&address.route) {
            return;
        }
        let now = host.time(0);
        self.pull(host, &self.open.clone());
        if self.is_unreadable(&self.open) {
            self.open = host.new_id();
        }
        let entry = self.find(&self.open).cloned().unwrap_or_default();
        let (mut session, mut unsaved) = (entry.session, entry.unsaved.unwrap_or_default());
        let is_new = session.id.is_empty();
        if is_new {
            session.id.clone_from(&self.open);
            session.entries = address.inputs.iter().filter(|(key, _)| !is_view(key)).collect();
            session.created.clone_from(&now);
        }
        session.entries.apply(&edits);
        session.route = address.route.clone();
        session.show_at(address);
        // A new name or note leaves the results as they were recorded.
        if is_new || edits.is_empty() || edits.iter().any(|(key, _)| !DETAILS.contains(&key.as_str())) {
            session.headlines = headlines(address);
            VERSION.clone_into(&mut session.version);
        }
        session.changed = now;
        unsaved.retain(|(key, _)| edits.iter().all(|edit| edit.0 != *key));
        unsaved.extend(edits);
        let was_refused = self.refusal.is_some();
        self.store(host, session, unsaved);
        if was_refused && self.refusal.is_none() {
            self.retry(host);
        }
    }
}

fn difference(old: &Inputs, new: &Inputs) -> Changes {
    let gone = old.iter().filter(|(key, _)| new.get(key).is_none()).map(|(key, _)| (key.to_owned(), None));
    let set = new.iter().filter(|(key, value)| old.get(key) != Some(value));
    gone.chain(set.map(|(key, value)| (key.to_owned(), Some(value.to_owned())))).collect()
}
