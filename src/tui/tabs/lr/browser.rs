//! The list of states, and beside it the items of one.

use parsewalk::lr::{StateId, Table};
use ratatui::layout::Rect;

use super::LrItems;
use crate::report::doc::Align;
use crate::report::items::{self, ItemSet};
use crate::report::layout::{clip, clip_start, pad};
use crate::report::names::Names;
use crate::report::text::{Mark, Text, text};
use crate::report::why;
use crate::report::words::{all_of, msg};
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, Scroll, around_cursor, beside, hang_deeper, pointer};

/// An item shows this many lookaheads around the cursor.
const MOST_LOOKAHEADS: usize = 40;
/// The title of the list needs so many columns.
const LEAST_LIST: usize = 24;

/// So many states are measured to choose the form of the list.
const MEASURED_STATES: usize = 100;
/// The columns of the list besides a state's number and its item: the frame, the pointer, `!` and
/// ` +2 `.
const LIST_MARGINS: usize = 9;

/// What the list shows beside each state's number.
#[derive(Clone, Copy, PartialEq)]
enum Summary {
    FirstItem,
    /// The symbol that leads to it, where the names are too long for a dot and its neighbours.
    EntrySymbol,
}

/// The form and the width of the list of states, in a view that has `room` columns.
fn list_form(canvas: &Canvas, names: &Names, table: &Table, room: usize) -> (Summary, usize) {
    let automaton = table.automaton();
    let widest = |text: &dyn Fn(StateId) -> Text| {
        let widest = automaton
            .states()
            .take(MEASURED_STATES)
            .map(|state| canvas.width(&text(state)))
            .max();
        widest.unwrap_or(0)
            + Text::from(automaton.states().len()).to_string().len()
            + 1
            + LIST_MARGINS
    };
    let item = |state: StateId, room: usize| {
        items::shortened(names, automaton.kernel(state)[0], room, |it| {
            canvas.width(it)
        })
    };
    let most = room * 2 / 5;
    match widest(&|state| item(state, 0)) <= most {
        true => (
            Summary::FirstItem,
            widest(&|state| item(state, most)).min(most).max(LEAST_LIST),
        ),
        false => (
            Summary::EntrySymbol,
            (widest(&|state| entry_symbol(names, table, state)) - 4)
                .clamp(LEAST_LIST, most.max(LEAST_LIST)),
        ),
    }
}

fn entry_symbol(names: &Names, table: &Table, state: StateId) -> Text {
    table
        .automaton()
        .entered_on(names.grammar, state)
        .map(|symbol| names.of(symbol))
        .unwrap_or_default()
}

impl LrItems {
    pub(super) fn browse(&mut self, command: Command, table: &Table, set: &ItemSet) {
        match (command, self.item, self.lookahead) {
            (Command::Right, None, _) => self.item = Some(0),
            (Command::Right, Some(_), nth) => self.lookahead = Some(nth.map_or(0, |nth| nth + 1)),
            (Command::Left, _, Some(nth)) => self.lookahead = nth.checked_sub(1),
            (Command::Left, _, None) => self.item = None,
            (_, Some(index), _) => {
                (self.item, self.lookahead) =
                    (Some(self.rows.moved(index, set.items.len(), command)), None)
            }
            (_, None, _) => self.go(StateId::new(self.states.moved(
                self.grid.row,
                table.automaton().states().len(),
                command,
            ))),
        }
    }

