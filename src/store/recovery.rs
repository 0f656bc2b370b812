//! Unsaved text, kept where the next start finds it.
//!
//! Each running copy has a file `NAME.ron` of its own, and holds a lock on `NAME.lock`. The system
//! drops the lock however the copy ends, so a text whose lock is free is an leftover.
//!
//! A text that the user gives up goes into the folder `discarded` for a week, so that there is a
//! way back.

use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use encoding_rs::Encoding;
use etcetera::BaseStrategy;
use parsewalk::notation::{Notation, Options};
use serde::{Deserialize, Serialize};
use tempfile::NamedTempFile;

use super::disk::{self, Access};
use super::document::{Fingerprint, Source};
use super::encoding::{Form, LineEnd};
use super::{Document, FOLDER, Origin, StoreError, examples, versioned, workbook};

const VERSION: u32 = 1;
const DISCARDED: &str = "discarded";
const KEEP_DISCARDED: Duration = Duration::from_secs(7 * 24 * 60 * 60);

/// A text, with the flags that say how to read it.
#[derive(Clone, Debug, Default)]
pub struct Unsaved {
    pub document: Document,
    pub reading: Options,
}

impl Unsaved {
    fn to_ron(&self) -> io::Result<String> {
        let origin =
            ron::to_string(&KeptOrigin::from(&self.document.origin)).map_err(io::Error::other)?;
        let mut fields = format!("version: {VERSION},\norigin: {origin},\n");
        // Left out unless they are set, so that an older release still reads the usual file.
        for (name, flag) in [
            ("start", self.reading.start.clone()),
            ("notation", self.reading.notation.map(name_of)),
        ] {
            if let Some(value) = flag {
                fields += &format!(
                    "{name}: {},\n",
                    ron::to_string(&value).map_err(io::Error::other)?
                );
            }
        }
        Ok(format!(
            "({fields}workbook: {})\n",
            self.document.workbook.to_ron()
        ))
    }
}

/// The variants are public items, so their names do not change.
fn name_of(notation: Notation) -> String {
    format!("{notation:?}").to_lowercase()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Kept {
    #[serde(rename = "version")]
    _version: u32,
    origin: KeptOrigin,
    #[serde(default)]
    start: Option<String>,
    #[serde(default)]
    notation: Option<String>,
    workbook: workbook::Stored,
}

impl From<Kept> for Unsaved {
    fn from(kept: Kept) -> Self {
        let notation = Notation::ALL
            .iter()
            .copied()
            .find(|&notation| Some(name_of(notation)) == kept.notation);
        Self {
            document: Document {
                workbook: kept.workbook.into(),
                origin: kept.origin.into(),
                ..Document::default()
            },
            reading: Options::default()
                .with_start(kept.start)
                .with_notation(notation),
        }
    }
}

#[derive(Serialize, Deserialize)]
enum KeptOrigin {
    New,
    Example(String),
    File {
        path: String,
        encoding: String,
        mark: bool,
        line_end: LineEnd,
        fingerprint: Fingerprint,
    },
}

impl From<&Origin> for KeptOrigin {
    fn from(origin: &Origin) -> Self {
        match origin {
            Origin::New | Origin::Stdin => Self::New,
            Origin::Example(name) => Self::Example((*name).to_owned()),
            Origin::File(Source {
                path,
                form,
                fingerprint,
            }) => {
                // The next start may be in another folder. Without a path, the text is still kept.
                let path = std::path::absolute(path)
                    .ok()
                    .and_then(|path| path.into_os_string().into_string().ok());
                path.map_or(Self::New, |path| Self::File {
                    path,
                    encoding: form.encoding.name().to_owned(),
                    mark: form.has_mark,
                    line_end: form.line_end,
                    fingerprint: *fingerprint,
                })
            }
        }
    }
}

impl From<KeptOrigin> for Origin {
    fn from(kept: KeptOrigin) -> Self {
        match kept {
            KeptOrigin::New => Self::New,
            KeptOrigin::Example(name) => {
                examples::find(&name).map_or(Self::New, |found| Self::Example(found.name))
            }
            KeptOrigin::File {
                path,
                encoding,
                mark,
                line_end,
                fingerprint,
            } => Encoding::for_label_no_replacement(encoding.as_bytes()).map_or(
                Self::New,
                |encoding| {
                    let form = Form {
                        encoding,
                        has_mark: mark,
                        line_end,
                    };
                    Self::File(Source {
                        path: path.into(),
                        form,
                        fingerprint,
                    })
                },
            ),
        }
    }
}

/// One running copy's place for its text. Dropping it leaves the text for the next start.
pub struct Recovery {
    folder: PathBuf,
    /// Taken when there first is something to keep.
    lock: Option<NamedTempFile>,
}

impl Recovery {
    /// In the user's state folder. Nothing is written until there is something to keep.
    pub fn new() -> io::Result<Self> {
        let base = etcetera::choose_base_strategy().map_err(io::Error::other)?;
        Self::in_folder(
            &base
                .state_dir()
                .unwrap_or_else(|| base.data_dir())
                .join(FOLDER)
                .join("recovery"),
        )
    }

    pub fn in_folder(folder: &Path) -> io::Result<Self> {
        Ok(Self {
            folder: std::path::absolute(folder)?,
            lock: None,
        })
    }

    /// The same place, as another running copy sees it.
    pub fn viewer(&self) -> Self {
        Self {
            folder: self.folder.clone(),
            lock: None,
        }
    }

    pub fn keep(&mut self, unsaved: &Unsaved) -> io::Result<()> {
        let text = unsaved.to_ron()?;
        // The folder may have been cleared meanwhile.
        let lock = match self.lock.take().filter(|lock| lock.path().exists()) {
            Some(lock) => lock,
            None => self.new_lock()?,
        };
        disk::replace(
            &text_file(self.lock.insert(lock)),
            text.as_bytes(),
            Access::OwnerOnly,
        )
    }

    fn new_lock(&self) -> io::Result<NamedTempFile> {
        create_private(&self.folder)?;
        let mut builder = tempfile::Builder::new();
        let lock = builder
            .prefix("unsaved-")
            .rand_bytes(16)
            .suffix(".lock")
            .tempfile_in(&self.folder)?;
        // On a file system with no locks, a text that is offered too early is better than none.
        _ = lock.as_file().lock();
        Ok(lock)
    }

    /// Forgets the text, once it is saved or among the discarded ones.
    pub fn discard(&mut self) {
        if let Some(lock) = self.lock.take() {
            _ = fs::remove_file(text_file(&lock));
        }
    }

    /// Keeps a text that the user has given up. It is not offered at the next start.
    pub fn keep_discarded(&self, unsaved: &Unsaved) -> io::Result<()> {
        let folder = self.folder.join(DISCARDED);
        create_private(&folder)?;
        let mut file = tempfile::Builder::new()
            .prefix("text-")
            .suffix(".ron")
            .tempfile_in(folder)?;
        file.write_all(unsaved.to_ron()?.as_bytes())?;
        file.keep()?;
        Ok(())
    }

    /// The texts that were given up, the newest first.
    pub fn discarded(&self) -> Vec<LeftoverText> {
        read_all(texts_in(&self.folder.join(DISCARDED)))
    }

    /// Deletes the texts that were given up over a week ago.
    pub fn remove_expired(&self) {
        let age = |path: &Path| fs::metadata(path).ok()?.modified().ok()?.elapsed().ok();
        let expired =
            texts_in(&self.folder.join(DISCARDED)).filter(|path| age(path) > Some(KEEP_DISCARDED));
        expired.for_each(|path| _ = fs::remove_file(path));
    }

    /// The texts of copies that have ended, the newest first.
    pub fn leftovers(&self) -> Vec<LeftoverText> {
        let own = self.lock.as_ref().map(text_file);
        let is_live = |path: &Path| {
            let lock = File::open(path.with_extension("lock"));
            own.as_deref() == Some(path)
                || lock.is_ok_and(|lock| {
                    matches!(lock.try_lock_shared(), Err(TryLockError::WouldBlock))
                })
        };
        read_all(texts_in(&self.folder).filter(|path| !is_live(path)))
    }
}

fn create_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

fn texts_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let paths = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    paths.filter(|path| workbook::has_extension(path) && path.is_file())
}

