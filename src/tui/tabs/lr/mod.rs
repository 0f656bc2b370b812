//! LR Items: the collection as item sets, as ACTION and GOTO, or as a map of the automaton.

mod browser;
pub mod grid;
mod map;

use std::rc::Rc;

use parsewalk::grammar::{Item, Symbol, TerminalId};
use parsewalk::lr::{self, Conflict, StateId, Table};
use parsewalk::practice::Question;
use ratatui::layout::Rect;

use super::{Context, Screen, from_cursor, neighbour};
use crate::report::analysis::Analysis;
use crate::report::items::{self, ItemSet};
use crate::report::methods::Method;
use crate::report::tables::lr_columns;
use crate::report::text::Text;
use crate::report::why::{self, Fact, Reason};
use crate::report::words::msg;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Grid, MapView, Scroll, Stepper, find};
use crate::tui::worker::ByAddress;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Items,
    Table,
    Automaton,
}

#[derive(Clone, Default)]
pub struct LrItems {
    /// Without one, the method that the file asks for, or SLR(1) if it has no conflicts and else
    /// LALR(1).
    pub chosen: Option<lr::Method>,
    pub view: View,
    /// Its row is the current state in every view.
    grid: Grid,
    /// The cursor among the state's items; without one, it is in the list of states.
    item: Option<usize>,
    /// An index into the item's lookaheads.
    lookahead: Option<usize>,
    /// On the map, an index into the state's stubs.
    stub: Option<usize>,
    map: MapView,
    build: Option<Stepper>,
    states: Scroll,
    rows: Scroll,
    closure: Option<(ByAddress<Analysis>, lr::Method, Rc<ItemSet>)>,
}

impl LrItems {
    pub fn method(&self, analysis: &Analysis) -> lr::Method {
        let slr_fits = analysis
            .ready_lr(lr::Method::Slr1)
            .is_some_and(|table| table.conflicts().is_empty());
        self.chosen
            .or(analysis.asked_method)
            .unwrap_or(if slr_fits {
                lr::Method::Slr1
            } else {
                lr::Method::Lalr1
            })
    }

    fn state(&self) -> StateId {
        StateId::new(self.grid.row)
    }

    fn column(&self, cx: &Context) -> Symbol {
        lr_columns(&cx.analysis.grammar)
            .nth(self.grid.column)
            .unwrap_or(cx.analysis.grammar.end_marker().into())
    }

    /// The column's terminal, which picks among the conflicts of a state.
    fn terminal(&self, cx: &Context) -> TerminalId {
        self.column(cx).terminal().unwrap_or(TerminalId::new(0))
    }

    /// The table, and the closure of the current state.
    fn ready<'a>(&'a self, cx: &Context<'a>) -> Option<(&'a Table, &'a ItemSet)> {
        Some((
            cx.analysis.ready_lr(self.method(cx.analysis))?,
            &self.closure.as_ref()?.2,
        ))
    }

    fn go(&mut self, state: StateId) {
        (self.grid.row, self.lookahead, self.stub) = (state.index(), None, None);
        self.item = self.item.and(Some(0));
    }

    pub fn show_cell(
        &mut self,
        method: lr::Method,
        state: StateId,
        column: Symbol,
        analysis: &Analysis,
    ) {
        (self.chosen, self.view, self.build) = (Some(method), View::Table, None);
        self.go(state);
        self.grid.column = lr_columns(&analysis.grammar)
            .position(|own| own == column)
            .unwrap_or(0);
    }

    pub fn show_item(
        &mut self,
        method: lr::Method,
        state: StateId,
        item: Item,
        lookahead: Option<TerminalId>,
        analysis: &Analysis,
    ) {
        let Some(set) = analysis
            .ready_lr(method)
            .map(|table| ItemSet::new(analysis, table, state))
        else {
            return;
        };
        (self.chosen, self.view, self.build) = (Some(method), View::Items, None);
        self.go(state);
        let index = set
            .items
            .iter()
            .position(|entry| entry.item == item)
            .unwrap_or(0);
        self.item = Some(index);
        self.lookahead = set
            .lookaheads_of(index)
            .and_then(|all| all.iter().position(|own| Some(own) == lookahead));
    }

    /// Whether Enter follows an edge of the map, and so leaves the map in view.
    pub fn follows_edge(&self) -> bool {
        self.view == View::Automaton && self.stub.is_some()
    }

    /// Whether the closure is being built up, rather than the collection or the table.
    fn builds_closure(&self) -> bool {
        self.build.is_some() && self.view == View::Items && self.item.is_some()
    }

    /// How many states there are; while the collection is built up, how many have been found.
    fn known_states(&self, table: &Table) -> usize {
        let automaton = table.automaton();
        match self.build.filter(|_| !self.builds_closure()) {
            Some(_) => automaton
                .states()
                .take_while(|&state| automaton.parent(state) <= Some(self.state()))
                .count(),
            None => automaton.states().len(),
        }
    }

    fn title(&self, table: &Table) -> Text {
        msg!(
            "tabs-lr-states",
            method = Method::Lr(table.method()),
            count = self.known_states(table)
        )
    }

    /// Under another method, the state with the same core.
    fn change_method(&mut self, cx: &Context) {
        let old = self.method(cx.analysis);
        let new = lr::Method::ALL
            .iter()
            .copied()
            .find(|&other| other > old)
            .unwrap_or(lr::Method::ALL[0]);
        let pair = cx.analysis.ready_lr(old).zip(cx.analysis.ready_lr(new));
        let same = pair.and_then(|(old, new)| {
            new.automaton()
                .with_core(old.automaton().kernel(self.state()))
                .next()
        });
        (self.chosen, self.grid.row, self.lookahead) =
            (Some(new), same.map_or(0, StateId::index), None);
    }
}

