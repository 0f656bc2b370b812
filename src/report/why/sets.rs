//! Why a symbol is nullable, and why a terminal is or is not in a set.

use parsewalk::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::why::{self, Change, Gain, SelectReason, Witness};

use super::{Fact, Reason, SetFact, shortened};
use crate::report::analysis::Analysis;
use crate::report::names::{Names, say, string};
use crate::report::text::{Mark, Text};
use crate::report::words::{all_of, msg, sentences};

pub fn explain(analysis: &Analysis, fact: SetFact) -> Vec<Reason> {
    let names = analysis.names();
    match fact {
        SetFact::Nullable(id) => nullable(analysis, id),
        SetFact::First(id, None) if analysis.sets.nullable(id) => {
            let mut reasons = nullable(analysis, id);
            reasons[0].text = sentences([
                msg!(names; "why-first-has-epsilon", symbol = id),
                reasons[0].text.clone(),
            ]);
            reasons
        }
        SetFact::First(id, None) if analysis.sets.first(id).is_empty() => {
            vec![msg!(names; "why-first-empty", symbol = id).into()]
        }
        SetFact::First(id, None) => nullable(analysis, id),
        SetFact::First(id, Some(terminal)) => first(analysis, id, terminal),
        SetFact::Follow(id, None) => vec![msg!(names; "why-follow-empty", symbol = id).into()],
        SetFact::Follow(id, Some(terminal)) => follow(analysis, id, terminal),
        SetFact::Select(id, None) => {
            vec![msg!(names; "why-select-empty", production = id).resting_on(Fact::Production(id))]
        }
        SetFact::Select(id, Some(terminal)) => select(analysis, id, terminal),
    }
}

/// The production, with the symbol after the item's dot marked.
fn pointing(names: &Names, place: Item) -> Text {
    let production = &names.grammar[place.production];
    let symbol = |(at, &symbol): (usize, &Symbol)| {
        if at == place.dot() {
            names.of(symbol).marked(Mark::Focus)
        } else {
            names.of(symbol)
        }
    };
    say!(
        names,
        "{} → {}",
        production.head,
        string(production.body.iter().enumerate().map(symbol))
    )
}

fn symbol_at(names: &Names, place: Item) -> Text {
    names
        .grammar
        .after_dot(place)
        .map(|symbol| names.of(symbol))
        .unwrap_or_default()
}

fn nullable(analysis: &Analysis, id: NonterminalId) -> Vec<Reason> {
    let (names, grammar) = (analysis.names(), &*analysis.grammar);
    let Some(chain) = why::nullable(grammar, &analysis.sets, id) else {
        let solid = |&production: &ProductionId| {
            let dot = grammar[production]
                .body
                .iter()
                .position(|&symbol| !analysis.sets.nullable(symbol))
                .unwrap_or(0);
            pointing(&names, Item::new(production, dot))
        };
        let bodies = all_of(grammar.productions_of(id).iter().map(solid), 4);
        let reason = msg!(names; "why-not-nullable", bodies, symbol = id);
        return vec![reason.resting_on(Fact::Production(grammar.productions_of(id)[0]))];
    };
    shortened(chain.into_iter().map(|production| {
        let head = grammar[production].head;
        let reason = match grammar[production].body.is_empty() {
            true => msg!(names; "why-nullable-empty-body", head, production),
            false => msg!(names; "why-nullable-body", head, production),
        };
        reason.resting_on(Fact::Production(production))
    }))
}

/// The symbols before an item's dot.
fn before<'a>(names: &Names<'a>, place: Item) -> &'a [Symbol] {
    &names.grammar[place.production].body[..place.dot()]
}

/// The nonterminal after an item's dot, unless a terminal is there.
fn nonterminal_at(names: &Names, place: Item) -> Option<NonterminalId> {
    names.grammar.after_dot(place)?.nonterminal()
}

