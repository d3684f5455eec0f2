//! Checks the CSV files under `catalog/` and packs them into the library. A bad row fails the build.

mod codes;
mod csv_file;
mod lists;
mod pack;
mod schema;
mod tables;
#[allow(dead_code, unused_imports)]
#[path = "../src/engine/vocabulary/mod.rs"]
mod vocabulary;

use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, fs};

use csv_file::CsvFile;
use schema::Schema;

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=catalog");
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
    write("tables.rs", tables::to_rust(&csv_file::read_folder("tables")?)?)?;

    let bearings = read("bearings", &Schema::bearings())?;
    let accessories = read("accessories", &Schema::accessories())?;
    let corrections = read("corrections", &Schema::corrections())?;
    read("omitted", &Schema::omitted())?;
    lists::check_sizes(&bearings)?;
    lists::check_unique(&bearings)?;
    lists::check_unique(&accessories)?;
    lists::check_corrections(&corrections, [&bearings, &accessories])?;

    write("bearings.txt", pack::by_column(&bearings))?;
    write("accessories.txt", pack::by_column(&accessories))?;
    write("corrections.txt", pack::by_column(&corrections))?;
    write("sleeve-index.txt", pack::by_column(&read("sleeve-index", &Schema::sleeve_index())?))
}

fn read(folder: &str, schema: &Schema) -> Result<Vec<CsvFile>, String> {
    let files = csv_file::read_folder(folder)?;
    files.iter().try_for_each(|file| schema.check(file))?;
    Ok(files)
}
