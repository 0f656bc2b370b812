//! Exercises by number.

use parsewalk::grammar::Grammar;
use parsewalk::practice::{self, Class};

use super::methods::Method;
use super::text::{Text, text};

#[derive(Clone, Copy, Debug)]
pub struct Exercise {
    method: Method,
    seed: u64,
}

impl Exercise {
    /// Without a seed, one is drawn that is short enough to write down.
    pub fn new(method: Method, seed: Option<u64>) -> Self {
        use std::hash::{BuildHasher, RandomState};
        Self { method, seed: seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 10_000) }
    }

    pub fn grammar(self) -> Grammar {
        practice::exercise(if let Method::Lr(method) = self.method { Class::Lr(method) } else { Class::Ll1 }, self.seed)
    }

    pub fn title(self) -> String {
        format!("{} exercise {}", self.method.name(), self.seed)
    }

    pub fn how_to_repeat(self) -> Text {
        text!(
            "To get this grammar again: parsewalk exercise --class {} --seed {}",
            self.method.key(),
            self.seed.to_string()
        )
    }
}
