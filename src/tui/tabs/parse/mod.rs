//! Parse: an input, and the stepper over its trace.

mod forest;
mod trace;
mod view;

use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::forms::{self, Form};
use parsewalk::lr;
use parsewalk::parse::earley::TreeCount;
use parsewalk::parse::{Choice, Move, Trace};
use parsewalk::practice::Question;
use ratatui::layout::Rect;

use self::forest::Forest;
use super::{Context, Screen, neighbour};
use crate::report::analysis::{Analysis, Table};
use crate::report::methods::Method;
use crate::report::parsing::{ParseFailure, Parsed, Request, steps};
use crate::report::text::{Mark, Text, text};
use crate::report::topics::phrases;
use crate::report::why::{self, Fact, Reason};
use crate::report::words::{any_of, msg, sentences};
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, MapView, Stepper, find};
use crate::tui::worker::{ByAddress, Task};

/// Practice asks for this many moves at a time.
const MOST_QUESTIONS: usize = 200;

/// What stands beside the trace.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    #[default]
    Tree,
    /// The automaton of an LR method, with the stack as a path.
    Map,
    Derivation,
    Table,
    /// The trace has the whole width.
    Nothing,
}

impl Side {
    fn next(self, method: Option<Method>) -> Self {
        match self {
            Side::Tree if matches!(method, Some(Method::Lr(_))) => Side::Map,
            Side::Tree | Side::Map => Side::Derivation,
            Side::Derivation => Side::Table,
            Side::Table => Side::Nothing,
            Side::Nothing => Side::Tree,
        }
    }

    fn hint(self) -> Text {
        match self {
            Side::Tree => msg!("tabs-hint-tree"),
            Side::Map => msg!("tabs-hint-map"),
            Side::Derivation => msg!("tabs-hint-derivation"),
            Side::Table => msg!("tabs-hint-table"),
            Side::Nothing => msg!("tabs-hint-wide-trace"),
        }
    }
}

/// Where the stepper goes when the next parse is ready.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    #[default]
    Stay,
    End,
    /// The step that looks at this cell with so many tokens read.
    Cell(Fact, usize),
}

pub struct Shown {
    pub parsed: Arc<Parsed>,
    forest: Option<Forest>,
    /// The steps that are errors or conflicts.
    stops: Vec<usize>,
    /// The input has nonterminals in it, so no parser takes it.
    is_form: bool,
}

#[derive(Default)]
pub struct Parse {
    /// What the user gave. Without it, an input of the workbook or a short sentence serves.
    pub input: Option<Arc<str>>,
    /// Without one, the first that fits.
    pub method: Option<Method>,
    pub stepper: Stepper,
    pub side: Side,
    pub goal: Goal,
    /// A new input has turned out to be a sentential form, which the topic of phrases should show.
    pub input_is_sentential_form: bool,
    recovers: bool,
    choices: Vec<Choice>,
    tree: usize,
    map: MapView,
    /// The side has the keyboard, and is scrolled by so many rows and columns.
    scrolled: Option<(isize, isize)>,
    /// What the stepper and the choices belong to.
    subject: Option<(ByAddress<Analysis>, ByAddress<str>, Option<Method>)>,
    pub task: Task<(ByAddress<Analysis>, Request), Result<Shown, ParseFailure>>,
}

fn work(
    (ByAddress(analysis), request): (ByAddress<Analysis>, Request),
    budget: &Budget,
) -> Result<Shown, ParseFailure> {
    let parsed = Parsed::new(analysis, request, budget)?;
    let conflicts = parsed.table().is_some_and(|table| table.conflicts() > 0);
    let is_stop = |trace: &Trace, step: usize| {
        matches!(trace.steps()[step].action, Move::Error | Move::Loop)
            || (conflicts && why::steps::is_choice(&parsed, trace, step))
    };
    let stops = parsed
        .trace
        .iter()
        .flat_map(|trace| (0..trace.steps().len()).filter(move |&step| is_stop(trace, step)))
        .collect();
    let form = || {
        forms::read(
            &parsed.analysis.grammar,
            parsed.analysis.lexer().ok()?,
            &parsed.request.text,
            budget,
        )
        .ok()
    };
    let has_nonterminal = |form: Form| {
        form.symbols()
            .iter()
            .any(|symbol| symbol.nonterminal().is_some())
    };
    let is_form = !parsed.input.strays().is_empty() && form().is_some_and(has_nonterminal);
    Ok(Shown {
        is_form,
        forest: parsed.trace.as_ref().map(Forest::new),
        stops,
        parsed: Arc::new(parsed),
    })
}

