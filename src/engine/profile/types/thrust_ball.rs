//! Single direction thrust ball bearings.

use crate::profile::*;
use crate::sources::{ISO_281, NSK, SKF_ONLINE};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Ball,
        direction: Direction::Thrust,
        rows: Rows::One,
        rings: Rings::Separable,
        contact_angle_deg: Some(90.0),
    },
    naming: Naming {
        prefixes: &[""],
        series: &[511, 512, 513, 514],
        is_often_large: false,
        seals_keep_values: false,
        spellings: Spellings::NotCovered,
    },
    life: LifeRules {
        factors: LoadFactors::Fixed {
            dynamic: FixedFactors { x: 0.0, y: 1.0, source: ISO_281 },
            at_rest: FixedFactors { x: 0.0, y: 1.0, source: NSK.equation("5.32") },
            reason: key!("life.axial_only"),
        },
        radial_limit: RadialLimit::Zero,
        axial_limit: AxialLimit::NotCovered,
        static_safety: StaticSafety::ByRunning,
        minimum_load: MinimumLoad { share: 0.01, explorer_share: None, of_static_rating: false, source: SKF_ONLINE },
        high_speed_factor: None,
        tilt: Tilt::Minutes { safe: 0.0, limit: 4.0 },
    },
    fits: FitRules {
        seats: SeatRules::AxialOnly,
        gripping_shaft: None,
        ring_tolerances: RingTolerances::Thrust,
        clearance: Clearance::NoneOfItsOwn,
    },
    mounting: MountingRules { on_taper: OnTaper::NeverTapered, tapers: Tapers::NotCovered, sleeves_indexed_by: None },
    lubrication: LubricationRules {
        interval_factor: 1.0,
        grease_life_factor: 2.0,
        friction: Range::new(0.0010, 0.0015),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: None,
        has_coarse_masses: false,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.03, 0.35),
        c_to_c0: Range::new(0.08, 1.2),
        c0_to_pu: Range::new(18.0, 90.0),
        factors_times_e: &[],
        coded_series: &[511, 512, 513, 514],
        rated_like: BearingType::ThrustBall,
    },
    pages: Pages {
        insides: Insides::BallBetweenWashers,
        design: &[],
        factors: &[],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[],
        bundled: Bundled::SizesOnly,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.thrust_ball"), mounting: Some(key!("mounting.for_thrust_ball")) },
};
