//! The lines of a program, each of which knows what it does, so that a step of a run can light its
//! line.

use std::ops::Range;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::ll;
use rustc_hash::FxHashMap;

use crate::report::layout::{spaces, to_ascii, width};
use crate::report::names::Names;
use crate::report::text::{Text, text};

/// What a line is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Purpose {
    /// Reading tokens, reporting errors, and comments on those.
    Support,
    /// The lines that open and close a procedure.
    Frame(NonterminalId),
    /// The test of a branch, and the comment with its production.
    Branch(ProductionId),
    /// The call or the match of the symbol after the dot.
    Symbol(Item),
    /// Where a language ends each branch by a `return`.
    ReturnFrom(ProductionId),
    /// Where all branches end together.
    Return(NonterminalId),
    /// The error for a token that no branch takes.
    Otherwise(NonterminalId),
    /// The main program's call of the start symbol.
    Start,
    /// Its test for the end of the input.
    Finish,
}

pub struct Line {
    pub text: Text,
    pub purpose: Purpose,
}

pub struct Listing {
    /// The name of the language in JSON.
    pub key: &'static str,
    pub title: Text,
    /// Pseudo-code has none: it is a document, and not a file for a compiler.
    pub extension: Option<&'static str>,
    pub lines: Vec<Line>,
    /// The lines as a file has them, with our own signs in ASCII.
    pub source: String,
    first_lines: FxHashMap<Purpose, usize>,
    /// Where each procedure begins, then the main program, and then the end.
    starts: Vec<usize>,
}

impl Listing {
    pub fn line_for(&self, purpose: Purpose) -> Option<usize> {
        self.first_lines.get(&purpose).copied()
    }

    /// The lines of the procedure, or of the main program, that has this line.
    pub fn around(&self, line: usize) -> Range<usize> {
        let next = self.starts.partition_point(|&start| start <= line);
        let (start, end) = (self.starts[next - 1], self.starts[next]);
        start
            ..end
                - self.lines[start..end]
                    .iter()
                    .rev()
                    .take_while(|line| line.text.is_empty())
                    .count()
    }
}

/// One production, as a branch.
pub struct Branch {
    pub production: ProductionId,
    /// Its SELECT set, which is not empty.
    pub tokens: Vec<TerminalId>,
    pub body: Vec<(Purpose, Symbol)>,
}

/// What the three languages share while they write.
pub struct Writer<'a> {
    pub names: Names<'a>,
    pub table: &'a ll::Table,
    lines: Vec<Line>,
    starts: Vec<usize>,
}

impl<'a> Writer<'a> {
    /// SELECT sets can make a program grow with the square of its grammar, so it is measured first.
    pub fn new(names: Names<'a>, table: &'a ll::Table, budget: &Budget) -> Result<Self, Stopped> {
        /// About how many words of memory a symbol takes once it is worded, besides its name.
        const ENTRIES_PER_SYMBOL: usize = 40;
        let (grammar, mut symbols, mut entries) = (names.grammar, 0, 0);
        for id in grammar.productions() {
            for symbol in table
                .select(id)
                .iter()
                .map(Symbol::from)
                .chain(grammar[id].body.iter().copied())
            {
                symbols += 1;
                entries += ENTRIES_PER_SYMBOL + grammar.name(symbol).len();
            }
            budget.check(Limit::Output, symbols)?;
            budget.check(Limit::Entries, entries)?;
        }
        Ok(Self {
            names,
            table,
            lines: Vec::new(),
            starts: Vec::new(),
        })
    }

    pub fn line(&mut self, purpose: Purpose, indent: usize, code: impl Into<Text>) {
        self.lines.push(Line {
            text: text!("{}{}", spaces(indent), code.into()),
            purpose,
        });
    }

    /// Lines that hold no text of the user's.
    pub fn support(&mut self, code: &str) {
        code.split('\n')
            .for_each(|line| self.line(Purpose::Support, 0, line.to_owned()));
    }

    /// Begins the next procedure, or the main program.
    pub fn begin_part(&mut self) {
        self.starts.push(self.lines.len());
    }

    /// The branches of a procedure. A production with an empty SELECT set is never taken, and has
    /// none.
    pub fn branches(&self, head: NonterminalId) -> Vec<Branch> {
        let grammar = self.names.grammar;
        let branch = |&production: &ProductionId| {
            let places = (0..).map(|dot| Purpose::Symbol(Item::new(production, dot)));
            let body = places
                .zip(grammar[production].body.iter().copied())
                .collect();
            Branch {
                production,
                tokens: self.table.select(production).iter().collect(),
                body,
            }
        };
        grammar
            .productions_of(head)
            .iter()
            .map(branch)
            .filter(|branch| !branch.tokens.is_empty())
            .collect()
    }

    /// A test of many tokens, over several lines: `opening`, the tokens with `between` them, and
    /// `closing`.
    pub fn test(
        &mut self,
        branch: &Branch,
        indent: usize,
        signs: [&'static str; 3],
        token: impl Fn(TerminalId) -> Text,
    ) {
        const WIDEST: usize = 90;
        let ([opening, between, closing], purpose) = (signs, Purpose::Branch(branch.production));
        let (mut line, mut line_indent) = (Text::from(opening), indent);
        for (index, token) in branch.tokens.iter().map(|&id| token(id)).enumerate() {
            if index > 0 && line_indent + width(&line) + width(&token) > WIDEST {
                line.push(between.trim_end());
                self.line(purpose, line_indent, std::mem::take(&mut line));
                line_indent = indent + opening.len();
            } else if index > 0 {
                line.push(between);
            }
            line.push(token);
        }
        line.push(closing);
        self.line(purpose, line_indent, line);
    }

    pub fn finish(
        mut self,
        key: &'static str,
        title: Text,
        extension: Option<&'static str>,
    ) -> Listing {
        self.begin_part();
        let source = self
            .lines
            .iter()
            .map(|line| format!("{}\n", to_ascii(&line.text)))
            .collect();
        let first_lines = self
            .lines
            .iter()
            .enumerate()
            .rev()
            .map(|(index, line)| (line.purpose, index))
            .collect();
        Listing {
            key,
            title,
            extension,
            lines: self.lines,
            source,
            first_lines,
            starts: self.starts,
        }
    }
}
