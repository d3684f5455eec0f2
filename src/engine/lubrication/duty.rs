//! The bearing in its conditions: what every part of the lubrication starts from.

use super::input::LubricationInput;
use crate::Unit::Millimetre;
use crate::sources::ISO_281;
use crate::{Bearing, InputError, Property, Working, key, life};

/// Below this the bearing counts as standing, and what divides by the speed is not calculated.
const LEAST_SPEED_RPM: f64 = 0.01;

pub(super) struct Duty<'a> {
    pub bearing: &'a Bearing,
    pub input: &'a LubricationInput,
    pub bore: f64,
    pub outside: f64,
    pub mean_diameter: f64,
    /// With the load factor, as is the axial load.
    pub radial_kn: f64,
    pub axial_kn: f64,
    /// The equivalent dynamic load P in kN, if a load was given.
    pub load_kn: Option<f64>,
    /// P/C.
    pub load_ratio: Option<f64>,
}

impl<'a> Duty<'a> {
    pub fn new(bearing: &'a Bearing, input: &'a LubricationInput, working: &mut Working) -> Result<Self, InputError> {
        let rated = life::mounted(bearing, input.paired, working)?;
        input.check()?;
        let bore = working.require(bearing, Property::Bore)?;
        let outside = working.require(bearing, Property::Outside)?;
        let mean_diameter = (bore + outside) / 2.0;
        working
            .step(key!("lubrication.mean_diameter"), ISO_281)
            .formula("d_m = (d + D) / 2")
            .with("d", Millimetre.of(bore))
            .with("D", Millimetre.of(outside))
            .gives(Millimetre.of(mean_diameter));
        let (radial_kn, axial_kn) = (input.radial_kn.unwrap_or(0.0), input.axial_kn.unwrap_or(0.0));
        let (radial_kn, axial_kn) =
            life::factored_loads(radial_kn, axial_kn, input.load_factor.unwrap_or(1.0), working);
        let load_kn = equivalent_load(&rated, input, (radial_kn, axial_kn), working);
        let load_ratio = load_kn.and_then(|load| Some(load / life::dynamic_rating(&rated, working)?));
        Ok(Self { bearing, input, bore, outside, mean_diameter, radial_kn, axial_kn, load_kn, load_ratio })
    }

    pub fn turns(&self) -> bool {
        self.input.speed_rpm >= LEAST_SPEED_RPM
    }

    /// n·dm in mm/min.
    pub fn speed_factor(&self) -> f64 {
        self.input.speed_rpm * self.mean_diameter
    }

    pub fn is_greased_for_life(&self) -> bool {
        self.bearing.variant.sealing.is_some_and(|sealing| sealing.is_closed())
    }
}

/// Most of the advice needs no load, so a load that cannot be used does not stop it.
fn equivalent_load(
    bearing: &Bearing,
    input: &LubricationInput,
    (radial_kn, axial_kn): (f64, f64),
    working: &mut Working,
) -> Option<f64> {
    if input.radial_kn.or(input.axial_kn).is_none() {
        working.note(key!("lubrication.no_load"));
        return None;
    }
    let load = life::equivalent_load(bearing, radial_kn, axial_kn, working);
    if load.is_err() {
        working.warn(key!("lubrication.load_unusable"));
    }
    load.ok().map(|load| load.p_kn)
}
