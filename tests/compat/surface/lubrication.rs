//! `raceway::lubrication`.

use std::fmt::Debug;

use raceway::bearing::Pairing;
use raceway::fits::Turning;
use raceway::lubrication::{
    self, CalendarInput, ChartRow, Choice, Compatibility, Exposure, FactoryGrease, Film, Grade, Grease, Heat,
    Intervals, Lubricant, LubricantBasis, Lubrication, LubricationInput, Method, Oil, Part, PartLimit, Quantities,
    Regime, Speeds, TemperatureLimits, Thickener, Viscosity, ViscosityInput,
};
use raceway::{Bearing, InputError, Range, Unit, Working};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checks::assert_takes;

fn grades(viscosity_index: f64) -> impl Iterator<Item = Grade> {
    lubrication::grades(viscosity_index)
}

const _: f64 = lubrication::USUAL_INDEX;
const _: fn(Thickener, Thickener, &mut Working) -> Compatibility = lubrication::change_grease;
const _: fn() -> Vec<ChartRow> = lubrication::compatibility_chart;
const _: fn(&ViscosityInput, &mut Working) -> Result<Viscosity, InputError> = lubrication::viscosity;
const _: fn(&Bearing, &LubricationInput, &mut Working) -> Result<Lubrication, InputError> = lubrication::lubrication;
const _: f64 = lubrication::DEFAULT_KAPPA;
const _: f64 = lubrication::DEFAULT_HOURS_PER_DAY;
const _: f64 = lubrication::DEFAULT_OIL_RISE_K;

implements!(CalendarInput: Clone, Debug, DeserializeOwned);
fields! { CalendarInput;
    greased_on: String,
    title: String,
    description: String,
}
const _: fn(&str, &str, &str) -> CalendarInput = CalendarInput::new;
const _: fn(&CalendarInput, f64) -> Result<Option<String>, InputError> = CalendarInput::to_ics;

implements!(Grade: Clone, Copy, Debug);
fields! { Grade;
    grade: f64,
    oil: Oil,
}

implements!(FactoryGrease: Clone, Copy, Debug, Serialize);
fields! { FactoryGrease;
    name: &'static str,
    nlgi: u8,
    viscosity_40_mm2s: f64,
    viscosity_100_mm2s: f64,
    temperature_c: Range,
}

implements!(Grease: Clone, Copy, Debug, Serialize);
fields! { Grease;
    thickener: Thickener,
    nlgi: u8,
    base_oil_grades: Range,
    synthetic: bool,
    food_grade: bool,
}

implements!(Heat: Clone, Copy, Debug, Default, Serialize);
fields! { Heat;
    torque_nmm: Option<f64>,
    power_loss_w: Option<f64>,
    oil_flow_l_min: Option<f64>,
    running_temperature_c: Option<f64>,
}

implements!(Intervals: Clone, Copy, Debug, Default, Serialize);
fields! { Intervals;
    interval_h: Option<f64>,
    interval_days: Option<f64>,
    daily_feed_g: Option<f64>,
    grease_life_h: Option<f64>,
}

implements!(Choice: Clone, Copy, Debug, Default, Serialize);
fields! { Choice;
    grade: Option<f64>,
    grease: Option<Grease>,
    factory_grease: Option<FactoryGrease>,
}

implements!(Film: Clone, Copy, Debug, Default, Serialize);
fields! { Film;
    viscosity_mm2s: Option<f64>,
    rated_viscosity_mm2s: Option<f64>,
    kappa: Option<f64>,
    regime: Option<Regime>,
    ep_additives_advised: bool,
    start_viscosity_mm2s: Option<f64>,
}

implements!(Lubricant: Clone, Copy, Debug, Serialize);
fields! { Lubricant;
    basis: LubricantBasis,
    viscosity_40_mm2s: f64,
    viscosity_100_mm2s: f64,
    viscosity_index: Option<f64>,
}
const _: fn(Lubricant) -> Oil = Lubricant::oil;

