//! How a type of bearing is built.

use crate::vocabulary::BearingType;

#[derive(Clone, Copy)]
pub struct Shape {
    pub element: Element,
    pub direction: Direction,
    pub rows: Rows,
    pub rings: Rings,
    /// Where the type alone fixes it.
    pub contact_angle_deg: Option<f64>,
}

/// The rolling element, which sets the exponents and constants of the life equations.
#[derive(Clone, Copy)]
pub enum Element {
    Ball,
    Roller,
}

/// The direction of the load that the bearing is rated for.
#[derive(Clone, Copy)]
pub enum Direction {
    Radial,
    Thrust,
}

/// The rows of rolling elements, and so whether a radial load pushes the rings apart.
#[derive(Clone, Copy)]
pub enum Rows {
    /// One row that needs no other bearing to hold against it.
    One,
    /// One row at an angle. Two such bearings side by side are of the type `pair`.
    OneOblique { pair: BearingType },
    /// One row at an angle, or two opposed ones, as the series, the pairing or the factors tell.
    OneOrTwoOblique,
    /// Two rows that face opposite ways.
    TwoOpposed,
    /// Two bearings of the type `single`, which face opposite ways unless they stand in tandem.
    MatchedPair { single: BearingType },
}

#[derive(Clone, Copy)]
pub enum Rings {
    /// The bearing does not come apart.
    Joined,
    /// Each ring or washer goes to its own seat.
    Separable,
    /// Separable, and with an overall width T that is neither ring's own.
    ConeAndCup,
}

impl BearingType {
    pub fn has_balls(self) -> bool {
        match self.shape().element {
            Element::Ball => true,
            Element::Roller => false,
        }
    }

    pub fn is_thrust(self) -> bool {
        match self.shape().direction {
            Direction::Radial => false,
            Direction::Thrust => true,
        }
    }

    pub fn is_radial_ball(self) -> bool {
        self.has_balls() && !self.is_thrust()
    }
}

#[doc(hidden)]
impl BearingType {
    pub fn has_cone_and_cup(self) -> bool {
        match self.shape().rings {
            Rings::ConeAndCup => true,
            Rings::Joined | Rings::Separable => false,
        }
    }

    /// Whether there is just one cone and one cup, as in every inch designation.
    pub fn has_one_cone(self) -> bool {
        self.has_cone_and_cup() && !self.is_matched_pair()
    }

    pub fn is_matched_pair(self) -> bool {
        self.single() != self
    }

    /// The type of each bearing of a matched pair. Any other type is its own.
    pub fn single(self) -> Self {
        match self.shape().rows {
            Rows::MatchedPair { single } => single,
            Rows::One | Rows::OneOblique { .. } | Rows::OneOrTwoOblique | Rows::TwoOpposed => self,
        }
    }

    /// The type of two such bearings side by side, where that is a type of its own.
    pub fn pair(self) -> Option<Self> {
        match self.shape().rows {
            Rows::OneOblique { pair } => Some(pair),
            Rows::One | Rows::OneOrTwoOblique | Rows::TwoOpposed | Rows::MatchedPair { .. } => None,
        }
    }
}
