//! The bearings of a list that do a job, those that nearly do, and what to give up if none does.

use serde::{Deserialize, Serialize};

use super::factors::needs_opposing;
use super::rating::{Case, Life, check, fatigue, rate};
use super::service::{Conditions, LIFE_WANTED, Service};
use super::varying::LifeInput;
use crate::Unit::{Hour, Millimetre, One};
use crate::conditions::{RADIAL_LOAD, SPEED};
use crate::{
    Bearing, BearingType, Bounds, Code, Finding, InputError, Property, Severity, Value, Working, codes, input_error,
    key,
};

pub const BORE: Bounds = Bounds::new("bore_mm", Millimetre, 0.5, 10_000.0);
pub const MIN_BORE: Bounds = Bounds { key: "min_bore_mm", ..BORE };
pub const MAX_OUTSIDE: Bounds = Bounds { key: "max_outside_mm", ..BORE };
pub const MAX_WIDTH: Bounds = Bounds { key: "max_width_mm", ..BORE };
pub const LIMIT: Bounds = Bounds::new("limit", One, 0.0, 1e9);

const USUAL_LIMIT: usize = 20;
const MOST_NEAR_MISSES: usize = 5;
/// A near miss is out by no more than this factor.
const NEAR: f64 = 1.25;
/// An inch size typed to three decimals still finds its bore.
const BORE_SLACK_MM: f64 = 0.02;

codes! {
    pub enum Order in "order" {
        /// By outside diameter, then width.
        Smallest = "smallest",
        Lightest = "lightest",
    }
}

codes! {
    /// What a bearing can fail. The code is the input that sets it, where there is one.
    pub enum Requirement {
        Life = "life_h",
        Outside = "max_outside_mm",
        Width = "max_width_mm",
        LeastBore = "min_bore_mm",
        Bore = "bore_mm",
        Type = "type",
        Estimated = "include_estimated",
        /// One of the checks of `life`.
        Check = "check",
    }
}

/// The job and the room for it. The life wanted is the `life_h` of the service.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "SelectionJob"))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SelectInput {
    pub radial_kn: f64,
    #[serde(default)]
    pub axial_kn: f64,
    pub speed_rpm: f64,
    pub bore_mm: Option<f64>,
    pub min_bore_mm: Option<f64>,
    pub max_outside_mm: Option<f64>,
    pub max_width_mm: Option<f64>,
    #[serde(rename = "type")]
    pub kind: Option<BearingType>,
    #[serde(default)]
    pub include_estimated: bool,
    pub order: Option<Order>,
    /// How many candidates to list; 20 if absent.
    pub limit: Option<f64>,
}

impl SelectInput {
    pub fn new(radial_kn: f64, axial_kn: f64, speed_rpm: f64) -> Self {
        Self {
            radial_kn,
            axial_kn,
            speed_rpm,
            bore_mm: None,
            min_bore_mm: None,
            max_outside_mm: None,
            max_width_mm: None,
            kind: None,
            include_estimated: false,
            order: None,
            limit: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "PassingBearing"))]
#[non_exhaustive]
pub struct Candidate<'a> {
    pub bearing: &'a Bearing,
    #[serde(flatten)]
    pub life: Life,
    /// The life over the life wanted.
    pub life_margin: f64,
    /// The limiting speed over the speed.
    pub speed_margin: Option<f64>,
    /// Warnings and notes; a bearing with a problem does not pass.
    pub findings: Vec<Finding>,
}

/// A bearing that fails one requirement and no other.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Miss<'a> {
    pub bearing: &'a Bearing,
    pub requirement: Requirement,
    /// The life by which it was judged.
    pub life_h: f64,
    /// The factor by which it is out, above 1.
    pub excess: f64,
    /// The check that it fails.
    pub finding: Option<Finding>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Selection<'a> {
    /// How many pass.
    pub total: usize,
    pub candidates: Vec<Candidate<'a>>,
    /// The closest first.
    pub near_misses: Vec<Miss<'a>>,
    /// How many would fit the room but lack a value that the calculation needs.
    pub unrated: usize,
}

/// Runs the calculation of `life` on each of some checked bearings, and lists those that have the life and no problem.
///
/// If none does, a finding names each requirement that alone stands in the way, with the value that would do.
pub fn select<'a>(
    bearings: impl IntoIterator<Item = &'a Bearing>,
    input: &SelectInput,
    service: &Service,
    working: &mut Working,
) -> Result<Selection<'a>, InputError> {
    select_from(&mut bearings.into_iter(), input, service, working)
}

