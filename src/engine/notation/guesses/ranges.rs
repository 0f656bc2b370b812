//! Guesses about choices of characters: `a | b | … | z`, `"0".."9"`, `[a-z_]` and `[+-]`.

use indexmap::IndexSet;

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use crate::budget::Limit;
use crate::notation::chars::{fold_word, single};
use crate::notation::findings::{FaultKind, Unsupported};
use crate::notation::guess::GuessName;
use crate::notation::lower::Repeat;
use crate::notation::strict::compact::OPERATORS;
use crate::notation::strict::tokens::{Gap, Kind, Token, is_one_word, span_of};

pub const RANGE: Guesser = Guesser {
    name: GuessName::Range,
    example: "d -> 0 | ... | 3",
    scope: Scope::NotSpaced,
    propose: Proposer::Rules(range),
};

pub const CHARACTER_CLASS: Guesser = Guesser {
    name: GuessName::CharacterClass,
    example: "%notation ebnf\nn ::= [+-]? d",
    scope: Scope::Ebnf,
    propose: Proposer::Rules(character_class),
};

/// A range of more characters than this is left to `%token`.
const WIDEST: u32 = 256;

/// Some tokens that stand for a choice of characters.
struct Choice<'t> {
    written: &'t [Token],
    members: Vec<char>,
    confidence: Confidence,
}

/// Whether two characters are the ends of a run of digits, or of letters of one case.
fn is_range(from: char, to: char) -> bool {
    let kinds = [
        char::is_ascii_digit,
        char::is_ascii_lowercase,
        char::is_ascii_uppercase,
    ];
    from < to && kinds.iter().any(|is_kind| is_kind(&from) && is_kind(&to))
}

fn range(context: &Rules) -> Vec<Proposal> {
    let with_range = |class: &Class| class.has_range;
    expand(context, |body, at| {
        dots(body, at)
            .or_else(|| hyphen(body, at))
            .or_else(|| class_choice(context, &body[at..], with_range))
    })
}

/// Without a range, `[ab]` may as well be an option. It is a class where no option would be written
/// so.
fn character_class(context: &Rules) -> Vec<Proposal> {
    let is_class = |class: &Class| {
        let is_one_letter = matches!(class.members[..], [a, b] if a.eq_ignore_ascii_case(&b));
        let is_name =
            class.inside.contains(char::is_alphabetic) && !is_one_letter && !class.is_repeated;
        let is_symbol = context.heads.contains(&*class.inside)
            || OPERATORS.contains(&&*class.inside)
            || class.inside.len() < 2;
        class.is_negated
            || !is_name && !is_symbol && !class.inside.contains(['|', '<', ',', ';', '(', '{'])
    };
    expand(context, |body, at| {
        class_choice(context, &body[at..], is_class)
    })
}

/// Replaces each choice that `choice_at` finds. Past the limit on productions it stops, and the
/// next stage refuses.
fn expand<'t>(
    context: &Rules<'t>,
    choice_at: impl Fn(&'t [Token], usize) -> Option<Choice<'t>>,
) -> Vec<Proposal> {
    let (mut found, mut added) = (Vec::new(), 0);
    for body in context.rules.iter().map(|rule| &rule.body[..]) {
        let mut at = 0;
        while at < body.len() && added <= context.budget.max(Limit::Productions) {
            let Some(Choice {
                written,
                members,
                confidence,
            }) = choice_at(body, at)
            else {
                at += 1;
                continue;
            };
            let (span, end) = (span_of(written), at + written.len());
            let token = |kind, text: &str| Token {
                kind,
                text: text.into(),
                gap: Gap::None,
                span,
            };
            let terminals = members
                .iter()
                .map(|c| token(Kind::Terminal, c.encode_utf8(&mut [0; 4])));
            let mut tokens: Vec<Token> = terminals
                .flat_map(|terminal| [token(Kind::Bar, "|"), terminal])
                .skip(1)
                .collect();
            if !stands_alone(body, at, end) || written[0].is("[") {
                tokens.insert(0, token(Kind::Open, "("));
                tokens.push(token(Kind::Close(Repeat::Once), ")"));
            }
            let edit = match tokens.first_mut().filter(|_| !members.is_empty()) {
                Some(first) => {
                    first.gap = written[0].gap;
                    Edit::Replace(span, tokens)
                }
                None => Edit::Refuse(span, FaultKind::Unsupported(Unsupported::Exception)),
            };
            let subject = members
                .first()
                .into_iter()
                .chain(members.last())
                .map(|c| c.to_string().into())
                .collect();
            found.push(Proposal {
                subject,
                ..Proposal::at(span, confidence, vec![edit])
            });
            (at, added) = (end, added + members.len());
        }
    }
    merged(found)
}

/// Whether the tokens from `start` up to `end` are a whole alternative, within brackets or without.
fn stands_alone(body: &[Token], start: usize, end: usize) -> bool {
    let opens = body[..start]
        .last()
        .is_none_or(|before| before.is_bar() || before.is_one_of("({["));
    opens
        && body
            .get(end)
            .is_none_or(|after| after.is_bar() || after.is_one_of(")}]"))
}

