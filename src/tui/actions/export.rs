//! Exporting what is in view, to a file or to the clipboard.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use parsewalk::budget::{Budget, Stopped};
use parsewalk::transform::Run;

use super::files::typed_path;
use crate::report::analysis::Analysis;
use crate::report::cases;
use crate::report::methods::Method;
use crate::report::parsing::Parsed;
use crate::report::size;
use crate::report::solution::{Scope, Solution};
use crate::report::subject::{self, Format, Subject};
use crate::report::text::Text;
use crate::report::topics::{Topic, Worksheet};
use crate::report::words::{Phrase, msg};
use crate::report::writers::Style;
use crate::store::{self, IfExists, StoreError, Workbook};
use crate::tui::App;
use crate::tui::app::Request;
use crate::tui::dialogs::{Entry, Menu, Prompt};
use crate::tui::tabs::Tab;
use crate::tui::tabs::parse::Side;

/// An export is put together in memory; the command line streams larger ones.
const LARGEST_EXPORT: usize = 256 << 20;
/// Terminals drop longer OSC 52 sequences without a word.
const LARGEST_COPY: usize = 74_000;

#[derive(Clone)]
enum Content {
    Grammar(Arc<Analysis>),
    Working(Arc<Analysis>, Arc<Run>),
    Sets(Arc<Analysis>),
    Table(Arc<Analysis>, Method),
    Items(Arc<Analysis>, parsewalk::lr::Method),
    Map(Arc<Analysis>, parsewalk::lr::Method),
    Conflicts(Arc<Analysis>, Method),
    Parse(Arc<Parsed>),
    Derivation(Arc<Parsed>),
    Report(Arc<Analysis>, Workbook, Scope),
    Worksheet(&'static Topic, Arc<dyn Worksheet>),
}

enum Destination {
    File(PathBuf),
    Clipboard,
}

/// Collects bytes until there are too many, or the export is cancelled.
struct BoundedBuffer<'a>(Vec<u8>, &'a Budget);

impl Write for BoundedBuffer<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() > LARGEST_EXPORT || self.1.go_on() == Err(Stopped::Cancelled) {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Content {
    /// Its name in the menu, the stem of its file, and its formats.
    fn describe(&self) -> (Text, String, &'static [Format]) {
        match self {
            Content::Grammar(_) => (msg!("section-grammar"), "grammar".into(), subject::DATA),
            Content::Working(..) => (
                msg!("export-transforms"),
                "transforms".into(),
                subject::DATA,
            ),
            Content::Sets(_) => (msg!("export-sets"), "sets".into(), subject::TABLE),
            Content::Table(_, method) => (
                msg!("export-table", method = *method),
                format!("{}-table", method.key()),
                subject::TABLE,
            ),
            &Content::Items(_, method) => (
                msg!("export-items", method = Method::Lr(method)),
                format!("{}-items", Method::Lr(method).key()),
                subject::PICTURE,
            ),
            &Content::Map(_, method) => (
                msg!("export-automaton", method = Method::Lr(method)),
                format!("{}-map", Method::Lr(method).key()),
                subject::MAP,
            ),
            Content::Conflicts(_, method) => (
                msg!("export-conflicts", method = *method),
                format!("{}-conflicts", method.key()),
                subject::PICTURE,
            ),
            Content::Parse(_) => (msg!("export-parse"), "parse".into(), subject::PARSE),
            Content::Derivation(_) => (
                msg!("export-derivation"),
                "derivation".into(),
                subject::DATA,
            ),
            &Content::Report(.., Scope::Only(method)) => (
                msg!("export-report-on", method),
                format!("{}-report", method.key()),
                subject::PROSE,
            ),
            Content::Worksheet(topic, sheet) => {
                (topic.name.into(), topic.key.into(), sheet.formats())
            }
            Content::Report(..) => (msg!("export-report"), "report".into(), subject::PROSE),
        }
    }

    fn extension(&self, format: Format) -> &'static str {
        match self {
            Content::Worksheet(_, sheet)
                if format == Format::Text
                    && let Some(program) = sheet.program() =>
            {
                program.extension
            }
            _ => format.extension(),
        }
    }

