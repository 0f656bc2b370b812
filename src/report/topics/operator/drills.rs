//! Practice: FIRSTVT, LASTVT, and rows of the table.

use std::sync::Arc;

use parsewalk::grammar::{NonterminalId, TerminalId};
use parsewalk::operator::{End, Relation, read_relations, read_set};

use super::reasons::{MOST_LINKS, Relations};
use crate::report::practice::Attempt;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{AnswerForm, Drill, Marks};
use crate::report::why::Reason;
use crate::report::words::{msg, sentences};

/// All of a page's rows, going round from the cursor's. A grammar that is too large to be given has
/// none.
fn rows_from(
    relations: &Relations,
    first: usize,
    rows: usize,
) -> impl Iterator<Item = usize> + use<> {
    let rows = if relations.is_small() { rows } else { 0 };
    (0..rows).map(move |offset| (first + offset) % rows)
}

pub fn sets(relations: &Arc<Relations>, end: End, first: usize) -> Vec<Box<dyn Drill>> {
    let drill = |row| {
        Box::new(SetDrill {
            relations: relations.clone(),
            end,
            head: NonterminalId::new(row),
        }) as _
    };
    rows_from(
        relations,
        first,
        relations.analysis.grammar.nonterminals().len(),
    )
    .map(drill)
    .collect()
}

pub fn rows(relations: &Arc<Relations>, first: usize) -> Vec<Box<dyn Drill>> {
    let drill = |row| {
        Box::new(RowDrill {
            relations: relations.clone(),
            left: TerminalId::new(row),
        }) as _
    };
    rows_from(
        relations,
        first,
        relations.analysis.grammar.lookaheads().len(),
    )
    .map(drill)
    .collect()
}

/// What an answer has and should not, and what it lacks.
struct Mistakes<T> {
    extra: Vec<T>,
    missing: Vec<T>,
}

impl<T: Copy> Mistakes<T> {
    /// `kinds` says that something is extra, and that something is missing. `explain` gives a part
    /// and its reasons.
    fn marks(
        self,
        attempt: Attempt,
        kinds: [Text; 2],
        how: Text,
        explain: impl Fn(T) -> (Text, Vec<Reason>),
    ) -> Marks {
        let (has_extra, count) = (
            !self.extra.is_empty(),
            self.extra.len() + self.missing.len(),
        );
        let found = kinds.into_iter().zip([has_extra, !self.missing.is_empty()]);
        let kinds = sentences(found.filter_map(|(kind, is_found)| is_found.then_some(kind)));
        let extra = self.extra.iter().map(|&part| (msg!("exam-extra"), part));
        let mut lines = extra
            .chain(
                self.missing
                    .iter()
                    .map(|&part| (msg!("exam-missing"), part)),
            )
            .map(|(label, part)| {
                let (part, reasons) = explain(part);
                let mistake = msg!("exam-mistake", label = label.marked(Mark::Conflict), part);
                sentences(
                    [mistake]
                        .into_iter()
                        .chain(reasons.into_iter().take(1).map(|reason| reason.text)),
                )
            });
        match attempt {
            _ if count == 0 => Marks::Right(Vec::new()),
            // Naming the only thing that is missing would leave nothing to work out.
            Attempt::First if count == 1 && !has_extra => Marks::Wrong(vec![kinds, how]),
            Attempt::First => Marks::Wrong([kinds].into_iter().chain(lines.next()).collect()),
            Attempt::Later => {
                let more =
                    (count > MOST_LINKS).then(|| msg!("items-more", count = count - MOST_LINKS));
                Marks::Wrong(lines.take(MOST_LINKS).chain(more).collect())
            }
        }
    }
}

struct SetDrill {
    relations: Arc<Relations>,
    end: End,
    head: NonterminalId,
}

impl SetDrill {
    fn how(&self) -> Text {
        let (names, head) = (self.relations.analysis.names(), self.head);
        match self.end {
            End::First => msg!(names; "operator-how-firstvt", head),
            End::Last => msg!(names; "operator-how-lastvt", head),
        }
    }
}

impl Drill for SetDrill {
    fn question(&self) -> Text {
        msg!(
            "operator-ask-set",
            set = self.relations.set_name(self.end, self.head)
        )
    }

    fn instruction(&self) -> Text {
        msg!("exam-form-set")
    }

