//! What grease, friction and the limits of temperature take from the type.

use crate::Range;

#[derive(Clone, Copy)]
pub struct LubricationRules {
    /// URB's k₀ for the interval of relubrication.
    pub interval_factor: f64,
    /// URB's k₀ for the life of the grease in a closed bearing.
    pub grease_life_factor: f64,
    /// μ, from JTEKT's table 8-1.
    pub friction: Range,
    pub friction_method: FrictionMethod,
    pub sealed_with: SealedWith,
    /// The temperature for which Timken stabilises this type as standard, if it does.
    pub timken_stable_c: Option<f64>,
    /// The masses are printed to 0.1 kg, which makes a small bearing's free volume rough.
    pub has_coarse_masses: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FrictionMethod {
    /// Timken's table 16, which knows the viscosity. A series that it lacks takes μ.
    BySeries,
    /// μ alone.
    ByCoefficient,
}

/// The grease that a closed bearing comes with.
#[derive(Clone, Copy, PartialEq)]
pub enum SealedWith {
    /// If SKF made it, that of table 2 of their chapter on self-aligning ball bearings.
    SkfMt47OrMt33,
    NotCovered,
}
