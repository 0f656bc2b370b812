//! The ways in which the Parse tab gets its input.

use std::path::Path;
use std::rc::Rc;

use crate::report::methods::Method;
use crate::report::text::Text;
use crate::report::why::Fact;
use crate::report::words::{Phrase, msg};
use crate::store;
use crate::tui::App;
use crate::tui::dialogs::{Entry, Menu, Prompt};
use crate::tui::tabs::Tab;
use crate::tui::tabs::parse::Goal;

/// A longer input came from a file, and is not put into the prompt.
const LONGEST_EDITED: usize = 200_000;

impl App {
    pub(in crate::tui) fn parse_text(&mut self, text: &str) {
        let parse = &mut self.screens.parse;
        (parse.input, parse.stepper.at) = (
            Some(text.replace("\r\n", "\n").replace('\r', "\n").into()),
            0,
        );
        self.switch_to(Tab::Parse);
    }

    /// Parses a conflict's example, and stops where the parser must choose.
    pub(in crate::tui) fn parse_to_cell(
        &mut self,
        text: &str,
        method: Method,
        cell: Fact,
        position: usize,
    ) {
        self.remember();
        self.set_method(Some(method));
        self.screens.parse.goal = Goal::Cell(cell, position);
        self.parse_text(text);
        self.close_topic();
    }

    pub(super) fn ask_input(&mut self) {
        let in_view = self
            .topic()
            .and_then(|view| view.text.as_deref())
            .unwrap_or(self.screens.parse.text());
        let current = Some(in_view)
            .filter(|text| text.len() < LONGEST_EDITED)
            .unwrap_or_default()
            .to_owned();
        let help = msg!("pick-input-type-help");
        self.show(
            Prompt::new(
                msg!("pick-input-type-title"),
                help,
                &current,
                App::parse_text,
            )
            .with_several_lines(),
        );
    }

    pub(super) fn choose_input(&mut self) {
        let entry = |text: String, source: Text| {
            let words: Vec<&str> = text.split_whitespace().take(40).collect();
            let label = if words.is_empty() {
                "ε".into()
            } else {
                Text::quoted(&words.join(" "))
            };
            Entry::new(label, move |app| app.parse_text(&text)).detail(source)
        };
        let own = self
            .model
            .document
            .workbook
            .inputs
            .iter()
            .filter(|_| self.model.is_own_grammar());
        let mut entries: Vec<Entry> = own
            .map(|text| entry(text.clone(), msg!("pick-input-from-workbook")))
            .collect();
        if let Some((analysis, Ok(lexer))) = self
            .model
            .written()
            .map(|analysis| (analysis, analysis.lexer()))
        {
            let sentences = self.model.sentences().unwrap_or_default().iter();
            entries.extend(sentences.map(|sentence| {
                entry(
                    lexer.spell(&analysis.grammar, sentence),
                    msg!("pick-input-sentence"),
                )
            }));
        }
        let read = |app: &mut App, path: &Path| match store::read_input(path, app.worker.budget()) {
            Ok(text) => app.parse_text(&text),
            Err(error) => app.say(error.message()),
        };
        entries.push(Entry::new(msg!("opening-file"), move |app| {
            app.pick_path(
                Phrase("pick-input-file-title"),
                Path::new("."),
                Rc::new(read),
            )
        }));
        self.show(Menu::new(msg!("pick-input-title"), entries));
    }
}