/// Not generic, so that the download holds it once.
fn select_from<'a>(
    bearings: &mut dyn Iterator<Item = &'a Bearing>,
    input: &SelectInput,
    service: &Service,
    working: &mut Working,
) -> Result<Selection<'a>, InputError> {
    let job = Job::new(input, service, working)?;
    let limit = LIMIT.check_optional(input.limit)?.map_or(USUAL_LIMIT, |limit| limit as usize);
    let mut scratch = Working::without_steps();
    let mut passed: Vec<([f64; 3], &Bearing)> = Vec::new();
    let mut near_misses: Vec<Miss> = Vec::new();
    let mut closest: [Option<Miss>; Requirement::ALL.len()] = Default::default();
    let (mut total, mut unrated, mut last_place) = (0, 0, [f64::INFINITY; 3]);
    for bearing in bearings {
        // Once one bearing passes, only near misses are still of interest.
        match job.judge(bearing, if total == 0 { f64::MAX } else { NEAR }, &mut scratch) {
            Verdict::Passes => {
                total += 1;
                // Sorting all of a large catalogue that passes would take longer than rating it.
                passed.extend(Some((job.rank(bearing), bearing)).filter(|entry| entry.0 <= last_place));
                if passed.len() > limit.saturating_mul(4) {
                    keep_best(&mut passed, limit);
                    last_place = passed.last().map_or(last_place, |last| last.0);
                }
            }
            Verdict::Unrated => unrated += 1,
            Verdict::Fails => {}
            Verdict::Misses(miss) => {
                if miss.excess <= NEAR {
                    let place = near_misses.partition_point(|other| other.excess <= miss.excess);
                    if place < MOST_NEAR_MISSES {
                        near_misses.insert(place, miss.clone());
                        near_misses.truncate(MOST_NEAR_MISSES);
                    }
                }
                let best = &mut closest[miss.requirement.index()];
                if best.as_ref().is_none_or(|best| miss.excess < best.excess) {
                    *best = Some(miss);
                }
            }
        }
    }
    keep_best(&mut passed, limit);
    let candidates: Vec<_> = passed.iter().filter_map(|entry| job.candidate(entry.1)).collect();
    if total == 0 {
        advise(&closest, working);
    } else if candidates.iter().any(|candidate| needs_opposing(candidate.bearing)) {
        working.note(key!("life.some_need_opposing"));
    }
    if unrated > 0 {
        working.note(key!("life.some_unrated")).with("count", unrated as f64);
    }
    Ok(Selection { total, candidates, near_misses, unrated })
}

fn keep_best(passed: &mut Vec<([f64; 3], &Bearing)>, limit: usize) {
    passed.sort_unstable_by(|one, other| {
        let ranks = one.0.partial_cmp(&other.0).unwrap_or(std::cmp::Ordering::Equal);
        ranks.then_with(|| (&one.1.designation, &one.1.maker).cmp(&(&other.1.designation, &other.1.maker)))
    });
    passed.truncate(limit);
}

enum Verdict<'a> {
    Passes,
    Misses(Miss<'a>),
    Fails,
    Unrated,
}

struct Job<'a> {
    input: &'a SelectInput,
    conditions: Conditions<'a>,
    case: Case,
    wanted_h: f64,
}

impl<'a> Job<'a> {
    fn new(input: &'a SelectInput, service: &'a Service, working: &mut Working) -> Result<Self, InputError> {
        let conditions = Conditions::new(service, working)?;
        let case =
            LifeInput::new(input.radial_kn, input.axial_kn, input.speed_rpm).case(conditions.load_factor, working)?;
        Bounds { min: 0.001, ..SPEED }.check(input.speed_rpm)?;
        if input.axial_kn < 0.001 {
            Bounds { min: 0.001, ..RADIAL_LOAD }.check(input.radial_kn)?;
        }
        if service.paired.is_some() {
            return Err(input_error!("not_pairable", "paired"));
        }
        BORE.check_optional(input.bore_mm)?;
        MIN_BORE.check_optional(input.min_bore_mm)?;
        MAX_OUTSIDE.check_optional(input.max_outside_mm)?;
        MAX_WIDTH.check_optional(input.max_width_mm)?;
        let wanted_h = service.life_h.ok_or_else(|| input_error!("missing", LIFE_WANTED.key))?;
        Ok(Self { input, conditions, case, wanted_h })
    }

