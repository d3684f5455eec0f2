//! What outlasts a page: what the user keeps on the device, and the latest results.

use raceway::lookup::Finder;
pub use raceway_store::Kept;
use raceway_store::file::{FileFault, Tally};
use raceway_store::{Host, Sessions, Shelves};

use crate::calculation::{Memo, Memos};
use crate::catalogues::{AtHand, Catalogues};
use crate::{Address, Block, Inputs, Locale, Route, Tool};

/// All that a tool's page can read.
#[derive(Debug, PartialEq)]
pub struct ToolKey {
    pub tool: Tool,
    pub inputs: Inputs,
    pub locale: Locale,
    pub today: String,
    pub kept: Shelves,
    pub rows: AtHand,
}

#[derive(Debug)]
pub struct Library {
    pub kept: Shelves,
    pub sessions: Sessions,
    /// What became of the file of sessions that was just imported.
    pub last_import: Option<Result<Tally, FileFault>>,
    pub catalogues: Catalogues,
    /// The address of the app itself, with which a shared link begins.
    pub site: String,
    pub memos: Memos,
    /// The form and the results of the latest tool, which both its session and the screen ask for.
    pub tool: Memo<ToolKey, [Vec<Block>; 2]>,
}

/// With the catalogue that is compiled into the engine. The app must not use this, or its wasm would hold every row.
impl Default for Library {
    fn default() -> Self {
        Self::new(Finder::bundled())
    }
}

impl Library {
    pub fn new(catalog: &'static Finder) -> Self {
        Self {
            kept: Shelves::default(),
            sessions: Sessions::default(),
            last_import: None,
            catalogues: Catalogues::new(catalog),
            site: String::new(),
            memos: Memos::new(catalog),
            tool: Memo::default(),
        }
    }

    pub fn load(&mut self, host: &dyn Host) {
        self.kept = Shelves::load(host);
        self.sessions.load(host);
    }

    /// Comes to a page, as [`Sessions::arrive`] does.
    pub fn arrive(&mut self, host: &dyn Host, address: &mut Address, bookmark: Option<&str>) {
        self.sessions.arrive(host, address, bookmark);
        if matches!(address.route, Route::Home | Route::Sessions) {
            self.last_import = None;
        }
    }

    /// Another tab has written to this key, or cleared them all.
    pub fn hear(&mut self, host: &dyn Host, address: &mut Address, key: Option<&str>) {
        self.kept.hear(host, key);
        self.sessions.hear(host, address, key);
    }

    pub fn shelf<'a>(&'a self, shelf: &'a str) -> impl Iterator<Item = &'a Kept> {
        self.kept.all().iter().filter(move |kept| kept.shelf == shelf)
    }
}
