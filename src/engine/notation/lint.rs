//! Warnings about a grammar that was read: useless symbols, and what is probably a mistake.

use rustc_hash::{FxHashMap, FxHashSet};

use super::chars::is_name;
use super::findings::NoteKind;
use super::log::Log;
use super::reading::Notation;
use super::start::{self, reached_from};
use crate::grammar::{Grammar, Name, NonterminalId, ProductionId, Span, Symbol};
use crate::sets::productive_witnesses;

pub fn lint(grammar: &Grammar, notation: Notation, log: &mut Log) {
    useless_symbols(grammar, notation, log);
    look_alikes(grammar, log);
    let mut seen = FxHashSet::default();
    for id in grammar.productions() {
        let production = &grammar[id];
        if !seen.insert((production.head, &production.body)) {
            log.note(
                span_of(grammar, id),
                NoteKind::Repeated(grammar.name(production.head).into()),
            );
        }
        if let (Some(name), None) = (&production.prec, production.precedence) {
            log.note(span_of(grammar, id), NoteKind::NoPrecedence(name.clone()));
        }
    }
    // The other notations declare their tokens.
    if matches!(
        notation,
        Notation::Spaced | Notation::Compact | Notation::Ebnf | Notation::Jflap
    ) {
        dots(grammar, log);
        misspelled_terminals(grammar, log);
    }
}

fn span_of(grammar: &Grammar, production: ProductionId) -> Span {
    grammar[production].span.unwrap_or_default()
}

fn useless_symbols(grammar: &Grammar, notation: Notation, log: &mut Log) {
    let productive = productive_witnesses(grammar);
    let reached = reached_from(grammar, grammar.start());
    let place = |id| span_of(grammar, grammar.productions_of(id)[0]);
    // A helper of EBNF is useless only because a written symbol is, and that one gets the warning.
    let lowered = log.lowerings.iter().flat_map(|lowering| {
        lowering
            .rules
            .iter()
            .filter(|rule| rule.head != lowering.rules[0].head)
    });
    let helpers: FxHashSet<Name> = lowered.map(|rule| rule.head.clone()).collect();
    for id in grammar
        .nonterminals()
        .filter(|&id| !helpers.contains(grammar.name(id)))
    {
        let kind = match (productive[id.index()], reached[id.index()]) {
            (None, _) if id == grammar.start() => NoteKind::EmptyLanguage,
            (None, _) => NoteKind::Unproductive,
            (_, false) => NoteKind::Unreachable,
            _ => continue,
        };
        log.note(place(id), kind(grammar.name(id).into()));
        if notation == Notation::Yacc {
            log.note_once(place(id), NoteKind::UselessRulesKept);
        }
    }

    let is_start_declared = log.start_span.is_some()
        || log.forced_start.is_some()
        || matches!(notation, Notation::JavaCc | Notation::Antlr);
    if let Some(id) = start::likely_start(grammar, &reached).filter(|_| !is_start_declared) {
        log.note(
            place(grammar.start()),
            NoteKind::MayBeStart(grammar.name(id).into()),
        );
    } else if let Some(id) = start::start_of_second_grammar(grammar, &reached) {
        log.note(
            place(id),
            NoteKind::MayBeSecondGrammar(grammar.name(id).into()),
        );
    }
}

/// Greek and Cyrillic letters, and under each the Latin letter that it looks like.
const FOREIGN: &str = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονАВЕКМНОРСТХЅІЈаеорсухѕіј";
const LATIN: &str = "ABEZHIKMNOPTYXovABEKMHOPCTXSIJaeopcyxsij";

fn latin_twin(letter: char) -> Option<char> {
    FOREIGN
        .chars()
        .zip(LATIN.chars())
        .find(|&(foreign, _)| foreign == letter)
        .map(|(_, latin)| latin)
}

/// Warns of two names that look the same on the screen.
fn look_alikes(grammar: &Grammar, log: &mut Log) {
    let heads = grammar.nonterminals().map(|id| grammar.name(id));
    let names: Vec<&str> = heads
        .chain(grammar.terminals().map(|id| grammar.text(id)))
        .collect();
    let known: FxHashSet<&str> = names.iter().copied().collect();
    for name in names.into_iter().filter(|name| !name.is_ascii()) {
        let Some(letter) = name.chars().find(|&c| latin_twin(c).is_some()) else {
            continue;
        };
        let other: String = name.chars().map(|c| latin_twin(c).unwrap_or(c)).collect();
        if let Some(at) = known
            .contains(&*other)
            .then(|| log.text.find(name))
            .flatten()
        {
            let kind = NoteKind::LookAlike {
                name: name.into(),
                other: other.into(),
                letter,
            };
            log.note(Span::new(at, at + name.len()), kind);
        }
    }
}

/// `a | ... | z` is a range. Other dots are terminals, and not "and so on", unless they end a list
/// as in C.
fn dots(grammar: &Grammar, log: &mut Log) {
    let is_dots = |symbol: &Symbol| {
        matches!(grammar.name(*symbol), "..." | "…" | "……")
            && !log.explicit_terminals.contains(grammar.name(*symbol))
    };
    let has_odd_dots = |&id: &ProductionId| match &*grammar[id].body {
        [others @ .., comma, last] if is_dots(last) && grammar.name(*comma) == "," => {
            others.iter().any(is_dots)
        }
        body => body.iter().any(is_dots),
    };
    if let Some(id) = grammar.productions().find(has_odd_dots) {
        log.note(span_of(grammar, id), NoteKind::Dots);
    }
}

