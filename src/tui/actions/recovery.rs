//! Bringing back text that was never saved.

use std::sync::Arc;

use crate::report::text::Text;
use crate::report::words::msg;
use crate::store::recovery::{LeftoverText, Recovery, Unsaved};
use crate::tui::App;
use crate::tui::dialogs::{Entry, Menu};
use crate::tui::keymap::Command;
use crate::tui::tabs::Tab;

/// A text that can be read, and the file that holds it.
#[derive(Clone)]
struct Recovered {
    text: Unsaved,
    file: Arc<LeftoverText>,
}

impl Recovered {
    fn new(leftover: LeftoverText) -> Option<Self> {
        Some(Self {
            text: leftover.text().ok()?.clone(),
            file: Arc::new(leftover),
        })
    }

    fn name(&self) -> Text {
        Text::quoted(&self.text.document.label())
    }

    fn age(&self) -> Text {
        match self.file.age().as_secs() as usize / 60 {
            minutes @ ..120 => msg!("restore-minutes", count = minutes),
            minutes @ ..2880 => msg!("restore-hours", count = minutes / 60),
            minutes => msg!("restore-days", count = minutes / 1440),
        }
    }

    fn beginning(&self) -> Text {
        let first_line = self
            .text
            .document
            .workbook
            .grammar
            .lines()
            .find(|line| !line.trim().is_empty());
        Text::quoted(
            &first_line
                .unwrap_or_default()
                .chars()
                .take(50)
                .collect::<String>(),
        )
    }
}

impl App {
    /// At the start, names the files that cannot be read, and asks about the others.
    pub(in crate::tui) fn offer_recovery(&mut self) {
        let leftovers = self
            .autosaver
            .viewer
            .as_ref()
            .map(Recovery::leftovers)
            .unwrap_or_default();
        for leftover in &leftovers {
            match (leftover.set_aside_if_damaged(), leftover.text()) {
                (Some(path), _) => self.say_also(msg!(
                    "restore-damaged",
                    path = Text::quoted(&path.to_string_lossy())
                )),
                (None, Err(fault)) => self.say_also(fault.message()),
                (None, Ok(_)) => {}
            }
        }
        self.ask_to_restore(
            &leftovers
                .into_iter()
                .filter_map(Recovered::new)
                .collect::<Vec<_>>(),
        );
    }

    /// The answers have no letters, since the user may be typing a grammar without having looked.
    fn ask_to_restore(&mut self, texts: &[Recovered]) {
        let [newest, others @ ..] = texts else { return };
        let (restored, discarded, others) = (newest.clone(), newest.clone(), others.to_vec());
        let discard = move |app: &mut App| {
            app.autosaver
                .keep_as_discarded(discarded.text.clone(), Some(discarded.file.clone()));
            app.ask_to_restore(&others);
        };
        let entries = vec![
            Entry::new(msg!("restore-now"), move |app| app.restore(&restored)),
            Entry::new(msg!("restore-later"), |_| {}),
            Entry::new(msg!("restore-discard"), discard).detail(self.how_to_get_it_back()),
        ];
        let question = msg!(
            "restore-question",
            name = newest.name(),
            age = newest.age(),
            beginning = newest.beginning()
        );
        self.show(
            Menu::new(msg!("restore-title"), entries)
                .asking(question)
                .closed_by_typing(),
        );
    }

    /// How to get a discarded text back, if there is a place to keep it.
    pub(super) fn how_to_get_it_back(&self) -> Text {
        let key = self.key_for(Command::Open);
        self.autosaver
            .viewer
            .as_ref()
            .map(|_| msg!("restore-way-back", key))
            .unwrap_or_default()
    }

    pub(super) fn choose_recovered(&mut self) {
        self.autosaver.flush();
        let files = self
            .autosaver
            .viewer
            .iter()
            .flat_map(|place| [place.leftovers(), place.discarded()])
            .flatten();
        let mut texts: Vec<Recovered> = files.filter_map(Recovered::new).collect();
        if texts.is_empty() {
            return self.say(msg!("restore-nothing"));
        }
        texts.sort_by_cached_key(|text| text.file.age());
        let entry = |text: Recovered| {
            let (label, detail) = (
                text.beginning(),
                msg!("restore-entry", name = text.name(), age = text.age()),
            );
            let restore = move |app: &mut App| {
                let text = text.clone();
                app.unless_unsaved(move |app| app.restore(&text));
            };
            Entry::new(label, restore).detail(detail)
        };
        self.show(Menu::new(
            msg!("restore-list-title"),
            texts.into_iter().map(entry).collect(),
        ));
    }

    fn restore(&mut self, Recovered { text, file }: &Recovered) {
        self.open_with(text.document.clone(), &text.reading);
        self.model.mark_never_saved();
        self.autosaver.adopt(text.clone(), file.clone());
        self.switch_to(Tab::Editor);
        self.editor.untouched = false;
    }
}
