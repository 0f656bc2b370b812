//! Choosing a topic, and giving it what it needs.

use std::sync::Arc;

use super::palette::in_english;
use crate::report::topics::{self, Place, Selection, Takes, Topic};
use crate::report::words::msg;
use crate::tui::App;
use crate::tui::dialogs::{Entry, Menu, Prompt};
use crate::tui::model::Version;
use crate::tui::tabs::topic::TopicView;

pub(super) fn entry(topic: &'static Topic) -> Entry {
    Entry::new(topic.name, move |app| app.open_topic(Selection::of(topic)))
        .also_named(in_english(topic.name))
}

impl App {
    /// The topic that is in view.
    pub(in crate::tui) fn topic(&self) -> Option<&TopicView> {
        self.screens
            .topic
            .as_ref()
            .filter(|view| view.tab() == self.tab)
    }

    /// Lists the topics, with those of this tab first.
    pub(super) fn choose_topic(&mut self) {
        let mut all = topics::ALL.to_vec();
        all.sort_by_key(|topic| self.tab != topic.chapter.into());
        self.show(Menu::new(
            msg!("topic-menu"),
            all.into_iter()
                .map(|topic| entry(topic).detail(topic.summary))
                .collect(),
        ));
    }

    pub(in crate::tui) fn open_topic(&mut self, selection: Selection) {
        let view = TopicView::new(selection, Place::default());
        self.pick_tab(view.tab());
        self.screens.topic = Some(view);
    }

    /// Puts the tab's own view back.
    pub(super) fn close_topic(&mut self) {
        self.screens.topic.take_if(|view| view.tab() == self.tab);
    }

    /// Hands the input of the Parse tab, or the prefix, to the topic in view.
    pub(in crate::tui) fn give_topic_its_text(&mut self) {
        let text = match self.topic().map(|view| view.selection.topic.takes) {
            None => {
                return self
                    .screens
                    .topic
                    .iter_mut()
                    .for_each(|view| view.task.abandon());
            }
            Some(Takes::Nothing) => None,
            Some(Takes::Input) => self
                .screen()
                .and_then(|(_, cx)| self.screens.parse.input_in_use(&cx)),
            Some(Takes::Prefix) => self.screens.prefix.clone(),
        };
        self.screens
            .topic
            .iter_mut()
            .for_each(|view| view.text.clone_from(&text));
    }

    pub(super) fn ask_prefix(&mut self) {
        let current = self.screens.prefix.clone().unwrap_or_default();
        let take = |app: &mut App, typed: &str| app.screens.prefix = Some(Arc::from(typed));
        self.show(Prompt::new(
            msg!("topic-prefix-title"),
            msg!("topic-prefix-help"),
            &current,
            take,
        ));
    }

    /// Shows the grammar after the transform that the topic asks for.
    pub(super) fn transform_for_topic(&mut self) {
        let Some(step) = self.topic().and_then(TopicView::suggested_transform) else {
            return;
        };
        let mut steps = if self.model.version == Version::Transformed {
            self.model.steps()
        } else {
            Vec::new()
        };
        if steps.last() == Some(&step) {
            return self.say(msg!("topic-transform-is-no-help"));
        }
        steps.push(step);
        self.set_steps(steps, 0);
        self.model.version = Version::Transformed;
    }
}
