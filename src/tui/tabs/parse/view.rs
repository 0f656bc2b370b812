//! The Parse tab on screen: the input and its tokens, the trace, and what stands beside it.

use parsewalk::parse::Order;
use parsewalk::parse::earley::TreeCount;
use ratatui::layout::Rect;

use super::forest::ParseAtStep;
use super::trace::{self, Columns, first_row};
use super::{Parse, Side};
use crate::report::analysis::Table;
use crate::report::doc::Align;
use crate::report::layout::{clip_start, pad, skip_columns};
use crate::report::map::Lights;
use crate::report::parsing::{Parsed, derivation, steps};
use crate::report::tables::lr_columns;
use crate::report::text::{Mark, Text, grouped, text};
use crate::report::why::{self, Fact};
use crate::report::words::msg;
use crate::tui::Command;
use crate::tui::tabs::ll::LlTable;
use crate::tui::tabs::lr::grid::Cells;
use crate::tui::tabs::{Context, WIDE, pending};
use crate::tui::widgets::{Canvas, Grid, GridCursor, below, beside};

const LEAST_SIDE: usize = 22;
/// Under a map that takes the whole width, the trace keeps so many rows.
const TRACE_UNDER_MAP: usize = 4;
/// The path on the map is that of so many entries from the top of the stack.
const MOST_LIT: usize = 2000;

impl Parse {
    pub(super) fn draw_panes(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let (head, body) = below(area, 2);
        self.draw_input(
            canvas,
            Rect {
                x: head.x + 1,
                width: head.width.saturating_sub(2),
                ..head
            },
            cx,
        );
        let Some(shown) = self.shown() else {
            let failure = self.task.fresh().and_then(|result| result.as_ref().err());
            return canvas.notice(
                body,
                &msg!("trace-title"),
                &failure.map_or_else(|| pending(self.task.is_cancelled(), cx.keymap), Text::from),
            );
        };
        let parsed = &*shown.parsed;
        let Some(trace) = &parsed.trace else {
            return draw_errors(canvas, body, parsed);
        };
        let (at_step, natural, total) = (
            ParseAtStep {
                parsed,
                trace,
                step: self.stepper.at,
            },
            Columns::natural(canvas, parsed, trace),
            usize::from(body.width),
        );
        let side = if self.side == Side::Map && self.lr_table().is_none() {
            Side::Table
        } else {
            self.side
        };
        let draw_trace =
            |canvas: &mut Canvas, area: Rect| trace::draw(canvas, area, cx, at_step, natural);
        let wanted = match side {
            _ if self.scrolled.is_some() => total,
            Side::Tree => shown
                .forest
                .as_ref()
                .and_then(|forest| forest.size(canvas, at_step))
                .map(|(width, _)| width + 4)
                .filter(|&width| width <= total * if self.trees().is_some() { 3 } else { 2 } / 5)
                .unwrap_or(total / 4),
            Side::Derivation => {
                (canvas.width(&steps::remaining(parsed, 0, 30)) + 10).min(total / 2)
            }
            Side::Table => total * 2 / 5,
            Side::Map if body.width >= WIDE => total * 3 / 5,
            Side::Map => {
                let (map, under) = below(
                    body,
                    usize::from(body.height)
                        .saturating_sub(TRACE_UNDER_MAP.max(usize::from(body.height) / 4)),
                );
                self.draw_side(canvas, map, cx, side, at_step);
                return draw_trace(canvas, under);
            }
            Side::Nothing => return draw_trace(canvas, body),
        };
        let (left, right) = beside(
            body,
            natural
                .total()
                .max(total * 2 / 5)
                .min(total.saturating_sub(wanted.max(LEAST_SIDE))),
        );
        if left.width > 0 {
            draw_trace(canvas, left);
        }
        // With room to spare, all three views show at once.
        if self.side == Side::Tree
            && self.scrolled.is_none()
            && right.width >= 70
            && right.height >= 30
        {
            let (top, bottom) = below(right, usize::from(right.height) * 5 / 9);
            let (tree, derivation) = beside(top, wanted.max(usize::from(top.width) / 2));
            let panes = [
                (Side::Tree, tree),
                (Side::Derivation, derivation),
                (Side::Table, bottom),
            ];
            return panes
                .into_iter()
                .for_each(|(side, area)| self.draw_side(canvas, area, cx, side, at_step));
        }
        self.draw_side(canvas, right, cx, side, at_step);
    }

