//! The kinds of accessory, and what describes them.

use crate::codes;

codes! {
    pub enum AccessoryKind in "accessory" {
        AdapterSleeve = "adapter_sleeve",
        WithdrawalSleeve = "withdrawal_sleeve",
        LockNut = "lock_nut",
        LockWasher = "lock_washer",
        LockingPlate = "locking_plate",
        HydraulicNut = "hydraulic_nut",
        /// A bearing packed with its sleeve.
        Kit = "kit",
    }
}

codes! {
    /// A number that describes an accessory. The code is its column in the catalogue and its key in the JavaScript API.
    ///
    /// A `Dimension` has only the maker's letter, because the drawing that explains it is not in the source.
    pub enum Measure in "measure" {
        Shaft = "shaft_mm",
        Bore = "bore_mm",
        Outside = "outside_mm",
        Length = "length_mm",
        LengthBeforeMounting = "length_before_mounting_mm",
        Width = "width_mm",
        Thickness = "thickness_mm",
        ThreadLength = "thread_length_mm",
        NutOutside = "nut_outside_mm",
        NutWidth = "nut_width_mm",
        NutAndPlateWidth = "nut_and_plate_width_mm",
        FaceDiameter = "face_diameter_mm",
        SlotWidth = "slot_width_mm",
        SlotDepth = "slot_depth_mm",
        HoleCircle = "hole_circle_mm",
        HoleDepth = "hole_depth_mm",
        HoleDiameter = "hole_diameter_mm",
        InnerTabWidth = "inner_tab_width_mm",
        OuterTabWidth = "outer_tab_width_mm",
        TabCount = "tab_count",
        OilHoleOffset = "oil_hole_offset_mm",
        OilThreadDepth = "oil_thread_depth_mm",
        Stroke = "stroke_mm",
        PistonArea = "piston_area_mm2",
        DimensionA = "dimension_a_mm",
        DimensionD6 = "dimension_d6_mm",
        DimensionE = "dimension_e_mm",
        DimensionE1 = "dimension_e1_mm",
        DimensionI = "dimension_i_mm",
        DimensionK = "dimension_k_mm",
        DimensionL2 = "dimension_l2_mm",
        DimensionL3 = "dimension_l3_mm",
        DimensionR = "dimension_r_mm",
        DimensionU = "dimension_u_mm",
        Mass = "mass_kg",
    }
}

codes! {
    /// What describes an accessory and is written rather than measured.
    pub enum Marking in "marking" {
        /// The shaft of an inch sleeve, as a fraction: `1 15/16`.
        ShaftInch = "shaft_inch",
        Thread = "thread",
        HoleThread = "hole_thread",
        OilThread = "oil_thread",
        /// The clearance class of the bearing in a kit.
        Clearance = "clearance",
    }
}
