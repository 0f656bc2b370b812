//! Two lists of rules side by side, with what goes and what comes marked.

use indexmap::IndexMap;
use parsewalk::grammar::{Name, Rule, Word};
use parsewalk::notation::Lowering;
use ratatui::layout::Rect;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::report::names::shortened_body;
use crate::report::text::{Mark, Text, text};
use crate::report::words::msg;
use crate::tui::Command;
use crate::tui::widgets::{Canvas, Scroll, below, beside};

/// A head shows this many of its alternatives.
const MOST_ALTERNATIVES: usize = 100;

enum Line {
    /// The alternatives of a head, each with whether the other page lacks it.
    Rules(Name, Vec<(Vec<Word>, bool)>),
    /// A rule as it was typed.
    Source(String),
}

impl Line {
    fn is_changed(&self) -> bool {
        match self {
            Line::Rules(_, bodies) => bodies.iter().any(|&(_, changed)| changed),
            Line::Source(_) => true,
        }
    }

    /// The columns that it needs if no changed alternative is to be broken.
    fn least_width(&self, canvas: &Canvas) -> usize {
        match self {
            Line::Source(source) => canvas.width(&Text::quoted(source)),
            Line::Rules(head, bodies) => {
                let changed = bodies
                    .iter()
                    .filter(|&&(_, changed)| changed)
                    .take(MOST_ALTERNATIVES);
                changed
                    .map(|(body, _)| canvas.width(&text!("+ {} → {}", head, &**body)))
                    .max()
                    .unwrap_or(0)
            }
        }
    }

    /// On one line if it fits, and else with a line for each run of alternatives that does.
    fn lines(&self, canvas: &Canvas, sign: &'static str, mark: Mark, room: usize) -> Vec<Text> {
        let margin = |changed: bool| {
            if changed {
                text!("{} ", Text::from(sign).marked(mark))
            } else {
                "  ".into()
            }
        };
        let (head, bodies) = match self {
            Line::Source(source) => return canvas.hang(margin(true), &Text::quoted(source), room),
            Line::Rules(head, bodies) => (head, bodies),
        };
        let body = |(body, changed): &(Vec<Word>, bool)| {
            let body = shortened_body(body.iter().map(Text::from));
            if *changed { body.marked(mark) } else { body }
        };
        let indent = (canvas.width(&head.into()) + 1).min(room / 4);
        let mut rows: Vec<(bool, Text)> = Vec::new();
        for entry in bodies.iter().take(MOST_ALTERNATIVES) {
            match rows.last_mut() {
                None => rows.push((entry.1, text!("{} → {}", head, body(entry)))),
                Some((changed, row))
                    if canvas.width(row) + canvas.width(&body(entry)) + 5 <= room =>
                {
                    *changed |= entry.1;
                    row.push(text!(" | {}", body(entry)));
                }
                Some(_) => rows.push((entry.1, text!("{}| {}", " ".repeat(indent), body(entry)))),
            }
        }
        rows.extend((bodies.len() > MOST_ALTERNATIVES).then(|| {
            (
                false,
                msg!("items-more", count = bodies.len() - MOST_ALTERNATIVES),
            )
        }));
        // What runs over is indented further than any bar, so that it is not taken for a rule.
        let wrapped = |(changed, row): (bool, Text)| {
            let fits = canvas.width(&row) + 2 <= room;
            let lines = canvas
                .wrap(&row, room.saturating_sub(if fits { 2 } else { 6 }))
                .into_iter()
                .enumerate();
            lines.map(move |(index, line)| {
                text!(
                    "{}{}",
                    if index == 0 {
                        margin(changed)
                    } else {
                        "      ".into()
                    },
                    line
                )
            })
        };
        rows.into_iter().flat_map(wrapped).collect()
    }
}

