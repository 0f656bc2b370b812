//! Guesses about where rules and alternatives end, where that is not at a line's end or a bar.

use rustc_hash::FxHashSet;

use super::outline::Outline;
use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Scope, merged};
use crate::grammar::{Name, Span};
use crate::notation::chars::is_circled_number;
use crate::notation::guess::GuessName;
use crate::notation::lower::Repeat;
use crate::notation::strict::rules::{Parts, arrow_length, rule_on};
use crate::notation::strict::tokens::{
    Gap, Kind, Line, Token, is_one_word, span_of, text_of, words,
};

pub const ALTERNATIVE_PER_LINE: Guesser = Guesser {
    name: GuessName::AlternativePerLine,
    example: "sum:\n  term\n  sum + term\nterm:\n  n",
    scope: Scope::NotSpaced,
    propose: Proposer::Lines(alternative_per_line),
};

pub const INLINE_RULES: Guesser = Guesser {
    name: GuessName::InlineRules,
    example: "S -> a A; A -> b",
    scope: Scope::NotSpaced,
    propose: Proposer::Lines(inline_rules),
};

pub const REPEATED_ARROW: Guesser = Guesser {
    name: GuessName::RepeatedArrow,
    example: "S -> a S\n  -> b",
    scope: Scope::Any,
    propose: Proposer::Lines(repeated_arrow),
};

pub const UNINDENTED_LINE: Guesser = Guesser {
    name: GuessName::UnindentedLine,
    example: "s : a\nb t ;\nt : c ;",
    scope: Scope::Any,
    propose: Proposer::Lines(unindented_line),
};

/// A head on a line of its own, and the lines under it.
struct RuleBlock<'l> {
    head: &'l [Token],
    /// The arrow, and any `one of` after it.
    after_head: &'l [Token],
    under: &'l [Line],
}

impl RuleBlock<'_> {
    fn is_one_of(&self) -> bool {
        self.after_head.iter().any(|token| token.is("of"))
    }

    /// Whether a line is a rule of its own, unlike C's `postfix -> name` under `postfix:`.
    fn has_rules(&self) -> bool {
        let is_operator = |rule: &Parts| {
            text_of(rule.head) == text_of(self.head)
                && self.after_head.first().is_some_and(|arrow| arrow.is(":"))
        };
        self.under
            .iter()
            .filter(|line| line.has(Kind::Arrow))
            .filter_map(rule_on)
            .any(|rule| !is_operator(&rule))
    }

    /// Whether a bar separates alternatives, unlike those of `||`, `|=` and, under `or`,
    /// `or | xor`.
    fn has_bars(&self) -> bool {
        let is_separator = |tokens: &[Token], at: usize| {
            let is_alone =
                !tokens[at].is_glued() && tokens.get(at + 1).is_none_or(|next| !next.is_glued());
            let is_operator =
                tokens.len() == 1 || at > 0 && text_of(&tokens[..at]) == text_of(self.head);
            tokens[at].is_bar()
                && (at == 0
                    && tokens
                        .get(1)
                        .is_some_and(|next| !next.is_bar() && !next.is("="))
                    || is_alone)
                && !is_operator
        };
        !self.is_one_of()
            && self
                .under
                .iter()
                .any(|line| (0..line.tokens.len()).any(|at| is_separator(&line.tokens, at)))
    }
}

fn blocks(lines: &[Line]) -> Vec<RuleBlock<'_>> {
    let margin = lines.first().map_or(0, |line| line.indent);
    let has_arrows = lines
        .iter()
        .any(|line| line.indent <= margin && rule_on(line).is_some());
    let is_lone = |rule: &Parts| {
        rule.body.is_empty() || text_of(rule.body).trim_matches(['(', ')']) == "one of"
    };
    // All heads have one arrow, so that C's `*=` and `designator-list =` are none.
    let arrow = lines
        .iter()
        .filter_map(rule_on)
        .find(is_lone)
        .map(|rule| text_of(rule.arrow));
    let has_that_arrow = |rule: &Parts| Some(text_of(rule.arrow)) == arrow;
    let head_length = |line: &Line| match has_arrows {
        true => rule_on(line)
            .filter(is_lone)
            .filter(has_that_arrow)
            .map(|rule| rule.head.len()),
        false => (line.first().is_name() && is_one_word(&line.tokens)).then_some(line.tokens.len()),
    };
    let mut blocks = Vec::new();
    let mut rest = lines;
    while let [line, below @ ..] = rest {
        let is_under = |next: &&Line| {
            let is_flat =
                next.indent == line.indent && below[0].indent == line.indent && !next.follows_blank;
            next.indent > line.indent || is_flat && !(has_arrows && head_length(next).is_some())
        };
        let length = head_length(line);
        let under;
        (under, rest) =
            below.split_at(length.map_or(0, |_| below.iter().take_while(is_under).count()));
        if let Some(length) = length.filter(|_| !under.is_empty()) {
            let (head, after_head) = line.tokens.split_at(length);
            blocks.push(RuleBlock {
                head,
                after_head,
                under,
            });
        }
    }
    blocks
}

