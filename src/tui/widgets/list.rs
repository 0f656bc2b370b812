//! Lists of which only the rows in view are ever worded.

use std::cell::Cell;
use std::ops::Range;

use ratatui::layout::Rect;

use super::Canvas;
use crate::report::layout::{skip_columns, spaces, width, wrap};
use crate::report::text::{Mark, Text, text};
use crate::report::words::msg;
use crate::tui::Command;

/// Which rows are in view. Drawing settles it, since only drawing knows the height.
#[derive(Clone, Debug, Default)]
pub struct Scroll {
    top: Cell<usize>,
    height: Cell<usize>,
}

impl Scroll {
    /// The cursor after an up-or-down command.
    pub fn moved(&self, cursor: usize, len: usize, command: Command) -> usize {
        let page = self.height.get().saturating_sub(1).max(1);
        let wanted = match command {
            Command::Up => cursor.saturating_sub(1),
            Command::Down => cursor + 1,
            Command::PageUp => cursor.saturating_sub(page),
            Command::PageDown => cursor + page,
            Command::First => 0,
            Command::Last => len,
            _ => cursor,
        };
        wanted.min(len.saturating_sub(1))
    }

    /// The rows in view, moved as little as keeps the cursor among them. After a jump it is
    /// central.
    pub fn follow(&self, cursor: usize, len: usize, height: usize) -> Range<usize> {
        let top = self.top.get();
        let near = cursor + 1 >= top && cursor <= top + height;
        let top = if near {
            top.min(cursor).max((cursor + 1).saturating_sub(height))
        } else {
            cursor.saturating_sub(height / 2)
        };
        self.settle(top, len, height)
    }

    fn settle(&self, top: usize, len: usize, height: usize) -> Range<usize> {
        self.top.set(top.min(len.saturating_sub(height)));
        self.height.set(height);
        self.top.get()..len.min(self.top.get() + height)
    }

    /// Moves a view that has no cursor.
    pub fn slide(&self, command: Command) {
        self.top
            .set(self.moved(self.top.get(), usize::MAX / 2, command));
    }

    pub fn start_at(&self, top: usize) {
        self.top.set(top);
    }

    /// The rows in a view that has no cursor.
    pub fn view(&self, len: usize, height: usize) -> Range<usize> {
        self.settle(self.top.get(), len, height)
    }

    /// Draws rows of one or more lines each, with the cursor's row in view. Returns the rows drawn
    /// whole.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        len: usize,
        cursor: usize,
        row: impl Fn(&Canvas, usize) -> Vec<Text>,
    ) -> Range<usize> {
        let height = usize::from(area.height);
        let mut top = self.top.get();
        if !(top..top + height).contains(&cursor) || self.height.get() != height {
            top = self.follow(cursor, len, height).start;
        }
        let (mut rows, mut used) = (std::collections::VecDeque::new(), 0);
        let first = top;
        for index in first..len {
            if index > cursor && used >= height {
                break;
            }
            let lines = row(canvas, index);
            used += lines.len();
            rows.push_back(lines);
            while index <= cursor && used > height && rows.len() > 1 {
                used -= rows.pop_front().map_or(0, |lines| lines.len());
                top += 1;
            }
        }
        self.top.set(top);
        canvas.lines(area, rows.iter().flatten());
        top..top + rows.len() - usize::from(used > height)
    }

    /// Names the sides on which rows are out of view.
    pub fn more(view: &Range<usize>, len: usize) -> Text {
        match (view.start > 0, view.end < len) {
            (false, false) => Text::default(),
            (true, false) => msg!("tabs-more", arrows = "↑"),
            (false, true) => msg!("tabs-more", arrows = "↓"),
            (true, true) => msg!("tabs-more", arrows = "↑↓"),
        }
    }
}

/// The margin of a row, which shows the cursor without colour.
pub fn pointer(here: bool) -> Text {
    if here {
        Text::from("▸ ").marked(Mark::Strong)
    } else {
        "  ".into()
    }
}

/// At most `most` of a row's lines, among them the one with the cursor.
pub fn around_cursor(mut lines: Vec<Text>, most: usize) -> Vec<Text> {
    let at = lines.iter().position(|line| {
        line.pieces()
            .iter()
            .any(|piece| piece.mark == Some(Mark::Cursor))
    });
    lines.drain(..(at.unwrap_or(0) + 1).saturating_sub(most));
    if lines.len() > most {
        lines.truncate(most);
        lines
            .iter_mut()
            .next_back()
            .into_iter()
            .for_each(|last| last.push(" …"));
    }
    lines
}

/// The next index after `from`, going round, whose name is the query; else the next that holds it
/// in any case.
pub fn find<S: AsRef<str>>(
    query: &str,
    from: usize,
    len: usize,
    name: impl Fn(usize) -> S,
) -> Option<usize> {
    let (lower, order) = (query.to_lowercase(), || {
        (1..=len).map(|offset| (from + offset) % len)
    });
    order()
        .find(|&index| name(index).as_ref() == query)
        .or_else(|| order().find(|&index| name(index).as_ref().to_lowercase().contains(&lower)))
}

/// "← ↓ more", for whether there is more to the left, above, below and to the right.
pub fn directions(has_more: [bool; 4]) -> Text {
    let arrows = ["←", "↑", "↓", "→"]
        .into_iter()
        .zip(has_more)
        .filter(|&(_, more)| more);
    let arrows = Text::join(arrows.map(|(arrow, _)| arrow.into()), " ");
    if arrows.is_empty() {
        arrows
    } else {
        msg!("tabs-more", arrows)
    }
}

/// Wraps a text behind a lead. Later lines begin two columns deeper, so that a new row is easy to
/// see.
pub fn hang_deeper(canvas: &Canvas, lead: Text, text: &Text, columns: usize) -> Vec<Text> {
    let (indent, text) = (canvas.width(&lead), canvas.spell(text));
    let first = wrap(&text, columns.saturating_sub(indent)).swap_remove(0);
    let rest = skip_columns(&text, width(&first));
    let rest = if rest.to_string().starts_with(' ') {
        skip_columns(&rest, 1)
    } else {
        rest
    };
    let later = if rest.is_empty() {
        Vec::new()
    } else {
        canvas.hang(spaces(indent + 2), &rest, columns)
    };
    [text!("{}{}", lead, first)]
        .into_iter()
        .chain(later)
        .collect()
}
