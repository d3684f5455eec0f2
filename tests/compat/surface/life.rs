//! `raceway::life`.

use std::fmt::Debug;

use raceway::bearing::Pairing;
use raceway::life::service::{Application, AxialDuration, Cleanliness, ReliabilityTable, Running};
use raceway::life::{
    self, Candidate, DutyLife, DutyStep, Frequencies, FrequencyInput, InducedRule, Life, LifeInput, Miss, Order,
    PairInput, PairLife, Requirement, SelectInput, Selection, Service, Variation, service,
};
use raceway::lubrication::{Method, Thickener};
use raceway::{Bearing, BearingType, Finding, InputError, Unit, Working};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checks::assert_takes;

const _: fn(&Bearing, &[DutyStep], &Service, &mut Working) -> Result<DutyLife, InputError> = life::duty_life;
const _: fn(&FrequencyInput, &mut Working) -> Result<Frequencies, InputError> = life::defect_frequencies;
const _: fn([&Bearing; 2], &PairInput, &Service, &mut Working) -> Result<PairLife, InputError> = life::pair_life;
const _: fn(&Bearing) -> bool = life::can_be_paired;
const _: fn(&Bearing, &LifeInput, &Service, &mut Working) -> Result<Life, InputError> = life::life;

fn select<'a>(
    bearings: impl IntoIterator<Item = &'a Bearing>,
    input: &SelectInput,
    service: &Service,
    working: &mut Working,
) -> Result<Selection<'a>, InputError> {
    life::select(bearings, input, service, working)
}

const _: fn(raceway::life::service::Service) -> raceway::life::Service = |same| same;

implements!(DutyLife: Clone, Debug, PartialEq, Serialize);
fields! { DutyLife;
    cycle: Life,
    mean_speed_rpm: f64,
    duty: Vec<Life>,
    damage_pct: Vec<f64>,
}

implements!(DutyStep: Clone, Debug, DeserializeOwned);
fields! { DutyStep;
    share: f64,
    radial_kn: f64,
    axial_kn: f64,
    speed_rpm: f64,
    temperature_c: Option<f64>,
}
const _: fn(f64, f64, f64, f64) -> DutyStep = DutyStep::new;

implements!(Frequencies: Clone, Debug, PartialEq, Serialize);
fields! { Frequencies;
    shaft_hz: f64,
    cage_hz: f64,
    outer_ring_hz: f64,
    inner_ring_hz: f64,
    element_spin_hz: f64,
    element_defect_hz: f64,
}

implements!(FrequencyInput: Clone, Debug, DeserializeOwned);
fields! { FrequencyInput;
    rolling_elements: f64,
    element_diameter_mm: f64,
    pitch_diameter_mm: f64,
    contact_angle_deg: f64,
    speed_rpm: f64,
    outer_ring_rotates: bool,
}
const _: fn(f64, f64, f64, f64, f64) -> FrequencyInput = FrequencyInput::new;

implements!(PairInput: Clone, Debug);
fields! { PairInput;
    radial_kn: [f64; 2],
    axial_kn: f64,
    speed_rpm: f64,
    induced_rule: Option<InducedRule>,
}
const _: fn([f64; 2], f64, f64) -> PairInput = PairInput::new;

implements!(PairLife: Clone, Debug, PartialEq, Serialize);
fields! { PairLife;
    a: Life,
    b: Life,
    load_case: &'static str,
    system_l10_h: Option<f64>,
    system_lnm_h: Option<f64>,
}

