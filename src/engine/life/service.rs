//! What a bearing serves under, besides its loads and speed. Every life calculation takes the same.

use serde::Deserialize;

use super::factors::interpolate;
use crate::Unit::{Celsius, Centistoke, Day, Degree, Hour, Millimetre, One, Percent};
use crate::bearing::Pairing;
use crate::conditions::{HOURS_PER_DAY, LOAD_FACTOR, TEMPERATURE};
use crate::lubricant::method::Method;
use crate::lubricant::oil::{VISCOSITY_40, VISCOSITY_100, VISCOSITY_INDEX, operating_viscosity};
use crate::lubricant::temperature::LubricantRange;
use crate::lubricant::thickener::Thickener;
use crate::sources::{ISO_281, NSK};
use crate::tables::{iso281_reliability, nsk_reliability, nsk_temperature_factor};
use crate::{Bounds, InputError, Range, Working, codes, input_error, key};

pub const RELIABILITY: Bounds = Bounds::new("reliability_pct", Percent, 90.0, 99.95);
pub const VISCOSITY: Bounds = Bounds::new("viscosity_mm2s", Centistoke, 0.01, 1_000_000.0);
pub const CONTAMINATION_FACTOR: Bounds = Bounds::new("contamination_factor", One, 0.0, 1.0);
pub const A23: Bounds = Bounds::new("a23", One, 0.05, 50.0);
pub const LIFE_WANTED: Bounds = Bounds::new("life_h", Hour, 1.0, 10_000_000.0);
pub const DAYS_PER_YEAR: Bounds = Bounds::new("days_per_year", Day, 1.0, 366.0);
pub const WHEEL_DIAMETER: Bounds = Bounds::new("wheel_diameter_mm", Millimetre, 1.0, 20_000.0);
pub const MISALIGNMENT: Bounds = Bounds::new("shaft_misalignment_deg", Degree, 0.0, 45.0);
pub const MINIMUM_LOAD_FACTOR: Bounds = Bounds::new("minimum_load_factor", One, 0.001, 1.0);
pub const COLD_VISCOSITY: Bounds = Bounds::new("cold_viscosity_mm2s", Centistoke, 0.01, 1_000_000.0);

codes! {
    /// Which table gives the reliability factor a1.
    pub enum ReliabilityTable in "reliability_table" {
        Iso2007 = "iso_2007",
        Older = "older",
    }
}

codes! {
    /// The levels of contamination of ISO 281:2007.
    pub enum Cleanliness in "cleanliness" {
        Extreme = "extreme",
        High = "high",
        Normal = "normal",
        Slight = "slight_contamination",
        Typical = "typical_contamination",
        Severe = "severe_contamination",
        VerySevere = "very_severe_contamination",
    }
}

codes! {
    /// What is asked of the bearing's running, which sets the static safety that it needs.
    pub enum Running in "running" {
        Normal = "normal",
        Shock = "shock",
        Quiet = "quiet",
    }
}

codes! {
    /// The columns of NSK's table 5.1: machines that are given a like life factor.
    pub enum Application in "application" {
        Occasional = "occasional",
        Light = "light",
        Industrial = "industrial",
        Demanding = "demanding",
        Continuous = "continuous",
    }
}

impl Application {
    /// The usual life factor fh. The first column has no lower end and the last no upper one.
    pub(super) fn life_factors(self) -> Range {
        match self {
            Self::Occasional => Range::new(0.0, 3.0),
            Self::Light => Range::new(2.0, 4.0),
            Self::Industrial => Range::new(3.0, 5.0),
            Self::Demanding => Range::new(4.0, 7.0),
            Self::Continuous => Range::new(6.0, f64::MAX),
        }
    }
}

codes! {
    /// For how long a cylindrical roller bearing carries its axial load.
    pub enum AxialDuration in "axial_duration" {
        Continuous = "continuous",
        Intermittent = "intermittent",
        Brief = "brief",
    }
}

