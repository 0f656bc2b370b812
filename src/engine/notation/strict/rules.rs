//! Lines to rules. A line begins a rule, continues the one above, or is a fault.

use super::directives;
use super::tokens::{Gap, Kind, Line, Token, is_one_word, span_of, text_of};
use crate::grammar::{Name, Span};
use crate::notation::findings::FaultKind;
use crate::notation::log::{Log, between};

/// A rule as it stands in the text, with all its alternatives.
#[derive(Clone)]
pub struct WrittenRule {
    pub head: Token,
    pub arrow: Token,
    pub body: Vec<Token>,
    /// From the head to the end of the last line.
    pub span: Span,
}

impl WrittenRule {
    /// The body, cut at every bar.
    pub fn alternatives(&self) -> impl Iterator<Item = &[Token]> + Clone {
        self.body.split(Token::is_bar)
    }
}

/// A line that has an arrow, in its three parts.
#[derive(Clone, Copy)]
pub struct Parts<'t> {
    pub head: &'t [Token],
    pub arrow: &'t [Token],
    pub body: &'t [Token],
}

impl Parts<'_> {
    /// Whether the arrow is `:`, `=` or the like, which are often terminals or punctuation.
    pub fn has_weak_arrow(&self) -> bool {
        matches!(&*text_of(self.arrow), ":" | "=" | ":=" | "::")
            // The `=>` of `op=>` is `=` and a body.
            || self.body.is_empty() && self.arrow[0].is("=>") && self.arrow[0].is_glued()
    }
}

/// How many tokens make the arrow that begins these.
pub fn arrow_length(tokens: &[Token]) -> Option<usize> {
    let spells = |arrow: &&str| {
        arrow.len() <= tokens.len()
            && tokens
                .iter()
                .enumerate()
                .take(arrow.len())
                .all(|(at, it)| it.is(&arrow[at..=at]))
    };
    let is_glued = |arrow: &&str| spells(arrow) && is_one_word(&tokens[..arrow.len()]);
    match tokens {
        [first, ..] if first.kind == Kind::Arrow => Some(1),
        [colon, arrow, ..] if colon.is(":") && arrow.kind == Kind::Arrow && arrow.is_glued() => {
            Some(2)
        }
        // Text from a PDF may have spaces within a long arrow.
        _ => (["::=", "->", "-->"].into_iter().find(spells))
            .or_else(|| [":=", "::", ":", "="].into_iter().find(is_glued))
            .map(str::len),
    }
}

/// The parts of a line. Before an arrow such as `->`, the head may be empty or several words.
pub fn parts(tokens: &[Token]) -> Option<Parts<'_>> {
    let split = |at: usize| {
        let (arrow, body) = tokens[at..].split_at(arrow_length(&tokens[at..])?);
        Some(Parts {
            head: &tokens[..at],
            arrow,
            body,
        })
    };
    let ends_name = |&at: &usize| {
        let goes_on = tokens[at].is_glued()
            && (tokens[at].kind == Kind::Word || tokens[at].is_one_of("-.$@"));
        !goes_on || arrow_length(&tokens[at..]).is_some()
    };
    let after_name = (1..tokens.len())
        .find(ends_name)
        .filter(|_| tokens[0].is_name());
    after_name.and_then(split).or_else(|| {
        let at = tokens
            .iter()
            .position(|token| matches!(token.kind, Kind::Arrow | Kind::Bar | Kind::OpenQuote))?;
        split(at)
    })
}

/// The parts of a line whose head is one word.
pub fn rule_on(line: &Line) -> Option<Parts<'_>> {
    parts(&line.tokens).filter(|parts| is_one_word(parts.head))
}

/// Makes one line of a head and the arrow under it, as yacc's users write them.
pub fn join_lone_heads(lines: Vec<Line>) -> Vec<Line> {
    let mut joined: Vec<Line> = Vec::with_capacity(lines.len());
    for mut line in lines {
        let is_head = |above: &Line| {
            let is_rule = parts(&above.tokens).is_some() || above.has(Kind::Bar);
            !is_rule
                && above.indent <= line.indent
                && above.first().is_name()
                && is_one_word(&above.tokens)
        };
        match joined.last_mut() {
            Some(above)
                if arrow_length(&line.tokens).is_some()
                    && is_head(above)
                    && !line.last().is("=") =>
            {
                line.tokens[0].gap = Gap::Space;
                above.tokens.append(&mut line.tokens);
            }
            _ => joined.push(line),
        }
    }
    joined
}

