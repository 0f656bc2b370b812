//! The driver of the native reader. It takes a text through the stages of the strict core, and
//! between them it asks the guesses. Only the driver changes the text, and it records each change,
//! so no guess is silent.
//!
//! ```text
//! directives -> text -> lines -> rules -> symbols -> Draft
//! ```

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::edits::Changes;
use super::findings::{FaultKind, NoteKind};
use super::guess::{Guess, GuessName};
use super::guesses::GUESSES;
use super::guesses::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, Text};
use super::log::Log;
use super::reading::{Highlight, Notation};
use super::strict::directives::{self, Declared, GuessLine, name_on};
use super::strict::rules::{self, WrittenRule};
use super::strict::scan::{Scan, scan};
use super::strict::symbols::{SymbolReader, heads_of};
use super::strict::tokens::Line;
use super::strict::{assemble, tokens::Kind};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Draft, Name};

/// A text that calls for each guess, in the order in which the guesses are tried.
pub fn guess_examples() -> impl Iterator<Item = (GuessName, &'static str)> {
    GUESSES
        .iter()
        .map(|guesser| (guesser.name, guesser.example))
}

/// The notation is `forced` if that is given, else that of a `%notation` line, else the `hint`.
pub fn read(
    log: &mut Log,
    forced: Option<Notation>,
    hint: Option<Notation>,
) -> Result<(Draft, Notation), Stopped> {
    let scanned = scan(log.text, &[]);
    let mut driver = Driver::new(&scanned, forced, hint, log);
    let (text, scanned) = driver.text(scanned)?;
    let lines = driver.lines(scanned)?;
    let rules = driver.rules(lines, &text)?;
    let symbols = driver.symbols(rules, &text)?;
    driver.finish(symbols)
}

#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Forced,
    Forbidden,
}

struct Driver<'l, 'a> {
    log: &'l mut Log<'a>,
    declared: Declared,
    /// What `%guess` lines say of single guesses, and of all others.
    settings: FxHashMap<GuessName, Setting>,
    other_guesses: Option<Setting>,
    /// The terminals that a lab layout lists.
    listed_terminals: Option<FxHashSet<Name>>,
    /// The notation in use, declared or guessed.
    notation: Notation,
}

impl<'l, 'a> Driver<'l, 'a> {
    /// Reads `%notation` and `%guess` early, since the first guesses depend on them. The stage
    /// `lines` reads all directives again, and reports their faults.
    fn new(
        scanned: &Scan,
        forced: Option<Notation>,
        hint: Option<Notation>,
        log: &'l mut Log<'a>,
    ) -> Self {
        let mut lines: Vec<Line> = scanned
            .lines
            .iter()
            .filter(|line| name_on(line).is_some())
            .cloned()
            .collect();
        let declared = directives::take(&mut lines, &mut Log::new(log.text, log.budget, None));
        let notation = forced
            .or(declared.notation)
            .or(hint.filter(|&hint| hint == Notation::Ebnf));
        let (mut settings, mut other_guesses) = (FxHashMap::default(), None);
        for line in declared.guess_lines {
            let ((key, span), setting) = match line {
                GuessLine::On(mention) => (mention, Setting::Forced),
                GuessLine::Off(mention) => (mention, Setting::Forbidden),
                GuessLine::None => {
                    other_guesses = Some(Setting::Forbidden);
                    continue;
                }
            };
            match key.parse::<GuessName>() {
                // The app writes the author's answers at the top, so the first line is the newest.
                Ok(name) => _ = settings.entry(name).or_insert(setting),
                Err(_) => log.fault(span, FaultKind::UnknownGuess(key)),
            }
        }
        let declared = Declared {
            notation,
            ..Declared::default()
        };
        Self {
            log,
            declared,
            settings,
            other_guesses,
            listed_terminals: None,
            notation: notation.unwrap_or(Notation::Spaced),
        }
    }

