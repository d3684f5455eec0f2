//! Checks the CSV files under `catalog/` and packs them into the library. A bad row fails the build.
//! Also lists the keys of the translations.

mod catalog;
mod codes;
mod csv_file;
mod keys;
mod lists;
mod pack;
mod schema;
mod tables;
#[allow(dead_code, unused_imports)]
#[path = "../src/engine/vocabulary/mod.rs"]
mod vocabulary;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=catalog");
    println!("cargo::rerun-if-changed=public/translations");
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<(), String> {
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    let write = |name: &str, text: String| fs::write(out.join(name), text).map_err(|error| error.to_string());
    write("keys.rs", keys::to_rust("public/translations".as_ref())?)?;
    write("tables.rs", tables::to_rust(&csv_file::read_folder(Path::new("catalog/tables"))?)?)?;

    let lists = catalog::read(Path::new("catalog"))?;
    write("bearings.txt", pack::by_column(&lists.bearings))?;
    write("parts.txt", pack::by_column(&lists.parts))?;
    write("corrections.txt", pack::by_column(&lists.corrections))
}
