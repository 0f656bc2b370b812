//! The LR methods, each described once. A new method needs a variant and a row in `description`.

use std::cmp::Ordering;

use strum::VariantArray;

/// A way to build an LR table. Methods compare by strength: a stronger one has no conflict that a
/// weaker one lacks.
///
/// ```
/// use parsewalk::lr::{Method, ReducesOn};
///
/// assert_eq!((Method::Slr1.name(), Method::Slr1.reduces_on()), ("SLR(1)", ReducesOn::Follow));
/// assert!(Method::Lalr1 < Method::Ielr1 && Method::Ielr1 < Method::Lr1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, VariantArray)]
#[non_exhaustive]
pub enum Method {
    /// Reduces on every terminal and the end marker.
    Lr0,
    /// Reduces on FOLLOW of the head.
    Slr1,
    /// Reduces on the lookaheads of all LR(1) states with the same core.
    Lalr1,
    /// Reduces on the lookaheads of the LR(1) item.
    Lr1,
    /// As LALR(1), but it keeps states apart where merging them would change an action. It accepts
    /// the inputs that LR(1) accepts, with the same trees, also where precedence settles conflicts.
    /// It has a conflict only if LR(1) has one. Like LALR(1), it may reduce a few times before it
    /// finds an error.
    Ielr1,
}

/// The lookaheads under which a method enters a reduction in ACTION.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReducesOn {
    /// Every terminal, and the end marker.
    Everything,
    /// FOLLOW of the production's head.
    Follow,
    /// What can follow the item in its state.
    ItemLookaheads,
}

/// The states that a method works with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Collection {
    Lr0,
    /// Those of LR(0), some of them in several copies.
    SplitLr0,
    Lr1,
}

struct Description {
    name: &'static str,
    /// Its place among the methods, from the weakest.
    strength: u8,
    collection: Collection,
    reduces_on: ReducesOn,
}

impl Method {
    /// The four methods of the textbooks, from the weakest. Each names a class of grammars.
    pub const ALL: &[Method] = &[Method::Lr0, Method::Slr1, Method::Lalr1, Method::Lr1];

    /// Those of [`ALL`](Self::ALL), and then the others. `method as usize` is the index of a
    /// method.
    pub const EVERY: &[Method] = Self::VARIANTS;

    const fn description(self) -> Description {
        let (name, strength, collection, reduces_on) = match self {
            Method::Lr0 => ("LR(0)", 0, Collection::Lr0, ReducesOn::Everything),
            Method::Slr1 => ("SLR(1)", 1, Collection::Lr0, ReducesOn::Follow),
            Method::Lalr1 => ("LALR(1)", 2, Collection::Lr0, ReducesOn::ItemLookaheads),
            Method::Ielr1 => (
                "IELR(1)",
                3,
                Collection::SplitLr0,
                ReducesOn::ItemLookaheads,
            ),
            Method::Lr1 => ("LR(1)", 4, Collection::Lr1, ReducesOn::ItemLookaheads),
        };
        Description {
            name,
            strength,
            collection,
            reduces_on,
        }
    }

    /// As books write it in every language: `SLR(1)`.
    pub const fn name(self) -> &'static str {
        self.description().name
    }

    /// The lookaheads that it gives to a reduction.
    pub const fn reduces_on(self) -> ReducesOn {
        self.description().reduces_on
    }

    pub(super) const fn collection(self) -> Collection {
        self.description().collection
    }
}

impl Ord for Method {
    fn cmp(&self, other: &Self) -> Ordering {
        self.description()
            .strength
            .cmp(&other.description().strength)
    }
}

impl PartialOrd for Method {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
