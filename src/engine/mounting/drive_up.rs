//! How far a spherical roller bearing is driven up its taper: Timken's table 5.

use crate::designation::BasicNumber;
use crate::profile::{Tapers, series_number};
use crate::sources::TIMKEN;
use crate::{Bearing, Range, Unit::Millimetre, Working, codes, fits, key};

codes! {
    /// The slope of a tapered bore, on the diameter.
    pub enum Taper {
        OneIn12 = "1:12",
        OneIn30 = "1:30",
    }
}

/// The taper that a bearing has if its bore is tapered, where its designation settles that.
pub fn taper(bearing: &Bearing) -> Option<Taper> {
    if bearing.variant.taper_30 || bearing.designation.contains("K30") {
        return Some(Taper::OneIn30);
    }
    match bearing.kind.mounting().tapers {
        Tapers::OneIn12 => Some(Taper::OneIn12),
        Tapers::BySeries { one_in_12, one_in_30 } => {
            let series = series_number(BasicNumber::of(&bearing.designation).series())?;
            one_in_12
                .contains(&series)
                .then_some(Taper::OneIn12)
                .or(one_in_30.contains(&series).then_some(Taper::OneIn30))
        }
        Tapers::NotCovered => None,
    }
}

/// The axial drive-up from first contact that gives [`fits::reduction_um`], in mm.
///
/// s = k · s_table, with k = 1 on a tapered shaft and, on a sleeve, 1.1 (1:12) or 1.05 (1:30). Holds for a steel shaft
/// whose own bore is less than half its diameter. The table has no 1:30 values up to 100 mm. Timken, table 5.
pub(super) fn drive_up_mm(bore_mm: f64, taper: Taper, on_sleeve: bool, working: &mut Working) -> Option<Range> {
    let row = fits::drive_up_row(bore_mm)?;
    let (on_shaft, sleeve_factor) = match taper {
        Taper::OneIn12 => (Range::new(row.drive_12_min_mm, row.drive_12_max_mm), 1.1),
        Taper::OneIn30 => (Range::new(row.drive_30_min_mm?, row.drive_30_max_mm?), 1.05),
    };
    (working.step(key!("mounting.step_drive_up"), TIMKEN.table("5")))
        .with("bore", Millimetre.of(bore_mm))
        .with("taper", taper)
        .because(key!("mounting.for_bore_and_taper"))
        .gives(Millimetre.range(on_shaft));
    if !on_sleeve {
        return Some(on_shaft);
    }
    Some(on_shaft.map(|table_mm| {
        // Both factors have two decimals at most, so this rounding only removes binary noise.
        let drive_up = (sleeve_factor * table_mm * 1e4).round() / 1e4;
        (working.step(key!("mounting.step_drive_up_on_sleeve"), TIMKEN.table("5")))
            .formula("s = k * s_0")
            .with("k", sleeve_factor)
            .with("s_0", Millimetre.of(table_mm))
            .gives(Millimetre.of(drive_up));
        drive_up
    }))
}
