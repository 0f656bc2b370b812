//! Guesses about marks on symbols: quotes that are terminals, marks that are not, and subscripts.

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use super::spacing::is_spaced;
use crate::grammar::Span;
use crate::notation::chars::{fold_word, is_name};
use crate::notation::guess::GuessName;
use crate::notation::strict::spellings::is_epsilon;
use crate::notation::strict::tokens::{Gap, Kind, Token, text_of, words};

pub const QUOTE_TERMINALS: Guesser = Guesser {
    name: GuessName::QuoteTerminals,
    example: "<char> ::= '<letter>'\n<letter> ::= a",
    scope: Scope::NotSpaced,
    propose: Proposer::Rules(quote_terminals),
};

pub const SYMBOL_MARKS: Guesser = Guesser {
    name: GuessName::SymbolMarks,
    example: "E -> E $+ $n | $n",
    scope: Scope::Undeclared,
    propose: Proposer::Rules(symbol_marks),
};

pub const SAME_NAME: Guesser = Guesser {
    name: GuessName::SameName,
    example: "E -> E1 + n | n",
    scope: Scope::UndeclaredOrEbnf,
    propose: Proposer::Symbols(same_name),
};

/// Quotes stand around a nonterminal, as in `'<letter>'` and `" text "`.
fn quote_terminals(context: &Rules) -> Vec<Proposal> {
    let unquote = |token: &Token| {
        let inner = &*fold_word(token.text.trim());
        let is_padded =
            token.text.starts_with(' ') && token.text.ends_with(' ') && inner.starts_with(is_name);
        let confidence = match context.heads.contains(inner) {
            true if is_padded || inner.starts_with('<') => Confidence::Likely,
            false if is_padded => Confidence::Unlikely,
            _ => return None,
        };
        let written = &context.source[token.span.range()];
        let (open, close) = (written.chars().next()?, written.chars().next_back()?);
        let (from, to) = (
            token.span.start() + open.len_utf8(),
            token.span.end() - close.len_utf8(),
        );
        let quote = if matches!(open, '"' | '“' | '”' | '＂') {
            "\""
        } else {
            "'"
        };
        let part = |kind, text: &str, gap, span| Token {
            kind,
            text: text.into(),
            gap,
            span,
        };
        let parts = vec![
            part(
                Kind::Terminal,
                quote,
                token.gap,
                Span::new(token.span.start(), from),
            ),
            part(Kind::Ticked, inner, Gap::Space, Span::new(from, to)),
            part(
                Kind::Terminal,
                quote,
                Gap::Space,
                Span::new(to, token.span.end()),
            ),
        ];
        Some(Proposal::about(
            token,
            confidence,
            vec![Edit::Replace(token.span, parts)],
        ))
    };
    merged(
        context
            .tokens()
            .filter(|token| token.kind == Kind::Quoted)
            .filter_map(unquote),
    )
}

/// Only a few programs use such marks, so this guess is offered and never applied by itself.
fn symbol_marks(context: &Rules) -> Vec<Proposal> {
    let found = [("${", "}"), ("$", ""), ("<", ">"), ("{", "}")]
        .into_iter()
        .find_map(|marks| marked(context, marks));
    merged(
        found
            .or_else(|| commas(context))
            .or_else(|| enclosed_bodies(context))
            .unwrap_or_default(),
    )
}

fn offer(place: &[Token], edits: Vec<Edit>) -> Proposal {
    Proposal::new(place, Confidence::Unlikely, edits)
}

