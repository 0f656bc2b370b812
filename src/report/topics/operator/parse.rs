//! The worksheet of an operator precedence parse: its steps, and its skeleton tree.

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, TerminalId};
use parsewalk::operator::{Action, EntryId, Fault, Relation, Step, Trace};
use parsewalk::parse::earley;
use serde_json::json;

use super::reasons::{Relations, key, sign};
use crate::report::doc::{Block, Column, Figure, Rows, Table};
use crate::report::json::Object;
use crate::report::names::{Names, nonterminal};
use crate::report::text::cut;
use crate::report::text::{Mark, Text};
use crate::report::topics::tokens::{self, Room, Scanned};
use crate::report::topics::{Answer, Aside, AsideContent, Page, Place, Refusal, Walk, Worksheet};
use crate::report::why::{Fact, Reason};
use crate::report::words::{Textbook, msg, sentences};

const METHOD: &str = "op";
/// The trees beside a step are drawn anew at each key, so they are cut after so many nodes.
const MOST_NODES_ASIDE: usize = 600;
/// A phrase in a sentence or a cell is cut after so many symbols.
const LONGEST_PHRASE: usize = 30;

pub fn worksheet(
    relations: Relations,
    text: Arc<str>,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let tokens = match tokens::scan(&relations.analysis, text, METHOD, budget)? {
        Scanned::Tokens(tokens) => tokens,
        Scanned::Strays(errors) => return Ok(errors),
    };
    let grammar = &relations.analysis.grammar;
    let trace = Trace::new(grammar, &relations.table, &tokens, budget)?;
    // With no conflict, the parser accepts every sentence, so what it rejects needs no second look.
    let is_derivable = match relations.table.is_member() && !trace.accepted() {
        true => Some(false),
        false => is_derivable(&relations, &tokens, budget)?,
    };
    let anonymous = anonymous_name(grammar);
    Ok(Box::new(ParseSheet {
        relations,
        tokens,
        trace,
        is_derivable,
        anonymous,
    }))
}

/// Earley's answer, unless it takes too long: nobody asked for this parse.
fn is_derivable(
    relations: &Relations,
    tokens: &[TerminalId],
    budget: &Budget,
) -> Result<Option<bool>, Stopped> {
    const MOST_ITEMS: usize = 200_000;
    let budget = budget
        .clone()
        .with(Limit::Earley, budget.max(Limit::Earley).min(MOST_ITEMS));
    match earley::parse(
        &relations.analysis.grammar,
        &relations.analysis.sets,
        tokens,
        &budget,
    ) {
        Ok(outcome) => Ok(Some(matches!(outcome, earley::Outcome::Accepted(_)))),
        Err(Stopped::Limit { .. }) => Ok(None),
        Err(stopped) => Err(stopped),
    }
}

/// `N`, with primes if a terminal has that name.
fn anonymous_name(grammar: &Grammar) -> String {
    let mut name = String::from("N");
    while grammar.terminals().any(|id| grammar.name(id) == name) {
        name.push('\'');
    }
    name
}

struct ParseSheet {
    relations: Relations,
    tokens: Vec<TerminalId>,
    trace: Trace,
    /// Whether the grammar derives the input, if that is known.
    is_derivable: Option<bool>,
    anonymous: String,
}

