//! The app's state, and how events and time change it.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind};
use parsewalk::transform::Step;

use super::actions::{BackgroundJob, HistoryEntry};
use super::autosaver::Autosaver;
use super::dialogs::{Dialog, Reply};
use super::input::Input;
use super::keymap::{Command, Keymap, Offers, key_behind};
use super::model::Model;
use super::tabs::editor::Editor;
use super::tabs::ll::LlTable;
use super::tabs::lr::LrItems;
use super::tabs::parse::Parse;
use super::tabs::sets::Sets;
use super::tabs::topic::TopicView;
use super::tabs::transforms::Transforms;
use super::tabs::{Context, Screen, Tab};
use super::theme::Theme;
use super::widgets::Scroll;
use super::worker::Worker;
use super::{Message, Start, frame};
use crate::report::methods::Method;
use crate::report::names::EndMarker;
use crate::report::text::{Mark, Text};
use crate::report::topics::{Selection, phrases};
use crate::report::why::Reason;
use crate::report::words::{msg, sentences};
use crate::store::recovery::Recovery;
use crate::store::{Document, examples};

/// Milliseconds a step, from the slowest.
pub const SPEEDS: [u64; 7] = [3000, 1500, 800, 400, 200, 80, 25];
/// Unsaved text is kept this long after the first edit that is not kept yet.
const AUTOSAVE_AFTER: Duration = Duration::from_millis(400);
/// How often progress is shown.
const PROGRESS_EVERY: Duration = Duration::from_millis(250);

/// What only the event loop can do.
pub enum Request {
    Quit,
    Suspend,
    Redraw,
    Copy(Vec<u8>),
}

/// The tabs that show an analysis.
#[derive(Default)]
pub struct Screens {
    pub transforms: Transforms,
    pub sets: Sets,
    pub ll: LlTable,
    pub lr: LrItems,
    pub parse: Parse,
    /// It takes the place of its tab's own view.
    pub topic: Option<TopicView>,
    /// For the topic of viable prefixes.
    pub prefix: Option<Arc<str>>,
}

/// The explanation of what is under the cursor.
#[derive(Default)]
pub struct Why {
    pub reasons: Vec<Reason>,
    /// The reason under the cursor, while the pane has the keyboard.
    pub picked: Option<usize>,
    pub scroll: Scroll,
}

pub struct App {
    pub model: Model,
    pub worker: Worker,
    pub keymap: Keymap,
    pub theme: Theme,
    pub end_marker: EndMarker,
    pub tab: Tab,
    pub editor: Editor,
    pub screens: Screens,
    pub why: Why,
    pub dialog: Option<Box<dyn Dialog>>,
    /// Shown until the next key.
    pub message: Option<Text>,
    /// Where Backspace goes.
    pub history: Vec<HistoryEntry>,
    /// The lists of transforms that Undo brings back, the newest last.
    pub earlier_steps: Vec<Vec<Step>>,
    pub background_job: Option<BackgroundJob>,
    pub last_search: String,
    /// The paste that waits for the user to say where it goes.
    pub unplaced_paste: String,
    /// When Play takes its next step.
    pub playing: Option<Instant>,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// Where a new grammar is to be saved.
    pub new_file_path: Option<PathBuf>,
    pub autosaver: Autosaver,
    autosave_at: Option<Instant>,
    pub requests: Vec<Request>,
}

impl App {
    pub fn new(start: Start, wake: Sender<Message>, recovery: Option<Recovery>) -> Self {
        let Start {
            document,
            new_file_path,
            tab,
            method,
            topic,
            input,
            reading,
            budget,
            settings,
            look,
            warning,
        } = start;
        let document = document.unwrap_or_else(|| Document::from(&examples::ALL[0]));
        let mut app = Self {
            editor: Editor::new(&document.workbook.grammar),
            model: Model::new(document, &reading, settings.end_marker),
            worker: Worker::new(budget, wake),
            keymap: Keymap::new(&settings.keys),
            theme: Theme::new(look, settings.ambiguous_wide, settings.colors),
            end_marker: settings.end_marker,
            tab: tab.unwrap_or(if input.is_some() {
                Tab::Parse
            } else {
                Tab::Editor
            }),
            screens: Screens::default(),
            why: Why::default(),
            dialog: None,
            message: warning,
            history: Vec::new(),
            earlier_steps: Vec::new(),
            background_job: None,
            last_search: String::new(),
            unplaced_paste: String::new(),
            playing: None,
            speed: 2,
            new_file_path,
            autosaver: Autosaver::new(recovery),
            autosave_at: None,
            requests: Vec::new(),
        };
        app.editor.typing = app.tab == Tab::Editor;
        app.screens.parse.input = input.map(Into::into);
        app.set_method(method);
        topic
            .into_iter()
            .for_each(|selection| app.open_topic(selection));
        app.offer_recovery();
        app.sync();
        app
    }

