//! Guesses about what authors write within a rule besides its symbols: remarks, and a translator's
//! actions.

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use crate::notation::chars::is_caseless;
use crate::notation::guess::GuessName;
use crate::notation::strict::tokens::{Gap, Kind, Token, words};

pub const REMARK: Guesser = Guesser {
    name: GuessName::Remark,
    example: "S -> a S | b   -- a list",
    scope: Scope::NotSpaced,
    propose: Proposer::Rules(remark),
};

pub const ACTIONS: Guesser = Guesser {
    name: GuessName::Actions,
    example: "E -> n { E.val = n.val }",
    scope: Scope::Undeclared,
    propose: Proposer::Rules(actions),
};

/// A remark stands after several spaces, ends its line, and begins with a mark or is Chinese among
/// Latin names.
fn remark(context: &Rules) -> Vec<Proposal> {
    let is_chinese = |token: &Token| token.kind == Kind::Word && token.text.contains(is_caseless);
    let has_chinese_heads = context.rules.iter().any(|rule| is_chinese(&rule.head));
    let is_remark = |rest: &[Token]| match rest {
        [hash, _, ..] if hash.is("#") => true,
        [dash, second, _, ..]
            if dash.is_one_of("-*") && second.is(&dash.text) && second.is_glued() =>
        {
            true
        }
        [open, word, ..] if open.is("(") || open.kind == Kind::Arrow => {
            is_chinese(word) && !context.is_nonterminal(word)
        }
        [word, ..] => is_chinese(word) && !has_chinese_heads && word.text.chars().count() > 1,
        [] => false,
    };
    // After one space, `# the end` may as well be symbols.
    let is_prose = |words: &[Token]| {
        words.len() > 1
            && words
                .iter()
                .all(|it| it.is_name() && it.text.len() > 1 && !context.is_nonterminal(it))
    };
    let confidence_at = |rest: &[Token]| match rest[0].gap {
        Gap::Wide if is_remark(rest) => Some(Confidence::Likely),
        Gap::Space if rest[0].is("#") && is_prose(&rest[1..]) => Some(Confidence::Unlikely),
        _ => None,
    };
    let remark_on = |line: &[Token]| {
        let last_alternative = line.rsplit(Token::is_bar).next()?;
        let mut rests = (1..last_alternative.len()).map(|at| &last_alternative[at..]);
        rests.find_map(|remark| {
            Some(Proposal::new(
                remark,
                confidence_at(remark)?,
                vec![Edit::skip(remark)],
            ))
        })
    };
    merged(
        context
            .rules
            .iter()
            .flat_map(|rule| rule.body.chunk_by(|_, next| next.gap != Gap::Line))
            .filter_map(remark_on),
    )
}

fn actions(context: &Rules) -> Vec<Proposal> {
    // `E.val` and `E1.val`
    let is_attribute = |three: &[Token]| {
        let owner = three[0].text.trim_end_matches(char::is_numeric);
        context.heads.contains(owner)
            && three[1].is(".")
            && three[1..].iter().all(Token::is_glued)
            && three[2].text.len() > 1
    };
    let sets_attribute = |code: &[Token]| {
        code.windows(3).any(is_attribute) && code.iter().any(|token| token.is("="))
    };
    // `{ print('+') }`
    let is_call = |code: &[Token]| {
        matches!(code, [_, name, open, .., close, _] if name.text.len() > 2 && open.is("(") && open.is_glued() && close.is_one_of(");"))
            && !code.iter().any(|token| context.is_nonterminal(token))
    };
    let has_attributes = context
        .rules
        .iter()
        .flat_map(|rule| blocks(&rule.body))
        .any(sets_attribute);
    let confidence = if has_attributes {
        Confidence::Likely
    } else {
        Confidence::Unlikely
    };
    let is_code =
        |code: &&[Token]| is_call(code) || has_attributes && code.windows(3).any(is_attribute);
    let code = context
        .rules
        .iter()
        .flat_map(|rule| blocks(&rule.body))
        .filter(is_code);

    // `#push` and `@jump`, but not C's `#include`, which begins its alternative.
    let is_marker = |word: &&[Token]| matches!(word, [mark, name, ..] if mark.is_one_of("#@") && name.text.len() > 1 && !context.is_nonterminal(name) && name.is_name());
    let has_markers = context
        .alternatives()
        .any(|(_, alternative)| words(alternative).skip(1).any(|word| is_marker(&word)));
    let markers = context
        .alternatives()
        .flat_map(|(_, alternative)| words(alternative))
        .filter(|word| has_markers && is_marker(word));
    merged(
        code.chain(markers)
            .map(|action| Proposal::new(action, confidence, vec![Edit::skip(action)])),
    )
}

/// Each `{ … }` that holds no further one, with its braces.
fn blocks(body: &[Token]) -> impl Iterator<Item = &[Token]> {
    let mut open = None;
    body.iter().enumerate().filter_map(move |(at, token)| {
        open = if token.is("{") { Some(at) } else { open };
        open.take_if(|_| token.is("}")).map(|open| &body[open..=at])
    })
}
