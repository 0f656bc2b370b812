//! Editing the list of transforms, and taking their result.

use indexmap::IndexSet;
use parsewalk::grammar::Grammar;
use parsewalk::notation;
use parsewalk::transform::Step;

use crate::report::text::Text;
use crate::report::transforms::{step_summary, step_title};
use crate::report::words::msg;
use crate::tui::App;
use crate::tui::dialogs::{Entry, Menu, Prompt};
use crate::tui::keymap::Command;
use crate::tui::model::Version;
use crate::tui::tabs::Tab;

/// The prompt for the order suggests this many nonterminals besides the left-recursive ones.
const MOST_SUGGESTED: usize = 30;

/// Where a new step goes.
#[derive(Clone, Copy)]
enum Placement {
    AfterCursor,
    /// The only step can be replaced, but not removed.
    InPlaceOfAll,
}

impl App {
    pub(super) fn edit_steps(&mut self, command: Command) {
        let (mut steps, current) = (
            self.model.steps(),
            self.screens.transforms.requested(&self.model),
        );
        match (command, current) {
            (Command::AddStep, _) => self.choose_step(Placement::AfterCursor),
            (_, None) => self.say(msg!("edit-steps-none-picked")),
            (Command::RemoveStep, _) if steps.len() == 1 => {
                self.choose_step(Placement::InPlaceOfAll)
            }
            (Command::RemoveStep, Some(index)) => {
                steps.remove(index);
                self.set_steps(steps, index.saturating_sub(1));
                self.say(msg!(
                    "edit-steps-removed",
                    key = self.key_for(Command::Undo)
                ));
            }
            (_, Some(index)) => {
                let other = if command == Command::RaiseStep {
                    index.saturating_sub(1)
                } else {
                    (index + 1).min(steps.len() - 1)
                };
                steps.swap(index, other);
                self.set_steps(steps, other);
            }
        }
    }

    fn choose_step(&mut self, placement: Placement) {
        let entry = |&step: &Step| {
            let add = move |app: &mut App| {
                let mut steps = match placement {
                    Placement::AfterCursor => app.model.steps(),
                    Placement::InPlaceOfAll => Vec::new(),
                };
                let at = app
                    .screens
                    .transforms
                    .requested(&app.model)
                    .map_or(steps.len(), |index| steps.len().min(index + 1));
                steps.insert(at, step);
                app.set_steps(steps, at);
            };
            Entry::new(step_title(step), add).detail(step_summary(step))
        };
        self.show(Menu::new(
            match placement {
                Placement::AfterCursor => msg!("edit-steps-add"),
                Placement::InPlaceOfAll => msg!("edit-steps-replace"),
            },
            Step::ALL.iter().map(entry).collect(),
        ));
    }

    pub(super) fn set_steps(&mut self, steps: Vec<Step>, cursor: usize) {
        self.earlier_steps.push(std::mem::replace(
            &mut self.model.document.workbook.steps,
            steps,
        ));
        self.screens.transforms.awaited = Some(cursor);
        self.history.clear();
        self.changed();
    }

    pub(super) fn undo_steps(&mut self) {
        let Some(steps) = self.earlier_steps.pop() else {
            return;
        };
        self.set_steps(steps, 0);
        // Undoing is not itself undone.
        self.earlier_steps.pop();
    }

    /// The order in which left recursion was removed, which the way to LL(1) may have picked by
    /// itself. The other nonterminals follow.
    fn order_in_use<'a>(&'a self, grammar: &'a Grammar) -> IndexSet<&'a str> {
        let stages = self
            .model
            .transformed()
            .into_iter()
            .flat_map(|result| &result.run.stages);
        let used = stages.flat_map(|stage| &stage.order).map(|name| &**name);
        let chosen = self
            .model
            .document
            .workbook
            .order
            .iter()
            .map(String::as_str);
        let written: IndexSet<&str> = grammar.nonterminals().map(|id| grammar.name(id)).collect();
        let mut order: IndexSet<&str> = chosen
            .chain(used)
            .filter(|name| written.contains(name))
            .collect();
        order.extend(written.into_iter().take(MOST_SUGGESTED));
        order
    }

    pub(super) fn ask_order(&mut self) {
        let Some(grammar) = self
            .model
            .written()
            .map(|analysis| analysis.grammar.clone())
        else {
            return;
        };
        let current = Vec::from_iter(self.order_in_use(&grammar)).join(" ");
        let help = msg!("edit-steps-order-help");
        self.show(Prompt::new(
            msg!("edit-steps-order"),
            help,
            &current,
            move |app, typed| {
                // The longest name that fits, since a name in angle brackets may hold spaces.
                let (mut rest, mut order) = (typed, Vec::new());
                loop {
                    rest = rest.trim_start_matches([' ', ',', '，']);
                    match grammar
                        .nonterminals()
                        .map(|id| grammar.name(id))
                        .filter(|name| rest.starts_with(name))
                        .max_by_key(|name| name.len())
                    {
                        Some(name) => {
                            order.push(name.to_owned());
                            rest = &rest[name.len()..];
                        }
                        None if rest.is_empty() => break,
                        None => {
                            return app.say(msg!(
                                "edit-steps-not-a-nonterminal",
                                name = Text::quoted(rest.split([' ', ',']).next().unwrap_or(rest))
                            ));
                        }
                    }
                }
                app.model.document.workbook.order = order;
                app.history.clear();
                app.changed();
            },
        ));
    }

    pub(super) fn take_result(&mut self) {
        let result = self
            .model
            .transformed()
            .filter(|_| self.model.steps_change_it() == Some(true));
        let Some(text) = result.map(|result| notation::print(&result.analysis.grammar)) else {
            return self.say(msg!("edit-steps-no-change"));
        };
        self.model.forget_flags();
        self.editor.field.select_all();
        self.editor.field.insert(&text);
        self.editor.field.jump(0, 0);
        self.edited();
        self.model.version = Version::Written;
        self.switch_to(Tab::Editor);
        self.say(msg!(
            "edit-steps-result-taken",
            key = self.keymap.name(Command::Undo)
        ));
    }
}