impl Screen for LrItems {
    fn sync(&mut self, cx: &Context) {
        let method = self.method(cx.analysis);
        let Some(table) = cx.analysis.ready_lr(method) else {
            return self.closure = None;
        };
        let builds_closure = self.builds_closure();
        if let Some(stepper) = self.build.as_mut().filter(|_| !builds_closure) {
            stepper.resize(table.automaton().states().len());
            self.grid.row = stepper.at;
        }
        self.grid.clamp(grid::size(cx.analysis, table));
        let (analysis, state) = (ByAddress(cx.analysis.clone()), self.state());
        let cached = self
            .closure
            .take()
            .filter(|(old, own, set)| (old, *own, set.state) == (&analysis, method, state));
        let set = cached.map_or_else(
            || Rc::new(ItemSet::new(cx.analysis, table, state)),
            |(.., set)| set,
        );
        if let Some(stepper) = self.build.as_mut().filter(|_| builds_closure) {
            let kernel = table.automaton().kernel(state).len();
            stepper.resize(set.items.len() - kernel + 1);
            (self.item, self.lookahead) = (Some(kernel - 1 + stepper.at), None);
        }
        self.item = self.item.map(|index| index.min(set.items.len() - 1));
        let lookaheads = self
            .item
            .and_then(|index| set.lookaheads_of(index))
            .map_or(0, |all| all.len());
        self.lookahead = self
            .lookahead
            .and_then(|index| Some(index.min(lookaheads.checked_sub(1)?)));
        self.closure = Some((analysis, method, set));
    }

    fn offer(&self, offers: &mut Offers, cx: &Context) {
        if self.build.is_some() {
            offers
                .stepping()
                .hint(Command::Cancel, msg!("tabs-hint-stop-building"))
                .quiet(&[Command::Build]);
            offers.hint_if(
                self.view == View::Automaton,
                Command::Zoom,
                msg!("tabs-hint-zoom"),
            );
            return;
        }
        let Some((table, set)) = self.ready(cx) else {
            offers.hint(Command::Method, msg!("tabs-hint-method"));
            return;
        };
        match (self.view, self.item) {
            (View::Items, None) => offers.hint(Command::Right, msg!("tabs-hint-items")),
            (View::Items, Some(_)) => offers
                .hint_if(
                    self.target(cx).is_some(),
                    Command::Follow,
                    msg!("tabs-hint-goto"),
                )
                .hint_if(
                    set.lookaheads.is_some(),
                    Command::Right,
                    msg!("tabs-hint-lookahead"),
                ),
            (View::Table, _) => offers
                .hint_if(
                    grid::size(cx.analysis, table).1 > 16,
                    Command::HideEmpty,
                    msg!("tabs-hint-hide-empty"),
                )
                .quiet(&[Command::HideEmpty]),
            (View::Automaton, _) => offers
                .hint(Command::Right, msg!("tabs-hint-walk"))
                .hint(Command::Zoom, msg!("tabs-hint-zoom"))
                .hint_if(
                    map::stubs(table, self.state()).next().is_some(),
                    Command::NextEdge,
                    msg!("tabs-hint-other-edge"),
                ),
        };
        let next_view = match self.view {
            View::Items => msg!("tabs-hint-table"),
            View::Table => msg!("tabs-hint-map"),
            View::Automaton => msg!("tabs-hint-items"),
        };
        offers
            .hint(Command::Method, msg!("tabs-hint-method"))
            .hint(Command::View, next_view)
            .hint_if(
                !table.is_member(),
                Command::NextConflict,
                msg!("tabs-hint-conflict"),
            );
        offers
            .hint(Command::Build, msg!("tabs-hint-build"))
            .hint(Command::Practise, msg!("tabs-hint-practise"))
            .quiet(&[Command::PreviousConflict])
            .moving();
    }

