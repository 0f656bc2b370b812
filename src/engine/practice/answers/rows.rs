//! Reading one cell of a row: `A -> a A` or `2` for LL(1); `s4`, `r2` or `s4/r2` for LR.

use super::readings::{Unreadable, best, best_single};
use crate::engine::practice::marking::{Allowed, Examiner};
use crate::engine::practice::question::{Claim, Question};
use crate::engine::practice::spelling::{after_any, normalized, state_number};
use crate::grammar::Symbol;
use crate::lr::{Action, StateId};

/// What may stand between the entries of a conflict.
const SEPARATORS: [char; 3] = ['|', '/', ','];

impl Examiner<'_> {
    pub(super) fn read_cell(
        &self,
        question: Question,
        column: Symbol,
        text: &str,
        allowed: &Allowed,
    ) -> Result<Vec<Claim>, Unreadable> {
        let text = normalized(text);
        let entry =
            |text: &str| best_single(self.readings_of_entry(question, column, text), allowed);
        // A separator may also be a terminal of an entry, so the text is tried whole too.
        let whole = entry(&text).map(|claim| vec![claim]);
        let cut = SEPARATORS
            .into_iter()
            .filter_map(|separator| text.split(separator).map(entry).collect());
        let blank = matches!(&*text, "" | "-" | "error").then(Vec::new);
        best(whole.into_iter().chain(cut).chain(blank), allowed).ok_or(match question {
            Question::LlRow(_) => Unreadable::Production(text),
            _ => Unreadable::Action(text),
        })
    }

    fn readings_of_entry(&self, question: Question, column: Symbol, text: &str) -> Vec<Claim> {
        match (question, column) {
            (Question::LlRow(row), Symbol::Terminal(id)) => {
                let productions = self.named_productions(text, self.grammar.productions_of(row));
                productions
                    .into_iter()
                    .map(|production| Claim::Entry(id, production))
                    .collect()
            }
            (_, Symbol::Terminal(id)) => Vec::from_iter(
                self.named_action(text)
                    .map(|action| Claim::Action(id, action)),
            ),
            (_, Symbol::Nonterminal(id)) => {
                Vec::from_iter(self.named_state(text).map(|to| Claim::Goto(id, to)))
            }
        }
    }

    fn named_state(&self, text: &str) -> Option<StateId> {
        self.table?.automaton().states().nth(state_number(text)?)
    }

    pub(super) fn named_action(&self, text: &str) -> Option<Action> {
        let accept = matches!(text.to_lowercase().as_str(), "acc" | "accept" | "接受")
            .then_some(Action::Accept);
        let shift = || {
            self.named_state(after_any(text, &["s", "S", "shift", "移进"])?)
                .map(Action::Shift)
        };
        let reduce = || {
            let production = after_any(text, &["r", "R", "reduce", "reduceby", "归约"])?;
            self.named_productions(production, &[])
                .first()
                .copied()
                .map(Action::Reduce)
        };
        accept.or_else(shift).or_else(reduce)
    }
}
