//! What a pair of brackets looks like: EBNF's option or repetition, or terminals around a block or
//! an index.

use rustc_hash::FxHashSet;

use super::proposal::Rules;
use super::spacing::is_capital;
use crate::grammar::Name;
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::symbols::Pair;
use crate::notation::strict::tokens::{Kind, Token};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    /// `{ stmts }` around a list, `[ E ]` around the head itself, `id [ num ]`, and `( x )`.
    Terminals,
    /// `{ stmt }` and `[ sign ]`, which may be either.
    Either,
    /// `( a | b )`, `[ else s ]` and `letter { letter }`, which would be odd as terminals.
    LikelyEbnf,
    /// `x { , x }` and `x ( , x )*`.
    List,
}

/// How the author writes elsewhere in the text. That helps to tell what an unquoted sign means.
pub struct AuthorStyle {
    /// The terminals that stand in quotes. A bar needs them in any notation, and does not count.
    quoted: FxHashSet<Name>,
    /// The nonterminals whose rules name them: lists by recursion, which need no `{ }`.
    recursive: FxHashSet<Name>,
}

impl AuthorStyle {
    pub fn of(rules: &[WrittenRule]) -> Self {
        let tokens = rules.iter().flat_map(|rule| &rule.body);
        let quoted = tokens
            .filter(|token| token.kind == Kind::Quoted && !token.text.contains(['|', '"', '\'']));
        let recurs = |rule: &&WrittenRule| {
            let is_head =
                |token: Option<&Token>| token.is_some_and(|token| token.is(&rule.head.text));
            // `LS` is not split yet.
            let holds_head = |word: &Token| {
                is_capital(&rule.head.text)
                    && word.text.len() > 1
                    && word.text.contains(&*rule.head.text)
            };
            rule.alternatives().any(|it| {
                it.len() > 1 && (is_head(it.first()) || is_head(it.last()))
                    || it.iter().any(holds_head)
            })
        };
        Self {
            quoted: quoted.map(|token| token.text.clone()).collect(),
            recursive: rules
                .iter()
                .filter(recurs)
                .map(|rule| rule.head.text.clone())
                .collect(),
        }
    }

    pub fn quotes(&self, sign: &str) -> bool {
        self.quoted.contains(sign)
    }

    pub fn quotes_anything(&self) -> bool {
        !self.quoted.is_empty()
    }

    pub fn quotes_signs(&self) -> bool {
        self.quoted
            .iter()
            .any(|text| !text.contains(char::is_alphanumeric))
    }

    pub fn uses_recursion(&self) -> bool {
        !self.recursive.is_empty()
    }

    pub fn shape(&self, pair: &Pair, head: &Token, context: &Rules) -> Shape {
        let (first, last) = (&pair.inside[0], &pair.inside[pair.inside.len() - 1]);
        let before = pair.before.last().filter(|before| before.is_symbol());
        let repeats = &*pair.open.text == "{" || pair.postfix().is_some();
        let repeats_before = repeats
            && before.is_some_and(|before| before.text == last.text && before.text != head.text);
        let begins_with_separator = first.is("else") || first.is_one_of(",;+-=:") || first.is(":=");
        if repeats_before && pair.inside.len() > 1 {
            return Shape::List;
        } else if pair.has_bar || repeats_before || begins_with_separator && &*pair.open.text != "("
        {
            return Shape::LikelyEbnf;
        }
        let is_index = &*pair.open.text == "["
            && before.is_some_and(|before| before.is_bare() && !before.is("return"));
        match pair.inside {
            _ if &*pair.open.text == "(" && pair.postfix().is_none() => Shape::Terminals,
            _ if before.is_some_and(|before| before.text.eq_ignore_ascii_case("array")) => {
                Shape::Terminals
            }
            // In a rule with one alternative, the head itself must be optional.
            [only] if only.text == head.text && has_one_alternative(head, context) => Shape::Either,
            [only] if only.text == head.text || self.recursive.contains(&only.text) => {
                Shape::Terminals
            }
            [only] if is_index && only.is_bare() && !context.is_nonterminal(only) => {
                Shape::Terminals
            }
            // Nobody repeats a repetition.
            [_, postfix] if matches!(postfix.kind, Kind::Postfix(_)) && &*pair.open.text == "{" => {
                Shape::Terminals
            }
            _ => Shape::Either,
        }
    }
}

fn has_one_alternative(head: &Token, context: &Rules) -> bool {
    context
        .rules
        .iter()
        .filter(|rule| rule.head.text == head.text)
        .flat_map(WrittenRule::alternatives)
        .nth(1)
        .is_none()
}
