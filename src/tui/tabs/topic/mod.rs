//! The worksheet of a topic, which takes the place of its tab's own view until it is closed.

mod aside;
mod pages;
mod view;

use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::transform::Step;
use ratatui::layout::Rect;

use super::{Context, Screen, Tab};
use crate::report::analysis::Analysis;
use crate::report::layout::width;
use crate::report::topics::{Chapter, Page, Place, Refusal, Selection, Takes, Walk, Worksheet};
use crate::report::why::Reason;
use crate::report::words::msg;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Grid, MapView, Scroll, Stepper, find};
use crate::tui::worker::{ByAddress, Task};

/// A longer verdict may not fit above the page, so Why has it too.
const LONGEST_HEADLINE: usize = 150;
/// A search looks at so many rows.
const FARTHEST_SEARCH: usize = 20_000;

type Asked = (Selection, ByAddress<Analysis>, Option<Arc<str>>);
type Worked = Result<Arc<dyn Worksheet>, Refusal>;

pub struct TopicView {
    pub selection: Selection,
    /// The input or the prefix, if the topic takes one.
    pub text: Option<Arc<str>>,
    pub task: Task<Asked, Worked>,
    page: usize,
    /// Its row is the cursor's on every kind of page.
    grid: Grid,
    rows: Scroll,
    /// While a page of rows or cells is built up.
    build: Option<Stepper>,
    /// The aside has the keyboard, and is scrolled by so many rows and columns.
    scrolled: Option<(isize, isize)>,
    /// The student has hidden an aside that starts shown, or shown one that starts hidden.
    is_aside_toggled: bool,
    map: MapView,
}

impl From<Chapter> for Tab {
    fn from(chapter: Chapter) -> Self {
        match chapter {
            Chapter::Sets => Tab::Sets,
            Chapter::Ll => Tab::Ll1,
            Chapter::Lr => Tab::Lr,
            Chapter::Parsing => Tab::Parse,
        }
    }
}

fn work((selection, ByAddress(analysis), text): Asked, budget: &Budget) -> Worked {
    selection.work_out(analysis, text, budget).map(Arc::from)
}

/// The rows of a page, and its columns without that of the rows' names.
fn size(page: &Page) -> (usize, usize) {
    let columns = if matches!(page.walk, Walk::Cells(_)) {
        page.table.columns.len().saturating_sub(1)
    } else {
        1
    };
    (page.table.rows.len(), columns)
}

impl TopicView {
    pub fn new(selection: Selection, at: Place) -> Self {
        let mut grid = Grid::default();
        (grid.row, grid.column) = (at.row, at.column);
        Self {
            selection,
            text: None,
            task: Task::default(),
            page: at.page,
            grid,
            rows: Scroll::default(),
            build: None,
            scrolled: None,
            is_aside_toggled: false,
            map: MapView::default(),
        }
    }

    pub fn tab(&self) -> Tab {
        self.selection.topic.chapter.into()
    }

    pub fn place(&self) -> Place {
        Place {
            page: self.page,
            row: self.grid.row,
            column: self.grid.column,
        }
    }

    pub fn sheet(&self) -> Option<&Arc<dyn Worksheet>> {
        self.task.fresh()?.as_ref().ok()
    }

    /// The transform after which the topic would suit the grammar.
    pub fn suggested_transform(&self) -> Option<Step> {
        if let Some(Err(Refusal::Unsuited { step, .. })) = self.task.fresh() {
            *step
        } else {
            None
        }
    }

    /// Whether Esc has nothing to end but the topic itself.
    pub fn is_idle(&self) -> bool {
        self.build.is_none() && self.scrolled.is_none()
    }

    fn current_page(&self) -> Option<Page<'_>> {
        self.sheet()?.pages().into_iter().nth(self.page)
    }

    /// The worksheet, if the cursor is on a fact of it. A page may be empty.
    pub fn sheet_with_fact(&self) -> Option<&Arc<dyn Worksheet>> {
        let (rows, columns) = size(&self.current_page()?);
        self.sheet().filter(|_| rows > 0 && columns > 0)
    }

    fn has_aside(&self) -> bool {
        self.sheet_with_fact()
            .is_some_and(|sheet| sheet.aside(self.place()).is_some())
    }

    fn turn_to(&mut self, page: usize) {
        (self.page, self.grid, self.build, self.scrolled) = (page, Grid::default(), None, None);
    }
}

impl Screen for TopicView {
    fn sync(&mut self, cx: &Context) {
        if self
            .task
            .key()
            .is_some_and(|(_, _, old)| old.is_some() && *old != self.text)
        {
            // The tree that was chosen is one of the old input's.
            self.selection.variant = None;
            self.turn_to(self.page);
        }
        self.task.want(
            cx.worker,
            (
                self.selection,
                ByAddress(cx.analysis.clone()),
                self.text.clone(),
            ),
            work,
        );
        let Some(sheet) = self.sheet().cloned() else {
            return;
        };
        let pages = sheet.pages();
        self.page = self.page.min(pages.len().saturating_sub(1));
        let Some(page) = pages.get(self.page) else {
            return;
        };
        if let Some(stepper) = &mut self.build {
            match &page.walk {
                Walk::Cells(order) if order.len() > 0 => {
                    stepper.resize(order.len());
                    (self.grid.row, self.grid.column) = order.get(stepper.at);
                }
                Walk::Rows => {
                    stepper.resize(page.table.rows.len());
                    self.grid.row = stepper.at;
                }
                Walk::Cells(_) | Walk::Steps => self.build = None,
            }
        }
        self.grid.clamp(size(page));
    }

