//! The reader's six rules: what is written stands, and every guess is named and can be overruled.

mod common;
mod notation_support;

use fastrand::Rng;
use notation_support::{
    faults, guesses, reading, rules, table, table_of, try_read, warnings, written,
};
use parsewalk::notation::{GuessName, guess_examples, print};

fn with(directive: &str, text: &str) -> String {
    format!("{directive}\n{text}")
}

/// The printed grammar, or nothing if the text is refused.
fn shown(text: &str) -> Option<String> {
    try_read(text).ok().map(|reading| print(&reading.grammar))
}

#[test]
fn each_guess_has_an_example_that_calls_for_it_and_is_read_otherwise_without_it() {
    let mut names: Vec<GuessName> = guess_examples().map(|(name, _)| name).collect();
    names.sort_by_key(|&name| name as usize);
    assert_eq!(names, GuessName::ALL);
    for (name, example) in guess_examples() {
        let found = reading(example).guesses;
        assert!(
            found.iter().any(|guess| guess.name == name),
            "{name:?} in {example:?}: {found:?}"
        );
        let [on, off] = ["on", "off"]
            .map(|state| shown(&with(&format!("%guess {} {state}", name.key()), example)));
        assert!(on.is_some() && on != off, "{name:?}: {on:?}");
    }
}

#[test]
fn the_manual_has_a_row_for_each_guess_made_from_its_example() {
    let cell = |text: &str| {
        let lines = text.lines().filter(|line| *line != "%guess none");
        let code = |line: String| {
            if line.contains('`') {
                format!("`` {line} ``")
            } else {
                format!("`{line}`")
            }
        };
        lines
            .map(|line| code(line.replace('|', "\\|")))
            .collect::<Vec<_>>()
            .join("<br>")
    };
    let row = |(name, example): (GuessName, &str)| {
        let guess = reading(example)
            .guesses
            .into_iter()
            .find(|guess| guess.name == name)
            .unwrap();
        let how = [["offered", "offered"], ["routine", "asked"]][usize::from(guess.is_applied)];
        let result = shown(&with(&format!("%guess {} on", name.key()), example)).unwrap();
        format!(
            "| `{}` | {} | {} | {} |",
            name.key(),
            cell(example),
            cell(&result),
            how[usize::from(guess.is_doubtful)]
        )
    };
    let rows: Vec<String> = guess_examples().map(row).collect();
    assert!(
        include_str!("../docs/notation.md").contains(&rows.join("\n")),
        "the rows are:\n{}",
        rows.join("\n")
    );
}

/// Each row has a text, the directive that it needs if any, and its rules as the first release read
/// them.
fn stored_texts() -> Vec<[String; 3]> {
    include_str!("fixtures/readings-v1.jsonl")
        .lines()
        .map(|row| serde_json::from_str(row).unwrap())
        .collect()
}

#[test]
fn stored_texts_read_as_before_or_offer_the_directive_that_restores_that() {
    for [text, directive, expected] in stored_texts() {
        let offers = reading(&text)
            .guesses
            .into_iter()
            .filter(|guess| guess.is_doubtful)
            .flat_map(|guess| guess.instead);
        assert!(
            directive.is_empty() || offers.into_iter().any(|offer| offer == directive),
            "{text}"
        );
        let answered = if directive.is_empty() {
            text
        } else {
            with(&directive, &text)
        };
        assert_eq!(rules(&answered), expected, "{answered}");
    }
}

#[test]
fn an_answer_closes_its_question_and_only_yes_changes_the_reading() {
    let mut asked = 0;
    for [text, ..] in stored_texts() {
        for guess in reading(&text)
            .guesses
            .into_iter()
            .filter(|guess| guess.is_doubtful)
        {
            let is_asked = |text: &str| {
                try_read(text).is_ok_and(|it| {
                    it.guesses
                        .iter()
                        .any(|it| it.is_doubtful && it.name == guess.name)
                })
            };
            let (yes, no) = (with(&guess.instead[0], &text), with(&guess.confirm, &text));
            assert!(shown(&no) == shown(&text) && !is_asked(&no), "{no}");
            assert!(shown(&yes) != shown(&text) && !is_asked(&yes), "{yes}");
            asked += 1;
        }
    }
    assert!(asked > 100, "{asked}");
}

