//! From each row to a checked bearing, or to the reason why it is left out.

use std::borrow::Cow;
use std::collections::HashMap;

use raceway::Property::{self, *};
use raceway::catalog::invariants::{self, Cause};
use raceway::designation::{Designation, Meaning};
use raceway::lookup::LONGEST_QUERY;
use raceway::{Bearing, BearingType, Code};

use super::columns::{SIZES, is_main};
use super::kinds::ungrouped;
use super::plan::Plan;
use super::table::Row;
use super::{Progress, number};
use crate::{Article, Fault, Info, Outcome, Problem, Report, Role};

struct Reader<'p, 'a> {
    plan: &'p Plan<'a>,
    /// Whether the list gives a bore only on the first row of each group.
    is_grouped: bool,
    last_bore: Option<f64>,
    has_filled_bores: bool,
    /// Those of the present row.
    warnings: Vec<Problem>,
}

pub fn read(plan: &Plan<'_>, report: &mut Report, progress: Progress<'_>) -> Vec<Article> {
    let mut articles: Vec<Article> = Vec::with_capacity(plan.rows.len());
    if plan.remarks.iter().any(|remark| remark.code == Fault::MissingColumn.code()) {
        return articles;
    }
    let mut reader =
        Reader { plan, is_grouped: is_grouped(plan), last_bore: None, has_filled_bores: false, warnings: Vec::new() };
    let mut first_of_name: HashMap<(&str, &str), usize> = HashMap::new();
    for (done, &row) in plan.rows.iter().enumerate() {
        if done % 2048 == 0 {
            progress(done as f64 / plan.rows.len() as f64);
        }
        reader.warnings.clear();
        match reader.article(row) {
            Ok(article) => {
                let name = (plan.text(row, Info::Designation), plan.text(row, Info::Maker));
                let first = articles.get(*first_of_name.entry(name).or_insert(articles.len()));
                if first.is_some_and(|first| first.bearing != article.bearing) {
                    reader.warnings.push(reader.about(
                        row,
                        Role::Info(Info::Designation),
                        Fault::Duplicate,
                        Outcome::Warning,
                    ));
                }
                report.attached += usize::from(article.bundled_as.is_some());
                report.warned += usize::from(!reader.warnings.is_empty());
                report.problems.append(&mut reader.warnings);
                articles.push(article);
            }
            Err(problem) => {
                report.skipped += 1;
                report.problems.push(problem);
            }
        }
    }
    if reader.has_filled_bores {
        report.notes.push(Problem::new(plan.header_line, Fault::BoresFilled, Outcome::Note));
    }
    report.imported = articles.len();
    articles
}

/// In such a list many bores are blank, and none is given twice in a row. Elsewhere a blank is an omission.
fn is_grouped(plan: &Plan<'_>) -> bool {
    let Some(column) = plan.column(Role::Number(Bore)) else { return false };
    let bores = || plan.rows.iter().map(|row| row.cell(column).text);
    let repeats = bores().zip(bores().skip(1)).filter(|(bore, next)| !bore.is_empty() && bore == next).count();
    let blanks = bores().filter(|bore| bore.is_empty()).count();
    blanks * 4 >= plan.rows.len() && repeats * 10 < blanks
}

