//! A list to pick from, by typing a part of a name, or a question with a key for each answer.

use std::rc::Rc;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Rect;

use super::search::Search;
use super::{Dialog, DialogAction, Pasted, Reply, popup, popup_width};
use crate::report::doc::Align;
use crate::report::layout::pad;
use crate::report::text::{Mark, Text, text};
use crate::report::words::{msg, sentences};
use crate::tui::App;
use crate::tui::keymap::{Command, Offers};
use crate::tui::rule_lines::are_rules;
use crate::tui::widgets::{Canvas, Scroll, below, pointer};
use crate::tui::worker::{Job, Worker};

/// The layout is worked out from this many entries.
const MOST_MEASURED: usize = 200;
/// A shorter list is read at a glance, so it does not invite a search.
const LONG_LIST: usize = 9;
/// Between a label and its description.
const GAP: usize = 2;

pub struct Entry {
    label: Text,
    /// Another name that a search finds. It is not shown.
    alias: String,
    detail: Text,
    /// Its result will be the detail. Closing the menu cancels it.
    coming: Option<Job<Text>>,
    access: Access,
    action: DialogAction,
}

/// How an entry is reached, besides the arrows and Enter.
#[derive(Clone, Copy, PartialEq)]
enum Access {
    Search,
    /// It is not even listed until it matches a search.
    SearchOnly,
    Key(char),
    /// The key only moves the cursor to it.
    KeyThenEnter(char),
}

impl Entry {
    pub fn new(label: impl Into<Text>, action: impl Fn(&mut App) + 'static) -> Self {
        Self {
            label: label.into(),
            alias: String::new(),
            detail: Text::default(),
            coming: None,
            access: Access::Search,
            action: Rc::new(action),
        }
    }

    pub fn also_named(self, alias: String) -> Self {
        Self { alias, ..self }
    }

    pub fn detail(self, detail: impl Into<Text>) -> Self {
        Self {
            detail: detail.into(),
            ..self
        }
    }

    /// For a detail that is worked out in the background.
    pub fn detail_from(self, job: Job<Text>) -> Self {
        Self {
            coming: Some(job),
            ..self
        }
        .detail(msg!("tab-working"))
    }

    pub fn key(self, key: char) -> Self {
        Self {
            access: Access::Key(key),
            ..self
        }
    }

    /// For an answer that destroys something, which one stray letter must not do.
    pub fn key_then_enter(self, key: char) -> Self {
        Self {
            access: Access::KeyThenEnter(key),
            ..self
        }
        .detail(msg!("popup-confirm"))
    }

    pub fn only_when_searched(self) -> Self {
        Self {
            access: Access::SearchOnly,
            ..self
        }
    }

    fn letter(&self) -> Option<char> {
        if let Access::Key(key) | Access::KeyThenEnter(key) = self.access {
            Some(key)
        } else {
            None
        }
    }
}

/// What a typed character does.
#[derive(Clone, Copy, PartialEq)]
enum Typing {
    Searches,
    Answers,
    /// It closes the menu, and goes to the tab.
    Closes,
}

type Fallback = Box<dyn Fn(&str) -> Entry>;

pub struct Menu {
    title: Text,
    question: Text,
    /// Stands in place of the search until something is typed.
    invitation: Option<Text>,
    entries: Vec<Entry>,
    /// Makes one more entry of whatever was typed.
    fallback: Option<Fallback>,
    typing: Typing,
    typed: String,
    matches: Vec<usize>,
    cursor: usize,
    scroll: Scroll,
}

impl Menu {
    pub fn new(title: impl Into<Text>, entries: Vec<Entry>) -> Self {
        let typing = if entries.iter().any(|entry| entry.letter().is_some()) {
            Typing::Answers
        } else {
            Typing::Searches
        };
        let mut menu = Self {
            title: title.into(),
            question: Text::default(),
            invitation: (entries.len() >= LONG_LIST).then(|| msg!("popup-type-to-search")),
            entries,
            fallback: None,
            typing,
            typed: String::new(),
            matches: Vec::new(),
            cursor: 0,
            scroll: Scroll::default(),
        };
        menu.search();
        menu
    }

    pub fn asking(self, question: impl Into<Text>) -> Self {
        Self {
            question: question.into(),
            ..self
        }
    }

    pub fn inviting(self, invitation: impl Into<Text>) -> Self {
        Self {
            invitation: Some(invitation.into()),
            ..self
        }
    }

