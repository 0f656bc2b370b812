//! The arrows that are seldom anything else.

use crate::notation::chars::{fold, is_name, starts_with};

/// Besides `->` and `=>`, which may be of any length.
const ARROWS: &[&str] = &[
    "::==",
    "::=",
    "∷=",
    "→",
    "⇒",
    "⟶",
    "⟹",
    "⇾",
    "➔",
    "➝",
    "➞",
    "➜",
    "⭢",
    "￫",
    "↦",
    "⩴",
    "\\to",
    "\\rightarrow",
    "\\Rightarrow",
    "\\longrightarrow",
    // What the arrows of Word's Symbol and Wingdings fonts become when they are pasted.
    "\u{f0ae}",
    "\u{f0e0}",
];

pub fn arrow(text: &str) -> Option<usize> {
    if let Some(shaft @ ('-' | '=')) = text.chars().next().map(fold) {
        let (at, tip) = text.char_indices().take(8).find(|&(_, c)| fold(c) != shaft)?;
        return (fold(tip) == '>').then(|| at + tip.len_utf8());
    }
    let is_whole = |arrow: &str, end: usize| !arrow.starts_with('\\') || !text[end..].starts_with(char::is_lowercase);
    ARROWS.iter().find_map(|arrow| starts_with(text, arrow).filter(|&end| is_whole(arrow, end)))
}

pub fn has_arrow(text: &str) -> bool {
    text.char_indices().any(|(at, c)| !is_name(c) && arrow(&text[at..]).is_some())
}
