//! Within a crate, the imports between the top-level modules point one way.

use std::collections::{BTreeMap, BTreeSet};

use crate::source::{File, files_of};

/// For each top-level module, those that it imports.
type Imports<'a> = BTreeMap<&'a str, BTreeSet<&'a str>>;

fn is_root(file: &File) -> bool {
    matches!(file.path.as_str(), "lib.rs" | "main.rs")
}

fn module_of(file: &File) -> &str {
    file.path.split(['/', '.']).next().unwrap()
}

/// The first word of a path, or of each path in `{a::b, c}`.
fn first_words(path: &[String]) -> Vec<&str> {
    let (mut words, mut depth) = (Vec::new(), 0);
    for pair in path.windows(2) {
        match pair[0].as_str() {
            "{" => depth += 1,
            "}" if depth == 1 => break,
            "}" => depth -= 1,
            word if depth == 0 => return vec![word],
            _ => {}
        }
        if depth == 1 && matches!(pair[0].as_str(), "{" | ",") {
            words.push(pair[1].as_str());
        }
    }
    words
}

/// What a file takes from the crate's root, by `crate::` or by as many `super::` as lead there.
fn taken_from_root(file: &File) -> Vec<&str> {
    let depth = file.path.split('/').filter(|part| *part != "mod.rs").count();
    let ways = [vec!["crate", ":", ":"], ["super", ":", ":"].repeat(depth)];
    let paths = ways.iter().flat_map(|way| {
        let starts = file.tokens.windows(way.len()).enumerate().filter(move |(_, tokens)| tokens == way);
        starts.map(|(at, _)| &file.tokens[at + way.len()..])
    });
    paths.flat_map(first_words).collect()
}

fn imports(files: &[File]) -> Imports<'_> {
    let modules: BTreeSet<_> = files.iter().filter(|file| !is_root(file)).map(module_of).collect();
    // A name that the root takes from a module stands for that module.
    let mut homes = BTreeMap::new();
    for statement in files.iter().filter(|file| is_root(file)).flat_map(|root| root.tokens.split(|it| it == ";")) {
        let mut path = statement.iter().map(String::as_str).skip_while(|token| *token != "use");
        if let Some(module) = path.find(|token| modules.contains(token)) {
            homes.extend(path.filter(|token| token.starts_with(char::is_alphabetic)).map(|name| (name, module)));
        }
    }
    homes.extend(modules.iter().map(|&module| (module, module)));
    let mut imports = Imports::new();
    for file in files.iter().filter(|file| !is_root(file)) {
        let taken = taken_from_root(file).into_iter().filter_map(|name| homes.get(name).copied());
        imports.entry(module_of(file)).or_default().extend(taken.filter(|module| *module != module_of(file)));
    }
    imports
}

/// The modules that lie on a circle or between two, each with its imports among them.
fn circles(mut imports: Imports<'_>) -> Imports<'_> {
    let is_imported = |imports: &Imports, module| imports.values().any(|taken| taken.contains(module));
    while let Some(end) = imports.keys().copied().find(|&it| imports[it].is_empty() || !is_imported(&imports, it)) {
        imports.remove(end);
        imports.values_mut().for_each(|taken| _ = taken.remove(end));
    }
    imports
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    for name in ["engine", "import", "store", "sheets", "app", "api"] {
        assert_eq!(circles(imports(&files_of(name))), Imports::new(), "in src/{name}");
    }
}

#[test]
fn a_circle_is_found_however_its_paths_are_written() {
    let files = [
        File::new("lib.rs", "mod a; mod b; mod c; mod d; pub use c::{Other, Thing};"),
        File::new("a/deep.rs", "use super::d; fn f() { super::super::b::g() }"),
        File::new("b.rs", "use crate::{a::{d}, Thing}; // use crate::d;"),
        File::new("c/mod.rs", "use super::a; const PATH: &str = \"crate::d\";"),
        File::new("d.rs", "use crate::a;"),
    ];
    let expected = Imports::from([("a", ["b"].into()), ("b", ["a", "c"].into()), ("c", ["a"].into())]);
    assert_eq!(circles(imports(&files)), expected);
}
