//! How sets and relations are written, and why each holds or does not.

use std::sync::Arc;

use indexmap::IndexSet;
use parsewalk::grammar::{NonterminalId, Symbol, TerminalId};
use parsewalk::operator::{Cell, End, Link, Pattern, Relation, Source, Table};

use crate::report::analysis::Analysis;
use crate::report::doc::{self, Column, Rows};
use crate::report::names::say;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{Page, Walk};
use crate::report::why::{Fact, Reason};
use crate::report::words::{all_of, any_of, msg, sentences};

/// A chain shows this many links, and a list this many sets.
pub const MOST_LINKS: usize = 12;

/// A grammar with its operator precedence table.
pub struct Relations {
    pub analysis: Arc<Analysis>,
    pub table: Table,
    /// In the order in which the books fill them: those with `=`, then with `<`, then with `>`.
    filled: Vec<Cell>,
}

/// With the Dragon Book's dot, since `<`, `=` and `>` are often terminals too.
pub fn sign(relation: Relation) -> Text {
    match relation {
        Relation::Less => "<·".into(),
        Relation::Equal => "=·".into(),
        Relation::Greater => "·>".into(),
    }
}

/// With no dot, as JSON has it.
pub fn key(relation: Relation) -> &'static str {
    match relation {
        Relation::Less => "<",
        Relation::Equal => "=",
        Relation::Greater => ">",
    }
}

pub fn set_title(end: End) -> &'static str {
    match end {
        End::First => "FIRSTVT",
        End::Last => "LASTVT",
    }
}

/// The first links of a chain, and how many are left.
pub fn shortened(links: impl ExactSizeIterator<Item = Reason>) -> Vec<Reason> {
    let count = links.len().saturating_sub(MOST_LINKS);
    links
        .take(MOST_LINKS)
        .chain((count > 0).then(|| msg!("why-chain-goes-on", count).into()))
        .collect()
}

impl Relations {
    pub fn new(analysis: Arc<Analysis>, table: Table) -> Self {
        let turn_of = |cell: &Cell| {
            let order = [Relation::Equal, Relation::Less, Relation::Greater];
            order
                .into_iter()
                .position(|relation| table.holds(cell.left, relation, cell.right))
        };
        let in_turn = |turn| {
            table
                .cells()
                .filter(move |cell| turn_of(cell) == Some(turn))
        };
        Self {
            filled: (0..Relation::ALL.len()).flat_map(in_turn).collect(),
            analysis,
            table,
        }
    }

    /// `FIRSTVT(E)`
    pub fn set_name(&self, end: End, nonterminal: NonterminalId) -> Text {
        say!(self.analysis.names(), "{}({})", set_title(end), nonterminal)
    }

    /// `FIRSTVT(E) = { +, * }`
    pub fn equation(&self, end: End, id: NonterminalId) -> Text {
        say!(
            self.analysis.names(),
            "{} = {}",
            self.set_name(end, id),
            self.table.edges(end).of(id)
        )
    }

    /// `+ <· *`
    pub fn claim(&self, left: TerminalId, relation: Relation, right: TerminalId) -> Text {
        say!(
            self.analysis.names(),
            "{} {} {}",
            left,
            sign(relation),
            right
        )
    }

    fn cell(&self, left: TerminalId, right: TerminalId, sign: fn(Relation) -> Text) -> Text {
        let signs = Text::join(self.table.cell(left, right).map(sign), "/");
        if self.table.cell(left, right).count() > 1 {
            signs.marked(Mark::Conflict)
        } else {
            signs
        }
    }

    /// An empty heading, and then one for each of the terminals.
    pub fn columns(&self, terminals: impl Iterator<Item = TerminalId>) -> Vec<Column> {
        let names = self.analysis.names();
        [Column::left("")]
            .into_iter()
            .chain(terminals.map(|id| Column::left(names.of(id))))
            .collect()
    }

