//! What each command does.

mod export;
mod files;
mod inputs;
mod navigation;
mod palette;
mod recovery;
mod steps;
mod study;
mod topics;
mod typing;
mod voice;

use std::time::{Duration, Instant};

use parsewalk::budget::Budget;
use strum::IntoEnumIterator;

pub use self::navigation::HistoryEntry;
use super::App;
use super::app::{Request, SPEEDS};
use super::dialogs::Help;
use super::keymap::{Command, Offers};
use super::model::Version;
use super::tabs::Tab;
use super::tabs::topic::TopicView;
use super::worker::Job;
use crate::report::text::Text;
use crate::report::topics::Takes;
use crate::report::words::{Phrase, msg};
use crate::store::ENCODING_GUESS;

type Completion = Box<dyn FnOnce(&mut App) + Send>;

/// Work that the user asked for once, such as an export, and what to do with its result.
pub struct BackgroundJob {
    what: Phrase,
    job: Job<Completion>,
}

impl App {
    pub(super) fn offer_on_tab(&self, offers: &mut Offers) {
        offers
            .hint_if(
                self.long_work().is_some(),
                Command::Cancel,
                msg!("app-hint-cancel"),
            )
            .hint_if(
                self.is_cancelled(),
                Command::Follow,
                msg!("app-hint-begin-again"),
            );
        let following = self
            .target()
            .map(|target| navigation::label(target, self.tab));
        if self.why.picked.is_some() {
            offers
                .hint(Command::Down, msg!("app-hint-pick-a-reason"))
                .moving()
                .hint_if(
                    following.is_some(),
                    Command::Follow,
                    following.unwrap_or_default(),
                )
                .hint(Command::Cancel, msg!("app-hint-back-to-the-tab"));
        } else if let Some((screen, cx)) = self.screen() {
            screen.offer(offers, &cx);
            // Going on and coming back are what set this app apart, so they come near the front.
            let mut ways = Offers::default();
            ways.hint_if(
                following.is_some(),
                Command::Follow,
                following.unwrap_or_default(),
            )
            .hint_if(
                !self.history.is_empty(),
                Command::Back,
                msg!("app-hint-back"),
            );
            let front = if self.tab == Tab::Parse || self.topic().is_some() {
                6
            } else {
                1
            };
            let at = offers
                .list
                .iter()
                .enumerate()
                .filter(|(_, offer)| offer.label.is_some())
                .nth(front)
                .map_or(offers.list.len(), |(index, _)| index);
            offers.list.splice(at..at, ways.list);
        } else if self.tab == Tab::Editor {
            offers.hint_if(
                !self.history.is_empty() && !self.editor.typing,
                Command::Back,
                msg!("app-hint-back"),
            );
            self.editor
                .offer(offers, &self.model, !self.history.is_empty());
        }
        offers.hint_if(
            self.tab == Tab::Transforms && !self.earlier_steps.is_empty(),
            Command::Undo,
            msg!("app-hint-undo"),
        );
        if !offers.typing {
            offers
                .hint(Command::Classes, msg!("app-hint-classes"))
                .hint(Command::Export, msg!("app-hint-export"))
                .hint(Command::Topics, msg!("topic-hint-more"))
                .hint(Command::Search, msg!("app-hint-search"))
                .hint(Command::Pane, msg!("app-hint-pane"));
            offers.hint(
                Command::Grammar,
                if self.model.version == Version::Written {
                    msg!("app-hint-transformed")
                } else {
                    msg!("app-hint-as-written")
                },
            );
            offers
                .quiet(&[
                    Command::NextTab,
                    Command::PreviousTab,
                    Command::Back,
                    Command::Compare,
                ])
                .hint(Command::Palette, msg!("app-hint-commands"))
                .hint(Command::Quit, msg!("app-hint-quit"));
        }
        offers
            .quiet(&Vec::from_iter(Tab::iter().map(Tab::command)))
            .quiet(&[
                Command::New,
                Command::Open,
                Command::Save,
                Command::SaveAs,
                Command::Palette,
                Command::Topics,
                Command::Help,
                Command::Language,
                Command::Style,
            ]);
    }

