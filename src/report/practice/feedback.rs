//! What a student is told about a wrong answer: the kind of mistake first, and then the reasons.

use std::collections::HashSet;

use parsewalk::grammar::{Item, ProductionId, Symbol, TerminalId};
use parsewalk::lr::{Action, StateId, Table};
use parsewalk::practice::{Claim, Guess, Marking, Question};

use super::{Asked, Attempt, MOST_MISTAKES};
use crate::report::text::{Mark, Text};
use crate::report::why::{self, Reason, SetFact};
use crate::report::words::{msg, sentences};

impl Asked<'_> {
    /// What is wrong with an answer. A wrong move is explained, and not followed by the right one.
    pub fn feedback(&self, marking: &Marking, attempt: Attempt) -> Vec<Text> {
        if self.is_move() {
            let line = |&claim| {
                let verdict =
                    msg!("exam-wrong-move", guess = self.claim(claim)).marked(Mark::Conflict);
                sentences([verdict, self.reason(claim, false)])
            };
            return marking.extra.iter().map(line).collect();
        }
        let extra = marking
            .extra
            .iter()
            .map(|&claim| self.mistake(msg!("exam-extra"), claim, self.reason(claim, false)));
        let missing = marking
            .missing
            .iter()
            .map(|&claim| self.mistake(msg!("exam-missing"), claim, self.reason(claim, true)));
        let (mut mistakes, all) = (
            extra.chain(missing),
            marking.extra.len() + marking.missing.len(),
        );
        match attempt {
            // Naming the only thing that is missing would leave nothing to work out.
            Attempt::First if marking.extra.is_empty() && all == 1 => {
                vec![self.kinds_of_mistake(marking), self.method()]
            }
            Attempt::First => [self.kinds_of_mistake(marking)]
                .into_iter()
                .chain(mistakes.next())
                .collect(),
            Attempt::Later => {
                let more =
                    (all > MOST_MISTAKES).then(|| msg!("items-more", count = all - MOST_MISTAKES));
                mistakes.take(MOST_MISTAKES).chain(more).collect()
            }
        }
    }

    fn mistake(&self, label: Text, claim: Claim, reason: Text) -> Text {
        sentences([
            msg!(
                "exam-mistake",
                label = label.marked(Mark::Conflict),
                part = self.claim(claim)
            ),
            reason,
        ])
    }

    /// What kind of thing is extra and what kind is missing, without naming any.
    fn kinds_of_mistake(&self, marking: &Marking) -> Text {
        let items = |claims: &mut dyn Iterator<Item = &Claim>| -> HashSet<Item> {
            claims
                .filter_map(|claim| {
                    if let Claim::Item(item, _) = claim {
                        Some(*item)
                    } else {
                        None
                    }
                })
                .collect()
        };
        let answer = self.examiner().answer(self.question);
        let wanted = items(&mut answer.iter());
        let given = items(
            &mut answer
                .iter()
                .filter(|claim| !marking.missing.contains(claim))
                .chain(&marking.extra),
        );
        let extra = marking.extra.first().map(|claim| match claim {
            Claim::Member(_) | Claim::Epsilon => msg!("exam-extra-member"),
            Claim::Item(item, _) if wanted.contains(item) => msg!("exam-extra-lookahead"),
            Claim::Item(..) => msg!("exam-extra-item"),
            _ => msg!("exam-extra-entry"),
        });
        let missing = marking.missing.first().map(|claim| match claim {
            Claim::Member(_) | Claim::Epsilon => msg!("exam-missing-member"),
            Claim::Item(item, _) if given.contains(item) => msg!("exam-missing-lookahead"),
            Claim::Item(..) => msg!("exam-missing-item"),
            _ => msg!("exam-missing-entry"),
        });
        sentences(extra.into_iter().chain(missing))
    }

    /// Why a claim holds, or why it does not.
    fn reason(&self, claim: Claim, holds: bool) -> Text {
        let (analysis, names) = (self.analysis, self.names());
        let set = |fact| first_reason(why::sets::explain(analysis, fact));
        match (self.question, claim, self.table) {
            (Question::LlMove(top, next), ..) => self.wrong_ll_move(top, next, claim),
            (Question::First(id), Claim::Member(member), _) => {
                set(SetFact::First(id, Some(member)))
            }
            (Question::First(id), ..) => set(SetFact::Nullable(id)),
            (Question::Follow(id), Claim::Member(member), _) => {
                set(SetFact::Follow(id, Some(member)))
            }
            (Question::Select(id), Claim::Member(member), _) => {
                set(SetFact::Select(id, Some(member)))
            }
            (Question::Follow(_) | Question::Select(_), ..) => {
                msg!("exam-never-epsilon")
            }
            (Question::LlRow(row), Claim::Entry(_, id), _) if analysis.grammar[id].head != row => {
                msg!(names; "exam-other-row", row)
            }
            (_, Claim::Entry(column, id), _) => first_reason(why::ll::entry(analysis, id, column)),
            (Question::LrRow(state), Claim::Goto(column, to), Some(table))
                if !holds && table.automaton().goto(state, column).is_some() =>
            {
                msg!(names; "exam-other-goto", column, state, to)
            }
            (Question::LrRow(state), Claim::Goto(column, _), Some(table)) => {
                why::lr::goto(&names, table, state, column).text
            }
            (Question::LrRow(state), Claim::Action(column, action), Some(table)) if holds => {
                why::lr::cause(analysis, table, state, column, action).0
            }
            (
                Question::LrRow(state) | Question::LrMove(state, _),
                Claim::Action(column, action),
                Some(table),
            ) => self.no_action(table, state, column, action.into()),
            (Question::LrMove(state, next), Claim::Move(guess), Some(table)) => {
                self.no_action(table, state, next, guess)
            }
            (Question::Closure(state), Claim::Item(item, lookahead), Some(table)) => {
                self.about_item(table, state, item, lookahead)
            }
            (Question::Goto(state, on), Claim::Item(item, lookahead), Some(table)) => {
                let source = item
                    .retreated()
                    .filter(|&source| analysis.grammar.after_dot(source) == Some(on));
                let had = |source| self.claim(Claim::Item(source, lookahead));
                match source {
                    Some(source) if holds => {
                        msg!(names; "exam-dot-moves", state, item = had(source), on)
                    }
                    Some(source) => msg!(names; "exam-no-source", item = had(source), state),
                    None if item.dot() == 0 && table.automaton().goto(state, on).is_some() => {
                        msg!("exam-dot-in-front")
                    }
                    None => msg!(names; "exam-dot-elsewhere", on),
                }
            }
            _ => Text::default(),
        }
    }

    fn wrong_ll_move(&self, top: Symbol, next: TerminalId, claim: Claim) -> Text {
        let (names, grammar) = (self.names(), &self.analysis.grammar);
        let Claim::Move(guess) = claim else {
            return msg!("exam-ll-no-states");
        };
        match (guess, top) {
            (Guess::Goto, _) => msg!("exam-ll-no-states"),
            (Guess::Apply(id), Symbol::Nonterminal(top)) if grammar[id].head == top => {
                first_reason(why::sets::explain(
                    self.analysis,
                    SetFact::Select(id, Some(next)),
                ))
            }
            (Guess::Apply(id), Symbol::Nonterminal(_)) => {
                msg!(names; "exam-ll-other-head", head = grammar[id].head, top)
            }
            (Guess::Apply(_), _) => {
                msg!(names; "exam-ll-expands-terminal", top)
            }
            (Guess::Advance | Guess::AdvanceOver(_), Symbol::Nonterminal(_)) => {
                msg!(names; "exam-ll-matches-nonterminal", top)
            }
            (Guess::AdvanceOver(id), _) => {
                msg!(names; "exam-ll-other-token", next, guess = id)
            }
            (Guess::Advance, _) if top == next.into() => {
                msg!("exam-ll-matches-end")
            }
            (Guess::Advance, _) => msg!(names; "exam-ll-mismatch", top, next),
            (Guess::Accept, _) => {
                msg!("exam-ll-early-accept")
            }
            _ => msg!(names; "exam-ll-no-error", top, next),
        }
    }

    fn no_action(&self, table: &Table, state: StateId, column: TerminalId, guess: Guess) -> Text {
        let (names, grammar) = (self.names(), &self.analysis.grammar);
        let cell = table.cell(grammar, state, column);
        match guess {
            _ if cell
                .overruled
                .iter()
                .any(|&action| Guess::from(action) == guess) =>
            {
                msg!("exam-lr-overruled")
            }
            Guess::Apply(ProductionId::START) => msg!("exam-lr-reduces-start"),
            Guess::Advance => match cell.actions.first() {
                Some(Action::Shift(_)) => {
                    msg!(names; "exam-lr-other-state", state, column)
                }
                _ => msg!(names; "exam-lr-no-dot-before", state, symbol = column),
            },
            Guess::Apply(id) if table.reductions(state).all(|(own, _)| own != id) => {
                msg!(
                    names; "exam-lr-no-complete-item",
                    state,
                    item = Item::new(id, grammar[id].body.len())
                )
            }
            Guess::Apply(id) if table.method() == parsewalk::lr::Method::Slr1 => {
                msg!(names; "exam-lr-not-in-follow", column, head = grammar[id].head)
            }
            Guess::Apply(id) => {
                msg!(
                    names; "exam-lr-not-lookahead",
                    column,
                    item = Item::new(id, grammar[id].body.len())
                )
            }
            Guess::AdvanceOver(id) => msg!(names; "exam-lr-other-token", next = column, guess = id),
            Guess::Goto => msg!("exam-lr-goto-alone"),
            Guess::Accept => msg!("exam-lr-early-accept"),
            _ => {
                msg!(
                    names; "exam-lr-no-error",
                    cell = why::lr::cell_name(&names, state, column.into())
                )
            }
        }
    }

    fn about_item(
        &self,
        table: &Table,
        state: StateId,
        item: Item,
        lookahead: Option<TerminalId>,
    ) -> Text {
        let closure = table.automaton().closure(&self.analysis.grammar, state);
        match (
            closure.iter().position(|entry| entry.item == item),
            lookahead,
        ) {
            (Some(index), None) => why::lr::item(self.analysis, table, state, &closure, index).text,
            (Some(_), Some(terminal)) => {
                why::lr::lookahead(self.analysis, table, state, item, terminal)
                    .swap_remove(0)
                    .text
            }
            (None, _) if item.dot() > 0 => msg!("exam-closure-dot-in-front"),
            (None, _) => {
                msg!(
                    self.names(); "exam-lr-no-dot-before",
                    state,
                    symbol = self.analysis.grammar[item.production].head
                )
            }
        }
    }
}

fn first_reason(reasons: Vec<Reason>) -> Text {
    reasons
        .into_iter()
        .next()
        .map(|reason| reason.text)
        .unwrap_or_default()
}
