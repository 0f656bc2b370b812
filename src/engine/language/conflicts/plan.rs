//! What a search decides about a tree, and the tree that comes of it.

use super::yields::{Length, Openings};
use super::{Example, Shared};
use crate::grammar::{Item, ProductionId, Symbol};
use crate::parse::{Order, Tree};

/// What becomes of the leftmost symbol that is still open.
#[derive(Clone, Copy, Debug)]
pub(super) enum Fill {
    /// Its shortest string.
    Shortest(Symbol),
    /// Its shortest string that begins with the lookahead.
    Opening(Symbol),
    /// This production, whose body is then open.
    Expand(ProductionId),
}

impl Fill {
    /// The shortest string of each symbol, but the one at `opener` begins with the lookahead.
    pub fn all(symbols: &[Symbol], opener: Option<usize>) -> impl DoubleEndedIterator<Item = Fill> {
        let fill =
            move |(index, &symbol)| if Some(index) == opener { Fill::Opening(symbol) } else { Fill::Shortest(symbol) };
        symbols.iter().enumerate().map(fill)
    }
}

/// A tree, told outward from the point of choice.
#[derive(Clone, Debug, Default)]
pub(super) struct Plan {
    /// The item that takes the action, then the item that asks for it, and so on to production 0.
    /// What stands before each dot gets its shortest string.
    pub spine: Vec<Item>,
    /// What becomes of the symbols after the dots, in order.
    pub fills: Vec<Fill>,
}

impl Plan {
    /// The leftmost derivation, and the index in it of the innermost item's production. `None` if
    /// the tree has more than `most` nodes.
    fn derivation(&self, shared: &Shared, openings: &Openings, most: usize) -> Option<(Vec<ProductionId>, usize)> {
        let grammar = shared.grammar;
        let (mut derivation, mut focus, mut nodes) = (Vec::new(), 0, 0);
        let mut carry_out = |derivation: &mut Vec<ProductionId>, fill: Fill| {
            let mut pending = vec![fill];
            while let Some(fill) = pending.pop() {
                nodes += 1;
                let (production, opener) = match fill {
                    _ if nodes > most => return None,
                    Fill::Shortest(Symbol::Terminal(_)) | Fill::Opening(Symbol::Terminal(_)) => continue,
                    Fill::Expand(production) => {
                        derivation.push(production);
                        continue;
                    }
                    Fill::Shortest(Symbol::Nonterminal(id)) => (shared.yields.production(id)?, None),
                    Fill::Opening(symbol) => openings.place(symbol).map(|at| (at.production, Some(at.dot())))?,
                };
                derivation.push(production);
                pending.extend(Fill::all(&grammar[production].body, opener).rev());
            }
            Some(())
        };
        for item in self.spine.iter().rev() {
            focus = derivation.len();
            if item.production != ProductionId::START || grammar.has_own_augmentation() {
                carry_out(&mut derivation, Fill::Expand(item.production))?;
            }
            for fill in Fill::all(&grammar[item.production].body[..item.dot()], None) {
                carry_out(&mut derivation, fill)?;
            }
        }
        for &fill in &self.fills {
            carry_out(&mut derivation, fill)?;
        }
        Some((derivation, focus))
    }

    pub fn example<A>(&self, action: A, shared: &Shared, openings: &Openings, most: usize) -> Option<Example<A>> {
        let (derivation, focus) = self.derivation(shared, openings, most)?;
        let tree = Tree::from_leftmost(shared.grammar, derivation)?;
        let mut inner =
            tree.walk(Order::Leftmost).map(|(node, _)| node).filter(|&node| tree[node].production().is_some());
        let node = inner.nth(focus)?;
        drop(inner);
        let read = self.spine.iter().flat_map(|item| &shared.grammar[item.production].body[..item.dot()]);
        let position = read.fold(Length::ZERO, |sum, &symbol| sum + shared.yields.of(symbol)).tokens();
        Some(Example { action, sentence: tree.sentence(), position, tree, node })
    }
}
