//! A map as pieces of text, each at its column and row. Only what is in the window is worded.

use std::ops::Range;

use parsewalk::grammar::Symbol;
use parsewalk::lr::StateId;
use rustc_hash::FxHashSet;

use super::layout::{EDGE, digits};
use super::{Layout, Map, Place};
use crate::report::layout::spaces;
use crate::report::text::{Mark, Text, text};

/// The part of a map that is in view.
#[derive(Clone)]
pub struct Window {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

/// What stands out on a map. Each has a sign of its own, and not only a colour.
#[derive(Clone, Default)]
pub struct Lights {
    /// The state under the cursor, or on top of the stack.
    pub current: Option<StateId>,
    /// The states on the stack, which stand in brackets.
    pub stacked: FxHashSet<StateId>,
    /// The edges that lead to the current state, which are doubled.
    pub path: FxHashSet<(StateId, StateId)>,
    /// Where the stub under the cursor leads.
    pub pointed: Option<StateId>,
    /// While the map is built up, the last state whose edges are known.
    pub expanded: Option<StateId>,
}

impl Lights {
    fn is_expanded(&self, state: StateId) -> bool {
        self.expanded.is_none_or(|last| state <= last)
    }
}

pub struct Stroke {
    pub x: usize,
    pub y: usize,
    pub text: Text,
}

struct Painter<'a> {
    map: &'a Map<'a>,
    layout: &'a Layout,
    window: &'a Window,
    lights: &'a Lights,
    measure: &'a dyn Fn(&Text) -> usize,
    strokes: Vec<Stroke>,
}

fn overlap(a: Range<usize>, b: &Range<usize>) -> Range<usize> {
    a.start.max(b.start)..a.end.min(b.end)
}

impl Map<'_> {
    /// No two strokes overlap. One may reach out of the window on either side.
    pub fn strokes(
        &self,
        layout: &Layout,
        window: &Window,
        lights: &Lights,
        measure: &dyn Fn(&Text) -> usize,
    ) -> Vec<Stroke> {
        let mut painter = Painter {
            map: self,
            layout,
            window,
            lights,
            measure,
            strokes: Vec::new(),
        };
        let automaton = self.table.automaton();
        for state in automaton.states().take_while(|&state| {
            automaton
                .parent(state)
                .is_none_or(|it| lights.is_expanded(it))
        }) {
            let place = layout.place(state);
            if !overlap(place.y..place.bottom(), &window.rows).is_empty() {
                painter.edge_into(state);
                if !overlap(place.x..place.right(), &window.columns).is_empty() {
                    painter.state(state);
                }
            }
            if !place.children.is_empty() && lights.is_expanded(state) {
                painter.trunk(state);
            }
        }
        painter.strokes
    }

    /// The whole map as lines, made a band of rows at a time, since that of a real grammar is very
    /// large.
    pub fn for_each_line<E>(
        &self,
        layout: &Layout,
        measure: &dyn Fn(&Text) -> usize,
        emit: &mut dyn FnMut(&Text) -> Result<(), E>,
    ) -> Result<(), E> {
        const BAND: usize = 4096;
        for top in (0..layout.height).step_by(BAND) {
            let window = Window {
                columns: 0..usize::MAX,
                rows: top..layout.height.min(top + BAND),
            };
            let mut strokes = self.strokes(layout, &window, &Lights::default(), measure);
            strokes.sort_by_key(|stroke| (stroke.y, stroke.x));
            let mut strokes = strokes.into_iter().peekable();
            for y in window.rows {
                let (mut line, mut used) = (Text::default(), 0);
                while let Some(stroke) = strokes.next_if(|stroke| stroke.y == y) {
                    line.push(spaces(stroke.x.saturating_sub(used)));
                    used = stroke.x + measure(&stroke.text);
                    line.push(stroke.text);
                }
                emit(&line)?;
            }
        }
        Ok(())
    }

    /// The lines of stubs under a state, when nothing is lit.
    pub fn stub_lines(&self, layout: &Layout, state: StateId) -> Vec<Text> {
        let line = |(stubs, _): (Vec<_>, usize)| {
            Text::join(stubs.into_iter().map(|stub| self.stub(stub, "▸")), " ")
        };
        layout
            .wrap(state, layout.stubs(self, state))
            .map(line)
            .collect()
    }
}

