//! Transforms: the list of steps, and the rules before and after each move.

mod pages;

use std::sync::Arc;

use parsewalk::grammar::Rule;
use parsewalk::transform::{Run, Stage};
use ratatui::layout::Rect;

use self::pages::Pages;
use super::{Context, Screen, pending};
use crate::report::picture::{self, Growth};
use crate::report::text::{Mark, Text, text};
use crate::report::transforms::{self, step_title};
use crate::report::why::Reason;
use crate::report::words::msg;
use crate::tui::keymap::{Command, Offers};
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, Scroll, Stepper, below, beside, find, pointer};
use crate::tui::worker::ByAddress;

const LIST_WIDTH: usize = 24;

/// A line of the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Entry {
    /// The lowering of EBNF, which the reader has done.
    Ebnf,
    Stage(usize),
    /// A step that was asked for, and failed or was not reached.
    Undone(usize),
    Result,
}

#[derive(Default)]
pub struct Transforms {
    /// Counts through each entry's overview and then its moves.
    pub stepper: Stepper,
    /// A step that was asked for, to go to once its result has come.
    pub awaited: Option<usize>,
    /// The rules have the keyboard, for scrolling.
    scrolls: bool,
    list: Scroll,
    /// The entries, each with its number of moves.
    entries: Vec<(Entry, usize)>,
    pages: Option<(ByAddress<Run>, usize, Pages)>,
}

fn entries(model: &Model, run: &Run) -> Vec<(Entry, usize)> {
    let lowered = model
        .valid()
        .map_or(0, |valid| valid.reading.lowerings.len());
    let stages = run
        .stages
        .iter()
        .enumerate()
        .map(|(index, stage)| (Entry::Stage(index), stage.moves.len()));
    let undone = run
        .failure
        .iter()
        .flat_map(|failure| failure.requested..model.steps().len())
        .map(|index| (Entry::Undone(index), 0));
    (lowered > 0)
        .then_some((Entry::Ebnf, lowered))
        .into_iter()
        .chain(stages)
        .chain(undone)
        .chain([(Entry::Result, 0)])
        .collect()
}

fn run<'a>(cx: &Context<'a>) -> Option<&'a Arc<Run>> {
    Some(&cx.model.transformed()?.run)
}

impl Transforms {
    /// The index of the current entry, and its move: 0 for the overview, and then from 1.
    fn place(&self) -> (usize, usize) {
        let mut rest = self.stepper.at;
        for (index, &(_, moves)) in self.entries.iter().enumerate() {
            if rest <= moves {
                return (index, rest);
            }
            rest -= moves + 1;
        }
        (0, 0)
    }

    fn entry(&self) -> Entry {
        self.entries
            .get(self.place().0)
            .map_or(Entry::Result, |&(entry, _)| entry)
    }

    fn go(&mut self, index: usize, made: usize) {
        self.stepper.at = self
            .entries
            .iter()
            .take(index)
            .map(|&(_, moves)| moves + 1)
            .sum::<usize>()
            + made;
    }

