//! `raceway::fits`.

use std::fmt::Debug;

use raceway::bearing::{ClearanceClass, Pairing, Precision};
use raceway::fits::{
    self, Callout, ClassOutcome, ClassVerdict, ClearanceStage, Fit, FitInput, FitKind, HousingMaterial, IsoFit,
    IsoFitInput, Limits, LimitsInput, Seat, SeatFinish, Shoulder, Stage, Turning,
};
use raceway::{Bearing, InputError, Range, Unit, Working};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checks::assert_takes;

const _: fn(&Bearing, &FitInput, &mut Working) -> Result<Fit, InputError> = fits::fit;
const _: fn(&Bearing) -> bool = fits::has_clearance_classes;
const _: fn(&Bearing, ClearanceClass) -> Option<Range> = fits::initial_clearance_um;
const _: fn(&Bearing) -> ClearanceClass = fits::standard_clearance_class;
const _: fn(&IsoFitInput, &mut Working) -> Result<IsoFit, InputError> = fits::iso_fit;
const _: fn(&LimitsInput, &mut Working) -> Result<Limits, InputError> = fits::limits;
const _: &str = fits::TIMKEN_S4;
const _: fn(&Bearing) -> [Shoulder; 2] = fits::shoulders;

implements!(Callout: Clone, Debug, PartialEq);
fields! { Callout;
    size_mm: f64,
    has_unit: bool,
    ambiguous: bool,
    hole_class: Option<String>,
    shaft_class: Option<String>,
}
const _: fn(&str) -> Option<Callout> = Callout::parse;

implements!(ClassOutcome: Clone, Copy, Debug, PartialEq, Serialize);
fields! { ClassOutcome;
    class: ClearanceClass,
    initial_um: Range,
    mounted_um: Range,
    operating_um: Range,
    safe: bool,
}

implements!(ClearanceStage: Clone, Copy, Debug, PartialEq, Serialize);
fields! { ClearanceStage;
    stage: Stage,
    clearance_um: Range,
}

implements!(Fit: Clone, Debug, Default, PartialEq, Serialize);
fields! { Fit;
    shaft: Option<Seat>,
    housing: Option<Seat>,
    load_ratio: Option<f64>,
    clearance_class: Option<ClearanceClass>,
    advised_clearance_class: Option<ClearanceClass>,
    clearance_verdict: Option<ClassVerdict>,
    clearance_is_axial: bool,
    initial_clearance_um: Option<Range>,
    mounted_clearance_um: Option<Range>,
    least_clearance_um: Option<f64>,
    operating_clearance_um: Option<Range>,
    probable_operating_clearance_um: Option<Range>,
    clearance_stages: Vec<ClearanceStage>,
    clearance_classes: Vec<ClassOutcome>,
    pair_width_deviation_um: Option<Range>,
}

implements!(FitInput: Clone, Debug, DeserializeOwned);
fields! { FitInput;
    radial_kn: f64,
    axial_kn: Option<f64>,
    load_factor: Option<f64>,
    speed_rpm: f64,
    paired: Option<Pairing>,
    shaft_class: Option<String>,
    housing_class: Option<String>,
    clearance_class: Option<ClearanceClass>,
    precision: Option<Precision>,
    turning: Turning,
    shocks: bool,
    must_slide: bool,
    split_housing: bool,
    thin_housing: bool,
    hot_shaft: bool,
    high_precision: bool,
    easy_duty: bool,
    on_sleeve: bool,
    sleeve: Option<String>,
    sleeve_shaft_mm: Option<f64>,
    shaft_bore_mm: Option<f64>,
    housing_material: HousingMaterial,
    housing_outside_mm: Option<f64>,
    seat_finish: Option<SeatFinish>,
    temperature_c: Option<f64>,
    ambient_c: Option<f64>,
    ring_difference_k: Option<f64>,
}
const _: f64 = FitInput::DEFAULT_RING_DIFFERENCE_K;
const _: fn(f64, f64) -> FitInput = FitInput::new;

implements!(HousingMaterial: Default);

implements!(Turning: Default);

const _: fn(Range) -> FitKind = FitKind::of;

implements!(IsoFit: Clone, Debug, PartialEq, Serialize);
fields! { IsoFit;
    hole: Limits,
    shaft: Limits,
    kind: FitKind,
    interference_um: Range,
    probable_interference_um: Range,
}

implements!(IsoFitInput: Clone, Debug, DeserializeOwned);
fields! { IsoFitInput;
    size_mm: f64,
    hole_class: String,
    shaft_class: String,
}
const _: fn(f64, &str, &str) -> IsoFitInput = IsoFitInput::new;

implements!(Limits: Clone, Debug, PartialEq, Serialize);
fields! { Limits;
    class: String,
    upper_um: f64,
    lower_um: f64,
    size_mm: Range,
}
const _: fn(&Limits) -> Range = Limits::deviation_um;

implements!(LimitsInput: Clone, Debug, DeserializeOwned);
fields! { LimitsInput;
    size_mm: f64,
    class: String,
}
const _: fn(f64, &str) -> LimitsInput = LimitsInput::new;

implements!(Seat: Clone, Debug, PartialEq, Serialize);
fields! { Seat;
    class: String,
    recommended_class: Option<String>,
    reason: Option<&'static str>,
    nominal_mm: f64,
    deviation_um: Range,
    corrected: bool,
    size_mm: Range,
    ring_deviation_um: Option<Range>,
    interference_um: Option<Range>,
    probable_interference_um: Option<Range>,
    roughness_um: f64,
    radial_runout_um: Option<f64>,
    axial_runout_um: Option<f64>,
}

implements!(Shoulder: Clone, Copy, Debug, PartialEq);
fields! { Shoulder;
    min_mm: Option<f64>,
    max_mm: Option<f64>,
    fillet_max_mm: Option<f64>,
}

#[test]
fn every_code_stays() {
    assert_codes! { ClassVerdict, "=";
        Enough = "enough", ProbablyEnough = "probably_enough", TakeAdvised = "take_advised", TooLittle = "too_little",
    }
    assert_codes! { Stage, "clearance_stage.";
        New = "new", ShaftFit = "shaft_fit", DriveUp = "drive_up", HousingFit = "housing_fit", Smoothing = "smoothing",
        HousingHeat = "housing_heat", RingHeat = "ring_heat",
    }
    assert_codes! { HousingMaterial, "housing_material."; Ferrous = "ferrous", LightAlloy = "light_alloy" }
    assert_codes! { SeatFinish, "seat_finish."; Ground = "ground", Turned = "turned" }
    assert_codes! { Turning, "turning.";
        Shaft = "shaft", Housing = "housing", Unbalance = "unbalance", Varying = "varying",
    }
    assert_codes! { FitKind, "fit_kind.";
        Clearance = "clearance", Transition = "transition", Interference = "interference",
    }
}

#[test]
fn every_input_keeps_its_key_unit_and_range() {
    assert_takes(fits::HOUSING_OUTSIDE, "housing_outside_mm", Unit::Millimetre, 1.0..=30000.0);
    assert_takes(fits::RING_DIFFERENCE, "ring_difference_k", Unit::Kelvin, -100.0..=200.0);
    assert_takes(fits::SHAFT_BORE, "shaft_bore_mm", Unit::Millimetre, 0.0..=10000.0);
    assert_takes(fits::SLEEVE_SHAFT, "sleeve_shaft_mm", Unit::Millimetre, 1.0..=3150.0);
    assert_takes(fits::SIZE, "size_mm", Unit::Millimetre, 0.01..=3150.0);
}
