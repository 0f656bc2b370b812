//! The shapes that exercises are made from. A change here would change the grammar of every seed.

/// Rules, with ` ; ` between them. `X` and `Y` are *holes*: they get their rules from a filling.
/// The terminals of a shape are either single letters, or words and the signs of [`SPELLINGS`].
pub(super) type Shape = &'static str;

pub(super) const LL1: &[Shape] = &[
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

pub(super) const LR0: &[Shape] = &[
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

pub(super) const SLR1: &[Shape] = &[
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

pub(super) const LALR1: &[Shape] = &[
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

pub(super) const LR1: &[Shape] = &[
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

pub(super) const LETTER_FILLINGS: &[Shape] = &[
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

pub(super) const SIGN_FILLINGS: &[Shape] = &[
    "X -> id | num",
    "X -> ! X | id",
    "X -> ( X ) | id",
    "X -> X . id | id",
    "X -> ( X ) | num",
    "X -> id | ! num",
];

/// Signs of the shapes, and the ways to write them. Those in one string change together.
pub(super) const SPELLINGS: &[(&str, &[&str])] = &[
    ("+ * !", &["+ * -", "+ / -", "or and not", "- / !", "+ * !"]),
    ("( )", &["( )", "( )", "[ ]"]),
    ("STOP STAR", &["; *"]),
    (",", &[",", ";"]),
    ("=", &["=", ":="]),
    ("begin end", &["begin end", "do end"]),
    ("var", &["var", "let"]),
];
