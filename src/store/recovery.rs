//! Unsaved text, kept where the next start finds it.
//!
//! Each running copy has a file `NAME.ron` of its own, and holds a lock on `NAME.lock`. The system
//! drops the lock however the copy ends, so a text whose lock is free is an orphan.

use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use encoding_rs::Encoding;
use etcetera::BaseStrategy;
use serde::{Deserialize, Serialize};
use tempfile::NamedTempFile;

use super::disk::{self, Access};
use super::document::{Fingerprint, Source};
use super::encoding::{Form, LineEnd};
use super::{Document, FOLDER, Origin, StoreError, examples, versioned, workbook};

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Kept {
    #[serde(rename = "version")]
    _version: u32,
    origin: KeptOrigin,
    workbook: workbook::Stored,
}

#[derive(Serialize, Deserialize)]
enum KeptOrigin {
    New,
    Example(String),
    File { path: String, encoding: String, mark: bool, line_end: LineEnd, fingerprint: Fingerprint },
}

impl From<&Origin> for KeptOrigin {
    fn from(origin: &Origin) -> Self {
        match origin {
            Origin::New | Origin::Stdin => Self::New,
            Origin::Example(name) => Self::Example((*name).to_owned()),
            Origin::File(Source { path, form, fingerprint }) => {
                // The next start may be in another folder. Without a path, the text is still kept.
                let path = std::path::absolute(path).ok().and_then(|path| path.into_os_string().into_string().ok());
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
            KeptOrigin::Example(name) => examples::find(&name).map_or(Self::New, |found| Self::Example(found.name)),
            KeptOrigin::File { path, encoding, mark, line_end, fingerprint } => {
                Encoding::for_label_no_replacement(encoding.as_bytes()).map_or(Self::New, |encoding| {
                    let form = Form { encoding, has_mark: mark, line_end };
                    Self::File(Source { path: path.into(), form, fingerprint })
                })
            }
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
        Self::in_folder(&base.state_dir().unwrap_or_else(|| base.data_dir()).join(FOLDER).join("recovery"))
    }

    pub fn in_folder(folder: &Path) -> io::Result<Self> {
        Ok(Self { folder: std::path::absolute(folder)?, lock: None })
    }

    pub fn keep(&mut self, document: &Document) -> io::Result<()> {
        let origin = ron::to_string(&KeptOrigin::from(&document.origin)).map_err(io::Error::other)?;
        let text = format!("(version: {VERSION},\norigin: {origin},\nworkbook: {})\n", document.workbook.to_ron());
        // The folder may have been cleared meanwhile.
        let lock = match self.lock.take().filter(|lock| lock.path().exists()) {
            Some(lock) => lock,
            None => self.new_lock()?,
        };
        disk::replace(&text_file(self.lock.insert(lock)), text.as_bytes(), Access::OwnerOnly)
    }

    fn new_lock(&self) -> io::Result<NamedTempFile> {
        let mut folder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut folder, 0o700);
        folder.recursive(true).create(&self.folder)?;
        let mut builder = tempfile::Builder::new();
        let lock = builder.prefix("unsaved-").rand_bytes(16).suffix(".lock").tempfile_in(&self.folder)?;
        // On a file system with no locks, a text that is offered too early is better than none.
        _ = lock.as_file().lock();
        Ok(lock)
    }

    /// Forgets the text, once it is saved or the user has given it up.
    pub fn discard(&mut self) {
        if let Some(lock) = self.lock.take() {
            _ = fs::remove_file(text_file(&lock));
        }
    }

    /// The texts of copies that have ended, the newest first.
    pub fn orphans(&self) -> Vec<Orphan> {
        let own = self.lock.as_ref().map(text_file);
        let is_live = |path: &Path| {
            let lock = File::open(path.with_extension("lock"));
            own.as_deref() == Some(path)
                || lock.is_ok_and(|lock| matches!(lock.try_lock_shared(), Err(TryLockError::WouldBlock)))
        };
        let paths = fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let left = paths.filter(|path| workbook::has_extension(path) && path.is_file() && !is_live(path));
        let mut orphans: Vec<Orphan> = left.filter_map(Orphan::read).collect();
        orphans.sort_by_key(|orphan| std::cmp::Reverse(orphan.written));
        orphans
    }
}

fn text_file(lock: &NamedTempFile) -> PathBuf {
    lock.path().with_extension("ron")
}

/// A text that a copy left behind.
#[derive(Debug)]
pub struct Orphan {
    path: PathBuf,
    written: SystemTime,
    document: Result<Document, StoreError>,
}

impl Orphan {
    fn read(path: PathBuf) -> Option<Self> {
        let written = fs::metadata(&path).and_then(|file| file.modified()).ok()?;
        let file = disk::label(&path);
        let document = match fs::read_to_string(&path) {
            Ok(text) => versioned::read(&text, &file, VERSION).map(|kept: Kept| Document {
                workbook: kept.workbook.into(),
                origin: kept.origin.into(),
                ..Document::default()
            }),
            Err(error) if error.kind() == ErrorKind::NotFound => return None,
            Err(error) => Err(StoreError::Read { file, error }),
        };
        Some(Self { path, written, document })
    }

    /// The name of the document, or of the recovery file if that cannot be read.
    pub fn label(&self) -> String {
        self.document.as_ref().map_or_else(|_| disk::label(&self.path), Document::label)
    }

    pub fn age(&self) -> Duration {
        self.written.elapsed().unwrap_or_default()
    }

    /// The text with its origin, so that saving goes to the original file in its encoding.
    pub fn document(&self) -> Result<Document, &StoreError> {
        self.document.as_ref().cloned()
    }

    /// Deletes the text, unless a newer release wrote it. To take it over, keep it first.
    pub fn remove(&self) {
        if !matches!(self.document, Err(StoreError::Newer { .. })) {
            _ = fs::remove_file(&self.path);
            _ = fs::remove_file(self.path.with_extension("lock"));
        }
    }
}
