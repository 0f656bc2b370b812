//! Results to standard output; notes, errors and progress to standard error.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use parsewalk::budget::Budget;

use super::{Failure, Status};
use crate::report::diagnostics::{self, Diagnostic};
use crate::report::doc::Align;
use crate::report::layout::{pad, spaces, to_ascii, width};
use crate::report::size::{self, Capped};
use crate::report::subject::{Format, Subject};
use crate::report::text::{Mark, Text};
use crate::report::words::{Voice, msg, sentences};
use crate::report::writers::{self, Style};

pub struct Console {
    pub format: Format,
    pub out: Style,
    pub err: Style,
}

impl Console {
    /// Writes a result of at most [`Limit::Output`](parsewalk::budget::Limit::Output) bytes.
    pub(super) fn print(&self, subject: &Subject, budget: &Budget) -> Result<(), Failure> {
        size::check(subject, self.format, budget)?;
        let mut capped = Capped::new(
            BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            budget,
        );
        let written = subject.write(&mut capped, self.format, self.out);
        if let Err(stopped) = capped.check() {
            // What is still in the buffer is dropped, so a short result is written whole or not at
            // all.
            let (mut stdout, _unwritten) = capped.out.into_parts();
            _ = stdout.flush();
            return Err(Failure(
                Status::Limit,
                Some(sentences([msg!("console-result-cut"), stopped.into()])),
            ));
        }
        Ok(written.and_then(|()| capped.flush())?)
    }

    fn say(&self, label: Text, mark: Mark, message: &Text) {
        // With standard error gone, there is nobody to tell.
        _ = writers::text::line(
            &mut io::stderr(),
            &msg!("console-line", label = label.marked(mark), message),
            self.err,
        );
    }

    pub fn note(&self, message: &Text) {
        self.say(msg!("console-note"), Mark::Strong, message);
    }

    pub fn warning(&self, message: &Text) {
        self.say(msg!("console-warning"), Mark::Settled, message);
    }

    pub fn error(&self, message: &Text) {
        self.say(msg!("console-error"), Mark::Conflict, message);
    }

    /// Shows each with its line of the text.
    pub fn diagnose(&self, found: &[Diagnostic], file: &str, text: &str) {
        if !found.is_empty() {
            _ = io::stderr().write_all(diagnostics::render(found, file, text, self.err).as_bytes());
        }
    }

    /// Does the work. If it takes a while and somebody is watching, a line shows the progress.
    pub fn counting<T>(&self, progress: impl Fn() -> Text + Sync, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        std::thread::scope(|scope| {
            let (running, ended) = mpsc::channel::<()>();
            let (progress, voice) = (&progress, Voice::current());
            scope.spawn(move || {
                voice.adopt();
                let mut shown = 0;
                while ended.recv_timeout(Duration::from_millis(250))
                    == Err(RecvTimeoutError::Timeout)
                {
                    let line = to_ascii(&progress());
                    shown = shown.max(width(&line));
                    _ = write!(io::stderr(), "\r{}", pad(line, shown, Align::Left));
                }
                if shown > 0 {
                    _ = write!(io::stderr(), "\r{}\r", spaces(shown));
                }
            });
            let result = work();
            drop(running);
            result
        })
    }
}
