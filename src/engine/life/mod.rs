//! Rating life, static safety and the choice of a bearing.

mod axial;
mod checks;
mod duty;
mod equivalent;
mod factors;
mod frequencies;
mod modified;
mod pair;
mod rating;
mod select;
pub mod service;
mod varying;

pub use duty::{DutyLife, DutyStep, SHARE, duty_life};
pub use frequencies::{
    CONTACT_ANGLE, ELEMENT_DIAMETER, Frequencies, FrequencyInput, PITCH_DIAMETER, ROLLING_ELEMENTS, defect_frequencies,
};
pub use pair::{InducedRule, PairInput, PairLife, pair_life};
pub use rating::{Life, can_be_paired, life};
pub use select::{
    BORE, Candidate, LIMIT, MAX_OUTSIDE, MAX_WIDTH, MIN_BORE, Miss, Order, Requirement, SelectInput, Selection, select,
};
pub use service::Service;
pub use varying::{LEAST_RADIAL_LOAD, LifeInput, ROTATING_LOAD, Variation};

pub(crate) use equivalent::equivalent_load;
pub(crate) use factors::{interpolate, needs_opposing};
pub(crate) use pair::{opposed_life, rate_as, system_life};
pub(crate) use rating::{Case, check_paired, dynamic_rating, mounted};
pub(crate) use service::Conditions;
pub(crate) use varying::factored_loads;
