//! Sets: nullable, FIRST and FOLLOW for each nonterminal, then SELECT for each production.

use parsewalk::budget::Stopped;
use std::ops::Range;

use parsewalk::grammar::{NonterminalId, ProductionId, TerminalId};
use parsewalk::practice::Question;
use parsewalk::why::{Change, Gain, Rounds};
use ratatui::layout::Rect;

use super::{Context, Screen, WIDE, draw_productions, from_cursor};
use crate::report::analysis::Analysis;
use crate::report::doc::Align;
use crate::report::layout::{clip, pad, skip_columns};
use crate::report::listing;
use crate::report::names::Names;
use crate::report::text::{Mark, Text, text};
use crate::report::why::{self, Reason, SetFact};
use crate::report::words::msg;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Scroll, Stepper, around_cursor, below, beside, find, pointer};
use crate::tui::worker::{ByAddress, Task};

/// A set shows this many members around the cursor, on at most so many lines.
const MOST_MEMBERS: usize = 60;
const MOST_LINES: usize = 6;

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

/// `{ a, b }` of terminals, `None` being ε. `mark` singles members out.
fn set_text(
    names: &Names,
    members: &[Option<TerminalId>],
    mark: impl Fn(Option<TerminalId>) -> Option<Mark>,
) -> Text {
    if members.is_empty() {
        return mark(None)
            .filter(|&mark| mark == Mark::Cursor)
            .map_or("{ }".into(), |mark| Text::from("{ }").marked(mark));
    }
    let skipped = members
        .iter()
        .position(|&member| mark(member).is_some())
        .unwrap_or(0)
        / MOST_MEMBERS
        * MOST_MEMBERS;
    let word = |&member: &Option<TerminalId>| {
        let text = member.map_or("ε".into(), |id| names.member(id));
        mark(member).map_or(text.clone(), |mark| text.marked(mark))
    };
    let before = (skipped > 0).then(|| "…".into());
    let after = (members.len() > skipped + MOST_MEMBERS).then(|| "…".into());
    text!(
        "{ {} }",
        Text::join(
            before
                .into_iter()
                .chain(members.iter().skip(skipped).take(MOST_MEMBERS).map(word))
                .chain(after),
            ", "
        )
    )
}

/// Cells side by side, each wrapped to its width.
fn side_by_side(canvas: &Canvas, here: bool, cells: &[(Text, usize)], most: usize) -> Vec<Text> {
    let wrapped = |(text, width): &(Text, usize)| {
        around_cursor(canvas.wrap(text, width.saturating_sub(2)), most)
    };
    let columns: Vec<Vec<Text>> = cells.iter().map(wrapped).collect();
    let line = |index: usize| {
        let parts = columns.iter().zip(cells).map(|(lines, &(_, width))| {
            pad(
                clip(
                    &canvas.spell(&lines.get(index).cloned().unwrap_or_default()),
                    width,
                ),
                width,
                Align::Left,
            )
        });
        text!("{}{}", pointer(here && index == 0), Text::join(parts, ""))
    };
    (0..columns.iter().map(Vec::len).max().unwrap_or(1))
        .map(line)
        .collect()
}

