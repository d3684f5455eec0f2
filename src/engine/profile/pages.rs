//! What the pages ask, draw and say for a type.

use crate::Key;
use crate::vocabulary::Property;

#[derive(Clone, Copy)]
pub struct Pages {
    pub insides: Insides,
    /// What is chosen, besides a tapered bore, to describe a bearing of one's own.
    pub design: &'static [DesignChoice],
    /// What is entered beside C and C0 for a life.
    pub factors: &'static [Property],
    /// The factors that only some such bearings need, which are folded away.
    pub rare_factors: &'static [Property],
    /// Whether makers quote the rating for 90 million revolutions.
    pub takes_rating_90: bool,
    /// What a shaft's calculation may ask beside the ratings and sizes.
    pub shaft_values: &'static [Property],
    pub bundled: Bundled,
    /// Whether a listed bearing without e has lost its factors from the maker's table.
    pub has_lost_factors: bool,
}

/// What a section drawing shows within the outline.
#[derive(Clone, Copy)]
pub enum Insides {
    BallInGrooves,
    BallAtAngle,
    BallsInSphere,
    BallBetweenWashers,
    Cylinder,
    BarrelsInSphere,
    BarrelBetweenWashers,
    /// One, or those of a matched pair.
    Cones,
}

#[derive(Clone, Copy)]
pub enum DesignChoice {
    Ribs,
    Pairing,
    Inch,
    Sealing,
}

/// What the catalogue has of a type, and so where the guide sends whoever wants one.
#[derive(Clone, Copy)]
pub enum Bundled {
    Ratings,
    EstimatedRatings,
    SizesOnly,
    Nothing,
}

/// Translation keys. They are apart from [`Pages`] so that their texts stay out of the first download.
#[derive(Clone, Copy)]
pub struct Texts {
    /// What the type is good for.
    pub guide: Key<'static>,
    /// What to mind when it is put on, if anything.
    pub mounting: Option<Key<'static>>,
}
