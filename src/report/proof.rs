//! The proof that a grammar is LL(1), or is not: the SELECT sets of two alternatives must share
//! nothing.

use parsewalk::grammar::{NonterminalId, ProductionId};
use parsewalk::ll::Table;

use super::doc::Block;
use super::names::{Names, say};
use super::text::{Mark, Text, text};
use super::words::msg;

/// More alternatives make too many pairs to read, so only the pairs that fail are shown.
const MOST_ALTERNATIVES: usize = 8;
const MOST_FAILING_PAIRS: usize = 28;

/// `SELECT(A → α) ∩ SELECT(A → β) = { a } ∩ { b } = ∅`
fn pair(names: &Names, table: &Table, first: ProductionId, second: ProductionId) -> Text {
    let (left, right) = (table.select(first), table.select(second));
    let shared = Text::join(
        left.iter()
            .filter(|&id| right.contains(id))
            .map(|id| names.member(id)),
        ", ",
    );
    let result = match shared.is_empty() {
        true => "∅".into(),
        false => text!("{ {} } ≠ ∅", shared).marked(Mark::Conflict),
    };
    say!(
        names,
        "SELECT({}) ∩ SELECT({}) = {} ∩ {} = {}",
        first,
        second,
        left,
        right,
        result
    )
}

fn pairs_among(productions: &[ProductionId]) -> impl Iterator<Item = (ProductionId, ProductionId)> {
    let with_later = |(at, &first)| {
        productions[at + 1..]
            .iter()
            .map(move |&second| (first, second))
    };
    productions.iter().enumerate().flat_map(with_later)
}

pub fn lines_of(names: &Names, table: &Table, head: NonterminalId) -> Vec<Text> {
    let alternatives = names.grammar.productions_of(head);
    let line = |(first, second)| pair(names, table, first, second);
    if alternatives.len() <= MOST_ALTERNATIVES {
        return pairs_among(alternatives).map(line).collect();
    }
    let mut failing = indexmap::IndexSet::new();
    let conflicts = &table.conflicts()[table
        .conflicts()
        .partition_point(|cell| cell.nonterminal < head)..];
    for column in conflicts
        .iter()
        .take_while(|cell| cell.nonterminal == head)
        .map(|cell| cell.terminal)
    {
        if failing.len() > MOST_FAILING_PAIRS {
            break;
        }
        let cell: Vec<_> = table
            .cell(names.grammar, head, column)
            .take(MOST_FAILING_PAIRS + 2)
            .collect();
        failing.extend(pairs_among(&cell).take(MOST_FAILING_PAIRS + 1));
    }
    let count = alternatives.len();
    let rest = match failing.len() {
        0 => msg!(names; "proof-all-disjoint", head, count),
        1..=MOST_FAILING_PAIRS => msg!(names; "proof-others-disjoint", head),
        _ => msg!(names; "proof-more-pairs-fail", head),
    };
    failing
        .into_iter()
        .take(MOST_FAILING_PAIRS)
        .map(line)
        .chain([rest])
        .collect()
}

pub fn lines(names: &Names, table: &Table) -> Vec<Text> {
    names
        .grammar
        .nonterminals()
        .flat_map(|head| lines_of(names, table, head))
        .collect()
}

pub fn introduction(has_pairs: bool) -> Text {
    if has_pairs {
        msg!("proof-introduction")
    } else {
        msg!("proof-no-pairs")
    }
}

pub fn blocks<'a>(names: &Names, table: &Table) -> Vec<Block<'a>> {
    let lines = lines(names, table);
    let introduction = Block::Paragraph(introduction(!lines.is_empty()));
    if lines.is_empty() {
        vec![introduction]
    } else {
        vec![introduction, Block::Lines(lines.into())]
    }
}
