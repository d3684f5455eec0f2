//! The columns' units: as the headers state them, and as the values bear out beside bundled bearings of the same size.

use raceway::Bearing;
use raceway::Property::{self, *};

use super::columns::SIZES;
use super::plan::Plan;
use super::{median, share};
use crate::FileUnit::{self, *};
use crate::{Fault, Info, Outcome, Quantity, Role};

/// In the engine's unit. The pound and standard gravity are exact by definition.
fn factor(unit: FileUnit) -> f64 {
    match unit {
        Millimetre | Kilonewton | Kilogram | Rpm => 1.0,
        Centimetre => 10.0,
        Inch => 25.4,
        Newton | Gram => 0.001,
        Decanewton => 0.01,
        KilogramForce => 0.009_806_65,
        PoundForce => 0.453_592_37 * 0.009_806_65,
        Pound => 0.453_592_37,
        ThousandRpm => 1000.0,
    }
}

/// In the engine's unit, without the noise that multiplying leaves in the last digits.
pub fn converted(value: f64, unit: FileUnit) -> f64 {
    if factor(unit) == 1.0 { value } else { (value * factor(unit) * 1e9).round() / 1e9 }
}

fn mismatch(ratio: f64) -> f64 {
    ratio.ln().abs()
}

/// The unit that most rows are nearest to, given for each row its number over the expected value. The first wins a tie.
fn most_likely(units: &[FileUnit], ratios: &[f64]) -> Option<FileUnit> {
    let nearest = |ratio: f64| {
        units.iter().min_by(|a, b| mismatch(ratio * factor(**a)).total_cmp(&mismatch(ratio * factor(**b))))
    };
    let votes = |unit: &&FileUnit| ratios.iter().filter(|&&ratio| nearest(ratio) == Some(unit)).count();
    units.iter().rev().max_by_key(votes).copied().filter(|_| !ratios.is_empty())
}

/// What a bearing of some type and size can be expected to have, within a factor of about two.
struct Expected {
    c_kn: f64,
    c0_kn: f64,
    has_balls: bool,
    mass_kg: f64,
}

impl Expected {
    /// From the bundled bearing nearest in size, scaled by the projected area dm·B.
    fn of(bearing: &Bearing, bundled: &[&Bearing]) -> Option<Self> {
        let size = |bearing: &Bearing| Some([bearing.get(Bore)?, bearing.get(Outside)?, bearing.get(Width)?]);
        let area = |[bore, outside, width]: [f64; 3]| (bore + outside) / 2.0 * width;
        let own = size(bearing)?;
        let stand_in = bearing.kind.plausible().rated_like;
        let rated = bundled.iter().filter(|other| other.kind == stand_in);
        let rated = rated.filter_map(|other| Some((size(other)?, other.get(DynamicRating)?, other.get(StaticRating)?)));
        let distance = |other: &[f64; 3]| other.iter().zip(own).map(|(a, b)| a / b + b / a).sum::<f64>();
        let (c_kn, c0_kn) = match rated.min_by(|a, b| distance(&a.0).total_cmp(&distance(&b.0))) {
            Some((other, c, c0)) => (c * area(own) / area(other), c0 * area(own) / area(other)),
            // No thrust bearing is bundled with ratings. These are the middles of the invariants' ranges.
            None => (0.03 * area(own), 0.1 * area(own)),
        };
        let solid_kg = 7.85e-6 * std::f64::consts::PI * area(own) * (own[1] - own[0]) / 2.0;
        Some(Self { c_kn, c0_kn, has_balls: bearing.kind.has_balls(), mass_kg: 0.7 * solid_kg })
    }

    fn get(&self, property: Property) -> f64 {
        match property {
            DynamicRating => self.c_kn,
            // (1/90)^(3/10)
            Rating90 => 0.26 * self.c_kn,
            StaticRating => self.c0_kn,
            FatigueLimit => self.c0_kn / if self.has_balls { 24.0 } else { 10.0 },
            _ => self.mass_kg,
        }
    }
}

