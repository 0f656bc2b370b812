//! A grammar in the native notation, such that it reads back with no guess.

use std::borrow::Cow;
use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::chars::{is_line_end, is_space, is_zero_width};
use super::native::{END_MARKER, ENDED_TAILS, OFTEN_ALONE, is_doubtful_alone, is_plain_head, is_plain_word};
use super::{Options, action, read};
use crate::budget::{Budget, Limit};
use crate::grammar::{Assoc, Draft, Grammar, Rule, Word};

/// The grammar as text, with its start, order, precedence, patterns and actions.
pub fn print(grammar: &Grammar) -> String {
    print_with(grammar, "ε")
}

/// As [`print`](fn@print), but with `epsilon` for ε. The grammar's own names stay as they are.
pub fn print_ascii(grammar: &Grammar) -> String {
    print_with(grammar, "epsilon")
}

/// Which terminals are quoted, besides those that could never be read bare.
#[derive(Clone, Copy, PartialEq)]
enum Quoting {
    Least,
    /// Those that may be taken for ε, an end marker or the end of a rule.
    Doubtful,
    All,
}

/// The reader alone knows what it would guess, so it is asked: the plainest text that it takes with
/// no guess wins, and the last form leaves it nothing to guess.
fn print_with(grammar: &Grammar, epsilon: &str) -> String {
    let draft = grammar.to_draft();
    let heads: FxHashSet<&str> = draft.rules.iter().map(|rule| &*rule.head).collect();
    let epsilon = if heads.contains(epsilon) { "''" } else { epsilon };
    let alone = often_alone(&draft);
    let names_start = grammar.name(grammar.start()) != &*draft.rules[0].head;
    let start = names_start.then(|| grammar.name(grammar.start()));
    let printed = |quoting, directive| {
        Printer { draft: &draft, start, heads: &heads, alone: &alone, epsilon, quoting }.all(directive)
    };
    [(Quoting::Least, false), (Quoting::Doubtful, false), (Quoting::Least, true), (Quoting::Doubtful, true)]
        .into_iter()
        .map(|(quoting, directive)| printed(quoting, directive))
        .find(|text| reads_back(text, &draft))
        .unwrap_or_else(|| printed(Quoting::All, true))
}

/// The names that are whole alternatives so often, or end so many recursions, that they may be taken for ε.
fn often_alone(draft: &Draft) -> FxHashSet<&str> {
    let recurs = |rule: &&Rule| rule.body.last().is_some_and(|last| *last.name() == rule.head);
    let tails: FxHashSet<&str> = draft.rules.iter().filter(recurs).map(|rule| &*rule.head).collect();
    let mut counts: FxHashMap<&str, (usize, usize)> = FxHashMap::default();
    for rule in draft.rules.iter().filter(|rule| rule.body.len() == 1) {
        let (all, ended) = counts.entry(rule.body[0].name()).or_default();
        *all += 1;
        *ended += usize::from(tails.contains(&*rule.head));
    }
    counts
        .into_iter()
        .filter(|&(_, (all, ended))| all >= OFTEN_ALONE || ended >= ENDED_TAILS)
        .map(|(name, _)| name)
        .collect()
}

fn reads_back(text: &str, draft: &Draft) -> bool {
    let budget = Limit::ALL.iter().fold(Budget::default(), |budget, &limit| budget.with(limit, usize::MAX));
    let Ok(reading) = read(text, &Options::default(), &budget) else { return false };
    let again = reading.grammar.to_draft();
    let same = |(a, b): (&Rule, &Rule)| a.head == b.head && a.body == b.body && a.prec == b.prec;
    !reading.notes.iter().any(|note| note.kind.is_guess())
        && again.start == draft.start
        && again.is_start_closed == draft.is_start_closed
        && again.declarations.levels == draft.declarations.levels
        && again.declarations.patterns.len() == draft.declarations.patterns.len()
        && again.rules.len() == draft.rules.len()
        && again.rules.iter().zip(&draft.rules).all(same)
}

struct Printer<'a> {
    draft: &'a Draft,
    /// The start symbol, if a reader would take another.
    start: Option<&'a str>,
    heads: &'a FxHashSet<&'a str>,
    alone: &'a FxHashSet<&'a str>,
    epsilon: &'a str,
    quoting: Quoting,
}