    pub fn or_else(self, fallback: impl Fn(&str) -> Entry + 'static) -> Self {
        Self {
            fallback: Some(Box::new(fallback)),
            ..self
        }
    }

    /// For a question that comes unasked, and so must not swallow what the user is typing.
    pub fn closed_by_typing(self) -> Self {
        Self {
            typing: Typing::Closes,
            ..self
        }
    }

    fn extra(&self) -> Option<Entry> {
        self.fallback
            .as_ref()
            .filter(|_| !self.typed.trim().is_empty())
            .map(|fallback| fallback(self.typed.trim()))
    }

    fn len(&self) -> usize {
        self.matches.len() + usize::from(self.extra().is_some())
    }

    fn search(&mut self) {
        let entries = self.entries.iter().enumerate();
        self.matches = if self.typed.trim().is_empty() {
            entries
                .filter(|(_, entry)| entry.access != Access::SearchOnly)
                .map(|(index, _)| index)
                .collect()
        } else {
            let mut search = Search::new(&self.typed);
            let mut ranked: Vec<_> = entries
                .filter_map(|(index, entry)| {
                    let by_label = search.rank(&entry.label.to_string(), &entry.detail.to_string());
                    Some((
                        by_label
                            .into_iter()
                            .chain(search.rank(&entry.alias, ""))
                            .min()?,
                        index,
                    ))
                })
                .collect();
            ranked.sort();
            ranked.into_iter().map(|(_, index)| index).collect()
        };
        self.cursor = 0;
    }

    fn answer(&mut self, letter: char) -> Reply {
        let Some(index) = self
            .entries
            .iter()
            .position(|entry| entry.letter() == Some(letter))
        else {
            return Reply::Stay;
        };
        self.cursor = index;
        let entry = &self.entries[index];
        if entry.access == Access::Key(letter) {
            Reply::Do(entry.action.clone())
        } else {
            Reply::Stay
        }
    }

    /// The question and the search, with a blank line after them.
    fn head(&self, canvas: &Canvas, room: usize) -> Vec<Text> {
        let search = match self.typed.as_str() {
            "" => self
                .invitation
                .clone()
                .map(|words| words.marked(Mark::Faint)),
            typed => Some(sentences([
                msg!("popup-find").marked(Mark::Faint),
                Text::quoted(typed),
            ])),
        };
        let texts = Some(&self.question)
            .filter(|question| !question.is_empty())
            .into_iter()
            .chain(&search);
        let mut lines: Vec<Text> = texts.flat_map(|text| canvas.wrap(text, room)).collect();
        lines.extend((!lines.is_empty()).then(Text::default));
        lines
    }
}

/// Where the descriptions go. They are wrapped and never cut.
#[derive(Clone, Copy)]
enum Details {
    /// Each beside its label, from this column on.
    Beside(usize),
    /// Only that of the cursor's entry, under the list.
    Below,
}

fn lead(entry: &Entry, here: bool) -> Text {
    let key = entry
        .letter()
        .map(|key| text!("{}  ", key.to_string()).marked(Mark::Strong));
    text!("{}{}", pointer(here), key.unwrap_or_default())
}

fn row(canvas: &Canvas, entry: &Entry, here: bool, details: Details, room: usize) -> Vec<Text> {
    let label = if here {
        entry.label.clone().marked(Mark::Cursor)
    } else {
        entry.label.clone()
    };
    let column = match details {
        Details::Beside(column) if !entry.detail.is_empty() => column,
        _ => return canvas.hang(lead(entry, here), &label, room),
    };
    let detail = if here {
        entry.detail.clone()
    } else {
        entry.detail.clone().marked(Mark::Faint)
    };
    let left = canvas.hang(lead(entry, here), &label, column - GAP);
    let right = canvas.wrap(&detail, room.saturating_sub(column));
    let line = |lines: &[Text], index: usize| lines.get(index).cloned().unwrap_or_default();
    (0..left.len().max(right.len()))
        .map(|index| {
            text!(
                "{}{}",
                pad(line(&left, index), column, Align::Left),
                line(&right, index)
            )
        })
        .collect()
}

impl Dialog for Menu {
    fn offer(&self, offers: &mut Offers) {
        offers.typing = true;
        offers
            .hint(Command::Down, msg!("tabs-hint-pick"))
            .hint(Command::Follow, msg!("tabs-hint-choose"))
            .hint(Command::Cancel, msg!("tabs-hint-cancel"))
            .moving();
    }

