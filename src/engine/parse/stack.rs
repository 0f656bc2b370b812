//! A parser's working stack, and the watch that sees it going round in a circle.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A stack that can go back to a checkpoint, so that the parser can try a token without harm.
pub(super) struct Stack<T> {
    entries: Vec<T>,
    /// The entries below this are as they were at the checkpoint.
    floor: usize,
    /// Those that were above it, the top first.
    saved: Vec<T>,
}

impl<T: Copy> Stack<T> {
    pub fn new(entries: Vec<T>) -> Self {
        Self { floor: entries.len(), entries, saved: Vec::new() }
    }

    #[inline]
    pub fn push(&mut self, entry: T) {
        self.entries.push(entry);
    }

    #[inline]
    pub fn pop(&mut self, count: usize) {
        let left = self.entries.len() - count;
        while self.floor > left {
            self.floor -= 1;
            self.saved.push(self.entries[self.floor]);
        }
        self.entries.truncate(left);
    }

    #[inline]
    pub fn checkpoint(&mut self) {
        self.floor = self.entries.len();
        self.saved.clear();
    }

    /// Goes back to the checkpoint. What it returns makes [`redo`](Self::redo) undo that.
    pub fn rewind(&mut self) -> (usize, Vec<T>) {
        let undone = (self.floor, self.entries.split_off(self.floor));
        self.entries.extend(self.saved.iter().rev());
        self.checkpoint();
        undone
    }

    pub fn redo(&mut self, (floor, above): (usize, Vec<T>)) {
        self.entries.truncate(floor);
        self.entries.extend(above);
        self.checkpoint();
    }
}

impl<T> std::ops::Deref for Stack<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.entries
    }
}

/// Finds the moment at which a parser that reads nothing is bound to repeat itself: the top of its
/// stack is one that it has seen, and the stack has not been lower since.
pub(super) struct LoopWatch<K> {
    /// How many steps go unwatched after each token, to keep a good parse quick.
    patience: usize,
    idle: usize,
    marks: Vec<(usize, K)>,
    steps: FxHashMap<K, usize>,
}

impl<K: Copy + Eq + Hash> LoopWatch<K> {
    pub fn new(patience: usize) -> Self {
        Self { patience, idle: 0, marks: Vec::new(), steps: FxHashMap::default() }
    }

    #[inline]
    pub fn reset(&mut self) {
        self.idle = 0;
        self.forget_above(0);
    }

    #[inline]
    pub fn forget_above(&mut self, height: usize) {
        while let Some((_, top)) = self.marks.pop_if(|&mut (marked, _)| marked > height) {
            self.steps.remove(&top);
        }
    }

    /// The earlier step that this one repeats.
    #[inline]
    pub fn repeats(&mut self, height: usize, top: K, step: usize) -> Option<usize> {
        self.idle += 1;
        if self.idle <= self.patience {
            return None;
        }
        self.forget_above(height);
        self.marks.push((height, top));
        self.steps.insert(top, step)
    }
}
