//! Editable text. tui-textarea keeps the text, the cursor and the history; the drawing is ours,
//! since its own has no styled ranges and scrolls no further than 65,535 lines or columns.

use std::cell::Cell;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect};
use tui_textarea::{CursorMove, TextArea};
use unicode_segmentation::UnicodeSegmentation;

use super::{Canvas, Scroll, beside};
use crate::report::text::{Mark, Role, Text};
use crate::tui::Command;

const UNDO_LIMIT: usize = 20_000;
/// With fewer columns left, a remark beside a line would say nothing.
const LEAST_REMARK: usize = 8;

pub struct Field {
    area: TextArea<'static>,
    /// How many entries of the history each edit made: replacing a selection makes two.
    done: Vec<usize>,
    undone: Vec<usize>,
    /// The edits that replaced or deleted the whole text, by their index in `done`. Some may be
    /// undone.
    replacements: Vec<usize>,
    /// After a typed character: the cursor, the number of edits, and the character.
    word: Option<((usize, usize), usize, char)>,
    rows: Scroll,
    /// The first character in view.
    left: Cell<usize>,
}

impl Field {
    pub fn new(text: &str) -> Self {
        let mut area = TextArea::new(text.split('\n').map(str::to_owned).collect());
        area.set_max_histories(UNDO_LIMIT);
        Self {
            area,
            done: Vec::new(),
            undone: Vec::new(),
            replacements: Vec::new(),
            word: None,
            rows: Scroll::default(),
            left: Cell::new(0),
        }
    }

    /// With all of the text selected, so that typing replaces it.
    pub fn selected(text: &str) -> Self {
        let mut field = Self::new(text);
        field.select_all();
        field
    }

    pub fn select_all(&mut self) {
        self.jump(0, 0);
        self.area.start_selection();
        self.area.move_cursor(CursorMove::Bottom);
        self.area.move_cursor(CursorMove::End);
    }

    pub fn text(&self) -> String {
        self.area.lines().join("\n")
    }

    pub fn lines(&self) -> &[String] {
        self.area.lines()
    }

    /// The line, and the character in it, from 0.
    pub fn cursor(&self) -> (usize, usize) {
        let cursor = self.area.cursor();
        (cursor.0, cursor.1)
    }

    /// Where the selection begins and ends, unless it is empty.
    pub fn selection(&self) -> Option<((usize, usize), (usize, usize))> {
        self.area.selection_range().filter(|(from, to)| from != to)
    }

    /// What was cut last.
    pub fn cut_text(&self) -> String {
        self.area.yank_text()
    }

    /// How many of the edits that are not undone replaced or deleted the whole text.
    pub fn replacements(&self) -> usize {
        self.replacements
            .partition_point(|&edit| edit < self.done.len())
    }

    fn is_all_selected(&self) -> bool {
        let last = self.lines().len() - 1;
        self.selection()
            .is_some_and(|range| range == ((0, 0), (last, self.lines()[last].chars().count())))
    }

    pub fn jump(&mut self, row: usize, column: usize) {
        let narrow = |index: usize| u16::try_from(index).unwrap_or(u16::MAX);
        self.area.cancel_selection();
        self.area
            .move_cursor(CursorMove::Jump(narrow(row), narrow(column)));
        (usize::from(u16::MAX)..row.min(self.lines().len()))
            .for_each(|_| self.area.move_cursor(CursorMove::Down));
    }

    /// Moves the cursor as the commands of the other screens do.
    pub fn travel(&mut self, command: Command) {
        let (row, column) = self.cursor();
        match command {
            Command::Left => self.area.move_cursor(CursorMove::Back),
            Command::Right => self.area.move_cursor(CursorMove::Forward),
            _ => self.jump(self.rows.moved(row, self.lines().len(), command), column),
        }
    }

    /// Takes a key, and tells whether the text changed.
    pub fn key(&mut self, key: KeyEvent) -> bool {
        let control = key.modifiers.contains(KeyModifiers::CONTROL);
        match key.code {
            KeyCode::PageUp => self.travel(Command::PageUp),
            KeyCode::PageDown => self.travel(Command::PageDown),
            // A line feed, as a paste without brackets may send.
            KeyCode::Char('j') if control => return self.insert("\n"),
            KeyCode::Enter => return self.insert("\n"),
            KeyCode::Tab => return self.insert("    "),
            // As in a shell, where no command has taken the key for undo.
            KeyCode::Char('u') if control => {
                let changed = self.area.delete_line_by_head();
                return self.record(usize::from(changed));
            }
            KeyCode::Char('z') if control => return self.undo(),
            KeyCode::Char('y') if control => return self.redo(),
            KeyCode::Char('v') if control => return self.insert(&self.cut_text()),
            KeyCode::Char(c) if !control && !key.modifiers.contains(KeyModifiers::ALT) => {
                return self.write(c);
            }
            _ => {
                let changed = self.area.input(key);
                return self.record(usize::from(changed));
            }
        }
        false
    }

