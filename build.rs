//! Finds the catalogues in `locales/`, so that a new language is one more file and no code.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=locales");
    let folder = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("locales");
    let mut catalogues = std::collections::BTreeMap::<(bool, String), String>::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(stem) = name.strip_suffix(".ftl") {
            let code = stem.split('.').next().unwrap_or(stem).to_owned();
            // English comes first.
            *catalogues.entry((code != "en", code)).or_default() += &format!("include_str!({path:?}), \"\\n\", ");
        }
    }
    let rows: String = catalogues.iter().map(|((_, code), parts)| format!("({code:?}, concat!({parts})),")).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("catalogues.rs"), format!("&[{rows}]"))?)
}