    fn update(&mut self, command: Command, cx: &Context) {
        if command == Command::Method {
            return self.change_method(cx);
        }
        let Some((table, set)) = cx
            .analysis
            .ready_lr(self.method(cx.analysis))
            .zip(self.closure.clone().map(|(.., set)| set))
        else {
            return;
        };
        match (command, self.view) {
            (Command::Zoom, _) => self.map.zoom(table),
            _ if Stepper::build(&mut self.build, command) => {}
            (Command::View, _) => {
                self.view = [View::Table, View::Automaton, View::Items][self.view as usize]
            }
            (Command::NextConflict | Command::PreviousConflict, _) => {
                let terminal = self
                    .column(cx)
                    .terminal()
                    .unwrap_or(cx.analysis.grammar.end_marker());
                let conflicts = if table.conflicts().is_empty() {
                    table.settled()
                } else {
                    table.conflicts()
                };
                if let Some(index) = neighbour(
                    conflicts.binary_search(&Conflict {
                        state: self.state(),
                        terminal,
                    }),
                    conflicts.len(),
                    command,
                ) {
                    self.item = None;
                    self.go(conflicts[index].state);
                    self.grid.column = conflicts[index].terminal.index();
                }
            }
            (_, View::Items) => self.browse(command, table, &set),
            (_, View::Table) => self.grid.update(command, grid::size(cx.analysis, table)),
            (_, View::Automaton) => self.walk(command, table),
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let method = Method::Lr(self.method(cx.analysis));
        match (self.ready(cx), self.view) {
            (None, _) => canvas.notice(area, &method.into(), &cx.awaited(method)),
            (Some((table, set)), View::Items) => self.draw_browser(canvas, area, cx, table, set),
            (Some((table, _)), View::Table) => self.draw_table(canvas, area, cx, table),
            (Some((table, _)), View::Automaton) => self.draw_map(canvas, area, cx, table),
        }
    }

    fn why(&self, cx: &Context) -> Vec<Reason> {
        let Some((table, set)) = self.ready(cx) else {
            return Vec::new();
        };
        let (analysis, state) = (&**cx.analysis, self.state());
        match (self.view, self.item, self.build) {
            (View::Table, _, Some(_)) => vec![why::lr::row(analysis, table, state)],
            (View::Table, _, None) => why::lr::cell(analysis, table, state, self.column(cx)),
            (View::Items, Some(index), _) => {
                match set
                    .lookaheads_of(index)
                    .zip(self.lookahead)
                    .and_then(|(all, nth)| all.iter().nth(nth))
                {
                    Some(terminal) => {
                        why::lr::lookahead(analysis, table, state, set.items[index].item, terminal)
                    }
                    None => vec![why::lr::item(analysis, table, state, &set.items, index)],
                }
            }
            (View::Automaton, _, None) if let Some(to) = self.pointed(table) => {
                let moved = table.automaton().kernel(to)[0];
                let on = table
                    .automaton()
                    .entered_on(&analysis.grammar, to)
                    .map(|on| analysis.names().of(on));
                vec![
                    msg!(
                        analysis.names(); "tabs-lr-known-state",
                        state,
                        on = on.unwrap_or_default(),
                        to,
                        item = moved
                    )
                    .into(),
                ]
            }
            (.., Some(_)) => {
                vec![why::lr::expansion(
                    analysis,
                    table,
                    state,
                    &set.transitions(&analysis.names(), table),
                )]
            }
            (.., None) => why::lr::state(analysis, table, state, self.terminal(cx)),
        }
    }

    /// A number is a state. A name is a column of the table, and elsewhere a part of a kernel.
    fn search(&mut self, query: &str, cx: &Context) -> Option<()> {
        let (names, automaton) = (
            cx.analysis.names(),
            cx.analysis.ready_lr(self.method(cx.analysis))?.automaton(),
        );
        let numbered = query
            .trim_start_matches(['I', 'i'])
            .parse()
            .ok()
            .and_then(|number| automaton.states().nth(number));
        if numbered.is_none() && self.view == View::Table {
            let columns: Vec<Symbol> = lr_columns(names.grammar).collect();
            self.grid.column = find(query, self.grid.column, columns.len(), |index| {
                names.bare(columns[index])
            })?;
            return Some(());
        }
        let state = numbered.or_else(|| {
            let symbols: Vec<Symbol> = lr_columns(names.grammar).collect();
            let symbol = symbols[find(query, symbols.len() - 1, symbols.len(), |index| {
                names.bare(symbols[index])
            })?];
            let mentions = |item: &Item| {
                names.grammar[item.production].body.contains(&symbol)
                    || symbol == names.grammar[item.production].head.into()
            };
            let later = automaton
                .states()
                .skip(self.grid.row + 1)
                .chain(automaton.states());
            later
                .into_iter()
                .find(|&state| automaton.kernel(state).iter().any(mentions))
        })?;
        self.build = None;
        self.go(state);
        Some(())
    }

    fn target(&self, cx: &Context) -> Option<Fact> {
        let (table, set) = self
            .ready(cx)
            .filter(|_| self.build.is_none() && self.lookahead.is_none())?;
        let (state, method) = (self.state(), table.method());
        match (self.view, self.item) {
            (View::Items, Some(index)) => {
                let item = set.items[index].item;
                let (_, to) = items::transition(&cx.analysis.names(), table, state, item)?;
                Some(Fact::Item(method, to, item.advanced(), None))
            }
            (View::Automaton, _) if let Some(to) = self.pointed(table) => Some(Fact::Item(
                method,
                to,
                table.automaton().kernel(to)[0],
                None,
            )),
            (View::Items, None) | (View::Automaton, _) => {
                let conflicts = table.conflicts();
                let here = Conflict {
                    state,
                    terminal: self.terminal(cx),
                };
                let index = conflicts.binary_search(&here).ok().or_else(|| {
                    conflicts
                        .iter()
                        .position(|conflict| conflict.state == state)
                });
                Some(index.map_or(
                    Fact::Item(method, state, set.items[0].item, None),
                    |index| Fact::Conflict(Method::Lr(method), index),
                ))
            }
            (View::Table, _) => None,
        }
    }

    fn stepper(&self) -> Option<Stepper> {
        self.build
    }

    fn questions(&self, cx: &Context) -> Vec<Question> {
        const MOST_STATES: usize = 50;
        let Some((table, set)) = self.ready(cx) else {
            return Vec::new();
        };
        let (grammar, automaton) = (&cx.analysis.grammar, table.automaton());
        let states = from_cursor(automaton.states().collect(), self.grid.row)
            .into_iter()
            .take(MOST_STATES);
        if self.view == View::Table {
            return states.map(Question::LrRow).collect();
        }
        let pointed = self
            .item
            .and_then(|index| grammar.after_dot(set.items[index].item))
            .map(|on| Question::Goto(self.state(), on));
        // Each state is asked for once: by the goto that finds it, and by its closure if that adds
        // anything.
        let about = |state: StateId| {
            let grows = automaton
                .transitions(state)
                .iter()
                .any(|(on, _)| on.nonterminal().is_some());
            let mut found: Vec<_> = automaton
                .transitions(state)
                .iter()
                .filter(|&&(_, to)| automaton.parent(to) == Some(state))
                .collect();
            found.sort_by_key(|&&(_, to)| to);
            grows.then_some(Question::Closure(state)).into_iter().chain(
                found
                    .into_iter()
                    .map(move |&(on, _)| Question::Goto(state, on)),
            )
        };
        pointed
            .into_iter()
            .chain(
                states
                    .flat_map(about)
                    .filter(|&question| Some(question) != pointed),
            )
            .collect()
    }
}
