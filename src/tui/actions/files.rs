//! Opening and saving.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use parsewalk::notation;

use crate::report::exercises::Exercise;
use crate::report::methods::Method;
use crate::report::text::{Text, text};
use crate::report::words::{Phrase, msg, sentences};
use crate::store::recovery::Unsaved;
use crate::store::{Document, Origin, SaveConsent, StoreError, examples};
use crate::tui::App;
use crate::tui::app::Screens;
use crate::tui::dialogs::{DialogAction, Entry, Menu, Prompt};
use crate::tui::keymap::Command;
use crate::tui::model::Model;
use crate::tui::tabs::Tab;
use crate::tui::tabs::editor::Editor;

/// A folder lists this many of its entries.
const MOST_FILES: usize = 2000;

pub(super) type OnPathChosen = Rc<dyn Fn(&mut App, &Path)>;

/// A typed path, with `~/` for the home folder. `-` would wait on the terminal, so it is a file.
pub(super) fn typed_path(text: &str) -> PathBuf {
    match (text.trim(), std::env::home_dir()) {
        ("-", _) => "./-".into(),
        (path, Some(home)) if path.starts_with("~/") => home.join(&path[2..]),
        (path, _) => path.into(),
    }
}

/// The files and folders of a folder. Picking a folder lists it in turn.
fn listing(title: Phrase, folder: &Path, take: &OnPathChosen) -> Vec<Entry> {
    let found = std::fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .take(MOST_FILES)
        .map(|entry| entry.file_name());
    let visible = found
        .filter(|name| !name.as_encoded_bytes().starts_with(b"."))
        .chain(["..".into()]);
    let mut paths: Vec<_> = visible
        .map(|name| (folder.join(&name).is_dir(), name))
        .collect();
    paths.sort();
    let entry = |(is_folder, name): (bool, std::ffi::OsString)| {
        let (path, take) = (
            folder.strip_prefix(".").unwrap_or(folder).join(&name),
            take.clone(),
        );
        let label = text!(
            "{}{}",
            Text::quoted(&name.to_string_lossy()),
            if is_folder { "/" } else { "" }
        );
        Entry::new(label, move |app| app.pick_path(title, &path, take.clone()))
    };
    paths.into_iter().map(entry).collect()
}

/// The examples, and the files here; a path may also be typed.
pub(super) fn grammar_menu(title: Phrase, first: Vec<Entry>, take: OnPathChosen) -> Menu {
    let example = |example: &'static examples::Example| {
        let (workbook, take) = (example.workbook(), take.clone());
        Entry::new(workbook.title, move |app| {
            take(app, Path::new(&format!("example:{}", example.name)))
        })
        .detail(workbook.teaches)
    };
    let browse = take.clone();
    let files = Entry::new(msg!("opening-file"), move |app| {
        app.pick_path(title, Path::new("."), browse.clone())
    })
    .detail(msg!("opening-file-detail"));
    let here = listing(title, Path::new("."), &take)
        .into_iter()
        .map(Entry::only_when_searched);
    let entries = here
        .chain([files])
        .chain(first)
        .chain(examples::ALL.iter().map(example))
        .collect();
    let menu = Menu::new(title, entries).inviting(msg!("opening-invitation"));
    with_typed_path(menu, title, PathBuf::new(), take)
}

fn with_typed_path(menu: Menu, title: Phrase, folder: PathBuf, take: OnPathChosen) -> Menu {
    menu.or_else(move |typed| {
        let (path, take) = (folder.join(typed_path(typed)), take.clone());
        Entry::new(
            msg!("opening-path", path = Text::quoted(typed)),
            move |app| app.pick_path(title, &path, take.clone()),
        )
    })
}

impl App {
    /// The document's name without its folder.
    pub(in crate::tui) fn short_name(&self) -> String {
        match (
            &self.model.document.origin,
            self.known_path().and_then(Path::file_name),
        ) {
            (_, Some(name)) => name.to_string_lossy().into_owned(),
            (Origin::Example(name), _) => (*name).to_owned(),
            _ => self.model.document.label(),
        }
    }

