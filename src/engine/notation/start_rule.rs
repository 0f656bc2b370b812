//! Which rule is the start in JavaCC and ANTLR, where the program that calls the parser chooses it.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::findings::NoteKind;
use super::log::Log;
use crate::grammar::{Name, Rule, Word};

/// The token for the end of the input, in both tools.
pub const END: &str = "EOF";

/// At most this many heads are compared, since each takes a walk over the grammar.
const MOST_CANDIDATES: usize = 64;

type RulesByHead<'r> = IndexMap<&'r Name, Vec<&'r Rule>>;

/// A rule that the file's own `main` calls; or else the first that ends with `EOF`; or else the one
/// that leads to the most others.
pub fn choose(rules: &[Rule], called_by_main: &FxHashSet<&str>, log: &mut Log) -> Option<Name> {
    let mut by_head = RulesByHead::new();
    rules
        .iter()
        .for_each(|rule| by_head.entry(&rule.head).or_default().push(rule));
    let used_by_others: FxHashSet<&Name> = rules
        .iter()
        .flat_map(|rule| nonterminals(rule).filter(|&name| *name != rule.head))
        .collect();
    let end = Word::Terminal(END.into());
    let rank = |head: &Name| {
        let ends_input = by_head[head]
            .iter()
            .any(|rule| rule.body.last() == Some(&end));
        (
            called_by_main.contains(&**head),
            ends_input && !used_by_others.contains(head),
        )
    };
    let best_rank = by_head.keys().map(|head| rank(head)).max()?;

    let (_, ends_input) = best_rank;
    let most_candidates = if ends_input { 1 } else { MOST_CANDIDATES };

    // A head that an earlier candidate leads to cannot lead to more than that one does.
    let (mut seen, mut candidates) = (FxHashSet::default(), Vec::new());
    for &head in by_head.keys().filter(|head| rank(head) == best_rank) {
        if !seen.contains(head) && candidates.len() < most_candidates {
            let reached = reached_from(head, &by_head);
            candidates.push((head, reached.len()));
            seen.extend(reached);
        }
    }
    let (start, _) = candidates
        .into_iter()
        .min_by_key(|&(_, reach)| std::cmp::Reverse(reach))?;
    if *start != rules[0].head && log.forced_start.is_none() {
        log.note(
            by_head[start][0].span.unwrap_or_default(),
            NoteKind::Start(start.clone()),
        );
    }
    Some(start.clone())
}

fn nonterminals(rule: &Rule) -> impl Iterator<Item = &Name> {
    rule.body
        .iter()
        .filter(|word| matches!(word, Word::Nonterminal(_)))
        .map(Word::name)
}

fn reached_from<'r>(start: &'r Name, by_head: &RulesByHead<'r>) -> FxHashSet<&'r Name> {
    let (mut reached, mut waiting) = (FxHashSet::default(), vec![start]);
    while let Some(head) = waiting.pop() {
        if reached.insert(head) {
            waiting.extend(
                by_head
                    .get(head)
                    .into_iter()
                    .flatten()
                    .flat_map(|rule| nonterminals(rule)),
            );
        }
    }
    reached
}