impl Plan<'_> {
    fn unstated(&self, quantity: Quantity) -> Vec<usize> {
        let is_open = |column: &usize| {
            self.sources[*column].role.quantity() == Some(quantity) && self.sources[*column].unit.is_none()
        };
        (0..self.sources.len()).filter(is_open).collect()
    }

    /// Lengths without a unit take that of the bore.
    pub fn settle_lengths(&mut self) {
        for column in self.unstated(Quantity::Speed) {
            let typical = median(self.sample.iter().filter_map(|row| self.raw(*row, column)).collect());
            let is_slow = typical.is_some_and(|speed| speed < 100.0);
            self.sources[column].unit = Some(if is_slow { ThousandRpm } else { Rpm });
            if is_slow {
                self.remark(column, Fault::UnclearUnit, Outcome::Question);
            }
        }
        let [bore, outside, width] = SIZES.map(|size| self.column(Role::Number(size)));
        let stated = [bore, outside, width].into_iter().flatten().find_map(|column| self.sources[column].unit);
        let ratio = |row| {
            let bundled = || self.catalog.find(self.text(row, Info::Designation)).ok()?.get(Bore);
            Some(self.raw(row, bore?)? / self.designation(row).bore_mm().or_else(bundled)?)
        };
        let ratios: Vec<f64> = self.sample.iter().copied().filter_map(ratio).collect();
        let agreeing = |unit: FileUnit| ratios.iter().filter(|&&ratio| mismatch(ratio * factor(unit)) < 0.02).count();
        let proven = [Inch, Centimetre, Millimetre]
            .into_iter()
            .max_by_key(|&unit| agreeing(unit))
            .filter(|&unit| agreeing(unit) > 0);
        // Metric bearings have whole outside diameters, and inch bearings below 25 mm are few.
        let outsides = self.sample.iter().filter_map(|row| self.raw(*row, outside?));
        let looks_inch = share(outsides.map(|size| size < 25.0 && size.fract() != 0.0)) > 0.5;
        let unit = stated.or(proven).unwrap_or(if looks_inch { Inch } else { Millimetre });
        for column in self.unstated(Quantity::Length) {
            self.sources[column].unit = Some(unit);
        }
        let Some(column) = bore.or(outside).filter(|&column| !self.sources[column].is_unit_chosen) else { return };
        match (stated, proven) {
            (Some(stated), Some(_)) if agreeing(stated) == 0 => {
                self.remark(column, Fault::UnclearUnit, Outcome::Question)
            }
            (None, None) if looks_inch => self.remark(column, Fault::UnclearUnit, Outcome::Question),
            (None, Some(Inch | Centimetre)) => self.remark(column, Fault::UnitInferred, Outcome::Note),
            _ => {}
        }
    }

    pub fn settle_forces_and_mass(&mut self) {
        let bundled = self.catalog.bearings().unwrap_or_default();
        let expected: Vec<Option<Expected>> =
            self.sample.iter().map(|row| Expected::of(&self.outline(*row)?, &bundled)).collect();
        for property in [DynamicRating, StaticRating, Rating90, FatigueLimit, Mass] {
            let Some(column) = self.column(Role::Number(property)) else { continue };
            let ratio = |(row, expected): (&_, &Option<Expected>)| {
                Some(self.raw(*row, column)? / expected.as_ref()?.get(property))
            };
            let ratios: Vec<f64> = self.sample.iter().zip(&expected).filter_map(ratio).collect();
            if property == FatigueLimit && self.repeats_a_rating(column) {
                self.set_aside(column, Fault::RepeatedRating);
            } else if !self.sources[column].is_unit_chosen {
                self.settle_unit(column, property, &ratios);
            }
        }
    }

    fn settle_unit(&mut self, column: usize, property: Property, ratios: &[f64]) {
        let units: &[FileUnit] =
            if property == Mass { &[Kilogram, Gram, Pound] } else { &[Kilonewton, Newton, KilogramForce, PoundForce] };
        let (source, likely) = (&self.sources[column], most_likely(units, ratios));
        let fitting =
            |unit, within: f64| share(ratios.iter().map(|ratio| mismatch(ratio * factor(unit)) < within.ln()));
        let has_numbers = self.sample.iter().any(|row| self.raw(*row, column).is_some());
        let is_bare_c = !source.is_chosen && source.heading.words == "c" && source.unit.is_none();
        let remark = match (source.unit, likely) {
            (Some(stated), Some(likely))
                if fitting(stated, 3.0) < 0.1 && fitting(likely, 2.0) > 0.8 && property != Mass =>
            {
                Some((Fault::UnclearUnit, Outcome::Question))
            }
            (Some(_), _) => None,
            (None, None) => (has_numbers && property != Mass).then_some((Fault::UnclearUnit, Outcome::Question)),
            (None, Some(Kilonewton)) if is_bare_c && self.could_be_width(column) && fitting(Kilonewton, 1.5) < 0.8 => {
                Some((Fault::UnclearColumn, Outcome::Question))
            }
            (None, Some(Kilonewton | Kilogram)) => None,
            (None, Some(Newton)) if fitting(Newton, 1.7) >= 0.6 => Some((Fault::UnitInferred, Outcome::Note)),
            (None, Some(Gram | Pound)) => Some((Fault::UnitInferred, Outcome::Note)),
            // kgf and daN differ by 2 %, and lbf by little more than makers do.
            (None, Some(_)) => Some((Fault::UnclearUnit, Outcome::Question)),
        };
        self.sources[column].unit = source.unit.or(likely).or(Some(units[0]));
        if let Some((fault, outcome)) = remark {
            self.remark(column, fault, outcome);
        }
    }

    /// Some makers print C and C0 a second time in kgf, and such a column in N would pass for a fatigue limit.
    fn repeats_a_rating(&self, column: usize) -> bool {
        let repeats = |rating| {
            let ratios =
                self.sample.iter().filter_map(|row| Some(self.raw(*row, column)? / self.property(*row, rating)?));
            share(ratios.map(|ratio| mismatch(ratio * factor(KilogramForce)) < 0.025)) >= 0.8
        };
        let source = &self.sources[column];
        !source.is_chosen
            && (source.unit.is_none() || (source.is_unit_general && source.heading.unit.is_none()))
            && (repeats(DynamicRating) || repeats(StaticRating))
    }
}
