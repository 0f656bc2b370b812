//! Grammars to practise on, by number.
//!
//! A seed picks a shape, fills its holes and names its terminals, again and again until the result
//! is in the class. Teachers set work by seed, so the tables here, and the order in which random
//! numbers are drawn, must never change.

use indexmap::{IndexMap, IndexSet};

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

/// Rules, with ` ; ` between them. A capital without a rule is a hole. A shape is either in single
/// letters, or in the signs of [`SPELLINGS`].
type Shape = &'static str;

const LL1: &[Shape] = &[
    "S -> A X ; A -> a A | ε",
    "S -> a A X | b S ; A -> c A d | ε",
    "S -> A B X ; A -> a A | ε ; B -> b B c | ε",
    "S -> X A ; A -> a X A | ε",
    "S -> a A b | B X ; A -> c S | ε ; B -> d B | ε",
    "S -> A a X | b Y ; A -> c S d | ε",
    "S -> a X A | b ; A -> B c | ε ; B -> d B | e",
    "S -> A B ; A -> a X b | ε ; B -> c Y | ε",
    "S -> a S A b | X ; A -> c Y | ε",
    "E -> T R ; R -> + T R | ε ; T -> ( E ) | X",
    "S -> ( L ) | X ; L -> S R | ε ; R -> , S R | ε",
    "P -> S P | ε ; S -> id = X STOP | begin P end",
    "E -> U T R ; U -> ! U | ε ; R -> * E | ε ; T -> ( E ) | id",
    "D -> var L : X ; L -> id R ; R -> , L | ε",
];

const LR0: &[Shape] = &[
    "S -> a X | b Y",
    "S -> X X a | b S",
    "S -> a S b | c X",
    "S -> a A b | X ; A -> A c S | d",
    "S -> A B ; A -> a A b | c ; B -> d X | e",
    "S -> a X b | a Y c",
    "S -> A a | b X ; A -> c S | d A",
    "S -> a A | b B ; A -> c A | X ; B -> c B | d",
    "S -> ( L ) | X ; L -> L , S | S",
    "S -> E end ; E -> E + T | T ; T -> ( E ) | X",
    "E -> ( E + E ) | ! E | X",
    "S -> begin L end | id = X ; L -> L , S | S",
];

const SLR1: &[Shape] = &[
    "S -> A X ; A -> a A | ε",
    "S -> a S b | a X | c",
    "S -> X a S | X",
    "S -> A a | B b ; A -> c X ; B -> c X | d B",
    "S -> S a A | A ; A -> A b | X",
    "S -> a A b | X ; A -> A c S | ε",
    "S -> A B a ; A -> b X | b ; B -> c B | ε",
    "S -> a X | a X b Y",
    "E -> E + T | T ; T -> T * X | X",
    "E -> T + E | T ; T -> ! T | ( E ) | X",
    "S -> ( L ) | ( ) | X ; L -> S , L | S",
    "P -> P S | ε ; S -> id = X STOP | begin P end",
    "E -> E + T | T ; T -> id | id ( L ) ; L -> L , E | E",
];

const LALR1: &[Shape] = &[
    "S -> A a | b A c | d c | b d a ; A -> d | e X",
    "S -> A a A b | B b B a | c X ; A -> ε ; B -> ε",
    "S -> A a B | B ; A -> b B | X ; B -> A",
    "S -> a A b | a B c | B b ; A -> X ; B -> X",
    "S -> a A b | X b | a X c ; A -> X",
    "S -> A a | b X | c A b ; A -> d A | ε",
    "S -> a A b | B b | a B c ; A -> d | e S ; B -> d",
    "S -> A a S | b A c | X c ; A -> X",
    "S -> L = R | R ; L -> STAR R | X ; R -> L",
    "S -> V = E | id ; V -> id | STAR V ; E -> V | E + num",
    "S -> T id | id = X | ( T = X ) ; T -> id | T STAR",
];

const LR1: &[Shape] = &[
    "S -> a A b | c B b | a B d | c A d ; A -> X ; B -> X",
    "S -> A a | b A c | B c | b B a ; A -> X ; B -> X",
    "S -> A a | b A c | B c | b B a ; A -> d | e S ; B -> d",
    "S -> a A b | a B c | d A c | d B b ; A -> e A | f ; B -> e B | f",
    "S -> a C | A b | B c ; C -> A c | B b ; A -> X ; B -> X",
    "S -> A a X | B b | c A b | c B a ; A -> d ; B -> d",
    "S -> a A | B | a B b | A b ; A -> c X ; B -> c X",
    "S -> a A b | a B c | A c S | B b ; A -> d X ; B -> d X",
    "S -> V = X | T : X | ( V : X ) | ( T = X ) ; V -> id ; T -> id",
    "S -> V = X | T id | var V id | var T = X ; V -> id ; T -> id",
];

const LETTER_FILLINGS: &[Shape] = &[
    "X -> a X | b",
    "X -> a | b",
    "X -> a X b | c",
    "X -> X a | b",
    "X -> a b | c",
    "X -> a X | ε",
    "X -> a X b | ε",
    "X -> a S | b",
    "X -> a S b | c",
    "X -> a X X | b",
    "X -> a X b | a b",
];

const SIGN_FILLINGS: &[Shape] =
    &["X -> id | num", "X -> ! X | id", "X -> ( X ) | id", "X -> X . id | id", "X -> ( X ) | num", "X -> id | ! num"];

