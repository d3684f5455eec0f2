//! Self-aligning ball bearings.

use crate::profile::*;
use crate::sources::{SKF_2018, SKF_SELF_ALIGNING};
use crate::vocabulary::Maker;
use crate::vocabulary::Property::{E, Y0, Y1, Y2};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Ball,
        direction: Direction::Radial,
        rows: Rows::TwoOpposed,
        rings: Rings::Joined,
        contact_angle_deg: None,
    },
    naming: Naming {
        prefixes: &[""],
        series: &[10, 12, 13, 22, 23, 112, 130, 139],
        is_often_large: false,
        seals_keep_values: false,
        spellings: Spellings::NotCovered,
    },
    life: LifeRules {
        factors: LoadFactors::Varying(VaryingFactors::ByTangent),
        radial_limit: RadialLimit::Unlimited,
        axial_limit: AxialLimit::NotCovered,
        static_safety: StaticSafety::ByRunning,
        minimum_load: MinimumLoad {
            share: 0.01,
            explorer_share: None,
            of_static_rating: true,
            source: SKF_SELF_ALIGNING,
        },
        high_speed_factor: None,
        tilt: Tilt::NotCovered,
    },
    fits: FitRules {
        seats: SeatRules::Radial,
        gripping_shaft: Some(Table { family: "ball", source: SKF_2018 }),
        ring_tolerances: RingTolerances::Radial,
        clearance: Clearance::Classes {
            cylindrical_bore: Table { family: "self_aligning", source: SKF_SELF_ALIGNING.table("5") },
            tapered_bore: Some(Table { family: "self_aligning_tapered", source: SKF_SELF_ALIGNING.table("5") }),
            // The series 130 and 139.
            c3_above_mm: Some(140.0),
        },
    },
    mounting: MountingRules {
        on_taper: OnTaper::NutAngle,
        tapers: Tapers::OneIn12,
        sleeves_indexed_by: Some(Maker::Skf),
    },
    lubrication: LubricationRules {
        // URB lists no self-aligning ball bearings; SKF's method treats them as it treats deep groove ones.
        interval_factor: 10.0,
        grease_life_factor: 25.0,
        friction: Range::new(0.0008, 0.0012),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::SkfMt47OrMt33,
        timken_stable_c: None,
        has_coarse_masses: false,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.0015, 0.025),
        c_to_c0: Range::new(0.9, 6.5),
        c0_to_pu: Range::new(14.0, 45.0),
        factors_times_e: &[(Y1, 0.63), (Y2, 0.975), (Y0, 0.66)],
        coded_series: &[12, 13, 14, 22, 23, 112, 130, 139],
        rated_like: BearingType::SelfAligningBall,
    },
    pages: Pages {
        insides: Insides::BallsInSphere,
        design: &[DesignChoice::Sealing],
        factors: &[E, Y1, Y2, Y0],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[E, Y1, Y2],
        bundled: Bundled::Ratings,
        has_lost_factors: true,
    },
    texts: Texts { guide: key!("guide.self_aligning"), mounting: None },
};
