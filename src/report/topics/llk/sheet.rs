//! The worksheet for one `k`: FIRST_k, FOLLOW_k, the strong test, and the test by contexts.

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, Item, NonterminalId, ProductionId};
use parsewalk::llk::{Choice, Clash, Context, ContextId, Contexts, K, Sets, Strings};
use serde_json::json;

use super::strings::{MOST_IN_CELL, cell, lists, names_of};
use crate::report::analysis::Analysis;
use crate::report::doc::{Column, Rows, Table};
use crate::report::json::{Object, object};
use crate::report::names::{Named, say};
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{Answer, Page, Place, Variants, Walk, Worksheet};
use crate::report::why::{Fact, Reason};
use crate::report::words::{all_of, msg, sentences};

/// Why lists so many productions or places, and counts the rest.
const MOST_SOURCES: usize = 12;
/// A row names so many of the strings that it shares.
const MOST_SHARED: usize = 4;

/// The pages, in order.
const PARTS: [Part; 4] = [Part::First, Part::Follow, Part::Strong, Part::Contexts];

#[derive(Clone, Copy)]
enum Part {
    First,
    Follow,
    Strong,
    Contexts,
}

/// A row of a page of choices: which choice, and which of its alternatives.
#[derive(Clone, Copy)]
struct Row {
    choice: usize,
    alternative: usize,
}

fn rows_of<'a>(choices: impl Iterator<Item = &'a Choice>) -> Vec<Row> {
    let of_one = |(choice, it): (usize, &Choice)| {
        (0..it.alternatives.len()).map(move |alternative| Row {
            choice,
            alternative,
        })
    };
    choices.enumerate().flat_map(of_one).collect()
}

pub fn class_key(k: K) -> String {
    format!("ll{}", k.get())
}

pub fn variants(k: K) -> Variants {
    Variants {
        all: K::MIN.get()..K::MAX.get() + 1,
        current: k.get(),
        hint: msg!("llk-hint-k"),
    }
}

/// The LL(1) table also counts the rules that no sentence uses.
pub fn has_ll1_conflicts(analysis: &Analysis, budget: &Budget) -> bool {
    analysis
        .ll(budget)
        .is_ok_and(|table| !table.conflicts().is_empty())
}

