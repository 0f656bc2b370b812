//! The worksheet of FIRSTVT, LASTVT, the relations and the precedence functions.

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{NonterminalId, TerminalId};
use parsewalk::operator::{Bound, Cell, End, Functions, Relation, Value};
use serde_json::{Map, json};

use super::drills;
use super::reasons::{Relations, key, set_title, shortened, sign};
use crate::report::doc::{Block, Column, Rows, Table};
use crate::report::json::{Object, object};
use crate::report::names::say;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{Answer, Aside, AsideContent, Drill, Page, Place, Walk, Worksheet};
use crate::report::why::Reason;
use crate::report::words::{msg, sentences};

/// The pages, in order.
const PARTS: [Part; 4] = [
    Part::Sets(End::First),
    Part::Sets(End::Last),
    Part::Relations,
    Part::Functions,
];

#[derive(Clone, Copy)]
enum Part {
    Sets(End),
    Relations,
    Functions,
}

type Function = fn(TerminalId) -> Value;

/// The rows of the table of functions.
const FUNCTIONS: [(&str, Function); 2] = [("f", Value::F), ("g", Value::G)];

pub struct TableSheet {
    relations: Arc<Relations>,
    functions: Result<Functions, Vec<Bound>>,
    /// The members of all the sets, row by row.
    firstvt: Vec<(NonterminalId, TerminalId)>,
    lastvt: Vec<(NonterminalId, TerminalId)>,
}

impl TableSheet {
    pub fn new(relations: Relations, budget: &Budget) -> Result<Self, Stopped> {
        let (grammar, table) = (&relations.analysis.grammar, &relations.table);
        let rows = 2 * grammar.nonterminals().len() + grammar.lookaheads().len();
        budget.check(
            Limit::Output,
            rows.saturating_mul(grammar.lookaheads().len()),
        )?;
        let members = |end| {
            let of_one = |head| {
                table
                    .edges(end)
                    .of(head)
                    .iter()
                    .map(move |terminal| (head, terminal))
            };
            grammar.nonterminals().flat_map(of_one).collect()
        };
        let (firstvt, lastvt) = (members(End::First), members(End::Last));
        Ok(Self {
            functions: Functions::new(table),
            firstvt,
            lastvt,
            relations: Arc::new(relations),
        })
    }

    /// A row for each nonterminal, with each member under its own name, so that the cursor can ask
    /// about any terminal.
    fn sets_page(&self, end: End) -> Page<'_> {
        let (names, edges) = (
            self.relations.analysis.names(),
            self.relations.table.edges(end),
        );
        let rows = Rows::new(names.grammar.nonterminals().len(), move |row| {
            let head = NonterminalId::new(row);
            let cell = |id| {
                if edges.of(head).contains(id) {
                    names.of(id)
                } else {
                    Text::default()
                }
            };
            [self.relations.set_name(end, head)]
                .into_iter()
                .chain(names.grammar.terminals().map(cell))
                .collect()
        });
        let members = if end == End::First {
            &self.firstvt
        } else {
            &self.lastvt
        };
        let order = Rows::new(members.len(), |index| {
            (members[index].0.index(), members[index].1.index())
        });
        let table = Table {
            columns: self.relations.columns(names.grammar.terminals()),
            rows,
        };
        Page {
            title: set_title(end).into(),
            table,
            walk: Walk::Cells(order),
        }
    }

    fn functions_page(&self) -> Page<'_> {
        let (title, terminals) = (
            msg!("operator-page-functions"),
            self.relations.analysis.grammar.lookaheads(),
        );
        match &self.functions {
            Ok(functions) => {
                let (count, columns) = (terminals.len(), self.relations.columns(terminals.clone()));
                let rows = Rows::new(FUNCTIONS.len(), move |row| {
                    let (name, value) = FUNCTIONS[row];
                    [name.into()]
                        .into_iter()
                        .chain(terminals.clone().map(|id| functions.of(value(id)).into()))
                        .collect()
                });
                let order = Rows::new(FUNCTIONS.len() * count, move |index| {
                    (index / count, index % count)
                });
                Page {
                    title,
                    table: Table { columns, rows },
                    walk: Walk::Cells(order),
                }
            }
            Err(cycle) => {
                let columns = vec![
                    Column::left(msg!("operator-column-relation")),
                    Column::left(msg!("operator-column-needs")),
                ];
                let rows = Rows::new(cycle.len(), |row| {
                    vec![self.relation_of(cycle[row]), self.inequality(cycle[row])]
                });
                Page {
                    title,
                    table: Table { columns, rows },
                    walk: Walk::Rows,
                }
            }
        }
    }

    fn value(&self, value: Value) -> Text {
        match value {
            Value::F(id) => say!(self.relations.analysis.names(), "f({})", id),
            Value::G(id) => say!(self.relations.analysis.names(), "g({})", id),
        }
    }

    /// `f(*) > g(+)`
    fn inequality(&self, bound: Bound) -> Text {
        let sign = if bound.relation == Relation::Equal {
            "="
        } else {
            ">"
        };
        text!(
            "{} {} {}",
            self.value(bound.from),
            sign,
            self.value(bound.to)
        )
    }

    /// `* ·> +`
    fn relation_of(&self, bound: Bound) -> Text {
        let Cell { left, right } = bound.cell();
        self.relations.claim(left, bound.relation, right)
    }

    /// That the functions are one choice among many, or why there are none.
    fn functions_remark(&self) -> Text {
        match &self.functions {
            Ok(_) => msg!("operator-functions-least"),
            Err(cycle) => msg!(
                "operator-functions-cycle",
                value = self.value(cycle[0].from)
            ),
        }
    }

    fn why_value(&self, functions: &Functions, value: Value) -> Vec<Reason> {
        let (name, number) = (self.value(value), functions.of(value));
        let headline = match number {
            0 => msg!("operator-why-zero", value = name),
            _ => msg!("operator-why-value", value = name, number),
        };
        let chain = shortened(functions.why(&self.relations.table, value).into_iter().map(
            |bound| {
                let (relation, inequality) = (self.relation_of(bound), self.inequality(bound));
                msg!(
                    "operator-why-bound",
                    relation,
                    inequality,
                    lower = self.value(bound.to),
                    number = functions.of(bound.to)
                )
                .into()
            },
        ));
        [headline.into()]
            .into_iter()
            .chain(chain)
            .chain([self.functions_remark().into()])
            .collect()
    }

    fn json_sets(&self, json: &mut Object, name: &str, end: End) -> io::Result<()> {
        let (grammar, edges) = (
            &self.relations.analysis.grammar,
            self.relations.table.edges(end),
        );
        object(json.key(name)?, |json| {
            let mut heads = grammar.nonterminals();
            heads.try_for_each(|head| {
                json.list(
                    grammar.name(head),
                    edges.of(head).iter().map(|id| grammar.name(id)),
                )
            })
        })
    }
}

