//! What the screens say of saved work, with a device and its tabs in memory.

mod listing;
mod telling;
mod versions;

use raceway_sheets::library::Library;
use raceway_sheets::sessions::{Command, head};
use raceway_sheets::{Action, Address, Context, Page};
use raceway_store::MemoryHost;

use crate::support::{english, open_in};

const LINK: &str = "#/bearing/22230EMW33/fits?radial_kn=90&speed_rpm=1200";
const STORED: &str = include_str!("../../../../store/tests/fixtures/session-1.json");
const STORED_ID: &str = "19d4330a2e05c1f09b7";

fn device_with_session(text: &str) -> MemoryHost {
    MemoryHost::holding([(format!("raceway.session.{STORED_ID}"), text.to_owned())].into())
}

struct Tab<'a> {
    device: &'a MemoryHost,
    library: Library,
    address: Address,
}

impl<'a> Tab<'a> {
    fn open(device: &'a MemoryHost, link: &str, bookmark: Option<&str>) -> Self {
        let (mut library, mut address) = (Library::default(), Address::parse(link));
        library.load(device);
        library.arrive(device, &mut address, bookmark);
        Self { device, library, address }
    }

    fn reload(&self) -> Self {
        Self::open(self.device, &self.address.link(), Some(&self.library.sessions.bookmark()))
    }

    fn enter(&mut self, key: &str, value: &str) {
        self.library.change(self.device, &english(), &mut self.address, &vec![(key.into(), Some(value.into()))]);
    }

    fn run(&mut self, command: Command) -> Option<Action> {
        self.library.run(self.device, &english(), &mut self.address, &command)
    }

    fn head(&self) -> String {
        let (locale, inputs) = (&english(), &self.address.inputs);
        let cx = Context { locale, inputs, library: &self.library, today: "2026-04-10" };
        let text = format!("{:?}", head(&cx, &self.address.route)).replace("\\u{a0}", " ");
        assert!(!text.contains('⟦'), "{text}");
        text
    }

    fn page(&self, link: &str) -> Page {
        open_in(&english(), &self.library, link)
    }
}
