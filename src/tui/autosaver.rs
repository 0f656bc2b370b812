//! Keeps unsaved text in the state folder, on a thread of its own so that a slow disk delays no
//! key.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;
use std::time::Duration;

use crate::report::text::Text;
use crate::report::words::msg;
use crate::store::recovery::{LeftoverText, Recovery, Unsaved};

enum Task {
    Keep(Box<Unsaved>),
    /// Keeps the text of a copy that has ended, and only then removes that copy's file.
    Adopt(Box<Unsaved>, Arc<LeftoverText>),
    /// Keeps a text among the discarded ones, and only then removes the file that it came from, if
    /// any.
    KeepAsDiscarded(Box<Unsaved>, Option<Arc<LeftoverText>>),
    Discard,
    /// Answers once the tasks before it are carried out.
    Flush(Sender<()>),
}

/// Why a text was not kept. The drawing thread words it, since the language may have changed since
/// the start.
pub enum Fault {
    NoFolder,
    Disk(std::io::Error),
}

impl Fault {
    pub fn message(&self) -> Text {
        match self {
            Fault::NoFolder => msg!("restore-no-folder"),
            Fault::Disk(error) => msg!(
                "restore-cannot-keep",
                reason = Text::quoted(&error.to_string())
            ),
        }
    }
}

pub struct Autosaver {
    /// For listing the texts that other copies left.
    pub viewer: Option<Recovery>,
    tasks: Option<Sender<Task>>,
    faults: Receiver<Fault>,
    thread: Option<JoinHandle<()>>,
}

impl Autosaver {
    pub fn new(mut recovery: Option<Recovery>) -> Self {
        let ((tasks, inbox), (report, faults)) = (mpsc::channel(), mpsc::channel());
        let viewer = recovery.as_ref().map(Recovery::viewer);
        let thread = std::thread::spawn(move || {
            recovery.iter().for_each(Recovery::remove_expired);
            let mut told = false;
            for task in inbox {
                let is_discard = matches!(task, Task::Discard);
                let kept = match (task, &mut recovery) {
                    (Task::Flush(done), _) => {
                        _ = done.send(());
                        continue;
                    }
                    (Task::Discard, None) => Ok(()),
                    (_, None) => Err(Fault::NoFolder),
                    (Task::Keep(text), Some(recovery)) => recovery.keep(&text).map_err(Fault::Disk),
                    (Task::KeepAsDiscarded(text, leftover), Some(recovery)) => recovery
                        .keep_discarded(&text)
                        .map_err(Fault::Disk)
                        .map(|()| leftover.iter().for_each(|leftover| leftover.remove())),
                    (Task::Adopt(text, leftover), Some(recovery)) => recovery
                        .keep(&text)
                        .map_err(Fault::Disk)
                        .map(|()| leftover.remove()),
                    (Task::Discard, Some(recovery)) => {
                        recovery.discard();
                        Ok(())
                    }
                };
                // A lasting fault is told once, not after every edit.
                match kept {
                    Ok(()) => told &= is_discard,
                    Err(fault) if !told => told = report.send(fault).is_ok(),
                    Err(_) => {}
                }
            }
        });
        Self {
            viewer,
            tasks: Some(tasks),
            faults,
            thread: Some(thread),
        }
    }

    fn send(&self, task: Task) {
        _ = self.tasks.as_ref().map(|tasks| tasks.send(task));
    }

    pub fn keep(&self, text: Unsaved) {
        self.send(Task::Keep(Box::new(text)));
    }

    pub fn adopt(&self, text: Unsaved, leftover: Arc<LeftoverText>) {
        self.send(Task::Adopt(Box::new(text), leftover));
    }

    pub fn keep_as_discarded(&self, text: Unsaved, leftover: Option<Arc<LeftoverText>>) {
        self.send(Task::KeepAsDiscarded(Box::new(text), leftover));
    }

    pub fn discard(&self) {
        self.send(Task::Discard);
    }

    /// Waits for the disk, but not for one that hangs.
    pub fn flush(&self) {
        let (done, answer) = mpsc::channel();
        self.send(Task::Flush(done));
        _ = answer.recv_timeout(Duration::from_secs(10));
    }

    pub fn fault(&self) -> Option<Fault> {
        self.faults.try_iter().last()
    }
}

/// The last task is done before the process ends.
impl Drop for Autosaver {
    fn drop(&mut self) {
        self.tasks = None;
        _ = self.thread.take().map(JoinHandle::join);
    }
}
