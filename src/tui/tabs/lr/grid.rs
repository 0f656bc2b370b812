//! ACTION and GOTO as a grid.

use parsewalk::grammar::Symbol;
use parsewalk::lalr::Merging;
use parsewalk::lr::{Action, StateId, Table};
use ratatui::layout::Rect;

use super::LrItems;
use crate::report::analysis::{self, Analysis};
use crate::report::classes;
use crate::report::items::merged_name;
use crate::report::methods::Method;
use crate::report::names::Names;
use crate::report::tables::{lr_columns, lr_entry, lr_group};
use crate::report::text::{Mark, Text, text};
use crate::report::words::msg;
use crate::tui::tabs::{Context, WIDE, draw_productions, productions_width};
use crate::tui::widgets::{Canvas, Grid, GridCursor, Sheet, beside};

const LEAST_BROWSER_WIDTH: usize = 84;
const LEAST_PRODUCTIONS_WIDTH: usize = 20;

pub fn size(analysis: &Analysis, table: &Table) -> (usize, usize) {
    (
        table.automaton().states().len(),
        lr_columns(&analysis.grammar).count(),
    )
}

pub struct Cells<'a> {
    names: Names<'a>,
    table: &'a Table,
    columns: Vec<Symbol>,
    /// While the table is built up, the row that was written last.
    newest: Option<usize>,
    merging: Option<&'a Merging>,
}

impl<'a> Cells<'a> {
    pub fn new(analysis: &'a Analysis, table: &'a Table) -> Self {
        Self {
            names: analysis.names(),
            table,
            columns: lr_columns(&analysis.grammar).collect(),
            newest: None,
            merging: analysis.shown_merging(table),
        }
    }
}

impl Sheet for Cells<'_> {
    fn size(&self) -> (usize, usize) {
        (
            self.newest
                .map_or(self.table.automaton().states().len(), |row| row + 1),
            self.columns.len(),
        )
    }

    fn label(&self, row: usize) -> Text {
        match self.merging {
            Some(merging) => text!(
                "{} {}",
                row,
                text!("({})", merged_name(merging, StateId::new(row))).marked(Mark::Faint)
            ),
            None => row.into(),
        }
    }

    fn heading(&self, column: usize) -> Text {
        self.names.of(self.columns[column])
    }

    fn group(&self, column: usize) -> Option<&'static str> {
        Some(lr_group(self.columns[column]))
    }

    fn cell(&self, row: usize, column: usize) -> Text {
        let text = lr_entry(
            self.names.grammar,
            self.table,
            StateId::new(row),
            self.columns[column],
        );
        if self.newest == Some(row) {
            text.marked(Mark::Added)
        } else {
            text
        }
    }

    fn filled(&self, row: usize) -> Vec<usize> {
        let state = StateId::new(row);
        let gotos = self
            .table
            .automaton()
            .transitions(state)
            .iter()
            .filter(|(on, _)| on.nonterminal().is_some());
        let gotos = gotos.filter_map(|(on, _)| self.columns.binary_search(on).ok());
        self.table
            .filled(self.names.grammar, state)
            .iter()
            .map(|id| id.index())
            .chain(gotos)
            .collect()
    }
}

impl LrItems {
    /// On a wide screen a small table stands beside the item sets. Returns what is left for those.
    pub(super) fn draw_table_if_room(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        cx: &Context,
        table: &Table,
    ) -> Rect {
        let (cells, spare) = (
            Cells::new(cx.analysis, table),
            usize::from(area.width).saturating_sub(LEAST_BROWSER_WIDTH),
        );
        let wanted = (spare > 0 && self.build.is_none())
            .then(|| Grid::natural_width(canvas, &cells))
            .flatten();
        let Some(width) = wanted
            .map(|width| width + 3)
            .filter(|&width| width <= spare)
        else {
            return area;
        };
        let (rest, own) = beside(area, usize::from(area.width) - width);
        let inside = canvas.pane(own, &msg!("tabs-lr-action-and-goto"), false);
        let mut grid = Grid::default();
        grid.row = self.grid.row;
        let more = grid.draw(canvas, inside, &cells, GridCursor::Hidden);
        canvas.footnote(own, &more);
        rest
    }

    pub(super) fn draw_table(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table) {
        let mut cells = Cells::new(cx.analysis, table);
        let spare = Grid::natural_width(canvas, &cells)
            .map_or(0, |width| usize::from(area.width).saturating_sub(width + 3));
        let needed = productions_width(canvas, cx);
        let listed = match spare >= needed.min(LEAST_PRODUCTIONS_WIDTH) || area.width >= WIDE {
            true => spare.max(needed.min(usize::from(area.width) / 3)),
            false => 0,
        };
        let (area, side) = beside(area, usize::from(area.width) - listed);
        if listed > 0 {
            let actions = self.column(cx).terminal().map(|column| {
                table
                    .cell(&cx.analysis.grammar, self.state(), column)
                    .actions
            });
            let reduced = actions.into_iter().flatten().find_map(|action| {
                if let Action::Reduce(id) = action {
                    Some(id.index())
                } else {
                    None
                }
            });
            draw_productions(
                canvas,
                side,
                cx,
                0,
                reduced.filter(|_| self.build.is_none()),
            );
        }
        cells.newest = self.build.map(|stepper| stepper.at);
        let status = self.build.map_or_else(
            || classes::conflicts(analysis::Table::Lr(table)),
            |stepper| stepper.place(),
        );
        let inside = canvas.pane(
            area,
            &msg!(
                "tabs-table-title-and-status",
                method = Method::Lr(table.method()),
                status
            ),
            cx.focused,
        );
        let more = self.grid.draw(
            canvas,
            inside,
            &cells,
            GridCursor::unless_building(self.build),
        );
        canvas.footnote(area, &more);
    }
}