    pub(super) fn update(&mut self, command: Command) {
        let was_playing = self.playing.take();
        match command {
            Command::Redraw => return self.requests.push(Request::Redraw),
            Command::Suspend => return self.requests.push(Request::Suspend),
            _ => {}
        }
        if let Some(dialog) = &mut self.dialog {
            let mut own = Offers::default();
            dialog.offer(&mut own);
            if own.has(command) {
                let reply = dialog.update(command);
                return self.answer(reply);
            }
            self.dialog = None;
        }
        if let Some(tab) = Tab::iter().find(|tab| tab.command() == command) {
            return self.pick_tab(tab);
        }
        match command {
            Command::NextTab => self.pick_tab(self.tab.next()),
            Command::PreviousTab => self.pick_tab(self.tab.previous()),
            Command::Quit => self.unless_unsaved(|app| app.requests.push(Request::Quit)),
            Command::Help => self.help(),
            Command::Palette => self.show_palette(),
            Command::Topics => self.choose_topic(),
            Command::Language => self.next_language(),
            Command::Style => self.next_style(),
            Command::New => self.unless_unsaved(App::open_empty),
            Command::Open => self.choose_file(),
            Command::Save => self.save(None),
            Command::SaveAs => self.save_as(None),
            Command::Export => self.choose_export(),
            Command::Compare => self.choose_grammar_to_compare(),
            Command::Classes => self.show_classes(),
            Command::Practise => self.practise(),
            Command::Search => self.ask_search(),
            Command::Grammar => self.switch_version(),
            Command::Pane => self.next_pane(),
            Command::Back => self.come_back(),
            Command::Cancel if self.long_work().is_some() => self.cancel(),
            Command::Follow if self.is_cancelled() => {
                self.model.retry();
                self.screens.parse.task.retry();
                self.screens
                    .topic
                    .iter_mut()
                    .for_each(|view| view.task.retry());
            }
            Command::Follow
                if self
                    .topic()
                    .and_then(TopicView::suggested_transform)
                    .is_some() =>
            {
                self.transform_for_topic()
            }
            Command::Cancel
                if self.why.picked.is_none() && self.topic().is_some_and(TopicView::is_idle) =>
            {
                self.close_topic()
            }
            Command::Follow if self.tab != Tab::Editor => self.follow(),
            Command::Play if was_playing.is_none() => self.play(),
            Command::Play => {}
            Command::Faster | Command::Slower => {
                self.speed = if command == Command::Faster {
                    self.speed + 1
                } else {
                    self.speed.saturating_sub(1)
                }
                .min(SPEEDS.len() - 1);
                self.playing =
                    was_playing.map(|_| Instant::now() + Duration::from_millis(SPEEDS[self.speed]));
                self.say(msg!(
                    "app-speed",
                    speed = self.speed + 1,
                    fastest = SPEEDS.len(),
                    seconds = (SPEEDS[self.speed] as f64 / 1000.0).to_string()
                ));
            }
            Command::Undo if self.tab == Tab::Transforms => self.undo_steps(),
            Command::Undo | Command::Redo => {
                let field = &mut self.editor.field;
                let has_changed = if command == Command::Undo {
                    field.undo()
                } else {
                    field.redo()
                };
                if has_changed {
                    self.edited();
                }
            }
            Command::AnswerYes | Command::AnswerNo => self.answer_question(command),
            Command::Input
                if self
                    .topic()
                    .is_some_and(|view| view.selection.topic.takes == Takes::Prefix) =>
            {
                self.ask_prefix()
            }
            Command::Input if self.tab == Tab::Parse => self.ask_input(),
            Command::Samples => self.choose_input(),
            Command::AddStep | Command::RemoveStep | Command::RaiseStep | Command::LowerStep => {
                self.edit_steps(command)
            }
            Command::Order => self.ask_order(),
            Command::ToEditor => self.take_result(),
            _ if self.why.picked.is_some() => self.pick_reason(command),
            _ if self.tab == Tab::Editor => self.editor.update(command, &self.model),
            _ => self
                .screen_mut()
                .into_iter()
                .for_each(|(screen, cx)| screen.update(command, &cx)),
        }
        if command == Command::Method {
            self.share_method();
        }
    }

