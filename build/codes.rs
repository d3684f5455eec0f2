//! Stands in for the engine's `codes!`, so that the engine's vocabulary compiles here as lists of words.

#[macro_export]
macro_rules! codes {
    ($(#[$meta:meta])* pub enum $name:ident $(in $prefix:literal)? { $($(#[$doc:meta])* $member:ident = $code:literal,)+ }) => {
        pub struct $name;

        impl $name {
            pub const NAMES: &[(&str, &str)] = &[$(($code, "")),+];
        }
    };
}
