//! Where each state of a map stands, in columns and rows of text.
//!
//! States are numbered breadth first, so a state comes after its parent and its children are
//! neighbours. One pass forward gives the columns, one pass back the heights of the subtrees, and
//! one more forward the rows.

use std::ops::Range;

use parsewalk::grammar::Symbol;
use parsewalk::lr::StateId;

use super::{Map, Zoom};
use crate::report::items::MOST_BOX_LINES;
use crate::report::text::Text;

/// Stubs wrap at this width, unless their state is wider.
const STUBS_WIDTH: usize = 24;
/// The columns of an edge besides its label: `─┬─ `, then ` ─▸`.
pub const EDGE: (usize, usize) = (4, 3);

/// What a map is laid out for.
#[derive(Clone, Copy)]
pub struct Page<'a> {
    /// The columns that a text takes there.
    pub measure: &'a dyn Fn(&Text) -> usize,
    /// A branch that would be wider is cut off, and goes on below as a tree of its own.
    pub width: usize,
    /// How many lines of stubs a state may have. The others are counted.
    pub stub_lines: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Place {
    pub x: usize,
    pub y: usize,
    /// The size of the state's name or box.
    pub width: usize,
    pub height: usize,
    pub stub_width: usize,
    pub stub_lines: usize,
    /// The states that were first reached from this one.
    pub children: Range<usize>,
    /// Whether its children go on below, and are stubs here.
    pub is_cut: bool,
    /// The column of the line that the edge into this state leaves from.
    pub trunk: usize,
    /// The rows of its whole subtree.
    rows: usize,
}

impl Place {
    pub fn right(&self) -> usize {
        self.x + self.width.max(self.stub_width)
    }

    pub fn bottom(&self) -> usize {
        self.y + self.height + self.stub_lines
    }

    /// The row on which edges come and go.
    pub fn anchor(&self) -> usize {
        self.y + usize::from(self.height > 1)
    }
}

pub struct Layout {
    pub places: Vec<Place>,
    pub width: usize,
    pub height: usize,
    widths: SymbolWidths,
}

/// Measuring each name once keeps a layout of thousands of states within a frame.
struct SymbolWidths {
    terminals: Vec<usize>,
    nonterminals: Vec<usize>,
    /// ` → •`
    arrow_and_dot: usize,
}

impl SymbolWidths {
    fn new(map: &Map, page: Page) -> Self {
        let (names, grammar) = (map.analysis.names(), &map.analysis.grammar);
        let added_start = (!grammar.has_own_augmentation()).then(|| grammar.augmented_start());
        Self {
            terminals: grammar
                .lookaheads()
                .map(|id| (page.measure)(&names.of(id)))
                .collect(),
            nonterminals: grammar
                .nonterminals()
                .chain(added_start)
                .map(|id| (page.measure)(&names.of(id)))
                .collect(),
            arrow_and_dot: (page.measure)(&" → •".into()),
        }
    }

    fn of(&self, symbol: impl Into<Symbol>) -> usize {
        match symbol.into() {
            Symbol::Terminal(id) => self.terminals[id.index()],
            Symbol::Nonterminal(id) => self.nonterminals[id.index()],
        }
    }
}

pub fn digits(state: StateId) -> usize {
    state
        .index()
        .checked_ilog10()
        .map_or(1, |log| log as usize + 1)
}

impl Layout {
    pub fn new(map: &Map, page: Page) -> Self {
        let states = map.table.automaton().states();
        let mut layout = Self {
            places: vec![Place::default(); states.len()],
            width: 0,
            height: 0,
            widths: SymbolWidths::new(map, page),
        };
        for state in states.clone() {
            (
                layout.places[state.index()].width,
                layout.places[state.index()].height,
            ) = layout.size(map, page, state);
            if let Some(parent) = map.table.automaton().parent(state) {
                let children = &mut layout.places[parent.index()].children;
                *children = if Range::is_empty(children) {
                    state.index()
                } else {
                    children.start
                }..state.index() + 1;
            }
        }
        states.for_each(|state| layout.place_children(map, page, state));
        layout.place_rows(map);
        layout
    }

    pub fn place(&self, state: StateId) -> &Place {
        &self.places[state.index()]
    }

