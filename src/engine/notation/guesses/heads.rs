//! Guesses about how a rule begins: what stands before its head, what the head is, and what the
//! arrow is.

use rustc_hash::FxHashSet;

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Scope, merged};
use crate::grammar::{Name, Span};
use crate::notation::guess::GuessName;
use crate::notation::strict::rules::{arrow_length, parts, rule_on};
use crate::notation::strict::tokens::{
    Gap, Kind, Line, Token, is_one_word, span_of, text_of, words,
};

pub const HEADING: Guesser = Guesser {
    name: GuessName::Heading,
    example: "G[S]:\nA -> a\nS -> A b",
    scope: Scope::Any,
    propose: Proposer::Lines(heading),
};

pub const BRACKETED_NAMES: Guesser = Guesser {
    name: GuessName::BracketedNames,
    example: "[S] -> a [S] | b",
    scope: Scope::NotSpaced,
    propose: Proposer::Lines(bracketed_names),
};

pub const NUMBERING: Guesser = Guesser {
    name: GuessName::Numbering,
    example: "(1) S -> a A\n(2) A -> b",
    scope: Scope::Any,
    propose: Proposer::Lines(numbering),
};

pub const SPACED_NAMES: Guesser = Guesser {
    name: GuessName::SpacedNames,
    example: "sum = first term\nfirst term = 'n'",
    scope: Scope::UndeclaredOrEbnf,
    propose: Proposer::Lines(spaced_names),
};

pub const OTHER_ARROW: Guesser = Guesser {
    name: GuessName::OtherArrow,
    example: "S ~ a A\nA ~ b",
    scope: Scope::Any,
    propose: Proposer::Lines(other_arrow),
};

/// `G[S]:` and `G = (N, T, P, S)` name the start symbol, and `P = { … }` holds the rules.
fn heading(lines: &[Line]) -> Vec<Proposal> {
    let has_rule = |name: &Token| {
        let is_head = |tokens: &[Token], at: usize| {
            tokens[at].text == name.text && arrow_length(&tokens[at + 1..]).is_some()
        };
        lines
            .iter()
            .any(|line| (0..line.tokens.len()).any(|at| is_head(&line.tokens, at)))
    };
    let mut found = Vec::new();
    let first_rule = lines
        .iter()
        .position(|line| line.has(Kind::Arrow) || line.has(Kind::Bar));
    for line in lines.iter().take(first_rule.map_or(2, |index| index + 1)) {
        let arrow = line
            .tokens
            .iter()
            .position(|token| token.kind == Kind::Arrow);
        let before_arrow = &line.tokens[..arrow.unwrap_or(line.tokens.len())];
        let mut end = 0;
        if let Some((start, length)) =
            named_start(before_arrow).filter(|(start, _)| has_rule(start))
        {
            let colon = usize::from(
                line.tokens
                    .get(length)
                    .is_some_and(|next| next.is_one_of(":=")),
            );
            end = if parts(&line.tokens[length + colon..]).is_some() {
                length + colon
            } else {
                line.tokens.len()
            };
            let edits = vec![
                Edit::skip(&line.tokens[..end]),
                Edit::Start((start.text.clone(), start.span)),
            ];
            found.push(Proposal::about(start, Confidence::Routine, edits));
        }
        let rest = &line.tokens[end..];
        let opens_set = matches!(rest, [p, sign, open, ..] if p.is("P") && sign.is_one_of(":=") && open.is("{"))
            && (rest.len() == 3 || arrow.is_some());
        if let Some(close) = lines
            .iter()
            .rev()
            .map(Line::last)
            .find(|last| last.is("}"))
            .filter(|_| opens_set)
        {
            let edits = vec![Edit::skip(&rest[..3]), Edit::Skip(close.span)];
            found.push(Proposal::at(
                span_of(&rest[..3]),
                Confidence::Routine,
                edits,
            ));
        }
    }
    merged(found)
}

/// The start symbol that a heading names, and how many tokens lead up to the heading's end.
fn named_start(tokens: &[Token]) -> Option<(&Token, usize)> {
    let is_g = |g: &Token| {
        g.is_name()
            && g.text
                .trim_end_matches(|c: char| c == '\'' || c.is_numeric())
                .ends_with('G')
    };
    match tokens {
        [g, equals, open, .., p, comma, start, close]
            if is_g(g) && equals.is("=") && open.is("(") && comma.is(",") && close.is(")") =>
        {
            Some((
                if start.is("P") && p.is_name() {
                    p
                } else {
                    start
                },
                tokens.len(),
            ))
        }
        _ => tokens.windows(4).enumerate().find_map(|(at, four)| {
            let is_heading =
                is_g(&four[0]) && four[1].is_one_of("[(【") && four[3].is_one_of("])】");
            is_heading.then_some((&four[2], at + 4))
        }),
    }
}

