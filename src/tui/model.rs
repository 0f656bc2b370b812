//! The open document and all that is worked out from its text.

use std::sync::Arc;
use std::time::Duration;

use parsewalk::budget::Budget;
use parsewalk::grammar::TerminalId;
use parsewalk::notation::{self, Notation, Reading};
use parsewalk::transform::{Run, Step};
use parsewalk::{language, lr};

use super::worker::{ByAddress, Task, Worker};
use crate::report::analysis::Analysis;
use crate::report::diagnostics::{self, Diagnostic, LineIndex, Severity};
use crate::report::methods::Method;
use crate::report::names::EndMarker;
use crate::report::solution;
use crate::report::text::Text;
use crate::report::words::{Voice, msg};
use crate::store::recovery::Unsaved;
use crate::store::{Document, Origin, Workbook};

const SAMPLE_SENTENCES: usize = 8;
/// A text of more bytes is read only when the typing pauses, so that the work does not slow the
/// keys.
const LARGE_TEXT: usize = 32 << 10;
const TYPING_PAUSE: Duration = Duration::from_millis(120);

/// A text that is a grammar.
pub struct ValidText {
    pub text: Arc<str>,
    pub reading: Reading,
    pub analysis: Arc<Analysis>,
}

/// What reading one version of the text gave.
pub struct CheckedText {
    pub text: Arc<str>,
    pub lines: LineIndex,
    /// Where each line begins.
    pub starts: Vec<usize>,
    pub diagnostics: Vec<Diagnostic>,
    pub valid: Option<Arc<ValidText>>,
}

impl CheckedText {
    pub fn count(&self, severity: Severity) -> usize {
        self.diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.severity == severity)
            .count()
    }
}

pub struct Transformed {
    pub run: Arc<Run>,
    pub analysis: Arc<Analysis>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Version {
    #[default]
    Written,
    Transformed,
}

#[derive(Clone, PartialEq)]
struct Source {
    text: ByAddress<str>,
    notation: Option<Notation>,
    hint: Option<Notation>,
    start: Option<String>,
    /// The text of the lexer grammar that an ANTLR file names.
    lexer_grammar: Option<String>,
    encoding_question: Option<Diagnostic>,
    end_marker: EndMarker,
    /// Results hold words, so all is worked out again in another voice.
    voice: Voice,
    /// How long to wait for the next key before reading.
    pause: Duration,
}

/// A grammar, the steps to take, and the order of its nonterminals.
type Recipe = (ByAddress<Analysis>, Vec<Step>, Vec<String>);

pub struct Model {
    pub document: Document,
    pub version: Version,
    /// The workbook as it was opened or last saved; `None` if it is nowhere on disk.
    saved: Option<Workbook>,
    /// How often the whole text has been replaced, less the times that were undone.
    replacements: usize,
    /// The example that another grammar has replaced, for when that is undone.
    replaced_example: Option<Document>,
    source: Source,
    valid: Option<Arc<ValidText>>,
    reading: Task<Source, Option<CheckedText>>,
    transforming: Task<Recipe, Transformed>,
    sentences: Task<ByAddress<Analysis>, Vec<Vec<TerminalId>>>,
    tables: Task<ByAddress<Analysis>, ()>,
    lr1: Task<(ByAddress<Analysis>, lr::Method), ()>,
    ielr1: Task<(ByAddress<Analysis>, lr::Method), ()>,
}

impl Model {
    pub fn new(document: Document, options: &notation::Options, end_marker: EndMarker) -> Self {
        let (text, hint) = (
            ByAddress(document.workbook.grammar.as_str().into()),
            document.notation_hint(),
        );
        Self {
            source: Source {
                text,
                notation: options.notation,
                hint,
                start: options.start.clone(),
                lexer_grammar: document.lexer_grammar(&Budget::default()),
                encoding_question: document.encoding_question(),
                end_marker,
                voice: Voice::current(),
                pause: Duration::ZERO,
            },
            saved: Some(document.workbook.clone()),
            document,
            version: Version::Written,
            replacements: 0,
            replaced_example: None,
            valid: None,
            reading: Task::default(),
            transforming: Task::default(),
            sentences: Task::default(),
            tables: Task::default(),
            lr1: Task::default(),
            ielr1: Task::default(),
        }
    }

    /// `replacements` is the Editor's count. When it changes, the text is another grammar and not a
    /// new version.
    pub fn set_text(&mut self, text: String, replacements: usize) {
        if std::mem::replace(&mut self.replacements, replacements) != replacements {
            self.valid = None;
            if replacements > 0 && matches!(self.document.origin, Origin::Example(_)) {
                self.replaced_example = Some(std::mem::take(&mut self.document));
            } else if replacements == 0 && self.document.origin == Origin::New {
                self.replaced_example
                    .take()
                    .into_iter()
                    .for_each(|example| self.document = example);
            }
        }
        self.source.text = ByAddress(text.as_str().into());
        self.document.workbook.grammar = text;
        self.source.encoding_question = self.document.encoding_question();
        self.source.pause = if self.is_large() {
            TYPING_PAUSE
        } else {
            Duration::ZERO
        };
    }

