//! What holds for every text and every grammar: no panic, and printing reads back.

mod common;
mod notation_support;

use fastrand::Rng;
use notation_support::{check, check_printing, rules, try_read, written};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Assoc, Draft, Level, Name, Pattern, Rule, Word};
use parsewalk::notation::{Notation, Options, ReadError, print, read};

const SCRAPS: &[&str] = &[
    "S",
    "A",
    "a",
    "b",
    "e",
    "E'",
    "id",
    "0",
    "9",
    "z",
    "项",
    "<项>",
    "<a b>",
    " ",
    " ",
    "  ",
    "\n",
    "\n",
    "\r",
    "\t",
    "->",
    "→",
    "::=",
    ":",
    "=",
    "|",
    "||",
    "｜",
    "ε",
    "eps",
    "λ",
    "@",
    "$",
    "#",
    "^",
    "'",
    "\"",
    "`",
    "‘",
    "’",
    "\\",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "*",
    "+",
    "?",
    ",",
    ".",
    ";",
    "-",
    "…",
    "/",
    "//",
    "/*",
    "*/",
    "(*",
    "*)",
    "%",
    "%%",
    "%prec",
    "%left",
    "%token",
    "%start",
    "%empty",
    "{ $$ = $1 }",
    "$$",
    "$end",
    "\u{200b}",
    "\u{1b}",
    "（",
    "″",
    "END",
    "G[S]",
];

fn scraps(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(..=most))
        .map(|_| SCRAPS[rng.usize(..SCRAPS.len())])
        .collect()
}

#[test]
fn any_names_are_printed_so_that_they_read_back() {
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let names: Vec<Name> = (0..5)
            .map(|_| scraps(rng, 2 + seed as usize % 2).into())
            .collect();
        let heads = &names[..rng.usize(1..=3)];
        let mut draft = Draft::default();
        for head in heads.iter().chain(heads) {
            let word = |rng: &mut Rng| match rng.u8(..3) {
                0 => Word::Nonterminal(rng.choice(heads).unwrap().clone()),
                _ => Word::Terminal(rng.choice(&names).unwrap().clone()),
            };
            let mut rule = Rule::new(
                head.clone(),
                (0..rng.usize(..4)).map(|_| word(rng)).collect(),
            );
            rule.prec = (rng.u8(..8) == 0).then(|| names[4].clone());
            draft.rules.push(rule);
        }
        draft.start = rng.choice(heads).cloned();
        if seed % 4 == 0 {
            draft.rules.insert(
                0,
                Rule::new("Top", vec![Word::Nonterminal(heads[0].clone())]),
            );
            (draft.start, draft.is_start_closed) = (None, true);
        }
        if rng.bool() {
            draft.declarations.levels.push(Level {
                assoc: Assoc::Left,
                names: vec![names[4].clone()],
            });
            let regex = regex_syntax::escape(&scraps(rng, 3));
            draft.declarations.patterns.push(Pattern {
                name: names[3].clone(),
                regex,
            });
        }
        check_printing(&draft.build(&Budget::default()).unwrap());
    }
}

#[test]
fn ordinary_grammars_are_printed_plainly_and_read_in_compact_form() {
    for (_, grammar) in common::random_grammars(300) {
        let printed = print(&grammar);
        assert!(!printed.contains(['%', '"', '`']), "{printed}");
        assert_eq!(
            rules(&printed.replace(' ', "")),
            written(grammar.to_draft().rules),
            "{printed}"
        );
    }
}

#[test]
fn damaged_texts_are_read_or_refused() {
    let samples = [
        "G[E]:\n1. E->E+T|T\n2. T->(E)|@\nEND",
        "%left + -\n%token n /[0-9]+/\nE -> E + E { $$ = pow($1, -$3) } | n %prec -",
        "<e> ::= [+|-]<t>{'*' <t>}.\n<t> ::= a|…|z | [0-9]+.",
        "%token <t> A \"a\"\n%left '+'\n%%\ns[x] : A { f(); } '+' { $x = $1; } | %empty ;\n%%",
        "TOKEN : { <A: ([\"a\"-\"z\"])+ <B>> | <#B: \"b\"> }\nvoid s() : {} { x = <A> ( \"+\" s() )* <EOF> }",
        "<?xml version=\"1.0\"?><structure><production><left>S</left><right>aS</right></production></structure>",
    ];
    let mut readable = 0;
    for seed in 0..4000 {
        let rng = &mut Rng::with_seed(seed);
        let mut text = samples[seed as usize % samples.len()].to_owned();
        for _ in 0..rng.usize(1..4) {
            let from = text.floor_char_boundary(rng.usize(..=text.len()));
            let to = text.floor_char_boundary(from + [0, 1, 5, 200][rng.usize(..4)]);
            text.replace_range(from..to, &scraps(rng, 3));
        }
        let notation = rng
            .choice(Notation::ALL)
            .copied()
            .filter(|_| rng.u8(..4) == 0);
        readable += usize::from(is_read(&text, notation));
    }
    assert!(readable > 600, "{readable}");
}

fn is_read(text: &str, notation: Option<Notation>) -> bool {
    match read(
        text,
        &Options::default().with_notation(notation),
        &Budget::default(),
    ) {
        Ok(reading) => check(text, &reading),
        Err(ReadError::Faults(faults)) => {
            assert!(
                !faults.is_empty()
                    && faults
                        .iter()
                        .all(|fault| text.get(fault.span.unwrap().range()).is_some()),
                "{text:?}"
            );
            return false;
        }
        Err(stopped) => panic!("{text:?}: {stopped}"),
    }
    true
}

#[test]
fn limits_stop_what_would_grow() {
    let deep = |before: &str, open: &str, inner: &str, close: &str, after: &str| {
        [
            before,
            &open.repeat(20_000),
            inner,
            &close.repeat(20_000),
            after,
        ]
        .concat()
    };
    let doubling: String = (0..40)
        .map(|n| format!("<T{n}: <T{0}><T{0}>> | ", n + 1))
        .collect();
    for (text, limit) in [
        (
            deep("%notation ebnf\ns = ", "[", "a", "]", ""),
            Limit::Nesting,
        ),
        (deep("s -> a { $$ = ", "(", "1", ")", " }"), Limit::Nesting),
        (
            deep("void s() : {} { ", "(", "\"a\"", ")", " }"),
            Limit::Nesting,
        ),
        (
            deep(
                "<?xml version=\"1.0\"?>",
                "<a b=\"/>\"><!-- </a> -->",
                "",
                "</a>",
                "",
            ),
            Limit::Nesting,
        ),
        (
            format!("s -> x{}", " | a | … | z".repeat(5000)),
            Limit::Productions,
        ),
        (
            format!("TOKEN : {{ {doubling} <T40: \"a\"> }}\nvoid s() : {{}} {{ <T0> }}"),
            Limit::Growth,
        ),
    ] {
        let budget = Budget::default()
            .with(Limit::Growth, 10_000)
            .with(Limit::Productions, 10_000);
        let stopped = Stopped::Limit {
            limit,
            max: budget.max(limit),
        };
        assert_eq!(
            read(&text, &Options::default(), &budget).err(),
            Some(stopped.into()),
            "{}",
            &text[..30]
        );
    }
    let long = try_read(&format!("s -> a {{ $$ = 1{} }}", " - -1".repeat(10_000))).unwrap();
    check_printing(&long.grammar);
}
