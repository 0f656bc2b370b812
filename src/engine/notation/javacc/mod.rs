//! JavaCC and JJTree files, as JavaCC's "Grammar" reference describes them.

mod expansion;
mod tokens;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cursor::{Cursor, is_identifier};
use super::end_token::drop_end_token;
use super::findings::{Expected, FaultKind, NoteKind};
use super::log::{Log, between};
use super::lower::{Lowerer, Part};
use super::reading::{Highlight, Lowering};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Draft, Name, Rule, Span, Word};
use tokens::Tokens;

/// A part of an expansion. Which terminal a string is depends on tokens that may be defined later.
enum Unit {
    Part(Part),
    String(Name),
    Token(Name),
    Call(Name),
}

struct Production {
    head: Name,
    span: Span,
    units: Vec<(Unit, Span)>,
}

struct Reader<'l, 'a> {
    cursor: Cursor<'l, 'a>,
    tokens: Tokens,
    productions: Vec<Production>,
    java_code: FxHashSet<Name>,
    lookaheads: Vec<Span>,
}

fn is_in_name(c: char) -> bool {
    is_identifier(c) || c == '$'
}

pub fn read(log: &mut Log) -> Result<Draft, Stopped> {
    let mut reader = Reader {
        cursor: Cursor::new(log),
        tokens: Tokens::default(),
        productions: Vec::new(),
        java_code: FxHashSet::default(),
        lookaheads: Vec::new(),
    };
    while reader.cursor.peek().is_some() {
        reader.cursor.log.budget.check(Limit::Productions, reader.productions.len())?;
        // After a fault in a file made of brackets, whatever follows would be misjudged.
        if reader.item().is_none() {
            return Ok(Draft::default());
        }
    }
    let Reader { tokens, productions, java_code, lookaheads, .. } = reader;
    if let Some(&first) = lookaheads.first() {
        log.note(first, NoteKind::LookaheadIgnored(lookaheads.len()));
    }
    let mut draft = Draft { rules: lower(productions, &tokens, &java_code, log)?, ..Draft::default() };
    draft.start = start(&draft.rules, log);
    drop_end_token(&mut draft.rules, &tokens::END.into(), log);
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
                    self.cursor.log.fault(begin, FaultKind::Unclosed("PARSER_END"));
                    return None;
                }
                self.java("(", ")")
            }
            "TOKEN_MGR_DECLS" => {
                self.cursor.step();
                self.cursor.expect(":")?;
                self.java("{", "}")
            }
            "JAVACODE" => {
                let (name, span) = self.signature()?;
                self.cursor.log.note(span, NoteKind::JavaCode(name.clone()));
                self.java_code.insert(name);
                self.java("{", "}")
            }
            "TOKEN" | "SKIP" | "MORE" | "SPECIAL_TOKEN" => self.token_block(),
            "" if self.cursor.peek() == Some('<') => self.token_block(),
            "" => self.cursor.eat(";").map(drop).or_else(|| self.cursor.missing(Expected::Production)),
            _ => self.production(),
        }
    }

    /// Skips Java in brackets.
    fn java(&mut self, open: &'static str, close: &'static str) -> Option<()> {
        if !self.cursor.rest().starts_with(open) {
            return self.cursor.missing(Expected::Sign(open));
        }
        let span = self.cursor.brackets(close)?;
        self.cursor.log.paint(span, Highlight::Comment);
        Some(())
    }

    fn options(&mut self) -> Option<()> {
        self.cursor.step();
        self.cursor.expect("{")?;
        while self.cursor.eat("}").is_none() {
            self.cursor.peek().or_else(|| self.cursor.missing(Expected::Sign("}")))?;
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

    /// `Type name(parameters) throws Things #Node`, of which only the name counts.
    fn signature(&mut self) -> Option<(Name, Span)> {
        let mut name = None;
        while self.cursor.peek() != Some('(') {
            match self.cursor.word(is_in_name).len() {
                0 if self.cursor.peek().is_some_and(|c| "<>[].,?&@*".contains(c)) => _ = self.cursor.step(),
                0 => return self.cursor.missing(Expected::Production),
                length => name = Some(self.cursor.advance(length)),
            }
        }
        let name = name.or_else(|| self.cursor.missing(Expected::Production))?;
        self.java("(", ")")?;
        while let Some(c) = self.cursor.peek().filter(|&c| is_identifier(c) || ".,#($".contains(c)) {
            if c == '(' { self.java("(", ")")? } else { _ = self.cursor.step() }
        }
        Some((self.cursor.log.name(self.cursor.log.at(name)), name))
    }

    fn production(&mut self) -> Option<()> {
        let (head, span) = self.signature()?;
        self.cursor.log.paint(span, Highlight::Nonterminal);
        self.cursor.expect(":")?;
        self.java("{", "}")?;
        let units = self.expansion()?;
        self.productions.push(Production { head, span: self.cursor.since(span), units });
        Some(())
    }
}

fn lower(
    productions: Vec<Production>,
    tokens: &Tokens,
    java_code: &FxHashSet<Name>,
    log: &mut Log,
) -> Result<Vec<Rule>, Stopped> {
    let mut heads: FxHashMap<Name, usize> = FxHashMap::default();
    productions.iter().for_each(|production| *heads.entry(production.head.clone()).or_default() += 1);
    let mut lowerer = Lowerer::new(heads.keys().chain(tokens.names()).cloned().collect(), log.budget);
    let mut rules = Vec::new();
    for Production { head, span, units } in productions {
        let mut parts = Vec::with_capacity(units.len());
        for (unit, span) in units {
            let word = match unit {
                Unit::Part(part) => {
                    parts.push((part, span));
                    continue;
                }
                Unit::String(text) => Word::Terminal(tokens.of_string(text)),
                Unit::Call(name) if heads.contains_key(&name) => Word::Nonterminal(name),
                Unit::Call(name) | Unit::Token(name) => {
                    if !java_code.contains(&name) && !tokens.is_defined(&name) && !tokens.are_external {
                        log.fault(span, FaultKind::Undefined(name.clone()));
                    }
                    Word::Terminal(name)
                }
            };
            log.paint_word(span, &word);
            parts.push((Part::Word(word), span));
        }
        let first = rules.len();
        let mut depth = 0;
        let is_boundary = |(part, _): &(Part, Span)| {
            depth += i32::from(matches!(part, Part::Open)) - i32::from(matches!(part, Part::Close(_)));
            depth == 0 && matches!(part, Part::Bar)
        };
        for alternative in parts.split(is_boundary) {
            let span =
                alternative.first().zip(alternative.last()).map_or(span, |(first, last)| between(first.1, last.1));
            let bodies = lowerer.lower(&head, alternative, alternative.len() == parts.len() && heads[&head] == 1)?;
            rules.extend(bodies.into_iter().map(|body| Rule { span: Some(span), ..Rule::new(head.clone(), body) }));
            log.budget.check(Limit::Productions, rules.len())?;
        }
        rules.extend(lowerer.take_helpers());
        if parts.iter().any(|(part, _)| matches!(part, Part::Open)) {
            log.lowerings.push(Lowering { span, rules: rules[first..].to_vec() });
        }
    }
    Ok(rules)
}

/// Java code picks the start. It is taken to be a production that no other uses, best one with `<EOF>`.
fn start(rules: &[Rule], log: &mut Log) -> Option<Name> {
    let calls = rules.iter().flat_map(|rule| rule.body.iter().filter(|word| *word.name() != rule.head));
    let used: FxHashSet<&Name> = calls.filter(|word| matches!(word, Word::Nonterminal(_))).map(Word::name).collect();
    let mut unused = rules.iter().filter(|rule| !used.contains(&rule.head));
    let ends_input = |rule: &&Rule| rule.body.last() == Some(&Word::Terminal(tokens::END.into()));
    let start = unused.clone().find(ends_input).or_else(|| unused.next())?;
    if start.head != rules[0].head && log.forced_start.is_none() {
        log.note(start.span.unwrap_or_default(), NoteKind::Start(start.head.clone()));
    }
    Some(start.head.clone())
}