/// The layout of the C and Java standards. Elsewhere such lines make one alternative, so the text
/// must show it.
fn alternative_per_line(lines: &[Line]) -> Vec<Proposal> {
    let blocks = blocks(lines);
    let under = || blocks.iter().flat_map(|block| block.under);
    let is_ended = |block: &RuleBlock| block.under[block.under.len() - 1].last().is_one_of(";.");
    let has_several = |block: &&RuleBlock| block.under.len() > 1 || block.is_one_of();
    let is_plausible = |block: &&RuleBlock| blocks.len() > 1 || !block.after_head.is_empty();
    let Some(first) = blocks.iter().find(has_several).filter(is_plausible) else {
        return Vec::new();
    };
    if blocks.iter().any(RuleBlock::has_bars)
        || blocks.iter().all(is_ended)
        || blocks.iter().any(RuleBlock::has_rules)
    {
        return Vec::new();
    }
    let mut symbols: FxHashSet<Name> = under()
        .flat_map(|line| words(&line.tokens))
        .map(text_of)
        .collect();
    let heads: FxHashSet<Name> = blocks.iter().map(|block| text_of(block.head)).collect();
    let is_linked = !heads.is_disjoint(&symbols);
    symbols.extend(heads.iter().cloned().chain([",", ";"].map(Name::from)));
    // Joined into one alternative, a rule that names its own head would derive nothing.
    let is_recursive = |block: &RuleBlock| {
        let head = text_of(block.head);
        block.under.len() > 1
            && block
                .under
                .iter()
                .flat_map(|line| words(&line.tokens))
                .any(|it| text_of(it) == head)
    };
    let confidence = match first.after_head.first() {
        _ if blocks
            .iter()
            .any(|block| block.is_one_of() || is_recursive(block)) =>
        {
            Confidence::Routine
        }
        Some(arrow) if arrow.is(":") && is_linked => Confidence::Likely,
        Some(_) => Confidence::Unlikely,
        None if is_linked => Confidence::Likely,
        None => return Vec::new(),
    };
    let edits = blocks
        .iter()
        .map(|block| with_bars(block, &heads, &symbols))
        .collect();
    vec![Proposal::new(first.head, confidence, edits)]
}

/// A block as one line with an arrow and bars. The standards write `name_opt` for an optional
/// `name`.
fn with_bars(block: &RuleBlock, heads: &FxHashSet<Name>, symbols: &FxHashSet<Name>) -> Edit {
    let sign = |kind, text: &str, at: usize| Token {
        kind,
        text: text.into(),
        gap: Gap::Space,
        span: Span::new(at, at),
    };
    let mut tokens = block.head.to_vec();
    tokens.push(sign(Kind::Arrow, "->", span_of(block.head).end()));
    let body = tokens.len();
    for line in block.under {
        for word in words(&line.tokens) {
            // A line that is indented further is the rest of a long alternative.
            let begins = block.is_one_of()
                || word[0].gap == Gap::Line && line.indent <= block.under[0].indent;
            if begins && tokens.len() > body {
                tokens.push(sign(Kind::Bar, "|", word[0].span.start()));
            }
            let text = text_of(word);
            let stems = ["_opt", "-opt", "(opt)", "opt", "ₒₚₜ"]
                .into_iter()
                .filter_map(|suffix| text.strip_suffix(suffix));
            match stems
                .into_iter()
                .find(|stem| symbols.contains(*stem) && !heads.contains(&text))
            {
                Some(stem) => {
                    tokens.push(Token {
                        text: stem.into(),
                        gap: Gap::Space,
                        ..Token::merged(word, Kind::Ticked)
                    });
                    tokens.push(sign(
                        Kind::Postfix(Repeat::Optional),
                        "?",
                        span_of(word).end(),
                    ));
                }
                None if word.iter().any(Token::is_bar) => {
                    tokens.push(Token::merged(word, Kind::Terminal).with_gap(Gap::Space))
                }
                None => tokens.extend(
                    word.iter()
                        .map(|token| token.with_gap(token.gap.min(Gap::Space))),
                ),
            }
        }
    }
    Edit::Replace(span_of(&tokens), tokens)
}