    /// A word and the blanks after it are undone as one.
    fn write(&mut self, c: char) -> bool {
        let goes_on = self.word.is_some_and(|(place, edits, last)| {
            (place, edits) == (self.cursor(), self.done.len())
                && (last != ' ' || c == ' ')
                && self.selection().is_none()
        });
        self.insert(c.encode_utf8(&mut [0; 4]));
        if goes_on {
            let entries = self.done.pop().unwrap_or(0);
            self.done
                .last_mut()
                .into_iter()
                .for_each(|last| *last += entries);
        }
        self.word = Some((self.cursor(), self.done.len(), c));
        true
    }

    /// Inserts text with any line ends, in place of the selection.
    pub fn insert(&mut self, text: &str) -> bool {
        let (replaces, replaces_all) = (self.selection().is_some(), self.is_all_selected());
        self.area
            .insert_str(text.replace("\r\n", "\n").replace('\r', "\n"));
        let changed = self.record(usize::from(replaces) + usize::from(!text.is_empty()));
        self.replacements
            .extend(replaces_all.then(|| self.done.len() - 1));
        changed
    }

    fn record(&mut self, entries: usize) -> bool {
        if entries > 0 {
            self.replacements.truncate(self.replacements());
            self.replacements
                .extend(self.area.is_empty().then_some(self.done.len()));
            self.done.push(entries);
            self.undone.clear();
        }
        entries > 0
    }

    pub fn undo(&mut self) -> bool {
        self.area.cancel_selection();
        self.done
            .pop()
            .inspect(|&entries| self.undone.push(entries))
            .is_some_and(|entries| (0..entries).filter(|_| self.area.undo()).count() > 0)
    }

    pub fn redo(&mut self) -> bool {
        self.area.cancel_selection();
        self.undone
            .pop()
            .inspect(|&entries| self.done.push(entries))
            .is_some_and(|entries| (0..entries).filter(|_| self.area.redo()).count() > 0)
    }

    /// Draws the text as typed, with no margin.
    pub fn draw_plain(&self, canvas: &mut Canvas, area: Rect) {
        self.draw(
            canvas,
            area,
            true,
            |_| Text::default(),
            |_, _| (Role::Quoted, None),
            |_| Text::default(),
        );
    }

    /// `paint` styles the character at a byte of a line, and the blank after the last. `remark`
    /// follows a line.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        active: bool,
        margin: impl Fn(usize) -> Text,
        paint: impl Fn(usize, usize) -> (Role, Option<Mark>),
        remark: impl Fn(usize) -> Text,
    ) {
        let cursor = self.cursor();
        let rows = self
            .rows
            .follow(cursor.0, self.lines().len(), area.height.into());
        let margins: Vec<Text> = rows.clone().map(margin).collect();
        let (gutter, page) = beside(
            area,
            margins
                .iter()
                .map(|text| canvas.width(text))
                .max()
                .unwrap_or(0)
                .min(usize::from(area.width) / 2),
        );
        canvas.lines(gutter, &margins);
        let room = usize::from(page.width);
        let selection = self
            .area
            .selection_range()
            .map_or((0, 0)..(0, 0), |(from, to)| from..to);
        // The clusters of a line from a character on, each with the index of its first character.
        let clusters = |row: usize, from: usize| {
            let line = &self.lines()[row];
            let start = line
                .char_indices()
                .nth(from)
                .map_or(line.len(), |(byte, _)| byte);
            let mut column = from;
            let shown = line[start..]
                .grapheme_indices(true)
                .chain([(line.len() - start, " ")])
                .take(2 * room + 2)
                .map(|(byte, cluster)| {
                    let at = column;
                    column += cluster.chars().count();
                    let (role, mark) = paint(row, start + byte);
                    let text = Text::new(
                        if cluster == "\t" { "    " } else { cluster }.to_owned(),
                        role,
                    );
                    (
                        at,
                        mark.filter(|_| !selection.contains(&(row, at)))
                            .or(selection.contains(&(row, at)).then_some(Mark::Cursor))
                            .map_or(text.clone(), |mark| text.marked(mark)),
                    )
                });
            shown.collect::<Vec<_>>()
        };
        let offset = |from: usize| {
            clusters(cursor.0, from)
                .iter()
                .filter(|&&(at, _)| at < cursor.1)
                .map(|(_, text)| canvas.width(text))
                .sum::<usize>()
        };
        let mut left = if cursor.1 <= self.left.get() {
            cursor.1.saturating_sub(room / 2)
        } else {
            self.left.get().max(cursor.1.saturating_sub(room))
        };
        while left < cursor.1 && offset(left) + 1 >= room {
            left = cursor.1.min(left + room / 4 + 1);
        }
        self.left.set(left);
        let x = offset(left);
        for (line, row) in rows.clone().enumerate() {
            let mut shown = Text::join(clusters(row, left).into_iter().map(|(_, text)| text), "");
            if canvas.width(&shown) + LEAST_REMARK <= room {
                shown.push(remark(row));
            }
            canvas.line(page, line, &shown);
        }
        if active && rows.contains(&cursor.0) && x < room {
            canvas.cursor = Some(Position::new(
                page.x + x as u16,
                page.y + (cursor.0 - rows.start) as u16,
            ));
        }
    }
}