pub fn rules(lines: Vec<Line>, log: &mut Log) -> Vec<WrittenRule> {
    let mut rules: Vec<WrittenRule> = Vec::new();
    // The least indentation of a head so far.
    let mut margin: Option<usize> = None;
    for line in lines {
        let above = rules.last_mut();
        let continues = above
            .as_ref()
            .zip(margin)
            .is_some_and(|(above, margin)| continues(above, &line, margin));
        let parts = parts(&line.tokens).filter(|parts| {
            let has_same_arrow = above
                .as_ref()
                .is_some_and(|above| above.arrow.text == text_of(parts.arrow));
            let is_sure = is_one_word(parts.head) && (!parts.has_weak_arrow() || has_same_arrow);
            !parts.head.is_empty() && (is_sure || !continues)
        });
        match (directives::name_on(&line), parts, above) {
            (Some(name), ..) => log.fault(
                span_of(&line.tokens[..2]),
                FaultKind::UnknownDirective(name.clone()),
            ),
            (_, Some(parts), above) => {
                let rule = begin(parts, above.map(|above| &above.arrow), log);
                margin = Some(margin.map_or(line.indent, |least| least.min(line.indent)));
                rules.push(rule);
            }
            (_, _, Some(above)) if continues => {
                above.span = between(above.span, line.span());
                above.body.extend(line.tokens);
            }
            // Above the first rule, one fault says enough.
            (_, _, None) if !log.faults.is_empty() => {}
            _ => no_rule(&line, log),
        }
    }
    rules
}

fn continues(above: &WrittenRule, line: &Line, margin: usize) -> bool {
    line.indent > margin
        || line.first().is_bar()
        || above.body.last().is_some_and(Token::is_bar) && !line.follows_blank
        || matches!(line.tokens.as_slice(), [ending] if ending.is_one_of(";."))
}

fn begin(parts: Parts, arrow_above: Option<&Token>, log: &mut Log) -> WrittenRule {
    let head = Token::merged(
        parts.head,
        if parts.head.len() == 1 {
            parts.head[0].kind
        } else {
            Kind::Word
        },
    );
    let is_sequence = parts.head.iter().any(|token| token.kind == Kind::Angled)
        && parts.head.iter().filter(|token| token.is_name()).count() > 1;
    if !is_one_word(parts.head) || is_sequence {
        log.fault(head.span, FaultKind::LongHead);
    } else if parts.head[0].kind == Kind::Quoted {
        log.fault(head.span, FaultKind::TerminalHead(head.text.clone()));
    } else if head.is_bare() && head.text.ends_with(',') {
        log.fault(head.span, FaultKind::HeadIsNoName(head.text.clone()));
    }
    let mut arrow = Token::merged(parts.arrow, Kind::Arrow);
    let mut body = parts.body.to_vec();
    let span = between(head.span, body.last().unwrap_or(&arrow).span);
    // Under `op=<`, the line `op=>` has the same arrow and the body `>`.
    if let Some(above) =
        arrow_above.filter(|_| arrow.is_glued() && arrow.text.len() == arrow.span.range().len())
        && let Some(rest @ (">" | "=" | "=>")) = arrow.text.strip_prefix(&*above.text)
    {
        let cut = arrow.span.end() - rest.len();
        let sign = Token {
            kind: Kind::Sign,
            text: rest.into(),
            gap: Gap::None,
            span: Span::new(cut, arrow.span.end()),
        };
        body.insert(0, sign);
        arrow = Token {
            text: above.text.clone(),
            span: Span::new(arrow.span.start(), cut),
            ..arrow
        };
    }
    WrittenRule {
        head,
        arrow,
        body,
        span,
    }
}

fn no_rule(line: &Line, log: &mut Log) {
    let words = line
        .tokens
        .iter()
        .take(4)
        .take_while(|token| token.is_name())
        .count();
    let has_arrow = arrow_length(&line.tokens[words..])
        .is_some_and(|length| words + length < line.tokens.len());
    match line.first().kind {
        Kind::Arrow | Kind::Bar => log.fault(line.span(), FaultKind::NoHead),
        _ if words > 1 && has_arrow => {
            log.fault(span_of(&line.tokens[..words]), FaultKind::LongHead)
        }
        _ => log.fault(line.span(), FaultKind::NoArrow(first_word(line))),
    }
}

/// The name that a line begins with, whole even where it has a hyphen.
fn first_word(line: &Line) -> Name {
    let is_in_name = |(at, token): &(usize, &Token)| {
        *at == 0 || token.is_glued() && (token.is_name() || token.is("-"))
    };
    text_of(
        &line.tokens[..line
            .tokens
            .iter()
            .enumerate()
            .take_while(is_in_name)
            .count()],
    )
}
