//! Removing ε rules. Each rule gets a variant for every way to leave out its nullable symbols, and
//! then the ε rules are not needed.
//!
//! ```text
//! S -> A B c        becomes     S -> A B c | A c | B c | c
//! A -> a | ε                    A -> a
//! B -> b | ε                    B -> b
//! ```
//!
//! Section 7.1.3 of Hopcroft, Motwani and Ullman, "Introduction to Automata Theory, Languages, and
//! Computation" (2006). Unlike the book, we keep the sentence ε, and can take ε from only some of
//! the nullable nonterminals.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::graph::reach;
use super::sheet::{Place, RuleId, Sheet};
use super::simplify;
use super::stage::MoveKind;
use crate::budget::Stopped;
use crate::grammar::{NonterminalId, Symbol};
use crate::sets::Sets;

/// A rule with n nullable symbols has 2ⁿ variants, so one with more than this is cut into pieces
/// first.
const MOST_NULLABLE: usize = 8;
/// How many nullable symbols each of its pieces takes.
const NULLABLE_PER_PIECE: usize = 3;

/// Makes the chosen nonterminals no longer nullable.
pub(super) fn remove(
    sheet: &mut Sheet,
    sets: &Sets,
    chosen: Vec<NonterminalId>,
) -> Result<(), Stopped> {
    let mut loses_empty = with_sources_of_empty(sheet, sets, chosen);
    keep_empty_sentence(sheet, &mut loses_empty)?;
    for rule in sheet.rules() {
        cut_if_too_many_variants(sheet, rule, &mut loses_empty)?;
    }
    let fates = Fates::new(sheet, &loses_empty);
    for rule in sheet.rules() {
        if fates.of(sheet.head(rule)) != Fate::Vanishes {
            add_variants(sheet, rule, &fates)?;
        }
    }
    drop_empty_rules(sheet, &fates)?;
    simplify::drop_undefined(sheet)
}

/// Marks the chosen nonterminals, and those through which they derive ε. With `A -> B` and
/// `B -> ε`, A stays nullable as long as B does.
fn with_sources_of_empty(sheet: &Sheet, sets: &Sets, chosen: Vec<NonterminalId>) -> Vec<bool> {
    let grammar = sheet.before;
    reach(sheet.heads().len(), chosen, |head| {
        let bodies = grammar
            .productions_of(head)
            .iter()
            .map(|&id| &grammar[id].body);
        bodies
            .filter(|body| sets.all_nullable(body))
            .flatten()
            .copied()
    })
}

fn is_marked(marks: &[bool], symbol: Symbol) -> bool {
    symbol.nonterminal().is_some_and(|id| marks[id.index()])
}

/// The start symbol keeps ε. If a body uses it, that takes a new start symbol, with `S0 -> S | ε`.
fn keep_empty_sentence(sheet: &mut Sheet, loses_empty: &mut Vec<bool>) -> Result<(), Stopped> {
    let old = sheet.start;
    let is_used = sheet
        .rules()
        .into_iter()
        .any(|id| sheet.body(id).contains(&old.into()));
    if !is_used {
        loses_empty[old.index()] = false;
    } else if loses_empty[old.index()] {
        let name = sheet.namer.start(&sheet.name(old));
        sheet.start = sheet.declare(name, Place::Top);
        loses_empty.push(false);
        let added = [(sheet.start, vec![old.into()]), (sheet.start, Vec::new())];
        sheet.apply(
            MoveKind::NewStart {
                old: sheet.name(old),
            },
            None,
            &[],
            added,
        )?;
    }
    Ok(())
}

/// Turns `S -> A A A A A A A A A` into `S -> A A A S'`, `S' -> A A A S''` and `S'' -> A A A`.
fn cut_if_too_many_variants(
    sheet: &mut Sheet,
    rule: RuleId,
    loses_empty: &mut Vec<bool>,
) -> Result<(), Stopped> {
    let (mut head, body) = (sheet.head(rule), sheet.body(rule).clone());
    let nullable_places: Vec<usize> = (0..body.len())
        .filter(|&index| is_marked(loses_empty, body[index]))
        .collect();
    if nullable_places.len() <= MOST_NULLABLE {
        return Ok(());
    }
    let last_non_nullable = body
        .iter()
        .rposition(|&symbol| !is_marked(loses_empty, symbol));
    let (mut pieces, mut from) = (Vec::new(), 0);
    for &cut in nullable_places.iter().step_by(NULLABLE_PER_PIECE).skip(1) {
        // The helper stands for `body[cut..]`. If that is nullable, the helper must lose ε too.
        let rest = sheet.helper(head);
        loses_empty.push(last_non_nullable.is_none_or(|index| index < cut));
        pieces.push((head, [&body[from..cut], &[rest.into()]].concat()));
        (head, from) = (rest, cut);
    }
    pieces.push((head, body[from..].to_vec()));
    sheet
        .apply(
            MoveKind::Shorten {
                nullable: nullable_places.len(),
            },
            Some(rule),
            &[rule],
            pieces,
        )
        .map(drop)
}