/// The contexts, unless their table would be too large. Every row is as wide as the widest.
fn contexts_to_list(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Contexts, Stopped> {
    let contexts = Contexts::new(grammar, sets, budget)?;
    let rows = contexts
        .all()
        .iter()
        .flat_map(|context| &context.choice.alternatives);
    let widest = rows
        .clone()
        .map(|(_, strings)| strings.members().len().min(MOST_IN_CELL))
        .max()
        .unwrap_or(0);
    budget.check(
        Limit::Output,
        rows.count().saturating_mul(widest * sets.k().get()),
    )?;
    Ok(contexts)
}

fn context_name(id: ContextId) -> Text {
    format!("T{}", id.index()).into()
}

pub struct Sheet {
    pub analysis: Arc<Analysis>,
    sets: Sets,
    /// Left out if they are too many, and the strong test has given the answer.
    contexts: Option<Contexts>,
    strong_rows: Vec<Row>,
    context_rows: Vec<Row>,
    /// Sentences that follow the verdict.
    remarks: Vec<Text>,
    /// For the parts of FOLLOW_k, which are worked out again when Why is asked.
    budget: Budget,
}

impl Sheet {
    pub fn new(
        analysis: Arc<Analysis>,
        k: K,
        recursion: Option<ProductionId>,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let sets = Sets::new(&analysis.grammar, k, budget)?;
        let is_strong = sets.clash().is_none();
        let contexts = match contexts_to_list(&analysis.grammar, &sets, budget) {
            Err(Stopped::Limit { .. }) if is_strong => None,
            contexts => Some(contexts?),
        };
        // A production that some sentence uses has some lookahead string.
        let mut alternatives = sets
            .choices()
            .iter()
            .flat_map(|choice| &choice.alternatives);
        let has_useless = alternatives.any(|(_, strings)| strings.members().is_empty());
        let remarks = [
            recursion.map(|production| msg!(analysis.names(); "llk-left-recursive", production)),
            has_useless.then(|| msg!("llk-useless-left-out")),
            (k == K::MIN && is_strong && has_ll1_conflicts(&analysis, budget))
                .then(|| msg!("llk-table-counts-useless")),
            contexts.is_none().then(|| msg!("llk-contexts-left-out")),
        ];
        Ok(Self {
            strong_rows: rows_of(sets.choices().iter()),
            context_rows: rows_of(
                contexts
                    .iter()
                    .flat_map(Contexts::all)
                    .map(|context| &context.choice),
            ),
            remarks: remarks.into_iter().flatten().collect(),
            budget: budget.renewed(),
            analysis,
            sets,
            contexts,
        })
    }

    pub fn with_remark(mut self, remark: Text) -> Self {
        self.remarks.push(remark);
        self
    }

    pub fn k(&self) -> K {
        self.sets.k()
    }

    fn contexts(&self) -> &[Context] {
        self.contexts.as_ref().map_or(&[], Contexts::all)
    }

    fn clash(&self) -> Option<Clash> {
        self.contexts.as_ref()?.clash()
    }

    /// `FIRST_2`
    fn title(&self, set: &'static str) -> Text {
        text!("{}_{}", set, self.k().get())
    }

    /// `FIRST_2(A)`
    fn set_name(&self, set: &'static str, of: impl Named) -> Text {
        say!(self.analysis.names(), "{}({})", self.title(set), of)
    }

    fn sets_page(&self, set: &'static str, of: fn(&Sets, NonterminalId) -> &Strings) -> Page<'_> {
        let names = self.analysis.names();
        let rows = Rows::new(names.grammar.nonterminals().len(), move |row| {
            let head = NonterminalId::new(row);
            vec![
                names.of(head),
                cell(&names, of(&self.sets, head), &Strings::default()),
            ]
        });
        let columns = vec![
            Column::left(msg!("llk-column-nonterminal")),
            Column::left(self.title(set)),
        ];
        Page {
            title: self.title(set),
            table: Table { columns, rows },
            walk: Walk::Rows,
        }
    }

    /// A production and its lookahead strings, and then those that it shares.
    fn alternative_cells(&self, choice: &Choice, alternative: usize) -> [Text; 2] {
        let (names, (production, strings)) =
            (self.analysis.names(), &choice.alternatives[alternative]);
        let mut set = cell(&names, strings, &choice.shared);
        let shared = Vec::from_iter(
            strings
                .members()
                .iter()
                .filter(|&&string| choice.shared.contains(string)),
        );
        if !shared.is_empty() {
            let strings = all_of(
                shared.into_iter().map(|&string| names.of(string)),
                MOST_SHARED,
            );
            set = text!(
                "{}  {}",
                set,
                msg!("llk-clash", strings).marked(Mark::Conflict)
            );
        }
        [names.of(*production), set]
    }

    fn strong_page(&self) -> Page<'_> {
        let rows = Rows::new(self.strong_rows.len(), |row| {
            let Row {
                choice,
                alternative,
            } = self.strong_rows[row];
            self.alternative_cells(&self.sets.choices()[choice], alternative)
                .into()
        });
        let columns = vec![
            Column::left(msg!("llk-column-production")),
            Column::left(msg!("llk-column-strings")),
        ];
        Page {
            title: msg!("llk-page-strong", k = self.k().get()),
            table: Table { columns, rows },
            walk: Walk::Rows,
        }
    }

    /// After a clash not all contexts are listed, so there is no column that leads to them.
    fn contexts_page(&self) -> Page<'_> {
        let (names, is_whole) = (self.analysis.names(), self.clash().is_none());
        let rows = Rows::new(self.context_rows.len(), move |row| {
            let Row {
                choice,
                alternative,
            } = self.context_rows[row];
            let (context, mut cells) = (
                &self.contexts()[choice],
                vec![context_name(ContextId::new(choice))],
            );
            let after = (alternative == 0)
                .then(|| cell(&names, &context.choice.after, &Strings::default()));
            cells.push(after.unwrap_or_default());
            cells.extend(self.alternative_cells(&context.choice, alternative));
            let leads_to = context.leads_to[alternative]
                .iter()
                .copied()
                .map(context_name);
            cells.extend(is_whole.then(|| Text::join(leads_to, " ")));
            cells
        });
        let titles = [
            msg!("llk-column-context"),
            msg!("llk-column-after"),
            msg!("llk-column-production"),
            msg!("llk-column-strings"),
        ];
        let columns = titles
            .into_iter()
            .chain(is_whole.then(|| msg!("llk-column-leads-to")))
            .map(Column::left)
            .collect();
        Page {
            title: msg!("llk-page-contexts"),
            table: Table { columns, rows },
            walk: Walk::Rows,
        }
    }

    fn why_first(&self, head: NonterminalId) -> Vec<Reason> {
        let (names, k) = (self.analysis.names(), self.k().get());
        let meaning = match self.sets.first(head).members() {
            [] => msg!(names; "llk-why-unproductive", head),
            _ => msg!(names; "llk-why-first", set = self.set_name("FIRST", head), head, k),
        };
        let sources = names
            .grammar
            .productions_of(head)
            .iter()
            .map(|&production| {
                let strings = self.sets.first_of_body(production);
                msg!(names; "llk-why-body-gives", production, strings)
                    .resting_on(Fact::Production(production))
            });
        listed(meaning, sources)
    }

    fn why_follow(&self, head: NonterminalId) -> Vec<Reason> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        if self.sets.follow(head).members().is_empty() {
            return vec![msg!(names; "llk-why-unused", head).into()];
        }
        let meaning = msg!(
            names; "llk-why-follow", set = self.set_name("FOLLOW", head), head, k = self.k().get()
        );
        let as_start = (head == grammar.start())
            .then(|| msg!(names; "llk-why-start", head, marker = grammar.end_marker()));
        let is_written = |place: &&Item| {
            place.production != ProductionId::START || grammar.has_own_augmentation()
        };
        let places = Vec::from_iter(grammar.uses_of(head).iter().filter(is_written));
        let sources = places.into_iter().map(|&place| {
            let (production, rest) = (place.production, grammar.beyond(place));
            let set = self.set_name("FOLLOW", grammar[production].head);
            let reason = match self.sets.follow_at(grammar, place, &self.budget) {
                Err(stopped) => stopped.into(),
                Ok(strings) if strings.members().is_empty() => {
                    msg!(names; "llk-why-useless-place", production)
                }
                Ok(strings) if rest.is_empty() => {
                    msg!(names; "llk-why-last", production, head, set, strings = &strings)
                }
                Ok(strings) => {
                    msg!(names; "llk-why-followed", production, head, rest, set, strings = &strings)
                }
            };
            reason.resting_on(Fact::Production(production))
        });
        listed(sentences([meaning].into_iter().chain(as_start)), sources)
    }

    /// Whether an alternative is told from the others, and how its strings are made. `after` words
    /// what follows.
    fn why_alternative(&self, choice: &Choice, alternative: usize, after: Text) -> Vec<Reason> {
        let (names, head) = (self.analysis.names(), choice.head);
        let (production, ref strings) = choice.alternatives[alternative];
        let shared = strings
            .members()
            .iter()
            .copied()
            .find(|&string| choice.shared.contains(string));
        let rival = shared.and_then(|string| {
            Some((
                string,
                choice.productions_on(string).find(|&id| id != production)?,
            ))
        });
        let standing = match rival {
            Some((string, other)) => msg!(names; "llk-why-shared", string, other),
            None if strings.members().is_empty() => {
                return vec![msg!(names; "llk-why-useless-place", production).into()];
            }
            None => msg!(names; "llk-why-apart", head),
        };
        let first = say!(
            names,
            "{} = {}",
            self.set_name("FIRST", &*names.grammar[production].body),
            self.sets.first_of_body(production)
        );
        let making = msg!("llk-why-strings", first, after, k = self.k().get());
        vec![sentences([making, standing]).resting_on(Fact::Production(production))]
    }

    fn why_in_context(
        &self,
        Row {
            choice,
            alternative,
        }: Row,
    ) -> Vec<Reason> {
        let (
            names,
            Context {
                choice: made,
                origin,
                ..
            },
        ) = (self.analysis.names(), &self.contexts()[choice]);
        let (context, head, after) = (
            context_name(ContextId::new(choice)),
            made.head,
            names.of(&made.after),
        );
        let mut reasons = self.why_alternative(made, alternative, after.clone());
        let origin = origin.map(|(parent, place)| {
            (
                context_name(parent),
                place.production,
                names.grammar.beyond(place),
            )
        });
        reasons.push(Reason::from(match origin {
            None => msg!(names; "llk-why-first-context", context, head, after),
            Some((parent, production, [])) => {
                msg!(names; "llk-why-context-last", context, head, after, parent, production)
            }
            Some((parent, production, rest)) => {
                msg!(names; "llk-why-context", context, head, after, parent, production, rest)
            }
        }));
        reasons
    }

    fn json_choice(&self, choice: &Choice) -> serde_json::Value {
        let grammar = &self.analysis.grammar;
        let alternatives = choice.alternatives.iter();
        let productions = alternatives.map(
            |(id, strings)| json!({"number": id.index(), "lookaheads": lists(grammar, strings)}),
        );
        json!({
            "nonterminal": grammar.name(choice.head),
            "follow": lists(grammar, &choice.after),
            "productions": Vec::from_iter(productions),
        })
    }
}

