//! The map of the whole automaton, and how the cursor walks on it.

use parsewalk::lr::{StateId, Table};
use ratatui::layout::Rect;

use super::LrItems;
use crate::report::map::Lights;
use crate::report::text::Text;
use crate::report::words::msg;
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::Canvas;

/// Where the edges of a state lead that are not drawn as lines.
pub(super) fn stubs(table: &Table, state: StateId) -> impl Iterator<Item = StateId> {
    let automaton = table.automaton();
    automaton
        .transitions(state)
        .iter()
        .map(|&(_, to)| to)
        .filter(move |&to| automaton.parent(to) != Some(state))
}

impl LrItems {
    /// Where the stub under the cursor leads.
    pub(super) fn pointed(&self, table: &Table) -> Option<StateId> {
        stubs(table, self.state()).nth(self.stub?)
    }

    /// Left and right follow the edges. Up and down take the states in their order, which is column
    /// by column.
    pub(super) fn walk(&mut self, command: Command, table: &Table) {
        let (automaton, state) = (table.automaton(), self.state());
        let targets = || automaton.transitions(state).iter().map(|&(_, to)| to);
        let first_child = || {
            targets()
                .filter(|&to| automaton.parent(to) == Some(state))
                .min()
        };
        let next = match command {
            Command::NextEdge => {
                let next = self.stub.map_or(0, |index| index + 1);
                return self.stub = (next < stubs(table, state).count()).then_some(next);
            }
            Command::Right => self
                .pointed(table)
                .or_else(first_child)
                .or_else(|| targets().next()),
            Command::Left if self.stub.is_some() => Some(state),
            Command::Left => automaton.parent(state),
            _ => Some(StateId::new(self.states.moved(
                state.index(),
                automaton.states().len(),
                command,
            ))),
        };
        self.go(next.unwrap_or(state));
    }

    pub(super) fn draw_map(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table) {
        let title = match self.build {
            Some(stepper) => msg!(
                "tabs-title-and-status",
                title = self.title(table),
                status = stepper.place()
            ),
            None => self.title(table),
        };
        let inside = canvas.tight_pane(area, &title, cx.focused);
        let how_to_get_it_back =
            std::iter::successors(Some(self.state()), |&state| table.automaton().parent(state));
        let lights = Lights {
            current: Some(self.state()),
            path: how_to_get_it_back
                .clone()
                .skip(1)
                .zip(how_to_get_it_back)
                .collect(),
            pointed: self.pointed(table),
            expanded: self.build.map(|_| self.state()),
            ..Lights::default()
        };
        let more = self.map.draw(canvas, inside, cx.analysis, table, &lights);
        let legend = msg!("tabs-lr-map-legend");
        canvas.footnote(
            area,
            &Text::join(
                [legend, more].into_iter().filter(|note| !note.is_empty()),
                "   ",
            ),
        );
    }
}
