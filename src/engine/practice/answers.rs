//! Reading an answer as a student types it. Spaces, order and the spelling of signs do not matter.

use super::marking::{Claim, Examiner, Guess, Question};
use crate::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::lr::{Action, StateId};
use crate::parse::folded;

const EMPTY: &[&str] = &[
    "ε",
    "ϵ",
    "ɛ",
    "Є",
    "€",
    "λ",
    "epsilon",
    "\\epsilon",
    "eps",
    "lambda",
    "%empty",
    "''",
    "\"\"",
    "空",
    "@",
    "e",
    "~",
    "^",
    "&",
];
const ARROWS: &[&str] = &["-->", "->", "→", "::=", "=>", "⇒", "⟶", ":", "="];
const DOTS: &[&str] = &[".", "•", "·", "∙", "⋅"];

/// A part of an answer that is not of the kind asked for. That is a slip, not a mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unreadable {
    /// This is no terminal of the grammar.
    Terminal(String),
    /// This is no production that could stand here, nor the number of one.
    Production(String),
    /// This is no action, or no state.
    Action(String),
    /// This is no production with a dot.
    Item(String),
    /// This item needs lookaheads.
    NoLookahead(String),
    /// This is no move of the parser.
    Move(String),
}

/// The text without white space, and with plain signs.
fn squeezed(text: &str) -> String {
    text.chars().filter(|c| !c.is_whitespace()).map(folded).collect()
}

/// What is left after the longest of the spellings that begins the text.
fn after_any<'a>(text: &'a str, spellings: &[&str]) -> Option<&'a str> {
    spellings.iter().filter_map(|spelling| text.strip_prefix(spelling)).min_by_key(|rest| rest.len())
}

fn number(text: &str) -> Option<usize> {
    text.parse::<u32>().ok().map(|number| number as usize)
}

