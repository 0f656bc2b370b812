//! The rows of the trace on screen. The top of the stack, the next token and the action are never
//! cut: a row that is too long loses the bottom of its stack and the end of its input, and then
//! takes more lines.

use parsewalk::parse::Trace;
use ratatui::layout::Rect;

use super::forest::ParseAtStep;
use crate::report::doc::Align;
use crate::report::layout::{pad, spaces, width};
use crate::report::methods::Method;
use crate::report::parsing::steps::{self, Reader};
use crate::report::parsing::{Parsed, book};
use crate::report::text::{Mark, Role, Text, text};
use crate::report::words::{Textbook, msg};
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, below, hang_deeper, pointer};

/// Columns are as wide as this many first steps need, so that they stay put.
const MEASURED_STEPS: usize = 60;
/// So many entries of a stack or an input count when it is measured.
const MEASURED_ENTRIES: usize = 20;
/// An action with a very long body takes at most so many lines.
const MOST_ACTION_LINES: usize = 4;
/// A column of states keeps room for its title and for `…(123)`.
const LEAST_STATES: usize = 8;
/// The frame, the pointer, and the gaps between the columns.
const MARGINS: usize = 9;

#[derive(Clone, Copy)]
pub struct Columns {
    number: usize,
    /// The stack of states with the gap after it, where the style gives it a column.
    states: usize,
    /// The stack grows to the right and the input shrinks from the left, so they share a column.
    scene: usize,
    action: usize,
}

/// A stack from its top, or an input from its next token.
#[derive(Default)]
struct Entries {
    parts: Vec<Text>,
    separator: &'static str,
}

impl Entries {
    fn titled(title: &Text) -> Self {
        Self {
            parts: vec![title.clone().marked(Mark::Strong)],
            separator: "",
        }
    }

    /// The width of the first entries side by side, with … if there are more.
    fn width_of(&self, count: usize) -> usize {
        let gap = self.separator.len();
        let cut = if count < self.parts.len() { 1 + gap } else { 0 };
        (self
            .parts
            .iter()
            .take(count)
            .map(|entry| width(entry) + gap)
            .sum::<usize>()
            + cut)
            .saturating_sub(gap)
    }

    fn width(&self) -> usize {
        self.width_of(self.parts.len())
    }

    /// As many whole entries as fit, since a part of one could pass for another, and always the
    /// first.
    fn fitting(&self, room: usize) -> Vec<Text> {
        let count = (2..=self.parts.len())
            .rfind(|&count| self.width_of(count) <= room)
            .unwrap_or(1);
        let cut = (count < self.parts.len()).then(|| Text::new("…", Role::Cut));
        self.parts.iter().take(count).cloned().chain(cut).collect()
    }

    fn as_stack(&self, room: usize) -> Text {
        Text::join(self.fitting(room).into_iter().rev(), self.separator)
    }

    fn as_input(&self, room: usize) -> Text {
        Text::join(self.fitting(room), self.separator)
    }
}

/// The cells of one step.
struct Row {
    number: Text,
    states: Entries,
    stack: Entries,
    /// How many entries from the top should stay in view: the top itself, or a whole handle.
    handle: usize,
    input: Entries,
    action: Text,
}

impl Row {
    fn new(canvas: &Canvas, parsed: &Parsed, trace: &Trace, step: usize, most: usize) -> Self {
        let is_book = Textbook::current() == Textbook::Chinese;
        let separator = if is_book {
            book::separator(parsed)
        } else {
            " "
        };
        let spell = |text: Text| canvas.spell(&text).into_owned();
        let entries = |parts: &mut dyn Iterator<Item = Text>, separator| Entries {
            parts: parts.take(most).map(spell).collect(),
            separator,
        };
        let input = entries(
            &mut steps::tokens_from(parsed, trace.steps()[step].position()),
            separator,
        );
        let (states, stack, action) = match is_book && book::has_states(trace) {
            true => (
                entries(&mut book::states(trace, step), ""),
                entries(&mut book::symbols(parsed, trace, step), separator),
                side_by_side(book::entries(parsed, trace, step)),
            ),
            false => (
                Entries::default(),
                entries(
                    &mut steps::stack_entries(parsed, trace, step, Reader::Person),
                    separator,
                ),
                steps::action(&parsed.names(), trace, step),
            ),
        };
        Self {
            number: (step + 1).into(),
            states,
            stack,
            handle: 0,
            input,
            action: spell(action),
        }
    }

