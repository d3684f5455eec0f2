//! From the forces on a shaft to the loads on its bearings.

mod element;
mod shaft;

pub use element::{
    ANGLE, ARM, AXIAL_FORCE, DIAMETER, DRIVE_FACTOR, Element, ElementKind, FORCE, Force, HELIX_ANGLE, POSITION, POWER,
    PRESSURE_ANGLE,
};
pub use shaft::{Arrangement, POSITION_A, POSITION_B, Reaction, ShaftInput, ShaftLoads, shaft_loads};
