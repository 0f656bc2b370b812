//! LL(1) Table: the grid of M.

use parsewalk::grammar::{NonterminalId, ProductionId, TerminalId};
use parsewalk::ll::{Conflict, Table};
use parsewalk::practice::Question;
use ratatui::layout::Rect;

use super::{
    Context, Screen, WIDE, draw_productions, from_cursor, neighbour, productions_width, sets,
};
use crate::report::analysis;
use crate::report::classes;
use crate::report::layout::clip;
use crate::report::methods::Method;
use crate::report::names::Names;
use crate::report::proof;
use crate::report::tables::{Spelling, ll_cell};
use crate::report::text::{Mark, Text, text};
use crate::report::why::{self, Reason};
use crate::report::words::{msg, sentences};
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{
    Canvas, Grid, GridCursor, Scroll, Sheet, Stepper, below, beside, find, hang_deeper, pointer,
};

/// On a narrow screen, the productions of the cursor's row take at most so many lines under the
/// grid.
const MOST_ROW_LINES: usize = 3;

#[derive(Clone, Default)]
pub struct LlTable {
    pub grid: Grid,
    /// Without one, whole productions if the table then fits, else their bodies if that fits, else
    /// their numbers.
    spelling: Option<Spelling>,
    build: Option<Stepper>,
    /// The cursor has been put somewhere. Until then it seeks a cell with something to explain.
    placed: bool,
    /// The proof by SELECT sets stands in place of the table.
    pub shows_proof: bool,
    proof: Scroll,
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
        (
            self.names.grammar.nonterminals().len(),
            self.names.grammar.lookaheads().len(),
        )
    }

    fn label(&self, row: usize) -> Text {
        self.names.of(NonterminalId::new(row))
    }

    fn heading(&self, column: usize) -> Text {
        self.names.of(TerminalId::new(column))
    }

    fn gap(&self) -> usize {
        if self.spelling == Spelling::Number {
            1
        } else {
            2
        }
    }

    fn cell(&self, row: usize, column: usize) -> Text {
        let all = self.table.cell(
            self.names.grammar,
            NonterminalId::new(row),
            TerminalId::new(column),
        );
        let held: Vec<_> = all
            .filter(|&id| self.newest.is_none_or(|newest| id <= newest))
            .take(8)
            .collect();
        let text = ll_cell(&self.names, held.iter().copied(), self.spelling);
        match held.as_slice() {
            [_, _, ..] => text!("{}{}", Text::from("!").marked(Mark::Conflict), text),
            [only] if Some(*only) == self.newest => text.marked(Mark::Added),
            _ => text,
        }
    }

    fn filled(&self, row: usize) -> Vec<usize> {
        self.table
            .filled(NonterminalId::new(row))
            .iter()
            .map(TerminalId::index)
            .collect()
    }
}

impl LlTable {
    pub fn show(&mut self, row: NonterminalId, column: TerminalId) {
        (self.grid.row, self.grid.column, self.build) = (row.index(), column.index(), None);
        (self.placed, self.shows_proof) = (true, false);
    }

    fn cell(&self) -> Conflict {
        Conflict {
            nonterminal: NonterminalId::new(self.grid.row),
            terminal: TerminalId::new(self.grid.column),
        }
    }

    fn newest(&self, cx: &Context) -> Option<ProductionId> {
        cx.analysis.grammar.productions().nth(self.build?.at)
    }

    fn size(cx: &Context) -> (usize, usize) {
        (
            cx.analysis.grammar.nonterminals().len(),
            cx.analysis.grammar.lookaheads().len(),
        )
    }