impl Printer<'_> {
    fn all(&self, directive: bool) -> String {
        let mut out = String::from(if directive { "%notation spaced\n" } else { "" });
        self.declarations(&mut out);
        for rules in self.draft.rules.chunk_by(|a, b| a.head == b.head) {
            self.rules(rules, &mut out);
        }
        out
    }

    fn declarations(&self, out: &mut String) {
        let declarations = &self.draft.declarations;
        if let Some(start) = self.start {
            _ = writeln!(out, "%start {}", self.nonterminal(start));
        }
        for pattern in &declarations.patterns {
            _ = writeln!(out, "%token {} /{}/", self.terminal(&pattern.name, false), slashed(&pattern.regex));
        }
        for skip in &declarations.skips {
            _ = writeln!(out, "%skip /{}/", slashed(skip));
        }
        for level in &declarations.levels {
            *out += match level.assoc {
                Assoc::Left => "%left",
                Assoc::Right => "%right",
                Assoc::Nonassoc => "%nonassoc",
                Assoc::Unspecified => "%precedence",
            };
            level.names.iter().for_each(|name| _ = write!(out, " {}", self.terminal(name, false)));
            out.push('\n');
        }
    }

    /// One line if it is short and has no action; else a line for each alternative.
    fn rules(&self, rules: &[Rule], out: &mut String) {
        const LINE: usize = 78;
        let head = self.nonterminal(&rules[0].head);
        let bodies: Vec<String> = rules.iter().map(|rule| self.body(rule)).collect();
        let has_actions = rules.iter().any(|rule| rule.formula.is_some());
        let widest = bodies.iter().map(|body| width(body)).filter(|&width| width < LINE / 2).max().unwrap_or(0);
        let are_short = bodies.iter().all(|body| width(body) <= 3);
        let fits = bodies.iter().map(|body| width(body) + 3).sum::<usize>() + width(&head) < LINE;
        let indent = (width(&head) + 2).min(LINE / 2);
        let mut column = 0;
        for (index, (rule, body)) in rules.iter().zip(&bodies).enumerate() {
            if index == 0 {
                _ = write!(out, "{head} -> ");
            } else if has_actions || !(fits || are_short && indent + column + 6 < LINE) {
                _ = write!(out, "\n{:indent$}| ", "");
                column = 0;
            } else {
                *out += " | ";
            }
            *out += body;
            column += width(body) + 3;
            if let Some(formula) = &rule.formula {
                _ = write!(out, "{:gap$}{}", "", action::write(formula), gap = widest.saturating_sub(width(body)) + 2);
            }
        }
        out.push('\n');
    }

    fn body(&self, rule: &Rule) -> String {
        let mut words: Vec<Cow<str>> = Vec::with_capacity(rule.body.len());
        for (index, word) in rule.body.iter().enumerate() {
            words.push(match word {
                Word::Nonterminal(name) => self.nonterminal(name),
                Word::Terminal(name) => {
                    let ends = index + 1 == rule.body.len() && name.ends_with(['.', ';', ',', '$'])
                        || name.ends_with('#')
                        || &**name == END_MARKER;
                    self.terminal(
                        name,
                        ends || rule.body.len() == 1 && (is_doubtful_alone(name) || self.alone.contains(&**name)),
                    )
                }
            });
        }
        if words.is_empty() {
            words.push(self.epsilon.into());
        }
        if self.draft.is_start_closed && rule.head == self.draft.rules[0].head {
            words.push(END_MARKER.into());
        }
        if let Some(name) = &rule.prec {
            words.extend(["%prec".into(), self.terminal(name, name.ends_with(['.', ';', ',']))]);
        }
        words.join(" ")
    }

    fn terminal<'n>(&self, name: &'n str, is_doubtful: bool) -> Cow<'n, str> {
        let wanted = self.quoting == Quoting::All || self.quoting == Quoting::Doubtful && is_doubtful;
        if wanted || self.heads.contains(name) || !is_plain_word(name) { quoted(name, '"').into() } else { name.into() }
    }

    fn nonterminal<'n>(&self, name: &'n str) -> Cow<'n, str> {
        if self.quoting != Quoting::All && is_plain_head(name) { name.into() } else { quoted(name, '`').into() }
    }
}

/// Columns on a terminal, near enough to line up bars.
fn width(text: &str) -> usize {
    text.chars().map(|c| if c >= '\u{2e80}' { 2 } else { 1 }).sum()
}

fn is_unprintable(c: char) -> bool {
    c.is_control() || is_line_end(c) || is_zero_width(c)
}

fn quoted(name: &str, quote: char) -> String {
    let mut out = String::from(quote);
    let mut chars = name.chars().peekable();
    while let Some(c) = chars.next() {
        // `"\" ` is a backslash, and `" a "` may be two terminals with a symbol between them.
        let misleads = out.len() == 1 && chars.peek().is_some_and(|&next| is_space(c) || c == quote && is_space(next));
        _ = match c {
            '\n' | '\r' | '\t' => write!(out, "{}", c.escape_default()),
            _ if misleads || is_unprintable(c) => write!(out, "{}", c.escape_unicode()),
            _ if c == quote || c == '\\' => write!(out, "\\{c}"),
            _ => out.write_char(c),
        };
    }
    // `""` is ε, so the name with no characters needs a spelling of its own.
    out + if name.is_empty() { "\\u{}" } else { "" } + quote.encode_utf8(&mut [0; 4])
}

/// A pattern as it stands between slashes.
fn slashed(regex: &str) -> String {
    let mut out = String::new();
    let mut escaped = false;
    for c in regex.chars() {
        let backslash = if escaped { "" } else { "\\" };
        _ = match c {
            '/' => write!(out, "{backslash}/"),
            _ if is_unprintable(c) => write!(out, "{backslash}x{{{:X}}}", c as u32),
            _ => out.write_char(c),
        };
        escaped = c == '\\' && !escaped;
    }
    if out.is_empty() { "(?:)".into() } else { out }
}
