//! Reading an answer as a student types it. Spaces, order and the spelling of signs do not matter.
//!
//! A text can often be read in several ways. With `L -> 1 | a , L`:
//!
//! ```text
//! 1         in a cell of the LL(1) table    production 1, or the body 1
//! a , 1     as a set                        two members, or three with the comma
//! ```
//!
//! No fixed rule suits every grammar. So we list all *readings*, and take the one that is best for
//! the student. There is a file for each kind of answer: `sets`, `rows`, `items` and `moves`.

mod items;
mod moves;
mod readings;
mod rows;
mod sets;
mod symbols;

pub use readings::Unreadable;

use super::marking::Examiner;
use super::question::{Claim, Question};
use crate::grammar::Symbol;

impl Examiner<'_> {
    /// The columns of a row, each of which is answered on its own line. Other questions have none.
    pub fn blanks(&self, question: Question) -> Vec<Symbol> {
        let actions = self.grammar.lookaheads().map(Symbol::from);
        let gotos = self
            .grammar
            .nonterminals()
            .filter(|&id| id != self.grammar.augmented_start())
            .map(Symbol::from);
        match question {
            Question::LlRow(_) => actions.collect(),
            Question::LrRow(_) => actions.chain(gotos).collect(),
            _ => Vec::new(),
        }
    }

    /// Reads an answer: a set, a move, an item on each line, or a line for each of the
    /// [`blanks`](Self::blanks). Where a part can be read in several ways, as `1` may be a body or
    /// a number, the best one counts.
    pub fn read(&self, question: Question, text: &str) -> Result<Vec<Claim>, Unreadable> {
        let allowed = self.allowed(question);
        match question {
            Question::First(_) | Question::Follow(_) | Question::Select(_) => {
                self.read_set(text, &allowed)
            }
            Question::LlRow(_) | Question::LrRow(_) => {
                let mut claims = Vec::new();
                for (column, line) in self.blanks(question).into_iter().zip(text.lines()) {
                    claims.extend(self.read_cell(question, column, line, &allowed)?);
                }
                Ok(claims)
            }
            Question::Closure(_) | Question::Goto(..) => self.read_items(text, &allowed),
            Question::LlMove(_, next) | Question::LrMove(_, next) => {
                self.read_move(question, next, text, &allowed)
            }
        }
    }
}
