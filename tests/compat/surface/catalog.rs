//! `raceway::catalog`.

use std::fmt::Debug;

use raceway::catalog::invariants::{Cause, Flaw};
use raceway::catalog::{self, Accessory, AccessoryKind, Correction, CorrectionReason, Marking, Measure, invariants};
use raceway::{Bearing, Property, Range, Unit, Working};
use serde::Serialize;

const _: fn() -> &'static [Accessory] = catalog::accessories;
const _: fn(&str) -> Option<&'static Accessory> = catalog::accessory;
const _: fn() -> &'static [Bearing] = catalog::bearings;
const _: fn(&str) -> Vec<&'static Correction> = catalog::corrections;
const _: fn(&mut Bearing, &mut Working) = catalog::estimate_ratings;
const _: fn(&Bearing) -> Vec<&'static Accessory> = catalog::accessories_for;
const _: fn(&Accessory) -> Vec<&'static Bearing> = catalog::bearings_for;
const _: fn(&Bearing, Option<&str>) -> Option<&'static Accessory> = catalog::chosen_sleeve;
const _: fn(&Bearing) -> Vec<&'static Accessory> = catalog::sleeves_for;
const _: fn(&Bearing) -> Vec<Flaw> = invariants::check;

implements!(Accessory: Clone, Debug, PartialEq, Serialize);
fields! { Accessory;
    designation: &'static str,
    kind: AccessoryKind,
    maker: Option<&'static str>,
    source: &'static str,
    name_only: bool,
    hydraulic: bool,
    measures: Vec<(Measure, f64)>,
    markings: Vec<(Marking, &'static str)>,
    nut: Option<&'static str>,
    lock: Option<&'static str>,
    hydraulic_nut: Option<&'static str>,
    bearing: Option<&'static str>,
    sleeve: Option<&'static str>,
}
const _: fn(&Accessory, Measure) -> Option<f64> = Accessory::measure;
const _: fn(&Accessory, Marking) -> Option<&'static str> = Accessory::marking;

fn accessory_companions(it: &Accessory) -> impl Iterator<Item = &'static Accessory> + use<> {
    Accessory::companions(it)
}

const _: fn(Measure) -> Unit = Measure::unit;

implements!(Correction: Clone, Debug, PartialEq, Serialize);
fields! { Correction;
    column: &'static str,
    printed: Option<&'static str>,
    used: Option<&'static str>,
    reason: CorrectionReason,
    evidence: &'static str,
}

implements!(Flaw: Clone, Copy, Debug, PartialEq, Serialize);
fields! { Flaw;
    cause: Cause,
    property: Property,
    impossible: bool,
    expected: Range,
}

#[test]
fn every_code_stays() {
    assert_codes! { AccessoryKind, "accessory.";
        AdapterSleeve = "adapter_sleeve", WithdrawalSleeve = "withdrawal_sleeve", LockNut = "lock_nut",
        LockWasher = "lock_washer", LockingPlate = "locking_plate", HydraulicNut = "hydraulic_nut", Kit = "kit",
    }
    assert_codes! { Marking, "marking.";
        ShaftInch = "shaft_inch", Thread = "thread", HoleThread = "hole_thread", OilThread = "oil_thread",
        Clearance = "clearance",
    }
    assert_codes! { Measure, "measure.";
        Shaft = "shaft_mm", Bore = "bore_mm", Outside = "outside_mm", Length = "length_mm",
        LengthBeforeMounting = "length_before_mounting_mm", Width = "width_mm", Thickness = "thickness_mm",
        ThreadLength = "thread_length_mm", NutOutside = "nut_outside_mm", NutWidth = "nut_width_mm",
        NutAndPlateWidth = "nut_and_plate_width_mm", FaceDiameter = "face_diameter_mm", SlotWidth = "slot_width_mm",
        SlotDepth = "slot_depth_mm", HoleCircle = "hole_circle_mm", HoleDepth = "hole_depth_mm",
        HoleDiameter = "hole_diameter_mm", InnerTabWidth = "inner_tab_width_mm", OuterTabWidth = "outer_tab_width_mm",
        TabCount = "tab_count", OilHoleOffset = "oil_hole_offset_mm", OilThreadDepth = "oil_thread_depth_mm",
        Stroke = "stroke_mm", PistonArea = "piston_area_mm2", DimensionA = "dimension_a_mm",
        DimensionD6 = "dimension_d6_mm", DimensionE = "dimension_e_mm", DimensionE1 = "dimension_e1_mm",
        DimensionI = "dimension_i_mm", DimensionK = "dimension_k_mm", DimensionL2 = "dimension_l2_mm",
        DimensionL3 = "dimension_l3_mm", DimensionR = "dimension_r_mm", DimensionU = "dimension_u_mm",
        Mass = "mass_kg",
    }
    assert_codes! { CorrectionReason, "correction.";
        Misprint = "misprint", OtherEdition = "other_edition", ScanFault = "scan_fault", SiblingRow = "sibling_row",
        Impossible = "impossible", Unit = "unit", Rebuilt = "rebuilt",
    }
    assert_codes! { Cause, "flaw.";
        OutOfBounds = "out_of_bounds", OutsideNotAboveBore = "outside_not_above_bore", Proportions = "proportions",
        BoreCode = "bore_code", RatingForSize = "rating_for_size", RatingRatio = "rating_ratio",
        FatigueLimit = "fatigue_limit", LoadFactor = "load_factor", Mass = "mass", Shoulder = "shoulder",
    }
}