/// `S -> A B; A -> a` is two rules, but `e -> e -> id` is one.
fn inline_rules(lines: &[Line]) -> Vec<Proposal> {
    let heads: FxHashSet<Name> = lines
        .iter()
        .filter_map(rule_on)
        .map(|rule| text_of(rule.head))
        .collect();
    let mut found = Vec::new();
    for rule in lines.iter().filter_map(rule_on) {
        let body = rule.body;
        for at in
            (2..body.len()).filter(|&at| body[at].is(&rule.arrow[0].text) && rule.arrow.len() == 1)
        {
            let head = &body[at - 1];
            let number = number_at_end(&body[1..at - 1]);
            let before = &body[at - 2 - number];
            let is_separated = before.is_one_of(";,.、");
            let also_ends_line = is_separated && body[body.len() - 1].is(&before.text);
            let is_new_name = !heads.contains(&head.text)
                && head
                    .text
                    .starts_with(|c: char| c.is_uppercase() || c == '<');
            let confidence = match head.gap {
                _ if !head.is_name()
                    || before.is_bar()
                    || rule.has_weak_arrow() && (!also_ends_line || before.is(",")) =>
                {
                    continue;
                }
                _ if is_separated || number > 0 => Confidence::Routine,
                Gap::Wide => Confidence::Routine,
                Gap::Space if is_new_name => Confidence::Likely,
                Gap::Space if !heads.contains(&head.text) => Confidence::Unlikely,
                _ => continue,
            };
            let mut edits = vec![Edit::replace(head, head.with_gap(Gap::Line))];
            edits.extend((number > 0).then(|| Edit::skip(&body[at - 1 - number..at - 1])));
            edits.extend((is_separated && !also_ends_line).then_some(Edit::Skip(before.span)));
            found.push(Proposal::about(head, confidence, edits));
        }
    }
    merged(found)
}

/// How many tokens of a rule's number, `(2)`, `2.` or `②`, end these.
fn number_at_end(tokens: &[Token]) -> usize {
    match tokens {
        [.., open, number, close] if open.is("(") && number.is_number() && close.is(")") => 3,
        [.., number, close]
            if number.is_number()
                && !number.is_glued()
                && close.is_glued()
                && close.is_one_of(".)、") =>
        {
            2
        }
        [.., number] if number.text.starts_with(is_circled_number) => 1,
        _ => 0,
    }
}

fn repeated_arrow(lines: &[Line]) -> Vec<Proposal> {
    let mut arrow_above: Option<Name> = None;
    let mut found = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        if let Some(rule) = rule_on(line) {
            arrow_above = Some(text_of(rule.arrow));
        } else if let Some(arrow) = arrow_length(&line.tokens).map(|length| &line.tokens[..length])
            && arrow_above == Some(text_of(arrow))
        {
            let confidence = match arrow[0].kind {
                Kind::Arrow => Confidence::Routine,
                // `a ? b` and then `: c`.
                _ if lines[index - 1]
                    .tokens
                    .iter()
                    .rev()
                    .take(3)
                    .any(|it| it.is("?") && !it.is_glued()) =>
                {
                    continue;
                }
                _ => Confidence::Likely,
            };
            let bar = Token::merged(arrow, Kind::Bar);
            found.push(Proposal::new(
                arrow,
                confidence,
                vec![Edit::Replace(bar.span, vec![bar])],
            ));
        }
    }
    merged(found)
}

/// Where each rule has a sign at its end, a rule goes on until that sign.
fn unindented_line(lines: &[Line]) -> Vec<Proposal> {
    let Some(outline) = Outline::of(lines) else {
        return Vec::new();
    };
    let is_ended = |line: &Line| line.last().is_one_of(";.");
    let later_rules = || (outline.first + 1..=outline.last).filter(|&index| outline.is_rule[index]);
    let has_endings = later_rules().all(|index| is_ended(&lines[index - 1]))
        && lines[outline.last..].iter().any(is_ended);
    let join = |index: usize| {
        let (above, line) = (&lines[index - 1], &lines[index]);
        let confidence = match has_endings {
            _ if outline.is_rule[index] || outline.continues(lines, index) => return None,
            true if !is_ended(above) => Confidence::Routine,
            false if index == outline.last + 1 && !line.follows_blank && line.has(Kind::Bar) => {
                Confidence::Unlikely
            }
            _ => return None,
        };
        Some(Proposal::about(
            line.first(),
            confidence,
            vec![Edit::replace(
                line.first(),
                line.first().with_gap(Gap::Space),
            )],
        ))
    };
    merged((outline.first + 1..lines.len()).filter_map(join))
}
