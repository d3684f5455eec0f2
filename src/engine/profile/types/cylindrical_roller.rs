//! Single row cylindrical roller bearings.

use crate::profile::*;
use crate::sources::{ISO_76, ISO_281, ISO_5753, SKF_2018, SKF_ONLINE};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Roller,
        direction: Direction::Radial,
        rows: Rows::One,
        rings: Rings::Separable,
        contact_angle_deg: Some(0.0),
    },
    naming: Naming {
        prefixes: &["N", "NU", "NJ", "NUP"],
        series: &[2, 3, 4, 10, 22, 23],
        is_often_large: false,
        seals_keep_values: false,
        spellings: Spellings::NotCovered,
    },
    life: LifeRules {
        factors: LoadFactors::Fixed {
            dynamic: FixedFactors { x: 1.0, y: 0.0, source: ISO_281 },
            at_rest: FixedFactors { x: 1.0, y: 0.0, source: ISO_76 },
            reason: key!("life.radial_only"),
        },
        radial_limit: RadialLimit::Unlimited,
        axial_limit: AxialLimit::Ribs,
        static_safety: StaticSafety::ByRunning,
        minimum_load: MinimumLoad { share: 0.02, explorer_share: None, of_static_rating: false, source: SKF_ONLINE },
        high_speed_factor: Some(2.0),
        tilt: Tilt::Minutes { safe: 4.0, limit: 4.0 },
    },
    fits: FitRules {
        seats: SeatRules::Radial,
        gripping_shaft: Some(Table { family: "cylindrical", source: SKF_2018 }),
        ring_tolerances: RingTolerances::Radial,
        clearance: Clearance::Classes {
            cylindrical_bore: Table { family: "cylindrical_roller", source: ISO_5753 },
            tapered_bore: None,
            c3_above_mm: None,
        },
    },
    mounting: MountingRules { on_taper: OnTaper::NotCovered, tapers: Tapers::NotCovered, sleeves_indexed_by: None },
    lubrication: LubricationRules {
        interval_factor: 5.0,
        grease_life_factor: 15.0,
        friction: Range::new(0.0008, 0.0012),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: Some(150.0),
        has_coarse_masses: false,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.015, 0.14),
        c_to_c0: Range::new(0.22, 1.6),
        c0_to_pu: Range::new(5.0, 25.0),
        factors_times_e: &[],
        coded_series: &[2, 3, 4, 10, 22, 23],
        rated_like: BearingType::TaperedRoller,
    },
    pages: Pages {
        insides: Insides::Cylinder,
        design: &[DesignChoice::Ribs],
        factors: &[],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[],
        bundled: Bundled::SizesOnly,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.cylindrical"), mounting: Some(key!("mounting.for_cylindrical")) },
};