impl Parse {
    pub fn shown(&self) -> Option<&Shown> {
        // An older parse of the same input stands in while a choice or another tree is worked out.
        let same = |shown: &&Shown| {
            let Parsed {
                analysis, request, ..
            } = &*shown.parsed;
            self.subject
                == Some((
                    ByAddress(analysis.clone()),
                    ByAddress(request.text.clone()),
                    request.method,
                ))
        };
        self.task.latest()?.as_ref().ok().filter(same)
    }

    fn traced(&self) -> Option<(&Parsed, &Trace)> {
        let parsed = &self.shown()?.parsed;
        Some((parsed, parsed.trace.as_ref()?))
    }

    fn method_in_use(&self) -> Option<Method> {
        self.method
            .or(self.shown().map(|shown| shown.parsed.method))
    }

    fn lr_table(&self) -> Option<&lr::Table> {
        if let Table::Lr(table) = self.shown()?.parsed.table()? {
            Some(table)
        } else {
            None
        }
    }

    pub fn text(&self) -> &str {
        self.subject
            .as_ref()
            .map_or("", |(_, ByAddress(text), _)| text)
    }

    pub fn input_in_use(&self, cx: &Context) -> Option<Arc<str>> {
        self.input.clone().or_else(|| Self::default_input(cx))
    }

    /// The workbook's input while the grammar is the workbook's, else a sentence that is not too
    /// short.
    fn default_input(cx: &Context) -> Option<Arc<str>> {
        let (valid, workbook) = (cx.model.valid()?, &cx.model.document.workbook);
        let Ok(lexer) = valid.analysis.lexer() else {
            return Some("".into());
        };
        if let Some(text) = valid.reading.input.as_ref().or(workbook
            .inputs
            .first()
            .filter(|_| cx.model.is_own_grammar()))
        {
            return Some(text.as_str().into());
        }
        let sentences = cx.model.sentences()?;
        let sentence = sentences
            .iter()
            .find(|sentence| sentence.len() >= 5)
            .or(sentences.last());
        Some(
            sentence
                .map(|sentence| lexer.spell(&valid.analysis.grammar, sentence))
                .unwrap_or_default()
                .into(),
        )
    }

    fn choices(&self) -> Vec<Text> {
        self.traced()
            .map(|(parsed, trace)| why::steps::choices(parsed, trace, self.stepper.at))
            .unwrap_or_default()
    }

    fn option(&self) -> usize {
        self.choices
            .iter()
            .find(|choice| choice.step == self.stepper.at)
            .map_or(0, |choice| choice.option)
    }

    fn trees(&self) -> Option<TreeCount> {
        self.shown()?
            .parsed
            .forest
            .as_ref()
            .filter(|forest| forest.is_ambiguous())
            .map(|forest| forest.count())
    }

    fn arrive(&mut self) {
        let goal = std::mem::take(&mut self.goal);
        let Some((parsed, trace)) = self.traced() else {
            return;
        };
        self.stepper.at = match goal {
            Goal::Stay => self.stepper.at,
            Goal::End => trace.steps().len(),
            Goal::Cell(cell, position) => {
                let is_it = |&step: &usize| {
                    trace.steps()[step].position() == position
                        && why::steps::cell_used(parsed, trace, step) == Some(cell)
                };
                let first_choice = || {
                    (0..trace.steps().len())
                        .find(|&step| why::steps::is_choice(parsed, trace, step))
                };
                (0..trace.steps().len())
                    .find(is_it)
                    .or_else(first_choice)
                    .unwrap_or(0)
            }
        };
    }

    /// Whether Play should wait here, for the student to choose or to read of an error.
    pub fn is_at_stop(&self) -> bool {
        self.shown()
            .is_some_and(|shown| shown.stops.binary_search(&self.stepper.at).is_ok())
    }
}

