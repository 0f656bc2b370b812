//! Pieces to productions.

use rustc_hash::FxHashSet;

use super::layout::{Written, rule_counts};
use super::pieces::{Piece, Role};
use super::tokens::Gap;
use crate::budget::{Limit, Stopped};
use crate::grammar::{Name, Rule, Span, Word};
use crate::notation::action::{Actions, Scope};
use crate::notation::log::{Log, between};
use crate::notation::lower::{Lowerer, Part};
use crate::notation::{Expected, FaultKind, Highlight, Lowering, NoteKind};

pub fn productions(
    written: &[Written],
    bodies: &[Vec<Piece>],
    heads: &FxHashSet<Name>,
    log: &mut Log,
) -> Result<Vec<Rule>, Stopped> {
    let mut taken = heads.clone();
    if bodies.iter().flatten().any(is_ebnf) {
        taken.extend(bodies.iter().flatten().map(|piece| piece.name.clone()));
    }
    let counts = rule_counts(written);
    // Some begin every rule with a bar, as ML does.
    let bars_lead = bodies.len() > 1
        && bodies
            .iter()
            .all(|body| body.first().is_some_and(|first| first.role == Role::Bar && first.gap == Gap::Line));
    let mut assembler = Assembler { heads, lowerer: Lowerer::new(taken, log.budget), actions: Actions::default() };
    let mut rules = Vec::new();
    for (rule, body) in written.iter().zip(bodies) {
        log.paint(rule.head_span, Highlight::Nonterminal);
        note_layout(rule, body, bars_lead, log);
        let first = rules.len();
        let mut depth = 0usize;
        let is_boundary = |piece: &Piece| {
            depth = (depth + usize::from(piece.role == Role::Open))
                .saturating_sub(matches!(piece.role, Role::Close(_)).into());
            depth == 0 && piece.role == Role::Bar
        };
        let mut from = usize::from(bars_lead);
        for alternative in body[from..].split(is_boundary) {
            let span = match alternative {
                [] if from == 0 => rule.arrow,
                [] => body[from - 1].span,
                [first, ..] => between(first.span, alternative[alternative.len() - 1].span),
            };
            let is_only = alternative.len() == body.len() && counts[&rule.head] == 1;
            assembler.alternative(&rule.head, alternative, span, is_only, &mut rules, log)?;
            log.budget.check(Limit::Productions, rules.len())?;
            from += alternative.len() + 1;
        }
        rules.extend(assembler.lowerer.take_helpers());
        if body.iter().any(is_ebnf) {
            log.lowerings.push(Lowering { span: rule.span(), rules: rules[first..].to_vec() });
        }
    }
    assembler.actions.finish(log);
    Ok(rules)
}

fn is_ebnf(piece: &Piece) -> bool {
    matches!(piece.role, Role::Open | Role::Repeat(_))
}

/// Notes where the breaks between lines may mean something else than they were read as.
fn note_layout(rule: &Written, body: &[Piece], bars_lead: bool, log: &mut Log) {
    let is_bar = |piece: &Piece| piece.role == Role::Bar;
    let hangs = body.first().is_some_and(|first| first.gap == Gap::Line);
    let second_line = body.iter().skip(1).find(|piece| piece.gap == Gap::Line && piece.is_symbol());
    if let Some(piece) = second_line.filter(|_| hangs && !body.iter().any(is_bar)) {
        log.note(piece.span, NoteKind::JoinedLines);
    }
    let mut before = Some(rule.arrow).filter(|_| !bars_lead);
    for piece in body {
        if let Some(before) = before.filter(|_| is_bar(piece) && piece.gap == Gap::Line)
            && log.text.get(before.end()..piece.span.start()).is_some_and(|gap| gap.trim().is_empty())
        {
            log.note_once(before, NoteKind::BlankAlternative);
        }
        before = is_bar(piece).then_some(piece.span);
    }
    let last = body.last().filter(|last| is_bar(last)).map(|bar| (bar, &log.text[bar.span.end()..]));
    if let Some((bar, after)) = last
        && let Some(after) = after.trim_start_matches(' ').strip_prefix("//")
        && matches!(after.trim_start_matches(' ').chars().next(), None | Some('|' | '\n' | '\r'))
    {
        log.note(bar.span, NoteKind::BlankAlternative);
    }
}

struct Assembler<'a> {
    heads: &'a FxHashSet<Name>,
    lowerer: Lowerer<'a>,
    actions: Actions,
}

impl Assembler<'_> {
    fn alternative(
        &mut self,
        head: &Name,
        pieces: &[Piece],
        span: Span,
        is_only: bool,
        rules: &mut Vec<Rule>,
        log: &mut Log,
    ) -> Result<(), Stopped> {
        let (mut parts, mut prec, mut action) = (Vec::with_capacity(pieces.len()), None, None);
        let mut rest = pieces.iter();
        while let Some(piece) = rest.next() {
            if piece.role != Role::Prec && action.is_some() {
                log.fault(piece.span, FaultKind::Expected(Expected::EndOfAlternative));
                break;
            }
            let part = match piece.role {
                Role::Empty | Role::Comma => continue,
                Role::Action => {
                    action = Some(piece.span);
                    continue;
                }
                Role::Prec => {
                    match rest.next().filter(|name| name.is_symbol()) {
                        Some(name) => {
                            log.paint(between(piece.span, name.span), Highlight::Directive);
                            prec = Some(name.name.clone());
                        }
                        None => log.fault(piece.span, FaultKind::Expected(Expected::Symbol)),
                    }
                    continue;
                }
                Role::Bare | Role::Whole if self.heads.contains(&piece.name) => {
                    Part::Word(Word::Nonterminal(piece.name.clone()))
                }
                Role::Bare | Role::Whole | Role::Terminal => Part::Word(Word::Terminal(piece.name.clone())),
                Role::Bar => Part::Bar,
                Role::Open => Part::Open,
                Role::Close(repeat) => Part::Close(repeat),
                Role::Repeat(repeat) => Part::Repeat(repeat),
            };
            if let Part::Word(word) = &part {
                log.paint_word(piece.span, word);
            }
            parts.push((part, piece.span));
        }
        let is_plain = parts.iter().all(|(part, _)| matches!(part, Part::Word(_)));
        let formula = match action {
            Some(span) if is_plain => self.actions.read(log, span, &Scope { length: parts.len(), named: &|_| None })?,
            // Lowering moves the symbols that `$n` counts.
            Some(span) => self.actions.skip(span),
            None => None,
        };
        let bodies = if is_plain {
            vec![
                parts
                    .into_iter()
                    .filter_map(|(part, _)| if let Part::Word(word) = part { Some(word) } else { None })
                    .collect(),
            ]
        } else {
            self.lowerer.lower(head, &parts, is_only)?
        };
        for body in bodies {
            rules.push(Rule {
                head: head.clone(),
                body,
                prec: prec.clone(),
                formula: formula.clone(),
                span: Some(span),
            });
        }
        Ok(())
    }
}
