//! Which bearing a page is about.

pub(crate) mod carried;
pub(crate) mod entered;
pub(crate) mod own;
pub(crate) mod row;

use raceway::catalog::estimate_ratings;
use raceway::lookup::{Finder, Identity};
use raceway::{Bearing, InputError, Working};
use raceway_store::{Inputs, Shelves};

use crate::catalogues::{AtHand, Catalogues};
use entered::with_entered;

/// All that decides which bearing a name stands for.
#[derive(Debug, PartialEq)]
pub struct Clues {
    designation: String,
    /// Those that name its row, describe a bearing, carry one or override its values.
    inputs: Inputs,
    /// The description that the user has kept under this name.
    kept: Option<Inputs>,
    rows: AtHand,
}

#[derive(Debug)]
pub struct Subject {
    /// What the page calculates with: [`Subject::named`] with the user's values.
    pub bearing: Option<Bearing>,
    /// The bearing before the values entered on this page: as the inputs describe it, as kept, or as catalogued.
    pub named: Option<Bearing>,
    /// What the designation names in the catalogue or a list.
    pub identity: Option<Identity>,
    /// The findings of that lookup.
    pub working: Working,
    /// Whether the page is about the user's own bearing, even if the catalogue knows its name.
    pub is_own: bool,
}

impl Clues {
    pub fn gather(designation: &str, inputs: &Inputs, kept: &Shelves, catalogues: &Catalogues) -> Self {
        Self {
            designation: designation.to_owned(),
            inputs: inputs.iter().filter(|(key, _)| key.contains("bearing.") || row::is_key(key)).collect(),
            kept: own::kept(kept, designation).map(|kept| kept.inputs.clone()),
            rows: catalogues.at_hand(),
        }
    }

    /// What the designation names. By itself it means the bundled bearing wherever there is one, as on any device.
    pub fn identify(&self, catalog: &'static Finder, working: &mut Working) -> Result<Identity, InputError> {
        if let Some(listed) = self.carried() {
            return listed.map(|bearing| Identity::of(&bearing));
        }
        let mut identity = catalog.identify(row::wanted(&self.inputs, &self.designation), working);
        for (_, part) in self.rows.parts() {
            identity = identity.or_else(|error| part.list().identify(&self.designation, working).map_err(|_| error));
        }
        identity
    }

    pub(crate) fn subject(&self, catalog: &'static Finder) -> Subject {
        let mut working = Working::without_steps();
        let identity = self.identify(catalog, &mut working).ok();
        let is_described = own::is_described(&self.inputs);
        let mut named = match is_described {
            true => own::described(&self.inputs, &self.designation).ok(),
            false => self.kept_bearing().or_else(|| Some(identity.as_ref()?.bearing.clone())),
        };
        if let Some(bearing) = named.as_mut().filter(|bearing| bearing.source.is_none()) {
            estimate_ratings(bearing, &mut Working::without_steps());
        }
        let bearing = named.clone().map(|named| with_entered(&self.inputs, named));
        Subject { bearing, named, identity, working, is_own: is_described || self.kept.is_some() }
    }

    fn carried(&self) -> Option<Result<Bearing, InputError>> {
        carried::bearing(&self.inputs, &self.rows, &self.designation)
    }

    fn kept_bearing(&self) -> Option<Bearing> {
        let inputs = self.kept.as_ref().filter(|_| self.carried().is_none())?;
        Some(with_entered(inputs, own::described(inputs, &self.designation).ok()?))
    }
}
