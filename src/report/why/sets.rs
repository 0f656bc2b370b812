//! Why a symbol is nullable, and why a terminal is or is not in a set.

use parsewalk::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::why::{self, Change, Gain, SelectReason, Witness};

use super::{Fact, Reason, SetFact, shortened};
use crate::report::analysis::Analysis;
use crate::report::names::{Names, say, string};
use crate::report::text::{Mark, Text, text};

pub fn explain(analysis: &Analysis, fact: SetFact) -> Vec<Reason> {
    let names = analysis.names();
    match fact {
        SetFact::Nullable(id) => nullable(analysis, id),
        SetFact::First(id, None) if analysis.sets.nullable(id) => {
            let mut reasons = nullable(analysis, id);
            reasons[0].text = say!(names, "ε ∈ FIRST({}). {}", id, &reasons[0].text);
            reasons
        }
        SetFact::First(id, None) if analysis.sets.first(id).is_empty() => {
            vec![
                say!(
                    names,
                    "FIRST({}) is empty: nothing that {} derives begins with a terminal, so it derives no sentence.",
                    id,
                    id
                )
                .into(),
            ]
        }
        SetFact::First(id, None) => nullable(analysis, id),
        SetFact::First(id, Some(terminal)) => first(analysis, id, terminal),
        SetFact::Follow(id, None) => vec![say!(names, "FOLLOW({}) is empty: {} stands in no sentence.", id, id).into()],
        SetFact::Follow(id, Some(terminal)) => follow(analysis, id, terminal),
        SetFact::Select(id, None) => vec![
            say!(names, "SELECT({}) is empty: no sentence uses this production.", id).resting_on(Fact::Production(id)),
        ],
        SetFact::Select(id, Some(terminal)) => select(analysis, id, terminal),
    }
}

/// The production, with the symbol after the item's dot marked.
fn pointing(names: &Names, place: Item) -> Text {
    let production = &names.grammar[place.production];
    let symbol = |(at, &symbol): (usize, &Symbol)| {
        if at == place.dot() { names.of(symbol).marked(Mark::Focus) } else { names.of(symbol) }
    };
    say!(names, "{} → {}", production.head, string(production.body.iter().enumerate().map(symbol)))
}

fn symbol_at(names: &Names, place: Item) -> Text {
    names.grammar.after_dot(place).map(|symbol| names.of(symbol)).unwrap_or_default()
}

fn nullable(analysis: &Analysis, id: NonterminalId) -> Vec<Reason> {
    let (names, grammar) = (analysis.names(), &*analysis.grammar);
    let Some(chain) = why::nullable(grammar, &analysis.sets, id) else {
        let solid = |&production: &ProductionId| {
            let dot = grammar[production].body.iter().position(|&symbol| !analysis.sets.nullable(symbol)).unwrap_or(0);
            pointing(&names, Item::new(production, dot))
        };
        let bodies = Text::list(grammar.productions_of(id).iter().map(solid), "and", 4);
        let reason =
            say!(names, "{} is not nullable, since each of its bodies has a symbol that is not: {}.", id, bodies);
        return vec![reason.resting_on(Fact::Production(grammar.productions_of(id)[0]))];
    };
    shortened(chain.into_iter().map(|production| {
        let rest = if grammar[production].body.is_empty() { "" } else { ", whose whole body is nullable" };
        say!(names, "{} is nullable because of {}{}.", grammar[production].head, production, rest)
            .resting_on(Fact::Production(production))
    }))
}

/// One link of a FIRST chain: "T → F T' begins with F".
fn begins_with(names: &Names, link: Item) -> Text {
    beginning(names, pointing(names, link), link)
}

fn beginning(names: &Names, production: Text, link: Item) -> Text {
    let (before, symbol) = (&names.grammar[link.production].body[..link.dot()], symbol_at(names, link));
    match before {
        [] => text!("{} begins with {}", production, symbol),
        _ => say!(names, "{} can begin with {}, as {} is nullable", production, symbol, before),
    }
}

