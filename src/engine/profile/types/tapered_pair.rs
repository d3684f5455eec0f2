//! Matched pairs of tapered roller bearings.

use crate::profile::*;
use crate::sources::SKF_TAPERED;
use crate::vocabulary::Property::{E, Y0, Y1, Y2};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Roller,
        direction: Direction::Radial,
        rows: Rows::MatchedPair { single: BearingType::TaperedRoller },
        rings: Rings::ConeAndCup,
        contact_angle_deg: None,
    },
    naming: Naming {
        prefixes: &[""],
        // A pair has its bearings' number, and a suffix that tells how they stand.
        series: &[],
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
        high_speed_factor: None,
        tilt: Tilt::Minutes { safe: 0.0, limit: 4.0 },
    },
    fits: FitRules {
        seats: SeatRules::MatchedPair,
        gripping_shaft: Some(Table { family: "pair", source: SKF_TAPERED }),
        ring_tolerances: RingTolerances::Tapered,
        clearance: Clearance::MatchedPair,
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
        factors_times_e: &[(Y1, 0.675), (Y2, 1.005), (Y0, 0.66)],
        coded_series: &[302, 303, 313, 320, 322, 323, 329, 330, 331, 332],
        rated_like: BearingType::TaperedPair,
    },
    pages: Pages {
        insides: Insides::Cones,
        design: &[DesignChoice::Pairing, DesignChoice::Inch],
        factors: &[E, Y1, Y2, Y0],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[E, Y1, Y2],
        bundled: Bundled::Ratings,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.tapered_pair"), mounting: Some(key!("mounting.for_pair")) },
};
