//! Sleeves, nuts, washers, plates and kits.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::packed::{Codes, Row};
use super::{AccessoryKind, Marking, Measure};
use crate::quantity::MM_PER_INCH;
use crate::{Code, Maker, Unit};

impl Measure {
    pub fn unit(self) -> Unit {
        match self {
            Self::TabCount => Unit::One,
            Self::PistonArea => Unit::SquareMillimetre,
            Self::Mass => Unit::Kilogram,
            _ => Unit::Millimetre,
        }
    }
}

/// A part that mounts a bearing. What is not known of it is absent.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "schema", schemars(extend("additionalProperties" = { "type": ["string", "number", "boolean"] })))]
#[non_exhaustive]
pub struct Accessory {
    pub designation: &'static str,
    pub kind: AccessoryKind,
    pub maker: Option<&'static str>,
    /// `publication: table`.
    pub source: &'static str,
    /// The table only names the part; it has no row of its own.
    #[cfg_attr(feature = "schema", schemars(with = "Option<bool>"))]
    pub name_only: bool,
    /// A sleeve with ducts for oil injection.
    #[cfg_attr(feature = "schema", schemars(with = "Option<bool>"))]
    pub hydraulic: bool,
    #[cfg_attr(feature = "schema", schemars(flatten, with = "crate::schema::Keyed<Measure, f64>"))]
    pub measures: Vec<(Measure, f64)>,
    #[cfg_attr(feature = "schema", schemars(flatten, with = "crate::schema::Keyed<Marking, String>"))]
    pub markings: Vec<(Marking, &'static str)>,
    /// The lock nut; for a withdrawal sleeve, the nut that pulls it out.
    pub nut: Option<&'static str>,
    /// The lock washer or locking plate.
    pub lock: Option<&'static str>,
    pub hydraulic_nut: Option<&'static str>,
    /// The bearing in a kit.
    pub bearing: Option<&'static str>,
    /// The sleeve in a kit.
    pub sleeve: Option<&'static str>,
}

impl Accessory {
    pub fn measure(&self, measure: Measure) -> Option<f64> {
        self.measures.iter().find(|known| known.0 == measure).map(|known| known.1)
    }

    pub fn marking(&self, marking: Marking) -> Option<&'static str> {
        self.markings.iter().find(|known| known.0 == marking).map(|known| known.1)
    }

    /// The shaft that a sleeve is bored for. That of an inch sleeve is its fraction, which the printed millimetres round.
    pub(crate) fn shaft_mm(&self) -> Option<f64> {
        let inches = |word: &str| {
            let (over, under) = word.split_once('/').unwrap_or((word, "1"));
            Some(over.parse::<f64>().ok()? / under.parse::<f64>().ok()?)
        };
        let fraction =
            self.marking(Marking::ShaftInch).and_then(|text| text.split(' ').map(inches).sum::<Option<f64>>());
        fraction.map(|inches| (inches * MM_PER_INCH * 1e6).round() / 1e6).or_else(|| self.measure(Measure::Shaft))
    }

    /// The maker, as one of those that Raceway knows.
    pub fn made_by(&self) -> Option<Maker> {
        Maker::from_code(self.maker?)
    }

    /// A part of which a table gives nothing but the name.
    pub(super) fn named(
        designation: &'static str,
        kind: AccessoryKind,
        maker: Option<&'static str>,
        source: &'static str,
    ) -> Self {
        Self {
            designation,
            kind,
            maker,
            source,
            name_only: true,
            hydraulic: designation.starts_with("OH") || designation.starts_with("AOH"),
            measures: Vec::new(),
            markings: Vec::new(),
            nut: None,
            lock: None,
            hydraulic_nut: None,
            bearing: None,
            sleeve: None,
        }
    }
}

pub(super) fn read(row: &Row<'_>, measures: &mut Codes<Measure>, markings: &mut Codes<Marking>) -> Option<Accessory> {
    let kind = AccessoryKind::from_code(row.text("kind")?)?;
    Some(Accessory {
        name_only: false,
        hydraulic: row.text("hydraulic").is_some(),
        measures: row.coded(measures).filter_map(|(measure, cell)| Some((measure, cell.parse().ok()?))).collect(),
        markings: row.coded(markings).collect(),
        nut: row.text("nut"),
        lock: row.text("lock"),
        hydraulic_nut: row.text("hydraulic_nut"),
        bearing: row.text("bearing"),
        sleeve: row.text("sleeve"),
        ..Accessory::named(row.text("designation")?, kind, row.text("maker"), row.text("source")?)
    })
}

impl Serialize for Accessory {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        let texts = [
            ("designation", Some(self.designation)),
            ("kind", Some(self.kind.code())),
            ("maker", self.maker),
            ("source", Some(self.source)),
            ("nut", self.nut),
            ("lock", self.lock),
            ("hydraulic_nut", self.hydraulic_nut),
            ("bearing", self.bearing),
            ("sleeve", self.sleeve),
        ];
        for (key, text) in texts {
            text.map_or(Ok(()), |text| map.serialize_entry(key, text))?;
        }
        for (key, _) in [("name_only", self.name_only), ("hydraulic", self.hydraulic)].iter().filter(|flag| flag.1) {
            map.serialize_entry(*key, &true)?;
        }
        for (marking, text) in &self.markings {
            map.serialize_entry(marking.code(), *text)?;
        }
        for (measure, value) in &self.measures {
            map.serialize_entry(measure.code(), value)?;
        }
        map.end()
    }
}
