//! The numbers that describe a bearing.

use crate::{Bounds, Code, InputError, Property, Unit, input_error};

impl Property {
    /// The key, the unit and the values that any real bearing keeps to.
    pub fn bounds(self) -> Bounds {
        use Property::*;
        let (unit, min, max) = match self {
            Bore | Outside | Width => (Unit::Millimetre, 0.5, 10_000.0),
            DynamicRating | Rating90 | StaticRating => (Unit::Kilonewton, 0.001, 200_000.0),
            FatigueLimit => (Unit::Kilonewton, 0.000_1, 20_000.0),
            E => (Unit::One, 0.05, 5.0),
            Y | Y1 | Y2 | Y0 => (Unit::One, 0.05, 15.0),
            F0 => (Unit::One, 1.0, 70.0),
            GeometryFactor => (Unit::One, 0.001, 10.0),
            ContactAngle => (Unit::Degree, 0.0, 90.0),
            Misalignment => (Unit::Degree, 0.0, 15.0),
            ReferenceSpeed | GreaseReferenceSpeed | LimitingSpeed => (Unit::Rpm, 1.0, 1_000_000.0),
            Mass => (Unit::Kilogram, 0.000_01, 100_000.0),
            _ => (Unit::Millimetre, 0.0, 10_000.0),
        };
        Bounds::new(self.code(), unit, min, max)
    }

    pub fn unit(self) -> Unit {
        self.bounds().unit
    }

    /// The error of a calculation that needs this value from a bearing that lacks it.
    pub(crate) fn missing(self) -> InputError {
        input_error!("missing", self.code()).within("bearing")
    }
}

const _: () = assert!(Property::ALL.len() <= u64::BITS as usize, "Properties keeps one bit for each");

/// The known values of one bearing, packed so that a list of 200,000 bearings stays small.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Properties {
    known: u64,
    estimated: u64,
    /// One value for each bit of `known`, lowest first.
    values: Vec<f64>,
}

impl Properties {
    fn bit(property: Property) -> u64 {
        1 << property.index()
    }

    fn slot(&self, property: Property) -> usize {
        (self.known & (Self::bit(property) - 1)).count_ones() as usize
    }

    pub fn get(&self, property: Property) -> Option<f64> {
        (self.known & Self::bit(property) != 0).then(|| self.values[self.slot(property)])
    }

    pub fn is_estimated(&self, property: Property) -> bool {
        self.estimated & Self::bit(property) != 0
    }

    pub fn set(&mut self, property: Property, value: f64, estimated: bool) {
        let (bit, slot) = (Self::bit(property), self.slot(property));
        if self.known & bit == 0 {
            self.values.insert(slot, value);
        } else {
            self.values[slot] = value;
        }
        self.known |= bit;
        self.estimated = if estimated { self.estimated | bit } else { self.estimated & !bit };
    }
}
