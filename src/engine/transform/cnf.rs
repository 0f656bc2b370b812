//! The last part of Chomsky normal form, for a grammar without ε rules and unit rules: section
//! 7.1.5 of Hopcroft, Motwani and Ullman (2006).

use rustc_hash::FxHashMap;

use super::MoveKind;
use super::sheet::{Place, Sheet};
use crate::budget::Stopped;
use crate::grammar::Symbol;

pub(super) fn normalize(sheet: &mut Sheet) -> Result<(), Stopped> {
    name_terminals(sheet)?;
    pair(sheet)
}

fn name_terminals(sheet: &mut Sheet) -> Result<(), Stopped> {
    let mut named = FxHashMap::default();
    for rule in sheet.rules() {
        let mut body = sheet.body(rule).to_vec();
        if body.len() < 2 || body.iter().all(|symbol| symbol.terminal().is_none()) {
            continue;
        }
        let mut helpers = Vec::new();
        for symbol in &mut body {
            let Symbol::Terminal(terminal) = *symbol else { continue };
            *symbol = *named.entry(terminal).or_insert_with(|| {
                let name = sheet.namer.for_terminal(sheet.before.text(terminal));
                let helper = sheet.declare(name, Place::Bottom);
                helpers.push((helper, vec![terminal.into()]));
                Symbol::from(helper)
            });
        }
        let added = [(sheet.head(rule), body)].into_iter().chain(helpers);
        sheet.apply(MoveKind::NameTerminals, Some(rule), &[rule], added)?;
    }
    Ok(())
}

/// Bodies that end alike share the nonterminals for their ends.
fn pair(sheet: &mut Sheet) -> Result<(), Stopped> {
    let mut named: FxHashMap<[Symbol; 2], Symbol> = FxHashMap::default();
    for rule in sheet.rules() {
        let mut body = sheet.body(rule).to_vec();
        if body.len() <= 2 {
            continue;
        }
        while let [_, .., left, right] = body[..]
            && let Some(&known) = named.get(&[left, right])
        {
            body.splice(body.len() - 2.., [known]);
        }
        let (mut added, mut head) = (Vec::new(), sheet.head(rule));
        for &symbol in &body[..body.len() - 2] {
            let name = sheet.namer.numbered("V_");
            let rest = sheet.declare(name, Place::Bottom);
            added.push((head, vec![symbol, rest.into()]));
            head = rest;
        }
        added.push((head, body[body.len() - 2..].to_vec()));
        named.extend(added[1..].iter().map(|(head, pair)| ([pair[0], pair[1]], Symbol::from(*head))));
        sheet.apply(MoveKind::Pair, Some(rule), &[rule], added)?;
    }
    Ok(())
}
