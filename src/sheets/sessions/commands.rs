//! What the buttons around sessions do.

use raceway::key;
use raceway_store::Host;
use raceway_store::file::{self, FileFault};

use super::Command;
use super::saving::date;
use crate::library::Library;
use crate::session_list::download;
use crate::{Action, Address, Locale};

impl Library {
    /// Carries out a command, as far as storage goes. It may leave a download to be done.
    pub fn run(
        &mut self,
        host: &dyn Host,
        locale: &Locale,
        address: &mut Address,
        command: &Command,
    ) -> Option<Action> {
        let sessions = &mut self.sessions;
        let mut exported = None;
        match command {
            Command::Save => {
                let edits = self.with_bearings(locale, address, &Vec::new());
                address.inputs.apply(&edits);
                self.with_headlines(host, locale, |all, headlines| all.save(host, headlines, address, edits));
            }
            Command::Duplicate(id) => sessions.duplicate(host, locale, id),
            Command::Delete(id) => sessions.delete(host, id),
            Command::Restore(id) => sessions.restore(host, id),
            Command::Export(id) => {
                let content = file::export(host, sessions, id)?;
                exported = Some((sessions.find(id)?.session.title(locale), content));
            }
            Command::ExportAll => {
                exported = Some((locale.text(key!("page.sessions")), file::export_all(host, sessions, &self.kept)));
            }
            Command::Open(_) | Command::Import | Command::Protect => {}
        }
        self.sessions.take_survey(host);
        exported.map(|(title, content)| download(&[&title, " ", date(&host.time(0))].concat(), content))
    }

    /// Adds what a file holds. The list of sessions tells the outcome.
    pub fn import(&mut self, host: &dyn Host, locale: &Locale, bytes: Result<&[u8], FileFault>) {
        self.last_import =
            Some(bytes.and_then(|bytes| file::import(host, locale, &mut self.sessions, &mut self.kept, bytes)));
        self.sessions.take_survey(host);
    }
}
