//! What is open: a workbook or a plain grammar, and where it came from.

use std::fs::{self, File};
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8};
use parsewalk::budget::{Budget, Limit};
use parsewalk::grammar::Span;
use parsewalk::notation::{self, Notation};
use serde::{Deserialize, Serialize};

use super::encoding::{Form, declared, decode, encode};
use super::examples::{self, Example};
use super::{StoreError, Workbook, disk, workbook};
use crate::report::diagnostics::{Diagnostic, Guessed};
use crate::report::text::Text;
use crate::report::words::msg;

/// The name of the guess about a file's encoding, beside those of the reader.
pub const ENCODING_GUESS: &str = "encoding";

#[derive(Clone, Debug, Default)]
pub struct Document {
    /// A plain file fills only `grammar`.
    pub workbook: Workbook,
    pub origin: Origin,
    /// What was guessed about the file's bytes.
    pub notes: Vec<Text>,
    /// How many lines of a workbook's file come before its grammar, if that stands there line for
    /// line.
    pub lines_before: usize,
    /// Another encoding that the file may well be in.
    pub other_encoding: Option<&'static Encoding>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    New,
    Example(&'static str),
    Stdin,
    File(Source),
}

/// A file as it was when it was last read or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    pub(super) path: PathBuf,
    pub(super) form: Form,
    pub(super) fingerprint: Fingerprint,
}

/// Tells contents apart. Times would not: they are coarse, and `touch` changes them. Recovery
/// files store it, so it is a hash that never changes: 64-bit FNV-1a.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Fingerprint(u64);

impl Fingerprint {
    const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    fn then(self, byte: u8) -> Self {
        Self((self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }

    fn of(bytes: &[u8]) -> Self {
        bytes.iter().copied().fold(Self::EMPTY, Self::then)
    }

    fn of_file(path: &Path) -> io::Result<Self> {
        BufReader::new(File::open(path)?)
            .bytes()
            .try_fold(Self::EMPTY, |hash, byte| Ok(hash.then(byte?)))
    }
}

/// What the user has agreed to, after a first try at saving was refused.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SaveConsent {
    pub overwrite: bool,
    pub utf8: bool,
}

impl From<&Example> for Document {
    fn from(example: &Example) -> Self {
        Self {
            workbook: example.workbook(),
            origin: Origin::Example(example.name),
            ..Self::default()
        }
    }
}

impl Document {
    /// Opens a path, `-` or `example:NAME`. Without an encoding, it is found out.
    pub fn open(
        name: &Path,
        encoding: Option<&'static Encoding>,
        budget: &Budget,
    ) -> Result<Self, StoreError> {
        if let Some(name) = name.to_str().and_then(|name| name.strip_prefix("example:")) {
            return examples::find(name)
                .map(Self::from)
                .ok_or_else(|| StoreError::NoSuchExample { name: name.into() });
        }
        let label = disk::label(name);
        let bytes = disk::read_bytes(name, budget.max(Limit::Bytes), Limit::Bytes, budget)?;
        let fingerprint = Fingerprint::of(&bytes);
        let decoded = decode(bytes, encoding, &label)?;
        let (workbook, lines_before) = if workbook::has_extension(name) {
            let workbook = Workbook::from_ron(&decoded.text, &label)?;
            let quote = decoded.text.find(&format!("\"\n{}\"", workbook.grammar));
            (
                workbook,
                quote.map_or(0, |at| decoded.text[..at].matches('\n').count() + 1),
            )
        } else {
            (
                Workbook {
                    grammar: decoded.text,
                    ..Workbook::default()
                },
                0,
            )
        };
        let source = Source {
            path: name.to_owned(),
            form: decoded.form,
            fingerprint,
        };
        let origin = if disk::is_stdin(name) {
            Origin::Stdin
        } else {
            Origin::File(source)
        };
        Ok(Self {
            workbook,
            origin,
            notes: decoded.notes,
            lines_before,
            other_encoding: decoded.other_encoding,
        })
    }

    /// The doubt about the file's encoding, until an `%encoding` line answers it.
    pub fn encoding_question(&self) -> Option<Diagnostic> {
        let text = &self.workbook.grammar;
        let (own, other_encoding) = (
            self.source()?.form.encoding.name(),
            self.other_encoding?.name(),
        );
        let (at, first) = text
            .char_indices()
            .find(|(_, c)| !c.is_ascii())
            .filter(|_| declared(text.as_bytes()).is_none())?;
        let directive = |name: &str| format!("%encoding {}", name.to_lowercase());
        let guess = Guessed {
            name: ENCODING_GUESS,
            instead: vec![directive(other_encoding)],
            confirm: directive(own),
            question: msg!("store-encoding-question", encoding = other_encoding),
        };
        let reading = msg!(
            "store-encoding-read-as",
            encoding = own,
            character = Text::quoted(&first.to_string())
        );
        Some(guess.asked(Some(Span::new(at, at + first.len_utf8())), reading))
    }

