//! A scanner's output as input: one `(kind,text)` pair a line.

use super::classes::{IDENTIFIER_NAMES, NUMBER_NAMES, is_space};
use super::{ExactLexer, Input, Lexer};
use crate::budget::Budget;
use crate::grammar::{Span, TerminalId};

struct Pair<'a> {
    kind: &'a str,
    text: &'a str,
}

fn pair(line: &str) -> Option<Pair<'_>> {
    let inside = line.strip_prefix(['(', '（'])?.strip_suffix([')', '）'])?.trim();
    // The kind may itself be a comma.
    let (split, comma) = inside.match_indices([',', '，']).find(|&(at, _)| at > 0)?;
    Some(Pair { kind: unquoted(&inside[..split]), text: unquoted(&inside[split + comma.len()..]) })
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let within = |quote| text.strip_prefix(quote)?.strip_suffix(quote).filter(|inner| !inner.is_empty());
    within('"').or_else(|| within('\'')).unwrap_or(text)
}

impl Lexer {
    /// Reads the text as pairs, unless it is not all pairs or could as well be a plain input.
    pub(super) fn scan_pairs(&self, text: &str, budget: &Budget) -> Option<Input> {
        let lines = || text.split(['\n', '\r']).map(|line| line.trim_matches(is_space)).filter(|line| !line.is_empty());
        let (mut count, mut has_sign, mut has_kind) = (0, false, false);
        for line in lines() {
            let Pair { kind, text } = pair(line)?;
            // An exact lexer has no guesses: each kind must be a terminal.
            if self.exact.is_some() && !self.names.contains_key(kind) {
                return None;
            }
            count += 1;
            has_sign |= !text.contains(char::is_alphanumeric);
            has_kind |= self.by_kind(kind).is_some();
        }
        let writes_tuples = ["(", ",", ")"].iter().all(|sign| self.whole(sign).is_some());
        // `(a,b)` may be a sentence. It is pairs only as `spell` writes them, or if the patterns cannot read it.
        let scans = |exact: &ExactLexer| exact.scan(text, budget).is_ok_and(|it| it.strays.is_empty());
        let is_spelled = || lines().filter_map(pair).all(|pair| pair.kind == pair.text);
        if self.exact.as_ref().is_some_and(|exact| !is_spelled() && scans(exact)) {
            return None;
        }
        if !if writes_tuples { count > 1 && has_sign } else { count > 1 || has_kind } {
            return None;
        }

        let span = |part: &str| {
            let start = part.as_ptr() as usize - text.as_ptr() as usize;
            Span::new(start, start + part.len())
        };
        let mut input = Input { from_pairs: true, ..Input::default() };
        for (line, Pair { kind, text }) in lines().filter_map(|line| Some((line, pair(line)?))) {
            match self.by_kind(kind).or_else(|| self.whole(text)) {
                Some(terminal) => input.push(terminal, span(text)),
                None if matches!(text, "$" | "#") && input.terminals.len() + 1 == count => {}
                None => input.push_stray(span(line)),
            }
        }
        input.end = text.trim_end().len();
        Some(input)
    }

    fn by_kind(&self, kind: &str) -> Option<TerminalId> {
        let lower = kind.to_lowercase();
        let class = |names: &[&str], terminal: Option<TerminalId>| terminal.filter(|_| names.contains(&lower.as_str()));
        let named = [kind, &lower, &kind.to_uppercase()].into_iter().find_map(|name| self.names.get(name).copied());
        named.or(class(IDENTIFIER_NAMES, self.identifier)).or(class(NUMBER_NAMES, self.number))
    }

    fn whole(&self, text: &str) -> Option<TerminalId> {
        self.token_at(text, 0).filter(|&(length, _)| length == text.len()).map(|(_, terminal)| terminal)
    }
}
