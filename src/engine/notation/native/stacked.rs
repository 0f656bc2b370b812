//! The layout of the C and Java standards: a head on a line of its own, then one alternative a line.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::heads::{self, is_count, is_nameable, is_one_word};
use super::pieces::{Piece, Role};
use super::tokens::{Gap, Kind, Line, Token};
use super::{follows_blank_line, span_of};
use crate::grammar::{Name, Span};
use crate::notation::log::Log;
use crate::notation::lower::Repeat;
use crate::notation::{Highlight, NoteKind};

/// A head, and the lines under it.
struct Stack {
    line: usize,
    head: Range<usize>,
    /// The token after the arrow.
    body: usize,
    /// Whether `one of` makes each word an alternative.
    is_one_of: bool,
    end: usize,
    /// Whether the line at `end` only closes it.
    has_end: bool,
}

impl Stack {
    fn begins(index: usize, line: &Line, has_arrows: bool, source: &str) -> Option<Self> {
        let tokens = &line.tokens;
        if !has_arrows {
            let (body, is_head) = (tokens.len(), is_nameable(&tokens[0]) && is_one_word(tokens));
            return is_head.then_some(Self {
                line: index,
                head: 0..body,
                body,
                is_one_of: false,
                end: index + 1,
                has_end: false,
            });
        }
        let opening = heads::opening(tokens, source)?;
        let rest = Some(&tokens[opening.body..]).filter(|rest| !rest.is_empty());
        let is_one_of = rest.is_some_and(|rest| source[span_of(rest).range()].trim_matches(['(', ')']) == "one of");
        (is_one_word(&tokens[opening.head.clone()]) && (rest.is_none() || is_one_of)).then_some(Self {
            line: index,
            head: opening.head,
            body: opening.body,
            is_one_of,
            end: index + 1,
            has_end: false,
        })
    }

    fn name<'a>(&self, lines: &[Line], source: &'a str) -> &'a str {
        &source[span_of(&lines[self.line].tokens[self.head.clone()]).range()]
    }

    fn under<'l>(&self, lines: &'l [Line]) -> &'l [Line] {
        &lines[self.line + 1..self.end]
    }
}

fn stacks(lines: &[Line], source: &str) -> Vec<Stack> {
    let mut stacks: Vec<Stack> = Vec::new();
    let margin = lines.first().map_or(0, |line| line.indent);
    let has_arrows =
        lines.iter().filter(|line| line.indent <= margin).any(|line| heads::opening(&line.tokens, source).is_some());
    for (index, line) in lines.iter().enumerate() {
        let new = Stack::begins(index, line, has_arrows, source);
        let takes = |open: &&mut Stack| {
            let (head, first) = (&lines[open.line], &lines[open.line + 1]);
            let arrow = head.tokens[open.body - 1].kind;
            let is_head = new.as_ref().is_some_and(|new| line.tokens[new.body - 1].kind == arrow);
            let is_flat = has_arrows && first.indent == head.indent && line.indent == head.indent;
            line.indent > head.indent || is_flat && !is_head && !follows_blank_line(lines, index, source)
        };
        match stacks.last_mut().filter(|open| open.end == index).filter(takes) {
            Some(open) => open.end += 1,
            None => stacks.extend(new),
        }
    }
    stacks.retain(|stack| stack.end > stack.line + 1);
    if stacks.is_empty()
        && lines.iter().all(|line| line.indent == margin)
        && lines.first().is_some_and(|line| is_one_word(&line.tokens))
    {
        return blocks(lines, source);
    }
    stacks
}

/// With no arrow and no indentation, a blank line or one such as `;;` ends each head's lines.
fn blocks(lines: &[Line], source: &str) -> Vec<Stack> {
    let begins = |&index: &usize| index == 0 || follows_blank_line(lines, index, source);
    let bounds: Vec<usize> = (0..lines.len()).filter(begins).chain([lines.len()]).collect();
    let last = |bound: &usize| &source[span_of(&lines[bound - 1].tokens).range()];
    let is_end =
        |text: &str| !text.contains(char::is_alphanumeric) && bounds[1..].iter().all(|bound| last(bound) == text);
    let has_ends = bounds.get(1).is_some_and(|bound| is_end(last(bound)));
    let block = |block: &[usize]| {
        let stack = Stack::begins(block[0], &lines[block[0]], false, source)?;
        Some(Stack { end: block[1] - usize::from(has_ends), has_end: has_ends, ..stack })
            .filter(|stack| stack.end > stack.line + 1)
    };
    let blocks: Option<Vec<Stack>> = bounds.windows(2).map(block).collect();
    // Counts under the heads belong to some other layout.
    let is_counted = |stack: &&Stack| is_count(&lines[stack.line + 1], source);
    blocks
        .filter(|blocks| blocks.len() > 2 && blocks.iter().filter(is_counted).count() * 2 < blocks.len())
        .unwrap_or_default()
}

/// The words of a line, and the names within them.
fn words<'a>(line: &'a Line, source: &'a str) -> impl Iterator<Item = &'a str> {
    let words = line.words().map(span_of);
    words.chain(line.tokens.iter().map(|token| token.span)).map(|span| &source[span.range()])
}

/// Whether a bar can only be an operator: `||`, `|=`, or the one in `or-expr | xor-expr` under `or-expr`.
fn is_operator(tokens: &[Token], at: usize, head: &str, source: &str) -> bool {
    let is_sign = |token: &Token| token.is_glued() && (token.kind == Kind::Bar || token.is('='));
    tokens.len() == 1
        || tokens.get(at + 1).is_some_and(is_sign)
        || at > 0 && tokens[at].is_glued() && tokens[at - 1].kind == Kind::Bar
        || at > 0 && at + 1 < tokens.len() && &source[span_of(&tokens[..at]).range()] == head
}