    fn stage<'a>(&self, cx: &Context<'a>) -> Option<&'a Stage> {
        if let Entry::Stage(index) = self.entry() {
            run(cx)?.stages.get(index)
        } else {
            None
        }
    }

    /// Which of the steps that were asked for the cursor is on.
    pub fn requested(&self, model: &Model) -> Option<usize> {
        let run = &model.transformed()?.run;
        match self.entry() {
            Entry::Stage(index) => Some(run.stages.get(index)?.requested),
            Entry::Undone(index) => Some(index),
            Entry::Ebnf | Entry::Result => None,
        }
    }

    /// Goes to the first entry of a step that was asked for.
    fn show_requested(&mut self, requested: usize, run: &Run) {
        let is_it = |&(entry, _): &(Entry, usize)| {
            matches!(entry, Entry::Stage(index) if run.stages[index].requested == requested)
                || entry == Entry::Undone(requested)
        };
        self.go(self.entries.iter().position(is_it).unwrap_or(0), 0);
    }

    /// Goes to the move that made a rule.
    pub fn show_rule(&mut self, rule: &Rule, model: &Model) {
        let Some(run) = model.transformed().map(|transformed| &transformed.run) else {
            return;
        };
        self.entries = entries(model, run);
        let makes = |added: &[Rule]| {
            added
                .iter()
                .any(|own| (&own.head, &own.body) == (&rule.head, &rule.body))
        };
        let found = self
            .entries
            .iter()
            .enumerate()
            .rev()
            .find_map(|(index, &(entry, _))| match entry {
                Entry::Stage(stage) => Some((
                    index,
                    run.stages[stage]
                        .moves
                        .iter()
                        .rposition(|made| makes(&made.added))?
                        + 1,
                )),
                Entry::Ebnf => Some((
                    index,
                    model
                        .valid()?
                        .reading
                        .lowerings
                        .iter()
                        .position(|lowering| makes(&lowering.rules))?
                        + 1,
                )),
                _ => None,
            });
        let (index, made) = found.unwrap_or((self.entries.len() - 1, 0));
        self.go(index, made);
    }

    fn pages(&self, cx: &Context, run: &Run) -> Option<Pages> {
        let (valid, made) = (cx.model.valid()?, self.place().1);
        Some(match (self.entry(), self.stage(cx)) {
            (_, Some(stage)) if made == 0 => {
                Pages::between(stage.rules_after(0), stage.rules_after(stage.moves.len()))
            }
            (_, Some(stage)) => {
                Pages::between(stage.rules_after(made - 1), stage.rules_after(made))
            }
            (Entry::Ebnf, _) => Pages::lowering(
                &valid.text,
                made.checked_sub(1)
                    .map_or(&valid.reading.lowerings, |index| {
                        &valid.reading.lowerings[index..=index]
                    }),
            ),
            _ => Pages::between(
                valid.analysis.grammar.to_draft().rules,
                run.result()
                    .unwrap_or(&valid.analysis.grammar)
                    .to_draft()
                    .rules,
            ),
        })
    }

    /// The lines of the list, each with its entry. A step that takes other steps has a heading
    /// above them.
    fn list_lines(&self, cx: &Context, run: &Run) -> Vec<(Option<usize>, Text)> {
        let (steps, mut lines, mut current) = (cx.model.steps(), Vec::new(), None);
        for (index, &(entry, moves)) in self.entries.iter().enumerate() {
            let title: Text = match entry {
                Entry::Ebnf => msg!("tabs-transforms-ebnf"),
                Entry::Result => msg!("tabs-transforms-result"),
                Entry::Undone(step) => {
                    text!("{} ✗", step_title(steps[step])).marked(Mark::Conflict)
                }
                Entry::Stage(stage) => {
                    let (stage, own) = (
                        &run.stages[stage],
                        run.stages
                            .iter()
                            .filter(|other| other.requested == run.stages[stage].requested),
                    );
                    let asked = steps[stage.requested];
                    if own.count() == 1 && (stage.step == asked || moves == 0) {
                        step_title(asked).into()
                    } else {
                        lines.extend(
                            (current.replace(stage.requested) != Some(stage.requested))
                                .then(|| (None, Text::from(step_title(asked)).marked(Mark::Faint))),
                        );
                        text!(" {}", step_title(stage.step))
                    }
                }
            };
            lines.push((Some(index), title));
        }
        lines
    }

    fn draw_list(&self, canvas: &mut Canvas, area: Rect, cx: &Context, run: &Run) {
        let (lines, (index, made)) = (self.list_lines(cx, run), self.place());
        let trie = self
            .stage(cx)
            .and_then(|stage| transforms::move_trie(stage.moves.get(made.checked_sub(1)?)?));
        let (area, under) = below(
            area,
            if trie.is_some() {
                (lines.len() + 2).min(usize::from(area.height) * 2 / 5)
            } else {
                area.height.into()
            },
        );
        let inside = canvas.tight_pane(
            area,
            &msg!("tabs-transforms-steps"),
            cx.focused && !self.scrolls,
        );
        let cursor = lines
            .iter()
            .position(|&(entry, _)| entry == Some(index))
            .unwrap_or(0);
        let view = self.list.follow(cursor, lines.len(), inside.height.into());
        for (line, (entry, title)) in lines[view.clone()].iter().enumerate() {
            let here = *entry == Some(index);
            canvas.line(
                inside,
                line,
                &text!(
                    "{}{}",
                    pointer(here),
                    if here {
                        title.clone().marked(Mark::Strong)
                    } else {
                        title.clone()
                    }
                ),
            );
        }
        canvas.footnote(area, &Scroll::more(&view, lines.len()));
        if let Some(trie) = trie {
            let inside = canvas.pane(under, &msg!("tabs-transforms-trie"), false);
            let trie = trie.respelled(|label| canvas.spell(label).into_owned());
            let (width, height) = picture::size(&trie, Growth::Down);
            let lines = match width <= inside.width.into() && height <= inside.height.into() {
                true => picture::draw(&trie, &vec![true; trie.0.len()], Growth::Down).lines,
                false => picture::outline(&trie)
                    .iter()
                    .take(inside.height.into())
                    .collect(),
            };
            canvas.lines(inside, &lines);
        }
    }
}

impl Screen for Transforms {
    fn sync(&mut self, cx: &Context) {
        let Some(run) = run(cx) else {
            return self.pages = None;
        };
        self.entries = entries(cx.model, run);
        if let Some(requested) = self.awaited.take() {
            self.show_requested(requested, run);
        }
        self.stepper
            .resize(self.entries.iter().map(|&(_, moves)| moves + 1).sum());
        let (key, at) = (ByAddress(run.clone()), self.stepper.at);
        if self
            .pages
            .as_ref()
            .is_none_or(|(old, place, _)| (old, *place) != (&key, at))
        {
            self.pages = self.pages(cx, run).map(|pages| (key, at, pages));
        }
    }

