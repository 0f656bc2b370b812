//! Reading a parser's move: `shift`, `s4`, `match id`, `reduce E -> T`, `r2`, or only a body.
//!
//! A move that is wrong at this step is still read, so that the mistake can be explained.

use super::readings::{Unreadable, best_single};
use crate::engine::practice::marking::{Allowed, Examiner};
use crate::engine::practice::question::{Claim, Guess, Question};
use crate::engine::practice::spelling::{after_any, normalized, number, state_number};
use crate::grammar::{ProductionId, Symbol, TerminalId};
use crate::lr::{Action, StateId};

const SHIFT: &[&str] = &["s", "S", "shift", "Shift", "移进"];
const MATCH: &[&str] = &["m", "M", "match", "Match", "匹配"];
const APPLY: &[&str] = &[
    "r", "R", "reduce", "Reduce", "reduceby", "Reduceby", "归约", "predict", "expand", "apply",
    "output", "推导",
];

fn applying(productions: impl IntoIterator<Item = ProductionId>) -> Vec<Claim> {
    productions
        .into_iter()
        .map(|id| Claim::Move(Guess::Apply(id)))
        .collect()
}

impl Examiner<'_> {
    /// Tries three ways in turn, and stops at the first that gives a reading.
    pub(super) fn read_move(
        &self,
        question: Question,
        next: TerminalId,
        typed: &str,
        allowed: &Allowed,
    ) -> Result<Vec<Claim>, Unreadable> {
        let text = normalized(typed);
        let of_top = match question {
            Question::LlMove(Symbol::Nonterminal(top), _) => self.grammar.productions_of(top),
            _ => &[],
        };
        // A production comes first: with `S -> a`, the text `a` is that body and not "accept".
        let mut readings = applying(self.named_productions(&text, of_top));
        if readings.is_empty() {
            readings = self.moves_by_name(next, &text);
        }
        if readings.is_empty() {
            let without_verb = APPLY.iter().filter_map(|verb| text.strip_prefix(verb));
            readings = applying(
                [&*text]
                    .into_iter()
                    .chain(without_verb)
                    .flat_map(|it| self.productions_of_any_head(it)),
            );
        }
        let claim = best_single(readings, allowed)
            .ok_or_else(|| Unreadable::Move(typed.trim().to_owned()))?;
        Ok(vec![claim])
    }

    /// The productions that the text names, or else those that have it as their body.
    fn productions_of_any_head(&self, text: &str) -> Vec<ProductionId> {
        let named = self.named_productions(text, &[]);
        if !named.is_empty() {
            return named;
        }
        let with_body = self
            .grammar
            .productions()
            .filter(|&id| !text.is_empty() && self.is_body(text, id));
        let production_0 =
            (number(text) == Some(0) && self.table.is_some()).then_some(ProductionId::START);
        with_body.chain(production_0).collect()
    }

    fn moves_by_name(&self, next: TerminalId, text: &str) -> Vec<Claim> {
        let word = match text.to_lowercase().as_str() {
            "a" => Some(Guess::Accept),
            "e" | "err" | "error" | "出错" => Some(Guess::Error),
            lower if lower.starts_with("goto") => Some(Guess::Goto),
            _ => None,
        };
        let advance = after_any(text, &[SHIFT, MATCH].concat()).and_then(|rest| {
            let is_named = |&id: &TerminalId| self.after_symbol(rest, id.into()) == Some("");
            if rest.is_empty() || is_named(&next) {
                Some(Guess::Advance)
            } else {
                self.grammar
                    .lookaheads()
                    .find(is_named)
                    .map(Guess::AdvanceOver)
            }
        });
        let accept_or_reduce = self
            .named_action(text)
            .filter(|action| !matches!(action, Action::Shift(_)))
            .map(Guess::from);
        // A shift that names its state claims that too, even if there is no such state.
        let target = after_any(text, SHIFT).and_then(state_number);
        let shift = target.map(|state| Claim::Action(next, Action::Shift(StateId::new(state))));
        word.into_iter()
            .chain(advance)
            .chain(accept_or_reduce)
            .map(Claim::Move)
            .chain(shift)
            .collect()
    }
}