    fn form(&self) -> AnswerForm {
        AnswerForm::Line
    }

    fn given(&self) -> Vec<Text> {
        self.relations.rules(|_| false)
    }

    fn hint(&self) -> Text {
        let count = self.relations.table.edges(self.end).of(self.head).len();
        sentences([msg!("exam-size-of-set", count), self.how()])
    }

    fn solution(&self) -> Vec<Text> {
        vec![self.relations.equation(self.end, self.head)]
    }

    fn mark(&self, answer: &str, attempt: Attempt) -> Marks {
        let (names, right) = (
            self.relations.analysis.names(),
            self.relations.table.edges(self.end).of(self.head),
        );
        let given = match read_set(names.grammar, answer, right) {
            Ok(given) => given,
            Err(word) => {
                return Marks::Unreadable(msg!(
                    "exam-unreadable-terminal",
                    text = Text::quoted(&word)
                ));
            }
        };
        let mistakes = Mistakes {
            extra: given.iter().filter(|&id| !right.contains(id)).collect(),
            missing: right.iter().filter(|&id| !given.contains(id)).collect(),
        };
        let explain = |id| {
            (
                names.member(id),
                self.relations.why_member(self.end, self.head, id),
            )
        };
        mistakes.marks(
            attempt,
            [msg!("exam-extra-member"), msg!("exam-missing-member")],
            self.how(),
            explain,
        )
    }
}

struct RowDrill {
    relations: Arc<Relations>,
    left: TerminalId,
}

impl RowDrill {
    fn how(&self) -> Text {
        let names = self.relations.analysis.names();
        msg!(names; "operator-how-row", left = self.left, marker = names.grammar.end_marker())
    }

    fn entries(&self) -> impl Iterator<Item = (Relation, TerminalId)> {
        let held = |right| {
            self.relations
                .table
                .cell(self.left, right)
                .map(move |relation| (relation, right))
        };
        self.relations.analysis.grammar.lookaheads().flat_map(held)
    }
}

impl Drill for RowDrill {
    fn question(&self) -> Text {
        msg!(self.relations.analysis.names(); "operator-ask-row", left = self.left)
    }

    fn instruction(&self) -> Text {
        msg!("operator-form-row")
    }

    fn form(&self) -> AnswerForm {
        let names = self.relations.analysis.names();
        AnswerForm::Blanks(names.grammar.lookaheads().map(|id| names.of(id)).collect())
    }

    fn given(&self) -> Vec<Text> {
        self.relations
            .rules(|_| false)
            .into_iter()
            .chain(self.relations.equations())
            .collect()
    }

    fn hint(&self) -> Text {
        sentences([
            msg!("exam-size-of-row", count = self.entries().count()),
            self.how(),
        ])
    }

    fn solution(&self) -> Vec<Text> {
        let claims = self
            .entries()
            .map(|(relation, right)| self.relations.claim(self.left, relation, right));
        let row = Text::join(claims, text!("    "));
        vec![if row.is_empty() {
            msg!("exam-nothing")
        } else {
            row
        }]
    }

    fn mark(&self, answer: &str, attempt: Attempt) -> Marks {
        let mut given = Vec::new();
        for (right, line) in self
            .relations
            .analysis
            .grammar
            .lookaheads()
            .zip(answer.lines())
        {
            let Some(relations) = read_relations(line) else {
                return Marks::Unreadable(msg!(
                    "operator-unreadable-relation",
                    text = Text::quoted(line.trim())
                ));
            };
            given.extend(relations.into_iter().map(|relation| (relation, right)));
        }
        let holds = |&(relation, right): &(Relation, TerminalId)| {
            self.relations.table.holds(self.left, relation, right)
        };
        let mistakes = Mistakes {
            extra: given
                .iter()
                .copied()
                .filter(|entry| !holds(entry))
                .collect(),
            missing: self
                .entries()
                .filter(|entry| !given.contains(entry))
                .collect(),
        };
        let explain = |(relation, right)| {
            (
                self.relations.claim(self.left, relation, right),
                self.relations.why_relation(self.left, relation, right),
            )
        };
        mistakes.marks(
            attempt,
            [msg!("exam-extra-entry"), msg!("exam-missing-entry")],
            self.how(),
            explain,
        )
    }
}
