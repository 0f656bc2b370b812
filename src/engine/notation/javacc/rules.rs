//! Productions to plain rules, each with the procedure that computes its value.

use rustc_hash::{FxHashMap, FxHashSet};

use super::actions::{Action, Translator};
use super::tokens::Tokens;
use super::{Production, Unit};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Formula, Name, Rule, Span, Word};
use crate::notation::findings::{FaultKind, NoteKind};
use crate::notation::java::{self, position, tokens};
use crate::notation::log::Log;
use crate::notation::lower::{Lowerer, Part, Repeat, alternatives};
use crate::notation::sequence::{Code, Sequence};
use crate::notation::start_rule::END;

type Parts = Vec<(Part, Span)>;

struct Resolver<'r> {
    heads: &'r FxHashMap<Name, usize>,
    tokens: &'r Tokens,
    java_code: &'r FxHashSet<Name>,
    translator: Translator<'r>,
}

pub fn lower(
    productions: Vec<Production>,
    tokens: &Tokens,
    java_code: &FxHashSet<Name>,
    log: &mut Log,
) -> Result<Vec<Rule>, Stopped> {
    let mut heads: FxHashMap<Name, usize> = FxHashMap::default();
    productions
        .iter()
        .for_each(|production| *heads.entry(production.head.clone()).or_default() += 1);
    let mut lowerer = Lowerer::new(
        heads.keys().chain(tokens.names()).cloned().collect(),
        log.budget,
    );
    let mut resolver = Resolver {
        heads: &heads,
        tokens,
        java_code,
        translator: Translator::new(&heads),
    };
    let (mut rules, mut written) = (Vec::new(), 0);
    for production in productions {
        let (head, span) = (production.head.clone(), production.span);
        let (opening, parts) = resolver.production(production, log);
        for (rule, body) in lowerer.production((&head, span), heads[&head], &parts, log)? {
            let opening = if rule.head == head {
                opening.as_str()
            } else {
                ""
            };
            let statements = if lowerer.with_lost_code.contains(&rule.head) {
                resolver.translator.skipped.extend(rule.span);
                "return ?;".to_owned()
            } else {
                statements(&body)
            };
            let source = format!("{opening} {{ {statements} }}");
            written += source.len() / 4;
            log.budget.check(Limit::Growth, written)?;
            let formula = java::compile(&source, rule.body.len()).map(Formula::of_procedure);
            rules.push(Rule { formula, ..rule });
        }
        log.budget.check(Limit::Productions, rules.len())?;
    }
    let Translator {
        has_numbers,
        all,
        skipped,
        ..
    } = resolver.translator;
    let mut skipped = if has_numbers { skipped } else { all };
    if !has_numbers {
        rules.iter_mut().for_each(|rule| rule.formula = None);
    }
    skipped.sort_unstable();
    skipped.dedup();
    if let Some(&first) = skipped.first() {
        log.note(first, NoteKind::SkippedJava(skipped.len()));
    }
    Ok(rules)
}

impl Resolver<'_> {
    /// The signature and declarations of a production's procedure, and the parts of its body.
    fn production(&mut self, production: Production, log: &mut Log) -> (String, Parts) {
        let Production {
            result,
            parameters,
            declarations,
            units,
            ..
        } = production;
        let signature = self
            .translator
            .signature(log.at(result), inside(log.at(parameters)));
        let mut parts = Parts::new();
        let first = self
            .translator
            .action(inside(log.at(declarations)), declarations, log);
        // A declaration is reported as an action only if it calls a production.
        self.translator.all.pop_if(|last| *last == declarations);
        units
            .into_iter()
            .for_each(|(unit, span)| self.unit(unit, span, &mut parts, log));
        let has_alternatives = alternatives(&parts).nth(1).is_some();

        let mut opening = String::new();
        if first.calls.is_empty() {
            opening += &first.code.text;
        } else {
            // What the declarations call comes before every alternative.
            if has_alternatives {
                parts.insert(0, (Part::Open, declarations));
                parts.push((Part::Close(Repeat::Once), production.span));
            }
            parts.splice(0..0, parts_of(first, declarations, log));
        }
        // Actions before the first symbol run once, even if the production is one loop and becomes
        // its own helper.
        let leading = parts
            .iter()
            .take_while(|(part, _)| !has_alternatives && matches!(part, Part::Code(_)))
            .count();
        for (part, _) in parts.drain(..leading) {
            if let Part::Code(code) = part {
                opening += &code.text;
            }
        }
        (format!("{signature} {{ {opening} }}"), parts)
    }

    fn unit(&mut self, unit: Unit, span: Span, parts: &mut Parts, log: &mut Log) {
        let terminal = match unit {
            Unit::Part(part) => return parts.push((part, span)),
            Unit::Action => {
                let action = self.translator.action(inside(log.at(span)), span, log);
                return parts.extend(parts_of(action, span, log));
            }
            Unit::Call(name) if self.heads.contains_key(&name) => {
                let action = self.translator.action(log.at(span), span, log);
                self.translator.all.pop();
                return parts.extend(parts_of(action, span, log));
            }
            Unit::Assign { target, field } => {
                if matches!(parts.last(), Some((Part::Word(last), _)) if &**last.name() == END) {
                    return;
                }
                let text = self.translator.assignment(log.at(target), log.at(field));
                return parts.push((Part::Code(Code { text, symbols: 1 }), span));
            }
            Unit::String(text) => self.tokens.of_string(text),
            Unit::Call(name) | Unit::Token(name) => {
                if !self.java_code.contains(&name)
                    && !self.tokens.is_defined(&name)
                    && !self.tokens.are_external
                {
                    log.fault(span, FaultKind::Undefined(name.clone()));
                }
                name
            }
        };
        let word = Word::Terminal(terminal);
        log.highlight_word(span, &word);
        parts.push((Part::Word(word), span));
    }
}

/// A text without its first and last bracket.
fn inside(bracketed: &str) -> &str {
    &bracketed[1..bracketed.len() - 1]
}

/// The productions that an action calls are part of the body.
fn parts_of(Action { calls, code }: Action, span: Span, log: &mut Log) -> Parts {
    let mut parts = Parts::new();
    for (name, at) in calls {
        let word = Word::Nonterminal(name);
        log.highlight_word(at, &word);
        parts.push((Part::Word(word), span));
    }
    parts.extend((!code.text.is_empty()).then_some((Part::Code(code), span)));
    parts
}

/// The statements of a body: its actions, and `$n;` for each symbol that belongs to none.
fn statements(body: &Sequence) -> String {
    let mut text = Vec::new();
    let mut done = 0;
    // `<EOF>` has no text, and is dropped from the start rule later.
    let is_named =
        |index: &usize| !matches!(&body.words[*index], Word::Terminal(name) if &**name == END);
    let plain = |from: usize, to: usize| {
        (from..to)
            .filter(is_named)
            .map(|index| format!("${};", index + 1))
    };
    for (end, code) in &body.code {
        let first = end.saturating_sub(code.symbols);
        text.extend(plain(done, first));
        let renumbered = |token: &str| {
            position(token).map_or(token.to_owned(), |at| format!("${}", first + at.0 + 1))
        };
        text.extend(tokens::split(&code.text).into_iter().map(renumbered));
        done = *end;
    }
    text.extend(plain(done, body.words.len()));
    text.join(" ")
}
