//! Comparisons of languages, and the marks for a transformed grammar, in words.

use parsewalk::grammar::{Name, Rule, Word};
use parsewalk::language::{Comparison, Side};
use parsewalk::practice::{RewriteVerdict, Undone};

use super::names::{string, terminal};
use super::text::{Mark, Text, count, text};

/// What `compare` found between the grammars with these names. It claims only what was checked.
pub fn comparison(comparison: &Comparison, first: &str, second: &str) -> Text {
    let (first, second) = (Text::quoted(first), Text::quoted(second));
    let Some(witness) = &comparison.witness else {
        let same = text!(
            "{} and {} have the same sentences {}. Longer ones were not checked.",
            first,
            second,
            as_far_as(comparison)
        );
        return match comparison.stopped {
            Some(stopped) => text!("{} {}", same, stopped),
            None => same,
        };
    };
    let (has, lacks) = if witness.only_in == Side::First { (first, second) } else { (second, first) };
    text!(
        "The languages differ: {} derives {} and {} does not.{}",
        has,
        sentence(&witness.sentence),
        lacks,
        if witness.sentence.is_empty() { "" } else { " No shorter sentence tells them apart." }
    )
}

fn as_far_as(comparison: &Comparison) -> Text {
    text!("of up to {}", count(comparison.length, "terminal"))
}

fn sentence(terminals: &[Name]) -> Text {
    let spelled = string(terminals.iter().map(|text| terminal(text))).marked(Mark::Strong);
    text!("the {}sentence {}", if terminals.is_empty() { "empty " } else { "" }, spelled)
}

/// That an answer is right, or each thing that is wrong with it.
pub fn rewrite_verdict(verdict: &RewriteVerdict) -> Vec<Text> {
    let same = text!("the same sentences {} as the original", as_far_as(&verdict.comparison));
    if verdict.is_right() {
        return vec![text!("{} Your grammar does the job, and has {}.", Text::from("Right.").marked(Mark::Good), same)];
    }
    let sentences = match &verdict.comparison.witness {
        None => text!("Your grammar does have {}.", same),
        Some(lost) if lost.only_in == Side::First => {
            text!("A sentence is lost: the original derives {} and your grammar does not.", sentence(&lost.sentence))
        }
        Some(gained) => {
            text!(
                "A sentence is gained: your grammar derives {} and the original does not.",
                sentence(&gained.sentence)
            )
        }
    };
    verdict.undone.iter().map(undone).chain([sentences]).collect()
}

fn undone(undone: &Undone) -> Text {
    match undone {
        Undone::SelfLoop(rule) => text!("{} is left, and derives nothing new.", rule),
        Undone::Unproductive(name) => text!("{} is unproductive: it derives no string of terminals.", name),
        Undone::Unreachable(name) => text!("{} is unreachable from the start symbol.", name),
        Undone::LeftRecursion(rules) => left_recursion(rules),
        Undone::CommonPrefix(one, other) if one.body == other.body => text!("{} is there twice.", one),
        Undone::CommonPrefix(one, other) => {
            let shared = one.body.iter().zip(&other.body).take_while(|(a, b)| a == b).count();
            text!("{} and {} still share the prefix {}.", one, other, &one.body[..shared])
        }
        Undone::HiddenPrefix(one, other, shared) => {
            text!("{} and {} can both begin with {}. Substitute, then factor.", one, other, terminal(shared))
        }
        Undone::Conflict(one, other, on) => text!(
            "It is not LL(1): {} and {} are both chosen {}.",
            one,
            other,
            on.as_ref().map_or("at the end of the input".into(), |name| text!("on {}", terminal(name)))
        ),
        Undone::EmptyRule(rule) => text!("{} is left. Only the start symbol may keep ε.", rule),
        Undone::EmptyStartInUse(rule) => {
            text!("The start symbol keeps ε, but {} uses it. Add a new start symbol.", rule)
        }
        Undone::UnitRule(rule) => text!("The unit rule {} is left.", rule),
        Undone::NotPair(rule) => text!("The body of {} is neither two nonterminals nor one terminal.", rule),
        _ => "The job is not done.".into(),
    }
}

fn left_recursion(rules: &[Rule]) -> Text {
    let next_heads = rules.iter().cycle().skip(1).map(|rule| Word::Nonterminal(rule.head.clone()));
    let hidden = rules.iter().zip(next_heads).any(|(rule, next)| rule.body.first() != Some(&next));
    text!(
        "{} is still left-recursive, through {}{}.",
        rules.first().map(|rule| Text::from(&rule.head)).unwrap_or_default(),
        Text::list(rules.iter().map(Text::from), "and", 5),
        if hidden { ": the symbols in front of it can derive ε" } else { "" }
    )
}
