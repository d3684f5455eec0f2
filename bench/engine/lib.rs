//! What the app does with a catalogue and a user's list, without its screens, for the benchmark to time.

use raceway::life::{SelectInput, Service, select};
use raceway::lookup::{self, Finder};
use raceway::{Working, input_error};
use raceway_import::stored::Part;
use wasm_bindgen::prelude::*;

/// As many as the search page shows at first.
const SHOWN_HITS: usize = 30;

#[wasm_bindgen]
pub struct Engine {
    catalog: &'static Finder,
    list: Vec<Part>,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(directory: String) -> Self {
        Self { catalog: Finder::awaiting(directory), list: Vec::new() }
    }

    pub fn supply(&self, name: &str, text: String) -> bool {
        self.catalog.supply(name, text)
    }

    /// How many bearings the catalogue has.
    pub fn count(&self) -> Result<usize, JsError> {
        Ok(self.catalog.bearings()?.len())
    }

    /// How many bearings the query finds in the list and the catalogue. Those that a page would show are made, too.
    pub fn search(&self, query: &str) -> Result<usize, JsError> {
        let lists: Vec<_> = self.list.iter().map(Part::list).chain([self.catalog.list()]).collect();
        let results = lookup::search(query, &lists, SHOWN_HITS, None)?;
        std::hint::black_box(
            results.hits.iter().map(|hit| (results.name(hit), results.bearing(hit))).collect::<Vec<_>>(),
        );
        Ok(results.total)
    }

    /// How many of all the catalogue's bearings pass.
    pub fn select(&self, radial_kn: f64, axial_kn: f64, speed_rpm: f64, life_h: f64) -> Result<usize, JsError> {
        let (input, mut service) = (SelectInput::new(radial_kn, axial_kn, speed_rpm), Service::default());
        service.life_h = Some(life_h);
        Ok(select(self.catalog.bearings()?, &input, &service, &mut Working::without_steps())?.total)
    }

    /// The stored parts of a list that imports whole.
    pub fn import(&self, bytes: &[u8], rows: usize) -> Result<Vec<String>, JsError> {
        let (report, parts) =
            raceway_import::read(bytes, &Default::default(), self.catalog, &mut |_| {})?.for_storage();
        if report.imported == rows { Ok(parts) } else { Err(JsError::new("The list was not imported whole")) }
    }

    pub fn add(&mut self, part: &str) -> Result<(), JsError> {
        self.list.push(Part::unpack(part, "", self.catalog).ok_or(input_error!("wrong_type", "part"))?);
        Ok(())
    }
}