/// Puts a helper's meaning on the second line of its row, where the name and "yes" or "no" leave
/// `room` columns blank.
fn write_under_name(canvas: &Canvas, lines: &mut Vec<Text>, meaning: &Text, room: usize) {
    let meaning = text!("    {}", canvas.spell(meaning).into_owned());
    match lines
        .get_mut(1)
        .filter(|_| canvas.width(&meaning) <= room + 1)
    {
        Some(second) => {
            *second = text!(
                "{}{}",
                pad(meaning, room + 2, Align::Left),
                skip_columns(second, room + 2)
            )
        }
        None => lines.push(meaning),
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

    fn cells(&self, analysis: &Analysis, index: usize) -> Vec<Text> {
        let (names, sets) = (analysis.names(), &analysis.sets);
        let fact = (index == self.cursor.row).then(|| self.fact(analysis));
        let pointed = |stop: SetFact| (fact == Some(stop)).then_some(Mark::Cursor);
        let members = |set: &parsewalk::sets::TerminalSet, epsilon: bool| {
            set.iter()
                .map(Some)
                .chain(epsilon.then_some(None))
                .collect::<Vec<_>>()
        };
        match (row_at(analysis, index), self.changes()) {
            (Row::Nonterminal(id), Some(changes)) => {
                let own = || {
                    changes
                        .iter()
                        .filter(|change| change.nonterminal == Some(id))
                };
                let nullable = own().any(|change| matches!(change.gain, Gain::Nullable(_)));
                let so_far = |follow: bool| {
                    let mut found: Vec<_> = own()
                        .filter(|change| change.gain.is_follow() == follow)
                        .flat_map(|change| change.added.iter().copied().map(Some))
                        .collect();
                    found.sort();
                    found.extend((nullable && !follow).then_some(None));
                    let newest = changes.last().filter(|change| {
                        change.nonterminal == Some(id) && change.gain.is_follow() == follow
                    });
                    set_text(&names, &found, |member| {
                        newest
                            .filter(|change| {
                                member.map_or(change.added.is_empty(), |id| {
                                    change.added.contains(&id)
                                })
                            })
                            .map(|_| Mark::Added)
                    })
                };
                vec![
                    names.of(id),
                    if nullable {
                        listing::yes_or_no(true)
                    } else {
                        Text::default()
                    },
                    so_far(false),
                    so_far(true),
                ]
            }
            (Row::Nonterminal(id), None) => {
                let nullable = listing::yes_or_no(sets.nullable(id));
                vec![
                    names.of(id),
                    pointed(SetFact::Nullable(id))
                        .map_or(nullable.clone(), |mark| nullable.remarked(mark)),
                    set_text(
                        &names,
                        &members(sets.first(id), sets.nullable(id)),
                        |member| pointed(SetFact::First(id, member)),
                    ),
                    set_text(&names, &members(sets.follow(id), false), |member| {
                        pointed(SetFact::Follow(id, member))
                    }),
                ]
            }
            (Row::Production(id), _) => {
                let select = members(&sets.select(&analysis.grammar, id), false);
                vec![
                    listing::numbered(&names, id),
                    set_text(&names, &select, |member| {
                        pointed(SetFact::Select(id, member))
                    }),
                ]
            }
        }
    }

    /// A pane with some of the rows: the nonterminals, the productions, or both.
    fn draw_rows(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        cx: &Context,
        title: &Text,
        rows: Range<usize>,
    ) {
        let (analysis, nonterminals) = (&**cx.analysis, cx.analysis.grammar.nonterminals().len());
        let has_cursor = rows.contains(&self.cursor.row);
        let inside = canvas.pane(area, title, cx.focused && has_cursor);
        let (upper, lower) = Self::widths(
            canvas,
            analysis,
            usize::from(inside.width).saturating_sub(2),
        );
        let line = |canvas: &Canvas, here, cells: Vec<Text>| {
            let widths = if cells.len() == upper.len() {
                &upper[..]
            } else {
                &lower
            };
            let most = MOST_LINES
                .min(usize::from(inside.height).saturating_sub(2))
                .max(1);
            side_by_side(
                canvas,
                here,
                &cells
                    .into_iter()
                    .zip(widths.iter().copied())
                    .collect::<Vec<_>>(),
                most,
            )
        };
        let heading = |canvas: &Canvas, row: usize| {
            let titles = match row < nonterminals {
                true => vec![
                    Text::default(),
                    msg!("column-nullable"),
                    "FIRST".into(),
                    "FOLLOW".into(),
                ],
                false => vec![msg!("column-production"), "SELECT".into()],
            };
            line(
                canvas,
                false,
                titles
                    .into_iter()
                    .map(|title| title.marked(Mark::Strong))
                    .collect(),
            )
        };
        let row = |canvas: &Canvas, offset: usize| {
            let index = rows.start + offset;
            let mut lines = line(
                canvas,
                index == self.cursor.row,
                self.cells(analysis, index),
            );
            if let Row::Nonterminal(id) = row_at(analysis, index)
                && let Some(meaning) = analysis.helpers.remark(analysis.grammar.name(id))
            {
                write_under_name(canvas, &mut lines, &meaning, upper[0] + upper[1]);
            }
            if index + 1 == nonterminals && rows.end > nonterminals {
                lines.push(Text::default());
                lines.extend(heading(canvas, nonterminals));
            }
            lines
        };
        let scroll = if rows.start == 0 {
            &self.scroll
        } else {
            &self.productions
        };
        // The pane without the cursor keeps to the same nonterminal.
        let cursor = match row_at(analysis, self.cursor.row.min(row_count(analysis) - 1)) {
            _ if has_cursor => self.cursor.row - rows.start,
            Row::Nonterminal(id) => analysis
                .grammar
                .productions()
                .position(|it| analysis.grammar[it].head == id)
                .unwrap_or(0),
            Row::Production(id) => analysis.grammar[id].head.index(),
        };
        let view = scroll.draw(
            canvas,
            below(inside, 1).1,
            rows.len(),
            cursor.min(rows.len() - 1),
            row,
        );
        canvas.lines(inside, heading(canvas, rows.start + view.start).first());
        canvas.footnote(area, &Scroll::more(&view, rows.len()));
    }

    /// The columns of the two parts. They come from the finished sets, so building up moves
    /// nothing.
    fn widths(canvas: &Canvas, analysis: &Analysis, room: usize) -> ([usize; 4], [usize; 2]) {
        let (names, sets, grammar) = (analysis.names(), &analysis.sets, &analysis.grammar);
        let widest = |texts: &mut dyn Iterator<Item = Text>, least: usize| {
            texts
                .take(30)
                .map(|text| canvas.width(&text) + 2)
                .fold(least, usize::max)
        };
        let name = widest(&mut grammar.nonterminals().map(|id| names.of(id)), 4).min(room / 4);
        let nullable = canvas.width(&msg!("column-nullable")) + 2;
        let rest = room.saturating_sub(name + nullable);
        let set_width = |set: &dyn Fn(NonterminalId) -> Text| {
            if grammar.terminals().len() > 100 {
                rest
            } else {
                widest(&mut grammar.nonterminals().map(set), 12)
            }
        };
        let (first, follow) = (
            set_width(&|id| names.first_set(sets, id)),
            set_width(&|id| names.of(sets.follow(id))),
        );
        let first = if first + follow <= rest {
            first.max((rest - follow).min(rest / 2).min(first + 6))
        } else {
            first.min((rest / 2).max(rest.saturating_sub(follow)))
        };
        let rule = widest(
            &mut grammar
                .productions()
                .map(|id| listing::numbered(&names, id)),
            name + nullable,
        )
        .min(room * 2 / 3);
        ([name, nullable, first, rest - first], [rule, room - rule])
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
