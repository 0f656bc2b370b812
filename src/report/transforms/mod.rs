//! Transforms in words: what each step, stage and move does.

#[cfg(test)]
mod tests;

use indexmap::IndexMap;
use parsewalk::grammar::{Name, Rule, Word};
use parsewalk::ll;
use parsewalk::transform::{Cause, Failure, Move, MoveKind, Note, Reason, Run, Stage, Step};

use super::doc::{Block, Figure};
use super::names::{Names, say, terminal};
use super::text::{Mark, Text, count, text};

/// How many names or rules a sentence lists before it only counts them.
const MOST_LISTED: usize = 5;

/// As on the command line.
pub fn step_name(step: Step) -> &'static str {
    step_words(step).0
}

/// At most 18 columns, for a list.
pub fn step_title(step: Step) -> &'static str {
    step_words(step).1
}

pub fn step_summary(step: Step) -> Text {
    step_words(step).2.into()
}

fn step_words(step: Step) -> (&'static str, &'static str, &'static str) {
    match step {
        Step::Simplify => {
            ("simplify", "Simplify", "Removes rules A → A, then unproductive symbols, then unreachable ones.")
        }
        Step::LeftRecursion => (
            "left-recursion",
            "Left recursion",
            "Removes left recursion, on which a top-down parser would loop for ever.",
        ),
        Step::LeftFactor => (
            "left-factor",
            "Left factoring",
            "Takes out common prefixes, so that the choice is put off until the alternatives differ.",
        ),
        Step::DeepFactor => {
            ("deep-factor", "Deep factoring", "Takes out the common prefixes that only show after substitution.")
        }
        Step::Epsilon => {
            ("epsilon", "Empty rules", "Removes ε rules, apart from one on a start symbol that no body uses.")
        }
        Step::Unit => ("unit", "Unit rules", "Removes rules whose body is a single nonterminal."),
        Step::Cnf => {
            ("cnf", "Chomsky form", "Gives Chomsky normal form: each body is two nonterminals or one terminal.")
        }
        _ => ("ll1", "The way to LL(1)", "Uses whichever steps bring the grammar nearer to LL(1)."),
    }
}

/// What the stage does and why it is there, or that there was nothing to do.
pub fn stage_reason(stage: &Stage) -> Text {
    let summary = step_summary(stage.step);
    match &stage.reason {
        Reason::AlreadyLl1 => "Nothing to do: the grammar is LL(1) as it is.".into(),
        Reason::NothingHelps => {
            "Nothing was changed: there is no left recursion, and no factoring was found that removes a conflict."
                .into()
        }
        _ if stage.moves.is_empty() => nothing_to_do(stage).into(),
        Reason::Leftovers => "Removes the symbols that are useless now that the left recursion is gone.".into(),
        Reason::NoWayOut(head) => {
            text!("{} is left-recursive with no way out: it derives no sentence. So useless rules go first.", head)
        }
        Reason::NullableInTheWay(head) => text!(
            "Nullable symbols would hide left recursion of {} from the textbook's method. \
             So the ε rules that are in the way go first.",
            head
        ),
        Reason::Cycle(head) => text!(
            "{} derives itself alone, and the textbook's method for left recursion fails on such a cycle. \
             So the unit rules on cycles go first.",
            head
        ),
        Reason::PartOf(Step::Cnf) => text!("{} Chomsky normal form needs this first.", summary),
        Reason::PartOf(Step::DeepFactor) => "Takes out the common prefixes that show without substitution.".into(),
        _ if stage.moves.iter().any(|made| matches!(made.kind, MoveKind::SubstituteEarlier(_))) => text!(
            "{} The left-recursive nonterminals are taken in the order {}.",
            summary,
            Text::list(stage.order.iter().map(Text::from), "and", 2 * MOST_LISTED)
        ),
        _ => summary,
    }
}

fn nothing_to_do(stage: &Stage) -> &'static str {
    match stage.step {
        Step::Simplify => "Nothing to do: every rule is of use.",
        Step::LeftRecursion => "Nothing to do: there is no left recursion.",
        Step::LeftFactor => "Nothing to do: no two alternatives begin with the same symbol.",
        Step::DeepFactor if stage.notes.is_empty() => "Nothing to do: substitution shows no common prefix.",
        Step::DeepFactor => "Nothing was changed.",
        Step::Epsilon => "Nothing to do: there is no ε rule that has to go.",
        Step::Unit => "Nothing to do: there is no unit rule.",
        _ => "Nothing to do: the grammar is in Chomsky normal form.",
    }
}

