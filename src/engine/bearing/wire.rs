//! A bearing as one flat object, which is how the JavaScript API gives and takes it.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Bearing, BearingType, Property, Variant};

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Bearing"))]
pub(super) struct Flat<'a> {
    #[serde(default)]
    designation: Cow<'a, str>,
    maker: Option<Cow<'a, str>>,
    #[serde(rename = "type")]
    kind: BearingType,
    /// The ISO 355 or ABMA series.
    series: Option<Cow<'a, str>>,
    /// Where the values come from: `publication: table` in the catalogue, else a file's name.
    source: Option<Cow<'a, str>>,
    /// The keys whose values are estimates.
    #[serde(default)]
    estimated: Vec<Property>,
    #[serde(flatten)]
    variant: Variant,
    // Last, so that it takes every key that is left and refuses an unknown one.
    #[serde(flatten)]
    #[cfg_attr(feature = "schema", schemars(with = "crate::schema::Keyed<Property, f64>"))]
    properties: BTreeMap<Property, f64>,
}

impl Serialize for Bearing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Flat {
            designation: Cow::Borrowed(&self.designation),
            maker: self.maker.as_deref().map(Cow::Borrowed),
            kind: self.kind,
            series: self.series.as_deref().map(Cow::Borrowed),
            source: self.source.as_deref().map(Cow::Borrowed),
            estimated: self.properties().map(|known| known.0).filter(|&known| self.is_estimated(known)).collect(),
            variant: self.variant,
            properties: self.properties().collect(),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Bearing {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let flat = Flat::<'static>::deserialize(deserializer)?;
        let mut bearing = Self::new(&flat.designation, flat.kind);
        bearing.maker = flat.maker;
        bearing.series = flat.series;
        bearing.source = flat.source;
        bearing.variant = flat.variant;
        for (property, value) in flat.properties {
            bearing.properties.set(property, value, flat.estimated.contains(&property));
        }
        Ok(bearing)
    }
}