    pub fn show(&mut self, dialog: impl Dialog + 'static) {
        self.dialog = Some(Box::new(dialog));
    }

    pub fn say(&mut self, message: impl Into<Text>) {
        self.message = Some(message.into());
    }

    /// Adds to the message, where several things may have to be said at once.
    pub fn say_also(&mut self, message: impl Into<Text>) {
        self.message = Some(sentences(
            self.message.take().into_iter().chain([message.into()]),
        ));
    }

    /// Parse and LR Items share their method. LR Items keeps its own only while Parse has one that
    /// is not LR.
    pub fn set_method(&mut self, method: Option<Method>) {
        self.screens.parse.method = method;
        if let Some(Method::Lr(method)) = method {
            self.screens.lr.chosen = Some(method);
        }
    }

    /// Gives the method that this tab has just chosen to the other tab.
    pub fn share_method(&mut self) {
        let Screens { lr, parse, .. } = &self.screens;
        self.set_method(if self.tab == Tab::Lr {
            lr.chosen.map(Method::Lr)
        } else {
            parse.method
        });
    }

    /// The tab's screen and what it may look at, unless it is the Editor or there is no grammar to
    /// show.
    pub fn screen(&self) -> Option<(&dyn Screen, Context<'_>)> {
        let screen: &dyn Screen = match (self.tab, &self.screens.topic) {
            (tab, Some(view)) if view.tab() == tab => view,
            (Tab::Editor, _) => return None,
            (Tab::Transforms, _) => &self.screens.transforms,
            (Tab::Sets, _) => &self.screens.sets,
            (Tab::Ll1, _) => &self.screens.ll,
            (Tab::Lr, _) => &self.screens.lr,
            (Tab::Parse, _) => &self.screens.parse,
        };
        let focused = self.dialog.is_none() && self.why.picked.is_none();
        Some((
            screen,
            context(&self.model, &self.worker, &self.keymap, self.tab, focused)?,
        ))
    }

    pub fn screen_mut(&mut self) -> Option<(&mut dyn Screen, Context<'_>)> {
        let screen: &mut dyn Screen = match (self.tab, &mut self.screens.topic) {
            (tab, Some(view)) if view.tab() == tab => view,
            (Tab::Editor, _) => return None,
            (Tab::Transforms, _) => &mut self.screens.transforms,
            (Tab::Sets, _) => &mut self.screens.sets,
            (Tab::Ll1, _) => &mut self.screens.ll,
            (Tab::Lr, _) => &mut self.screens.lr,
            (Tab::Parse, _) => &mut self.screens.parse,
        };
        Some((
            screen,
            context(&self.model, &self.worker, &self.keymap, self.tab, true)?,
        ))
    }

    /// Takes in finished work, starts what is due, and brings all that is derived up to date.
    pub fn sync(&mut self) {
        self.finish_background_job();
        self.model.sync(
            &self.worker,
            self.screens.lr.chosen.filter(|_| self.tab == Tab::Lr),
        );
        if self.tab != Tab::Parse || self.topic().is_some() {
            self.screens.parse.task.abandon();
        }
        self.give_topic_its_text();
        if let Some((screen, cx)) = self.screen_mut() {
            screen.sync(&cx);
        }
        if std::mem::take(&mut self.screens.parse.input_is_sentential_form) {
            self.open_topic(Selection::of(&phrases::TOPIC));
            return self.sync();
        }
        if let Some(dialog) = &mut self.dialog {
            dialog.sync(&self.worker);
        }
        self.why.reasons = match self.screen() {
            Some((screen, cx)) => with_helpers(screen.why(&cx), &cx),
            None if self.tab == Tab::Editor => self.editor.notes(&self.model, &self.keymap),
            None => Vec::new(),
        };
        self.why.picked = self
            .why
            .picked
            .and_then(|picked| Some(picked.min(self.why.reasons.len().checked_sub(1)?)));
        // On a full disk, it must not take the place of the message that saving failed.
        if self.message.is_none()
            && let Some(fault) = self.autosaver.fault()
        {
            self.say(fault.message());
        }
    }

