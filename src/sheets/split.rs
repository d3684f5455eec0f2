//! Code that the release build fetches when it is needed.

/// Declares a function in the bundle of this name, which is fetched when the function is first awaited.
#[macro_export]
macro_rules! in_bundle {
    ($bundle:ident, $vis:vis fn $name:ident($($argument:ident: $kind:ty),*) -> $output:ty { $body:expr }) => {
        #[cfg(all(target_family = "wasm", not(debug_assertions)))]
        #[wasm_split_helpers::wasm_split($bundle, fallible)]
        $vis fn $name($($argument: $kind),*) -> Result<$output, wasm_split_helpers::SplitLoaderError> {
            Ok($body)
        }

        #[cfg(not(all(target_family = "wasm", not(debug_assertions))))]
        $vis async fn $name($($argument: $kind),*) -> Result<$output, std::convert::Infallible> {
            Ok($body)
        }
    };
}
