//! Sets: nullable, FIRST and FOLLOW for each nonterminal, then SELECT for each production.

mod view;

use parsewalk::budget::Stopped;

use parsewalk::grammar::{NonterminalId, ProductionId};
use parsewalk::practice::Question;
use parsewalk::why::{Change, Rounds};
use ratatui::layout::Rect;

use super::{Context, Screen, WIDE, draw_productions, from_cursor};
use crate::report::analysis::Analysis;
use crate::report::text::Text;
use crate::report::why::{self, Reason, SetFact};
use crate::report::words::msg;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Scroll, Stepper, beside, find};
use crate::tui::worker::{ByAddress, Task};

#[derive(Default)]
pub struct Sets {
    pub cursor: Cursor,
    scroll: Scroll,
    /// The productions, where they have a pane of their own.
    productions: Scroll,
    rounds: Task<ByAddress<Analysis>, Result<Rounds, Stopped>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    /// The nonterminals, and then the productions.
    row: usize,
    /// An index into the row's [`stops`].
    stop: usize,
    build: Option<Stepper>,
}

impl Default for Cursor {
    fn default() -> Self {
        Self {
            row: 0,
            stop: 1,
            build: None,
        }
    }
}

#[derive(Clone, Copy)]
enum Row {
    Nonterminal(NonterminalId),
    Production(ProductionId),
}

fn row_at(analysis: &Analysis, index: usize) -> Row {
    let nonterminals = analysis.grammar.nonterminals().len();
    match index.checked_sub(nonterminals) {
        Some(offset) => Row::Production(ProductionId::new(
            offset + usize::from(!analysis.grammar.has_own_augmentation()),
        )),
        None => Row::Nonterminal(NonterminalId::new(index)),
    }
}

fn row_count(analysis: &Analysis) -> usize {
    analysis.grammar.nonterminals().len() + analysis.grammar.productions().len()
}

/// What the cursor can rest on in a row: each member, or an empty set as a whole.
fn stops(analysis: &Analysis, row: Row) -> Vec<SetFact> {
    let sets = &analysis.sets;
    let members = |set: &parsewalk::sets::TerminalSet, epsilon: bool| {
        set.iter()
            .map(Some)
            .chain((epsilon || set.is_empty()).then_some(None))
            .collect::<Vec<_>>()
    };
    match row {
        Row::Nonterminal(id) => {
            let first = members(sets.first(id), sets.nullable(id))
                .into_iter()
                .map(|member| SetFact::First(id, member));
            let follow = members(sets.follow(id), false)
                .into_iter()
                .map(|member| SetFact::Follow(id, member));
            [SetFact::Nullable(id)]
                .into_iter()
                .chain(first)
                .chain(follow)
                .collect()
        }
        Row::Production(id) => members(&sets.select(&analysis.grammar, id), false)
            .into_iter()
            .map(|member| SetFact::Select(id, member))
            .collect(),
    }
}

/// FIRST and FOLLOW, for another tab to show beside its own result.
pub(super) fn draw_summary(canvas: &mut Canvas, area: Rect, cx: &Context) {
    let sets = Sets {
        cursor: Cursor {
            row: usize::MAX,
            ..Cursor::default()
        },
        ..Sets::default()
    };
    sets.draw_rows(
        canvas,
        area,
        cx,
        &msg!("section-first-follow"),
        0..cx.analysis.grammar.nonterminals().len(),
    );
}

impl Sets {
    pub fn show(&mut self, fact: SetFact, analysis: &Analysis) {
        let row = match fact {
            SetFact::Nullable(id) | SetFact::First(id, _) | SetFact::Follow(id, _) => id.index(),
            SetFact::Select(id, _) => {
                analysis.grammar.nonterminals().len()
                    + analysis
                        .grammar
                        .productions()
                        .position(|own| own == id)
                        .unwrap_or(0)
            }
        };
        let stop = stops(analysis, row_at(analysis, row))
            .iter()
            .position(|&stop| stop == fact);
        self.cursor = Cursor {
            row,
            stop: stop.unwrap_or(0),
            build: None,
        };
    }

    fn fact(&self, analysis: &Analysis) -> SetFact {
        stops(analysis, row_at(analysis, self.cursor.row))[self.cursor.stop]
    }

    /// The changes made so far, while the sets are being built up.
    fn changes(&self) -> Option<&[Change]> {
        let at = self.cursor.build?.at;
        Some(
            self.rounds
                .fresh()
                .and_then(|rounds| rounds.as_ref().ok()?.changes().get(..=at))
                .unwrap_or_default(),
        )
    }
}

impl Screen for Sets {
    fn sync(&mut self, cx: &Context) {
        if let Some(stepper) = &mut self.cursor.build {
            self.rounds.want(
                cx.worker,
                ByAddress(cx.analysis.clone()),
                |ByAddress(analysis), budget| Rounds::new(&analysis.grammar, budget),
            );
            if let Some(Ok(rounds)) = self.rounds.fresh() {
                stepper.resize(rounds.changes().len());
                self.cursor.row = rounds.changes()[stepper.at]
                    .nonterminal
                    .map_or(0, NonterminalId::index);
            }
        }
        self.cursor.row = self.cursor.row.min(row_count(cx.analysis) - 1);
        self.cursor.stop = self
            .cursor
            .stop
            .min(stops(cx.analysis, row_at(cx.analysis, self.cursor.row)).len() - 1);
    }

