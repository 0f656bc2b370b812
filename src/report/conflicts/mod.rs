//! Conflicts in words: their kind, their examples, and how to fix them.

mod examples;
mod fix;
mod kind;
#[cfg(test)]
mod tests;

pub use examples::{Shown, show_ll, show_lr};
pub use fix::{ll_fix, lr_fix};
pub use kind::{ll_kind, lr_kind, same_cause};

use super::doc::Block;
use super::text::{Text, text};
use super::words::msg;

/// So many productions or states are named in one sentence, and the rest counted.
const MOST_LISTED: usize = 4;

/// One conflict as a part of a document.
pub fn blocks(title: Text, kind: Text, shown: Shown, fixes: Vec<Text>) -> Vec<Block<'static>> {
    let mut blocks = vec![
        Block::Heading(3, title),
        Block::Paragraph(kind),
        Block::Paragraph(shown.verdict),
    ];
    if !shown.examples.is_empty() {
        let lines = shown
            .examples
            .iter()
            .map(|example| text!("{}:  {}", &example.caption, &example.sentence));
        blocks.push(Block::List(lines.collect()));
        blocks.push(Block::Trees(
            shown
                .examples
                .into_iter()
                .map(|example| (example.caption, example.figure))
                .collect(),
        ));
    }
    if !fixes.is_empty() {
        blocks.extend([
            Block::Paragraph(msg!("conflict-fix-heading")),
            Block::List(fixes),
        ]);
    }
    blocks
}