/// Signs, and the ways to spell them together.
const SPELLINGS: &[(&str, &[&str])] = &[
    ("+ * !", &["+ * -", "+ / -", "or and not", "- / !", "+ * !"]),
    ("( )", &["( )", "( )", "[ ]"]),
    ("STOP STAR", &["; *"]),
    (",", &[",", ";"]),
    ("=", &["=", ":="]),
    ("begin end", &["begin end", "do end"]),
    ("var", &["var", "let"]),
];

const LETTERS: [&str; 6] = ["a", "b", "c", "d", "e", "f"];
const CAPITALS: [&str; 6] = ["S", "A", "B", "C", "D", "E"];

/// How many fillings one shape gets before another is picked, and how many shapes are picked.
const TRIES: u64 = 40;

/// A small grammar of the class, with no useless symbols. A seed gives the same one for ever.
pub fn exercise(class: Class, seed: u64) -> Grammar {
    let (salt, shapes, last_resort) = match class {
        Class::Ll1 => (1, LL1, "S -> A B ; A -> a A | ε ; B -> b"),
        Class::Lr(Method::Lr0) => (2, LR0, "S -> A A ; A -> a A | b"),
        Class::Lr(Method::Slr1) => (3, SLR1, "S -> A a S | A ; A -> b"),
        Class::Lr(Method::Lalr1) => (4, LALR1, "S -> A a B | B ; A -> b B | c ; B -> A"),
        Class::Lr(Method::Lr1 | Method::Ielr1) => (5, LR1, "S -> A a | b A c | B c | b B a ; A -> d ; B -> d"),
    };
    let mut dice = Dice(seed ^ (salt << 56));
    for _ in 0..TRIES {
        let shape = dice.pick(shapes);
        let mut tries = (0..TRIES).filter_map(|_| vary(shape, &mut dice)).map(|rules| build(&rules));
        if let Some(grammar) = tries.find(|grammar| is_in(class, grammar)) {
            return grammar;
        }
    }
    build(&read(last_resort))
}

/// SplitMix64, of Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators" (2014).
struct Dice(u64);

impl Dice {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        choices[((mixed ^ (mixed >> 31)) % choices.len() as u64) as usize]
    }
}

type Rules = Vec<(&'static str, Vec<&'static str>)>;

fn read(shape: Shape) -> Rules {
    let body = |text: &'static str| text.split(' ').filter(|&name| name != "ε").collect();
    let rules = shape.split(" ; ").filter_map(|rule| rule.split_once(" -> "));
    rules.flat_map(|(head, bodies)| bodies.split(" | ").map(move |text| (head, body(text)))).collect()
}

fn rename(rules: &mut Rules, mut new: impl FnMut(&'static str) -> &'static str) {
    for (head, body) in rules {
        std::iter::once(head).chain(body).for_each(|name| *name = new(name));
    }
}

fn uses(rules: &Rules, name: &str) -> bool {
    rules.iter().any(|(_, body)| body.contains(&name))
}

/// One variation of a shape, unless two of its rules fall together.
fn vary(shape: Shape, dice: &mut Dice) -> Option<Rules> {
    let mut rules = read(shape);
    let in_letters = uses(&rules, "a");
    for hole in ["X", "Y"] {
        if uses(&rules, hole) {
            let mut filling = read(dice.pick(if in_letters { LETTER_FILLINGS } else { SIGN_FILLINGS }));
            let mut letters = IndexMap::new();
            rename(&mut filling, |name| match name {
                "X" => hole,
                "a" | "b" | "c" => *letters.entry(name).or_insert_with(|| dice.pick(&LETTERS)),
                _ => name,
            });
            rules.extend(filling);
        }
    }
    if in_letters {
        // The order of the start symbol's alternatives decides the letters and the numbers of the states.
        let starts = Vec::from_iter((0..rules.len()).take_while(|&index| rules[index].0 == "S"));
        rules[..starts.len()].rotate_left(dice.pick(&starts));
        name_in_order(&mut rules);
    } else {
        let spelled = SPELLINGS.iter().flat_map(|(signs, ways)| signs.split(' ').zip(dice.pick(ways).split(' ')));
        let spelled: IndexMap<_, _> = spelled.chain([("X", "F")]).collect();
        rename(&mut rules, |name| spelled.get(name).copied().unwrap_or(name));
    }
    let stutters = |body: &[&str]| body.windows(2).any(|two| two[0] == two[1] && LETTERS.contains(&two[0]));
    let distinct = IndexSet::<_>::from_iter(&rules).len() == rules.len();
    (distinct && !rules.iter().any(|(_, body)| stutters(body))).then_some(rules)
}

/// Calls the heads S, A, B and the terminals a, b, c, as they come.
fn name_in_order(rules: &mut Rules) {
    let names = rules.iter().flat_map(|(head, body)| std::iter::once(head).chain(body)).copied();
    let heads: IndexSet<&str> = names.filter(|name| name.starts_with(char::is_uppercase)).collect();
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
    let rules = rules.iter().map(|(head, body)| Rule::new(*head, body.iter().map(word).collect())).collect();
    Draft { rules, ..Draft::default() }.build(&Budget::default()).expect("every capital of a shape gets a rule")
}

fn is_in(class: Class, grammar: &Grammar) -> bool {
    let (sets, budget) = (Sets::new(grammar), Budget::default());
    let fits =
        |method: &&Method| lr::Table::new(grammar, &sets, **method, &budget).is_ok_and(|table| table.is_member());
    match class {
        Class::Ll1 => ll::Table::new(grammar, &sets, &budget).is_ok_and(|table| table.conflicts().is_empty()),
        Class::Lr(Method::Ielr1) => is_in(Class::Lr(Method::Lr1), grammar),
        Class::Lr(method) => [Method::Lr0, Method::Slr1, Method::Lalr1, Method::Lr1].iter().find(fits) == Some(&method),
    }
}