    fn offer(&self, offers: &mut Offers, _: &Context) {
        offers
            .hint(Command::Right, msg!("tabs-hint-move"))
            .hint(
                Command::Down,
                if self.scrolls {
                    msg!("tabs-hint-scroll")
                } else {
                    msg!("tabs-hint-step")
                },
            )
            .hint(Command::Play, msg!("tabs-hint-play"));
        offers
            .hint(Command::Grammar, msg!("tabs-hint-use-result"))
            .hint(Command::AddStep, msg!("tabs-hint-add-step"))
            .hint(Command::ToEditor, msg!("tabs-hint-to-editor"))
            .hint(Command::Practise, msg!("tabs-hint-practise"));
        offers
            .hint(Command::RemoveStep, msg!("tabs-hint-remove"))
            .hint(Command::Order, msg!("tabs-hint-order"));
        offers
            .quiet(&[
                Command::RaiseStep,
                Command::LowerStep,
                Command::Faster,
                Command::Slower,
            ])
            .moving();
    }

    fn update(&mut self, command: Command, _: &Context) {
        match (command, &self.pages) {
            (
                Command::Up | Command::Down | Command::PageUp | Command::PageDown,
                Some((.., pages)),
            ) if self.scrolls => pages.slide(command),
            (Command::Up | Command::Down, _) => self.go(
                self.list.moved(self.place().0, self.entries.len(), command),
                0,
            ),
            _ => self.stepper.update(command),
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let Some((ByAddress(run), _, pages)) = &self.pages else {
            return canvas.notice(
                area,
                &msg!("tabs-transforms-title"),
                &pending(cx.model.is_cancelled(), cx.keymap),
            );
        };
        let (list, rest) = beside(area, LIST_WIDTH.max(usize::from(area.width) / 5));
        self.draw_list(canvas, list, cx, run);
        let (index, made) = self.place();
        let titles = match (self.entry(), made) {
            (Entry::Result | Entry::Undone(_), _) => [
                msg!("tabs-transforms-written"),
                msg!("tabs-transforms-transformed"),
            ],
            (_, 0) => [
                msg!("tabs-transforms-before"),
                msg!("tabs-transforms-after-all", count = self.entries[index].1),
            ],
            _ => [
                msg!("tabs-transforms-before"),
                msg!(
                    "tabs-transforms-after-move",
                    number = made,
                    count = self.entries[index].1
                ),
            ],
        };
        pages.draw(canvas, rest, titles, cx.focused && self.scrolls);
    }

    fn why(&self, cx: &Context) -> Vec<Reason> {
        let Some(transformed) = cx.model.transformed() else {
            return Vec::new();
        };
        let failure = transformed.run.failure.as_ref().map(transforms::failure);
        let texts: Vec<Text> = match (self.entry(), self.stage(cx), self.place().1) {
            (_, Some(stage), 0) => [transforms::stage_reason(stage)]
                .into_iter()
                .chain(transforms::stage_notes(stage))
                .collect(),
            (_, Some(stage), made) => stage
                .moves
                .get(made - 1)
                .map(transforms::move_sentence)
                .into_iter()
                .collect(),
            (Entry::Ebnf, ..) => vec![transforms::lowering()],
            (Entry::Undone(_), ..) => failure.into_iter().collect(),
            _ => {
                let verdict = transformed
                    .analysis
                    .ready_ll()
                    .map(|table| transforms::ll1_verdict(&transformed.analysis.names(), table));
                let (switch, edit) = (
                    cx.keymap.name(Command::Grammar),
                    cx.keymap.name(Command::ToEditor),
                );
                let usage = msg!("tabs-transforms-usage", switch, edit);
                failure.into_iter().chain(verdict).chain([usage]).collect()
            }
        };
        texts.into_iter().map(Reason::from).collect()
    }

    /// Finds the next move that changes a nonterminal's rules.
    fn search(&mut self, query: &str, cx: &Context) -> Option<()> {
        let mut heads = Vec::new();
        for &(entry, moves) in &self.entries {
            let made = |nth: usize| {
                if let Entry::Stage(stage) = entry {
                    run(cx)?.stages[stage].moves.get(nth.checked_sub(1)?)
                } else {
                    None
                }
            };
            heads.extend((0..=moves).map(|nth| {
                made(nth)
                    .and_then(|made| made.removed.iter().chain(&made.added).next())
                    .map_or("", |rule| &*rule.head)
            }));
        }
        self.stepper.at = find(query, self.stepper.at, heads.len(), |index| heads[index])?;
        Some(())
    }

    fn next_pane(&mut self) -> bool {
        self.scrolls = !self.scrolls;
        self.scrolls
    }

    fn stepper(&self) -> Option<Stepper> {
        Some(self.stepper)
    }
}
