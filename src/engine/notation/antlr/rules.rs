//! Parser rules to plain rules.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::file::File;
use super::parser_rules::{Atom, Element, ParserRule};
use super::syntax::is_token_name;
use super::vocabulary::Vocabulary;
use crate::budget::{Limit, Stopped};
use crate::grammar::{Name, Rule, Span, Word};
use crate::notation::findings::{FaultKind, NoteKind};
use crate::notation::log::Log;
use crate::notation::lower::{Lowerer, Part, Repeat, alternatives};

pub fn lower(file: &File, vocabulary: &Vocabulary, log: &mut Log) -> Result<Vec<Rule>, Stopped> {
    let mut heads: FxHashMap<Name, usize> = FxHashMap::default();
    file.parser_rules
        .iter()
        .for_each(|rule| *heads.entry(rule.head.clone()).or_default() += 1);
    let used = file
        .atoms()
        .map(|atom| word(atom, vocabulary))
        .filter(|word| matches!(word, Word::Terminal(_)));
    let tokens = vocabulary.tokens_with(used.map(|word| word.name().clone()));
    let mut lowerer = Lowerer::new(heads.keys().chain(&tokens).cloned().collect(), log.budget);
    let mut resolver = Resolver {
        heads: &heads,
        vocabulary,
        tokens,
        warned_of: FxHashSet::default(),
        written: 0,
    };
    let mut rules = Vec::new();
    for ParserRule {
        head,
        span,
        elements,
    } in &file.parser_rules
    {
        let parts = resolver.parts(elements, log)?;
        if has_operators(head, &parts) {
            log.note_once(*span, NoteKind::PrecedenceByOrder(head.clone()));
        }
        rules.extend(
            lowerer
                .production((head, *span), heads[head], &parts, log)?
                .into_iter()
                .map(|(rule, _)| rule),
        );
        log.budget.check(Limit::Productions, rules.len())?;
    }
    Ok(rules)
}

fn word(atom: &Atom, vocabulary: &Vocabulary) -> Word {
    match atom {
        Atom::Name(name) if is_token_name(name) => Word::Terminal(name.clone()),
        Atom::Name(name) => Word::Nonterminal(name.clone()),
        Atom::Literal(text) => Word::Terminal(vocabulary.of_literal(text)),
    }
}

/// Looks up the names in parser rules.
struct Resolver<'r> {
    heads: &'r FxHashMap<Name, usize>,
    vocabulary: &'r Vocabulary,
    /// What `.` stands for.
    tokens: IndexSet<Name>,
    warned_of: FxHashSet<Name>,
    written: usize,
}

impl Resolver<'_> {
    fn parts(
        &mut self,
        elements: &[(Element, Span)],
        log: &mut Log,
    ) -> Result<Vec<(Part, Span)>, Stopped> {
        let mut parts = Vec::new();
        for (element, span) in elements {
            match element {
                Element::Part(part) => parts.push((part.clone(), *span)),
                Element::Atom(atom) => {
                    let word = word(atom, self.vocabulary);
                    if let Atom::Name(name) = atom {
                        self.check_defined(name, *span, log);
                    }
                    log.highlight_word(*span, &word);
                    parts.push((Part::Word(word), *span));
                }
                Element::AnyTokenExcept(atoms) => {
                    let excepted: FxHashSet<Name> = atoms
                        .iter()
                        .map(|it| word(it, self.vocabulary).name().clone())
                        .collect();
                    let others = self.tokens.iter().filter(|name| !excepted.contains(*name));
                    parts.extend(choice(others).map(|part| (part, *span)));
                    self.written += self.tokens.len();
                    log.budget.check(Limit::Growth, self.written)?;
                }
            }
        }
        Ok(parts)
    }

    /// As in ANTLR, a missing parser rule is an error, and a missing lexer rule a warning.
    fn check_defined(&mut self, name: &Name, span: Span, log: &mut Log) {
        if !is_token_name(name) && !self.heads.contains_key(name) {
            log.fault(span, FaultKind::Undefined(name.clone()));
        } else if is_token_name(name)
            && self.vocabulary.lacks(name)
            && self.warned_of.insert(name.clone())
        {
            log.note(span, NoteKind::NoLexerRule(name.clone()));
        }
    }
}

/// `(A | B | C)`
fn choice<'n>(names: impl Iterator<Item = &'n Name>) -> impl Iterator<Item = Part> {
    let words = names
        .flat_map(|name| [Part::Bar, Part::Word(Word::Terminal(name.clone()))])
        .skip(1);
    [Part::Open]
        .into_iter()
        .chain(words)
        .chain([Part::Close(Repeat::Once)])
}

/// Whether a rule is recursive on the left and on the right, as `e : e '+' e` is. ANTLR then ranks
/// its alternatives.
fn has_operators(head: &Name, parts: &[(Part, Span)]) -> bool {
    let is_head = |part: Option<&(Part, Span)>| matches!(part, Some((Part::Word(Word::Nonterminal(name)), _)) if name == head);
    alternatives(parts).any(|it| is_head(it.first()))
        && alternatives(parts).any(|it| is_head(it.last()))
}
