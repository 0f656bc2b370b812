//! Sentences that show each side of a conflict.
