//! `raceway::sources`.

use std::fmt::Debug;

use raceway::sources::{self, Place, Source};
use serde::Serialize;

const _: Source = sources::NSK;

implements!(Source: Clone, Copy, Debug, PartialEq, Serialize);
fields! { Source;
    publication: &'static str,
    place: Option<Place>,
}

const fn source_section(it: Source, number: &'static str) -> Source {
    Source::section(it, number)
}

implements!(Place: Clone, Copy, Debug, PartialEq, Serialize);
const _: fn(&'static str) -> Place = Place::Table;
const _: fn(&'static str) -> Place = Place::Section;
const _: fn(&'static str) -> Place = Place::Equation;
