//! Drawing text and frames into a buffer. Everything that reaches the screen goes through here.

use std::borrow::Cow;
use std::num::NonZeroU16;

use ratatui::buffer::{Buffer, CellDiffOption, CellWidth};
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::symbols::border;
use ratatui::widgets::{Block, Clear, Widget};
use unicode_segmentation::UnicodeSegmentation;

use crate::report::layout::{FILLER, clip, has_ambiguous_width, to_ascii, widened, width, wrap};
use crate::report::text::{Text, text};
use crate::settings::Part;
use crate::tui::theme::Theme;

const ASCII_FRAME: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: &'a Theme,
    /// Where the terminal's own cursor goes, which is where an input method shows its window.
    pub cursor: Option<Position>,
}

/// The first `columns` of an area, and the rest.
pub fn beside(area: Rect, columns: usize) -> (Rect, Rect) {
    let width = columns.min(area.width.into()) as u16;
    (
        Rect { width, ..area },
        Rect {
            x: area.x + width,
            width: area.width - width,
            ..area
        },
    )
}

/// The first `rows` of an area, and the rest.
pub fn below(area: Rect, rows: usize) -> (Rect, Rect) {
    let height = rows.min(area.height.into()) as u16;
    (
        Rect { height, ..area },
        Rect {
            y: area.y + height,
            height: area.height - height,
            ..area
        },
    )
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: &'a Theme) -> Self {
        Self {
            buffer,
            theme,
            cursor: None,
        }
    }

    fn is_widened(&self, grapheme: &str) -> bool {
        self.theme.ambiguous_wide && has_ambiguous_width(grapheme)
    }

    /// The text as this terminal gets it. Spelling twice changes nothing more.
    pub fn spell<'t>(&self, text: &'t Text) -> Cow<'t, Text> {
        match (self.theme.look.ascii, self.theme.ambiguous_wide) {
            (_, true) => Cow::Owned(widened(text)),
            (true, _) => Cow::Owned(to_ascii(text)),
            _ => Cow::Borrowed(text),
        }
    }

    pub fn width(&self, text: &Text) -> usize {
        width(&self.spell(text))
    }

    pub fn wrap(&self, text: &Text, columns: usize) -> Vec<Text> {
        wrap(&self.spell(text), columns)
    }

    /// Wraps a text behind a lead, with the later lines indented as far.
    pub fn hang(&self, lead: impl Into<Text>, text: &Text, columns: usize) -> Vec<Text> {
        let lead = lead.into();
        let indent = self.width(&lead);
        let lines = self
            .wrap(text, columns.saturating_sub(indent))
            .into_iter()
            .enumerate();
        lines
            .map(|(index, line)| {
                text!(
                    "{}{}",
                    if index == 0 {
                        lead.clone()
                    } else {
                        " ".repeat(indent).into()
                    },
                    line
                )
            })
            .collect()
    }

    /// Draws one row of an area, with … for what does not fit.
    pub fn line(&mut self, area: Rect, row: usize, text: &Text) {
        if row >= area.height.into() {
            return;
        }
        let (mut x, y) = (area.x, area.y + row as u16);
        let fitting = clip(&self.spell(text), area.width.into());
        for piece in self.spell(&fitting).pieces() {
            let style = self.theme.style(piece.role, piece.mark);
            for grapheme in piece
                .text
                .graphemes(true)
                .filter(|&grapheme| !self.theme.ambiguous_wide || grapheme != FILLER)
            {
                x += self.put(Position::new(x, y), area.right(), grapheme, style);
            }
        }
    }

    fn put(&mut self, at: Position, edge: u16, grapheme: &str, style: Style) -> u16 {
        let widened = self.is_widened(grapheme);
        let columns = grapheme.cell_width() + u16::from(widened);
        if columns == 0
            || at.x + columns > edge.min(self.buffer.area.right())
            || !self.buffer.area.contains(at)
        {
            return 0;
        }
        self.wipe(Rect::new(at.x, at.y, columns, 1));
        let cell = self.buffer[at].set_symbol(grapheme);
        if grapheme != " "
            || style
                .add_modifier
                .intersects(Modifier::REVERSED | Modifier::UNDERLINED)
        {
            cell.set_style(style);
        }
        if let Some(columns) = NonZeroU16::new(columns).filter(|_| widened) {
            cell.set_diff_option(CellDiffOption::ForcedWidth(columns));
        }
        columns
    }

    /// Blanks an area, and any wide character that reaches into it from the left.
    pub fn wipe(&mut self, area: Rect) {
        let area = area.intersection(self.buffer.area);
        Clear.render(area, self.buffer);
        for y in area.rows().map(|row| row.y).filter(|_| area.x > 0) {
            let cell = &mut self.buffer[(area.x - 1, y)];
            if cell.cell_width() > 1 {
                cell.reset();
            }
        }
    }

    pub fn right(&mut self, area: Rect, row: usize, text: &Text) {
        let (_, end) = beside(
            area,
            usize::from(area.width).saturating_sub(self.width(text)),
        );
        self.line(end, row, text);
    }

    pub fn lines<'t>(&mut self, area: Rect, lines: impl IntoIterator<Item = &'t Text>) {
        lines
            .into_iter()
            .take(area.height.into())
            .enumerate()
            .for_each(|(row, line)| self.line(area, row, line));
    }

    pub fn paragraph(&mut self, area: Rect, text: &Text) {
        let lines = self.wrap(text, area.width.into());
        self.lines(area, &lines);
    }

    /// Draws a frame, and returns what is inside it, less a column of padding on each side.
    pub fn pane(&mut self, area: Rect, title: &Text, focused: bool) -> Rect {
        let style = if focused {
            self.theme.part(Part::Accent).bold()
        } else {
            Style::new().dim()
        };
        let frame = if self.theme.look.ascii {
            ASCII_FRAME
        } else {
            border::PLAIN
        };
        Block::bordered()
            .border_set(frame)
            .border_style(style)
            .render(area, self.buffer);
        if !title.is_empty() {
            self.line(area.inner(Margin::new(1, 0)), 0, &text!(" {} ", title));
        }
        area.inner(Margin::new(2, 1))
    }

    /// The same without padding, for rows that bring a margin of their own.
    pub fn tight_pane(&mut self, area: Rect, title: &Text, focused: bool) -> Rect {
        self.pane(area, title, focused);
        area.inner(Margin::new(1, 1))
    }

    /// A few words in the bottom edge of a frame.
    pub fn footnote(&mut self, area: Rect, words: &Text) {
        if !words.is_empty() && area.height > 1 {
            self.right(
                area.inner(Margin::new(1, 0)),
                usize::from(area.height) - 1,
                &text!(" {} ", words),
            );
        }
    }

    /// A frame with only a message in it.
    pub fn notice(&mut self, area: Rect, title: &Text, message: &Text) {
        let inside = self.pane(area, title, false);
        self.paragraph(inside, message);
    }
}