    fn text(&mut self, mut scanned: Scan) -> Result<(Cow<'a, str>, Scan), Stopped> {
        let mut text = Cow::Borrowed(self.log.text);
        let mut plain_slashes = Vec::new();
        for guesser in GUESSES {
            let (Proposer::Text(propose), true) = (guesser.propose, self.is_tried(guesser)?) else {
                continue;
            };
            let changes = self.decide(
                guesser,
                propose(&Text {
                    text: &text,
                    scan: &scanned,
                }),
            );
            if !changes.is_empty() {
                changes.apply_to_text(text.to_mut(), &mut plain_slashes);
                scanned = scan(&text, &plain_slashes);
            }
        }
        Ok((text, scanned))
    }

    fn lines(
        &mut self,
        Scan {
            mut lines,
            comments,
            faults,
        }: Scan,
    ) -> Result<Vec<Line>, Stopped> {
        comments
            .into_iter()
            .for_each(|comment| self.log.highlight(comment, Highlight::Comment));
        self.log.faults.extend(faults);
        self.declared = Declared {
            notation: self.declared.notation,
            ..directives::take(&mut lines, self.log)
        };
        let mut lines = rules::join_lone_heads(lines);
        for guesser in GUESSES {
            let (Proposer::Lines(propose), true) = (guesser.propose, self.is_tried(guesser)?)
            else {
                continue;
            };
            lines = self.decide(guesser, propose(&lines)).apply_to_lines(lines);
        }
        Ok(lines)
    }

    fn rules(&mut self, lines: Vec<Line>, source: &str) -> Result<Vec<WrittenRule>, Stopped> {
        let rules = rules::rules(lines, self.log);
        self.log.budget.check(Limit::Productions, rules.len())?;
        self.guess_in_bodies(rules, source, |propose| {
            if let Proposer::Rules(propose) = propose {
                Some(propose)
            } else {
                None
            }
        })
    }

    fn symbols(
        &mut self,
        mut rules: Vec<WrittenRule>,
        source: &str,
    ) -> Result<Vec<WrittenRule>, Stopped> {
        let heads = heads_of(&rules);
        let reader = SymbolReader::new(source, &heads, &self.declared);
        for rule in &mut rules {
            rule.body = reader.read(&rule.body, self.notation, &mut self.log.faults);
        }
        self.guess_in_bodies(rules, source, |propose| {
            if let Proposer::Symbols(propose) = propose {
                Some(propose)
            } else {
                None
            }
        })
    }

    fn guess_in_bodies(
        &mut self,
        mut rules: Vec<WrittenRule>,
        source: &str,
        of_this_stage: impl Fn(Proposer) -> Option<fn(&Rules) -> Vec<Proposal>>,
    ) -> Result<Vec<WrittenRule>, Stopped> {
        let mut heads = heads_of(&rules);
        for guesser in GUESSES {
            let (Some(propose), true) = (of_this_stage(guesser.propose), self.is_tried(guesser)?)
            else {
                continue;
            };
            let (declared, listed_terminals, budget) = (
                &self.declared,
                self.listed_terminals.as_ref(),
                self.log.budget,
            );
            let is_ebnf = self.notation == Notation::Ebnf;
            let proposals = propose(&Rules {
                source,
                rules: &rules,
                heads: &heads,
                declared,
                listed_terminals,
                is_ebnf,
                budget,
            });
            let count = rules.len();
            self.decide(guesser, proposals).apply_to_rules(&mut rules);
            if rules.len() < count {
                heads = heads_of(&rules);
            }
        }
        Ok(rules)
    }

