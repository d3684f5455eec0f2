//! Oils and greases, their film and their limits: what both the life and the lubrication of a bearing start from.
//!
//! Its public items are published under [`lubrication`](crate::lubrication).

pub mod film;
pub mod grade;
pub mod method;
pub mod oil;
pub mod temperature;
pub mod thickener;
pub mod viscosity;
