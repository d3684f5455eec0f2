//! The ways in which the other files hold an item still.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;
use std::panic::{RefUnwindSafe, UnwindSafe};

use raceway::{Bounds, Code, Unit};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The traits that the compiler gives by itself. Every type of the release has them all.
pub trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

/// The type has these traits and those of [`Auto`].
macro_rules! implements {
    ($type:ty: $($bound:path),+) => {
        const _: () = {
            const fn check<T: $crate::surface::checks::Auto $(+ $bound)+>() {}
            check::<$type>();
        };
    };
}

/// The struct has these public fields. A raw pointer, unlike a reference, is not coerced to a similar type.
macro_rules! fields {
    ($name:ident $(<$lifetime:lifetime>)?; $($field:ident: $type:ty,)+) => {
        const _: () = {
            fn check $(<$lifetime>)? (mut it: $name $(<$lifetime>)?) {
                $(let _: *mut $type = &raw mut it.$field;)+
            }
        };
    };
}

/// The enum has these members in this order, perhaps among others. A member's term is the prefix and its code.
macro_rules! assert_codes {
    ($name:ident, $prefix:literal; $($member:ident = $code:literal),+ $(,)?) => {
        $crate::surface::checks::assert_members($prefix, &[$(($name::$member, $code)),+])
    };
}

pub fn assert_members<T>(prefix: &str, members: &[(T, &str)])
where
    T: Code + Auto + Debug + Ord + Hash + Serialize + DeserializeOwned,
{
    for &(member, code) in members {
        assert_eq!(member.code(), code);
        assert_eq!(member.term(), format!("{prefix}{code}"));
        assert_eq!(T::from_code(code), Some(member));
        assert_eq!(T::ALL[member.index()], member);
        assert_eq!(serde_json::to_value(member).unwrap(), code);
        assert_eq!(serde_json::from_value::<T>(code.into()).unwrap(), member);
    }
    assert!(members.is_sorted_by_key(|member| member.0), "the order of {members:?} has changed");
}

/// The input has this key and unit, and takes at least this range.
#[track_caller]
pub fn assert_takes(bounds: Bounds, key: &str, unit: Unit, range: RangeInclusive<f64>) {
    assert_eq!((bounds.key, bounds.unit), (key, unit));
    assert!(bounds.min <= *range.start() && bounds.max >= *range.end(), "{bounds:?} no longer takes {range:?}");
}