    /// Writes the directive that answers the reader's question.
    fn answer_question(&mut self, answer: Command) {
        let Some(guess) = self.editor.question(&self.model).cloned() else {
            return;
        };
        let directive = if answer == Command::AnswerYes {
            &guess.instead[0]
        } else {
            &guess.confirm
        };
        let changes_encoding = guess.name == ENCODING_GUESS && answer == Command::AnswerYes;
        match changes_encoding
            .then(|| self.model.document.change_to_other_encoding())
            .flatten()
        {
            Some(text) => {
                self.editor.field.select_all();
                self.editor.field.insert(&format!("{directive}\n{text}"));
            }
            None => self.editor.write_on_top(directive),
        }
        self.edited();
        self.say(msg!(
            "app-directive-written",
            directive = Text::quoted(directive),
            key = self.key_for(Command::Undo)
        ));
    }

    /// The name of a key that runs a command now, whether or not the Editor is typing.
    fn key_for(&self, command: Command) -> String {
        self.keymap
            .keys(command, self.editor.typing)
            .next()
            .map_or_else(|| self.keymap.name(command), |key| key.to_string())
    }

    fn help(&mut self) {
        let offers = self.offers_typing_or_not();
        self.show(Help::new(self.tab.title(), &offers, &self.keymap));
    }

    /// The commands that work now, and then those that work once the typing has stopped.
    fn offers_typing_or_not(&mut self) -> Offers {
        let mut offers = self.offers();
        let typing = std::mem::take(&mut self.editor.typing);
        offers.list.extend(self.offers().list);
        self.editor.typing = typing;
        offers
    }

    /// From the last step, playing begins again.
    fn play(&mut self) {
        let Some((screen, cx)) = self.screen_mut() else {
            return;
        };
        if screen.stepper().is_some_and(|stepper| stepper.is_last()) {
            screen.update(Command::First, &cx);
            self.playing = Some(Instant::now() + Duration::from_millis(SPEEDS[self.speed]));
        } else {
            self.play_step(Instant::now());
        }
    }

    pub(super) fn play_step(&mut self, now: Instant) {
        self.screen_mut()
            .into_iter()
            .for_each(|(screen, cx)| screen.update(Command::Right, &cx));
        self.sync();
        let goes_on = self
            .screen()
            .and_then(|(screen, _)| screen.stepper())
            .is_some_and(|stepper| !stepper.is_last());
        let waits =
            self.tab == Tab::Parse && self.topic().is_none() && self.screens.parse.is_at_stop();
        self.playing = (goes_on && !waits).then(|| now + Duration::from_millis(SPEEDS[self.speed]));
    }

    /// Does work in the background, and then what that work returns.
    fn run_in_background<S: FnOnce(&mut App) + Send + 'static>(
        &mut self,
        what: Phrase,
        work: impl FnOnce(&Budget) -> S + Send + 'static,
    ) {
        self.background_job = Some(BackgroundJob {
            what,
            job: self
                .worker
                .start(|budget| Box::new(work(budget)) as Completion),
        });
    }

    pub(super) fn finish_background_job(&mut self) {
        if let Some(completion) = self.background_job.as_ref().and_then(|job| job.job.take()) {
            self.background_job = None;
            completion(self);
        }
    }

    /// Work that has gone on long enough to be shown, and to be cancelled.
    pub(super) fn long_work(&self) -> Option<Text> {
        let job = self
            .background_job
            .as_ref()
            .and_then(|job| job.job.progress().map(|_| job.what.into()));
        let parsing = || {
            self.screens
                .parse
                .task
                .progress()
                .map(|done| msg!("work-parsing", count = done))
        };
        job.or_else(parsing)
            .or_else(|| self.topic()?.task.progress().map(|_| msg!("tab-working")))
            .or_else(|| self.model.long_work())
            .filter(|_| self.dialog.is_none() && !self.editor.typing)
    }

    fn cancel(&mut self) {
        if self.background_job.take().is_none() {
            self.model.cancel();
            self.screens.parse.task.cancel();
            self.screens
                .topic
                .iter_mut()
                .for_each(|view| view.task.cancel());
        }
    }

    /// Whether the tab lacks its content because work was cancelled.
    fn is_cancelled(&self) -> bool {
        let own = match self.topic() {
            Some(view) => view.task.is_cancelled(),
            None => self.tab == Tab::Parse && self.screens.parse.task.is_cancelled(),
        };
        self.tab != Tab::Editor && self.why.reasons.is_empty() && (own || self.model.is_cancelled())
    }
}
