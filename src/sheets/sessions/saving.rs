//! Edits go to the store together with the means to get a page's headlines.

use raceway::{Code, key};
use raceway_store::sessions::{DETAILS, Headlines, Wording, is_view};
use raceway_store::{Changes, Host, Sessions, Tool};

use super::headlines;
use crate::library::Library;
use crate::{Address, Context, Inputs, Locale, import};

impl Wording for Locale {
    fn tool(&self, tool: Tool) -> String {
        self.text(tool.key())
    }

    fn copy_of(&self, title: &str) -> String {
        self.say(key!("sessions.copy_name"), &[("name", title.into())])
    }

    fn imported(&self, title: &str) -> String {
        self.say(key!("sessions.imported_name"), &[("name", title.into())])
    }
}

impl Library {
    /// Changes the inputs of a page, and saves them if they are work. Tells whether storage now holds all the changes.
    pub fn change(&mut self, host: &dyn Host, locale: &Locale, address: &mut Address, changes: &Changes) -> bool {
        let changes = &self.with_bearings(locale, address, changes);
        self.with_headlines(host, locale, |sessions, headlines| sessions.change(host, headlines, address, changes))
    }

    /// An edit takes along what holds on to the page's bearings, so that the session that it saves always opens those.
    pub(super) fn with_bearings(&self, locale: &Locale, address: &Address, changes: &Changes) -> Changes {
        let (mut inputs, mut all) = (address.inputs.clone(), changes.clone());
        inputs.apply(changes);
        if changes.is_empty() || changes.iter().any(|(key, _)| !is_view(key)) {
            let cx = Context { locale, inputs: &inputs, library: self, today: "" };
            // A new name or note must leave the recorded results alone, as any other input would not.
            let is_work = changes.is_empty() || changes.iter().any(|(key, _)| !DETAILS.contains(&key.as_str()));
            if is_work || self.sessions.current().is_none() {
                all.extend(import::rows_to_name(&cx, &address.route, changes));
            }
            all.extend(import::changes_to_carry(&cx, &address.route));
        }
        all
    }

    /// Goes to another tab of the page, by a link that may add inputs.
    pub fn follow(&mut self, host: &dyn Host, locale: &Locale, address: &mut Address, to: Address) {
        self.with_headlines(host, locale, |sessions, headlines| sessions.follow(host, headlines, address, to));
    }

    pub(super) fn with_headlines<T>(
        &mut self,
        host: &dyn Host,
        locale: &Locale,
        edit: impl FnOnce(&mut Sessions, Headlines) -> T,
    ) -> T {
        // No result depends on the sessions, so the rest of the library can be read while they change.
        let mut sessions = std::mem::take(&mut self.sessions);
        let outcome = edit(&mut sessions, &|address| self.headlines(host, locale, address));
        self.sessions = sessions;
        outcome
    }

    fn headlines(&self, host: &dyn Host, locale: &Locale, address: &Address) -> Inputs {
        let now = host.time(0);
        let cx = Context { locale, inputs: &address.inputs, library: self, today: date(&now) };
        headlines::record(&cx, &address.route)
    }
}

/// The day of one of the host's times.
pub(super) fn date(time: &str) -> &str {
    time.get(..10).unwrap_or_default()
}