    /// Whether the analysis takes longer than a key may.
    pub fn is_large(&self) -> bool {
        self.document.workbook.grammar.len() > LARGE_TEXT
    }

    /// The text is about to be replaced by a printed grammar, which needs no flag to be read
    /// rightly.
    pub fn forget_flags(&mut self) {
        (self.source.notation, self.source.start) = (None, None);
    }

    /// What recovery keeps.
    pub fn unsaved(&self) -> Unsaved {
        let reading = notation::Options::default()
            .with_notation(self.source.notation)
            .with_start(self.source.start.clone());
        Unsaved {
            document: self.document.clone(),
            reading,
        }
    }

    /// Whether closing would lose something that saving would keep.
    pub fn is_unsaved(&self) -> bool {
        let (now, keeps_steps) = (
            &self.document.workbook,
            self.document.path().is_some() && self.document.is_workbook(),
        );
        self.saved.as_ref().is_none_or(|saved| {
            saved.grammar != now.grammar
                || (keeps_steps && (&saved.steps, &saved.order) != (&now.steps, &now.order))
        })
    }

    /// Whether the workbook's title and inputs still speak of the text. Those of an example do not
    /// once another grammar is typed over it.
    pub fn is_own_grammar(&self) -> bool {
        self.document.path().is_some() || !self.is_unsaved()
    }

    /// A restored text is in no file, so closing would lose it.
    pub fn mark_never_saved(&mut self) {
        self.saved = None;
    }

    /// The file's name may be new, and say something new about its notation.
    pub fn mark_saved(&mut self) {
        self.saved = Some(self.document.workbook.clone());
        self.source.hint = self.document.notation_hint().or(self.source.hint);
        self.source.lexer_grammar = self.document.lexer_grammar(&Budget::default());
    }

    /// Starts what is due and takes in what is done. A large LR(1) collection waits until it is the
    /// method in view. IELR(1) gives its verdict meanwhile.
    pub fn sync(&mut self, worker: &Worker, in_view: Option<lr::Method>) {
        if std::mem::replace(&mut self.source.voice, Voice::current()) != Voice::current() {
            self.source.encoding_question = self.document.encoding_question();
        }
        self.reading.want(worker, self.source.clone(), read);
        if let Some(valid) = self
            .freshly_checked()
            .and_then(|checked| checked.valid.clone())
        {
            self.valid = Some(valid);
        }
        let Some(written) = self
            .written()
            .filter(|_| self.reading.fresh().is_some())
            .cloned()
            .map(ByAddress)
        else {
            self.lr1.abandon();
            self.ielr1.abandon();
            return self.transforming.abandon();
        };
        let workbook = &self.document.workbook;
        self.transforming.want(
            worker,
            (
                written.clone(),
                workbook.steps.clone(),
                workbook.order.clone(),
            ),
            transform,
        );
        self.sentences
            .want(worker, written, |ByAddress(analysis), budget| {
                language::sentences(&analysis.grammar, SAMPLE_SENTENCES, budget).found
            });
        let Some(shown) = self.analysis().cloned() else {
            return;
        };
        self.tables
            .want(worker, ByAddress(shown.clone()), build_tables);
        let is_asked_for = |method| in_view.or(shown.asked_method) == Some(method);
        for (task, method, is_needed) in [
            (&mut self.lr1, lr::Method::Lr1, shown.lr1_is_cheap()),
            (&mut self.ielr1, lr::Method::Ielr1, shown.lr1_is_too_large()),
        ] {
            if self.tables.fresh().is_some() && (is_needed || is_asked_for(method)) {
                task.want(worker, (ByAddress(shown.clone()), method), build_lr_table);
            } else {
                task.abandon();
            }
        }
    }

    pub fn checked(&self) -> Option<&CheckedText> {
        self.reading.latest()?.as_ref()
    }

    /// The same, if the text has not changed since.
    pub fn freshly_checked(&self) -> Option<&CheckedText> {
        self.reading.fresh()?.as_ref()
    }

    /// The newest version of the text that was a grammar. A text that replaced another has none of
    /// the other's.
    pub fn valid(&self) -> Option<&Arc<ValidText>> {
        self.valid.as_ref()
    }

    pub fn has_errors(&self) -> bool {
        self.checked()
            .is_some_and(|checked| checked.valid.is_none())
    }

    pub fn written(&self) -> Option<&Arc<Analysis>> {
        Some(&self.valid.as_ref()?.analysis)
    }

