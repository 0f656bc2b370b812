//! A grammar whose *sentences* stand for the sentential forms of another, so that any parser can
//! parse forms.
//!
//! Each nonterminal `A` gets a new terminal `‹A›`, which means "an `A` that stays a leaf". For
//! `S → a S B | c` and `B → b`, all sentential forms are the sentences of:
//!
//! ```text
//! S → a S B | c | ‹S›
//! B → b | ‹B›
//! ```
//!
//! A leftmost derivation never replaces a nonterminal while there is one further left. So in the
//! tree of a left-sentential form, one path leads from the root to the first nonterminal leaf. All
//! on its left is derived down to terminals, and all on its right is a leaf. With `A°` for an `A`
//! on that path, these forms are the sentences of `S°`:
//!
//! ```text
//! S° → ‹S› | a S° ‹B› | a S B° | S        S → a S B | c
//! B° → ‹B›                                B → b
//! ```
//!
//! The right-sentential forms are the mirror image.
//!
//! Source of the definitions: the Dragon Book, section 4.2.3.

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{
    BuildError, Draft, Grammar, Name, NonterminalId, ProductionId, Rule, Symbol, TerminalId, Word,
};
use crate::parse::{Order, earley};
use crate::sets::Sets;

/// Its rules begin with those of the original grammar, and go on with a leaf rule for each
/// nonterminal. Ids are given in order of first use, so the original's terminals keep theirs, and
/// the new terminals follow them.
#[derive(Clone, Debug)]
pub(super) struct FormGrammar {
    pub grammar: Grammar,
    /// How many terminals the original has.
    original_terminals: usize,
}

impl FormGrammar {
    /// For the forms of any derivation.
    pub fn of_all_forms(original: &Grammar, budget: &Budget) -> Result<Self, Stopped> {
        let mut draft = copy(original);
        draft.rules.extend(
            original
                .nonterminals()
                .map(|id| Rule::new(plain_name(id), vec![leaf(id.into())])),
        );
        draft.start = Some(plain_name(original.start()));
        Self::build(original, &draft, budget)
    }

    /// For the forms of leftmost derivations, or of rightmost ones.
    pub fn of_forms_in(order: Order, original: &Grammar, budget: &Budget) -> Result<Self, Stopped> {
        let mut draft = copy(original);
        draft.rules.extend(
            original
                .nonterminals()
                .map(|id| Rule::new(path_name(id), vec![leaf(id.into())])),
        );
        let mut written = 0;
        for production in original.productions().map(|id| &original[id]) {
            for (on_path, symbol) in production.body.iter().enumerate() {
                if symbol.nonterminal().is_some() {
                    written += production.body.len();
                    budget.check(Limit::Growth, written)?;
                    draft.rules.push(Rule::new(
                        path_name(production.head),
                        path_body(&production.body, on_path, order),
                    ));
                }
            }
        }
        // A sentence has no nonterminal leaf, and so no path.
        let start = original.start();
        draft
            .rules
            .push(Rule::new(path_name(start), vec![plain(start.into())]));
        draft.start = Some(path_name(start));
        Self::build(original, &draft, budget)
    }

    fn build(original: &Grammar, draft: &Draft, budget: &Budget) -> Result<Self, Stopped> {
        // The limit on productions is for the grammar that the user wrote.
        match draft.build(&budget.clone().with(Limit::Productions, usize::MAX)) {
            Ok(grammar) => Ok(Self {
                grammar,
                original_terminals: original.terminals().len(),
            }),
            Err(BuildError::Stopped(stopped)) => Err(stopped),
            Err(BuildError::NoRules | BuildError::Undefined(_)) => {
                unreachable!("each nonterminal was given a rule")
            }
        }
    }

    pub fn parse(&self, form: &[Symbol], budget: &Budget) -> Result<earley::Outcome, Stopped> {
        let terminal = |&symbol: &Symbol| match symbol {
            Symbol::Terminal(id) => id,
            Symbol::Nonterminal(id) => TerminalId::new(self.original_terminals + id.index()),
        };
        let sentence: Vec<TerminalId> = form.iter().map(terminal).collect();
        earley::parse(&self.grammar, &Sets::new(&self.grammar), &sentence, budget)
    }

    /// The symbol of the original grammar that a terminal stands for.
    pub fn original_symbol(&self, original: &Grammar, terminal: TerminalId) -> Symbol {
        match terminal.index().checked_sub(self.original_terminals) {
            None => terminal.into(),
            Some(_) if terminal == self.grammar.end_marker() => original.end_marker().into(),
            Some(nonterminal) => NonterminalId::new(nonterminal).into(),
        }
    }

    /// The production of the original grammar that this one copies. A new rule copies none.
    pub fn original_production(
        original: &Grammar,
        production: ProductionId,
    ) -> Option<ProductionId> {
        // Here the copies count from 1. There they count from 0, if the author wrote production 0.
        let number = production
            .index()
            .checked_sub(usize::from(original.has_own_augmentation()))?;
        (number < original.all_productions().len()).then(|| ProductionId::new(number))
    }
}

fn copy(original: &Grammar) -> Draft {
    let rule = |id| {
        Rule::new(
            plain_name(original[id].head),
            original[id].body.iter().copied().map(plain).collect(),
        )
    };
    Draft {
        rules: original.productions().map(rule).collect(),
        ..Draft::default()
    }
}

/// A body in which the path goes through the symbol with this index.
fn path_body(body: &[Symbol], on_path: usize, order: Order) -> Vec<Word> {
    let is_replaced_earlier = |index: usize| match order {
        Order::Leftmost => index < on_path,
        Order::Rightmost => index > on_path,
    };
    let word = |(index, &symbol): (usize, &Symbol)| match symbol {
        Symbol::Nonterminal(id) if index == on_path => Word::Nonterminal(path_name(id)),
        _ if is_replaced_earlier(index) => plain(symbol),
        _ => leaf(symbol),
    };
    body.iter().enumerate().map(word).collect()
}

// Symbols are named by their numbers, so that no new name can clash with a name of the user's.

fn plain_name(id: NonterminalId) -> Name {
    format!("N{}", id.index()).into()
}

fn path_name(id: NonterminalId) -> Name {
    format!("N{}°", id.index()).into()
}

fn plain(symbol: Symbol) -> Word {
    symbol
        .nonterminal()
        .map_or_else(|| leaf(symbol), |id| Word::Nonterminal(plain_name(id)))
}

fn leaf(symbol: Symbol) -> Word {
    Word::Terminal(match symbol {
        Symbol::Terminal(id) => format!("t{}", id.index()).into(),
        Symbol::Nonterminal(id) => format!("‹N{}›", id.index()).into(),
    })
}
