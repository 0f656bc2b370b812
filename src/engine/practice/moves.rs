//! Reading a parser's move. One that is wrong at this step is still read, so that it can be explained.

use super::answers::{after_any, number};
use super::marking::{Claim, Examiner, Guess, Question};
use crate::grammar::{NonterminalId, ProductionId, TerminalId};
use crate::lr::{Action, StateId};

const SHIFT: &[&str] = &["s", "S", "shift", "Shift", "移进"];
const MATCH: &[&str] = &["m", "M", "match", "Match", "匹配"];
const APPLY: &[&str] =
    &["r", "R", "reduce", "Reduce", "reduceby", "Reduceby", "归约", "predict", "expand", "apply", "output", "推导"];

impl Examiner<'_> {
    /// The moves that a text without spaces may name.
    pub(super) fn moves(&self, question: Question, next: TerminalId, text: &str) -> Vec<Claim> {
        let top = if let Question::LlMove(top, _) = question { top.nonterminal() } else { None };
        // A body is only that body, even where it spells a move's short name.
        let mut moves = self.applications(text, top);
        if moves.is_empty() {
            moves = self.named_moves(next, text);
        }
        if moves.is_empty() {
            let bodies = [text].into_iter().chain(APPLY.iter().filter_map(|verb| text.strip_prefix(verb)));
            moves = bodies.flat_map(|body| self.applications_of_any_head(body)).collect();
        }
        moves
    }

    fn applications(&self, text: &str, head: Option<NonterminalId>) -> Vec<Claim> {
        self.productions(text, head).into_iter().map(|id| Claim::Move(Guess::Apply(id))).collect()
    }

    fn applications_of_any_head(&self, text: &str) -> Vec<Claim> {
        let start =
            (number(text) == Some(0) && self.table.is_some()).then_some(Claim::Move(Guess::Apply(ProductionId::START)));
        let named = self.applications(text, None);
        if !named.is_empty() {
            return named;
        }
        let with_body = self.grammar.productions().filter(|&id| !text.is_empty() && self.is_body(text, id));
        with_body.map(|id| Claim::Move(Guess::Apply(id))).chain(start).collect()
    }

    fn named_moves(&self, next: TerminalId, text: &str) -> Vec<Claim> {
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
                self.grammar.lookaheads().find(is_named).map(Guess::AdvanceOver)
            }
        });
        // A shift that names its state claims that too, even if there is no such state.
        let target = after_any(text, SHIFT).and_then(|rest| number(rest.trim_start_matches(['I', 'g'])));
        let shift = target.map(|state| Claim::Action(next, Action::Shift(StateId::new(state))));
        let other = self.action(text).filter(|action| !matches!(action, Action::Shift(_))).map(Guess::from);
        word.into_iter().chain(advance).chain(other).map(Claim::Move).chain(shift).collect()
    }
}
