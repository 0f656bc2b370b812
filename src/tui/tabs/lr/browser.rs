//! The list of states, and beside it the items of one.

use parsewalk::lr::{StateId, Table};
use ratatui::layout::Rect;

use super::LrItems;
use crate::report::doc::Align;
use crate::report::items::{self, ItemSet};
use crate::report::layout::{clip, pad};
use crate::report::names::Names;
use crate::report::text::{Mark, Text, text};
use crate::report::why;
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, Scroll, around_cursor, beside, pointer};

/// An item shows this many lookaheads around the cursor.
const MOST_LOOKAHEADS: usize = 40;

/// A state's number and its first kernel item, with `!` if it has a conflict.
pub(super) fn summary(names: &Names, table: &Table, state: StateId, digits: usize) -> Text {
    let conflicts = table.conflicts();
    let has_conflict = conflicts
        .get(conflicts.partition_point(|conflict| conflict.state < state))
        .is_some_and(|conflict| conflict.state == state);
    let sign = if has_conflict { Text::from("!").marked(Mark::Conflict) } else { " ".into() };
    text!("{}{}{}", pad(state.into(), digits + 1, Align::Left), sign, names.of(table.automaton().kernel(state)[0]))
}

impl LrItems {
    pub(super) fn browse(&mut self, command: Command, table: &Table, set: &ItemSet) {
        match (command, self.item, self.lookahead) {
            (Command::Right, None, _) => self.item = Some(0),
            (Command::Right, Some(_), nth) => self.lookahead = Some(nth.map_or(0, |nth| nth + 1)),
            (Command::Left, _, Some(nth)) => self.lookahead = nth.checked_sub(1),
            (Command::Left, _, None) => self.item = None,
            (_, Some(index), _) => {
                (self.item, self.lookahead) = (Some(self.rows.moved(index, set.items.len(), command)), None)
            }
            (_, None, _) => {
                self.go(StateId::new(self.states.moved(self.grid.row, table.automaton().states().len(), command)))
            }
        }
    }

    pub(super) fn draw_browser(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table, set: &ItemSet) {
        let area = self.draw_table_if_room(canvas, area, cx, table);
        let (left, right) = beside(area, (usize::from(area.width) / 3).min(48) + 1);
        self.draw_states(canvas, left, cx, table);

        let (names, state) = (cx.analysis.names(), self.state());
        let mut title = items::title(&names, table, state);
        match self.build {
            Some(stepper) => title.push(text!(": {}", stepper.place())),
            None if state != StateId::START => {
                title.push(text!("   reached by {}", why::lr::prefix(&names, table, state)))
            }
            None => {}
        }
        let inside = canvas.pane(right, &title, cx.focused && self.item.is_some());
        let len = if self.builds_closure() { self.item.unwrap_or(0) + 1 } else { set.items.len() };
        let outcome = |index: usize| items::outcome(&names, table, state, set.items[index].item);
        let outcomes = (0..set.items.len().min(200))
            .map(|index| canvas.width(&outcome(index)))
            .max()
            .unwrap_or(0)
            .min(usize::from(inside.width) / 3);
        let longest = (0..set.items.len().min(30))
            .map(|index| canvas.width(&self.item_text(&names, set, index)))
            .max()
            .unwrap_or(0);
        let room = usize::from(inside.width).saturating_sub(outcomes + 1).min(longest + 22);
        let row = |canvas: &Canvas, index: usize| {
            let here = self.item == Some(index);
            let lead = text!("{}{}", pad(set.part(index), 8, Align::Left), pointer(here));
            let lines =
                around_cursor(canvas.hang(lead, &self.item_text(&names, set, index), room), if here { 5 } else { 2 });
            let with_outcome = |(line, text): (usize, Text)| {
                if line == 0 { text!("{} {}", pad(clip(&text, room), room, Align::Left), outcome(index)) } else { text }
            };
            lines.into_iter().enumerate().map(with_outcome).collect()
        };
        let view = self.rows.draw(canvas, inside, len, self.item.unwrap_or(0), row);
        let sources =
            table.automaton().predecessors(state).iter().filter(|&&from| self.build.is_none() || from <= state);
        let sources = Text::list(sources.map(|&from| from.into()), "and", 3);
        let notes = [
            (!sources.is_empty()).then(|| text!("entered from {}", sources)),
            Some(Scroll::more(&view, len)).filter(|more| !more.is_empty()),
        ];
        canvas.footnote(right, &Text::join(notes.into_iter().flatten(), "; "));
    }

    fn item_text(&self, names: &Names, set: &ItemSet, index: usize) -> Text {
        let (here, item) = (self.item == Some(index), names.of(set.items[index].item));
        let item = match () {
            () if here && self.builds_closure() && set.items[index].added_by.is_some() => item.marked(Mark::Added),
            () if here && self.lookahead.is_none() => item.marked(Mark::Cursor),
            () => item,
        };
        let Some(all) = set.lookaheads_of(index) else { return item };
        if all.is_empty() {
            return items::without_lookaheads(item);
        }
        let pointed = self.lookahead.filter(|_| here);
        let skipped = pointed.unwrap_or(0) / MOST_LOOKAHEADS * MOST_LOOKAHEADS;
        let word = |(nth, id)| {
            if Some(nth) == pointed { names.lookahead(id).marked(Mark::Cursor) } else { names.lookahead(id) }
        };
        let shown = all.iter().enumerate().skip(skipped).take(MOST_LOOKAHEADS).map(word);
        let (before, after) =
            ((skipped > 0).then(|| "…".into()), (all.len() > skipped + MOST_LOOKAHEADS).then(|| "…".into()));
        text!("{}, {}", item, Text::join(before.into_iter().chain(shown).chain(after), "/"))
    }

    fn draw_states(&self, canvas: &mut Canvas, area: Rect, cx: &Context, table: &Table) {
        let inside = canvas.tight_pane(area, &self.title(table), cx.focused && self.item.is_none());
        let (len, automaton) = (self.known_states(table), table.automaton());
        let digits = (automaton.states().len() - 1).to_string().len();
        let view = self.states.follow(self.grid.row, len, inside.height.into());
        for (line, state) in view.clone().map(StateId::new).enumerate() {
            let new = self.build.is_some() && !self.builds_closure() && automaton.parent(state) == Some(self.state());
            let text = summary(&cx.analysis.names(), table, state, digits);
            let text = match state == self.state() {
                true if self.item.is_none() => text.marked(Mark::Cursor),
                _ if new => text.marked(Mark::Added),
                _ => text,
            };
            let more = match automaton.kernel(state).len() - 1 {
                0 => Text::default(),
                others => text!(" +{} ", others).marked(Mark::Faint),
            };
            let (main, _) = beside(inside, usize::from(inside.width).saturating_sub(canvas.width(&more)));
            canvas.line(main, line, &text!("{}{}", pointer(state == self.state()), text));
            canvas.right(inside, line, &more);
        }
        canvas.footnote(area, &Scroll::more(&view, len));
    }
}