implements!(Oil: Clone, Copy, Debug, PartialEq);
const _: fn(Oil) -> f64 = Oil::family_index;
const _: fn(Oil, f64, &mut Working) -> Option<f64> = Oil::viscosity_at;

implements!(Quantities: Clone, Copy, Debug, Default, Serialize);
fields! { Quantities;
    free_volume_cm3: Option<f64>,
    first_fill_g: Option<f64>,
    housing_fill_pct: Option<Range>,
    housing_fill_g: Option<Range>,
    relubrication_g: Option<f64>,
    relubrication_groove_g: Option<f64>,
    dose_g: Option<f64>,
    dose_strokes: Option<f64>,
    first_fill_strokes: Option<f64>,
}

implements!(Speeds: Clone, Copy, Debug, Serialize);
fields! { Speeds;
    speed_factor_mm_min: f64,
    reference_rpm: Option<f64>,
    limiting_rpm: Option<f64>,
}

implements!(PartLimit: Clone, Copy, Debug, PartialEq, Serialize);
fields! { PartLimit;
    part: Part,
    min_c: Option<f64>,
    max_c: Option<f64>,
}
const _: fn(&PartLimit, f64) -> bool = PartLimit::allows;

implements!(TemperatureLimits: Clone, Debug, PartialEq, Serialize);
fields! { TemperatureLimits;
    parts: Vec<PartLimit>,
    binding: Part,
    max_c: f64,
}

implements!(ChartRow: Clone, Debug, Serialize);
fields! { ChartRow;
    thickener: Thickener,
    mixes: Vec<Compatibility>,
}

const _: fn(Thickener) -> Option<f64> = Thickener::max_c;
const _: fn(Thickener, Thickener) -> Compatibility = Thickener::mixes_with;

implements!(Viscosity: Clone, Copy, Debug, Default, Serialize);
fields! { Viscosity;
    viscosity_mm2s: Option<f64>,
    viscosity_100_mm2s: Option<f64>,
    viscosity_index: Option<f64>,
    grade: Option<f64>,
    oil: Option<Oil>,
}

implements!(ViscosityInput: Clone, Debug, Default, DeserializeOwned);
fields! { ViscosityInput;
    viscosity_40_mm2s: f64,
    temperature_c: f64,
    viscosity_100_mm2s: Option<f64>,
    viscosity_index: Option<f64>,
    lubricant_min_c: Option<f64>,
    lubricant_max_c: Option<f64>,
    wanted_viscosity_mm2s: Option<f64>,
}
const _: fn(f64, f64) -> ViscosityInput = ViscosityInput::new;

implements!(Lubrication: Clone, Debug, Serialize);
fields! { Lubrication;
    method: Method,
    advised_method: Method,
    method_reason: &'static str,
    greased_for_life: bool,
    oil_level_mm: Option<f64>,
    choice: Choice,
    lubricant: Option<Lubricant>,
    film: Film,
    quantities: Quantities,
    intervals: Intervals,
    grease_life_by_rule_h: Option<f64>,
    calendar_ics: Option<String>,
    compatibility: Option<Compatibility>,
    heat: Heat,
    speeds: Speeds,
    temperature_limits: TemperatureLimits,
}

implements!(LubricationInput: Clone, Debug, Default, DeserializeOwned);
fields! { LubricationInput;
    speed_rpm: f64,
    temperature_c: f64,
    viscosity_40_mm2s: Option<f64>,
    viscosity_100_mm2s: Option<f64>,
    viscosity_index: Option<f64>,
    lubricant_min_c: Option<f64>,
    lubricant_max_c: Option<f64>,
    thickener: Option<Thickener>,
    old_thickener: Option<Thickener>,
    lubrication_method: Option<Method>,
    wanted_kappa: Option<f64>,
    radial_kn: Option<f64>,
    axial_kn: Option<f64>,
    load_factor: Option<f64>,
    paired: Option<Pairing>,
    ambient_c: Option<f64>,
    start_c: Option<f64>,
    dirt: Option<Exposure>,
    vibration: Option<Exposure>,
    wet: bool,
    food_contact: bool,
    vertical_shaft: bool,
    turning: Turning,
    feed_through_groove: bool,
    housing_volume_cm3: Option<f64>,
    stroke_g: Option<f64>,
    hours_per_day: Option<f64>,
    oil_rise_k: Option<f64>,
    known_grease_life_h: Option<f64>,
    known_grease_life_c: Option<f64>,
    calendar: Option<CalendarInput>,
}
const _: fn(f64, f64) -> LubricationInput = LubricationInput::new;

