//! The LL(1) table, and ACTION and GOTO.

use parsewalk::grammar::{Grammar, NonterminalId, ProductionId, Symbol};
use parsewalk::lr::{self, Cell, StateId};
use parsewalk::{ll, lr::Action};
use rustc_hash::FxHashMap;

use super::analysis::{Analysis, Table};
use super::doc::{self, Block, Column, Rows};
use super::items::merged_name;
use super::layout::width;
use super::names::Names;
use super::text::{Mark, Text, text};
use super::words::{Textbook, msg, sentences};
use super::writers::text::GAP;
use super::{cell_list, classes, listing, proof};

/// A table whose grid would have more characters in a line is written as a list of its filled
/// cells.
const WIDEST_GRID: usize = 1500;

/// How a cell of the LL(1) table names a production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Whole,
    Body,
    Number,
}

/// Several entries are a conflict, which a slash and a mark show.
fn entries(entries: Vec<Text>, separator: &'static str) -> Text {
    let conflict = entries.len() > 1;
    let joined = Text::join(entries, separator);
    if conflict {
        joined.marked(Mark::Conflict)
    } else {
        joined
    }
}

pub fn ll_cell(
    names: &Names,
    productions: impl Iterator<Item = ProductionId>,
    spelling: Spelling,
) -> Text {
    let spell = |id: ProductionId| match spelling {
        Spelling::Whole => names.of(id),
        Spelling::Body => names.of(&*names.grammar[id].body),
        Spelling::Number => id.index().into(),
    };
    entries(
        productions.map(spell).collect(),
        if spelling == Spelling::Number {
            "/"
        } else {
            " | "
        },
    )
}

/// `s5`; `s5/r2` for a conflict; `s5 (r2)` where precedence overruled the action in brackets.
pub fn lr_cell(cell: &Cell) -> Text {
    let list = |actions: &[Action]| {
        actions
            .iter()
            .map(|&action| Text::from(action))
            .collect::<Vec<_>>()
    };
    let left = entries(list(&cell.actions), "/");
    match cell.overruled.is_empty() {
        true => left,
        false => {
            text!("{}({})", left, Text::join(list(&cell.overruled), "/")).marked(Mark::Settled)
        }
    }
}

/// The columns of ACTION, then those of GOTO.
pub fn lr_columns(grammar: &Grammar) -> impl Iterator<Item = Symbol> + use<> {
    let augmented = grammar.augmented_start();
    let gotos = grammar.nonterminals().filter(move |&id| id != augmented);
    grammar
        .lookaheads()
        .map(Symbol::from)
        .chain(gotos.map(Symbol::from))
}

pub fn lr_entry(grammar: &Grammar, table: &lr::Table, state: StateId, column: Symbol) -> Text {
    match column {
        Symbol::Terminal(id) => lr_cell(&table.cell(grammar, state, id)),
        Symbol::Nonterminal(id) => table
            .automaton()
            .goto(state, id)
            .map(|to| to.index().into())
            .unwrap_or_default(),
    }
}

pub fn lr_group(column: Symbol) -> &'static str {
    if column.terminal().is_some() {
        "ACTION"
    } else {
        "GOTO"
    }
}

fn ll_grid<'a>(names: Names<'a>, table: &'a ll::Table) -> doc::Table<'a> {
    let grammar = names.grammar;
    let columns = [Column::left("")]
        .into_iter()
        .chain(grammar.lookaheads().map(|id| Column::left(names.of(id))));
    let rows = Rows::new(grammar.nonterminals().len(), move |row| {
        let head = NonterminalId::new(row);
        let cells = grammar
            .lookaheads()
            .map(|id| ll_cell(&names, table.cell(grammar, head, id), Spelling::Whole));
        [names.of(head)].into_iter().chain(cells).collect()
    });
    doc::Table {
        columns: columns.collect(),
        rows,
    }
}

