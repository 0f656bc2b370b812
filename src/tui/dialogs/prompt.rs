//! A question whose answer is typed.

use std::rc::Rc;

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::{Dialog, Pasted, Reply, popup, popup_width};
use crate::report::text::{Mark, Text};
use crate::report::words::msg;
use crate::tui::App;
use crate::tui::keymap::{Command, Offers};
use crate::tui::rule_lines::are_rules;
use crate::tui::widgets::{Canvas, Field, below};

type OnSubmit = Rc<dyn Fn(&mut App, &str)>;

pub struct Prompt {
    title: Text,
    help: Text,
    field: Field,
    several_lines: bool,
    take: OnSubmit,
}

impl Prompt {
    /// The suggestion is selected, so that typing replaces it.
    pub fn new(
        title: impl Into<Text>,
        help: impl Into<Text>,
        suggestion: &str,
        take: impl Fn(&mut App, &str) + 'static,
    ) -> Self {
        Self {
            title: title.into(),
            help: help.into(),
            field: Field::selected(suggestion),
            several_lines: false,
            take: Rc::new(take),
        }
    }

    pub fn with_several_lines(self) -> Self {
        Self {
            several_lines: true,
            ..self
        }
    }
}

impl Dialog for Prompt {
    fn offer(&self, offers: &mut Offers) {
        offers.typing = true;
        offers
            .hint(Command::Follow, msg!("tabs-hint-done"))
            .hint(Command::Cancel, msg!("tabs-hint-cancel"))
            .hint_if(
                self.several_lines,
                Command::NewLine,
                msg!("tabs-hint-new-line"),
            )
            .quiet(&[Command::NewLine]);
    }

    fn update(&mut self, command: Command) -> Reply {
        match command {
            Command::NewLine if self.several_lines => _ = self.field.insert("\n"),
            Command::Follow | Command::NewLine => {
                let (take, text) = (self.take.clone(), self.field.text());
                return Reply::Do(Rc::new(move |app| take(app, &text)));
            }
            _ => return Reply::Close,
        }
        Reply::Stay
    }

    fn key(&mut self, key: KeyEvent) -> Reply {
        if key.code != KeyCode::Enter {
            self.field.key(key);
        }
        Reply::Stay
    }

    fn paste(&mut self, text: &str) -> Pasted {
        if self.several_lines {
            self.field.insert(text);
        } else if are_rules(text) {
            return Pasted::Declined;
        } else {
            self.field.insert(
                &text
                    .trim_end_matches(['\r', '\n'])
                    .replace(['\r', '\n'], " "),
            );
        }
        Pasted::Taken
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let width = popup_width(area, 100);
        let help = canvas.wrap(
            &self.help.clone().marked(Mark::Faint),
            width.saturating_sub(4),
        );
        let lines = self.field.lines().len().min(10);
        let frame = popup(canvas, area, width, lines + help.len() + 3);
        let (field, rest) = below(
            canvas.pane(frame, &self.title.clone().marked(Mark::Strong), true),
            lines,
        );
        self.field.draw_plain(canvas, field);
        canvas.lines(below(rest, 1).1, &help);
    }
}
