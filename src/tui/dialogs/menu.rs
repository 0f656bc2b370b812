//! A list to pick from, by typing a part of a name, or a question with a key for each answer.

use std::rc::Rc;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Rect;

use super::{Deed, Dialog, Reply, popup, popup_width};
use crate::report::doc::Align;
use crate::report::layout::{clip, pad};
use crate::report::text::{Mark, Text, text};
use crate::tui::App;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Scroll, below, pointer};

pub struct Entry {
    label: Text,
    detail: Text,
    key: Option<char>,
    deed: Deed,
}

impl Entry {
    pub fn new(label: impl Into<Text>, deed: impl Fn(&mut App) + 'static) -> Self {
        Self { label: label.into(), detail: Text::default(), key: None, deed: Rc::new(deed) }
    }

    pub fn detail(self, detail: impl Into<Text>) -> Self {
        Self { detail: detail.into(), ..self }
    }

    pub fn key(self, key: char) -> Self {
        Self { key: Some(key), ..self }
    }
}

type Fallback = Box<dyn Fn(&str) -> Entry>;

pub struct Menu {
    title: Text,
    question: Text,
    entries: Vec<Entry>,
    /// Makes one more entry of whatever was typed.
    fallback: Option<Fallback>,
    typed: String,
    matches: Vec<usize>,
    cursor: usize,
    scroll: Scroll,
}

impl Menu {
    pub fn new(title: impl Into<Text>, entries: Vec<Entry>) -> Self {
        let matches = (0..entries.len()).collect();
        Self {
            title: title.into(),
            question: Text::default(),
            entries,
            fallback: None,
            typed: String::new(),
            matches,
            cursor: 0,
            scroll: Scroll::default(),
        }
    }

    pub fn asking(self, question: impl Into<Text>) -> Self {
        Self { question: question.into(), ..self }
    }

    pub fn or_else(self, fallback: impl Fn(&str) -> Entry + 'static) -> Self {
        Self { fallback: Some(Box::new(fallback)), ..self }
    }

    fn filters(&self) -> bool {
        self.entries.iter().all(|entry| entry.key.is_none())
    }

    fn extra(&self) -> Option<Entry> {
        self.fallback.as_ref().filter(|_| !self.typed.trim().is_empty()).map(|fallback| fallback(self.typed.trim()))
    }

    fn len(&self) -> usize {
        self.matches.len() + usize::from(self.extra().is_some())
    }

    /// Matches in a label come before those in a detail.
    fn refilter(&mut self) {
        let typed = self.typed.to_lowercase();
        // "pl0" finds PL/0, and "lr1" finds LR(1).
        let holds = |text: String| {
            let (text, plain) =
                (text.to_lowercase(), text.to_lowercase().replace(|c: char| c.is_ascii_punctuation(), ""));
            typed.split_whitespace().all(|word| text.contains(word) || plain.contains(word))
        };
        self.matches = (0..self.entries.len())
            .filter(|&index| holds(format!("{} {}", self.entries[index].label, self.entries[index].detail)))
            .collect();
        self.matches.sort_by_cached_key(|&index| !holds(self.entries[index].label.to_string()));
        self.cursor = 0;
    }
}

impl Dialog for Menu {
    fn offer(&self, offers: &mut Offers) {
        offers.typing = true;
        offers.hint(Command::Down, "pick").hint(Command::Follow, "choose").hint(Command::Cancel, "cancel").moving();
    }

    fn update(&mut self, command: Command) -> Reply {
        match command {
            Command::Cancel => return Reply::Close,
            Command::Follow => {
                let deed = self.matches.get(self.cursor).map(|&index| self.entries[index].deed.clone());
                return deed.or_else(|| Some(self.extra()?.deed)).map_or(Reply::Stay, Reply::Do);
            }
            _ => self.cursor = self.scroll.moved(self.cursor, self.len(), command),
        }
        Reply::Stay
    }

    fn key(&mut self, key: KeyEvent) -> Reply {
        match key.code {
            _ if key.modifiers.contains(KeyModifiers::CONTROL) => {}
            KeyCode::Char(c) if !self.filters() => {
                let chosen = self.entries.iter().find(|entry| entry.key == Some(c.to_ascii_lowercase()));
                return chosen.map_or(Reply::Stay, |entry| Reply::Do(entry.deed.clone()));
            }
            KeyCode::Char(c) => self.paste(c.encode_utf8(&mut [0; 4])),
            KeyCode::Backspace => {
                self.typed.pop();
                self.refilter();
            }
            _ => {}
        }
        Reply::Stay
    }

    fn paste(&mut self, text: &str) {
        if self.filters() {
            self.typed.extend(text.chars().filter(|c| !c.is_control()).take(4096));
            self.refilter();
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let widest = |part: fn(&Entry) -> &Text| {
            self.entries.iter().take(200).map(|entry| canvas.width(part(entry))).max().unwrap_or(0)
        };
        let (labels, details) = (widest(|entry| &entry.label), widest(|entry| &entry.detail));
        let width = popup_width(area, (labels + details + 11).clamp(60, 120));
        let room = width.saturating_sub(4);
        let mut head = if self.question.is_empty() { Vec::new() } else { canvas.wrap(&self.question, room) };
        let searchable =
            self.filters() && (self.entries.len() > 8 || self.fallback.is_some() || !self.typed.is_empty());
        if searchable {
            head.push(match self.typed.as_str() {
                "" => Text::from(if self.fallback.is_some() {
                    "Type to narrow the list, or type a path."
                } else {
                    "Type to narrow the list."
                })
                .marked(Mark::Faint),
                typed => text!("{} {}", Text::from("Find:").marked(Mark::Faint), Text::quoted(typed)),
            });
        }
        head.extend((!head.is_empty()).then(Text::default));
        let labels = if details > 0 { labels.min(room / 2) } else { room };
        let row = |canvas: &Canvas, entry: &Entry, here: bool| {
            let key = entry.key.map(|key| text!("{}  ", key.to_string()).marked(Mark::Strong)).unwrap_or_default();
            let label = clip(&canvas.spell(&entry.label), labels);
            let lead = text!("{}{}{}", pointer(here), key, if here { label.marked(Mark::Cursor) } else { label });
            if entry.detail.is_empty() {
                return vec![lead];
            }
            let lead = pad(lead, labels + if entry.key.is_some() { 7 } else { 4 }, Align::Left);
            if here {
                canvas.hang(lead, &entry.detail, room).into_iter().take(5).collect()
            } else {
                vec![text!("{}{}", lead, entry.detail.clone().marked(Mark::Faint))]
            }
        };
        let spare = self.entries.iter().take(40).map(|entry| row(canvas, entry, true).len() - 1).max().unwrap_or(0);
        let frame = popup(
            canvas,
            area,
            width,
            head.len() + self.entries.len() + usize::from(self.fallback.is_some()) + spare + 2,
        );
        let (top, list) = below(canvas.pane(frame, &self.title.clone().marked(Mark::Strong), true), head.len());
        canvas.lines(top, &head);
        let extra = self.extra();
        let entry = |index: usize| self.matches.get(index).map(|&own| &self.entries[own]).or(extra.as_ref());
        let view = self.scroll.draw(canvas, list, self.len(), self.cursor, |canvas, index| {
            entry(index).map(|entry| row(canvas, entry, index == self.cursor)).unwrap_or_default()
        });
        canvas.footnote(frame, &Scroll::more(&view, self.len()));
    }
}
