//! `raceway::bearing`.

use std::borrow::Cow;
use std::fmt::Debug;

use raceway::bearing::{
    Bearing, BearingType, Cage, ClearanceClass, Pairing, Precision, Property, Ribs, Sealing, Stabilisation, Variant,
};
use raceway::{Bounds, InputError, Unit};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(Property) -> Bounds = Property::bounds;
const _: fn(Property) -> Unit = Property::unit;

const _: fn(Sealing) -> bool = Sealing::is_closed;

implements!(Variant: Clone, Copy, Debug, Default, PartialEq, Serialize, DeserializeOwned);
fields! { Variant;
    tapered_bore: bool,
    taper_30: bool,
    clearance_class: Option<ClearanceClass>,
    axial_clearance_um: Option<f64>,
    precision: Option<Precision>,
    sealing: Option<Sealing>,
    cage: Option<Cage>,
    stabilisation: Option<Stabilisation>,
    pairing: Option<Pairing>,
    ribs: Option<Ribs>,
    lubrication_groove: bool,
    explorer: bool,
    inch: bool,
    flanged: bool,
    extended_inner_ring: bool,
}

const _: fn(BearingType) -> bool = BearingType::has_balls;
const _: fn(BearingType) -> bool = BearingType::is_thrust;
const _: fn(BearingType) -> bool = BearingType::is_radial_ball;
const _: fn(BearingType) -> bool = BearingType::can_have_tapered_bore;

implements!(Bearing: Serialize, DeserializeOwned, Clone, Debug, PartialEq);
fields! { Bearing;
    designation: String,
    kind: BearingType,
    maker: Option<Cow<'static, str>>,
    series: Option<Cow<'static, str>>,
    source: Option<Cow<'static, str>>,
    variant: Variant,
}
const _: fn(&str, BearingType) -> Bearing = Bearing::new;
const _: fn(Bearing, Property, f64) -> Bearing = Bearing::with;
const _: fn(&mut Bearing, Property, f64) = Bearing::set;
const _: fn(&mut Bearing, Property, f64) = Bearing::set_estimate;
const _: fn(&Bearing, Property) -> Option<f64> = Bearing::get;
const _: fn(&Bearing, Property) -> bool = Bearing::is_estimated;

fn bearing_properties(it: &Bearing) -> impl Iterator<Item = (Property, f64)> + '_ {
    Bearing::properties(it)
}

const _: fn(&Bearing) -> Result<f64, InputError> = Bearing::mean_diameter_mm;
const _: fn(&Bearing) -> Result<(), InputError> = Bearing::check;

#[test]
fn every_code_stays() {
    assert_codes! { Property, "property.";
        Bore = "bore_mm", Outside = "outside_mm", Width = "width_mm", DynamicRating = "c_kn", Rating90 = "c90_kn",
        StaticRating = "c0_kn", FatigueLimit = "pu_kn", E = "e", Y = "y", Y1 = "y1", Y2 = "y2", Y0 = "y0", F0 = "f0",
        ContactAngle = "contact_angle_deg", ReferenceSpeed = "reference_rpm",
        GreaseReferenceSpeed = "reference_grease_rpm", LimitingSpeed = "limiting_rpm", Mass = "mass_kg",
        GeometryFactor = "geometry_factor", Misalignment = "misalignment_deg", InnerWidth = "inner_width_mm",
        OuterWidth = "outer_width_mm", InnerShoulder = "inner_shoulder_mm", OuterShoulder = "outer_shoulder_mm",
        InnerChamfer = "inner_chamfer_mm", OuterChamfer = "outer_chamfer_mm", SpacerChamfer = "spacer_chamfer_mm",
        LoadCentre = "load_centre_mm", FlangeDiameter = "flange_diameter_mm", FlangeWidth = "flange_width_mm",
        BallProtrusion = "ball_protrusion_mm", LubricationGroove = "lubrication_groove_mm",
        LubricationHole = "lubrication_hole_mm", ShaftShoulderMin = "shaft_shoulder_min_mm",
        ShaftShoulderMax = "shaft_shoulder_max_mm", HousingShoulderMin = "housing_shoulder_min_mm",
        HousingShoulderMax = "housing_shoulder_max_mm", HousingReliefMin = "housing_relief_min_mm",
        CageGapA = "cage_gap_a_min_mm", CageGapB = "cage_gap_b_min_mm", ShaftFilletMax = "shaft_fillet_max_mm",
        HousingFilletMax = "housing_fillet_max_mm", SpacerFilletMax = "spacer_fillet_max_mm",
    }
    assert_codes! { Cage, "cage."; Steel = "steel", Brass = "brass", Polyamide = "polyamide" }
    assert_codes! { ClearanceClass, "clearance_class."; C2 = "C2", Normal = "CN", C3 = "C3", C4 = "C4", C5 = "C5" }
    assert_codes! { Pairing, "pairing."; FaceToFace = "DF", BackToBack = "DB", Tandem = "DT" }
    assert_codes! { Precision, "precision."; Normal = "normal", P6 = "P6", P5 = "P5" }
    assert_codes! { Ribs, "="; N = "N", Nu = "NU", Nj = "NJ", Nup = "NUP" }
    assert_codes! { Sealing, "sealing.";
        OneShield = "one_shield", OneSeal = "one_seal", Shielded = "shielded", Sealed = "sealed",
    }
    assert_codes! { Stabilisation, "="; S0 = "S0", S1 = "S1", S2 = "S2", S3 = "S3", S4 = "S4" }
    assert_codes! { BearingType, "type.";
        DeepGrooveBall = "deep_groove_ball", AngularContactBall = "angular_contact_ball",
        SelfAligningBall = "self_aligning_ball", CylindricalRoller = "cylindrical_roller",
        TaperedRoller = "tapered_roller", TaperedPair = "tapered_pair", SphericalRoller = "spherical_roller",
        ThrustBall = "thrust_ball", SphericalThrust = "spherical_thrust",
    }
}
