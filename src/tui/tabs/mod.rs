//! The six tabs, and what the five that show an analysis have in common.

pub mod editor;
pub mod ll;
pub mod lr;
pub mod parse;
pub mod sets;
pub mod topic;
pub mod transforms;

use std::sync::Arc;

use parsewalk::grammar::ProductionId;
use parsewalk::practice::Question;
use ratatui::layout::Rect;
use strum::{EnumIter, VariantArray};

use super::keymap::{Command, Keymap, Offers};
use super::model::{Model, Version};
use super::widgets::{Canvas, Scroll, Stepper, hang_deeper};
use super::worker::Worker;
use crate::report::analysis::Analysis;
use crate::report::layout::skip_columns;
use crate::report::listing;
use crate::report::methods::Method;
use crate::report::text::{Mark, Text, text};
use crate::report::why::{Fact, Reason};
use crate::report::words::{Phrase, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, EnumIter, VariantArray)]
pub enum Tab {
    Editor,
    Transforms,
    Sets,
    Ll1,
    Lr,
    Parse,
}

impl Tab {
    pub fn title(self) -> Text {
        match self {
            Tab::Editor => msg!("tab-name-editor"),
            Tab::Transforms => msg!("tab-name-transforms"),
            Tab::Sets => msg!("tab-name-sets"),
            Tab::Ll1 => msg!("tab-name-ll1"),
            Tab::Lr => msg!("tab-name-lr"),
            Tab::Parse => msg!("tab-name-parse"),
        }
    }

    /// The command that goes to it.
    pub fn command(self) -> Command {
        match self {
            Tab::Editor => Command::EditorTab,
            Tab::Transforms => Command::TransformsTab,
            Tab::Sets => Command::SetsTab,
            Tab::Ll1 => Command::TableTab,
            Tab::Lr => Command::ItemsTab,
            Tab::Parse => Command::ParseTab,
        }
    }

    /// After the last comes the first.
    pub fn next(self) -> Tab {
        Tab::VARIANTS[(self as usize + 1) % Tab::VARIANTS.len()]
    }

    pub fn previous(self) -> Tab {
        Tab::VARIANTS[(self as usize + Tab::VARIANTS.len() - 1) % Tab::VARIANTS.len()]
    }
}

/// From so many columns on, a tab shows the grammar beside its result.
const WIDE: u16 = 120;

/// A view of a tab that has several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Proof,
    Lr(lr::View),
    Parse(parse::Side),
}

impl View {
    /// Each view with its tab and its name.
    pub const ALL: &[(View, Tab, Phrase)] = &[
        (View::Proof, Tab::Ll1, Phrase("view-name-proof")),
        (
            View::Lr(lr::View::Items),
            Tab::Lr,
            Phrase("view-name-items"),
        ),
        (
            View::Lr(lr::View::Table),
            Tab::Lr,
            Phrase("view-name-table"),
        ),
        (
            View::Lr(lr::View::Automaton),
            Tab::Lr,
            Phrase("view-name-map"),
        ),
        (
            View::Parse(parse::Side::Tree),
            Tab::Parse,
            Phrase("view-name-tree"),
        ),
        (
            View::Parse(parse::Side::Map),
            Tab::Parse,
            Phrase("view-name-parse-map"),
        ),
        (
            View::Parse(parse::Side::Derivation),
            Tab::Parse,
            Phrase("view-name-derivation"),
        ),
        (
            View::Parse(parse::Side::Table),
            Tab::Parse,
            Phrase("view-name-parse-table"),
        ),
        (
            View::Parse(parse::Side::Nothing),
            Tab::Parse,
            Phrase("view-name-trace"),
        ),
    ];
}

/// What a tab may look at.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The grammar in view.
    pub analysis: &'a Arc<Analysis>,
    pub model: &'a Model,
    pub worker: &'a Worker,
    pub keymap: &'a Keymap,
    /// The tab has the keyboard, rather than Why or a dialog.
    pub focused: bool,
}

impl Context<'_> {
    /// Why a method's table cannot be shown yet.
    fn awaited(&self, method: Method) -> Text {
        match self.analysis.ready(method) {
            Some(Err(stopped)) => msg!("tab-no-table", method, reason = stopped),
            _ => pending(self.model.is_cancelled(), self.keymap),
        }
    }

    /// If the grammar as written is not LL(1) but the transformed one is, words that say so.
    fn way_to_ll1(&self) -> Option<Text> {
        let conflicts = |analysis: &Analysis| Some(analysis.ready_ll()?.conflicts().len());
        let helps =
            conflicts(self.analysis)? > 0 && conflicts(&self.model.transformed()?.analysis)? == 0;
        (helps && self.model.version == Version::Written).then(|| {
            msg!(
                "tab-transformed-is-ll1",
                key = self.keymap.name(Command::Grammar)
            )
        })
    }
}

