//! What the buttons around sessions do.

use raceway_store::Host;
use raceway_store::file::{self, FileFault};

use super::saving::date;
use crate::library::Library;
use crate::{Action, Address, Locale};

/// Sessions are named by their ids.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Open(String),
    /// Saves the page on the screen, with the results that it has now.
    Save,
    Duplicate(String),
    Delete(String),
    Restore(String),
    Export(String),
    ExportAll,
    /// Lets the user choose a file.
    Import,
    /// Asks the browser not to clear its storage by itself.
    Protect,
}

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
                self.with_headlines(host, locale, |all, headlines| all.save(host, headlines, address, Vec::new()));
            }
            Command::Duplicate(id) => sessions.duplicate(host, locale, id),
            Command::Delete(id) => sessions.delete(host, id),
            Command::Restore(id) => sessions.restore(host, id),
            Command::Export(id) => {
                let content = file::export(host, sessions, id)?;
                exported = Some((sessions.find(id)?.session.title(locale), content));
            }
            Command::ExportAll => {
                exported = Some((locale.text("page.sessions"), file::export_all(host, sessions, &self.kept)));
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

pub(super) fn download(title: &str, content: String) -> Action {
    let words = title.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = words.collect::<Vec<_>>().join("-").chars().take(80).collect();
    Action::Download { file_name: ["raceway-", &name, ".json"].concat(), media_type: "application/json", content }
}
