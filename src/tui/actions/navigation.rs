//! Going between tabs and panes, following reasons, and coming back.

use std::sync::Arc;

use crate::report::methods::Method;
use crate::report::text::Text;
use crate::report::topics::{Place, Selection};
use crate::report::why::Fact;
use crate::report::words::msg;
use crate::tui::App;
use crate::tui::dialogs::{ConflictView, Prompt};
use crate::tui::keymap::Command;
use crate::tui::model::Version;
use crate::tui::tabs::ll::LlTable;
use crate::tui::tabs::lr::{LrItems, View};
use crate::tui::tabs::topic::TopicView;
use crate::tui::tabs::{Tab, sets};
use crate::tui::widgets::Stepper;

const LONGEST_HISTORY: usize = 1000;

/// A place to come back to: the tab, and the cursors that following may move.
pub struct HistoryEntry {
    tab: Tab,
    version: Version,
    transforms: Stepper,
    sets: sets::Cursor,
    ll: LlTable,
    lr: LrItems,
    /// A conflict's example takes the place of the input and the method.
    parse: (Option<Arc<str>>, Option<Method>),
    topic: Option<(Selection, Place)>,
}

/// What Enter does, for the hint line.
pub fn label(target: Fact, from: Tab) -> Text {
    match target {
        Fact::Conflict(..) => msg!("app-hint-examples"),
        Fact::Production(_) => msg!("app-hint-rule"),
        Fact::LlCell(..) | Fact::LrCell(..) => msg!("app-hint-cell"),
        Fact::Item(..) if from == Tab::Lr => msg!("app-hint-follow"),
        Fact::Item(..) | Fact::Set(_) => msg!("app-hint-why"),
    }
}

impl App {
    /// Going to a tab by its key begins a new trail.
    pub(in crate::tui) fn pick_tab(&mut self, tab: Tab) {
        if tab != self.tab {
            self.history.clear();
        }
        self.switch_to(tab);
    }

    pub(super) fn switch_to(&mut self, tab: Tab) {
        self.editor.typing &= tab == Tab::Editor;
        (self.tab, self.why.picked, self.playing) = (tab, None, None);
    }

    pub(super) fn switch_version(&mut self) {
        self.model.version = if self.model.version == Version::Written {
            Version::Transformed
        } else {
            Version::Written
        };
        let unchanged = self.model.steps_change_it() == Some(false);
        match (self.model.version, self.tab) {
            (Version::Transformed, _) if unchanged => self.say(msg!("shown-unchanged")),
            (Version::Transformed, Tab::Editor | Tab::Transforms) => {
                self.say(msg!("shown-transformed"))
            }
            (Version::Written, Tab::Editor | Tab::Transforms) => self.say(msg!("shown-as-written")),
            _ => {}
        }
    }

    pub(super) fn next_pane(&mut self) {
        if self.why.picked.take().is_none()
            && !self
                .screen_mut()
                .is_some_and(|(screen, _)| screen.next_pane())
        {
            self.why.picked = Some(0);
        }
    }

    pub(super) fn pick_reason(&mut self, command: Command) {
        let moved = |picked| {
            self.why
                .scroll
                .moved(picked, self.why.reasons.len(), command)
        };
        self.why.picked = self
            .why
            .picked
            .filter(|_| command != Command::Cancel)
            .map(moved);
    }

    /// Where the tab itself sends Enter.
    pub(in crate::tui) fn tab_target(&self) -> Option<Fact> {
        self.screen().and_then(|(screen, cx)| screen.target(&cx))
    }

    /// Where Enter leads.
    pub(super) fn target(&self) -> Option<Fact> {
        match self.why.picked {
            Some(picked) => self.why.reasons.get(picked)?.rests_on,
            None => self
                .tab_target()
                .or_else(|| self.why.reasons.iter().find_map(|reason| reason.rests_on)),
        }
    }