    fn draw_input(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let parsed = self.shown().map(|shown| &*shown.parsed);
        let method = parsed
            .map(|parsed| parsed.method)
            .or(self.method)
            .map(|method| Text::from(method).marked(Mark::Strong));
        let place = self.traced().map(|_| self.stepper.place());
        let status = Text::join(
            [
                self.recovers.then(|| msg!("tabs-parse-recovering")),
                method,
                place,
            ]
            .into_iter()
            .flatten(),
            "   ",
        );
        let (main, _) = beside(
            area,
            usize::from(area.width).saturating_sub(canvas.width(&status) + 2),
        );
        let position = self
            .traced()
            .map_or(0, |(_, trace)| trace.steps()[self.stepper.at].position());

        // A long input shows from the line of the lookahead on.
        let (text, room) = (self.text(), usize::from(main.width));
        let at = parsed
            .filter(|_| text.len() > room)
            .map_or(0, |parsed| parsed.input.span(position).start());
        let near = text.floor_char_boundary(at / (room / 2).max(1) * (room / 2).max(1));
        let from = text[near..at]
            .rfind('\n')
            .map_or(near, |end| near + end + 1);
        let shown: String = text[from..]
            .chars()
            .take(2 * room)
            .map(|c| if c.is_whitespace() { ' ' } else { c })
            .collect();
        let label = text!(
            "{} ",
            msg!("tabs-parse-input", key = cx.keymap.name(Command::Input))
        )
        .marked(Mark::Faint);
        canvas.line(
            main,
            0,
            &text!(
                "{} {}{}",
                &label,
                if from > 0 { "… " } else { "" },
                Text::quoted(shown.trim_end())
            ),
        );
        canvas.right(area, 0, &status);

        let Some(parsed) = parsed else { return };
        let token = |index: usize| {
            if index == position && parsed.trace.is_some() {
                parsed.token(index).marked(Mark::Cursor)
            } else {
                parsed.token(index)
            }
        };
        let room = usize::from(area.width).saturating_sub(canvas.width(&label) + 4);
        let page = position / 8 * 8;
        let fits = |from: usize| {
            position - from <= room
                && (from..=position)
                    .map(|index| canvas.width(&token(index)) + 1)
                    .sum::<usize>()
                    <= room
        };
        let first = [0, page]
            .into_iter()
            .find(|&from| fits(from))
            .unwrap_or(position);
        let tokens = Text::join(
            (first..=parsed.input.terminals().len())
                .take(room / 2 + 3)
                .map(token),
            " ",
        );
        canvas.line(
            area,
            1,
            &text!(
                "{} {}{}",
                pad(
                    msg!("tabs-parse-tokens").marked(Mark::Faint),
                    canvas.width(&label),
                    Align::Left
                ),
                if first > 0 { "… " } else { "" },
                tokens
            ),
        );
    }

    fn draw_side(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        cx: &Context,
        side: Side,
        at_step: ParseAtStep,
    ) {
        let ParseAtStep {
            parsed,
            trace,
            step,
        } = at_step;
        let title = match (side, self.trees()) {
            (Side::Tree, Some(trees)) => tree_title(parsed.request.tree + 1, trees),
            (Side::Tree, None) => msg!("tabs-parse-tree"),
            (Side::Derivation, _) => derivation::title(trace),
            (Side::Map, _) => msg!("tabs-parse-automaton", method = parsed.method),
            _ => msg!("tabs-table-title", method = parsed.method),
        };
        if let (Side::Map, Some(table)) = (side, self.lr_table()) {
            let inside = canvas.tight_pane(area, &title, false);
            let more = self.map.draw(
                canvas,
                inside,
                &parsed.analysis,
                table,
                &stack_as_path(at_step),
            );
            return canvas.footnote(area, &more);
        }
        let inside = canvas.pane(area, &title, cx.focused && self.scrolled.is_some());
        let scrolled = self.scrolled.unwrap_or_default();
        match (side, self.shown().and_then(|shown| shown.forest.as_ref())) {
            (Side::Tree, Some(forest)) => {
                if forest.draw(canvas, inside, at_step, scrolled) && self.scrolled.is_none() {
                    canvas.footnote(
                        area,
                        &msg!("tabs-parse-more", key = cx.keymap.name(Command::Pane)),
                    );
                }
            }
            (Side::Table, _) => draw_table(canvas, inside, cx, at_step),
            _ => {
                let (room, height) = (usize::from(inside.width), usize::from(inside.height));
                let lines = derivation::lines(
                    parsed,
                    trace,
                    step,
                    room / 2 + 1 + scrolled.1.max(0) as usize,
                );
                let len = lines.iter().len();
                let newest = if trace.order() == Order::Leftmost {
                    first_row(len - 1, trace.derivation_steps().len() + 1, height)
                } else {
                    0
                };
                let top = newest.saturating_add_signed(scrolled.0).min(len - 1);
                let lines: Vec<Text> = (top..len)
                    .take(height)
                    .map(|row| {
                        skip_columns(&canvas.spell(&lines.get(row)), scrolled.1.max(0) as usize)
                    })
                    .collect();
                canvas.lines(inside, &lines);
            }
        }
    }
}

