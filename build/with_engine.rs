//! The build's reading and packing of the catalogue, for a program that has the engine itself: the packer, or a test.

pub mod catalog;
pub mod csv_file;
pub mod lists;
mod pack;
pub mod schema;
pub mod shards;

mod vocabulary {
    pub use raceway::Code;
    pub use raceway::bearing::*;
    pub use raceway::catalog::*;
}