/// A chain by which a terminal begins the first link's head, a reason for each link.
fn first_chain(names: &Names, chain: &[Item], terminal: TerminalId) -> Vec<Reason> {
    shortened(chain.iter().map(|&link| {
        let claim =
            say!(names, "{} ∈ FIRST({}): {}", terminal, names.grammar[link.production].head, begins_with(names, link));
        resting_on_first(names, claim, link, terminal)
    }))
}

/// Ends a claim that rests on the terminal beginning the symbol after a link's dot.
fn resting_on_first(names: &Names, claim: Text, link: Item, terminal: TerminalId) -> Reason {
    match names.grammar.after_dot(link) {
        Some(Symbol::Nonterminal(next)) => say!(names, "{}, and {} ∈ FIRST({}).", claim, terminal, next)
            .resting_on(Fact::Set(SetFact::First(next, Some(terminal)))),
        _ => text!("{}.", claim).resting_on(Fact::Production(link.production)),
    }
}

fn first(analysis: &Analysis, id: NonterminalId, terminal: TerminalId) -> Vec<Reason> {
    let names = analysis.names();
    match why::first(&analysis.grammar, &analysis.sets, id, terminal) {
        Some(chain) => first_chain(&names, &chain, terminal),
        None => {
            vec![say!(names, "{} ∉ FIRST({}): none of its bodies can begin with {}.", terminal, id, terminal).into()]
        }
    }
}

/// "T is followed by E', and + ∈ FIRST(E')", and the reasons for that last part.
pub(super) fn witnessed(names: &Names, witness: &Witness, terminal: TerminalId) -> (Text, Vec<Reason>) {
    let source = witness.first[0];
    let between = &names.grammar[source.production].body[witness.place.dot() + 1..source.dot()];
    let (subject, next) = (symbol_at(names, witness.place), symbol_at(names, source));
    let mut claim = match between {
        [] => text!("{} is followed by {}", subject, &next),
        _ => say!(names, "{} can be followed by {}, as {} is nullable", subject, &next, between),
    };
    if witness.first.len() > 1 {
        claim.push(say!(names, ", and {} ∈ FIRST({})", terminal, next));
    }
    (claim, first_chain(names, &witness.first[1..], terminal))
}

fn follow(analysis: &Analysis, id: NonterminalId, terminal: TerminalId) -> Vec<Reason> {
    let (names, grammar) = (analysis.names(), &*analysis.grammar);
    let Some(chain) = why::follow(grammar, &analysis.sets, id, terminal) else {
        let places = Text::list(grammar.uses_of(id).iter().map(|&place| pointing(&names, place)), "and", 4);
        let places = if places.is_empty() { "no body".into() } else { places };
        return vec![
            say!(
                names,
                "{} ∉ FOLLOW({}): {} stands in {}, and nowhere can {} come next.",
                terminal,
                id,
                id,
                places,
                terminal
            )
            .into(),
        ];
    };
    let member = |of: Text| say!(names, "{} ∈ FOLLOW({})", terminal, of);
    let mut reasons = shortened(chain.inherits.iter().map(|&link| {
        let head = grammar[link.production].head;
        let claim =
            text!("{}: {}, and {}.", member(symbol_at(&names, link)), ends(&names, link), member(names.of(head)));
        claim.resting_on(Fact::Set(SetFact::Follow(head, Some(terminal))))
    }));
    match &chain.witness {
        Some(witness) => {
            let (claim, more) = witnessed(&names, witness, terminal);
            let reason = text!(
                "{}: in {}, {}.",
                member(symbol_at(&names, witness.place)),
                pointing(&names, witness.place),
                claim
            );
            reasons.push(reason.resting_on(Fact::Production(witness.place.production)));
            reasons.extend(more);
        }
        None => reasons
            .push(text!("{}: the end marker follows the start symbol.", member(names.of(grammar.start()))).into()),
    }
    reasons
}

