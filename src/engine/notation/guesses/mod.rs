//! The guesses, in the order in which they are tried.
//!
//! Each is a [`Guesser`]: a name, an example, and a function that only looks and proposes. None
//! imports another. What several of them need to know is in `outline`, `brackets` and `spacing`.

mod bars;
mod brackets;
mod ebnf;
mod ebnf_signs;
mod empty;
mod endings;
mod extras;
mod heads;
mod lab_lists;
mod marks;
mod outline;
mod pasted;
mod patterns;
pub mod proposal;
mod ranges;
mod rule_breaks;
mod spacing;
mod split;
mod surroundings;

use proposal::Guesser;

pub const GUESSES: &[Guesser] = &[
    // The text, before it is lines.
    pasted::LINE_BREAKS,
    pasted::GUTTER,
    pasted::MARKUP,
    pasted::COMMENTED_RULES,
    pasted::SLASHES,
    // Where each rule begins. Only then can the other lines be told from rules.
    heads::HEADING,
    heads::BRACKETED_NAMES,
    heads::NUMBERING,
    heads::SPACED_NAMES,
    rule_breaks::ALTERNATIVE_PER_LINE,
    heads::OTHER_ARROW,
    rule_breaks::INLINE_RULES,
    surroundings::APPENDIX,
    lab_lists::LAB_LISTS,
    rule_breaks::REPEATED_ARROW,
    rule_breaks::UNINDENTED_LINE,
    surroundings::TITLE,
    // What in a body is no symbol, from its end inwards.
    extras::REMARK,
    endings::RULE_NUMBERS,
    endings::RULE_ENDING,
    extras::ACTIONS,
    patterns::TOKEN_PATTERN,
    marks::QUOTE_TERMINALS,
    marks::SYMBOL_MARKS,
    bars::LEADING_BAR,
    bars::OTHER_BAR,
    bars::BAR_TERMINAL,
    // `[a-z]` is no sign of EBNF, so ranges come first.
    ranges::RANGE,
    ebnf::EBNF,
    ranges::CHARACTER_CLASS,
    // EBNF's signs, then splitting, then ε: `@` is a whole alternative only once `a@b` is known not
    // to hold it.
    ebnf_signs::ISO_COMMAS,
    ebnf_signs::GROUPING_BRACKETS,
    ebnf_signs::BARE_BRACKETS,
    ebnf_signs::BARE_SIGNS,
    marks::SAME_NAME,
    split::SPLIT_SIGNS,
    split::SPLIT_LETTERS,
    empty::EMPTY_SIGN,
    endings::END_MARKER,
];
