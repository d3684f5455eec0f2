//! How a table's columns are to be read.

use raceway::lookup::Finder;
use raceway::{Code, InputError, Property, input_error};

use super::heading::{Heading, unit_of};
use super::kinds::Kinds;
use super::layout::Layout;
use super::number::{self, Number};
use super::table::{Row, Table};
use super::{shortened, units};
use crate::{Column, DecimalMark, Fault, FileUnit, Info, Options, Outcome, Problem, Quantity, Role};

/// Guesses are tested on this many rows, spread over the list.
const SAMPLE_ROWS: usize = 200;

pub struct Source {
    pub header: String,
    pub heading: Heading,
    pub role: Role,
    /// Whether the options gave the role.
    pub is_chosen: bool,
    pub unit: Option<FileUnit>,
    pub is_unit_chosen: bool,
    /// Whether the unit was chosen for all columns of its quantity, and so says nothing of this one.
    pub is_unit_general: bool,
    pub decimal_mark: Option<DecimalMark>,
}

pub struct Plan<'a> {
    pub options: &'a Options,
    pub catalog: &'static Finder,
    pub sources: Vec<Source>,
    pub header_line: u32,
    pub rows: Vec<Row<'a>>,
    pub sample: Vec<Row<'a>>,
    pub separator: Option<u8>,
    pub kinds: Kinds,
    /// Questions and notes.
    pub remarks: Vec<Problem>,
}

impl<'a> Plan<'a> {
    pub fn make(
        table: &'a Table,
        layout: Layout<'a>,
        options: &'a Options,
        catalog: &'static Finder,
    ) -> Result<Self, InputError> {
        let source = |header: String| {
            let heading = Heading::read(&header);
            let (role, unit) = (heading.role, heading.unit);
            Source {
                header,
                heading,
                role,
                is_chosen: false,
                unit,
                is_unit_chosen: false,
                is_unit_general: false,
                decimal_mark: None,
            }
        };
        let mut plan = Self {
            options,
            catalog,
            sources: layout.headers.into_iter().map(source).collect(),
            header_line: layout.header_line,
            sample: layout.rows.iter().step_by(layout.rows.len().div_ceil(SAMPLE_ROWS)).copied().collect(),
            rows: layout.rows,
            separator: table.separator,
            kinds: Kinds::default(),
            remarks: Vec::new(),
        };
        plan.take_chosen_roles()?;
        plan.settle_decimal_marks();
        plan.settle_roles();
        plan.take_chosen_units()?;
        plan.ask_about_numbers();
        plan.settle_lengths();
        plan.kinds = Kinds::of(&plan);
        plan.settle_forces_and_mass();
        plan.set_aside_misfits();
        plan.ask_for_what_is_missing();
        Ok(plan)
    }

    fn named(&self, name: &str) -> Option<usize> {
        let position = name.strip_prefix('#').and_then(|position| position.parse::<usize>().ok()?.checked_sub(1));
        let by_header = || self.sources.iter().position(|source| source.header == name.trim());
        position.filter(|&position| position < self.sources.len()).or_else(by_header)
    }

    fn take_chosen_roles(&mut self) -> Result<(), InputError> {
        for (name, &role) in &self.options.columns {
            let refused = |error: InputError| error.with("column", name.as_str()).within("columns");
            let column = self.named(name).ok_or_else(|| refused(input_error!("unknown_column", name)))?;
            if role != Role::IGNORED && self.sources.iter().any(|other| other.is_chosen && other.role == role) {
                return Err(refused(input_error!("column_twice", name)));
            }
            self.assign(column, role);
            self.sources[column].is_chosen = true;
        }
        Ok(())
    }

    fn take_chosen_units(&mut self) -> Result<(), InputError> {
        // A unit for one column overrules that for its quantity.
        let (general, single): (Vec<_>, Vec<_>) =
            self.options.units.iter().partition(|unit| Quantity::from_code(unit.0).is_some());
        for (name, &unit) in general.into_iter().chain(single) {
            let (named, quantity, role) = (self.named(name), Quantity::from_code(name), Role::from_code(name));
            let meant = quantity.or_else(|| named.map(|column| self.sources[column].role).or(role)?.quantity());
            if named.is_none() && meant.is_none() {
                return Err(input_error!("unknown_column", name).with("column", name.as_str()).within("units"));
            }
            if meant.is_some_and(|meant| meant != unit.quantity()) {
                return Err(input_error!("unknown_choice", name).with("choice", unit.code()).within("units"));
            }
            for (column, source) in self.sources.iter_mut().enumerate() {
                let is_meant = quantity.is_some() || named.map_or(role == Some(source.role), |named| named == column);
                if is_meant && source.role.quantity() == Some(unit.quantity()) {
                    (source.unit, source.is_unit_chosen) = (Some(unit), true);
                    source.is_unit_general = quantity.is_some();
                }
            }
        }
        Ok(())
    }

    pub fn assign(&mut self, column: usize, role: Role) {
        let source = &mut self.sources[column];
        source.role = role;
        source.unit = source.heading.unit.filter(|unit| role.quantity() == Some(unit.quantity()));
    }

    fn is_numeric(&self, column: usize) -> bool {
        matches!(self.sources[column].role, Role::Number(_) | Role::Info(Info::Price | Info::Stock))
    }

    fn numbers(&self, column: usize) -> impl Iterator<Item = (Row<'a>, Number)> {
        self.rows.iter().filter_map(move |row| Some((*row, number::split(row.cell(column))?.0)))
    }