    pub fn receive(&mut self, input: Input) {
        match input {
            Input::Event(event) => return self.handle(event),
            Input::RestOfPaste(text) => self.paste_rest(&text),
            Input::NotUtf8 => self.say(msg!("app-input-not-utf8")),
        }
        self.sync();
    }

    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(key),
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::ScrollUp => self.press(KeyCode::Up.into()),
                MouseEventKind::ScrollDown => self.press(KeyCode::Down.into()),
                MouseEventKind::Down(_) if mouse.row == 0 && self.dialog.is_none() => {
                    frame::tab_at(mouse.column)
                        .into_iter()
                        .for_each(|tab| self.pick_tab(tab))
                }
                _ => {}
            },
            _ => {}
        }
        self.sync();
    }

    pub fn press(&mut self, key: KeyEvent) {
        // Old terminals send Ctrl-H for Backspace.
        let key = if (key.code, key.modifiers) == (KeyCode::Char('h'), KeyModifiers::CONTROL) {
            KeyCode::Backspace.into()
        } else {
            key
        };
        self.message = None;
        let offers = self.offers();
        let key = match key.code {
            KeyCode::Char(c) if !offers.typing => KeyEvent {
                code: KeyCode::Char(key_behind(c)),
                ..key
            },
            _ => key,
        };
        if let Some(command) = self.keymap.dispatch(key.into(), &offers) {
            // `q` only closes a page such as help, but Ctrl-Q and Ctrl-C quit from anywhere.
            if command == Command::Quit && key.modifiers.contains(KeyModifiers::CONTROL) {
                self.dialog = None;
            }
            self.update(command);
        } else if key.modifiers.contains(KeyModifiers::ALT) && matches!(key.code, KeyCode::Char(_))
        {
            // Over a slow line, Esc and the next key arrive together and look like Alt.
            self.press(KeyCode::Esc.into());
            self.sync();
            self.press(KeyEvent::new(key.code, key.modifiers - KeyModifiers::ALT));
        } else if let Some(dialog) = &mut self.dialog {
            let reply = dialog.key(key);
            self.answer(reply);
        } else if offers.typing {
            self.type_key(key);
        } else if matches!(self.tab, Tab::Editor | Tab::Parse)
            && matches!(key.code, KeyCode::Char(_))
        {
            let key = self.keymap.name(Command::Input);
            self.say(match self.tab {
                Tab::Editor => msg!("app-press-to-type", key),
                _ => msg!("app-press-to-type-input", key),
            });
        }
    }

    pub fn answer(&mut self, reply: Reply) {
        if !matches!(reply, Reply::Stay) {
            self.dialog = None;
        }
        if let Reply::Do(action) = reply {
            action(self);
        }
    }

    /// The commands that work now, the most important first.
    pub fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        match &self.dialog {
            Some(dialog) => dialog.offer(&mut offers),
            None => self.offer_on_tab(&mut offers),
        }
        offers.quiet(&[Command::Redraw, Command::Suspend, Command::Quit]);
        offers
    }

    /// Takes the Editor's text after a change.
    pub fn edited(&mut self) {
        self.model
            .set_text(self.editor.field.text(), self.editor.field.replacements());
        self.editor.untouched = false;
        self.history.clear();
        self.changed();
    }

    /// Notes that what should be kept for recovery is no longer what is.
    pub fn changed(&mut self) {
        self.autosave_at
            .get_or_insert_with(|| Instant::now() + AUTOSAVE_AFTER);
    }

    pub fn autosave_now(&mut self) {
        if self.autosave_at.take().is_some() {
            if self.model.is_unsaved() {
                self.autosaver.keep(self.model.unsaved())
            } else {
                self.autosaver.discard()
            }
        }
    }

    pub fn next_tick(&self) -> Option<Instant> {
        let progress = self
            .worker
            .is_busy()
            .then(|| Instant::now() + PROGRESS_EVERY);
        [self.playing, self.autosave_at, progress]
            .into_iter()
            .flatten()
            .min()
    }

    pub fn tick(&mut self, now: Instant) {
        if self.autosave_at.is_some_and(|due| due <= now) {
            self.autosave_now();
        }
        if self.playing.is_some_and(|due| due <= now) {
            self.play_step(now);
        }
    }
}

/// Adds what the helpers of EBNF that the reasons name stand for.
fn with_helpers(mut reasons: Vec<Reason>, cx: &Context) -> Vec<Reason> {
    const MOST_HELPERS: usize = 4;
    let legend = cx
        .analysis
        .helpers
        .legend(reasons.iter().map(|reason| &reason.text));
    let legend = Text::join(legend.into_iter().take(MOST_HELPERS), "    ");
    reasons.extend((!legend.is_empty()).then(|| Reason::from(legend.marked(Mark::Faint))));
    reasons
}

/// Transforms always starts from the grammar as written.
fn context<'a>(
    model: &'a Model,
    worker: &'a Worker,
    keymap: &'a Keymap,
    tab: Tab,
    focused: bool,
) -> Option<Context<'a>> {
    let analysis = if tab == Tab::Transforms {
        model.written()
    } else {
        model.analysis()
    };
    Some(Context {
        analysis: analysis?,
        model,
        worker,
        keymap,
        focused,
    })
}
