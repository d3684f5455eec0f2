//! Single row tapered roller bearings, metric and inch.

use crate::profile::*;
use crate::sources::{SKF_GENERAL, SKF_TAPERED};
use crate::vocabulary::Property::{E, LoadCentre, Y, Y0};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Roller,
        direction: Direction::Radial,
        rows: Rows::OneOblique { pair: BearingType::TaperedPair },
        rings: Rings::ConeAndCup,
        contact_angle_deg: None,
    },
    naming: Naming {
        prefixes: &[""],
        series: &[302, 303, 313, 320, 322, 323, 329, 330, 331, 332],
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
            share: 0.02,
            explorer_share: Some(0.017),
            of_static_rating: false,
            source: SKF_TAPERED,
        },
        high_speed_factor: Some(2.0),
        tilt: Tilt::Minutes { safe: 2.0, limit: 4.0 },
    },
    fits: FitRules {
        seats: SeatRules::Adjusted,
        gripping_shaft: Some(Table { family: "tapered", source: SKF_GENERAL }),
        ring_tolerances: RingTolerances::TaperedOrInch,
        clearance: Clearance::SetOnMounting,
    },
    mounting: MountingRules { on_taper: OnTaper::NeverTapered, tapers: Tapers::NotCovered, sleeves_indexed_by: None },
    lubrication: LubricationRules {
        interval_factor: 1.0,
        grease_life_factor: 2.0,
        friction: Range::new(0.0017, 0.0025),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: None,
        has_coarse_masses: false,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.015, 0.14),
        c_to_c0: Range::new(0.22, 1.6),
        c0_to_pu: Range::new(5.0, 25.0),
        factors_times_e: &[(Y, 0.6), (Y0, 0.33)],
        coded_series: &[302, 303, 313, 320, 322, 323, 329, 330, 331, 332],
        rated_like: BearingType::TaperedRoller,
    },
    pages: Pages {
        insides: Insides::Cones,
        design: &[DesignChoice::Inch],
        factors: &[E, Y, Y0],
        rare_factors: &[],
        takes_rating_90: true,
        shaft_values: &[E, Y, LoadCentre],
        bundled: Bundled::Ratings,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.tapered"), mounting: Some(key!("mounting.for_tapered")) },
};
