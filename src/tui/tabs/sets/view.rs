//! The rows of the Sets tab on screen: each set beside its name, or under it.

use std::ops::Range;

use parsewalk::grammar::{NonterminalId, TerminalId};
use parsewalk::why::Gain;
use ratatui::layout::Rect;

use super::{Row, Sets, row_at, row_count};
use crate::report::analysis::Analysis;
use crate::report::doc::Align;
use crate::report::layout::{clip, pad, skip_columns};
use crate::report::listing;
use crate::report::names::Names;
use crate::report::text::{Mark, Text, text};
use crate::report::why::SetFact;
use crate::report::words::msg;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, Scroll, around_cursor, below, pointer};

/// A set shows this many members around the cursor, on at most so many lines.
const MOST_MEMBERS: usize = 60;
const MOST_LINES: usize = 6;

impl Sets {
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
    pub(super) fn draw_rows(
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
