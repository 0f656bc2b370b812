//! Reading an answer as a student types it. Spaces, order and the spelling of signs do not matter.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::empty::{after_empty, after_free_empty};
use super::marking::{Claim, Examiner, Question};
use crate::grammar::{Item, NonterminalId, ProductionId, Symbol};
use crate::lr::{Action, StateId};
use crate::parse::folded;

pub(super) const ARROWS: &[&str] = &["-->", "->", "→", "::=", "=>", "⇒", "⟶", ":", "="];
const DOTS: &[&str] = &[".", "•", "·", "∙", "⋅"];

/// A part of an answer that is not of the kind asked for. Such an answer is not marked.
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
pub(super) fn after_any<'a>(text: &'a str, spellings: &[&str]) -> Option<&'a str> {
    spellings.iter().filter_map(|spelling| text.strip_prefix(spelling)).min_by_key(|rest| rest.len())
}

/// `1`, or `(1)` as textbooks number their productions.
pub(super) fn number(text: &str) -> Option<usize> {
    let digits = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    digits.parse::<u32>().ok().map(|number| number as usize)
}

/// What may be left of a set after its name, as in `FIRST(A) = { a }`. The name of a SELECT set may itself hold `) =`.
fn after_set_name(text: &str) -> impl Iterator<Item = &str> {
    let is_name = |name: String| {
        name.ends_with(')') && ["first(", "follow(", "select(", "predict("].iter().any(|start| name.starts_with(start))
    };
    let signs = text.match_indices(['=', '＝']).filter(move |&(at, _)| is_name(squeezed(&text[..at]).to_lowercase()));
    signs.map(|(at, sign)| &text[at + sign.len()..])
}

/// The parts of `T -> .T*F | .F`. A bar with no dot after it is a terminal, or stands between lookaheads.
fn alternatives(line: &str) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    for part in line.split(['|', '｜']) {
        let has_dot = DOTS.iter().any(|dot| squeezed(part).contains(dot));
        match parts.last_mut() {
            Some(last) if !has_dot => *last = format!("{last}|{part}"),
            _ => parts.push(part.to_owned()),
        }
    }
    parts.retain(|part| !part.trim().is_empty());
    parts
}

type Allowed = BTreeSet<Claim>;

/// The best of the readings that worked, or else the fault of the first.
fn best_or_fault(readings: Vec<Result<Vec<Claim>, Unreadable>>, allowed: &Allowed) -> Result<Vec<Claim>, Unreadable> {
    let fault = readings.iter().find_map(|reading| reading.clone().err());
    match (best(readings.into_iter().flatten(), allowed), fault) {
        (None, Some(fault)) => Err(fault),
        (claims, _) => Ok(claims.unwrap_or_default()),
    }
}