impl Worksheet for TableSheet {
    fn answer(&self) -> Answer {
        self.relations.table.is_member().into()
    }

    fn verdict(&self) -> Text {
        let outcome = match (self.relations.first_conflict(), &self.functions) {
            (Some(claims), _) => msg!(
                "operator-not-member",
                count = self.relations.table.conflicts().len(),
                claims
            ),
            (None, Ok(_)) => msg!("operator-member"),
            (None, Err(_)) => sentences([msg!("operator-member"), msg!("operator-no-functions")]),
        };
        sentences(
            [outcome]
                .into_iter()
                .chain(self.relations.remark_on_own_markers()),
        )
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let page = |part| match part {
            Part::Sets(end) => self.sets_page(end),
            Part::Relations => self.relations.page(),
            Part::Functions => self.functions_page(),
        };
        PARTS.map(page).into()
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        let column = TerminalId::new(at.column);
        match (PARTS[at.page], &self.functions) {
            (Part::Sets(end), _) => {
                self.relations
                    .why_member(end, NonterminalId::new(at.row), column)
            }
            (Part::Relations, _) => self.relations.why_cell(TerminalId::new(at.row), column),
            (Part::Functions, Ok(functions)) => {
                self.why_value(functions, FUNCTIONS[at.row].1(column))
            }
            (Part::Functions, Err(cycle)) => {
                let Cell { left, right } = cycle[at.row].cell();
                let cause = self
                    .relations
                    .why_relation(left, cycle[at.row].relation, right);
                [self.functions_remark().into()]
                    .into_iter()
                    .chain(cause)
                    .collect()
            }
        }
    }

    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        let part = Some(PARTS[at.page])
            .filter(|part| !matches!(part, Part::Functions) && self.relations.is_small())?;
        let reasons = self.why(at);
        let mut lines = self
            .relations
            .rules(|fact| reasons.iter().any(|reason| reason.rests_on == Some(fact)));
        if matches!(part, Part::Relations) {
            lines.extend(self.relations.equations());
        }
        Some(Aside {
            title: msg!("operator-aside-grammar"),
            content: AsideContent::Lines(lines),
        })
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let (names, table) = (self.relations.analysis.names(), &self.relations.table);
        let rows = Rows::new(names.grammar.nonterminals().len(), move |row| {
            let head = NonterminalId::new(row);
            vec![
                names.of(head),
                names.of(table.edges(End::First).of(head)),
                names.of(table.edges(End::Last).of(head)),
            ]
        });
        let columns = vec![
            Column::left(msg!("operator-column-nonterminal")),
            Column::left("FIRSTVT"),
            Column::left("LASTVT"),
        ];
        vec![
            Block::Heading(3, msg!("operator-title-sets")),
            Block::Table(Table { columns, rows }),
            Block::Heading(3, msg!("operator-title-relations")),
            Block::Table(self.relations.grid(sign)),
            Block::Heading(3, msg!("operator-title-functions")),
            Block::Table(self.functions_page().table),
            Block::Paragraph(self.functions_remark()),
            Block::Paragraph(self.verdict().marked(Mark::Strong)),
        ]
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let (grammar, table) = (&self.relations.analysis.grammar, &self.relations.table);
        json.field(
            "classes",
            json!({"op": {"member": table.is_member(), "conflicts": table.conflicts().len()}}),
        )?;
        self.json_sets(json, "firstvt", End::First)?;
        self.json_sets(json, "lastvt", End::Last)?;
        object(json.key("relations")?, |json| {
            grammar.lookaheads().try_for_each(|left| {
                let mut filled = grammar
                    .lookaheads()
                    .filter(|&right| table.cell(left, right).next().is_some());
                object(json.key(grammar.name(left))?, |json| {
                    filled.try_for_each(|right| {
                        json.list(grammar.name(right), table.cell(left, right).map(key))
                    })
                })
            })
        })?;
        let numbers = |functions: &Functions| {
            Map::from_iter(FUNCTIONS.map(|(name, value)| {
                let pairs = grammar
                    .lookaheads()
                    .map(|id| (grammar.name(id), functions.of(value(id))));
                (name.to_owned(), pairs.collect())
            }))
        };
        json.field("functions", self.functions.as_ref().ok().map(numbers))
    }

    fn drills(&self, at: Place) -> Vec<Box<dyn Drill>> {
        match PARTS[at.page] {
            Part::Sets(end) => drills::sets(&self.relations, end, at.row),
            Part::Relations => drills::rows(&self.relations, at.row),
            Part::Functions => Vec::new(),
        }
    }
}
