//! Guesses about the last symbol of a rule: its number, the sign that ends it, and the end marker.

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use crate::notation::guess::GuessName;
use crate::notation::strict::assemble::{self, closing_tokens};
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::tokens::{Gap, Kind, Token, is_one_word};

pub const RULE_NUMBERS: Guesser = Guesser {
    name: GuessName::RuleNumbers,
    example: "S -> a A   (1)\nA -> b     (2)",
    scope: Scope::NotSpaced,
    propose: Proposer::Rules(rule_numbers),
};

pub const RULE_ENDING: Guesser = Guesser {
    name: GuessName::RuleEnding,
    example: "S -> a A .\nA -> b | .",
    scope: Scope::NotSpaced,
    propose: Proposer::Rules(rule_ending),
};

pub const END_MARKER: Guesser = Guesser {
    name: GuessName::EndMarker,
    example: "S -> E $\nE -> n",
    scope: Scope::Any,
    propose: Proposer::Symbols(end_marker),
};

/// Every rule ends in `(1)`, `(2)` and so on. After one space only, `f (1)` may as well be a call.
fn rule_numbers(context: &Rules) -> Vec<Proposal> {
    let number_of = |(index, rule): (usize, &WrittenRule)| {
        let number = rule
            .body
            .last_chunk::<3>()
            .filter(|three| is_one_word(*three) && !three[0].is_glued())?;
        let counts_up = [index, index + 1]
            .iter()
            .any(|expected| number[1].is(&expected.to_string()));
        (number[0].is("(") && counts_up && number[2].is(")")).then(|| number.to_vec())
    };
    let numbers: Vec<_> = context
        .rules
        .iter()
        .enumerate()
        .map(number_of)
        .collect::<Option<_>>()
        .unwrap_or_default();
    let confidence = match numbers.iter().any(|number| number[0].gap == Gap::Wide) {
        true => Confidence::Routine,
        false if numbers.len() > 1 => Confidence::Unlikely,
        false => return Vec::new(),
    };
    merged(
        numbers
            .iter()
            .map(|number| Proposal::new(number, confidence, vec![Edit::skip(number)])),
    )
}

/// A `.`, `;` or `,` is the last symbol of every rule, and of no other alternative. People forget
/// it in a few.
fn rule_ending(context: &Rules) -> Vec<Proposal> {
    let is_ending = |token: &&Token| token.is_one_of(".;,");
    let ending_of = |rule: &WrittenRule| rule.body.last().filter(is_ending).cloned();
    let endings: Vec<Token> = context.rules.iter().filter_map(ending_of).collect();
    let (Some(first), Some(last)) = (endings.first(), context.rules.last()) else {
        return Vec::new();
    };
    // In a sentence, commas end all rules but the last.
    let is_complete = endings.len()
        + usize::from(first.is(",") && endings.len() > 1 && ending_of(last).is_none())
        == context.rules.len();
    if !is_complete && (endings.len() * 3 < context.rules.len() * 2 || context.heads.len() < 2) {
        return Vec::new();
    }
    let ends_inner_alternative = |rule: &WrittenRule| {
        let last_symbols = rule.body.windows(2).filter(|pair| pair[1].is_bar());
        last_symbols.into_iter().any(|pair| pair[0].is(&first.text))
    };
    let mut rule_ends = endings[..endings.len() - 1].iter();
    if !rule_ends.all(|ending| ending.is(&first.text))
        || context.rules.iter().any(ends_inner_alternative)
    {
        return Vec::new();
    }

    let has_bars = context.tokens().any(Token::is_bar);
    let has_several_heads = context.heads.len() > 1;
    let quotes_signs = context
        .tokens()
        .any(|token| token.kind == Kind::Quoted && !token.text.contains(char::is_alphanumeric));
    let is_tool_style =
        matches!(&*last.arrow.text, ":" | "=") || endings.iter().any(|it| it.gap == Gap::Line);
    let lists_signs = last
        .alternatives()
        .all(|alternative| matches!(alternative, [sign] if sign.kind == Kind::Sign));
    let confidence = if !is_complete {
        if quotes_signs || is_tool_style || context.is_ebnf {
            Confidence::Likely
        } else {
            Confidence::Unlikely
        }
    } else if is_tool_style || quotes_signs || context.is_ebnf || has_several_heads && has_bars {
        Confidence::Routine
    } else if has_several_heads || first.is(".") && has_bars && !lists_signs {
        Confidence::Likely
    } else {
        Confidence::Unlikely
    };
    vec![Proposal::about(
        first,
        confidence,
        endings
            .iter()
            .map(|ending| Edit::Skip(ending.span))
            .collect(),
    )]
}

fn end_marker(context: &Rules) -> Vec<Proposal> {
    let first_head = context.rules.first().map(|rule| &rule.head.text);
    let Some(start) = context
        .declared
        .start
        .as_ref()
        .map(|(name, _)| name)
        .or(first_head)
    else {
        return Vec::new();
    };
    let is_quoted = |sign: &str| {
        context
            .tokens()
            .any(|token| token.kind == Kind::Quoted && &*token.text == sign)
    };
    let signs = ["$", "#", "$$", "⊣"]
        .into_iter()
        .filter(|sign| context.source.contains(sign) || !context.source.is_ascii());
    let found = signs
        .map(|sign| closing_tokens(context.rules, start, sign))
        .find(|tokens| !tokens.is_empty());
    let Some(markers) = found.filter(|markers| !is_quoted(&markers[0].text)) else {
        return Vec::new();
    };
    let bodies: Vec<_> = context
        .alternatives()
        .filter(|(rule, _)| rule.head.text == *start)
        .collect();
    let confidence = match bodies.as_slice() {
        [(_, [inner, _])] if context.is_nonterminal(inner) => Confidence::Routine,
        _ => Confidence::Likely,
    };
    let respell = |marker: &&Token| {
        Edit::replace(
            marker,
            Token {
                text: assemble::END_MARKER.into(),
                ..(*marker).clone()
            },
        )
    };
    vec![Proposal::about(
        markers[0],
        confidence,
        markers.iter().map(respell).collect(),
    )]
}
