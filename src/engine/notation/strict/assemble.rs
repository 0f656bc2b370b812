//! Symbols to productions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::directives::{Declared, unclosed_quote};
use super::rules::WrittenRule;
use super::spellings::is_epsilon;
use super::tokens::{Kind, Token, span_of};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Draft, Name, Rule, Span, Word};
use crate::notation::action::{Actions, Scope};
use crate::notation::findings::{Expected, FaultKind, NoteKind};
use crate::notation::log::{Log, between};
use crate::notation::lower::{Lowerer, Part, Siblings};
use crate::notation::reading::{Highlight, Lowering};

pub(crate) use crate::grammar::END_MARKER;

pub fn draft(
    mut written: Vec<WrittenRule>,
    declared: Declared,
    log: &mut Log,
) -> Result<Draft, Stopped> {
    log.explicit_terminals.extend(declared.tokens);
    log.start_span = declared.start.as_ref().map(|(_, span)| *span);
    let start = declared.start.map(|(name, _)| name);
    let first_head = || written.first().map(|rule| rule.head.text.clone());
    let start_in_use = log
        .forced_start
        .map(Name::from)
        .or(start.clone())
        .or_else(first_head)
        .unwrap_or_default();
    let markers: Vec<Span> = closing_tokens(&written, &start_in_use, END_MARKER)
        .iter()
        .map(|it| it.span)
        .collect();
    for rule in written
        .iter_mut()
        .filter(|rule| !markers.is_empty() && rule.head.text == start_in_use)
    {
        rule.body.retain(|token| !token.is(END_MARKER));
    }

    let rules = productions(&written, log)?;
    let mut draft = Draft {
        start,
        rules,
        declarations: declared.declarations,
        ..Draft::default()
    };
    if !markers.is_empty() {
        close_start(&mut draft, &start_in_use);
    }
    warn_of_unused_precedence(&draft, declared.with_precedence, log);
    Ok(draft)
}

/// The uses of a sign, if it ends each alternative of the start symbol, and neither stands anywhere
/// else.
pub fn closing_tokens<'r>(rules: &'r [WrittenRule], start: &str, sign: &str) -> Vec<&'r Token> {
    let last_symbol = |alternative: &'r [Token]| {
        let end = alternative
            .iter()
            .position(|token| token.kind == Kind::Action || token.is("%prec"));
        alternative[..end.unwrap_or(alternative.len())]
            .last()
            .filter(|last| last.is(sign))
    };
    let alternatives = || {
        rules
            .iter()
            .filter(|rule| &*rule.head.text == start)
            .flat_map(WrittenRule::alternatives)
    };
    let Some(closing) = alternatives().map(last_symbol).collect::<Option<Vec<_>>>() else {
        return Vec::new();
    };
    let uses = |name: &str| {
        rules
            .iter()
            .flat_map(|rule| &rule.body)
            .filter(|token| token.is(name))
            .count()
    };
    let is_marker = alternatives().any(|alternative| alternative.len() > 1)
        && uses(sign) == closing.len()
        && uses(start) == 0
        && !rules.iter().any(|rule| rule.head.is(sign));
    if is_marker { closing } else { Vec::new() }
}

/// Makes `S -> E $` production 0 if it can be, as Appel's book has it.
fn close_start(draft: &mut Draft, start: &Name) {
    let Some(at) = draft.rules.iter().position(|rule| rule.head == *start) else {
        return;
    };
    draft.rules[..=at].rotate_right(1);
    draft.is_start_closed = true;
    if !draft.begins_augmented(start) {
        draft.rules[..=at].rotate_left(1);
        draft.is_start_closed = false;
    }
}

fn warn_of_unused_precedence(draft: &Draft, with_precedence: Vec<(Name, Span)>, log: &mut Log) {
    if with_precedence.is_empty() {
        return;
    }
    let words = draft
        .rules
        .iter()
        .flat_map(|rule| &rule.body)
        .filter(|word| matches!(word, Word::Terminal(_)));
    let used: FxHashSet<&Name> = words
        .map(Word::name)
        .chain(draft.rules.iter().flat_map(|rule| &rule.prec))
        .collect();
    for (name, span) in with_precedence
        .into_iter()
        .filter(|(name, _)| !used.contains(name) && &**name != END_MARKER)
    {
        log.note(span, NoteKind::UnusedName(name));
    }
}

fn is_ebnf(token: &Token) -> bool {
    matches!(token.kind, Kind::Open | Kind::Postfix(_))
}

fn productions(written: &[WrittenRule], log: &mut Log) -> Result<Vec<Rule>, Stopped> {
    let mut rule_counts: FxHashMap<Name, usize> = FxHashMap::default();
    written
        .iter()
        .for_each(|rule| *rule_counts.entry(rule.head.text.clone()).or_default() += 1);
    let tokens = || written.iter().flat_map(|rule| &rule.body);
    let mut taken = FxHashSet::default();
    if tokens().any(is_ebnf) {
        taken.extend(
            tokens()
                .map(|token| &token.text)
                .chain(rule_counts.keys())
                .cloned(),
        );
    }
    let lowerer = Lowerer::new(taken, log.budget);
    let mut assembler = Assembler {
        rule_counts,
        lowerer,
        actions: Actions::default(),
        rules: Vec::new(),
    };
    for rule in written {
        assembler.rule(rule, log)?;
    }
    assembler.actions.finish(log);
    Ok(assembler.rules)
}

