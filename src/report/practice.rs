//! Questions, hints and marks, in words.

use std::collections::HashSet;

use indexmap::IndexSet;
use parsewalk::grammar::{Grammar, Item, ProductionId, Symbol, TerminalId};
use parsewalk::lr::{Action, StateId, Table};
use parsewalk::practice::{Claim, Examiner, Guess, Marking, Question, Unreadable};

use parsewalk::transform::{Stage, Step};

use super::analysis::Analysis;
use super::names::{Names, say};
use super::text::{Mark, Text, count, text};
use super::transforms::{step_summary, step_title};
use super::why::{self, Reason, SetFact};

/// So many mistakes of an answer are explained.
const MOST_MISTAKES: usize = 6;

/// A question about one grammar and, if it is about states, one LR table.
#[derive(Clone, Copy)]
pub struct Asked<'a> {
    pub analysis: &'a Analysis,
    pub table: Option<&'a Table>,
    pub question: Question,
}

impl<'a> Asked<'a> {
    pub fn examiner(&self) -> Examiner<'a> {
        Examiner::new(&self.analysis.grammar, &self.analysis.sets, self.table)
    }

    fn names(&self) -> Names<'a> {
        self.analysis.names()
    }

    pub fn prompt(&self) -> Text {
        let names = self.names();
        match self.question {
            Question::First(id) => say!(names, "What is FIRST({})?", id),
            Question::Follow(id) => say!(names, "What is FOLLOW({})?", id),
            Question::Select(id) => say!(names, "What is SELECT({})?", id),
            Question::LlRow(id) => say!(names, "Fill in row {} of the LL(1) table.", id),
            Question::LrRow(state) => say!(names, "Fill in row {} of ACTION and GOTO.", state.index()),
            Question::Closure(state) => say!(names, "Which items does the closure add to {}?", state),
            Question::Goto(state, on) => say!(names, "What is the kernel of goto({}, {})?", state, on),
            _ => "What does the parser do next?".into(),
        }
    }

    /// How to write the answer.
    pub fn form(&self) -> Text {
        let lookaheads = if self.examiner().wants_lookaheads() { ", c/d" } else { "" };
        match self.question {
            Question::First(_) => "The members, in any order; eps for ε.".into(),
            Question::Follow(_) | Question::Select(_) => "The members, in any order.".into(),
            Question::LlRow(_) => "A production's number or body, two as 1/2, or nothing.".into(),
            Question::LrRow(_) => "s4, r2, acc, two as s4/r2, a state, or nothing.".into(),
            Question::Closure(_) | Question::Goto(..) => {
                text!("One a line, as A -> a . B{}; then an empty line.", lookaheads)
            }
            Question::LlMove(..) => "A production or its number, match, accept or error.".into(),
            _ => "shift, r2 or reduce A -> a, accept or error.".into(),
        }
    }

    /// The method, and how large the answer is.
    pub fn hint(&self) -> Text {
        let (names, answer) = (self.names(), self.examiner().answer(self.question));
        let method = match self.question {
            Question::First(id) => say!(names, "Take what each body of {} begins with, going on past nullable symbols. If a whole body is nullable, add ε.", id),
            Question::Follow(id) => say!(
                names,
                "Wherever {} stands in a body, take FIRST of what comes after it. If all of that is nullable, add FOLLOW of the head. The end marker follows the start symbol.",
                id
            ),
            Question::Select(_) => "Take FIRST of the body, without ε. If the body is nullable, add FOLLOW of the head.".into(),
            Question::LlRow(_) => "Each production goes under FIRST of its body and, if that is nullable, under FOLLOW of its head.".into(),
            Question::LrRow(_) => "A transition on a terminal is a shift, and one on a nonterminal goes into GOTO. A complete item reduces: always under LR(0), on FOLLOW of its head under SLR(1), else on its lookaheads.".into(),
            Question::Closure(_) if self.examiner().wants_lookaheads() => "For A → α • B β, a add each production of B with the dot in front and the lookaheads FIRST(β a). Do the same for what you add.".into(),
            Question::Closure(_) => "Where the dot stands before a nonterminal, add each of its productions with the dot in front. Do the same for what you add.".into(),
            Question::Goto(_, on) => say!(names, "Take each item with the dot before {}, and move the dot over it.", on),
            Question::LlMove(Symbol::Nonterminal(top), next) => return say!(names, "{} is on top. Which of its productions has {} in its SELECT set?", top, next),
            Question::LlMove(..) => return "A terminal on top is compared with the next token.".into(),
            Question::LrMove(_, next) => return say!(names, "Is there an item with the dot before {}, or a complete one that {} may follow?", next, next),
            _ => Text::default(),
        };
        text!("{} The answer has {}.", method, count(self.parts(&answer).len(), "part"))
    }

    fn claim(&self, claim: Claim) -> Text {
        let (names, top_down) = (self.names(), matches!(self.question, Question::LlMove(..)));
        match claim {
            Claim::Member(id) => names.member(id),
            Claim::Entry(column, id) => say!(names, "{} under {}", id, column),
            Claim::Action(column, action) => say!(names, "{} under {}", action, column),
            Claim::Goto(column, to) => say!(names, "{} under {}", to.index(), column),
            Claim::Item(item, None) => names.of(item),
            Claim::Item(item, Some(lookahead)) => say!(names, "{}, {}", item, names.lookahead(lookahead)),
            Claim::Move(Guess::Apply(id)) => say!(names, "{}{}", if top_down { "" } else { "reduce " }, id),
            Claim::Move(Guess::Advance) => if top_down { "match" } else { "shift" }.into(),
            Claim::Move(Guess::Accept) => "accept".into(),
            Claim::Move(_) => "error".into(),
            _ => "ε".into(),
        }
    }

    /// The claims in words, with the lookaheads of one item together.
    fn parts(&self, claims: &[Claim]) -> Vec<Text> {
        let same_item = |a: &Claim, b: &Claim| matches!((a, b), (Claim::Item(a, _), Claim::Item(b, _)) if a == b);
        let part = |run: &[Claim]| {
            let more = run[1..]
                .iter()
                .filter_map(|claim| if let Claim::Item(_, lookahead) = *claim { lookahead } else { None });
            Text::join([self.claim(run[0])].into_iter().chain(more.map(|id| self.names().lookahead(id))), "/")
        };
        claims.chunk_by(same_item).map(part).collect()
    }

    pub fn solution(&self) -> Vec<Text> {
        let parts = self.parts(&self.examiner().answer(self.question));
        match self.question {
            Question::First(_) | Question::Follow(_) | Question::Select(_) => {
                vec![text!("{ {} }", Text::join(parts, ", "))]
            }
            Question::LlMove(..) | Question::LrMove(..) => vec![Text::list(parts, "or", MOST_MISTAKES)],
            _ if parts.is_empty() => vec!["nothing".into()],
            _ => parts,
        }
    }

    /// What is extra and what is missing, each with its reason. A wrong move is not followed by the right one.
    pub fn mistakes(&self, marking: &Marking) -> Vec<Text> {
        let extra = marking.extra.iter().map(|&claim| ("Extra:", claim));
        let missing =
            marking.missing.iter().filter(|claim| !matches!(claim, Claim::Move(_))).map(|&claim| ("Missing:", claim));
        let all: Vec<_> = extra.chain(missing).collect();
        let line = |&(kind, claim): &(&'static str, Claim)| {
            let label = if matches!(self.question, Question::LlMove(..) | Question::LrMove(..)) { "Not" } else { kind };
            text!(
                "{} {}. {}",
                Text::from(label).marked(Mark::Conflict),
                self.claim(claim),
                self.reason(claim, kind == "Missing:")
            )
        };
        let more = (all.len() > MOST_MISTAKES).then(|| text!("… and {} more.", all.len() - MOST_MISTAKES));
        all.iter().take(MOST_MISTAKES).map(line).chain(more).collect()
    }

    /// Why a claim holds, or why it does not.
    fn reason(&self, claim: Claim, holds: bool) -> Text {
        let (analysis, names) = (self.analysis, self.names());
        let first = |reasons: Vec<Reason>| reasons.into_iter().next().map(|reason| reason.text).unwrap_or_default();
        let set = |fact| first(why::sets::explain(analysis, fact));
        match (self.question, claim, self.table) {
            (Question::First(id), Claim::Member(member), _) => set(SetFact::First(id, Some(member))),
            (Question::First(id), ..) => set(SetFact::Nullable(id)),
            (Question::Follow(id), Claim::Member(member), _) => set(SetFact::Follow(id, Some(member))),
            (Question::Select(id), Claim::Member(member), _) => set(SetFact::Select(id, Some(member))),
            (Question::Follow(_) | Question::Select(_), ..) => {
                "This set holds only what can be read next, so never ε.".into()
            }
            (Question::LlRow(row), Claim::Entry(_, id), _) if analysis.grammar[id].head != row => {
                say!(names, "That is no production of {}.", row)
            }
            (_, Claim::Entry(column, id), _) => first(why::ll::entry(analysis, id, column)),
            (Question::LrRow(state), Claim::Goto(column, to), Some(table))
                if !holds && table.automaton().goto(state, column).is_some() =>
            {
                say!(names, "Reading {} in {} does not lead to {}.", column, state, to)
            }
            (Question::LrRow(state), Claim::Goto(column, _), Some(table)) => {
                why::lr::goto(&names, table, state, column).text
            }
            (Question::LrRow(state), Claim::Action(column, action), Some(table)) if holds => {
                why::lr::cause(analysis, table, state, column, action).0
            }
            (Question::LrRow(state) | Question::LrMove(state, _), Claim::Action(column, action), Some(table)) => {
                self.no_action(table, state, column, action.into())
            }
            (Question::LrMove(state, next), Claim::Move(guess), Some(table)) => {
                self.no_action(table, state, next, guess)
            }
            (Question::Closure(state), Claim::Item(item, lookahead), Some(table)) => {
                self.about_item(table, state, item, lookahead)
            }
            (Question::Goto(state, on), Claim::Item(item, lookahead), Some(table)) => {
                let source = item.retreated().filter(|&source| analysis.grammar.after_dot(source) == Some(on));
                let had = |source| self.claim(Claim::Item(source, lookahead));
                match source {
                    Some(source) if holds => {
                        say!(names, "{} has {}, and the dot moves over {}.", state, had(source), on)
                    }
                    Some(source) => say!(names, "It would come from {}, which {} does not have.", had(source), state),
                    None if item.dot() == 0 && table.automaton().goto(state, on).is_some() => {
                        "An item with the dot in front is never in this kernel.".into()
                    }
                    None => say!(names, "In this kernel every dot stands just after {}.", on),
                }
            }
            (Question::LlMove(Symbol::Nonterminal(top), next), Claim::Move(Guess::Apply(id)), _)
                if analysis.grammar[id].head == top =>
            {
                set(SetFact::Select(id, Some(next)))
            }
            (Question::LlMove(top, next), ..) => say!(names, "{} is on top, and {} is next.", top, next),
            _ => Text::default(),
        }
    }

    fn no_action(&self, table: &Table, state: StateId, column: TerminalId, guess: Guess) -> Text {
        let (names, grammar) = (self.names(), &self.analysis.grammar);
        let cell = table.cell(grammar, state, column);
        match guess {
            _ if cell.overruled.iter().any(|&action| Guess::from(action) == guess) => "Precedence overrules it.".into(),
            Guess::Apply(ProductionId::START) => "Production 0 is never reduced by: its complete item accepts.".into(),
            Guess::Advance => match cell.actions.first() {
                Some(&Action::Shift(to)) => say!(names, "goto({}, {}) is {}.", state, column, to),
                _ => say!(names, "No item of {} has its dot before {}.", state, column),
            },
            Guess::Apply(id) if table.reductions(state).all(|(own, _)| own != id) => {
                say!(names, "{} does not have the complete item {}.", state, Item::new(id, grammar[id].body.len()))
            }
            Guess::Apply(id) if table.method() == parsewalk::lr::Method::Slr1 => {
                say!(names, "{} ∉ FOLLOW({}).", column, grammar[id].head)
            }
            Guess::Apply(id) => say!(names, "{} is no lookahead of {}.", column, Item::new(id, grammar[id].body.len())),
            Guess::Accept => "Only the complete start item accepts, and only at the end marker.".into(),
            _ => say!(names, "{} is not empty.", why::lr::cell_name(&names, state, column.into())),
        }
    }

    fn about_item(&self, table: &Table, state: StateId, item: Item, lookahead: Option<TerminalId>) -> Text {
        let closure = table.automaton().closure(&self.analysis.grammar, state);
        match (closure.iter().position(|entry| entry.item == item), lookahead) {
            (Some(index), None) => why::lr::item(self.analysis, table, state, &closure, index).text,
            (Some(_), Some(terminal)) => {
                why::lr::lookahead(self.analysis, table, state, item, terminal).swap_remove(0).text
            }
            (None, _) if item.dot() > 0 => "A closure adds only items with the dot in front.".into(),
            (None, _) => say!(
                self.names(),
                "No item of {} has its dot before {}.",
                state,
                self.analysis.grammar[item.production].head
            ),
        }
    }
}