implements!(Life: Clone, Debug, Default, PartialEq, Serialize);
fields! { Life;
    radial_kn: f64,
    axial_kn: f64,
    p_kn: Option<f64>,
    e: Option<f64>,
    x: Option<f64>,
    y: Option<f64>,
    c_kn: Option<f64>,
    l10_mrev: Option<f64>,
    l10_h: Option<f64>,
    speed_factor: Option<f64>,
    life_factor: Option<f64>,
    a1: Option<f64>,
    viscosity_mm2s: Option<f64>,
    rated_viscosity_mm2s: Option<f64>,
    kappa: Option<f64>,
    contamination_factor: Option<f64>,
    pu_kn: Option<f64>,
    a_iso: Option<f64>,
    lnm_mrev: Option<f64>,
    lnm_h: Option<f64>,
    life_years: Option<f64>,
    distance_km: Option<f64>,
    required_c_kn: Option<f64>,
    p0_kn: f64,
    s0: Option<f64>,
    least_s0: f64,
    minimum_load_kn: Option<f64>,
    permissible_axial_kn: Option<f64>,
}

implements!(Candidate<'static>: Clone, Debug, PartialEq, Serialize);
fields! { Candidate<'a>;
    bearing: &'a Bearing,
    life: Life,
    life_margin: f64,
    speed_margin: Option<f64>,
    findings: Vec<Finding>,
}

implements!(Miss<'static>: Clone, Debug, PartialEq, Serialize);
fields! { Miss<'a>;
    bearing: &'a Bearing,
    requirement: Requirement,
    life_h: f64,
    excess: f64,
    finding: Option<Finding>,
}

implements!(SelectInput: Clone, Debug, DeserializeOwned);
fields! { SelectInput;
    radial_kn: f64,
    axial_kn: f64,
    speed_rpm: f64,
    bore_mm: Option<f64>,
    min_bore_mm: Option<f64>,
    max_outside_mm: Option<f64>,
    max_width_mm: Option<f64>,
    kind: Option<BearingType>,
    include_estimated: bool,
    order: Option<Order>,
    limit: Option<f64>,
}
const _: fn(f64, f64, f64) -> SelectInput = SelectInput::new;

implements!(Selection<'static>: Clone, Debug, PartialEq, Serialize);
fields! { Selection<'a>;
    total: usize,
    candidates: Vec<Candidate<'a>>,
    near_misses: Vec<Miss<'a>>,
    unrated: usize,
}

implements!(Service: Clone, Debug, Default, DeserializeOwned);
fields! { Service;
    load_factor: Option<f64>,
    life_h: Option<f64>,
    reliability_pct: Option<f64>,
    reliability_table: Option<ReliabilityTable>,
    temperature_c: Option<f64>,
    viscosity_mm2s: Option<f64>,
    viscosity_40_mm2s: Option<f64>,
    viscosity_100_mm2s: Option<f64>,
    viscosity_index: Option<f64>,
    lubricant_min_c: Option<f64>,
    lubricant_max_c: Option<f64>,
    thickener: Option<Thickener>,
    contamination_factor: Option<f64>,
    cleanliness: Option<Cleanliness>,
    ep_additives: bool,
    a23: Option<f64>,
    lubrication_method: Option<Method>,
    running: Option<Running>,
    application: Option<Application>,
    hours_per_day: Option<f64>,
    days_per_year: Option<f64>,
    wheel_diameter_mm: Option<f64>,
    paired: Option<Pairing>,
    on_sleeve: bool,
    shaft_misalignment_deg: Option<f64>,
    axial_duration: Option<AxialDuration>,
    minimum_load_factor: Option<f64>,
    cold_viscosity_mm2s: Option<f64>,
}

implements!(LifeInput: Clone, Debug, DeserializeOwned);
fields! { LifeInput;
    radial_kn: f64,
    axial_kn: f64,
    speed_rpm: f64,
    variation: Option<Variation>,
    least_radial_kn: Option<f64>,
    rotating_kn: Option<f64>,
}
const _: fn(f64, f64, f64) -> LifeInput = LifeInput::new;

#[test]
fn every_code_stays() {
    assert_codes! { InducedRule, "induced_rule."; Skf = "skf", Nsk = "nsk" }
    assert_codes! { Order, "order."; Smallest = "smallest", Lightest = "lightest" }
    assert_codes! { Requirement, "=";
        Life = "life_h", Outside = "max_outside_mm", Width = "max_width_mm", LeastBore = "min_bore_mm",
        Bore = "bore_mm", Type = "type", Estimated = "include_estimated", Check = "check",
    }
    assert_codes! { Variation, "variation.";
        Constant = "constant", Linear = "linear", Sine = "sine", SineArches = "sine_arches", Rotating = "rotating",
    }
    assert_codes! { ReliabilityTable, "reliability_table."; Iso2007 = "iso_2007", Older = "older" }
    assert_codes! { Cleanliness, "cleanliness.";
        Extreme = "extreme", High = "high", Normal = "normal", Slight = "slight_contamination",
        Typical = "typical_contamination", Severe = "severe_contamination", VerySevere = "very_severe_contamination",
    }
    assert_codes! { Running, "running."; Normal = "normal", Shock = "shock", Quiet = "quiet" }
    assert_codes! { Application, "application.";
        Occasional = "occasional", Light = "light", Industrial = "industrial", Demanding = "demanding",
        Continuous = "continuous",
    }
    assert_codes! { AxialDuration, "axial_duration.";
        Continuous = "continuous", Intermittent = "intermittent", Brief = "brief",
    }
}

#[test]
fn every_input_keeps_its_key_unit_and_range() {
    assert_takes(life::SHARE, "share", Unit::One, 0.0..=1000000000.0);
    assert_takes(life::CONTACT_ANGLE, "contact_angle_deg", Unit::Degree, 0.0..=90.0);
    assert_takes(life::ELEMENT_DIAMETER, "element_diameter_mm", Unit::Millimetre, 0.1..=1000.0);
    assert_takes(life::PITCH_DIAMETER, "pitch_diameter_mm", Unit::Millimetre, 0.5..=10000.0);
    assert_takes(life::ROLLING_ELEMENTS, "rolling_elements", Unit::One, 3.0..=1000.0);
    assert_takes(life::BORE, "bore_mm", Unit::Millimetre, 0.5..=10000.0);
    assert_takes(life::LIMIT, "limit", Unit::One, 0.0..=1000000000.0);
    assert_takes(life::MAX_OUTSIDE, "max_outside_mm", Unit::Millimetre, 0.5..=10000.0);
    assert_takes(life::MAX_WIDTH, "max_width_mm", Unit::Millimetre, 0.5..=10000.0);
    assert_takes(life::MIN_BORE, "min_bore_mm", Unit::Millimetre, 0.5..=10000.0);
    assert_takes(life::LEAST_RADIAL_LOAD, "least_radial_kn", Unit::Kilonewton, 0.0..=100000.0);
    assert_takes(life::ROTATING_LOAD, "rotating_kn", Unit::Kilonewton, 0.0..=100000.0);
    assert_takes(service::RELIABILITY, "reliability_pct", Unit::Percent, 90.0..=99.95);
    assert_takes(service::VISCOSITY, "viscosity_mm2s", Unit::Centistoke, 0.01..=1000000.0);
    assert_takes(service::CONTAMINATION_FACTOR, "contamination_factor", Unit::One, 0.0..=1.0);
    assert_takes(service::A23, "a23", Unit::One, 0.05..=50.0);
    assert_takes(service::LIFE_WANTED, "life_h", Unit::Hour, 1.0..=10000000.0);
    assert_takes(service::DAYS_PER_YEAR, "days_per_year", Unit::Day, 1.0..=366.0);
    assert_takes(service::WHEEL_DIAMETER, "wheel_diameter_mm", Unit::Millimetre, 1.0..=20000.0);
    assert_takes(service::MISALIGNMENT, "shaft_misalignment_deg", Unit::Degree, 0.0..=45.0);
    assert_takes(service::MINIMUM_LOAD_FACTOR, "minimum_load_factor", Unit::One, 0.001..=1.0);
    assert_takes(service::COLD_VISCOSITY, "cold_viscosity_mm2s", Unit::Centistoke, 0.01..=1000000.0);
}