/// Every terminal or every nonterminal has these marks, as in `$id`, `<+>` and `{E}`.
fn marked(context: &Rules, (open, close): (&str, &str)) -> Option<Vec<Proposal>> {
    let (mut found, mut has_bare_terminal, mut has_bare_nonterminal) = (Vec::new(), false, false);
    let (mut terminals, mut nonterminals) = (0, 0);
    if !context.tokens().any(|token| {
        token.is_bare() && token.text.starts_with(&open[..1]) && !context.is_nonterminal(token)
    }) {
        return None;
    }
    for (_, alternative) in context.alternatives() {
        for word in words(alternative)
            .flat_map(|word| word.chunk_by(|a, b| !(a.is("}") && b.is_one_of("${"))))
        {
            let text = text_of(word);
            let inner = text
                .strip_prefix(open)
                .and_then(|rest| rest.strip_suffix(close))
                .filter(|it| !it.is_empty());
            match inner.filter(|_| !context.heads.contains(&text)) {
                Some(inner) => {
                    *(if context.heads.contains(inner) {
                        &mut nonterminals
                    } else {
                        &mut terminals
                    }) += 1;
                    let bare = Token {
                        text: inner.into(),
                        ..Token::merged(word, Kind::Ticked)
                    };
                    found.push(offer(word, vec![Edit::Replace(bare.span, vec![bare])]));
                }
                None if word.iter().any(|token| context.is_nonterminal(token)) => {
                    has_bare_nonterminal = true
                }
                None => has_bare_terminal |= !is_epsilon(&text),
            }
        }
    }
    (terminals > 1 && !has_bare_terminal || nonterminals > 2 && !has_bare_nonterminal)
        .then_some(found)
}

/// A comma stands between all symbols, with no space beside it, as in `E,+,T`.
fn commas(context: &Rules) -> Option<Vec<Proposal>> {
    let is_separated = |alternative: &[Token]| {
        let mut commas = alternative.iter().skip(1).step_by(2);
        alternative.len() % 2 == 1 && commas.all(|comma| comma.is(",") && comma.is_glued())
    };
    let has_long_body = context
        .alternatives()
        .any(|(_, alternative)| alternative.len() > 3);
    if !has_long_body
        || !context.alternatives().all(|(_, it)| is_separated(it))
        || context.tokens().any(|it| it.kind == Kind::Quoted)
    {
        return None;
    }
    let commas = context
        .alternatives()
        .flat_map(|(_, alternative)| alternative.chunks_exact(2));
    Some(
        commas
            .map(|pair| offer(&pair[1..], vec![Edit::Skip(pair[1].span)]))
            .collect(),
    )
}

/// Every body stands in square brackets, as in `E -> [ E + T | T ]`.
fn enclosed_bodies(context: &Rules) -> Option<Vec<Proposal>> {
    let brackets = context.rules.iter().map(|rule| match rule.body.as_slice() {
        [open, .., close] if open.is("[") && close.is("]") => Some(offer(
            &rule.body[..1],
            vec![Edit::Skip(open.span), Edit::Skip(close.span)],
        )),
        _ => None,
    });
    brackets
        .collect::<Option<Vec<_>>>()
        .filter(|_| context.heads.len() > 1)
}

/// `<expr>` where only `expr` has a rule, and `E1` in a rule for `E`, as books write beside
/// attributes.
fn same_name(context: &Rules) -> Vec<Proposal> {
    let has_subscripts = !context.tokens().any(Token::is_number)
        && !context
            .heads
            .iter()
            .any(|head| head.ends_with(char::is_numeric));
    let rename = |token: &Token, is_spaced: bool| {
        let angled = token
            .text
            .strip_prefix('<')
            .and_then(|rest| rest.strip_suffix('>'));
        let subscripted = token
            .text
            .strip_suffix(char::is_numeric)
            .filter(|_| has_subscripts && is_spaced);
        let name = angled
            .filter(|name| name.len() > 1)
            .or(subscripted)
            .filter(|name| context.heads.contains(*name))?;
        let edit = Edit::replace(
            token,
            Token {
                text: name.into(),
                ..token.with_kind(Kind::Ticked)
            },
        );
        let subject = vec![token.text.clone(), name.into()];
        Some(Proposal {
            subject,
            ..Proposal::at(token.span, Confidence::Likely, vec![edit])
        })
    };
    let is_unknown = |token: &&Token| {
        token.is_bare()
            && !context.heads.contains(&token.text)
            && !context.declared.tokens.contains(&token.text)
    };
    let mut found = Vec::new();
    for (_, alternative) in context.alternatives() {
        let is_spaced = is_spaced(alternative);
        found.extend(
            alternative
                .iter()
                .filter(is_unknown)
                .filter_map(|token| rename(token, is_spaced)),
        );
    }
    merged(found)
}
