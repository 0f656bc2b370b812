//! Guesses about the signs of a text that is EBNF. Handouts seldom quote their terminals, so a sign
//! may be either.

use super::brackets::{AuthorStyle, Shape};
use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use crate::notation::findings::{FaultKind, Unsupported};
use crate::notation::guess::GuessName;
use crate::notation::lower::Repeat;
use crate::notation::strict::symbols::{Pair, ends_alternative, pairs};
use crate::notation::strict::tokens::{Kind, Token, span_of};

pub const ISO_COMMAS: Guesser = Guesser {
    name: GuessName::IsoCommas,
    example: "list = 'n', { '+', 'n' }",
    scope: Scope::Ebnf,
    propose: Proposer::Symbols(iso_commas),
};

pub const GROUPING_BRACKETS: Guesser = Guesser {
    name: GuessName::GroupingBrackets,
    example: "call -> 'f' { '(' ')' }?",
    scope: Scope::Ebnf,
    propose: Proposer::Symbols(grouping_brackets),
};

pub const BARE_BRACKETS: Guesser = Guesser {
    name: GuessName::BareBrackets,
    example: "s -> { s } | n { , n }",
    scope: Scope::Ebnf,
    propose: Proposer::Symbols(bare_brackets),
};

pub const BARE_SIGNS: Guesser = Guesser {
    name: GuessName::BareSigns,
    example: "e -> ( e ) | n { + n }",
    scope: Scope::Ebnf,
    propose: Proposer::Symbols(bare_signs),
};

fn as_terminal(token: &Token) -> Edit {
    Edit::replace(token, token.with_kind(Kind::Terminal))
}

fn pair_as_terminals(pair: &Pair, confidence: Confidence) -> Proposal {
    Proposal::about(
        pair.open,
        confidence,
        vec![as_terminal(pair.open), as_terminal(pair.close)],
    )
}

/// The text quotes its terminals, and a comma stands wherever two of them meet.
fn iso_commas(context: &Rules) -> Vec<Proposal> {
    let meet = |pair: &[Token]| {
        let is_operand = |token: &Token| token.is_symbol() && !token.is_one_of(",?-");
        is_operand(&pair[0])
            && is_operand(&pair[1])
            && pair.iter().any(|token| token.kind == Kind::Quoted)
    };
    let is_separator =
        |pair: &[Token]| pair[1].is(",") && matches!(pair[0].kind, Kind::Quoted | Kind::Close(_));
    let neighbours = || context.rules.iter().flat_map(|rule| rule.body.windows(2));
    let quotes_comma = AuthorStyle::of(context.rules).quotes(",");
    let has_quotes = context.tokens().any(|token| token.kind == Kind::Quoted);
    let is_iso = has_quotes
        && (quotes_comma || context.rules[0].arrow.is("=") || neighbours().any(is_separator));
    let Some(first) = context
        .tokens()
        .find(|token| token.is(","))
        .filter(|_| is_iso && !neighbours().any(meet))
    else {
        return Vec::new();
    };
    let mut edits: Vec<Edit> = context
        .tokens()
        .filter(|token| token.is(","))
        .map(|comma| Edit::Skip(comma.span))
        .collect();
    for body in context.rules.iter().map(|rule| &rule.body) {
        // `? any words ?` is one terminal.
        for (at, _) in body
            .iter()
            .enumerate()
            .filter(|(at, it)| &*it.text == "?" && (it.is_bare() || body[at - 1].is(",")))
        {
            let inside = body[at + 1..]
                .iter()
                .take(16)
                .position(|token| &*token.text == "?")
                .filter(|&length| length > 0);
            edits.extend(inside.map(|length| {
                let (words, span) = (
                    &body[at + 1..=at + length],
                    span_of(&body[at..=at + length + 1]),
                );
                Edit::Replace(
                    span,
                    vec![Token {
                        span,
                        ..Token::merged(words, Kind::Terminal)
                    }],
                )
            }));
        }
        let exceptions = body
            .windows(2)
            .filter(|pair| pair[1].is("-") && pair[0].is_symbol() && !pair[0].is(","));
        edits.extend(exceptions.map(|pair| {
            Edit::Refuse(pair[1].span, FaultKind::Unsupported(Unsupported::Exception))
        }));
    }
    vec![Proposal::about(first, Confidence::Routine, edits)]
}