    fn offer(&self, offers: &mut Offers, _: &Context) {
        let (sheet, takes) = (self.sheet(), self.selection.topic.takes);
        if self.scrolled.is_some() {
            offers
                .hint(Command::Down, msg!("tabs-hint-scroll"))
                .hint(Command::Cancel, msg!("app-hint-back"))
                .moving();
            return;
        }
        if self.build.is_some() {
            offers
                .stepping()
                .hint(Command::Cancel, msg!("tabs-hint-stop-building"))
                .quiet(&[Command::Build]);
            return;
        }
        offers.hint_if(
            self.suggested_transform().is_some(),
            Command::Follow,
            msg!("topic-hint-transform"),
        );
        let pages = sheet.map(|sheet| sheet.pages()).unwrap_or_default();
        let is_stepped = pages
            .get(self.page)
            .map(|page| matches!(page.walk, Walk::Steps));
        match is_stepped {
            Some(true) => offers.stepping(),
            Some(false) => offers.moving(),
            None => offers,
        };
        if pages.len() > 1 {
            offers.hint(Command::View, &pages[(self.page + 1) % pages.len()].title);
        }
        if let Some(variants) = sheet
            .and_then(|sheet| sheet.variants())
            .filter(|variants| variants.all.len() > 1)
        {
            offers
                .hint(Command::NextTree, variants.hint)
                .quiet(&[Command::PreviousTree]);
        }
        offers
            .hint_if(
                takes == Takes::Input,
                Command::Input,
                msg!("tabs-hint-input"),
            )
            .hint_if(
                takes == Takes::Prefix,
                Command::Input,
                msg!("topic-hint-prefix"),
            )
            .hint(Command::Cancel, msg!("tabs-hint-close"))
            .hint_if(
                is_stepped == Some(false),
                Command::Build,
                msg!("tabs-hint-build"),
            );
        let has_drills = self
            .sheet_with_fact()
            .is_some_and(|sheet| !sheet.drills(self.place()).is_empty());
        offers
            .hint_if(has_drills, Command::Practise, msg!("tabs-hint-practise"))
            .hint_if(
                self.has_aside(),
                Command::Zoom,
                msg!("topic-hint-side-pane"),
            )
            .hint_if(
                takes == Takes::Input,
                Command::Samples,
                msg!("tabs-hint-samples"),
            );
    }

    fn update(&mut self, command: Command, _: &Context) {
        let Some(sheet) = self.sheet().cloned() else {
            return;
        };
        let pages = sheet.pages();
        let Some(page) = pages.get(self.page) else {
            return;
        };
        match (command, &mut self.scrolled) {
            (Command::Cancel, Some(_)) => self.scrolled = None,
            (_, Some(scrolled)) => *scrolled = super::scrolled_by(*scrolled, command),
            _ if Stepper::build(&mut self.build, command) => {}
            (Command::View, _) => self.turn_to((self.page + 1) % pages.len()),
            (Command::Zoom, _) => self.is_aside_toggled = !self.is_aside_toggled,
            (Command::NextTree | Command::PreviousTree, _) => {
                let Some(variants) = sheet.variants().filter(|variants| !variants.all.is_empty())
                else {
                    return;
                };
                let (all, current) = (variants.all, variants.current);
                self.selection.variant = Some(match command {
                    Command::NextTree if current + 1 < all.end => current + 1,
                    Command::NextTree => all.start,
                    _ if current > all.start => current - 1,
                    // Trees may be endless, so going back does not go round.
                    _ => all.start,
                });
            }
            _ => match page.walk {
                Walk::Cells(_) => self.grid.update(command, size(page)),
                Walk::Rows => {
                    self.grid.row = self
                        .rows
                        .moved(self.grid.row, page.table.rows.len(), command)
                }
                Walk::Steps => {
                    let mut stepper = Stepper::at(self.grid.row, page.table.rows.len());
                    stepper.update(command);
                    self.grid.row = stepper.at;
                }
            },
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        self.draw_panes(canvas, area, cx);
    }

    fn why(&self, _: &Context) -> Vec<Reason> {
        let mut reasons = self
            .sheet_with_fact()
            .map(|sheet| sheet.why(self.place()))
            .unwrap_or_default();
        let verdict = self
            .sheet()
            .map(|sheet| sheet.verdict())
            .filter(|_| self.shows_verdict());
        reasons.extend(
            verdict
                .filter(|verdict| width(verdict) > LONGEST_HEADLINE)
                .map(Reason::from),
        );
        reasons
    }

    fn search(&mut self, query: &str, _: &Context) -> Option<()> {
        let rows = self.current_page()?.table.rows;
        let words = |row| Vec::from_iter(rows.get(row).iter().map(ToString::to_string)).join(" ");
        let found = find(query, self.grid.row, rows.len().min(FARTHEST_SEARCH), words)?;
        drop(rows);
        (self.grid.row, self.build) = (found, None);
        Some(())
    }

    fn next_pane(&mut self) -> bool {
        self.scrolled = self.scrolled.xor(Some((0, 0))).filter(|_| self.has_aside());
        self.scrolled.is_some()
    }

    fn stepper(&self) -> Option<Stepper> {
        let page = self.current_page().filter(|_| self.scrolled.is_none())?;
        self.build.or(matches!(page.walk, Walk::Steps)
            .then(|| Stepper::at(self.grid.row, page.table.rows.len())))
    }
}