struct Assembler<'a> {
    /// How many rules each head has.
    rule_counts: FxHashMap<Name, usize>,
    lowerer: Lowerer<'a>,
    actions: Actions,
    rules: Vec<Rule>,
}

/// One alternative, without its bars.
#[derive(Default)]
struct Alternative {
    parts: Vec<(Part, Span)>,
    prec: Option<Name>,
    action: Option<Span>,
}

impl Assembler<'_> {
    fn rule(&mut self, rule: &WrittenRule, log: &mut Log) -> Result<(), Stopped> {
        log.highlight(rule.head.span, Highlight::Nonterminal);
        let (head, first) = (&rule.head.text, self.rules.len());
        let mut depth = 0usize;
        let is_outer_bar = |token: &Token| {
            depth += usize::from(token.kind == Kind::Open);
            depth = depth.saturating_sub(matches!(token.kind, Kind::Close(_)).into());
            depth == 0 && token.is_bar()
        };
        let mut from = 0;
        for tokens in rule.body.split(is_outer_bar) {
            let span = match tokens {
                [] if from == 0 => rule.arrow.span,
                [] => rule.body[from - 1].span,
                _ => span_of(tokens),
            };
            from += tokens.len() + 1;
            let Alternative {
                parts,
                prec,
                action,
            } = self.alternative(tokens, log);
            let is_plain = !tokens.iter().any(is_ebnf);
            let formula = match action {
                Some(at) if is_plain => self.actions.read(
                    log,
                    at,
                    &Scope {
                        length: parts.len(),
                        named: &|_| None,
                    },
                )?,
                // Lowering moves the symbols that `$n` counts.
                Some(at) => self.actions.skip(at),
                None => None,
            };
            let bodies = if is_plain {
                vec![
                    parts
                        .into_iter()
                        .filter_map(|(part, _)| part.into_word())
                        .collect(),
                ]
            } else {
                let is_only = tokens.len() == rule.body.len() && self.rule_counts[head] == 1;
                let siblings = if is_only {
                    Siblings::None
                } else {
                    Siblings::Some
                };
                self.lowerer
                    .lower(head, &parts, siblings)?
                    .into_iter()
                    .map(|body| body.words)
                    .collect()
            };
            for body in bodies {
                let (prec, formula) = (prec.clone(), formula.clone());
                self.rules.push(Rule {
                    head: head.clone(),
                    body,
                    prec,
                    formula,
                    span: Some(span),
                });
            }
            log.budget.check(Limit::Productions, self.rules.len())?;
        }
        self.rules.extend(
            self.lowerer
                .take_helpers()
                .into_iter()
                .map(|(rule, _)| rule),
        );
        if rule.body.iter().any(is_ebnf) {
            log.lowerings.push(Lowering {
                span: rule.span,
                rules: self.rules[first..].to_vec(),
            });
        }
        Ok(())
    }

    fn alternative(&self, tokens: &[Token], log: &mut Log) -> Alternative {
        let mut alternative = Alternative::default();
        let mut rest = tokens.iter().enumerate();
        while let Some((at, token)) = rest.next() {
            if token.is("%prec") {
                let name = rest
                    .next()
                    .map(|(_, name)| name)
                    .filter(|name| name.is_symbol());
                match name {
                    Some(name) => {
                        log.highlight(between(token.span, name.span), Highlight::Directive)
                    }
                    None => log.fault(token.span, FaultKind::Expected(Expected::Symbol)),
                }
                alternative.prec = name.map(|name| name.text.clone());
            } else if alternative.action.is_some() {
                log.fault(token.span, FaultKind::Expected(Expected::EndOfAlternative));
                break;
            } else if token.kind == Kind::Action {
                alternative.action = Some(token.span);
            } else if let Some(part) = self.part(token, log) {
                alternative.parts.push((part, token.span));
            } else if token.kind != Kind::OpenQuote && has_symbol_beside(tokens, at) {
                log.note_once(token.span, NoteKind::EmptyAmongSymbols);
            }
        }
        alternative
    }

    /// The empty string is no part of a body.
    fn part(&self, token: &Token, log: &mut Log) -> Option<Part> {
        let name = token.text.clone();
        let word = match token.kind {
            Kind::Bar => return Some(Part::Bar),
            Kind::Open => return Some(Part::Open),
            Kind::Close(repeat) => return Some(Part::Close(repeat)),
            Kind::Postfix(repeat) => return Some(Part::Repeat(repeat)),
            Kind::Empty => return None,
            Kind::OpenQuote => {
                log.fault(token.span, unclosed_quote(token));
                return None;
            }
            Kind::Quoted | Kind::Terminal => {
                log.explicit_terminals.insert(name.clone());
                Word::Terminal(name)
            }
            _ if self.rule_counts.contains_key(&name) => Word::Nonterminal(name),
            _ if token.is_bare() && is_epsilon(&name) => return None,
            _ => Word::Terminal(name),
        };
        if let Some(control) = token
            .text
            .chars()
            .find(|c| c.is_control() && !c.is_whitespace())
            .filter(|_| token.is_bare())
        {
            log.fault(token.span, FaultKind::Stray(control));
        }
        log.highlight_word(token.span, &word);
        Some(Part::Word(word))
    }
}

fn has_symbol_beside(tokens: &[Token], at: usize) -> bool {
    let is_symbol = |token: &Token| token.is_symbol() && !token.is("%prec");
    tokens[..at].last().is_some_and(is_symbol) || tokens.get(at + 1).is_some_and(is_symbol)
}