/// What stands in place of a result that has not come.
pub fn pending(cancelled: bool, keymap: &Keymap) -> Text {
    if cancelled {
        msg!("tab-cancelled", key = keymap.name(Command::Follow))
    } else {
        msg!("tab-working")
    }
}

/// The index after or before `from` among `len`, going round. `from` is where a search for the
/// cursor ended: at it, or where it would be.
fn neighbour(from: Result<usize, usize>, len: usize, command: Command) -> Option<usize> {
    let index = match (from, command) {
        (Ok(at), Command::NextConflict) => at + 1,
        (Err(at), Command::NextConflict) => at,
        (Ok(at) | Err(at), _) => (at + len).saturating_sub(1),
    };
    index.checked_rem(len)
}

/// The columns that a pane of the numbered productions needs, so that none of the first ones wraps.
fn productions_width(canvas: &Canvas, cx: &Context) -> usize {
    const MEASURED: usize = 200;
    let widths = cx
        .analysis
        .grammar
        .all_productions()
        .take(MEASURED)
        .map(|id| canvas.width(&numbered(cx.analysis, id)));
    widths.fold(canvas.width(&msg!("tab-productions")) + 2, usize::max) + 4
}

/// `3  T → T * F`
fn numbered(analysis: &Analysis, id: ProductionId) -> Text {
    listing::numbered(&analysis.names(), id)
}

/// The numbered productions from the `first` on, with the marked one in view.
fn draw_productions(
    canvas: &mut Canvas,
    area: Rect,
    cx: &Context,
    first: usize,
    marked: Option<usize>,
) {
    let (grammar, inside) = (
        &cx.analysis.grammar,
        canvas.pane(area, &msg!("tab-productions"), false),
    );
    let row = |canvas: &Canvas, index: usize| {
        let (id, names) = (ProductionId::new(first + index), cx.analysis.names());
        let rule = if marked == Some(id.index()) {
            names.of(id).marked(Mark::Focus)
        } else {
            names.of(id)
        };
        let mut lines = hang_deeper(
            canvas,
            text!("{}  ", listing::number(&names, id)),
            &rule,
            inside.width.into(),
        );
        let head = grammar[id].head;
        let meaning = cx
            .analysis
            .helpers
            .remark(grammar.name(head))
            .filter(|_| grammar.productions_of(head).last() == Some(&id));
        match (meaning, lines.as_mut_slice()) {
            (Some(meaning), [only])
                if canvas.width(only) + canvas.width(&meaning) + 4 <= inside.width.into() =>
            {
                only.push(text!("    {}", skip_columns(&meaning, 2)));
            }
            _ => {}
        }
        lines
    };
    let len = grammar.all_productions().len() - first;
    let view = Scroll::default().draw(
        canvas,
        inside,
        len,
        marked.unwrap_or(0).saturating_sub(first),
        row,
    );
    canvas.footnote(area, &Scroll::more(&view, len));
}

/// A tab that shows something of the grammar in view.
pub trait Screen {
    /// Fits the cursor to a grammar that may have changed, and starts work that is due.
    fn sync(&mut self, cx: &Context);
    fn offer(&self, offers: &mut Offers, cx: &Context);
    fn update(&mut self, command: Command, cx: &Context);
    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context);
    /// Explains what is under the cursor.
    fn why(&self, cx: &Context) -> Vec<Reason>;
    /// Moves to the next match, if there is one.
    fn search(&mut self, query: &str, cx: &Context) -> Option<()>;
    /// Where Enter leads, if not to what the first reason rests on.
    fn target(&self, _: &Context) -> Option<Fact> {
        None
    }
    /// Moves the keyboard to the tab's next pane; `false` after the last.
    fn next_pane(&mut self) -> bool {
        false
    }
    /// What Play would advance.
    fn stepper(&self) -> Option<Stepper>;
    /// What to practise, from the cursor on.
    fn questions(&self, _: &Context) -> Vec<Question> {
        Vec::new()
    }
}

/// The rows and columns by which a pane is scrolled, after a command.
fn scrolled_by((rows, columns): (isize, isize), command: Command) -> (isize, isize) {
    match command {
        Command::Up => (rows - 1, columns),
        Command::Down => (rows + 1, columns),
        Command::PageUp => (rows - 10, columns),
        Command::PageDown => (rows + 10, columns),
        Command::Left => (rows, (columns - 8).max(0)),
        Command::Right => (rows, columns + 8),
        _ => (rows, columns),
    }
}

/// The items from `first` on, and then those before it.
fn from_cursor<T>(mut all: Vec<T>, first: usize) -> Vec<T> {
    let first = first.min(all.len());
    all.rotate_left(first);
    all
}
