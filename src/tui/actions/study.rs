//! Classes, practice, and comparing two languages.

use std::rc::Rc;
use std::sync::Arc;

use parsewalk::grammar::{Grammar, TerminalId};
use parsewalk::language::{self, Comparison, Side};
use parsewalk::notation;
use parsewalk::parse::Lexer;

use super::files::grammar_menu;
use crate::report::analysis::Analysis;
use crate::report::methods::Method;
use crate::report::text::Text;
use crate::report::topics::llk;
use crate::report::words::{Phrase, msg};
use crate::report::{diagnostics, languages, why};
use crate::store::Document;
use crate::tui::App;
use crate::tui::dialogs::{Entry, Exam, Menu, Practice};
use crate::tui::model::Version;
use crate::tui::tabs::Tab;

impl App {
    pub(super) fn show_classes(&mut self) {
        let Some(analysis) = self.model.analysis().cloned() else {
            return;
        };
        let entry = |&method: &Method| {
            let table = analysis.ready_for_class(method);
            let shown = table
                .and_then(Result::ok)
                .map_or(method, |table| table.method());
            let reason = match table {
                Some(Ok(table)) => why::class(&analysis, method, table),
                Some(Err(stopped)) => msg!("study-class-unknown", reason = stopped).into(),
                None => msg!("study-class-not-built").into(),
            };
            let go = move |app: &mut App| {
                if method != Method::Ll1 {
                    app.set_method(Some(shown));
                }
                app.switch_to(if method == Method::Ll1 {
                    Tab::Ll1
                } else {
                    Tab::Lr
                });
                app.close_topic();
                reason.rests_on.into_iter().for_each(|fact| app.go(fact));
            };
            Entry::new(method, go).detail(reason.text)
        };
        let entries = Method::CLASSES
            .iter()
            .map(entry)
            .chain(self.more_lookahead(&analysis))
            .collect();
        self.show(Menu::new(msg!("study-classes"), entries).asking(msg!("study-classes-help")));
    }

    /// The entry for LL(k), unless the grammar is known to be LL(1).
    fn more_lookahead(&self, analysis: &Arc<Analysis>) -> Option<Entry> {
        if analysis
            .ready_ll()
            .is_some_and(|table| table.conflicts().is_empty())
        {
            return None;
        }
        let analysis = analysis.clone();
        let remark = self
            .worker
            .start(move |budget| llk::least_k_remark(&analysis, budget));
        Some(super::topics::entry(&llk::TOPIC).detail_from(remark))
    }

    pub(super) fn practise(&mut self) {
        let exam = match self.tab {
            _ if let Some(view) = self.topic() => view
                .sheet_with_fact()
                .map(|sheet| Exam::Drills(sheet.drills(view.place()))),
            Tab::Transforms => self.rewrites(),
            _ => self.screen().map(|(screen, cx)| {
                let parse = self
                    .screens
                    .parse
                    .shown()
                    .filter(|_| self.tab == Tab::Parse)
                    .map(|shown| (shown.parsed.clone(), self.screens.parse.stepper.at));
                let method = match parse.as_ref().map(|(parsed, _)| parsed.method) {
                    Some(Method::Lr(method)) => Some(method),
                    _ => (self.tab == Tab::Lr).then(|| self.screens.lr.method(cx.analysis)),
                };
                Exam::Questions {
                    analysis: cx.analysis.clone(),
                    method,
                    questions: screen.questions(&cx),
                    parse,
                }
            }),
        };
        match exam.filter(|exam| exam.len() > 0) {
            Some(exam) => self.show(Practice::new(exam)),
            None if self.tab == Tab::Transforms => self.say(msg!("study-no-rewrites")),
            None => self.say(msg!("study-no-questions")),
        }
    }

    /// One question for each step that was asked for and changes something, from the cursor's on.
    fn rewrites(&self) -> Option<Exam> {
        let (stages, steps) = (&self.model.transformed()?.run.stages, self.model.steps());
        let first = self.screens.transforms.requested(&self.model).unwrap_or(0);
        let runs = stages
            .chunk_by(|a, b| a.requested == b.requested)
            .filter(|run| {
                run[0].requested >= first && run.iter().any(|stage| !stage.moves.is_empty())
            });
        Some(Exam::Rewrites(
            runs.map(|run| (steps[run[0].requested], run.to_vec()))
                .collect(),
        ))
    }

    pub(super) fn choose_grammar_to_compare(&mut self) {
        if self.model.written().is_none() || self.model.has_errors() {
            return self.say(msg!("app-fix-errors-first"));
        }
        self.show(grammar_menu(
            Phrase("study-compare-with"),
            Vec::new(),
            Rc::new(|app, path| {
                app.read_document(path)
                    .into_iter()
                    .for_each(|other| app.compare_with(other))
            }),
        ));
    }

    fn compare_with(&mut self, other: Document) {
        let Some(own) = self
            .model
            .written()
            .map(|analysis| analysis.grammar.clone())
        else {
            return;
        };
        let own_name =
            msg!("study-own-grammar", name = Text::quoted(&self.short_name())).to_string();
        self.run_in_background(Phrase("work-comparing"), move |budget| {
            let name = if other.path().is_some() {
                other.label()
            } else {
                msg!("study-example", title = Text::quoted(&other.workbook.title)).to_string()
            };
            let options = notation::Options::default().with_hint(other.notation_hint());
            let unreadable = |error| {
                msg!(
                    "study-not-a-grammar",
                    name = Text::quoted(&name),
                    reason = diagnostics::of_error(&error).swap_remove(0).message
                )
            };
            let found = notation::read(&other.workbook.grammar, &options, budget)
                .map_err(unreadable)
                .and_then(|reading| {
                    let comparison = language::compare(
                        &own,
                        &reading.grammar,
                        Comparison::DEFAULT_LENGTH,
                        budget,
                    )?;
                    Ok((
                        languages::comparison(&comparison, &own_name, &name),
                        witness_input(&comparison, &own, &reading.grammar),
                    ))
                });
            move |app: &mut App| match found {
                Ok((verdict, Some(input))) => {
                    let parse = move |app: &mut App| {
                        (app.model.version, app.screens.parse.method) = (Version::Written, None);
                        app.parse_text(&input);
                        app.close_topic();
                    };
                    let entries = vec![
                        Entry::new(msg!("study-parse-witness"), parse).key('p'),
                        Entry::new(msg!("study-close"), |_| {}).key('c'),
                    ];
                    app.show(Menu::new(msg!("study-languages-differ"), entries).asking(verdict));
                }
                Ok((message, None)) | Err(message) => app.say(message),
            }
        });
    }
}

/// The witness as an input, spelled by the grammar that derives it.
fn witness_input(comparison: &Comparison, first: &Grammar, second: &Grammar) -> Option<String> {
    let witness = comparison.witness.as_ref()?;
    let grammar = if witness.only_in == Side::First {
        first
    } else {
        second
    };
    let sentence: Option<Vec<TerminalId>> = witness
        .sentence
        .iter()
        .map(|name| grammar.terminals().find(|&id| grammar.text(id) == &**name))
        .collect();
    Some(Lexer::new(grammar).ok()?.spell(grammar, &sentence?))
}
