//! The types of bearing, their numbers and their designs.

use crate::codes;

codes! {
    pub enum BearingType in "type" {
        DeepGrooveBall = "deep_groove_ball",
        AngularContactBall = "angular_contact_ball",
        SelfAligningBall = "self_aligning_ball",
        CylindricalRoller = "cylindrical_roller",
        TaperedRoller = "tapered_roller",
        TaperedPair = "tapered_pair",
        SphericalRoller = "spherical_roller",
        ThrustBall = "thrust_ball",
        SphericalThrust = "spherical_thrust",
    }
}

codes! {
    /// A number that describes a bearing. The code is its column in the catalogue and its key in the JavaScript API.
    pub enum Property in "property" {
        Bore = "bore_mm",
        Outside = "outside_mm",
        /// The overall width: B, or T of a tapered bearing or pair, or H of a thrust bearing.
        Width = "width_mm",
        DynamicRating = "c_kn",
        /// The dynamic rating for 90 million revolutions, as inch tapered bearings are often quoted.
        Rating90 = "c90_kn",
        StaticRating = "c0_kn",
        FatigueLimit = "pu_kn",
        E = "e",
        Y = "y",
        Y1 = "y1",
        Y2 = "y2",
        Y0 = "y0",
        F0 = "f0",
        ContactAngle = "contact_angle_deg",
        /// The thermal reference speed; with oil, where the maker gives two.
        ReferenceSpeed = "reference_rpm",
        GreaseReferenceSpeed = "reference_grease_rpm",
        LimitingSpeed = "limiting_rpm",
        Mass = "mass_kg",
        /// Timken's Cg.
        GeometryFactor = "geometry_factor",
        Misalignment = "misalignment_deg",
        InnerWidth = "inner_width_mm",
        OuterWidth = "outer_width_mm",
        InnerShoulder = "inner_shoulder_mm",
        OuterShoulder = "outer_shoulder_mm",
        InnerChamfer = "inner_chamfer_mm",
        OuterChamfer = "outer_chamfer_mm",
        SpacerChamfer = "spacer_chamfer_mm",
        LoadCentre = "load_centre_mm",
        FlangeDiameter = "flange_diameter_mm",
        FlangeWidth = "flange_width_mm",
        BallProtrusion = "ball_protrusion_mm",
        LubricationGroove = "lubrication_groove_mm",
        LubricationHole = "lubrication_hole_mm",
        ShaftShoulderMin = "shaft_shoulder_min_mm",
        ShaftShoulderMax = "shaft_shoulder_max_mm",
        HousingShoulderMin = "housing_shoulder_min_mm",
        HousingShoulderMax = "housing_shoulder_max_mm",
        HousingReliefMin = "housing_relief_min_mm",
        CageGapA = "cage_gap_a_min_mm",
        CageGapB = "cage_gap_b_min_mm",
        ShaftFilletMax = "shaft_fillet_max_mm",
        HousingFilletMax = "housing_fillet_max_mm",
        SpacerFilletMax = "spacer_fillet_max_mm",
    }
}

codes! {
    /// How the two bearings of a pair stand to each other.
    pub enum Pairing in "pairing" {
        FaceToFace = "DF",
        BackToBack = "DB",
        Tandem = "DT",
    }
}

codes! {
    /// Which ring of a cylindrical roller bearing has ribs.
    pub enum Ribs {
        N = "N",
        Nu = "NU",
        Nj = "NJ",
        Nup = "NUP",
    }
}