    /// The fullest form of the cells with which the whole table fits into `room` columns.
    fn cells<'a>(
        &self,
        canvas: &Canvas,
        room: usize,
        cx: &Context<'a>,
        table: &'a Table,
    ) -> Cells<'a> {
        let cells = |spelling| Cells {
            names: cx.analysis.names(),
            table,
            spelling,
            newest: None,
        };
        let fits = |&spelling: &Spelling| {
            Grid::natural_width(canvas, &cells(spelling)).is_some_and(|width| width <= room + 2)
        };
        let spelling = self
            .spelling
            .or_else(|| [Spelling::Whole, Spelling::Body].into_iter().find(fits));
        Cells {
            newest: self.newest(cx),
            ..cells(spelling.unwrap_or(Spelling::Number))
        }
    }

    /// Only the grid, as the Parse tab shows it too.
    pub fn draw_grid(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table) -> Text {
        self.grid.draw(
            canvas,
            area,
            &self.cells(canvas, area.width.into(), cx, table),
            GridCursor::unless_building(self.build),
        )
    }

    /// The numbered productions of the cursor's row. Those in the cursor's cell come first, and are
    /// never cut.
    fn row_productions(
        &self,
        canvas: &Canvas,
        room: usize,
        cx: &Context,
        table: &Table,
    ) -> Vec<Text> {
        let (
            names,
            Conflict {
                nonterminal,
                terminal,
            },
        ) = (cx.analysis.names(), self.cell());
        let held: Vec<ProductionId> = table
            .cell(names.grammar, nonterminal, terminal)
            .take(MOST_ROW_LINES)
            .collect();
        let entry = |id: ProductionId| {
            text!(
                "({}) {}",
                Text::from(id.index()).marked(Mark::Strong),
                names.of(&*names.grammar[id].body)
            )
        };
        let others = names
            .grammar
            .productions_of(nonterminal)
            .iter()
            .filter(|id| !held.contains(id))
            .take(room);
        let entries = held
            .iter()
            .map(|&id| entry(id).marked(Mark::Focus))
            .chain(others.map(|&id| entry(id)));
        let mut lines = canvas.wrap(
            &text!(
                "{} → {}",
                names.of(nonterminal),
                Text::join(entries, "  |  ")
            ),
            room,
        );
        if lines.len() > MOST_ROW_LINES {
            lines.truncate(MOST_ROW_LINES);
            lines[MOST_ROW_LINES - 1] = clip(&text!("{} …", &lines[MOST_ROW_LINES - 1]), room);
        }
        lines
    }

    /// The pairs of alternatives, with the cursor on a nonterminal as in the table.
    fn draw_proof(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table) {
        let (names, rows) = (cx.analysis.names(), Self::size(cx).0);
        let inside = canvas.pane(area, &msg!("proof-title"), cx.focused);
        let row = |canvas: &Canvas, index: usize| {
            let head = NonterminalId::new(index);
            let pairs = proof::lines_of(&names, table, head);
            let name = names.of(head).marked(if index == self.grid.row {
                Mark::Cursor
            } else {
                Mark::Strong
            });
            let title = if pairs.is_empty() {
                msg!("proof-one-alternative", head = name)
            } else {
                name
            };
            let lines = pairs
                .iter()
                .flat_map(|pair| hang_deeper(canvas, "    ".into(), pair, inside.width.into()));
            [text!("{}{}", pointer(index == self.grid.row), title)]
                .into_iter()
                .chain(lines)
                .collect()
        };
        let view = self.proof.draw(canvas, inside, rows, self.grid.row, row);
        canvas.footnote(area, &Scroll::more(&view, rows));
    }

    /// Under a table that leaves room, the sets that it is made from.
    fn draw_sets_if_room(
        canvas: &mut Canvas,
        area: Rect,
        other_lines: usize,
        cx: &Context,
    ) -> Rect {
        let rows = cx.analysis.grammar.nonterminals().len();
        let needed = rows + 4 + other_lines;
        if usize::from(area.height) < needed + rows + 3 {
            return area;
        }
        let (table, rest) = below(area, needed);
        sets::draw_summary(canvas, rest, cx);
        table
    }
}

