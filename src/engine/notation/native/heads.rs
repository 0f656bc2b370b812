//! Where a line has its numbering, its head and its arrow.

use std::ops::Range;

use super::tokens::{Gap, Kind, Line, Token};

/// The parts of a line that may begin a rule, as indices of its tokens.
#[derive(Clone, Debug)]
pub struct Opening {
    pub head: Range<usize>,
    /// The first token of the body.
    pub body: usize,
    /// Whether a label with a colon, as in `P: S -> a`, stands before the head.
    pub is_labelled: bool,
}

pub fn is_number(token: &Token, source: &str) -> bool {
    token.kind == Kind::Name && source[token.span.range()].chars().all(char::is_numeric)
}

pub fn is_count(line: &Line, source: &str) -> bool {
    line.tokens.iter().all(|token| is_number(token, source))
}

pub fn is_nameable(token: &Token) -> bool {
    matches!(token.kind, Kind::Name | Kind::Angled | Kind::Ticked)
}

pub fn is_one_word(tokens: &[Token]) -> bool {
    tokens.split_first().is_some_and(|(_, others)| others.iter().all(Token::is_glued))
}

/// How many tokens of numbering and bullets begin a line.
pub fn numbering(tokens: &[Token], source: &str) -> usize {
    let is_decoration = |at: usize| match (tokens[at].kind, tokens.get(at + 1)) {
        (Kind::Sign(sign), _) => "()[].:、-*+>•·●○◦▪■□◆◇►➢‣【】\u{f0b7}\u{f0a7}\u{f06e}\u{f0d8}".contains(sign),
        _ if is_number(&tokens[at], source) => true,
        // `(a)` and `R1.`
        (Kind::Name, Some(next)) if source[tokens[at].span.range()].len() <= 3 => {
            next.is(')') && at <= 1 || next.is('.') && tokens.get(at + 2).is_some_and(|after| !after.is_glued())
        }
        _ => false,
    };
    (0..tokens.len()).take_while(|&at| is_decoration(at)).count()
}

/// The opening of a line with an arrow such as `->`. Its head may be empty, or several words.
pub fn strong(tokens: &[Token], source: &str) -> Option<Opening> {
    let arrow = tokens.iter().position(|token| matches!(token.kind, Kind::Arrow | Kind::Bar | Kind::OpenQuote))?;
    if tokens[arrow].kind != Kind::Arrow {
        return None;
    }
    // Some write `S :-> a`.
    let end = arrow - usize::from(arrow > 1 && tokens[arrow - 1].is(':'));
    let numbered = numbering(&tokens[..end], source);
    let label = tokens[numbered..end].iter().rposition(|token| token.is(':') || token.is('{'));
    let from = label.map_or(0, |label| numbered + label + 1);
    let start = from + numbering(&tokens[from..end], source);
    let is_numeral = start == end && end == 1 && is_number(&tokens[0], source) && tokens[1].gap <= Gap::Space;
    Some(Opening {
        head: if is_numeral { 0..1 } else { start..end },
        body: arrow + 1,
        is_labelled: label.is_some() && tokens[from - 1].is(':'),
    })
}

/// How many tokens make the arrow that begins these, if it is one that is often something else.
pub fn weak_arrow(tokens: &[Token]) -> Option<usize> {
    let spells = |arrow: &str, may_be_spaced: bool| {
        arrow.len() <= tokens.len()
            && arrow.chars().zip(tokens).all(|(sign, token)| token.is(sign))
            && (may_be_spaced || tokens[1..arrow.len()].iter().all(Token::is_glued))
    };
    let arrows = [("::=", true), ("->", true), ("-->", true), (":=", false), ("::", false), (":", false), ("=", false)];
    let found = arrows.into_iter().find(|&(arrow, may_be_spaced)| spells(arrow, may_be_spaced));
    found.map(|(arrow, _)| arrow.len()).or(tokens.first()?.is('≔').then_some(1))
}

/// The opening of a line with an arrow such as `:`. ISO's EBNF allows spaces in a name.
pub fn weak(tokens: &[Token], source: &str, spaced_names: bool) -> Option<Opening> {
    let start = numbering(tokens, source);
    tokens.get(start).filter(|first| is_nameable(first))?;
    let goes_on = |token: &Token| match token.kind {
        Kind::Name => token.is_glued() || spaced_names,
        Kind::Sign(sign) => token.is_glued() && matches!(sign, '-' | '.' | '$' | '@'),
        _ => false,
    };
    let end = (start + 1..tokens.len()).find(|&at| weak_arrow(&tokens[at..]).is_some() || !goes_on(&tokens[at]))?;
    Some(Opening { head: start..end, body: end + weak_arrow(&tokens[end..])?, is_labelled: false })
}

/// The opening of a line by itself, with an arrow of either sort.
pub fn opening(tokens: &[Token], source: &str) -> Option<Opening> {
    strong(tokens, source).or_else(|| weak(tokens, source, false))
}

/// The head and the body of a line that has one word before its arrow.
pub fn parts<'l>(line: &'l Line, source: &str) -> Option<(&'l [Token], &'l [Token])> {
    let opening = opening(&line.tokens, source)?;
    Some((&line.tokens[opening.head], &line.tokens[opening.body..])).filter(|(head, _)| is_one_word(head))
}

/// The `S` of a heading such as `G[S]:`.
pub fn heading<'t>(tokens: &'t [Token], source: &str) -> Option<&'t Token> {
    let is_g = |token: &Token| {
        let name = token.text(source);
        token.kind == Kind::Name && name.trim_end_matches(|c: char| c == '\'' || c.is_numeric()).ends_with('G')
    };
    tokens.windows(4).find_map(|window| {
        let [g, open, start, close] = window else { return None };
        let is_bracketed = [('[', ']'), ('(', ')'), ('【', '】')].iter().any(|&(a, b)| open.is(a) && close.is(b));
        (is_bracketed && is_nameable(start) && is_g(g)).then_some(start)
    })
}