fn lr_grid<'a>(analysis: &'a Analysis, table: &'a lr::Table) -> doc::Table<'a> {
    let (names, grammar, merging) = (
        analysis.names(),
        &*analysis.grammar,
        analysis.shown_merging(table),
    );
    let labels = [Column::right(msg!("column-state"))]
        .into_iter()
        .chain(merging.map(|_| Column::left(msg!("column-merged"))));
    let columns =
        lr_columns(grammar).map(|symbol| Column::left(names.of(symbol)).under(lr_group(symbol)));
    let rows = Rows::new(table.automaton().states().len(), move |row| {
        let state = StateId::new(row);
        let cells = lr_columns(grammar).map(|column| lr_entry(grammar, table, state, column));
        [row.into()]
            .into_iter()
            .chain(merging.map(|merging| merged_name(merging, state)))
            .chain(cells)
            .collect()
    });
    doc::Table {
        columns: labels.chain(columns).collect(),
        rows,
    }
}

/// The Chinese textbooks count accepting beside a shift as a conflict of LR(0). Here the end marker
/// tells them apart.
pub fn remark_on_lr0(grammar: &Grammar, table: &lr::Table) -> Option<Text> {
    let state = table
        .automaton()
        .goto(StateId::START, *grammar[ProductionId::new(0)].body.first()?)?;
    let shifts = table
        .automaton()
        .transitions(state)
        .iter()
        .any(|(on, _)| on.terminal().is_some());
    let matters = table.method() == lr::Method::Lr0
        && table.is_member()
        && Textbook::current() == Textbook::Chinese;
    (shifts && matters).then(|| msg!("lr0-in-chinese-books", state))
}

/// The table as a grid, however wide.
pub fn grid<'a>(analysis: &'a Analysis, table: Table<'a>) -> Block<'a> {
    Block::Table(match table {
        Table::Ll(table) => ll_grid(analysis.names(), table),
        Table::Lr(table) => lr_grid(analysis, table),
    })
}

/// Whether a line of the grid would be wider than [`WIDEST_GRID`]. It stops as soon as it knows.
fn is_too_wide(names: &Names, table: Table) -> bool {
    let (mut widths, mut total) = (FxHashMap::default(), 0);
    let mut overflows = |column: Symbol, cell: Text| {
        let (widest, wanted) = (widths.entry(column).or_insert(0), width(&cell) + GAP);
        total += wanted.saturating_sub(*widest);
        *widest = wanted.max(*widest);
        total > WIDEST_GRID
    };
    let grammar = names.grammar;
    match table {
        Table::Ll(table) => {
            let mut cells = grammar
                .nonterminals()
                .flat_map(|head| cell_list::ll_row(names, table, head));
            grammar
                .lookaheads()
                .any(|id| overflows(id.into(), names.of(id)))
                || cells.any(|(id, held)| {
                    overflows(id.into(), ll_cell(names, held.into_iter(), Spelling::Whole))
                })
        }
        Table::Lr(table) => {
            lr_columns(grammar).any(|column| overflows(column, names.of(column)))
                || table.automaton().states().any(|state| {
                    let mut columns = cell_list::lr_row(names, table, state).into_iter();
                    columns.any(|column| overflows(column, lr_entry(grammar, table, state, column)))
                })
        }
    }
}

fn grid_or_list<'a>(analysis: &'a Analysis, table: Table<'a>) -> Vec<Block<'a>> {
    let list = match table {
        _ if !is_too_wide(&analysis.names(), table) => return vec![grid(analysis, table)],
        Table::Ll(table) => cell_list::ll(analysis.names(), table),
        Table::Lr(table) => cell_list::lr(analysis.names(), table),
    };
    vec![Block::Paragraph(msg!("table-as-list")), Block::Lines(list)]
}

pub fn blocks<'a>(analysis: &'a Analysis, table: Table<'a>) -> Vec<Block<'a>> {
    let (names, verdict) = (analysis.names(), classes::verdict(table));
    let cells = grid_or_list(analysis, table).into_iter();
    match table {
        Table::Ll(ll) => cells
            .chain(proof::blocks(&names, ll))
            .chain([Block::Paragraph(verdict)])
            .collect(),
        Table::Lr(lr) => {
            let overruled = (!lr.settled().is_empty()).then(|| msg!("table-overruled-actions"));
            let verdict = sentences(
                [Some(verdict), overruled, remark_on_lr0(names.grammar, lr)]
                    .into_iter()
                    .flatten(),
            );
            let productions = listing::productions(names, names.grammar.all_productions());
            [productions]
                .into_iter()
                .chain(cells)
                .chain([Block::Paragraph(verdict)])
                .collect()
        }
    }
}
