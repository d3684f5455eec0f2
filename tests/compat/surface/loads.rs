//! `raceway::loads`.

use std::fmt::Debug;

use raceway::life::{InducedRule, Life, Service};
use raceway::loads::{self, Arrangement, Element, ElementKind, Force, Reaction, ShaftInput, ShaftLoads};
use raceway::{Bearing, InputError, Unit, Working};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checks::assert_takes;

const _: fn([Option<&Bearing>; 2], &ShaftInput, &Service, &mut Working) -> Result<ShaftLoads, InputError> =
    loads::shaft_loads;

implements!(Element: Clone, Debug, DeserializeOwned);
fields! { Element;
    kind: ElementKind,
    position_mm: f64,
    angle_deg: Option<f64>,
    radial_kn: Option<f64>,
    axial_kn: Option<f64>,
    arm_mm: Option<f64>,
    diameter_mm: Option<f64>,
    power_kw: Option<f64>,
    factor: Option<f64>,
    pressure_angle_deg: Option<f64>,
    helix_angle_deg: Option<f64>,
}
const _: fn(ElementKind, f64) -> Element = Element::new;

const _: fn(ElementKind, &str) -> bool = ElementKind::takes;
const _: fn(ElementKind) -> f64 = ElementKind::usual_factor;

implements!(Force: Clone, Copy, Debug, PartialEq, Serialize);
fields! { Force;
    position_mm: f64,
    vertical_kn: f64,
    horizontal_kn: f64,
    axial_kn: f64,
    vertical_couple_nm: f64,
    horizontal_couple_nm: f64,
}

const _: fn(Arrangement) -> bool = Arrangement::is_opposed;

implements!(Reaction: Clone, Debug, PartialEq, Serialize);
fields! { Reaction;
    position_mm: f64,
    vertical_kn: f64,
    horizontal_kn: f64,
    radial_kn: f64,
    axial_kn: f64,
    life: Option<Life>,
}

implements!(ShaftInput: Clone, Debug, DeserializeOwned);
fields! { ShaftInput;
    position_a_mm: f64,
    position_b_mm: f64,
    loads: Vec<Element>,
    speed_rpm: f64,
    power_kw: Option<f64>,
    arrangement: Option<Arrangement>,
    induced_rule: Option<InducedRule>,
}
const _: fn(f64, f64, Vec<Element>, f64) -> ShaftInput = ShaftInput::new;

implements!(ShaftLoads: Clone, Debug, PartialEq, Serialize);
fields! { ShaftLoads;
    a: Reaction,
    b: Reaction,
    forces: Vec<Force>,
    axial_kn: f64,
    system_l10_h: Option<f64>,
    system_lnm_h: Option<f64>,
}

#[test]
fn every_code_stays() {
    assert_codes! { ElementKind, "element.";
        Force = "force", ToothedBelt = "toothed_belt", VBelt = "v_belt", TensionedFlatBelt = "tensioned_flat_belt",
        FlatBelt = "flat_belt", Chain = "chain", DrivenGear = "driven_gear", DrivingGear = "driving_gear",
    }
    assert_codes! { Arrangement, "arrangement.";
        LocatingA = "locating_a", LocatingB = "locating_b", BackToBack = "back_to_back", FaceToFace = "face_to_face",
    }
}

#[test]
fn every_input_keeps_its_key_unit_and_range() {
    assert_takes(loads::ANGLE, "angle_deg", Unit::Degree, -360.0..=360.0);
    assert_takes(loads::ARM, "arm_mm", Unit::Millimetre, -20000.0..=20000.0);
    assert_takes(loads::AXIAL_FORCE, "axial_kn", Unit::Kilonewton, -100000.0..=100000.0);
    assert_takes(loads::DIAMETER, "diameter_mm", Unit::Millimetre, 1.0..=20000.0);
    assert_takes(loads::DRIVE_FACTOR, "factor", Unit::One, 1.0..=10.0);
    assert_takes(loads::FORCE, "radial_kn", Unit::Kilonewton, -100000.0..=100000.0);
    assert_takes(loads::HELIX_ANGLE, "helix_angle_deg", Unit::Degree, -60.0..=60.0);
    assert_takes(loads::POSITION, "position_mm", Unit::Millimetre, -100000.0..=100000.0);
    assert_takes(loads::POWER, "power_kw", Unit::Kilowatt, 0.0..=100000.0);
    assert_takes(loads::PRESSURE_ANGLE, "pressure_angle_deg", Unit::Degree, 0.0..=45.0);
    assert_takes(loads::POSITION_A, "position_a_mm", Unit::Millimetre, -100000.0..=100000.0);
    assert_takes(loads::POSITION_B, "position_b_mm", Unit::Millimetre, -100000.0..=100000.0);
}
