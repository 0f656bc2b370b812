//! The spellings of the empty string that may as well be terminals.
//!
//! Each counts only if it always stands as a whole alternative, and the text spells the empty
//! string no other way.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope};
use crate::grammar::Name;
use crate::notation::chars::{is_name, single};
use crate::notation::guess::GuessName;
use crate::notation::strict::symbols::is_alone;
use crate::notation::strict::tokens::{Kind, Token};

pub const EMPTY_SIGN: Guesser = Guesser {
    name: GuessName::EmptySign,
    example: "S -> a S | @",
    scope: Scope::Any,
    propose: Proposer::Symbols(empty_sign),
};

/// How often authors mean ε by a spelling.
#[derive(Clone, Copy, PartialEq)]
enum Usage {
    /// It is ε, unless it stands beside others of its [`Family`], as in `op -> @ | #`.
    Common,
    /// It is ε only if nothing else ends a recursion, as in `S -> a S | ^`.
    Rare,
    /// It stays a terminal, and the author is asked.
    Doubtful,
}

const SPELLINGS: &[(Usage, &str)] = &[
    (
        Usage::Common,
        r"λ Λ @ $ # ~ \lambda \L \e ∈ lambda <lambda> empty kong vazio nullstr epsilon eps",
    ),
    (Usage::Rare, "^ & ∧ ∅ ` null <null>"),
    (Usage::Doubtful, "e E nil none % ! ? _ Φ φ Ø ξ"),
];

fn usage_of(token: &Token) -> Option<Usage> {
    let is_it = |spelling: &str| {
        &*token.text == spelling || spelling.len() > 2 && token.text.eq_ignore_ascii_case(spelling)
    };
    // Double quotes always make a terminal. Some put single ones around every word, `'epsilon'`
    // too.
    let is_candidate = token.is_bare()
        || token.kind == Kind::Quoted && token.text.len() > 2 && token.text.is_ascii();
    let usage = SPELLINGS
        .iter()
        .find(|(_, spellings)| is_candidate && spellings.split(' ').any(is_it))?
        .0;
    Some(if token.is_bare() {
        usage
    } else {
        Usage::Doubtful
    })
}

/// Symbols that a list of alternatives may hold side by side.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Family {
    Operators,
    /// `+` and `-`. These often stand beside ε, as in `sign -> + | - | @`.
    PlusMinus,
    GreekLetters,
    /// `d` and `f`, beside which `e` is a letter.
    Letters,
    Constants,
}

fn family_of(text: &str) -> Option<Family> {
    match single(text) {
        Some('+' | '-') => Some(Family::PlusMinus),
        Some('α'..='ω' | 'Α'..='Ω') => Some(Family::GreekLetters),
        Some('d'..='f' | 'D'..='F') => Some(Family::Letters),
        _ if !text.contains(is_name) => Some(Family::Operators),
        _ => ["true", "false", "null"]
            .iter()
            .any(|it| text.eq_ignore_ascii_case(it))
            .then_some(Family::Constants),
    }
}

