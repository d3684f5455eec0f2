//! Physical relations that the numbers of any real bearing keep to, whoever made it.
//!
//! The limits lie well outside what the bundled makers print, so that a flaw points to a slip: a shifted cell,
//! a lost decimal comma, newtons taken for kilonewtons.

use serde::Serialize;

use crate::Property::{self, *};
use crate::designation::{BasicNumber, coded_bore_mm};
use crate::profile::{Plausible, series_number};
use crate::{Bearing, BearingType, Code, Range, codes};

codes! {
    /// Which relation a bearing breaks.
    pub enum Cause in "flaw" {
        /// A value is beyond [`Property::bounds`], or is no number.
        OutOfBounds = "out_of_bounds",
        OutsideNotAboveBore = "outside_not_above_bore",
        /// The width is out of proportion to the section's height.
        Proportions = "proportions",
        /// The designation's bore code gives another bore.
        BoreCode = "bore_code",
        /// A rating is out of proportion to the bearing's size.
        RatingForSize = "rating_for_size",
        /// C0 is out of proportion to C.
        RatingRatio = "rating_ratio",
        /// Pu is out of proportion to C0.
        FatigueLimit = "fatigue_limit",
        /// A load factor does not follow from e, though both come from the contact angle.
        LoadFactor = "load_factor",
        /// The mass is out of proportion to a solid steel ring of the same size.
        Mass = "mass",
        /// A shoulder's diameter does not lie between the bore and the outside.
        Shoulder = "shoulder",
    }
}

/// A value that does not fit the bearing's others.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Flaw {
    pub cause: Cause,
    pub property: Property,
    /// No bearing can have the value. Otherwise it is merely odd.
    pub impossible: bool,
    /// Where the value would be expected, in the property's unit.
    pub expected: Range,
}

const STEEL_KG_PER_MM3: f64 = 7.85e-6;

/// Everything that is impossible or odd about a bearing. A relation whose values are absent is skipped.
pub fn check(bearing: &Bearing) -> Vec<Flaw> {
    let mut audit = Audit { bearing, flaws: Vec::new() };
    for (property, value) in bearing.properties() {
        let bounds = property.bounds();
        if bounds.check(value).is_err() {
            audit.report(Cause::OutOfBounds, property, true, Range::new(bounds.min, bounds.max));
        }
    }
    if let (Some(bore), Some(outside)) = (bearing.get(Bore), bearing.get(Outside))
        && outside <= bore
    {
        audit.report(Cause::OutsideNotAboveBore, Outside, true, Range::new(bore, Outside.bounds().max));
    }
    // The other relations would only repeat these faults.
    if audit.flaws.is_empty() {
        audit.bore_code();
        audit.sizes();
        audit.ratings();
        audit.load_factors();
    }
    audit.flaws
}

struct Audit<'a> {
    bearing: &'a Bearing,
    flaws: Vec<Flaw>,
}

