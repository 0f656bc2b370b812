//! How the changes that a guess proposed are made. They are keyed by span, so a guess never handles
//! an index.

use std::iter::Peekable;

use super::strict::rules::WrittenRule;
use super::strict::tokens::{Gap, Line, Token};
use crate::grammar::Span;

/// A character of no width. It fills the place of skipped text, so that every span stays true.
const FILLER: &str = "\x7f";

#[derive(Default)]
pub struct Changes {
    /// The tokens that take the place of those within each span.
    pub replacements: Vec<(Span, Vec<Token>)>,
    pub line_breaks: Vec<Span>,
    pub plain_slashes: Vec<usize>,
}

impl Changes {
    pub fn is_empty(&self) -> bool {
        self.replacements.is_empty() && self.line_breaks.is_empty() && self.plain_slashes.is_empty()
    }

    pub fn apply_to_text(self, text: &mut String, plain_slashes: &mut Vec<usize>) {
        for (span, _) in self.replacements {
            text.replace_range(span.range(), &FILLER.repeat(span.range().len()));
        }
        for span in self.line_breaks {
            text.replace_range(
                span.range(),
                &(FILLER.repeat(span.range().len() - 1) + "\n"),
            );
        }
        plain_slashes.extend(self.plain_slashes);
    }

    pub fn apply_to_lines(self, lines: Vec<Line>) -> Vec<Line> {
        if self.is_empty() {
            return lines;
        }
        let mut replacer = Replacer::new(self);
        let mut changed: Vec<Line> = Vec::with_capacity(lines.len());
        for Line {
            indent,
            follows_blank,
            tokens,
        } in lines
        {
            for token in replacer.replace(tokens) {
                match changed.last_mut().filter(|_| token.gap != Gap::Line) {
                    Some(line) => line.tokens.push(token),
                    None => changed.push(Line {
                        indent,
                        follows_blank,
                        tokens: vec![token],
                    }),
                }
            }
        }
        changed
    }

    /// A rule whose head is skipped is left out.
    pub fn apply_to_rules(self, rules: &mut Vec<WrittenRule>) {
        if self.is_empty() {
            return;
        }
        let mut replacer = Replacer::new(self);
        rules.retain_mut(|rule| {
            let keeps_head = !replacer.replace(vec![rule.head.clone()]).is_empty();
            rule.body = replacer.replace(std::mem::take(&mut rule.body));
            keeps_head
        });
    }
}

/// Walks over the tokens and the replacements together, both in the order of the text.
struct Replacer {
    replacements: Peekable<std::vec::IntoIter<(Span, Vec<Token>)>>,
    /// Whether the current span has had its new tokens, so that its other old ones leave no gap.
    is_replaced: bool,
}

impl Replacer {
    fn new(
        Changes {
            mut replacements, ..
        }: Changes,
    ) -> Self {
        replacements.sort_by_key(|(span, _)| (span.start(), std::cmp::Reverse(span.end())));
        Self {
            replacements: replacements.into_iter().peekable(),
            is_replaced: false,
        }
    }

    fn replace(&mut self, tokens: Vec<Token>) -> Vec<Token> {
        let mut kept = Vec::with_capacity(tokens.len());
        // What is skipped still separates its neighbours, and hands a line break on to the next
        // token.
        let mut gap = Gap::None;
        for token in tokens {
            while self
                .replacements
                .next_if(|(span, _)| span.end() <= token.span.start())
                .is_some()
            {
                self.is_replaced = false;
            }
            match self
                .replacements
                .peek_mut()
                .filter(|(span, _)| span.start() <= token.span.start())
            {
                Some((_, new)) if !new.is_empty() => {
                    new[0].gap = new[0].gap.max(std::mem::replace(&mut gap, Gap::None));
                    kept.append(new);
                    self.is_replaced = true;
                }
                Some(_) if self.is_replaced => {}
                Some(_) => gap = gap.max(token.gap).max(Gap::Space),
                None => kept.push(Token {
                    gap: token.gap.max(std::mem::replace(&mut gap, Gap::None)),
                    ..token
                }),
            }
        }
        kept
    }
}
