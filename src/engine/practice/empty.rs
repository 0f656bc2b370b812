//! The spellings of ε, which are the same in every kind of answer.

use super::spelling::ARROWS;
use crate::grammar::Grammar;

const SIGNS: &str = "ε ϵ ɛ Ɛ Є є ℇ 𝜀 𝜖 𝛆 \u{f065} € λ Λ '' \"\" 空 空串 <ε> <空> <空串> @ e ~ ^ &";
/// These may be in capitals too.
const WORDS: &str = r"epsilon eps lambda empty null \epsilon \varepsilon \lambda %empty %epsilon <epsilon> <eps> <empty>";

/// What is left after the longest spelling of ε that begins the text.
pub(super) fn after_empty(text: &str) -> Option<&str> {
    let after_word = |word: &str| {
        text.split_at_checked(word.len())
            .filter(|(start, _)| start.eq_ignore_ascii_case(word))
            .map(|(_, rest)| rest)
    };
    let after_signs = SIGNS.split(' ').filter_map(|sign| text.strip_prefix(sign));
    after_signs
        .chain(WORDS.split(' ').filter_map(after_word))
        .min_by_key(|rest| rest.len())
}

/// As [`after_empty`], but a symbol of the grammar, such as a terminal `e`, is not ε.
pub(super) fn after_empty_unless_symbol<'t>(grammar: &Grammar, text: &'t str) -> Option<&'t str> {
    after_empty(text).filter(|rest| grammar.symbol(&text[..text.len() - rest.len()]).is_none())
}

/// Prepares a student's rewriting of a grammar for [`read`](crate::notation::read): an alternative
/// that is only a spelling of ε, and no symbol of that grammar, becomes `ε`.
pub fn respell_empty(grammar: &Grammar, answer: &str) -> String {
    let respell_line = |line: &str| {
        let arrows = ARROWS
            .iter()
            .filter_map(|arrow| Some((line.find(arrow)?, arrow.len())));
        let first_arrow = arrows.min_by_key(|&(at, length)| (at, std::cmp::Reverse(length)));
        let continues = line.trim_start().starts_with('|');
        let (head, bodies) = line.split_at(
            first_arrow
                .filter(|_| !continues)
                .map_or(0, |(at, length)| at + length),
        );
        let bodies: Vec<String> = bodies
            .split('|')
            .map(
                |body| match after_empty_unless_symbol(grammar, body.trim()) {
                    Some("") => body.replace(body.trim(), "ε"),
                    _ => body.to_owned(),
                },
            )
            .collect();
        format!("{head}{}\n", bodies.join("|"))
    };
    answer.lines().map(respell_line).collect()
}