    fn size(&self, map: &Map, page: Page, state: StateId) -> (usize, usize) {
        // A blank or a bracket stands on each side of the name.
        let title = 1
            + digits(state)
            + map
                .marks(state)
                .pieces()
                .iter()
                .map(|it| it.text.len())
                .sum::<usize>()
            + 2;
        let grammar = &map.analysis.grammar;
        let (widest, lines) = match map.zoom {
            Zoom::Names => return (title, 1),
            Zoom::Kernels if map.table.automaton().kernel(state).len() <= MOST_BOX_LINES => {
                let kernel = map.table.automaton().kernel(state);
                let width = kernel
                    .iter()
                    .map(|item| &grammar[item.production])
                    .map(|production| {
                        let body: usize = production
                            .body
                            .iter()
                            .map(|&symbol| 1 + self.widths.of(symbol))
                            .sum();
                        self.widths.of(production.head) + self.widths.arrow_and_dot + body
                    });
                (width.max(), kernel.len())
            }
            Zoom::Kernels | Zoom::Items => {
                let lines = map.lines(state);
                (lines.iter().map(page.measure).max(), lines.len())
            }
        };
        ((widest.unwrap_or(0) + 4).max(title + 2), lines + 2)
    }

    /// The edges of a state that are not drawn as lines.
    pub fn stubs<'m>(
        &'m self,
        map: &Map<'m>,
        state: StateId,
    ) -> impl Iterator<Item = (Symbol, StateId)> + Clone + use<'m> {
        let place = self.place(state);
        let all = map.table.automaton().transitions(state).iter().copied();
        all.filter(move |(_, to)| place.is_cut || !place.children.contains(&to.index()))
    }

    /// The stubs in lines, each line with its width.
    pub fn wrap(
        &self,
        state: StateId,
        stubs: impl Iterator<Item = (Symbol, StateId)>,
    ) -> impl Iterator<Item = (Vec<(Symbol, StateId)>, usize)> {
        let (room, mut stubs) = (self.place(state).width.max(STUBS_WIDTH), stubs.peekable());
        let width = |&(on, to): &(Symbol, StateId)| 1 + self.widths.of(on) + 1 + digits(to);
        std::iter::from_fn(move || {
            let mut line = vec![stubs.next()?];
            let mut used = width(&line[0]);
            while let Some(stub) = stubs.next_if(|stub| used + width(stub) <= room) {
                used += width(&stub);
                line.push(stub);
            }
            Some((line, used))
        })
    }

    fn measure_stubs(&mut self, map: &Map, page: Page, state: StateId) {
        let lines = self
            .wrap(state, self.stubs(map, state))
            .take(page.stub_lines.saturating_add(1));
        let (width, count) = lines.fold((0, 0), |(widest, count), (_, width)| {
            (width.max(widest), count + 1)
        });
        // The line after the last one that fits says how many more there are.
        let width = if count > page.stub_lines {
            width.max(STUBS_WIDTH)
        } else {
            width
        };
        (
            self.places[state.index()].stub_width,
            self.places[state.index()].stub_lines,
        ) = (width, count);
    }

    fn place_children(&mut self, map: &Map, page: Page, state: StateId) {
        self.measure_stubs(map, page, state);
        let children = self.place(state).children.clone();
        let entered_on = |child: usize| {
            map.table
                .automaton()
                .entered_on(&map.analysis.grammar, StateId::new(child))
        };
        let label = children
            .clone()
            .filter_map(entered_on)
            .map(|symbol| self.widths.of(symbol))
            .max()
            .unwrap_or(0);
        let widest = children
            .clone()
            .map(|child| self.places[child].width.max(STUBS_WIDTH))
            .max()
            .unwrap_or(0);
        let edge = EDGE.0 + label + EDGE.1;
        let mut start = self.place(state).right();
        // A branch that is cut off begins again from the bare name of its state.
        let restart = 1 + digits(state) + 2;
        if !children.is_empty() && (start + edge + widest > page.width && start > restart) {
            self.places[state.index()].is_cut = true;
            self.measure_stubs(map, page, state);
            start = restart;
        }
        for child in &mut self.places[children] {
            (child.trunk, child.x) = (start + 1, start + edge);
        }
        self.width = self.width.max(self.place(state).right());
    }

    fn place_rows(&mut self, map: &Map) {
        let rows_of = |places: &[Place], children: Range<usize>| {
            places[children].iter().map(|it| it.rows).sum::<usize>()
        };
        for index in (0..self.places.len()).rev() {
            let place = &self.places[index];
            let below = if place.is_cut {
                0
            } else {
                rows_of(&self.places, place.children.clone())
            };
            self.places[index].rows = below.max(place.bottom());
        }
        self.height = self.places[0].rows;
        for state in map.table.automaton().states() {
            let Place {
                mut y,
                is_cut,
                children,
                ..
            } = self.place(state).clone();
            if is_cut {
                y = self.height + 1;
                self.height = y + rows_of(&self.places, children.clone());
            }
            for child in &mut self.places[children] {
                child.y = y;
                y += child.rows;
            }
        }
    }
}
