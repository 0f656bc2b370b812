//! The automaton around one state: its sources on the left, its successors on the right.

use parsewalk::grammar::Symbol;
use parsewalk::lr::{StateId, Table};
use ratatui::layout::Rect;

use super::browser::summary;
use super::{Edge, LrItems};
use crate::report::items::ItemSet;
use crate::report::layout::{clip, width};
use crate::report::text::{Mark, Text, text};
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, Scroll, below, beside};

/// Where the boxes of one side go: each on `pitch` rows, of which its arrow takes the middle one.
struct Column {
    area: Rect,
    shown: std::ops::Range<usize>,
    pitch: usize,
}

impl Column {
    fn new(area: Rect, len: usize, cursor: usize) -> Self {
        let height = usize::from(area.height);
        let pitch = if 3 * len <= height { 3 } else { 1 + usize::from(2 * len <= height + 1) };
        let rows = if pitch == 2 { height + 1 } else { height } / pitch;
        let shown = Scroll::default().follow(cursor, len, rows);
        Self { area: below(area, height.saturating_sub(shown.len() * pitch).div_ceil(2)).1, shown, pitch }
    }

    fn y(&self, index: usize) -> u16 {
        self.area.y + ((index - self.shown.start) * self.pitch + self.pitch / 3) as u16
    }

    fn span(&self) -> Option<(u16, u16)> {
        Some((self.y(self.shown.clone().next()?), self.y(self.shown.end - 1)))
    }

    fn draw_box(&self, canvas: &mut Canvas, index: usize, label: Text, pointed: bool) {
        let label = if pointed { label.marked(Mark::Cursor) } else { label };
        let row = Rect { y: self.y(index), height: 1, ..self.area };
        if self.pitch == 3 {
            let inside = canvas.pane(Rect { y: row.y - 1, height: 3, ..row }, &Text::default(), pointed);
            return canvas.line(inside, 0, &label);
        }
        let label = clip(&canvas.spell(&label), usize::from(row.width).saturating_sub(2));
        canvas.line(row, 0, &text!("[{}", label));
        canvas.right(row, 0, &"]".into());
    }
}

/// `── T ─▶`, in so many columns.
fn arrow(canvas: &Canvas, label: &Text, columns: usize) -> Text {
    let label = clip(&canvas.spell(label), columns.saturating_sub(4));
    let spare = columns.saturating_sub(width(&label) + 3);
    text!("{} {} {}▸", "─".repeat(spare.div_ceil(2)), label, "─".repeat(spare / 2))
}

impl LrItems {
    /// The edge under the cursor, kept to those that the state has.
    pub(super) fn fitted_edge(&self, table: &Table) -> Option<Edge> {
        let last_in = table.automaton().predecessors(self.state()).len().checked_sub(1);
        let last_out = table.automaton().transitions(self.state()).len().checked_sub(1);
        match (self.edge, last_in, last_out) {
            (Some(Edge::In(index)), Some(last), _) => Some(Edge::In(index.min(last))),
            (Some(Edge::Out(index)), _, Some(last)) => Some(Edge::Out(index.min(last))),
            (_, _, Some(_)) => Some(Edge::Out(0)),
            (_, last, None) => last.map(|_| Edge::In(0)),
        }
    }

    pub(super) fn edge_target(&self, cx: &Context, table: &Table, set: &ItemSet) -> Option<StateId> {
        match self.edge? {
            Edge::In(index) => table.automaton().predecessors(self.state()).get(index).copied(),
            Edge::Out(index) => set.transitions(&cx.analysis.names(), table).get(index).map(|&(_, to)| to),
        }
    }

    /// Right and Left cross to that side, or walk the edge that is there. The edge just walked is
    /// the first one back.
    pub(super) fn walk(&mut self, command: Command, cx: &Context, table: &Table, set: &ItemSet) {
        let (from, automaton) = (self.state(), table.automaton());
        match (command, self.edge, self.edge_target(cx, table, set)) {
            (Command::Right, Some(Edge::Out(_)), Some(to)) => {
                self.go(to);
                let back = automaton.predecessors(to).iter().position(|&source| source == from);
                self.edge = back.filter(|_| automaton.transitions(to).is_empty()).map(Edge::In);
            }
            (Command::Left, Some(Edge::In(_)), Some(source)) => {
                self.go(source);
                self.edge = Some(Edge::In(0));
            }
            (Command::Right, ..) => self.edge = Some(Edge::Out(0)),
            (Command::Left, ..) if from != StateId::START => self.edge = Some(Edge::In(0)),
            (_, Some(Edge::In(index)), _) => {
                self.edge = Some(Edge::In(self.rows.moved(index, automaton.predecessors(from).len(), command)))
            }
            (_, Some(Edge::Out(index)), _) => {
                self.edge = Some(Edge::Out(self.rows.moved(index, automaton.transitions(from).len(), command)))
            }
            _ => {}
        }
    }

