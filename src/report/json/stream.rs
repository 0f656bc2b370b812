//! JSON written as it is made, since a real grammar's tables are large and a tree may be deep.

use std::io::{self, Write};

use serde::Serialize;

use crate::report::text::is_invisible;

/// Also escapes the control characters that JSON lets through, so that none reaches a terminal.
struct Harmless;

impl serde_json::ser::Formatter for Harmless {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if !fragment.contains(is_invisible) {
            return out.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|c| {
            if is_invisible(c) {
                write!(out, "\\u{:04x}", u32::from(c))
            } else {
                write!(out, "{c}")
            }
        })
    }
}

pub fn value(out: &mut dyn Write, value: impl Serialize) -> io::Result<()> {
    Ok(value.serialize(&mut serde_json::Serializer::with_formatter(out, Harmless))?)
}

pub fn list<T>(
    out: &mut dyn Write,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.into_iter().enumerate() {
        out.write_all(if index == 0 { b"" } else { b"," })?;
        write(out, item)?;
    }
    out.write_all(b"]")
}

pub fn object(
    out: &mut dyn Write,
    fill: impl FnOnce(&mut Object) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"{")?;
    fill(&mut Object { out, empty: true })?;
    out.write_all(b"}")
}

pub struct Object<'a> {
    out: &'a mut dyn Write,
    empty: bool,
}

impl Object<'_> {
    /// Writes a field's name; its value goes to what is returned.
    pub fn key(&mut self, name: &str) -> io::Result<&mut dyn Write> {
        self.out.write_all(if std::mem::take(&mut self.empty) {
            b""
        } else {
            b","
        })?;
        value(self.out, name)?;
        self.out.write_all(b":")?;
        Ok(self.out)
    }

    pub fn field(&mut self, name: &str, content: impl Serialize) -> io::Result<()> {
        value(self.key(name)?, content)
    }

    pub fn list<T: Serialize>(
        &mut self,
        name: &str,
        items: impl IntoIterator<Item = T>,
    ) -> io::Result<()> {
        list(self.key(name)?, items, |out, item| value(out, item))
    }
}
