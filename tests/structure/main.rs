//! Rules for the shape of the source code that the compiler does not keep.

mod imports;
mod profiles;
mod source;
mod types;