/// Heads are written `[S]` or `{S}`, so every such word is a name.
fn bracketed_names(lines: &[Line]) -> Vec<Proposal> {
    let name_at = |tokens: &[Token]| {
        let close = [("[", "]"), ("{", "}")]
            .into_iter()
            .find(|(open, _)| tokens[0].is(open))?
            .1;
        let inside = tokens[1..]
            .iter()
            .take(8)
            .take_while(|token| token.is_glued())
            .position(|it| it.is(close))?;
        (inside > 0).then_some(inside + 2)
    };
    let is_head = |line: &Line| {
        let has_arrow =
            |rest: &[Token]| arrow_length(rest).is_some() || rest.len() > 1 && rest[0].is("@");
        name_at(&line.tokens)
            .is_some_and(|length| line.tokens[1].is_name() && has_arrow(&line.tokens[length..]))
    };
    if !lines.iter().any(is_head)
        || lines
            .iter()
            .any(|line| rule_on(line).is_some() && line.first().is_name())
    {
        return Vec::new();
    }
    let mut found = Vec::new();
    for line in lines {
        let mut at = 0;
        while at < line.tokens.len() {
            let name = name_at(&line.tokens[at..]).map(|length| &line.tokens[at..at + length]);
            found.extend(name.map(|name| {
                let bare = Token {
                    text: text_of(&name[1..name.len() - 1]),
                    ..Token::merged(name, Kind::Ticked)
                };
                Proposal::new(
                    name,
                    Confidence::Routine,
                    vec![Edit::Replace(bare.span, vec![bare])],
                )
            }));
            at += name.map_or(1, <[Token]>::len);
        }
    }
    merged(found)
}

/// How many tokens of numbers and bullets begin a line.
fn numbering_length(tokens: &[Token]) -> usize {
    const BULLETS: &str = "()[].:、-*+>•·●○◦▪■□◆◇►➢‣【】\u{f0b7}\u{f0a7}\u{f06e}\u{f0d8}";
    let is_decoration = |at: usize| match &tokens[at..] {
        [token, ..] if token.is_number() || token.is_one_of(BULLETS) => true,
        // `(a)` and `R1.`
        [short, close, next, ..] if short.kind == Kind::Word && short.text.len() <= 3 => {
            close.is(")") && at <= 1 || close.is(".") && !next.is_glued()
        }
        _ => false,
    };
    (0..tokens.len())
        .take_while(|&at| is_decoration(at))
        .count()
}

fn numbering(lines: &[Line]) -> Vec<Proposal> {
    let has_strong_arrows = lines.iter().any(|line| {
        line.has(Kind::Arrow) && parts(&line.tokens).is_some_and(|it| !it.has_weak_arrow())
    });
    // In `type : a -> b` the colon is the arrow, if other rules have it or a body uses `type`.
    let has_weak_rules = lines
        .iter()
        .any(|line| !line.has(Kind::Arrow) && rule_on(line).is_some_and(|it| it.body.len() > 1));
    let bodies = lines
        .iter()
        .filter_map(rule_on)
        .filter(|rule| rule.has_weak_arrow());
    let has_weak_rules = has_weak_rules
        || bodies
            .into_iter()
            .any(|it| it.body.iter().any(|token| token.text == it.head[0].text));
    let begins_rule = |tokens: &[Token]| {
        let is_rule =
            |head: &[Token]| is_one_word(head) && head[0].is_name() && !head[0].is_number();
        parts(tokens).is_some_and(|rule| {
            is_rule(rule.head) && (!rule.has_weak_arrow() || !has_strong_arrows)
        })
    };
    let lead_of = |line: &Line| {
        let tokens = &line.tokens[..];
        let numbered = numbering_length(tokens);
        let arrow = tokens
            .iter()
            .position(|token| matches!(token.kind, Kind::Arrow | Kind::Bar));
        // `r1: S -> a` has a label, unless the rules' own arrow is the colon.
        let before_arrow = tokens
            .get(numbered..arrow.unwrap_or(0).saturating_sub(1))
            .unwrap_or_default();
        let colon = before_arrow
            .iter()
            .rposition(|token| token.is(":"))
            .filter(|_| !has_weak_rules);
        let labelled = colon
            .map(|colon| numbered + colon + 1)
            .map(|from| from + numbering_length(&tokens[from..]));
        let is_numbered_bar = tokens[0].is_number()
            && line.indent == 0
            && arrow == Some(numbered)
            && tokens[numbered].is_bar();
        let continues = line.indent > lines[0].indent
            && !has_strong_arrows
            && !tokens[..numbered].iter().any(Token::is_number);
        labelled
            .filter(|&from| begins_rule(&tokens[from..]))
            .or_else(|| {
                let is_numbered = is_numbered_bar
                    && lines
                        .iter()
                        .any(|it| it.first().is_number() && it.has(Kind::Arrow));
                (numbered > 0 && !continues && (begins_rule(&tokens[numbered..]) || is_numbered))
                    .then_some(numbered)
            })
    };
    let skip = |lead: &[Token], confidence| Proposal::new(lead, confidence, vec![Edit::skip(lead)]);
    let numbers = lines
        .iter()
        .filter_map(|line| Some(skip(&line.tokens[..lead_of(line)?], Confidence::Routine)));
    let descriptions = descriptions(lines)
        .unwrap_or_default()
        .into_iter()
        .map(|gloss| skip(gloss, Confidence::Likely));
    Some(merged(numbers))
        .filter(|numbers| !numbers.is_empty())
        .unwrap_or_else(|| merged(descriptions))
}

