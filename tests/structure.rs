//! The code can be read in layers: no part of it imports a part that imports it back.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The names from the crate's root down, as `["engine", "sets", "Sets"]`.
type ModulePath = Vec<String>;

/// For each part, the parts that it imports, each with a file that does.
type Imports = BTreeMap<String, BTreeMap<String, PathBuf>>;

fn src() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
}

fn rust_files(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        entries(&path).flat_map(rust_files).collect()
    } else {
        Vec::from_iter(
            path.extension()
                .is_some_and(|it| it == "rs")
                .then_some(path),
        )
    }
}

fn module_of(file: &Path) -> ModulePath {
    let path = file.strip_prefix(src()).unwrap().with_extension("");
    path.iter()
        .map(|name| name.to_str().unwrap().to_owned())
        .filter(|name| name != "mod")
        .collect()
}

/// Every path in the code that begins with `crate`, `super` or `parsewalk`, from the root down.
/// Comments and strings do not count.
fn paths_in(code: TokenStream, module: &[String]) -> Vec<ModulePath> {
    let tokens = Vec::from_iter(code);
    let mut paths = Vec::new();
    for at in 0..tokens.len() {
        match (&tokens[..at], &tokens[at]) {
            ([.., TokenTree::Ident(word), name], TokenTree::Group(inner)) if word == "mod" => {
                paths.extend(paths_in(
                    inner.stream(),
                    &[module, &[name.to_string()]].concat(),
                ));
            }
            (_, TokenTree::Group(inner)) => paths.extend(paths_in(inner.stream(), module)),
            // The second `super` of `super::super::x` begins no path.
            ([.., TokenTree::Ident(word), _, TokenTree::Punct(colon)], _)
                if word == "super" && colon.as_char() == ':' => {}
            (_, TokenTree::Ident(word))
                if word == "crate" || word == "super" || word == "parsewalk" =>
            {
                paths.extend(resolve(&tokens[at..], module.to_vec()));
            }
            _ => {}
        }
    }
    paths
}

/// Follows the path that begins these tokens. `a::{b, c}` gives two.
fn resolve(tokens: &[TokenTree], mut path: ModulePath) -> Vec<ModulePath> {
    let is_sign =
        |token: &TokenTree, sign| matches!(token, TokenTree::Punct(it) if it.as_char() == sign);
    match tokens.first() {
        Some(TokenTree::Group(list)) if list.delimiter() == Delimiter::Brace => {
            let list = Vec::from_iter(list.stream());
            return list
                .split(|token| is_sign(token, ','))
                .flat_map(|branch| resolve(branch, path.clone()))
                .collect();
        }
        Some(TokenTree::Ident(word)) => match word.to_string().as_str() {
            "self" => {}
            "super" => _ = path.pop(),
            // The library's root re-exports the modules of the engine.
            "crate" if path.first().is_some_and(|it| it == "engine") => path.truncate(1),
            "crate" => path.clear(),
            "parsewalk" | "engine" => path = vec!["engine".to_owned()],
            name => path.push(name.to_owned()),
        },
        _ => {}
    }
    match tokens {
        [_, first, second, rest @ ..] if is_sign(first, ':') && is_sign(second, ':') => {
            resolve(rest, path)
        }
        _ => vec![path],
    }
}

/// The imports between the files and folders that stand directly in a folder.
fn imports_within(folder: &Path) -> Imports {
    let parent = module_of(folder);
    let part_of = |path: &ModulePath| path.strip_prefix(&parent[..])?.first().cloned();
    let parts: BTreeSet<String> = entries(folder)
        .filter_map(|entry| part_of(&module_of(&entry)))
        .collect();
    let mut imports = Imports::new();
    for file in rust_files(folder.to_owned()) {
        let module = module_of(&file);
        let Some(from) = part_of(&module) else {
            continue;
        };
        let paths = paths_in(fs::read_to_string(&file).unwrap().parse().unwrap(), &module);
        for to in paths
            .iter()
            .filter_map(part_of)
            .filter(|to| *to != from && parts.contains(to))
        {
            imports
                .entry(from.clone())
                .or_default()
                .insert(to, file.clone());
        }
    }
    imports
}

/// A shortest way from a part back to itself, with a line for each import.
fn cycle_through(start: &str, imports: &Imports) -> Option<String> {
    let mut seen = BTreeSet::new();
    let mut pending = VecDeque::from([(start, String::new())]);
    while let Some((from, way)) = pending.pop_front() {
        for (to, file) in imports.get(from).into_iter().flatten() {
            let way = format!("{way}{from} imports {to} in {}\n", file.display());
            if to == start {
                return Some(way);
            } else if seen.insert(to) {
                pending.push_back((to, way));
            }
        }
    }
    None
}

fn assert_no_cycle(imports: &Imports) {
    let cycles: Vec<String> = imports
        .keys()
        .filter_map(|part| cycle_through(part, imports))
        .collect();
    assert!(cycles.is_empty(), "import cycles:\n{}", cycles.join("\n"));
}

#[test]
fn the_folders_of_src_have_no_import_cycle() {
    let imports = imports_within(&src());
    assert!(imports["tui"].contains_key("report") && imports["report"].contains_key("engine"));
    assert_no_cycle(&imports);
}

#[test]
fn the_modules_of_the_engine_have_no_import_cycle() {
    let imports = imports_within(&src().join("engine"));
    assert!(imports["parse"].contains_key("ll") && imports["sets"].contains_key("digraph"));
    assert_no_cycle(&imports);
}

#[test]
fn every_way_to_write_an_import_is_seen() {
    for (code, expected) in [
        ("use crate::sets::Sets;", "engine/sets/Sets"),
        ("use crate::engine::digraph;", "engine/digraph"),
        (
            "use crate::{ll, lr::{self, Table}};",
            "engine/ll engine/lr engine/lr/Table",
        ),
        ("use super::super::why;", "engine/why"),
        (
            "fn f(table: crate::ll::Table) { super::g() }",
            "engine/ll/Table engine/parse/g",
        ),
        ("mod tests { use super::Tree; }", "engine/parse/tree/Tree"),
        (
            "/// [`crate::why`]\nconst A: &str = \"crate::why\"; // crate::why",
            "",
        ),
    ] {
        let paths = paths_in(
            code.parse().unwrap(),
            &["engine", "parse", "tree"].map(String::from),
        );
        assert_eq!(
            Vec::from_iter(paths.iter().map(|path| path.join("/"))).join(" "),
            expected,
            "{code}"
        );
    }
}

#[test]
fn a_cycle_of_three_is_found_only_through_its_members() {
    let import = |(from, to): (&str, &str)| {
        (
            from.to_owned(),
            BTreeMap::from([(to.to_owned(), from.into())]),
        )
    };
    let imports = Imports::from([("a", "b"), ("b", "c"), ("c", "a"), ("d", "a")].map(import));
    assert_eq!(
        cycle_through("a", &imports).unwrap(),
        "a imports b in a\nb imports c in b\nc imports a in c\n"
    );
    assert_eq!(cycle_through("d", &imports), None);
}
