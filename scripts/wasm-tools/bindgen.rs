//! `wasm-bindgen`, with the options that Trunk and Raceway's scripts give it. Any other option is refused.

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::prelude::*;
use wasm_bindgen_cli_support::Bindgen;

fn run() -> Result<(), Box<dyn Error>> {
    let mut bindgen = Bindgen::new();
    // Here the library's defaults are not the command's.
    bindgen.typescript(true).omit_default_module_path(false);
    let mut out_dir = None;
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("version") => {
                println!("wasm-bindgen {}", wasm_bindgen_shared::version());
                return Ok(());
            }
            Long("target") => match arguments.value()?.string()?.as_str() {
                "web" => _ = bindgen.web(true)?,
                other => return Err(format!("the target {other} needs the full wasm-bindgen-cli").into()),
            },
            Long("out-dir") => out_dir = Some(PathBuf::from(arguments.value()?)),
            Long("out-name") => _ = bindgen.out_name(&arguments.value()?.string()?),
            Long("no-typescript") => _ = bindgen.typescript(false),
            Long("no-demangle") => _ = bindgen.demangle(false),
            Long("keep-debug") => _ = bindgen.keep_debug(true),
            Long("keep-lld-exports") => _ = bindgen.keep_lld_exports(true),
            Long("remove-name-section") => _ = bindgen.remove_name_section(true),
            Long("remove-producers-section") => _ = bindgen.remove_producers_section(true),
            Value(input) => _ = bindgen.input_path(input),
            _ => return Err(format!("{}: it needs the full wasm-bindgen-cli", argument.unexpected()).into()),
        }
    }
    Ok(bindgen.generate(out_dir.ok_or("--out-dir is missing")?).map_err(|error| format!("{error:#}"))?)
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
