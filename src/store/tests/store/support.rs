use proptest::test_runner::{Config, RngSeed};
use raceway::Code;
use raceway_store::file::{self, FileFault, Tally};
use raceway_store::sessions::Wording;
use raceway_store::{Address, Inputs, MemoryHost, Sessions, Shelves, Tool};

pub const LINK: &str = "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200";
pub const STORED: &str = include_str!("../fixtures/session-1.json");
pub const STORED_ID: &str = "19d4330a2e05c1f09b7";
pub const FILE: &str = include_str!("../fixtures/export-1.json");

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(281), failure_persistence: None, ..Config::default() }
}

pub fn key(id: &str) -> String {
    format!("raceway.session.{id}")
}

pub fn device_with_session(text: &str) -> MemoryHost {
    MemoryHost::holding([(key(STORED_ID), text.to_owned())].into())
}

pub struct Plain;

impl Wording for Plain {
    fn tool(&self, tool: Tool) -> String {
        tool.code().to_owned()
    }

    fn copy_of(&self, title: &str) -> String {
        format!("copy of {title}")
    }

    fn imported(&self, title: &str) -> String {
        format!("imported {title}")
    }
}

/// Stands in for a calculation: its one result is the load.
fn headlines(address: &Address) -> Inputs {
    address.inputs.get("radial_kn").map(|load| ("load", load)).into_iter().collect()
}

/// A tab of the browser.
pub struct Window<'a> {
    device: &'a MemoryHost,
    pub sessions: Sessions,
    pub kept: Shelves,
    pub address: Address,
}

impl<'a> Window<'a> {
    pub fn open(device: &'a MemoryHost, link: &str, bookmark: Option<&str>) -> Self {
        let (mut sessions, mut address) = (Sessions::default(), Address::parse(link));
        sessions.load(device);
        sessions.arrive(device, &mut address, bookmark);
        Self { device, sessions, kept: Shelves::load(device), address }
    }

    pub fn reload(&self) -> Self {
        Self::open(self.device, &self.address.link(), Some(&self.sessions.bookmark()))
    }

    /// Whether the store says that the edit is saved.
    pub fn enter(&mut self, key: &str, value: &str) -> bool {
        self.sessions.change(self.device, &headlines, &mut self.address, &vec![(key.into(), Some(value.into()))])
    }

    pub fn import(&mut self, bytes: impl AsRef<[u8]>) -> Result<Tally, FileFault> {
        file::import(self.device, &Plain, &mut self.sessions, &mut self.kept, bytes.as_ref())
    }

    pub fn export_all(&mut self) -> String {
        file::export_all(self.device, &mut self.sessions, &self.kept)
    }

    pub fn input(&self, key: &str) -> Option<&str> {
        self.address.inputs.get(key)
    }

    pub fn title(&self) -> String {
        self.sessions.current().unwrap().title(&Plain)
    }

    pub fn count(&self) -> usize {
        self.sessions.all().count()
    }
}