/// Elsewhere such lines continue one alternative, so the whole text must show that they do not.
fn are_alternatives(stacks: &[Stack], lines: &[Line], source: &str) -> bool {
    let under = || stacks.iter().flat_map(|stack| stack.under(lines));
    let has_bars = |stack: &Stack| {
        let head = stack.name(lines, source);
        let parts =
            |tokens: &[Token], at: usize| tokens[at].kind == Kind::Bar && !is_operator(tokens, at, head, source);
        !stack.is_one_of
            && stack.under(lines).iter().any(|line| (0..line.tokens.len()).any(|at| parts(&line.tokens, at)))
    };
    let is_ended = |stack: &Stack| lines[stack.end - 1].tokens.last().is_some_and(|last| last.is(';') || last.is('.'));
    // yacc's style has the arrow under the head.
    let has_arrow_below = |stack: &Stack| {
        let first = &lines[stack.line + 1].tokens;
        stack.body == stack.head.end && (first[0].kind == Kind::Arrow || heads::weak_arrow(first).is_some())
    };
    if stacks.len() < 2
        || stacks.iter().filter(|stack| has_arrow_below(stack)).count() * 2 > stacks.len()
        || stacks.iter().any(has_bars)
        || stacks.iter().all(is_ended)
    {
        return false;
    }
    let used: FxHashSet<&str> =
        under().flat_map(|line| words(line, source)).flat_map(|word| stems(word).chain([word])).collect();
    let used = stacks.iter().filter(|stack| used.contains(stack.name(lines, source))).count();
    let arrows = under().filter(|line| line.tokens.iter().any(|token| token.kind == Kind::Arrow)).count();
    // Joined into one alternative, a rule that names its own head would derive nothing.
    let is_plain = |stack: &Stack| {
        let (head, under) = (stack.name(lines, source), stack.under(lines));
        let is_recursive = || under.iter().any(|line| words(line, source).any(|word| word == head));
        let is_colon = lines[stack.line].tokens[stack.body - 1].is(':');
        stack.is_one_of || under.len() > 1 && (is_colon || is_recursive())
    };
    used * 2 >= stacks.len() && arrows * 4 <= under().count() && stacks.iter().any(is_plain)
}

/// Makes one line with bars of each rule, if the text has this layout, and tells whether it has.
pub fn join(lines: &mut Vec<Line>, log: &mut Log) -> bool {
    let source = log.text;
    let stacks = stacks(lines, source);
    if !are_alternatives(&stacks, lines, source) {
        return false;
    }
    log.note(span_of(&lines[stacks[0].line].tokens), NoteKind::AlternativePerLine);
    for stack in &stacks {
        let head = &lines[stack.line].tokens;
        let mut tokens = head[..stack.head.end].to_vec();
        tokens.push(Token {
            kind: Kind::Arrow,
            gap: Gap::Space,
            span: Span::new(head[stack.head.end - 1].span.end(), head[stack.body - 1].span.end()),
        });
        let (body, indent) = (tokens.len(), lines[stack.line + 1].indent);
        for line in &mut lines[stack.line + 1..stack.end] {
            for token in std::mem::take(&mut line.tokens) {
                // A line that is indented further is the rest of a long alternative.
                let begins =
                    if stack.is_one_of { !token.is_glued() } else { token.gap == Gap::Line && line.indent <= indent };
                if begins && tokens.len() > body {
                    let span = Span::new(token.span.start(), token.span.start());
                    tokens.push(Token { kind: Kind::Bar, gap: Gap::Space, span });
                }
                let kind = if token.kind == Kind::Bar { Kind::Sign('|') } else { token.kind };
                tokens.push(Token { kind, gap: token.gap.min(Gap::Space), ..token });
            }
        }
        lines[stack.line].tokens = tokens;
        if stack.has_end {
            log.paint(span_of(&std::mem::take(&mut lines[stack.end].tokens)), Highlight::Comment);
        }
    }
    lines.retain(|line| !line.tokens.is_empty());
    true
}

fn stems(word: &str) -> impl Iterator<Item = &str> {
    ["_opt", "-opt", "(opt)", "opt", "ₒₚₜ"].into_iter().filter_map(|suffix| word.strip_suffix(suffix))
}

/// Reads `pointer_opt`, and the `pointeropt` that a subscript becomes when it is pasted, as `pointer?`.
pub fn mark_optional(bodies: &mut [Vec<Piece>], heads: &FxHashSet<Name>, log: &mut Log) {
    let used: FxHashSet<Name> = bodies.iter().flatten().map(|piece| piece.name.clone()).collect();
    let is_symbol = |name: &&str| heads.contains(*name) || used.contains(*name) || matches!(*name, "," | ";");
    for body in bodies {
        for piece in std::mem::take(body) {
            let stem = stems(&piece.name).find(is_symbol).map(|stem| log.name(stem));
            match stem {
                Some(name) if piece.role == Role::Bare && !heads.contains(&piece.name) => {
                    log.note_once(piece.span, NoteKind::Optional(name.clone()));
                    let role = Role::Repeat(Repeat::Optional);
                    body.extend([Piece { role: Role::Whole, name, ..piece }, Piece { role, gap: Gap::None, ..piece }]);
                }
                _ => body.push(piece),
            }
        }
    }
}
