//! A parser's stack that can go back to a checkpoint, so that the parser can try a token first.
//!
//! The plain way copies the stack for each try, which takes as long as the stack is deep. Here only
//! the entries that a try pops are saved.
//!
//! ```text
//!                  entries    untouched    popped
//! checkpoint       a b c d    4
//! pop 2, push x    a b x      2            d c
//! rewind           a b c d    4
//! ```

pub(super) struct Stack<T> {
    entries: Vec<T>,
    /// How many entries, from the bottom, are as they were at the checkpoint.
    untouched: usize,
    /// The other entries of the checkpoint, the top first.
    popped: Vec<T>,
}

/// What [`Stack::rewind`] took back.
pub(super) struct Changes<T> {
    untouched: usize,
    pushed: Vec<T>,
}

impl<T: Copy> Stack<T> {
    pub fn new(entries: Vec<T>) -> Self {
        Self {
            untouched: entries.len(),
            entries,
            popped: Vec::new(),
        }
    }

    #[inline]
    pub fn push(&mut self, entry: T) {
        self.entries.push(entry);
    }

    #[inline]
    pub fn pop(&mut self, count: usize) {
        let height = self.entries.len() - count;
        while self.untouched > height {
            self.untouched -= 1;
            self.popped.push(self.entries[self.untouched]);
        }
        self.entries.truncate(height);
    }

    /// Makes the stack as it is now the one to go back to.
    #[inline]
    pub fn checkpoint(&mut self) {
        self.untouched = self.entries.len();
        self.popped.clear();
    }

    /// Goes back to the checkpoint.
    pub fn rewind(&mut self) -> Changes<T> {
        let changes = Changes {
            untouched: self.untouched,
            pushed: self.entries.split_off(self.untouched),
        };
        self.entries.extend(self.popped.iter().rev());
        self.checkpoint();
        changes
    }

    /// Makes the changes again, and sets the checkpoint after them.
    pub fn redo(&mut self, changes: Changes<T>) {
        self.entries.truncate(changes.untouched);
        self.entries.extend(changes.pushed);
        self.checkpoint();
    }
}

impl<T> std::ops::Deref for Stack<T> {
    type Target = [T];

    /// The entries, the bottom first.
    fn deref(&self) -> &[T] {
        &self.entries
    }
}
