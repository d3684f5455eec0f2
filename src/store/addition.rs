//! Adding what comes from another device, which never replaces what is here.

use crate::Refusal;

/// What became of one session, lubricant or bearing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Addition {
    New,
    Known,
    /// It differs from the one here, and was added beside it.
    Beside,
    NoRoom,
}

impl Addition {
    /// Where storage is denied altogether, the thing is still had for this visit.
    pub fn of(written: Result<(), Refusal>, is_beside: bool) -> Self {
        match written {
            Err(Refusal::Full) => Self::NoRoom,
            _ if is_beside => Self::Beside,
            _ => Self::New,
        }
    }
}

/// FNV-1a. The same version of a session gets the same id each time it is imported, so it is added once.
pub(crate) fn fingerprint(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
