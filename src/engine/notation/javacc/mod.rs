//! JavaCC and JJTree files, as JavaCC's "Grammar" reference describes them.

mod actions;
mod expansion;
mod rules;
mod tokens;

use rustc_hash::FxHashSet;

use super::cursor::{Cursor, is_identifier};
use super::end_token::drop_closing_end_token;
use super::findings::{Expected, FaultKind, NoteKind};
use super::java::tokens::is_in_name;
use super::log::Log;
use super::lower::Part;
use super::reading::Highlight;
use super::{java, start_rule};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Draft, Name, Span};
use tokens::Tokens;

/// A part of an expansion. Which terminal a string is depends on tokens that may be defined later.
enum Unit {
    Part(Part),
    String(Name),
    Token(Name),
    /// Its span has the arguments, and the variable that takes the result.
    Call(Name),
    /// Java in braces.
    Action,
    /// The `t =` before the last terminal, and any `.image` after it.
    Assign {
        target: Span,
        field: Span,
    },
}

struct Production {
    head: Name,
    span: Span,
    /// The type that it returns.
    result: Span,
    /// These two have their brackets.
    parameters: Span,
    declarations: Span,
    units: Vec<(Unit, Span)>,
}

/// `Type name(parameters)`
struct Signature {
    result: Span,
    name: Span,
    parameters: Span,
}

struct Reader<'l, 'a> {
    cursor: Cursor<'l, 'a>,
    tokens: Tokens,
    productions: Vec<Production>,
    java_code: FxHashSet<Name>,
    lookaheads: Vec<Span>,
    /// The Java between `PARSER_BEGIN` and `PARSER_END`.
    class: Span,
}

pub fn read(log: &mut Log) -> Result<Draft, Stopped> {
    let mut reader = Reader {
        cursor: Cursor::new(log),
        tokens: Tokens::default(),
        productions: Vec::new(),
        java_code: FxHashSet::default(),
        lookaheads: Vec::new(),
        class: Span::default(),
    };
    while reader.cursor.peek().is_some() {
        reader
            .cursor
            .log
            .budget
            .check(Limit::Productions, reader.productions.len())?;
        // After a fault in a file made of brackets, whatever follows would be misjudged.
        if reader.item().is_none() {
            return Ok(Draft::default());
        }
    }
    let Reader {
        tokens,
        productions,
        java_code,
        lookaheads,
        class,
        ..
    } = reader;
    if let Some(&first) = lookaheads.first() {
        log.note(first, NoteKind::LookaheadIgnored(lookaheads.len()));
    }
    let mut draft = Draft {
        rules: rules::lower(productions, &tokens, &java_code, log)?,
        ..Draft::default()
    };
    draft.start = start_rule::choose(&draft.rules, &called_by_main(log.at(class)), log);
    drop_closing_end_token(&mut draft.rules, &start_rule::END.into(), log);
    draft.declarations = tokens.declarations(&draft.rules, log)?;
    Ok(draft)
}

impl Reader<'_, '_> {
    fn item(&mut self) -> Option<()> {
        match self.cursor.word(is_in_name) {
            "options" => self.options(),
            "PARSER_BEGIN" => {
                let begin = self.cursor.step();
                if !self.cursor.skip_to("PARSER_END") {
                    self.cursor
                        .log
                        .fault(begin, FaultKind::Unclosed("PARSER_END"));
                    return None;
                }
                self.class = self.cursor.since(begin);
                self.java("(", ")").map(drop)
            }
            "TOKEN_MGR_DECLS" => {
                self.cursor.step();
                self.cursor.expect(":")?;
                self.java("{", "}").map(drop)
            }
            "JAVACODE" => {
                let span = self.signature()?.name;
                let name = self.cursor.log.name(self.cursor.log.at(span));
                self.cursor.log.note(span, NoteKind::JavaCode(name.clone()));
                self.java_code.insert(name);
                self.java("{", "}").map(drop)
            }
            "TOKEN" | "SKIP" | "MORE" | "SPECIAL_TOKEN" => self.token_block(),
            "" if self.cursor.peek() == Some('<') => self.token_block(),
            "" => self
                .cursor
                .eat(";")
                .map(drop)
                .or_else(|| self.cursor.missing(Expected::Production)),
            _ => self.production(),
        }
    }

    /// Skips Java in brackets.
    fn java(&mut self, open: &'static str, close: &'static str) -> Option<Span> {
        if !self.cursor.rest().starts_with(open) {
            return self.cursor.missing(Expected::Sign(open));
        }
        let span = self.cursor.brackets(close)?;
        self.cursor.log.highlight(span, Highlight::Comment);
        Some(span)
    }

    /// Java in braces that may call productions, and so is not highlighted as skipped.
    fn block(&mut self) -> Option<Span> {
        if self.cursor.peek() != Some('{') {
            return self.cursor.missing(Expected::Sign("{"));
        }
        self.cursor.brackets("}")
    }

    fn options(&mut self) -> Option<()> {
        self.cursor.step();
        self.cursor.expect("{")?;
        while self.cursor.eat("}").is_none() {
            self.cursor
                .peek()
                .or_else(|| self.cursor.missing(Expected::Sign("}")))?;
            let option = self.cursor.step();
            let value = self.cursor.eat("=").map(|_| self.cursor.word(is_in_name));
            match (&*self.cursor.log.at(option).to_uppercase(), value) {
                ("IGNORE_CASE", Some("true")) => self.tokens.ignores_case = true,
                ("USER_TOKEN_MANAGER", Some("true")) => self.tokens.are_external = true,
                ("LOOKAHEAD", Some(count)) if count != "1" => self.lookaheads.push(option),
                _ => {}
            }
        }
        Some(())
    }

    /// `Type name(parameters) throws Things #Node`
    fn signature(&mut self) -> Option<Signature> {
        let (first, mut name) = (self.cursor.here(), None);
        while self.cursor.peek() != Some('(') {
            match self.cursor.word(is_in_name).len() {
                0 if self.cursor.peek().is_some_and(|c| "<>[].,?&@*".contains(c)) => {
                    _ = self.cursor.step()
                }
                0 => return self.cursor.missing(Expected::Production),
                length => name = Some(self.cursor.advance(length)),
            }
        }
        let name = name.or_else(|| self.cursor.missing(Expected::Production))?;
        let parameters = self.java("(", ")")?;
        while let Some(c) = self
            .cursor
            .peek()
            .filter(|&c| is_identifier(c) || ".,#($".contains(c))
        {
            _ = if c == '(' {
                self.java("(", ")")?
            } else {
                self.cursor.step()
            };
        }
        Some(Signature {
            result: Span::new(first.start(), name.start()),
            name,
            parameters,
        })
    }

    fn production(&mut self) -> Option<()> {
        let Signature {
            result,
            name: span,
            parameters,
        } = self.signature()?;
        let head = self.cursor.log.name(self.cursor.log.at(span));
        self.cursor.log.highlight(span, Highlight::Nonterminal);
        self.cursor.expect(":")?;
        let declarations = self.block()?;
        let units = self.expansion()?;
        self.productions.push(Production {
            head,
            span: self.cursor.since(span),
            result,
            parameters,
            declarations,
            units,
        });
        Some(())
    }
}

/// The methods that the parser's class calls, if it has a `main`. The start is among them.
fn called_by_main(class: &str) -> FxHashSet<&str> {
    let tokens = java::tokens::split(class);
    let calls = tokens
        .windows(2)
        .filter(|pair| pair[1] == "(")
        .map(|pair| pair[0]);
    calls.skip_while(|&name| name != "main").skip(1).collect()
}