/// The reading with the fewest wrong claims, then with the most right ones, and then the first.
fn best(readings: impl IntoIterator<Item = Vec<Claim>>, allowed: &Allowed) -> Option<Vec<Claim>> {
    readings.into_iter().min_by_key(|claims| {
        let right = claims.iter().filter(|claim| allowed.contains(claim)).count();
        (claims.len() - right, Reverse(right))
    })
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
    /// Where a part can be read in several ways, as `1` may be a body or a number, the best one counts.
    pub fn read(&self, question: Question, text: &str) -> Result<Vec<Claim>, Unreadable> {
        let (allowed, mut claims) = (self.allowed(question), Vec::new());
        match question {
            Question::First(_) | Question::Follow(_) | Question::Select(_) => {
                let readings = after_set_name(text).chain([text]).map(|set| self.set(set, &allowed));
                claims = best_or_fault(readings.collect(), &allowed)?;
            }
            Question::LlRow(_) | Question::LrRow(_) => {
                for (column, line) in self.blanks(question).into_iter().zip(text.lines()) {
                    claims.extend(self.cell(question, column, &squeezed(line), &allowed)?);
                }
            }
            Question::Closure(_) | Question::Goto(..) => {
                for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
                    let readings =
                        vec![self.item(line, &allowed), self.items_of_one_head(line, claims.last(), &allowed)];
                    claims.extend(best_or_fault(readings, &allowed)?);
                }
            }
            Question::LlMove(_, next) | Question::LrMove(_, next) => {
                let readings = self.moves(question, next, &squeezed(text)).into_iter().map(|claim| vec![claim]);
                claims = best(readings, &allowed).ok_or_else(|| Unreadable::Move(text.trim().to_owned()))?;
            }
        }
        Ok(claims)
    }

    /// What is left after a symbol, which may be quoted.
    pub(super) fn after_symbol<'t>(&self, text: &'t str, symbol: Symbol) -> Option<&'t str> {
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

    /// Terminals with or without separators. A separator that is itself a terminal may count as one
    /// where it does not follow a member directly.
    fn members(&self, text: &str, separators: &[char]) -> Result<[Vec<Claim>; 2], Unreadable> {
        Ok([self.split(text, separators, true)?, self.split(text, separators, false)?])
    }

    fn split(&self, text: &str, separators: &[char], lone_ones_count: bool) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        for word in text.split_whitespace().map(squeezed) {
            let (mut rest, mut after_member) = (word.as_str(), false);
            while !rest.is_empty() {
                let terminals = self
                    .grammar
                    .lookaheads()
                    .filter_map(|id| Some((Claim::Member(id), self.after_symbol(rest, id.into())?)));
                let empty = after_empty(rest).filter(|left| !left.starts_with(char::is_alphanumeric));
                let longest =
                    terminals.chain(empty.map(|left| (Claim::Epsilon, left))).min_by_key(|(_, left)| left.len());
                match (longest, rest.strip_prefix(separators)) {
                    (Some((claim, left)), separated) if (lone_ones_count && !after_member) || separated.is_none() => {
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

    fn set(&self, text: &str, allowed: &Allowed) -> Result<Vec<Claim>, Unreadable> {
        let text = text.trim();
        let inner = text.strip_prefix(['{', '｛']).and_then(|rest| rest.strip_suffix(['}', '｝'])).unwrap_or(text);
        let readings = self.members(inner.trim_matches(['∅', 'Ø']), &[',', '、', '{', '}'])?;
        Ok(best(readings, allowed).unwrap_or_default())
    }

    pub(super) fn is_body(&self, text: &str, id: ProductionId) -> bool {
        match &*self.grammar[id].body {
            [] => text.is_empty() || after_empty(text) == Some(""),
            body => self.after_symbols(text, body) == Some(""),
        }
    }

    /// The productions that the whole text may name: by head and body, by a body of `head`, or by number.
    pub(super) fn productions(&self, text: &str, head: Option<NonterminalId>) -> Vec<ProductionId> {
        let whole = |&id: &ProductionId| {
            let rule = text.strip_prefix(&format!("({})", id.index())).unwrap_or(text);
            self.after_head(rule, self.grammar[id].head).is_some_and(|body| self.is_body(body, id))
        };
        let own = head.filter(|_| !text.is_empty()).map(|head| self.grammar.productions_of(head)).unwrap_or_default();
        let mut found: Vec<_> = self
            .grammar
            .productions()
            .filter(whole)
            .chain(own.iter().copied().filter(|&id| self.is_body(text, id)))
            .collect();
        // A terminal that is spelled like ε is only that terminal.
        if found.iter().any(|&id| !self.grammar[id].body.is_empty()) {
            found.retain(|&id| !self.grammar[id].body.is_empty());
        }
        found.extend(self.grammar.productions().find(|id| Some(id.index()) == number(text)));
        found
    }

    fn cell(
        &self,
        question: Question,
        column: Symbol,
        text: &str,
        allowed: &Allowed,
    ) -> Result<Vec<Claim>, Unreadable> {
        let entry = |text: &str| {
            let readings: Vec<Claim> = match (question, column) {
                (Question::LlRow(row), Symbol::Terminal(id)) => {
                    self.productions(text, Some(row)).into_iter().map(|own| Claim::Entry(id, own)).collect()
                }
                (_, Symbol::Terminal(id)) => {
                    self.action(text).map(|action| Claim::Action(id, action)).into_iter().collect()
                }
                (_, Symbol::Nonterminal(id)) => self.state(text).map(|to| Claim::Goto(id, to)).into_iter().collect(),
            };
            best(readings.into_iter().map(|claim| vec![claim]), allowed)
        };
        // An entry may hold a separator, so it is tried whole, and cut at each kind of them.
        let cut_at = |separator: char| Some(text.split(separator).map(entry).collect::<Option<Vec<_>>>()?.concat());
        let readings = ['\n', '|', '/', ',']
            .into_iter()
            .filter_map(cut_at)
            .chain(matches!(text, "" | "-" | "error").then(Vec::new));
        let fault = if matches!(question, Question::LlRow(_)) { Unreadable::Production } else { Unreadable::Action };
        best(readings, allowed).ok_or_else(|| fault(text.to_owned()))
    }

    fn state(&self, text: &str) -> Option<StateId> {
        self.table?.automaton().states().nth(number(text.trim_start_matches(['I', 'g']))?)
    }

    pub(super) fn action(&self, text: &str) -> Option<Action> {
        let accept = matches!(text.to_lowercase().as_str(), "acc" | "accept" | "接受").then_some(Action::Accept);
        let shift = || Some(Action::Shift(self.state(after_any(text, &["s", "S", "shift", "移进"])?)?));
        let reduced = || after_any(text, &["r", "R", "reduce", "reduceby", "归约"]);
        accept.or_else(shift).or_else(|| Some(Action::Reduce(*self.productions(reduced()?, None).first()?)))
    }

    /// Items with bars between them. One that leaves out its head has the head of the item before it.
    fn items_of_one_head(
        &self,
        line: &str,
        before: Option<&Claim>,
        allowed: &Allowed,
    ) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        for part in alternatives(line) {
            let read = self.item(part.trim(), allowed).or_else(|fault| match claims.last().or(before) {
                Some(Claim::Item(item, _)) if !claims.is_empty() || line.starts_with('|') => {
                    let head = self.grammar.name(self.grammar[item.production].head);
                    self.item(&format!("{head} -> {}", part.trim()), allowed)
                }
                _ => Err(fault),
            });
            claims.extend(read?);
        }
        if claims.is_empty() { Err(Unreadable::Item(line.to_owned())) } else { Ok(claims) }
    }

    fn item(&self, line: &str, allowed: &Allowed) -> Result<Vec<Claim>, Unreadable> {
        let inner = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(line);
        let text = squeezed(inner);
        let after_item = |item: Item| {
            let production = &self.grammar[item.production];
            let (before, after) = production.body.split_at(item.dot());
            // An empty body may have its ε on either side of the dot.
            let skip_empty =
                |rest| after_free_empty(self.grammar, rest).filter(|_| production.body.is_empty()).unwrap_or(rest);
            let rest = self.after_symbols(skip_empty(self.after_head(&text, production.head)?), before)?;
            let rest = skip_empty(self.after_symbols(after_any(rest, DOTS)?, after)?);
            Some((item, if rest.is_empty() { rest } else { rest.strip_prefix(',')? }))
        };
        let items = self
            .grammar
            .all_productions()
            .flat_map(|id| (0..=self.grammar[id].body.len()).map(move |dot| Item::new(id, dot)));
        let mut matches: Vec<(Item, &str)> = items.filter_map(after_item).collect();
        matches.sort_by_key(|(_, rest)| rest.len());
        let shortest = matches.first().ok_or_else(|| Unreadable::Item(line.to_owned()))?.1.len();

        let (mut readings, mut fault) = (Vec::new(), Unreadable::NoLookahead(line.to_owned()));
        for (item, rest) in matches {
            let bare = Claim::Item(item, None);
            if if self.wants_lookaheads() { allowed.contains(&bare) } else { rest.len() == shortest } {
                readings.push(vec![bare]);
            } else if self.wants_lookaheads() && !rest.is_empty() {
                // The lookaheads as they were typed, since spaces may set a `/` apart.
                let start = inner
                    .char_indices()
                    .rev()
                    .filter(|(_, c)| !c.is_whitespace())
                    .nth(rest.chars().count() - 1)
                    .map_or(0, |(at, _)| at);
                let with_item =
                    |claim: Claim| if let Claim::Member(id) = claim { Some(Claim::Item(item, Some(id))) } else { None };
                match self.members(&inner[start..], &['/', ',', '|', '{', '}']) {
                    Ok(both) => readings
                        .extend(both.map(|members| members.into_iter().filter_map(with_item).collect::<Vec<_>>())),
                    Err(unreadable) => fault = unreadable,
                }
            }
        }
        best(readings.into_iter().filter(|claims| !claims.is_empty()), allowed).ok_or(fault)
    }
}
