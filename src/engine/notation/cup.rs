//! CUP files: their rules, `precedence` lines and `start with`. Java and labels are skipped.

use rustc_hash::FxHashSet;

use super::cursor::{Cursor, blank, is_identifier};
use super::findings::{Expected, FaultKind, NoteKind};
use super::log::{Log, between};
use super::reading::Highlight;
use crate::budget::{Limit, Stopped};
use crate::grammar::{Assoc, Draft, Level, Name, Rule, Span, Word};

pub fn read(log: &mut Log) -> Result<Draft, Stopped> {
    let mut reader = Reader {
        cursor: Cursor::new(log),
        draft: Draft::default(),
        uses: Vec::new(),
    };
    while reader.cursor.peek().is_some() && reader.statement().is_some() {
        reader
            .cursor
            .log
            .budget
            .check(Limit::Productions, reader.draft.rules.len())?;
    }
    // Which names are nonterminals is known only now.
    let Reader {
        mut draft, uses, ..
    } = reader;
    let heads: FxHashSet<Name> = draft.rules.iter().map(|rule| rule.head.clone()).collect();
    for (word, span) in draft
        .rules
        .iter_mut()
        .flat_map(|rule| &mut rule.body)
        .zip(uses)
    {
        if heads.contains(word.name()) {
            *word = Word::Nonterminal(word.name().clone());
        }
        log.highlight_word(span, word);
    }
    Ok(draft)
}

struct Reader<'l, 'a> {
    cursor: Cursor<'l, 'a>,
    draft: Draft,
    /// Where each symbol of each body stands.
    uses: Vec<Span>,
}

impl Reader<'_, '_> {
    fn name(&mut self) -> Option<(Name, Span)> {
        match self.cursor.word(|c| is_identifier(c) || c == '$') {
            "" => self.cursor.missing(Expected::Symbol),
            word => Some((self.cursor.log.name(word), self.cursor.advance(word.len()))),
        }
    }

    fn begins_rule(&self) -> bool {
        let rest = &self.cursor.rest()[self.cursor.word(is_identifier).len()..];
        rest[blank(rest)..].starts_with("::=")
    }

    /// Reads a rule or a declaration, or skips one word or block of anything else.
    fn statement(&mut self) -> Option<()> {
        match self.cursor.word(is_identifier) {
            _ if self.begins_rule() => return self.rule(),
            "precedence" => {
                self.cursor.step();
                let assoc = match &*self.name()?.0 {
                    "left" => Assoc::Left,
                    "right" => Assoc::Right,
                    _ => Assoc::Nonassoc,
                };
                let mut names = vec![self.name()?.0];
                while self.cursor.eat(",").is_some() {
                    names.push(self.name()?.0);
                }
                self.draft.declarations.levels.push(Level { assoc, names });
            }
            "start"
                if self.cursor.rest()["start".len()..]
                    .trim_start()
                    .starts_with("with") =>
            {
                self.cursor.step();
                self.cursor.step();
                let (start, span) = self.name()?;
                (self.draft.start, self.cursor.log.start_span) = (Some(start), Some(span));
            }
            _ if self.cursor.rest().starts_with("{:") => _ = self.java()?,
            _ => _ = self.cursor.step(),
        }
        Some(())
    }

    fn java(&mut self) -> Option<Span> {
        let open = self.cursor.advance(2);
        if !self.cursor.skip_to(":}") {
            self.cursor.log.fault(open, FaultKind::Unclosed(":}"));
            return None;
        }
        Some(open)
    }

    fn rule(&mut self) -> Option<()> {
        let (head, span) = self.name()?;
        self.cursor.log.highlight(span, Highlight::Nonterminal);
        let mut opener = self.cursor.expect("::=");
        while let Some(mut span) = opener {
            let (mut rule, first) = (Rule::new(head.clone(), Vec::new()), self.cursor.here());
            while self.cursor.peek().is_some_and(|c| !matches!(c, '|' | ';')) && !self.begins_rule()
            {
                if self.cursor.rest().starts_with("{:") {
                    let action = self.java()?;
                    self.cursor.log.note_once(action, NoteKind::SemanticActions);
                } else if self.cursor.eat("%prec").is_some() {
                    rule.prec = Some(self.name()?.0);
                } else if self.cursor.eat(":").is_some() {
                    let (_, label) = self.name()?;
                    self.cursor.log.highlight(label, Highlight::Comment);
                } else {
                    let (name, place) = self.name()?;
                    rule.body.push(Word::Terminal(name));
                    self.uses.push(place);
                    span = between(first, place);
                }
            }
            self.draft.rules.push(Rule {
                span: Some(span),
                ..rule
            });
            opener = self.cursor.eat("|");
        }
        Some(())
    }
}