    /// Cheap tests come first, and the bearing is dropped at its second failure or one beyond `tolerated`.
    fn judge<'b>(&self, bearing: &'b Bearing, tolerated: f64, scratch: &mut Working) -> Verdict<'b> {
        let mut failure = Failure { first: None, tolerated };
        if self.fits(bearing, &mut failure).is_none() {
            return Verdict::Fails;
        }
        let unrated = if failure.first.is_none() { Verdict::Unrated } else { Verdict::Fails };
        if bearing.get(Property::DynamicRating).or(bearing.get(Property::Rating90)).is_none() {
            return unrated;
        }
        scratch.findings.clear();
        let Ok(mut life) = fatigue(bearing, self.case, &self.conditions, scratch) else { return unrated };
        let Some(life_h) = life.hours(&self.conditions) else {
            return Verdict::Fails;
        };
        if failure.over(Requirement::Life, self.wanted_h / life_h).is_none() {
            return Verdict::Fails;
        }
        if check(&mut life, bearing, self.case, &self.conditions, scratch).is_err() {
            return unrated;
        }
        let mut problem = None;
        for finding in scratch.findings.iter().filter(|finding| finding.severity == Severity::Problem) {
            if failure.add(Requirement::Check, excess(finding)).is_none() {
                return Verdict::Fails;
            }
            problem = Some(finding);
        }
        failure.first.map_or(Verdict::Passes, |(requirement, excess)| {
            Verdict::Misses(Miss { bearing, requirement, life_h, excess, finding: problem.cloned() })
        })
    }

    fn fits(&self, bearing: &Bearing, failure: &mut Failure) -> Option<()> {
        let input = self.input;
        // These three are choices rather than margins, so a bearing that fails one is never a near miss.
        if input.kind.is_some_and(|kind| kind != bearing.kind) {
            failure.add(Requirement::Type, NEAR + bearing.get(Property::Outside)?)?;
        }
        let is_estimated =
            bearing.is_estimated(Property::DynamicRating) || bearing.is_estimated(Property::StaticRating);
        if is_estimated && !input.include_estimated {
            failure.add(Requirement::Estimated, NEAR + bearing.get(Property::Outside)?)?;
        }
        if let Some(wanted) = input.bore_mm {
            let off = (bearing.get(Property::Bore)? - wanted).abs();
            if off > BORE_SLACK_MM {
                failure.add(Requirement::Bore, NEAR + off)?;
            }
        }
        if let Some(least) = input.min_bore_mm {
            failure.over(Requirement::LeastBore, least / bearing.get(Property::Bore)?)?;
        }
        if let Some(most) = input.max_outside_mm {
            failure.over(Requirement::Outside, bearing.get(Property::Outside)? / most)?;
        }
        if let Some(most) = input.max_width_mm {
            failure.over(Requirement::Width, bearing.get(Property::Width)? / most)?;
        }
        Some(())
    }

    fn rank(&self, bearing: &Bearing) -> [f64; 3] {
        let [outside, width, mass] =
            [Property::Outside, Property::Width, Property::Mass].map(|size| bearing.get(size).unwrap_or(f64::MAX));
        if self.input.order == Some(Order::Lightest) { [mass, outside, width] } else { [outside, width, mass] }
    }

    fn candidate<'b>(&self, bearing: &'b Bearing) -> Option<Candidate<'b>> {
        let mut working = Working::without_steps();
        let life = rate(bearing, self.case, &self.conditions, &mut working).ok()?;
        let life_margin = life.hours(&self.conditions)? / self.wanted_h;
        let speed_margin = bearing.get(Property::LimitingSpeed).map(|limit| limit / self.case.speed_rpm);
        Some(Candidate { bearing, life, life_margin, speed_margin, findings: working.findings })
    }
}

/// The one requirement that a bearing has failed so far.
struct Failure {
    first: Option<(Requirement, f64)>,
    tolerated: f64,
}

impl Failure {
    /// `None` if the bearing is of no more interest.
    fn add(&mut self, requirement: Requirement, excess: f64) -> Option<()> {
        (self.first.replace((requirement, excess)).is_none() && excess <= self.tolerated).then_some(())
    }

    fn over(&mut self, requirement: Requirement, ratio: f64) -> Option<()> {
        if ratio <= 1.0 { Some(()) } else { self.add(requirement, ratio) }
    }
}

/// By what factor a failed check is out. One without figures is far out.
fn excess(finding: &Finding) -> f64 {
    match (finding.values.get("actual"), finding.values.get("limit")) {
        (Some(&Value::Number(actual, _)), Some(&Value::Number(limit, _))) => {
            (actual / limit).max(limit / actual).min(1e6)
        }
        _ => 1e6,
    }
}

/// Says what to relax when nothing passes.
fn advise(closest: &[Option<Miss>], working: &mut Working) {
    let helps = closest.iter().any(Option::is_some);
    working.problem(if helps { key!("life.none_passes") } else { key!("life.none_comes_close") });
    for miss in closest.iter().flatten() {
        let size = |property| Millimetre.of(miss.bearing.get(property).unwrap_or_default());
        let (code, value) = match miss.requirement {
            Requirement::Life if miss.life_h < LIFE_WANTED.min => continue,
            Requirement::Life => (key!("life.relax_life"), Some(Hour.of(two_digits_down(miss.life_h)))),
            Requirement::Outside => (key!("life.relax_outside"), Some(size(Property::Outside))),
            Requirement::Width => (key!("life.relax_width"), Some(size(Property::Width))),
            Requirement::LeastBore | Requirement::Bore => (key!("life.relax_bore"), Some(size(Property::Bore))),
            Requirement::Type => (key!("life.relax_type"), Some(miss.bearing.kind.into())),
            Requirement::Estimated => (key!("life.relax_estimated"), None),
            Requirement::Check => {
                working.note(key!("life.relax_check")).with("designation", miss.bearing.designation.as_str());
                working.findings.extend(miss.finding.clone());
                continue;
            }
        };
        let finding = working.note(code).with("designation", miss.bearing.designation.as_str());
        if let Some(value) = value {
            finding.with("value", value.clone()).remedy(miss.requirement.code(), value);
        }
    }
}

/// Rounds down, so that the bearing still passes with the figure as it is shown.
fn two_digits_down(hours: f64) -> f64 {
    let unit = 10f64.powf(hours.log10().floor() - 1.0).max(1.0);
    (hours / unit).floor() * unit
}
