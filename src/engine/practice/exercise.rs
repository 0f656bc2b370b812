//! Grammars to practise on, by number.
//!
//! ```text
//! pick a shape        S -> A X        A -> a A | ε
//! fill its holes      S -> A X        A -> a A | ε      X -> f X d | c
//! name its symbols    S -> A B        A -> a A | ε      B -> b B c | d
//! check its class     if it is not the class that was asked for, try again
//! ```
//!
//! Teachers set work by seed, so the shapes, and the order in which random numbers are drawn, must
//! never change.

use indexmap::{IndexMap, IndexSet};

use super::shapes::{LALR1, LETTER_FILLINGS, LL1, LR0, LR1, SIGN_FILLINGS, SLR1, SPELLINGS, Shape};
use crate::budget::Budget;
use crate::grammar::{Draft, Grammar, Rule, Word};
use crate::ll;
use crate::lr::{self, Method};
use crate::sets::Sets;

/// The kind of grammar that an exercise is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Class {
    /// An LL(1) grammar, with an ε rule so that FOLLOW matters.
    Ll1,
    /// A grammar for which this is the weakest LR method without conflicts.
    Lr(Method),
}

const LETTERS: [&str; 6] = ["a", "b", "c", "d", "e", "f"];
const CAPITALS: [&str; 6] = ["S", "A", "B", "C", "D", "E"];

/// How many fillings one shape gets before another is picked, and how many shapes are picked.
const TRIES: u64 = 40;

/// A small grammar of the class, with no useless symbols. A seed gives the same one for ever.
///
/// ```
/// use parsewalk::practice::{Class, exercise};
/// use parsewalk::{ll, sets::Sets};
///
/// let grammar = exercise(Class::Ll1, 7);
/// let table = ll::Table::new(&grammar, &Sets::new(&grammar), &Default::default())?;
/// assert!(table.conflicts().is_empty());
/// # Ok::<(), parsewalk::budget::Stopped>(())
/// ```
pub fn exercise(class: Class, seed: u64) -> Grammar {
    let (salt, shapes, last_resort) = match class {
        Class::Ll1 => (1, LL1, "S -> A B ; A -> a A | ε ; B -> b"),
        Class::Lr(Method::Lr0) => (2, LR0, "S -> A A ; A -> a A | b"),
        Class::Lr(Method::Slr1) => (3, SLR1, "S -> A a S | A ; A -> b"),
        Class::Lr(Method::Lalr1) => (4, LALR1, "S -> A a B | B ; A -> b B | c ; B -> A"),
        Class::Lr(Method::Lr1 | Method::Ielr1) => {
            (5, LR1, "S -> A a | b A c | B c | b B a ; A -> d ; B -> d")
        }
    };
    let mut random = Random(seed ^ (salt << 56));
    for _ in 0..TRIES {
        let shape = random.pick(shapes);
        let mut tries = (0..TRIES)
            .filter_map(|_| vary(shape, &mut random))
            .map(|rules| build(&rules));
        if let Some(grammar) = tries.find(|grammar| is_in(class, grammar)) {
            return grammar;
        }
    }
    build(&rules_of(last_resort))
}

/// SplitMix64, of Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators" (2014).
/// It is written out here because a crate's numbers may change from one version to the next.
struct Random(u64);

impl Random {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        choices[((mixed ^ (mixed >> 31)) % choices.len() as u64) as usize]
    }
}

/// Each production, as its head and its body.
type Rules = Vec<(&'static str, Vec<&'static str>)>;

fn rules_of(shape: Shape) -> Rules {
    let body = |text: &'static str| text.split(' ').filter(|&name| name != "ε").collect();
    let rules = shape
        .split(" ; ")
        .filter_map(|rule| rule.split_once(" -> "));
    rules
        .flat_map(|(head, bodies)| bodies.split(" | ").map(move |text| (head, body(text))))
        .collect()
}