    fn render(&self, format: Format, budget: &Budget) -> Result<Vec<u8>, Text> {
        let write = |subject: Subject| {
            size::check(&subject, format, budget)?;
            let mut out = BoundedBuffer(Vec::new(), budget);
            let written = subject.write(&mut out, format, Style::default());
            written
                .map(|()| out.0)
                .map_err(|_| msg!("export-too-large"))
        };
        match self {
            Content::Grammar(analysis) => write(Subject::Grammar(analysis, &[])),
            Content::Working(analysis, run) => write(Subject::Working(analysis, &[], run)),
            Content::Sets(analysis) => write(Subject::Sets(analysis)),
            Content::Table(analysis, method) => {
                write(Subject::Table(analysis, analysis.table(*method, budget)?))
            }
            Content::Items(analysis, method) => {
                write(Subject::Items(analysis, analysis.lr(*method, budget)?))
            }
            Content::Map(analysis, method) => {
                write(Subject::Map(analysis, analysis.lr(*method, budget)?))
            }
            Content::Conflicts(analysis, method) => {
                let table = analysis.table(*method, budget)?;
                let entries = cases::entries(analysis, table, format.audience(), budget)?;
                let cases = cases::find(
                    analysis,
                    table,
                    &entries,
                    format.audience(),
                    &AtomicUsize::new(0),
                    budget,
                )?;
                write(Subject::Conflicts(analysis, table, &cases))
            }
            Content::Worksheet(_, sheet) => write(Subject::Worksheet(&**sheet)),
            Content::Parse(parsed) => write(Subject::Parse(parsed)),
            Content::Derivation(parsed) => write(Subject::Derivation(parsed)),
            Content::Report(analysis, workbook, scope) => write(Subject::Solution(
                &Solution::new(analysis.clone(), workbook.assignment(), *scope, budget)
                    .map_err(|failure| Text::from(&failure))?,
            )),
        }
    }
}

/// "The sets as LaTeX".
fn label(content: &Text, format: Format) -> Text {
    match format {
        Format::Text => msg!("export-as-text", content),
        _ => msg!("export-as", content, format = format.name()),
    }
}

/// `report-2.md` for `report.md`, or the next number that no file has.
fn free_name(taken: &Path) -> PathBuf {
    const MOST_TRIES: usize = 10_000;
    let numbered = |number: usize| {
        let mut name = taken.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-{number}"));
        taken
            .extension()
            .into_iter()
            .for_each(|extension| name.extend([".".as_ref(), extension]));
        taken.with_file_name(name)
    };
    (2..MOST_TRIES)
        .map(numbered)
        .find(|path| !path.exists())
        .unwrap_or_else(|| numbered(MOST_TRIES))
}

impl App {
    /// What can be exported here, with what is in view first.
    fn contents(&self) -> Option<Vec<Content>> {
        let (shown, written) = (self.model.analysis()?, self.model.written()?);
        let conflicts = |method| {
            shown
                .ready(method)
                .is_some_and(|table| table.is_ok_and(|table| table.conflicts() > 0))
                .then(|| Content::Conflicts(shown.clone(), method))
        };
        let mut contents: Vec<Content> = match self.tab {
            _ if let Some(view) = self.topic() => Vec::from_iter(
                view.sheet()
                    .map(|sheet| Content::Worksheet(view.selection.topic, sheet.clone())),
            ),
            Tab::Editor => vec![Content::Grammar(written.clone())],
            Tab::Transforms => self.model.transformed().map_or(Vec::new(), |result| {
                vec![
                    Content::Working(result.analysis.clone(), result.run.clone()),
                    Content::Grammar(result.analysis.clone()),
                ]
            }),
            Tab::Sets => vec![Content::Sets(shown.clone())],
            Tab::Ll1 => [Content::Table(shown.clone(), Method::Ll1)]
                .into_iter()
                .chain(conflicts(Method::Ll1))
                .collect(),
            Tab::Lr => {
                let method = self.screens.lr.method(shown);
                let mut views = [
                    Content::Items(shown.clone(), method),
                    Content::Table(shown.clone(), Method::Lr(method)),
                    Content::Map(shown.clone(), method),
                ];
                views.rotate_left(self.screens.lr.view as usize);
                views
                    .into_iter()
                    .chain(conflicts(Method::Lr(method)))
                    .collect()
            }
            Tab::Parse => self.screens.parse.shown().map_or(Vec::new(), |shown| {
                let mut both = [
                    Content::Parse(shown.parsed.clone()),
                    Content::Derivation(shown.parsed.clone()),
                ];
                both.rotate_left(usize::from(self.screens.parse.side == Side::Derivation));
                both.into()
            }),
        };
        let mut workbook = self.model.document.workbook.clone();
        if !self.model.is_own_grammar() {
            (workbook.title, workbook.inputs) = Default::default();
        }
        if let Some(typed) = &self.screens.parse.input {
            workbook.inputs = vec![typed.to_string()];
        }
        let in_view = match self.tab {
            Tab::Ll1 => Some(Method::Ll1),
            Tab::Lr => Some(Method::Lr(self.screens.lr.method(shown))),
            _ => None,
        };
        let scopes = in_view
            .map(Scope::Only)
            .into_iter()
            .chain([Scope::Whole(self.screens.lr.chosen)]);
        contents
            .extend(scopes.map(|scope| Content::Report(written.clone(), workbook.clone(), scope)));
        Some(contents)
    }

