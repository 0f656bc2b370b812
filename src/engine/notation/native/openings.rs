//! Which lines begin a rule. `:` and `=` also stand in titles and bodies, so the whole text decides.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::heads::{self, Opening, is_nameable, is_number, is_one_word};
use super::layout::is_ruler;
use super::scan::{Kind, Line, Token};
use super::span_of;
use crate::notation::NoteKind;
use crate::notation::log::Log;

/// One for each line.
type Openings = Vec<Option<Opening>>;

/// yacc's style puts a head on a line of its own, and the colon on the next.
pub fn join_lone_heads(lines: Vec<Line>, source: &str) -> Vec<Line> {
    let mut joined: Vec<Line> = Vec::with_capacity(lines.len());
    for line in lines {
        let has_arrow = line.tokens[0].kind == Kind::Arrow || heads::weak_arrow(&line.tokens).is_some();
        let is_lone_head = |above: &&mut Line| {
            let word = &above.tokens[heads::numbering(&above.tokens, source)..];
            (above.indent < line.indent || above.indent <= 1)
                && word.first().is_some_and(is_nameable)
                && is_one_word(word)
                && word.iter().all(|token| is_nameable(token) || token.is('-'))
        };
        match joined.last_mut().filter(|_| has_arrow && !is_ruler(&line.tokens)).filter(is_lone_head) {
            Some(above) => above.tokens.extend(line.tokens),
            None => joined.push(line),
        }
    }
    joined
}

pub fn openings(lines: &[Line], log: &mut Log) -> Openings {
    let source = log.text;
    let has = |wanted: fn(&[Token]) -> bool| lines.iter().any(|line| line.tokens.windows(2).any(wanted));
    let spaced_names = has(|pair| pair[0].kind == Kind::Quoted && pair[1].is(','))
        || has(|pair| pair[0].is(',') && pair[1].kind == Kind::Quoted);
    let strong: Openings = lines.iter().map(|line| heads::strong(&line.tokens, source)).collect();
    let weak: Openings = lines.iter().map(|line| heads::weak(&line.tokens, source, spaced_names)).collect();
    let only_weak = strong.iter().zip(&weak).filter(|(strong, weak)| strong.is_none() && weak.is_some()).count();
    // `e : e -> id` is a label and a rule only if few lines make do with the colon.
    let is_plain = |(line, opening): (&Line, &Option<Opening>)| {
        opening.as_ref().is_some_and(|opening| !opening.is_labelled && is_one_word(&line.tokens[opening.head.clone()]))
    };
    let text = Text { lines, source, mentioned: mentioned(lines, &strong, &weak, only_weak > 0, source) };
    if lines.iter().zip(&strong).any(is_plain) || strong.iter().flatten().count() > only_weak {
        return text.with_strong_arrows(strong, weak);
    }
    let columns = (only_weak * 4 < lines.len()).then(|| text.with_odd_arrows().or_else(|| text.in_columns())).flatten();
    let first = columns.iter().flatten().zip(lines).find_map(|(opening, line)| Some((opening.as_ref()?, line)));
    match first.map(|(opening, line)| (&line.tokens[opening.head.end..opening.body], line)) {
        Some((&[Token { kind: Kind::Sign(sign), span, .. }], _)) => log.note(span, NoteKind::SignIsArrow(sign)),
        Some((_, line)) => log.note(span_of(&line.tokens), NoteKind::NoArrows),
        None => {}
    }
    columns.unwrap_or_else(|| text.with_weak_arrows(weak))
}

/// The names that stand after an arrow, or in a line that has none.
fn mentioned<'a>(
    lines: &[Line],
    strong: &Openings,
    weak: &Openings,
    is_needed: bool,
    source: &'a str,
) -> FxHashSet<Cow<'a, str>> {
    let mut names = FxHashSet::default();
    for (index, line) in lines.iter().enumerate().filter(|_| is_needed) {
        let body = strong[index].as_ref().or(weak[index].as_ref()).map_or(0, |opening| opening.body);
        names.extend(line.tokens[body..].iter().filter(|token| is_nameable(token)).map(|token| token.text(source)));
    }
    names
}

struct Text<'a> {
    lines: &'a [Line],
    source: &'a str,
    mentioned: FxHashSet<Cow<'a, str>>,
}

