//! Results to standard output; notes, errors and progress to standard error.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use crate::report::diagnostics::{self, Diagnostic};
use crate::report::doc::Align;
use crate::report::layout::{pad, spaces, to_ascii, width};
use crate::report::subject::{Format, Subject};
use crate::report::text::{Mark, Text};
use crate::report::words::{Voice, msg};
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
                while ended.recv_timeout(Duration::from_millis(250)) == Err(RecvTimeoutError::Timeout) {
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
