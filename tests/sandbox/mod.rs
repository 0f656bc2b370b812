//! A home folder and an environment of a test's own, so that none depends on the user's or touches
//! it.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_parsewalk");

pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// The home folder, which is also the working folder.
    pub fn home(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        let path = self.home().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// The whole environment. A shell finds the program under test by its name.
    pub fn variables(&self) -> [(&str, OsString); 4] {
        let others: Vec<PathBuf> =
            std::env::split_paths(&std::env::var_os("PATH").unwrap()).collect();
        let folders = [Path::new(PROGRAM).parent().unwrap().to_owned()]
            .into_iter()
            .chain(others);
        [
            ("HOME", self.home().into()),
            ("PATH", std::env::join_paths(folders).unwrap()),
            ("LANG", "C.UTF-8".into()),
            ("TERM", "xterm-256color".into()),
        ]
    }
}