    /// The result of the steps as they are now.
    pub fn transformed(&self) -> Option<&Transformed> {
        let (_, steps, _) = self.transforming.key()?;
        self.transforming
            .fresh()
            .filter(|_| self.valid.is_some() && *steps == self.document.workbook.steps)
    }

    /// Whether the steps change the grammar, once that is known.
    pub fn steps_change_it(&self) -> Option<bool> {
        Some(!Arc::ptr_eq(&self.transformed()?.analysis, self.written()?))
    }

    /// The grammar in view.
    pub fn analysis(&self) -> Option<&Arc<Analysis>> {
        match self.version {
            Version::Written => self.written(),
            Version::Transformed => Some(&self.transformed()?.analysis),
        }
    }

    /// The shortest sentences of the grammar as written.
    pub fn sentences(&self) -> Option<&[Vec<TerminalId>]> {
        self.sentences.fresh().map(Vec::as_slice)
    }

    pub fn steps(&self) -> Vec<Step> {
        let steps = &self.document.workbook.steps;
        if steps.is_empty() {
            vec![Step::Ll1]
        } else {
            steps.clone()
        }
    }

    /// Whether a table that is not ready will come without being asked for.
    pub fn is_building(&self, method: Method) -> bool {
        let is_idle =
            self.tables.fresh().is_some() && !self.lr1.is_running() && !self.ielr1.is_running();
        let unasked = method == Method::Lr(lr::Method::Lr1) && is_idle;
        !unasked && !self.tables.is_cancelled()
    }

    pub fn long_work(&self) -> Option<Text> {
        let tables = self
            .tables
            .progress()
            .or(self.ielr1.progress())
            .map(|count| msg!("work-building-tables", count));
        let lr1 = || {
            self.lr1
                .progress()
                .map(|count| msg!("work-building-lr1", count))
        };
        tables.or_else(lr1).or_else(|| {
            self.transforming
                .progress()
                .map(|_| msg!("work-transforming"))
        })
    }

    pub fn cancel(&mut self) {
        self.transforming.cancel();
        self.tables.cancel();
        self.lr1.cancel();
        self.ielr1.cancel();
    }

    pub fn is_cancelled(&self) -> bool {
        self.transforming.is_cancelled()
            || self.tables.is_cancelled()
            || self.lr1.is_cancelled()
            || self.ielr1.is_cancelled()
    }

    pub fn retry(&mut self) {
        self.transforming.retry();
        self.tables.retry();
        self.lr1.retry();
        self.ielr1.retry();
    }
}

fn read(source: Source, budget: &Budget) -> Option<CheckedText> {
    std::thread::sleep(source.pause);
    budget.go_on().ok()?;
    let ByAddress(text) = source.text;
    let options = notation::Options::default()
        .with_notation(source.notation)
        .with_hint(source.hint)
        .with_start(source.start)
        .with_lexer_grammar(source.lexer_grammar);
    let (diagnostics, valid) = match notation::read(&text, &options, budget) {
        Ok(reading) => {
            let analysis = Analysis::of_reading(
                reading.grammar.clone(),
                &reading.lowerings,
                source.end_marker,
            );
            let analysis = Arc::new(analysis.in_file(reading.notation, reading.lr_method()));
            let mut found = diagnostics::of_reading(&reading);
            found.extend(source.encoding_question);
            found.sort_by_key(|diagnostic| diagnostic.span.map(|span| span.start()));
            (
                found,
                Some(Arc::new(ValidText {
                    text: text.clone(),
                    reading,
                    analysis,
                })),
            )
        }
        Err(error) => (diagnostics::of_error(&error), None),
    };
    let starts = [0]
        .into_iter()
        .chain(text.match_indices('\n').map(|(at, _)| at + 1))
        .collect();
    Some(CheckedText {
        lines: LineIndex::new(&text),
        starts,
        text,
        diagnostics,
        valid,
    })
}

fn transform((ByAddress(written), steps, order): Recipe, budget: &Budget) -> Transformed {
    let run = solution::transform(&written, &steps, &order, budget);
    let analysis = solution::result_of(&run, &written);
    _ = analysis.ll(budget);
    Transformed {
        run: Arc::new(run),
        analysis,
    }
}

fn build_lr_table(
    (ByAddress(analysis), method): (ByAddress<Analysis>, lr::Method),
    budget: &Budget,
) {
    _ = analysis.lr(method, budget);
}

fn build_tables(ByAddress(analysis): ByAddress<Analysis>, budget: &Budget) {
    _ = analysis.ll(budget);
    for method in [lr::Method::Lalr1, lr::Method::Slr1, lr::Method::Lr0] {
        _ = analysis.lr(method, budget);
    }
    // The first look at a state's sources would otherwise find them all on the drawing thread.
    if let Some(table) = analysis.ready_lr_tables().next() {
        table.automaton().predecessors(lr::StateId::START);
    }
}
