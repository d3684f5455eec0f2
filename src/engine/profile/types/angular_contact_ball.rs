//! Angular contact ball bearings, of one row or two.

use crate::profile::*;
use crate::sources::{SKF_2018, SKF_ONLINE};
use crate::vocabulary::Property::{ContactAngle, F0, LoadCentre};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Ball,
        direction: Direction::Radial,
        rows: Rows::OneOrTwoOblique,
        rings: Rings::Joined,
        contact_angle_deg: None,
    },
    naming: Naming {
        prefixes: &[""],
        series: &[32, 33, 70, 72, 73, 74, 718, 719],
        is_often_large: false,
        seals_keep_values: false,
        spellings: Spellings::NotCovered,
    },
    life: LifeRules {
        factors: LoadFactors::Varying(VaryingFactors::ByTabledAngle),
        radial_limit: RadialLimit::Unlimited,
        axial_limit: AxialLimit::NotCovered,
        static_safety: StaticSafety::ByRunning,
        minimum_load: MinimumLoad { share: 0.01, explorer_share: None, of_static_rating: false, source: SKF_ONLINE },
        high_speed_factor: Some(1.5),
        tilt: Tilt::Minutes { safe: 0.0, limit: 4.0 },
    },
    fits: FitRules {
        seats: SeatRules::Radial,
        gripping_shaft: Some(Table { family: "ball", source: SKF_2018 }),
        ring_tolerances: RingTolerances::Radial,
        clearance: Clearance::SetOnMounting,
    },
    mounting: MountingRules { on_taper: OnTaper::NeverTapered, tapers: Tapers::NotCovered, sleeves_indexed_by: None },
    lubrication: LubricationRules {
        interval_factor: 1.0,
        grease_life_factor: 2.0,
        friction: Range::new(0.0012, 0.0020),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: None,
        has_coarse_masses: false,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.003, 0.045),
        c_to_c0: Range::new(0.3, 4.0),
        c0_to_pu: Range::new(12.0, 70.0),
        factors_times_e: &[],
        coded_series: &[32, 33, 70, 72, 73, 74, 718, 719],
        rated_like: BearingType::DeepGrooveBall,
    },
    pages: Pages {
        insides: Insides::BallAtAngle,
        design: &[DesignChoice::Sealing],
        factors: &[ContactAngle],
        rare_factors: &[F0],
        takes_rating_90: false,
        shaft_values: &[ContactAngle, F0, LoadCentre],
        bundled: Bundled::SizesOnly,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.angular"), mounting: Some(key!("mounting.for_angular")) },
};
