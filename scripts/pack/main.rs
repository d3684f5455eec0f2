//! `raceway-pack FOLDER` checks the CSV files under `catalog/`, and writes each shard into the folder as `NAME.txt`.

#[path = "../../build/with_engine.rs"]
mod build;
mod program;

fn main() -> std::process::ExitCode {
    program::run(|_| {})
}
