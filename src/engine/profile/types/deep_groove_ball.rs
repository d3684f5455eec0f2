//! Single row deep groove ball bearings.

use crate::profile::*;
use crate::sources::{ISO_5753, SKF_2018, SKF_ONLINE};
use crate::vocabulary::Property::F0;
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Ball,
        direction: Direction::Radial,
        rows: Rows::One,
        rings: Rings::Joined,
        contact_angle_deg: Some(0.0),
    },
    naming: Naming {
        prefixes: &[""],
        series: &[60, 62, 63, 64, 68, 69, 160, 161, 618, 619, 622, 623, 630],
        is_often_large: false,
        seals_keep_values: true,
        spellings: Spellings::SealCodes,
    },
    life: LifeRules {
        factors: LoadFactors::Varying(VaryingFactors::ByRelativeLoad),
        radial_limit: RadialLimit::Unlimited,
        axial_limit: AxialLimit::Groove,
        static_safety: StaticSafety::ByRunning,
        minimum_load: MinimumLoad { share: 0.01, explorer_share: None, of_static_rating: false, source: SKF_ONLINE },
        high_speed_factor: Some(2.5),
        tilt: Tilt::Minutes { safe: 4.0, limit: 4.0 },
    },
    fits: FitRules {
        seats: SeatRules::Radial,
        gripping_shaft: Some(Table { family: "ball", source: SKF_2018 }),
        ring_tolerances: RingTolerances::Radial,
        clearance: Clearance::Classes {
            cylindrical_bore: Table { family: "deep_groove_ball", source: ISO_5753 },
            tapered_bore: None,
            c3_above_mm: None,
        },
    },
    mounting: MountingRules { on_taper: OnTaper::NotCovered, tapers: Tapers::NotCovered, sleeves_indexed_by: None },
    lubrication: LubricationRules {
        interval_factor: 10.0,
        grease_life_factor: 25.0,
        friction: Range::new(0.0010, 0.0015),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: None,
        has_coarse_masses: false,
    },
    estimate: Estimate::TypicalBalls,
    plausible: Plausible {
        static_pressure: Range::new(0.003, 0.045),
        c_to_c0: Range::new(0.3, 4.0),
        c0_to_pu: Range::new(12.0, 70.0),
        factors_times_e: &[],
        coded_series: &[60, 62, 63, 64, 68, 69, 160, 618, 619, 622, 623, 630],
        rated_like: BearingType::DeepGrooveBall,
    },
    pages: Pages {
        insides: Insides::BallInGrooves,
        design: &[DesignChoice::Sealing],
        factors: &[F0],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[F0],
        bundled: Bundled::EstimatedRatings,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.deep_groove"), mounting: None },
};