fn listed(first: Text, sources: impl ExactSizeIterator<Item = Reason>) -> Vec<Reason> {
    let count = sources.len().saturating_sub(MOST_SOURCES);
    let more = (count > 0).then(|| msg!("items-more", count).into());
    [first.into()]
        .into_iter()
        .chain(sources.take(MOST_SOURCES))
        .chain(more)
        .collect()
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        self.clash().is_none().into()
    }

    fn verdict(&self) -> Text {
        let (names, k) = (self.analysis.names(), self.k().get());
        let outcome = match (self.clash(), self.sets.clash()) {
            (
                Some(Clash {
                    productions: [one, other],
                    string,
                    ..
                }),
                _,
            ) => {
                let context = context_name(ContextId::new(self.contexts().len() - 1));
                msg!(names; "llk-not-member", k, context, one, other, string)
            }
            (
                None,
                Some(Clash {
                    productions: [one, other],
                    string,
                    ..
                }),
            ) => {
                msg!(names; "llk-not-strong", k, one, other, string)
            }
            (None, None) => msg!("llk-strong", k),
        };
        sentences([outcome].into_iter().chain(self.remarks.iter().cloned()))
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let page = |part| match part {
            Part::First => Some(self.sets_page("FIRST", Sets::first)),
            Part::Follow => Some(self.sets_page("FOLLOW", Sets::follow)),
            Part::Strong => Some(self.strong_page()),
            Part::Contexts => self.contexts.is_some().then(|| self.contexts_page()),
        };
        PARTS.into_iter().filter_map(page).collect()
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        match PARTS[at.page] {
            Part::First => self.why_first(NonterminalId::new(at.row)),
            Part::Follow => self.why_follow(NonterminalId::new(at.row)),
            Part::Strong => {
                let Row {
                    choice,
                    alternative,
                } = self.strong_rows[at.row];
                let choice = &self.sets.choices()[choice];
                let after = say!(
                    self.analysis.names(),
                    "{} = {}",
                    self.set_name("FOLLOW", choice.head),
                    &choice.after
                );
                self.why_alternative(choice, alternative, after)
            }
            Part::Contexts => self.why_in_context(self.context_rows[at.row]),
        }
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let grammar = &*self.analysis.grammar;
        let class =
            json!({"member": self.clash().is_none(), "strong": self.sets.clash().is_none()});
        json.field("classes", json!({class_key(self.k()): class}))?;
        for (name, of) in [
            ("first", Sets::first as fn(_, _) -> _),
            ("follow", Sets::follow),
        ] {
            object(json.key(name)?, |json| {
                grammar.nonterminals().try_for_each(|id| {
                    json.field(grammar.name(id), lists(grammar, of(&self.sets, id)))
                })
            })?;
        }
        let mut alternatives = Vec::from_iter(
            self.sets
                .choices()
                .iter()
                .flat_map(|choice| &choice.alternatives),
        );
        alternatives.sort_by_key(|(production, _)| production);
        json.list(
            "lookaheads",
            alternatives
                .into_iter()
                .map(|(_, strings)| lists(grammar, strings)),
        )?;
        json.list(
            "contexts",
            self.contexts()
                .iter()
                .map(|context| self.json_choice(&context.choice)),
        )?;
        let clash = |Clash {
                         productions,
                         string,
                         ..
                     }| {
            json!({
                "productions": productions.map(ProductionId::index),
                "string": names_of(grammar, &string),
            })
        };
        json.field("clash", self.clash().map(clash))?;
        json.field("strong_clash", self.sets.clash().map(clash))
    }

    fn variants(&self) -> Option<Variants> {
        Some(variants(self.k()))
    }
}
