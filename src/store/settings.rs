//! The user's choices that hold for every page.

use raceway::Code;

use crate::{Host, Refusal};

/// Each is stored as the bare code of what was chosen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    /// The start-up script reads it too, so that the language's texts load beside the wasm.
    Language,
    Units,
}

impl Setting {
    fn key(self) -> &'static str {
        match self {
            Self::Language => "raceway.language",
            Self::Units => "raceway.units",
        }
    }

    /// `None` if nothing was chosen, or something that this version does not know.
    pub fn read<T: Code>(self, host: &dyn Host) -> Option<T> {
        T::from_code(&host.read(self.key())?)
    }

    pub fn write(self, host: &dyn Host, choice: impl Code) -> Result<(), Refusal> {
        host.write(self.key(), choice.code())
    }
}
