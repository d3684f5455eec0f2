//! The operating conditions that several calculations share, and the values that make sense for them.

use crate::{Bounds, Range, Unit, codes};

pub const RADIAL_LOAD: Bounds = Bounds::new("radial_kn", Unit::Kilonewton, 0.0, 100_000.0);
pub const AXIAL_LOAD: Bounds = Bounds::new("axial_kn", Unit::Kilonewton, 0.0, 100_000.0);
pub const LOAD_FACTOR: Bounds = Bounds::new("load_factor", Unit::One, 1.0, 10.0);
/// For smooth running, normal running and shocks (NSK table 5.5).
pub const USUAL_LOAD_FACTORS: [Range; 3] = [Range::new(1.0, 1.2), Range::new(1.2, 1.5), Range::new(1.5, 3.0)];
pub const SPEED: Bounds = Bounds::new("speed_rpm", Unit::Rpm, 0.0, 500_000.0);
/// The bearing's own temperature in operation.
pub const TEMPERATURE: Bounds = Bounds::new("temperature_c", Unit::Celsius, -80.0, 400.0);
pub const AMBIENT_TEMPERATURE: Bounds = Bounds::new("ambient_c", Unit::Celsius, -80.0, 300.0);
pub const HOURS_PER_DAY: Bounds = Bounds::new("hours_per_day", Unit::Hour, 0.1, 24.0);

pub const DEFAULT_TEMPERATURE_C: f64 = 70.0;
pub const DEFAULT_AMBIENT_C: f64 = 20.0;
pub const DEFAULT_HOURS_PER_DAY: f64 = 24.0;

codes! {
    /// What turns, and so which ring the load travels around.
    #[derive(Default)]
    pub enum Turning in "turning" {
        /// The shaft turns under a load of fixed direction.
        #[default]
        Shaft = "shaft",
        /// The housing turns about a standing axle: a wheel, a sheave, an idler.
        Housing = "housing",
        /// The load turns with the shaft: a vibrating screen.
        Unbalance = "unbalance",
        /// The load's direction changes or is not known: a crank.
        Varying = "varying",
    }
}

impl Turning {
    pub(crate) fn sweeps_inner_ring(self) -> bool {
        matches!(self, Self::Shaft | Self::Varying)
    }

    pub(crate) fn sweeps_outer_ring(self) -> bool {
        matches!(self, Self::Housing | Self::Unbalance)
    }
}
