//! LALR(1) by merging LR(1) states, one core at a time.

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit};
use parsewalk::lalr::{MergeConflict, Merging};
use parsewalk::lr::{self, StateId};
use serde_json::json;

use super::{
    Answer, Aside, AsideContent, Chapter, Page, Place, Refusal, Request, Takes, Topic, Walk,
    Worksheet,
};
use crate::report::analysis::Analysis;
use crate::report::doc::{Column, Rows, Table};
use crate::report::items::ItemSet;
use crate::report::json::Object;
use crate::report::size::item_bytes;
use crate::report::subject::Format;
use crate::report::text::{Mark, Text};
use crate::report::why::{Fact, Reason};
use crate::report::words::{Phrase, all_of, msg, sentences};

pub const TOPIC: Topic = Topic {
    key: "merge",
    name: Phrase("merge-name"),
    summary: Phrase("merge-summary"),
    chapter: Chapter::Lr,
    takes: Takes::Nothing,
    example: "merging",
    work_out,
};

/// So many members, items or conflicts of one state are spelled out on the screen.
const MOST_LISTED: usize = 12;

struct Sheet {
    analysis: Arc<Analysis>,
    merging: Merging,
    /// For each merged state, the conflicts that merging makes.
    conflicts: Vec<Vec<MergeConflict>>,
}

fn work_out(
    Request { analysis, .. }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let (lalr1, lr1) = (
        analysis.lr(lr::Method::Lalr1, budget)?,
        analysis.lr(lr::Method::Lr1, budget)?,
    );
    let merging = Merging::new(&analysis.grammar, lalr1, lr1);
    // Each pair of reductions is looked up among the reductions of each member.
    let lookups = |state| {
        let other_members = merging.members(state).len().saturating_sub(1);
        lalr1
            .reductions(state)
            .count()
            .saturating_pow(3)
            .saturating_mul(other_members)
    };
    budget.check(
        Limit::Entries,
        lalr1
            .automaton()
            .states()
            .map(lookups)
            .fold(0, usize::saturating_add),
    )?;
    let conflicts_of = |state| {
        budget
            .go_on()
            .map(|()| merging.new_conflicts(lalr1, lr1, state))
    };
    let conflicts = lalr1
        .automaton()
        .states()
        .map(conflicts_of)
        .collect::<Result<_, _>>()?;
    Ok(Box::new(Sheet {
        analysis,
        merging,
        conflicts,
    }))
}

impl Sheet {
    fn table(&self, method: lr::Method) -> &lr::Table {
        self.analysis
            .ready_lr(method)
            .expect("both tables were built before the worksheet")
    }

    fn kernel_lines(&self, method: lr::Method, state: StateId) -> impl Iterator<Item = Text> {
        let (table, names) = (self.table(method), self.analysis.names());
        let set = ItemSet::new(&self.analysis, table, state);
        (0..table.automaton().kernel(state).len()).map(move |index| set.line(&names, index))
    }

    fn row(&self, state: StateId) -> Vec<Text> {
        let members = Text::join(
            self.merging
                .members(state)
                .iter()
                .map(|&member| member.into()),
            ", ",
        );
        let name = match self.conflicts[state.index()].is_empty() {
            true => state.into(),
            false => msg!("merge-new-conflict", state).marked(Mark::Conflict),
        };
        vec![
            name,
            members,
            Text::join(self.kernel_lines(lr::Method::Lalr1, state), ";  "),
        ]
    }

    fn why_conflict(&self, state: StateId, conflict: &MergeConflict) -> Reason {
        let MergeConflict {
            lookahead,
            reductions: [(first, first_state), (second, second_state)],
            ..
        } = *conflict;
        msg!(
            self.analysis.names(); "merge-why-conflict",
            lookahead,
            first,
            first_state,
            second,
            second_state
        )
        .resting_on(Fact::LrCell(lr::Method::Lalr1, state, lookahead.into()))
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        Answer::Yes
    }

