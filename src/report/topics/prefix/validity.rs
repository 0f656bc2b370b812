//! Why an item is valid for a prefix, or is not.

use parsewalk::budget::{Budget, Limit};
use parsewalk::grammar::{Item, Symbol};
use parsewalk::lr::Table;
use parsewalk::viable::Path;

use crate::report::analysis::Analysis;
use crate::report::names::{Names, dot};
use crate::report::text::{Text, text};
use crate::report::words::msg;

/// A derivation shows so many of its last forms, and a form so many symbols on each side of its
/// point.
const MOST_FORMS: usize = 6;
const MOST_SYMBOLS: usize = 16;
/// The derivation is found at each key, so it must be quick.
const MOST_WORK: usize = 100_000;

/// The symbols, or … and the last of them.
pub fn ending(names: &Names, symbols: &[Symbol]) -> Text {
    match symbols.len().checked_sub(MOST_SYMBOLS + 1) {
        None => names.of(symbols),
        Some(cut) => text!("… {}", names.of(&symbols[cut + 1..])),
    }
}

/// `S' ⇒ E ⇒ b B ⇒ b c • B`: each form expands the nonterminal after the dot of the step before.
pub fn why_valid(analysis: &Analysis, table: &Table, path: &Path, item: Item) -> Option<Text> {
    let (names, grammar) = (analysis.names(), &*analysis.grammar);
    let steps = path
        .derivation(
            grammar,
            table.automaton(),
            item,
            &Budget::default().with(Limit::Search, MOST_WORK),
        )
        .ok()?;
    let hidden = steps.len().saturating_sub(MOST_FORMS);
    let mut forms = vec![names.of(grammar.augmented_start())];
    forms.extend((hidden > 0).then(|| "…".into()));
    // What stands after the dot is kept backward, so that each step only pushes and pops.
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for (index, step) in steps.iter().enumerate() {
        let (read, rest) = grammar[step.production].body.split_at(step.dot());
        after.pop();
        before.extend(read);
        after.extend(rest.iter().rev());
        if index >= hidden {
            let left = (!before.is_empty()).then(|| ending(&names, &before));
            let right = after
                .iter()
                .rev()
                .take(MOST_SYMBOLS)
                .map(|&symbol: &Symbol| names.of(symbol));
            let (point, cut) = (
                (index + 1 == steps.len()).then(dot),
                (after.len() > MOST_SYMBOLS).then(|| "…".into()),
            );
            forms.push(Text::join(
                left.into_iter().chain(point).chain(right).chain(cut),
                " ",
            ));
        }
    }
    Some(msg!(
        names; "prefix-why-valid",
        derivation = Text::join(forms, " ⇒ "),
        production = item.production
    ))
}

pub fn why_not_valid(analysis: &Analysis, prefix: &[Symbol], item: Item) -> Text {
    let (names, production) = (analysis.names(), &analysis.grammar[item.production]);
    let read = &production.body[..item.dot()];
    match prefix.strip_suffix(read) {
        None => msg!(names; "prefix-why-other-ending", read),
        Some([]) => msg!(names; "prefix-why-cannot-begin", head = production.head),
        Some(before) => {
            msg!(
                names; "prefix-why-cannot-follow",
                head = production.head,
                before = ending(&names, before)
            )
        }
    }
}
