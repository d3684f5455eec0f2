//! The profile of each type.

mod angular_contact_ball;
mod cylindrical_roller;
mod deep_groove_ball;
mod self_aligning_ball;
mod spherical_roller;
mod spherical_thrust;
mod tapered_pair;
mod tapered_roller;
mod thrust_ball;

use super::{BearingType, Profile};

pub(super) const fn profile(kind: BearingType) -> Profile {
    match kind {
        BearingType::DeepGrooveBall => deep_groove_ball::PROFILE,
        BearingType::AngularContactBall => angular_contact_ball::PROFILE,
        BearingType::SelfAligningBall => self_aligning_ball::PROFILE,
        BearingType::CylindricalRoller => cylindrical_roller::PROFILE,
        BearingType::TaperedRoller => tapered_roller::PROFILE,
        BearingType::TaperedPair => tapered_pair::PROFILE,
        BearingType::SphericalRoller => spherical_roller::PROFILE,
        BearingType::ThrustBall => thrust_ball::PROFILE,
        BearingType::SphericalThrust => spherical_thrust::PROFILE,
    }
}
