//! The LL(1) table, and ACTION and GOTO.

use parsewalk::grammar::{Grammar, NonterminalId, ProductionId, Symbol};
use parsewalk::lr::{self, Cell, StateId};
use parsewalk::{ll, lr::Action};

use super::analysis::{Analysis, Table};
use super::doc::{self, Block, Column, Rows};
use super::items::merged_name;
use super::names::Names;
use super::text::{Mark, Text, text};
use super::words::{Textbook, msg, sentences};
use super::{classes, listing, proof};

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
    if conflict { joined.marked(Mark::Conflict) } else { joined }
}

pub fn ll_cell(names: &Names, productions: impl Iterator<Item = ProductionId>, spelling: Spelling) -> Text {
    let spell = |id: ProductionId| match spelling {
        Spelling::Whole => names.of(id),
        Spelling::Body => names.of(&*names.grammar[id].body),
        Spelling::Number => id.index().into(),
    };
    entries(productions.map(spell).collect(), if spelling == Spelling::Number { "/" } else { " | " })
}

/// `s5`; `s5/r2` for a conflict; `s5 (r2)` where precedence overruled the action in brackets.
pub fn lr_cell(cell: &Cell) -> Text {
    let list = |actions: &[Action]| actions.iter().map(|&action| Text::from(action)).collect::<Vec<_>>();
    let left = entries(list(&cell.actions), "/");
    match cell.overruled.is_empty() {
        true => left,
        false => text!("{}({})", left, Text::join(list(&cell.overruled), "/")).marked(Mark::Settled),
    }
}

/// The columns of ACTION, then those of GOTO.
pub fn lr_columns(grammar: &Grammar) -> impl Iterator<Item = Symbol> + use<> {
    let augmented = grammar.augmented_start();
    let gotos = grammar.nonterminals().filter(move |&id| id != augmented);
    grammar.lookaheads().map(Symbol::from).chain(gotos.map(Symbol::from))
}

pub fn lr_entry(grammar: &Grammar, table: &lr::Table, state: StateId, column: Symbol) -> Text {
    match column {
        Symbol::Terminal(id) => lr_cell(&table.cell(grammar, state, id)),
        Symbol::Nonterminal(id) => table.automaton().goto(state, id).map(|to| to.index().into()).unwrap_or_default(),
    }
}

pub fn lr_group(column: Symbol) -> &'static str {
    if column.terminal().is_some() { "ACTION" } else { "GOTO" }
}

fn ll_grid<'a>(names: Names<'a>, table: &'a ll::Table) -> doc::Table<'a> {
    let grammar = names.grammar;
    let columns = [Column::left("")].into_iter().chain(grammar.lookaheads().map(|id| Column::left(names.of(id))));
    let rows = Rows::new(grammar.nonterminals().len(), move |row| {
        let head = NonterminalId::new(row);
        let cells = grammar.lookaheads().map(|id| ll_cell(&names, table.cell(grammar, head, id), Spelling::Whole));
        [names.of(head)].into_iter().chain(cells).collect()
    });
    doc::Table { columns: columns.collect(), rows }
}

fn lr_grid<'a>(analysis: &'a Analysis, table: &'a lr::Table) -> doc::Table<'a> {
    let (names, grammar, merging) = (analysis.names(), &*analysis.grammar, analysis.shown_merging(table));
    let labels =
        [Column::right(msg!("column-state"))].into_iter().chain(merging.map(|_| Column::left(msg!("column-merged"))));
    let columns = lr_columns(grammar).map(|symbol| Column::left(names.of(symbol)).under(lr_group(symbol)));
    let rows = Rows::new(table.automaton().states().len(), move |row| {
        let state = StateId::new(row);
        let cells = lr_columns(grammar).map(|column| lr_entry(grammar, table, state, column));
        [row.into()].into_iter().chain(merging.map(|merging| merged_name(merging, state))).chain(cells).collect()
    });
    doc::Table { columns: labels.chain(columns).collect(), rows }
}

/// The Chinese textbooks count accepting beside a shift as a conflict of LR(0). Here the end marker tells them apart.
pub fn remark_on_lr0(grammar: &Grammar, table: &lr::Table) -> Option<Text> {
    let state = table.automaton().goto(StateId::START, *grammar[ProductionId::new(0)].body.first()?)?;
    let shifts = table.automaton().transitions(state).iter().any(|(on, _)| on.terminal().is_some());
    let matters = table.method() == lr::Method::Lr0 && table.is_member() && Textbook::current() == Textbook::Chinese;
    (shifts && matters).then(|| msg!("lr0-in-chinese-books", state))
}

pub fn blocks<'a>(analysis: &'a Analysis, table: Table<'a>) -> Vec<Block<'a>> {
    let (names, verdict) = (analysis.names(), classes::verdict(table));
    match table {
        Table::Ll(ll) => {
            let grid = [Block::Table(ll_grid(names, ll))].into_iter();
            grid.chain(proof::blocks(&names, ll)).chain([Block::Paragraph(verdict)]).collect()
        }
        Table::Lr(lr) => {
            let overruled = (!lr.settled().is_empty()).then(|| msg!("table-overruled-actions"));
            let verdict = sentences([Some(verdict), overruled, remark_on_lr0(names.grammar, lr)].into_iter().flatten());
            let productions = listing::productions(names, names.grammar.all_productions());
            vec![productions, Block::Table(lr_grid(analysis, lr)), Block::Paragraph(verdict)]
        }
    }
}
