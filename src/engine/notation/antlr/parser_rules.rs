//! Parser rules: read as EBNF without labels, options and actions, and lowered to plain rules.

use rustc_hash::{FxHashMap, FxHashSet};

use super::file::File;
use super::syntax::{self, is_token_name, literal_codes, skip_brackets, text_of};
use super::vocabulary::Vocabulary;
use crate::budget::{Limit, Stopped};
use crate::grammar::{Name, Rule, Span, Word};
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::findings::{Expected, FaultKind, NoteKind};
use crate::notation::log::Log;
use crate::notation::lower::{Lowerer, Part, Repeat, alternatives};

pub enum Atom {
    Name(Name),
    Literal(Name),
}

pub enum Element {
    Part(Part),
    Atom(Atom),
    /// `~(A | 'b')`, or `.` if the list is empty.
    AnyTokenExcept(Vec<Atom>),
}

pub struct ParserRule {
    pub head: Name,
    pub span: Span,
    pub elements: Vec<(Element, Span)>,
}

/// Reads from after the `:` up to and including the `;`. The brackets in the result are balanced.
pub fn body(cursor: &mut Cursor) -> Option<Vec<(Element, Span)>> {
    let (mut elements, mut open) = (Vec::new(), Vec::new());
    loop {
        let first = cursor.here();
        match (cursor.peek(), open.last()) {
            (Some(';') | None, Some(&bracket)) => cursor.log.fault(bracket, FaultKind::Unclosed(")")),
            (Some(')'), None) => cursor.log.fault(first, FaultKind::Unopened(')')),
            (Some(';') | None, None) => return cursor.expect(";").map(|_| elements),
            (Some(next), _) => {
                match next {
                    '(' => open.push(first),
                    ')' => _ = open.pop(),
                    _ => {}
                }
                elements.extend(element(cursor, next)?.map(|element| (element, cursor.since(first))));
                continue;
            }
        }
        return None;
    }
}

/// An element that begins with `next`, or something that is skipped.
fn element(cursor: &mut Cursor, next: char) -> Option<Option<Element>> {
    let part = match next {
        '(' => Part::Open,
        ')' => Part::Close(Repeat::Once),
        '|' => Part::Bar,
        _ if let Some(repeat) = Repeat::of_sign(next) => Part::Repeat(repeat),
        '.' => {
            cursor.step();
            return Some(Some(Element::AnyTokenExcept(Vec::new())));
        }
        '~' => return excepted(cursor).map(|atoms| Some(Element::AnyTokenExcept(atoms))),
        '{' => return syntax::action(cursor).map(|()| None),
        '<' => return skip_brackets(cursor, ">").map(|_| None),
        '[' => return skip_brackets(cursor, "]").map(|_| None),
        '#' => {
            cursor.step();
            return syntax::name(cursor).map(|_| None);
        }
        _ => {
            let atom = atom(cursor)?;
            let is_label = cursor.eat("=").or_else(|| cursor.eat("+=")).is_some();
            return Some((!is_label).then_some(Element::Atom(atom)));
        }
    };
    cursor.step();
    // `*?` prefers fewer turns, but allows the same sentences.
    if matches!(part, Part::Repeat(_)) {
        cursor.eat("?");
    }
    Some(Some(Element::Part(part)))
}

fn atom(cursor: &mut Cursor) -> Option<Atom> {
    match cursor.peek() {
        Some('\'') => Some(Atom::Literal(text_of(&literal_codes(cursor)?.0).into())),
        Some(c) if is_identifier(c) => Some(Atom::Name(syntax::name(cursor)?.0)),
        // The colon of the next rule.
        Some(':') | None => cursor.missing(Expected::RuleEnd),
        Some(stray) => {
            cursor.log.fault(cursor.here(), FaultKind::Stray(stray));
            None
        }
    }
}

/// What follows a `~`.
fn excepted(cursor: &mut Cursor) -> Option<Vec<Atom>> {
    cursor.step();
    if cursor.eat("(").is_none() {
        return Some(vec![atom(cursor)?]);
    }
    let mut atoms = vec![atom(cursor)?];
    while cursor.eat("|").is_some() {
        atoms.push(atom(cursor)?);
    }
    cursor.expect(")").map(|_| atoms)
}

