//! LL(k) and strong LL(k): which `k` to show, and the remark on the least that serves.

mod recursive;
mod sheet;
mod strings;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::Grammar;
use parsewalk::llk::{Contexts, K, Sets, left_recursion};

use self::recursive::RecursiveSheet;
use self::sheet::{Sheet, has_ll1_conflicts};
use super::{Answer, Chapter, Refusal, Request, Takes, Topic, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::text::Text;
use crate::report::words::{Phrase, msg, sentences};

/// Its variant is `k`.
pub const TOPIC: Topic = Topic {
    key: "llk",
    name: Phrase("llk-name"),
    summary: Phrase("llk-summary"),
    chapter: Chapter::Ll,
    takes: Takes::Nothing,
    example: "ll2",
    work_out,
};

fn work_out(
    Request {
        analysis, variant, ..
    }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let (asked, recursion) = (
        variant.and_then(K::new),
        left_recursion(&analysis.grammar, &analysis.sets),
    );
    let k = asked.unwrap_or(K::MIN);
    match (
        Sheet::new(analysis.clone(), k, recursion, budget),
        recursion,
    ) {
        (Err(stopped @ Stopped::Limit { .. }), Some(production)) => Ok(Box::new(RecursiveSheet {
            analysis,
            k,
            production,
            stopped,
        })),
        (sheet, None) if asked.is_none() => Ok(Box::new(least_that_serves(sheet?, budget)?)),
        (sheet, _) => Ok(Box::new(sheet?)),
    }
}

/// Goes on from k = 1. If no `k` serves, it is the last that could be decided.
fn least_that_serves(mut sheet: Sheet, budget: &Budget) -> Result<Sheet, Stopped> {
    while let Some(k) = K::new(sheet.k().get() + 1).filter(|_| sheet.answer() == Answer::No) {
        match Sheet::new(sheet.analysis.clone(), k, None, budget) {
            Ok(next) => sheet = next,
            Err(Stopped::Cancelled) => return Err(Stopped::Cancelled),
            Err(stopped) => {
                return Ok(sheet.with_remark(sentences([
                    msg!("llk-undecided", k = k.get()),
                    stopped.into(),
                ])));
            }
        }
    }
    let is_least = sheet.answer() == Answer::Yes && sheet.k() > K::MIN;
    Ok(if is_least {
        sheet.with_remark(msg!("llk-no-smaller"))
    } else {
        sheet
    })
}

/// The least `k` that serves, or how far the search came, or that no `k` can.
pub fn least_k_remark(analysis: &Analysis, budget: &Budget) -> Text {
    /// Less than the topic may take, since nobody asked for this search.
    const MOST_STEPS: usize = 1_000_000;
    if let Some(production) = left_recursion(&analysis.grammar, &analysis.sets) {
        return msg!(analysis.names(); "llk-left-recursive", production);
    }
    let budget = budget
        .clone()
        .with(Limit::Search, budget.max(Limit::Search).min(MOST_STEPS));
    for k in (K::MIN.get()..).map_while(K::new) {
        match is_member(&analysis.grammar, k, &budget) {
            Ok(false) => {}
            Ok(true) if k > K::MIN => return msg!("llk-least", k = k.get()),
            Ok(true) if has_ll1_conflicts(analysis, &budget) => {
                return msg!("llk-one-without-useless");
            }
            Ok(true) => return msg!("llk-one-serves"),
            Err(_) if k == K::MIN => return msg!("llk-too-large"),
            Err(_) => return msg!("llk-looked-so-far", k = k.get() - 1),
        }
    }
    msg!("llk-none-serves", k = K::MAX.get())
}

/// A strong LL(k) grammar is LL(k), and for k = 1 the two classes are the same. So contexts are
/// seldom needed.
fn is_member(grammar: &Grammar, k: K, budget: &Budget) -> Result<bool, Stopped> {
    let sets = Sets::new(grammar, k, budget)?;
    Ok(sets.clash().is_none()
        || (k > K::MIN && Contexts::new(grammar, &sets, budget)?.clash().is_none()))
}