impl Screen for Parse {
    fn sync(&mut self, cx: &Context) {
        let Some(text) = self.input_in_use(cx) else {
            return self.subject = None;
        };
        // A text that is asked for again keeps its identity, which is all that is compared from
        // here on.
        let text = self
            .task
            .key()
            .map(|(_, asked)| asked.text.clone())
            .filter(|asked| *asked == text)
            .unwrap_or(text);
        let subject = Some((
            ByAddress(cx.analysis.clone()),
            ByAddress(text.clone()),
            self.method,
        ));
        if self.subject != subject {
            (self.subject, self.stepper.at, self.tree) = (subject, 0, 0);
            self.choices.clear();
        }
        let mut request = Request {
            text,
            method: self.method,
            tree: self.tree,
            ..Request::default()
        };
        (request.options.recover, request.options.choices) = (self.recovers, self.choices.clone());
        let arrived = self
            .task
            .want(cx.worker, (ByAddress(cx.analysis.clone()), request), work);
        self.input_is_sentential_form = arrived && self.shown().is_some_and(|shown| shown.is_form);
        // Earley's steps only replay a tree, and it is the trees that a student has come for.
        if arrived && self.trees().is_some() && self.goal == Goal::Stay {
            self.goal = Goal::End;
        }
        if self.task.fresh().is_some() {
            self.arrive();
        }
        if let Some((_, trace)) = self.traced() {
            self.stepper.resize(trace.steps().len());
        }
    }

    fn offer(&self, offers: &mut Offers, cx: &Context) {
        offers
            .hint_if(
                !self.choices().is_empty(),
                Command::OtherAction,
                msg!("tabs-hint-other-action"),
            )
            .hint_if(
                self.trees().is_some(),
                Command::NextTree,
                msg!("tabs-hint-next-tree"),
            );
        let parsed = self.shown().map(|shown| &shown.parsed);
        offers.hint_if(
            parsed.is_some_and(|parsed| parsed.method == Method::Ll1) && cx.way_to_ll1().is_some(),
            Command::Grammar,
            msg!("tabs-hint-transformed"),
        );
        let at_error = self
            .traced()
            .is_none_or(|(_, trace)| trace.steps()[self.stepper.at].action == Move::Error);
        offers.hint_if(
            at_error && parsed.is_some_and(|parsed| parsed.method != Method::Earley),
            Command::Recover,
            if self.recovers {
                msg!("tabs-hint-stop-at-errors")
            } else {
                msg!("tabs-hint-recover")
            },
        );
        match (self.traced(), self.scrolled) {
            (None, _) => &mut *offers,
            (_, Some(_)) => offers
                .hint(Command::Down, msg!("tabs-hint-scroll"))
                .hint(Command::Cancel, msg!("tabs-hint-back-to-the-trace"))
                .moving(),
            _ => offers.stepping(),
        };
        offers
            .hint(Command::Input, msg!("tabs-hint-input"))
            .hint(Command::Method, msg!("tabs-hint-method"))
            .hint(Command::View, self.side.next(self.method_in_use()).hint());
        offers.hint_if(
            self.side == Side::Map && self.lr_table().is_some(),
            Command::Zoom,
            msg!("tabs-hint-zoom"),
        );
        offers
            .hint(Command::Samples, msg!("tabs-hint-samples"))
            .hint(Command::Practise, msg!("tabs-hint-practise"));
        offers.quiet(&[
            Command::Recover,
            Command::NextConflict,
            Command::PreviousConflict,
            Command::PreviousTree,
        ]);
    }

