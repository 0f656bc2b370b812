//! A grammar as text that the strict core reads back as the same grammar.

use std::borrow::Cow;
use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::action;
use super::chars::{fold_word, is_line_end, is_name, is_space, is_zero_width};
use super::strict::assemble::END_MARKER;
use super::strict::spellings::{has_arrow, is_epsilon_alone};
use crate::grammar::{Assoc, Draft, Rule, Scanning, Word};

pub fn write(draft: &Draft, epsilon: &str) -> String {
    let heads: FxHashSet<&str> = draft.rules.iter().map(|rule| &*rule.head).collect();
    let epsilon = if heads.contains(epsilon) {
        "''"
    } else {
        epsilon
    };
    let start = draft
        .start
        .as_deref()
        .filter(|&start| start != &*draft.rules[0].head);
    Writer {
        draft,
        start,
        heads: &heads,
        epsilon,
    }
    .all()
}

struct Writer<'a> {
    draft: &'a Draft,
    /// The start symbol, if a reader would take another.
    start: Option<&'a str>,
    heads: &'a FxHashSet<&'a str>,
    epsilon: &'a str,
}

impl Writer<'_> {
    fn all(&self) -> String {
        let mut out = String::new();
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
        if declarations.scanning != Scanning::Lenient {
            *out += "%lexer exact\n";
        }
        for rule in declarations.lexical_rules() {
            _ = match rule.name {
                Some(name) => writeln!(
                    out,
                    "%token {} /{}/",
                    self.terminal(name),
                    slashed(rule.regex)
                ),
                None => writeln!(out, "%skip /{}/", slashed(rule.regex)),
            };
        }
        if !declarations.has_default_precedence() {
            *out += "%no-default-prec\n";
        }
        for level in &declarations.levels {
            *out += match level.assoc {
                Assoc::Left => "%left",
                Assoc::Right => "%right",
                Assoc::Nonassoc => "%nonassoc",
                Assoc::Unspecified => "%precedence",
            };
            level
                .names
                .iter()
                .for_each(|name| _ = write!(out, " {}", self.terminal(name)));
            out.push('\n');
        }
    }

    /// One line if it is short and has no action; else a line for each alternative.
    fn rules(&self, rules: &[Rule], out: &mut String) {
        const LINE: usize = 78;
        let head = self.nonterminal(&rules[0].head);
        let bodies: Vec<String> = rules.iter().map(|rule| self.body(rule)).collect();
        let has_actions = rules.iter().any(|rule| rule.formula.is_some());
        let widest = bodies
            .iter()
            .map(|body| width(body))
            .filter(|&width| width < LINE / 2)
            .max()
            .unwrap_or(0);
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
                _ = write!(
                    out,
                    "{:gap$}{}",
                    "",
                    action::write(formula),
                    gap = widest.saturating_sub(width(body)) + 2
                );
            }
        }
        out.push('\n');
    }

    fn body<'r>(&'r self, rule: &'r Rule) -> String {
        let spell = |word: &'r Word| match word {
            Word::Nonterminal(name) => self.nonterminal(name),
            Word::Terminal(name) => self.terminal(name),
        };
        let mut words: Vec<Cow<str>> = rule.body.iter().map(spell).collect();
        if words.is_empty() {
            words.push(self.epsilon.into());
        }
        if self.draft.is_start_closed && rule.head == self.draft.rules[0].head {
            words.push(END_MARKER.into());
        }
        if let Some(name) = &rule.prec {
            words.extend(["%prec".into(), self.terminal(name)]);
        }
        words.join(" ")
    }

    fn terminal<'n>(&self, name: &'n str) -> Cow<'n, str> {
        if is_plain_word(name) && !self.heads.contains(name) {
            name.into()
        } else {
            quoted(name, '"').into()
        }
    }

    fn nonterminal<'n>(&self, name: &'n str) -> Cow<'n, str> {
        if is_plain_head(name) {
            name.into()
        } else {
            quoted(name, '`').into()
        }
    }
}

/// Whether a terminal reads as itself without quotes, between spaces.
fn is_plain_word(name: &str) -> bool {
    let stem = name.trim_end_matches('\'');
    let is_odd = |c: char| {
        is_space(c) || is_line_end(c) || c.is_control() || matches!(c, '"' | '\'' | '`' | '|')
    };
    let has_part = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    name == "||"
        || !stem.is_empty()
            && (stem == name || stem.ends_with(is_name))
            && fold_word(name) == name
            && !stem.contains(is_odd)
            && !has_part(&["//", "/*", "(*", "$$", "\\mid"])
            && !has_arrow(name)
            && !(name.starts_with(['%', '\\']) && name.len() > 1)
            && !(name.contains('<') && name.contains(is_name) && !is_plain_head(name))
            && !is_epsilon_alone(name)
            && name != END_MARKER
}

/// Whether a nonterminal reads as itself without ticks, on either side of an arrow.
fn is_plain_head(name: &str) -> bool {
    let stem = name.trim_end_matches('\'');
    let is_inner = |c: char| is_name(c) || matches!(c, '-' | '\'' | '.');
    let is_word = |word: &str| {
        word.starts_with(is_name) && word.ends_with(is_name) && word.chars().all(is_inner)
    };
    let is_well_formed = match stem
        .strip_prefix('<')
        .and_then(|rest| rest.strip_suffix('>'))
    {
        Some(inner) => inner
            .split(' ')
            .all(|word| is_word(word.trim_end_matches('\''))),
        None => is_word(stem) && !stem.starts_with(char::is_numeric) && !stem.contains(".."),
    };
    is_well_formed
        && fold_word(name) == name
        && !["-'", ".'", "'-", "'."]
            .iter()
            .any(|pair| name.contains(pair))
}

/// Columns on a terminal, near enough to line up bars.
fn width(text: &str) -> usize {
    text.chars()
        .map(|c| if c >= '\u{2e80}' { 2 } else { 1 })
        .sum()
}

fn is_unprintable(c: char) -> bool {
    c.is_control() || is_line_end(c) || is_zero_width(c)
}

fn quoted(name: &str, quote: char) -> String {
    let mut out = String::from(quote);
    let mut chars = name.chars().peekable();
    while let Some(c) = chars.next() {
        // `"\" ` is a backslash, and `" a "` may be two terminals with a symbol between them.
        let misleads = out.len() == 1
            && chars
                .peek()
                .is_some_and(|&next| is_space(c) || c == quote && is_space(next));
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
