//! LL(1) Table: the grid of M.

use parsewalk::grammar::{NonterminalId, ProductionId, TerminalId};
use parsewalk::ll::{Conflict, Table};
use parsewalk::practice::Question;
use ratatui::layout::Rect;

use super::{Context, Screen, draw_productions, from_cursor, neighbour};
use crate::report::analysis;
use crate::report::classes;
use crate::report::methods::Method;
use crate::report::names::Names;
use crate::report::tables::{Spelling, ll_cell};
use crate::report::text::{Mark, Text, text};
use crate::report::why::{self, Reason};
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Grid, Sheet, Stepper, below, beside, find};

const PRODUCTIONS_WIDTH: usize = 32;

#[derive(Clone, Default)]
pub struct LlTable {
    pub grid: Grid,
    /// Without one, whole productions where they fit and else their bodies.
    spelling: Option<Spelling>,
    build: Option<Stepper>,
    /// The cursor has been put somewhere. Until then it seeks a cell with something to explain.
    placed: bool,
}

struct Cells<'a> {
    names: Names<'a>,
    table: &'a Table,
    spelling: Spelling,
    /// While the table is built up, the production that was entered last.
    newest: Option<ProductionId>,
}

impl Sheet for Cells<'_> {
    fn size(&self) -> (usize, usize) {
        (self.names.grammar.nonterminals().len(), self.names.grammar.lookaheads().len())
    }

    fn label(&self, row: usize) -> Text {
        self.names.of(NonterminalId::new(row))
    }

    fn heading(&self, column: usize) -> Text {
        self.names.of(TerminalId::new(column))
    }

    fn cell(&self, row: usize, column: usize) -> Text {
        let all = self.table.cell(self.names.grammar, NonterminalId::new(row), TerminalId::new(column));
        let held: Vec<_> = all.filter(|&id| self.newest.is_none_or(|newest| id <= newest)).take(8).collect();
        let text = ll_cell(&self.names, held.iter().copied(), self.spelling);
        match held.as_slice() {
            [_, _, ..] => text!("{}{}", Text::from("!").marked(Mark::Conflict), text),
            [only] if Some(*only) == self.newest => text.marked(Mark::Added),
            _ => text,
        }
    }

    fn filled(&self, row: usize) -> Vec<usize> {
        self.table.filled(NonterminalId::new(row)).iter().map(TerminalId::index).collect()
    }
}

impl LlTable {
    pub fn show(&mut self, row: NonterminalId, column: TerminalId) {
        (self.grid.row, self.grid.column, self.build) = (row.index(), column.index(), None);
        self.placed = true;
    }

    fn cell(&self) -> Conflict {
        Conflict { nonterminal: NonterminalId::new(self.grid.row), terminal: TerminalId::new(self.grid.column) }
    }

    fn newest(&self, cx: &Context) -> Option<ProductionId> {
        cx.analysis.grammar.productions().nth(self.build?.at)
    }

    fn size(cx: &Context) -> (usize, usize) {
        (cx.analysis.grammar.nonterminals().len(), cx.analysis.grammar.lookaheads().len())
    }

    /// Only the grid, as the Parse tab shows it too.
    pub fn draw_grid(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table) -> Text {
        let mut cells = Cells { names: cx.analysis.names(), table, spelling: Spelling::Whole, newest: None };
        let fits = Grid::natural_width(canvas, &cells).is_some_and(|width| width <= usize::from(area.width) + 2);
        (cells.spelling, cells.newest) =
            (self.spelling.unwrap_or(if fits { Spelling::Whole } else { Spelling::Body }), self.newest(cx));
        self.grid.draw(canvas, area, &cells, self.build.is_none())
    }
}

impl Screen for LlTable {
    fn sync(&mut self, cx: &Context) {
        self.build.iter_mut().for_each(|stepper| stepper.resize(cx.analysis.grammar.productions().len()));
        if let Some((id, table)) = self.newest(cx).zip(cx.analysis.ready_ll()) {
            self.grid.row = cx.analysis.grammar[id].head.index();
            self.grid.column = table.select(id).iter().next().map_or(0, TerminalId::index);
        }
        self.grid.clamp(Self::size(cx));
        if let Some(table) = cx.analysis.ready_ll().filter(|_| !self.placed && self.build.is_none()) {
            self.grid.column = table.filled(self.cell().nonterminal).iter().next().map_or(0, TerminalId::index);
        }
    }

