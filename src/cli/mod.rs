//! The command line: the same results as the app, for scripts and teachers.

mod approach;
mod args;
mod commands;
mod console;
mod help;
mod manual;
mod topics;
mod usage;
mod voice;

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::Arc;

use clap::ColorChoice;
use parsewalk::budget::{Budget, Stopped};
use parsewalk::grammar::Span;
use parsewalk::notation::{self, ReadError};

use self::approach::Approach;
use self::args::{AppArguments, Arguments, Common};
use self::console::Console;
use crate::environment::Environment;
use crate::report::analysis::Analysis;
use crate::report::diagnostics::{self, Diagnostic, LineIndex, Severity};
use crate::report::names::EndMarker;
use crate::report::parsing::ParseFailure;
use crate::report::subject::{Format, Remark};
use crate::report::text::Text;
use crate::report::words::{Voice, msg};
use crate::report::writers::Style;
use crate::settings::Settings;
use crate::store::{self, Document, StoreError};
use crate::tui;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Done = 0,
    No = 1,
    Unusable = 2,
    Limit = 3,
}

/// Why a command ended early. It has no message if all has been said.
struct Failure(Status, Option<Text>);

impl Failure {
    fn usage(message: Text) -> Self {
        Self(Status::Unusable, Some(message))
    }
}

impl From<Stopped> for Failure {
    fn from(stopped: Stopped) -> Self {
        Self(Status::Limit, Some(stopped.into()))
    }
}

impl From<ParseFailure> for Failure {
    fn from(failure: ParseFailure) -> Self {
        Self(Status::Limit, Some((&failure).into()))
    }
}

impl From<StoreError> for Failure {
    fn from(error: StoreError) -> Self {
        Self(
            if error.is_limit() {
                Status::Limit
            } else {
                Status::Unusable
            },
            Some(error.message()),
        )
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self(Status::Done, None),
            _ => Self::usage(msg!("console-cannot-write", cause = store::cause(&error))),
        }
    }
}

/// What every command works with.
struct Session {
    common: Common,
    console: Console,
    end_marker: EndMarker,
}

/// A grammar read from a file.
struct Loaded {
    document: Document,
    analysis: Arc<Analysis>,
    remarks: Vec<Remark>,
    /// The input line of a lab layout.
    input: Option<String>,
}

/// Does what the arguments ask, and gives the exit status.
pub fn run(arguments: &[OsString]) -> u8 {
    let (is_terminal, flagged) = (
        io::stdout().is_terminal(),
        voice::flagged_language(arguments),
    );
    let adopt = |usual: Voice| {
        Voice {
            language: flagged.unwrap_or(usual.language),
            ..usual
        }
        .adopt()
    };
    // A fault in the settings is worded before they can say how.
    adopt(voice::usual(&Settings::default(), is_terminal));
    let (environment, (settings, fault)) = (Environment::detect(), Settings::load());
    let usual = voice::usual(&settings, is_terminal);
    adopt(usual);
    let Arguments {
        command,
        app,
        common,
    } = usage::read(arguments).unwrap_or_else(|error| usage::exit(&error));
    Voice {
        language: common.lang.unwrap_or(usual.language),
        textbook: common.style.unwrap_or(usual.textbook),
    }
    .adopt();
    // Past a file size limit, a write then fails with a message instead of killing the process.
    _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::default());
    let style = |is_terminal: bool| Style {
        ascii: common.ascii
            || (is_terminal
                && (settings.ambiguous_wide || settings.ascii.unwrap_or(environment.ascii))),
        ambiguous_wide: is_terminal && settings.ambiguous_wide,
        color: if common.color == ColorChoice::Auto {
            is_terminal && environment.color
        } else {
            common.color == ColorChoice::Always
        },
        width: is_terminal
            .then(|| crossterm::terminal::size().map_or(80, |(width, _)| width.into()))
            .filter(|&width| width > 0),
    };
    let console = Console {
        format: common.format,
        out: style(io::stdout().is_terminal()),
        err: style(io::stderr().is_terminal()),
    };
    let session = Session {
        end_marker: common.end_marker.unwrap_or(settings.end_marker),
        console,
        common,
    };
    let result = match command {
        Some(_) if app != AppArguments::default() => {
            Err(Failure::usage(msg!("usage-command-first")))
        }
        Some(command) => {
            fault.inspect(|fault| session.console.warning(fault));
            session.perform(command)
        }
        None => session.open_app(app, settings, fault, environment),
    };
    let status = result.unwrap_or_else(|Failure(status, message)| {
        message.inspect(|message| session.console.error(message));
        status
    });
    status as u8
}

impl Session {
    fn budget(&self) -> &Budget {
        &self.common.limits.0
    }

    fn reading_options(&self) -> notation::Options {
        notation::Options::default()
            .with_notation(self.common.notation)
            .with_start(self.common.start.clone())
    }

