//! Exercises by number.

use parsewalk::grammar::Grammar;
use parsewalk::practice::{self, Class};

use super::methods::Method;
use super::text::Text;
use super::words::msg;

#[derive(Clone, Copy, Debug)]
pub struct Exercise {
    method: Method,
    seed: u64,
}

impl Exercise {
    /// Without a seed, one is drawn that is short enough to write down.
    pub fn new(method: Method, seed: Option<u64>) -> Self {
        use std::hash::{BuildHasher, RandomState};
        Self {
            method,
            seed: seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 10_000),
        }
    }

    pub fn grammar(self) -> Grammar {
        practice::exercise(
            if let Method::Lr(method) = self.method {
                Class::Lr(method)
            } else {
                Class::Ll1
            },
            self.seed,
        )
    }

    pub fn title(self) -> String {
        msg!(
            "seeded-exercise-title",
            method = self.method,
            seed = self.seed.to_string()
        )
        .to_string()
    }

    pub fn how_to_repeat(self) -> Text {
        let command = format!(
            "parsewalk exercise --class {} --seed {}",
            self.method.key(),
            self.seed
        );
        msg!("seeded-exercise-repeat", command)
    }
}