fn read_all(paths: impl Iterator<Item = PathBuf>) -> Vec<LeftoverText> {
    let mut leftovers: Vec<LeftoverText> = paths.filter_map(LeftoverText::read).collect();
    leftovers.sort_by_key(|leftover| std::cmp::Reverse(leftover.written));
    leftovers
}

fn text_file(lock: &NamedTempFile) -> PathBuf {
    lock.path().with_extension("ron")
}

/// A text that a copy left behind.
#[derive(Debug)]
pub struct LeftoverText {
    path: PathBuf,
    written: SystemTime,
    text: Result<Unsaved, StoreError>,
}

impl LeftoverText {
    fn read(path: PathBuf) -> Option<Self> {
        let written = fs::metadata(&path).and_then(|file| file.modified()).ok()?;
        let file = disk::label(&path);
        let text = match fs::read_to_string(&path) {
            Ok(text) => versioned::read::<Kept>(&text, &file, VERSION).map(Unsaved::from),
            Err(error) if error.kind() == ErrorKind::NotFound => return None,
            Err(error) if error.kind() == ErrorKind::InvalidData => {
                Err(StoreError::NotText { file })
            }
            Err(error) => Err(StoreError::Read { file, error }),
        };
        Some(Self {
            path,
            written,
            text,
        })
    }

    pub fn age(&self) -> Duration {
        self.written.elapsed().unwrap_or_default()
    }

    /// The text with its origin, so that saving goes to the original file in its encoding.
    pub fn text(&self) -> Result<&Unsaved, &StoreError> {
        self.text.as_ref()
    }

    /// Renames a damaged file, so that no later start reads it, and tells where it is now.
    pub fn set_aside_if_damaged(&self) -> Option<PathBuf> {
        let Err(StoreError::Malformed { .. } | StoreError::NotText { .. }) = self.text else {
            return None;
        };
        let aside = self.path.with_extension("damaged");
        fs::rename(&self.path, &aside).ok()?;
        _ = fs::remove_file(self.path.with_extension("lock"));
        Some(aside)
    }

    /// Deletes the text, unless a newer release wrote it. To take it over, keep it first.
    pub fn remove(&self) {
        if !matches!(self.text, Err(StoreError::Newer { .. })) {
            _ = fs::remove_file(&self.path);
            _ = fs::remove_file(self.path.with_extension("lock"));
        }
    }
}
