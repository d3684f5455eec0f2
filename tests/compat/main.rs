//! What a Rust program could rely on in the first release. See README.md in this folder.

mod names;
mod surface;
