//! What the packer shares with the benchmark's, which first adds rows.

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use crate::build::catalog::{self, Lists};
use crate::build::shards;

fn write_shards(prepare: fn(&mut Lists)) -> Result<(), String> {
    let folder = env::args_os().nth(1).ok_or("usage: raceway-pack FOLDER")?;
    let mut lists = catalog::read(Path::new("catalog"))?;
    prepare(&mut lists);
    for shard in shards::cut(&lists) {
        let path = Path::new(&folder).join(shard.name + ".txt");
        fs::write(&path, shard.text).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(())
}

pub fn run(prepare: fn(&mut Lists)) -> ExitCode {
    write_shards(prepare)
        .inspect_err(|message| eprintln!("{message}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