impl Screen for LlTable {
    fn sync(&mut self, cx: &Context) {
        self.build
            .iter_mut()
            .for_each(|stepper| stepper.resize(cx.analysis.grammar.productions().len()));
        if let Some((id, table)) = self.newest(cx).zip(cx.analysis.ready_ll()) {
            self.grid.row = cx.analysis.grammar[id].head.index();
            self.grid.column = table.select(id).iter().next().map_or(0, TerminalId::index);
        }
        self.grid.clamp(Self::size(cx));
        if let Some(table) = cx
            .analysis
            .ready_ll()
            .filter(|_| !self.placed && self.build.is_none())
        {
            self.grid.column = table
                .filled(self.cell().nonterminal)
                .iter()
                .next()
                .map_or(0, TerminalId::index);
        }
    }

    fn offer(&self, offers: &mut Offers, cx: &Context) {
        let Some(table) = cx.analysis.ready_ll() else {
            return;
        };
        if self.build.is_some() {
            offers
                .stepping()
                .hint(Command::Cancel, msg!("tabs-hint-stop-building"))
                .quiet(&[Command::Build]);
            return;
        }
        offers
            .hint_if(
                cx.way_to_ll1().is_some(),
                Command::Grammar,
                msg!("tabs-hint-transformed"),
            )
            .hint_if(
                !table.conflicts().is_empty(),
                Command::NextConflict,
                msg!("tabs-hint-conflict"),
            );
        offers
            .hint_if(
                Self::size(cx).1 > 12,
                Command::HideEmpty,
                msg!("tabs-hint-hide-empty"),
            )
            .hint(Command::Build, msg!("tabs-hint-build"))
            .hint(Command::Practise, msg!("tabs-hint-practise"));
        offers
            .hint(Command::Export, msg!("tabs-hint-export"))
            .hint(
                Command::View,
                if self.spelling.is_none() && !self.shows_proof {
                    msg!("tabs-hint-proof")
                } else {
                    msg!("tabs-hint-view")
                },
            )
            .quiet(&[Command::PreviousConflict, Command::HideEmpty])
            .moving();
    }

