//! A body while it is built, with the actions that stand between its symbols.

use crate::grammar::{Name, Word};

/// Statements of Java. They belong to the last few symbols before them, which they call `$1`, `$2`
/// and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub text: Name,
    pub symbols: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sequence {
    pub words: Vec<Word>,
    /// Each with the number of words before it.
    pub code: Vec<(usize, Code)>,
}

impl Sequence {
    pub fn of(word: Word) -> Self {
        Self {
            words: vec![word],
            code: Vec::new(),
        }
    }

    /// Whether it derives only the empty string, whatever its actions do.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn push_code(&mut self, code: Code) {
        self.code.push((self.words.len(), code));
    }

    pub fn append(&mut self, other: &Sequence) {
        self.code.extend(
            other
                .code
                .iter()
                .map(|(at, code)| (self.words.len() + at, code.clone())),
        );
        self.words.extend_from_slice(&other.words);
    }
}