impl ParseSheet {
    fn names(&self) -> Names<'_> {
        self.relations.analysis.names()
    }

    fn symbol(&self, names: &Names, entry: EntryId) -> Text {
        self.trace[entry]
            .terminal()
            .map_or_else(|| nonterminal(&self.anonymous), |id| names.of(id))
    }

    fn phrase(&self, names: &Names, step: usize, separator: &'static str) -> Text {
        let symbols = self
            .trace
            .phrase(step)
            .into_iter()
            .map(|entry| self.symbol(names, entry));
        Text::join(cut(symbols, LONGEST_PHRASE), separator)
    }

    fn action(&self, names: &Names, step: usize, separator: &'static str) -> Text {
        match self.trace.steps()[step].action {
            Action::Shift => msg!("operator-shift"),
            Action::Reduce(_) => msg!(
                "operator-reduce",
                phrase = self.phrase(names, step, separator)
            ),
            Action::Accept => msg!("move-accept").marked(Mark::Good),
            Action::Error(_) => msg!("move-error").marked(Mark::Conflict),
        }
    }

    /// The Chinese books give the next token a column of its own, and put nothing between symbols
    /// of one character.
    fn table(&self, room: Room) -> Table<'_> {
        let names = self.names();
        let are_short = names
            .grammar
            .terminals()
            .all(|id| names.bare(id).chars().count() == 1);
        // The screen has no room for one more column of long names.
        let textbook = if are_short || !matches!(room, Room::Screen) {
            Textbook::current()
        } else {
            Textbook::Dragon
        };
        let separator = if textbook == Textbook::Chinese && are_short {
            ""
        } else {
            " "
        };
        let mut columns = vec![
            Column::right(msg!("trace-step")),
            Column::left(msg!("trace-stack")),
        ];
        columns.push(Column::left(msg!("operator-column-relation")));
        columns.extend(match textbook {
            Textbook::Dragon => vec![Column::right(msg!("trace-input"))],
            Textbook::Chinese => {
                vec![
                    Column::left(msg!("operator-column-next")),
                    Column::right(msg!("trace-remaining-input")),
                ]
            }
        });
        columns.push(Column::left(msg!("trace-action")));
        let rows = Rows::new(self.trace.steps().len(), move |index| {
            let (step, in_phrase) = (self.trace.steps()[index], self.trace.phrase(index).len());
            let stack = self.trace.stack(index).enumerate().map(|(depth, entry)| {
                match self.symbol(&names, entry) {
                    symbol if depth < in_phrase && matches!(room, Room::Screen) => {
                        symbol.marked(Mark::Focus)
                    }
                    symbol => symbol,
                }
            });
            let mut row = vec![
                (index + 1).into(),
                room.stack(stack, separator),
                step.relation.map(sign).unwrap_or_default(),
            ];
            let input = |from: usize| {
                self.tokens
                    .get(from..)
                    .map(|left| room.input(&names, left, separator))
            };
            row.extend(match textbook {
                Textbook::Dragon => vec![input(step.position).unwrap_or_default()],
                Textbook::Chinese => vec![
                    names.of(step.right),
                    input(step.position + 1).unwrap_or_default(),
                ],
            });
            row.push(self.action(&names, index, separator));
            row
        });
        Table { columns, rows }
    }

    /// The trees on the stack before a step, or those of its top if they have too many nodes.
    fn forest(&self, step: usize, most_nodes: usize) -> Figure {
        let (names, phrase) = (self.names(), self.trace.phrase(step));
        let is_marker =
            |entry: &EntryId| self.trace[*entry].terminal() == Some(names.grammar.end_marker());
        let mut roots = Vec::from_iter(
            self.trace
                .stack(step)
                .filter(|it| !is_marker(it))
                .take(most_nodes),
        );
        let hides_bottom = roots.len() == most_nodes;
        roots.reverse();
        let mut nodes =
            self.trace
                .walk(&roots)
                .map(|(entry, depth)| match self.symbol(&names, entry) {
                    symbol if depth == 0 && phrase.binary_search(&entry).is_ok() => {
                        (depth, symbol.marked(Mark::Focus))
                    }
                    symbol => (depth, symbol),
                });
        let mut shown = Vec::from_iter(hides_bottom.then(|| (0, "…".into())));
        shown.extend(nodes.by_ref().take(most_nodes));
        shown.extend(nodes.next().map(|(depth, _)| (depth, "…".into())));
        Figure(shown)
    }

    fn last(&self) -> (usize, Step) {
        let index = self.trace.steps().len() - 1;
        (index, self.trace.steps()[index])
    }

    /// What went wrong, if the parse ended with an error.
    fn error(&self) -> Option<Text> {
        let (
            names,
            (
                index,
                Step {
                    position,
                    left,
                    right,
                    action,
                    ..
                },
            ),
        ) = (self.names(), self.last());
        let Action::Error(fault) = action else {
            return None;
        };
        let (number, is_at_end) = (position + 1, position == self.tokens.len());
        Some(match fault {
            Fault::EmptyInput => msg!("operator-empty-input"),
            Fault::NoRelation if is_at_end => {
                msg!(names; "operator-no-relation-at-end", left, right)
            }
            Fault::NoRelation => msg!(names; "operator-no-relation", number, left, right),
            Fault::NoProduction => msg!(
                "operator-no-production",
                phrase = self.phrase(&names, index, " ")
            ),
        })
    }

    /// Where the parser's answer may not be the grammar's.
    fn doubts(&self) -> impl Iterator<Item = Text> {
        let anonymous = nonterminal(&self.anonymous);
        let doubt = match (self.trace.accepted(), self.is_derivable) {
            (true, Some(false)) => Some(msg!("operator-accepts-more", anonymous)),
            (false, Some(true)) => Some(msg!("operator-lost-to-conflict")),
            (_, None) => Some(msg!("operator-not-checked")),
            _ => None,
        };
        let count = self.relations.table.conflicts().len();
        let conflicts = (count > 0).then(|| msg!("operator-parsed-with-conflicts", count));
        let markers = self.relations.remark_on_own_markers();
        [doubt, conflicts, markers]
            .into_iter()
            .flatten()
            .map(|words| words.marked(Mark::Settled))
    }
}