    fn update(&mut self, command: Command, cx: &Context) {
        self.placed = true;
        let Some(table) = cx
            .analysis
            .ready_ll()
            .filter(|_| !Stepper::build(&mut self.build, command))
        else {
            return;
        };
        match command {
            Command::NextConflict | Command::PreviousConflict => {
                let conflicts = table.conflicts();
                if let Some(index) = neighbour(
                    conflicts.binary_search(&self.cell()),
                    conflicts.len(),
                    command,
                ) {
                    self.show(conflicts[index].nonterminal, conflicts[index].terminal);
                }
            }
            Command::View => {
                (self.spelling, self.shows_proof) = match (self.spelling, self.shows_proof) {
                    (None, false) => (None, true),
                    (None, true) => (Some(Spelling::Number), false),
                    (Some(Spelling::Number), _) => (Some(Spelling::Whole), false),
                    (Some(_), _) => (None, false),
                }
            }
            _ => self.grid.update(command, Self::size(cx)),
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let Some(table) = cx.analysis.ready_ll() else {
            return canvas.notice(
                area,
                &msg!("tabs-table-title", method = Method::Ll1),
                &cx.awaited(Method::Ll1),
            );
        };
        if self.shows_proof && self.build.is_none() {
            return self.draw_proof(canvas, area, cx, table);
        }
        let (total, needed) = (usize::from(area.width), productions_width(canvas, cx));
        let spare = |cells: &Cells| {
            Grid::natural_width(canvas, cells).map_or(0, |width| total.saturating_sub(width + 2))
        };
        let cells = self.cells(canvas, total - 4, cx, table);
        let listed = match spare(&Cells {
            newest: None,
            ..cells
        }) {
            spare if spare >= needed => spare.min(needed + 12),
            spare if area.width >= WIDE && cells.spelling == Spelling::Number => {
                spare.max(needed.min(total / 4))
            }
            _ => 0,
        };
        let (area, side) = beside(area, total - listed);
        if listed > 0 {
            let held = table
                .cell(
                    &cx.analysis.grammar,
                    self.cell().nonterminal,
                    self.cell().terminal,
                )
                .next();
            let first = usize::from(!cx.analysis.grammar.has_own_augmentation());
            draw_productions(
                canvas,
                side,
                cx,
                first,
                self.newest(cx).or(held).map(ProductionId::index),
            );
        }
        let verdict = classes::verdict(analysis::Table::Ll(table));
        let verdict = sentences(
            [verdict]
                .into_iter()
                .chain(cx.way_to_ll1().map(|way| way.marked(Mark::Strong))),
        );
        // The verdict would give away the end of a build.
        let mut above = canvas.wrap(&verdict, usize::from(area.width) - 4);
        above.retain(|_| self.build.is_none());
        let under = match cells.spelling {
            Spelling::Number if listed == 0 => {
                self.row_productions(canvas, usize::from(area.width) - 4, cx, table)
            }
            _ => Vec::new(),
        };
        let area = Self::draw_sets_if_room(canvas, area, above.len() + under.len(), cx);
        // A table that must scroll has its verdict in the title, unless there is a way out to tell
        // of.
        let is_crowded =
            Self::size(cx).0 + above.len() + under.len() + 4 > usize::from(area.height);
        let status = match self.build {
            Some(stepper) => Some(stepper.place()),
            None => is_crowded.then(|| classes::conflicts(analysis::Table::Ll(table))),
        };
        let title = match status {
            Some(status) => msg!("tabs-table-title-and-status", method = Method::Ll1, status),
            None => msg!("tabs-table-title", method = Method::Ll1),
        };
        match cx.way_to_ll1() {
            _ if !is_crowded => above.push(Text::default()),
            way => above = Vec::from_iter(way.map(|way| way.marked(Mark::Strong))),
        }
        let inside = canvas.pane(area, &title, cx.focused);
        let (top, rest) = below(inside, above.len());
        canvas.lines(top, &above);
        // The lines under the grid keep their height, so that the grid does not jump from row to
        // row.
        let kept = if under.is_empty() {
            0
        } else {
            under.len().max(2) + 1
        };
        let (grid, bottom) = below(rest, usize::from(rest.height).saturating_sub(kept));
        let more = self.grid.draw(
            canvas,
            grid,
            &cells,
            GridCursor::unless_building(self.build),
        );
        canvas.line(
            bottom,
            0,
            &Text::from("─".repeat(bottom.width.into())).marked(Mark::Faint),
        );
        canvas.lines(below(bottom, 1).1, &under);
        canvas.footnote(area, &more);
    }

    fn why(&self, cx: &Context) -> Vec<Reason> {
        match (cx.analysis.ready_ll(), self.newest(cx)) {
            (Some(table), Some(id)) => vec![why::ll::entering(cx.analysis, table, id)],
            (Some(table), None) if self.shows_proof => {
                vec![
                    classes::verdict(analysis::Table::Ll(table)).into(),
                    proof::introduction(true).into(),
                ]
            }
            (Some(table), None) => why::ll::cell(
                cx.analysis,
                table,
                self.cell().nonterminal,
                self.cell().terminal,
            ),
            (None, _) => Vec::new(),
        }
    }

    fn search(&mut self, query: &str, cx: &Context) -> Option<()> {
        let (names, (rows, columns)) = (cx.analysis.names(), Self::size(cx));
        let name = |index: usize| {
            index.checked_sub(rows).map_or_else(
                || names.bare(NonterminalId::new(index)),
                |column| names.bare(TerminalId::new(column)),
            )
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
        from_cursor(
            cx.analysis
                .grammar
                .nonterminals()
                .map(Question::LlRow)
                .collect(),
            self.grid.row,
        )
    }
}
