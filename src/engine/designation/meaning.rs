//! What a part of a designation can mean.

use crate::codes;

codes! {
    /// What one part of a designation says. Its text may mention the part's `{value}`.
    pub enum Meaning in "meaning" {
        Unknown = "unknown",
        UnknownNumber = "unknown_number",
        OtherSize = "other_size",
        MakersPrefix = "makers_prefix",
        Ribs = "ribs",
        Series = "series",
        BoreCode = "bore_code",
        BoreInMillimetres = "bore_in_mm",
        Iso355Series = "iso_355_series",
        Duty = "duty",
        MetricDuty = "metric_duty",
        Cone = "cone",
        Cup = "cup",
        Taper = "taper",
        Taper30 = "taper_30",
        ClearanceSmaller = "clearance_smaller",
        ClearanceNormal = "clearance_normal",
        ClearanceGreater = "clearance_greater",
        ClearanceMotor = "clearance_motor",
        ClearanceSpecial = "clearance_special",
        AxialClearance = "axial_clearance",
        Stabilised = "stabilised",
        PrecisionNormal = "precision_normal",
        Precision = "precision",
        AbmaClass = "abma_class",
        RunoutInner = "runout_inner",
        RunoutOuter = "runout_outer",
        RunoutBoth = "runout_both",
        RunoutMarked = "runout_marked",
        CloseBore = "close_bore",
        CloseOutside = "close_outside",
        CloseWidth = "close_width",
        WidthTolerance = "width_tolerance",
        OversizeBore = "oversize_bore",
        SteelCage = "steel_cage",
        PinCage = "pin_cage",
        BrassCage = "brass_cage",
        BrassRollerGuided = "brass_roller_guided",
        BrassRingGuided = "brass_ring_guided",
        BrassTwoPiece = "brass_two_piece",
        PolyamideCage = "polyamide_cage",
        OneShield = "one_shield",
        TwoShields = "two_shields",
        OneSeal = "one_seal",
        TwoSeals = "two_seals",
        TwoLightSeals = "two_light_seals",
        Groove = "groove",
        OuterHoles = "outer_holes",
        CounterboredHoles = "counterbored_holes",
        PluggedHoles = "plugged_holes",
        NoHoles = "no_holes",
        InnerGroove = "inner_groove",
        InnerHoles = "inner_holes",
        LiftingHoles = "lifting_holes",
        SnapGroove = "snap_groove",
        SnapRing = "snap_ring",
        LocatingSlot = "locating_slot",
        Flange = "flange",
        InnerChamfer = "inner_chamfer",
        OuterChamfer = "outer_chamfer",
        BothChamfers = "both_chamfers",
        CaseHardened = "case_hardened",
        CaseHardenedRings = "case_hardened_rings",
        CaseHardenedInner = "case_hardened_inner",
        CaseHardenedOuter = "case_hardened_outer",
        CaseHardenedRollers = "case_hardened_rollers",
        TreatedRings = "treated_rings",
        TreatedInner = "treated_inner",
        AccurateTreated = "accurate_treated",
        Coated = "coated",
        Crowned = "crowned",
        Inspected = "inspected",
        Vibrating = "vibrating",
        Pinion = "pinion",
        InternalDesign = "internal_design",
        XLife = "x_life",
        ContactGeometry = "contact_geometry",
        MoreMisalignment = "more_misalignment",
        SteepAngle = "steep_angle",
        ContactAngle = "contact_angle",
        IsoDimensions = "iso_dimensions",
        Universal = "universal",
        FaceToFace = "face_to_face",
        BackToBack = "back_to_back",
        Tandem = "tandem",
        PairWidth = "pair_width",
    }
}

impl Meaning {
    /// Whether the part belongs to the basic number, which fixes the bearing's size.
    pub(crate) fn is_basic(self) -> bool {
        use Meaning::*;
        matches!(
            self,
            UnknownNumber
                | MakersPrefix
                | Ribs
                | Series
                | BoreCode
                | BoreInMillimetres
                | Iso355Series
                | Duty
                | MetricDuty
                | Cone
                | Cup
        )
    }

    /// Whether a bearing with this part and one without it differ in dimensions or load factors.
    pub(crate) fn changes_the_bearing(self) -> bool {
        matches!(
            self,
            Self::FaceToFace
                | Self::BackToBack
                | Self::Tandem
                | Self::PairWidth
                | Self::Flange
                | Self::SteepAngle
                | Self::OtherSize
        )
    }

    pub(crate) fn cage(self) -> Option<crate::bearing::Cage> {
        use crate::bearing::Cage;
        match self {
            Self::SteelCage | Self::PinCage => Some(Cage::Steel),
            Self::BrassCage | Self::BrassRollerGuided | Self::BrassRingGuided | Self::BrassTwoPiece => {
                Some(Cage::Brass)
            }
            Self::PolyamideCage => Some(Cage::Polyamide),
            _ => None,
        }
    }
}
