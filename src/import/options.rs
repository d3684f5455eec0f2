//! What a column can mean, and what the caller can say about a file instead of having it guessed.

use std::collections::BTreeMap;

use raceway::{BearingType, Code, Key, Property, Unit, codes};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

codes! {
    /// What a column holds, other than a number of the bearing.
    #[cfg_attr(feature = "schema", schemars(rename = "ColumnInfo"))]
    pub enum Info in "column" {
        Ignored = "ignore",
        Designation = "designation",
        Type = "type",
        Maker = "maker",
        Series = "series",
        PartNumber = "part_number",
        Stock = "stock",
        Price = "price",
        Currency = "currency",
        Link = "link",
        /// The keys of the row's values that are only estimates, as Raceway's own export lists them.
        Estimated = "estimated",
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(untagged, rename = "ColumnField"))]
pub enum Role {
    Info(Info),
    Number(Property),
}

impl Role {
    pub const IGNORED: Self = Self::Info(Info::Ignored);

    pub fn all() -> impl Iterator<Item = Self> {
        Info::ALL.iter().copied().map(Self::Info).chain(Property::ALL.iter().copied().map(Self::Number))
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Info::from_code(code).map(Self::Info).or_else(|| Property::from_code(code).map(Self::Number))
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Info(info) => info.code(),
            Self::Number(property) => property.code(),
        }
    }

    pub fn key(self) -> Key<'static> {
        match self {
            Self::Info(info) => info.key(),
            Self::Number(property) => property.key(),
        }
    }

    /// What the column measures, if files give that in several units.
    pub fn quantity(self) -> Option<Quantity> {
        let Self::Number(property) = self else { return None };
        match property.unit() {
            Unit::Millimetre => Some(Quantity::Length),
            Unit::Kilonewton => Some(Quantity::Force),
            Unit::Kilogram => Some(Quantity::Mass),
            Unit::Rpm => Some(Quantity::Speed),
            _ => None,
        }
    }
}

impl Serialize for Role {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl<'de> Deserialize<'de> for Role {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        Self::from_code(&code).ok_or_else(|| serde::de::Error::unknown_variant(&code, &[]))
    }
}

codes! {
    pub enum Quantity {
        Length = "length",
        Force = "force",
        Mass = "mass",
        Speed = "speed",
    }
}

codes! {
    /// A unit that a file may use.
    #[cfg_attr(feature = "schema", schemars(rename = "ColumnUnit"))]
    pub enum FileUnit {
        Millimetre = "mm",
        Centimetre = "cm",
        Inch = "in",
        Kilonewton = "kN",
        Newton = "N",
        Decanewton = "daN",
        KilogramForce = "kgf",
        PoundForce = "lbf",
        Kilogram = "kg",
        Gram = "g",
        Pound = "lb",
        Rpm = "rpm",
        ThousandRpm = "1000 rpm",
    }
}

impl FileUnit {
    pub fn quantity(self) -> Quantity {
        match self {
            Self::Millimetre | Self::Centimetre | Self::Inch => Quantity::Length,
            Self::Kilogram | Self::Gram | Self::Pound => Quantity::Mass,
            Self::Rpm | Self::ThousandRpm => Quantity::Speed,
            _ => Quantity::Force,
        }
    }
}

codes! {
    pub enum DecimalMark in "decimal_mark" {
        Point = "point",
        Comma = "comma",
    }
}

codes! {
    #[cfg_attr(feature = "schema", schemars(rename = "FileEncoding"))]
    pub enum Encoding {
        Utf8 = "utf-8",
        Utf16Le = "utf-16le",
        Utf16Be = "utf-16be",
        Windows1250 = "windows-1250",
        Windows1251 = "windows-1251",
        Windows1252 = "windows-1252",
    }
}

/// Whatever is left out is guessed. A column is named by its header, or by its position from 1 as `#3`.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "ImportSettings"))]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    /// What columns hold, such as `c_kn` for `Tragzahl` or `ignore` for `#5`.
    pub columns: BTreeMap<String, Role>,
    /// By column, by what a column holds (`c_kn`), or for every `length`, `force`, `mass` or `speed`.
    pub units: BTreeMap<String, FileUnit>,
    /// For rows that tell their type neither in a column nor by their designation.
    #[serde(rename = "type")]
    pub kind: Option<BearingType>,
    /// For rows that name none.
    pub maker: Option<String>,
    /// How to read numbers such as `1,200`.
    pub decimal_mark: Option<DecimalMark>,
    pub encoding: Option<Encoding>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// Becomes the `source` of each bearing that has data of its own.
    pub source: Option<String>,
}