    fn offer(&self, offers: &mut Offers, _: &Context) {
        match self.cursor.build {
            Some(_) => offers
                .stepping()
                .hint(Command::Cancel, msg!("tabs-hint-stop-building"))
                .quiet(&[Command::Build]),
            None => offers
                .hint(Command::Right, msg!("tabs-hint-next-member"))
                .hint(Command::Build, msg!("tabs-hint-build"))
                .hint(Command::Practise, msg!("tabs-hint-practise"))
                .moving(),
        };
    }

    fn update(&mut self, command: Command, cx: &Context) {
        if Stepper::build(&mut self.cursor.build, command) {
            return;
        }
        let old = self.fact(cx.analysis);
        match command {
            Command::Left => self.cursor.stop = self.cursor.stop.saturating_sub(1),
            Command::Right => self.cursor.stop += 1,
            _ => {
                // The cursor stays in its column.
                self.cursor.row =
                    self.scroll
                        .moved(self.cursor.row, row_count(cx.analysis), command);
                let row = stops(cx.analysis, row_at(cx.analysis, self.cursor.row));
                self.cursor.stop = row
                    .iter()
                    .position(|stop| std::mem::discriminant(stop) == std::mem::discriminant(&old))
                    .unwrap_or(0);
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let nonterminals = cx.analysis.grammar.nonterminals().len();
        let title = match (self.cursor.build, self.changes().and_then(<[Change]>::last)) {
            (Some(stepper), Some(change)) => msg!(
                "tabs-sets-round",
                set = if change.gain.is_follow() {
                    "FOLLOW"
                } else {
                    "FIRST"
                },
                round = change.round,
                place = stepper.place()
            ),
            _ => msg!("tabs-sets-title"),
        };
        let len = if self.cursor.build.is_some() {
            nonterminals
        } else {
            row_count(cx.analysis)
        };
        if area.width < WIDE {
            return self.draw_rows(canvas, area, cx, &title, 0..len);
        }
        // With room, the productions and their SELECT sets stand beside the nonterminals.
        let (left, right) = beside(area, usize::from(area.width) * 11 / 20);
        self.draw_rows(canvas, left, cx, &title, 0..nonterminals);
        match self.cursor.build {
            None => self.draw_rows(
                canvas,
                right,
                cx,
                &msg!("section-grammar"),
                nonterminals..len,
            ),
            Some(_) => draw_productions(
                canvas,
                right,
                cx,
                usize::from(!cx.analysis.grammar.has_own_augmentation()),
                None,
            ),
        }
    }

    fn why(&self, cx: &Context) -> Vec<Reason> {
        match (self.changes(), self.rounds.fresh()) {
            (Some(_), Some(Err(stopped))) => vec![Text::from(*stopped).into()],
            (Some(changes), _) => changes
                .last()
                .map(|change| why::sets::change(&cx.analysis.names(), change))
                .into_iter()
                .collect(),
            (None, _) => why::sets::explain(cx.analysis, self.fact(cx.analysis)),
        }
    }

    /// Finds a nonterminal's row, or a member of the cursor's row.
    fn search(&mut self, query: &str, cx: &Context) -> Option<()> {
        let grammar = &cx.analysis.grammar;
        let terminal = grammar.symbol(query).and_then(|symbol| symbol.terminal());
        let row = stops(cx.analysis, row_at(cx.analysis, self.cursor.row));
        let is_it = |&stop: &usize| matches!(row[stop], SetFact::First(_, own) | SetFact::Follow(_, own) | SetFact::Select(_, own) if own.is_some() && own == terminal);
        match (1..=row.len())
            .map(|offset| (self.cursor.stop + offset) % row.len())
            .find(is_it)
        {
            Some(stop) => self.cursor.stop = stop,
            None => {
                let row = find(
                    query,
                    self.cursor.row,
                    grammar.nonterminals().len(),
                    |index| grammar.name(NonterminalId::new(index)),
                )?;
                self.cursor = Cursor {
                    row,
                    ..Cursor::default()
                };
            }
        }
        Some(())
    }

    fn stepper(&self) -> Option<Stepper> {
        self.cursor.build
    }

    fn questions(&self, cx: &Context) -> Vec<Question> {
        let grammar = &cx.analysis.grammar;
        let (first, follow) = (
            grammar.nonterminals().map(Question::First),
            grammar.nonterminals().map(Question::Follow),
        );
        let earlier = if matches!(
            self.fact(cx.analysis),
            SetFact::Nullable(_) | SetFact::First(..)
        ) {
            0
        } else {
            grammar.nonterminals().len()
        };
        from_cursor(
            first
                .chain(follow)
                .chain(grammar.productions().map(Question::Select))
                .collect(),
            earlier + self.cursor.row,
        )
    }
}
