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
const NO_STATES: &str = "An LL(1) parser has no states. It expands a nonterminal or matches a terminal.";

/// Which try at a question a wrong answer was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    First,
    Later,
}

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
        if self.is_move() {
            return self.method();
        }
        let parts = self.parts(&self.examiner().answer(self.question)).len();
        text!("{} The answer has {}.", self.method(), count(parts, "part"))
    }

    /// How the answer is worked out.
    fn method(&self) -> Text {
        let names = self.names();
        match self.question {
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
            Question::LlMove(Symbol::Nonterminal(top), next) => say!(names, "{} is on top. Which of its productions has {} in its SELECT set?", top, next),
            Question::LlMove(..) => "A terminal on top is compared with the next token.".into(),
            Question::LrMove(_, next) => say!(names, "Is there an item with the dot before {}, or a complete one that {} may follow?", next, next),
            _ => Text::default(),
        }
    }

    fn claim(&self, claim: Claim) -> Text {
        let (names, top_down) = (self.names(), matches!(self.question, Question::LlMove(..)));
        match claim {
            Claim::Member(id) => names.member(id),
            Claim::Entry(column, id) => say!(names, "{} under {}", id, column),
            Claim::Action(_, Action::Shift(to)) if self.is_move() => say!(names, "shift {}", to.index()),
            Claim::Action(column, action) => say!(names, "{} under {}", action, column),
            Claim::Goto(column, to) => say!(names, "{} under {}", to.index(), column),
            Claim::Item(item, None) => names.of(item),
            Claim::Item(item, Some(lookahead)) => say!(names, "{}, {}", item, names.lookahead(lookahead)),
            Claim::Move(Guess::Apply(id)) => say!(names, "{}{}", if top_down { "" } else { "reduce " }, id),
            Claim::Move(Guess::Advance) => if top_down { "match" } else { "shift" }.into(),
            Claim::Move(Guess::AdvanceOver(id)) if top_down => say!(names, "match {}", id),
            Claim::Move(Guess::AdvanceOver(id)) => say!(names, "shift {}", id),
            Claim::Move(Guess::Goto) => "goto".into(),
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

    fn is_move(&self) -> bool {
        matches!(self.question, Question::LlMove(..) | Question::LrMove(..))
    }

    /// What is wrong with an answer. A wrong move is explained, and not followed by the right one.
    pub fn feedback(&self, marking: &Marking, attempt: Attempt) -> Vec<Text> {
        if self.is_move() {
            let line = |&claim| {
                text!("{} {}", text!("Not {}.", self.claim(claim)).marked(Mark::Conflict), self.reason(claim, false))
            };
            return marking.extra.iter().map(line).collect();
        }
        let extra = marking.extra.iter().map(|&claim| self.mistake("Extra:", claim, self.reason(claim, false)));
        let missing = marking.missing.iter().map(|&claim| self.mistake("Missing:", claim, self.reason(claim, true)));
        let (mut mistakes, all) = (extra.chain(missing), marking.extra.len() + marking.missing.len());
        match attempt {
            // Naming the only thing that is missing would leave nothing to work out.
            Attempt::First if marking.extra.is_empty() && all == 1 => {
                vec![self.kinds_of_mistake(marking), self.method()]
            }
            Attempt::First => [self.kinds_of_mistake(marking)].into_iter().chain(mistakes.next()).collect(),
            Attempt::Later => {
                let more = (all > MOST_MISTAKES).then(|| text!("… and {} more.", all - MOST_MISTAKES));
                mistakes.take(MOST_MISTAKES).chain(more).collect()
            }
        }
    }

    fn mistake(&self, label: &'static str, claim: Claim, reason: Text) -> Text {
        text!("{} {}. {}", Text::from(label).marked(Mark::Conflict), self.claim(claim), reason)
    }

    /// What kind of thing is extra and what kind is missing, without naming any.
    fn kinds_of_mistake(&self, marking: &Marking) -> Text {
        let items = |claims: &mut dyn Iterator<Item = &Claim>| -> HashSet<Item> {
            claims.filter_map(|claim| if let Claim::Item(item, _) = claim { Some(*item) } else { None }).collect()
        };
        let answer = self.examiner().answer(self.question);
        let wanted = items(&mut answer.iter());
        let given = items(&mut answer.iter().filter(|claim| !marking.missing.contains(claim)).chain(&marking.extra));
        let extra = marking.extra.first().map(|claim| match claim {
            Claim::Member(_) | Claim::Epsilon => "The set has a member that does not belong.",
            Claim::Item(item, _) if wanted.contains(item) => "An item has a lookahead that does not belong.",
            Claim::Item(..) => "There is an item that does not belong.",
            _ => "A cell has an entry that does not belong.",
        });
        let missing = marking.missing.first().map(|claim| match claim {
            Claim::Member(_) | Claim::Epsilon => "At least one member is missing.",
            Claim::Item(item, _) if given.contains(item) => "At least one lookahead is missing.",
            Claim::Item(..) => "At least one item is missing.",
            _ => "At least one entry is missing.",
        });
        Text::join(extra.into_iter().chain(missing).map(Text::from), " ")
    }

    /// Why a claim holds, or why it does not.
    fn reason(&self, claim: Claim, holds: bool) -> Text {
        let (analysis, names) = (self.analysis, self.names());
        let set = |fact| first_reason(why::sets::explain(analysis, fact));
        match (self.question, claim, self.table) {
            (Question::LlMove(top, next), ..) => self.wrong_ll_move(top, next, claim),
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
            (_, Claim::Entry(column, id), _) => first_reason(why::ll::entry(analysis, id, column)),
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
            _ => Text::default(),
        }
    }

    fn wrong_ll_move(&self, top: Symbol, next: TerminalId, claim: Claim) -> Text {
        let (names, grammar) = (self.names(), &self.analysis.grammar);
        let Claim::Move(guess) = claim else { return NO_STATES.into() };
        match (guess, top) {
            (Guess::Goto, _) => NO_STATES.into(),
            (Guess::Apply(id), Symbol::Nonterminal(top)) if grammar[id].head == top => {
                first_reason(why::sets::explain(self.analysis, SetFact::Select(id, Some(next))))
            }
            (Guess::Apply(id), Symbol::Nonterminal(_)) => {
                say!(names, "That production expands {}, but {} is on top of the stack.", grammar[id].head, top)
            }
            (Guess::Apply(_), _) => {
                say!(names, "Only a nonterminal is expanded, and {} on top of the stack is not one.", top)
            }
            (Guess::Advance | Guess::AdvanceOver(_), Symbol::Nonterminal(_)) => {
                say!(names, "Only a terminal is matched, and the nonterminal {} is on top of the stack.", top)
            }
            (Guess::AdvanceOver(id), _) => {
                say!(names, "Only the next token can be matched. It is {}, not {}.", next, id)
            }
            (Guess::Advance, _) if top == next.into() => {
                "The end marker is never matched: the parse ends there.".into()
            }
            (Guess::Advance, _) => say!(names, "{} is on top of the stack, but the next token is {}.", top, next),
            (Guess::Accept, _) => {
                "The parser accepts only when the stack and the input are both at the end marker.".into()
            }
            _ => say!(names, "The parser has a move with {} on top of the stack and {} next.", top, next),
        }
    }

    fn no_action(&self, table: &Table, state: StateId, column: TerminalId, guess: Guess) -> Text {
        let (names, grammar) = (self.names(), &self.analysis.grammar);
        let cell = table.cell(grammar, state, column);
        match guess {
            _ if cell.overruled.iter().any(|&action| Guess::from(action) == guess) => "Precedence overrules it.".into(),
            Guess::Apply(ProductionId::START) => "Production 0 is never reduced by: its complete item accepts.".into(),
            Guess::Advance => match cell.actions.first() {
                Some(Action::Shift(_)) => {
                    say!(names, "A shift is possible, but goto({}, {}) is another state.", state, column)
                }
                _ => say!(names, "No item of {} has its dot before {}.", state, column),
            },
            Guess::Apply(id) if table.reductions(state).all(|(own, _)| own != id) => {
                say!(names, "{} does not have the complete item {}.", state, Item::new(id, grammar[id].body.len()))
            }
            Guess::Apply(id) if table.method() == parsewalk::lr::Method::Slr1 => {
                say!(names, "{} ∉ FOLLOW({}).", column, grammar[id].head)
            }
            Guess::Apply(id) => say!(names, "{} is no lookahead of {}.", column, Item::new(id, grammar[id].body.len())),
            Guess::AdvanceOver(id) => say!(names, "Only the next token can be shifted. It is {}, not {}.", column, id),
            Guess::Goto => "A goto is the last part of a reduction, and not a move of its own.".into(),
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

fn first_reason(reasons: Vec<Reason>) -> Text {
    reasons.into_iter().next().map(|reason| reason.text).unwrap_or_default()
}

pub fn unreadable(fault: &Unreadable) -> Text {
    let (template, text) = match fault {
        Unreadable::Terminal(text) => ("\"{}\" is not a terminal of this grammar.", text),
        Unreadable::Production(text) => {
            ("\"{}\" is not a production, a body of this row or a production's number.", text)
        }
        Unreadable::Action(text) => ("\"{}\" is not an action or a state of this table.", text),
        Unreadable::Item(text) => ("\"{}\" is not a production of this grammar with a dot in it.", text),
        Unreadable::NoLookahead(text) => ("\"{}\" needs its lookaheads, after a comma.", text),
        Unreadable::Move(text) => {
            ("\"{}\" names no move. A move that uses a production must name one of this grammar, or its number.", text)
        }
        _ => return "That cannot be read.".into(),
    };
    text!("{} This try does not count.", text!(template, Text::quoted(text)))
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