impl<'a> Reader<'_, 'a> {
    fn about(&self, row: Row<'a>, role: Role, cause: impl Code, outcome: Outcome) -> Problem {
        match self.plan.column(role) {
            Some(column) => self.plan.problem(row, column, cause, outcome),
            None => Problem { field: Some(role), ..Problem::new(row.line, cause, outcome) },
        }
    }

    fn text(&self, row: Row<'a>, info: Info) -> Result<Option<&'a str>, Problem> {
        match self.plan.text(row, info) {
            text if text.len() > LONGEST_QUERY => {
                Err(self.about(row, Role::Info(info), Fault::TooLong, Outcome::Skipped))
            }
            text => Ok((!text.is_empty()).then_some(text)),
        }
    }

    fn article(&mut self, row: Row<'a>) -> Result<Article, Problem> {
        let plan = self.plan;
        let bore_before = self.last_bore;
        if let Some(column) = plan.column(Role::Number(Bore)).filter(|&column| !row.cell(column).text.is_empty()) {
            self.last_bore = plan.value(row, column).ok().flatten();
        }
        if plan.separator.is_some() && row.width() > plan.sources.len() {
            return Err(Problem::new(row.line, Fault::ExtraCells, Outcome::Skipped));
        }
        let missing = |role| self.about(row, role, Fault::MissingValue, Outcome::Skipped);
        let designation = self.text(row, Info::Designation)?.ok_or_else(|| missing(Role::Info(Info::Designation)))?;
        let maker = self
            .text(row, Info::Maker)?
            .or(plan.options.maker.as_deref().map(str::trim))
            .filter(|maker| !maker.is_empty());
        let mut bearing = self.numbers(row, &ungrouped(designation))?;
        let is_bore_blank = plan.column(Role::Number(Bore)).is_some_and(|column| row.cell(column).text.is_empty());
        if let Some(bore) = bore_before.filter(|_| is_bore_blank && bearing.get(Outside).is_some())
            && (self.is_grouped || plan.designation(row).bore_mm() == Some(bore))
        {
            bearing.set(Bore, bore);
            self.has_filled_bores = true;
        }
        let doubts = plan.restore_millimetres(row, &mut bearing);
        let article = match self.attached(row, &mut bearing, maker)? {
            Some(article) => article,
            None => {
                self.warnings.extend(doubts);
                bearing.maker = maker.map(|maker| Cow::Owned(maker.replace(char::is_control, " ")));
                self.own(row, bearing)?
            }
        };
        Ok(article.offered(plan.offer(row, &mut self.warnings)))
    }

    /// A bearing with the row's numbers, whose type is yet to be set.
    fn numbers(&self, row: Row<'a>, designation: &str) -> Result<Bearing, Problem> {
        let mut bearing = Bearing::new(designation, BearingType::USUAL);
        let estimated = self.plan.text(row, Info::Estimated);
        for (column, source) in self.plan.sources.iter().enumerate() {
            let Role::Number(property) = source.role else { continue };
            let value = self
                .plan
                .value(row, column)
                .map_err(|fault| self.plan.problem(row, column, fault, Outcome::Skipped))?;
            // An estimate must not come back as a fact. Stock systems write 0 for what they do not know.
            let is_known = |value: &f64| {
                (*value != 0.0 || is_main(property)) && estimated.split(' ').all(|key| key != property.code())
            };
            if let Some(value) = value.filter(is_known) {
                bearing.set(property, value);
            }
        }
        Ok(bearing)
    }

    /// A row without ratings stands for the bundled bearing of its name and size. One without sizes takes that one's.
    fn attached(&self, row: Row<'a>, bearing: &mut Bearing, maker: Option<&str>) -> Result<Option<Article>, Problem> {
        let is_rated = [DynamicRating, StaticRating, Rating90].iter().any(|&rating| bearing.get(rating).is_some());
        let has_size = SIZES.iter().any(|&size| bearing.get(size).is_some());
        let has_size_columns = SIZES.iter().any(|&size| self.plan.column(Role::Number(size)).is_some());
        if is_rated && has_size_columns {
            return Ok(None);
        }
        // With its maker's name, the bearing's page can say that the ratings are another maker's.
        let with_maker = maker.map(|maker| [maker, " ", &bearing.designation].concat());
        let is_known = |name: &String| {
            Designation::read(name).maker().is_some()
                && !name.contains(char::is_control)
                && self.plan.catalog.find(name).is_ok()
        };
        let name = with_maker.filter(is_known).unwrap_or_else(|| bearing.designation.clone());
        let Some(article) = Article::attached(&bearing.designation, &name, self.plan.catalog) else {
            let is_ambiguous =
                self.plan.catalog.find(&name).is_err_and(|error| error.code == Fault::AmbiguousBearing.code());
            let fault = if is_ambiguous { Fault::AmbiguousBearing } else { Fault::UnknownBearing };
            return if has_size {
                Ok(None)
            } else {
                Err(self.about(row, Role::Info(Info::Designation), fault, Outcome::Skipped))
            };
        };
        let sizes = SIZES.map(|size| (size, bearing.get(size), article.bearing.get(size).unwrap_or(f64::NAN)));
        if is_rated {
            sizes.iter().for_each(|&(size, _, bundled)| bearing.set(size, bundled));
        }
        let is_same_size = sizes.iter().all(|&(_, own, bundled)| own.is_none_or(|own| (own - bundled).abs() < 0.05));
        let is_same_kind = !self.plan.is_of_foreign_kind(row)
            && self.plan.stated_kind(row).is_none_or(|kind| !has_size || kind == article.bearing.kind);
        Ok((is_same_size && is_same_kind && !is_rated).then_some(article))
    }

    fn own(&mut self, row: Row<'a>, mut bearing: Bearing) -> Result<Article, Problem> {
        let plan = self.plan;
        let about_kind = |outcome, fault| {
            let has_text = !number::is_absent(plan.text(row, Info::Type));
            self.about(row, Role::Info(if has_text { Info::Type } else { Info::Designation }), fault, outcome)
        };
        let stated = plan.stated_kind(row);
        let usual = plan.kinds.usual.filter(|_| plan.text(row, Info::Type).is_empty());
        bearing.kind = stated.or(usual).ok_or_else(|| about_kind(Outcome::Skipped, Fault::UnknownType))?;
        if stated.is_none() {
            self.warnings.push(about_kind(Outcome::Warning, Fault::TypeAssumed));
        }
        bearing.series = self.text(row, Info::Series)?.map(|series| Cow::Owned(series.to_owned()));
        bearing.source = plan.options.source.clone().map(Cow::Owned);
        let mut bearing = by_type(bearing);
        if let Some(&size) = SIZES.iter().find(|&&size| bearing.get(size).is_none()) {
            return Err(self.about(row, Role::Number(size), Fault::MissingValue, Outcome::Skipped));
        }
        let designation = Designation::of_bearing(&bearing);
        let has = |meaning| designation.parts().iter().any(|part| part.meaning == meaning);
        bearing.variant = designation.variant();
        bearing.variant.inch = designation.is_inch(&bearing);

        for flaw in invariants::check(&bearing) {
            // A wrong name would send someone to the wrong bearing. An unknown suffix may be a special bore: 6203-5/8.
            let is_bad = flaw.impossible
                || (flaw.cause == Cause::BoreCode && !has(Meaning::Unknown) && !has(Meaning::OtherSize));
            let outcome = if is_bad { Outcome::Skipped } else { Outcome::Warning };
            let mut problem = self.about(row, Role::Number(flaw.property), flaw.cause, outcome);
            problem.expected = Some(flaw.expected);
            problem.value = problem.value.or_else(|| Some(bearing.get(flaw.property)?.to_string()));
            if is_bad {
                return Err(problem);
            }
            self.warnings.push(problem);
        }
        Ok(Article::own(bearing))
    }
}

/// Moves values whose symbol means something else for the bearing's type.
fn by_type(bearing: Bearing) -> Bearing {
    let lacks = |property: Property| bearing.get(property).is_none();
    let moved = if bearing.kind.has_one_cone() && lacks(Y) && lacks(Y1) != lacks(Y2) {
        // A single row has one Y, which some makers call Y1, or Y2 beside a Y1 of 0.
        (if lacks(Y2) { Y1 } else { Y2 }, Y)
    } else if !bearing.kind.has_cone_and_cup() && lacks(Width) {
        // A list of several types leaves T blank where B is the width.
        (InnerWidth, Width)
    } else {
        return bearing;
    };
    let mut result = Bearing::new(&bearing.designation, bearing.kind);
    for (property, value) in bearing.properties() {
        result.set(if property == moved.0 { moved.1 } else { property }, value);
    }
    (result.maker, result.series, result.source) = (bearing.maker, bearing.series, bearing.source);
    result
}