/// `a | … | z` and `'a'..'z'`. Pascal's `1 .. 9` is only offered.
fn dots(body: &[Token], at: usize) -> Option<Choice<'_>> {
    let from = single(&body[at].text).filter(|_| body[at].is_symbol())?;
    let bars_at = |index: usize| usize::from(body.get(index).is_some_and(Token::is_bar));
    let first_dot = at + 1 + bars_at(at + 1);
    let dots = body[first_dot..]
        .iter()
        .take(8)
        .take_while(|token| token.is_one_of(".…⋯‥"))
        .count();
    let last = first_dot + dots + bars_at(first_dot + dots);
    let to = single(
        &body
            .get(last)
            .filter(|_| dots > 1 || dots == 1 && !body[first_dot].is("."))?
            .text,
    )?;
    let is_quoted = body[at].kind == Kind::Quoted && body[last].kind == Kind::Quoted;
    let is_valid =
        is_range(from, to) || is_quoted && from < to && to as u32 - (from as u32) < WIDEST;
    let has_bars = last - at - 1 > dots || body.iter().any(Token::is_bar);
    let confidence = if is_quoted || has_bars || dots != 2 {
        Confidence::Routine
    } else {
        Confidence::Unlikely
    };
    let is_choice = is_valid && (is_quoted || stands_alone(body, at, last + 1));
    is_choice.then(|| Choice {
        written: &body[at..=last],
        members: (from..=to).collect(),
        confidence,
    })
}

/// `a-z` or `0-9` as a whole alternative. Any other pair, such as `a-b`, is a difference.
fn hyphen(body: &[Token], at: usize) -> Option<Choice<'_>> {
    let written = body
        .get(at..at + 3)
        .filter(|three| three[1].is("-") && is_one_word(three))?;
    let (from, to) = (single(&written[0].text)?, single(&written[2].text)?);
    let is_whole_run =
        matches!((from, to), ('a', 'z') | ('A', 'Z') | ('0' | '1', '9')) && written[0].is_bare();
    let members =
        (is_whole_run && stands_alone(body, at, at + 3)).then(|| (from..=to).collect())?;
    Some(Choice {
        written,
        members,
        confidence: Confidence::Routine,
    })
}

/// What stands between the brackets of `[a-z_]`.
struct Class {
    inside: String,
    members: Vec<char>,
    has_range: bool,
    is_negated: bool,
    /// Whether `?`, `*` or `+` follows.
    is_repeated: bool,
}

/// A negated class has no members, since no rule can say "anything but".
fn class_choice<'t>(
    context: &Rules,
    rest: &'t [Token],
    is_wanted: impl Fn(&Class) -> bool,
) -> Option<Choice<'t>> {
    const LONGEST: usize = 40;
    rest.first().filter(|open| open.is("["))?;
    let close = rest.iter().take(LONGEST).position(|token| token.is("]"))?;
    let written = &rest[..=close];
    let inside =
        fold_word(&context.source[rest[0].span.end()..rest[close].span.start()]).replace(" | ", "");
    if inside.contains(char::is_whitespace)
        || written[1..]
            .iter()
            .any(|it| it.is("[") || matches!(it.kind, Kind::Quoted | Kind::Angled))
    {
        return None;
    }
    let listed = inside.strip_prefix('^').filter(|listed| !listed.is_empty());
    let (members, has_range) = members(listed.unwrap_or(&inside))?;
    let is_repeated = rest
        .get(close + 1)
        .is_some_and(|next| next.is_glued() && next.is_one_of("?*+"));
    let class = Class {
        is_negated: listed.is_some(),
        inside,
        members,
        has_range,
        is_repeated,
    };
    let confidence = if has_range || is_repeated || class.is_negated {
        Confidence::Routine
    } else {
        Confidence::Likely
    };
    is_wanted(&class).then(|| Choice {
        written,
        members: if class.is_negated {
            Vec::new()
        } else {
            class.members
        },
        confidence,
    })
}

/// The members of `a-z_` or `#x30-#x39`, and whether it has a range or a code. A name such as
/// `else-part` has none.
fn members(mut inside: &str) -> Option<(Vec<char>, bool)> {
    let take = |text: &mut &str| match text.strip_prefix("#x") {
        Some(digits) => {
            let (code, rest) = digits.split_at(
                digits
                    .find(|c: char| !c.is_ascii_hexdigit())
                    .unwrap_or(digits.len()),
            );
            *text = rest;
            Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?, true))
        }
        None => {
            let first = text.chars().next()?;
            *text = &text[first.len_utf8()..];
            Some((first, false))
        }
    };
    let (mut members, mut has_range, mut letters) = (IndexSet::new(), false, 0);
    while !inside.is_empty() {
        let (from, is_code) = take(&mut inside)?;
        let mut after = inside.strip_prefix('-').unwrap_or_default();
        let is_valid = |&(to, _): &(char, bool)| {
            is_range(from, to) || is_code && from < to && to as u32 - (from as u32) < WIDEST
        };
        let to = take(&mut after).filter(is_valid).map(|(to, _)| to);
        inside = if to.is_some() { after } else { inside };
        has_range |= to.is_some() || is_code;
        letters += usize::from(to.is_none() && !is_code && from.is_alphabetic());
        members.extend(from..=to.unwrap_or(from));
    }
    (!has_range || letters == 0).then(|| (members.into_iter().collect(), has_range))
}