impl Worksheet for ParseSheet {
    fn answer(&self) -> Answer {
        self.trace.accepted().into()
    }

    fn verdict(&self) -> Text {
        let outcome = match self.error() {
            Some(error) => sentences([msg!("operator-rejected").marked(Mark::Conflict), error]),
            None => msg!("operator-accepted").marked(Mark::Good),
        };
        sentences([outcome].into_iter().chain(self.doubts()))
    }

    fn pages(&self) -> Vec<Page<'_>> {
        vec![
            Page {
                title: msg!("trace-title"),
                table: self.table(Room::Screen),
                walk: Walk::Steps,
            },
            self.relations.page(),
        ]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        if at.page > 0 {
            return self
                .relations
                .why_cell(TerminalId::new(at.row), TerminalId::new(at.column));
        }
        let (
            names,
            Step {
                left,
                right,
                relation,
                action,
                ..
            },
        ) = (self.names(), self.trace.steps()[at.row]);
        let claim = relation
            .map(|relation| self.relations.claim(left, relation, right))
            .unwrap_or_default();
        let (phrase, anonymous) = (
            self.phrase(&names, at.row, " "),
            nonterminal(&self.anonymous),
        );
        let reason = match action {
            Action::Shift if relation == Some(Relation::Less) => {
                msg!(names; "operator-why-opens", left, claim, right).into()
            }
            Action::Shift => msg!(names; "operator-why-goes-on", left, claim, right).into(),
            Action::Reduce(production) => {
                msg!(names; "operator-why-reduce", claim, phrase, production, anonymous)
                    .resting_on(Fact::Production(production))
            }
            Action::Accept => {
                return vec![msg!(names; "operator-why-accept", anonymous, marker = right).into()];
            }
            Action::Error(Fault::EmptyInput) => return vec![msg!("operator-empty-input").into()],
            Action::Error(Fault::NoProduction) => {
                msg!("operator-why-no-production", claim, phrase).into()
            }
            Action::Error(Fault::NoRelation) => return self.relations.why_cell(left, right),
        };
        [reason]
            .into_iter()
            .chain(self.relations.why_cell(left, right))
            .collect()
    }

    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        let forest = (at.page == 0).then(|| self.forest(at.row, MOST_NODES_ASIDE))?;
        Some(Aside {
            title: msg!("operator-skeleton"),
            content: AsideContent::Tree(forest),
        })
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let trace = Block::Table(self.table(Room::Document(self.trace.steps().len())));
        let tree = self.trace.accepted().then(|| {
            (
                msg!("operator-skeleton"),
                self.forest(self.last().0, usize::MAX),
            )
        });
        [trace]
            .into_iter()
            .chain(tree.map(|tree| Block::Trees(vec![tree])))
            .chain([Block::Paragraph(self.verdict())])
            .collect()
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let grammar = &*self.relations.analysis.grammar;
        tokens::json_head(json, grammar, METHOD, &self.tokens, self.answer())?;
        json.field("derivable", self.is_derivable)?;
        let name = |entry: EntryId| {
            self.trace[entry]
                .terminal()
                .map_or(&*self.anonymous, |id| grammar.name(id))
        };
        let steps = self.trace.steps().iter().enumerate().map(|(index, step)| {
            let action = match step.action {
                Action::Shift => "shift",
                Action::Reduce(_) => "reduce",
                Action::Accept => "accept",
                Action::Error(_) => "error",
            };
            let (top, relation) = (grammar.name(step.left), step.relation.map(key));
            let mut fields = json!({
                "action": action,
                "position": step.position,
                "top": top,
                "relation": relation,
            });
            if step.relation == Some(Relation::Greater) {
                fields["phrase"] = self.trace.phrase(index).into_iter().map(name).collect();
            }
            fields
        });
        json.list("steps", steps)?;
        let Step {
            position, right, ..
        } = self.last().1;
        let error = |message: Text| {
            json!({
                "position": position,
                "found": grammar.name(right),
                "message": message.to_string(),
            })
        };
        json.list("errors", self.error().map(error))
    }
}
