//! Why a part of a form is a phrase, and why that phrase is or is not simple, the handle, or prime.

use parsewalk::forms::{Phrase, Primality};
use parsewalk::parse::{NodeId, Order};

use super::SYMBOLS_ON_SCREEN;
use super::parsed_form::{Kind, ParsedForm};
use crate::report::text::Text;
use crate::report::why::{Fact, Reason};
use crate::report::words::{msg, sentences};

pub fn of_phrase(parsed: &ParsedForm, phrase: &Phrase) -> Vec<Reason> {
    let why_if = |kind: Kind, then: Kind| {
        if parsed.is(kind, phrase) {
            why(parsed, then, phrase)
        } else {
            Default::default()
        }
    };
    let simple = sentences([
        why_phrase(parsed, phrase),
        why_simple(parsed, phrase),
        why_if(Kind::Simple, Kind::Handle),
    ]);
    let prime = sentences([
        why_prime(parsed, phrase),
        why_if(Kind::LeftmostPrime, Kind::LeftmostPrime),
    ]);
    let rests_on = parsed.tree.tree()[lowest(phrase)]
        .production()
        .map(Fact::Production);
    // The Dragon Book has handles only in rightmost derivations.
    let is_unusual =
        parsed.is(Kind::Handle, phrase) && !parsed.tree.has_derivation(Order::Rightmost);
    let remark = is_unusual.then(|| msg!("phrases-handle-not-rightmost").into());
    [
        Reason {
            text: simple,
            rests_on,
        },
        prime.into(),
    ]
    .into_iter()
    .chain(remark)
    .collect()
}

/// Why the phrase is of this kind, or why it is not.
pub fn why(parsed: &ParsedForm, kind: Kind, phrase: &Phrase) -> Text {
    match kind {
        Kind::Any => why_phrase(parsed, phrase),
        Kind::Handle if parsed.is(kind, phrase) => msg!("phrases-why-handle"),
        Kind::Handle if parsed.is(Kind::Simple, phrase) => msg!("phrases-why-not-handle"),
        Kind::Simple | Kind::Handle => why_simple(parsed, phrase),
        Kind::LeftmostPrime if parsed.is(kind, phrase) => msg!("phrases-why-leftmost-prime"),
        Kind::LeftmostPrime if parsed.is(Kind::Prime, phrase) => {
            msg!("phrases-why-not-leftmost-prime")
        }
        Kind::Prime | Kind::LeftmostPrime => why_prime(parsed, phrase),
    }
}

fn lowest(phrase: &Phrase) -> NodeId {
    phrase.nodes[0]
}

fn why_phrase(parsed: &ParsedForm, phrase: &Phrase) -> Text {
    let head = parsed.tree.tree()[lowest(phrase)].symbol();
    msg!(parsed.names(); "phrases-why-phrase", phrase = parsed.briefly(phrase), head)
}

fn why_simple(parsed: &ParsedForm, phrase: &Phrase) -> Text {
    let (names, tree) = (parsed.names(), parsed.tree.tree());
    if let Some(production) = phrase.simple.and_then(|node| tree[node].production()) {
        return msg!(names; "phrases-why-simple", production);
    }
    let (node, is_inner) = (lowest(phrase), |child: &&NodeId| {
        tree[**child].production().is_some()
    });
    let Some(&child) = tree.children(node).iter().find(is_inner) else {
        return Text::default();
    };
    msg!(names; "phrases-why-not-simple", head = tree[node].symbol(), child = tree[child].symbol())
}

fn why_prime(parsed: &ParsedForm, phrase: &Phrase) -> Text {
    match phrase.primality {
        Primality::Prime => msg!("phrases-why-prime"),
        Primality::NoTerminal => msg!("phrases-why-no-terminal"),
        Primality::Holds(node) => {
            msg!(
                "phrases-why-holds-prime",
                smaller = parsed.spelled(parsed.tree.range(node), SYMBOLS_ON_SCREEN / 2)
            )
        }
    }
}
