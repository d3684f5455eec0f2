//! What the size of a bearing says of its ratings.

use crate::Range;
use crate::vocabulary::{BearingType, Property};

/// How missing ratings are estimated.
#[derive(Clone, Copy, PartialEq)]
pub enum Estimate {
    /// From the balls of a typical single row deep groove ball bearing.
    TypicalBalls,
    NotCovered,
}

/// The bounds outside which a value is a flaw. They lie well outside what makers print.
#[derive(Clone, Copy)]
pub struct Plausible {
    /// C0 over the projected area dm·B, in kN/mm².
    pub static_pressure: Range,
    pub c_to_c0: Range,
    pub c0_to_pu: Range,
    /// Each load factor times e, where ISO 281 and ISO 76 make that a constant.
    pub factors_times_e: &'static [(Property, f64)],
    /// The series whose bore code always gives the bore.
    pub coded_series: &'static [u16],
    /// The type whose bundled ratings show the scale of this one's, by which the unit of a list's column is guessed.
    pub rated_like: BearingType,
}
