//! A window onto the map of an automaton, which follows the current state.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use parsewalk::lr::{self, StateId, Table};
use ratatui::layout::Rect;

use super::{Canvas, beside, directions};
use crate::report::analysis::Analysis;
use crate::report::layout::{skip_columns, width};
use crate::report::map::{Layout, Lights, Map, Page, Window, Zoom};
use crate::report::text::Text;
use crate::tui::worker::ByAddress;

/// A state has this many lines of stubs on the screen.
const STUB_LINES: usize = 3;
/// Laying out all items words every closure, which for more states would take longer than a key
/// may.
const MOST_STATES_WITH_ITEMS: usize = 150;
/// More states than this never fit on one screen with their items.
const MOST_STATES_AT_A_GLANCE: usize = 40;

type Layouts = Vec<(Zoom, Rc<Layout>)>;

#[derive(Clone, Default)]
pub struct MapView {
    /// Without one, all items if the whole map then fits, and else only names.
    chosen: Option<Zoom>,
    shown: Cell<Option<Zoom>>,
    /// The first column and row in view.
    corner: Cell<(usize, usize)>,
    layouts: RefCell<Option<(ByAddress<Analysis>, lr::Method, Layouts)>>,
}

impl MapView {
    pub fn zoom(&mut self, table: &Table) {
        self.chosen = Some(
            match self.chosen.or(self.shown.get()).unwrap_or(Zoom::Names) {
                Zoom::Names => Zoom::Kernels,
                Zoom::Kernels if table.automaton().states().len() <= MOST_STATES_WITH_ITEMS => {
                    Zoom::Items
                }
                Zoom::Kernels | Zoom::Items => Zoom::Names,
            },
        );
    }

    fn layout(&self, canvas: &Canvas, analysis: &Arc<Analysis>, map: &Map) -> Rc<Layout> {
        let mut cache = self.layouts.borrow_mut();
        let (own, method) = (ByAddress(analysis.clone()), map.table.method());
        cache.take_if(|(old, old_method, _)| (&*old, *old_method) != (&own, method));
        let (.., layouts) = cache.get_or_insert_with(|| (own, method, Vec::new()));
        let index = layouts
            .iter()
            .position(|(zoom, _)| *zoom == map.zoom)
            .unwrap_or_else(|| {
                let page = Page {
                    measure: &|text| canvas.width(text),
                    width: usize::MAX,
                    stub_lines: STUB_LINES,
                };
                layouts.push((map.zoom, Rc::new(Layout::new(map, page))));
                layouts.len() - 1
            });
        layouts[index].1.clone()
    }

    fn zoom_for(
        &self,
        canvas: &Canvas,
        area: Rect,
        analysis: &Arc<Analysis>,
        table: &Table,
    ) -> Zoom {
        let states = table.automaton().states().len();
        let fits = |zoom: &Zoom| {
            let layout = self.layout(
                canvas,
                analysis,
                &Map {
                    analysis,
                    table,
                    zoom: *zoom,
                },
            );
            layout.width <= area.width.into() && layout.height <= area.height.into()
        };
        match self.chosen {
            Some(Zoom::Items) if states > MOST_STATES_WITH_ITEMS => Zoom::Kernels,
            Some(zoom) => zoom,
            None if states > MOST_STATES_AT_A_GLANCE => Zoom::Names,
            None => [Zoom::Items, Zoom::Kernels]
                .into_iter()
                .find(fits)
                .unwrap_or(Zoom::Names),
        }
    }

    /// Draws the map, and returns words for what is out of view.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        analysis: &Arc<Analysis>,
        table: &Table,
        lights: &Lights,
    ) -> Text {
        let map = Map {
            analysis,
            table,
            zoom: self.zoom_for(canvas, area, analysis, table),
        };
        let layout = self.layout(canvas, analysis, &map);
        self.shown.set(Some(map.zoom));
        let window = self.follow(&layout, lights.current.unwrap_or(StateId::START), area);
        for stroke in map.strokes(&layout, &window, lights, &|text| canvas.width(text)) {
            let text = canvas.spell(&stroke.text);
            let shown = skip_columns(&text, window.columns.start.saturating_sub(stroke.x));
            // Half of a wide character cannot be cut off, so the whole is left out.
            let start = stroke.x + width(&text) - width(&shown);
            let shown = if start < window.columns.start {
                skip_columns(&shown, 2)
            } else {
                shown
            };
            let x = (stroke.x + width(&text) - width(&shown)).saturating_sub(window.columns.start);
            canvas.line(beside(area, x).1, stroke.y - window.rows.start, &shown);
        }
        let Window { columns, rows } = window;
        directions([
            columns.start > 0,
            rows.start > 0,
            rows.end < layout.height,
            columns.end < layout.width,
        ])
    }

    /// The window stays while the state and its edge are in it, and else is centred on them.
    fn follow(&self, layout: &Layout, state: StateId, area: Rect) -> Window {
        let place = layout.place(state);
        let start = |old: usize, from: usize, to: usize, room: usize, all: usize| {
            let start = if old <= from && to <= old + room {
                old
            } else {
                from.saturating_sub(room.saturating_sub(to - from) / 2)
            };
            start.min(all.saturating_sub(room))
        };
        let (columns, rows) = (usize::from(area.width), usize::from(area.height));
        let left = place
            .trunk
            .max(place.right().saturating_sub(columns))
            .min(place.x);
        let (x, y) = self.corner.get();
        let x = start(x, left, place.right(), columns, layout.width);
        let y = start(y, place.y, place.bottom(), rows, layout.height);
        self.corner.set((x, y));
        Window {
            columns: x..x + columns,
            rows: y..y + rows,
        }
    }
}