fn tree_title(number: usize, trees: TreeCount) -> Text {
    match trees {
        TreeCount::Exactly(count) => msg!(
            "tabs-parse-tree-of",
            number,
            count = grouped(count as usize)
        ),
        TreeCount::Many => msg!("tabs-parse-tree-of-many", number),
        TreeCount::Infinite => msg!("tabs-parse-tree-of-infinitely-many", number),
    }
}

fn stack_as_path(ParseAtStep { trace, step, .. }: ParseAtStep) -> Lights {
    let states = || {
        trace
            .stack(step)
            .take(MOST_LIT)
            .filter_map(|frame| frame.state)
    };
    Lights {
        current: states().next(),
        stacked: states().collect(),
        path: states().skip(1).zip(states()).collect(),
        ..Lights::default()
    }
}

/// The table, with the cursor on the last cell that the parser has looked at.
fn draw_table(
    canvas: &mut Canvas,
    area: Rect,
    cx: &Context,
    ParseAtStep {
        parsed,
        trace,
        step,
    }: ParseAtStep,
) {
    let cell = (0..=step)
        .rev()
        .take(1000)
        .find_map(|step| why::steps::cell_used(parsed, trace, step));
    match (parsed.table(), cell) {
        (Some(Table::Ll(table)), Some(Fact::LlCell(row, column))) => {
            let mut view = LlTable::default();
            view.show(row, column);
            view.draw_grid(canvas, area, cx, table);
        }
        (Some(Table::Lr(table)), Some(Fact::LrCell(_, state, column))) => {
            let mut grid = Grid::default();
            (grid.row, grid.column) = (
                state.index(),
                lr_columns(&parsed.analysis.grammar)
                    .position(|own| own == column)
                    .unwrap_or(0),
            );
            grid.draw(
                canvas,
                area,
                &Cells::new(&parsed.analysis, table),
                GridCursor::Shown,
            );
        }
        _ => canvas.paragraph(area, &msg!("tabs-parse-no-table")),
    }
}

/// An input with no trace: the verdict, and the line with the place marked.
fn draw_errors(canvas: &mut Canvas, area: Rect, parsed: &Parsed) {
    let inside = canvas.pane(area, &msg!("tabs-parse-no-trace"), false);
    let (mut lines, text) = (
        canvas.wrap(&parsed.verdict(), inside.width.into()),
        &*parsed.request.text,
    );
    if let Some(span) = parsed.errors().first().and_then(|error| error.span) {
        let before =
            &text[text.floor_char_boundary(span.start().saturating_sub(200))..span.start()];
        let before = clip_start(
            &Text::quoted(before.rsplit('\n').next().unwrap_or_default()),
            usize::from(inside.width) / 2,
        );
        let rest: String = text[span.start()..]
            .chars()
            .take_while(|&c| c != '\n')
            .take(200)
            .collect();
        let marker = text!(
            "{}{}",
            " ".repeat(canvas.width(&before)),
            Text::from("^").marked(Mark::Conflict)
        );
        lines.extend([
            Text::default(),
            text!("{}{}", before, Text::quoted(&rest)),
            marker,
        ]);
    }
    canvas.lines(inside, &lines);
}
