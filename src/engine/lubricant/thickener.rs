//! Grease thickeners: how hot they may run and which of them mix.

use serde::Serialize;

use crate::sources::TIMKEN;
use crate::tables::timken_thickeners;
use crate::{Code, Working, codes, key};

codes! {
    /// In the order of the table of thickeners.
    pub enum Thickener in "thickener" {
        AluminiumComplex = "aluminium_complex",
        BariumComplex = "barium_complex",
        CalciumStearate = "calcium_stearate",
        CalciumHydroxy = "calcium_hydroxy",
        CalciumComplex = "calcium_complex",
        CalciumSulfonate = "calcium_sulfonate",
        Clay = "clay",
        LithiumStearate = "lithium_stearate",
        LithiumHydroxy = "lithium_hydroxy",
        LithiumComplex = "lithium_complex",
        Polyurea = "polyurea",
        ShearStablePolyurea = "polyurea_shear_stable",
    }
}

codes! {
    /// Whether two greases may meet, from best to worst.
    pub enum Compatibility in "compatibility" {
        Compatible = "compatible",
        Borderline = "borderline",
        Incompatible = "incompatible",
    }
}

impl Thickener {
    /// The highest working temperature with a mineral oil (Timken table 21), where the table has one.
    pub fn max_c(self) -> Option<f64> {
        timken_thickeners::ROWS[self.index()].max_c
    }

    fn printed_with(self, other: Self) -> Compatibility {
        match timken_thickeners::ROWS[self.index()].mixes.as_bytes().get(other.index()) {
            Some(b'C') => Compatibility::Compatible,
            Some(b'B') => Compatibility::Borderline,
            _ => Compatibility::Incompatible,
        }
    }

    /// From Timken's table 25. Where its two halves disagree, the worse answer counts.
    pub fn mixes_with(self, other: Self) -> Compatibility {
        self.printed_with(other).max(other.printed_with(self))
    }
}

/// One row of the chart of compatibility.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ChartRow {
    pub thickener: Thickener,
    /// With each row's thickener in turn.
    pub mixes: Vec<Compatibility>,
}

/// Every thickener against every other.
pub fn compatibility_chart() -> Vec<ChartRow> {
    let row = |&thickener: &Thickener| ChartRow {
        thickener,
        mixes: Thickener::ALL.iter().map(|&other| thickener.mixes_with(other)).collect(),
    };
    Thickener::ALL.iter().map(row).collect()
}

/// Whether a new grease may go in on top of the old one, with a finding that says what to do.
pub fn change_grease(old: Thickener, new: Thickener, working: &mut Working) -> Compatibility {
    let verdict = old.mixes_with(new);
    working
        .step(key!("lubrication.compatibility"), TIMKEN.table("25"))
        .with("old", old)
        .with("new", new)
        .gives(verdict);
    match verdict {
        Compatibility::Compatible => working.note(key!("lubrication.change_compatible")),
        Compatibility::Borderline => working.warn(key!("lubrication.change_borderline")),
        Compatibility::Incompatible => working.problem(key!("lubrication.change_incompatible")),
    };
    if old.printed_with(new) != new.printed_with(old) {
        working.note(key!("lubrication.chart_contradicts"));
    }
    verdict
}