/// The word before each head, if every rule has one, as in `声明 Decl → …`.
fn descriptions(lines: &[Line]) -> Option<Vec<&[Token]>> {
    let rules = || {
        lines
            .iter()
            .filter_map(|line| parts(&line.tokens))
            .filter(|it| !it.has_weak_arrow() && !it.head.is_empty())
    };
    let descriptions = rules().map(|rule| {
        words(rule.head)
            .next()
            .filter(|_| words(rule.head).count() == 2)
    });
    let descriptions: Vec<&[Token]> = descriptions.collect::<Option<_>>()?;
    let used: FxHashSet<&Name> = rules()
        .flat_map(|rule| rule.body)
        .map(|token| &token.text)
        .collect();
    (descriptions.len() > 1
        && descriptions
            .iter()
            .all(|gloss| !used.contains(&text_of(gloss))))
    .then_some(descriptions)
}

/// Several words stand before `=`, and the text quotes its terminals.
fn spaced_names(lines: &[Line]) -> Vec<Proposal> {
    const MOST_WORDS: usize = 6;
    let words_at = |tokens: &[Token]| {
        tokens
            .iter()
            .take(MOST_WORDS)
            .take_while(|it| it.kind == Kind::Word)
            .count()
    };
    let name_on = |line: &Line| {
        let length = words_at(&line.tokens);
        (length > 1 && line.tokens.get(length)?.is("=")).then(|| text_of(&line.tokens[..length]))
    };
    let names: FxHashSet<Name> = lines.iter().filter_map(name_on).collect();
    if names.is_empty()
        || lines.iter().any(|line| line.has(Kind::Arrow))
        || !lines.iter().any(|it| it.has(Kind::Quoted))
    {
        return Vec::new();
    }
    let mut found = Vec::new();
    for line in lines {
        let mut rest = &line.tokens[..];
        while !rest.is_empty() {
            let length = (2..=words_at(rest))
                .rev()
                .find(|&length| names.contains(&text_of(&rest[..length])));
            let name;
            (name, rest) = rest.split_at(length.unwrap_or(1));
            let edit = || Edit::Replace(span_of(name), vec![Token::merged(name, Kind::Ticked)]);
            found.extend(length.map(|_| Proposal::new(name, Confidence::Routine, vec![edit()])));
        }
    }
    merged(found)
}

fn other_arrow(lines: &[Line]) -> Vec<Proposal> {
    merged(
        longer_arrows(lines)
            .or_else(|| missing_arrows(lines))
            .unwrap_or_default(),
    )
}