/// A chain by which a terminal begins the first link's head, a reason for each link.
fn first_chain(names: &Names, chain: &[Item], terminal: TerminalId) -> Vec<Reason> {
    shortened(chain.iter().map(|&link| {
        let (head, production) = (names.grammar[link.production].head, pointing(names, link));
        let reason = match (before(names, link), nonterminal_at(names, link)) {
            ([], None) => msg!(names; "why-first-terminal", terminal, head, production),
            ([], Some(next)) => msg!(
                names; "why-first-nonterminal", terminal, head, production, next
            ),
            (nullable, None) => msg!(
                names; "why-first-later-terminal", terminal, head, production, nullable
            ),
            (nullable, Some(next)) => {
                msg!(
                    names; "why-first-later-nonterminal", terminal, head, production, next, nullable
                )
            }
        };
        reason.resting_on(first_fact(names, link, terminal))
    }))
}

/// The fact that the symbol after a link's dot begins with the terminal.
fn first_fact(names: &Names, link: Item, terminal: TerminalId) -> Fact {
    match nonterminal_at(names, link) {
        Some(next) => Fact::Set(SetFact::First(next, Some(terminal))),
        None => Fact::Production(link.production),
    }
}

fn first(analysis: &Analysis, id: NonterminalId, terminal: TerminalId) -> Vec<Reason> {
    let names = analysis.names();
    match why::first(&analysis.grammar, &analysis.sets, id, terminal) {
        Some(chain) => first_chain(&names, &chain, terminal),
        None => {
            vec![msg!(names; "why-first-lacks", terminal, symbol = id).into()]
        }
    }
}

/// "In E → T E', T is followed by E', and + ∈ FIRST(E').", and the reasons for that last part.
/// `place` is the witness's place, as it is to be shown.
pub(super) fn witnessed(
    names: &Names,
    witness: &Witness,
    place: Text,
    terminal: TerminalId,
) -> (Text, Vec<Reason>) {
    let source = witness.first[0];
    let between = &names.grammar[source.production].body[witness.place.dot() + 1..source.dot()];
    let symbol = symbol_at(names, witness.place);
    let reason = match (between, nonterminal_at(names, source)) {
        ([], None) => msg!(names; "why-followed-by-terminal", place, symbol, terminal),
        ([], Some(next)) => {
            msg!(names; "why-followed-by-nonterminal", place, symbol, next, terminal)
        }
        (nullable, None) => {
            msg!(names; "why-followed-by-later-terminal", place, symbol, terminal, nullable)
        }
        (nullable, Some(next)) => {
            msg!(
                names; "why-followed-by-later-nonterminal", place, symbol, next, nullable, terminal
            )
        }
    };
    (reason, first_chain(names, &witness.first[1..], terminal))
}

fn follow(analysis: &Analysis, id: NonterminalId, terminal: TerminalId) -> Vec<Reason> {
    let (names, grammar) = (analysis.names(), &*analysis.grammar);
    let Some(chain) = why::follow(grammar, &analysis.sets, id, terminal) else {
        let places = all_of(
            grammar
                .uses_of(id)
                .iter()
                .map(|&place| pointing(&names, place)),
            4,
        );
        let reason = match places.is_empty() {
            true => msg!(names; "why-follow-lacks-unused", terminal, symbol = id),
            false => msg!(names; "why-follow-lacks", terminal, places, symbol = id),
        };
        return vec![reason.into()];
    };
    let mut reasons = shortened(chain.inherits.iter().map(|&link| {
        let (head, symbol, production) = (
            grammar[link.production].head,
            symbol_at(&names, link),
            pointing(&names, link),
        );
        let reason = match grammar.beyond(link) {
            [] => msg!(names; "why-follow-at-end", terminal, symbol, production, head),
            nullable => {
                msg!(names; "why-follow-near-end", terminal, symbol, production, nullable, head)
            }
        };
        reason.resting_on(Fact::Set(SetFact::Follow(head, Some(terminal))))
    }));
    match &chain.witness {
        Some(witness) => {
            let claim =
                msg!(names; "why-follow-has", terminal, symbol = symbol_at(&names, witness.place));
            let (reason, more) =
                witnessed(&names, witness, pointing(&names, witness.place), terminal);
            reasons.push(
                sentences([claim, reason]).resting_on(Fact::Production(witness.place.production)),
            );
            reasons.extend(more);
        }
        None => reasons
            .push(msg!(names; "why-follow-end-marker", terminal, start = grammar.start()).into()),
    }
    reasons
}