    /// Takes the file to be in the other encoding, and gives the text as that reads it.
    pub fn change_to_other_encoding(&mut self) -> Option<String> {
        let (Origin::File(source), Some(other_encoding)) = (&mut self.origin, self.other_encoding)
        else {
            return None;
        };
        let bytes = encode(&self.workbook.grammar, source.form).ok()?;
        let text = decode(bytes, Some(other_encoding), "").ok()?.text;
        self.other_encoding = Some(std::mem::replace(&mut source.form.encoding, other_encoding));
        Some(text)
    }

    /// What the lines of a message about the grammar are counted in.
    pub fn grammar_label(&self) -> String {
        let is_embedded =
            self.lines_before == 0 && self.path().is_some_and(workbook::has_extension);
        if is_embedded {
            msg!("store-label-grammar-in", file = self.label()).to_string()
        } else {
            self.label()
        }
    }

    /// Its name in messages, safe to print.
    pub fn label(&self) -> String {
        match &self.origin {
            Origin::New => msg!("store-label-untitled").to_string(),
            Origin::Example(name) => format!("example:{name}"),
            Origin::Stdin => disk::label(Path::new("-")),
            Origin::File(source) => disk::label(&source.path),
        }
    }

    fn source(&self) -> Option<&Source> {
        if let Origin::File(source) = &self.origin {
            Some(source)
        } else {
            None
        }
    }

    pub fn path(&self) -> Option<&Path> {
        self.source().map(|source| source.path.as_path())
    }

    /// The notation that the file's extension names.
    pub fn notation_hint(&self) -> Option<Notation> {
        Notation::from_extension(self.path()?.extension()?.to_str()?)
    }

    /// The text of the lexer grammar that an ANTLR grammar names, if its file lies beside this one.
    pub fn lexer_grammar(&self, budget: &Budget) -> Option<String> {
        let name = notation::lexer_grammar_name(&self.workbook.grammar, budget)?;
        let beside = Some(self.path()?.with_file_name(format!("{name}.g4")))
            .filter(|beside| beside.is_file())?;
        Some(Self::open(&beside, None, budget).ok()?.workbook.grammar)
    }

    pub fn is_workbook(&self) -> bool {
        matches!(self.origin, Origin::Example(_))
            || self.path().is_some_and(workbook::has_extension)
    }

    /// Saves a workbook if the path ends in `.ron`, and else the grammar alone. The path then is
    /// the document's. After an error, neither the document nor the file has changed.
    pub fn save(&mut self, path: &Path, consent: SaveConsent) -> Result<(), StoreError> {
        let file = disk::label(path);
        let own = self
            .source()
            .filter(|source| is_same_file(&source.path, path));
        disk::refuse_newer(path)?;
        if let Some(own) = own.filter(|_| !consent.overwrite && path.is_file()) {
            let now = Fingerprint::of_file(path).map_err(|error| StoreError::Read {
                file: file.clone(),
                error,
            })?;
            if now != own.fingerprint {
                return Err(StoreError::ChangedOnDisk { file });
            }
        }

        let is_workbook = workbook::has_extension(path);
        let text = if is_workbook {
            &self.workbook.to_ron()
        } else {
            &self.workbook.grammar
        };
        // A new workbook is UTF-8, as RON is meant to be.
        let source = if is_workbook { own } else { self.source() };
        let mut form = source.map(|source| source.form).unwrap_or_default();
        let bytes = encode(text, form).or_else(|character| {
            let encoding = std::mem::replace(&mut form.encoding, UTF_8).name();
            encode(text, form)
                .ok()
                .filter(|_| consent.utf8)
                .ok_or(StoreError::Unencodable {
                    file,
                    character,
                    encoding,
                })
        })?;
        let if_exists = if consent.overwrite || own.is_some() {
            disk::IfExists::Overwrite
        } else {
            disk::IfExists::Refuse
        };
        disk::write_file(path, &bytes, if_exists)?;

        if form.encoding == UTF_8 {
            self.notes.clear();
        }
        self.origin = Origin::File(Source {
            path: path.to_owned(),
            form,
            fingerprint: Fingerprint::of(&bytes),
        });
        Ok(())
    }
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}