/// Every rule has the same signs right after its arrow, as in `::==`, `===` and `:-`.
fn longer_arrows(lines: &[Line]) -> Option<Vec<Proposal>> {
    let tail_of = |body: &[Token]| {
        body.iter()
            .take_while(|token| token.is_glued() && token.is_one_of("=-"))
            .count()
    };
    let rules: Vec<_> = lines
        .iter()
        .filter_map(rule_on)
        .filter(|rule| !rule.body.is_empty())
        .collect();
    let length = rules
        .iter()
        .map(|rule| tail_of(rule.body))
        .min()
        .filter(|&length| length > 0 && rules.len() > 1)?;
    let is_short = |arrow: &[Token]| matches!(&*text_of(arrow), "::=" | ":" | "=");
    let skip = |tail: &[Token]| Proposal::new(tail, Confidence::Routine, vec![Edit::skip(tail)]);
    let tails = rules
        .iter()
        .map(|rule| is_short(rule.arrow).then(|| skip(&rule.body[..length])));
    tails.collect()
}

/// No line has an arrow, but the first word of each line is used in others, as a head is.
fn missing_arrows(lines: &[Line]) -> Option<Vec<Proposal>> {
    let lines = after_lists(lines);
    let rules = lines
        .iter()
        .map(|line| &line.tokens[usize::from(line.first().is_number())..]);
    let is_caption = |rule: &[Token]| matches!(rule, [_, colon] if colon.is(":"));
    let rules: Vec<&[Token]> = rules
        .filter(|it| it.len() > 1 && it[0].is_name() && !it[0].is_number() && !is_caption(it))
        .collect();
    let with_arrows = lines.iter().filter(|line| rule_on(line).is_some()).count();
    if rules.len() < 2
        || with_arrows * 2 >= rules.len()
        || lines
            .iter()
            .any(|line| line.has(Kind::Arrow) && rule_on(line).is_some())
    {
        return None;
    }
    let sign = &rules[0][1];
    let has_sign = sign.is_one_of("~,>-@") && rules.iter().all(|rule| rule[1].is(&sign.text));
    let head_length = |rule: &[Token]| {
        if has_sign {
            1
        } else {
            words(rule).next().map_or(1, <[Token]>::len)
        }
    };
    let heads: FxHashSet<Name> = rules
        .iter()
        .map(|rule| text_of(&rule[..head_length(rule)]))
        .collect();
    let bodies = || rules.iter().map(|rule| &rule[head_length(rule)..]);
    let mut used: FxHashSet<Name> = bodies().flat_map(words).map(text_of).collect();
    for token in bodies().flatten() {
        used.insert(token.text.clone());
        used.extend(token.text.matches(char::is_uppercase).map(Name::from));
    }
    let used_heads = heads.iter().filter(|head| used.contains(*head)).count();
    if used_heads == 0
        || used_heads * 4 < (heads.len() - 1) * 3
        || bodies().any(|body| body.is_empty())
    {
        return None;
    }
    // Some programs want the length of each body before it.
    let has_lengths = bodies().all(|body| body[0].text.parse() == Ok(words(body).count() - 1));
    let arrow_for = |rule: &[Token]| {
        let (head, body) = rule.split_at(head_length(rule));
        let end = span_of(head).end();
        let arrow = Token {
            kind: Kind::Arrow,
            text: "->".into(),
            gap: Gap::Space,
            span: Span::new(end, end),
        };
        let edit = match has_sign || has_lengths {
            true => Edit::replace(
                &body[0],
                Token {
                    span: body[0].span,
                    ..arrow
                },
            ),
            false => Edit::Replace(body[0].span, vec![arrow, body[0].clone()]),
        };
        Proposal::new(
            if has_sign { &body[..1] } else { head },
            Confidence::Routine,
            vec![edit],
        )
    };
    let numbers = lines.iter().filter(|line| {
        line.tokens.len() > 2 && line.first().is_number() && !line.tokens[1].is_number()
    });
    let numbers = numbers.map(|line| {
        Proposal::about(
            line.first(),
            Confidence::Routine,
            vec![Edit::Skip(line.first().span)],
        )
    });
    Some(
        rules
            .iter()
            .copied()
            .map(arrow_for)
            .chain(numbers)
            .collect(),
    )
}

/// The lines after a list of all the heads and a list of terminals, where those stand near the top.
fn after_lists(lines: &[Line]) -> &[Line] {
    let lists_heads = |&index: &usize| {
        let listed: FxHashSet<Name> = words(&lines[index].tokens).map(text_of).collect();
        let mut heads = lines[index + 2..]
            .iter()
            .filter_map(|line| words(&line.tokens).next());
        listed.len() > 2
            && !lines[index].has(Kind::Bar)
            && heads.all(|head| listed.contains(&text_of(head)))
    };
    let list = (0..lines.len().saturating_sub(4).min(3)).find(lists_heads);
    &lines[list.map_or(0, |index| index + 2)..]
}