#[test]
fn what_is_written_stands() {
    table(&[
        (
            "S→a|^|(T)\nT→T,S|S",
            "S -> a; S -> ^; S -> ( T ); T -> T , S; T -> S",
            "(empty-sign?) split-signs",
        ),
        (
            "F -> f ( 1 )\nF -> g ( 2 )",
            "F -> f ( 1 ); F -> g ( 2 )",
            "",
        ),
        (
            "L -> L , a | L , b | L , c | a",
            "L -> L , a; L -> L , b; L -> L , c; L -> a",
            "",
        ),
        (
            "T -> a | b | s | abs ( T )",
            "T -> a; T -> b; T -> s; T -> abs ( T )",
            "",
        ),
        ("E -> E '|' n | n [ E ]", "E -> E | n; E -> n [ E ]", ""),
        (
            "R -> R'|'R | R* | a",
            "R -> R | R; R -> R *; R -> a",
            "split-signs",
        ),
        (
            "E -> E op E | n\nop -> @ | #",
            "E -> E op E; E -> n; op -> @; op -> #",
            "",
        ),
        (
            "s -> t |\nv = t |\nskip\nt -> n",
            "s -> t; s -> v = t; s -> skip; t -> n",
            "",
        ),
        (
            "decl -> int id ;\ndecl -> float id ;",
            "decl -> int id ;; decl -> float id ;",
            "(rule-ending?)",
        ),
        ("S -> a S b | ab", "S -> a S b; S -> ab", "(split-letters?)"),
    ]);
}

#[test]
fn a_plausible_second_reading_is_a_question_whichever_way_it_is_decided() {
    table_of(
        guesses,
        &[
            ("S→a|Λ|(T)\nT→T,S|S", "empty-sign? split-signs"),
            ("S -> a S | λ", "empty-sign"),
            ("L -> α | λ | L L", "(empty-sign?)"),
            ("S -> a S | ^", "empty-sign?"),
            ("S -> a A | &\nA -> b S", "empty-sign?"),
            ("S -> x M\nM -> #", "(empty-sign?)"),
            ("type -> ( int | float )", "ebnf?"),
            ("name -> letter { letter }", "ebnf?"),
            ("number -> [ sign ] digit\nsign -> -", "(ebnf?)"),
            ("list -> item list?", "split-signs (ebnf?)"),
            ("s -> if e #mark s | n", "(actions?)"),
        ],
    );
}

#[test]
fn a_declaration_means_what_it_says() {
    table(&[
        (
            "%epsilon none\nS -> a S | Λ | λ",
            "S -> a S; S -> Λ; S -> λ",
            "",
        ),
        ("%epsilon \"none\"\nS -> a S | none", "S -> a S; S ->", ""),
        (
            "%notation spaced\nS -> f   (1)\nS -> aS   (2)",
            "S -> f (1); S -> aS (2)",
            "",
        ),
        (
            "%notation spaced\ns -> a t ;\nt -> b | c ;",
            "s -> a t ;; t -> b; t -> c ;",
            "",
        ),
        (
            "%notation ebnf\ns -> { x }?",
            "s -> x s; s ->",
            "(grouping-brackets?)",
        ),
        (
            "%guess none\nS -> aS | @ | { x , x } $",
            "S -> aS; S -> @; S -> { x , x } $",
            "",
        ),
        (
            "%guess none\n%guess empty-sign on\nS -> aS | @",
            "S -> aS; S ->",
            "empty-sign",
        ),
    ]);
    assert_eq!(
        faults("%guess titel off\n%guess title\nS -> a"),
        "1 UnknownGuess, 2 Expected"
    );
}

#[test]
fn a_primed_first_rule_is_production_0_whatever_its_body_is_called() {
    let own = |text| reading(text).grammar.has_own_augmentation();
    assert!(own("S'→E\nE→aA\nA→d") && own("<top'> -> <e>\n<e> -> x"));
    assert!(
        !own("S' -> E | x\nE -> y") && !own("S' -> E\nE -> ( S' ) | y") && !own("S -> E\nE -> y")
    );
}

#[test]
fn gutters_classes_and_closed_patterns_are_read() {
    for (text, plain) in [
        (
            "1 | 1. P \\rightarrow xP | \\epsilon\n2 | 2. P \\rightarrow y",
            "P -> x P | ε | y",
        ),
        (
            "%notation ebnf\nn ::= [+-]? [01] [eE] [#x30-#x32]",
            "n ::= ('+'|'-')? ('0'|'1') ('e'|'E') ('0'|'1'|'2')",
        ),
        (
            "%notation ebnf\nn ::= [-] [sign] [+|-] x",
            "n ::= '-'? 'sign'? ('+'|'-')? x",
        ),
        (
            "sum -> sum + n | n;\nn -> [0-9]+;",
            "%token n /[0-9]+/\nsum -> sum + n | n",
        ),
    ] {
        assert_eq!(shown(text), shown(plain), "{text}");
    }
}

#[test]
fn a_layout_is_not_lost_to_one_line_that_looks_like_another() {
    table_of(
        rules,
        &[
            (
                "e:\nn\ne -> n\ne op n\n\nop:\n*=\n|=",
                "e -> n; e -> e -> n; e -> e op n; op -> *=; op -> |=",
            ),
            ("S -> A\nA -> a\n非终结符：S\n  A B", "S -> A; A -> a"),
            (
                "s ::= a\na = b c\nb = 'x'\nc = 'y'",
                "s -> a; a -> b c; b -> x; c -> y",
            ),
            ("C->_E|l\nE->l", "C -> _ E; C -> l; E -> l"),
            (
                "<p> -> a {, a} [<p>]",
                "<p> -> a <p_rep> <p_opt>; <p_rep> -> , a <p_rep>; <p_rep> ->; <p_opt> -> <p>; <p_opt> ->",
            ),
        ],
    );
}