#[test]
fn every_code_stays() {
    assert_codes! { LubricantBasis, "lubricant_basis."; Entered = "entered", Factory = "factory", Advised = "advised" }
    assert_codes! { Regime, "regime.";
        NoFilm = "no_film", Boundary = "boundary", Thin = "thin", Adequate = "adequate", Full = "full",
    }
    assert_codes! { Part, "limited_part.";
        Steel = "steel", Stabilisation = "stabilisation", Cage = "cage", Seal = "seal", Lubricant = "lubricant",
    }
    assert_codes! { Compatibility, "compatibility.";
        Compatible = "compatible", Borderline = "borderline", Incompatible = "incompatible",
    }
    assert_codes! { Thickener, "thickener.";
        AluminiumComplex = "aluminium_complex", BariumComplex = "barium_complex", CalciumStearate = "calcium_stearate",
        CalciumHydroxy = "calcium_hydroxy", CalciumComplex = "calcium_complex", CalciumSulfonate = "calcium_sulfonate",
        Clay = "clay", LithiumStearate = "lithium_stearate", LithiumHydroxy = "lithium_hydroxy",
        LithiumComplex = "lithium_complex", Polyurea = "polyurea", ShearStablePolyurea = "polyurea_shear_stable",
    }
    assert_codes! { Method, "lubrication_method.";
        Grease = "grease", OilBath = "oil_bath", OilCirculation = "oil_circulation", OilMist = "oil_mist",
    }
    assert_codes! { Exposure, "exposure.";
        Light = "light", Moderate = "moderate", Hard = "hard", VeryHard = "very_hard",
    }
}

#[test]
fn every_input_keeps_its_key_unit_and_range() {
    assert_takes(lubrication::VISCOSITY_40, "viscosity_40_mm2s", Unit::Centistoke, 1.0..=10000.0);
    assert_takes(lubrication::VISCOSITY_100, "viscosity_100_mm2s", Unit::Centistoke, 0.5..=10000.0);
    assert_takes(lubrication::VISCOSITY_INDEX, "viscosity_index", Unit::One, 0.0..=450.0);
    assert_takes(lubrication::WANTED_VISCOSITY, "wanted_viscosity_mm2s", Unit::Centistoke, 0.5..=100000.0);
    assert_takes(lubrication::LUBRICANT_MIN, "lubricant_min_c", Unit::Celsius, -100.0..=100.0);
    assert_takes(lubrication::LUBRICANT_MAX, "lubricant_max_c", Unit::Celsius, 0.0..=400.0);
    assert_takes(lubrication::START_TEMPERATURE, "start_c", Unit::Celsius, -80.0..=300.0);
    assert_takes(lubrication::WANTED_KAPPA, "wanted_kappa", Unit::One, 0.1..=10.0);
    assert_takes(lubrication::HOUSING_VOLUME, "housing_volume_cm3", Unit::CubicCentimetre, 0.0..=10000000.0);
    assert_takes(lubrication::STROKE, "stroke_g", Unit::Gram, 0.05..=100.0);
    assert_takes(lubrication::HOURS_PER_DAY, "hours_per_day", Unit::Hour, 0.1..=24.0);
    assert_takes(lubrication::OIL_RISE, "oil_rise_k", Unit::Kelvin, 1.0..=100.0);
    assert_takes(lubrication::KNOWN_GREASE_LIFE, "known_grease_life_h", Unit::Hour, 1.0..=1000000.0);
    assert_takes(lubrication::KNOWN_GREASE_TEMPERATURE, "known_grease_life_c", Unit::Celsius, -40.0..=300.0);
}
