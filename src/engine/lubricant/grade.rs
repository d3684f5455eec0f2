//! The ISO 3448 viscosity grades, and the one that gives a wanted viscosity.

use super::oil::Oil;
use crate::Unit::{Celsius, Centistoke};
use crate::sources::Source;
use crate::tables::iso3448_grades;
use crate::{Working, key};

const ISO_3448: Source = Source::new(key!("source.iso-3448"));

/// An ISO VG grade, as an oil in the middle of it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Grade {
    pub grade: f64,
    pub oil: Oil,
}

/// The grades at one viscosity index, thinnest first. Those too thin to have an index are left out.
pub fn grades(viscosity_index: f64) -> impl Iterator<Item = Grade> {
    iso3448_grades::ROWS.iter().filter_map(move |row| {
        Some(Grade { grade: row.grade, oil: Oil::from_index(row.viscosity_40_mm2s, viscosity_index)? })
    })
}

/// The thinnest grade that has this viscosity at this temperature, or else a finding.
pub(crate) fn reaching(needed_mm2s: f64, temperature_c: f64, index: f64, working: &mut Working) -> Option<Grade> {
    let viscosity = |grade: &Grade| grade.oil.viscosity_at(temperature_c, &mut Working::without_steps());
    let Some(grade) = grades(index).find(|grade| viscosity(grade).is_some_and(|it| it >= needed_mm2s)) else {
        working.warn(key!("lubrication.no_grade")).with("needed", Centistoke.of(needed_mm2s));
        return None;
    };
    working
        .step(key!("lubrication.grade"), ISO_3448)
        .with("needed", Centistoke.of(needed_mm2s))
        .with("T", Celsius.of(temperature_c))
        .with("VI", index.round())
        .because(key!("lubrication.thinnest_grade"))
        .gives(format!("ISO VG {}", grade.grade as u32));
    Some(grade)
}