    pub(super) fn draw_browser(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        cx: &Context,
        table: &Table,
        set: &ItemSet,
    ) {
        let area = self.draw_table_if_room(canvas, area, cx, table);
        let (names, state) = (cx.analysis.names(), self.state());
        let (summary, list_width) = list_form(canvas, &names, table, area.width.into());
        let (left, right) = beside(area, list_width);
        self.draw_states(canvas, left, cx, table, summary);

        let title = items::title(cx.analysis, table, state);
        let title = match self.build {
            Some(stepper) => msg!("tabs-title-and-status", title, status = stepper.place()),
            None if state != StateId::START => {
                let with_prefix =
                    |prefix: Text| text!("{}   {}", &title, msg!("tabs-lr-reached-by", prefix));
                let room = usize::from(right.width)
                    .saturating_sub(canvas.width(&with_prefix(Text::default())) + 4);
                let prefix =
                    clip_start(&canvas.spell(&why::lr::prefix(&names, table, state)), room);
                if room < 8 { title } else { with_prefix(prefix) }
            }
            None => title,
        };
        let inside = canvas.pane(right, &title, cx.focused && self.item.is_some());
        let len = if self.builds_closure() {
            self.item.unwrap_or(0) + 1
        } else {
            set.items.len()
        };
        let widest = |text: &dyn Fn(usize) -> Text| {
            (0..set.items.len().min(200))
                .map(|it| canvas.width(&text(it)))
                .max()
                .unwrap_or(0)
        };
        let whole_outcome =
            |index: usize| items::outcome(&names, table, state, set.items[index].item);
        // The symbol of a goto stands after the dot too, so a long one is left out.
        let names_symbols = widest(&whole_outcome) <= usize::from(inside.width) / 4;
        let outcome =
            |index: usize| match items::transition(&names, table, state, set.items[index].item) {
                Some((_, to)) if !names_symbols => text!("⇒ {}", to),
                _ => whole_outcome(index),
            };
        let longest = (0..set.items.len().min(30))
            .map(|it| canvas.width(&self.item_text(&names, set, it, names.of(set.items[it].item))))
            .max();
        let outcomes =
            widest(&outcome).max(canvas.width(&text!("⇒ I{}", table.automaton().states().len())));
        let room = usize::from(inside.width)
            .saturating_sub(outcomes + 1)
            .min(longest.unwrap_or(0) + 22);
        let part_width = canvas
            .width(&msg!("items-kernel"))
            .max(canvas.width(&msg!("items-closure")))
            + 1;
        // Where items must wrap, "kernel" and "closure" give up their column, and stand above their
        // items.
        let is_narrow = longest.unwrap_or(0) + part_width + 2 > room;
        let row = |canvas: &Canvas, index: usize| {
            let here = self.item == Some(index);
            let part = if is_narrow {
                Text::default()
            } else {
                pad(set.part(index), part_width, Align::Left)
            };
            let item = items::shortened(
                &names,
                set.items[index].item,
                room * if here { 3 } else { 2 } * 3 / 4,
                |it| canvas.width(it),
            );
            let text = canvas
                .spell(&self.item_text(&names, set, index, item))
                .into_owned();
            let lines = around_cursor(
                hang_deeper(canvas, text!("{}{}", part, pointer(here)), &text, room),
                if here { 6 } else { 3 },
            );
            let with_outcome = |(line, text): (usize, Text)| {
                if line == 0 {
                    text!(
                        "{} {}",
                        pad(clip(&text, room), room, Align::Left),
                        outcome(index)
                    )
                } else {
                    text
                }
            };
            let heading = Some(set.part(index)).filter(|part| is_narrow && !part.is_empty());
            heading
                .into_iter()
                .chain(lines.into_iter().enumerate().map(with_outcome))
                .collect()
        };
        let view = self
            .rows
            .draw(canvas, inside, len, self.item.unwrap_or(0), row);
        let sources = table
            .automaton()
            .predecessors(state)
            .iter()
            .filter(|&&from| self.build.is_none() || from <= state);
        let sources = all_of(sources.map(|&from| from.into()), 3);
        let notes = [
            (!sources.is_empty()).then(|| msg!("tabs-lr-entered-from", sources)),
            Some(Scroll::more(&view, len)).filter(|more| !more.is_empty()),
        ];
        canvas.footnote(
            right,
            &Text::join(notes.into_iter().flatten(), msg!("tabs-footnote-separator")),
        );
    }

    /// An item, whole or shortened, with its marks and its lookaheads.
    fn item_text(&self, names: &Names, set: &ItemSet, index: usize, item: Text) -> Text {
        let here = self.item == Some(index);
        let item = match () {
            () if here && self.builds_closure() && set.items[index].added_by.is_some() => {
                item.marked(Mark::Added)
            }
            () if here && self.lookahead.is_none() => item.marked(Mark::Cursor),
            () => item,
        };
        let Some(all) = set.lookaheads_of(index) else {
            return item;
        };
        if all.is_empty() {
            return items::without_lookaheads(item);
        }
        let pointed = self.lookahead.filter(|_| here);
        let skipped = pointed.unwrap_or(0) / MOST_LOOKAHEADS * MOST_LOOKAHEADS;
        let word = |(nth, id)| {
            if Some(nth) == pointed {
                names.of(id).marked(Mark::Cursor)
            } else {
                names.of(id)
            }
        };
        let shown = all
            .iter()
            .enumerate()
            .skip(skipped)
            .take(MOST_LOOKAHEADS)
            .map(word);
        let (before, after) = (
            (skipped > 0).then(|| "…".into()),
            (all.len() > skipped + MOST_LOOKAHEADS).then(|| "…".into()),
        );
        text!(
            "{}, {}",
            item,
            items::lookaheads(names, all, before.into_iter().chain(shown).chain(after))
        )
    }

    fn draw_states(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        cx: &Context,
        table: &Table,
        summary: Summary,
    ) {
        let names = cx.analysis.names();
        let inside = canvas.tight_pane(area, &self.title(table), cx.focused && self.item.is_none());
        let (len, automaton) = (self.known_states(table), table.automaton());
        let digits = (automaton.states().len() - 1).to_string().len();
        let view = self.states.follow(self.grid.row, len, inside.height.into());
        for (line, state) in view.clone().map(StateId::new).enumerate() {
            let new = self.build.is_some()
                && !self.builds_closure()
                && automaton.parent(state) == Some(self.state());
            let more = match automaton.kernel(state).len() - 1 {
                others @ 1.. if summary == Summary::FirstItem => {
                    text!(" +{} ", others).marked(Mark::Faint)
                }
                _ => Text::default(),
            };
            let (main, _) = beside(
                inside,
                usize::from(inside.width).saturating_sub(canvas.width(&more)),
            );
            let room = usize::from(main.width).saturating_sub(digits + 4);
            let about = match summary {
                Summary::FirstItem => {
                    items::shortened(&names, automaton.kernel(state)[0], room, |it| {
                        canvas.width(it)
                    })
                }
                Summary::EntrySymbol => entry_symbol(&names, table, state),
            };
            let sign = if items::has_conflict(table, state) {
                Text::from("!").marked(Mark::Conflict)
            } else {
                " ".into()
            };
            let text = match text!(
                "{}{}{}",
                pad(state.into(), digits + 1, Align::Left),
                sign,
                about
            ) {
                text if state == self.state() && self.item.is_none() => text.marked(Mark::Cursor),
                text if new => text.marked(Mark::Added),
                text => text,
            };
            canvas.line(
                main,
                line,
                &text!("{}{}", pointer(state == self.state()), text),
            );
            canvas.right(inside, line, &more);
        }
        canvas.footnote(area, &Scroll::more(&view, len));
    }
}