    /// `1,200` is read with the decimal mark that its column proves, or else the one that the whole file keeps to.
    fn settle_decimal_marks(&mut self) {
        let proven = |column| {
            let marks = self.numbers(column).filter_map(|(_, number)| match number {
                Number::Clear(_, mark) => mark,
                Number::Ambiguous(..) => None,
            });
            marks.fold(0_u8, |seen, mark| seen | 1 << mark.index())
        };
        let seen: Vec<u8> =
            (0..self.sources.len()).map(|column| if self.is_numeric(column) { proven(column) } else { 0 }).collect();
        let in_file = seen.iter().fold(0, |all, seen| all | seen);
        for (column, seen) in seen.into_iter().enumerate() {
            let proven = match if seen == 0 { in_file } else { seen } {
                0b01 => Some(DecimalMark::Point),
                0b10 => Some(DecimalMark::Comma),
                _ => None,
            };
            let source = &self.sources[column];
            let written = self
                .numbers(column)
                .take(if proven.is_none() && self.is_numeric(column) { usize::MAX } else { 0 })
                .find_map(|(_, number)| match number {
                    Number::Ambiguous(_, mark) => Some(mark),
                    Number::Clear(..) => None,
                });
            let is_count = source.role == Role::Info(Info::Stock)
                || (source.role.quantity() == Some(Quantity::Speed) && source.unit != Some(FileUnit::ThousandRpm));
            let evident = match written {
                // Nobody counts pieces or revolutions to three decimals.
                Some(DecimalMark::Point) if is_count => Some(DecimalMark::Comma),
                Some(DecimalMark::Comma) if is_count => Some(DecimalMark::Point),
                Some(DecimalMark::Point) if in_file == 0 && self.separator == Some(b',') => written,
                _ => None,
            };
            self.sources[column].decimal_mark = self.options.decimal_mark.or(proven).or(evident);
        }
    }

    fn ask_about_numbers(&mut self) {
        let is_open = |column: &usize| self.is_numeric(*column) && self.sources[*column].decimal_mark.is_none();
        let first = (0..self.sources.len()).filter(is_open).find_map(|column| {
            let (row, _) = self.numbers(column).find(|(_, number)| matches!(number, Number::Ambiguous(..)))?;
            Some(self.problem(row, column, Fault::AmbiguousNumber, Outcome::Question))
        });
        self.remarks.extend(first);
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.sources.iter().position(|source| source.role == role)
    }

    /// A row's cell in the column of a role; empty where there is none.
    pub fn text(&self, row: Row<'a>, info: Info) -> &'a str {
        let text = self.column(Role::Info(info)).map_or("", |column| row.cell(column).text);
        // A number that a program wrote as 6205.0.
        let whole = text.strip_suffix(".0").or(text.strip_suffix(",0"));
        let text = whole.filter(|whole| whole.bytes().all(|byte| byte.is_ascii_digit())).unwrap_or(text);
        if number::is_absent(text) { "" } else { text }
    }

    /// A cell's number as it stands, if it has no unit of its own.
    pub fn raw(&self, row: Row<'_>, column: usize) -> Option<f64> {
        let number = number::parse(row.cell(column))?;
        Some(number.value(self.sources[column].decimal_mark).unwrap_or(number.roughly())).filter(|&value| value > 0.0)
    }

    /// A cell's number in the engine's unit.
    pub fn value(&self, row: Row<'_>, column: usize) -> Result<Option<f64>, Fault> {
        let (cell, source) = (row.cell(column), &self.sources[column]);
        if number::is_absent(cell.text) {
            return Ok(None);
        }
        let unit = match number::split(cell) {
            Some((number, "", "" | "°")) => Some((number, source.unit)),
            Some((number, "", word)) => {
                let own = unit_of(word, source.role.quantity())
                    .filter(|unit| Some(unit.quantity()) == source.role.quantity());
                own.map(|own| (number, Some(own)))
            }
            _ => None,
        };
        let (number, unit) = unit.ok_or(Fault::NotANumber)?;
        let value = number.value(source.decimal_mark).ok_or(Fault::AmbiguousNumber)?;
        Ok(Some(unit.map_or(value, |unit| units::converted(value, unit))))
    }

    pub fn property(&self, row: Row<'_>, property: Property) -> Option<f64> {
        self.value(row, self.column(Role::Number(property))?).ok()?.filter(|&value| value > 0.0)
    }

    /// A problem with one cell.
    pub fn problem(&self, row: Row<'_>, column: usize, cause: impl Code, outcome: Outcome) -> Problem {
        let problem = Problem::new(row.line, cause, outcome).showing(row.cell(column).text);
        Problem { column: Some(column + 1), field: Some(self.sources[column].role), ..problem }
    }

    /// Asks or says something about a column.
    pub fn remark(&mut self, column: usize, fault: Fault, outcome: Outcome) {
        let source = &self.sources[column];
        let problem = Problem::new(self.header_line, fault, outcome).showing(&source.header);
        self.remarks.push(Problem { column: Some(column + 1), field: Some(source.role), ..problem });
    }

    pub fn describe(&self) -> Vec<Column> {
        let describe = |(column, source): (usize, &Source)| {
            let texts = self.rows.iter().take(SAMPLE_ROWS).map(|row| row.cell(column).text);
            let examples = texts.filter(|text| !text.is_empty()).take(3).map(shortened).collect();
            Column { header: shortened(&source.header), field: source.role, unit: source.unit, examples }
        };
        self.sources.iter().enumerate().map(describe).collect()
    }
}