fn rename(rules: &mut Rules, mut new: impl FnMut(&'static str) -> &'static str) {
    for (head, body) in rules {
        std::iter::once(head)
            .chain(body)
            .for_each(|name| *name = new(name));
    }
}

fn is_used(rules: &Rules, name: &str) -> bool {
    rules.iter().any(|(_, body)| body.contains(&name))
}

/// One variation of a shape. There is none if it has a rule twice, or a letter twice in a row.
fn vary(shape: Shape, random: &mut Random) -> Option<Rules> {
    let mut rules = rules_of(shape);
    if is_used(&rules, "a") {
        fill_holes(&mut rules, LETTER_FILLINGS, random);
        rotate_start_alternatives(&mut rules, random);
        name_in_order(&mut rules);
    } else {
        fill_holes(&mut rules, SIGN_FILLINGS, random);
        respell_signs(&mut rules, random);
    }
    let repeats_letter = |body: &[&str]| {
        body.windows(2)
            .any(|two| two[0] == two[1] && LETTERS.contains(&two[0]))
    };
    let distinct = IndexSet::<_>::from_iter(&rules).len() == rules.len();
    (distinct && !rules.iter().any(|(_, body)| repeats_letter(body))).then_some(rules)
}

fn fill_holes(rules: &mut Rules, fillings: &[Shape], random: &mut Random) {
    for hole in ["X", "Y"] {
        if is_used(rules, hole) {
            let mut filling = rules_of(random.pick(fillings));
            let mut letters = IndexMap::new();
            rename(&mut filling, |name| match name {
                "X" => hole,
                "a" | "b" | "c" => *letters.entry(name).or_insert_with(|| random.pick(&LETTERS)),
                _ => name,
            });
            rules.extend(filling);
        }
    }
}

/// The order of the start symbol's alternatives decides the letters and the numbers of the states.
fn rotate_start_alternatives(rules: &mut Rules, random: &mut Random) {
    let places = Vec::from_iter((0..rules.len()).take_while(|&index| rules[index].0 == "S"));
    rules[..places.len()].rotate_left(random.pick(&places));
}

fn respell_signs(rules: &mut Rules, random: &mut Random) {
    let spelled = SPELLINGS
        .iter()
        .flat_map(|(signs, ways)| signs.split(' ').zip(random.pick(ways).split(' ')));
    let spelled: IndexMap<_, _> = spelled.chain([("X", "F")]).collect();
    rename(rules, |name| spelled.get(name).copied().unwrap_or(name));
}

/// Calls the heads S, A, B and the terminals a, b, c, as they come.
fn name_in_order(rules: &mut Rules) {
    let names = rules
        .iter()
        .flat_map(|(head, body)| std::iter::once(head).chain(body))
        .copied();
    let heads: IndexSet<&str> = names
        .filter(|name| name.starts_with(char::is_uppercase))
        .collect();
    rules.sort_by_key(|(head, _)| heads.get_index_of(head));
    let mut terminals = IndexSet::new();
    rename(rules, |name| match heads.get_index_of(name) {
        Some(index) => CAPITALS[index],
        None => LETTERS[terminals.insert_full(name).0],
    });
}

fn build(rules: &Rules) -> Grammar {
    let word = |&name: &&str| match name.starts_with(char::is_uppercase) {
        true => Word::Nonterminal(name.into()),
        false => Word::Terminal(name.into()),
    };
    let rules = rules
        .iter()
        .map(|(head, body)| Rule::new(*head, body.iter().map(word).collect()))
        .collect();
    Draft {
        rules,
        ..Draft::default()
    }
    .build(&Budget::default())
    .expect("every capital of a shape gets a rule")
}

fn is_in(class: Class, grammar: &Grammar) -> bool {
    let (sets, budget) = (Sets::new(grammar), Budget::default());
    let fits = |method: &&Method| {
        lr::Table::new(grammar, &sets, **method, &budget).is_ok_and(|table| table.is_member())
    };
    match class {
        Class::Ll1 => {
            ll::Table::new(grammar, &sets, &budget).is_ok_and(|table| table.conflicts().is_empty())
        }
        Class::Lr(Method::Ielr1) => is_in(Class::Lr(Method::Lr1), grammar),
        Class::Lr(method) => {
            [Method::Lr0, Method::Slr1, Method::Lalr1, Method::Lr1]
                .iter()
                .find(fits)
                == Some(&method)
        }
    }
}
