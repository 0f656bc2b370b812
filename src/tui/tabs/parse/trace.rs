//! The rows of the trace on screen. The top of the stack, the next token and the action are never cut: a row that
//! is too long loses the bottom of its stack and the end of its input, and then takes more lines.

use parsewalk::parse::Trace;
use ratatui::layout::Rect;

use super::forest::Moment;
use crate::report::doc::Align;
use crate::report::layout::{pad, spaces, width};
use crate::report::methods::Method;
use crate::report::parsing::Parsed;
use crate::report::parsing::steps::{self, Reader};
use crate::report::text::{Mark, Role, Text, text};
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, below, hang_deeper, pointer};

/// Columns are as wide as this many first steps need, so that they stay put.
const MEASURED_STEPS: usize = 60;
/// So many entries of a stack or an input count when it is measured.
const MEASURED_ENTRIES: usize = 20;
/// An action with a very long body takes at most so many lines.
const MOST_ACTION_LINES: usize = 4;
/// The frame, the pointer, and the gaps between the columns.
const MARGINS: usize = 9;

#[derive(Clone, Copy)]
pub struct Columns {
    number: usize,
    /// The stack grows to the right and the input shrinks from the left, so they share a column.
    scene: usize,
    action: usize,
}

/// The cells of one step. The stack is listed from its top.
struct Row {
    number: Text,
    stack: Vec<Text>,
    /// How many entries from the top should stay in view: the top itself, or a whole handle.
    handle: usize,
    input: Vec<Text>,
    action: Text,
}

impl Row {
    fn new(canvas: &Canvas, parsed: &Parsed, trace: &Trace, step: usize, most: usize) -> Self {
        let spell = |text: Text| canvas.spell(&text).into_owned();
        Self {
            number: (step + 1).into(),
            stack: steps::stack_entries(parsed, trace, step, Reader::Person).take(most).map(spell).collect(),
            handle: 0,
            input: steps::tokens_from(parsed, trace.steps()[step].position()).take(most).map(spell).collect(),
            action: spell(steps::action(&parsed.names(), trace, step)),
        }
    }

    fn with_handle(mut self, length: usize) -> Self {
        self.stack.iter_mut().take(length).for_each(|entry| *entry = entry.clone().marked(Mark::Focus));
        Self { handle: length, ..self }
    }
}

/// The width of the first entries side by side, with … if there are more.
fn width_of(entries: &[Text], count: usize) -> usize {
    let cut = if count < entries.len() { 2 } else { 0 };
    (entries.iter().take(count).map(|entry| width(entry) + 1).sum::<usize>() + cut).saturating_sub(1)
}

/// As many whole entries as fit, since a part of one could pass for another, and always the first.
fn fitting(entries: &[Text], room: usize) -> Vec<Text> {
    let count = (2..=entries.len()).rfind(|&count| width_of(entries, count) <= room).unwrap_or(1);
    let cut = (count < entries.len()).then(|| Text::new("…", Role::Cut));
    entries.iter().take(count).cloned().chain(cut).collect()
}

fn stack_in(row: &Row, room: usize) -> Text {
    Text::join(fitting(&row.stack, room).into_iter().rev(), " ")
}

fn input_in(row: &Row, room: usize) -> Text {
    Text::join(fitting(&row.input, room), " ")
}

impl Columns {
    pub fn natural(canvas: &Canvas, parsed: &Parsed, trace: &Trace) -> Self {
        let mut columns = Self { number: trace.steps().len().to_string().len(), scene: 12, action: 6 };
        for step in 0..trace.steps().len().min(MEASURED_STEPS) {
            let Row { stack, input, action, .. } = Row::new(canvas, parsed, trace, step, MEASURED_ENTRIES);
            columns.scene = columns.scene.max(width_of(&stack, stack.len()) + 2 + width_of(&input, input.len()));
            columns.action = columns.action.max(width(&action));
        }
        columns
    }

    pub fn total(self) -> usize {
        self.number + self.scene + self.action + MARGINS
    }

