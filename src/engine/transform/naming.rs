//! Names for new nonterminals, which no symbol has yet.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{Grammar, Name};

/// More primes than this are hard to count, so numbers take over.
const MOST_PRIMES: usize = 3;

pub(super) struct Namer {
    taken: FxHashSet<Name>,
    /// For each family, such as `A'`, `A''`, `A'''`, how many of its first names are known to be
    /// taken. Without this, the nth name of a family would take n tries.
    tried: FxHashMap<String, usize>,
}

impl Namer {
    pub fn new(grammar: &Grammar) -> Self {
        let declared = grammar.declarations();
        let taken = (grammar.nonterminals().map(|id| grammar.name(id).into()))
            .chain(grammar.terminals().map(|id| grammar.text(id).into()))
            .chain(declared.patterns.iter().map(|pattern| pattern.name.clone()))
            .chain(
                declared
                    .levels
                    .iter()
                    .flat_map(|level| level.names.iter().cloned()),
            );
        Self {
            taken: taken.collect(),
            tried: FxHashMap::default(),
        }
    }

    /// `A'`, `A''`, `A'''`, `A_4` and so on; `<a'>` for `<a>`.
    pub fn primed(&mut self, name: &str) -> Name {
        let (stem, close) = stem(name);
        self.first_free(format!("{stem}{close}"), |count| match count {
            ..=MOST_PRIMES => format!("{stem}{}{close}", "'".repeat(count)),
            _ => format!("{stem}_{count}{close}"),
        })
    }

    /// `S0`, for a start symbol in place of `S`.
    pub fn start(&mut self, name: &str) -> Name {
        let (stem, close) = stem(name);
        self.this_or_primed(&format!("{stem}0{close}"))
    }

    /// `T_a` for the terminal `a`, and `T_1`, `T_2` for signs.
    pub fn for_terminal(&mut self, text: &str) -> Name {
        let is_word = text.starts_with(char::is_alphabetic)
            && text.chars().all(|c| c.is_alphanumeric() || c == '_');
        if is_word {
            self.this_or_primed(&format!("T_{text}"))
        } else {
            self.numbered("T_")
        }
    }

    /// `V_1`, `V_2` and so on, for the stem `V_`.
    pub fn numbered(&mut self, stem: &str) -> Name {
        self.first_free(stem.to_owned(), |count| format!("{stem}{count}"))
    }

    /// Frees a name that [`primed`](Self::primed) gave.
    pub fn release(&mut self, name: &Name, made_from: &str) {
        let (stem, close) = stem(made_from);
        self.taken.remove(name);
        self.tried.remove(&format!("{stem}{close}"));
    }

    /// The name itself if it is free, and else with primes.
    fn this_or_primed(&mut self, name: &str) -> Name {
        if self.taken.insert(name.into()) {
            name.into()
        } else {
            self.primed(name)
        }
    }

    fn first_free(&mut self, family: String, nth: impl Fn(usize) -> String) -> Name {
        let tried = self.tried.entry(family).or_default();
        loop {
            *tried += 1;
            let name = Name::from(nth(*tried));
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}

/// A name without its primes, and the bracket that closes it, if any.
fn stem(name: &str) -> (&str, &str) {
    let (open, close) = match name.strip_suffix('>') {
        Some(open) if name.starts_with('<') => (open, ">"),
        _ => (name, ""),
    };
    let stem = open.trim_end_matches('\'');
    (if stem.is_empty() { open } else { stem }, close)
}
