//! A bearing: its type, its numbers and its design.

mod property;
mod variant;
mod wire;

use std::borrow::Cow;

pub use variant::{Cage, ClearanceClass, Precision, Sealing, Stabilisation, Variant};

pub use crate::vocabulary::{BearingType, Maker, Pairing, Property, Ribs};

use crate::{Code, InputError, Unit, input_error};
use property::Properties;

impl Maker {
    /// The maker of this name, in any case of letters.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|maker| maker.code().eq_ignore_ascii_case(name))
    }
}

/// A bearing from the catalogue, from a file or described by hand. What is not known of it is absent.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(with = "wire::Flat<'static>"))]
#[non_exhaustive]
pub struct Bearing {
    pub designation: String,
    pub kind: BearingType,
    /// A user's list may name any maker. [`Bearing::made_by`] tells those that Raceway knows.
    pub maker: Option<Cow<'static, str>>,
    /// The ISO 355 or ABMA series.
    pub series: Option<Cow<'static, str>>,
    /// Where the values come from: `publication: table` in the catalogue, else a file's name.
    pub source: Option<Cow<'static, str>>,
    pub variant: Variant,
    properties: Properties,
}

impl Bearing {
    /// A bearing of which nothing but the type is known yet.
    pub fn new(designation: &str, kind: BearingType) -> Self {
        Self {
            designation: designation.to_owned(),
            kind,
            maker: None,
            series: None,
            source: None,
            variant: Variant::default(),
            properties: Properties::default(),
        }
    }

    /// This bearing with a published or entered value.
    #[must_use]
    pub fn with(mut self, property: Property, value: f64) -> Self {
        self.set(property, value);
        self
    }

    /// Sets a published or entered value.
    pub fn set(&mut self, property: Property, value: f64) {
        self.properties.set(property, value, false);
    }

    /// Sets a value that is only an estimate.
    pub fn set_estimate(&mut self, property: Property, value: f64) {
        self.properties.set(property, value, true);
    }

    /// The maker, if it is one that Raceway knows.
    pub fn made_by(&self) -> Option<Maker> {
        Maker::named(self.maker.as_deref()?)
    }

    /// The type whose load factors the bearing has: a pair in tandem has those of one row.
    #[doc(hidden)]
    pub fn kind_for_factors(&self) -> BearingType {
        if self.variant.pairing == Some(Pairing::Tandem) { self.kind.single() } else { self.kind }
    }

    pub fn get(&self, property: Property) -> Option<f64> {
        self.properties.get(property)
    }

    pub fn is_estimated(&self, property: Property) -> bool {
        self.properties.is_estimated(property)
    }

    /// Every known value, in the order of [`Property`].
    pub fn properties(&self) -> impl Iterator<Item = (Property, f64)> + '_ {
        Property::ALL.iter().filter_map(|&property| Some((property, self.get(property)?)))
    }

    /// The mean diameter dm = (d + D)/2, in mm.
    pub fn mean_diameter_mm(&self) -> Result<f64, InputError> {
        let size = |property: Property| self.get(property).ok_or_else(|| property.missing());
        Ok((size(Property::Bore)? + size(Property::Outside)?) / 2.0)
    }

    /// Refuses values that no bearing can have. Every calculation begins with this.
    pub fn check(&self) -> Result<(), InputError> {
        self.check_values().map_err(|error| error.within("bearing"))
    }

    fn check_values(&self) -> Result<(), InputError> {
        for (property, value) in self.properties() {
            property.bounds().check(value)?;
        }
        match (self.get(Property::Bore), self.get(Property::Outside)) {
            (Some(bore), Some(outside)) if outside <= bore => {
                Err(input_error!("not_above_bore", Property::Outside.code()).with("bore", Unit::Millimetre.of(bore)))
            }
            _ => Ok(()),
        }
    }
}