    fn titles(trace: &Trace) -> Self {
        let titles: Vec<Text> = steps::columns(trace)
            .into_iter()
            .map(|column| column.title)
            .collect();
        let (states, stack, input, action) = match &titles[1..] {
            [states, stack, input, action, goto] => (
                Entries::titled(states),
                stack,
                input,
                side_by_side([action.clone(), goto.clone()]),
            ),
            others => (
                Entries::default(),
                &others[0],
                &others[1],
                others[2].clone(),
            ),
        };
        // Where # is the end marker, it cannot head the numbers too.
        let number = Text::from(if Textbook::current() == Textbook::Chinese {
            ""
        } else {
            "#"
        })
        .marked(Mark::Strong);
        Self {
            number,
            states,
            stack: Entries::titled(stack),
            handle: 0,
            input: Entries::titled(input),
            action: action.marked(Mark::Strong),
        }
    }

    fn with_handle(mut self, length: usize) -> Self {
        let focused = self
            .stack
            .parts
            .iter_mut()
            .take(length)
            .chain(self.states.parts.iter_mut().take(length));
        focused.for_each(|entry| *entry = entry.clone().marked(Mark::Focus));
        Self {
            handle: length,
            ..self
        }
    }
}

fn side_by_side([action, goto]: [Text; 2]) -> Text {
    if goto.is_empty() {
        action
    } else {
        text!("{} {}", pad(action, "ACTION".len(), Align::Left), goto)
    }
}

impl Columns {
    pub fn natural(canvas: &Canvas, parsed: &Parsed, trace: &Trace) -> Self {
        let mut columns = Self {
            number: trace.steps().len().to_string().len(),
            states: 0,
            scene: 12,
            action: 6,
        };
        let steps = 0..trace.steps().len().min(MEASURED_STEPS);
        let rows = steps.map(|step| Row::new(canvas, parsed, trace, step, MEASURED_ENTRIES));
        for Row {
            states,
            stack,
            input,
            action,
            ..
        } in rows.chain([Row::titles(trace)])
        {
            columns.states = columns.states.max(if states.parts.is_empty() {
                0
            } else {
                states.width() + 2
            });
            columns.scene = columns.scene.max(stack.width() + 2 + input.width());
            columns.action = columns.action.max(width(&action));
        }
        columns
    }

    pub fn total(self) -> usize {
        self.number + self.states + self.scene + self.action + MARGINS
    }

    fn fitted(self, outer: usize) -> Self {
        let states = if self.total() <= outer {
            self.states
        } else {
            self.states.min((outer / 5).max(LEAST_STATES))
        };
        let room = outer.saturating_sub(self.number + states + MARGINS);
        let least = if self.action <= room / 2 {
            self.action
        } else {
            room / 3
        };
        let action = self.action.min(least.max(room.saturating_sub(self.scene)));
        let scene = (room - action).min(self.scene + 8);
        Self {
            states,
            scene,
            action: room - scene,
            ..self
        }
    }

    fn lead(self, here: bool, row: &Row) -> Text {
        let number = pad(row.number.clone(), self.number, Align::Right);
        let states = pad(
            row.states.as_stack(self.states.saturating_sub(2)),
            self.states,
            Align::Left,
        );
        text!(
            "{}{}  {}",
            pointer(here),
            number.marked(if here { Mark::Cursor } else { Mark::Faint }),
            states
        )
    }

    /// The stack and the input in so many columns, if the entries that count fit.
    fn scene_in(row: &Row, room: usize) -> Option<Text> {
        let (stack, token) = (row.stack.width_of(row.handle.max(1)), row.input.width_of(1));
        let spare = room.checked_sub(stack + 2 + token)?;
        let left_by_stack = room.saturating_sub(row.stack.width() + 2);
        let input = row.input.as_input(left_by_stack.max(token + spare / 4));
        let stack = row.stack.as_stack(room - width(&input) - 2);
        Some(text!(
            "{}{}",
            pad(stack, room - width(&input), Align::Left),
            input
        ))
    }

