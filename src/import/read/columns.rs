//! What the headers leave open about the columns' meanings, settled by their values.

use raceway::Property::{self, *};
use raceway::catalog::invariants;
use raceway::designation::Designation;
use raceway::{BearingType, Code, Unit};

use super::plan::Plan;
use super::vocabulary::{self, NAMES, RING_SYMBOLS};
use super::{median, number, share};
use crate::{Fault, FileUnit, Info, Outcome, Problem, Role};

pub const SIZES: [Property; 3] = [Bore, Outside, Width];

/// A value that a list is there for. Its column is never set aside, and a zero in it is an error.
pub fn is_main(property: Property) -> bool {
    matches!(property, Bore | Outside | Width | DynamicRating | StaticRating)
}

/// An ISO 355 dimension series, such as 3CC.
fn is_series(text: &str) -> bool {
    matches!(text.as_bytes(), [b'2'..=b'7', b'A'..=b'G', b'A'..=b'G'])
}

impl Plan<'_> {
    pub fn settle_roles(&mut self) {
        self.find_designations();
        self.tell_diameters_apart();
        self.tell_widths_apart();
        self.tell_what_c_is();
        if self.column(Role::Number(Width)).is_none()
            && !self.is_mostly_tapered()
            && let Some(&column) = self.guessed(Role::Number(OuterWidth)).first()
        {
            self.assign(column, Role::Number(Width));
        }
        self.keep_one_column_each();
    }

    fn guessed(&self, role: Role) -> Vec<usize> {
        (0..self.sources.len())
            .filter(|&column| !self.sources[column].is_chosen && self.sources[column].role == role)
            .collect()
    }

    fn is_chosen(&self, role: Role) -> bool {
        self.sources.iter().any(|source| source.is_chosen && source.role == role)
    }

    fn typical(&self, column: usize) -> f64 {
        median(self.sample.iter().filter_map(|row| self.raw(*row, column)).collect()).unwrap_or(f64::NAN)
    }

    fn filled(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample.iter().map(move |row| row.cell(column).text).filter(|text| !number::is_absent(text))
    }

    /// The designations stand under a header that says so, unless another likely column plainly holds them.
    fn find_designations(&mut self) {
        const DESIGNATION: Role = Role::Info(Info::Designation);
        for column in self.guessed(DESIGNATION) {
            if share(self.filled(column).map(is_series)) > 0.5 {
                self.assign(column, Role::Info(Info::Series));
            }
        }
        if self.is_chosen(DESIGNATION) {
            return;
        }
        let known = |column: usize| {
            share(self.filled(column).map(|text| text.len() < 80 && Designation::read(text).bore_mm().is_some()))
        };
        let named = self.guessed(DESIGNATION);
        let is_name = |column: &usize| vocabulary::matches(NAMES, &self.sources[*column].heading.words);
        let names: Vec<usize> = self.guessed(Role::IGNORED).into_iter().filter(is_name).collect();
        let part_numbers = self.guessed(Role::Info(Info::PartNumber));
        let plain = |columns: &[usize]| columns.iter().copied().find(|&column| known(column) > 0.5);
        let somewhat = named.iter().copied().find(|&column| known(column) > 0.1);
        let found = (plain(&named).or(somewhat).or_else(|| plain(&names)))
            .or_else(|| plain(&self.guessed(Role::Info(Info::Type))))
            .or_else(|| plain(&part_numbers).filter(|_| named.is_empty()))
            .or([named.first(), names.first(), part_numbers.first()].into_iter().flatten().next().copied());
        let unnamed = || plain(&self.guessed(Role::IGNORED));
        let Some(column) = found.or_else(unnamed) else { return };
        for other in named {
            self.assign(other, Role::IGNORED);
        }
        self.assign(column, DESIGNATION);
        if found.is_none() {
            self.remark(column, Fault::UnclearColumn, Outcome::Question);
        }
    }

    /// Where all headers are in one case, d and D differ only in their values, and d1 and D1 not at all.
    fn tell_diameters_apart(&mut self) {
        for column in self.guessed(Role::Number(Bore)) {
            // "ID" is as often the number of the row.
            let source = &self.sources[column];
            let has_od = self.sources.iter().any(|other| other.heading.symbol == "od");
            if source.heading.is_bare && source.heading.symbol == "id" && source.unit.is_none() && !has_od {
                self.assign(column, Role::IGNORED);
            }
        }
        let (bores, outsides) = (self.guessed(Role::Number(Bore)), self.guessed(Role::Number(Outside)));
        if let (&[bore, ..], &[outside, ..]) = (&bores[..], &outsides[..])
            && [bore, outside].iter().all(|&column| self.sources[column].heading.words == "d")
            && self.sources[bore].unit == self.sources[outside].unit
            && share(self.sample.iter().map(|row| self.raw(*row, bore) > self.raw(*row, outside))) > 0.9
            && self.sample.len() > 1
        {
            self.assign(bore, Role::Number(Outside));
            self.assign(outside, Role::Number(Bore));
        }
        let (alike, lacking) = if bores.is_empty() { (outsides, Bore) } else { (bores, Outside) };
        if self.column(Role::Number(lacking)).is_some() {
            return;
        }
        let is_beyond = |column: usize, other: usize| {
            let (source, ratio) = (&self.sources[column], self.typical(column) / self.typical(other));
            let is_letter = source.heading.is_bare && source.heading.symbol == "d";
            is_letter
                && source.unit == self.sources[other].unit
                && if lacking == Bore { ratio < 0.98 } else { ratio > 1.02 }
        };
        let Some(column) = alike.iter().copied().find(|&column| alike.iter().any(|&other| is_beyond(column, other)))
        else {
            return;
        };
        self.assign(column, Role::Number(lacking));
        for &(_, property) in RING_SYMBOLS.iter().filter(|symbol| !is_main(symbol.1)) {
            for column in self.guessed(Role::Number(property)) {
                if self.sources[column].heading.is_bare {
                    self.assign(column, Role::IGNORED);
                }
            }
        }
    }

    /// Beside T or H, B is the width of the inner ring.
    fn tell_widths_apart(&mut self) {
        let widths = self.guessed(Role::Number(Width));
        let is_overall = |column: usize| matches!(self.sources[column].heading.symbol.as_str(), "t" | "h");
        if widths.iter().any(|&column| is_overall(column)) || self.is_chosen(Role::Number(Width)) {
            let inner: Vec<usize> = widths.into_iter().filter(|&column| !is_overall(column)).collect();
            for column in inner {
                let is_b = self.sources[column].heading.symbol == "b";
                self.assign(column, if is_b { Role::Number(InnerWidth) } else { Role::IGNORED });
            }
        }
    }

    fn is_mostly_tapered(&self) -> bool {
        let is_tapered = |kind: BearingType| kind.has_cone_and_cup();
        self.sources.iter().any(|source| source.heading.is_bare && source.heading.symbol == "t")
            || share(self.sample.iter().filter_map(|row| self.stated_kind(*row).or(self.options.kind)).map(is_tapered))
                > 0.9
    }

    /// The share of rows in which a column, as a part of the overall width, passes a test.
    fn share_of_width(&self, column: usize, test: fn(f64) -> bool) -> f64 {
        let width = self.column(Role::Number(Width));
        share(self.sample.iter().filter_map(|row| Some(test(self.raw(*row, column)? / self.raw(*row, width?)?))))
    }

    pub fn could_be_width(&self, column: usize) -> bool {
        self.share_of_width(column, |part| (0.35..=1.0).contains(&part)) >= 0.9
    }

    /// A bare C is the dynamic rating or the width of the outer ring.
    fn tell_what_c_is(&mut self) {
        let ratings = self.guessed(Role::Number(DynamicRating));
        let is_open = |column: &usize| {
            let heading = &self.sources[*column].heading;
            heading.is_bare && heading.words == "c" && heading.unit.is_none()
        };
        let open: Vec<usize> = ratings.iter().copied().filter(is_open).collect();
        let is_surely_width = |column: usize| {
            (self.is_mostly_tapered() && self.could_be_width(column))
                || self.share_of_width(column, |part| part == 1.0) >= 0.9
        };
        let has_other_rating = open.len() < ratings.len() || self.is_chosen(Role::Number(DynamicRating));
        let likely = open.iter().find(|&&column| !self.could_be_width(column));
        let rating =
            likely.or(open.iter().find(|&&column| !is_surely_width(column))).copied().filter(|_| !has_other_rating);
        for column in open.into_iter().filter(|&column| Some(column) != rating) {
            let is_width = self.could_be_width(column) || self.column(Role::Number(Width)).is_none();
            self.assign(column, if is_width { Role::Number(OuterWidth) } else { Role::IGNORED });
            self.remark(column, if is_width { Fault::WidthCalledC } else { Fault::ColumnSetAside }, Outcome::Note);
        }
    }

    fn keep_one_column_each(&mut self) {
        for role in Role::all().filter(|&role| role != Role::IGNORED) {
            let columns = self.guessed(role);
            let rank = |column: &usize| {
                let is_inch =
                    matches!(self.sources[*column].unit, Some(FileUnit::Inch | FileUnit::PoundForce | FileUnit::Pound));
                // Of the limits for oil and for grease, the lower holds for both.
                let speed = if role == Role::Number(LimitingSpeed) { self.typical(*column) as u32 } else { 0 };
                let has_text = matches!(role, Role::Number(_))
                    && self.filled(*column).all(|text| !text.contains(|c: char| c.is_ascii_digit()));
                (has_text, self.filled(*column).next().is_none(), is_inch, speed)
            };
            let kept = columns.iter().copied().min_by_key(rank).filter(|_| !self.is_chosen(role));
            for column in columns.into_iter().filter(|&column| Some(column) != kept) {
                self.assign(column, Role::IGNORED);
            }
        }
    }

    /// A minor column that is wrong in most rows means something else, such as E for a raceway's diameter.
    pub fn set_aside_misfits(&mut self) {
        for column in 0..self.sources.len() {
            let source = &self.sources[column];
            let Role::Number(property) = source.role else { continue };
            if source.is_chosen || is_main(property) || source.header == property.code() {
                continue;
            }
            let is_wrong = |row: &super::table::Row<'_>| match self.value(*row, column) {
                Ok(value) => {
                    let bearing = self.outline(*row)?.with(property, value.filter(|&value| value != 0.0)?);
                    let is_too_long =
                        property.unit() == Unit::Millimetre && value > bearing.get(Outside).map(|size| 3.0 * size);
                    Some(
                        is_too_long
                            || invariants::check(&bearing)
                                .iter()
                                .any(|flaw| flaw.property == property && flaw.impossible),
                    )
                }
                Err(fault) => Some(fault == Fault::NotANumber),
            };
            if share(self.sample.iter().filter_map(is_wrong)) > 0.6 {
                self.set_aside(column, Fault::ColumnSetAside);
            }
        }
    }

    pub fn set_aside(&mut self, column: usize, why: Fault) {
        self.remarks.retain(|remark| remark.column != Some(column + 1));
        self.remark(column, why, Outcome::Note);
        self.assign(column, Role::IGNORED);
    }

    pub fn ask_for_what_is_missing(&mut self) {
        let has = |property| self.column(Role::Number(property)).is_some();
        let mut missing = vec![Role::Info(Info::Designation)];
        // Without any size, a rating goes with the size of the bundled bearing.
        if SIZES.into_iter().any(has) && (has(DynamicRating) || has(StaticRating)) {
            missing.extend(SIZES.map(Role::Number));
        }
        missing.retain(|&role| self.column(role).is_none());
        for role in missing {
            let question = Problem::new(self.header_line, Fault::MissingColumn, Outcome::Question);
            self.remarks.push(Problem { field: Some(role), ..question });
        }
        let sized = || self.sample.iter().filter(|row| self.property(**row, Outside).is_some());
        if share(sized().map(|row| self.kind(*row).is_none())) == 1.0 {
            let question = Problem::new(self.header_line, Fault::UnclearType, Outcome::Question);
            self.remarks.push(Problem { field: Some(Role::Info(Info::Type)), ..question });
        }
    }
}
