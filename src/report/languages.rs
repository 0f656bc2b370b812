//! Comparisons of languages, and the marks for a transformed grammar, in words.

use parsewalk::grammar::{Name, Rule, Word};
use parsewalk::language::{Comparison, Side};
use parsewalk::practice::{RewriteVerdict, Undone};

use super::names::{string, terminal};
use super::text::{Mark, Text};
use super::words::{all_of, msg, sentences};

/// What `compare` found between the grammars with these names. It claims only what was checked.
pub fn comparison(comparison: &Comparison, first: &str, second: &str) -> Text {
    let (first, second) = (Text::quoted(first), Text::quoted(second));
    let Some(witness) = &comparison.witness else {
        let same = msg!("languages-same", first, second, count = comparison.length);
        return sentences([same, comparison.stopped.map(Text::from).unwrap_or_default()]);
    };
    let (has, lacks) = if witness.only_in == Side::First {
        (first, second)
    } else {
        (second, first)
    };
    let sentence = spelled(&witness.sentence);
    match witness.sentence.is_empty() {
        true => msg!("languages-differ-on-empty", has, sentence, lacks),
        false => msg!("languages-differ", has, sentence, lacks),
    }
}

fn spelled(terminals: &[Name]) -> Text {
    string(terminals.iter().map(|text| terminal(text))).marked(Mark::Strong)
}

/// That an answer is right, or each thing that is wrong with it.
pub fn rewrite_verdict(verdict: &RewriteVerdict) -> Vec<Text> {
    let count = verdict.comparison.length;
    if verdict.is_right() {
        return vec![sentences([
            msg!("rewritten-right").marked(Mark::Good),
            msg!("rewritten-done", count),
        ])];
    }
    let language = match &verdict.comparison.witness {
        None => msg!("rewritten-same", count),
        Some(witness) => {
            let sentence = spelled(&witness.sentence);
            match (witness.only_in == Side::First, witness.sentence.is_empty()) {
                (true, true) => msg!("rewritten-lost-empty", sentence),
                (true, false) => msg!("rewritten-lost", sentence),
                (false, true) => msg!("rewritten-gained-empty", sentence),
                (false, false) => msg!("rewritten-gained", sentence),
            }
        }
    };
    verdict
        .undone
        .iter()
        .map(undone)
        .chain([language])
        .collect()
}

fn undone(undone: &Undone) -> Text {
    match undone {
        Undone::SelfLoop(rule) => msg!("rewritten-self-loop", rule),
        Undone::Unproductive(name) => msg!("rewritten-unproductive", name),
        Undone::Unreachable(name) => msg!("rewritten-unreachable", name),
        Undone::LeftRecursion(rules) => left_recursion(rules),
        Undone::CommonPrefix(one, other) if one.body == other.body => {
            msg!("rewritten-twice", rule = one)
        }
        Undone::CommonPrefix(one, other) => {
            let shared = one
                .body
                .iter()
                .zip(&other.body)
                .take_while(|(a, b)| a == b)
                .count();
            msg!("rewritten-prefix", one, other, prefix = &one.body[..shared])
        }
        Undone::HiddenPrefix(one, other, shared) => {
            msg!(
                "rewritten-hidden-prefix",
                one,
                other,
                terminal = terminal(shared)
            )
        }
        Undone::Conflict(one, other, Some(on)) => {
            msg!("rewritten-conflict", one, other, terminal = terminal(on))
        }
        Undone::Conflict(one, other, None) => msg!("rewritten-conflict-at-end", one, other),
        Undone::EmptyRule(rule) => msg!("rewritten-empty-rule", rule),
        Undone::EmptyStartInUse(rule) => msg!("rewritten-start-in-use", rule),
        Undone::UnitRule(rule) => msg!("rewritten-unit-rule", rule),
        Undone::NotPair(rule) => msg!("rewritten-not-pair", rule),
        _ => msg!("rewritten-not-done"),
    }
}

fn left_recursion(rules: &[Rule]) -> Text {
    let next_heads = rules
        .iter()
        .cycle()
        .skip(1)
        .map(|rule| Word::Nonterminal(rule.head.clone()));
    let hidden = rules
        .iter()
        .zip(next_heads)
        .any(|(rule, next)| rule.body.first() != Some(&next));
    let head = rules
        .first()
        .map(|rule| Text::from(&rule.head))
        .unwrap_or_default();
    let rules = all_of(rules.iter().map(Text::from), 5);
    match hidden {
        true => msg!("rewritten-hidden-left-recursion", head, rules),
        false => msg!("rewritten-left-recursion", head, rules),
    }
}
