//! Everything in which the types of bearing differ, as one [`Profile`] for each.
//!
//! No other code decides by the type itself. No field has a default, so a new type compiles only once all of it is
//! said. Where a method does not cover a type, a value says so.

mod fits;
mod life;
mod lubrication;
mod mounting;
mod naming;
mod pages;
mod ratings;
mod shape;
mod types;

pub use fits::{Clearance, FitRules, RingTolerances, SeatRules, Table};
pub use life::{
    AxialLimit, FixedFactors, LifeRules, LoadFactors, MinimumLoad, RadialLimit, StaticSafety, Tilt, VaryingFactors,
};
pub use lubrication::{FrictionMethod, LubricationRules, SealedWith};
pub use mounting::{MountingRules, OnTaper, Tapers};
pub(crate) use naming::series_number;
pub use naming::{Naming, Spellings};
pub use pages::{Bundled, DesignChoice, Insides, Pages, Texts};
pub use ratings::{Estimate, Plausible};
pub use shape::{Direction, Element, Rings, Rows, Shape};

use crate::Code;
use crate::vocabulary::BearingType;

/// All that Raceway knows of a type of bearing.
struct Profile {
    shape: Shape,
    naming: Naming,
    life: LifeRules,
    fits: FitRules,
    mounting: MountingRules,
    lubrication: LubricationRules,
    estimate: Estimate,
    plausible: Plausible,
    pages: Pages,
    texts: Texts,
}

/// Gives each part of the profiles a table of its own, so that a download holds only the parts that its code reads.
macro_rules! parts {
    ($($name:ident: $part:ty,)+) => {
        #[doc(hidden)]
        impl BearingType {
            $(pub fn $name(self) -> &'static $part {
                static TABLE: [$part; BearingType::ALL.len()] = {
                    let mut table = [types::profile(BearingType::USUAL).$name; BearingType::ALL.len()];
                    let mut index = 0;
                    while index < table.len() {
                        table[index] = types::profile(BearingType::ALL[index]).$name;
                        index += 1;
                    }
                    table
                };
                &TABLE[self.index()]
            })+
        }
    };
}

parts! {
    shape: Shape,
    naming: Naming,
    life: LifeRules,
    fits: FitRules,
    mounting: MountingRules,
    lubrication: LubricationRules,
    estimate: Estimate,
    plausible: Plausible,
    pages: Pages,
    texts: Texts,
}

impl BearingType {
    /// The commonest type, which stands in until a bearing's own is known.
    #[doc(hidden)]
    pub const USUAL: Self = Self::DeepGrooveBall;
}