    pub(super) fn follow(&mut self) {
        let walks = self.tab == Tab::Lr
            && self.topic().is_none()
            && self.screens.lr.follows_edge()
            && self.why.picked.is_none();
        if let Some(fact) = self.target() {
            self.go(fact);
            if walks && self.tab == Tab::Lr {
                self.screens.lr.view = View::Automaton;
            }
        }
    }

    pub(super) fn remember(&mut self) {
        let screens = &self.screens;
        let (transforms, sets) = (screens.transforms.stepper, screens.sets.cursor);
        self.history.push(HistoryEntry {
            tab: self.tab,
            version: self.model.version,
            transforms,
            sets,
            ll: screens.ll.clone(),
            lr: screens.lr.clone(),
            parse: (screens.parse.input.clone(), screens.parse.method),
            topic: self.topic().map(|view| (view.selection, view.place())),
        });
        self.history
            .drain(..self.history.len().saturating_sub(LONGEST_HISTORY));
    }

    pub(super) fn go(&mut self, fact: Fact) {
        let Some(analysis) = self.model.analysis().cloned() else {
            return;
        };
        if !matches!(fact, Fact::Conflict(..)) {
            self.remember();
        }
        let tab = match fact {
            Fact::Conflict(method, index) => {
                return self.show(ConflictView::new(analysis, method, index));
            }
            Fact::Production(id) => match analysis.grammar[id].span {
                Some(span) => {
                    self.editor.show(span, &self.model);
                    Tab::Editor
                }
                None => {
                    self.screens
                        .transforms
                        .show_rule(&analysis.grammar.rule(id), &self.model);
                    Tab::Transforms
                }
            },
            Fact::Set(fact) => {
                self.screens.sets.show(fact, &analysis);
                Tab::Sets
            }
            Fact::LlCell(row, column) => {
                self.screens.ll.show(row, column);
                Tab::Ll1
            }
            Fact::LrCell(method, state, column) => {
                self.screens.lr.show_cell(method, state, column, &analysis);
                Tab::Lr
            }
            Fact::Item(method, state, item, lookahead) => {
                self.screens
                    .lr
                    .show_item(method, state, item, lookahead, &analysis);
                Tab::Lr
            }
        };
        self.switch_to(tab);
        self.close_topic();
    }

    pub(super) fn come_back(&mut self) {
        let Some(entry) = self.history.pop() else {
            return;
        };
        self.switch_to(entry.tab);
        self.model.version = entry.version;
        let screens = &mut self.screens;
        if let Some((selection, place)) = entry.topic {
            screens.topic = Some(TopicView::new(selection, place));
        }
        (screens.parse.input, screens.parse.method) = entry.parse;
        (
            screens.transforms.stepper,
            screens.sets.cursor,
            screens.ll,
            screens.lr,
        ) = (entry.transforms, entry.sets, entry.ll, entry.lr);
    }

    pub(super) fn ask_search(&mut self) {
        let help = match self.tab {
            _ if self.topic().is_some() => msg!("search-in-topic"),
            Tab::Editor => msg!("search-in-editor"),
            Tab::Transforms => msg!("search-in-transforms"),
            Tab::Sets => msg!("search-in-sets"),
            Tab::Ll1 => msg!("search-in-ll1"),
            Tab::Lr => msg!("search-in-lr"),
            Tab::Parse => msg!("search-in-parse"),
        };
        self.show(Prompt::new(
            msg!("search-title"),
            help,
            &self.last_search.clone(),
            |app, query| {
                app.last_search = query.trim().to_owned();
                let query = app.last_search.clone();
                let found = match app.screen_mut() {
                    _ if query.is_empty() => Some(()),
                    Some((screen, cx)) => screen.search(&query, &cx),
                    None => app.editor.search(&query),
                };
                if found.is_none() {
                    app.say(msg!("search-no-match", query = Text::quoted(&query)));
                }
            },
        ));
    }
}
