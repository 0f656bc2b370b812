//! Readings as short strings, so that a test is a table.
#![allow(dead_code, reason = "each test program uses its own part of this")]

use std::fmt::Debug;

use parsewalk::budget::Budget;
use parsewalk::grammar::{Draft, Grammar, Rule};
use parsewalk::notation::{Options, ReadError, Reading, print, print_ascii, read};
use parsewalk::parse::{Lexer, ValueFault, Values, earley};
use parsewalk::sets::Sets;

pub fn try_read(text: &str) -> Result<Reading, ReadError> {
    read(text, &Options::default(), &Budget::default())
}

/// Reads a text, and checks what holds for every reading.
pub fn reading(text: &str) -> Reading {
    let reading = try_read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    check(text, &reading);
    reading
}

pub fn check(text: &str, reading: &Reading) {
    let grammar = &reading.grammar;
    let spans = reading
        .notes
        .iter()
        .map(|note| note.span)
        .chain(reading.highlights.iter().map(|(span, _)| *span));
    for span in spans.chain(grammar.productions().map(|id| grammar[id].span.unwrap())) {
        assert!(text.get(span.range()).is_some(), "{span:?} in {text:?}");
    }
    assert!(
        reading
            .highlights
            .is_sorted_by(|(a, _), (b, _)| a.end() <= b.start()),
        "{text:?}"
    );
    check_printing(grammar);
}

pub fn check_printing(grammar: &Grammar) {
    for printed in [print(grammar), print_ascii(grammar)] {
        let again = try_read(&printed).unwrap_or_else(|error| panic!("{printed}\n{error}"));
        assert_eq!(unplaced(&again.grammar), unplaced(grammar), "{printed}");
        assert!(
            !again.notes.iter().any(|note| note.kind.is_guess()),
            "{printed}\n{:?}",
            again.notes
        );
        assert!(
            !printed.contains(|c: char| c.is_control() && c != '\n'),
            "{printed:?}"
        );
    }
}

/// A pattern may be respelled by printing, so it is compared by what it means.
fn unplaced(grammar: &Grammar) -> Draft {
    let mut draft = grammar.to_draft();
    draft.rules.iter_mut().for_each(|rule| rule.span = None);
    let patterns = draft
        .declarations
        .patterns
        .iter_mut()
        .map(|pattern| &mut pattern.regex);
    for regex in patterns.chain(&mut draft.declarations.skips) {
        *regex = regex_syntax::parse(regex).unwrap().to_string();
    }
    draft
}

pub fn written(rules: impl IntoIterator<Item = Rule>) -> String {
    let line = |rule: Rule| {
        rule.body
            .iter()
            .fold(format!("{} ->", rule.head), |line, word| {
                line + " " + word.name()
            })
    };
    rules.into_iter().map(line).collect::<Vec<_>>().join("; ")
}

/// `S -> a S; S ->`
pub fn rules(text: &str) -> String {
    written(reading(text).grammar.to_draft().rules)
}

fn variant(kind: &impl Debug) -> String {
    format!("{kind:?}")
        .chars()
        .take_while(char::is_ascii_alphabetic)
        .collect()
}

/// `split-signs empty-sign? (ebnf?)`: routine, doubtful, and only offered. Other notes on the text
/// are among them.
pub fn guesses(text: &str) -> String {
    let Reading { notes, guesses, .. } = reading(text);
    let guesses = guesses
        .iter()
        .map(|guess| match (guess.is_applied, guess.is_doubtful) {
            (true, false) => guess.name.key().to_owned(),
            (true, true) => format!("{}?", guess.name.key()),
            (false, _) => format!("({}?)", guess.name.key()),
        });
    let others = notes
        .iter()
        .filter(|note| note.guess.is_none() && note.kind.is_guess());
    guesses
        .chain(others.map(|note| variant(&note.kind)))
        .collect::<Vec<_>>()
        .join(" ")
}

/// `Unreachable Repeated`
pub fn warnings(text: &str) -> String {
    let notes = reading(text)
        .notes
        .into_iter()
        .filter(|note| !note.kind.is_guess());
    notes
        .map(|note| variant(&note.kind))
        .collect::<Vec<_>>()
        .join(" ")
}

/// `2 NoArrow, 4 Unclosed`: each with its line.
pub fn faults(text: &str) -> String {
    let Err(ReadError::Faults(faults)) = try_read(text) else {
        panic!("no fault in {text}")
    };
    let line = |at: usize| text[..at].matches('\n').count() + 1;
    let placed = faults.iter().map(|fault| {
        format!(
            "{} {}",
            line(fault.span.unwrap().start()),
            variant(&fault.kind)
        )
    });
    placed.collect::<Vec<_>>().join(", ")
}

/// Each row is a text, its rules and its guesses. All rows that differ are reported.
pub fn table(rows: &[(&str, &str, &str)]) {
    let differs = |&(text, wanted_rules, wanted_guesses): &(&str, &str, &str)| {
        let got = try_read(text).map(|_| (rules(text), guesses(text)));
        (got != Ok((wanted_rules.into(), wanted_guesses.into())))
            .then(|| format!("{text:?} gives {got:?}, not {wanted_guesses:?}"))
    };
    let wrong: Vec<String> = rows.iter().filter_map(differs).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Each row is a text, and what `observe` gives for it. All rows that differ are reported.
#[track_caller]
pub fn table_of(observe: impl Fn(&str) -> String, rows: &[(&str, &str)]) {
    let differs = |&(text, wanted): &(&str, &str)| {
        let got = observe(text);
        (got != wanted).then(|| format!("{text:?} gives {got:?}, not {wanted:?}"))
    };
    let wrong: Vec<String> = rows.iter().filter_map(differs).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// The terminals of an input that has no stray text.
pub fn scanned(grammar: &Grammar, input: &str) -> String {
    let input = Lexer::new(grammar)
        .unwrap()
        .scan(input, &Budget::default())
        .unwrap();
    assert_eq!(input.strays(), []);
    input
        .terminals()
        .iter()
        .map(|&id| grammar.text(id))
        .collect::<Vec<_>>()
        .join(" ")
}

pub fn tokens(text: &str, input: &str) -> String {
    scanned(&reading(text).grammar, input)
}

pub fn accepts(text: &str, input: &str) -> bool {
    let (grammar, budget) = (reading(text).grammar, Budget::default());
    let input = Lexer::new(&grammar).unwrap().scan(input, &budget).unwrap();
    let outcome =
        earley::parse(&grammar, &Sets::new(&grammar), input.terminals(), &budget).unwrap();
    input.strays().is_empty() && matches!(outcome, earley::Outcome::Accepted(_))
}

/// The value of a sentence, or why it has none.
pub fn value(text: &str, sentence: &str) -> Result<f64, Option<ValueFault>> {
    let (grammar, budget) = (reading(text).grammar, Budget::default());
    let input = Lexer::new(&grammar)
        .unwrap()
        .scan(sentence, &budget)
        .unwrap();
    let outcome =
        earley::parse(&grammar, &Sets::new(&grammar), input.terminals(), &budget).unwrap();
    let earley::Outcome::Accepted(forest) = outcome else {
        panic!("{sentence} is rejected by {text}")
    };
    let tree = forest.tree(&grammar, 0).unwrap();
    let values = Values::new(&grammar, &tree, &input, sentence).unwrap();
    values
        .of(tree.roots()[0])
        .ok_or(values.fault().map(|(_, fault)| fault))
}