pub fn stage_notes(stage: &Stage) -> Vec<Text> {
    let worded = |note: &Note| match note {
        Note::Reordered => Some("The order as written would leave a conflict, and this one does not.".into()),
        Note::PrecedenceDropped => Some(
            "Precedence was dropped: it does not fit the new rules. The sentences are the same, \
             but operators may group differently."
                .into(),
        ),
        Note::ActionsDropped => {
            Some("The actions were dropped: they do not fit the new rules, and could give wrong values.".into())
        }
        Note::FactoredOnTheWay => Some(
            "Plain substitution would give far too many rules here, so common prefixes are taken out along the way."
                .into(),
        ),
        Note::GaveUp(heads) => Some(text!(
            "Deep factoring gave up on {}: the rules kept growing and common prefixes were still left. \
             Some grammars can be factored for ever, so those substitutions were taken back.",
            listed(heads)
        )),
        Note::BehindLeftRecursion(heads) => Some(text!(
            "Deep factoring passed over {}: substitution never ends on left recursion. Remove that first.",
            listed(heads)
        )),
        _ => None,
    };
    stage.notes.iter().filter_map(worded).collect()
}

fn listed<'a, T: 'a>(parts: impl IntoIterator<Item = &'a T>) -> Text
where
    Text: From<&'a T>,
{
    Text::list(parts.into_iter().map(Text::from), "and", MOST_LISTED)
}

pub fn move_sentence(made: &Move) -> Text {
    // The rule that is worked on, or for a new start symbol its first rule.
    let Some(rule) = made.removed.first().or(made.added.first()) else { return Text::default() };
    let head = &rule.head;
    match &made.kind {
        MoveKind::SelfLoop => text!("Remove {}: it is a cycle that derives nothing new.", rule),
        MoveKind::Repeated => text!("Remove the second {}: once is enough.", rule),
        MoveKind::Unproductive(name) => {
            text!("{} is unproductive: it derives no string of terminals. Remove every rule that holds it.", name)
        }
        MoveKind::Unreachable(name) => {
            text!("{} is unreachable: no derivation from the start symbol holds it. Remove its rules.", name)
        }
        MoveKind::SubstituteEarlier(name) => {
            text!("Substitute {} into {}: {} comes earlier in the order, and leads back to {}.", name, rule, name, head)
        }
        MoveKind::SplitRecursion { tail } => text!(
            "Split the rules of {} into recursive and other. {} must begin as one of the others, \
             and the new {} repeats what follows {} in the recursive ones.",
            head,
            head,
            tail,
            head
        ),
        MoveKind::Expose { nonterminal, shared: Some(shared) } => {
            text!(
                "{} can begin with {} in two ways. Substitute {} into {} to show it.",
                head,
                terminal(shared),
                nonterminal,
                rule
            )
        }
        MoveKind::Expose { nonterminal, shared: None } => {
            text!("{} can be empty in two ways. Substitute {} into {} to show it.", head, nonterminal, rule)
        }
        MoveKind::Factor { prefix, tail, reused } => text!(
            "Take out the prefix {}, which {} of {} share. {} what follows it.",
            prefix.as_slice(),
            count(made.removed.len(), "alternative"),
            head,
            if *reused { text!("{} already stands for", tail) } else { text!("The new {} stands for", tail) }
        ),
        MoveKind::NewStart { old } => {
            text!("ε is a sentence, and a body uses {}. Add the start symbol {}, which keeps ε.", old, head)
        }
        MoveKind::Shorten { nullable } => text!(
            "A rule of {} has {}, and each doubles its variants. Cut it into pieces first.",
            head,
            count(*nullable, "nullable symbol")
        ),
        MoveKind::Omit { rule, nullable } => omission(rule, nullable, !made.removed.is_empty()),
        MoveKind::OnlyEmpty(name) => {
            text!("{} derives only ε, and has been left out everywhere. Remove its rules.", name)
        }
        MoveKind::DropEmpty => text!("Remove {}: the variants make up for ε.", listed(&made.removed)),
        MoveKind::Unit if made.added.is_empty() => {
            text!("Remove the unit rule {}: it leads to nothing that {} lacks.", rule, head)
        }
        MoveKind::Unit => text!("Replace the unit rule {} by the bodies that {} leads to.", rule, rule.body.as_slice()),
        MoveKind::NameTerminals => text!("In {}, let a nonterminal stand for each terminal.", rule),
        MoveKind::Pair => text!("Cut {} into rules of two symbols.", rule),
        _ => text!("Rewrite {}.", rule),
    }
}

fn omission(rule: &Rule, nullable: &[Name], replaced: bool) -> Text {
    let names = listed(nullable);
    match (nullable.len(), replaced) {
        (1, false) => text!("{} is nullable. Add each variant of {} that leaves it out.", names, rule),
        (1, true) => text!("{} derives only ε. Leave it out of {}.", names, rule),
        (_, false) => text!("{} are nullable. Add each variant of {} that leaves some of them out.", names, rule),
        (_, true) => {
            text!("{} are nullable. Replace {} by its variants, always leaving out what derives only ε.", names, rule)
        }
    }
}

/// The trie of the alternatives that a move factors. A run of symbols without a fork is one node.
pub fn move_trie(made: &Move) -> Option<Figure> {
    let MoveKind::Factor { .. } = made.kind else { return None };
    let mut nodes = vec![(0, Text::from(&made.removed.first()?.head))];
    let mut pending = vec![(1, Vec::from_iter(made.removed.iter().map(|rule| rule.body.as_slice())))];
    while let Some((depth, bodies)) = pending.pop() {
        let shared = |other: &&[Word]| bodies[0].iter().zip(*other).take_while(|(a, b)| a == b).count();
        let length = bodies.iter().map(shared).min()?;
        let label = Text::from(&bodies[0][..length]);
        nodes.push((depth, if depth == 1 { label.marked(Mark::Focus) } else { label }));
        if bodies.iter().any(|body| body.len() > length) {
            let mut branches: IndexMap<Option<&Word>, Vec<&[Word]>> = IndexMap::new();
            for body in &bodies {
                branches.entry(body.get(length)).or_default().push(&body[length..]);
            }
            branches.sort_by_key(|first, _| first.is_none());
            pending.extend(branches.into_values().rev().map(|bodies| (depth + 1, bodies)));
        }
    }
    Some(Figure(nodes))
}

pub fn failure(failure: &Failure) -> Text {
    match &failure.cause {
        Cause::EmptyLanguage(start) => text!(
            "The language is empty: the start symbol {} derives no string of terminals, so there is nothing to \
             transform. Give its recursion a way out.",
            start
        ),
        Cause::Stopped(stopped) => text!("The step {} was not finished. {}", step_name(failure.step), *stopped),
        other => other.to_string().into(),
    }
}

/// One line for each head: `A → x | y`.
pub fn rule_lines(rules: &[Rule]) -> Vec<Text> {
    let mut heads: IndexMap<&Name, Vec<Text>> = IndexMap::new();
    for rule in rules {
        heads.entry(&rule.head).or_default().push(rule.body.as_slice().into());
    }
    heads.into_iter().map(|(head, bodies)| text!("{} → {}", head, Text::join(bodies, " | "))).collect()
}

/// Whether a transformed grammar is LL(1), and if not, which conflict is left.
pub fn ll1_verdict(names: &Names, table: &ll::Table) -> Text {
    let Some(first) = table.conflicts().first() else { return Text::from("The result is LL(1).").marked(Mark::Good) };
    let held = table.cell(names.grammar, first.nonterminal, first.terminal).map(|id| names.of(id));
    say!(
        names,
        "{} {}: M[{}, {}] holds {}.",
        Text::from("The result is not LL(1).").marked(Mark::Conflict),
        match table.conflicts().len() {
            1 => "One conflict is left".into(),
            many => text!("{} are left. The first", count(many, "conflict")),
        },
        first.nonterminal,
        names.member(first.terminal),
        Text::list(held, "and", MOST_LISTED)
    )
}

/// The whole working: every stage and move, and the grammar after each stage. A failure is not in it.
pub fn explain(run: &Run) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    for (index, stage) in run.stages.iter().enumerate() {
        blocks.push(Block::Heading(3, text!("Step {}: {}", index + 1, step_title(stage.step))));
        blocks.push(Block::Paragraph(stage_reason(stage)));
        for (number, made) in stage.moves.iter().enumerate() {
            blocks.push(Block::Paragraph(text!("Move {}. {}", number + 1, move_sentence(made))));
            blocks.extend(move_trie(made).map(|trie| Block::Trees(vec![(Text::default(), trie)])));
            let gone = rule_lines(&made.removed).into_iter().map(|line| text!("- {}", line).marked(Mark::Removed));
            let come = rule_lines(&made.added).into_iter().map(|line| text!("+ {}", line).marked(Mark::Added));
            blocks.push(Block::Lines(Vec::from_iter(gone.chain(come)).into()));
        }
        blocks.extend(stage_notes(stage).into_iter().map(Block::Paragraph));
        if !stage.moves.is_empty() {
            blocks.push(Block::Paragraph("The grammar is now:".into()));
            blocks.push(Block::Lines(rule_lines(&stage.rules_after(stage.moves.len())).into()));
        }
    }
    blocks
}

/// What the reader did with EBNF, which comes before every step.
pub fn lowering() -> Text {
    "EBNF becomes plain rules. An option gets a helper with an ε rule, a repetition gets one that \
     ends in itself, and a choice in brackets gets one for its alternatives."
        .into()
}