/// "T' ends T → F T'"
fn ends(names: &Names, place: Item) -> Text {
    let (symbol, production) = (symbol_at(names, place), pointing(names, place));
    match names.grammar.beyond(place) {
        [] => text!("{} ends {}", symbol, production),
        rest => say!(names, "{} can end {}, as {} is nullable", symbol, production, rest),
    }
}

/// Why a production is taken on a terminal, as the end of a sentence that begins with `claim`.
pub(super) fn selects(analysis: &Analysis, claim: Text, id: ProductionId, terminal: TerminalId) -> Option<Vec<Reason>> {
    let (names, production) = (analysis.names(), &analysis.grammar[id]);
    let (reason, more) = match why::select(&analysis.grammar, &analysis.sets, id, terminal)? {
        SelectReason::First(chain) => {
            let claim = text!("{}: {}", claim, beginning(&names, "the body".into(), chain[0]));
            (resting_on_first(&names, claim, chain[0], terminal), first_chain(&names, &chain[1..], terminal))
        }
        SelectReason::Follow(_) => {
            let body = if production.body.is_empty() { "empty" } else { "nullable" };
            let reason =
                say!(names, "{}: the body is {}, and {} ∈ FOLLOW({}).", claim, body, terminal, production.head);
            (
                reason.resting_on(Fact::Set(SetFact::Follow(production.head, Some(terminal)))),
                follow(analysis, production.head, terminal),
            )
        }
    };
    Some([reason].into_iter().chain(more).collect())
}

fn select(analysis: &Analysis, id: ProductionId, terminal: TerminalId) -> Vec<Reason> {
    let (names, production) = (analysis.names(), &analysis.grammar[id]);
    selects(analysis, say!(names, "{} ∈ SELECT({})", terminal, id), id, terminal).unwrap_or_else(|| {
        let rest = match analysis.sets.all_nullable(&production.body) {
            true => say!(names, "{} ∉ FOLLOW({})", terminal, production.head),
            false => "is not nullable".into(),
        };
        vec![
            say!(names, "{} ∉ SELECT({}): the body cannot begin with {}, and {}.", terminal, id, terminal, rest).into(),
        ]
    })
}

/// One change of the rounds in which the sets are worked out.
pub fn change(names: &Names, change: &Change) -> Reason {
    let added = Text::list(change.added.iter().map(|&id| names.member(id).marked(Mark::Added)), "and", 12);
    let owner = change.nonterminal.map(|id| names.of(id)).unwrap_or_default();
    let (text, place) = match change.gain {
        Gain::Nullable(id) => {
            (say!(names, "The whole body of {} is nullable, so ε joins FIRST({}).", id, owner), Some(id))
        }
        Gain::First(link) => {
            (text!("{}, so FIRST({}) gains {}.", begins_with(names, link), owner, added), Some(link.production))
        }
        Gain::FirstSettled => ("This round added nothing, so the FIRST sets are complete.".into(), None),
        Gain::EndMarker => {
            (text!("{} is the start symbol, so FOLLOW({}) begins with {}.", &owner, &owner, added), None)
        }
        Gain::FollowFromFirst(place) => {
            let (template, rest) =
                ("In {}, {} is followed by {}, so FOLLOW({}) gains {} from FIRST({}).", names.grammar.beyond(place));
            (say!(names, template, pointing(names, place), &owner, rest, &owner, added, rest), Some(place.production))
        }
        Gain::FollowFromHead(place) => {
            let head = names.grammar[place.production].head;
            (
                say!(names, "{}, so FOLLOW({}) gains {} from FOLLOW({}).", ends(names, place), owner, added, head),
                Some(place.production),
            )
        }
        _ => ("This round added nothing, so the FOLLOW sets are complete.".into(), None),
    };
    Reason { text, rests_on: place.map(Fact::Production) }
}
