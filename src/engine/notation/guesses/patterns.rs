//! Rules that are regular expressions, as `number -> [0-9]+`. Each defines a token.

use indexmap::IndexMap;

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use crate::grammar::{Name, Pattern};
use crate::notation::guess::GuessName;
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::tokens::{Kind, span_of};

pub const TOKEN_PATTERN: Guesser = Guesser {
    name: GuessName::TokenPattern,
    example: "sum -> sum + n | n\nn -> [0-9]+",
    scope: Scope::Undeclared,
    propose: Proposer::Rules(token_pattern),
};

/// What a regular expression has, and no sequence of symbols.
const SIGNS: &[&str] = &["a-z", "A-Z", "0-9", "1-9", "\\d", "\\w", "[^", "\\t"];

/// A head is a token if all its rules are expressions, and some other head's rules are not.
fn token_pattern(context: &Rules) -> Vec<Proposal> {
    if !SIGNS.iter().any(|sign| context.source.contains(sign)) {
        return Vec::new();
    }
    let mut by_head: IndexMap<&Name, Vec<&WrittenRule>> = IndexMap::new();
    context
        .rules
        .iter()
        .for_each(|rule| by_head.entry(&rule.head.text).or_default().push(rule));
    let token_for = |rules: &Vec<&WrittenRule>| {
        let choices: Vec<String> = rules
            .iter()
            .map(|rule| regex(rule, context))
            .collect::<Option<_>>()?;
        let mut edits = vec![Edit::Pattern(Pattern {
            name: rules[0].head.text.clone(),
            regex: choices.join("|"),
        })];
        edits.extend(rules.iter().map(|rule| Edit::Skip(rule.span)));
        Some(Proposal::about(&rules[0].head, Confidence::Routine, edits))
    };
    let tokens: Vec<Proposal> = by_head.values().filter_map(token_for).collect();
    if tokens.len() < by_head.len() {
        merged(tokens)
    } else {
        Vec::new()
    }
}

/// A lone class such as `[a-z]` is left to be a choice of characters, and so is all that names a
/// nonterminal.
fn regex(rule: &WrittenRule, context: &Rules) -> Option<String> {
    let names_symbol = rule.body.iter().any(|token| {
        context.is_nonterminal(token) && token.text.len() > 1
            || matches!(token.kind, Kind::Angled | Kind::Action)
    });
    let body = Some(&rule.body).filter(|body| body.len() > 1 && !names_symbol)?;
    let written = context.source[span_of(body).range()]
        .trim_end()
        .replace(['\n', '\r'], " ");
    let slashed = written
        .strip_prefix('/')
        .and_then(|rest| rest.strip_suffix('/'))
        .map(str::trim);
    let regex = match slashed.filter(|inner| !inner.is_empty() && !inner.starts_with('|')) {
        Some(regex) => regex.to_owned(),
        None => {
            let is_one_word = !written.starts_with('\'') && !written.contains(char::is_whitespace);
            let regex = joined_regex(&written).or(is_one_word.then_some(written))?;
            let repeats = regex.contains(['*', '+', '?', '^'])
                || ["][", "{0,", "{1,", "\\t"]
                    .iter()
                    .any(|it| regex.contains(it));
            (SIGNS.iter().any(|sign| regex.contains(sign))
                && regex.contains(['[', '\\'])
                && repeats)
                .then_some(regex)?
        }
    };
    let regex = regex.strip_prefix('^').unwrap_or(&regex);
    let regex = regex
        .strip_suffix('$')
        .filter(|rest| !rest.ends_with('\\'))
        .unwrap_or(regex);
    regex_syntax::parse(regex).is_ok().then(|| regex.to_owned())
}

/// `'"' [^"]* '"'` or `([a-z] | [A-Z])+` as one expression, if all but its quotes and classes is
/// operators.
fn joined_regex(written: &str) -> Option<String> {
    let (mut regex, mut rest) = (String::new(), written);
    while let Some(first) = rest.chars().next() {
        let length = match first {
            // With no `[^`, EBNF can say it, and keeps its quoted terminals.
            '\'' | '"' if written.contains("[^") => {
                let length = rest[1..].find(first)?;
                regex += &regex_syntax::escape(&rest[1..1 + length]);
                length + 2
            }
            '[' => {
                let length = rest.find(']')? + 1;
                regex += &rest[..length].replace(" | ", "");
                length
            }
            '(' | ')' | '|' | '*' | '+' | '?' | ' ' | '\t' => {
                regex.extend(Some(first).filter(|c| !c.is_whitespace()));
                1
            }
            _ => return None,
        };
        rest = &rest[length..];
    }
    Some(regex)
}
