//! The item sets of a canonical collection.

use std::ops::Range;

use parsewalk::grammar::{Item, Symbol, TerminalId};
use parsewalk::lalr::Merging;
use parsewalk::lr::{StateId, StateItem, Table};
use parsewalk::sets::TerminalSet;

use super::analysis::Analysis;
use super::doc::{self, Arrow, Block, Column, Graph, Rows};
use super::names::{Names, dot, say};
use super::text::{Mark, Role, Text, text};
use super::why;
use super::words::{msg, sentences};

/// Graphviz cannot lay out larger boxes to any use.
pub const MOST_BOX_LINES: usize = 40;

/// The closure of one state.
pub struct ItemSet {
    pub state: StateId,
    pub items: Vec<StateItem>,
    /// One set for each item, if the method gives items lookaheads.
    pub lookaheads: Option<Vec<TerminalSet>>,
}

impl ItemSet {
    pub fn new(analysis: &Analysis, table: &Table, state: StateId) -> Self {
        let items = table.automaton().closure(&analysis.grammar, state);
        Self {
            state,
            items,
            lookaheads: table.item_lookaheads(&analysis.grammar, &analysis.sets, state),
        }
    }

    pub fn lookaheads_of(&self, index: usize) -> Option<&TerminalSet> {
        self.lookaheads.as_ref().map(|all| &all[index])
    }

    /// `C → c • C, c/d`, as the textbook writes an item with several lookaheads.
    pub fn line(&self, names: &Names, index: usize) -> Text {
        let item = names.of(self.items[index].item);
        match self.lookaheads_of(index) {
            None => item,
            Some(set) if set.is_empty() => without_lookaheads(item),
            Some(set) => text!(
                "{}, {}",
                item,
                lookaheads(names, set, set.iter().map(|id| names.of(id)))
            ),
        }
    }

    /// "kernel" or "closure" beside the first item of each.
    pub fn part(&self, index: usize) -> Text {
        let is_kernel = |index: usize| self.items[index].added_by.is_none();
        let name = match index {
            0 => msg!("items-kernel"),
            _ if is_kernel(index - 1) && !is_kernel(index) => msg!("items-closure"),
            _ => Text::default(),
        };
        name.marked(Mark::Faint)
    }

    /// The transitions, in the order in which their symbols follow a dot.
    pub fn transitions(&self, names: &Names, table: &Table) -> Vec<(Symbol, StateId)> {
        let mut seen = std::collections::HashSet::new();
        let all = self
            .items
            .iter()
            .filter_map(|entry| transition(names, table, self.state, entry.item));
        all.filter(|&(symbol, _)| seen.insert(symbol)).collect()
    }
}

/// `c/d/$` as the textbook has it. Slashes would get lost among signs, so those are a set:
/// `{ + - * / $ }`. `members` are the set's members as they are to be shown.
pub fn lookaheads(names: &Names, set: &TerminalSet, members: impl Iterator<Item = Text>) -> Text {
    let is_word = |id: TerminalId| {
        id == names.grammar.end_marker() || names.bare(id).chars().all(char::is_alphanumeric)
    };
    match set.len() > 1 && !set.iter().all(is_word) {
        true => text!("{ {} }", Text::join(members, " ")),
        false => Text::join(members, "/"),
    }
}

/// An item in so many columns. Symbols far from the dot go first, then the head; the dot's
/// neighbours always stay.
pub fn shortened(names: &Names, item: Item, room: usize, measure: impl Fn(&Text) -> usize) -> Text {
    let (production, at) = (&names.grammar[item.production], item.dot());
    let body = &*production.body;
    let part = |from: usize, to: usize| {
        let symbols = |range: Range<usize>| body[range].iter().map(|&symbol| names.of(symbol));
        let gap = |is_cut: bool| is_cut.then(|| Text::new("…", Role::Cut));
        let before = gap(from > 0).into_iter().chain(symbols(from..at));
        Text::join(
            before
                .chain([dot()])
                .chain(symbols(at..to))
                .chain(gap(to < body.len())),
            " ",
        )
    };
    let with_head = |from, to| say!(names, "{} → {}", production.head, part(from, to));
    let (mut from, mut to) = (at.saturating_sub(1), body.len().min(at + 1));
    // Cutting a short symbol would save nothing, since … takes its place.
    if body.len() <= room && measure(&with_head(0, body.len())) <= room {
        return with_head(0, body.len());
    } else if measure(&with_head(from, to)) > room {
        return if from == 0 {
            text!("→ {}", part(from, to))
        } else {
            part(from, to)
        };
    }
    while to < body.len() && measure(&with_head(from, to + 1)) <= room {
        to += 1;
    }
    while from > 0 && measure(&with_head(from - 1, to)) <= room {
        from -= 1;
    }
    with_head(from, to)
}

/// An item after which comes a symbol that derives nothing. It keeps the cores those of LR(0).
pub fn without_lookaheads(item: Text) -> Text {
    text!(
        "{}, {}",
        item,
        msg!("items-no-lookahead").marked(Mark::Faint)
    )
}

