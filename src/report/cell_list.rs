//! A parsing table as a list of its filled cells, one a line: `M[E, id] = E → T E'`.
//!
//! The grid of a real grammar is thousands of characters wide, and nearly all of it is blank.

use std::cell::RefCell;

use parsewalk::grammar::{NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::ll;
use parsewalk::lr::{self, StateId};

use super::doc::Rows;
use super::names::Names;
use super::tables::{Spelling, ll_cell, lr_entry};
use super::text::{Text, text};
use super::why;

/// The filled cells of a row, each with its productions. Asking the table for each cell would go
/// through all the row's productions each time.
pub fn ll_row(
    names: &Names,
    table: &ll::Table,
    head: NonterminalId,
) -> Vec<(TerminalId, Vec<ProductionId>)> {
    let cells_of = |&production| {
        table
            .select(production)
            .iter()
            .map(move |column| (column, production))
    };
    let mut entries: Vec<_> = names
        .grammar
        .productions_of(head)
        .iter()
        .flat_map(cells_of)
        .collect();
    entries.sort_unstable();
    let cells = entries.chunk_by(|(one, _), (other, _)| one == other);
    cells
        .map(|cell| {
            (
                cell[0].0,
                cell.iter().map(|&(_, production)| production).collect(),
            )
        })
        .collect()
}

/// The filled columns of a row of ACTION and GOTO.
pub fn lr_row(names: &Names, table: &lr::Table, state: StateId) -> Vec<Symbol> {
    let gotos = table
        .automaton()
        .transitions(state)
        .iter()
        .filter_map(|(symbol, _)| symbol.nonterminal());
    table
        .filled(names.grammar, state)
        .iter()
        .map(Symbol::from)
        .chain(gotos.map(Symbol::from))
        .collect()
}

pub fn ll<'a>(names: Names<'a>, table: &'a ll::Table) -> Rows<'a, Text> {
    lines(
        names
            .grammar
            .nonterminals()
            .map(|head| table.filled(head).len()),
        move |row| ll_row(&names, table, NonterminalId::new(row)),
        move |row, (column, productions)| {
            let name = why::ll::cell_name(&names, NonterminalId::new(row), *column);
            text!(
                "{} = {}",
                name,
                ll_cell(&names, productions.iter().copied(), Spelling::Whole)
            )
        },
    )
}

pub fn lr<'a>(names: Names<'a>, table: &'a lr::Table) -> Rows<'a, Text> {
    lines(
        table
            .automaton()
            .states()
            .map(|state| lr_row(&names, table, state).len()),
        move |row| lr_row(&names, table, StateId::new(row)),
        move |row, &column| {
            let state = StateId::new(row);
            text!(
                "{} = {}",
                why::lr::cell_name(&names, state, column),
                lr_entry(names.grammar, table, state, column)
            )
        },
    )
}

/// A line for each cell. Only the cells of the row that was asked for last are kept.
fn lines<'a, Cell: 'a>(
    row_lengths: impl Iterator<Item = usize>,
    cells_of: impl Fn(usize) -> Vec<Cell> + 'a,
    line: impl Fn(usize, &Cell) -> Text + 'a,
) -> Rows<'a, Text> {
    let (mut starts, mut total) = (Vec::new(), 0);
    for length in row_lengths {
        starts.push(total);
        total += length;
    }
    let kept: RefCell<Option<(usize, Vec<Cell>)>> = RefCell::default();
    Rows::new(total, move |index| {
        let row = starts.partition_point(|&start| start <= index) - 1;
        let mut kept = kept.borrow_mut();
        kept.take_if(|(kept_row, _)| *kept_row != row);
        let (_, cells) = kept.get_or_insert_with(|| (row, cells_of(row)));
        line(row, &cells[index - starts[row]])
    })
}
