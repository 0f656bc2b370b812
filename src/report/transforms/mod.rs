//! Transforms in words: what each step, stage and move does.

#[cfg(test)]
mod tests;

use indexmap::IndexMap;
use parsewalk::grammar::{Name, Rule, Word};
use parsewalk::ll;
use parsewalk::transform::{Cause, Failure, Move, MoveKind, Note, Reason, Run, Stage, Step};

use super::doc::{Block, Figure};
use super::names::{Names, say, terminal};
use super::text::{Mark, Text, text};
use super::words::{Phrase, all_of, msg, sentences};

/// How many names or rules a sentence lists before it only counts them.
const MOST_LISTED: usize = 5;

/// As on the command line.
pub fn step_name(step: Step) -> &'static str {
    step_words(step).0
}

/// At most 18 columns, for a list.
pub fn step_title(step: Step) -> Phrase {
    step_words(step).1
}

pub fn step_summary(step: Step) -> Text {
    step_words(step).2.into()
}

fn step_words(step: Step) -> (&'static str, Phrase, Phrase) {
    match step {
        Step::Simplify => (
            "simplify",
            Phrase("working-title-simplify"),
            Phrase("working-summary-simplify"),
        ),
        Step::LeftRecursion => (
            "left-recursion",
            Phrase("working-title-left-recursion"),
            Phrase("working-summary-left-recursion"),
        ),
        Step::LeftFactor => (
            "left-factor",
            Phrase("working-title-left-factor"),
            Phrase("working-summary-left-factor"),
        ),
        Step::DeepFactor => (
            "deep-factor",
            Phrase("working-title-deep-factor"),
            Phrase("working-summary-deep-factor"),
        ),
        Step::Epsilon => (
            "epsilon",
            Phrase("working-title-epsilon"),
            Phrase("working-summary-epsilon"),
        ),
        Step::Unit => (
            "unit",
            Phrase("working-title-unit"),
            Phrase("working-summary-unit"),
        ),
        Step::Cnf => (
            "cnf",
            Phrase("working-title-cnf"),
            Phrase("working-summary-cnf"),
        ),
        _ => (
            "ll1",
            Phrase("working-title-ll1"),
            Phrase("working-summary-ll1"),
        ),
    }
}

/// What the stage does and why it is there, or that there was nothing to do.
pub fn stage_reason(stage: &Stage) -> Text {
    let summary = step_summary(stage.step);
    match &stage.reason {
        Reason::AlreadyLl1 => msg!("working-already-ll1"),
        Reason::NothingHelps => msg!("working-nothing-helps"),
        _ if stage.moves.is_empty() => nothing_to_do(stage),
        Reason::Leftovers => msg!("working-leftovers"),
        Reason::NoWayOut(head) => msg!("working-no-way-out", head),
        Reason::NullableInTheWay(head) => msg!("working-nullable-first", head),
        Reason::Cycle(head) => msg!("working-cycle-first", head),
        Reason::PartOf(Step::Cnf) => sentences([summary, msg!("working-before-cnf")]),
        Reason::PartOf(Step::DeepFactor) => msg!("working-plain-factors-first"),
        _ if stage
            .moves
            .iter()
            .any(|made| matches!(made.kind, MoveKind::SubstituteEarlier(_))) =>
        {
            let order = all_of(stage.order.iter().map(Text::from), 2 * MOST_LISTED);
            sentences([summary, msg!("working-order", order)])
        }
        _ => summary,
    }
}

fn nothing_to_do(stage: &Stage) -> Text {
    match stage.step {
        Step::Simplify => msg!("working-no-useless-rule"),
        Step::LeftRecursion => msg!("working-no-left-recursion"),
        Step::LeftFactor => msg!("working-no-prefix"),
        Step::DeepFactor if stage.notes.is_empty() => msg!("working-no-hidden-prefix"),
        Step::DeepFactor => msg!("working-unchanged"),
        Step::Epsilon => msg!("working-no-epsilon"),
        Step::Unit => msg!("working-no-unit"),
        _ => msg!("working-already-cnf"),
    }
}

