//! Everything that a user reads is a whole message, in one [Fluent](https://projectfluent.org)
//! catalogue for each language. The catalogues are the files in `locales/`.

mod catalogue;
#[cfg(test)]
mod tests;
mod voice;

pub use self::catalogue::Language;
pub use self::voice::{Textbook, Voice};
use super::text::Text;

/// A message of the catalogues, with its named arguments. Symbols among them keep their styles.
///
/// - `msg!("states", count = 12)` takes anything that becomes a [`Text`].
/// - `msg!("states", count)` takes the variable of that name.
/// - `msg!(names; "on-top", symbol = top)` takes anything that [`Names`](super::names::Names) can
///   name.
macro_rules! msg {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::report::words::worded($id, &[$((
            stringify!($name),
            $crate::report::text::Text::from($crate::report::words::argument!($name $(, $value)?)),
        )),*])
    };
    ($names:expr; $id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::report::words::worded($id, &[$((
            stringify!($name),
            $names.of($crate::report::words::argument!($name $(, $value)?)),
        )),*])
    };
}

macro_rules! argument {
    ($name:ident) => {
        $name
    };
    ($name:ident, $value:expr) => {
        $value
    };
}
pub(crate) use {argument, msg};

/// A message with no arguments, for a constant table. It is worded when it is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phrase(pub &'static str);

impl From<Phrase> for Text {
    fn from(Phrase(id): Phrase) -> Self {
        worded(id, &[])
    }
}

/// What [`msg!`] calls.
pub fn worded(id: &'static str, arguments: &[(&'static str, Text)]) -> Text {
    Voice::current().language.word(id, arguments)
}

/// "a", "a and b", "a, b and c". Past `most` parts, the rest are only counted.
pub fn all_of(parts: impl IntoIterator<Item = Text>, most: usize) -> Text {
    match Listed::new(parts, most) {
        Listed::Short(only) => only,
        Listed::Whole { first, last } => msg!("list-all", first, last),
        Listed::Cut { first, count } => msg!("list-all-and-more", first, count),
    }
}

/// "a, b or c".
pub fn any_of(parts: impl IntoIterator<Item = Text>, most: usize) -> Text {
    match Listed::new(parts, most) {
        Listed::Short(only) => only,
        Listed::Whole { first, last } => msg!("list-any", first, last),
        Listed::Cut { first, count } => msg!("list-any-or-more", first, count),
    }
}

/// "a, b, c", in running text.
pub fn series(parts: impl IntoIterator<Item = Text>) -> Text {
    Text::join(parts, msg!("list-separator"))
}

/// Whole sentences, one after the other. Empty ones are left out.
pub fn sentences(parts: impl IntoIterator<Item = Text>) -> Text {
    Text::join(
        parts.into_iter().filter(|part| !part.is_empty()),
        msg!("sentence-separator"),
    )
}

enum Listed {
    Short(Text),
    Whole { first: Text, last: Text },
    Cut { first: Text, count: usize },
}

impl Listed {
    fn new(parts: impl IntoIterator<Item = Text>, most: usize) -> Self {
        let mut parts = parts.into_iter();
        let mut shown: Vec<Text> = parts.by_ref().take(most).collect();
        match (parts.count(), shown.pop()) {
            (0, Some(last)) if !shown.is_empty() => Listed::Whole {
                first: series(shown),
                last,
            },
            (0, only) => Listed::Short(only.unwrap_or_default()),
            (count, last) => Listed::Cut {
                first: series(shown.into_iter().chain(last)),
                count,
            },
        }
    }
}