/// If a head has this many alternatives that are one capital, they are letters and not
/// nonterminals.
const SMALLEST_ALPHABET: usize = 6;

/// The styles of name by which authors tell nonterminals from terminals.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Style {
    Angled,
    Capital,
    Capitalised,
    Other,
}

fn style(name: &str) -> Style {
    let letters = name.chars().filter(|c| c.is_alphabetic()).count();
    match name.chars().next() {
        Some('<') if letters > 0 && name.trim_end_matches('\'').ends_with('>') => Style::Angled,
        Some(first) if first.is_uppercase() && letters == 1 => Style::Capital,
        Some(first) if first.is_uppercase() && name.contains(char::is_lowercase) => {
            Style::Capitalised
        }
        _ => Style::Other,
    }
}

fn misspelled_terminals(grammar: &Grammar, log: &mut Log) {
    let name_of = |id: NonterminalId| grammar.name(id);
    let styles: FxHashSet<Style> = grammar.nonterminals().map(name_of).map(style).collect();
    let mut by_lower_case: FxHashMap<String, &str> = grammar
        .nonterminals()
        .map(name_of)
        .map(|name| (name.to_lowercase(), name))
        .collect();
    // `Number -> number` and `A -> a` are a style, not mistakes.
    let mut intended = FxHashSet::default();
    let mut first_uses = Vec::new();
    for id in grammar.productions() {
        for terminal in grammar[id]
            .body
            .iter()
            .filter_map(|symbol| symbol.terminal())
        {
            if terminal.index() == first_uses.len() {
                first_uses.push(id);
            }
            if style(grammar.text(terminal)) != Style::Capitalised
                && grammar[id].body[0] == Symbol::Terminal(terminal)
                && name_of(grammar[id].head).eq_ignore_ascii_case(grammar.text(terminal))
            {
                intended.insert(terminal);
            }
        }
    }
    // `letter -> A | B | C | …` lists an alphabet.
    for head in grammar.nonterminals() {
        let letter = |&id: &ProductionId| match *grammar[id].body {
            [Symbol::Terminal(only)] => {
                Some(only).filter(|&only| style(grammar.text(only)) == Style::Capital)
            }
            _ => None,
        };
        let letters = || grammar.productions_of(head).iter().filter_map(letter);
        if letters().count() >= SMALLEST_ALPHABET {
            intended.extend(letters());
        }
    }
    // Where tokens are in capitals, as in yacc, `VAR` beside a rule `var` is meant.
    let is_capitals = |name: &str| {
        name.matches(char::is_uppercase).count() > 1 && !name.contains(char::is_lowercase)
    };
    let has_capital_tokens = grammar
        .terminals()
        .filter(|&id| is_capitals(grammar.text(id)))
        .count()
        > 1;
    // Where only nonterminals are, `EXPR` lacks its rule.
    let words = || {
        grammar
            .terminals()
            .map(|id| grammar.text(id))
            .filter(|text| text.matches(char::is_alphabetic).count() > 1)
    };
    let has_capital_heads = grammar
        .nonterminals()
        .map(name_of)
        .all(|name| !name.contains(char::is_lowercase))
        && grammar.nonterminals().map(name_of).any(is_capitals)
        && words().filter(|word| is_capitals(word)).count() * 4 < words().count();
    let heads: FxHashSet<&str> = grammar.nonterminals().map(name_of).collect();
    for (terminal, production) in grammar.terminals().zip(first_uses) {
        let text = grammar.text(terminal);
        if log.explicit_terminals.contains(text) || intended.contains(&terminal) {
            continue;
        }
        let is_word = text.chars().filter(|c| c.is_alphabetic()).nth(1).is_some();
        let other = *by_lower_case.entry(text.to_lowercase()).or_insert(text);
        let is_meant = has_capital_tokens && is_capitals(text) && heads.contains(other);
        let kind = if is_word && other != text && !is_meant {
            NoteKind::DiffersInCase(text.into(), other.into())
        } else if style(text) != Style::Other && styles.contains(&style(text))
            || has_capital_heads && is_capitals(text) && text.len() > 3
            || text.ends_with('\'') && text.starts_with(is_name)
        {
            NoteKind::LooksLikeNonterminal(Name::from(text))
        } else {
            continue;
        };
        log.note(narrowed(log, span_of(grammar, production), text), kind);
    }
}

/// The place of a name within a short alternative, or else the whole alternative.
fn narrowed(log: &Log, span: Span, name: &str) -> Span {
    const SHORT: usize = 400;
    let written = Some(log.at(span))
        .filter(|written| written.len() <= SHORT)
        .unwrap_or_default();
    let mut places = written.match_indices(name).map(|(at, _)| at);
    let is_whole = |&at: &usize| {
        !written[..at].ends_with(is_name) && !written[at + name.len()..].starts_with(is_name)
    };
    let place = places.clone().find(is_whole).or_else(|| places.next());
    place.map_or(span, |at| {
        Span::new(span.start() + at, span.start() + at + name.len())
    })
}
