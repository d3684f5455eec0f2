//! How full storage is, and which work is in no backup.

use super::{Session, Sessions};
use crate::Host;

const BACKUP_KEY: &str = "raceway.backup";
const DAYS_TO_REMINDER: u32 = 7;
/// So many sessions outside any backup bring the reminder early.
const MANY_WITHOUT_BACKUP: usize = 10;

/// Storage as it was when it was last looked at.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Survey {
    pub used_characters: usize,
    /// When everything was last exported. Empty if it never was.
    pub backup: String,
    /// Work that is older than this time should be in a backup.
    due: String,
}

impl Sessions {
    pub fn survey(&self) -> &Survey {
        &self.survey
    }

    /// This reads all of storage, which is too slow for every keystroke.
    pub fn take_survey(&mut self, host: &dyn Host) {
        let size = |key: &String| key.len() + host.read(key).map_or(0, |text| text.chars().count());
        self.survey = Survey {
            used_characters: host.keys().unwrap_or_default().iter().map(size).sum(),
            backup: host.read(BACKUP_KEY).unwrap_or_default(),
            due: host.time(DAYS_TO_REMINDER),
        };
    }

    /// How many sessions have changed since the last backup, if it is time to make one.
    pub fn due_for_backup(&self) -> Option<usize> {
        let Survey { backup, due, .. } = &self.survey;
        let exposed: Vec<_> = self.all().filter(|session| session.changed > *backup).collect();
        let is_old = |session: &&Session| (&session.created).max(backup) < due;
        (exposed.len() >= MANY_WITHOUT_BACKUP || exposed.iter().any(is_old)).then_some(exposed.len())
    }

    /// Where storage refuses the note, the reminder comes again, which does no harm.
    pub(crate) fn note_backup(host: &dyn Host, time: &str) {
        let _ = host.write(BACKUP_KEY, time);
    }
}
