//! The app driven by keys, with no terminal.

mod behaviour;
mod chinese;
mod classic_topics;
mod finding;
mod ielr;
mod random;
mod snapshots;
mod surprises;
mod topics;
mod tour;

use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crossterm::event::{Event, KeyCode};
use parsewalk::budget::Budget;
use ratatui::buffer::{Buffer, CellWidth};
use ratatui::layout::Rect;

use super::{App, Look, Message, Start};
use crate::settings::{Key, Settings};
use crate::store::recovery::Recovery;
use crate::store::{Document, examples};

struct Student {
    app: App,
    inbox: Receiver<Message>,
}

fn start(document: Document) -> Start {
    Start {
        document: Some(document),
        new_file_path: None,
        tab: None,
        method: None,
        topic: None,
        input: None,
        reading: Default::default(),
        budget: Budget::default(),
        settings: Settings::default(),
        look: Look {
            ascii: false,
            color: true,
        },
        warning: None,
    }
}

fn example(name: &str) -> Document {
    examples::find(name).unwrap().into()
}

fn typed(text: &str) -> Document {
    let mut document = Document::default();
    document.workbook.grammar = text.to_owned();
    document
}

fn with_text(text: &str) -> Student {
    let mut student = Student::starting(start(typed(text)));
    student.keys("Esc");
    student
}

impl Student {
    fn starting(start: Start) -> Self {
        Self::recovering(start, None)
    }

    fn recovering(start: Start, recovery: Option<Recovery>) -> Self {
        let (wake, inbox) = mpsc::channel();
        let mut student = Self {
            app: App::new(start, wake, recovery),
            inbox,
        };
        student.settle();
        student
    }

    /// With an example open, and no longer typing.
    fn with(name: &str) -> Self {
        let mut student = Self::starting(start(example(name)));
        student.keys("Esc");
        student
    }

    /// Waits until no work is left, and none is due.
    fn settle(&mut self) {
        loop {
            let (busy, started) = (self.app.worker.is_busy(), self.app.worker.started());
            self.app.sync();
            if !busy && self.app.worker.started() == started {
                break;
            }
            assert!(!matches!(
                self.inbox.recv_timeout(Duration::from_millis(20)),
                Ok(Message::Panicked)
            ));
        }
        assert!(
            !self
                .inbox
                .try_iter()
                .any(|message| matches!(message, Message::Panicked))
        );
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.app.handle(event);
        self.settle();
        self
    }

    /// Keys by their names, with spaces between. The screen is drawn before each, as it would be.
    fn keys(&mut self, names: &str) -> &mut Self {
        for name in names.split(' ') {
            self.screen();
            self.send(Event::Key(Key::try_from(name.to_owned()).unwrap().into()));
        }
        self
    }

    fn write(&mut self, text: &str) -> &mut Self {
        for c in text.chars() {
            self.send(Event::Key(
                if c == '\n' {
                    KeyCode::Enter
                } else {
                    KeyCode::Char(c)
                }
                .into(),
            ));
        }
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.to_owned()))
    }

    fn screen_of(&self, width: u16, height: u16) -> String {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        let cursor = self.app.draw(&mut buffer);
        assert!(cursor.is_none_or(|at| buffer.area.contains(at)));
        let line = |y| {
            let (mut line, mut x) = (String::new(), 0);
            while x < width {
                line.push_str(buffer[(x, y)].symbol());
                x += buffer[(x, y)].cell_width().max(1);
            }
            assert_eq!(x, width, "a wide character hangs over the edge");
            format!("{}\n", line.trim_end())
        };
        (0..height).map(line).collect()
    }

    #[track_caller]
    fn has_text(&mut self, text: &str) -> &mut Self {
        assert_eq!(self.app.model.document.workbook.grammar, text);
        self
    }

    fn screen(&self) -> String {
        self.screen_of(80, 24)
    }

    #[track_caller]
    fn sees(&mut self, words: &str) -> &mut Self {
        assert!(
            self.screen().contains(words),
            "no {words:?} in\n{}",
            self.screen()
        );
        self
    }

    #[track_caller]
    fn sees_no(&mut self, words: &str) -> &mut Self {
        assert!(
            !self.screen().contains(words),
            "{words:?} in\n{}",
            self.screen()
        );
        self
    }
}
