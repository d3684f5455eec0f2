//! The publications that formulas and tables come from.

use crate::{Key, key};

use serde::Serialize;

/// A publication, and the place in it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Source {
    /// The translation key of the publication's title.
    pub publication: &'static str,
    pub place: Option<Place>,
}

/// Where in a publication something stands.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Place {
    Table(&'static str),
    Section(&'static str),
    Equation(&'static str),
}

impl Source {
    pub(crate) const fn new(publication: Key<'static>) -> Self {
        Self { publication: publication.as_str(), place: None }
    }

    pub(crate) const fn table(self, number: &'static str) -> Self {
        Self { place: Some(Place::Table(number)), ..self }
    }

    pub const fn section(self, number: &'static str) -> Self {
        Self { place: Some(Place::Section(number)), ..self }
    }

    pub(crate) const fn equation(self, number: &'static str) -> Self {
        Self { place: Some(Place::Equation(number)), ..self }
    }
}

/// Geometry, statics or arithmetic that needs no publication.
pub(crate) const FIRST_PRINCIPLES: Source = Source::new(key!("source.first-principles"));
pub(crate) const TIMKEN: Source = Source::new(key!("source.timken"));
pub(crate) const TIMKEN_THRUST: Source = Source::new(key!("source.timken-thrust"));
pub(crate) const SKF_TAPERED: Source = Source::new(key!("source.skf-tapered"));
pub(crate) const SKF_SELF_ALIGNING: Source = Source::new(key!("source.skf-self-aligning"));
pub(crate) const SKF_2018: Source = Source::new(key!("source.skf-2018"));
pub(crate) const SKF_GENERAL: Source = Source::new(key!("source.skf-general"));
/// The pages headed "Loads" and "Requisite minimum load" of SKF's catalogue on skf.com.
pub(crate) const SKF_ONLINE: Source = Source::new(key!("source.skf-online"));
pub const NSK: Source = Source::new(key!("source.nsk"));
pub(crate) const NTN: Source = Source::new(key!("source.ntn"));
pub(crate) const JTEKT: Source = Source::new(key!("source.jtekt"));
pub(crate) const ISO_76: Source = Source::new(key!("source.iso-76"));
pub(crate) const ISO_281: Source = Source::new(key!("source.iso-281"));
pub(crate) const ISO_286: Source = Source::new(key!("source.iso-286"));
pub(crate) const ISO_492: Source = Source::new(key!("source.iso-492"));
pub(crate) const ISO_5753: Source = Source::new(key!("source.iso-5753"));
