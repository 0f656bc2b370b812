//! The last part of Chomsky normal form, for a grammar without ε rules and unit rules.
//!
//! ```text
//!                   name the terminals       cut into pairs
//! S -> a S b | c    S -> T_a S T_b | c       S -> T_a V_1 | c
//!                   T_a -> a                 T_a -> a
//!                   T_b -> b                 T_b -> b
//!                                            V_1 -> S T_b
//! ```
//!
//! Section 7.1.5 of Hopcroft, Motwani and Ullman, "Introduction to Automata Theory, Languages, and
//! Computation" (2006).

use rustc_hash::FxHashMap;

use super::sheet::{Place, Sheet};
use super::stage::MoveKind;
use crate::budget::Stopped;
use crate::grammar::{Symbol, TerminalId};

pub(super) fn normalize(sheet: &mut Sheet) -> Result<(), Stopped> {
    name_terminals(sheet)?;
    cut_into_pairs(sheet)
}

/// In each body of two symbols or more, puts `T_a` in the place of each terminal `a`.
fn name_terminals(sheet: &mut Sheet) -> Result<(), Stopped> {
    let mut helper_for: FxHashMap<TerminalId, Symbol> = FxHashMap::default();
    for rule in sheet.rules() {
        let mut body = sheet.body(rule).to_vec();
        if body.len() < 2 || body.iter().all(|symbol| symbol.terminal().is_none()) {
            continue;
        }
        let mut helper_rules = Vec::new();
        for symbol in &mut body {
            let Symbol::Terminal(terminal) = *symbol else {
                continue;
            };
            *symbol = *helper_for.entry(terminal).or_insert_with(|| {
                let name = sheet.namer.for_terminal(sheet.before.text(terminal));
                let helper = sheet.declare(name, Place::Bottom);
                helper_rules.push((helper, vec![terminal.into()]));
                helper.into()
            });
        }
        let added = [(sheet.head(rule), body)].into_iter().chain(helper_rules);
        sheet.apply(MoveKind::NameTerminals, Some(rule), &[rule], added)?;
    }
    Ok(())
}

/// Turns `A -> W X Y Z` into `A -> W V_1`, `V_1 -> X V_2` and `V_2 -> Y Z`.
fn cut_into_pairs(sheet: &mut Sheet) -> Result<(), Stopped> {
    let mut helper_for: FxHashMap<[Symbol; 2], Symbol> = FxHashMap::default();
    for rule in sheet.rules() {
        let mut body = sheet.body(rule).to_vec();
        if body.len() <= 2 {
            continue;
        }
        // Bodies that end alike share the helpers for their ends.
        while let [_, .., left, right] = body[..]
            && let Some(&known) = helper_for.get(&[left, right])
        {
            body.splice(body.len() - 2.., [known]);
        }
        let (front, last_pair) = body.split_at(body.len() - 2);
        let (mut added, mut head) = (Vec::new(), sheet.head(rule));
        for &symbol in front {
            let name = sheet.namer.numbered("V_");
            let rest = sheet.declare(name, Place::Bottom);
            added.push((head, vec![symbol, rest.into()]));
            head = rest;
        }
        added.push((head, last_pair.to_vec()));
        let helper_rules = &added[1..];
        helper_for.extend(
            helper_rules
                .iter()
                .map(|(helper, pair)| ([pair[0], pair[1]], Symbol::from(*helper))),
        );
        sheet.apply(MoveKind::Pair, Some(rule), &[rule], added)?;
    }
    Ok(())
}