fn empty_sign(context: &Rules) -> Vec<Proposal> {
    let spells_empty = context.tokens().any(|token| token.kind == Kind::Empty)
        || context.alternatives().any(|(_, it)| it.is_empty());
    if spells_empty || context.declared.epsilon.is_some() {
        return Vec::new();
    }
    // The terminals that are whole alternatives, each with its head.
    let mut lone: IndexMap<&Name, Vec<(&Name, &Token)>> = IndexMap::new();
    let mut within_bodies: FxHashSet<&Name> = FxHashSet::default();
    for rule in context.rules {
        for (at, token) in rule
            .body
            .iter()
            .enumerate()
            .filter(|(_, it)| it.is_symbol() && !context.is_nonterminal(it))
        {
            match is_alone(&rule.body, at) {
                true => lone
                    .entry(&token.text)
                    .or_default()
                    .push((&rule.head.text, token)),
                false => _ = within_bodies.insert(&token.text),
            }
        }
    }
    let mut families: FxHashMap<(&Name, Family), FxHashSet<&Name>> = FxHashMap::default();
    for &(head, token) in lone.values().flatten() {
        if let Some(family) = family_of(&token.text) {
            families
                .entry((head, family))
                .or_default()
                .insert(&token.text);
        }
    }
    let stands_beside = |head: &Name, text: &Name, family| {
        families
            .get(&(head, family))
            .is_some_and(|members| members.iter().any(|&it| it != text))
    };

    let mut found = Vec::new();
    for (&text, uses) in lone
        .iter()
        .filter(|(text, _)| !within_bodies.contains(*text))
    {
        let token = uses[0].1;
        let is_unlisted = context
            .listed_terminals
            .is_some_and(|listed| token.is_one_of("E0") && !listed.contains(text));
        let is_declared =
            context.declared.tokens.contains(text) && context.listed_terminals.is_none();
        let usage_in_lab = (is_unlisted || context.listed_terminals.is_some() && token.is("e"))
            .then_some(Usage::Common);
        let Some(usage) = usage_in_lab
            .or_else(|| usage_of(token))
            .filter(|_| !is_declared)
        else {
            continue;
        };
        let family = family_of(text);
        let among_family = uses
            .iter()
            .filter(|(head, _)| family.is_some_and(|it| stands_beside(head, text, it)))
            .count();
        let beside_plus = family == Some(Family::Operators)
            && uses
                .iter()
                .any(|(head, _)| stands_beside(head, text, Family::PlusMinus));
        let has_greek = || {
            context.tokens().any(|other| {
                other.text != *text
                    && other.is_symbol()
                    && family_of(&other.text) == Some(Family::GreekLetters)
            })
        };
        // A nonterminal that derives only ε would be of no use.
        let is_only_alternative = |&(head, _): &(&Name, &Token)| {
            context
                .alternatives()
                .filter(|(rule, _)| rule.head.text == *head)
                .nth(1)
                .is_none()
        };
        let confidence = match usage {
            _ if among_family == uses.len() && family != Some(Family::GreekLetters) => continue,
            _ if among_family > 0
                || uses.len() == 1 && (beside_plus || is_only_alternative(&uses[0])) =>
            {
                Confidence::Unlikely
            }
            Usage::Common if token.is("λ") && !has_greek() => Confidence::Routine,
            Usage::Common => Confidence::Likely,
            Usage::Rare if ends_recursion(context, text) => Confidence::Likely,
            Usage::Rare | Usage::Doubtful => Confidence::Unlikely,
        };
        let edits = uses
            .iter()
            .map(|(_, token)| Edit::replace(token, token.with_kind(Kind::Empty)))
            .collect();
        let accept_by = Some(if &**text == "none" {
            "%epsilon \"none\"".to_owned()
        } else {
            format!("%epsilon {text}")
        });
        let refuse_by = Some("%epsilon none".to_owned());
        found.push(Proposal {
            accept_by,
            refuse_by,
            ..Proposal::about(token, confidence, edits)
        });
    }
    // A text has one spelling. If two are as likely, the author must choose.
    let is_applied = |proposal: &Proposal| proposal.confidence > Confidence::Unlikely;
    match found.iter().filter(|proposal| is_applied(proposal)).count() {
        1 => found.retain(is_applied),
        _ => found
            .iter_mut()
            .for_each(|proposal| proposal.confidence = Confidence::Unlikely),
    }
    found
}

/// Whether some nonterminal would derive no string of terminals without the alternatives that are
/// this sign alone.
fn ends_recursion(context: &Rules, sign: &Name) -> bool {
    let others = context
        .alternatives()
        .filter(|(_, alternative)| !matches!(alternative, [only] if only.text == *sign));
    // For each alternative, its head and how many of its nonterminals are not yet known to derive a
    // string.
    let mut waiting: Vec<(&Name, usize)> = Vec::new();
    let mut users: FxHashMap<&Name, Vec<usize>> = FxHashMap::default();
    for (index, (rule, alternative)) in others.enumerate() {
        let nonterminals = || {
            alternative
                .iter()
                .filter(|token| context.is_nonterminal(token))
        };
        nonterminals().for_each(|token| users.entry(&token.text).or_default().push(index));
        waiting.push((&rule.head.text, nonterminals().count()));
    }
    let mut productive: Vec<&Name> = waiting
        .iter()
        .filter(|(_, count)| *count == 0)
        .map(|(head, _)| *head)
        .collect();
    let mut known = FxHashSet::default();
    while let Some(head) = productive.pop() {
        for &index in users
            .get(head)
            .filter(|_| !known.contains(head))
            .into_iter()
            .flatten()
        {
            waiting[index].1 -= 1;
            productive.extend((waiting[index].1 == 0).then_some(waiting[index].0));
        }
        known.insert(head);
    }
    known.len() < context.heads.len()
}
