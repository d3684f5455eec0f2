//! Spherical roller bearings.

use crate::profile::*;
use crate::sources::{SKF_ONLINE, TIMKEN};
use crate::vocabulary::Maker;
use crate::vocabulary::Property::{E, Y0, Y1, Y2};
use crate::{Range, key};

pub(super) const PROFILE: Profile = Profile {
    shape: Shape {
        element: Element::Roller,
        direction: Direction::Radial,
        rows: Rows::TwoOpposed,
        rings: Rings::Joined,
        contact_angle_deg: None,
    },
    naming: Naming {
        prefixes: &[""],
        series: &[213, 222, 223, 230, 231, 232, 233, 238, 239, 240, 241, 248, 249, 262, 263],
        is_often_large: true,
        seals_keep_values: false,
        spellings: Spellings::SphericalCodes,
    },
    life: LifeRules {
        factors: LoadFactors::Varying(VaryingFactors::ByTangent),
        radial_limit: RadialLimit::Unlimited,
        axial_limit: AxialLimit::NotCovered,
        static_safety: StaticSafety::ByRunning,
        minimum_load: MinimumLoad { share: 0.01, explorer_share: None, of_static_rating: true, source: SKF_ONLINE },
        high_speed_factor: Some(1.5),
        tilt: Tilt::NotCovered,
    },
    fits: FitRules {
        seats: SeatRules::Spherical,
        gripping_shaft: Some(Table { family: "spherical", source: TIMKEN.table("6") }),
        ring_tolerances: RingTolerances::Radial,
        clearance: Clearance::Classes {
            cylindrical_bore: Table { family: "spherical", source: TIMKEN.table("4") },
            tapered_bore: Some(Table { family: "spherical_tapered", source: TIMKEN.table("5") }),
            c3_above_mm: None,
        },
    },
    mounting: MountingRules {
        on_taper: OnTaper::ClearanceReduction,
        // Series 248 and 249 stay open: Timken's table 5 does not name them, they are as wide as those made to 1:30,
        // and the wrong taper is a factor of 2.3 in the drive-up.
        tapers: Tapers::BySeries {
            one_in_12: &[213, 222, 223, 230, 231, 232, 233, 238, 239, 262, 263],
            one_in_30: &[240, 241, 242],
        },
        sleeves_indexed_by: Some(Maker::Timken),
    },
    lubrication: LubricationRules {
        interval_factor: 1.0,
        grease_life_factor: 2.0,
        friction: Range::new(0.0020, 0.0025),
        friction_method: FrictionMethod::BySeries,
        sealed_with: SealedWith::NotCovered,
        timken_stable_c: Some(200.0),
        has_coarse_masses: true,
    },
    estimate: Estimate::NotCovered,
    plausible: Plausible {
        static_pressure: Range::new(0.015, 0.14),
        c_to_c0: Range::new(0.22, 1.6),
        c0_to_pu: Range::new(5.0, 25.0),
        factors_times_e: &[(Y1, 0.675), (Y2, 1.005), (Y0, 0.66)],
        coded_series: &[213, 222, 223, 230, 231, 232, 233, 238, 239, 240, 241, 248, 249],
        rated_like: BearingType::SphericalRoller,
    },
    pages: Pages {
        insides: Insides::BarrelsInSphere,
        design: &[DesignChoice::Sealing],
        factors: &[E, Y1, Y2, Y0],
        rare_factors: &[],
        takes_rating_90: false,
        shaft_values: &[E, Y1, Y2],
        bundled: Bundled::Ratings,
        has_lost_factors: false,
    },
    texts: Texts { guide: key!("guide.spherical"), mounting: None },
};