impl Painter<'_> {
    fn put(&mut self, x: usize, y: usize, text: Text) {
        if self.window.rows.contains(&y) && x < self.window.columns.end {
            self.strokes.push(Stroke { x, y, text });
        }
    }

    fn line(sign: (&'static str, &'static str), length: usize, is_lit: bool) -> Text {
        let line = Text::from(if is_lit { sign.1 } else { sign.0 }.repeat(length));
        if is_lit {
            line.marked(Mark::Good)
        } else {
            line
        }
    }

    fn across(length: usize, is_lit: bool) -> Text {
        Self::line(("─", "═"), length, is_lit)
    }

    fn state(&mut self, state: StateId) {
        let (place, lights) = (self.layout.place(state), self.lights);
        let is_new = lights.expanded.is_some()
            && self.map.table.automaton().parent(state) == lights.expanded;
        let name = match Text::from(state) {
            name if lights.current == Some(state) => name.marked(Mark::Cursor),
            name if lights.stacked.contains(&state) => name.marked(Mark::Good),
            name => name.marked(if is_new { Mark::Added } else { Mark::Strong }),
        };
        let is_bracketed = lights.current == Some(state) || lights.stacked.contains(&state);
        let (open, close) = if is_bracketed { ("[", "]") } else { (" ", " ") };
        let title = text!("{}{}{}", open, name, self.map.marks(state));
        if self.map.is_boxed() {
            self.frame(place, text!("{}{}", title, close), state);
        } else {
            let ends_line = !is_bracketed && (place.children.is_empty() || place.is_cut);
            self.put(
                place.x,
                place.y,
                text!("{}{}", title, if ends_line { "" } else { close }),
            );
        }
        if lights.is_expanded(state) {
            self.stubs(state);
        }
    }

    fn frame(&mut self, place: &Place, title: Text, state: StateId) {
        let mark = if self.map.has_conflict(state) {
            Mark::Conflict
        } else {
            Mark::Faint
        };
        let edge = |signs: String| Text::from(signs).marked(mark);
        let (inside, rest) = (
            place.width - 2,
            (place.width - 2).saturating_sub((self.measure)(&title)),
        );
        self.put(
            place.x,
            place.y,
            text!(
                "{}{}{}",
                edge("┌".into()),
                title,
                edge("─".repeat(rest) + "┐")
            ),
        );
        for (row, line) in self.map.lines(state).into_iter().enumerate() {
            let padding = spaces((inside - 1).saturating_sub((self.measure)(&line)));
            self.put(
                place.x,
                place.y + 1 + row,
                text!(
                    "{} {}{}{}",
                    edge("│".into()),
                    line,
                    padding,
                    edge("│".into())
                ),
            );
        }
        self.put(
            place.x,
            place.y + place.height - 1,
            edge(format!("└{}┘", "─".repeat(inside))),
        );
    }

    /// If not all fit, the lines begin with the one that has the stub under the cursor or on the
    /// path.
    fn stubs(&mut self, state: StateId) {
        let (place, lights) = (self.layout.place(state), self.lights);
        let is_pointed = |to: StateId| lights.current == Some(state) && lights.pointed == Some(to);
        let is_lit = |to: StateId| lights.path.contains(&(state, to));
        let lines: Vec<_> = self
            .layout
            .wrap(state, self.layout.stubs(self.map, state))
            .collect();
        let is_cut = lines.len() > place.stub_lines;
        let shown = place.stub_lines - usize::from(is_cut);
        let wanted = lines
            .iter()
            .position(|(line, _)| line.iter().any(|&(_, to)| is_pointed(to) || is_lit(to)));
        let first = wanted
            .filter(|&wanted| wanted >= shown)
            .map_or(0, |wanted| wanted + 1 - shown);
        let word = |stub: &(Symbol, StateId)| match stub.1 {
            to if is_pointed(to) => self.map.stub(*stub, "»").marked(Mark::Cursor),
            to if is_lit(to) => self.map.stub(*stub, "»").marked(Mark::Good),
            _ => self.map.stub(*stub, "▸").marked(Mark::Faint),
        };
        let mut texts: Vec<Text> = lines[first..first + shown]
            .iter()
            .map(|(line, _)| Text::join(line.iter().map(word), " "))
            .collect();
        let count =
            |lines: &[(Vec<_>, usize)]| lines.iter().map(|(line, _)| line.len()).sum::<usize>();
        let hidden = count(&lines) - count(&lines[first..first + shown]);
        texts.extend(is_cut.then(|| text!("+{} more", hidden).marked(Mark::Faint)));
        for (row, text) in texts.into_iter().enumerate() {
            self.put(place.x + 1, place.y + place.height + row, text);
        }
    }

    /// `─ label ──▸`, from the trunk to the state.
    fn edge_into(&mut self, state: StateId) {
        let Some(parent) = self.map.table.automaton().parent(state) else {
            return;
        };
        let (place, is_lit) = (
            self.layout.place(state),
            self.lights.path.contains(&(parent, state)),
        );
        if overlap(place.trunk..place.x, &self.window.columns).is_empty() {
            return;
        }
        let label = self.map.label(state);
        let rest = place
            .x
            .saturating_sub(place.trunk + EDGE.0 + (self.measure)(&label) + 1);
        let head = Self::line(("▸", "▸"), 1, is_lit);
        let text = text!(
            "{} {} {}{}",
            Self::across(1, is_lit),
            label,
            Self::across(rest, is_lit),
            head
        );
        self.put(place.trunk + 1, place.anchor(), text);
    }

    /// The line out of a state, and the upright one from which the edges to its children branch
    /// off.
    fn trunk(&mut self, state: StateId) {
        let place = self.layout.place(state);
        let children = &self.layout.places[place.children.clone()];
        let (x, top, bottom) = (
            children[0].trunk,
            children[0].anchor(),
            children[children.len() - 1].anchor(),
        );
        let rows = overlap(top..bottom + 1, &self.window.rows);
        if rows.is_empty() {
            return;
        }
        let is_lit = |child: usize| {
            self.lights
                .path
                .contains(&(state, StateId::new(place.children.start + child)))
        };
        let lit_to = (0..children.len())
            .rfind(|&child| is_lit(child))
            .map(|child| children[child].anchor());
        let start = if place.is_cut {
            1 + digits(state) + 2
        } else {
            place.x + place.width
        };
        let mut strokes = vec![(start, top, Self::across(x - start, lit_to.is_some()))];
        strokes.extend(place.is_cut.then(|| (1, top, Text::from(state))));
        for y in rows {
            let child = children.binary_search_by_key(&y, Place::anchor).ok();
            let signs = match child {
                None => ("│", "║"),
                Some(_) if top == bottom => ("─", "═"),
                Some(_) if y == top => ("┬", if lit_to == Some(y) { "╤" } else { "╦" }),
                Some(_) if y == bottom => ("└", "╚"),
                Some(child) => ("├", if is_lit(child) { "╠" } else { "╟" }),
            };
            strokes.push((
                x,
                y,
                Self::line(signs, 1, lit_to.is_some_and(|last| y <= last)),
            ));
        }
        strokes
            .into_iter()
            .for_each(|(x, y, text)| self.put(x, y, text));
    }
}
