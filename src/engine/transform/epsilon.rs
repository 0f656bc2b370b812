//! Removing ε rules: section 7.1.3 of Hopcroft, Motwani and Ullman, "Introduction to Automata
//! Theory, Languages, and Computation" (2006), but the sentence ε is kept.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::graph::reach;
use super::sheet::{Place, RuleId, Sheet};
use super::{MoveKind, simplify};
use crate::budget::Stopped;
use crate::grammar::{NonterminalId, Symbol};
use crate::sets::Sets;

/// A rule with n nullable symbols has 2ⁿ variants, so one with more than this is cut up first.
const MOST_NULLABLE: usize = 8;
/// How many nullable symbols each of its pieces takes.
const PIECE: usize = 3;

/// Makes the chosen nonterminals lose ε, and with them those through which they derive it.
pub(super) fn remove(sheet: &mut Sheet, sets: &Sets, chosen: Vec<NonterminalId>) -> Result<(), Stopped> {
    let grammar = sheet.before;
    let mut losing = reach(sheet.heads().len(), chosen, |head| {
        let bodies = grammar.productions_of(head).iter().map(|&id| &grammar[id].body);
        bodies.filter(|body| sets.all_nullable(body)).flatten().copied()
    });
    keep_empty_sentence(sheet, &mut losing)?;
    for id in sheet.rules() {
        shorten(sheet, id, &mut losing)?;
    }
    let solid = derives_terminals(sheet);
    let only_empty = |head: NonterminalId| losing[head.index()] && !solid[head.index()];
    for id in sheet.rules() {
        if !only_empty(sheet.head(id)) {
            add_variants(sheet, id, &losing, &solid)?;
        }
    }
    for head in sheet.heads().filter(|&head| only_empty(head)) {
        let rules = Vec::from_iter(sheet.rules_of(head));
        sheet.remove(MoveKind::OnlyEmpty(sheet.name(head)), &rules)?;
    }
    let mut empty = sheet.rules();
    empty.retain(|&id| losing[sheet.head(id).index()] && sheet.body(id).is_empty());
    sheet.remove(MoveKind::DropEmpty, &empty)?;
    simplify::drop_undefined(sheet)
}

fn is_among(marked: &[bool], symbol: Symbol) -> bool {
    symbol.nonterminal().is_some_and(|id| marked[id.index()])
}

/// Lets the start symbol keep ε, which takes a new one if a body uses it.
fn keep_empty_sentence(sheet: &mut Sheet, losing: &mut Vec<bool>) -> Result<(), Stopped> {
    let old = sheet.start;
    let in_a_body = sheet.rules().into_iter().any(|id| sheet.body(id).contains(&old.into()));
    losing[old.index()] &= in_a_body;
    if losing[old.index()] {
        let name = sheet.namer.start(&sheet.name(old));
        sheet.start = sheet.declare(name, Place::Top);
        losing.push(false);
        let added = [(sheet.start, vec![old.into()]), (sheet.start, Vec::new())];
        sheet.apply(MoveKind::NewStart { old: sheet.name(old) }, None, &[], added)?;
    }
    Ok(())
}

fn shorten(sheet: &mut Sheet, rule: RuleId, losing: &mut Vec<bool>) -> Result<(), Stopped> {
    let (mut head, body) = (sheet.head(rule), sheet.body(rule).clone());
    let optional = Vec::from_iter((0..body.len()).filter(|&index| is_among(losing, body[index])));
    if optional.len() <= MOST_NULLABLE {
        return Ok(());
    }
    let last_solid = body.iter().rposition(|&symbol| !is_among(losing, symbol));
    let (mut pieces, mut from) = (Vec::new(), 0);
    for &cut in optional.iter().step_by(PIECE).skip(1) {
        let rest = sheet.helper(head);
        losing.push(last_solid < Some(cut));
        pieces.push((head, [&body[from..cut], &[rest.into()]].concat()));
        (head, from) = (rest, cut);
    }
    pieces.push((head, body[from..].to_vec()));
    sheet.apply(MoveKind::Shorten { nullable: optional.len() }, Some(rule), &[rule], pieces).map(drop)
}

/// For each nonterminal, whether it derives a sentence other than ε.
fn derives_terminals(sheet: &Sheet) -> Vec<bool> {
    let productive = simplify::productive(sheet);
    let (mut roots, mut users) = (Vec::new(), vec![Vec::new(); productive.len()]);
    for id in sheet.rules() {
        let body = sheet.body(id);
        if body.iter().all(|&symbol| symbol.terminal().is_some() || is_among(&productive, symbol)) {
            for symbol in body.iter() {
                match symbol {
                    Symbol::Terminal(_) => roots.push(sheet.head(id)),
                    Symbol::Nonterminal(used) => users[used.index()].push(Symbol::from(sheet.head(id))),
                }
            }
        }
    }
    reach(users.len(), roots, |used| users[used.index()].iter().copied())
}

fn add_variants(sheet: &mut Sheet, rule: RuleId, losing: &[bool], solid: &[bool]) -> Result<(), Stopped> {
    let (head, body) = (sheet.head(rule), sheet.body(rule).clone());
    let nullable: IndexSet<_, FxBuildHasher> =
        body.iter().filter_map(|symbol| symbol.nonterminal()).filter(|id| losing[id.index()]).collect();
    if nullable.is_empty() {
        return Ok(());
    }
    let kept = Vec::from_iter(body.iter().copied().filter(|&one| !is_among(losing, one) || is_among(solid, one)));
    let optional = kept.iter().filter(|&&symbol| is_among(losing, symbol)).count();
    let variant = |omitted: u32| {
        let mut bits = (0..optional).rev().map(|bit| omitted >> bit & 1);
        Vec::from_iter(kept.iter().copied().filter(|&symbol| !is_among(losing, symbol) || bits.next() == Some(0)))
    };
    // A rule that comes down to ε shows as that until the ε rules go, so that no move loses a sentence.
    let takes_empty = !losing[head.index()] || kept.is_empty();
    let wanted = |body: &Vec<Symbol>| *body != [head.into()] && (takes_empty || !body.is_empty());
    let variants = (0..1 << optional).map(variant).filter(wanted).map(|body| (head, body));
    let nullable = nullable.into_iter().map(|id| sheet.name(id)).collect();
    let kind = MoveKind::Omit { rule: Box::new(sheet.rule(rule)), nullable };
    let removed = if kept.len() < body.len() { &[rule][..] } else { &[] };
    sheet.apply(kind, Some(rule), removed, variants).map(drop)
}