impl Text<'_> {
    fn margin(&self, openings: &Openings) -> usize {
        let rules = self.lines.iter().zip(openings).filter(|(_, opening)| opening.is_some());
        rules.map(|(line, _)| line.indent).min().unwrap_or(0)
    }

    fn is_name(&self, token: &Token) -> bool {
        is_nameable(token) && !is_number(token, self.source)
    }

    /// Whether a head is a symbol of the grammar, and not a word such as `Input`.
    fn is_symbol(&self, line: &Line, opening: &Opening) -> bool {
        let name = line.tokens[opening.head.start].text(self.source);
        name.starts_with('<')
            || self.mentioned.contains(&name) && (name.len() > 1 || name.starts_with(char::is_uppercase))
    }

    fn with_strong_arrows(&self, mut strong: Openings, weak: Openings) -> Openings {
        let margin = self.margin(&strong);
        let first = strong.iter().position(Option::is_some).unwrap_or(0);
        let last = strong.iter().rposition(Option::is_some).unwrap_or(0);
        // After a count of the rules, what follows them is an input, such as `id = id`.
        let is_counted = first > 0 && self.lines[first - 1].tokens.iter().all(|token| is_number(token, self.source));
        for (index, (line, opening)) in self.lines.iter().zip(weak).enumerate() {
            let is_rule = |opening: &Opening| {
                let body = &line.tokens[opening.body..];
                let is_within = first < index && index < last && !body.is_empty();
                // `N = { S, A }`
                let is_set = body.first().is_some_and(|token| token.is('{'));
                let is_long_arrow = opening.body - opening.head.end > 1;
                is_within || !is_set && !is_counted && (is_long_arrow || index > last && self.is_symbol(line, opening))
            };
            if strong[index].is_none() && line.indent <= margin {
                strong[index] = opening.filter(is_rule);
            }
        }
        strong
    }

    fn with_weak_arrows(&self, mut weak: Openings) -> Openings {
        // A first line such as `Grammar:` is a title, unless a body hangs under it.
        if let Some(first) = weak.iter().position(Option::is_some) {
            let (line, is_rule_next) = (&self.lines[first], weak.get(first + 1).is_some_and(Option::is_some));
            weak[first]
                .take_if(|opening| is_rule_next && opening.body == line.tokens.len() && !self.is_symbol(line, opening));
        }
        let margin = self.margin(&weak);
        let sign = |line: &Line, opening: &Opening| line.tokens[opening.body - 1].kind;
        let usual = self.lines.iter().zip(&weak).find_map(|(line, opening)| Some(sign(line, opening.as_ref()?)));
        for (line, opening) in self.lines.iter().zip(&mut weak) {
            opening.take_if(|opening| Some(sign(line, opening)) != usual && line.indent > margin);
        }
        // `===` and `:-` are arrows where every rule has them.
        for _ in 0..3 {
            let next = |(line, opening): (&Line, &Option<Opening>)| {
                Some(line.tokens.get(opening.as_ref()?.body).filter(|next| next.is_glued()).map(|next| next.kind))
            };
            let signs: Vec<Option<Kind>> = self.lines.iter().zip(&weak).filter_map(next).collect();
            if signs.len() > 1
                && matches!(signs[0], Some(Kind::Sign('=' | '-' | ':')))
                && signs.iter().all(|&sign| sign == signs[0])
            {
                weak.iter_mut().flatten().for_each(|opening| opening.body += 1);
            }
        }
        weak
    }

    /// Some lab programs take a sign of their own for the arrow, as in `S~aB`. It follows every head.
    fn with_odd_arrows(&self) -> Option<Openings> {
        let first =
            self.lines.iter().position(|line| !line.tokens.iter().all(|token| is_number(token, self.source)))?;
        let rules = &self.lines[first..];
        let sign = "~,>-#@".chars().find(|&sign| {
            rules
                .iter()
                .all(|line| matches!(&line.tokens[..], [head, arrow, ..] if self.is_name(head) && arrow.is(sign)))
        })?;
        // `a,b,c` is a list, and not a rule.
        let are_lists = rules.iter().all(|line| line.tokens[2..].iter().any(|token| token.is(sign)));
        let bodies: Vec<&str> = rules.iter().map(|line| &self.source[span_of(&line.tokens[1..]).range()]).collect();
        let is_used =
            |line: &&Line| bodies.iter().take(100).any(|body| body.contains(&self.source[line.tokens[0].span.range()]));
        let opening = |index| (index >= first).then_some(Opening { head: 0..1, body: 2, is_labelled: false });
        (rules.len() >= 3 && !are_lists && rules.iter().take(20).filter(is_used).count() * 2 >= rules.len().min(20))
            .then(|| (0..self.lines.len()).map(opening).collect())
    }

    /// Many lab programs read a head and then its body, with no arrow. Such a text is told from
    /// prose by this: nearly every head stands in some body.
    fn in_columns(&self) -> Option<Openings> {
        let words = |line: &Line| -> Vec<&str> {
            line.tokens.chunk_by(|_, next| next.is_glued()).map(|word| &self.source[span_of(word).range()]).collect()
        };
        let lines: Vec<Vec<&str>> = self.lines.iter().map(words).collect();
        let mut first =
            self.lines.iter().take_while(|line| line.tokens.iter().all(|token| is_number(token, self.source))).count();
        let heads: FxHashSet<&str> = lines[first..].iter().map(|words| words[0]).collect();
        // A list of the nonterminals, and one of the terminals.
        let is_list = |words: &Vec<&str>| {
            words.len() > 4 && words.len() + 1 >= heads.len() && words.iter().all(|word| heads.contains(word))
        };
        first += 2 * usize::from(lines.get(first).is_some_and(is_list));
        let rules = lines.get(first..)?;
        let heads: FxHashSet<&str> = rules.iter().map(|words| words[0]).collect();
        let mut used: FxHashSet<&str> = FxHashSet::default();
        for word in rules.iter().flat_map(|words| &words[1..]) {
            let capitals = word.matches(|c: char| c.is_ascii_uppercase());
            used.extend(capitals.chain([*word]).filter(|name| heads.contains(name)));
        }
        let angled =
            self.lines[first..].iter().flat_map(|line| &line.tokens[1..]).filter(|token| token.kind == Kind::Angled);
        used.extend(angled.map(|token| &self.source[token.span.range()]).filter(|name| heads.contains(name)));
        let opening = |(index, line): (usize, &Line)| {
            let length = 1 + line.tokens[1..].iter().take_while(|token| token.is_glued()).count();
            (index >= first).then_some(Opening { head: 0..length, body: length, is_labelled: false })
        };
        let are_rules = self.lines[first..].iter().all(|line| self.is_name(&line.tokens[0]));
        (are_rules && rules.len() >= 3 && used.len() * 5 >= (heads.len() - 1).max(1) * 4)
            .then(|| self.lines.iter().enumerate().map(opening).collect())
    }
}