impl Audit<'_> {
    fn report(&mut self, cause: Cause, property: Property, impossible: bool, expected: Range) {
        self.flaws.push(Flaw { cause, property, impossible, expected });
    }

    /// A value is odd outside `min` to `max` times `base`, and impossible beyond that by the factor `slack`.
    fn expect(&mut self, cause: Cause, property: Property, base: f64, (min, max): (f64, f64), slack: f64) {
        let expected = Range::new(min * base, max * base);
        if let Some(value) = self.bearing.get(property).filter(|&value| !expected.contains(value)) {
            self.report(cause, property, value < expected.min / slack || value > expected.max * slack, expected);
        }
    }

    fn bore_code(&mut self) {
        if let Some(bore) = coded_bore(self.bearing) {
            self.expect(Cause::BoreCode, Bore, bore, (0.999, 1.001), f64::INFINITY);
        }
    }

    fn sizes(&mut self) -> Option<()> {
        let bearing = self.bearing;
        let (bore, outside) = (bearing.get(Bore)?, bearing.get(Outside)?);
        for shoulder in
            [InnerShoulder, OuterShoulder, ShaftShoulderMin, ShaftShoulderMax, HousingShoulderMin, HousingShoulderMax]
        {
            self.expect(Cause::Shoulder, shoulder, 1.0, (bore, outside), 1.05);
        }
        let height = (outside - bore) / 2.0;
        self.expect(Cause::Proportions, Width, height, (0.3, 6.0), 5.0);

        let width = bearing.get(Width)?;
        let widest = width.max(bearing.get(InnerWidth).unwrap_or(0.0));
        let solid = STEEL_KG_PER_MM3 * std::f64::consts::PI * (bore + height) * height * widest;
        // Makers round small masses up to a whole 0.01 kg.
        let rounding = if solid < 0.1 { 0.01 } else { 0.0 };
        self.expect(Cause::Mass, Mass, solid, (0.3, 1.0 + rounding / solid), 5.0);

        let pressure = bearing.kind.plausible().static_pressure;
        let area = (bore + height) * width;
        self.expect(Cause::RatingForSize, StaticRating, area, (pressure.min, pressure.max), 10.0);
        if bearing.get(StaticRating).is_none() {
            self.expect(Cause::RatingForSize, DynamicRating, area, (pressure.min / 2.0, pressure.max * 3.0), 10.0);
        }
        Some(())
    }

    fn ratings(&mut self) -> Option<()> {
        let c0 = self.bearing.get(StaticRating)?;
        let Plausible { c_to_c0, c0_to_pu, .. } = self.bearing.kind.plausible();
        self.expect(Cause::RatingRatio, DynamicRating, c0, (c_to_c0.min, c_to_c0.max), 10.0);
        self.expect(Cause::FatigueLimit, FatigueLimit, c0, (1.0 / c0_to_pu.max, 1.0 / c0_to_pu.min), 5.0);
        Some(())
    }

    /// ISO 281 and ISO 76 give e as a multiple of tan α and each Y as a multiple of cot α, so Y·e is a constant.
    fn load_factors(&mut self) -> Option<()> {
        let e = self.bearing.get(E)?;
        for &(factor, product) in self.bearing.kind_for_factors().plausible().factors_times_e {
            // Makers round e to two decimals and Y to one, or to a preferred number.
            let range = (0.96 * product / (e + 0.005) - 0.05, 1.04 * product / (e - 0.005) + 0.05);
            self.expect(Cause::LoadFactor, factor, 1.0, range, 3.0);
        }
        Some(())
    }
}

/// The bore in mm that a metric basic number stands for, where it is plainly one.
fn coded_bore(bearing: &Bearing) -> Option<f64> {
    let BasicNumber { prefix, digits: number, rest } = BasicNumber::of(&bearing.designation);
    let is_coded = |series| series_number(series).is_some_and(|it| bearing.kind.plausible().coded_series.contains(&it));
    let is_of_a_type = BearingType::ALL.iter().any(|kind| kind.naming().prefixes.contains(&prefix));
    if bearing.variant.inch || !(is_of_a_type || prefix == "HR") {
        return None;
    }
    let after_slash =
        rest.strip_prefix('/').map(|rest| &rest[..rest.bytes().take_while(|b| b"0123456789.".contains(b)).count()]);
    match after_slash.filter(|size| !size.is_empty()) {
        Some(size) if is_coded(number) => size.parse().ok(),
        // A special bore, or the cup of an inch bearing.
        Some(_) => None,
        None => {
            let (head, code) = number.split_at(number.len().checked_sub(2)?);
            let code: u8 = code.parse().ok().filter(|_| is_coded(head))?;
            // Inch cones such as 33281 look metric, and the metric series 330 to 332 end at a bore of 150 mm.
            if head.starts_with("33") && code > 30 {
                return None;
            }
            Some(coded_bore_mm(f64::from(code)))
        }
    }
}