    fn offer(&self, offers: &mut Offers, cx: &Context) {
        let Some(table) = cx.analysis.ready_ll() else { return };
        if self.build.is_some() {
            offers.stepping().hint(Command::Cancel, "stop building").quiet(&[Command::Build]);
            return;
        }
        offers.hint_if(cx.way_to_ll1().is_some(), Command::Grammar, "transformed").hint_if(
            !table.conflicts().is_empty(),
            Command::NextConflict,
            "conflict",
        );
        offers
            .hint_if(Self::size(cx).1 > 12, Command::HideEmpty, "hide empty")
            .hint(Command::Build, "build")
            .hint(Command::Practise, "practise");
        offers
            .hint(Command::Export, "export")
            .hint(Command::View, "view")
            .quiet(&[Command::PreviousConflict, Command::HideEmpty])
            .moving();
    }

    fn update(&mut self, command: Command, cx: &Context) {
        self.placed = true;
        let Some(table) = cx.analysis.ready_ll().filter(|_| !Stepper::build(&mut self.build, command)) else { return };
        match command {
            Command::NextConflict | Command::PreviousConflict => {
                let conflicts = table.conflicts();
                if let Some(index) = neighbour(conflicts.binary_search(&self.cell()), conflicts.len(), command) {
                    self.show(conflicts[index].nonterminal, conflicts[index].terminal);
                }
            }
            Command::View => {
                self.spelling = match self.spelling {
                    None => Some(Spelling::Number),
                    Some(Spelling::Number) => Some(Spelling::Whole),
                    Some(_) => None,
                }
            }
            _ => self.grid.update(command, Self::size(cx)),
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let Some(table) = cx.analysis.ready_ll() else {
            return canvas.notice(area, &"LL(1) table".into(), &cx.awaited(Method::Ll1));
        };
        let listed = self.spelling == Some(Spelling::Number) || area.width >= 140;
        let (area, side) =
            beside(area, usize::from(area.width).saturating_sub(if listed { PRODUCTIONS_WIDTH } else { 0 }));
        if listed {
            let held = table.cell(&cx.analysis.grammar, self.cell().nonterminal, self.cell().terminal).next();
            draw_productions(
                canvas,
                side,
                cx,
                usize::from(!cx.analysis.grammar.has_own_augmentation()),
                self.newest(cx).or(held).map(ProductionId::index),
            );
        }
        let title = self.build.map_or("LL(1) table".into(), |stepper| text!("LL(1) table: {}", stepper.place()));
        let inside = canvas.pane(area, &title, cx.focused);
        let verdict = classes::verdict(analysis::Table::Ll(table));
        let verdict = Text::join([verdict].into_iter().chain(cx.way_to_ll1().map(|way| way.marked(Mark::Strong))), " ");
        let lines = canvas.wrap(&verdict, inside.width.into());
        let (top, rest) = below(inside, lines.len() + usize::from(inside.height > 9));
        canvas.lines(top, &lines);
        let more = self.draw_grid(canvas, rest, cx, table);
        canvas.footnote(area, &more);
    }

    fn why(&self, cx: &Context) -> Vec<Reason> {
        match (cx.analysis.ready_ll(), self.newest(cx)) {
            (Some(table), Some(id)) => vec![why::ll::entering(cx.analysis, table, id)],
            (Some(table), None) => why::ll::cell(cx.analysis, table, self.cell().nonterminal, self.cell().terminal),
            (None, _) => Vec::new(),
        }
    }

    fn search(&mut self, query: &str, cx: &Context) -> Option<()> {
        let (names, (rows, columns)) = (cx.analysis.names(), Self::size(cx));
        let name = |index: usize| {
            index
                .checked_sub(rows)
                .map_or_else(|| names.bare(NonterminalId::new(index)), |column| names.bare(TerminalId::new(column)))
        };
        let found = find(query, self.grid.row, rows + columns, name)?;
        match found.checked_sub(rows) {
            Some(column) => self.grid.column = column,
            None => self.grid.row = found,
        }
        (self.build, self.placed) = (None, true);
        Some(())
    }

    fn stepper(&self) -> Option<Stepper> {
        self.build
    }

    fn questions(&self, cx: &Context) -> Vec<Question> {
        from_cursor(cx.analysis.grammar.nonterminals().map(Question::LlRow).collect(), self.grid.row)
    }
}