    fn finish(self, rules: Vec<WrittenRule>) -> Result<(Draft, Notation), Stopped> {
        if let Some(listed_terminals) = self
            .listed_terminals
            .filter(|listed_terminals| listed_terminals.len() > 1)
        {
            let heads = heads_of(&rules);
            let mut words = rules
                .iter()
                .flat_map(|rule| &rule.body)
                .filter(|it| it.kind == Kind::Word && it.is_name());
            if let Some(word) = words
                .find(|word| !heads.contains(&word.text) && !listed_terminals.contains(&word.text))
            {
                self.log
                    .note(word.span, NoteKind::Unlisted(word.text.clone()));
            }
        }
        let is_split = |guess: &Guess| {
            guess.is_applied
                && matches!(guess.name, GuessName::SplitSigns | GuessName::SplitLetters)
        };
        let is_compact = self.notation == Notation::Spaced && self.log.guesses.iter().any(is_split);
        let draft = assemble::draft(rules, self.declared, self.log)?;
        Ok((
            draft,
            if is_compact {
                Notation::Compact
            } else {
                self.notation
            },
        ))
    }

    fn is_tried(&self, guesser: &Guesser) -> Result<bool, Stopped> {
        self.log.budget.go_on()?;
        let declared = self.declared.notation;
        Ok(
            match (
                self.settings
                    .get(&guesser.name)
                    .copied()
                    .or(self.other_guesses),
                guesser.scope,
            ) {
                (Some(setting), _) => setting == Setting::Forced,
                (None, Scope::Any) => true,
                (None, Scope::NotSpaced) => declared != Some(Notation::Spaced),
                (None, Scope::Undeclared) => declared.is_none(),
                (None, Scope::UndeclaredOrEbnf) => matches!(declared, None | Some(Notation::Ebnf)),
                (None, Scope::Ebnf) => self.notation == Notation::Ebnf,
            },
        )
    }

    /// Records each proposal as a guess, and gives the changes of those that are applied.
    fn decide(&mut self, guesser: &Guesser, proposals: Vec<Proposal>) -> Changes {
        let (name, mut changes) = (guesser.name, Changes::default());
        let is_forced = self.settings.get(&name) == Some(&Setting::Forced);
        for Proposal {
            span,
            subject,
            confidence,
            edits,
            accept_by,
            refuse_by,
        } in proposals
        {
            let confidence = if is_forced {
                Confidence::Routine
            } else {
                confidence
            };
            let (is_applied, is_doubtful) = (
                confidence > Confidence::Unlikely,
                confidence < Confidence::Routine,
            );
            let accept_by = accept_by.unwrap_or_else(|| format!("%guess {} on", name.key()));
            let refuse_by = refuse_by.unwrap_or_else(|| format!("%guess {} off", name.key()));
            let (confirm, instead) = if is_applied {
                (accept_by, refuse_by)
            } else {
                (refuse_by, accept_by)
            };
            self.log.guess(Guess {
                name,
                span,
                subject,
                is_applied,
                is_doubtful,
                instead: vec![instead],
                confirm,
            });
            for edit in edits.into_iter().filter(|_| is_applied) {
                self.apply(edit, &mut changes);
            }
        }
        changes
    }

    fn apply(&mut self, edit: Edit, changes: &mut Changes) {
        match edit {
            Edit::Skip(span) => {
                self.log.highlight(span, Highlight::Comment);
                changes.replacements.push((span, Vec::new()));
            }
            Edit::Replace(span, tokens) => changes.replacements.push((span, tokens)),
            Edit::BreakLine(span) => changes.line_breaks.push(span),
            Edit::KeepSlashes(offset) => changes.plain_slashes.push(offset),
            Edit::Start(start) => _ = self.declared.start.get_or_insert(start),
            Edit::ListTerminals(terminals) => {
                self.declared.tokens.extend(terminals.iter().cloned());
                self.listed_terminals
                    .get_or_insert_default()
                    .extend(terminals);
            }
            Edit::Pattern(pattern) => {
                self.declared.tokens.insert(pattern.name.clone());
                self.declared.declarations.patterns.push(pattern);
            }
            Edit::Input(span) => self.log.input = Some(self.log.at(span).to_owned()),
            Edit::ReadAsEbnf => self.notation = Notation::Ebnf,
            Edit::Warn(span, kind) => self.log.note(span, kind),
            Edit::Refuse(span, kind) => self.log.fault(span, kind),
        }
    }
}
