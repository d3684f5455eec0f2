//! Saved work: what a session is, how it is stored, and how the edits of two tabs merge.

mod backup;
mod copies;
pub(crate) mod format;
mod open;
mod register;
mod session;

pub use backup::Survey;
pub use format::Fault;
pub use open::Headlines;
pub use register::{Entry, Sessions, Unreadable};
pub use session::{DETAILS, MACHINE, NAME, NOTES, POSITION, Session, Wording, continues, holds_work, is_view, work};