    /// Takes a file; a folder is listed, to pick from.
    pub(super) fn pick_path(&mut self, title: Phrase, path: &Path, take: OnPathChosen) {
        if !path.is_dir() {
            // A pipe or a device could keep the app waiting for ever.
            return if path.exists() && !path.is_file() {
                self.say(msg!(
                    "opening-not-a-file",
                    path = Text::quoted(&path.to_string_lossy())
                ))
            } else {
                take(self, path)
            };
        }
        let place = Text::quoted(
            &path
                .canonicalize()
                .unwrap_or(path.to_owned())
                .to_string_lossy(),
        );
        let menu = Menu::new(title, listing(title, path, &take))
            .asking(place)
            .inviting(msg!("opening-folder-invitation"));
        self.show(with_typed_path(
            menu,
            title,
            path.strip_prefix(".").unwrap_or(path).to_owned(),
            take,
        ));
    }

    /// Does something that drops the text, after asking if that would lose any.
    pub(super) fn unless_unsaved(&mut self, action: impl Fn(&mut App) + 'static) {
        if !self.model.is_unsaved() {
            return action(self);
        }
        let action: DialogAction = Rc::new(action);
        let after_saving = action.clone();
        let entries = vec![
            Entry::new(msg!("saving-changes-save"), move |app| {
                app.save(Some(after_saving.clone()))
            })
            .key('s'),
            Entry::new(msg!("saving-changes-discard"), move |app| {
                app.autosaver.keep_as_discarded(app.model.unsaved(), None);
                action(app)
            })
            .key('d')
            .detail(self.how_to_get_it_back()),
            Entry::new(msg!("saving-changes-keep"), |_| {}).key('c'),
        ];
        self.show(
            Menu::new(msg!("saving-changes-title"), entries).asking(msg!(
                "saving-changes-question",
                name = Text::quoted(&self.short_name())
            )),
        );
    }

    fn open(&mut self, document: Document) {
        self.open_with(document, &notation::Options::default());
    }

    pub(super) fn open_with(&mut self, document: Document, reading: &notation::Options) {
        self.editor = Editor::new(&document.workbook.grammar);
        self.model = Model::new(document, reading, self.end_marker);
        (self.screens, self.new_file_path, self.background_job) = (Screens::default(), None, None);
        self.history.clear();
        self.earlier_steps.clear();
        self.switch_to(self.tab);
        self.changed();
    }

    pub(super) fn open_empty(&mut self) {
        self.open(Document::default());
        self.switch_to(Tab::Editor);
        self.editor.typing = true;
    }

    pub(super) fn read_document(&mut self, path: &Path) -> Option<Document> {
        Document::open(path, None, self.worker.budget())
            .map_err(|error| self.say(error.message()))
            .ok()
    }

    pub(super) fn choose_file(&mut self) {
        let take: OnPathChosen = Rc::new(|app, path| {
            let path = path.to_owned();
            app.unless_unsaved(move |app| {
                app.read_document(&path)
                    .into_iter()
                    .for_each(|document| app.open(document))
            });
        });
        let exercise = Entry::new(msg!("opening-exercise"), App::choose_exercise)
            .detail(msg!("opening-exercise-detail"));
        let unsaved = Entry::new(msg!("opening-unsaved"), App::choose_recovered)
            .detail(msg!("opening-unsaved-detail"));
        self.show(grammar_menu(
            Phrase("opening-title"),
            vec![exercise, unsaved],
            take,
        ));
    }

    fn choose_exercise(&mut self) {
        let entry = |&method: &Method| {
            let detail = if method == Method::Ll1 {
                msg!("opening-exercise-ll1")
            } else {
                msg!("opening-exercise-lr", method)
            };
            let take = move |app: &mut App, number: &str| match number.trim() {
                number if number.is_empty() || number.parse::<u64>().is_ok() => {
                    app.open_exercise(Exercise::new(method, number.parse().ok()))
                }
                other => app.say(msg!("opening-not-a-number", typed = Text::quoted(other))),
            };
            Entry::new(method, move |app| {
                app.show(Prompt::new(
                    msg!("opening-exercise-number"),
                    msg!("opening-exercise-number-help"),
                    "",
                    take,
                ))
            })
            .detail(detail)
        };
        self.show(Menu::new(
            msg!("opening-exercise-title"),
            Method::CLASSES.iter().map(entry).collect(),
        ));
    }