    fn update(&mut self, command: Command, _: &Context) {
        match (command, &mut self.scrolled) {
            (Command::Method, _) => {
                let current = self.method_in_use();
                self.method = Some(current.map_or(Method::Ll1, Method::next));
            }
            (Command::View, _) => {
                self.side = self.side.next(self.method_in_use());
                self.scrolled = self
                    .scrolled
                    .filter(|_| self.side == Side::Derivation)
                    .map(|_| (0, 0));
            }
            (Command::Zoom, _) => {
                let parsed = self.shown().map(|shown| shown.parsed.clone());
                if let Some(Table::Lr(table)) = parsed.as_ref().and_then(|parsed| parsed.table()) {
                    self.map.zoom(table);
                }
            }
            (Command::Recover, _) => self.recovers = !self.recovers,
            (Command::OtherAction, _) => {
                let choice = Choice {
                    step: self.stepper.at,
                    option: (self.option() + 1) % self.choices().len().max(1),
                };
                self.choices.retain(|earlier| earlier.step < choice.step);
                self.choices.push(choice);
            }
            (Command::NextTree | Command::PreviousTree, _) => {
                let len = match self.trees() {
                    Some(TreeCount::Exactly(trees)) => trees as usize,
                    Some(_) if command == Command::NextTree || self.tree > 0 => usize::MAX / 2,
                    _ => 1,
                };
                (self.tree, self.goal) = (
                    (self.tree
                        + if command == Command::NextTree {
                            1
                        } else {
                            len - 1
                        })
                        % len,
                    Goal::End,
                );
            }
            (Command::NextConflict | Command::PreviousConflict, _) => {
                let Some(stops) = self.shown().map(|shown| &shown.stops) else {
                    return;
                };
                self.stepper.at =
                    neighbour(stops.binary_search(&self.stepper.at), stops.len(), command)
                        .map_or(self.stepper.at, |index| stops[index]);
            }
            (Command::Cancel, scrolled) => *scrolled = None,
            (_, Some(scrolled)) => *scrolled = super::scrolled_by(*scrolled, command),
            _ => self.stepper.update(command),
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        self.draw_panes(canvas, area, cx);
    }

    fn why(&self, cx: &Context) -> Vec<Reason> {
        let Some(parsed) = self.shown().map(|shown| &*shown.parsed) else {
            return Vec::new();
        };
        let (mut reasons, choices) = (Vec::new(), self.choices());
        if !choices.is_empty() {
            let word = |(index, choice): (usize, Text)| {
                if index == self.option() {
                    text!("[{}]", choice).marked(Mark::Strong)
                } else {
                    choice
                }
            };
            let actions = any_of(choices.into_iter().enumerate().map(word), 6);
            let how = msg!(
                "tabs-parse-choose",
                actions,
                key = cx.keymap.name(Command::OtherAction)
            );
            reasons
                .push(sentences([msg!("tabs-parse-conflict").marked(Mark::Conflict), how]).into());
        }
        match &parsed.trace {
            Some(trace) => reasons.extend(why::steps::explain(parsed, trace, self.stepper.at)),
            None => reasons.extend(
                parsed
                    .errors()
                    .into_iter()
                    .take(1)
                    .flat_map(|error| error.advice)
                    .map(Reason::from),
            ),
        }
        reasons.extend(
            cx.way_to_ll1()
                .filter(|_| parsed.method == Method::Ll1)
                .map(Reason::from),
        );
        if self
            .traced()
            .is_some_and(|(_, trace)| trace.steps()[self.stepper.at].action == Move::Loop)
        {
            let key = cx.keymap.name(Command::Topics);
            reasons.push(
                msg!(
                    "topic-instead-of-loop-key",
                    key,
                    topic = phrases::TOPIC.name
                )
                .into(),
            );
        }
        reasons.extend(parsed.replay_notice().map(Reason::from));
        if self.stepper.at == 0 {
            reasons.extend(parsed.cautions().into_iter().map(Reason::from));
        }
        reasons
    }

    /// A number is a step; anything else is looked for in the actions of the steps ahead.
    fn search(&mut self, query: &str, _: &Context) -> Option<()> {
        const FARTHEST: usize = 20_000;
        let ((parsed, trace), at) = (self.traced()?, self.stepper.at);
        let numbered = query
            .parse::<usize>()
            .ok()
            .map(|step| step.saturating_sub(1));
        let (len, first) = (
            trace.steps().len().min(FARTHEST),
            if trace.steps().len() > FARTHEST {
                at.min(trace.steps().len() - FARTHEST)
            } else {
                0
            },
        );
        self.stepper.at = numbered.or_else(|| {
            Some(
                first
                    + find(query, at - first, len, |step| {
                        steps::action(&parsed.names(), trace, first + step).to_string()
                    })?,
            )
        })?;
        Some(())
    }

    fn next_pane(&mut self) -> bool {
        self.scrolled = self.scrolled.xor(Some((0, 0))).filter(|_| {
            self.traced().is_some() && matches!(self.side, Side::Tree | Side::Derivation)
        });
        self.scrolled.is_some()
    }

    fn stepper(&self) -> Option<Stepper> {
        self.traced()
            .filter(|_| self.scrolled.is_none())
            .map(|_| self.stepper)
    }

    fn questions(&self, _: &Context) -> Vec<Question> {
        let Some((_, trace)) = self
            .traced()
            .filter(|(parsed, _)| parsed.method != Method::Earley)
        else {
            return Vec::new();
        };
        let question = |step: usize| {
            let (top, own) = (trace.stack(step).next()?, trace.steps()[step]);
            let plain = matches!(
                own.action,
                Move::Predict(_)
                    | Move::Match
                    | Move::Shift(_)
                    | Move::Reduce(..)
                    | Move::Accept
                    | Move::Error
            );
            plain.then(|| {
                top.state
                    .map_or(Question::LlMove(top.symbol, own.lookahead), |state| {
                        Question::LrMove(state, own.lookahead)
                    })
            })
        };
        (self.stepper.at..trace.steps().len())
            .take(MOST_QUESTIONS)
            .map_while(question)
            .collect()
    }
}
