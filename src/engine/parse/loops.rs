//! Noticing that a parser will never read another token. That takes a table with conflicts.
//!
//! ```text
//! stack      input    move
//! $ E        id $     E -> E + T
//! $ T + E    id $     E is on top again, and the stack has not been lower since: a loop
//! ```
//!
//! The plain way waits for the whole stack to come back, but here it only grows. It is enough that
//! the *top* comes back while the stack has not been lower. The moves in between looked at nothing
//! under that top, so they will be made again, and again.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// Watches the steps between one token and the next.
pub(super) struct LoopDetector<Top> {
    steps_to_ignore: usize,
    steps_since_reset: usize,
    /// The tops that the stack has not been lower than since, the lowest first.
    sightings: Vec<Sighting<Top>>,
    /// The step at which each of those tops was seen.
    seen_at: FxHashMap<Top, usize>,
}

struct Sighting<Top> {
    height: usize,
    top: Top,
}

impl<Top: Copy + Eq + Hash> LoopDetector<Top> {
    /// To hash every step would slow down a good parse, where a token takes only a few. A loop
    /// never ends, so it is still found if the first steps after each reset are ignored.
    pub fn ignoring_first(steps_to_ignore: usize) -> Self {
        Self {
            steps_to_ignore,
            steps_since_reset: 0,
            sightings: Vec::new(),
            seen_at: FxHashMap::default(),
        }
    }

    /// Forgets all steps, as when a token has been read.
    #[inline]
    pub fn reset(&mut self) {
        self.steps_since_reset = 0;
        self.forget_above(0);
    }

    /// Forgets the tops that have been popped, now that the stack has this height.
    #[inline]
    pub fn forget_above(&mut self, height: usize) {
        while let Some(popped) = self.sightings.pop_if(|sighting| sighting.height > height) {
            self.seen_at.remove(&popped.top);
        }
    }

    /// Looks at the stack before a step. In a loop, it gives the number of steps in one turn.
    #[inline]
    pub fn observe(&mut self, height: usize, top: Top, step: usize) -> Option<usize> {
        self.steps_since_reset += 1;
        if self.steps_since_reset <= self.steps_to_ignore {
            return None;
        }
        self.forget_above(height);
        self.sightings.push(Sighting { height, top });
        self.seen_at.insert(top, step).map(|earlier| step - earlier)
    }
}
