//! Spherical roller thrust bearings.

use crate::profile::*;
use crate::sources::{NSK, SKF_2018, SKF_ONLINE, TIMKEN_THRUST};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Roller,
        direction: Direction::Thrust,
        rows: Rows::One,
        rings: Rings::Separable,
        contact_angle_deg: None,
    },
    naming: Naming {
        prefixes: &[""],
        series: &[292, 293, 294],
        is_often_large: false,
        seals_keep_values: false,
        spellings: Spellings::NotCovered,
    },
    life: LifeRules {
        factors: LoadFactors::Fixed {
            dynamic: FixedFactors { x: 1.2, y: 1.0, source: NSK.equation("5.26") },
            at_rest: FixedFactors { x: 2.7, y: 1.0, source: SKF_ONLINE },
            reason: key!("life.spherical_thrust"),
        },
        radial_limit: RadialLimit::ShareOfAxial(0.55),
        axial_limit: AxialLimit::NotCovered,
        static_safety: StaticSafety::Always(4.0),
        minimum_load: MinimumLoad { share: 0.001, explorer_share: None, of_static_rating: true, source: TIMKEN_THRUST },
        high_speed_factor: None,
        tilt: Tilt::NotCovered,
    },
    fits: FitRules {
        seats: SeatRules::CombinedThrust,
        gripping_shaft: Some(Table { family: "spherical_thrust", source: SKF_2018 }),
        ring_tolerances: RingTolerances::Thrust,
        clearance: Clearance::NoneOfItsOwn,
    },
    mounting: MountingRules { on_taper: OnTaper::NeverTapered, tapers: Tapers::NotCovered, sleeves_indexed_by: None },
    lubrication: LubricationRules {
        interval_factor: 1.0,
        grease_life_factor: 2.0,
        friction: Range::new(0.0020, 0.0025),
        friction_method: FrictionMethod::ByCoefficient,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: None,
        has_coarse_masses: false,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.03, 0.35),
        c_to_c0: Range::new(0.12, 0.7),
        c0_to_pu: Range::new(6.0, 25.0),
        factors_times_e: &[],
        coded_series: &[292, 293, 294],
        rated_like: BearingType::SphericalThrust,
    },
    pages: Pages {
        insides: Insides::BarrelBetweenWashers,
        design: &[],
        factors: &[],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[],
        bundled: Bundled::Nothing,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.spherical_thrust"), mounting: Some(key!("mounting.for_spherical_thrust")) },
};