pub fn has_conflict(table: &Table, state: StateId) -> bool {
    let conflicts = table.conflicts();
    conflicts
        .get(conflicts.partition_point(|it| it.state < state))
        .is_some_and(|it| it.state == state)
}

/// Where reading the symbol after an item's dot leads.
pub fn transition(
    names: &Names,
    table: &Table,
    state: StateId,
    item: Item,
) -> Option<(Symbol, StateId)> {
    let symbol = names.grammar.after_dot(item)?;
    Some((symbol, table.automaton().goto(state, symbol)?))
}

/// `T ⇒ I9`, or what a complete item does.
pub fn outcome(names: &Names, table: &Table, state: StateId, item: Item) -> Text {
    match transition(names, table, state, item) {
        Some((symbol, to)) => say!(names, "{} ⇒ {}", symbol, to),
        None if item.production.index() == 0 => msg!("move-accept"),
        None => msg!("items-reduce", number = item.production.index()),
    }
}

/// `I6 = goto(I1, +)`, and the LR(1) states that it merges if the style names them.
pub fn title(analysis: &Analysis, table: &Table, state: StateId) -> Text {
    let (names, automaton) = (analysis.names(), table.automaton());
    let title = match automaton
        .parent(state)
        .zip(automaton.entered_on(names.grammar, state))
    {
        Some((from, symbol)) => msg!(names; "state-is-goto", state, from, symbol),
        None => msg!(names; "state-is-closure", state, item = automaton.kernel(state)[0]),
    };
    match analysis.shown_merging(table) {
        Some(merging) => msg!("state-merges", title, members = merged_name(merging, state)),
        None => title,
    }
}

/// The heading and table of one state. Rows are worded as they are written, since all of a real
/// grammar's closures would not fit in memory.
/// The Chinese textbooks name an LALR(1) state by the LR(1) states that it merges: `3,6`.
pub fn merged_name(merging: &Merging, state: StateId) -> Text {
    Text::join(
        merging
            .members(state)
            .iter()
            .map(|member| member.index().into()),
        ",",
    )
}

pub fn blocks<'a>(analysis: &'a Analysis, table: &'a Table, state: StateId) -> Vec<Block<'a>> {
    let (names, set) = (analysis.names(), ItemSet::new(analysis, table, state));
    let rows = Rows::new(set.items.len(), move |index| {
        vec![
            set.part(index),
            set.line(&names, index),
            outcome(&names, table, state, set.items[index].item),
        ]
    });
    let columns = [Text::default(), msg!("column-item"), msg!("column-next")]
        .map(Column::left)
        .into();
    let split = sentences(
        why::splits::of_state(analysis, table, state)
            .into_iter()
            .map(|reason| reason.text),
    );
    let mut blocks = vec![
        Block::Heading(3, title(analysis, table, state)),
        Block::Table(doc::Table { columns, rows }),
    ];
    blocks.extend((!split.is_empty()).then_some(Block::Paragraph(split)));
    blocks
}

pub fn graph(analysis: &Analysis, table: &Table) -> Graph {
    let (names, mut graph) = (analysis.names(), Graph::default());
    for state in table.automaton().states() {
        let set = ItemSet::new(analysis, table, state);
        let mut lines = vec![Text::from(state)];
        lines.extend((0..set.items.len().min(MOST_BOX_LINES)).map(|index| set.line(&names, index)));
        lines.extend(
            (set.items.len() > MOST_BOX_LINES)
                .then(|| msg!("items-more", count = set.items.len() - MOST_BOX_LINES)),
        );
        graph.boxes.push(lines);
        let arrow = |(on, to): (Symbol, StateId)| Arrow {
            from: state.index(),
            label: names.of(on),
            to: to.index(),
        };
        graph
            .arrows
            .extend(set.transitions(&names, table).into_iter().map(arrow));
    }
    graph
}

#[cfg(test)]
mod tests {
    use parsewalk::notation::read;

    use super::*;
    use crate::report::layout::width;

    #[test]
    fn a_shortened_item_keeps_the_dot_and_its_neighbours() {
        let text = "statement -> if condition then statement else statement | other";
        let analysis = Analysis::new(
            read(text, &Default::default(), &Default::default())
                .unwrap()
                .grammar,
            Default::default(),
        );
        let table = analysis
            .lr(parsewalk::lr::Method::Lr0, &Default::default())
            .unwrap();
        let mut kernels = table
            .automaton()
            .states()
            .flat_map(|state| table.automaton().kernel(state).to_vec());
        let item = kernels.find(|item| item.dot() == 3).unwrap();
        let shown =
            [80, 42, 5].map(|room| shortened(&analysis.names(), item, room, width).to_string());
        let expected = [
            "statement → if condition then • statement else statement",
            "statement → … then • statement else …",
            "… then • statement …",
        ];
        assert_eq!(shown, expected);
    }
}