    pub(super) fn draw_diagram(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table, set: &ItemSet) {
        let (names, automaton, state) = (cx.analysis.names(), table.automaton(), self.state());
        let title =
            self.build.map_or_else(|| self.title(table), |stepper| text!("{}: {}", self.title(table), stepper.place()));
        let inside = canvas.pane(area, &title, cx.focused);
        let sources: Vec<StateId> = automaton
            .predecessors(state)
            .iter()
            .copied()
            .filter(|&from| self.build.is_none() || from <= state)
            .collect();
        let targets: Vec<(Symbol, StateId)> = set.transitions(&names, table);
        let entry = automaton.entered_on(names.grammar, state).map(|on| names.of(on)).unwrap_or_default();

        let total = usize::from(inside.width);
        let arrow_width = |labels: &mut dyn Iterator<Item = Text>| {
            labels.take(50).map(|label| canvas.width(&label)).max().unwrap_or(0).min(total / 8) + 5
        };
        let (arrow_in, arrow_out) = (
            arrow_width(&mut [entry.clone()].into_iter()),
            arrow_width(&mut targets.iter().map(|&(on, _)| names.of(on))),
        );
        let digits = (automaton.states().len() - 1).to_string().len();
        let roomy = total >= 120;
        let (left, rest) = beside(inside, if roomy { total / 5 } else { digits + 5 });
        let (wires_in, rest) = beside(rest, arrow_in);
        let (middle, rest) = beside(rest, usize::from(rest.width).saturating_sub(arrow_out) * 4 / 7);
        let (wires_out, right) = beside(rest, arrow_out);

        let edge = self.edge.filter(|_| self.build.is_none());
        let incoming = Column::new(left, sources.len(), if let Some(Edge::In(index)) = edge { index } else { 0 });
        let outgoing = Column::new(right, targets.len(), if let Some(Edge::Out(index)) = edge { index } else { 0 });
        for index in incoming.shown.clone() {
            let label = if roomy { summary(&names, table, sources[index], digits) } else { sources[index].into() };
            incoming.draw_box(canvas, index, label, edge == Some(Edge::In(index)));
            canvas.line(Rect { y: incoming.y(index), height: 1, ..wires_in }, 0, &arrow(canvas, &entry, arrow_in));
        }
        for index in outgoing.shown.clone() {
            let (on, to) = targets[index];
            outgoing.draw_box(canvas, index, summary(&names, table, to, digits), edge == Some(Edge::Out(index)));
            canvas.line(
                Rect { y: outgoing.y(index), height: 1, ..wires_out },
                0,
                &arrow(canvas, &names.of(on), arrow_out),
            );
        }

        // The state's own box is tall enough for its items, and for every arrow to touch it.
        let spare = usize::from(inside.height).saturating_sub(set.items.len() + 2) as u16;
        let own = (inside.y + spare.div_ceil(2), inside.bottom() - spare / 2);
        let reach = |(top, bottom): (u16, u16), (first, last): (u16, u16)| {
            (top.min(first.saturating_sub(1)), bottom.max(last + 2))
        };
        let (top, bottom) = [incoming.span(), outgoing.span()].into_iter().flatten().fold(own, reach);
        let frame = Rect { y: top, height: bottom - top, ..middle }.intersection(inside);
        let page = canvas.pane(frame, &Text::from(state).marked(Mark::Strong), true);
        let through = if let Some(Edge::Out(index)) = edge { targets.get(index).map(|&(on, _)| on) } else { None };
        let is_moved = |index: usize| through.is_some() && names.grammar.after_dot(set.items[index].item) == through;
        let view = Scroll::default().follow(
            (0..set.items.len()).find(|&index| is_moved(index)).unwrap_or(0),
            set.items.len(),
            page.height.into(),
        );
        for (line, index) in view.clone().enumerate() {
            let text = set.line(&names, index);
            canvas.line(page, line, &if is_moved(index) { text.marked(Mark::Focus) } else { text });
        }
        canvas.footnote(frame, &Scroll::more(&view, set.items.len()));
        canvas.footnote(area, &text!("{} in, {} out", sources.len(), targets.len()));
    }
}