    fn open_app(
        &self,
        app: AppArguments,
        settings: Settings,
        fault: Option<Text>,
        environment: Environment,
    ) -> Result<Status, Failure> {
        if !io::stdout().is_terminal() || !environment.addressable {
            return Err(Failure::usage(msg!("usage-needs-terminal")));
        }
        let file = app.file.as_deref();
        let (document, new_file_path) =
            match file.map(|file| Document::open(file, self.common.encoding, self.budget())) {
                Some(Err(StoreError::Read { error, .. }))
                    if error.kind() == io::ErrorKind::NotFound =>
                {
                    (Some(Document::default()), app.file)
                }
                opened => (opened.transpose()?, None),
            };
        let look = tui::Look {
            ascii: self.console.out.ascii,
            color: self.console.out.color,
        };
        let start = tui::Start {
            document,
            new_file_path,
            tab: app.tab,
            method: if let Some(Approach::Method(method)) = app.method {
                Some(method)
            } else {
                None
            },
            topic: if let Some(Approach::Topic(_, selection)) = app.method {
                Some(selection)
            } else {
                None
            },
            input: app.input,
            reading: self.reading_options(),
            budget: self.budget().clone(),
            settings: Settings {
                end_marker: self.end_marker,
                ..settings
            },
            look,
            warning: fault,
        };
        tui::run(start).map_err(|error| {
            Failure::usage(msg!(
                "console-terminal-failed",
                cause = store::cause(&error)
            ))
        })?;
        Ok(Status::Done)
    }

    /// Reads a grammar, and tells what was guessed or is wrong.
    fn load(&self, file: &Path) -> Result<Loaded, Failure> {
        let document = Document::open(file, self.common.encoding, self.budget())?;
        let (label, skipped) = (document.grammar_label(), document.lines_before);
        // Places are those of the file, where a workbook has other lines before its grammar.
        let text = &("\n".repeat(skipped) + &document.workbook.grammar);
        let placed = |mut found: Vec<Diagnostic>| {
            for span in found
                .iter_mut()
                .filter_map(|diagnostic| diagnostic.span.as_mut())
            {
                *span = Span::new(span.start() + skipped, span.end() + skipped);
            }
            found
        };
        document
            .notes
            .iter()
            .for_each(|note| self.console.note(note));
        let options = self.reading_options().with_hint(document.notation_hint());
        let options = options.with_lexer_grammar(document.lexer_grammar(self.budget()));
        let reading = notation::read(&text[skipped..], &options, self.budget()).map_err(
            |error| match error {
                ReadError::Stopped(stopped) => Failure::from(stopped),
                faults => {
                    self.console
                        .diagnose(&placed(diagnostics::of_error(&faults)), &label, text);
                    Failure(Status::Unusable, None)
                }
            },
        )?;
        let found = placed(
            document
                .encoding_question()
                .into_iter()
                .chain(diagnostics::of_reading(&reading))
                .collect(),
        );
        let is_doubtful = |diagnostic: &Diagnostic| diagnostic.severity == Severity::Question;
        if self.common.strict && found.iter().any(is_doubtful) {
            let as_error = |question| Diagnostic {
                severity: Severity::Error,
                ..question
            };
            self.console.diagnose(
                &Vec::from_iter(found.into_iter().filter(is_doubtful).map(as_error)),
                &label,
                text,
            );
            return Err(Failure(Status::Unusable, None));
        }
        let routine = diagnostics::routine(&reading.guesses);
        let routine =
            routine.map(|line| Diagnostic::new(Severity::Note, None, line, Text::default()));
        let others = found
            .iter()
            .filter(|diagnostic| !diagnostic.is_routine_guess())
            .cloned();
        self.console.diagnose(
            &Vec::from_iter(routine.into_iter().chain(others)),
            &label,
            text,
        );

        let mut remarks: Vec<Remark> = document.notes.iter().map(Remark::on_file).collect();
        if self.console.format == Format::Json {
            let lines = LineIndex::new(text);
            remarks.extend(found.iter().map(|diagnostic: &Diagnostic| {
                let (line, column) =
                    lines.place(text, diagnostic.span.map_or(0, |span| span.start()));
                let guess = diagnostic
                    .guess
                    .clone()
                    .map(|guess| (guess, is_doubtful(diagnostic)));
                Remark {
                    line,
                    column,
                    message: diagnostic.sentence(),
                    guess,
                }
            }));
        }
        let asked_method = reading.lr_method();
        let analysis = Analysis::of_reading(reading.grammar, &reading.lowerings, self.end_marker);
        let analysis = Arc::new(analysis.in_file(reading.notation, asked_method));
        // The process ends with its command, and freeing a large automaton piece by piece only
        // delays that.
        std::mem::forget(analysis.clone());
        Ok(Loaded {
            analysis,
            input: reading.input,
            document,
            remarks,
        })
    }
}
