//! Source files as tokens, so that comments and strings mislead no rule.

use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub struct File {
    /// From the crate's folder: `fits/seat.rs`.
    pub path: String,
    /// Words, single marks and brackets.
    pub tokens: Vec<String>,
}

impl File {
    pub fn new(path: &str, text: &str) -> Self {
        Self { path: path.to_owned(), tokens: flatten(text.parse().unwrap()) }
    }
}

fn flatten(stream: TokenStream) -> Vec<String> {
    let tokens = |tree| match tree {
        TokenTree::Group(group) => {
            let [open, close] = if group.delimiter() == Delimiter::Brace { ["{", "}"] } else { ["(", ")"] };
            [vec![open.to_owned()], flatten(group.stream()), vec![close.to_owned()]].concat()
        }
        token => vec![token.to_string()],
    };
    stream.into_iter().flat_map(tokens).collect()
}

/// The files of a crate in `src/`, without its tests and its build script.
pub fn files_of(name: &str) -> Vec<File> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name);
    let (mut files, mut paths) = (Vec::new(), vec![root.clone()]);
    while let Some(path) = paths.pop() {
        let within = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        if path.is_dir() && within != "tests" {
            paths.extend(fs::read_dir(&path).unwrap().map(|entry| entry.unwrap().path()));
        } else if within.ends_with(".rs") && within != "build.rs" {
            files.push(File::new(&within, &fs::read_to_string(&path).unwrap()));
        }
    }
    assert!(!files.is_empty(), "src/{name} has no source");
    files
}