#[test]
fn a_letter_that_only_looks_latin_is_warned_of() {
    assert!(warnings("S -> a B\nB -> b\nΒ -> ε").contains("LookAlike"));
    assert!(warnings("S -> a S | а").contains("LookAlike"));
    assert_eq!(warnings("S -> a S | α | Β"), "LooksLikeNonterminal");
}

#[derive(Clone, Copy, Debug)]
enum Style {
    Letters,
    Compact,
    Words,
    Angled,
    Quoted,
}

/// A grammar with no mistake and no ambiguity of notation: its lines, and the productions of each
/// line.
fn clean_grammar(rng: &mut Rng, style: Style) -> Vec<(String, Vec<String>)> {
    let (heads, terminals): (&[&str], &[&str]) = match style {
        Style::Letters => (
            &["S", "A", "E'", "T"],
            &[
                "a", "b", "id", "if", "abs", "0", "+", "*", ",", ";", ":=", ".",
            ],
        ),
        Style::Compact => (
            &["S", "A", "E'", "T"],
            &["a", "b", "c", "0", "1", "+", "*", ",", ";", "/"],
        ),
        Style::Words | Style::Quoted => (
            &["stmt", "expr", "项", "arg_list"],
            &["id", "do", "x", "1", "+", "-", ",", "<="],
        ),
        Style::Angled => (
            &["<stmt>", "<if part>", "<项>", "<e>"],
            &["id", "do", "x", "1", "+", "*", ",", ";", "<"],
        ),
    };
    let heads = &heads[..rng.usize(1..=heads.len())];
    let arrow = rng.choice(["->", "→", "::="]).unwrap();
    let space = if matches!(style, Style::Compact) {
        ""
    } else {
        " "
    };
    let mut line_for = |head: &str| {
        let mut body = || {
            // A sign is always followed by a nonterminal, so that no two signs make an operator or
            // a comment.
            let mut symbols = Vec::new();
            for _ in 0..rng.usize(..3) {
                let (terminal, head) = (rng.choice(terminals).unwrap(), rng.choice(heads).unwrap());
                let (open, close) = rng.choice([("(", ")"), ("[", "]"), ("{", "}")]).unwrap();
                let is_nested =
                    rng.u8(..4) == 0 && open == "(" || rng.u8(..4) == 0 && symbols.is_empty();
                symbols.extend(if is_nested {
                    vec![open, heads[0], close]
                } else {
                    vec![*terminal, *head]
                });
            }
            symbols
        };
        let bodies = [vec![heads[0], terminals[0], head], body(), body(), vec![]];
        let spell = |symbol: &&str| match matches!(style, Style::Quoted) && !heads.contains(symbol)
        {
            true => format!("'{symbol}'"),
            false => symbol.to_string(),
        };
        let text = |body: &Vec<&str>| {
            if body.is_empty() {
                "ε".into()
            } else {
                Vec::from_iter(body.iter().map(spell)).join(space)
            }
        };
        let alternatives: Vec<String> = bodies.iter().map(text).collect();
        let productions = bodies
            .iter()
            .map(|body| [&[head, "->"][..], body].concat().join(" "))
            .collect();
        (
            format!(
                "{head}{space}{arrow}{space}{}",
                alternatives.join(&format!("{space}|{space}"))
            ),
            productions,
        )
    };
    heads.iter().map(|head| line_for(head)).collect()
}

#[test]
fn clean_grammars_in_five_styles_read_as_written_however_many_lines_follow() {
    for seed in 0..1000 {
        let style = [
            Style::Letters,
            Style::Compact,
            Style::Words,
            Style::Angled,
            Style::Quoted,
        ][seed % 5];
        let lines = clean_grammar(&mut Rng::with_seed(seed as u64), style);
        for length in 1..=lines.len() {
            let text: String = lines[..length]
                .iter()
                .map(|(line, _)| format!("{line}\n"))
                .collect();
            let expected: Vec<String> = lines[..length]
                .iter()
                .flat_map(|(_, rules)| rules.clone())
                .collect();
            let reading = try_read(&text).unwrap_or_else(|error| panic!("{text}{error}"));
            assert_eq!(
                written(reading.grammar.to_draft().rules),
                expected.join("; "),
                "{text}"
            );
        }
    }
}

#[test]
fn the_strict_core_reads_all_that_is_printed() {
    for (_, grammar) in common::random_grammars(100) {
        let printed = print(&grammar);
        assert_eq!(shown(&with("%guess none", &printed)), Some(printed));
    }
}
