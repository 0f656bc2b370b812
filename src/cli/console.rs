//! Results to standard output; notes, errors and progress to standard error.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use crate::report::diagnostics::{self, Diagnostic};
use crate::report::layout::to_ascii;
use crate::report::subject::{Format, Subject};
use crate::report::text::{Mark, Text, grouped, text};
use crate::report::writers::{self, Style};

pub struct Console {
    pub format: Format,
    pub out: Style,
    pub err: Style,
}

impl Console {
    pub fn print(&self, subject: &Subject) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        subject.write(&mut out, self.format, self.out)?;
        out.flush()
    }

    fn say(&self, label: &'static str, mark: Mark, message: &Text) {
        // With standard error gone, there is nobody to tell.
        _ = writers::text::line(&mut io::stderr(), &text!("{} {}", Text::from(label).marked(mark), message), self.err);
    }

    pub fn note(&self, message: &Text) {
        self.say("note:", Mark::Strong, message);
    }

    pub fn warning(&self, message: &Text) {
        self.say("warning:", Mark::Settled, message);
    }

    pub fn error(&self, message: &Text) {
        self.say("error:", Mark::Conflict, message);
    }

    /// Shows each with its line of the text.
    pub fn diagnose(&self, found: &[Diagnostic], file: &str, text: &str) {
        if !found.is_empty() {
            _ = io::stderr()
                .write_all(diagnostics::render(found, file, text, self.err.ascii, self.err.color).as_bytes());
        }
    }

    /// Does the work. If it takes a while and somebody is watching, a line counts along.
    pub fn counting<T>(&self, what: &str, count: impl Fn() -> usize + Sync, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        std::thread::scope(|scope| {
            let (running, ended) = mpsc::channel::<()>();
            let count = &count;
            scope.spawn(move || {
                let mut shown = 0;
                while ended.recv_timeout(Duration::from_millis(250)) == Err(RecvTimeoutError::Timeout) {
                    let line = to_ascii(&format!("{what}: {}", grouped(count())).into()).to_string();
                    shown = shown.max(line.len());
                    _ = write!(io::stderr(), "\r{line:shown$}");
                }
                if shown > 0 {
                    _ = write!(io::stderr(), "\r{:shown$}\r", "");
                }
            });
            let result = work();
            drop(running);
            result
        })
    }
}