    fn open_exercise(&mut self, exercise: Exercise) {
        self.unless_unsaved(move |app| {
            let mut document = Document::default();
            document.workbook.grammar = notation::print(&exercise.grammar());
            (document.workbook.title, document.workbook.teaches) =
                (exercise.title(), exercise.how_to_repeat().to_string());
            app.open(document);
            app.say(msg!(
                "opening-exercise-opened",
                title = exercise.title(),
                key = app.keymap.name(Command::Practise)
            ));
        });
    }

    /// Where the document was opened from, or is to be saved.
    fn known_path(&self) -> Option<&Path> {
        self.model.document.path().or(self.new_file_path.as_deref())
    }

    /// Saves under the name that the document has, or asks for one. `then` runs once it is saved.
    pub(super) fn save(&mut self, then: Option<DialogAction>) {
        match self.known_path() {
            Some(path) => self.save_to(path.to_owned(), SaveConsent::default(), then),
            None => self.save_as(then),
        }
    }

    pub(super) fn save_as(&mut self, then: Option<DialogAction>) {
        let help = msg!("saving-as-help");
        let suggestion = self.known_path().map_or("grammar.txt".to_owned(), |path| {
            path.to_string_lossy().into_owned()
        });
        self.show(Prompt::new(
            msg!("saving-as-title"),
            help,
            &suggestion,
            move |app, name| match name.trim() {
                "" => app.say(msg!("saving-empty-name")),
                name => app.save_to(typed_path(name), SaveConsent::default(), then.clone()),
            },
        ));
    }

    fn save_to(&mut self, path: PathBuf, consent: SaveConsent, then: Option<DialogAction>) {
        let mut document = self.model.document.clone();
        if !self.model.is_own_grammar() {
            (
                document.workbook.title,
                document.workbook.teaches,
                document.workbook.inputs,
            ) = Default::default();
        }
        let inputs = &mut document.workbook.inputs;
        if let Some(typed) = self
            .screens
            .parse
            .input
            .as_deref()
            .filter(|&typed| typed.len() < 100_000 && inputs.iter().all(|own| own != typed))
        {
            inputs.insert(0, typed.to_owned());
        }
        let overwritten = consent
            .overwrite
            .then(|| Document::open(&path, None, self.worker.budget()).ok())
            .flatten();
        let error = match document.save(&path, consent) {
            Err(error) => error,
            Ok(()) => {
                if let Some(document) = overwritten {
                    self.autosaver.keep_as_discarded(
                        Unsaved {
                            document,
                            ..Unsaved::default()
                        },
                        None,
                    );
                }
                (self.model.document, self.new_file_path) = (document, None);
                self.model.mark_saved();
                self.changed();
                self.autosave_now();
                self.say(msg!(
                    "saving-done",
                    file = Text::quoted(&self.model.document.label())
                ));
                return then.into_iter().for_each(|action| action(self));
            }
        };
        let after_renaming = then.clone();
        let again = |consent| move |app: &mut App| app.save_to(path.clone(), consent, then.clone());
        let insist = match error {
            StoreError::Exists { .. } | StoreError::ChangedOnDisk { .. } => Entry::new(
                msg!("saving-overwrite"),
                again(SaveConsent {
                    overwrite: true,
                    ..consent
                }),
            )
            .key_then_enter('o'),
            StoreError::Unencodable { .. } => Entry::new(
                msg!("saving-in-utf8"),
                again(SaveConsent {
                    utf8: true,
                    ..consent
                }),
            )
            .key('u'),
            _ => {
                let way_out = match self
                    .keymap
                    .keys(Command::SaveAs, self.offers().typing)
                    .next()
                {
                    Some(key) => msg!("saving-elsewhere-by-key", key = key.to_string()),
                    None => msg!("saving-elsewhere"),
                };
                return self.say(sentences([error.message(), way_out]));
            }
        };
        let entries = vec![
            Entry::new(msg!("saving-other-name"), move |app| {
                app.save_as(after_renaming.clone())
            })
            .key('a'),
            insist,
            Entry::new(msg!("saving-give-up"), |_| {}).key('c'),
        ];
        self.show(Menu::new(msg!("saving-not-yet"), entries).asking(error.message()));
    }
}