impl Examiner<'_> {
    /// The columns of a row, each of which is answered on its own line. Other questions have none.
    pub fn blanks(&self, question: Question) -> Vec<Symbol> {
        let actions = self.grammar.lookaheads().map(Symbol::from);
        let gotos = self.grammar.nonterminals().filter(|&id| id != self.grammar.augmented_start()).map(Symbol::from);
        match question {
            Question::LlRow(_) => actions.collect(),
            Question::LrRow(_) => actions.chain(gotos).collect(),
            _ => Vec::new(),
        }
    }

    /// Reads an answer: a set, a move, an item a line, or a line for each of the [`blanks`](Self::blanks).
    pub fn read(&self, question: Question, text: &str) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        match question {
            Question::First(_) | Question::Follow(_) | Question::Select(_) => claims = self.set(text)?,
            Question::LlRow(_) | Question::LrRow(_) => {
                for (column, line) in self.blanks(question).into_iter().zip(text.lines()) {
                    claims.extend(self.cell(question, column, &squeezed(line))?);
                }
            }
            Question::Closure(_) | Question::Goto(..) => {
                for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
                    claims.extend(self.item(line)?);
                }
            }
            Question::LlMove(..) | Question::LrMove(..) => {
                let squeezed = squeezed(text);
                // A shift that names its state claims that too.
                let shift = self.action(&squeezed).filter(|action| matches!(action, Action::Shift(_)));
                let claim = match (question, shift) {
                    (Question::LrMove(_, next), Some(shift)) => Some(Claim::Action(next, shift)),
                    _ => self.guess(question, &squeezed).map(Claim::Move),
                };
                claims.push(claim.ok_or_else(|| Unreadable::Move(text.trim().to_owned()))?);
            }
        }
        Ok(claims)
    }

    /// What is left after a symbol, which may be quoted.
    fn after_symbol<'t>(&self, text: &'t str, symbol: Symbol) -> Option<&'t str> {
        let name = squeezed(self.grammar.word(symbol).name());
        let end = symbol == self.grammar.end_marker().into();
        let quoted = [format!("\"{name}\""), format!("'{name}'")];
        after_any(text, &[&name, &quoted[0], &quoted[1]]).or_else(|| after_any(text, &["#", "$"]).filter(|_| end))
    }

    fn after_symbols<'t>(&self, text: &'t str, symbols: &[Symbol]) -> Option<&'t str> {
        symbols.iter().try_fold(text, |rest, &symbol| self.after_symbol(rest, symbol))
    }

    fn after_head<'t>(&self, text: &'t str, head: NonterminalId) -> Option<&'t str> {
        after_any(self.after_symbol(text, head.into())?, ARROWS)
    }

    /// Terminals with or without separators. A separator that is itself a terminal counts as one
    /// where it does not follow a member directly.
    fn members(&self, text: &str, separators: &[char]) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        for word in text.split_whitespace().map(squeezed) {
            let (mut rest, mut after_member) = (word.as_str(), false);
            while !rest.is_empty() {
                let terminals = self
                    .grammar
                    .lookaheads()
                    .filter_map(|id| Some((Claim::Member(id), self.after_symbol(rest, id.into())?)));
                let empty = after_any(rest, EMPTY).filter(|left| !left.starts_with(char::is_alphanumeric));
                let longest =
                    terminals.chain(empty.map(|left| (Claim::Epsilon, left))).min_by_key(|(_, left)| left.len());
                match (longest, rest.strip_prefix(separators)) {
                    (Some((claim, left)), separated) if !after_member || separated.is_none() => {
                        claims.push(claim);
                        (rest, after_member) = (left, true);
                    }
                    (_, Some(left)) => (rest, after_member) = (left, false),
                    _ => return Err(Unreadable::Terminal(word.trim_matches(separators).to_owned())),
                }
            }
        }
        Ok(claims)
    }

    fn set(&self, text: &str) -> Result<Vec<Claim>, Unreadable> {
        let text = text.trim();
        let inner = text.strip_prefix(['{', '｛']).and_then(|rest| rest.strip_suffix(['}', '｝'])).unwrap_or(text);
        self.members(inner.trim_matches(['∅', 'Ø']), &[',', '、', '{', '}'])
    }

    /// The production of the head that the whole text names: by number, body, or head and body.
    fn production(&self, text: &str, head: Option<NonterminalId>) -> Option<ProductionId> {
        let is_body = |text: &str, id: ProductionId| match &*self.grammar[id].body {
            [] => text.is_empty() || EMPTY.contains(&text),
            body => self.after_symbols(text, body) == Some(""),
        };
        let own = head.map(|head| self.grammar.productions_of(head)).unwrap_or_default();
        // A body that is spelled like ε is that body first.
        let by_body = own
            .iter()
            .copied()
            .filter(|&id| !text.is_empty() && is_body(text, id))
            .max_by_key(|&id| self.grammar[id].body.len());
        let whole =
            |&id: &ProductionId| self.after_head(text, self.grammar[id].head).is_some_and(|body| is_body(body, id));
        let by_rule = self.grammar.productions().filter(whole).max_by_key(|&id| self.grammar[id].body.len());
        by_rule.or(by_body).or_else(|| self.grammar.productions().find(|id| Some(id.index()) == number(text)))
    }

    fn cell(&self, question: Question, column: Symbol, text: &str) -> Result<Vec<Claim>, Unreadable> {
        let entry = |text: &str| match (question, column) {
            (Question::LlRow(row), Symbol::Terminal(id)) => Some(Claim::Entry(id, self.production(text, Some(row))?)),
            (_, Symbol::Terminal(id)) => Some(Claim::Action(id, self.action(text)?)),
            (_, Symbol::Nonterminal(id)) => Some(Claim::Goto(id, self.state(text)?)),
        };
        // An entry may hold a separator, so it is tried whole, and then cut at each kind of them.
        let cut_at = |separator: char| text.split(separator).map(entry).collect::<Option<Vec<_>>>();
        ['\n', '|', '/', ',']
            .into_iter()
            .find_map(cut_at)
            .or_else(|| matches!(text, "" | "-" | "error").then(Vec::new))
            .ok_or_else(|| {
                let fault =
                    if matches!(question, Question::LlRow(_)) { Unreadable::Production } else { Unreadable::Action };
                fault(text.to_owned())
            })
    }

    fn state(&self, text: &str) -> Option<StateId> {
        self.table?.automaton().states().nth(number(text.trim_start_matches(['I', 'g']))?)
    }

    fn action(&self, text: &str) -> Option<Action> {
        let accept = matches!(text.to_lowercase().as_str(), "acc" | "accept" | "接受").then_some(Action::Accept);
        let shift = || Some(Action::Shift(self.state(after_any(text, &["s", "S", "shift", "移进"])?)?));
        let reduce = || Some(Action::Reduce(self.production(after_any(text, &["r", "R", "reduce", "归约"])?, None)?));
        accept.or_else(shift).or_else(reduce)
    }

    fn item(&self, line: &str) -> Result<Vec<Claim>, Unreadable> {
        let whole = squeezed(line);
        let bracketed = whole.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let text = bracketed.unwrap_or(&whole);
        let after_item = |item: Item| {
            let production = &self.grammar[item.production];
            let (before, after) = production.body.split_at(item.dot());
            let rest = self.after_symbols(
                after_any(self.after_symbols(self.after_head(text, production.head)?, before)?, DOTS)?,
                after,
            )?;
            let rest = after_any(rest, EMPTY).filter(|_| production.body.is_empty()).unwrap_or(rest);
            Some((item, if rest.is_empty() { rest } else { rest.strip_prefix(',')? }))
        };
        let items = self
            .grammar
            .all_productions()
            .flat_map(|id| (0..=self.grammar[id].body.len()).map(move |dot| Item::new(id, dot)));
        // Where a comma is a terminal, the longest reading may leave no lookaheads.
        let readings = items
            .filter_map(after_item)
            .min_by_key(|(_, rest)| (rest.is_empty() && self.wants_lookaheads(), rest.len()));
        let (item, rest) = readings.ok_or_else(|| Unreadable::Item(line.to_owned()))?;
        if !self.wants_lookaheads() {
            return Ok(vec![Claim::Item(item, None)]);
        }
        let terminal = |claim| if let Claim::Member(id) = claim { Some::<TerminalId>(id) } else { None };
        let claims: Vec<_> = self
            .members(rest, &['/', ',', '|', '{', '}'])?
            .into_iter()
            .filter_map(terminal)
            .map(|id| Claim::Item(item, Some(id)))
            .collect();
        if claims.is_empty() { Err(Unreadable::NoLookahead(line.to_owned())) } else { Ok(claims) }
    }

    fn guess(&self, question: Question, text: &str) -> Option<Guess> {
        let top = if let Question::LlMove(top, _) = question { top.nonterminal() } else { None };
        let reduction = || self.production(after_any(text, &["r", "R", "reduce", "reduceby", "归约"])?, None);
        if let Some(id) = self.production(text, top).or_else(reduction) {
            return Some(Guess::Apply(id));
        }
        let (Question::LlMove(_, next) | Question::LrMove(_, next)) = question else { return None };
        let advance = after_any(text, &["s", "S", "m", "M", "shift", "Shift", "match", "Match", "移进", "匹配"]);
        match text.to_lowercase().as_str() {
            "a" | "acc" | "accept" | "接受" => Some(Guess::Accept),
            "e" | "err" | "error" | "出错" => Some(Guess::Error),
            _ => advance
                .filter(|&rest| rest.is_empty() || self.after_symbol(rest, next.into()) == Some(""))
                .map(|_| Guess::Advance),
        }
    }
}
