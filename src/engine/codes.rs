//! Enums whose members have a stable code, used in links, stored sessions, the JavaScript API and translations.

use crate::Key;

/// A closed set of named choices.
pub trait Code: Copy + PartialEq + 'static {
    /// Every member, in the order in which it is offered.
    const ALL: &'static [Self];
    /// Each member's code and translation key, in the order of [`Code::ALL`].
    const NAMES: &'static [(&'static str, &'static str)];

    /// The member's position in [`Code::ALL`].
    fn index(self) -> usize;

    /// The stable code, such as `spherical_roller`.
    fn code(self) -> &'static str {
        Self::NAMES[self.index()].0
    }

    /// The translation key, such as `type.spherical_roller`.
    fn term(self) -> &'static str {
        Self::NAMES[self.index()].1
    }

    /// [`Code::term`], as the functions that look up a text take it.
    #[doc(hidden)]
    fn key(self) -> Key<'static> {
        Key::unchecked(self.term())
    }

    /// The member with exactly this code.
    fn from_code(code: &str) -> Option<Self> {
        Self::NAMES.iter().position(|name| name.0 == code).map(|index| Self::ALL[index])
    }
}

/// Declares an enum that implements [`Code`] and is serialised as its code.
///
/// With `in "prefix"` it compiles only if each member has the text `prefix.code`. Without it the code is shown as it is.
/// The enum may gain members, unless `exhaustive` stands before it: that is for those that are no public interface.
#[doc(hidden)]
#[macro_export]
macro_rules! codes {
    (exhaustive $vis:vis enum $name:ident in $prefix:literal { $($member:ident = $code:literal,)+ }) => {
        $crate::codes!(@declare $vis $name { $($member $code concat!($prefix, ".", $code),)+ });
    };
    ($(#[$meta:meta])* $vis:vis enum $name:ident in $prefix:literal { $($(#[$doc:meta])* $member:ident = $code:literal,)+ }) => {
        $crate::codes!(@declare $(#[$meta])* #[non_exhaustive] $vis $name { $($(#[$doc])* $member $code concat!($prefix, ".", $code),)+ });
    };
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($(#[$doc:meta])* $member:ident = $code:literal,)+ }) => {
        $crate::codes!(@declare $(#[$meta])* #[non_exhaustive] $vis $name { $($(#[$doc])* $member $code concat!("=", $code),)+ });
    };
    (@declare $(#[$meta:meta])* $vis:vis $name:ident { $($(#[$doc:meta])* $member:ident $code:literal $term:expr,)+ }) => {
        $crate::coded_enum! {
            $(#[$meta])*
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            $vis enum $name { $($(#[$doc])* $member = $code,)+ }
        }

        impl $crate::Code for $name {
            const ALL: &'static [Self] = &[$(Self::$member),+];
            const NAMES: &'static [(&'static str, &'static str)] = &[$(($code, $crate::key!($term).as_str())),+];

            fn index(self) -> usize {
                self as usize
            }
        }

        impl $crate::serde::Serialize for $name {
            fn serialize<S: $crate::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str($crate::Code::code(*self))
            }
        }

        impl<'de> $crate::serde::Deserialize<'de> for $name {
            fn deserialize<D: $crate::serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let code = <String as $crate::serde::Deserialize>::deserialize(deserializer)?;
                <Self as $crate::Code>::from_code(&code)
                    .ok_or_else(|| $crate::serde::de::Error::unknown_variant(&code, &[$($code),+]))
            }
        }
    };
}

/// The enum of [`codes!`]. A `cfg` within that macro would ask for the features of the crate that calls it.
#[cfg(not(feature = "schema"))]
#[doc(hidden)]
#[macro_export]
macro_rules! coded_enum {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($(#[$doc:meta])* $member:ident = $code:literal,)+ }) => {
        $(#[$meta])*
        $vis enum $name { $($(#[$doc])* $member,)+ }
    };
}

#[cfg(feature = "schema")]
#[doc(hidden)]
#[macro_export]
macro_rules! coded_enum {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($(#[$doc:meta])* $member:ident = $code:literal,)+ }) => {
        #[derive($crate::schemars::JsonSchema)]
        #[schemars(crate = "raceway::schemars")]
        $(#[$meta])*
        $vis enum $name { $($(#[$doc])* #[schemars(rename = $code)] $member,)+ }
    };
}