    fn lines(self, canvas: &Canvas, here: bool, row: &Row) -> Vec<Text> {
        let (lead, room) = (self.lead(here, row), self.scene + 2 + self.action);
        let indent = spaces(self.number + 4 + self.states);
        if let Some(scene) =
            Self::scene_in(row, self.scene).filter(|_| width(&row.action) <= self.action)
        {
            return vec![text!("{}{}  {}", lead, scene, &row.action)];
        }
        let mut lines = match Self::scene_in(row, self.scene).or_else(|| Self::scene_in(row, room))
        {
            Some(scene) => vec![text!("{}{}", lead, scene)],
            None => {
                let input = pad(row.input.as_input(self.scene), self.scene, Align::Right);
                vec![
                    text!("{}{}", lead, row.stack.as_stack(room)),
                    text!("{}{}", &indent, input),
                ]
            }
        };
        // The action keeps to its column, or else ends where that ends.
        let start = width(&indent)
            + (self.scene + 2)
                .min(room.saturating_sub(width(&row.action)))
                .max(2);
        match lines.last_mut().filter(|last| width(last) + 2 <= start) {
            Some(last) => *last = text!("{}{}", pad(last.clone(), start, Align::Left), &row.action),
            None => {
                let action = hang_deeper(canvas, spaces(start), &row.action, width(&indent) + room);
                lines.extend(action.into_iter().take(MOST_ACTION_LINES));
            }
        }
        lines
    }
}

/// The first row in view. It moves a third of a pane at a time, which spares the line, and depends
/// only on the row, so that going back shows what was there.
pub fn first_row(row: usize, len: usize, height: usize) -> usize {
    ((row + 1).saturating_sub(height).div_ceil(stride(height)) * stride(height))
        .min(len.saturating_sub(height))
}

fn stride(height: usize) -> usize {
    (height / 3).max(1)
}

pub fn draw(
    canvas: &mut Canvas,
    area: Rect,
    cx: &Context,
    ParseAtStep {
        parsed,
        trace,
        step,
    }: ParseAtStep,
    natural: Columns,
) {
    let columns = natural.fitted(area.width.into());
    let title = if parsed.method == Method::Earley {
        msg!("trace-title-replay")
    } else {
        msg!("trace-title")
    };
    let inside = canvas.tight_pane(area, &title, cx.focused);
    // In a low pane, the steps count more than the headings.
    let (head, body) = below(inside, usize::from(inside.height > 3));
    canvas.lines(head, &columns.lines(canvas, false, &Row::titles(trace)));

    let (height, most) = (
        usize::from(body.height),
        (columns.scene + columns.action) / 2 + 2,
    );
    let mut first = first_row(step, trace.steps().len(), height);
    let lines_of = |index: usize| {
        let handle = if index == step {
            steps::handle_length(parsed, trace, step)
        } else {
            0
        };
        columns.lines(
            canvas,
            index == step,
            &Row::new(canvas, parsed, trace, index, most).with_handle(handle),
        )
    };
    let mut rows: Vec<Vec<Text>> = (first..=step).map(lines_of).collect();
    while rows.iter().map(Vec::len).sum::<usize>() > height && rows.len() > 1 {
        let pace = stride(height / 2);
        let dropped = (pace - first % pace).min(rows.len() - 1);
        rows.drain(..dropped);
        first += dropped;
    }
    let mut lines = rows.concat();
    if step == 0 && trace.steps().len() > 1 {
        let [forward, play, end] =
            [Command::Right, Command::Play, Command::Last].map(|it| cx.keymap.name(it));
        let help = msg!(
            "trace-how-to-step",
            forward,
            play,
            count = trace.steps().len(),
            end
        );
        lines.push(Text::default());
        lines.extend(canvas.hang(
            "  ",
            &help.marked(Mark::Faint),
            usize::from(body.width).saturating_sub(1),
        ));
    }
    canvas.lines(body, &lines);
}