    pub(super) fn choose_export(&mut self) {
        if self.model.has_errors() {
            return self.say(msg!("app-fix-errors-first"));
        }
        let Some(contents) = self.contents() else {
            return self.say(msg!("export-nothing"));
        };
        let entries = |content: Content| {
            let (name, _, formats) = content.describe();
            formats.iter().map(move |&format| {
                let content = content.clone();
                Entry::new(label(&name, format), move |app| {
                    app.choose_destination(content.clone(), format)
                })
            })
        };
        self.show(Menu::new(
            msg!("export-title"),
            contents.into_iter().flat_map(entries).collect(),
        ));
    }

    fn choose_destination(&mut self, content: Content, format: Format) {
        let (name, stem, _) = content.describe();
        let own = PathBuf::from(self.short_name())
            .file_stem()
            .map(|own| own.to_string_lossy().into_owned())
            .unwrap_or_default();
        let file = format!("{own}-{stem}.{}", content.extension(format));
        let (named, renamed, suggestion) = (content.clone(), content.clone(), file.clone());
        let ask = move |app: &mut App| {
            let content = renamed.clone();
            app.show(Prompt::new(
                msg!("export-name-title"),
                msg!("export-name-help"),
                &suggestion,
                move |app, name| {
                    app.export(content.clone(), format, Destination::File(typed_path(name)))
                },
            ));
        };
        let entries = vec![
            Entry::new(
                msg!("export-to-file", file = Text::quoted(&file)),
                move |app| {
                    app.export(
                        named.clone(),
                        format,
                        Destination::File(file.clone().into()),
                    )
                },
            )
            .key('f'),
            Entry::new(msg!("export-to-other-file"), ask).key('a'),
            Entry::new(msg!("export-to-clipboard"), move |app| {
                app.export(content.clone(), format, Destination::Clipboard)
            })
            .key('c'),
        ];
        self.show(Menu::new(label(&name, format), entries));
    }

    fn export(&mut self, content: Content, format: Format, destination: Destination) {
        self.run_in_background(Phrase("work-exporting"), move |budget| {
            let rendered = content.render(format, budget);
            move |app: &mut App| match (rendered, destination) {
                (Err(fault), _) => app.say(fault),
                (Ok(bytes), Destination::File(path)) => {
                    app.write_export(path, bytes.into(), IfExists::Refuse)
                }
                (Ok(bytes), Destination::Clipboard) if bytes.len() > LARGEST_COPY => {
                    app.say(msg!("export-too-large-to-copy", count = bytes.len()))
                }
                (Ok(bytes), Destination::Clipboard) => {
                    app.say(msg!("export-copied", count = bytes.len()));
                    app.requests.push(Request::Copy(bytes));
                }
            }
        });
    }

    fn write_export(&mut self, path: PathBuf, bytes: Arc<[u8]>, if_exists: IfExists) {
        let resolved = |path: &Path| path.canonicalize().ok();
        if resolved(&path)
            .is_some_and(|path| self.model.document.path().and_then(resolved) == Some(path))
        {
            return self.say(msg!("export-own-file"));
        }
        match store::write_file(&path, &bytes, if_exists) {
            Ok(()) => self.say(msg!(
                "export-done",
                path = Text::quoted(&std::path::absolute(&path).unwrap_or(path).to_string_lossy())
            )),
            Err(error @ StoreError::Exists { .. }) => {
                let (free, copy) = (free_name(&path), bytes.clone());
                let instead = msg!(
                    "export-instead",
                    file = Text::quoted(&free.to_string_lossy())
                );
                let (suggestion, typed) = (free.to_string_lossy().into_owned(), bytes.clone());
                let ask = move |app: &mut App| {
                    let bytes = typed.clone();
                    let write = move |app: &mut App, name: &str| {
                        app.write_export(typed_path(name), bytes.clone(), IfExists::Refuse)
                    };
                    app.show(Prompt::new(
                        msg!("export-name-title"),
                        msg!("export-name-help"),
                        &suggestion,
                        write,
                    ));
                };
                let entries = vec![
                    Entry::new(instead, move |app| {
                        app.write_export(free.clone(), copy.clone(), IfExists::Refuse)
                    }),
                    Entry::new(msg!("export-other-name"), ask).key('a'),
                    Entry::new(msg!("export-give-up"), |_| {}).key('k'),
                    Entry::new(msg!("saving-overwrite"), move |app| {
                        app.write_export(path.clone(), bytes.clone(), IfExists::Overwrite)
                    })
                    .key_then_enter('o'),
                ];
                self.show(Menu::new(msg!("export-not-yet"), entries).asking(error.message()));
            }
            Err(error) => self.say(error.message()),
        }
    }
}
