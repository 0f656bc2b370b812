//! Guesses about what separates alternatives.

use rustc_hash::FxHashMap;

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use crate::grammar::Name;
use crate::notation::guess::GuessName;
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::spellings::is_epsilon;
use crate::notation::strict::tokens::{Gap, Kind, Token, span_of, text_of};

pub const LEADING_BAR: Guesser = Guesser {
    name: GuessName::LeadingBar,
    example: "S ->\n  | a A\nA ->\n  | b",
    scope: Scope::Any,
    propose: Proposer::Rules(leading_bar),
};

pub const OTHER_BAR: Guesser = Guesser {
    name: GuessName::OtherBar,
    example: "S -> a S / b",
    scope: Scope::Undeclared,
    propose: Proposer::Rules(other_bar),
};

pub const BAR_TERMINAL: Guesser = Guesser {
    name: GuessName::BarTerminal,
    example: "op -> &\nop -> |",
    scope: Scope::UndeclaredOrEbnf,
    propose: Proposer::Rules(bar_terminal),
};

/// Some begin every alternative with a bar, as ML does. In yacc's style the same layout means an
/// empty alternative.
fn leading_bar(context: &Rules) -> Vec<Proposal> {
    let has_comment_before = |rule: &WrittenRule, bar: &Token| {
        context
            .source
            .get(rule.arrow.span.end()..bar.span.start())
            .is_some_and(|gap| !gap.trim().is_empty())
    };
    let leading = |rule: &WrittenRule| {
        rule.body
            .first()
            .filter(|bar| bar.is_bar() && bar.gap == Gap::Line && !has_comment_before(rule, bar))
            .cloned()
    };
    let bars: Vec<Token> = context.rules.iter().filter_map(leading).collect();
    let is_habit = bars.len() == context.rules.len() && bars.len() > 1;
    let confidence = if is_habit {
        Confidence::Routine
    } else {
        Confidence::Unlikely
    };
    merged(
        bars.iter()
            .map(|bar| Proposal::about(bar, confidence, vec![Edit::Skip(bar.span)])),
    )
}

/// The text has no bar, and read plainly a recursion never ends or ε stands beside the sign.
fn other_bar(context: &Rules) -> Vec<Proposal> {
    let mut rule_counts: FxHashMap<&Name, usize> = FxHashMap::default();
    context
        .rules
        .iter()
        .for_each(|rule| *rule_counts.entry(&rule.head.text).or_default() += 1);
    let is_head_in = |head: &Token, token: &Token| {
        token.text == head.text
            || head.text.len() == 1 && token.text.len() <= 4 && token.text.contains(&*head.text)
    };
    let with_sign = |sign: &str| {
        let is_sign = |run: &&[Token]| run[0].kind != Kind::Quoted && &*text_of(run) == sign;
        let needs_bar = |rule: &WrittenRule| {
            let parts: Vec<&[Token]> = rule
                .body
                .split(|token| token.is(sign) || token.is_bar())
                .collect();
            let recurs = |part: &&[Token]| part.iter().any(|token| is_head_in(&rule.head, token));
            let never_ends = rule_counts[&rule.head.text] == 1
                && parts.iter().any(recurs)
                && !parts.iter().all(recurs)
                && !parts
                    .iter()
                    .any(|part| matches!(part, [only] if only.text == rule.head.text));
            let has_epsilon = parts
                .iter()
                .any(|part| matches!(part, [only] if only.is_bare() && is_epsilon(&only.text)));
            runs(rule).any(|run| is_sign(&run)) && (never_ends && sign != "," || has_epsilon)
        };
        let other_bars = context
            .rules
            .iter()
            .flat_map(runs)
            .filter(|run| run[0].is_bar() && !is_sign(run));
        (other_bars.count() == 0 && context.rules.iter().any(needs_bar)).then(|| {
            let as_bar = |run: &[Token]| {
                let edit = Edit::Replace(
                    span_of(run),
                    vec![Token::merged(run, Kind::Bar).with_gap(run[0].gap.max(Gap::Space))],
                );
                Proposal::new(run, Confidence::Likely, vec![edit])
            };
            merged(
                context
                    .rules
                    .iter()
                    .flat_map(runs)
                    .filter(is_sign)
                    .map(as_bar),
            )
        })
    };
    ["||", "/", ","]
        .into_iter()
        .find_map(with_sign)
        .unwrap_or_default()
}

/// The tokens of a body one by one, but bars that touch together.
fn runs(rule: &WrittenRule) -> impl Iterator<Item = &[Token]> {
    rule.body
        .chunk_by(|a, b| a.is_bar() && b.is_bar() && b.is_glued())
}

fn bar_terminal(context: &Rules) -> Vec<Proposal> {
    let as_terminal = |run: &[Token], confidence| {
        Proposal::new(
            run,
            confidence,
            vec![Edit::Replace(
                span_of(run),
                vec![Token::merged(run, Kind::Terminal)],
            )],
        )
    };
    // `E->E||E` has an operator, or else an empty alternative.
    let is_tight_pair = |run: &&[Token]| run.len() == 2 && run[0].is_glued() && run[0].is_bar();
    let tight_pairs = context.rules.iter().flat_map(runs).filter(is_tight_pair);
    let mut found: Vec<Proposal> = tight_pairs
        .map(|run| as_terminal(run, Confidence::Likely))
        .collect();

    // `op -> |` would be ε twice. Where each alternative has a rule of its own, every bar is then a
    // terminal.
    let has_lone_bar = context
        .rules
        .iter()
        .any(|rule| matches!(rule.body.as_slice(), [bar] if bar.is_bar()));
    let is_one_per_rule = context.heads.len() < context.rules.len()
        && context
            .rules
            .iter()
            .all(|rule| rule.body.iter().filter(|token| token.is_bar()).count() <= 1);
    let confidence = if has_lone_bar {
        Confidence::Likely
    } else {
        Confidence::Unlikely
    };
    for rule in context.rules {
        for (at, bar) in rule
            .body
            .iter()
            .enumerate()
            .filter(|(_, token)| token.is_bar() && token.gap != Gap::Line)
        {
            let is_left_operand =
                at == 1 && rule.body[0].text == rule.head.text && rule.body.len() > 2;
            let leads = at == 0 && (rule.body.len() == 1 || is_one_per_rule);
            // Nobody repeats an empty alternative, as `{ | term }` would.
            let follows_brace = at > 0
                && rule.body[at - 1].is("{")
                && rule.body.get(at + 2).is_some_and(|it| it.is("}"))
                && rule.body[at + 1].is_name();
            // `m -> | l | ε` would be ε twice too.
            let doubles_epsilon = at == 0
                && rule.body.len() > 2
                && rule.body.last().is_some_and(|last| is_epsilon(&last.text));
            if follows_brace || doubles_epsilon {
                found.push(as_terminal(std::slice::from_ref(bar), Confidence::Likely));
            } else if leads || is_left_operand && is_one_per_rule {
                found.push(as_terminal(std::slice::from_ref(bar), confidence));
            }
        }
    }
    merged(found)
}