/// The conditions of service. Each may be left out.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Service {
    /// NSK's fw, which multiplies every load for vibration and shock. 1 if absent.
    pub load_factor: Option<f64>,
    /// The life wanted. It adds `required_c_kn`, and a problem if the life is shorter.
    pub life_h: Option<f64>,
    /// 90 to 99.95; 90 if absent.
    pub reliability_pct: Option<f64>,
    pub reliability_table: Option<ReliabilityTable>,
    pub temperature_c: Option<f64>,
    /// At the operating temperature. It goes before `viscosity_40_mm2s`, which needs `temperature_c`.
    pub viscosity_mm2s: Option<f64>,
    pub viscosity_40_mm2s: Option<f64>,
    pub viscosity_100_mm2s: Option<f64>,
    pub viscosity_index: Option<f64>,
    /// Below this the lubricant gives no aISO, and so no modified life.
    pub lubricant_min_c: Option<f64>,
    /// Above this the lubricant gives no aISO, and so no modified life.
    pub lubricant_max_c: Option<f64>,
    /// Of a grease. Its limit stands in for `lubricant_max_c`.
    pub thickener: Option<Thickener>,
    /// eC, from 0 to 1. It goes before `cleanliness`, which is `normal` if absent.
    pub contamination_factor: Option<f64>,
    pub cleanliness: Option<Cleanliness>,
    pub ep_additives: bool,
    /// NSK's a2·a3, which replaces aISO.
    pub a23: Option<f64>,
    /// Grease if absent.
    pub lubrication_method: Option<Method>,
    /// Sets the static safety that is needed.
    pub running: Option<Running>,
    /// Compares the life factor with NSK's guide values.
    pub application: Option<Application>,
    pub hours_per_day: Option<f64>,
    pub days_per_year: Option<f64>,
    pub wheel_diameter_mm: Option<f64>,
    /// Two of a single-row tapered or angular contact bearing stand side by side, and share the loads.
    /// Not for two bearings that hold against each other.
    pub paired: Option<Pairing>,
    pub on_sleeve: bool,
    pub shaft_misalignment_deg: Option<f64>,
    /// Of the axial load on a cylindrical roller bearing.
    pub axial_duration: Option<AxialDuration>,
    /// SKF's kr of a radial ball bearing, for a closer minimum load than the general rule gives.
    pub minimum_load_factor: Option<f64>,
    pub cold_viscosity_mm2s: Option<f64>,
}

impl Service {
    pub(super) fn uses_oil(&self) -> bool {
        self.lubrication_method.is_some_and(|method| method != Method::Grease)
    }

    /// The limit of the lubricant that the temperature passes.
    fn passed_limit_c(&self) -> Option<f64> {
        let temperature = self.temperature_c?;
        let of_thickener = self.thickener.filter(|_| !self.uses_oil()).and_then(Thickener::max_c);
        let too_hot = self.lubricant_max_c.or(of_thickener).filter(|&max| temperature > max);
        too_hot.or(self.lubricant_min_c.filter(|&min| temperature < min))
    }
}

/// A checked [`Service`], with the factors that are the same for every bearing and load.
pub(crate) struct Conditions<'a> {
    pub(super) service: &'a Service,
    pub load_factor: f64,
    pub(super) a1: f64,
    /// Absent beyond the table, where no life can be given.
    pub(super) temperature_factor: Option<f64>,
    pub(super) viscosity_mm2s: Option<f64>,
}

impl<'a> Conditions<'a> {
    pub fn new(service: &'a Service, working: &mut Working) -> Result<Self, InputError> {
        let mut conditions = Self::without_viscosity(service, working)?;
        conditions.viscosity_mm2s = viscosity(service, working)?;
        Ok(conditions)
    }