/// Why a production is taken on a terminal. The first reason begins with the sentence `claim`.
pub(super) fn selects(
    analysis: &Analysis,
    claim: Text,
    id: ProductionId,
    terminal: TerminalId,
) -> Option<Vec<Reason>> {
    let (names, production) = (analysis.names(), &analysis.grammar[id]);
    let (reason, fact, more) = match why::select(&analysis.grammar, &analysis.sets, id, terminal)? {
        SelectReason::First(chain) => {
            let reason = match (before(&names, chain[0]), nonterminal_at(&names, chain[0])) {
                ([], None) => msg!(names; "why-select-terminal", terminal),
                ([], Some(next)) => msg!(names; "why-select-nonterminal", next, terminal),
                (nullable, None) => msg!(names; "why-select-later-terminal", terminal, nullable),
                (nullable, Some(next)) => {
                    msg!(names; "why-select-later-nonterminal", next, nullable, terminal)
                }
            };
            (
                reason,
                first_fact(&names, chain[0], terminal),
                first_chain(&names, &chain[1..], terminal),
            )
        }
        SelectReason::Follow(_) => {
            let head = production.head;
            let reason = match production.body.is_empty() {
                true => msg!(names; "why-select-empty-body", terminal, head),
                false => msg!(names; "why-select-nullable-body", terminal, head),
            };
            (
                reason,
                Fact::Set(SetFact::Follow(head, Some(terminal))),
                follow(analysis, head, terminal),
            )
        }
    };
    Some(
        [sentences([claim, reason]).resting_on(fact)]
            .into_iter()
            .chain(more)
            .collect(),
    )
}

fn select(analysis: &Analysis, production: ProductionId, terminal: TerminalId) -> Vec<Reason> {
    let (names, grammar) = (analysis.names(), &*analysis.grammar);
    let claim = msg!(names; "why-select-has", terminal, production);
    selects(analysis, claim, production, terminal).unwrap_or_else(|| {
        let reason = match analysis.sets.all_nullable(&grammar[production].body) {
            true => msg!(
                names; "why-select-lacks-nullable",
                terminal,
                production,
                head = grammar[production].head
            ),
            false => msg!(names; "why-select-lacks", terminal, production),
        };
        vec![reason.into()]
    })
}

/// One change of the rounds in which the sets are worked out.
pub fn change(names: &Names, change: &Change) -> Reason {
    let added = all_of(
        change
            .added
            .iter()
            .map(|&id| names.member(id).marked(Mark::Added)),
        12,
    );
    let owner = change
        .nonterminal
        .map(|id| names.of(id))
        .unwrap_or_default();
    let (text, place) = match change.gain {
        Gain::Nullable(production) => (
            msg!(names; "why-round-nullable", production, owner),
            Some(production),
        ),
        Gain::First(link) => {
            let (production, next) = (pointing(names, link), symbol_at(names, link));
            let text = match before(names, link) {
                [] => msg!("why-round-first", production, next, owner, added),
                nullable => {
                    msg!(names; "why-round-first-later", production, next, nullable, owner, added)
                }
            };
            (text, Some(link.production))
        }
        Gain::FirstSettled => (msg!("why-round-first-complete"), None),
        Gain::EndMarker => (msg!("why-round-end-marker", owner, added), None),
        Gain::FollowFromFirst(place) => {
            let (production, rest) = (pointing(names, place), names.grammar.beyond(place));
            (
                msg!(names; "why-round-follow-from-first", production, owner, rest, added),
                Some(place.production),
            )
        }
        Gain::FollowFromHead(place) => {
            let (head, production) = (names.grammar[place.production].head, pointing(names, place));
            let text = match names.grammar.beyond(place) {
                [] => msg!(names; "why-round-follow-at-end", owner, production, added, head),
                nullable => {
                    msg!(
                        names; "why-round-follow-near-end", owner, production, nullable, added, head
                    )
                }
            };
            (text, Some(place.production))
        }
        _ => (msg!("why-round-follow-complete"), None),
    };
    Reason {
        text,
        rests_on: place.map(Fact::Production),
    }
}