/// What becomes of a symbol in the variants of a rule.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    /// It does not lose ε, so every variant has it.
    Stays,
    /// It loses ε, so half of the variants leave it out.
    Optional,
    /// It loses ε and derives nothing else, so no variant has it.
    Vanishes,
}

/// The fate of each nonterminal.
struct Fates(Vec<Fate>);

impl Fates {
    fn new(sheet: &Sheet, loses_empty: &[bool]) -> Self {
        let derives_more = derives_non_empty_sentence(sheet);
        let fate = |head: NonterminalId| match loses_empty[head.index()] {
            false => Fate::Stays,
            true if derives_more[head.index()] => Fate::Optional,
            true => Fate::Vanishes,
        };
        Self(sheet.heads().map(fate).collect())
    }

    fn of(&self, symbol: impl Into<Symbol>) -> Fate {
        symbol
            .into()
            .nonterminal()
            .map_or(Fate::Stays, |id| self.0[id.index()])
    }
}

/// For each nonterminal, whether it derives a sentence other than ε. It does if a productive body
/// of it holds a terminal, or holds a nonterminal that does.
fn derives_non_empty_sentence(sheet: &Sheet) -> Vec<bool> {
    let productive = simplify::productive(sheet);
    let mut with_terminal = Vec::new();
    let mut users_of = vec![Vec::new(); productive.len()];
    for id in sheet.rules() {
        let body = sheet.body(id);
        if body
            .iter()
            .all(|&symbol| symbol.terminal().is_some() || is_marked(&productive, symbol))
        {
            for symbol in body.iter() {
                match symbol {
                    Symbol::Terminal(_) => with_terminal.push(sheet.head(id)),
                    Symbol::Nonterminal(used) => {
                        users_of[used.index()].push(Symbol::from(sheet.head(id)))
                    }
                }
            }
        }
    }
    reach(users_of.len(), with_terminal, |used| {
        users_of[used.index()].iter().copied()
    })
}

fn add_variants(sheet: &mut Sheet, rule: RuleId, fates: &Fates) -> Result<(), Stopped> {
    let (head, body) = (sheet.head(rule), sheet.body(rule).clone());
    let nullable: IndexSet<_, FxBuildHasher> = body
        .iter()
        .filter_map(|symbol| symbol.nonterminal())
        .filter(|&id| fates.of(id) != Fate::Stays)
        .collect();
    if nullable.is_empty() {
        return Ok(());
    }
    let longest: Vec<Symbol> = body
        .iter()
        .copied()
        .filter(|&symbol| fates.of(symbol) != Fate::Vanishes)
        .collect();
    let removed = if longest.len() < body.len() {
        &[rule][..]
    } else {
        &[]
    };
    // If the whole body vanishes, the rule becomes an ε rule for now, so that no single move loses
    // a sentence.
    let may_be_empty = fates.of(head) == Fate::Stays || longest.is_empty();
    let is_wanted =
        |variant: &Vec<Symbol>| *variant != [head.into()] && (may_be_empty || !variant.is_empty());
    let added = variants(&longest, fates)
        .filter(is_wanted)
        .map(|variant| (head, variant));

    let nullable = nullable.into_iter().map(|id| sheet.name(id)).collect();
    let kind = MoveKind::Omit {
        rule: Box::new(sheet.rule(rule)),
        nullable,
    };
    sheet.apply(kind, Some(rule), removed, added).map(drop)
}

/// Each way to leave out optional symbols. The variants are counted in binary, with a digit for
/// each such symbol, and 1 leaves it out. For `A B c`: 00 is `A B c`, 01 is `A c`, 10 is `B c`, and
/// 11 is `c`.
fn variants(body: &[Symbol], fates: &Fates) -> impl Iterator<Item = Vec<Symbol>> {
    let optional = body
        .iter()
        .filter(|&&symbol| fates.of(symbol) == Fate::Optional)
        .count();
    (0..1u32 << optional).map(move |number| {
        let mut digits = (0..optional).rev().map(|place| (number >> place) & 1);
        body.iter()
            .copied()
            .filter(|&symbol| fates.of(symbol) == Fate::Stays || digits.next() == Some(0))
            .collect()
    })
}

/// Drops the nonterminals that derive only ε, and then the ε rules of the others that lose it.
fn drop_empty_rules(sheet: &mut Sheet, fates: &Fates) -> Result<(), Stopped> {
    for head in sheet
        .heads()
        .filter(|&head| fates.of(head) == Fate::Vanishes)
    {
        let rules: Vec<RuleId> = sheet.rules_of(head).collect();
        sheet.remove(MoveKind::OnlyEmpty(sheet.name(head)), &rules)?;
    }
    let mut empty_rules = sheet.rules();
    empty_rules
        .retain(|&id| fates.of(sheet.head(id)) == Fate::Optional && sheet.body(id).is_empty());
    sheet.remove(MoveKind::DropEmpty, &empty_rules)
}
