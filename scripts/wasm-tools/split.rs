//! `wasm-split-cli INPUT FOLDER --out-name NAME`, as Raceway's scripts call it. Any other option is refused.

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::prelude::*;
use wasm_split_cli_support::{Options, transform};

fn run() -> Result<(), Box<dyn Error>> {
    let (mut paths, mut name) = (Vec::new(), None);
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("out-name") => name = Some(arguments.value()?.string()?),
            Value(path) => paths.push(PathBuf::from(path)),
            _ => return Err(argument.unexpected().into()),
        }
    }
    let ([input, folder], Some(name)) = (paths.as_slice(), name) else {
        return Err("usage: wasm-split-cli INPUT FOLDER --out-name NAME".into());
    };
    let wasm = std::fs::read(input).map_err(|error| format!("{}: {error}", input.display()))?;
    let (main_path, main_module) = (folder.join(format!("{name}.wasm")), format!("./{name}.js"));
    let mut options = Options::new(&wasm);
    options.output_dir = folder;
    options.main_out_path = &main_path;
    options.main_module = &main_module;
    transform(options).map_err(|error| format!("{error:#}"))?;
    Ok(())
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