/// Read plainly, `{ x }?` is `{ x }` and `[ x ]+` may be empty. Where EBNF is declared, that
/// stands.
fn grouping_brackets(context: &Rules) -> Vec<Proposal> {
    let confidence = if context.declared.notation.is_some() {
        Confidence::Unlikely
    } else {
        Confidence::Likely
    };
    let changes_meaning = |pair: &Pair| {
        matches!(
            (&*pair.open.text, pair.postfix().map(|sign| &*sign.text)),
            ("{", Some("?")) | ("[", Some("+"))
        ) && pair.after[0].is_glued()
    };
    let regroup = |pair: Pair| {
        let edit = Edit::replace(pair.close, pair.close.with_kind(Kind::Close(Repeat::Once)));
        Proposal::about(pair.open, confidence, vec![edit])
    };
    merged(
        context
            .rules
            .iter()
            .flat_map(|rule| pairs(&rule.body))
            .filter(changes_meaning)
            .map(regroup),
    )
}

/// In a text that was only guessed to be EBNF, and that quotes no such bracket, a block or an index
/// keeps its brackets.
fn bare_brackets(context: &Rules) -> Vec<Proposal> {
    if context.declared.notation.is_some() {
        return Vec::new();
    }
    let style = AuthorStyle::of(context.rules);
    let confidence = if style.quotes_signs() {
        Confidence::Unlikely
    } else {
        Confidence::Likely
    };
    let mut found = Vec::new();
    for rule in context.rules {
        let is_bare = |pair: &Pair| {
            &*pair.open.text != "(" && !style.quotes(&pair.open.text) && pair.postfix().is_none()
        };
        let looks_plain = |pair: &Pair| style.shape(pair, &rule.head, context) == Shape::Terminals;
        let pairs = pairs(&rule.body)
            .into_iter()
            .filter(|pair| is_bare(pair) && looks_plain(pair));
        found.extend(pairs.map(|pair| pair_as_terminals(&pair, confidence)));
    }
    merged(found)
}

/// Round brackets that would group nothing, and `*` or `+` between two symbols, unless the author
/// quotes such signs.
fn bare_signs(context: &Rules) -> Vec<Proposal> {
    let style = AuthorStyle::of(context.rules);
    let quotes_signs = style.quotes_signs();
    let is_sure = context.declared.notation.is_none() && !quotes_signs;
    let confidence = if is_sure {
        Confidence::Routine
    } else {
        Confidence::Likely
    };
    let mut found = Vec::new();
    for body in context.rules.iter().map(|rule| &rule.body) {
        let is_infix = |at: usize| {
            let Some(next) = body
                .get(at + 1)
                .filter(|next| !ends_alternative(Some(next)))
            else {
                return false;
            };
            let follows_group = matches!(body[at - 1].kind, Kind::Close(_) | Kind::Postfix(_))
                && body[at].is_glued();
            body[at].is_glued() == next.is_glued() && !follows_group && !quotes_signs
        };
        let is_operator = |at: usize| {
            body.get(at)
                .is_some_and(|it| matches!(it.kind, Kind::Postfix(_)))
                && is_infix(at)
        };
        for pair in pairs(body)
            .iter()
            .filter(|pair| &*pair.open.text == "(" && !pair.has_bar)
        {
            let is_repeated =
                pair.postfix().is_some() && !is_operator(body.len() - pair.after.len());
            let is_in_range = pair.open.span == pair.close.span;
            let may_group = quotes_signs && pair.inside.len() > 1 || style.quotes("(");
            if !is_repeated && !is_in_range {
                found.push(pair_as_terminals(
                    pair,
                    if may_group {
                        Confidence::Unlikely
                    } else {
                        confidence
                    },
                ));
            }
        }
        let operators = (1..body.len()).filter(|&at| is_operator(at));
        found.extend(
            operators
                .map(|at| Proposal::about(&body[at], confidence, vec![as_terminal(&body[at])])),
        );
    }
    merged(found)
}
