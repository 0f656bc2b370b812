//! How well a menu's entry matches what was typed.

use std::cmp::Reverse;

use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Config, Matcher, Utf32String};

/// Only this many characters of a label are searched.
const LONGEST_LABEL: usize = 300;

/// The better match is the smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    WholeLabel,
    /// The letters of each word are in the label, in order: "pl0" finds PL/0.
    InLabel(Reverse<u32>),
    /// Each word is in the label or the description. A long description has almost any letters in
    /// order.
    InDescription,
}

pub struct Search {
    typed: String,
    pattern: Pattern,
    matcher: Matcher,
}

impl Search {
    pub fn new(typed: &str) -> Self {
        let typed = typed.trim().to_lowercase();
        let pattern = Pattern::new(
            &typed,
            CaseMatching::Respect,
            Normalization::Never,
            AtomKind::Fuzzy,
        );
        Self {
            typed,
            pattern,
            matcher: Matcher::new(Config::DEFAULT),
        }
    }

    pub fn rank(&mut self, label: &str, description: &str) -> Option<Rank> {
        let label: String = label.to_lowercase().chars().take(LONGEST_LABEL).collect();
        if label == self.typed {
            return Some(Rank::WholeLabel);
        }
        if let Some(score) = self
            .pattern
            .score(Utf32String::from(&*label).slice(..), &mut self.matcher)
        {
            return Some(Rank::InLabel(Reverse(score)));
        }
        let all = format!("{label} {}", description.to_lowercase());
        self.typed
            .split_whitespace()
            .all(|word| all.contains(word))
            .then_some(Rank::InDescription)
    }
}