    fn verdict(&self) -> Text {
        let (before, after) = (
            self.table(lr::Method::Lr1).automaton().states().len(),
            self.conflicts.len(),
        );
        let spoiled = self
            .conflicts
            .iter()
            .enumerate()
            .filter(|(_, conflicts)| !conflicts.is_empty());
        let states = all_of(
            spoiled.map(|(index, _)| StateId::new(index).into()),
            MOST_LISTED,
        );
        let conflicts = match (states.is_empty(), self.table(lr::Method::Lr1).is_member()) {
            (true, true) => msg!("merge-is-lalr1"),
            (true, false) => msg!("merge-was-not-lr1"),
            (false, _) => msg!("merge-makes-conflicts", states).marked(Mark::Conflict),
        };
        sentences([msg!("merge-verdict", before, after), conflicts])
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let table = Table {
            columns: [
                "LALR(1)".into(),
                "LR(1)".into(),
                msg!("merge-column-kernel"),
            ]
            .map(Column::left)
            .into(),
            rows: Rows::new(self.conflicts.len(), |row| self.row(StateId::new(row))),
        };
        vec![Page {
            title: msg!("merge-page"),
            table,
            walk: Walk::Steps,
        }]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        let state = StateId::new(at.row);
        let merged = match self.merging.members(state) {
            &[member] => msg!("merge-why-alone", member, state),
            members => {
                msg!(
                    "merge-why-merged",
                    members = all_of(members.iter().map(|&it| it.into()), MOST_LISTED),
                    state
                )
            }
        };
        let first_item = self.table(lr::Method::Lalr1).automaton().kernel(state)[0];
        let conflicts = self.conflicts[at.row]
            .iter()
            .take(MOST_LISTED)
            .map(|it| self.why_conflict(state, it));
        conflicts
            .chain([merged.resting_on(Fact::Item(lr::Method::Lalr1, state, first_item, None))])
            .collect()
    }

    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        let members = self.merging.members(StateId::new(at.row));
        let kernel = |&member: &StateId| {
            [Text::from(member).marked(Mark::Strong)]
                .into_iter()
                .chain(self.kernel_lines(lr::Method::Lr1, member))
        };
        let more = (members.len() > MOST_LISTED)
            .then(|| msg!("items-more", count = members.len() - MOST_LISTED));
        let lines = members
            .iter()
            .take(MOST_LISTED)
            .flat_map(kernel)
            .chain(more)
            .collect();
        Some(Aside {
            title: msg!("merge-aside"),
            content: AsideContent::Lines(lines),
        })
    }

    fn fewest_bytes(&self, format: Format) -> usize {
        let (grammar, table) = (&*self.analysis.grammar, self.table(lr::Method::Lalr1));
        let kernel_bytes = |state| {
            let set = ItemSet::new(&self.analysis, table, state);
            let kernel = 0..table.automaton().kernel(state).len();
            kernel
                .map(|index| item_bytes(grammar, &set, index, format))
                .sum::<usize>()
        };
        // JSON has only the numbers of the states.
        if format == Format::Json {
            0
        } else {
            table.automaton().states().map(kernel_bytes).sum()
        }
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let conflict = |conflict: &MergeConflict| {
            let productions = conflict
                .reductions
                .map(|(production, _)| production.index());
            json!({
                "symbol": self.analysis.grammar.name(conflict.lookahead),
                "productions": productions,
            })
        };
        let state = |(index, conflicts): (usize, &Vec<MergeConflict>)| {
            let members = self
                .merging
                .members(StateId::new(index))
                .iter()
                .map(|member| member.index());
            json!({
                "merges": Vec::from_iter(members),
                "new_conflicts": Vec::from_iter(conflicts.iter().map(conflict)),
            })
        };
        json.list("states", self.conflicts.iter().enumerate().map(state))
    }
}