    fn update(&mut self, command: Command) -> Reply {
        match command {
            Command::Cancel => return Reply::Close,
            Command::Follow => {
                let action = self
                    .matches
                    .get(self.cursor)
                    .map(|&index| self.entries[index].action.clone());
                return action
                    .or_else(|| Some(self.extra()?.action))
                    .map_or(Reply::Stay, Reply::Do);
            }
            _ => self.cursor = self.scroll.moved(self.cursor, self.len(), command),
        }
        Reply::Stay
    }

    fn key(&mut self, key: KeyEvent) -> Reply {
        let control = key.modifiers.contains(KeyModifiers::CONTROL);
        match (key.code, self.typing) {
            (_, Typing::Closes) => return Reply::Do(Rc::new(move |app| app.press(key))),
            (KeyCode::Char(c), Typing::Answers) if !control => {
                return self.answer(c.to_ascii_lowercase());
            }
            (KeyCode::Char(c), Typing::Searches) if !control => self.typed.push(c),
            (KeyCode::Char('z' | 'u'), Typing::Searches) => self.typed.clear(),
            (KeyCode::Backspace, Typing::Searches) => _ = self.typed.pop(),
            _ => return Reply::Stay,
        }
        self.search();
        Reply::Stay
    }

    fn paste(&mut self, text: &str) -> Pasted {
        const LONGEST_PATH: usize = 4096;
        let is_a_name =
            text.len() <= LONGEST_PATH && !text.trim().contains(['\r', '\n']) && !are_rules(text);
        if self.typing != Typing::Searches || !is_a_name {
            return Pasted::Declined;
        }
        self.typed.extend(text.chars().filter(|c| !c.is_control()));
        self.search();
        Pasted::Taken
    }

    fn sync(&mut self, _: &Worker) {
        for entry in &mut self.entries {
            if let Some(detail) = entry.coming.as_ref().and_then(Job::take) {
                (entry.detail, entry.coming) = (detail, None);
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        // The box is laid out for the whole list, so that it keeps its size while the list is
        // narrowed.
        let listed = || {
            self.entries
                .iter()
                .filter(|entry| entry.access != Access::SearchOnly)
                .take(MOST_MEASURED)
        };
        let labels = listed()
            .map(|entry| canvas.width(&lead(entry, false)) + canvas.width(&entry.label))
            .max()
            .unwrap_or(0);
        let widest_detail = listed()
            .map(|entry| canvas.width(&entry.detail))
            .max()
            .unwrap_or(0);
        let width = popup_width(area, (labels + GAP + widest_detail + 4).clamp(60, 120));
        let room = width.saturating_sub(4);
        let head = self.head(canvas, room);
        let height_with = |details| {
            listed()
                .map(|entry| row(canvas, entry, false, details, room).len())
                .sum::<usize>()
        };
        let column = (labels + GAP).min(room.saturating_sub(widest_detail).max(room / 2));
        let fits_beside = column + widest_detail <= room
            || head.len() + height_with(Details::Beside(column)) + 2 <= area.height.into();
        let details = if fits_beside {
            Details::Beside(column)
        } else {
            Details::Below
        };
        let foot = |entry: &Entry| match details {
            Details::Beside(_) => Vec::new(),
            Details::Below => [vec![Text::default()], canvas.wrap(&entry.detail, room)].concat(),
        };
        let extra = self.extra();
        let entry = |index: usize| {
            self.matches
                .get(index)
                .map(|&own| &self.entries[own])
                .or(extra.as_ref())
        };
        let foot_height = listed().map(|entry| foot(entry).len()).max().unwrap_or(0);
        let foot = entry(self.cursor).map(foot).unwrap_or_default();
        let height = head.len()
            + height_with(details)
            + usize::from(self.fallback.is_some())
            + foot_height
            + 2;

        let frame = popup(canvas, area, width, height);
        let (top, rest) = below(
            canvas.pane(frame, &self.title.clone().marked(Mark::Strong), true),
            head.len(),
        );
        let (list, bottom) = below(
            rest,
            usize::from(rest.height).saturating_sub(foot_height).max(1),
        );
        canvas.lines(top, &head);
        canvas.lines(bottom, &foot);
        let view = self
            .scroll
            .draw(canvas, list, self.len(), self.cursor, |canvas, index| {
                entry(index)
                    .map(|entry| row(canvas, entry, index == self.cursor, details, room))
                    .unwrap_or_default()
            });
        if self.len() == 0 {
            canvas.line(list, 0, &msg!("popup-no-match"));
        }
        canvas.footnote(frame, &Scroll::more(&view, self.len()));
    }
}
