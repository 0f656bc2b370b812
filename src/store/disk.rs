//! Reading within a bound, and writing so that a file is always whole: the old one or the new.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use parsewalk::budget::{Budget, Limit, Stopped};

use super::encoding::{decode, is_binary};
use super::{StoreError, versioned, workbook};
use crate::report::text::visible;
use crate::report::words::msg;

/// How much of a file is looked at to see whether it is text.
const HEAD: u64 = 8 << 10;
/// An input may have this many bytes for each token that is allowed, and a megabyte besides.
const BYTES_PER_TOKEN: usize = 32;

pub fn is_stdin(name: &Path) -> bool {
    name.as_os_str() == "-"
}

/// The name of a file for a message.
pub fn label(name: &Path) -> String {
    if is_stdin(name) {
        msg!("store-label-stdin").to_string()
    } else {
        visible(&name.to_string_lossy()).into_owned()
    }
}

/// The bytes of a text file, or of standard input. More than `most` are blamed on `limit`.
pub fn read_bytes(
    name: &Path,
    most: usize,
    limit: Limit,
    budget: &Budget,
) -> Result<Vec<u8>, StoreError> {
    let failed = |error| StoreError::Read {
        file: label(name),
        error,
    };
    let source: Box<dyn Read> = if is_stdin(name) {
        Box::new(io::stdin().lock())
    } else {
        Box::new(File::open(name).map_err(failed)?)
    };
    let mut source = source.take((most as u64).saturating_add(1));
    let mut bytes = Vec::new();
    let head = source
        .by_ref()
        .take(HEAD)
        .read_to_end(&mut bytes)
        .map_err(failed)?;
    if is_binary(&bytes) {
        return Err(StoreError::NotText { file: label(name) });
    }
    // A terminal would wait for a second end of input.
    if head as u64 == HEAD {
        source.read_to_end(&mut bytes).map_err(failed)?;
    }
    if bytes.len() > most {
        return Err(StoreError::TooLarge {
            file: label(name),
            stopped: Stopped::Limit {
                limit,
                max: budget.max(limit),
            },
        });
    }
    Ok(bytes)
}

/// A parser's input from a file or from `-`, in any encoding.
pub fn read_input(name: &Path, budget: &Budget) -> Result<String, StoreError> {
    let most = budget
        .max(Limit::Tokens)
        .saturating_mul(BYTES_PER_TOKEN)
        .saturating_add(1 << 20);
    Ok(decode(
        read_bytes(name, most, Limit::Tokens, budget)?,
        None,
        &label(name),
    )?
    .text)
}

/// A file of modest size, such as the settings, in any encoding.
pub fn read_text(name: &Path) -> Result<String, StoreError> {
    let budget = Budget::default();
    Ok(decode(
        read_bytes(name, budget.max(Limit::Bytes), Limit::Bytes, &budget)?,
        None,
        &label(name),
    )?
    .text)
}

/// What to do where a file of that name exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IfExists {
    Refuse,
    Overwrite,
}

/// Writes a file atomically. One that is there keeps its permissions, and a symbolic link stays
/// one.
pub fn write_file(path: &Path, bytes: &[u8], if_exists: IfExists) -> Result<(), StoreError> {
    let failed = |error: io::Error| match error.kind() {
        ErrorKind::AlreadyExists => StoreError::Exists { file: label(path) },
        _ => StoreError::Write {
            file: label(path),
            error,
        },
    };
    let old = match fs::metadata(path) {
        Ok(old) => old,
        Err(error) if error.kind() == ErrorKind::NotFound && !path.as_os_str().is_empty() => {
            return replace(&target(path), bytes, Access::New).map_err(failed);
        }
        Err(error) => return Err(failed(error)),
    };
    if old.is_dir() {
        return Err(failed(ErrorKind::IsADirectory.into()));
    }
    if !old.is_file() {
        // A device or a pipe holds nothing that could be lost, and must stay what it is.
        return File::options()
            .write(true)
            .open(path)
            .and_then(|mut out| out.write_all(bytes))
            .map_err(failed);
    }
    refuse_newer(path)?;
    // A rename asks only the folder's permission, so the file's own is asked here.
    let is_denied = |error: io::Error| error.kind() == ErrorKind::PermissionDenied;
    if old.permissions().readonly() || File::options().write(true).open(path).is_err_and(is_denied)
    {
        return Err(StoreError::ReadOnly { file: label(path) });
    }
    if if_exists == IfExists::Refuse {
        return Err(StoreError::Exists { file: label(path) });
    }
    replace(&target(path), bytes, Access::Like(&old)).map_err(failed)
}

/// Fails if the path holds a workbook or settings of a later release.
pub fn refuse_newer(path: &Path) -> Result<(), StoreError> {
    if !path.is_file() || !workbook::has_extension(path) && !workbook::has_extension(&target(path))
    {
        return Ok(());
    }
    let mut start = Vec::new();
    let most = Limit::Bytes.default_max() as u64;
    let read = File::open(path).and_then(|file| file.take(most).read_to_end(&mut start));
    read.map_err(|error| StoreError::Read {
        file: label(path),
        error,
    })?;
    let text = decode(start.clone(), None, "")
        .map_or_else(|_| String::from_utf8_lossy(&start).into(), |all| all.text);
    versioned::refuse_newer(&text, &label(path), workbook::VERSION)
}

/// Where a chain of symbolic links ends, whether or not a file is there.
fn target(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 64;
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow)
        .take(MOST_LINKS)
        .last()
        .unwrap_or_default()
}

/// Who may read a file that is written.
#[derive(Clone, Copy)]
pub enum Access<'a> {
    /// As for any new file. Writing fails if one has appeared meanwhile.
    New,
    Like(&'a Metadata),
    OwnerOnly,
}

/// Writes a file beside the path, then renames it.
pub fn replace(path: &Path, bytes: &[u8], access: Access) -> io::Result<()> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    if let Access::New = access {
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    }
    let mut new = builder.prefix(".parsewalk-").tempfile_in(folder)?;
    new.as_file_mut().write_all(bytes)?;
    if let Access::Like(old) = access {
        // Only root may give a file away, but others can often keep its group.
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            _ = fchown(&new, Some(old.uid()), Some(old.gid()))
                .or_else(|_| fchown(&new, None, Some(old.gid())));
        }
        // Some file systems, such as a USB stick's, have no permissions to set.
        _ = new.as_file().set_permissions(old.permissions());
    }
    new.as_file().sync_all()?;
    match access {
        Access::New => new.persist_noclobber(path),
        Access::Like(_) | Access::OwnerOnly => new.persist(path),
    }?;
    // The file is in place by now, and not every system can sync a folder.
    _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}
