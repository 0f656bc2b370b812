//! Finds the catalogues in `locales/`, so that a new language is one more file and no code.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=locales");
    let folder = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("locales");
    let mut catalogues = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(code) = name.strip_suffix(".ftl") {
            catalogues.push((code.to_owned(), path));
        }
    }
    // English comes first.
    catalogues.sort_by_key(|(code, _)| (code != "en", code.clone()));
    let rows: String = catalogues
        .iter()
        .map(|(code, path)| format!("({code:?}, include_str!({path:?})),"))
        .collect();
    Ok(fs::write(
        Path::new(&env::var("OUT_DIR")?).join("catalogues.rs"),
        format!("&[{rows}]"),
    )?)
}
