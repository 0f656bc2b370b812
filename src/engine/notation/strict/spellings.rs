//! The spellings of the arrow and of the empty string that need no guess.

use crate::notation::chars::{fold, is_name, starts_with};

/// Besides `->` and `=>`, whose shafts may be of any length.
const ARROWS: &[&str] = &[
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
    "≔",
    "\\to",
    "\\rightarrow",
    "\\Rightarrow",
    "\\longrightarrow",
    // What the arrows of Word's Symbol and Wingdings fonts become when they are pasted.
    "\u{f0ae}",
    "\u{f0e0}",
];

/// The letters that look like ε. The last is ε pasted from Word's Symbol font.
const EPSILON_LETTERS: &str = "εϵɛƐЄєℇ𝜀𝜖𝛆\u{f065}";

const EPSILON_WORDS: &str =
    r"\epsilon \varepsilon %empty %epsilon <ε> <空> <空串> <empty> epsilon eps <epsilon> <eps>";

/// The length of the arrow that begins a text.
pub fn arrow(text: &str) -> Option<usize> {
    const LONGEST: usize = 8;
    if let Some(shaft @ ('-' | '=')) = text.chars().next().map(fold) {
        let (at, tip) = text
            .char_indices()
            .take(LONGEST)
            .find(|&(_, c)| fold(c) != shaft)?;
        return (fold(tip) == '>').then(|| at + tip.len_utf8());
    }
    // `\token` does not begin with the arrow `\to`.
    let is_whole = |arrow: &str, end: usize| {
        !arrow.starts_with('\\') || !text[end..].starts_with(char::is_lowercase)
    };
    ARROWS
        .iter()
        .find_map(|arrow| starts_with(text, arrow).filter(|&end| is_whole(arrow, end)))
}

pub fn has_arrow(text: &str) -> bool {
    text.char_indices()
        .any(|(at, c)| !is_name(c) && arrow(&text[at..]).is_some())
}

/// Whether a word is the empty string wherever it stands.
pub fn is_epsilon(word: &str) -> bool {
    let mut chars = word.chars();
    match (chars.next(), chars.next()) {
        (Some(letter), None) => EPSILON_LETTERS.contains(letter),
        (Some('\\' | '%' | '<' | 'e' | 'E'), _) => EPSILON_WORDS
            .split(' ')
            .any(|it| word.eq_ignore_ascii_case(it)),
        _ => false,
    }
}

/// Whether a word is the empty string as a whole alternative.
pub fn is_epsilon_alone(word: &str) -> bool {
    is_epsilon(word) || matches!(word, "€" | "空" | "空串")
}