pub fn stage_notes(stage: &Stage) -> Vec<Text> {
    let worded = |note: &Note| match note {
        Note::Reordered => Some(msg!("working-note-reordered")),
        Note::PrecedenceDropped => Some(msg!("working-note-precedence-dropped")),
        Note::ActionsDropped => Some(msg!("working-note-actions-dropped")),
        Note::FactoredOnTheWay => Some(msg!("working-note-factored-early")),
        Note::GaveUp(heads) => Some(msg!("working-note-gave-up", heads = listed(heads))),
        Note::BehindLeftRecursion(heads) => {
            Some(msg!("working-note-left-recursive", heads = listed(heads)))
        }
        _ => None,
    };
    stage.notes.iter().filter_map(worded).collect()
}

fn listed<'a, T: 'a>(parts: impl IntoIterator<Item = &'a T>) -> Text
where
    Text: From<&'a T>,
{
    all_of(parts.into_iter().map(Text::from), MOST_LISTED)
}

pub fn move_sentence(made: &Move) -> Text {
    // The rule that is worked on, or for a new start symbol its first rule.
    let Some(rule) = made.removed.first().or(made.added.first()) else {
        return Text::default();
    };
    let head = &rule.head;
    match &made.kind {
        MoveKind::SelfLoop => msg!("working-move-self-loop", rule),
        MoveKind::Repeated => msg!("working-move-repeated", rule),
        MoveKind::Unproductive(name) => msg!("working-move-unproductive", name),
        MoveKind::Unreachable(name) => msg!("working-move-unreachable", name),
        MoveKind::SubstituteEarlier(name) => msg!("working-move-substitute", name, rule, head),
        MoveKind::SplitRecursion { tail } => msg!("working-move-split", head, tail),
        MoveKind::Expose {
            nonterminal,
            shared: Some(shared),
        } => {
            msg!(
                "working-move-expose",
                head,
                nonterminal,
                rule,
                terminal = terminal(shared)
            )
        }
        MoveKind::Expose {
            nonterminal,
            shared: None,
        } => msg!("working-move-expose-empty", head, nonterminal, rule),
        MoveKind::Factor {
            prefix,
            tail,
            reused,
        } => {
            let (prefix, count) = (prefix.as_slice(), made.removed.len());
            match reused {
                true => msg!("working-move-factor-reusing", prefix, count, head, tail),
                false => msg!("working-move-factor", prefix, count, head, tail),
            }
        }
        MoveKind::NewStart { old } => msg!("working-move-new-start", old, head),
        MoveKind::Shorten { nullable } => msg!("working-move-shorten", head, count = *nullable),
        MoveKind::Omit { rule, nullable } => omission(made, rule, nullable),
        MoveKind::OnlyEmpty(name) => msg!("working-move-only-empty", name),
        MoveKind::DropEmpty => msg!("working-move-drop-empty", rules = listed(&made.removed)),
        MoveKind::Unit if made.added.is_empty() => msg!("working-move-drop-unit", rule, head),
        MoveKind::Unit => msg!("working-move-unit", rule, body = rule.body.as_slice()),
        MoveKind::NameTerminals => msg!("working-move-name-terminals", rule),
        MoveKind::Pair => msg!("working-move-pair", rule),
        _ => msg!("working-move-other", rule),
    }
}

fn omission(made: &Move, rule: &Rule, nullable: &[Name]) -> Text {
    let symbols = listed(nullable);
    let replaces_rule = !made.removed.is_empty();
    match (nullable.len(), replaces_rule) {
        (1, false) => msg!("working-move-omit-one", rule, symbol = symbols),
        (1, true) => msg!("working-move-omit-empty", rule, symbol = symbols),
        (_, false) => msg!("working-move-omit-several", symbols, rule),
        (_, true) => msg!("working-move-omit-replacing", symbols, rule),
    }
}

/// The trie of the alternatives that a move factors. A run of symbols without a fork is one node.
pub fn move_trie(made: &Move) -> Option<Figure> {
    let MoveKind::Factor { .. } = made.kind else {
        return None;
    };
    let mut nodes = vec![(0, Text::from(&made.removed.first()?.head))];
    let mut pending = vec![(
        1,
        Vec::from_iter(made.removed.iter().map(|rule| rule.body.as_slice())),
    )];
    while let Some((depth, bodies)) = pending.pop() {
        let shared = |other: &&[Word]| {
            bodies[0]
                .iter()
                .zip(*other)
                .take_while(|(a, b)| a == b)
                .count()
        };
        let length = bodies.iter().map(shared).min()?;
        let label = Text::from(&bodies[0][..length]);
        nodes.push((
            depth,
            if depth == 1 {
                label.marked(Mark::Focus)
            } else {
                label
            },
        ));
        if bodies.iter().any(|body| body.len() > length) {
            let mut branches: IndexMap<Option<&Word>, Vec<&[Word]>> = IndexMap::new();
            for body in &bodies {
                branches
                    .entry(body.get(length))
                    .or_default()
                    .push(&body[length..]);
            }
            branches.sort_by_key(|first, _| first.is_none());
            pending.extend(
                branches
                    .into_values()
                    .rev()
                    .map(|bodies| (depth + 1, bodies)),
            );
        }
    }
    Some(Figure(nodes))
}

pub fn failure(failure: &Failure) -> Text {
    match &failure.cause {
        Cause::EmptyLanguage(start) => msg!("working-empty-language", start),
        Cause::Stopped(stopped) => sentences([
            msg!("working-stopped", step = step_name(failure.step)),
            Text::from(*stopped),
        ]),
        other => other.to_string().into(),
    }
}

/// One line for each head: `A → x | y`.
pub fn rule_lines(rules: &[Rule]) -> Vec<Text> {
    let mut heads: IndexMap<&Name, Vec<Text>> = IndexMap::new();
    for rule in rules {
        heads
            .entry(&rule.head)
            .or_default()
            .push(rule.body.as_slice().into());
    }
    heads
        .into_iter()
        .map(|(head, bodies)| text!("{} → {}", head, Text::join(bodies, " | ")))
        .collect()
}

/// Whether a transformed grammar is LL(1), and if not, which conflict is left.
pub fn ll1_verdict(names: &Names, table: &ll::Table) -> Text {
    let Some(first) = table.conflicts().first() else {
        return msg!("working-result-ll1").marked(Mark::Good);
    };
    let cell = say!(
        names,
        "M[{}, {}]",
        first.nonterminal,
        names.member(first.terminal)
    );
    let held = all_of(
        table
            .cell(names.grammar, first.nonterminal, first.terminal)
            .map(|id| names.of(id)),
        MOST_LISTED,
    );
    let verdict = msg!("working-result-not-ll1").marked(Mark::Conflict);
    let left = match table.conflicts().len() {
        1 => msg!("working-conflict-left", cell, held),
        count => msg!("working-conflicts-left", count, cell, held),
    };
    sentences([verdict, left])
}

/// The whole working: every stage and move, and the grammar after each stage. A failure is not in
/// it.
pub fn explain(run: &Run) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    for (index, stage) in run.stages.iter().enumerate() {
        blocks.push(Block::Heading(
            3,
            msg!(
                "working-step-heading",
                number = index + 1,
                title = step_title(stage.step)
            ),
        ));
        blocks.push(Block::Paragraph(stage_reason(stage)));
        for (number, made) in stage.moves.iter().enumerate() {
            blocks.push(Block::Paragraph(sentences([
                msg!("working-move-number", number = number + 1),
                move_sentence(made),
            ])));
            blocks.extend(move_trie(made).map(|trie| Block::Trees(vec![(Text::default(), trie)])));
            let gone = rule_lines(&made.removed)
                .into_iter()
                .map(|line| text!("- {}", line).marked(Mark::Removed));
            let come = rule_lines(&made.added)
                .into_iter()
                .map(|line| text!("+ {}", line).marked(Mark::Added));
            blocks.push(Block::Lines(Vec::from_iter(gone.chain(come)).into()));
        }
        blocks.extend(stage_notes(stage).into_iter().map(Block::Paragraph));
        if !stage.moves.is_empty() {
            blocks.push(Block::Paragraph(msg!("working-grammar-now")));
            blocks.push(Block::Lines(
                rule_lines(&stage.rules_after(stage.moves.len())).into(),
            ));
        }
    }
    blocks
}

/// What the reader did with EBNF, which comes before every step.
pub fn lowering() -> Text {
    msg!("working-ebnf")
}
