//! The keys of the texts in `public/translations`, checked by the compiler.

/// Every key, in the order of its bytes. Only the compiler reads this, so it is in no program.
const KEYS: &[&[u8]] = &include!(concat!(env!("OUT_DIR"), "/keys.rs"));

/// The key of a text, as [`key!`](crate::key!) makes it. One that begins with `=` is its own text in every language.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Key<'a>(&'a str);

impl<'a> Key<'a> {
    /// For a key that is put together while the program runs, or that comes from data or from a public field.
    pub const fn unchecked(key: &'a str) -> Self {
        Self(key)
    }

    pub const fn as_str(self) -> &'a str {
        self.0
    }

    /// For constants alone: a call at run time would put all the keys into the download.
    pub const fn has_text(self) -> bool {
        let (key, mut start, mut end) = (self.0.as_bytes(), 0, KEYS.len());
        // Patterns and no calls, which are slow in a constant.
        while start < end {
            let middle = (start + end) / 2;
            let (mut ours, mut theirs) = (key, KEYS[middle]);
            (start, end) = loop {
                match (ours, theirs) {
                    ([], []) => return true,
                    ([a, our_rest @ ..], [b, their_rest @ ..]) if *a == *b => (ours, theirs) = (our_rest, their_rest),
                    ([a, ..], [b, ..]) if *a > *b => break (middle + 1, end),
                    (_, []) => break (middle + 1, end),
                    _ => break (start, middle),
                }
            };
        }
        matches!(key, [b'=', ..])
    }
}

/// Public fields hold their keys as plain text.
impl PartialEq<Key<'_>> for &str {
    fn eq(&self, key: &Key) -> bool {
        *self == key.0
    }
}

/// The [`Key`] of a text. It compiles only if `public/translations` has that text.
///
/// ```
/// assert_eq!(raceway::key!("life.l10").as_str(), "life.l10");
/// ```
///
/// ```compile_fail
/// raceway::key!("life.l1");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! key {
    ($key:expr) => {{
        // An item, because `cargo check` passes over an inline `const`.
        const KEY: $crate::Key<'static> = {
            let key = $crate::Key::unchecked($key);
            assert!(key.has_text(), "{}", concat!("public/translations has no text with the key ", $key));
            key
        };
        KEY
    }};
}

#[cfg(test)]
mod tests {
    use super::{KEYS, Key};

    #[test]
    fn every_key_is_found_and_none_of_its_neighbours() {
        assert!(KEYS.len() > 1000);
        for key in KEYS.iter().map(|key| str::from_utf8(key).unwrap()) {
            for text in [key, &key[..key.len() - 1], &key[1..], &format!("{key}s"), &key.replace('.', "_")] {
                assert_eq!(Key::unchecked(text).has_text(), KEYS.contains(&text.as_bytes()), "{text}");
            }
        }
    }
}