/// A page's title, and the sign and the mark of its changed lines.
type Heading = (Text, &'static str, Mark);

struct Page {
    lines: Vec<Line>,
    scroll: Scroll,
}

pub struct Pages {
    pages: [Page; 2],
    /// Until the user scrolls, each page keeps its first change in view.
    scrolled: std::cell::Cell<bool>,
}

type ByHead = IndexMap<Name, Vec<Vec<Word>>, FxBuildHasher>;

fn by_head(rules: impl IntoIterator<Item = Rule>) -> ByHead {
    let mut heads = ByHead::default();
    rules
        .into_iter()
        .for_each(|rule| heads.entry(rule.head).or_default().push(rule.body));
    heads
}

/// For each head, which of its alternatives the other page lacks.
fn changes(own: &ByHead, other: &ByHead) -> Vec<Vec<bool>> {
    let of_head = |(head, bodies): (&Name, &Vec<Vec<Word>>)| match other.get(head) {
        Some(others) if others == bodies => vec![false; bodies.len()],
        others => {
            let known: FxHashSet<_> = others.into_iter().flatten().collect();
            bodies.iter().map(|body| !known.contains(body)).collect()
        }
    };
    own.iter().map(of_head).collect()
}

fn lines(heads: ByHead, changes: Vec<Vec<bool>>) -> Vec<Line> {
    let line = |((head, bodies), changed): ((Name, Vec<_>), Vec<bool>)| {
        Line::Rules(head, bodies.into_iter().zip(changed).collect())
    };
    heads.into_iter().zip(changes).map(line).collect()
}

impl Pages {
    fn new(before: Vec<Line>, after: Vec<Line>) -> Self {
        Self {
            pages: [before, after].map(|lines| Page {
                lines,
                scroll: Scroll::default(),
            }),
            scrolled: false.into(),
        }
    }

    pub fn between(before: Vec<Rule>, after: Vec<Rule>) -> Self {
        let (before, after) = (by_head(before), by_head(after));
        let (gone, come) = (changes(&before, &after), changes(&after, &before));
        Self::new(lines(before, gone), lines(after, come))
    }

    pub fn lowering(text: &str, lowerings: &[Lowering]) -> Self {
        let source = |lowering: &Lowering| {
            Line::Source(
                text[lowering.span.range()]
                    .split_whitespace()
                    .take(500)
                    .collect::<Vec<_>>()
                    .join(" "),
            )
        };
        let rules = by_head(lowerings.iter().flat_map(|lowering| lowering.rules.clone()));
        let come = changes(&rules, &ByHead::default());
        Self::new(lowerings.iter().map(source).collect(), lines(rules, come))
    }

    pub fn slide(&self, command: Command) {
        self.scrolled.set(true);
        self.pages
            .iter()
            .for_each(|page| page.scroll.slide(command));
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect, titles: [Text; 2], focused: bool) {
        if !self
            .pages
            .iter()
            .flat_map(|page| &page.lines)
            .any(Line::is_changed)
        {
            return self.draw_page(
                canvas,
                area,
                &self.pages[1],
                (msg!("tabs-transforms-unchanged"), "+", Mark::Added),
                focused,
            );
        }
        // Side by side, unless that would break the rules that change.
        let columns = usize::from(area.width) * 12 / 25;
        let mut changed = self
            .pages
            .iter()
            .flat_map(|page| page.lines.iter().filter(|line| line.is_changed()).take(20));
        let narrow = changed.any(|line| line.least_width(canvas) > columns);
        let (left, right) = if narrow {
            below(area, usize::from(area.height) * 2 / 5)
        } else {
            beside(area, columns)
        };
        let [before, after] = titles;
        self.draw_page(
            canvas,
            left,
            &self.pages[0],
            (before, "-", Mark::Removed),
            focused,
        );
        self.draw_page(
            canvas,
            right,
            &self.pages[1],
            (after, "+", Mark::Added),
            focused,
        );
    }

    fn draw_page(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        page: &Page,
        (title, sign, mark): Heading,
        focused: bool,
    ) {
        let inside = canvas.tight_pane(area, &title, focused);
        let (len, row) = (page.lines.len(), |canvas: &Canvas, index: usize| {
            page.lines[index].lines(canvas, sign, mark, inside.width.into())
        });
        if !self.scrolled.get() {
            // From the top if the changes fit there, and else from the first of them.
            let last = page.lines.iter().rposition(Line::is_changed).unwrap_or(0);
            let fits = last < inside.height.into()
                && (0..=last)
                    .map(|index| row(canvas, index).len())
                    .sum::<usize>()
                    <= inside.height.into();
            page.scroll.start_at(if fits {
                0
            } else {
                page.lines.iter().position(Line::is_changed).unwrap_or(0)
            });
        }
        let top = page.scroll.view(len, 1).start;
        let (mut lines, mut end) = (Vec::new(), top);
        while end < len && lines.len() < inside.height.into() {
            lines.extend(row(canvas, end));
            end += 1;
        }
        canvas.lines(inside, &lines);
        canvas.footnote(
            area,
            &Scroll::more(
                &(top..end - usize::from(lines.len() > inside.height.into())),
                len,
            ),
        );
    }
}