impl File {
    /// Every name and literal in the parser rules.
    fn atoms(&self) -> impl Iterator<Item = &Atom> {
        self.parser_rules.iter().flat_map(|rule| &rule.elements).flat_map(|(element, _)| match element {
            Element::Atom(atom) => std::slice::from_ref(atom),
            Element::AnyTokenExcept(atoms) => atoms,
            Element::Part(_) => &[],
        })
    }

    /// The literals in the parser rules. Each is a token, whether or not a lexer rule defines it.
    pub fn literals(&self) -> impl Iterator<Item = &Name> {
        self.atoms().filter_map(|atom| if let Atom::Literal(text) = atom { Some(text) } else { None })
    }
}

pub fn lower(file: &File, vocabulary: &Vocabulary, log: &mut Log) -> Result<Vec<Rule>, Stopped> {
    let mut heads: FxHashMap<Name, usize> = FxHashMap::default();
    file.parser_rules.iter().for_each(|rule| *heads.entry(rule.head.clone()).or_default() += 1);
    let terminal = |atom: &Atom| match atom {
        Atom::Name(name) => name.clone(),
        Atom::Literal(text) => vocabulary.of_literal(text),
    };
    let used = file.atoms().map(terminal).filter(|name| !heads.contains_key(name));
    let tokens = vocabulary.tokens_with(used.chain(file.literals().map(|text| vocabulary.of_literal(text))));
    let mut lowerer = Lowerer::new(heads.keys().chain(&tokens).cloned().collect(), log.budget);
    let (mut rules, mut written) = (Vec::new(), 0);
    let mut without_rule = FxHashSet::default();
    for ParserRule { head, span, elements } in &file.parser_rules {
        let mut parts = Vec::new();
        for (element, at) in elements {
            match element {
                Element::Part(part) => parts.push((part.clone(), *at)),
                Element::Atom(atom) => {
                    let word = match atom {
                        Atom::Name(name) if !is_token_name(name) => Word::Nonterminal(name.clone()),
                        _ => Word::Terminal(terminal(atom)),
                    };
                    match atom {
                        Atom::Name(name) if !is_token_name(name) && !heads.contains_key(name) => {
                            log.fault(*at, FaultKind::Undefined(name.clone()));
                        }
                        Atom::Name(name)
                            if is_token_name(name) && vocabulary.lacks(name) && without_rule.insert(name) =>
                        {
                            log.note(*at, NoteKind::NoLexerRule(name.clone()));
                        }
                        _ => {}
                    }
                    log.paint_word(*at, &word);
                    parts.push((Part::Word(word), *at));
                }
                Element::AnyTokenExcept(atoms) => {
                    let excepted: FxHashSet<Name> = atoms.iter().map(terminal).collect();
                    parts
                        .extend(choice(tokens.iter().filter(|name| !excepted.contains(*name))).map(|part| (part, *at)));
                    written += tokens.len();
                    log.budget.check(Limit::Growth, written)?;
                }
            }
        }
        if has_operators(head, &parts) {
            log.note_once(*span, NoteKind::PrecedenceByOrder(head.clone()));
        }
        rules.extend(lowerer.production((head, *span), heads[head], &parts, log)?.into_iter().map(|(rule, _)| rule));
        log.budget.check(Limit::Productions, rules.len())?;
    }
    Ok(rules)
}

/// `(A | B | C)`
fn choice<'n>(names: impl Iterator<Item = &'n Name>) -> impl Iterator<Item = Part> {
    let words = names.flat_map(|name| [Part::Bar, Part::Word(Word::Terminal(name.clone()))]).skip(1);
    [Part::Open].into_iter().chain(words).chain([Part::Close(Repeat::Once)])
}

/// Whether a rule is recursive on the left and on the right, as `e : e '+' e` is. ANTLR then ranks its alternatives.
fn has_operators(head: &Name, parts: &[(Part, Span)]) -> bool {
    let is_head =
        |part: Option<&(Part, Span)>| matches!(part, Some((Part::Word(Word::Nonterminal(name)), _)) if name == head);
    alternatives(parts).any(|it| is_head(it.first())) && alternatives(parts).any(|it| is_head(it.last()))
}
