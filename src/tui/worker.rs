//! Work off the drawing thread. Each kind of work has one task, in which the newest request wins.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use parsewalk::budget::Budget;

use super::Message;
use crate::report::words::Voice;

/// Work that ends sooner than this is not worth a word on the screen.
const NOTICEABLE: Duration = Duration::from_millis(200);

pub struct Worker {
    budget: Budget,
    wake: Sender<Message>,
    running: Arc<AtomicUsize>,
    started: AtomicUsize,
}

impl Worker {
    pub fn new(budget: Budget, wake: Sender<Message>) -> Self {
        Self {
            budget,
            wake,
            running: Arc::default(),
            started: AtomicUsize::new(0),
        }
    }

    /// The limits, for quick work on the calling thread.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    pub fn is_busy(&self) -> bool {
        self.running.load(Ordering::Acquire) > 0
    }

    /// How many jobs there have been.
    pub fn started(&self) -> usize {
        self.started.load(Ordering::Relaxed)
    }

    pub fn start<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Budget) -> T + Send + 'static,
    ) -> Job<T> {
        let ((answer, result), budget) = (mpsc::channel(), self.budget.renewed());
        let (own, wake, running) = (budget.clone(), self.wake.clone(), self.running.clone());
        running.fetch_add(1, Ordering::AcqRel);
        self.started.fetch_add(1, Ordering::Relaxed);
        let voice = Voice::current();
        std::thread::spawn(move || {
            voice.adopt();
            let ended = catch_unwind(AssertUnwindSafe(|| _ = answer.send(work(&own))));
            running.fetch_sub(1, Ordering::AcqRel);
            _ = wake.send(if ended.is_ok() {
                Message::Worked
            } else {
                Message::Panicked
            });
        });
        Job {
            budget,
            result,
            since: Instant::now(),
        }
    }
}

/// Work under way. Dropping it cancels the work.
pub struct Job<T> {
    budget: Budget,
    result: Receiver<T>,
    since: Instant,
}

impl<T> Job<T> {
    pub fn take(&self) -> Option<T> {
        self.result.try_recv().ok()
    }

    /// How far the work has come, once it has gone on long enough to be mentioned.
    pub fn progress(&self) -> Option<usize> {
        (self.since.elapsed() > NOTICEABLE).then(|| self.budget.progress())
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.budget.cancel();
    }
}

/// A result that depends on a key, and is worked out again when the key changes.
pub struct Task<K, T> {
    key: Option<K>,
    job: Option<Job<T>>,
    value: Option<T>,
    fresh: bool,
}

impl<K, T> Default for Task<K, T> {
    fn default() -> Self {
        Self {
            key: None,
            job: None,
            value: None,
            fresh: false,
        }
    }
}

impl<K: Clone + PartialEq + Send + 'static, T: Send + 'static> Task<K, T> {
    /// Starts the work if the key is new, and tells whether a result has just come in.
    pub fn want(&mut self, worker: &Worker, key: K, work: fn(K, &Budget) -> T) -> bool {
        if self.key.as_ref() != Some(&key) {
            // The old key may be the last hold on a huge analysis, which is slow to free.
            let outdated = self.key.replace(key.clone());
            self.fresh = false;
            self.job = Some(worker.start(move |budget| {
                drop(outdated);
                work(key, budget)
            }));
        }
        let Some(value) = self.job.as_ref().and_then(Job::take) else {
            return false;
        };
        (self.value, self.job, self.fresh) = (Some(value), None, true);
        true
    }

    pub fn key(&self) -> Option<&K> {
        self.key.as_ref()
    }

    /// The result for the newest key.
    pub fn fresh(&self) -> Option<&T> {
        self.value.as_ref().filter(|_| self.fresh)
    }

    /// The newest result, though the key may have changed since.
    pub fn latest(&self) -> Option<&T> {
        self.value.as_ref()
    }

    pub fn progress(&self) -> Option<usize> {
        self.job.as_ref()?.progress()
    }

    /// Ends the work until the key changes or [`retry`](Self::retry) is called.
    pub fn cancel(&mut self) {
        self.job = None;
    }

    pub fn is_running(&self) -> bool {
        self.job.is_some()
    }

    pub fn is_cancelled(&self) -> bool {
        self.key.is_some() && self.job.is_none() && !self.fresh
    }

    pub fn retry(&mut self) {
        if self.is_cancelled() {
            self.key = None;
        }
    }

    /// Ends work that nobody waits for now; it begins again when it is next wanted.
    pub fn abandon(&mut self) {
        if self.job.take().is_some() {
            self.key = None;
        }
    }
}

/// A key that is equal only to clones of the same `Arc`.
pub struct ByAddress<T: ?Sized>(pub Arc<T>);

impl<T: ?Sized> Clone for ByAddress<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for ByAddress<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