    fn fitted(self, outer: usize) -> Self {
        let room = outer.saturating_sub(self.number + MARGINS);
        let least = if self.action <= room / 2 { self.action } else { room / 3 };
        let action = self.action.min(least.max(room.saturating_sub(self.scene)));
        let scene = (room - action).min(self.scene + 8);
        Self { scene, action: room - scene, ..self }
    }

    fn lead(self, here: bool, number: Text) -> Text {
        let number = pad(number, self.number, Align::Right).marked(if here { Mark::Cursor } else { Mark::Faint });
        text!("{}{}  ", pointer(here), number)
    }

    /// The stack and the input in so many columns, if the entries that matter fit.
    fn scene_in(row: &Row, room: usize) -> Option<Text> {
        let (stack, token) = (width_of(&row.stack, row.handle.max(1)), width_of(&row.input, 1));
        let spare = room.checked_sub(stack + 2 + token)?;
        let left_by_stack = room.saturating_sub(width_of(&row.stack, row.stack.len()) + 2);
        let input = input_in(row, left_by_stack.max(token + spare / 4));
        let stack = stack_in(row, room - width(&input) - 2);
        Some(text!("{}{}", pad(stack, room - width(&input), Align::Left), input))
    }

    fn lines(self, canvas: &Canvas, here: bool, row: &Row) -> Vec<Text> {
        let (lead, room) = (self.lead(here, row.number.clone()), self.scene + 2 + self.action);
        let indent = spaces(self.number + 4);
        if let Some(scene) = Self::scene_in(row, self.scene).filter(|_| width(&row.action) <= self.action) {
            return vec![text!("{}{}  {}", lead, scene, &row.action)];
        }
        let mut lines = match Self::scene_in(row, self.scene).or_else(|| Self::scene_in(row, room)) {
            Some(scene) => vec![text!("{}{}", lead, scene)],
            None => {
                let input = pad(input_in(row, self.scene), self.scene, Align::Right);
                vec![text!("{}{}", lead, stack_in(row, room)), text!("{}{}", &indent, input)]
            }
        };
        // The action keeps to its column, or else ends where that ends.
        let start = width(&indent) + (self.scene + 2).min(room.saturating_sub(width(&row.action))).max(2);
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
    ((row + 1).saturating_sub(height).div_ceil(stride(height)) * stride(height)).min(len.saturating_sub(height))
}

fn stride(height: usize) -> usize {
    (height / 3).max(1)
}

pub fn draw(canvas: &mut Canvas, area: Rect, cx: &Context, Moment { parsed, trace, step }: Moment, natural: Columns) {
    let columns = natural.fitted(area.width.into());
    let title = if parsed.method == Method::Earley { "Replay of the tree" } else { "Trace" };
    let inside = canvas.tight_pane(area, &title.into(), cx.focused);
    // In a low pane, the steps matter more than the headings.
    let (head, body) = below(inside, usize::from(inside.height > 3));
    let strong = |title: &'static str| Text::from(title).marked(Mark::Strong);
    let titles = Row {
        number: strong("#"),
        stack: vec![strong("Stack")],
        handle: 0,
        input: vec![strong("Input")],
        action: strong("Action"),
    };
    canvas.lines(head, &columns.lines(canvas, false, &titles));

    let (height, most) = (usize::from(body.height), (columns.scene + columns.action) / 2 + 2);
    let mut first = first_row(step, trace.steps().len(), height);
    let lines_of = |index: usize| {
        let handle = if index == step { steps::handle_length(parsed, trace, step) } else { 0 };
        columns.lines(canvas, index == step, &Row::new(canvas, parsed, trace, index, most).with_handle(handle))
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
        let [forward, play, end] = [Command::Right, Command::Play, Command::Last].map(|it| cx.keymap.name(it));
        let help = text!(
            "{} takes this step, {} plays all {}, and {} shows the whole parse.",
            forward,
            play,
            trace.steps().len(),
            end
        );
        lines.push(Text::default());
        lines.extend(canvas.hang("  ", &help.marked(Mark::Faint), usize::from(body.width).saturating_sub(1)));
    }
    canvas.lines(body, &lines);
}
