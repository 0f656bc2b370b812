//! LALR(1) by propagation: the links between kernel items, and the table of lookaheads pass by
//! pass.

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit};
use parsewalk::lalr::{Gain, KernelId, Link, Propagation};
use parsewalk::lr;
use parsewalk::sets::TerminalSet;
use serde_json::json;

use super::{Answer, Chapter, Page, Place, Refusal, Request, Takes, Topic, Walk, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::doc::{Column, Rows, Table};
use crate::report::items;
use crate::report::json::Object;
use crate::report::layout::width;
use crate::report::listing::yes_or_no;
use crate::report::size::set_bytes;
use crate::report::subject::Format;
use crate::report::text::{Mark, Text, text};
use crate::report::why::Reason;
use crate::report::words::{Phrase, msg};

pub const TOPIC: Topic = Topic {
    key: "propagation",
    name: Phrase("propagation-name"),
    summary: Phrase("propagation-summary"),
    chapter: Chapter::Lr,
    takes: Takes::Nothing,
    example: "lalr1",
    work_out,
};

const PASSES_PAGE: usize = 0;
/// A longer item loses the symbols that are far from its dot, so that the passes have room.
const WIDEST_ITEM: usize = 40;
const MOST_REASONS: usize = 12;

struct Sheet {
    analysis: Arc<Analysis>,
    working: Propagation,
    /// The row and the column of each cell that has lookaheads, pass by pass.
    filled: Vec<(usize, usize)>,
}

fn work_out(
    Request { analysis, .. }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let automaton = analysis.lr(lr::Method::Lr0, budget)?.automaton();
    let working = Propagation::new(&analysis.grammar, &analysis.sets, automaton, budget)?;
    budget.check(
        Limit::Search,
        working
            .kernel_items()
            .len()
            .saturating_mul(working.passes() + 1),
    )?;
    let mut filled = Vec::new();
    for pass in 0..=working.passes() {
        let has_any = |&id: &KernelId| {
            working
                .gains(id)
                .first()
                .is_some_and(|gain| gain.pass <= pass)
        };
        filled.extend(
            working
                .kernel_items()
                .filter(has_any)
                .map(|id| (id.index(), pass)),
        );
    }
    Ok(Box::new(Sheet {
        analysis,
        working,
        filled,
    }))
}

impl Sheet {
    /// `I2: R → L •`
    fn label(&self, id: KernelId) -> Text {
        let (state, item) = self.working.item(id);
        text!(
            "{}: {}",
            state,
            items::shortened(&self.analysis.names(), item, WIDEST_ITEM, width)
        )
    }

    fn lookaheads(&self, set: &TerminalSet) -> Text {
        let names = self.analysis.names();
        items::lookaheads(&names, set, set.iter().map(|id| names.of(id)))
    }

    fn passes_row(&self, id: KernelId) -> Vec<Text> {
        let cell = |pass| {
            let cell = self.lookaheads(&self.working.after(&self.analysis.grammar, id, pass));
            if self.working.gains(id).iter().any(|gain| gain.pass == pass) {
                cell
            } else {
                cell.marked(Mark::Faint)
            }
        };
        [self.label(id)]
            .into_iter()
            .chain((0..=self.working.passes()).map(cell))
            .collect()
    }

    fn link_row(&self, link: &Link) -> Vec<Text> {
        vec![
            self.label(link.from),
            self.label(link.to),
            self.lookaheads(&link.spontaneous),
            yes_or_no(link.propagates),
        ]
    }

    fn why_gain(&self, id: KernelId, gain: &Gain) -> Text {
        let (lookaheads, item) = (self.lookaheads(&gain.lookaheads), self.label(id));
        match gain.from.map(|from| self.label(from)) {
            None => msg!("propagation-why-start", lookaheads, item),
            Some(from) if gain.pass == 0 => {
                msg!("propagation-why-spontaneous", lookaheads, item, from)
            }
            Some(from) => msg!(
                "propagation-why-propagated",
                lookaheads,
                item,
                from,
                pass = gain.pass
            ),
        }
    }

    fn why_link(&self, link: &Link) -> Vec<Text> {
        let (from, item) = (self.label(link.from), self.label(link.to));
        let lookaheads = self.lookaheads(&link.spontaneous);
        let spontaneous = (!link.spontaneous.is_empty()).then(|| {
            msg!(
                "propagation-why-spontaneous",
                lookaheads,
                item = &item,
                from = &from
            )
        });
        let flow = match link.propagates {
            true => msg!("propagation-why-link", from, item),
            false => msg!("propagation-why-no-link", from, item),
        };
        spontaneous.into_iter().chain([flow]).collect()
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        Answer::Yes
    }

    fn verdict(&self) -> Text {
        msg!("propagation-verdict", pass = self.working.passes() + 1)
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let passes = (1..=self.working.passes()).map(|pass| msg!("propagation-column-pass", pass));
        let titles = [
            msg!("propagation-column-item"),
            msg!("propagation-column-spontaneous"),
        ]
        .into_iter()
        .chain(passes);
        let passes = Table {
            columns: titles.map(Column::left).collect(),
            rows: Rows::new(self.working.kernel_items().len(), |row| {
                self.passes_row(KernelId::new(row))
            }),
        };
        let titles = [
            msg!("propagation-column-from"),
            msg!("propagation-column-to"),
            msg!("propagation-column-spontaneous"),
            msg!("propagation-column-propagates"),
        ];
        let links = Table {
            columns: titles.map(Column::left).into(),
            rows: Rows::new(self.working.links().len(), |row| {
                self.link_row(&self.working.links()[row])
            }),
        };
        let order = Rows::new(self.filled.len(), |step| self.filled[step]);
        vec![
            Page {
                title: msg!("propagation-page-passes"),
                table: passes,
                walk: Walk::Cells(order),
            },
            Page {
                title: msg!("propagation-page-links"),
                table: links,
                walk: Walk::Rows,
            },
        ]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        if at.page != PASSES_PAGE {
            return self
                .why_link(&self.working.links()[at.row])
                .into_iter()
                .map(Reason::from)
                .collect();
        }
        let id = KernelId::new(at.row);
        let gains = self
            .working
            .gains(id)
            .iter()
            .rev()
            .filter(|gain| gain.pass <= at.column);
        match Vec::from_iter(
            gains
                .take(MOST_REASONS)
                .map(|gain| self.why_gain(id, gain).into()),
        ) {
            none if none.is_empty() => {
                vec![msg!("propagation-why-nothing", item = self.label(id)).into()]
            }
            reasons => reasons,
        }
    }

    fn fewest_bytes(&self, _: Format) -> usize {
        // A lookahead is written again in each later pass.
        let bytes = |gain: &Gain| {
            set_bytes(&self.analysis.grammar, &gain.lookaheads)
                * (self.working.passes() + 1 - gain.pass)
        };
        self.working
            .kernel_items()
            .flat_map(|id| self.working.gains(id))
            .map(bytes)
            .sum()
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let (grammar, working) = (&*self.analysis.grammar, &self.working);
        let names = |set: &TerminalSet| Vec::from_iter(set.iter().map(|id| grammar.name(id)));
        let item = |id| {
            let (state, item) = working.item(id);
            let passes = Vec::from_iter(
                (0..=working.passes()).map(|pass| names(&working.after(grammar, id, pass))),
            );
            json!({
                "state": state.index(),
                "production": item.production.index(),
                "dot": item.dot(),
                "passes": passes,
            })
        };
        json.list("items", working.kernel_items().map(item))?;
        let link = |link: &Link| {
            let (from, to, spontaneous) =
                (link.from.index(), link.to.index(), names(&link.spontaneous));
            json!({
                "from": from,
                "to": to,
                "spontaneous": spontaneous,
                "propagates": link.propagates,
            })
        };
        json.list("links", working.links().iter().map(link))
    }
}
