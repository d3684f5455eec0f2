//! How much grease: the first fill and each relubrication.

use std::f64::consts::PI;

use serde::Serialize;

use super::duty::Duty;
use super::speed;
use crate::Unit::{CubicCentimetre, Gram, Kilogram, Millimetre, Percent};
use crate::sources::{FIRST_PRINCIPLES, SKF_2018, TIMKEN};
use crate::{Key, Property, Range, Working, key};

const GREASE_G_PER_CM3: f64 = 0.9;
const STEEL_KG_PER_CM3: f64 = 0.0078;
/// Real bearings leave more of their envelope free than this, so less means that the mass is wrong or too coarse.
const LEAST_FREE_SHARE: f64 = 0.1;

/// Amounts of grease. They are given whatever method is advised, but not for a bearing that is greased for life.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Quantities {
    pub free_volume_cm3: Option<f64>,
    /// The bearing's free volume, filled.
    pub first_fill_g: Option<f64>,
    /// Of the housing's free space.
    pub housing_fill_pct: Option<Range>,
    pub housing_fill_g: Option<Range>,
    /// Fed from the side.
    pub relubrication_g: Option<f64>,
    /// Fed through the groove in the outer ring, if there is one.
    pub relubrication_groove_g: Option<f64>,
    /// Whichever of `relubrication_g` and `relubrication_groove_g` applies.
    pub dose_g: Option<f64>,
    pub dose_strokes: Option<f64>,
    pub first_fill_strokes: Option<f64>,
}

pub(super) fn quantities(duty: &Duty, working: &mut Working) -> Quantities {
    let mut amounts = Quantities::default();
    let Some(width) = working.read(duty.bearing, Property::Width) else {
        working.note(key!("lubrication.no_width"));
        return amounts;
    };
    amounts.free_volume_cm3 = free_volume(duty, width, working);
    if duty.is_greased_for_life() {
        return amounts;
    }
    amounts.first_fill_g =
        amounts.free_volume_cm3.map(|volume| weigh(key!("lubrication.first_fill"), volume, 100.0, working));
    let (share, reason) = if speed::is_fast(duty) {
        // The Polish edition allows 30 to 40 %, the German 30 to 60 %.
        (Range::new(30.0, 40.0), key!("lubrication.fast_fill"))
    } else {
        (Range::new(40.0, 60.0), key!("lubrication.usual_fill"))
    };
    working.step(key!("lubrication.housing_share"), TIMKEN).because(reason).gives(Percent.range(share));
    amounts.housing_fill_pct = Some(share);
    amounts.housing_fill_g = duty.input.housing_volume_cm3.map(|volume| {
        let least = weigh(key!("lubrication.housing_least"), volume, share.min, working);
        Range::new(least, weigh(key!("lubrication.housing_most"), volume, share.max, working))
    });

    let mut dose = |code, formula, factor: f64| {
        let grams = factor * duty.outside * width;
        let step = working.step(code, SKF_2018).formula(formula);
        step.with("D", Millimetre.of(duty.outside)).with("B", Millimetre.of(width)).gives(Gram.of(grams));
        grams
    };
    let from_side = dose(key!("lubrication.side_dose"), "G = 0.005 * D * B", 0.005);
    let grooved = duty.bearing.variant.lubrication_groove;
    amounts.relubrication_g = Some(from_side);
    amounts.relubrication_groove_g = grooved.then(|| dose(key!("lubrication.groove_dose"), "G = 0.002 * D * B", 0.002));
    if duty.input.feed_through_groove && !grooved {
        working.warn(key!("lubrication.no_groove"));
    }
    let dose_g = amounts.relubrication_groove_g.filter(|_| duty.input.feed_through_groove).unwrap_or(from_side);
    amounts.dose_g = Some(dose_g);
    if let Some(stroke) = duty.input.stroke_g {
        working
            .step(key!("lubrication.strokes"), FIRST_PRINCIPLES)
            .formula("z = G / g")
            .with("G", Gram.of(dose_g))
            .with("g", Gram.of(stroke))
            .gives(dose_g / stroke);
        amounts.dose_strokes = Some(dose_g / stroke);
        amounts.first_fill_strokes = amounts.first_fill_g.map(|fill| fill / stroke);
    }
    amounts
}

/// The space in a bearing, in cm³: its envelope less its steel (SKF; Timken describes the same).
///
/// V = π/4 · B · (D² − d²)/1000 − m/0.0078, with mm and kg. Rough where the mass is rounded or the cage is not steel.
fn free_volume(duty: &Duty, width: f64, working: &mut Working) -> Option<f64> {
    let Some(mass) = working.read(duty.bearing, Property::Mass) else {
        if !duty.is_greased_for_life() {
            working.note(key!("lubrication.no_mass"));
        }
        return None;
    };
    let envelope = PI / 4.0 * width * (duty.outside * duty.outside - duty.bore * duty.bore) / 1000.0;
    let volume = envelope - mass / STEEL_KG_PER_CM3;
    // Their mass includes steel outside the envelope.
    let protrudes = duty.bearing.variant.extended_inner_ring || duty.bearing.variant.flanged;
    if volume < LEAST_FREE_SHARE * envelope || protrudes {
        working.note(key!("lubrication.volume_unknown"));
        return None;
    }
    // Half of 0.1 kg is 6.4 cm³ of steel.
    if duty.bearing.kind.lubrication().has_coarse_masses && 0.05 / STEEL_KG_PER_CM3 > 0.2 * volume {
        working.note(key!("lubrication.volume_coarse"));
    }
    working
        .step(key!("lubrication.free_volume"), SKF_2018)
        .formula("V = pi / 4 * B * (D^2 - d^2) / 1000 - m / 0.0078")
        .with("B", Millimetre.of(width))
        .with("D", Millimetre.of(duty.outside))
        .with("d", Millimetre.of(duty.bore))
        .with("m", Kilogram.of(mass))
        .gives(CubicCentimetre.of(volume));
    Some(volume)
}

/// The grams of grease that fill a share of a volume.
fn weigh(code: Key<'static>, volume_cm3: f64, share_pct: f64, working: &mut Working) -> f64 {
    let grams = GREASE_G_PER_CM3 * volume_cm3 * share_pct / 100.0;
    working
        .step(code, TIMKEN)
        .formula("G = 0.9 * V * s / 100")
        .with("V", CubicCentimetre.of(volume_cm3))
        .with("s", Percent.of(share_pct))
        .gives(Gram.of(grams));
    grams
}