pub fn unreadable(fault: &Unreadable) -> Text {
    let (text, what) = match fault {
        Unreadable::Terminal(text) => (text, "is not a terminal of this grammar"),
        Unreadable::Production(text) => (text, "is not a production, a body of this row or a production's number"),
        Unreadable::Action(text) => (text, "is not an action or a state of this table"),
        Unreadable::Item(text) => (text, "is not a production of this grammar with a dot in it"),
        Unreadable::NoLookahead(text) => (text, "needs its lookaheads, after a comma"),
        Unreadable::Move(text) => (text, "is not a move of this parser"),
        _ => return "That cannot be read.".into(),
    };
    text!("\"{}\" {}. This try does not count.", Text::quoted(text), what)
}

/// What to do to a grammar.
pub fn rewrite_task(step: Step) -> Text {
    match step {
        Step::Ll1 => "Rewrite the grammar to be LL(1), or as near to it as it gets.".into(),
        _ => text!("Apply this step: {}. {}", step_title(step), step_summary(step)),
    }
}

/// The methods that our own result takes, and whose rules it changes.
pub fn rewrite_hint(stages: &[Stage]) -> Text {
    let used: IndexSet<_> = stages
        .iter()
        .filter(|stage| !stage.moves.is_empty())
        .map(|stage| Text::from(step_title(stage.step)).to_string().to_lowercase())
        .collect();
    let changes = stages.first().zip(stages.last()).map(|(first, last)| rules_to_change(&first.before, &last.after));
    text!(
        "Think of {}. {}",
        Text::list(used.into_iter().map(Text::from), "and", MOST_MISTAKES),
        changes.unwrap_or_default()
    )
}

fn rules_to_change(before: &Grammar, after: &Grammar) -> Text {
    let kept: HashSet<_> = after.to_draft().rules.into_iter().map(|rule| (rule.head, rule.body)).collect();
    let gone =
        before.to_draft().rules.into_iter().filter(|rule| !kept.contains(&(rule.head.clone(), rule.body.clone())));
    let heads: IndexSet<_> = gone.map(|rule| rule.head).collect();
    match heads.is_empty() {
        true => "No rule has to go.".into(),
        false => text!("Look at the rules of {}.", Text::list(heads.iter().map(Text::from), "and", MOST_MISTAKES)),
    }
}
