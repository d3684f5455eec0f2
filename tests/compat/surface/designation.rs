//! `raceway::designation`.

use std::fmt::Debug;

use raceway::bearing::Variant;
use raceway::designation::{self, Designation, MakersName, Meaning, Part};
use raceway::{Bearing, BearingType, Value};
use serde::Serialize;

const _: fn(&str) -> String = designation::with_taper;

implements!(MakersName: Clone, Debug, PartialEq, Serialize);
fields! { MakersName;
    maker: &'static str,
    designation: String,
    left_out: Vec<String>,
}

implements!(Designation: Clone, Debug);
const _: fn(&str) -> Designation = Designation::read;
const _: fn(&Bearing) -> Designation = Designation::of_bearing;
const _: fn(&Designation) -> Option<&'static str> = Designation::maker;
const _: fn(&Designation) -> Option<BearingType> = Designation::kind;
const _: fn(&Designation) -> Option<f64> = Designation::bore_mm;
const _: fn(&Designation) -> [bool; 2] = Designation::metric_rings;
const _: fn(&Designation, &Bearing) -> bool = Designation::is_inch;
const _: fn(&Designation) -> Vec<Part> = Designation::parts;
const _: fn(&Designation) -> Variant = Designation::variant;
const _: fn(&Designation, &mut Bearing) = Designation::apply;

implements!(Part: Clone, Debug, PartialEq, Serialize);
fields! { Part;
    text: String,
    meaning: Meaning,
    value: Option<Value>,
    timken: Option<&'static str>,
}

#[test]
fn every_code_stays() {
    assert_codes! { Meaning, "meaning.";
        Unknown = "unknown", UnknownNumber = "unknown_number", OtherSize = "other_size",
        MakersPrefix = "makers_prefix", Ribs = "ribs", Series = "series", BoreCode = "bore_code",
        BoreInMillimetres = "bore_in_mm", Iso355Series = "iso_355_series", Duty = "duty", MetricDuty = "metric_duty",
        Cone = "cone", Cup = "cup", Taper = "taper", Taper30 = "taper_30", ClearanceSmaller = "clearance_smaller",
        ClearanceNormal = "clearance_normal", ClearanceGreater = "clearance_greater",
        ClearanceMotor = "clearance_motor", ClearanceSpecial = "clearance_special", AxialClearance = "axial_clearance",
        Stabilised = "stabilised", PrecisionNormal = "precision_normal", Precision = "precision",
        AbmaClass = "abma_class", RunoutInner = "runout_inner", RunoutOuter = "runout_outer",
        RunoutBoth = "runout_both", RunoutMarked = "runout_marked", CloseBore = "close_bore",
        CloseOutside = "close_outside", CloseWidth = "close_width", WidthTolerance = "width_tolerance",
        OversizeBore = "oversize_bore", SteelCage = "steel_cage", PinCage = "pin_cage", BrassCage = "brass_cage",
        BrassRollerGuided = "brass_roller_guided", BrassRingGuided = "brass_ring_guided",
        BrassTwoPiece = "brass_two_piece", PolyamideCage = "polyamide_cage", OneShield = "one_shield",
        TwoShields = "two_shields", OneSeal = "one_seal", TwoSeals = "two_seals", TwoLightSeals = "two_light_seals",
        Groove = "groove", OuterHoles = "outer_holes", CounterboredHoles = "counterbored_holes",
        PluggedHoles = "plugged_holes", NoHoles = "no_holes", InnerGroove = "inner_groove", InnerHoles = "inner_holes",
        LiftingHoles = "lifting_holes", SnapGroove = "snap_groove", SnapRing = "snap_ring",
        LocatingSlot = "locating_slot", Flange = "flange", InnerChamfer = "inner_chamfer",
        OuterChamfer = "outer_chamfer", BothChamfers = "both_chamfers", CaseHardened = "case_hardened",
        CaseHardenedRings = "case_hardened_rings", CaseHardenedInner = "case_hardened_inner",
        CaseHardenedOuter = "case_hardened_outer", CaseHardenedRollers = "case_hardened_rollers",
        TreatedRings = "treated_rings", TreatedInner = "treated_inner", AccurateTreated = "accurate_treated",
        Coated = "coated", Crowned = "crowned", Inspected = "inspected", Vibrating = "vibrating", Pinion = "pinion",
        InternalDesign = "internal_design", XLife = "x_life", ContactGeometry = "contact_geometry",
        MoreMisalignment = "more_misalignment", SteepAngle = "steep_angle", ContactAngle = "contact_angle",
        IsoDimensions = "iso_dimensions", Universal = "universal", FaceToFace = "face_to_face",
        BackToBack = "back_to_back", Tandem = "tandem", PairWidth = "pair_width",
    }
}