    /// For a whole cycle, which needs no temperature if each of its steps has one.
    pub(super) fn without_viscosity(service: &'a Service, working: &mut Working) -> Result<Self, InputError> {
        for (bounds, value) in [
            (&LOAD_FACTOR, service.load_factor),
            (&LIFE_WANTED, service.life_h),
            (&RELIABILITY, service.reliability_pct),
            (&TEMPERATURE, service.temperature_c),
            (&VISCOSITY, service.viscosity_mm2s),
            (&VISCOSITY_40, service.viscosity_40_mm2s),
            (&VISCOSITY_100, service.viscosity_100_mm2s),
            (&VISCOSITY_INDEX, service.viscosity_index),
            (&CONTAMINATION_FACTOR, service.contamination_factor),
            (&A23, service.a23),
            (&HOURS_PER_DAY, service.hours_per_day),
            (&DAYS_PER_YEAR, service.days_per_year),
            (&WHEEL_DIAMETER, service.wheel_diameter_mm),
            (&MISALIGNMENT, service.shaft_misalignment_deg),
            (&MINIMUM_LOAD_FACTOR, service.minimum_load_factor),
            (&COLD_VISCOSITY, service.cold_viscosity_mm2s),
        ] {
            bounds.check_optional(value)?;
        }
        LubricantRange { min_c: service.lubricant_min_c, max_c: service.lubricant_max_c }.check()?;
        Ok(Self {
            service,
            load_factor: service.load_factor.unwrap_or(1.0),
            a1: reliability_factor(service, working)?,
            temperature_factor: temperature_factor(service.temperature_c, working),
            viscosity_mm2s: None,
        })
    }

    /// Whether the life to judge by is the modified one.
    pub(super) fn modifies(&self) -> bool {
        let service = self.service;
        self.a1 < 1.0 || service.a23.or(service.viscosity_mm2s).or(service.viscosity_40_mm2s).is_some()
    }
}

/// a1 from 90 to 99.95 % (ISO 281:2007, table 12), or to 99 % from the older table (NSK table 5.4).
fn reliability_factor(service: &Service, working: &mut Working) -> Result<f64, InputError> {
    let Some(reliability) = service.reliability_pct.filter(|&reliability| reliability > 90.0) else { return Ok(1.0) };
    let ([_, a1], source) = if service.reliability_table == Some(ReliabilityTable::Older) {
        Bounds { max: 99.0, ..RELIABILITY }.check(reliability)?;
        (interpolate(nsk_reliability::ROWS, |row| [row.reliability_pct, row.a1], reliability), NSK.table("5.4"))
    } else {
        (interpolate(iso281_reliability::ROWS, |row| [row.reliability_pct, row.a1], reliability), ISO_281.table("12"))
    };
    working.step(key!("life.a1"), source).with("reliability", Percent.of(reliability)).gives(a1);
    Ok(a1)
}

/// ft, by which heat lowers the dynamic rating, up to 250 °C (NSK table 5.3).
fn temperature_factor(temperature_c: Option<f64>, working: &mut Working) -> Option<f64> {
    let Some(temperature) = temperature_c else { return Some(1.0) };
    let [reached, factor] =
        interpolate(nsk_temperature_factor::ROWS, |row| [row.temperature_c, row.factor], temperature);
    if temperature > reached + 1e-9 {
        working.problem(key!("life.beyond_temperature_factor")).with("limit", Celsius.of(reached));
        return None;
    }
    if factor < 1.0 {
        working.step(key!("life.ft"), NSK.table("5.3")).with("temperature", Celsius.of(temperature)).gives(factor);
    }
    Some(factor)
}

fn viscosity(service: &Service, working: &mut Working) -> Result<Option<f64>, InputError> {
    let is_lubricated = service.viscosity_mm2s.or(service.viscosity_40_mm2s).is_some();
    if let Some(limit) = service.passed_limit_c().filter(|_| is_lubricated) {
        working.problem(key!("life.lubricant_out_of_range")).with("limit", Celsius.of(limit));
        return Ok(None);
    }
    let (None, Some(at_40)) = (service.viscosity_mm2s, service.viscosity_40_mm2s) else {
        return Ok(service.viscosity_mm2s);
    };
    let temperature = service.temperature_c.ok_or_else(|| input_error!("missing", TEMPERATURE.key))?;
    operating_viscosity(at_40, service.viscosity_100_mm2s, service.viscosity_index, temperature, working)
}
