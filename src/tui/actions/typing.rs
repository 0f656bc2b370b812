//! Where typed and pasted text goes.

use std::rc::Rc;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::report::words::msg;
use crate::tui::App;
use crate::tui::dialogs::{Entry, Menu, Pasted};
use crate::tui::rule_lines;
use crate::tui::tabs::Tab;

impl App {
    /// A key in the Editor that is no command.
    pub(in crate::tui) fn type_key(&mut self, key: KeyEvent) {
        let is_letter = matches!(key.code, KeyCode::Char(c) if c != ' ')
            && !key.modifiers.contains(KeyModifiers::CONTROL);
        if is_letter && self.editor.typing_replaces_example(&self.model) {
            self.editor.field.select_all();
        }
        self.editor.untouched = false;
        if self.editor.rule_splitter.key(&mut self.editor.field, key) {
            self.edited();
        }
    }

    pub(in crate::tui) fn paste(&mut self, text: &str) {
        self.message = None;
        self.unplaced_paste.clear();
        if text.is_empty()
            || self
                .dialog
                .as_mut()
                .is_some_and(|dialog| dialog.paste(text) == Pasted::Taken)
        {
            return;
        }
        self.dialog = None;
        match self.tab {
            Tab::Parse => self.parse_text(text),
            Tab::Editor => self.paste_grammar(text),
            _ if self.editor.holds_untouched_example(&self.model)
                && rule_lines::are_rules(text) =>
            {
                self.paste_grammar(text)
            }
            _ => self.ask_where_to_paste(text.into()),
        }
    }

    /// The rest of a paste that stalled joins its beginning exactly.
    pub(in crate::tui) fn paste_rest(&mut self, text: &str) {
        let beginning = std::mem::take(&mut self.unplaced_paste);
        match self.tab {
            _ if self.dialog.is_some() => self.paste(&(beginning + text)),
            Tab::Parse => self.parse_text(&format!("{}{text}", self.screens.parse.text())),
            _ => {
                self.editor.field.insert(text);
                self.edited();
            }
        }
    }

    /// A paste takes the place of an example that nobody has touched.
    fn paste_grammar(&mut self, text: &str) {
        if self.editor.holds_untouched_example(&self.model) {
            self.editor.field.select_all();
        }
        if rule_lines::paste(&mut self.editor.field, text) {
            self.switch_to(Tab::Editor);
            self.editor.typing = true;
            self.edited();
        }
    }

    fn ask_where_to_paste(&mut self, text: Rc<str>) {
        self.unplaced_paste = text.to_string();
        let (added, replacing) = (text.clone(), text.clone());
        let add = move |app: &mut App| {
            app.editor.untouched = false;
            app.editor
                .field
                .jump(app.editor.field.lines().len(), usize::MAX);
            app.paste_grammar(&added);
        };
        let replace = move |app: &mut App| {
            app.editor.field.select_all();
            app.paste_grammar(&replacing);
        };
        let entries = vec![
            Entry::new(msg!("paste-add"), add).key('a'),
            Entry::new(msg!("paste-replace"), replace).key('r'),
            Entry::new(msg!("paste-parse"), move |app| app.parse_text(&text)).key('p'),
        ];
        self.show(Menu::new(msg!("paste-title"), entries).asking(msg!("paste-question")));
    }
}