    /// The table in the app. Its signs are bare, since there a dot is an empty cell.
    pub fn page(&self) -> Page<'_> {
        let order = Rows::new(self.filled.len(), |at| {
            (self.filled[at].left.index(), self.filled[at].right.index())
        });
        let table = self.grid(|relation| key(relation).into());
        Page {
            title: msg!("operator-page-relations"),
            table,
            walk: Walk::Cells(order),
        }
    }

    pub fn grid(&self, sign: fn(Relation) -> Text) -> doc::Table<'_> {
        let (names, terminals) = (self.analysis.names(), self.analysis.grammar.lookaheads());
        let columns = self.columns(terminals.clone());
        let rows = Rows::new(terminals.len(), move |row| {
            let left = TerminalId::new(row);
            [names.of(left)]
                .into_iter()
                .chain(terminals.clone().map(|right| self.cell(left, right, sign)))
                .collect()
        });
        doc::Table { columns, rows }
    }

    /// Why a terminal is in a set, or is not.
    pub fn why_member(
        &self,
        end: End,
        nonterminal: NonterminalId,
        terminal: TerminalId,
    ) -> Vec<Reason> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        let chain = self.table.edges(end).why(grammar, nonterminal, terminal);
        if chain.is_empty() {
            return vec![self.why_no_member(end, nonterminal, terminal).into()];
        }
        shortened(chain.into_iter().map(|link| {
            let (Link::Holds(production) | Link::Includes(production, _)) = link;
            let set = self.set_name(end, grammar[production].head);
            let reason = match (link, end) {
                (Link::Holds(_), End::First) => {
                    msg!(names; "operator-why-first", terminal, set, production)
                }
                (Link::Holds(_), End::Last) => {
                    msg!(names; "operator-why-last", terminal, set, production)
                }
                (Link::Includes(_, inner), End::First) => {
                    msg!(names; "operator-why-begins", terminal, set, production, inner)
                }
                (Link::Includes(_, inner), End::Last) => {
                    msg!(names; "operator-why-ends", terminal, set, production, inner)
                }
            };
            reason.resting_on(Fact::Production(production))
        }))
    }

    fn why_no_member(&self, end: End, head: NonterminalId, terminal: TerminalId) -> Text {
        let (names, grammar, set) = (
            self.analysis.names(),
            &self.analysis.grammar,
            self.set_name(end, head),
        );
        let own = match end {
            End::First => msg!(names; "operator-why-not-first", terminal, set, head),
            End::Last => msg!(names; "operator-why-not-last", terminal, set, head),
        };
        let included = grammar
            .productions_of(head)
            .iter()
            .filter_map(|&id| end.nonterminal(&grammar[id].body));
        let inherited = self
            .any_set(end, included.filter(|&inner| inner != head))
            .map(|sets| {
                msg!(
                    "operator-why-not-inherited",
                    sets,
                    set = self.set_name(end, head)
                )
            });
        sentences([own].into_iter().chain(inherited))
    }

    /// "FIRSTVT(A) or FIRSTVT(B)", unless there are none.
    fn any_set(&self, end: End, nonterminals: impl Iterator<Item = NonterminalId>) -> Option<Text> {
        let distinct: IndexSet<NonterminalId> = nonterminals.collect();
        (!distinct.is_empty()).then(|| {
            any_of(
                distinct.iter().map(|&id| self.set_name(end, id)),
                MOST_LINKS,
            )
        })
    }

    /// Why a relation holds, or does not. The first reason is whole, and the others explain the set
    /// that it names.
    pub fn why_relation(
        &self,
        left: TerminalId,
        relation: Relation,
        right: TerminalId,
    ) -> Vec<Reason> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        let Some(source) = self.table.why(grammar, left, relation, right) else {
            return vec![self.why_no_relation(left, relation, right).into()];
        };
        let marker = Symbol::from(grammar.end_marker());
        let place = match source.production {
            Some(production) => names.of(production),
            None => {
                msg!(
                    names; "operator-whole-input",
                    form = &[marker, grammar.start().into(), marker][..]
                )
            }
        };
        let claim = self.claim(left, relation, right);
        let (reason, member) = match source.pattern {
            Pattern::Together(_, None, _) => (
                msg!(names; "operator-why-adjacent", claim, place, left, right),
                Vec::new(),
            ),
            Pattern::Together(_, Some(inner), _) => (
                msg!(names; "operator-why-around", claim, place, left, inner, right),
                Vec::new(),
            ),
            Pattern::Before(_, inner) => (
                msg!(names; "operator-why-less", claim, place, left, inner, right),
                self.why_member(End::First, inner, right),
            ),
            Pattern::After(inner, _) => (
                msg!(names; "operator-why-greater", claim, place, left, inner, right),
                self.why_member(End::Last, inner, left),
            ),
        };
        [Reason {
            text: reason,
            rests_on: source.production.map(Fact::Production),
        }]
        .into_iter()
        .chain(member)
        .collect()
    }

    fn why_no_relation(&self, left: TerminalId, relation: Relation, right: TerminalId) -> Text {
        let (names, claim) = (self.analysis.names(), self.claim(left, relation, right));
        let patterns = Source::all(&self.analysis.grammar).map(|source| source.pattern);
        let neighbours = patterns.filter_map(|pattern| match (relation, pattern) {
            (Relation::Less, Pattern::Before(terminal, inner)) => {
                (terminal == left).then_some(inner)
            }
            (Relation::Greater, Pattern::After(inner, terminal)) => {
                (terminal == right).then_some(inner)
            }
            _ => None,
        });
        let end = if relation == Relation::Less {
            End::First
        } else {
            End::Last
        };
        match (relation, self.any_set(end, neighbours)) {
            (Relation::Equal, _) => msg!(names; "operator-why-not-equal", claim, left, right),
            (Relation::Less, None) => msg!(names; "operator-why-never-before", claim, left),
            (Relation::Less, Some(sets)) => {
                msg!(names; "operator-why-not-less", claim, right, sets)
            }
            (Relation::Greater, None) => msg!(names; "operator-why-never-after", claim, right),
            (Relation::Greater, Some(sets)) => {
                msg!(names; "operator-why-not-greater", claim, left, sets)
            }
        }
    }

    pub fn why_cell(&self, left: TerminalId, right: TerminalId) -> Vec<Reason> {
        let names = self.analysis.names();
        let (headline, relations) = match Vec::from_iter(self.table.cell(left, right)) {
            held if held.len() == 1 => return self.why_relation(left, held[0], right),
            held if held.is_empty() => (
                msg!(names; "operator-why-empty", left, right),
                Relation::ALL.to_vec(),
            ),
            held => (
                msg!(names; "operator-why-conflict", left, right, count = held.len()),
                held,
            ),
        };
        let each = relations
            .into_iter()
            .flat_map(|it| self.why_relation(left, it, right).into_iter().next());
        [headline.into()].into_iter().chain(each).collect()
    }

    /// The first conflict, as `+ <· +` and `+ ·> +`.
    pub fn first_conflict(&self) -> Option<Text> {
        let cell = self.table.conflicts().first()?;
        let claims = self
            .table
            .cell(cell.left, cell.right)
            .map(|it| self.claim(cell.left, it, cell.right));
        Some(all_of(claims, Relation::ALL.len()))
    }

    /// The Chinese books print `E' → # E #` above a grammar. Copied with it, that makes `#` one
    /// more terminal, and the answer is no longer the book's.
    pub fn remark_on_own_markers(&self) -> Option<Text> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        let &[production] = grammar.productions_of(grammar.start()) else {
            return None;
        };
        let [Symbol::Terminal(sign), Symbol::Nonterminal(_), last] = *grammar[production].body
        else {
            return None;
        };
        let is_marker = last == sign.into() && matches!(grammar.text(sign), "#" | "$");
        is_marker.then(|| msg!(names; "operator-own-markers", production, sign))
    }

    /// The rules, an alternative after each bar.
    pub fn rules(&self, is_lit: impl Fn(Fact) -> bool) -> Vec<Text> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        let rule =
            |head: NonterminalId| {
                let bodies = grammar.productions_of(head).iter().map(|&id| {
                    match names.of(&*grammar[id].body) {
                        body if is_lit(Fact::Production(id)) => body.marked(Mark::Focus),
                        body => body,
                    }
                });
                text!("{} → {}", names.of(head), Text::join(bodies, " | "))
            };
        grammar.nonterminals().map(rule).collect()
    }

    /// FIRSTVT of each nonterminal, then LASTVT.
    pub fn equations(&self) -> impl Iterator<Item = Text> {
        let of_all = move |end| {
            self.analysis
                .grammar
                .nonterminals()
                .map(move |id| self.equation(end, id))
        };
        [End::First, End::Last].into_iter().flat_map(of_all)
    }

    /// Whether the rules and the sets are few enough to word them all at each key.
    pub fn is_small(&self) -> bool {
        const MOST_PRODUCTIONS: usize = 200;
        const MOST_TERMINALS: usize = 100;
        let grammar = &self.analysis.grammar;
        grammar.productions().len() <= MOST_PRODUCTIONS
            && grammar.terminals().len() <= MOST_TERMINALS
    }
}
